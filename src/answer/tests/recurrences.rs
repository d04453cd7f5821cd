//! The page's answers for the shift and the q-shift.

use super::stepper::{lines, view, working};
use super::*;
use crate::base::choices::OperatorKind;
use crate::base::error::ErrorKind;

const PAIRS: &str = "a(n+1) = n a(n) + n b(n), b(n+1) = a(n)";
const PARTS: [PivotPart; 3] = [PivotPart::First, PivotPart::Second, PivotPart::Third];

fn matrix(text: &str, operator: OperatorKind) -> Problem {
    Problem {
        operator: Some(operator),
        ..Problem::from_text(text)
    }
}

#[test]
fn a_pivot_shifts_its_factor_for_the_row_and_not_for_the_column() {
    let parts = PARTS.map(|part| view(PAIRS, Stepped::Dbz, 2, Aspect::Part(part)));
    assert_eq!(
        parts
            .each_ref()
            .map(|it| characters(it.term.as_ref().unwrap())),
        [
            "The factornshifts ton+1",
            "Row 2 gains(n+1)⋅(n,1)=(n2+n,n+1)",
            "Column 1 gains(−n)⋅(1,n+1)=(−n,−n2−n)",
        ]
    );
    let changed = current(&parts[0]).cells.iter().map(|it| it.changed);
    assert!(changed.eq([false, false, true, false]));
}

#[test]
fn an_entry_opens_to_the_shifted_factor() {
    let problem = Problem::from_text(PAIRS);
    assert_eq!(
        working(frame(&problem, Stepped::Dbz, 1), 2),
        [
            "Before: 1",
            "The shifted factor: n+1",
            "Row operation: (n+1)⋅1=n+1",
            "After: n+1"
        ]
    );
    assert_eq!(
        working(frame(&problem, Stepped::Cvm, 4), 4)[2],
        "The shifted row above, times the system’s column: (n+1)⋅n+(n+1)⋅1=n2+2n+1"
    );
}

#[test]
fn as_equations_an_unknown_has_its_argument() {
    let step = view(PAIRS, Stepped::Dbz, 1, Aspect::Equations);
    assert_eq!(
        lines(&step.panes[1]),
        ["a(n+1)=na(n)+z2(n)", "z2(n+1)=(n+1)a(n)", "z2(n)=nb(n)"]
    );
    assert!(
        step.reason
            .contains("for a(n+1), the coefficient of b(n) must be 1. The new z₂(n)")
    );
}

#[test]
fn cvm_shifts_each_coefficient_with_its_unknown() {
    let system = "a(n+1) = n a(n) + b(n) + n, b(n+1) = a(n)";
    let change = |step| characters(&view(system, Stepped::Cvm, step, Aspect::Equations).change);
    assert_eq!(
        [3, 4].map(change),
        [
            "z(n+2)=n+1+(n+1)a(n+1)+b(n+1)",
            "z(n+2)=n+1+(n+1)(na(n)+b(n)+n)+(a(n))",
        ]
    );
}

#[test]
fn a_system_is_written_with_its_operator() {
    let sides = |problem| ask(&mut Session::default(), ReadQuery { problem }).sides;
    assert_eq!(sides(Problem::from_text("[[x]]")), ["Y′", "Y"]);
    assert_eq!(
        sides(matrix("[[k]]", OperatorKind::Shift)),
        ["Y(k+1)", "Y(k)"]
    );
    assert_eq!(
        sides(matrix("[[x]]", OperatorKind::QShift)),
        ["Y(qx)", "Y(x)"]
    );
    assert_eq!(
        sides(Problem::from_text("f(2t) = t f(t)")),
        ["Y(2t)", "Y(t)"]
    );
}

#[test]
fn the_shift_is_offered_for_a_matrix_in_n() {
    let is_offered = |problem| ask(&mut Session::default(), ReadQuery { problem }).suggests_shift;
    assert!(is_offered(Problem::from_text("[[n, 1], [1, 0]]")));
    assert!(!is_offered(Problem::from_text("[[n, 1], [x, 0]]")));
    assert!(!is_offered(matrix("[[n, 1], [1, 0]]", OperatorKind::Shift)));
}

#[test]
fn a_result_says_from_which_n_it_holds() {
    let validity = |system| {
        let task = Task::new(Problem::from_text(system), Approach::Dbz);
        ask(&mut Session::default(), SolveQuery::from(task)).validity
    };
    let words = validity("a(n+1) = a(n) + (n-2) b(n), b(n+1) = b(n)").unwrap();
    assert!(words.contains("n\u{a0}≥\u{a0}3"), "{words}");
    assert_eq!(validity("[[x, x-2], [0, 1]]"), None);
}

#[test]
fn the_comparison_is_told_why_there_is_no_cyclic_vector() {
    let problem = matrix("[[1, 1, 1], [n, n, n], [1, 1, 1]]", OperatorKind::Shift);
    let task = Task::new(problem, Approach::Cvm(Vector::Search));
    let patient = |_: Progress| ControlFlow::Continue(());
    let reply = Session::default().answer(&MeasureQuery { task }.into(), &patient, &|_, _| {});
    let refusal = reply.unwrap_err();
    assert!(refusal.kind() == ErrorKind::NotCyclic && refusal.0.cause.contains("rank 1"));
}

#[test]
fn nothing_speaks_of_derivatives() {
    // A swap, phases II and III and a restart, with a right-hand side.
    const RESTART: &str = "[[0,0,x,0], [x,1,1,x], [1,0,0,0], [x+1,0,x,2]]";
    let (session, mut said) = (&mut Session::default(), String::new());
    for operator in [OperatorKind::Shift, OperatorKind::QShift] {
        let problem = Problem {
            rhs: Some(crate::base::problem::Source::Text("[1, x, 0, 0]".into())),
            ..matrix(RESTART, operator)
        };
        let aspects = [Aspect::Matrix, Aspect::Equations, Aspect::Transformation];
        for method in [Stepped::Dbz, Stepped::Az, Stepped::Cvm] {
            let trace = TraceQuery::new(problem.clone(), method);
            let outline = ask(session, trace.clone());
            for step in 0..=outline.last_step() {
                for aspect in aspects.into_iter().chain(PARTS.map(Aspect::Part)) {
                    let query = FrameQuery {
                        aspect,
                        ..frame(&problem, method, step)
                    };
                    let view = ask(session, query);
                    assert_eq!(view.operator, operator);
                    said += &strings(&serde_json::json!(view));
                }
            }
            let mut query = SolveQuery::from(trace.task());
            (query.form, query.task.way_back) = (Form::Operator, true);
            said += &strings(&serde_json::json!([ask(session, query)]));
            said += &strings(&serde_json::json!(outline));
        }
    }
    assert!(said.contains("Phase II:") && said.contains("Phase III:"));
    for word in ["erivative", "ifferentiat", "′", "″", "δ"] {
        let around = |at: usize| String::from_iter(said[at..].chars().take(80));
        assert_eq!(said.find(word).map(around), None);
    }
}
