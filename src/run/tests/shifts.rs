//! What is stated of recurrences and q-differences alone.

use super::families::{FAMILIES, dense, generic, matrix, polynomial, restarting};
use super::terms::hold_on_terms;
use super::{PRIME, Running, by, orders, read_problem, read_under};
use crate::base::choices::{Method, OperatorKind, Vector};
use crate::base::error::ErrorKind;
use crate::base::problem::Problem;
use crate::methods::certificate::holds;
use crate::ore::{LinearSystem, Operator};
use crate::poly::{Fraction, Matrix};
use crate::read::Reading;
use crate::run::Options;
use std::sync::Arc;

const APERY: &str = "[[(17x-12)/x, (24x-24)/x^2, -12/x^3], [12x-8, (17x-16)/x, -8/x^2], \
    [4x(2x-1), 12x-8, (x-4)/x]]";

fn shift(text: &str, modulus: Option<u64>) -> Arc<Reading> {
    read_under(OperatorKind::Shift, text, None, modulus)
}

fn typed(text: &str) -> Arc<Reading> {
    read_problem(&Problem::from_text(text))
}

/// By exact elimination.
fn rank(matrix: &Matrix<Fraction>) -> usize {
    let mut rows = Vec::from_iter(matrix.rows().map(<[_]>::to_vec));
    let mut rank = 0;
    while let Some(row) = rows.pop() {
        let Some(column) = row.iter().position(|it| !it.is_zero()) else {
            continue;
        };
        for other in &mut rows {
            let factor = &other[column] * &row[column].inverse().unwrap();
            *other = Vec::from_iter(other.iter().zip(&row).map(|(a, b)| a - &(&factor * b)));
        }
        rank += 1;
    }
    rank
}

/// A dense product of a size×rank and a rank×size matrix.
fn of_rank(size: usize, rank: usize, random: &mut fastrand::Rng) -> String {
    let [left, right] = [1, 0]
        .map(|degree| Vec::from_iter((0..size * rank).map(|_| polynomial(degree, 9, random))));
    matrix(size, |row, column| {
        let term = |k| format!("+({})*({})", left[row * rank + k], right[column * rank + k]);
        Some(format!("0{}", String::from_iter((0..rank).map(term))))
    })
}

#[test]
fn the_generic_degrees_are_those_of_the_derivative() {
    let trace = shift(&generic(5, 1, dense), None).trace(Method::Dbz);
    let rows = (trace.steps()).chunk_by(|left, right| left.reason.block == right.reason.block);
    let degrees = Vec::from_iter(rows.map(|steps| steps.last().unwrap().degree));
    assert_eq!(degrees, [3, 6, 10, 15]);
}

#[test]
fn restarts_blow_dbz_up_and_leave_the_hybrid_within_its_bound() {
    for (size, blown_up) in [(4, 10), (5, 30), (6, 130), (7, 327)] {
        let reading = shift(&generic(size, 1, restarting), Some(PRIME));
        let degree = |method| reading.solve(&by(method)).unwrap().uncoupling().degree();
        assert_eq!(degree(Method::Dbz), blown_up);
        assert!(degree(Method::Hybrid) <= reading.system.bounds().unwrap().hybrid());
    }
}

#[test]
fn a_cyclic_vector_exists_exactly_when_the_rank_is_at_least_n_minus_one() {
    let (mut random, mut counts) = (fastrand::Rng::with_seed(1), [0, 0]);
    for round in 0..300 {
        let size = 2 + round % 4;
        let text = matrix(size, |_, _| {
            (random.u8(..3) == 0).then(|| polynomial(1, 2, &mut random))
        });
        let reading = shift(&text, None);
        let rank = rank(&reading.system.matrix);
        assert_eq!(
            hold_on_terms(&reading.solve(&by(Method::Hybrid)).unwrap()),
            Some(true)
        );
        let vector = [Vector::Search, Vector::Random][round / 4 % 2].clone();
        match reading.solve(&Options::new().vector(vector)) {
            Ok(result) => assert!(rank + 1 >= size && orders(&result) == [size], "{text}"),
            Err(error) => {
                assert!(
                    rank + 1 < size && error.kind() == ErrorKind::NotCyclic,
                    "{text}"
                );
                assert!(error.to_string().contains(&format!("has rank {rank}")));
            }
        }
        counts[usize::from(rank + 1 < size)] += 1;
    }
    assert!(counts.iter().all(|&count| count > 50), "{counts:?}");
}

#[test]
fn the_hybrid_keeps_to_its_bound_whatever_the_rank() {
    let mut random = fastrand::Rng::with_seed(2);
    for (operator, modulus, largest) in [
        (OperatorKind::Shift, None, 5),
        (OperatorKind::Shift, Some(PRIME), 7),
        (OperatorKind::QShift, None, 4),
    ] {
        for size in 2..=largest {
            let mut texts = Vec::from_iter((0..size).map(|it| of_rank(size, it, &mut random)));
            texts.extend(FAMILIES.map(|family| family.draw(size, &mut random)));
            for text in texts {
                let reading = read_under(operator, &text, None, modulus);
                let result = reading.solve(&by(Method::Hybrid)).unwrap();
                let bound = reading.system.bounds().unwrap().hybrid();
                assert!(result.uncoupling().degree() <= bound, "{text}");
            }
        }
    }
}

