//! Where M is not zero, block by block. It is a list from which one block can be chosen.

use crate::platform::binding::Binding;
use crate::platform::browser::closest;
use crate::widgets::math::{escaped, math};
use crate::widgets::wording::list;
use leptos::ev;
use leptos::html::Div;
use leptos::prelude::*;
use uncouple::internal::BlockView;

/// The rows of a larger matrix are too low for names.
const MOST_NAMED_ROWS: usize = 12;
/// The numbers of blocks that fit one above the other.
const MOST_NUMBERS: usize = 42;

/// What a block is to the chosen one, directly or through others.
#[derive(Clone, Copy, PartialEq)]
pub enum Relation {
    Chosen,
    Needed,
    Driven,
    Unrelated,
}

impl Relation {
    pub fn word(self) -> &'static str {
        match self {
            Self::Chosen => "chosen",
            Self::Needed => "needed",
            Self::Driven => "driven",
            Self::Unrelated => "unrelated",
        }
    }

    /// One for each block, or none if `number` is 0.
    pub fn all(blocks: &[BlockView], number: usize) -> Vec<Self> {
        let Some(chosen) = number.checked_sub(1) else {
            return Vec::new();
        };
        let mut all = vec![Self::Unrelated; blocks.len()];
        all[chosen] = Self::Chosen;
        // Drivers come first, so one pass each way will do.
        for (place, block) in blocks.iter().enumerate().skip(chosen + 1) {
            if block.drivers.iter().any(|&it| all[it] != Self::Unrelated) {
                all[place] = Self::Driven;
            }
        }
        for (place, block) in blocks[..=chosen].iter().enumerate().rev() {
            if all[place] != Self::Unrelated {
                block.drivers.iter().for_each(|&it| all[it] = Self::Needed);
            }
        }
        all
    }
}

/// `chosen` is the number of one of the blocks, or 0.
#[component]
pub fn Pattern(
    blocks: Memo<Vec<BlockView>>,
    relations: Memo<Vec<Relation>>,
    chosen: Binding<usize>,
) -> impl IntoView {
    let element = NodeRef::<Div>::new();
    // The options stay as they are while the choice moves, so a screen reader keeps its place.
    Effect::new(move |drawn: Option<Option<Vec<BlockView>>>| {
        let (element, blocks, relations) = (element.get()?, blocks.get(), relations.read());
        if drawn.flatten().as_ref() != Some(&blocks) {
            element.set_inner_html(&options(&blocks));
        }
        let mut option = element.first_element_child();
        for place in 0..blocks.len() {
            let (current, relation) = (option?, relations.get(place));
            let is_chosen = relation == Some(&Relation::Chosen);
            current
                .set_attribute("aria-selected", &is_chosen.to_string())
                .ok()?;
            current
                .set_attribute("data-relation", relation.map_or("", |it| it.word()))
                .ok()?;
            option = current.next_element_sibling();
        }
        Some(blocks)
    });
    let style = move || {
        let (blocks, number) = (blocks.read(), chosen.get());
        let [size, start, end] =
            [blocks.len(), number.saturating_sub(1), number].map(|it| height(&blocks[..it]));
        format!("--size:{size};--start:{start};--end:{end}")
    };
    let click = move |event: ev::MouseEvent| {
        let number = || {
            closest(&event, "[data-number]")?
                .get_attribute("data-number")?
                .parse()
                .ok()
        };
        if let Some(number) = number() {
            chosen.set(number);
        }
    };
    let keys = move |event: ev::KeyboardEvent| {
        let last = blocks.read().len();
        chosen.set(match event.key().as_str() {
            _ if event.alt_key() || event.ctrl_key() || event.meta_key() => return,
            "ArrowDown" | "ArrowRight" => (chosen.get() + 1).min(last),
            "ArrowUp" | "ArrowLeft" => chosen.get().saturating_sub(1).max(1),
            "Enter" | " " => chosen.get().max(1),
            "Home" => 1,
            "End" => last,
            _ => return,
        });
        event.prevent_default();
    };
    view! {
        <div
            class="pattern"
            class:pattern-named=move || height(&blocks.read()) <= MOST_NAMED_ROWS
            role="listbox"
            tabindex="0"
            aria-label="Blocks of M"
            aria-activedescendant=move || (chosen.get() > 0).then(|| format!("block-{}", chosen.get()))
            style=style
            node_ref=element
            on:click=click
            on:keydown=keys
        ></div>
    }
}

fn height(blocks: &[BlockView]) -> usize {
    blocks.iter().map(|it| it.rows.len()).sum()
}

fn options(blocks: &[BlockView]) -> String {
    let size = height(blocks);
    let (mut html, mut start, mut first_free_row) = (String::new(), 0, 0);
    for (number, block) in (1..).zip(blocks) {
        let (order, mut label) = (block.rows.len(), String::new());
        if start >= first_free_row {
            first_free_row = start + size.div_ceil(MOST_NUMBERS);
            label = format!("<b>{number}</b>");
        }
        if size <= MOST_NAMED_ROWS {
            let names = Vec::from_iter(block.unknowns.iter().map(|it| math(&it.mathml)));
            label += &format!("<span>{}</span>", names.join(", "));
        }
        let (mut own, mut driving) = (String::new(), String::new());
        for (row, columns) in block.rows.iter().enumerate() {
            for &column in columns {
                let dots = if column < start {
                    &mut driving
                } else {
                    &mut own
                };
                *dots += &format!("M{column}.5 {row}.5h0");
            }
        }
        let (end, name) = (start + order, escaped(&description(number, block)));
        html += &format!(
            r#"<div role="option" id="block-{number}" data-number="{number}" aria-label="{name}" title="{name}" style="--rows:{order}"><svg viewBox="0 0 {end} {order}" style="--columns:{end}"><rect x="{start}" width="{order}" height="{order}"/><path d="{driving}"/><path d="{own}"/></svg>{label}</div>"#
        );
        start = end;
    }
    html
}

pub fn description(number: usize, block: &BlockView) -> String {
    let names = list(&Vec::from_iter(block.unknowns.iter().map(|it| &it.text)));
    match &Vec::from_iter(block.drivers.iter().map(|place| place + 1))[..] {
        [] => format!("Block {number}: {names}"),
        [driver] => format!("Block {number}: {names}, driven by block {driver}"),
        drivers => format!(
            "Block {number}: {names}, driven by blocks {}",
            list(drivers)
        ),
    }
}
