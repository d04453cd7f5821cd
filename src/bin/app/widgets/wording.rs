//! Numbers and fragments as English.

use leptos::prelude::*;

/// Sets what a message has between backquotes as code.
pub fn with_code(message: &str) -> AnyView {
    let is_balanced = message.matches('`').count().is_multiple_of(2);
    if !is_balanced {
        return message.to_owned().into_any();
    }
    let piece = |(index, text): (usize, &str)| match index % 2 {
        0 => text.to_owned().into_any(),
        _ => view! { <code>{text.to_owned()}</code> }.into_any(),
    };
    message
        .split('`')
        .enumerate()
        .map(piece)
        .collect_view()
        .into_any()
}

/// Adds the full stop, and the capital unless the first word could be someone's symbol.
pub fn sentence(fragment: &str) -> String {
    let first = fragment.split(' ').next().unwrap_or_default();
    let is_word = first.chars().all(|letter| letter.is_ascii_lowercase())
        && (first.len() > 1 || first == "a");
    let mut text = fragment.trim_end_matches('.').to_owned() + ".";
    if is_word && let Some(initial) = text.get_mut(..1) {
        initial.make_ascii_uppercase();
    }
    text
}

/// "1", "1 and 5", "1, 2 and 5".
pub fn list(items: &[impl ToString]) -> String {
    let words: Vec<_> = items.iter().map(ToString::to_string).collect();
    match words.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => words.concat(),
    }
}

/// As [`list`] for a few, and otherwise such as "1 (12 times), 2 (3 times) and 4".
pub fn orders(orders: &[usize]) -> String {
    const MOST_LISTED: usize = 10;
    if orders.len() <= MOST_LISTED {
        return list(orders);
    }
    let counted = |order| match orders.iter().filter(|&&it| it == order).count() {
        0 => None,
        1 => Some(format!("{order}")),
        2 => Some(format!("{order} (twice)")),
        count => Some(format!("{order} ({count} times)")),
    };
    let highest = orders.iter().copied().fold(0, usize::max);
    list(&Vec::from_iter((0..=highest).filter_map(counted)))
}

pub fn duration(milliseconds: f64) -> String {
    let whole = milliseconds.round() as u64;
    match whole {
        0 => "under 1 ms".into(),
        1..1000 => format!("{whole} ms"),
        _ => format!("{}.{} s", whole / 1000, whole % 1000 / 100),
    }
}
