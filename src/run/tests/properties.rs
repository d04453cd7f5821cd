//! One suite for every method and operator, with and without a right-hand side, over every family.

use super::exact::{assert_every_frame_is_a_gauge, assert_uncouples, product};
use super::families::{FAMILIES, fraction, list};
use super::terms::hold_on_terms;
use super::{PRIME, Running, assert_same_result, by, orders, read, read_under};
use crate::base::choices::{Construction, Format, Method, OperatorKind, Solver, Vector};
use crate::base::error::ErrorKind;
use crate::methods::gauge::Gauge;
use crate::poly::Fraction;
use crate::read::Reading;
use crate::run::{Certified, Options, Presentation, resume};
use crate::teach::Standing;
use crate::write::render;
use std::io::Write;
use std::process::{Command, Stdio};
use std::sync::Arc;

struct Case {
    matrix: String,
    rhs: Option<String>,
    reading: Arc<Reading>,
}

fn cases(modulus: Option<u64>, largest: usize) -> Vec<Case> {
    rewritten_cases(modulus, largest, |text| text)
}

/// The same families, with a in the constant terms and b in the poles.
fn cases_with_parameters(modulus: Option<u64>, largest: usize) -> Vec<Case> {
    let cases = rewritten_cases(modulus, largest, |text| {
        let text = text.replace("*x^0", "*a").replace("/(x+1)", "/(x+b)");
        text.replacen("[[", "[[0*a+", 1)
    });
    assert!(
        cases
            .iter()
            .all(|it| !it.reading.symbols.parameters.is_empty())
    );
    cases
}

fn rewritten_cases(
    modulus: Option<u64>,
    largest: usize,
    rewrite: fn(String) -> String,
) -> Vec<Case> {
    let mut random = fastrand::Rng::with_seed(modulus.unwrap_or(0));
    let mut cases = Vec::new();
    let operators = [
        OperatorKind::Derivative,
        OperatorKind::Shift,
        OperatorKind::QShift,
    ];
    for (operator, family) in operators
        .into_iter()
        .flat_map(|it| FAMILIES.map(|family| (it, family)))
    {
        // q is one more parameter.
        for size in 1..=largest - usize::from(operator == OperatorKind::QShift) {
            for forced in [false, true] {
                let matrix = rewrite(family.draw(size, &mut random));
                let rhs = forced.then(|| rewrite(list((0..size).map(|_| fraction(&mut random)))));
                let reading = read_under(operator, &matrix, rhs.as_deref(), modulus);
                cases.push(Case {
                    matrix,
                    rhs,
                    reading,
                });
            }
        }
    }
    cases
}

/// The result of every method that has one. Only a search may have none: in small characteristic,
/// or for a singular shift.
fn solutions(
    Case {
        matrix, reading, ..
    }: &Case,
) -> Vec<Certified> {
    let last = reading.system.size().to_string();
    let every_method = [
        by(Method::Hybrid),
        by(Method::Dbz),
        by(Method::Az),
        by(Method::Cascade),
        by(Method::Cascade).unknown(&last),
        Options::new().vector(Vector::Search),
        Options::new().vector(Vector::Random),
        by(Method::Hybrid).unknown(&last),
        by(Method::Dbz).unknown(&last),
        by(Method::Az).unknown(&last),
    ];
    let small = reading
        .modulus()
        .is_some_and(|prime| prime < reading.system.size() as u64);
    let probe = reading.system.probe(&mut fastrand::Rng::with_seed(0));
    let may_fail = small || reading.system.fewest_generators(&probe) > 1;
    let solve = |options: Options| match reading.solve(&options.clone().inverse(true)) {
        Err(error)
            if may_fail
                && options.method == Method::Cvm
                && error.kind() == ErrorKind::NotCyclic =>
        {
            None
        }
        result => Some(result.unwrap_or_else(|error| panic!("{matrix} with {options:?}: {error}"))),
    };
    every_method.into_iter().filter_map(solve).collect()
}

fn check_exactly(cases: Vec<Case>) -> Vec<(Case, Vec<Certified>)> {
    let check = |case: Case| {
        let solutions = solutions(&case);
        solutions.iter().for_each(assert_uncouples);
        for solution in solutions
            .iter()
            .filter(|_| case.reading.system.operator.step().is_some())
        {
            // In a tiny field, nearly every run of points meets a pole.
            let is_tiny = case.reading.modulus().is_some_and(|prime| prime < PRIME);
            assert!(
                hold_on_terms(solution).unwrap_or(is_tiny),
                "{}",
                case.matrix
            );
        }
        let [.., by_vector, by_phase_one, by_two_steps] = &solutions[..] else {
            panic!("too few results")
        };
        assert_same_result(by_vector, by_phase_one);
        assert_same_result(by_vector, by_two_steps);
        (case, solutions)
    };
    cases.into_iter().map(check).collect()
}

fn json(result: &Certified) -> String {
    render(result, Presentation::default(), Format::Json)
}

