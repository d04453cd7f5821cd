//! The course's table of contents.

use super::course::{LESSONS, Lesson};
use super::progress::{focus_on_arrival, open_lesson};
use crate::platform::link::Link;
use leptos::prelude::*;

#[component]
pub fn Contents(should_focus: StoredValue<bool>) -> impl IntoView {
    let link = Link::current();
    let item = move |lesson: &'static Lesson| {
        let open = move |_| {
            should_focus.set_value(true);
            open_lesson(link, Some(lesson));
        };
        view! {
            <li>
                <button on:click=open>
                    <strong>{lesson.title.as_str()}</strong>
                    " "
                    <span>{lesson.summary.as_str()}</span>
                </button>
            </li>
        }
    };
    let heading = NodeRef::new();
    focus_on_arrival(heading, should_focus);
    view! {
        <div class="course">
            <div tabindex="-1" node_ref=heading>
                <h2>"A short course in uncoupling"</h2>
            </div>
            <p>
                "You need the product rule and matrix multiplication, and pencil and paper will help. "
                "Each lesson asks what you think will happen, and then lets you watch it happen."
            </p>
            <ol>{LESSONS.iter().map(item).collect_view()}</ol>
        </div>
    }
}
