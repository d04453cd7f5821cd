//! Exact division, which also decides divisibility.

use super::field::Field;
use super::packing::Layout;
use super::polynomial::Sparse;
use super::scalars::Scalars;
use super::window::{Grid, Runs, Sum, Window};
use crate::kernel::primes::first_prime;
use crate::poly::Polynomial;
use dashu_base::BitTest;
use dashu_int::IBig;
use num_traits::Zero;

pub fn quotient<S: Scalars>(dividend: &Sparse<S>, divisor: &Sparse<S>) -> Option<Sparse<S>> {
    if divisor.is_zero() {
        return None;
    }
    if dividend.is_zero() || divisor.is_one() {
        return Some(dividend.clone());
    }
    for end in [|_| 0, |it: &Sparse<S>| it.count() - 1] {
        let (top, bottom) = (end(dividend), end(divisor));
        let mut pairs = dividend.powers(top).iter().zip(divisor.powers(bottom));
        if pairs.any(|(top, bottom)| top < bottom) {
            return None;
        }
    }
    if divisor.count() == 1 {
        return by_term(dividend, divisor);
    }
    let layout = Layout {
        degrees: dividend.degrees(),
    };
    let pairs = layout.degrees.iter().zip(divisor.degrees());
    let degrees: Vec<u32> = pairs
        .map(|(top, bottom)| top.checked_sub(bottom))
        .collect::<Option<_>>()?;
    let room = Layout { degrees };
    let terms = room
        .volume()
        .unwrap_or(u64::MAX)
        .min(dividend.count() as u64);
    let (pairs, bits) = (
        terms * divisor.count() as u64,
        dividend.height().max(divisor.sum_bits()),
    );
    // A quotient of long integers costs several products.
    if layout.suits_dense(dividend.ring(), pairs / 8, bits, dividend.count()) {
        if !divides_an_image(dividend, divisor) {
            return None;
        }
        let dense = layout
            .flatten(dividend)
            .div_exact(&layout.flatten(divisor))?;
        // With these degrees no digit overflows in the product, so the image proves the division.
        let quotient = layout.unflatten(dense, dividend);
        return (quotient.degrees() == room.degrees).then_some(quotient);
    }
    let division = Division {
        dividend,
        divisor,
        grid: Grid::new(&layout.degrees, pairs),
        degrees: &room.degrees,
    };
    let outcome = (division.run::<i64>())
        .or_else(|| division.run::<i128>())
        .or_else(|| division.run::<IBig>());
    outcome.expect("integers of any size suffice")
}

/// A dense division shows only at its end that it fails. This mostly shows it at once.
fn divides_an_image<S: Scalars>(dividend: &Sparse<S>, divisor: &Sparse<S>) -> bool {
    let field = dividend.scalars.modulus().unwrap_or_else(first_prime);
    let point =
        Field::Prime(field).random(dividend.variables - 1, &mut fastrand::Rng::with_seed(0));
    let [top, bottom] = [dividend, divisor].map(|it| it.image(field, &point));
    top.is_zero() || top.div_exact(&bottom).is_some()
}

fn by_term<S: Scalars>(dividend: &Sparse<S>, term: &Sparse<S>) -> Option<Sparse<S>> {
    let mut quotient = dividend.blank(dividend.count());
    let divide = dividend.scalars.divider(&term.coefficients[0]);
    for (monomial, value) in dividend.iter() {
        for (exponent, &lower) in monomial.iter().zip(&term.exponents) {
            quotient.exponents.push(exponent.checked_sub(lower)?);
        }
        quotient.coefficients.push(divide(value)?);
    }
    Some(quotient)
}

struct Division<'a, S: Scalars> {
    dividend: &'a Sparse<S>,
    divisor: &'a Sparse<S>,
    grid: Grid<'a>,
    /// Of the quotient, if there is one.
    degrees: &'a [u32],
}

/// What a leading term of the remainder comes to.
enum Step {
    /// A term of the quotient with this coefficient.
    Term(IBig),
    /// It is zero modulo p.
    Nothing,
    End,
}

impl<S: Scalars> Division<'_, S> {
    /// Long division, which gives up at the first term that is fractional or of too high a degree.
    /// The outer `None` says that the sums would not fit their type.
    fn run<T: Sum>(&self) -> Option<Option<Sparse<S>>> {
        let (dividend, divisor, scalars) = (self.dividend, self.divisor, self.dividend.scalars);
        // A sum is a coefficient of the dividend and products, each part below half the range.
        let most_bits = (T::BITS - 1).checked_sub(divisor.sum_bits())?;
        if dividend.height() >= T::BITS {
            return None;
        }
        let divide = scalars.divider(&divisor.coefficients[0]);
        let (mut quotient, mut overflows) = (dividend.blank(0), false);
        let step = &mut |monomial: &[u32], sum: IBig| {
            let value = scalars.convert(sum);
            if value.is_zero() {
                return Step::Nothing;
            }
            let lowered = monomial.iter().zip(divisor.powers(0));
            let lowered = lowered.map(|(top, bottom)| top.wrapping_sub(*bottom));
            let fits = lowered
                .clone()
                .zip(self.degrees)
                .all(|(it, most)| it <= *most);
            let Some(factor) = divide(&value).filter(|_| fits) else {
                return Step::End;
            };
            let integer: IBig = factor.clone().into();
            quotient.push(lowered, factor);
            overflows = integer.bit_len() > most_bits;
            if overflows {
                Step::End
            } else {
                Step::Term(integer)
            }
        };
        let operands = [dividend, divisor].map(|it| self.grid.runs(it));
        let is_exact = in_window::<T>(&self.grid, operands, &mut vec![0; dividend.variables], step);
        (!overflows).then(|| is_exact.then_some(quotient))
    }
}

/// Whether `step` accepted every leading term of the remainder.
fn in_window<T: Sum>(
    grid: &Grid,
    [dividend, divisor]: [Runs<T>; 2],
    monomial: &mut [u32],
    step: &mut dyn FnMut(&[u32], IBig) -> Step,
) -> bool {
    let (mut window, mut negated) = (Window::new(grid), Runs::new(0));
    let (one, mut next) = ([(0, T::of(IBig::ONE))], 0);
    loop {
        let own = dividend.starts.get(next).map(|start| &start.0);
        let Some(key) = own.max(window.next_key()).cloned() else {
            return true;
        };
        if own == Some(&key) {
            window.add_products(&one, dividend.run(next));
            next += 1;
        }
        window.gather(&key, &negated, &divisor);
        grid.write_key(key.clone(), monomial);
        let first = negated.terms.len();
        while let Some((place, sum)) = window.pop() {
            grid.write_place(place, monomial);
            match step(monomial, sum.into()) {
                Step::End => return false,
                Step::Nothing => {}
                Step::Term(factor) => {
                    let term = [(place - divisor.terms[0].0, T::of(-factor))];
                    window.add_products(&term, &divisor.run(0)[1..]);
                    negated.terms.extend(term);
                }
            }
        }
        if negated.terms.len() > first {
            negated.starts.push((key - &divisor.starts[0].0, first));
            window.enlist(&negated, negated.starts.len() - 1, &divisor, 1);
        }
    }
}
