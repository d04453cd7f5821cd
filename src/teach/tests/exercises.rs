use super::*;
use crate::protocol::practice::{ExerciseQuery, Goal};
use crate::teach::exercise;

const GOALS: [Goal; 4] = [Goal::Generic, Goal::Split, Goal::Restart, Goal::ShapeThree];

pub fn all_exercises(seeds: u32) -> impl Iterator<Item = ExerciseQuery> {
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
        let reading = read_problem(&Problem::from_text(&text));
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
