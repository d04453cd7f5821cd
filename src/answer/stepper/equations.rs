//! A state of a system as equations. An unknown keeps the user's name until a pivot changes it.

use super::pivot::{Arrival, PivotFrame};
use crate::answer::typeset::signs::{EQUALS, PLUS, PRIME, STAR, parenthesized};
use crate::answer::typeset::{Line, Typesetter};
use crate::base::choices::OperatorKind;
use crate::base::markup::Markup;
use crate::base::words::Words;
use crate::methods::gauge::Gauge;
use crate::methods::log::{Purpose, Reason};
use crate::poly::{Fraction, unit_position};
use crate::protocol::{EquationLine, Formula, Pane, PaneContent};
use crate::write::document::{Change, Statement, Sum, unknowns};
use crate::write::{Expr, Naming, Syntax};

/// More equations than this are not listed.
pub const MOST_LISTED: usize = 12;

pub fn pane(title: &str, size: usize, lines: impl FnOnce() -> Vec<EquationLine>) -> Pane {
    Pane {
        title: title.into(),
        content: match size <= MOST_LISTED {
            true => PaneContent::Equations(lines()),
            false => PaneContent::Note(format!(
                "Equations are listed for up to {MOST_LISTED} unknowns. Choose Matrix."
            )),
        },
    }
}

pub fn panes(frame: &PivotFrame, typesetter: &mut Typesetter) -> [Pane; 2] {
    let (naming, state, size) = (frame.naming, frame.state, frame.state.size());
    let mut listed =
        |title, state, before| pane(title, size, || lines(naming, state, before, typesetter));
    match frame.arrival {
        Some(Arrival { before, .. }) => [
            listed("Before", before, before),
            listed("After", state, before),
        ],
        None => [
            listed("The system", state, state),
            pane("The goal; ∗ is anything", size, || {
                goal(naming, state, typesetter)
            }),
        ],
    }
}

/// Σ rowᵢ·namesᵢ + constant.
pub fn combination(
    naming: Naming,
    row: &[Fraction],
    names: &[Expr],
    constant: Option<&Fraction>,
) -> Sum {
    let (row, constant) = (naming.values(row), constant.map(|it| naming.value(it)));
    let terms = row.iter().zip(names.iter().cloned().map(Some));
    Sum::new(terms.chain(constant.as_ref().map(|it| (it, None))))
}

/// The right side of the equation in one row.
pub fn right_side(naming: Naming, state: &Gauge, names: &[Expr], row: usize) -> Sum {
    let forcing = state.rhs.as_ref().map(|rhs| &rhs[(row, 0)]);
    combination(naming, state.matrix.row(row), names, forcing)
}

/// The state's unknowns, with the operator applied `order` times.
pub fn names(naming: Naming, state: &Gauge, order: usize) -> Vec<Expr> {
    let (own, letter) = (&naming.0.unknowns, naming.0.new_letter());
    let name = |(index, row)| match unit_position(row) {
        Some(column) => naming.unknown(&own[column].name, own[column].order + order),
        None => naming.unknown(&format!("{letter}{}", index + 1), order),
    };
    state.transformation.rows().enumerate().map(name).collect()
}

/// The equations and then what their new unknowns stand for, marked where they differ from `before`.
pub fn lines(
    naming: Naming,
    state: &Gauge,
    before: &Gauge,
    typesetter: &mut Typesetter,
) -> Vec<EquationLine> {
    let (own, next, names, old_names) = (
        unknowns(naming.0),
        names(naming, state, 1),
        names(naming, state, 0),
        names(naming, before, 0),
    );
    let mut lines = Vec::new();
    for (row, name) in names.iter().enumerate() {
        // Where u′ is an unknown too, u′ = u′ would look like a slip.
        let is_derivative = state.operator.kind() == OperatorKind::Derivative;
        let left = match is_derivative && names.contains(&next[row]) {
            true => parenthesized(name.mathml()) + PRIME,
            false => next[row].mathml(),
        };
        let right = right_side(naming, state, &names, row);
        lines.push(EquationLine {
            changed: *name != old_names[row]
                || right.expr() != right_side(naming, before, &old_names, row).expr(),
            formula: Line::new(typesetter)
                .markup(left + EQUALS)
                .sum(&right)
                .finish(),
            is_definition: false,
        });
    }
    for (index, row) in state
        .transformation
        .rows()
        .enumerate()
        .filter(|it| unit_position(it.1).is_none())
    {
        let definition =
            Statement::defining(names[index].clone(), combination(naming, row, &own, None));
        lines.push(EquationLine {
            formula: typesetter.equality(&definition),
            changed: row != before.transformation.row(index),
            is_definition: true,
        });
    }
    lines
}

