//! Matrices written as calls: Maple's and SymPy's `Matrix(…)`, Sage's and Maxima's `matrix(…)`.

use super::brackets::{COMMAS, Cuts, anywhere, at_top, enclosed, unwrapped};
use super::lists;
use crate::base::error::{Error, Result, Span};
use crate::read::grid::{Cell, Grid, Want};
use crate::read::origin::quote;
use crate::read::scan::{Bracket, Kind, Tokens};

#[rustfmt::skip]
const CONSTRUCTORS: [&str; 18] = [
    "Matrix", "matrix", "Vector", "vector", "Array", "array", "ImmutableMatrix", "SparseMatrix",
    "ImmutableDenseMatrix", "MutableDenseMatrix", "MatrixForm", "InputForm", "TableForm", "sym",
    "str2sym", "Mat", "mat", "rtable",
];
/// Options that leave the entries as they are.
#[rustfmt::skip]
const HARMLESS: [&str; 12] = [
    "datatype", "storage", "order", "dtype", "sparse", "ring", "base_ring", "attributes",
    "readonly", "orientation", "subtype", "immutable",
];

pub fn begins(tokens: &Tokens) -> bool {
    let open = || tokens.next();
    match tokens.kind {
        // Plain TeX's \pmatrix{…}.
        Kind::Command => {
            ["\\pmatrix", "\\bmatrix", "\\matrix"].contains(&tokens.text())
                && open().kind == Kind::Open(Bracket::Curly)
        }
        Kind::Name if tokens.text().len() > 2 => {
            tokens.is_named(&CONSTRUCTORS)
                && matches!(open().kind, Kind::Open(Bracket::Round | Bracket::Square))
                && !(tokens.is_named(&["sym"]) && open().next().kind != Kind::Open(Bracket::Square))
        }
        _ => false,
    }
}

pub fn is_matrix(tokens: &Tokens) -> bool {
    begins(tokens) && !tokens.is_named(&["Vector", "vector", "sym"])
}

/// Consumes the call at hand.
pub fn read(tokens: &mut Tokens, want: Want, notes: &mut Vec<String>) -> Result<Grid> {
    let name = *tokens;
    tokens.advance();
    let mut inside = enclosed(tokens)?;
    if name.kind == Kind::Command {
        return lists::latex(inside);
    }
    if name.is_named(&["Vector"]) && tokens.kind == Kind::Open(Bracket::Round) {
        inside = enclosed(tokens)?;
    }
    let (mut sizes, mut lists) = (Vec::new(), Vec::new());
    for span in COMMAS.apply(inside)? {
        let mut argument = inside.within(span);
        if matches!(argument.kind, Kind::Primes(_)) && matches!(argument.next().kind, Kind::Open(_))
        {
            argument.advance();
        }
        if matches!(argument.kind, Kind::Open(_)) {
            lists.push(argument);
        } else if let Some(size) = argument
            .text()
            .parse()
            .ok()
            .filter(|_| argument.span == span)
        {
            sizes.push(size);
        } else {
            check_option(argument, span, lists.is_empty(), notes)?;
        }
    }
    let grid = match lists[..] {
        [] => {
            let cause = format!(
                "this `{}` is not followed by a list of entries",
                name.text()
            );
            return Err(Error::invalid(cause).at(name.span));
        }
        [list] => contents(list, &sizes, want)?,
        _ => Grid::from_rows(&lists, |&row| COMMAS.apply(whole_list(row)?))?,
    };
    match sizes[..] {
        [height, width] if (height, width) != (grid.rows.len(), grid.width()) => {
            Err(disagreement(name.span))
        }
        _ => Ok(grid),
    }
}

fn disagreement(span: Span) -> Error {
    Error::invalid("the stated numbers of rows and columns do not fit the entries").at(span)
}

fn whole_list(list: Tokens) -> Result<Tokens> {
    let mut after = list;
    let inside = enclosed(&mut after)?;
    finished(after).map(|()| inside)
}

