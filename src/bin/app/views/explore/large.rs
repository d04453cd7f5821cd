//! A large system gets its cascade at once, and its slow methods wait to be asked.

use super::editor::DEFAULT_PRIME;
use super::input::SystemInput;
use crate::platform::keyword::Keyword;
use crate::platform::link::Link;
use crate::platform::workers::Job;
use crate::widgets::wording::list;
use leptos::prelude::*;
use std::sync::Arc;
use uncouple::internal::{ReadQuery, ReadingView};

/// Whether a large system is stepped through. The link has it from when the system has been read.
pub const STEPS_KEY: &str = "steps";

/// The keys that ask for a slow method, or for a view of one.
const SLOW_KEYS: [&str; 12] = [
    "method",
    "step",
    "show",
    "part",
    "chart",
    "slide",
    "beside",
    "unknown",
    "u",
    "compare",
    "solve",
    "construction",
];

/// In bytes. A shorter text is seldom large, so its methods start while it is still being read.
const LONGEST_PRESUMED_SMALL: usize = 2000;

#[derive(Clone, Copy)]
pub struct Largeness {
    /// Set until it is known what the system in hand may run. Only the cascade runs meanwhile.
    pub is_undecided: Memo<bool>,
    /// It stays set when values or a modulus make the system small, so that they start nothing.
    pub is_large: Memo<bool>,
    pub is_stepped: Memo<bool>,
}

impl Largeness {
    pub fn new(input: SystemInput, reading: Job<ReadQuery>) -> Self {
        let link = input.link;
        let steps = link.parsed(
            STEPS_KEY,
            |it| bool::from_keyword(it).map(Some),
            |it: &Option<bool>| it.unwrap_or_default().keyword().into(),
        );
        let verdict = Memo::new(move |_| Some(reading.answer()?.is_large));
        Effect::new(move |before: Option<Option<Arc<ReadQuery>>>| {
            let (query, before) = (reading.answered_query()?, before.flatten());
            let is_retyped = before.is_some_and(|it| it.problem.system != query.problem.system);
            match (reading.answer()?.is_large, steps.get()) {
                (true, None) => steps.set(Some(untrack(|| settle_keys(link)))),
                (false, Some(_)) if is_retyped => steps.set(None),
                _ => {}
            }
            Some(query)
        });
        let is_undecided = Memo::new(move |_| match verdict.get() {
            Some(is_large) => is_large && steps.get().is_none(),
            None => input.text.read().len() > LONGEST_PRESUMED_SMALL && reading.error().is_none(),
        });
        let is_large = Memo::new(move |_| steps.get().is_some());
        Self {
            is_undecided,
            is_large,
            is_stepped: Memo::new(move |_| {
                !is_undecided.get() && (!is_large.get() || steps.get() == Some(true))
            }),
        }
    }
}

/// Whether a system that has just turned out large opens whole, as it does from a link that asks for
/// slow work. After an edit, such keys were meant for another system.
fn settle_keys(link: Link) -> bool {
    if link.is_edited() {
        SLOW_KEYS.into_iter().for_each(|key| link.set(key, None));
    }
    let beside = link.get("beside").unwrap_or("cvm".into());
    let is_whole = beside != "cascade" && SLOW_KEYS.into_iter().any(|key| link.get(key).is_some());
    if is_whole {
        link.set("beside", Some(beside));
    }
    is_whole
}

#[component]
pub fn SlowMethods(
    input: SystemInput,
    reading: Job<ReadQuery>,
    largeness: Largeness,
) -> impl IntoView {
    let (link, is_stepped) = (input.link, largeness.is_stepped);
    let ask = move |key, value: &'static str| move |_| link.set(key, Some(value.into()));
    let switch = move |_| link.set(STEPS_KEY, Some((!is_stepped.get()).keyword().into()));
    let why = move || {
        let reading = reading.answer()?;
        if !reading.is_large {
            return Some("They wait to be asked, but should be much quicker with the system as it now stands.".into());
        }
        Some(format!(
            "DBZ, CVM and the hybrid may merge these {} blocks into one equation, of order up to {}. That can take \
             minutes and fill megabytes, so they wait to be asked, as do the comparison and the solution.",
            reading.blocks.len(),
            reading.size
        ))
    };
    let has_modulus = move || input.problem.read().modulus.is_some();
    view! {
        <section class="slow-methods" aria-labelledby="slow-title">
            <h2 id="slow-title">"The slow methods"</h2>
            <p>{why}</p>
            {move || reading.answer().filter(|it| it.is_large).map(|it| view! { <p>{remedies(&it, has_modulus())}</p> })}
            <div class="row">
                <button on:click=switch>{move || if is_stepped.get() { "Hide the steps" } else { "Show the steps" }}</button>
                <button on:click=ask("beside", "cvm")>"Run CVM"</button>
                <button on:click=ask("beside", "hybrid")>"Run the hybrid"</button>
                <button class="plain" hidden=has_modulus on:click=move |_| link.edit("p", Some(DEFAULT_PRIME.into()))>
                    "Work modulo a prime"
                </button>
            </div>
        </section>
    }
}

fn remedies(reading: &ReadingView, has_modulus: bool) -> String {
    let is_symbolic = |name: &&str| {
        let mut symbols = reading.symbols.iter();
        !symbols.any(|it| it.name.text == *name && it.value.is_some())
    };
    let names = reading.parameters.iter().map(|it| it.text.as_str());
    let values = match &Vec::from_iter(names.filter(is_symbolic))[..] {
        [] => String::new(),
        [name] => format!("give a value to {name}, "),
        names => format!("give values to {}, ", list(names)),
    };
    let modulus = if has_modulus {
        ""
    } else {
        "work modulo a prime, "
    };
    let or = if values.is_empty() && has_modulus {
        ""
    } else {
        "or "
    };
    format!(
        "To make them quicker, {values}{modulus}{or}ask for the equation of one unknown in an early block."
    )
}
