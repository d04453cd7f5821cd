//! Greatest common divisors in Z\[x\], from images modulo primes.
//!
//! One image bounds the degree of the gcd, which settles coprime inputs. Otherwise whichever has the
//! least degree, the gcd or one of the cofactors, is lifted until it stops growing, and two exact
//! divisions both prove it and give the rest. So the number of primes follows the size of the
//! smallest part, and one is enough when an input divides the other.

use super::IntPoly;
use crate::kernel::primes::{fast_primes, primes};
use crate::kernel::remainders::Remainders;
use crate::poly::{Gcd, Polynomial};
use dashu_base::{BitTest, Gcd as _, UnsignedAbs};
use dashu_int::{IBig, UBig};
use std::borrow::Cow;

/// From this degree Euclid's algorithm outweighs the reductions, and small primes on vector lanes win.
const VECTOR_DEGREE: usize = 80;

type Cofactors = (IntPoly, IntPoly, IntPoly);

impl Gcd for IntPoly {
    fn cofactors(&self, other: &Self) -> Cofactors {
        if self.is_one() || other.is_one() {
            return (constant(IBig::ONE), self.clone(), other.clone());
        }
        if self.is_zero() || other.is_zero() || self == other {
            let nonzero = if self.is_zero() { other } else { self };
            let unit = |input: &Self| constant(input.leading().signum());
            return (nonzero.clone().normalized(), unit(self), unit(other));
        }
        let shift = valuation(self).min(valuation(other));
        let integer = content(self.coefficients.iter().chain(&other.coefficients));
        let (left, right) = (
            without(self, &integer, shift),
            without(other, &integer, shift),
        );
        let (gcd, left, right) = common_factor(&left, &right)
            .unwrap_or_else(|| (constant(IBig::ONE), left.into_owned(), right.into_owned()));
        let scaled = gcd.coefficients.into_iter().map(|value| value * &integer);
        let shifted = std::iter::repeat_n(IBig::ZERO, shift).chain(scaled);
        (Self::new(shifted.collect()), left, right)
    }
}

/// The non-negative gcd of the integers.
pub fn content<'a>(values: impl Iterator<Item = &'a IBig> + Clone) -> IBig {
    let nonzero = values.filter(|value| !value.is_zero());
    let smallest = nonzero.clone().min_by_key(|value| value.bit_len());
    let mut gcd = smallest.map_or(UBig::ZERO, UnsignedAbs::unsigned_abs);
    for value in nonzero {
        if gcd.is_one() {
            break;
        }
        gcd = gcd.as_ibig().gcd(value);
    }
    gcd.into()
}

fn constant(value: IBig) -> IntPoly {
    IntPoly::new(vec![value])
}

/// The power of x that divides a non-zero polynomial.
fn valuation(polynomial: &IntPoly) -> usize {
    let coefficients = polynomial.coefficients.iter();
    coefficients.take_while(|value| value.is_zero()).count()
}

/// The polynomial over `integer`·x^`shift`, which divides it.
fn without<'a>(polynomial: &'a IntPoly, integer: &IBig, shift: usize) -> Cow<'a, IntPoly> {
    if integer.is_one() && shift == 0 {
        return Cow::Borrowed(polynomial);
    }
    let kept = polynomial.coefficients[shift..].iter();
    Cow::Owned(IntPoly::new(kept.map(|value| value / integer).collect()))
}

/// The gcd and cofactors of two polynomials that share no integer and no x; `None` if coprime.
fn common_factor(left: &IntPoly, right: &IntPoly) -> Option<Cofactors> {
    let is_monomial = |input: &IntPoly| valuation(input) == input.degree();
    if is_monomial(left) || is_monomial(right) {
        return None;
    }
    let (left, right, swapped) = if left.degree() <= right.degree() {
        (left, right, false)
    } else {
        (right, left, true)
    };
    let (gcd, first, second) = lift(left, right)?;
    Some(if swapped {
        (gcd, second, first)
    } else {
        (gcd, first, second)
    })
}

/// The same, with the degree of `short` at most that of `long`.
fn lift(short: &IntPoly, long: &IntPoly) -> Option<Cofactors> {
    let mut degree = usize::MAX;
    let mut lifted = Remainders::new(0);
    let mut scale = IBig::ONE;
    let fields: &mut dyn Iterator<Item = _> = if short.degree() < VECTOR_DEGREE {
        &mut primes()
    } else {
        &mut fast_primes()
    };
    for field in fields {
        let (first, second) = (short.reduced(field), long.reduced(field));
        if first.degree() < short.degree() || second.degree() < long.degree() {
            continue;
        }
        let gcd = first.gcd(&second);
        // An image's gcd can only be too large, so the least degree seen is the one to trust.
        match gcd.degree() {
            0 => return None,
            found if found > degree => continue,
            _ => {}
        }
        let lifts_gcd = 2 * gcd.degree() <= short.degree();
        let part = if lifts_gcd {
            &gcd
        } else {
            &first.quotient(&gcd)
        };
        if gcd.degree() < degree {
            degree = gcd.degree();
            lifted = Remainders::new(part.degree() + 1);
            // The monic gcd times this is integral. The cofactor of a monic gcd is so already.
            scale = match lifts_gcd {
                true => short.leading().gcd(long.leading()).into(),
                false => IBig::ONE,
            };
        }
        let factor = field.residue(&scale);
        let residues = part.coefficients().iter();
        lifted.include(field, residues.map(|&value| field.mul(value, factor)));
        if part.degree() > 0 && !lifted.look_settled() {
            continue;
        }
        let guess = primitive(&IntPoly::new(lifted.values().to_vec()));
        if let Some(found) = divide_out(short, long, guess, lifts_gcd) {
            return Some(found);
        }
    }
    unreachable!("the primes never run out")
}

/// Proves a guess at the primitive part of the gcd, or of the cofactor of `short`.
fn divide_out(short: &IntPoly, long: &IntPoly, guess: IntPoly, is_gcd: bool) -> Option<Cofactors> {
    let quotient = short.div_exact(&guess)?;
    let (gcd, cofactor) = if is_gcd {
        (guess, quotient)
    } else {
        let gcd = primitive(&quotient);
        let integer = constant(quotient.leading() / gcd.leading());
        (gcd, guess.mul(&integer))
    };
    let other = long.div_exact(&gcd)?;
    Some((gcd, cofactor, other))
}

/// The normal primitive part of a non-zero polynomial.
fn primitive(polynomial: &IntPoly) -> IntPoly {
    let divisor = content(polynomial.coefficients.iter()) * polynomial.leading().sign();
    without(polynomial, &divisor, 0).into_owned()
}
