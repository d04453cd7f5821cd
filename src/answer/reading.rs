//! What was made of the input, as views.

use super::stepper::equations::sides;
use super::typeset::{Typesetter, with_column};
use crate::base::error::Result;
use crate::base::problem::{Problem, Source};
use crate::base::roles::Standing;
use crate::methods::blocks::DiagonalBlock;
use crate::protocol::{BlockView, ImportView, LARGEST_GRID, MatrixView, Name, ReadingView, Symbol};
use crate::read::{Reading, decode, read, split_cells};
use crate::run::{Options, cascade_advice, diagonal_blocks};
use crate::write::document::{GivenSystem, Statement, Understanding, unknowns};
use crate::write::{Expr, Naming, Syntax};
use std::sync::Arc;

/// More equations than this are not repeated under the editor.
const MOST_ECHOED: usize = 8;
/// Nor is a value of more characters.
const LONGEST_VALUE: usize = 40;

pub fn reading_view(reading: &Arc<Reading>, typesetter: &mut Typesetter) -> ReadingView {
    let system = GivenSystem::new(reading);
    let symbol = |text: &String| name(&Expr::symbol(text));
    let understanding = Understanding::new(reading);
    let mut echoed = |statements: &[Statement]| {
        let first = statements.iter().take(MOST_ECHOED);
        Vec::from_iter(first.map(|it| typesetter.equality(it)))
    };
    let with_role = |(text, standing): &(String, Standing)| {
        let value = understanding.values.iter().find(|it| it.0 == *text);
        let value = value.map(|it| it.1.print(Syntax::Text));
        Symbol {
            name: symbol(text),
            standing: *standing,
            value: value.filter(|it| it.len() <= LONGEST_VALUE),
        }
    };
    let typed_names = (reading.standings.iter())
        .filter(|it| it.1 != Standing::Unknown || reading.is_from_equations());
    ReadingView {
        size: reading.system.size(),
        operator: reading.system.operator.kind(),
        sides: sides(Naming(reading), "Y"),
        suggests_shift: (reading.notes.iter()).any(|note| note.contains("`--operator shift`")),
        variable: symbol(&reading.symbols.variable),
        parameters: reading.found_parameters.iter().map(symbol).collect(),
        unknowns: system.unknowns.iter().map(name).collect(),
        eliminated: reading
            .eliminated
            .iter()
            .map(|it| symbol(&it.name))
            .collect(),
        notes: reading.plain_notes.clone(),
        symbols: typed_names.map(with_role).collect(),
        typed: reading.equations.len(),
        equations: echoed(&understanding.equations),
        eliminations: echoed(&system.eliminated),
        matrices: reading.matrices,
        matrix: MatrixView {
            beside: system.rhs.as_ref().map(|_| "R".into()),
            ..typesetter.matrix("M", &with_column(&system.matrix, system.rhs.as_deref()))
        },
        blocks: block_views(reading, &diagonal_blocks(reading, None)),
        is_large: cascade_advice(reading, &Options::new()).is_some(),
    }
}

fn name(expr: &Expr) -> Name {
    Name {
        text: expr.print(Syntax::Text),
        mathml: expr.mathml(),
    }
}

pub fn block_views(reading: &Arc<Reading>, blocks: &[DiagonalBlock]) -> Vec<BlockView> {
    let (names, matrix) = (unknowns(reading), &reading.system.matrix);
    let order = Vec::from_iter(blocks.iter().flat_map(|it| &it.unknowns));
    let columns = |&row: &usize| {
        Vec::from_iter((0..order.len()).filter(|&it| !matrix[(row, *order[it])].is_zero()))
    };
    let view = |block: &DiagonalBlock| BlockView {
        unknowns: Vec::from_iter(block.unknowns.iter().map(|&row| name(&names[row]))),
        rows: block.unknowns.iter().map(columns).collect(),
        drivers: block.drivers.clone(),
    };
    blocks.iter().map(view).collect()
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
        .plain_notes
        .iter()
        .filter(|note| !by_cells.plain_notes.contains(note));
    is_same.then(|| (cells, lost.cloned().collect()))
}
