//! A guess at the size of an equation, from the degrees of M alone. It takes no gcd.
//!
//! An equation of order k is a quotient of determinants of the rows u, δ(u), …, and the j-th of
//! these has about j times the degrees of a row of M, in each symbol and in its digits. If M is free
//! of x, the equation is its characteristic polynomial, and each row counts only once. Sparse systems
//! stay well below the guess, so it tells orders of magnitude apart and no more.

use crate::ore::LinearSystem;
use crate::poly::{Fraction, Polynomial};
use dashu_base::BitTest;

const WORD_BITS: f64 = 64.0;

pub struct Growth(Vec<Extent>);

/// The most that the entries of one row of M have.
struct Extent {
    /// In x, and then in each parameter.
    degrees: Vec<usize>,
    total_degree: usize,
    /// Of a coefficient over Z.
    bits: usize,
}

impl Growth {
    pub fn new(system: &LinearSystem) -> Self {
        let extent = |row: &[Fraction]| {
            let mut most = Extent {
                degrees: vec![0; 1 + system.ring.parameters],
                total_degree: 0,
                bits: 0,
            };
            let present = row.iter().filter(|entry| !entry.is_zero());
            for part in present.flat_map(|entry| [entry.numerator(), entry.denominator()]) {
                for term in part.terms() {
                    let powers = term.powers.iter().map(|&power| power as usize);
                    let mut total = 0;
                    for (most, degree) in
                        (most.degrees.iter_mut()).zip([term.degree].into_iter().chain(powers))
                    {
                        *most = degree.max(*most);
                        total += degree;
                    }
                    most.total_degree = most.total_degree.max(total);
                    if system.ring.modulus.is_none() {
                        most.bits = most.bits.max(term.coefficient.bit_len());
                    }
                }
                // Functions of x count as x does.
                most.degrees[0] = most.degrees[0].max(part.degree());
            }
            most
        };
        Self(system.matrix.rows().map(extent).collect())
    }

    /// Of the one equation of these unknowns, which are at least one.
    pub fn words(&self, unknowns: &[usize]) -> f64 {
        let sum = |part: &dyn Fn(&Extent) -> usize| {
            unknowns
                .iter()
                .map(|&row| part(&self.0[row]) as f64)
                .sum::<f64>()
        };
        let order = unknowns.len() as f64;
        let repeats = match sum(&|it| it.degrees[0]) > 0.0 {
            true => (order + 1.0) / 2.0,
            false => 1.0,
        };
        let degrees =
            (0..self.0[0].degrees.len()).map(|symbol| repeats * sum(&|it| it.degrees[symbol]));
        // The terms lie both in a box and in a simplex.
        let total_degree = repeats * sum(&|it| it.total_degree.max(it.degrees[0]));
        let (mut in_box, mut in_simplex) = (1.0, 1.0);
        for (degree, dimension) in degrees.filter(|&degree| degree > 0.0).zip(1u32..) {
            in_box *= degree + 1.0;
            in_simplex *= total_degree / f64::from(dimension) + 1.0;
        }
        order * f64::min(in_box, in_simplex) * (1.0 + repeats * sum(&|it| it.bits) / WORD_BITS)
    }
}
