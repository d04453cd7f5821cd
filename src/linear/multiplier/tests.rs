//! Every construction against the product taken entry by entry.

use super::multiplier;
use crate::base::choices::Construction;
use crate::poly::cutoffs::random_polynomial;
use crate::poly::modular::tests::fields;
use crate::poly::tests::nonzero;
use crate::poly::{Matrix, Poly, Ring, entry_by_entry};
use fastrand::Rng;

#[test]
fn constructions_agree() {
    for (field, terms) in fields().flat_map(|field| [0, 1, 2, 17, 70].map(|terms| (field, terms))) {
        let random = &mut Rng::with_seed(terms as u64);
        let matrix = Matrix::from_fn(5, 5, |row, _| {
            Poly::from(random_polynomial(field, terms * row / 4, random))
        });
        let row =
            [300, 0, 1, 64, 299].map(|length| Poly::from(random_polynomial(field, length, random)));
        for construction in [
            Construction::Auto,
            Construction::Naive,
            Construction::Balanced,
        ] {
            let product = multiplier(matrix.clone(), construction)(&row);
            assert_eq!(
                product,
                entry_by_entry(&row, &matrix),
                "{field:?} {terms} {construction:?}"
            );
        }
    }
}

#[test]
fn constructions_agree_over_the_integers_and_with_parameters() {
    let random = &mut Rng::with_seed(4);
    for (size, parameters) in (1..6).flat_map(|size| [(size, 0), (size, 2)]) {
        let ring = Ring {
            modulus: None,
            parameters,
        };
        let matrix = Matrix::from_fn(size, size, |_, _| nonzero(ring, 8, 4, random));
        let row: Vec<Poly> = (0..size).map(|_| nonzero(ring, 60, 29, random)).collect();
        for construction in [Construction::Auto, Construction::Balanced] {
            let product = multiplier(matrix.clone(), construction)(&row);
            assert_eq!(product, entry_by_entry(&row, &matrix));
        }
    }
}
