//! The text of a scene: the lead-in, the prediction, and after it the reveal.

use super::course::{Choice, LESSONS, Scene};
use super::progress::{Progress, focus_on_arrival};
use crate::platform::link::Link;
use crate::views::practice::OPERATOR_KEY;
use leptos::prelude::*;

#[component]
pub fn Opening(progress: Progress, scene: &'static Scene) -> impl IntoView {
    let heading = NodeRef::new();
    focus_on_arrival(heading, progress.should_focus);
    view! {
        <div class="lesson-text lesson-opening">
            <div tabindex="-1" node_ref=heading>
                <h3>{scene.title.as_str()}</h3>
            </div>
            <div inner_html=scene.opening.as_str()></div>
        </div>
    }
}

#[component]
pub fn Question(progress: Progress, scene: &'static Scene) -> impl IntoView {
    let choice = move |(index, choice): (usize, &'static Choice)| {
        let is_picked = move || progress.picked().is_some_and(|it| std::ptr::eq(it, choice));
        let mark = move || match progress.picked().map(|_| choice.right) {
            Some(true) => Some("right"),
            Some(false) if is_picked() => Some("wrong"),
            _ => None,
        };
        view! {
            <button
                data-mark=mark
                aria-pressed=move || is_picked().to_string()
                on:click=move |_| progress.pick(index)
            >
                <span inner_html=choice.label.as_str()></span>
                <span class="lesson-mark">{mark}</span>
            </button>
        }
    };
    let verdict = move || {
        let picked = progress.picked()?;
        Some(view! {
            <strong>{if picked.right { "Right. " } else { "Not quite. " }}</strong>
            <div inner_html=picked.feedback.as_str()></div>
        })
    };
    view! {
        <div class="lesson-text lesson-question">
            <div class="lesson-predict" role="group" aria-labelledby="question">
                <h4>"Predict"</h4>
                <div id="question" inner_html=scene.question.as_str()></div>
                <div class="lesson-choices">{scene.choices.iter().enumerate().map(choice).collect_view()}</div>
                <div class="lesson-verdict" role="status">{verdict}</div>
            </div>
            <Show when=move || progress.picked().is_some()>
                <div class="lesson-reveal" inner_html=scene.reveal.as_str()></div>
                <NextSteps progress />
            </Show>
        </div>
    }
}

#[component]
fn NextSteps(progress: Progress) -> impl IntoView {
    let next = untrack(|| progress.scene_index()) + 1;
    if next < progress.lesson().scenes.len() {
        return view! {
            <p class="lesson-next">
                <button class="primary" on:click=move |_| progress.go_to_scene(next)>"Continue"</button>
            </p>
        }
        .into_any();
    }
    let link = Link::current();
    let following = LESSONS.get(progress.number + 1).map(|lesson| {
        view! {
            <button class="primary" on:click=move |_| progress.go_to_lesson(Some(lesson))>
                {format!("Next: {}", lesson.title)}
            </button>
        }
    });
    // A lesson that ends in a solution leads to exercises of that kind.
    let stage = &untrack(|| progress.scene()).stage;
    let (invitation, mut keys) = match (stage.plot, stage.practice.as_deref()) {
        (true, _) => ("Solve one yourself", vec![("goal", Some("homework"))]),
        (false, None) => ("Make the moves yourself", Vec::new()),
        // Moves that were made on another exercise would mean nothing on this one.
        (false, operator) => (
            "Make the moves yourself",
            vec![
                (OPERATOR_KEY, operator),
                ("goal", None),
                ("moves", None),
                ("undone", None),
            ],
        ),
    };
    keys.push(("view", Some("practice")));
    let practise = move |_| link.go(&keys);
    let news = match following {
        Some(_) => format!("You have finished lesson {}.", progress.number + 1),
        None => "You have finished the course.".into(),
    };
    view! {
        <p class="lesson-next">
            <strong>{news}</strong>
            {following}
            <button on:click=practise>{invitation}</button>
        </p>
    }
    .into_any()
}
