mod plot;
mod practice;
mod recurrences;
mod snapshots;
mod solving;
mod stepper;

use super::Session;
use crate::base::choices::{Form, Vector};
use crate::base::control::Progress;
use crate::base::problem::Problem;
use crate::gallery::{EXAMPLES, Example};
use crate::protocol::*;
use serde_json::Value as Json;
use std::ops::ControlFlow;

fn ask<Q: Query>(session: &mut Session, query: Q) -> Q::Answer {
    let reply = session.answer(
        &query.into(),
        &|_: Progress| ControlFlow::Continue(()),
        &|_, _| {},
    );
    Q::answer(reply.unwrap()).unwrap()
}

fn example(id: &str) -> Problem {
    Example::find(id).unwrap().problem()
}

fn frame(problem: &Problem, method: Stepped, step: usize) -> FrameQuery {
    FrameQuery {
        trace: TraceQuery::new(problem.clone(), method),
        step,
        aspect: Aspect::Matrix,
    }
}

fn current(view: &FrameView) -> &MatrixView {
    view.panes[view.current].matrix().unwrap()
}

fn strings(json: &Json) -> String {
    match json {
        Json::String(text) => text.clone(),
        Json::Array(items) => items.iter().map(strings).collect(),
        Json::Object(fields) => fields.values().map(strings).collect(),
        _ => String::new(),
    }
}

/// The characters of each term in turn.
fn characters(formula: &Formula) -> String {
    let term = |term: &Term| {
        let value = term.value.as_ref().map(|it| &it.mathml);
        serde_json::json!([term.before, value, term.after])
    };
    let markup = strings(&formula.0.iter().map(term).collect());
    let characters = markup.split('<').filter_map(|it| it.split_once('>'));
    let characters = characters.flat_map(|(_, text)| text.chars());
    characters.filter(|&it| it != '\u{2062}').collect()
}

fn open(session: &mut Session, within: impl Into<Request>, entry: &Entry) -> OpenView {
    let (within, number) = (Box::new(within.into()), entry.number);
    ask(session, OpenQuery { within, number })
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

    let entries = current(&view).cells.iter().map(|cell| &cell.entry);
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
    let (dbz, cvm) = (Approach::Dbz, Approach::Cvm);
    let generic = fingerprint("generic", dbz);
    assert_eq!(generic, fingerprint("generic", cvm(Vector::Search)));
    assert_ne!(generic, fingerprint("generic", cvm(Vector::Random)));
}

#[test]
fn cascades_that_differ_only_in_what_drives_them_have_different_fingerprints() {
    let fingerprint = |system, approach| {
        let query = SolveQuery::from(Task::new(Problem::from_text(system), approach));
        ask(&mut Session::default(), query).fingerprint
    };
    let [apart, driven] =
        ["[[1, 0], [0, x]]", "[[1, 0], [1, x]]"].map(|it| fingerprint(it, Approach::Cascade(None)));
    assert_ne!(apart, driven);
    assert_eq!(apart, fingerprint("[[1, 0], [0, x]]", Approach::Dbz));
}

#[test]
fn the_measures_of_a_cascade_count_what_drives_it() {
    let [apart, driven] = ["[[1, 0], [0, x]]", "[[1, 0], [x^5, x]]"].map(|system| {
        let task = Task::new(Problem::from_text(system), Approach::Cascade(None));
        ask(&mut Session::default(), MeasureQuery { task })
    });
    assert_eq!((apart.degree, driven.degree), (1, 5));
    assert!(apart.words < driven.words);
}

#[test]
fn the_pattern_is_in_the_order_of_the_blocks_and_no_example_is_large() {
    let session = &mut Session::default();
    let blocks = ask(
        session,
        ReadQuery {
            problem: example("cascade"),
        },
    )
    .blocks;
    let names = blocks.iter().flat_map(|it| &it.unknowns).map(|it| &it.text);
    assert!(names.eq(["p", "q", "u", "v", "w"]));
    let rows = Vec::from_iter(blocks.iter().flat_map(|it| &it.rows).map(Vec::as_slice));
    assert_eq!(rows, [&[0][..], &[0, 1], &[0, 3], &[2], &[1, 2, 4]]);
    let task = Task::new(example("cascade"), Approach::Cascade(None));
    assert_eq!(ask(session, SolveQuery::from(task)).blocks, blocks);
    for problem in EXAMPLES.iter().map(Example::problem) {
        assert!(!ask(session, ReadQuery { problem }).is_large);
    }
}

#[test]
fn only_a_matrix_that_means_the_same_in_cells_goes_to_the_grid() {
    let cells = |text: &str| ask(&mut Session::default(), ImportQuery { bytes: text.into() }).cells;
    assert_eq!(cells("{{0, 1}, {x, 0}}").unwrap(), [["0", "1"], ["x", "0"]]);
    assert_eq!(cells("u' = v\nv' = x u"), None);
    assert_eq!(cells("{{0, 1}, {x"), None);
}

#[test]
fn with_functions_no_bound_is_drawn() {
    let trace = ask(
        &mut Session::default(),
        frame(&example("general-two"), Stepped::Dbz, 0).trace,
    );
    assert!(trace.has_functions && trace.moments.iter().all(|it| it.bounds.is_none()));
    assert_eq!(
        Vec::from_iter(trace.moments.iter().map(|it| it.degree)),
        [1, 2, 3]
    );
}

#[test]
fn a_system_with_no_differential_equation_left_has_values_and_no_steps() {
    let (problem, session) = (
        Problem::from_text("x' = v; x = t^2"),
        &mut Session::default(),
    );
    let reading = ask(
        session,
        ReadQuery {
            problem: problem.clone(),
        },
    );
    assert_eq!(
        Vec::from_iter(reading.eliminations.iter().map(characters)),
        ["x=t2", "v=2t"]
    );
    let approaches = [
        Approach::Dbz,
        Approach::Az,
        Approach::Hybrid,
        Approach::Cascade(None),
        Approach::Cascade(Some("v".into())),
        Approach::Cvm(Vector::Random),
        Approach::Unknown("v".into()),
    ];
    for approach in approaches {
        let mut query = SolveQuery::from(Task::new(problem.clone(), approach));
        (query.singularities, query.task.way_back) = (true, true);
        assert_eq!(
            characters(&ask(session, query).equations.last().unwrap().equation),
            "v=2t"
        );
    }
    for method in [Stepped::Dbz, Stepped::Cvm] {
        let request = frame(&problem, method, 0).trace.into();
        let refusal = session.answer(
            &request,
            &|_: Progress| ControlFlow::Continue(()),
            &|_, _| {},
        );
        assert!(refusal.unwrap_err().to_string().contains("no steps"));
    }
}
