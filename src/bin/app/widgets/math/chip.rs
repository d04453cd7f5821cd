//! An entry that is too wide to show, summarised by its degrees.

use super::markup::escaped;
use crate::platform::browser::closest;
use uncouple::internal::Entry;

/// The least degree of each shade: a new one for each doubling or so.
pub const SHADES: [usize; 8] = [0, 1, 3, 6, 12, 25, 60, 200];

/// The squares of a wider heat map have no room for three digits.
pub const MOST_NUMBERED_COLUMNS: usize = 12;

fn shade(entry: &Entry) -> usize {
    SHADES.partition_point(|least| *least <= entry.degree()) - 1
}

pub fn describe(entry: &Entry) -> String {
    match entry.degrees {
        _ if entry.zero => "zero".into(),
        (numerator, 0) => format!("degree {numerator}"),
        (numerator, denominator) => format!("degree {numerator} over degree {denominator}"),
    }
}

/// What a chip and a square share. `name` says what the entry is, such as "Entry (2, 1) of M".
fn attributes(entry: &Entry, name: &str, place: usize) -> String {
    let (shade, name, degrees) = (shade(entry), escaped(name), describe(entry));
    format!(r#"data-place="{place}" data-shade="{shade}" title="{name}: {degrees}""#)
}

/// With `is_narrow`, it gives only the larger of the two degrees.
pub fn button(entry: &Entry, name: &str, place: usize, is_narrow: bool) -> String {
    let (numerator, denominator) = if is_narrow {
        (entry.degree(), 0)
    } else {
        entry.degrees
    };
    let mut degrees = format!("deg {numerator}");
    let mut content = match is_narrow {
        true => format!("<span>deg</span> <span>{numerator}</span>"),
        false => format!("<span>{degrees}</span>"),
    };
    if denominator > 0 {
        degrees += &format!(" deg {denominator}");
        content += &format!(r#" <span class="chip-denominator">deg {denominator}</span>"#);
    }
    // The label begins with the words that are seen, for voice control. The title explains them.
    let label = format!("{degrees}, open {}", escaped(name));
    let attributes = attributes(entry, name, place);
    format!(r#"<button class="chip" {attributes} aria-label="{label}">{content}</button>"#)
}

/// Where nothing can be pressed.
pub fn summary(entry: &Entry) -> String {
    format!(r#"<span class="summary">[{}]</span>"#, describe(entry))
}

/// An entry of a heat map of `columns` columns. It shows its degree, unless that is 0, which
/// would be mistaken for its value.
pub fn square(entry: &Entry, name: &str, place: usize, columns: usize) -> String {
    let attributes = attributes(entry, name, place);
    let number = match entry.degree() {
        _ if columns > MOST_NUMBERED_COLUMNS => String::new(),
        0 => String::new(),
        degree @ ..1000 => degree.to_string(),
        degree => format!("{}k", (degree + 500) / 1000),
    };
    format!(r#"<span role="img" {attributes}>{number}</span>"#)
}

/// The `place` of the entry that was clicked.
pub fn clicked_place(event: &web_sys::MouseEvent) -> Option<usize> {
    let chip = closest(event, "[data-place]")?;
    chip.get_attribute("data-place")?.parse().ok()
}
