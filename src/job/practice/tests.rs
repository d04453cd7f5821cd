use super::*;
use crate::control::Progress;
use crate::error::ErrorKind;
use crate::job::web::{Sequel, Stage};
use crate::methods::log::{Outcome, Purpose};
use std::ops::ControlFlow;

const GOALS: [Goal; 3] = [Goal::Generic, Goal::Split, Goal::Restart];

fn after(system: &str, moves: &[&str]) -> Result<PracticeView> {
    let moves: Vec<_> = moves.iter().map(|&text| text.to_owned()).collect();
    let patient = |_: Progress| ControlFlow::Continue(());
    play(
        &system.parse()?,
        &moves,
        &mut Typesetter::default(),
        &patient,
    )
}

fn last_shape(system: &str, moves: &[&str]) -> Option<(Stage, Sequel)> {
    let view = after(system, moves).unwrap();
    view.frame.milestones.last().map(|it| (it.shape, it.sequel))
}

fn proposal(text: &str) -> Result<String> {
    let system = "[[x, x+1], [2, -x]]".parse()?;
    Ok(propose(&system, text, &mut Typesetter::default())?.text)
}

fn all_exercises(seeds: u32) -> impl Iterator<Item = ExerciseQuery> {
    let kinds = GOALS
        .into_iter()
        .flat_map(|goal| goal.sizes().map(move |size| (goal, size)));
    kinds.flat_map(move |(goal, size)| {
        (1..=seeds).map(move |seed| ExerciseQuery { goal, size, seed })
    })
}

#[test]
fn exercises_have_their_outcome_and_stay_small() {
    for query in all_exercises(8) {
        let text = exercise(&query).unwrap();
        let system: System = text.parse().unwrap();
        let trace = system.trace(&Options::new(), None).unwrap();
        let count = |outcome| {
            trace
                .milestones()
                .iter()
                .filter(|it| it.1.outcome == outcome)
                .count()
        };
        let expected = (
            usize::from(query.goal == Goal::Split),
            usize::from(query.goal == Goal::Restart),
        );
        assert_eq!(system.size(), query.size);
        assert_eq!(
            (count(Outcome::Split), count(Outcome::Restart)),
            expected,
            "{query:?}: {text}"
        );
        assert!(trace.steps().len() >= query.size, "{query:?}: {text}");
        assert!(
            trace.steps().iter().all(|step| step.degree <= 3),
            "{query:?}: {text}"
        );
    }
}

/// Links name an exercise by its seed. If this fails, links that people hold would change.
#[test]
fn a_seed_always_gives_the_same_exercise() {
    let line = |query: ExerciseQuery| {
        format!(
            "{:?} {} {} {}\n",
            query.goal,
            query.size,
            query.seed,
            exercise(&query).unwrap()
        )
    };
    assert_eq!(
        all_exercises(2).map(line).collect::<String>(),
        include_str!("exercises.txt")
    );
}

#[test]
fn an_impossible_size_is_refused() {
    for (goal, size) in [(Goal::Split, 2), (Goal::Generic, 0), (Goal::Restart, 6)] {
        let refusal = exercise(&ExerciseQuery {
            goal,
            size,
            seed: 1,
        })
        .unwrap_err();
        assert!(refusal.to_string().contains("to 5 unknowns"), "{refusal}");
    }
}

#[test]
fn following_the_advice_is_dbz() {
    let awkward = "[[1,0,0,0],[x,0,1,0],[x+1,0,x,0],[0,1,0,2]]".to_owned();
    let mut purposes = Vec::new();
    for text in all_exercises(1)
        .map(|query| exercise(&query).unwrap())
        .chain([awkward])
    {
        let trace = text
            .parse::<System>()
            .unwrap()
            .trace(&Options::new(), None)
            .unwrap();
        let expected: Vec<_> = trace
            .steps()
            .iter()
            .map(|step| moves::spell(&step.pivot))
            .collect();
        let expected: Vec<_> = expected.iter().map(String::as_str).collect();
        for made in 0..=expected.len() {
            match after(&text, &expected[..made]).unwrap().verdict {
                Verdict::Unfinished(advice) => {
                    assert_eq!(advice.pivot.text, expected[made], "{text}")
                }
                Verdict::Finished { par, .. } => {
                    assert_eq!((made, par), (expected.len(), made), "{text}")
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
fn the_finished_form_is_recognised_by_any_route() {
    // DBZ finds the equation of y₁; this route finds that of y₂.
    let view = after(
        "[[x, x+1], [2, -x]]",
        &["swap(1,2)", "scale(2,2)", "add(2,1,-x)"],
    )
    .unwrap();
    assert!(
        matches!(view.verdict, Verdict::Finished { par: 2, solution } if solution.measures.orders == [2])
    );
    // DBZ restarts here, but y₂ − x·y₁ is constant.
    let view = after("[[0, 0], [1, 0]]", &["add(2,1,-x)"]).unwrap();
    assert!(
        matches!(view.verdict, Verdict::Finished { solution, .. } if solution.measures.orders == [1, 1])
    );
}

#[test]
fn each_shape_is_recognised() {
    let restart = "[[0, 1, 0], [x, 0, 0], [1, x, 1/x]]";
    assert_eq!(
        last_shape(restart, &[]),
        Some((Stage::One, Sequel::NextPhase))
    );
    assert_eq!(last_shape(restart, &["scale(1,x)"]), None);
    assert_eq!(
        last_shape(restart, &["add(3,1,-x)"]),
        Some((Stage::Two, Sequel::NextPhase))
    );
    let by_swaps = ["add(3,1,-x)", "swap(1,3)", "swap(2,3)"];
    assert_eq!(
        last_shape(restart, &by_swaps),
        Some((Stage::Three, Sequel::Restart))
    );
    assert_eq!(
        last_shape("[[x, 0, 0], [0, 1, x], [0, 1, 1]]", &[]),
        Some((Stage::Two, Sequel::Split))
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
    let endless = after("[[x, 1], [1, 0]]", &["swap(1,2)"; MOST_MOVES + 1]);
    assert_eq!(endless.unwrap_err().kind(), ErrorKind::TooLarge);
}
