//! What was made of the input, as views.

use super::typeset::mathml;
use super::{ImportView, Name, ReadingView, Typesetter};
use crate::algebra::Matrix;
use crate::error::Result;
use crate::job::System;
use crate::job::input::{self, Problem, Source};
use crate::notation::{Expr, Syntax, decode};

pub fn reading(system: &System, typesetter: &mut Typesetter) -> ReadingView {
    let reading = system.reading();
    let name = |expr: &Expr| Name {
        text: expr.print(Syntax::Text),
        mathml: mathml(expr),
    };
    let column = |rhs: Vec<_>| Matrix::from_rows(rhs.into_iter().map(|it| vec![it]).collect());
    ReadingView {
        size: system.size(),
        variable: name(&Expr::symbol(system.variable())),
        parameters: reading
            .found_parameters
            .iter()
            .map(|it| name(&Expr::symbol(it)))
            .collect(),
        unknowns: system.unknown_exprs().iter().map(name).collect(),
        notes: reading.notes.clone(),
        from_equations: reading.from_equations,
        matrix: typesetter.matrix(&system.matrix()),
        rhs: system.rhs().map(|rhs| typesetter.matrix(&column(rhs))),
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
    let cells = input::split_cells(text)
        .ok()
        .filter(|cells| cells.len() <= super::LARGEST_GRID)?;
    let read = |system| {
        System::read(&Problem {
            system,
            ..Problem::default()
        })
        .ok()
    };
    let Some(whole) = read(Source::Text(text.into())) else {
        return Some((cells, Vec::new()));
    };
    let by_cells = read(Source::Cells(cells.clone()))?;
    let is_same = !whole.reading().from_equations
        && whole.matrix() == by_cells.matrix()
        && whole.rhs().is_none();
    let lost = whole
        .notes()
        .iter()
        .filter(|note| !by_cells.notes().contains(note));
    is_same.then(|| (cells, lost.cloned().collect()))
}
