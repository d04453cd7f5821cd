//! What was made of the input, as views.

use super::stepper::equations;
use super::typeset::{Typesetter, with_column};
use crate::base::error::Result;
use crate::base::problem::{Problem, Source};
use crate::methods::gauge::Gauge;
use crate::protocol::{ImportView, LARGEST_GRID, MatrixView, Name, ReadingView};
use crate::read::{Reading, decode, read, split_cells};
use crate::write::document::GivenSystem;
use crate::write::{Expr, Naming, Syntax};
use std::sync::Arc;

/// More equations than this are not repeated under the editor.
const MOST_ECHOED: usize = 6;

pub fn reading_view(reading: &Arc<Reading>, typesetter: &mut Typesetter) -> ReadingView {
    let system = GivenSystem::new(reading);
    let name = |expr: &Expr| Name {
        text: expr.print(Syntax::Text),
        mathml: expr.mathml(),
    };
    let symbol = |text: &String| name(&Expr::symbol(text));
    let mut equations = Vec::new();
    if reading.is_from_equations()
        && reading.system.size().max(system.eliminated.len()) <= MOST_ECHOED
    {
        let start = Gauge::new(&reading.system);
        let lines = equations::lines(Naming(reading), &start, &start, typesetter);
        equations.extend(lines.into_iter().map(|line| line.formula));
        equations.extend(system.eliminated.iter().map(|it| typesetter.equality(it)));
    }
    ReadingView {
        size: reading.system.size(),
        variable: symbol(&reading.symbols.variable),
        parameters: reading.found_parameters.iter().map(symbol).collect(),
        unknowns: system.unknowns.iter().map(name).collect(),
        eliminated: reading
            .eliminated
            .iter()
            .map(|it| symbol(&it.name))
            .collect(),
        notes: reading.notes.clone(),
        from_equations: reading.is_from_equations(),
        equations,
        matrix: MatrixView {
            beside: system.rhs.as_ref().map(|_| "R".into()),
            ..typesetter.matrix("M", &with_column(&system.matrix, system.rhs.as_deref()))
        },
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
    let is_same = !whole.is_from_equations()
        && whole.symbols == by_cells.symbols
        && whole.system.operator == by_cells.system.operator
        && whole.system.matrix == by_cells.system.matrix
        && whole.system.rhs.is_none();
    let lost = whole
        .notes
        .iter()
        .filter(|note| !by_cells.notes.contains(note));
    is_same.then(|| (cells, lost.cloned().collect()))
}
