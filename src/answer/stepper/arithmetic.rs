//! The arithmetic of a pivot: the term that each part adds, and how one entry comes about.

use super::matrices::shown;
use super::parts::Operation;
use super::pivot::{Arrival, PivotFrame};
use crate::answer::typeset::signs::{CLOSE, EQUALS, MINUS, OPEN, PLUS, PRIME, TIMES};
use crate::answer::typeset::{Line, Typesetter, with_column};
use crate::base::choices::OperatorKind;
use crate::base::markup::Markup;
use crate::methods::gauge::{Gauge, Pivot};
use crate::poly::{Fraction, Matrix};
use crate::protocol::{Aspect, Formula, WorkingLine};
use crate::write::Naming;

/// A longer row is not written out beside the matrices that show it.
const LONGEST_TUPLE: usize = 6;
const WORD_SPACE: &str = "<mspace width=\"0.5em\"/>";

/// [M | R] before a pivot, after its row operation, and after its derivative term, which
/// a shift does not have.
pub struct Stages(pub [Matrix<Fraction>; 3]);

impl Stages {
    pub fn of(before: &Gauge, pivot: &Pivot) -> Self {
        let mut rhs = before.rhs.clone();
        rhs.iter_mut()
            .for_each(|rhs| pivot.on_system(&before.operator).operate_on_rows(rhs));
        let [second, third] = before
            .parts(pivot)
            .map(|it| with_column(&it, rhs.as_ref().map(Matrix::entries)));
        Self([shown(before, Aspect::Matrix), second, third])
    }
}

/// `None` for a pivot that only moves entries.
pub fn term(
    arrival: Arrival,
    operation: Operation,
    naming: Naming,
    typesetter: &mut Typesetter,
) -> Option<Formula> {
    let (pivot, factor) = (arrival.pivot, arrival.pivot.factor()?);
    let ((row, other), Stages([before, _, third])) =
        (pivot.rows(), Stages::of(arrival.before, pivot));
    let for_rows = arrival.before.operator.row_factor(factor);
    let column = || third.rows().map(|line| line[row].clone()).collect();
    let (words, factor, source): (_, _, Vec<_>) = match (operation, pivot) {
        (Operation::ShiftFactor, _) => {
            let line = Line::new(typesetter)
                .words("The factor")
                .value(&naming.value(factor));
            let line = line.attach(Markup::literal(WORD_SPACE)).words("shifts to");
            return Some(line.value(&naming.value(&for_rows)).finish());
        }
        (Operation::AddDerivative, _) => {
            let line =
                Line::new(typesetter).words(&format!("Entry ({}, {}) gains", row + 1, other + 1));
            let slope = arrival.before.operator.apply(factor);
            let primed = line
                .markup(Markup::literal(OPEN))
                .value(&naming.value(factor))
                .attach(Markup::literal(CLOSE) + PRIME);
            return Some(
                primed
                    .markup(Markup::literal(EQUALS))
                    .value(&naming.value(&slope))
                    .finish(),
            );
        }
        (Operation::Row, Pivot::Add { .. }) => (
            format!("Row {} gains", row + 1),
            for_rows,
            before.row(other).to_vec(),
        ),
        (Operation::Row, _) => (
            format!("Row {} becomes", row + 1),
            for_rows,
            before.row(row).to_vec(),
        ),
        (Operation::Column, Pivot::Add { .. }) => {
            (format!("Column {} gains", other + 1), -factor, column())
        }
        (Operation::Column, _) => (
            format!("Column {} becomes", row + 1),
            factor.inverse()?,
            column(),
        ),
    };
    let line = Line::new(typesetter)
        .words(&words)
        .operand("", &naming.value(&factor))
        .markup(Markup::literal(TIMES));
    if source.len() > LONGEST_TUPLE {
        let (kind, index) = if operation == Operation::Row {
            ("row", other)
        } else {
            ("column", row)
        };
        return Some(line.words(&format!("{kind} {}", index + 1)).finish());
    }
    let products: Vec<_> = source.iter().map(|entry| &factor * entry).collect();
    let line = line
        .tuple(&naming.values(&source))
        .markup(Markup::literal(EQUALS));
    Some(line.tuple(&naming.values(&products)).finish())
}

