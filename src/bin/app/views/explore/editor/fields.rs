//! The grid's text fields, made in one piece and then changed only where the system has.
//!
//! A component for each field, with signals of its own, holds the page up for a tenth of a second
//! whenever a larger system is opened.

use super::draft::CellPosition;
use crate::platform::browser::closest;
use crate::widgets::math::escaped;
use leptos::html::Div;
use leptos::prelude::*;
use std::ops::Range;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};

#[derive(Clone, PartialEq)]
pub struct GridField {
    pub position: CellPosition,
    pub text: String,
    /// Present if the field is at fault: the offending bytes, if any are known.
    pub fault: Option<Range<usize>>,
}

#[component]
pub fn Fields(class: &'static str, fields: Memo<Vec<GridField>>) -> impl IntoView {
    let frame = NodeRef::<Div>::new();
    Effect::new(move |shown: Option<Option<Vec<GridField>>>| {
        let (frame, fields) = (frame.get()?, fields.get());
        let shown = shown.flatten().filter(|it| it.len() == fields.len());
        if shown.is_none() {
            let blanks: String = fields.iter().map(|field| blank(field.position)).collect();
            frame.set_inner_html(&blanks);
        }
        let elements = std::iter::successors(frame.first_element_child(), |element| {
            element.next_element_sibling()
        });
        for (index, (field, element)) in fields.iter().zip(elements).enumerate() {
            let before = shown.as_ref().map(|shown| &shown[index]);
            if before != Some(field) {
                field.show(&element, before.is_some_and(|it| it.fault.is_some()));
            }
        }
        Some(fields)
    });
    view! { <div class=class node_ref=frame></div> }
}

impl GridField {
    fn show(&self, element: &Element, was_at_fault: bool) -> Option<()> {
        let input: HtmlInputElement = element.last_element_child()?.unchecked_into();
        // Setting a value moves the caret.
        if input.value() != self.text {
            input.set_value(&self.text);
        }
        input.set_title(&self.text);
        element.set_attribute("data-text", &self.text).ok()?;
        let length = format!("--length:{}", self.text.len());
        element.set_attribute("style", &length).ok()?;
        if self.fault.is_none() && !was_at_fault {
            return Some(());
        }
        let marks = self.marks().unwrap_or_default();
        element.first_element_child()?.set_inner_html(&marks);
        let (invalid, described_by) = match self.fault {
            Some(_) => ("true", "editor-status"),
            None => ("false", ""),
        };
        input.set_attribute("aria-invalid", invalid).ok()?;
        input.set_attribute("aria-describedby", described_by).ok()
    }

    /// A copy of the text lies behind the field, to carry the mark under the offending characters.
    fn marks(&self) -> Option<String> {
        let Range { start, end } = self.fault.clone()?;
        let [before, marked, after] = [0..start, start..end, end..self.text.len()]
            .map(|range| escaped(self.text.get(range).unwrap_or_default()));
        Some(format!("{before}<mark>{marked}</mark>{after}"))
    }
}

fn blank(position: CellPosition) -> String {
    let label = match position {
        (row, Some(column)) => format!("Row {}, column {}", row + 1, column + 1),
        (row, None) => format!("Right-hand side, row {}", row + 1),
    };
    format!(
        "<div class='grid-field'><span aria-hidden='true'></span><input aria-label='{label}' \
         aria-invalid='false' data-position='{}' spellcheck='false' autocapitalize='off' autocomplete='off'></div>",
        key(position)
    )
}

/// The value of a field's `data-position`.
pub fn key((row, column): CellPosition) -> String {
    column.map_or(format!("{row}-r"), |column| format!("{row}-{column}"))
}

/// The field that an event comes from.
pub fn source(event: &web_sys::Event) -> Option<CellPosition> {
    let key = closest(event, "[data-position]")?.get_attribute("data-position")?;
    let (row, column) = key.split_once('-')?;
    Some((row.parse().ok()?, column.parse().ok()))
}
