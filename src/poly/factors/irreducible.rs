//! Full factorisation over Z, with or without parameters.

use super::{integers, parametric, primitive, sort};
use crate::poly::{Frame, Gcd, Poly, Polynomial};

/// The normal irreducible factors of positive degree in x, with their multiplicities and by
/// increasing degree, of a non-zero polynomial over Z. Generators count as further parameters.
///
/// The factors are always coprime and square-free, and their product is the primitive part. Past the
/// limits on the search, which no polynomial of a readable size meets, one may still be reducible.
pub fn irreducible_factors(polynomial: &Poly) -> Vec<(Poly, usize)> {
    if let Some(frame) = Frame::around([polynomial]) {
        let formal = irreducible_factors(&frame.lift(polynomial)).into_iter();
        return formal
            .map(|(it, count)| (frame.settle(it), count))
            .collect();
    }
    debug_assert!(polynomial.ring().modulus.is_none());
    let mut factors = Vec::new();
    for (part, multiplicity) in square_free_parts(&primitive(polynomial)) {
        let pieces = match &part {
            _ if part.degree() == 1 => vec![part],
            Poly::Int(inner) => Vec::from_iter(integers::split(inner).into_iter().map(Poly::from)),
            _ => parametric::split(&part),
        };
        factors.extend(pieces.into_iter().map(|piece| (piece, multiplicity)));
    }
    sort(&mut factors);
    factors
}

/// The product of the factors of each multiplicity that occurs, by Yun's algorithm.
fn square_free_parts(primitive: &Poly) -> Vec<(Poly, usize)> {
    let (_, mut radical, mut slope) = primitive.cofactors(&primitive.formal_derivative());
    let (mut parts, mut multiplicity) = (Vec::new(), 0);
    while radical.degree() > 0 {
        let part;
        (part, radical, slope) = radical.cofactors(&slope.sub(&radical.formal_derivative()));
        multiplicity += 1;
        if part.degree() > 0 {
            parts.push((part, multiplicity));
        }
    }
    parts
}