/// The entry at `place` before the pivot, each part that touches it, and the entry after the pivot.
pub fn working(
    frame: &PivotFrame,
    Arrival { before, pivot, .. }: Arrival,
    aspect: Aspect,
    place: (usize, usize),
    typesetter: &mut Typesetter,
) -> Vec<WorkingLine> {
    let last = shown(frame.state, aspect);
    let has_all_parts = aspect != Aspect::Transformation;
    let [first, second, third] = match has_all_parts {
        true => Stages::of(before, pivot).0,
        false => [shown(before, aspect), last.clone(), last.clone()],
    };
    let mut working = Working {
        naming: frame.naming,
        typesetter,
        lines: Vec::new(),
    };
    working.value("Before", &first[place]);
    let (row, other) = pivot.rows();
    let named = |(row, column): (usize, usize)| format!("entry ({}, {})", row + 1, column + 1);
    let is_shifted = has_all_parts && before.operator.kind() != OperatorKind::Derivative;
    let for_rows = pivot
        .factor()
        .filter(|_| place.0 == row)
        .map(|factor| match is_shifted {
            true => before.operator.row_factor(factor),
            false => factor.clone(),
        });
    if let Some(factor) = for_rows.as_ref().filter(|_| is_shifted) {
        working.value("The shifted factor", factor);
    }
    match (pivot, &for_rows) {
        (Pivot::Add { .. }, Some(factor)) => {
            let source = (other, place.1);
            let label = match place.1 == before.size() {
                true => format!("Row operation, with entry {} of R", other + 1),
                false => format!("Row operation, with {}", named(source)),
            };
            working.sum(
                label,
                &[("", &first[place]), (PLUS, factor), (TIMES, &first[source])],
                &second[place],
            );
        }
        (Pivot::Scale { .. }, Some(factor)) => {
            working.sum(
                "Row operation".into(),
                &[("", factor), (TIMES, &first[place])],
                &second[place],
            );
        }
        _ => {}
    }
    if let Some(factor) = pivot.factor().filter(|_| has_all_parts) {
        if place == (row, other) && !is_shifted {
            let terms = [("", &second[place]), (PLUS, &before.operator.apply(factor))];
            working.sum("Derivative of the factor".into(), &terms, &third[place]);
        }
        let source = (place.0, row);
        match (pivot, factor.inverse()) {
            _ if place.1 != other => {}
            (Pivot::Scale { .. }, Some(inverse)) => {
                working.sum(
                    "Column operation".into(),
                    &[("", &third[place]), (TIMES, &inverse)],
                    &last[place],
                );
            }
            _ => {
                let terms = [
                    ("", &third[place]),
                    (MINUS, factor),
                    (TIMES, &third[source]),
                ];
                working.sum(
                    format!("Column operation, with {}", named(source)),
                    &terms,
                    &last[place],
                );
            }
        }
    }
    let origin = (
        pivot.origin(place.0),
        if has_all_parts {
            pivot.origin(place.1)
        } else {
            place.1
        },
    );
    let label = match origin {
        _ if origin != place && place.1 == before.size() => {
            format!("After: it was entry {} of R", origin.0 + 1)
        }
        _ if origin != place => format!("After: it was {}", named(origin)),
        _ if working.lines.len() == 1 => "After: the pivot does not touch it".into(),
        _ => "After".into(),
    };
    working.value(&label, &last[place]);
    working.lines
}

/// Lines of arithmetic, as they are written down.
pub struct Working<'a> {
    pub naming: Naming<'a>,
    pub typesetter: &'a mut Typesetter,
    pub lines: Vec<WorkingLine>,
}

impl Working<'_> {
    pub fn value(&mut self, label: &str, value: &Fraction) {
        let formula = Line::new(self.typesetter)
            .value(&self.naming.value(value))
            .finish();
        let label = label.into();
        self.lines.push(WorkingLine { label, formula });
    }

    /// Each operand comes with the sign before it.
    pub fn sum(
        &mut self,
        label: String,
        operands: &[(&'static str, &Fraction)],
        result: &Fraction,
    ) {
        let naming = self.naming;
        let operand = |line, &(sign, value)| Line::operand(line, sign, &naming.value(value));
        let left = operands.iter().fold(Line::new(self.typesetter), operand);
        let formula = left
            .markup(Markup::literal(EQUALS))
            .value(&naming.value(result))
            .finish();
        self.lines.push(WorkingLine { label, formula });
    }
}