#[test]
fn a_shift_of_finite_order_may_have_no_cyclic_vector_yet_the_hybrid_answers() {
    let turned = typed("q = -1; f(q x) = f(x); g(q x) = x f(x) + g(x); h(q x) = f(x)/x + h(x)");
    let identity = shift("[[1,0,0],[0,1,0],[0,0,1]]", Some(2));
    let error = identity.solve(&by(Method::Cvm)).unwrap_err();
    assert!(error.to_string().contains("characteristic 2"));
    for reading in [turned, identity] {
        let result = reading.solve(&by(Method::Hybrid)).unwrap();
        assert_eq!(orders(&result).iter().sum::<usize>(), 3);
    }
}

#[test]
fn the_first_unknown_of_aperys_matrix_has_his_recurrence_from_one_on() {
    let reading = shift(APERY, None);
    let expected = "[-x^3/(x+1)^3, (2x+1)(17x^2+17x+5)/(x+1)^3, 0]";
    for method in [Method::Hybrid, Method::Dbz, Method::Az, Method::Cvm] {
        let result = reading.solve(&by(method).unknown("1")).unwrap();
        let found = &result.uncoupling().equations[0].coefficients;
        assert_eq!(found[..], reading.vector(expected).unwrap()[..2]);
        assert_eq!(result.validity.unwrap().from, Some(1.into()));
    }
}

#[test]
fn an_equation_holds_past_the_last_integer_at_which_anything_is_undefined() {
    for (text, from, is_conditional) in [
        ("a(n+1) = b(n); b(n+1) = a(n) + n b(n)", None, false),
        ("a(n+1) = b(n); b(n+1) = a(n)/(2n-7)", None, false),
        (
            "a(n+1) = (n-5) b(n) + a(n); b(n+1) = a(n) + b(n)",
            Some(6),
            false,
        ),
        ("a(n+1) = b(n); b(n+1) = a(n) + 1/(n+3)", Some(-2), false),
        ("a(n+1) = b(n); (n-9) b(n+1) = (n-9) a(n)", Some(10), false),
        ("a(n+1) = b(n) + n!; b(n+1) = a(n)/2^n", Some(0), false),
        ("a(n+1) = b(n)/(c n); b(n+1) = a(n)/(n-c)", Some(1), true),
        ("a(n+1) = b(n); b(n+1) = a(n)/(2^n-8)", None, true),
        (
            "a(n+1) = f(n) b(n) + a(n); b(n+1) = a(n) + b(n)",
            None,
            true,
        ),
    ] {
        let result = typed(text).solve(&Options::new().unknown("a")).unwrap();
        let validity = result.validity.unwrap();
        assert_eq!(validity.from, from.map(Into::into), "{text}");
        assert_eq!(validity.is_conditional, is_conditional, "{text}");
    }
}

#[test]
fn a_division_by_a_sequence_with_periodic_zeros_is_refused() {
    let solve = |factor: &str| {
        let text = format!("a(n+1) = a(n) + ({factor}) b(n); b(n+1) = a(n) + b(n)");
        typed(&text).solve(&Options::new().unknown("a"))
    };
    for factor in ["1 + (-1)^n", "2^n - (-2)^n", "1 + sqrt(-1)^n"] {
        assert!(
            solve(factor)
                .unwrap_err()
                .to_string()
                .contains("zero again and again")
        );
    }
    for factor in ["(-1)^n", "2 + (-1)^n", "2^n - 3^n"] {
        assert_eq!(orders(&solve(factor).unwrap()), [2]);
    }
}

#[test]
fn related_sequences_are_seen_to_be_related() {
    for zero in [
        "6^n - 2^n 3^n",
        "4^n - (2^n)^2",
        "(1/2)^n - 2^(-n)",
        "(-2)^(n+1) + 2 (-1)^n 2^n",
        "(c^2)^n - c^(2n)",
        "(23*29)^n - 23^n 29^n",
        "exp(2n+1) - exp(1) exp(n)^2",
        "(n+2)! - (n+1)(n+2) n!",
        "(2n-1)! - (2n)!/(2n)",
        "gamma(n+c+1) - (n+c) gamma(n+c)",
        "4! - 24",
    ] {
        let reading = typed(&format!("a(n+1) = (1 + {zero}) a(n)"));
        assert!(reading.system.matrix[(0, 0)].is_one(), "{zero}");
    }
}

#[test]
fn the_certificate_of_one_operator_rejects_the_result_of_another() {
    let (text, control) = ("[[x, 1], [q, x^2]]", Options::new().control(None));
    let kinds = [
        OperatorKind::Derivative,
        OperatorKind::Shift,
        OperatorKind::QShift,
    ];
    let readings = kinds.map(|kind| read_under(kind, text, Some("[x, 1]"), None));
    for reading in &readings {
        let result = reading.solve(&Options::new()).unwrap();
        for other in &readings {
            let operator: Operator = other.system.operator.clone();
            let is_own = operator == reading.system.operator;
            let system = LinearSystem {
                operator,
                ..reading.system.clone()
            };
            assert_eq!(holds(&system, result.uncoupling(), &control), is_own);
        }
    }
}
