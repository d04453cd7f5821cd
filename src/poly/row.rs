//! Rows of fractions, entry by entry or over one common denominator.

use super::integers::{IntPoly, row_times};
use super::{Fraction, Frame, Gcd, Matrix, Monomial, Poly, Polynomial, Representation, Ring};
use std::collections::BTreeMap;

/// A row over one denominator, so that work on it is polynomial. The solvers keep theirs in the
/// representation of one ring.
#[derive(Clone, Debug, PartialEq)]
pub struct Row<R = Poly> {
    pub numerators: Vec<R>,
    /// Not zero. It may share factors with the numerators.
    pub denominator: R,
}

impl<R> Row<R> {
    pub fn map<U>(&self, convert: impl Fn(&R) -> U) -> Row<U> {
        Row {
            numerators: self.numerators.iter().map(&convert).collect(),
            denominator: convert(&self.denominator),
        }
    }
}

impl Row {
    /// Puts at least one fraction over their least common denominator.
    pub fn from_fractions(entries: &[Fraction]) -> Self {
        let denominator = least_denominator(entries);
        let scaled = |entry: &Fraction| {
            if entry.is_zero() || *entry.denominator() == denominator {
                return entry.numerator().clone();
            }
            let cofactor = denominator.div_exact(entry.denominator());
            entry
                .numerator()
                .mul(&cofactor.expect("a denominator divides the common one"))
        };
        Self {
            numerators: entries.iter().map(scaled).collect(),
            denominator,
        }
    }

    /// The entries in lowest terms.
    pub fn into_fractions(self) -> Vec<Fraction> {
        let fraction = |numerator| Fraction::new(numerator, self.denominator.clone());
        self.numerators.into_iter().map(fraction).collect()
    }

    /// A copy in the representation of its ring.
    pub fn represented<R: Representation>(&self) -> Row<R> {
        self.map(|entry| R::of(entry).clone())
    }

    /// The entries in the given columns.
    pub fn select(&self, columns: &[usize]) -> Self {
        let numerators = columns
            .iter()
            .map(|&column| self.numerators[column].clone())
            .collect();
        Self {
            numerators,
            denominator: self.denominator.clone(),
        }
    }
}

/// The least common denominator of at least one fraction.
pub fn least_denominator(entries: &[Fraction]) -> Poly {
    let one = Poly::one(entries[0].ring());
    entries
        .iter()
        .fold(one, |common, entry| common.lcm(entry.denominator()))
}

/// Σ leftᵢ·rightᵢ, of at least one pair.
pub fn dot(left: &[Fraction], right: &[Fraction]) -> Fraction {
    if right.iter().any(Fraction::is_extended) && !left.iter().any(Fraction::is_extended) {
        return dot_by_monomials(&Row::from_fractions(left), &Row::from_fractions(right));
    }
    left.iter()
        .zip(right)
        .fold(Fraction::zero(left[0].ring()), |sum, (left, right)| {
            &sum + &(left * right)
        })
}

/// For a plain left row. Each monomial in the generators is a column of a plain matrix, so the
/// products stay in the plain ring, and one gcd serves them all.
fn dot_by_monomials(left: &Row, right: &Row) -> Fraction {
    let ring = left.denominator.ring();
    let mut columns = BTreeMap::<Monomial, Vec<Poly>>::new();
    for (row, entry) in right.numerators.iter().enumerate() {
        for (monomial, coefficient) in entry.by_monomials() {
            let zeros = || vec![Poly::zero(ring); right.numerators.len()];
            columns.entry(monomial).or_insert_with(zeros)[row] = coefficient;
        }
    }
    let (monomials, columns): (Vec<_>, Vec<_>) = columns.into_iter().unzip();
    let matrix = Matrix::from_fn(right.numerators.len(), columns.len(), |row, column| {
        columns[column][row].clone()
    });
    let sums = match left.denominator {
        Poly::Int(_) => {
            let sums = row_times(
                &left.represented().numerators,
                &matrix.map(|it| IntPoly::of(it).clone()),
            );
            sums.into_iter().map(Poly::from).collect()
        }
        _ => entry_by_entry(&left.numerators, &matrix),
    };
    let sum = match Frame::around(&right.numerators) {
        Some(frame) => frame.sum_of(monomials.iter().zip(&sums)),
        None => sums[0].clone(),
    };
    Fraction::new(sum, left.denominator.mul(&right.denominator))
}

pub fn unit_vector(ring: Ring, index: usize, size: usize) -> Vec<Fraction> {
    (0..size)
        .map(|column| Fraction::integer(ring, u8::from(column == index)))
        .collect()
}

/// The place of the 1, if the row is a unit vector.
pub fn unit_position(row: &[Fraction]) -> Option<usize> {
    let mut present = row.iter().enumerate().filter(|(_, entry)| !entry.is_zero());
    let (place, entry) = present.next()?;
    (present.next().is_none() && entry.is_one()).then_some(place)
}

/// The largest degree of the entries.
pub fn largest_degree(entries: &[Fraction]) -> usize {
    entries.iter().map(Fraction::degree).max().unwrap_or(0)
}

/// The same for polynomials.
pub fn highest_degree<R: Polynomial>(entries: &[R]) -> usize {
    entries.iter().map(R::degree).max().unwrap_or(0)
}

/// row·matrix, by the definition.
pub fn entry_by_entry<R: Polynomial>(row: &[R], matrix: &Matrix<R>) -> Vec<R> {
    let entry = |column: usize| {
        let pairs = row
            .iter()
            .zip(matrix.rows().map(|entries| &entries[column]));
        let products = pairs
            .filter(|(left, right)| !left.is_zero() && !right.is_zero())
            .map(|(left, right)| left.mul(right));
        let sum = products.reduce(|sum, product| sum.add(&product));
        sum.unwrap_or_else(|| R::zero(row[0].ring()))
    };
    (0..matrix.width()).map(entry).collect()
}
