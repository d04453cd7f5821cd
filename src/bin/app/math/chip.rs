//! An entry that is too wide to show, summarised by its degrees.

use super::Opener;
use leptos::prelude::*;
use uncouple::internal::web::Entry;

/// The width of a chip, in ems.
pub const CHIP_WIDTH: f32 = 3.4;

/// From 0 to 7, a shade for each doubling or so of the degree.
pub fn shade(entry: &Entry) -> usize {
    [1, 3, 6, 12, 25, 60, 200].partition_point(|least| *least <= entry.degree())
}

pub fn describe(entry: &Entry) -> String {
    match entry.degrees {
        _ if entry.zero => "zero".into(),
        (numerator, 0) => format!("degree {numerator}"),
        (numerator, denominator) => format!("degree {numerator} over degree {denominator}"),
    }
}

#[component]
pub fn Chip(
    entry: Entry,
    /// What the entry is, such as "Entry (2, 1) of M".
    name: String,
    opener: Opener,
) -> impl IntoView {
    let (numerator, denominator) = entry.degrees;
    let title = format!("{name}: {}", describe(&entry));
    let action = format!(", open {name}");
    let below = (denominator > 0).then(|| {
        view! {
            <span class="unseen">" over "</span>
            <span class="chip-denominator">{format!("deg {denominator}")}</span>
        }
    });
    view! {
        <button
            class="chip"
            data-shade=shade(&entry)
            title=title
            on:click=move |_| opener.open(entry.number, name.clone())
        >
            <span>{format!("deg {numerator}")}</span>
            {below}
            <span class="unseen">{action}</span>
        </button>
    }
}
