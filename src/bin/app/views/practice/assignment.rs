//! The system to practise on: an exercise from a seed, or the one in the Explore view.

use crate::platform::binding::Binding;
use crate::platform::keyword::Keyword;
use crate::platform::link::Link;
use crate::platform::workers::{Job, WorkerQueue};
use crate::views::explore::SystemInput;
use crate::widgets::controls::Select;
use leptos::prelude::*;
use std::num::NonZeroU32;
use uncouple::OperatorKind;
use uncouple::internal::homework::HomeworkNumber;
use uncouple::internal::practice::{ExerciseQuery, Goal};
use uncouple::internal::{Problem, Source};

const DEFAULT_SIZE: usize = 3;
/// Apart from `operator`, which belongs to the system in Explore.
pub const OPERATOR_KEY: &str = "exercise.operator";
/// For the answers to an initial value problem, in the order of the questions.
pub const ANSWER_KEYS: [&str; 4] = ["answer.equation", "answer.roots", "answer.x", "answer.y"];

#[derive(Clone, Copy, PartialEq)]
enum ExerciseKind {
    Generated(Goal),
    Homework { is_forced: bool },
    Own,
}

impl Default for ExerciseKind {
    fn default() -> Self {
        Self::Generated(Goal::default())
    }
}

impl Keyword for ExerciseKind {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Generated(Goal::Generic), "generic", "Phase I alone"),
        (Self::Generated(Goal::Split), "split", "With a split"),
        (
            Self::Generated(Goal::ShapeThree),
            "shape-three",
            "With a restart",
        ),
        (
            Self::Generated(Goal::Restart),
            "restart",
            "With a restart, first set",
        ),
        (
            Self::Homework { is_forced: false },
            "homework",
            "Solve with initial values",
        ),
        (
            Self::Homework { is_forced: true },
            "forced",
            "Solve, with a forcing term",
        ),
        (Self::Own, "own", "The system in Explore"),
    ];
}

#[derive(Clone, Copy)]
pub struct Assignment {
    /// Absent while an exercise is being made.
    pub problem: Memo<Option<Problem>>,
    pub exercise: Job<ExerciseQuery>,
    /// Present if the exercise is to solve a system, and not to uncouple it.
    pub homework: Memo<Option<HomeworkNumber>>,
    query: Memo<Option<ExerciseQuery>>,
    seed: Memo<u32>,
    kind: Binding<ExerciseKind>,
    link: Link,
}

impl Assignment {
    pub fn new(queue: WorkerQueue) -> Self {
        let link = Link::current();
        let kind = link.choice::<ExerciseKind>("goal");
        let (size, seed) = (link.number("unknowns"), link.number("exercise"));
        let seed = Memo::new(move |_| seed.get().max(1) as u32);
        let operator = link.choice::<OperatorKind>(OPERATOR_KEY);
        let homework = Memo::new(move |_| match kind.get() {
            ExerciseKind::Homework { is_forced } => Some(HomeworkNumber {
                is_forced,
                seed: seed.get(),
            }),
            _ => None,
        });
        let query = Memo::new(move |_| {
            let ExerciseKind::Generated(goal) = kind.get() else {
                return None;
            };
            let size = if size.get() == 0 {
                DEFAULT_SIZE
            } else {
                size.get()
            };
            let (operator, seed) = (operator.get(), seed.get());
            Some(ExerciseQuery {
                operator,
                goal,
                size,
                seed,
            })
        });
        let exercise = Job::new(queue, move || query.get());
        // Only on demand, since reading Explore's system also writes it into the link.
        let own = Memo::new(move |_| {
            (kind.get() == ExerciseKind::Own).then(|| SystemInput::new(link).problem)
        });
        let problem = Memo::new(move |_| match query.get() {
            None => Some(own.get()?.get()),
            Some(query) => {
                let text = exercise
                    .answer()
                    .filter(|_| exercise.answered_query().as_deref() == Some(&query))?;
                Some(Problem {
                    system: Source::Text(String::clone(&text)),
                    operator: Some(query.operator),
                    ..Problem::default()
                })
            }
        });
        Self {
            problem,
            exercise,
            homework,
            query,
            seed,
            kind,
            link,
        }
    }

