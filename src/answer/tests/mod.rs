mod practice;
mod snapshots;

use super::Session;
use crate::base::choices::{Form, Stepped, Vector};
use crate::base::control::Progress;
use crate::base::markup::Markup;
use crate::base::problem::Problem;
use crate::gallery::{EXAMPLES, Example};
use crate::protocol::*;
use std::ops::ControlFlow;

fn ask<Q: Query>(session: &mut Session, query: Q) -> Q::Answer {
    let reply = session.answer(&query.into(), &|_: Progress| ControlFlow::Continue(()));
    Q::answer(reply.unwrap()).unwrap()
}

fn example(id: &str) -> Problem {
    Example::find(id).unwrap().problem()
}

fn frame(problem: &Problem, method: Stepped, step: usize) -> FrameQuery {
    let problem = problem.clone();
    FrameQuery {
        trace: TraceQuery { problem, method },
        step,
        parts: true,
    }
}

fn open(session: &mut Session, within: impl Into<Request>, entry: &Entry) -> OpenView {
    let (within, number) = (Box::new(within.into()), entry.number);
    ask(session, OpenQuery { within, number })
}

#[test]
fn every_step_leaves_its_target_and_pivot_as_it_says() {
    let mut session = Session::default();
    let one = Some(Markup::literal("<mn>1</mn>"));
    for (example, method) in EXAMPLES
        .iter()
        .flat_map(|it| [(it, Stepped::Dbz), (it, Stepped::Az)])
    {
        let problem = example.problem();
        let steps = ask(&mut session, frame(&problem, method, 0).trace).last_step();
        for step in 1..=steps {
            let view = ask(&mut session, frame(&problem, method, step));
            let find = |role| view.matrix.cells.iter().find(|cell| cell.role == role);
            let target = &find(CellRole::Target).unwrap().entry;
            let line = &view.listing.lines[view.listing.current.unwrap()].text;
            let as_promised = match find(CellRole::Pivot) {
                Some(pivot) => target.zero && pivot.entry.mathml == one,
                None if line.contains("swap") => !target.zero,
                None => target.mathml == one,
            };
            assert!(as_promised, "{}, {method:?}, step {step}", example.id);
            assert_eq!(view.parts.len(), 4);
        }
    }
}

#[test]
fn bounds_stand_at_the_ends_of_rows_of_the_first_phase_only() {
    let bounded = |id| {
        let trace = ask(
            &mut Session::default(),
            frame(&example(id), Stepped::Dbz, 0).trace,
        );
        let figures = |it: &Moment| Some((it.degree, it.bounds?.quadratic, it.bounds?.naive));
        trace.moments.iter().filter_map(figures).collect::<Vec<_>>()
    };
    let expected = [
        (1, 1., 1.),
        (3, 3., 3.),
        (6, 6., 9.),
        (10, 10., 27.),
        (15, 15., 81.),
    ];
    assert_eq!(bounded("quadratic-growth"), expected);
    assert_eq!(bounded("three-restarts"), []);
}

#[test]
fn a_blown_up_step_is_small_and_any_worker_can_open_its_entries() {
    let query = frame(&example("blow-up"), Stepped::Dbz, usize::MAX);
    let view = ask(&mut Session::default(), query.clone());
    assert!(serde_json::to_string(&view).unwrap().len() < 100_000);

    let entries = view.matrix.cells.iter().map(|cell| &cell.entry);
    let largest = entries.max_by_key(|entry| entry.degree()).unwrap();
    assert_eq!((largest.degree(), &largest.mathml), (725, &None));
    let opened = open(&mut Session::default(), query, largest);
    assert_eq!(opened.degrees, largest.degrees);
    assert!(opened.flow.abridged && opened.text.contains("x^725"));
}

#[test]
fn a_coefficient_opens_without_the_sign_that_stands_before_it() {
    let task = Task::new(Problem::from_text("[[-1/(x+1)]]"), Approach::Hybrid);
    let (mut session, query) = (Session::default(), SolveQuery::from(task));
    let view = ask(&mut session, query.clone());
    let term = &view.equations[0].equation.0[1];
    assert!(term.before.as_str().contains('−'));
    assert_eq!(
        open(&mut session, query, term.value.as_ref().unwrap()).text,
        "1/(x+1)"
    );
}

#[test]
fn fingerprints_tell_whether_equations_agree() {
    let fingerprint = |id, approach| {
        let query = SolveQuery::from(Task::new(example(id), approach));
        ask(&mut Session::default(), query).fingerprint
    };
    let (dbz, cvm) = (Approach::Stepped(Stepped::Dbz), Approach::Cvm);
    let generic = fingerprint("generic", dbz);
    assert_eq!(generic, fingerprint("generic", cvm(Vector::Search)));
    assert_ne!(generic, fingerprint("generic", cvm(Vector::Random)));
}

#[test]
fn only_a_matrix_that_means_the_same_in_cells_goes_to_the_grid() {
    let cells = |text: &str| ask(&mut Session::default(), ImportQuery { bytes: text.into() }).cells;
    assert_eq!(cells("{{0, 1}, {x, 0}}").unwrap(), [["0", "1"], ["x", "0"]]);
    assert_eq!(cells("u' = v\nv' = x u"), None);
    assert_eq!(cells("{{0, 1}, {x"), None);
}