fn goal(naming: Naming, state: &Gauge, typesetter: &mut Typesetter) -> Vec<EquationLine> {
    let letter = naming.0.new_letter();
    let name = |row: usize, order| {
        naming
            .unknown(&format!("{letter}{}", row + 1), order)
            .mathml()
    };
    let mut formula = |row: usize| -> Formula {
        let line = Line::new(typesetter).markup(name(row, 1) + EQUALS);
        let term =
            |column: usize| Markup::literal(["", PLUS][column.min(1)]) + STAR + &name(column, 0);
        let line = match row + 1 < state.size() {
            true => line.markup(name(row + 1, 0)),
            false => (0..state.size()).map(term).fold(line, Line::markup),
        };
        state
            .rhs
            .iter()
            .fold(line, |line, _| line.markup(Markup::literal(PLUS) + STAR))
            .finish()
    };
    let line = |row| EquationLine {
        formula: formula(row),
        ..EquationLine::default()
    };
    (0..state.size()).map(line).collect()
}

/// The pivot in the names that the equations have, and why it is made.
pub fn change(
    frame: &PivotFrame,
    Arrival {
        before,
        pivot,
        reason,
    }: Arrival,
) -> (Change, Option<String>) {
    let (old, next, new) = (
        names(frame.naming, before, 0),
        names(frame.naming, before, 1),
        names(frame.naming, frame.state, 0),
    );
    let (made, image) = (
        &new[pivot.rows().0],
        Words::of(before.operator.kind()).image,
    );
    let why = |&Reason {
                   purpose,
                   target: (row, column),
                   ..
               }: &Reason| {
        let [equation, term, made] = [&next[row], &old[column], made].map(spelt);
        match purpose {
            Purpose::ChooseUnknown => {
                format!("The equation of {term} is wanted, so it goes first.")
            }
            Purpose::FindPivot => format!(
                "The equation for {equation} has a term in {term}, so that unknown comes next."
            ),
            Purpose::NormalizePivot => format!(
                "In the equation for {equation}, the coefficient of {term} must be 1. The new {made} takes it in."
            ),
            Purpose::ClearRow => format!(
                "In the equation for {equation}, the term in {term} must go. The new {made} takes it in."
            ),
            Purpose::ClearAlpha | Purpose::ClearCoupling => format!(
                "In the equation for {equation}, the term in {term} must go. It cancels in the {image} of the new {made}."
            ),
            Purpose::LowerCoupling => format!(
                "The equation for {equation} still has a term in {term}, and moves to the bottom."
            ),
            Purpose::NormalizeCoupling => format!(
                "In the equation for {equation}, the coefficient of {term} must be 1. Dividing the unknown by it makes it so."
            ),
            Purpose::Rotate => format!(
                "The equation for {equation} has a term in {term}, so it goes first, to head a longer chain of {image}s."
            ),
        }
    };
    (
        Change::named(pivot, frame.naming, &|row| old[row].clone(), made.clone()),
        reason.map(why),
    )
}

/// The unknowns `letter` after the operator and before it, for a sentence: Y(n+1) and Y(n).
pub fn sides(naming: Naming, letter: &str) -> [String; 2] {
    [1, 0].map(|order| spelt(&naming.unknown(letter, order)))
}

/// An unknown for a sentence: y₁′, y₁(n+1) or y₁(qx).
fn spelt(unknown: &Expr) -> String {
    let character = |it: char| match it.to_digit(10) {
        Some(digit) => char::from_u32(u32::from('₀') + digit),
        None if it == '\'' => Some('′'),
        None => Some(it),
    };
    match unknown.print(Syntax::Text) {
        text if text.contains('^') => text,
        text => {
            let (name, argument) = text.split_at(text.find('(').unwrap_or(text.len()));
            let times = if argument.len() <= "(q*x)".len() {
                ""
            } else {
                "·"
            };
            String::from_iter(name.chars().filter_map(character)) + &argument.replace('*', times)
        }
    }
}
