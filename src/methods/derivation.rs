//! The derivation δ(u) = u·M + u' on rows, carried out on polynomials.
//!
//! With M = A/q, a row w/D and D'/D = s/r in lowest terms, δ(w/D) = (w·A/q + w' − w·s/r)/D. So each
//! step multiplies the denominator by lcm(q, r), which is q when u is polynomial.

use crate::algebra::{Fraction, Gcd, Matrix, Row};
use crate::modular::{Construction, Domain, Multiplier};
use std::cell::RefCell;

pub struct Derivation<R> {
    /// q.
    denominator: R,
    /// w ↦ w·A.
    multiplier: RefCell<Multiplier<R>>,
}

impl<R: Domain> Derivation<R> {
    pub fn new(matrix: &Matrix<Fraction<R>>, construction: Construction) -> Self {
        let Row {
            numerators,
            denominator,
        } = Row::from_fractions(matrix.entries());
        let cleared = Matrix::from_rows(
            numerators
                .chunks(matrix.width())
                .map(<[R]>::to_vec)
                .collect(),
        );
        Self {
            denominator,
            multiplier: RefCell::new(R::multiplier(cleared, construction)),
        }
    }

    pub fn apply(&self, row: &Row<R>) -> Row<R> {
        let (_, poles, slope) = row.denominator.cofactors(&row.denominator.derivative());
        let (_, system_only, row_only) = self.denominator.cofactors(&poles);
        let growth = self.denominator.mul(&row_only);
        let slope = slope.mul(&system_only);
        let products = (self.multiplier.borrow_mut())(&row.numerators);
        let derived = |(product, entry): (R, &R)| {
            if growth.is_one() {
                return product.add(&entry.derivative());
            }
            product
                .mul(&row_only)
                .add(&entry.derivative().mul(&growth))
                .sub(&entry.mul(&slope))
        };
        let numerators = products
            .into_iter()
            .zip(&row.numerators)
            .map(derived)
            .collect();
        cancel(numerators, &row.denominator, &growth)
    }
}

/// The row `numerators / (denominator·growth)`, without the part of `growth` that it does not need.
/// In a sparse system that is most of it.
fn cancel<R: Gcd>(mut numerators: Vec<R>, denominator: &R, growth: &R) -> Row<R> {
    let mut common = growth.clone();
    for numerator in &numerators {
        if common.is_one() {
            return Row {
                numerators,
                denominator: denominator.mul(growth),
            };
        }
        common = common.gcd(numerator);
    }
    let divided = |multiple: &R| multiple.div_exact(&common).expect("a gcd divides");
    numerators = numerators.iter().map(divided).collect();
    Row {
        numerators,
        denominator: denominator.mul(&divided(growth)),
    }
}

/// The entries of a row in lowest terms.
pub fn lowest_terms<R: Gcd>(row: Row<R>) -> Vec<Fraction<R>> {
    row.numerators
        .into_iter()
        .map(|numerator| Fraction::new(numerator, row.denominator.clone()))
        .collect()
}

/// q, the least common denominator of the entries.
pub fn common_denominator<R: Gcd>(matrix: &Matrix<Fraction<R>>) -> R {
    let one = R::one(matrix[(0, 0)].ring());
    matrix
        .entries()
        .iter()
        .fold(one, |common, entry| common.lcm(entry.denominator()))
}
