//! Polynomials in x over the field of constants: fractions whose denominators are free of x.

use crate::poly::{Fraction, Poly, Polynomial, Ring, Term};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

pub fn variable(ring: Ring) -> Fraction {
    Poly::monomial(ring, 1, 1).into()
}

pub fn ratio(ring: Ring, top: impl Into<IBig>, bottom: impl Into<IBig>) -> Fraction {
    Fraction::new(
        Poly::monomial(ring, top, 0),
        Poly::monomial(ring, bottom, 0),
    )
}

/// `None` if the divisor is zero.
pub fn quotient(top: &Fraction, divisor: &Fraction) -> Option<Fraction> {
    Some(top * &divisor.inverse()?)
}

pub fn as_integer(fraction: &Fraction) -> Option<i64> {
    let number = fraction.as_number().filter(RBig::is_int)?;
    number.numerator().try_into().ok()
}

/// The numerator by the power that `take` removes from each term, from 0, over the denominator.
fn grouped(fraction: &Fraction, take: impl Fn(&mut Term) -> usize) -> Vec<Fraction> {
    let (top, bottom) = (fraction.numerator(), fraction.denominator());
    let mut groups: Vec<Vec<Term>> = Vec::new();
    for mut term in top.terms() {
        let power = take(&mut term);
        groups.resize(groups.len().max(power + 1), Vec::new());
        groups[power].push(term);
    }
    let over = |terms| match bottom.is_one() {
        true => top.with_terms(terms).into(),
        false => Fraction::new(top.with_terms(terms), bottom.clone()),
    };
    groups.into_iter().map(over).collect()
}

/// Of 1, x, x², … Zero has none.
pub fn coefficients(polynomial: &Fraction) -> Vec<Fraction> {
    grouped(polynomial, |it| std::mem::take(&mut it.degree))
}

/// The same for the powers of a generator in the numerator.
pub fn by_powers(fraction: &Fraction, generator: usize) -> Vec<Fraction> {
    if !fraction.numerator().generators().contains(&generator) {
        return vec![fraction.clone()];
    }
    let place = fraction.ring().parameters + generator;
    grouped(fraction, |it| {
        std::mem::take(&mut it.powers[place]) as usize
    })
}

/// The a and b of a + b·g, where the generator g is a square root.
pub fn linear_parts(fraction: &Fraction, generator: usize) -> [Fraction; 2] {
    let mut parts = by_powers(fraction, generator).into_iter();
    [(); 2].map(|()| {
        parts
            .next()
            .unwrap_or_else(|| Fraction::zero(fraction.ring()))
    })
}

/// The ratio of the leading coefficients of a fraction that is not zero.
pub fn constant_factor(fraction: &Fraction) -> Fraction {
    let leading =
        |part: &Poly| Fraction::from(part.constant_coefficients().next().expect("it is not zero"));
    quotient(
        &leading(fraction.numerator()),
        &leading(fraction.denominator()),
    )
    .expect("a denominator is not zero")
}

/// Σ coefficientsᵢ·valueⁱ.
pub fn horner(coefficients: &[Fraction], value: &Fraction) -> Fraction {
    let zero = Fraction::zero(value.ring());
    (coefficients.iter().rev()).fold(zero, |sum, it| &(&sum * value) + it)
}

/// Any fraction with `value` in place of x; `None` at a pole.
pub fn substituted(fraction: &Fraction, value: &Fraction) -> Option<Fraction> {
    let at = |part: &Poly| horner(&coefficients(&part.clone().into()), value);
    quotient(&at(fraction.numerator()), &at(fraction.denominator()))
}

/// Divides lists of coefficients, and leaves the remainder in `rest`. The divisor ends with no zero.
pub fn divide_coefficients(rest: &mut Vec<Fraction>, divisor: &[Fraction]) -> Vec<Fraction> {
    let (leading, lower) = divisor.split_last().expect("a divisor is not zero");
    let scale = leading.inverse().expect("it ends with no zero");
    let mut whole = Vec::new();
    while rest.len() > lower.len() {
        let factor = &rest.remove(rest.len() - 1) * &scale;
        let first = rest.len() - lower.len();
        for (entry, it) in rest[first..].iter_mut().zip(lower) {
            *entry = &*entry - &(&factor * it);
        }
        whole.insert(0, factor);
    }
    whole
}

/// The quotient and the remainder, for a divisor that is not zero.
pub fn divide(polynomial: &Fraction, divisor: &Fraction) -> [Fraction; 2] {
    let (mut rest, x) = (coefficients(polynomial), variable(divisor.ring()));
    let whole = divide_coefficients(&mut rest, &coefficients(divisor));
    [horner(&whole, &x), horner(&rest, &x)]
}

/// A greatest common divisor g, and the s with s·first = g modulo second.
pub fn bezout(first: &Fraction, second: &Fraction) -> [Fraction; 2] {
    let ring = first.ring();
    let mut rows = [
        [first.clone(), Fraction::one(ring)],
        [second.clone(), Fraction::zero(ring)],
    ];
    while !rows[1][0].is_zero() {
        let [whole, rest] = divide(&rows[0][0], &rows[1][0]);
        rows[0] = [rest, &rows[0][1] - &(&whole * &rows[1][1])];
        rows.swap(0, 1);
    }
    let [found, _] = rows;
    found
}

/// Any fraction as a polynomial of lower degree than the modulus; `None` if it has a pole at a root of that.
pub fn modulo(fraction: &Fraction, modulus: &Fraction) -> Option<Fraction> {
    let rest = |part: &Fraction| divide(part, modulus)[1].clone();
    let [common, inverse] = bezout(&rest(&fraction.denominator().clone().into()), modulus);
    let product = &rest(&fraction.numerator().clone().into()) * &inverse;
    (common.degree() == 0).then(|| quotient(&rest(&product), &common))?
}

/// Up to its sign. It vanishes when the two have a common root.
pub fn resultant(first: &Fraction, second: &Fraction) -> Fraction {
    if second.degree() == 0 {
        return second.pow(first.degree());
    }
    let [_, rest] = divide(first, second);
    let leading = &coefficients(second)[second.degree()];
    &leading.pow(first.degree() - rest.degree()) * &resultant(second, &rest)
}

/// The power of a positive number, if that is rational and the exponent is small: 8^(2/3) is 4.
pub fn exact_power(base: &Fraction, exponent: &Fraction) -> Option<Fraction> {
    let (number, exponent) = (base.as_number()?, exponent.as_number()?);
    let index = usize::from(u8::try_from(exponent.denominator()).ok()?);
    let power = i8::try_from(exponent.numerator()).ok()?;
    let root = |whole: &UBig| Some(whole.nth_root(index)).filter(|it| it.pow(index) == *whole);
    let top = root(&number.numerator().clone().try_into().ok()?)?;
    let value =
        ratio(base.ring(), top, root(number.denominator())?).pow(power.unsigned_abs().into());
    if power < 0 {
        value.inverse()
    } else {
        Some(value)
    }
}
