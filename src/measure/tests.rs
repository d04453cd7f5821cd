use super::*;
use crate::ErrorKind;
use crate::protocol::experiment::{Family, PAPER_MODULUS, RandomSystem};
use crate::protocol::fit::{Timing, fit};

fn run(
    family: Family,
    size: usize,
    degree: usize,
    modulus: Option<u64>,
    algorithm: Algorithm,
) -> Result<Measurement> {
    let input = RandomSystem {
        family,
        size,
        degree,
        modulus,
        seed: 1,
    };
    let experiment = Experiment {
        input,
        algorithm,
        repeat_for: 0.0,
    };
    measure(&experiment, 1, None)
}

#[test]
fn dense_systems_reach_the_bounds_by_every_algorithm() {
    for modulus in [Some(PAPER_MODULUS), None] {
        let [cvm, dbz, balanced, naive, storjohann, elimination] =
            Algorithm::TABLE.map(|algorithm| {
                let measured = run(Family::Dense, 4, 3, modulus, algorithm).unwrap();
                (measured.degree, measured.output_size)
            });
        assert_eq!((cvm.0, balanced.0, storjohann.0), (30, 12, 30));
        assert_eq!((cvm, balanced, storjohann), (dbz, naive, elimination));
    }
}

#[test]
fn the_restart_family_explodes_for_dbz_alone() {
    let degree = |size, algorithm| {
        run(Family::Restart, size, 1, Some(PAPER_MODULUS), algorithm)
            .unwrap()
            .degree
    };
    assert_eq!(
        [4, 5, 6].map(|size| degree(size, Algorithm::Dbz)),
        [28, 30, 725]
    );
    assert!(degree(7, Algorithm::Hybrid) <= 70);
}

#[test]
fn impossible_inputs_are_refused() {
    let kind = |size, degree, modulus| {
        run(Family::Dense, size, degree, modulus, Algorithm::Cvm)
            .unwrap_err()
            .kind()
    };
    assert_eq!(kind(0, 1, None), ErrorKind::Invalid);
    assert_eq!(kind(2, 1, Some(15)), ErrorKind::Invalid);
    assert_eq!(kind(usize::MAX, usize::MAX, None), ErrorKind::TooLarge);
}

#[test]
fn the_fit_recovers_the_exponents_that_the_timings_determine() {
    let model = Algorithm::Cvm.paper().unwrap().fit;
    let fitted = |sizes: &[(usize, usize)]| {
        let timings: Vec<_> = sizes
            .iter()
            .map(|&(size, degree)| Timing {
                size,
                degree,
                seconds: model.seconds(size, degree),
            })
            .collect();
        let found = fit(&timings)?;
        let (size, degree) = sizes[0];
        assert!((found.seconds(size, degree) / model.seconds(size, degree) - 1.0).abs() < 1e-9);
        Some(
            [found.degree_exponent, found.size_exponent]
                .map(|exponent| exponent.map(|value| (value * 100.0).round())),
        )
    };
    assert_eq!(
        fitted(&[(4, 15), (8, 15), (9, 20), (3, 0)]),
        Some([Some(181.0), Some(388.0)])
    );
    assert_eq!(fitted(&[(4, 15), (8, 15)]), Some([None, Some(388.0)]));
    assert_eq!(fitted(&[(4, 15), (4, 20)]), Some([Some(181.0), None]));
    assert_eq!(fitted(&[(4, 15), (4, 15)]), None);
    assert_eq!(fit(&[]), None);
}