/// Hands each differential result to `tests/tools/check_result.py`, in one process.
fn check_independently(results: &[(Case, Vec<Certified>)]) {
    const DRIVER: &str = "
import json, sys
from check_result import check, read_matrix
count = 0
for line in sys.stdin:
    matrix, rhs, answer = json.loads(line)
    check(read_matrix(matrix), json.loads(answer), rhs=rhs and read_matrix(rhs)[0])
    count += 1
print(count)";
    let mut python = Command::new("python3")
        .args(["-B", "-c", DRIVER])
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/tools"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut count = 0;
    let is_differential = |it: &&(Case, _)| it.0.reading.system.operator.step().is_none();
    for (case, solutions) in results.iter().filter(is_differential) {
        for solution in solutions {
            let line = serde_json::json!([case.matrix, case.rhs, json(solution)]);
            writeln!(python.stdin.as_mut().unwrap(), "{line}").unwrap();
            count += 1;
        }
    }
    let output = python.wait_with_output().unwrap();
    assert_eq!(
        String::from_utf8_lossy(&output.stdout).trim(),
        count.to_string()
    );
}

#[test]
fn every_method_uncouples_over_the_rationals() {
    check_independently(&check_exactly(cases(None, 4)));
}

#[test]
fn every_method_uncouples_modulo_large_primes() {
    check_independently(&check_exactly(cases(Some(PRIME), 4)));
    check_independently(&check_exactly(cases(Some((1 << 63) - 25), 3)));
}

#[test]
fn every_method_uncouples_modulo_tiny_primes() {
    for prime in [2, 3, 5] {
        check_exactly(cases(Some(prime), 4));
    }
}

#[test]
fn every_method_uncouples_over_the_rationals_with_parameters() {
    check_independently(&check_exactly(cases_with_parameters(None, 3)));
}

#[test]
fn every_method_uncouples_modulo_primes_with_parameters() {
    check_independently(&check_exactly(cases_with_parameters(Some(PRIME), 3)));
    for prime in [2, 5] {
        check_exactly(cases_with_parameters(Some(prime), 3));
    }
}

#[test]
fn every_pivot_keeps_the_matrix_a_gauge_of_the_input() {
    for method in [Method::Dbz, Method::Az] {
        for Case { reading, .. } in cases(None, 3) {
            assert_every_frame_is_a_gauge(&reading.trace(method));
        }
        for Case { reading, .. } in [2, PRIME]
            .into_iter()
            .flat_map(|prime| cases(Some(prime), 4))
        {
            assert_every_frame_is_a_gauge(&reading.trace(method));
        }
    }
}

#[test]
fn abramov_zima_factors_its_transformation() {
    let (mut short, mut swapped) = (0, 0);
    for Case { reading, .. } in cases(None, 4) {
        let solution = reading.solve(&by(Method::Az).steps(true)).unwrap();
        let factors = solution.working.factors.as_ref().unwrap();
        let (beta, lower) = (&factors.beta, &factors.lower);
        assert_eq!(
            product(lower, &factors.upper),
            solution.uncoupling().transformation
        );
        for (row, (beta, lower)) in beta.rows().zip(lower.rows()).enumerate() {
            for from_the_one in [&beta[row + 1..], &lower[row..]] {
                assert!(from_the_one.first().is_none_or(Fraction::is_one));
                assert!(from_the_one.iter().skip(1).all(Fraction::is_zero));
            }
        }
        short += usize::from(orders(&solution)[0] < reading.system.size());
        swapped += usize::from(
            solution
                .working
                .steps
                .iter()
                .any(|step| step.pivot.name() == "swap"),
        );
    }
    assert!(short > 0 && swapped > 0);
}

#[test]
fn the_variants_of_cvm_agree() {
    for Case { reading, .. } in [None, Some(2), Some(PRIME)]
        .into_iter()
        .flat_map(|modulus| [cases(modulus, 3), cases_with_parameters(modulus, 3)])
        .flatten()
    {
        let options = Options::new().unknown("1");
        let fastest = reading.solve(&options).unwrap();
        for (construction, solver) in [
            (Construction::Naive, Solver::Storjohann),
            (Construction::Balanced, Solver::Naive),
        ] {
            assert_same_result(
                &reading
                    .solve(&options.clone().construction(construction).solver(solver))
                    .unwrap(),
                &fastest,
            );
        }
    }
}

#[test]
fn the_seed_alone_decides_the_random_vector() {
    let reading = read("[[0,0,0],[1,0,0],[0,0,x]]", None);
    let run = |seed, threads| {
        json(
            &reading
                .solve(
                    &Options::new()
                        .vector(Vector::Random)
                        .seed(seed)
                        .threads(threads),
                )
                .unwrap(),
        )
    };
    assert_eq!(run(7, 1), run(7, 3));
    assert_ne!(run(7, 1), run(8, 1));
}

#[test]
fn dbz_carries_on_from_any_of_its_own_states() {
    for Case { reading, .. } in cases(Some(PRIME), 4) {
        let trace = reading.trace(Method::Dbz);
        let mut state = Gauge::new(&reading.system);
        for step in trace.steps() {
            assert_eq!(Standing::of(&state).unwrap().next.as_ref(), Some(step));
            state.apply(&step.pivot);
        }
        assert!(Standing::of(&state).unwrap().next.is_none());
        assert_same_result(&resume(&reading, &state).unwrap(), &trace.result);
    }
}