fn finished(after: Tokens) -> Result<()> {
    match after.kind {
        Kind::End | Kind::Primes(_) if after.next().kind == Kind::End => Ok(()),
        _ => Err(Error::invalid("only a plain list of entries can be read here").at(after.span)),
    }
}

/// Accepts a ring before the entries, and an option that does not change them.
fn check_option(
    argument: Tokens,
    span: Span,
    is_early: bool,
    notes: &mut Vec<String>,
) -> Result<()> {
    let text = argument.slice(span);
    let is_option = argument.next().kind == Kind::Equals;
    if is_early && !is_option {
        if anywhere(argument, |it| it.is_named(&["GF", "FiniteField", "Zmod"])) {
            notes.push(format!(
                "the ring `{}` is left aside; give its prime as the modulus",
                quote(text)
            ));
        }
        return Ok(());
    }
    let plain: String = text.split_whitespace().collect();
    if argument.is_named(&HARMLESS)
        || ["shape=[]", "shape=rectangular", "fill=0"].contains(&&*plain)
    {
        return Ok(());
    }
    Err(
        Error::invalid(format!("the option `{}` cannot be read", quote(text)))
            .with_fix("write every entry out, row by row")
            .at(span),
    )
}

fn contents(list: Tokens, sizes: &[usize], want: Want) -> Result<Grid> {
    let inside = list.next();
    let is_sparse = list.kind == Kind::Open(Bracket::Curly)
        && (inside.kind == Kind::Close(Bracket::Curly) || at_top(inside, is_assignment));
    if is_sparse {
        return sparse(whole_list(list)?, sizes);
    }
    let is_flat = list.kind != Kind::Open(Bracket::Angle)
        && !matches!(inside.kind, Kind::Open(Bracket::Square | Bracket::Curly));
    let (Some(&height), true) = (sizes.first(), is_flat) else {
        let mut after = list;
        let grid = lists::read(&mut after, want)?;
        return finished(after).map(|()| grid);
    };
    let entries = COMMAS.apply(whole_list(list)?)?;
    if height == 0 || entries.is_empty() || entries.len() % height != 0 {
        return Err(disagreement(list.span));
    }
    let rows: Vec<_> = entries.chunks(entries.len() / height).collect();
    Grid::from_rows(&rows, |row| Ok(row.to_vec()))
}

fn is_assignment(tokens: &Tokens) -> bool {
    matches!(tokens.kind, Kind::Equals | Kind::Colon)
}

/// Maple's `{(1, 2) = a}`, counted from 1, and Python's `{(0, 1): a}`, counted from 0.
fn sparse(inside: Tokens, sizes: &[usize]) -> Result<Grid> {
    let mut entries = Vec::new();
    for span in COMMAS.apply(inside)? {
        let entry = inside.within(span);
        let base = usize::from(at_top(entry, |it| it.kind == Kind::Equals));
        let sides = Cuts::at(&[Kind::Equals, Kind::Colon]).apply(entry)?;
        let read = || {
            let [key, value] = sides[..] else { return None };
            let mut key = unwrapped(inside.within(key)).unwrap_or(inside.within(key));
            let row = key.count()?;
            let column = if key.eat(Kind::Comma) {
                key.count()?
            } else {
                base
            };
            (key.kind == Kind::End).then_some(([row, column], base, Cell::from(value)))
        };
        let fault = || Error::invalid("an entry must be written as (row, column) = value").at(span);
        entries.push(read().ok_or_else(fault)?);
    }
    let extent = |axis: usize| {
        let reached = entries
            .iter()
            .map(|(place, base, _)| place[axis].saturating_add(1) - base);
        reached.max().unwrap_or(0)
    };
    let mut grid = match *sizes {
        [height, width, ..] => Grid::zeros(height, width)?,
        [height] if extent(1) == 1 => Grid::zeros(height, 1)?,
        [size] => Grid::zeros(size, size)?,
        [] => Grid::zeros(extent(0), extent(1))?,
    };
    entries
        .into_iter()
        .try_for_each(|(place, base, cell)| grid.set(place, base, cell))?;
    Ok(grid)
}
