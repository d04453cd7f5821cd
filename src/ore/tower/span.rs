//! Linear relations over Q.

use crate::poly::{Fraction, Polynomial, Row};
use dashu_ratio::RBig;
use std::collections::BTreeMap;

/// The weights that combine the vectors into the target, if there are any. A vector that depends on
/// those before it has weight 0.
pub fn combination(vectors: &[Vec<RBig>], target: &[RBig]) -> Option<Vec<RBig>> {
    // Each row is followed by the weights that it is made of.
    let width = target.len();
    let mut echelon: Vec<(usize, Vec<RBig>)> = Vec::new();
    let reduced = |vector: &[RBig], own: Option<usize>, echelon: &[(usize, Vec<RBig>)]| {
        let weights = (0..vectors.len()).map(|it| RBig::from(u8::from(Some(it) == own)));
        let mut row: Vec<RBig> = vector.iter().cloned().chain(weights).collect();
        for (pivot, earlier) in echelon {
            let factor = &row[*pivot] / &earlier[*pivot];
            if !factor.is_zero() {
                row.iter_mut()
                    .zip(earlier)
                    .for_each(|(entry, it)| *entry -= &factor * it);
            }
        }
        (row[..width].iter().position(|it| !it.is_zero()), row)
    };
    for (index, vector) in vectors.iter().enumerate() {
        if let (Some(pivot), row) = reduced(vector, Some(index), &echelon) {
            echelon.push((pivot, row));
        }
    }
    let (pivot, row) = reduced(target, None, &echelon);
    pivot
        .is_none()
        .then(|| row[width..].iter().map(|it| -it).collect())
}

/// The same for fractions, whose canonical form makes it a matter of coefficients.
pub fn of_fractions(fractions: &[Fraction], target: &Fraction) -> Option<Vec<RBig>> {
    let row = Row::from_fractions(&[fractions, std::slice::from_ref(target)].concat());
    let mut columns = BTreeMap::<_, Vec<RBig>>::new();
    for (index, numerator) in row.numerators.iter().enumerate() {
        for mut term in numerator.terms() {
            while term.powers.pop_if(|power| *power == 0).is_some() {}
            let column = columns.entry((term.degree, term.powers));
            column.or_insert_with(|| vec![RBig::ZERO; fractions.len() + 1])[index] =
                term.coefficient.into();
        }
    }
    let vector = |index: usize| Vec::from_iter(columns.values().map(|it| it[index].clone()));
    let vectors: Vec<_> = (0..fractions.len()).map(vector).collect();
    combination(&vectors, &vector(fractions.len()))
}
