//! The entries of a matrix as markup, redrawn only where they differ from those on the page.
//!
//! A pivot changes a row and a column. Laying out and painting the rest again would take most of a
//! step's time, and a view rebuilt by Leptos sets every attribute of every element anew.

use super::fit::{Drawing, Layout};
use crate::platform::browser::replace_html;
use crate::widgets::math::inspector::entry_name;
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
    labels: Vec<String>,
    cells: Vec<CellMarkup>,
}

/// The name under which paper lists an entry that has no room in its matrix.
pub fn paper_name(index: usize, width: usize) -> String {
    let (row, column) = (index / width + 1, index % width + 1);
    format!(
        "<math><msub><mi>a</mi><mrow><mn>{row}</mn><mo rspace='0'>,</mo><mn>{column}</mn></mrow></msub></math>"
    )
}

impl MatrixMarkup {
    pub fn new(matrix: &MatrixView, layout: &Layout, is_on_paper: bool) -> Self {
        let sized = |percent, html: String| match percent {
            100 => html,
            _ => format!(r#"<span style="font-size:{percent}%">{html}</span>"#),
        };
        let markup_of = |(index, cell): (usize, &Cell)| {
            let entry = &cell.entry;
            let written = || {
                entry
                    .mathml
                    .iter()
                    .map(|it| digits(it).map_or_else(|| markup::math(it), String::from))
                    .collect()
            };
            let content = match layout.drawing(entry, index % matrix.width) {
                _ if cell.role == CellRole::Placeholder && !(layout.is_heat_map && entry.zero) => {
                    written()
                }
                Drawing::Square => {
                    chip::square(entry, &entry_name(matrix, index), index, matrix.width)
                }
                Drawing::Written { percent } => sized(percent, written()),
                Drawing::Wrapped { percent } => {
                    sized(percent, entry.flow.iter().map(markup::flow).collect())
                }
                Drawing::Chip { .. } if is_on_paper => paper_name(index, matrix.width),
                Drawing::Chip { is_narrow } => {
                    chip::button(entry, &entry_name(matrix, index), index, is_narrow)
                }
            };
            CellMarkup::new(cell, content)
        };
        Self {
            width: matrix.width,
            labels: matrix.labels.clone(),
            cells: matrix.cells.iter().enumerate().map(markup_of).collect(),
        }
    }

    /// Fills `rows`, which at present show `drawn`.
    pub fn draw(&self, rows: &Element, drawn: Option<&Self>) {
        let size = |markup: &Self| (markup.width, markup.cells.len());
        let alike = drawn.filter(|drawn| size(drawn) == size(self) && drawn.labels == self.labels);
        if alike.and_then(|drawn| self.patch(rows, drawn)).is_none() {
            rows.set_inner_html(&self.html());
        }
    }

    fn html(&self) -> String {
        let row = |(row, cells): (usize, &[CellMarkup])| {
            let label = self.labels.get(row).filter(|label| !label.is_empty());
            let label = label.map(|label| {
                format!(
                    r#"<div role="rowheader" style="grid-area:{}/1/span 1/2">{}</div>"#,
                    row + 1,
                    markup::escaped(label)
                )
            });
            let cells: String = (row * self.width..)
                .zip(cells)
                .map(|(place, cell)| cell.html(place))
                .collect();
            format!(
                r#"<div role="row">{}{cells}</div>"#,
                label.unwrap_or_default()
            )
        };
        self.cells
            .chunks(self.width.max(1))
            .enumerate()
            .map(row)
            .collect()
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
            CellRole::Lever => Some("lever"),
            CellRole::Source => Some("source"),
            CellRole::Placeholder => Some("placeholder"),
            CellRole::Target => Some("target"),
        };
        Self {
            class,
            role,
            content,
        }
    }

    fn html(&self, place: usize) -> String {
        let Self { class, content, .. } = self;
        let role = self.role.map(|role| format!(r#" data-role="{role}""#));
        let role = role.unwrap_or_default();
        format!(r#"<div role="cell" class="{class}" data-place="{place}"{role}>{content}</div>"#)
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
