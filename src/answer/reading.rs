//! What was made of the input, as views.

use super::typeset::Typesetter;
use crate::base::error::Result;
use crate::base::problem::{Problem, Source};
use crate::poly::Matrix;
use crate::protocol::{ImportView, LARGEST_GRID, Name, ReadingView};
use crate::read::{Reading, decode, read, split_cells};
use crate::write::document::GivenSystem;
use crate::write::{Expr, Syntax};
use std::sync::Arc;

pub fn reading_view(reading: &Arc<Reading>, typesetter: &mut Typesetter) -> ReadingView {
    let system = GivenSystem::new(reading);
    let name = |expr: &Expr| Name {
        text: expr.print(Syntax::Text),
        mathml: expr.mathml(),
    };
    let symbol = |text: &String| name(&Expr::symbol(text));
    ReadingView {
        size: reading.system.size(),
        variable: symbol(&reading.symbols.variable),
        parameters: reading.found_parameters.iter().map(symbol).collect(),
        unknowns: system.unknowns.iter().map(name).collect(),
        notes: reading.notes.clone(),
        from_equations: reading.from_equations,
        matrix: typesetter.matrix(&system.matrix),
        rhs: system
            .rhs
            .map(|rhs| typesetter.matrix(&Matrix::column(&rhs))),
    }
}

/// Text that cannot be read comes back as text, for the editor to show what is wrong with it.
pub fn import(bytes: &[u8]) -> Result<ImportView> {
    let decoded = decode(bytes)?;
    let mut notes: Vec<_> = decoded.note.into_iter().collect();
    let cells = as_cells(&decoded.text).map(|(cells, lost_notes)| {
        notes.extend(lost_notes);
        cells
    });
    Ok(ImportView {
        text: decoded.text,
        cells,
        notes,
    })
}

/// The cells of a small matrix, if they mean what the text means, and the notes on the text that
/// they no longer give rise to.
fn as_cells(text: &str) -> Option<(Vec<Vec<String>>, Vec<String>)> {
    let cells = split_cells(text)
        .ok()
        .filter(|cells| cells.len() <= LARGEST_GRID)?;
    let read = |system| {
        read(&Problem {
            system,
            ..Problem::default()
        })
        .ok()
    };
    let Some(whole) = read(Source::Text(text.into())) else {
        return Some((cells, Vec::new()));
    };
    let by_cells = read(Source::Cells(cells.clone()))?;
    let is_same = !whole.from_equations
        && whole.symbols == by_cells.symbols
        && whole.system.matrix == by_cells.system.matrix
        && whole.system.rhs.is_none();
    let lost = whole
        .notes
        .iter()
        .filter(|note| !by_cells.notes.contains(note));
    is_same.then(|| (cells, lost.cloned().collect()))
}
