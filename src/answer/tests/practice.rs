use crate::answer::practice::{play, propose};
use crate::answer::typeset::Typesetter;
use crate::base::choices::Method;
use crate::base::control::Progress;
use crate::base::error::{ErrorKind, Result};
use crate::base::limits::PRACTICE_MOVES;
use crate::base::problem::Problem;
use crate::base::shape::{Outcome, Shape};
use crate::methods::log::Purpose;
use crate::protocol::Aspect;
use crate::protocol::practice::{ExerciseQuery, Goal, PracticeView, Verdict};
use crate::read::Reading;
use crate::run::tests::{Running, read, read_problem};
use crate::teach::moves;
use crate::teach::tests::exercises::{OPERATORS, all_exercises, problem};
use crate::write::Naming;
use std::ops::ControlFlow;
use std::sync::Arc;

fn after(system: &str, moves: &[&str]) -> Result<PracticeView> {
    played(&read(system, None), moves)
}

fn played(reading: &Arc<Reading>, moves: &[&str]) -> Result<PracticeView> {
    let moves: Vec<_> = moves.iter().map(|&text| text.to_owned()).collect();
    let patient = |_: Progress| ControlFlow::Continue(());
    play(
        reading,
        &moves,
        Aspect::Matrix,
        &mut Typesetter::default(),
        &patient,
    )
}

fn last_shape(system: &str, moves: &[&str]) -> Option<(Shape, Outcome)> {
    let view = after(system, moves).unwrap();
    view.frame
        .milestones
        .last()
        .map(|it| (it.shape, it.outcome))
}

fn proposal(text: &str) -> Result<String> {
    let system = read("[[x, x+1], [2, -x]]", None);
    Ok(propose(&system, text, &mut Typesetter::default())?.text)
}

/// A move is kept as text, so each of their factors must read back.
const WITH_FUNCTIONS: [&str; 4] = [
    "[[a(x), b(x), 0], [0, 0, 1], [1, a'(x), 0]]",
    "[[sin(2x), sin(x), 1], [exp(-x), 0, 1], [0, 1, 0]]",
    "[[x^a, sqrt(k/x), 2^x], [log(x), 0, 1], [0, 1, 0]]",
    "u' + v' = %i*v + atan(x)*w; v' = u; w = u + cosh(x)*v",
];

#[test]
fn following_the_advice_is_dbz() {
    let awkward = "[[1,0,0,0],[x,0,1,0],[x+1,0,x,0],[0,1,0,2]]";
    let mut purposes = Vec::new();
    let exercises = OPERATORS.into_iter().flat_map(|it| all_exercises(it, 1));
    let others = WITH_FUNCTIONS.into_iter().chain([awkward]);
    for reading in exercises
        .map(|query| read_problem(&problem(&query)))
        .chain(others.map(|text| read(text, None)))
    {
        let (trace, matrix) = (reading.trace(Method::Dbz), &reading.system.matrix);
        let expected: Vec<_> = trace
            .steps()
            .iter()
            .map(|step| moves::spell(&step.pivot, Naming(&trace.result.reading)))
            .collect();
        let expected: Vec<_> = expected.iter().map(String::as_str).collect();
        for made in 0..=expected.len() {
            match played(&reading, &expected[..made]).unwrap().verdict {
                Verdict::Unfinished(advice) => {
                    assert_eq!(advice.pivot.text, expected[made], "{matrix:?}")
                }
                Verdict::Finished { par, .. } => {
                    assert_eq!((made, par), (expected.len(), made), "{matrix:?}")
                }
            }
        }
        purposes.extend(trace.steps().iter().map(|step| step.reason.purpose));
    }
    assert!(
        purposes.contains(&Purpose::LowerCoupling) && purposes.contains(&Purpose::ClearCoupling)
    );
}

#[test]
fn hints_narrow_down_without_giving_the_factor() {
    let Verdict::Unfinished(advice) = after("[[x, 7*x+1], [2, -x]]", &[]).unwrap().verdict else {
        panic!("the system is not uncoupled yet");
    };
    let [aim, focus, recipe] = &advice.hints;
    assert!(
        aim.contains("row 1") && focus.contains("(1, 2)") && recipe.contains("Scale unknown 2")
    );
    assert!(!advice.hints.concat().contains('7'));
    assert_eq!(advice.pivot.text, "scale(2,7*x+1)");
}

#[test]
fn a_hint_for_a_row_operation_says_to_shift_back() {
    let system = "a(n+1) = b(n), b(n+1) = a(n), c(n+1) = n b(n) + 2c(n)";
    let reading = read_problem(&Problem::from_text(system));
    let Verdict::Unfinished(advice) = played(&reading, &[]).unwrap().verdict else {
        panic!("the system is not uncoupled yet");
    };
    assert!(advice.hints[2].contains("shift back"));
    assert_eq!(advice.pivot.text, "add(3,1,-n+1)");
}

