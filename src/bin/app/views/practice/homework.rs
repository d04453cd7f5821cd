//! An initial value problem, solved in four answers that are checked one by one.

use super::assignment::{ANSWER_KEYS, Assignment};
use crate::platform::link::Link;
use crate::platform::workers::{Job, WorkerQueue};
use crate::views::gallery::explore;
use crate::widgets::math::{FormulaLine, Math};
use crate::widgets::plot::LocalPlot;
use crate::widgets::status::{DiagnosticDisplay, Status};
use crate::widgets::wording::with_code;
use leptos::prelude::*;
use std::sync::Arc;
use uncouple::internal::homework::{Asked, HomeworkQuery, HomeworkView, MarkingView, QuestionView};
use uncouple::internal::{Formula, Markup, Problem};

/// What is asked, and an answer of the right form.
fn wording(asked: Asked) -> (&'static str, &'static str) {
    match asked {
        Asked::Equation => ("An equation for x alone", "x'' + 7x' - 8x = 0"),
        Asked::Roots => (
            "The roots of its characteristic polynomial",
            "5, -7  or  5 +- 7i",
        ),
        Asked::First => ("The solution x(t)", "e^(5t) - 3t e^(-t) + cos(7t)"),
        Asked::Second => ("The solution y(t)", "e^(5t) - 3t e^(-t) + cos(7t)"),
    }
}

fn lines(formulas: Vec<Formula>) -> impl IntoView {
    let line = |formula| view! { <FormulaLine formula opener=None /> };
    formulas.into_iter().map(line).collect_view()
}

fn initial_value(name: &str, value: i32) -> Markup {
    let number = Markup::text(value.to_string().replace('-', "−")).between("<mn>", "</mn>");
    let at_zero = "<mo stretchy=\"false\">(</mo><mn>0</mn><mo stretchy=\"false\">)</mo><mo>=</mo>";
    Markup::text(name).between("<mi>", "</mi>") + at_zero + &number
}

#[component]
pub fn Homework(queue: WorkerQueue, assignment: Assignment) -> impl IntoView {
    let link = Link::current();
    let answers = ANSWER_KEYS.map(|key| link.text(key));
    let job = Job::new(queue, move || {
        Some(HomeworkQuery {
            number: assignment.homework.get()?,
            answers: answers.map(|it| it.get().unwrap_or_default()),
        })
    });
    let sheet: Memo<Option<Arc<HomeworkView>>> = Memo::new(move |_| {
        let is_current = Some(job.answered_query()?.number) == assignment.homework.get();
        job.answer().filter(|_| is_current)
    });
    let given = Memo::new(move |_| sheet.get().map(|it| (it.equations.clone(), it.start)));
    let given = move || {
        let (equations, [x, y]) = given.get()?;
        let mathml = initial_value("x", x) + "<mo rspace=\"1em\">,</mo>" + &initial_value("y", y);
        Some(view! { {lines(equations)} <p><Math mathml /></p> })
    };
    let count = Memo::new(move |_| sheet.get().map_or(0, |it| it.questions.len()));
    let question = move |place: usize| {
        let question = Memo::new(move |_| sheet.get()?.questions.get(place).cloned());
        view! { <Question place question given=answers[place] /> }
    };
    let solved = Memo::new(move |_| {
        let sheet = sheet.get()?;
        (sheet.questions.iter().all(QuestionView::is_done)).then(|| sheet.system.clone())
    });
    let result = move || {
        let system = solved.get()?;
        let problem = Problem::from_text(&system);
        Some(view! {
            <section class="practice-result homework-result" aria-label="Result">
                <div class="panel-head">
                    <h3>"Solved"</h3>
                    <button on:click=move |_| explore(link, &system, None)>"See it worked in Explore"</button>
                    <button class="primary" on:click=move |_| assignment.go_to_next()>"Next exercise"</button>
                </div>
                <LocalPlot queue problem />
            </section>
        })
    };
    view! {
        <div class="homework" aria-busy=move || job.is_working().to_string()>
            <section class="homework-problem" aria-label="The problem">
                <p class="practice-goal">"Solve this initial value problem, by way of an equation for " <i>"x"</i> " alone."</p>
                <Status job />
                <div class="homework-given">{given}</div>
            </section>
            <ol class="homework-questions">
                <For each=move || 0..count.get() key=|place| *place children=question />
            </ol>
            {result}
        </div>
    }
}

#[component]
fn Question(
    place: usize,
    question: Memo<Option<QuestionView>>,
    given: Memo<Option<String>>,
) -> impl IntoView {
    let link = Link::current();
    let (title, example) = wording(Asked::ALL[place]);
    // An answer enters the link when it is checked.
    let (draft, hints_shown) = (RwSignal::new(String::new()), RwSignal::new(0));
    Effect::new(move || draft.set(given.get().unwrap_or_default()));
    let give =
        move |text: String| link.edit(ANSWER_KEYS[place], Some(text).filter(|it| !it.is_empty()));
    let submit = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        give(draft.get());
    };
    let is_done = Memo::new(move |_| question.read().as_ref().is_some_and(QuestionView::is_done));
    let has_hints_left = move || {
        question
            .get()
            .is_some_and(|it| hints_shown.get() < it.hints.len())
    };
    let help = move |_| match question.get() {
        Some(question) if !has_hints_left() => give(question.answer),
        _ => *hints_shown.write() += 1,
    };
    let help_label = move || match hints_shown.get() {
        0 => "Hint",
        _ if has_hints_left() => "Another hint",
        _ => "Show the answer",
    };
    let hints = move || {
        let hints = question.get().filter(|_| !is_done.get())?.hints;
        let hint = |hint: &String| view! { <p class="homework-hint">{with_code(hint)}</p> };
        Some(
            hints
                .iter()
                .take(hints_shown.get())
                .map(hint)
                .collect_view(),
        )
    };
    let marking = Memo::new(move |_| question.get()?.marking);
    let verdict = move || {
        let is_edited = given.get().is_none_or(|it| it != *draft.read());
        Some(match marking.get().filter(|_| !is_edited)? {
            Err(diagnostic) => view! { <DiagnosticDisplay diagnostic=*diagnostic /> }.into_any(),
            Ok(MarkingView { flaw: None, .. }) => {
                view! { <strong class="homework-right">"✓ Right."</strong> }.into_any()
            }
            Ok(MarkingView {
                understood,
                flaw: Some(flaw),
            }) => view! {
                <p><strong class="homework-wrong">"Not yet."</strong> " " {with_code(&flaw)}</p>
                <div class="equation-aside">
                    <span class="aside">"Read as"</span>
                    <div>{lines(understood)}</div>
                </div>
            }
            .into_any(),
        })
    };
    view! {
        <li>
            <form on:submit=submit>
                <label>
                    <span>{title}</span>
                    <input
                        class="code"
                        autocomplete="off"
                        autocapitalize="off"
                        spellcheck="false"
                        placeholder=format!("such as {example}")
                        prop:value=draft
                        on:input=move |event| draft.set(event_target_value(&event))
                    />
                </label>
                <button class:primary=move || !is_done.get()>"Check"</button>
                <button type="button" hidden=is_done on:click=help>{help_label}</button>
            </form>
            <div class="homework-verdict" aria-live="polite">{verdict} {hints}</div>
        </li>
    }
}
