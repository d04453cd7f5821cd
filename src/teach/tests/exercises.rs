use super::*;
use crate::base::choices::OperatorKind;
use crate::protocol::practice::{ExerciseQuery, Goal};
use crate::teach::exercise;

pub const OPERATORS: [OperatorKind; 3] = [
    OperatorKind::Derivative,
    OperatorKind::Shift,
    OperatorKind::QShift,
];
const GOALS: [Goal; 4] = [Goal::Generic, Goal::Split, Goal::Restart, Goal::ShapeThree];

pub fn all_exercises(operator: OperatorKind, seeds: u32) -> impl Iterator<Item = ExerciseQuery> {
    let kinds = GOALS
        .into_iter()
        .flat_map(|goal| goal.sizes().map(move |size| (goal, size)));
    kinds.flat_map(move |(goal, size)| {
        (1..=seeds).map(move |seed| ExerciseQuery {
            operator,
            goal,
            size,
            seed,
        })
    })
}

pub fn problem(query: &ExerciseQuery) -> Problem {
    Problem {
        operator: Some(query.operator),
        ..Problem::from_text(exercise(query).unwrap())
    }
}

#[test]
fn exercises_have_their_outcome_and_stay_small() {
    let seeds = OPERATORS.into_iter().zip([8, 3, 3]);
    for query in seeds.flat_map(|(operator, seeds)| all_exercises(operator, seeds)) {
        let problem = problem(&query);
        let (text, reading) = (&problem.system, read_problem(&problem));
        let trace = reading.trace(Method::Dbz);
        let count = |outcome| {
            trace
                .milestones()
                .iter()
                .filter(|it| it.1.outcome == outcome)
                .count()
        };
        let expected = (
            usize::from(query.goal == Goal::Split),
            usize::from(query.goal.restarts()),
        );
        assert_eq!(reading.system.size(), query.size);
        assert_eq!(
            (count(Outcome::Split), count(Outcome::Restart)),
            expected,
            "{query:?}: {text:?}"
        );
        assert!(trace.steps().len() >= query.size, "{query:?}: {text:?}");
        assert!(
            trace.steps().iter().all(|step| step.degree <= 3),
            "{query:?}: {text:?}"
        );
    }
}

/// Links name an exercise by its seed. If this fails, links that people hold would change.
#[test]
fn a_seed_always_gives_the_same_exercise() {
    let line = |query: ExerciseQuery| {
        format!(
            "{} {:?} {} {} {}\n",
            query.operator.key(),
            query.goal,
            query.size,
            query.seed,
            exercise(&query).unwrap()
        )
    };
    let all = OPERATORS
        .into_iter()
        .flat_map(|operator| all_exercises(operator, 2));
    assert_eq!(
        all.map(line).collect::<String>(),
        include_str!("exercises.txt")
    );
}

#[test]
fn an_impossible_size_is_refused() {
    for (goal, size) in [(Goal::Split, 2), (Goal::Generic, 0), (Goal::Restart, 6)] {
        let refusal = exercise(&ExerciseQuery {
            operator: OperatorKind::Derivative,
            goal,
            size,
            seed: 1,
        })
        .unwrap_err();
        assert!(refusal.to_string().contains("to 5 unknowns"), "{refusal}");
    }
}
