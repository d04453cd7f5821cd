//! What interpolation needs of polynomials in one variable over a [`Field`], lowest coefficient first.

use super::field::Field;
use crate::poly::Gcd;
use crate::poly::modular::ModPoly;

pub fn trim(polynomial: &mut Vec<u64>) {
    while polynomial.last() == Some(&0) {
        polynomial.pop();
    }
}

pub fn evaluate(field: &Field, polynomial: &[u64], point: u64) -> u64 {
    let step = |value, &coefficient| field.add(field.mul(value, point), coefficient);
    polynomial.iter().rev().fold(0, step)
}

/// Multiplies by z − root.
pub fn add_root(field: &Field, polynomial: &mut Vec<u64>, root: u64) {
    let negated = field.neg(root);
    polynomial.insert(0, 0);
    for degree in 1..polynomial.len() {
        let product = field.mul(polynomial[degree], negated);
        polynomial[degree - 1] = field.add(polynomial[degree - 1], product);
    }
}

/// The monic polynomial with these roots.
pub fn with_roots(field: &Field, roots: &[u64]) -> Vec<u64> {
    let mut product = vec![1];
    for &root in roots {
        add_root(field, &mut product, root);
    }
    product
}

/// The polynomial that is 1 at one root of `product` and 0 at the others; `None` for a double root.
pub fn lagrange(field: &Field, product: &[u64], root: u64) -> Option<Vec<u64>> {
    let (mut quotient, mut carry, mut value) = (product[1..].to_vec(), 0, 0);
    // Dividing and evaluating in one loop lets their two chains of products overlap.
    for coefficient in quotient.iter_mut().rev() {
        carry = field.add(*coefficient, field.mul(carry, root));
        (*coefficient, value) = (carry, field.add(carry, field.mul(value, root)));
    }
    let weight = field.inverse(value)?;
    field.scale(&mut quotient, weight);
    Some(quotient)
}

/// Leaves the remainder in `dividend` and returns the quotient; `None` for a zero divisor.
pub fn divide(field: &Field, dividend: &mut Vec<u64>, divisor: &[u64]) -> Option<Vec<u64>> {
    let (inverse, degree) = (field.inverse(*divisor.last()?)?, divisor.len() - 1);
    let mut quotient = vec![0; dividend.len().saturating_sub(degree)];
    for (shift, factor) in quotient.iter_mut().enumerate().rev() {
        *factor = field.mul(dividend[shift + degree], inverse);
        if *factor != 0 {
            field.add_multiple(&mut dividend[shift..], divisor, field.neg(*factor));
        }
    }
    trim(dividend);
    Some(quotient)
}

/// A gcd and the cofactor of `left`; `None` if either has a zero as its last coefficient.
pub fn gcd_and_cofactor(
    field: &Field,
    mut left: Vec<u64>,
    right: Vec<u64>,
) -> Option<[Vec<u64>; 2]> {
    if *left.last()? == 0 || *right.last()? == 0 {
        return None;
    }
    if let Field::Prime(field) = *field {
        let whole = ModPoly::new(field, left);
        let gcd = whole.gcd(&ModPoly::new(field, right));
        let cofactor = whole.div_rem(&gcd).0;
        return Some([gcd, cofactor].map(|part| part.coefficients().to_vec()));
    }
    let (mut gcd, mut remainder) = (left.clone(), right);
    while divide(field, &mut gcd, &remainder).is_some() {
        std::mem::swap(&mut gcd, &mut remainder);
    }
    let cofactor = divide(field, &mut left, &gcd)?;
    Some([gcd, cofactor])
}

/// Numerator and denominator of a fraction congruent to `residue`, if there is one that has `spare`
/// coefficients fewer than the modulus can determine.
pub fn small_fraction(
    field: &Field,
    residue: &[u64],
    modulus: &[u64],
    spare: usize,
) -> Option<(Vec<u64>, Vec<u64>)> {
    let (mut larger, mut numerator) = (modulus.to_vec(), residue.to_vec());
    let (mut previous, mut denominator) = (Vec::new(), vec![1]);
    trim(&mut numerator);
    while numerator.len() + spare >= larger.len() {
        let quotient = divide(field, &mut larger, &numerator)?;
        previous.resize(denominator.len() + quotient.len() - 1, 0);
        for (shift, &factor) in quotient.iter().enumerate() {
            field.add_multiple(&mut previous[shift..], &denominator, field.neg(factor));
        }
        std::mem::swap(&mut larger, &mut numerator);
        std::mem::swap(&mut previous, &mut denominator);
    }
    (!numerator.is_empty()).then_some((numerator, denominator))
}
