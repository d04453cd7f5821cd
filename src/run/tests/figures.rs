//! The degrees and counts that the paper and the docs state.

use super::families::{bidiagonal, dense, generic, restarting};
use super::{PRIME, Running, assert_same_result, by, orders, read};
use crate::base::choices::{Method, Vector};
use crate::base::error::ErrorKind;
use crate::base::shape::Outcome;
use crate::poly::largest_degree;
use crate::run::Options;
use crate::write::Naming;

#[test]
fn on_generic_input_dbz_is_phase_one_and_equals_cvm_and_the_hybrid() {
    for modulus in [None, Some(PRIME)] {
        for (size, degree) in [(2, 3), (3, 2), (4, 1), (5, 1)] {
            let reading = read(&generic(size, degree, dense), modulus);
            let dbz = reading.solve(&by(Method::Dbz)).unwrap();
            assert_eq!(dbz.working.milestones.len(), 1);
            assert_same_result(&dbz, &reading.solve(&by(Method::Cvm)).unwrap());
            assert_same_result(&dbz, &reading.solve(&by(Method::Hybrid)).unwrap());
        }
    }
}

#[test]
fn the_degree_grows_quadratically_row_by_row() {
    let trace = read(&generic(5, 1, dense), None).trace(Method::Dbz);
    let rows = trace
        .steps()
        .chunk_by(|left, right| left.reason.block == right.reason.block);
    assert_eq!(
        rows.map(|steps| steps.last().unwrap().degree)
            .collect::<Vec<_>>(),
        [3, 6, 10, 15]
    );
}

#[test]
fn the_numerators_of_beta_have_the_papers_degrees() {
    let highest = |size| {
        let solution = read(&generic(size, 1, dense), Some(PRIME))
            .solve(&by(Method::Az))
            .unwrap();
        solution
            .working
            .factors
            .unwrap()
            .beta
            .entries()
            .iter()
            .map(|entry| entry.degrees().0)
            .max()
            .unwrap()
    };
    assert_eq!([1, 2, 3, 4, 5, 6].map(highest), [1, 2, 5, 10, 17, 26]);
}

#[test]
fn cvm_reaches_its_bounds_on_generic_input() {
    for (size, degree) in [(2, 1), (3, 4), (5, 2), (7, 1)] {
        let reading = read(&generic(size, degree, dense), Some(PRIME));
        for (vector, vector_degree) in [(Vector::Search, 0), (Vector::Random, size - 1)] {
            let solution = reading.solve(&Options::new().vector(vector)).unwrap();
            let of_transformation = largest_degree(solution.uncoupling().transformation.entries());
            assert_eq!(
                solution.uncoupling().degree(),
                size * vector_degree + size * (size + 1) * degree / 2
            );
            assert_eq!(
                solution.uncoupling().degree(),
                reading.system.bounds().unwrap().equation(vector_degree)
            );
            assert_eq!(of_transformation, vector_degree + (size - 1) * degree);
        }
    }
}

#[test]
fn the_degree_of_the_bounds_counts_the_common_denominator() {
    assert_eq!(
        read("[[1/x, 1/(x-1)], [x, 0]]", None)
            .system
            .bounds()
            .unwrap()
            .degree,
        3
    );
    assert_eq!(
        read("[[1/x^2, 0], [1/x, 0]]", None)
            .system
            .bounds()
            .unwrap()
            .degree,
        2
    );
}

#[test]
fn bidiagonal_input_restarts_once_for_each_row_but_the_first() {
    for size in 2..=6 {
        let solution = read(&generic(size, 1, bidiagonal), Some(PRIME))
            .solve(&by(Method::Dbz))
            .unwrap();
        let restarts = solution
            .working
            .milestones
            .iter()
            .filter(|(_, milestone)| milestone.outcome == Outcome::Restart);
        assert_eq!(restarts.count(), size - 1);
    }
}

#[test]
fn restarts_blow_dbz_up_and_leave_the_hybrid_within_its_bound() {
    for (size, blown_up) in [(4, 28), (5, 30), (6, 725), (7, 2193)] {
        let reading = read(&generic(size, 1, restarting), Some(PRIME));
        assert_eq!(
            reading
                .solve(&by(Method::Dbz))
                .unwrap()
                .uncoupling()
                .degree(),
            blown_up
        );
        assert!(
            reading
                .solve(&by(Method::Hybrid))
                .unwrap()
                .uncoupling()
                .degree()
                <= reading.system.bounds().unwrap().hybrid()
        );
    }
    assert_eq!(
        read(&generic(7, 1, restarting), None)
            .system
            .bounds()
            .unwrap()
            .hybrid(),
        70
    );
}

#[test]
fn the_search_finds_the_powers_of_x_for_the_zero_matrix() {
    let solution = read(&generic(4, 0, |_, _| false), None)
        .solve(&by(Method::Cvm))
        .unwrap();
    assert_eq!(
        format!(
            "{:?}",
            Naming(&solution.reading).values(solution.uncoupling().transformation.row(0))
        ),
        "[1, x, x^2, x^3]"
    );
    let trials = &solution.working.trials;
    assert_eq!((trials[0].order, trials.last().unwrap().order), (1, 4));
}

#[test]
fn a_search_in_small_characteristic_gives_up_and_points_to_what_works() {
    let reading = read(&generic(3, 0, |_, _| false), Some(2));
    for vector in [Vector::Search, Vector::Random] {
        let error = reading.solve(&Options::new().vector(vector)).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::NotCyclic);
        assert!(
            error.to_string().contains("characteristic 2") && error.to_string().contains("dbz")
        );
    }
    assert_eq!(orders(&reading.solve(&by(Method::Dbz)).unwrap()), [1, 1, 1]);
}