    pub fn is_generated(self) -> bool {
        self.kind.get() != ExerciseKind::Own
    }

    /// Whether the exercise counts as finished only by way of Shape III.
    pub fn asks_for_restart(self) -> bool {
        self.query.get().is_some_and(|query| query.goal.restarts())
    }

    pub fn go_to_next(self) {
        let seed = self.seed.get_untracked();
        self.change(&[("exercise", &seed.wrapping_add(1).to_string())]);
    }

    /// The moves and answers belong to the exercise that is left, and Back returns to both.
    fn change(self, keys: &[(&str, &str)]) {
        let keys = keys.iter().map(|&(key, value)| (key, Some(value)));
        let work = ["moves", "undone"].into_iter().chain(ANSWER_KEYS);
        self.link
            .go(&Vec::from_iter(keys.chain(work.map(|key| (key, None)))));
    }

    fn choose_kind(self, kind: ExerciseKind) {
        let mut size = self
            .query
            .get_untracked()
            .map_or(DEFAULT_SIZE, |query| query.size);
        if let ExerciseKind::Generated(goal) = kind {
            size = size.clamp(*goal.sizes().start(), *goal.sizes().end());
        }
        self.change(&[("goal", kind.keyword()), ("unknowns", &size.to_string())]);
    }
}

#[component]
pub fn AssignmentForm(assignment: Assignment) -> impl IntoView {
    let query = assignment.query;
    let kind = Binding::new(Signal::derive(move || assignment.kind.get()), move |kind| {
        assignment.choose_kind(kind)
    });
    let operator = Signal::derive(move || query.get().map(|it| it.operator).unwrap_or_default());
    let operator = Binding::new(operator, move |operator: OperatorKind| {
        assignment.change(&[(OPERATOR_KEY, operator.keyword())]);
    });
    let goal = Memo::new(move |_| query.get().map(|query| query.goal));
    // The first set of restarts is there for the links that name it.
    let unlisted = Memo::new(move |_| {
        (goal.get() != Some(Goal::Restart)).then_some(ExerciseKind::Generated(Goal::Restart))
    });
    let size_option = move |size: usize| {
        let is_chosen = move || query.get().is_some_and(|query| query.size == size);
        view! { <option value=size prop:selected=is_chosen>{size}</option> }
    };
    let choose_seed = move |event| {
        let field: web_sys::HtmlInputElement = event_target(&event);
        match field.value().parse::<NonZeroU32>() {
            Ok(seed) => assignment.change(&[("exercise", &seed.to_string())]),
            Err(_) => drop(field.report_validity()),
        }
    };
    view! {
        <div class="row" role="group" aria-label="The exercise">
            {move || view! { <Select label="Kind" value=kind except=unlisted.get() /> }}
            <Show when=move || goal.get().is_some()>
                <Select label="Operator" value=operator />
                <label class="field">
                    <span>"Unknowns"</span>
                    <select aria-label="Unknowns" on:change=move |event| assignment.change(&[("unknowns", &event_target_value(&event))])>
                        {move || goal.get().map(|goal| goal.sizes().map(size_option).collect_view())}
                    </select>
                </label>
            </Show>
            <Show when=move || assignment.is_generated()>
                <label class="field" title="The same kind, size and number give everyone the same exercise">
                    <span>"Exercise number"</span>
                    <input
                        class="practice-seed"
                        type="number"
                        min="1"
                        max=u32::MAX
                        required
                        prop:value=move || assignment.seed.get().to_string()
                        on:change=choose_seed
                    />
                </label>
                <button on:click=move |_| assignment.go_to_next()>"Another"</button>
            </Show>
        </div>
    }
}
