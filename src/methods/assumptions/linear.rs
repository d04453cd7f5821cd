//! Linear factors of a square-free polynomial in several variables.
//!
//! On a random line parallel to the x-axis, each factor that involves x shows as a root modulo a prime.
//! The polynomial's gradient there is proportional to the coefficients of that factor.

use crate::kernel::PrimeField;
use crate::kernel::primes::first_prime;
use crate::kernel::remainders::Remainders;
use crate::poly::modular::ModPoly;
use crate::poly::{Gcd, Poly, Polynomial, Term};
use dashu_int::IBig;
use fastrand::Rng;

/// In a field below this size, so many lines are tried, as one may pass through a singular point.
const SMALL_FIELD: u64 = 1 << 20;
const LINES: usize = 16;

/// Polynomials of total degree 1, among which are the linear factors in x whose coefficients have up
/// to about 20 bits.
pub fn linear_factor_guesses(polynomial: &Poly, random: &mut Rng) -> Vec<Poly> {
    let (ring, terms) = (polynomial.ring(), polynomial.terms());
    let field = ring.modulus.unwrap_or_else(first_prime);
    let mut guesses = Vec::new();
    for _ in 0..if field.prime() < SMALL_FIELD {
        LINES
    } else {
        1
    } {
        let point: Vec<u64> = (0..ring.parameters)
            .map(|_| random.u64(..field.prime()))
            .collect();
        let line = on_line(field, &terms, &point, None);
        let partial = |parameter| on_line(field, &terms, &point, Some(parameter));
        let gradient: Vec<_> = std::iter::once(line.formal_derivative())
            .chain((0..ring.parameters).map(partial))
            .collect();
        for root in roots(&line, random) {
            let mut form: Vec<u64> = gradient
                .iter()
                .map(|partial| value_at(partial, root))
                .collect();
            if form[0] == 0 {
                continue;
            }
            let place = std::iter::once(root).chain(point.iter().copied());
            form.push(field.neg(field.dot(form.iter().copied().zip(place))));
            let unit = field.inverse(form[0]);
            let monic = form.iter().map(|&value| field.mul(value, unit));
            let coefficients = if ring.modulus.is_some() {
                Some(monic.map(IBig::from).collect())
            } else {
                let mut lifted = Remainders::new(form.len());
                lifted.include(field, monic);
                lifted.proportional_integers()
            };
            let term = |(index, coefficient)| Term {
                coefficient,
                degree: usize::from(index == 0),
                powers: (1..=ring.parameters)
                    .map(|parameter| u32::from(parameter == index))
                    .collect(),
            };
            let terms =
                coefficients.map(|all: Vec<IBig>| all.into_iter().enumerate().map(term).collect());
            guesses.extend(terms.map(|terms| Poly::from_terms(ring, terms)));
        }
    }
    guesses
}

/// The polynomial, or its derivative in one parameter, with the parameters at the point.
fn on_line(field: PrimeField, terms: &[Term], point: &[u64], derived: Option<usize>) -> ModPoly {
    let mut sums = vec![0; terms[0].degree + 1];
    for term in terms {
        let mut value = field.residue(&term.coefficient);
        for (parameter, (&power, &base)) in term.powers.iter().zip(point).enumerate() {
            let mut power = u64::from(power);
            if derived == Some(parameter) {
                (value, power) = (
                    field.mul(value, field.reduce(power)),
                    power.saturating_sub(1),
                );
            }
            value = field.mul(value, field.pow(base, power));
        }
        sums[term.degree] = field.add(sums[term.degree], value);
    }
    ModPoly::new(field, sums)
}

fn value_at(polynomial: &ModPoly, point: u64) -> u64 {
    let (field, coefficients) = (polynomial.field(), polynomial.coefficients());
    field.dot(coefficients.iter().copied().zip(field.powers(1, point)))
}

/// The roots in F_p, by Cantor and Zassenhaus's random splitting.
fn roots(polynomial: &ModPoly, random: &mut Rng) -> Vec<u64> {
    let field = polynomial.field();
    if polynomial.degree() == 0 {
        return Vec::new();
    }
    if field.prime() == 2 {
        return (0..2)
            .filter(|&value| value_at(polynomial, value) == 0)
            .collect();
    }
    let shifted = |shift| ModPoly::new(field, vec![shift, 1]);
    let frobenius = power(&shifted(0), field.prime(), polynomial);
    let (mut pending, mut roots) = (
        vec![polynomial.gcd(&frobenius.sub(&shifted(0)))],
        Vec::new(),
    );
    while let Some(part) = pending.pop() {
        match part.degree() {
            0 => {}
            1 => roots.push(field.neg(part.monic().coefficient(0))),
            _ => {
                let character = power(
                    &shifted(random.u64(..field.prime())),
                    field.prime() / 2,
                    &part,
                );
                let (squares, others, _) =
                    part.cofactors(&character.sub(&ModPoly::constant(field, 1)));
                pending.extend([squares, others]);
            }
        }
    }
    roots
}

fn power(base: &ModPoly, exponent: u64, modulus: &ModPoly) -> ModPoly {
    if exponent == 0 {
        return ModPoly::constant(base.field(), 1);
    }
    let half = power(base, exponent / 2, modulus);
    let square = half.mul(&half);
    let product = if exponent % 2 == 1 {
        square.mul(base)
    } else {
        square
    };
    product.div_rem(modulus).1
}
