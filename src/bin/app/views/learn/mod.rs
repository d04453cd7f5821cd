//! The Learn view: a short course whose lessons ask for a prediction, and then step to the answer.

mod contents;
mod course;
mod progress;
mod scene;
mod stage;

use crate::platform::link::Link;
use crate::platform::notices::{Notice, Notices};
use crate::widgets::controls::Expert;
use contents::Contents;
use course::LESSONS;
use leptos::prelude::*;
use progress::Progress;
use scene::{Opening, Question};
use stage::{LessonExhibits, LessonStepper, Stage};

#[component]
pub fn Learn() -> impl IntoView {
    let id = Link::current().text("lesson");
    let notices = Notices::current();
    let number = Memo::new(move |_| {
        let id = id.get()?;
        LESSONS.iter().position(|lesson| lesson.id == id)
    });
    Effect::new(move || {
        if id.read().is_some() && number.read().is_none() {
            notices.show(Notice::new(
                "The link names a lesson that this course does not have.",
            ));
        }
    });
    // Moving within the course removes the pressed button, so the new heading takes the focus.
    let should_focus = StoredValue::new(false);
    move || match number.get() {
        Some(number) => {
            view! { <LessonView progress=Progress::new(number, should_focus) /> }.into_any()
        }
        None => view! { <Contents should_focus /> }.into_any(),
    }
}

#[component]
fn LessonView(progress: Progress) -> impl IntoView {
    let (lesson, stage) = (progress.lesson(), Stage::new(progress));
    provide_context(Expert(Signal::stored(false)));
    let is_short = move || {
        let settings = &progress.scene().stage;
        let adds_nothing =
            settings.chart.is_none() && settings.results.is_empty() && !settings.plot;
        progress.picked().is_none() || adds_nothing
    };
    let marker = move |(index, scene): (usize, &'static course::Scene)| {
        view! {
            <li>
                <button
                    aria-label=format!("Part {}: {}", index + 1, scene.title)
                    title=scene.title.as_str()
                    aria-current=move || (progress.scene_index() == index).then_some("step")
                    on:click=move |_| progress.go_to_scene(index)
                >
                    {index + 1}
                </button>
            </li>
        }
    };
    view! {
        <div class="lesson">
            <header class="lesson-head">
                <h2><span>{format!("Lesson {}", progress.number + 1)}</span> " " {lesson.title.as_str()}</h2>
                <nav aria-label="Parts of the lesson">
                    <ol>{lesson.scenes.iter().enumerate().map(marker).collect_view()}</ol>
                    <button on:click=move |_| progress.go_to_lesson(None)>"All lessons"</button>
                </nav>
            </header>
            {move || view! { <Opening progress scene=progress.scene() /> }}
            <div class="lesson-side" class:lesson-side-short=is_short>
                <LessonStepper stage />
                <LessonExhibits stage />
            </div>
            {move || view! { <Question progress scene=progress.scene() /> }}
        </div>
    }
}
