//! The irreducible factors of a square-free polynomial modulo an odd prime (Cantor and Zassenhaus).

use crate::poly::modular::{ModPoly, Modulus};
use crate::poly::{Gcd, Polynomial};
use fastrand::Rng;

/// Each degree that a factor has, with the monic product of the factors of that degree.
pub fn by_degree(polynomial: &ModPoly) -> Vec<(usize, ModPoly)> {
    let field = polynomial.field();
    let modulus = Modulus::new(polynomial);
    let x = ModPoly::new(field, vec![0, 1]);
    let (mut rest, mut frobenius, mut groups) = (polynomial.monic(), x.clone(), Vec::new());
    for degree in 1.. {
        if 2 * degree > rest.degree() {
            break;
        }
        // x^(p^d) − x is the product of all irreducibles whose degree divides d.
        frobenius = power(&frobenius, field.prime(), &modulus);
        let group;
        (group, rest, _) = rest.cofactors(&frobenius.sub(&x));
        if group.degree() > 0 {
            groups.push((degree, group));
        }
    }
    groups.extend((rest.degree() > 0).then(|| (rest.degree(), rest)));
    groups
}

/// Of a polynomial that is no constant.
pub fn roots(polynomial: &ModPoly, random: &mut Rng) -> Vec<u64> {
    let (field, modulus) = (polynomial.field(), Modulus::new(polynomial));
    let x = ModPoly::new(field, vec![0, 1]);
    let linear = polynomial.gcd(&power(&x, field.prime(), &modulus).sub(&x));
    let factors = (linear.degree() > 0).then(|| of_degree(linear, 1, random));
    let root = |factor: ModPoly| field.neg(factor.monic().coefficient(0));
    factors.into_iter().flatten().map(root).collect()
}

/// The factors of a monic product of distinct irreducibles, which all have this degree.
pub fn of_degree(group: ModPoly, degree: usize, random: &mut Rng) -> Vec<ModPoly> {
    let (field, prime) = (group.field(), group.field().prime());
    let (mut pending, mut factors) = (vec![group], Vec::new());
    while let Some(part) = pending.pop() {
        if part.degree() == degree {
            factors.push(part);
            continue;
        }
        // Modulo each factor, the norm of a random residue is a square half of the time.
        let modulus = Modulus::new(&part);
        let coefficients = (0..part.degree()).map(|_| random.u64(..prime));
        let residue = ModPoly::new(field, coefficients.collect());
        let norm = (1..degree).fold(residue.clone(), |norm, _| {
            modulus.remainder(&power(&norm, prime, &modulus).mul(&residue))
        });
        let character = power(&norm, prime / 2, &modulus);
        let (squares, others, _) = part.cofactors(&character.sub(&ModPoly::constant(field, 1)));
        pending.extend([squares, others].into_iter().filter(|it| it.degree() > 0));
    }
    factors
}

/// For a positive exponent.
fn power(base: &ModPoly, exponent: u64, modulus: &Modulus) -> ModPoly {
    (0..exponent.ilog2()).rev().fold(base.clone(), |it, bit| {
        let square = modulus.remainder(&it.mul(&it));
        match exponent >> bit & 1 {
            1 => modulus.remainder(&square.mul(base)),
            _ => square,
        }
    })
}
