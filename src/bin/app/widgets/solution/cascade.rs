//! The cascade: the pattern of its blocks, and beside it their equations or those of the chosen one.

use super::Parts;
use super::pattern::{Pattern, Relation, description};
use crate::platform::binding::Binding;
use crate::widgets::controls::{Fold, Icon, IconButton};
use crate::widgets::math::{EntryOpener, math};
use leptos::html::H3;
use leptos::prelude::*;
use std::sync::Arc;
use uncouple::internal::{BlockView, SolutionView};

/// A longer list first shows this many equations.
const MOST_LISTED: usize = 8;
/// More assumptions than this are folded away.
const MOST_ASSUMPTIONS: usize = 3;

#[component]
pub fn CascadeDisplay(
    solution: Signal<Option<Arc<SolutionView>>>,
    /// The blocks to show until there is a solution.
    #[prop(optional)]
    expected: Signal<Option<Vec<BlockView>>>,
    /// The number of a block, or 0 for none.
    chosen: Binding<usize>,
    /// Set for the cascade of one unknown, whose equation is the last.
    #[prop(optional)]
    has_target: Signal<bool>,
    opener: EntryOpener,
    /// As for [`SolutionDisplay`](super::SolutionDisplay).
    #[prop(optional)]
    is_old: Signal<bool>,
) -> impl IntoView {
    let parts = Parts::new(solution, Some(opener));
    let blocks = Memo::new(move |_| match solution.get() {
        Some(solution) => solution.blocks.clone(),
        None => expected.get().unwrap_or_default(),
    });
    let number = Memo::new(move |_| {
        Some(chosen.get())
            .filter(|&it| it <= blocks.read().len())
            .unwrap_or(0)
    });
    let chosen = Binding::new(number, move |number| chosen.set(number));
    let relations = Memo::new(move |_| Relation::all(&blocks.read(), chosen.get()));
    let heading = NodeRef::<H3>::new();
    // The button that was pressed may go, so the heading takes the focus.
    let visit = Callback::new(move |number| {
        chosen.set(number);
        request_animation_frame(move || {
            drop(heading.try_get_untracked().flatten().map(|it| it.focus()))
        });
    });
    let title = move || {
        let blocks = blocks.read();
        match (blocks.get(chosen.get().wrapping_sub(1)), blocks.len()) {
            (Some(block), _) => {
                let names = Vec::from_iter(block.unknowns.iter().map(|it| math(&it.mathml)));
                format!("Block {}: {}", chosen.get(), names.join(", "))
            }
            (None, 1) => "One block".into(),
            (None, count) => format!("{count} blocks, to be solved in order"),
        }
    };
    let is_first = Signal::derive(move || chosen.get() <= 1);
    let is_last = Signal::derive(move || chosen.get() == blocks.read().len());
    let related = move |(words, relation): (&'static str, Relation)| {
        let numbers = (1..).zip(relations.get()).filter(|it| it.1 == relation);
        let button = |(number, _): (usize, Relation)| {
            let name = description(number, &blocks.read()[number - 1]);
            view! { <button aria-label=name.clone() title=name on:click=move |_| visit.run(number)>{number}</button> }
        };
        let buttons = Vec::from_iter(numbers.map(button));
        view! {
            <div class="cascade-related" role="group" aria-label=words data-relation=relation.word()>
                <span class="row-label">{words}</span>
                <span>{buttons.is_empty().then_some("no other block")} {buttons}</span>
            </div>
        }
    };
    let has_other_unknowns = move || {
        let is_wide =
            |(place, block): (usize, &BlockView)| block.rows.len() > 1 && chosen.get() == place + 1;
        solution.read().is_some() && blocks.read().iter().enumerate().any(is_wide)
    };
    let assumed = Memo::new(move |_| Some(solution.get()?.assumptions.len()));
    let assumptions = move || {
        let count = assumed.get()?;
        let lines = move || {
            (0..count)
                .map(|index| parts.assumption(index))
                .collect_view()
        };
        Some(match count <= MOST_ASSUMPTIONS {
            true => lines().into_any(),
            false => view! { <Fold title=format!("Assuming that {count} expressions are not zero")>{lines()}</Fold> }.into_any(),
        })
    };
    view! {
        {move || assumed.get().map(|_| parts.figures(is_old))}
        <div class="cascade">
            <figure hidden=move || blocks.read().is_empty()>
                <Pattern blocks relations chosen />
                <figcaption class="aside">
                    "A dot is an entry of M that is not zero. Under a block are those that it drives. Choose a block for its equation."
                </figcaption>
            </figure>
            <div class="cascade-text">
                <header class="panel-head" hidden=move || blocks.read().is_empty()>
                    <h3 tabindex="-1" node_ref=heading inner_html=title></h3>
                    <button class="plain" hidden=move || chosen.get() == 0 on:click=move |_| visit.run(0)>"All blocks"</button>
                    <span class="cascade-turn">
                        <IconButton icon=Icon::Previous label="Previous block" disabled=is_first on_press=move || chosen.set(chosen.get() - 1) />
                        <IconButton icon=Icon::Next label="Next block" disabled=is_last on_press=move || chosen.set(chosen.get() + 1) />
                    </span>
                </header>
                {move || (chosen.get() > 0).then(|| [("Needs", Relation::Needed), ("Drives", Relation::Driven)].map(related))}
                <Equations parts number has_target visit />
                <p class="aside" hidden=move || !has_other_unknowns()>"A block’s other unknowns follow by the way back."</p>
                {assumptions}
                {parts.notes()}
            </div>
        </div>
    }
}

/// Laying out every equation of a long cascade would hold the page up.
#[component]
fn Equations(
    parts: Parts,
    number: Memo<usize>,
    has_target: Signal<bool>,
    visit: Callback<usize>,
) -> impl IntoView {
    let is_whole = RwSignal::new(false);
    let places = Memo::new(move |_| {
        let solution = parts.solution.get();
        Vec::from_iter(
            solution
                .iter()
                .flat_map(|it| &it.equations)
                .map(|it| it.block),
        )
    });
    let line = move |index: usize, block: Option<usize>| {
        let tag = block.map(|place| {
            view! {
                <button class="cascade-tag" aria-label=format!("Block {}", place + 1) on:click=move |_| visit.run(place + 1)>
                    {format!("({})", place + 1)}
                </button>
            }
        });
        view! { <div class="cascade-line">{parts.equation(index)} {tag}</div> }.into_any()
    };
    let gap = move |count: usize| {
        let words = move || match is_whole.get() {
            true => "Show fewer equations".into(),
            false => format!("Show {count} more equations"),
        };
        view! { <button class="plain cascade-gap" on:click=move |_| is_whole.set(!is_whole.get())>{words}</button> }
    };
    move || {
        let places = places.get();
        let count = places.len();
        if let Some(only) = number.get().checked_sub(1) {
            let own = (0..count).filter(|&index| places[index] == Some(only));
            return own
                .map(|index| parts.equation(index))
                .collect_view()
                .into_any();
        }
        let lines = move |range: std::ops::Range<usize>| {
            range.map(|index| line(index, places[index])).collect_view()
        };
        if count <= MOST_LISTED + 1 {
            return lines(0..count).into_any();
        }
        let tail = count - usize::from(has_target.get());
        let head = MOST_LISTED - (count - tail);
        let (first, last) = (lines(0..head), lines(tail..count));
        let between = move || is_whole.get().then(|| lines(head..tail));
        (first, gap(count - MOST_LISTED), between, last).into_any()
    }
}