#[test]
fn the_finished_form_is_recognised_by_any_route() {
    // DBZ finds the equation of y₁; this route finds that of y₂.
    let view = after(
        "[[x, x+1], [2, -x]]",
        &["swap(1,2)", "scale(2,2)", "add(2,1,-x)"],
    )
    .unwrap();
    assert!(
        matches!(view.verdict, Verdict::Finished { par: 2, solution, .. } if solution.measures.orders == [2])
    );
    // DBZ restarts here, but y₂ − x·y₁ is constant.
    let view = after("[[0, 0], [1, 0]]", &["add(2,1,-x)"]).unwrap();
    assert!(
        matches!(view.verdict, Verdict::Finished { solution, .. } if solution.measures.orders == [1, 1])
    );
}

#[test]
fn a_result_keeps_the_names_that_the_learner_s_unknowns_have() {
    let system = "[[0,1,0,0],[0,0,1,0],[x,0,0,0],[0,1,0,0]]";
    let Verdict::Finished { solution, .. } = after(system, &["add(4,1,-1)"]).unwrap().verdict
    else {
        panic!("the pivot splits the system");
    };
    assert_eq!(super::characters(&solution.equations[1].equation), "z4′=0");
}

#[test]
fn a_column_v_that_is_not_zero_may_still_be_cleared() {
    let system = "[[1,0],[1,2]]";
    assert!(
        !after(system, &[])
            .unwrap()
            .frame
            .meaning
            .unwrap()
            .contains("cannot")
    );
    let verdict = after(system, &["add(2,1,1)"]).unwrap().verdict;
    assert!(
        matches!(verdict, Verdict::Finished { has_restarted: false, solution, .. } if solution.measures.orders == [1, 1])
    );
}

/// Follows the advice. Returns how many moves come after the first that shows Shape III.
fn moves_after_shape_three(query: &ExerciseQuery) -> usize {
    let (system, mut moves, mut met) = (read_problem(&problem(query)), Vec::<String>::new(), None);
    loop {
        let view = played(&system, &Vec::from_iter(moves.iter().map(String::as_str))).unwrap();
        if view
            .frame
            .milestones
            .iter()
            .any(|it| it.shape == Shape::III)
        {
            met.get_or_insert(moves.len());
        }
        match view.verdict {
            Verdict::Unfinished(advice) => moves.push(advice.pivot.text),
            Verdict::Finished { has_restarted, .. } => {
                assert!(has_restarted, "{query:?}");
                return moves.len() - met.unwrap();
            }
        }
    }
}

#[test]
fn a_restart_exercise_shows_shape_three_and_goes_on_from_it() {
    let seeds = OPERATORS.into_iter().zip([4, 1, 1]);
    let exercises = seeds.flat_map(|(operator, seeds)| all_exercises(operator, seeds));
    for query in exercises.filter(|it| it.goal.restarts()) {
        let later = moves_after_shape_three(&query);
        assert!(later > 0 || query.goal == Goal::Restart, "{query:?}");
    }
}

#[test]
fn each_shape_is_recognised() {
    let restart = "[[0, 1, 0], [x, 0, 0], [1, x, 1/x]]";
    assert_eq!(
        last_shape(restart, &[]),
        Some((Shape::I, Outcome::NextPhase))
    );
    assert_eq!(last_shape(restart, &["scale(1,x)"]), None);
    assert_eq!(
        last_shape(restart, &["add(3,1,-x)"]),
        Some((Shape::II, Outcome::NextPhase))
    );
    let by_swaps = ["add(3,1,-x)", "swap(1,3)", "swap(2,3)"];
    assert_eq!(
        last_shape(restart, &by_swaps),
        Some((Shape::III, Outcome::Restart))
    );
    assert_eq!(
        last_shape("[[x, 0, 0], [0, 1, x], [0, 1, 1]]", &[]),
        Some((Shape::II, Outcome::Split))
    );
}

#[test]
fn a_typed_factor_is_spelt_afresh() {
    assert_eq!(
        proposal("add(2,1, 2x(x+1) )").unwrap(),
        "add(2,1,2*x^2+2*x)"
    );
    assert_eq!(proposal("scale(1,x^-1)").unwrap(), "scale(1,1/x)");
}

#[test]
fn bad_moves_are_refused_with_their_cause() {
    for (text, cause) in [
        ("scale(1,x-x)", "zero"),
        ("scale(1,1/0)", "zero"),
        ("scale(1,1)", "changes nothing"),
        ("add(1,2,0)", "changes nothing"),
        ("swap(2,2)", "changes nothing"),
        ("add(1,1,x)", "itself"),
        ("add(3,1,x)", "only 2"),
        ("add(1,2,x+)", "the factor"),
        ("add(1,2,)", "the factor"),
        ("add(1,2,q)", "q"),
        ("swap(0,1)", "not a pivot"),
        ("swap(1,99999999999999999999999)", "not a pivot"),
        ("shear(1,2)", "not a pivot"),
        ("", "not a pivot"),
    ] {
        let message = proposal(text).unwrap_err().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
    let message = after("[[x, 1], [1, 0]]", &["swap(1,2)", "scale(1,0)"])
        .unwrap_err()
        .to_string();
    assert!(message.starts_with("move 2 cannot be made"), "{message}");
    let endless = after("[[x, 1], [1, 0]]", &["swap(1,2)"; PRACTICE_MOVES + 1]);
    assert_eq!(endless.unwrap_err().kind(), ErrorKind::TooLarge);
}
