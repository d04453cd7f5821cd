//! The entries of a matrix as markup, redrawn only where they differ from those on the page.
//!
//! A pivot changes a row and a column. Laying out and painting the rest again would take most of a
//! step's time, and a view rebuilt by Leptos sets every attribute of every element anew.

use super::fit::{Layout, written_out};
use crate::platform::browser::replace_html;
use crate::widgets::math::{chip, markup};
use uncouple::internal::{Cell, CellRole, Markup, MatrixView};
use wasm_bindgen::JsCast;
use web_sys::Element;

#[derive(PartialEq)]
struct CellMarkup {
    class: &'static str,
    role: Option<&'static str>,
    content: String,
}

pub struct MatrixMarkup {
    width: usize,
    is_heat_map: bool,
    cells: Vec<CellMarkup>,
}

pub fn entry_name(matrix: &str, index: usize, width: usize) -> String {
    let (row, column) = (index / width + 1, index % width + 1);
    format!("Entry ({row}, {column}) of {matrix}")
}

impl MatrixMarkup {
    pub fn new(matrix: &MatrixView, name: &str, layout: Layout) -> Self {
        let markup_of = |(index, cell): (usize, &Cell)| {
            let entry = &cell.entry;
            let name = || entry_name(name, index, matrix.width);
            let content = match layout {
                Layout::HeatMap => chip::square(entry, &name(), index, matrix.width),
                Layout::Typeset { widest, .. } => match written_out(entry, widest) {
                    Some(mathml) => {
                        digits(mathml).map_or_else(|| markup::math(mathml), String::from)
                    }
                    None => chip::button(entry, &name(), index),
                },
            };
            CellMarkup::new(cell, content)
        };
        Self {
            width: matrix.width,
            is_heat_map: layout == Layout::HeatMap,
            cells: matrix.cells.iter().enumerate().map(markup_of).collect(),
        }
    }

    /// Fills `rows`, which at present show `drawn`.
    pub fn draw(&self, rows: &Element, drawn: Option<&Self>) {
        let kind = |cells: &Self| (cells.width, cells.cells.len(), cells.is_heat_map);
        let alike = drawn.filter(|drawn| kind(drawn) == kind(self));
        if alike.and_then(|drawn| self.patch(rows, drawn)).is_none() {
            rows.set_inner_html(&self.html());
        }
    }

    fn html(&self) -> String {
        let row = |cells: &[CellMarkup]| {
            let cells: String = cells.iter().map(CellMarkup::html).collect();
            format!(r#"<div role="row">{cells}</div>"#)
        };
        self.cells.chunks(self.width.max(1)).map(row).collect()
    }

    fn patch(&self, rows: &Element, drawn: &Self) -> Option<()> {
        let elements = rows.query_selector_all(".cell").ok()?;
        for (index, (new, old)) in (0..).zip(self.cells.iter().zip(&drawn.cells)) {
            if new != old {
                new.patch(elements.get(index)?.unchecked_ref(), old)?;
            }
        }
        Some(())
    }
}

/// Most entries are 0 or 1. As text they look the same, and are laid out and painted sooner.
fn digits(mathml: &Markup) -> Option<&str> {
    let inside = mathml
        .as_str()
        .strip_prefix("<mn>")?
        .strip_suffix("</mn>")?;
    inside
        .bytes()
        .all(|it| it.is_ascii_digit())
        .then_some(inside)
}

impl CellMarkup {
    fn new(cell: &Cell, content: String) -> Self {
        let class = match (cell.changed, cell.entry.zero) {
            (false, false) => "cell",
            (false, true) => "cell zero",
            (true, false) => "cell changed",
            (true, true) => "cell changed zero",
        };
        let role = match cell.role {
            CellRole::Bystander => None,
            CellRole::Pivot => Some("pivot"),
            CellRole::Target => Some("target"),
        };
        Self {
            class,
            role,
            content,
        }
    }

    fn html(&self) -> String {
        let Self { class, content, .. } = self;
        let role = self.role.map(|role| format!(r#" data-role="{role}""#));
        let role = role.unwrap_or_default();
        format!(r#"<div role="cell" class="{class}"{role}>{content}</div>"#)
    }

    fn patch(&self, element: &Element, old: &Self) -> Option<()> {
        if self.class != old.class {
            element.set_class_name(self.class);
        }
        if self.content != old.content {
            replace_html(element, &self.content);
        }
        match self.role {
            role if role == old.role => Some(()),
            Some(role) => element.set_attribute("data-role", role).ok(),
            None => element.remove_attribute("data-role").ok(),
        }
    }
}
