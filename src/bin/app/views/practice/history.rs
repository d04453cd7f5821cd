//! The moves made so far, as the link holds them, with undo and redo.

use crate::platform::binding::Binding;
use crate::platform::link::Link;
use crate::platform::workers::Job;
use crate::widgets::math::{EntryOpener, FormulaLine};
use leptos::prelude::*;
use uncouple::internal::practice::{PracticeQuery, SEPARATOR};

#[derive(Clone, Copy)]
pub struct Moves {
    /// Those that were undone too, until a new move takes their place.
    all: Memo<Vec<String>>,
    undone: Binding<usize>,
    link: Link,
}

impl Moves {
    pub fn new() -> Self {
        let link = Link::current();
        let text = link.text("moves");
        let all = Memo::new(move |_| {
            let text = text.get().unwrap_or_default();
            text.split_terminator(SEPARATOR).map(String::from).collect()
        });
        Self {
            all,
            undone: link.number("undone"),
            link,
        }
    }

    pub fn made(self) -> Vec<String> {
        self.all.read()[..self.count()].to_vec()
    }

    pub fn make(self, text: &str) {
        let mut moves = untrack(|| self.made());
        moves.push(text.into());
        self.link
            .edit("moves", Some(moves.join(&SEPARATOR.to_string())));
        self.undone.set(0);
    }

    fn count(self) -> usize {
        self.all.read().len().saturating_sub(self.undone.get())
    }

    fn go_to(self, count: usize) {
        self.undone
            .set(self.all.read_untracked().len().saturating_sub(count));
    }
}

#[component]
pub fn MoveHistory(attempt: Job<PracticeQuery>, moves: Moves) -> impl IntoView {
    let item =
        move |formula| view! { <li><FormulaLine formula opener=EntryOpener::of(attempt) /></li> };
    let list = move || {
        let history = attempt.answer()?.history.clone();
        Some(match history.is_empty() {
            true => view! { <p class="aside">"None yet. The link keeps them, so you can share your solution."</p> }.into_any(),
            false => view! { <ol>{history.into_iter().map(item).collect_view()}</ol> }.into_any(),
        })
    };
    // Not `disabled`, which would drop the focus from the button that was just pressed.
    let is_at_start = move || (moves.count() == 0).to_string();
    let is_at_end = move || (moves.count() == moves.all.read().len()).to_string();
    view! {
        <section class="practice-history" aria-label="Your moves">
            <div class="panel-head">
                <h3>"Your moves"</h3>
                <button aria-disabled=is_at_start on:click=move |_| moves.go_to(moves.count().saturating_sub(1))>"Undo"</button>
                <button aria-disabled=is_at_end on:click=move |_| moves.go_to(moves.count() + 1)>"Redo"</button>
                <button aria-disabled=is_at_start on:click=move |_| moves.go_to(0)>"Start over"</button>
            </div>
            {list}
        </section>
    }
}
