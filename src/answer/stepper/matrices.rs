//! The two matrices of a pivot: M or P before and after it, or M across one of its parts.

use super::arithmetic::{Stages, working};
use super::parts::Operation;
use super::pivot::{Arrival, PivotFrame};
use super::regions::regions;
use crate::answer::typeset::signs::STAR;
use crate::answer::typeset::{Typesetter, with_column};
use crate::base::choices::OperatorKind;
use crate::base::markup::Markup;
use crate::base::words::Words;
use crate::methods::gauge::{Gauge, Pivot};
use crate::methods::log::{Purpose, Reason};
use crate::poly::{Fraction, Matrix, unit_vector};
use crate::protocol::{Aspect, Cell, CellRole, Entry, MatrixView, Pane, PaneContent};
use crate::run::Trace;

/// Beyond this many words in a matrix, its entries fill their columns without those of the parts.
const MOST_WORDS_IN_PARTS: usize = 400;
/// A larger input needs all the room for itself.
const LARGEST_WITH_GOAL: usize = 6;

/// P, or [M | R].
pub fn shown(state: &Gauge, aspect: Aspect) -> Matrix<Fraction> {
    match aspect {
        Aspect::Transformation => state.transformation.clone(),
        _ => with_column(&state.matrix, state.rhs.as_ref().map(Matrix::entries)),
    }
}

/// Every matrix that is shown in the course of a run.
pub fn of_run<R>(trace: &Trace<R>, aspect: Aspect) -> impl Iterator<Item = Matrix<Fraction>> {
    (0..=trace.steps().len()).flat_map(move |step| {
        let state = trace.frame(step);
        let words: usize = state.matrix.entries().iter().map(Fraction::words).sum();
        match trace.steps().get(step) {
            Some(next) if aspect != Aspect::Transformation && words <= MOST_WORDS_IN_PARTS => {
                Stages::of(state, &next.pivot).0.to_vec()
            }
            _ => vec![shown(state, aspect)],
        }
    })
}

pub fn panes(frame: &PivotFrame, aspect: Aspect, typesetter: &mut Typesetter) -> [Pane; 2] {
    let (state, is_transformation) = (frame.state, aspect == Aspect::Transformation);
    let operator = state.operator.kind();
    let operation = match aspect {
        Aspect::Part(part) => Some(Operation::of(part, operator)),
        _ => None,
    };
    if let (Some(Operation::ShiftFactor), Some(arrival)) = (operation, frame.arrival) {
        return pivot_and_its_shift(frame, arrival, typesetter);
    }
    let is_for_paper = typesetter.is_for_paper();
    let mut view = |now: &Matrix<Fraction>, before: &Matrix<Fraction>| {
        let name = if is_transformation { "P" } else { "M" };
        MatrixView {
            beside: (now.width() > state.size()).then(|| "R".into()),
            ..typesetter.changed_matrix(name, frame.naming, now, before)
        }
    };
    let after = shown(state, aspect);
    let reason = frame.arrival.and_then(|arrival| arrival.reason);
    let finish = |view: &mut MatrixView| match is_transformation {
        true => view.labels = chain_labels(state),
        false => view.regions = regions(state.size(), reason, frame.earlier.iter(), &frame.reached),
    };
    let Some(arrival) = frame.arrival else {
        let mut input = view(&after, &after);
        finish(&mut input);
        return at_start(input, is_transformation, operator);
    };

    let (titles, [before, after]) = match (aspect, operation) {
        (_, Some(operation)) => {
            const ROW: &str = "After the row operation";
            const DERIVATIVE: &str = "After the derivative term";
            const COLUMN: &str = "After the column operation";
            let [first, second, third] = Stages::of(arrival.before, arrival.pivot).0;
            match (operation, operator) {
                (Operation::AddDerivative, _) => ([ROW, DERIVATIVE], [second, third]),
                (Operation::Column, OperatorKind::Derivative) => {
                    ([DERIVATIVE, COLUMN], [third, after])
                }
                (Operation::Column, _) => ([ROW, COLUMN], [second, after]),
                _ => (["Before", ROW], [first, second]),
            }
        }
        (Aspect::Transformation, _) => (
            ["P before, where Z = P·Y", "P after"],
            [shown(arrival.before, aspect), after],
        ),
        _ => (["Before", "After"], [shown(arrival.before, aspect), after]),
    };
    // On paper, the matrix before a step stands under the step before.
    let mut left = if is_for_paper {
        MatrixView::default()
    } else {
        view(&before, &before)
    };
    let mut right = view(&after, &before);
    match (operation, reason) {
        (Some(operation), _) => mark_sources(&mut left, arrival.pivot, operation),
        _ if is_transformation => {
            left.labels = chain_labels(arrival.before);
            mark_sources(&mut left, arrival.pivot, Operation::Row);
        }
        (_, Some(reason)) => {
            mark(&mut left, reason.target, reason.lever);
            mark(
                &mut right,
                target_afterwards(reason, state.size()),
                reason.lever,
            );
        }
        (_, None) => {}
    }
    if operation.is_none_or(|it| it == Operation::Column) {
        finish(&mut right);
    }
    for view in [&left, &right] {
        typesetter.explain(view, |place, typesetter| {
            working(frame, arrival, aspect, place, typesetter)
        });
    }
    [pane(titles[0], left), pane(titles[1], right)]
}

/// T and σ(T). M itself waits for the row operation.
fn pivot_and_its_shift(
    frame: &PivotFrame,
    arrival: Arrival,
    typesetter: &mut Typesetter,
) -> [Pane; 2] {
    let (system, size) = (&frame.naming.0.system, frame.state.size());
    let unit = |row| unit_vector(system.ring, row, size);
    let mut plain = Matrix::from_rows((0..size).map(unit).collect());
    arrival.pivot.operate_on_rows(&mut plain);
    let shifted = Matrix::from_fn(size, size, |row, column| {
        system.operator.apply(&plain[(row, column)])
    });
    let [left, right] = [("T", &plain), ("σ(T)", &shifted)]
        .map(|(name, matrix)| typesetter.changed_matrix(name, frame.naming, matrix, &plain));
    [
        pane("The pivot as a matrix: Z ← T·Z", left),
        pane("Its shift σ(T), for the rows of M", right),
    ]
}

pub fn pane(title: &str, matrix: MatrixView) -> Pane {
    Pane {
        title: title.into(),
        content: PaneContent::Matrix(matrix),
    }
}

/// The input, and beside it what the pivots aim for.
fn at_start(input: MatrixView, is_transformation: bool, operator: OperatorKind) -> [Pane; 2] {
    let size = input.height;
    let title = if is_transformation {
        "P at the start, where Z = P·Y"
    } else {
        "The system’s matrix"
    };
    if size > LARGEST_WITH_GOAL {
        return [pane(title, input), Pane::default()];
    }
    let pattern = |index: usize| match (index / input.width, index % input.width) {
        (row, column) if is_transformation || row + 1 == size || column == size => {
            placeholder(STAR)
        }
        (row, column) if column == row + 1 => placeholder("<mn>1</mn>"),
        _ => {
            let mut cell = placeholder("<mn>0</mn>");
            cell.entry.zero = true;
            cell
        }
    };
    let mut goal = MatrixView {
        cells: (0..input.cells.len()).map(pattern).collect(),
        regions: Vec::new(),
        ..input.clone()
    };
    let aim = match is_transformation {
        true => {
            goal.labels = (0..size).map(|row| iterate_name(row, operator)).collect();
            format!(
                "The goal: rows that follow by {}",
                Words::of(operator).row_rule
            )
        }
        false => "The goal; ∗ is anything".into(),
    };
    [pane(title, input), pane(&aim, goal)]
}

pub fn placeholder(mathml: &'static str) -> Cell {
    Cell {
        entry: Entry {
            mathml: Some(Markup::literal(mathml)),
            number: usize::MAX,
            ..Entry::default()
        },
        role: CellRole::Placeholder,
        ..Cell::default()
    }
}

/// u, δ(u), δ²(u), …, with θ for a shift.
pub fn iterate_name(order: usize, operator: OperatorKind) -> String {
    let next = Words::of(operator).row_operator;
    let raised = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit.to_digit(10)? as usize);
    match order {
        0 => "u".into(),
        1 => format!("{next}(u)"),
        _ => format!(
            "{next}{}(u)",
            String::from_iter(order.to_string().chars().filter_map(raised))
        ),
    }
}

/// Row i + 1 of P is δ or θ of row i exactly when row i of M is a companion row.
fn chain_labels(state: &Gauge) -> Vec<String> {
    let is_companion_row = |&row: &usize| {
        let fits = |(column, entry): (usize, &Fraction)| match column == row + 1 {
            true => entry.is_one(),
            false => entry.is_zero(),
        };
        state.matrix.row(row).iter().enumerate().all(fits)
    };
    let length = (0..state.size() - 1).take_while(is_companion_row).count();
    let label = |row| {
        if row <= length {
            iterate_name(row, state.operator.kind())
        } else {
            String::new()
        }
    };
    (0..state.size()).map(label).collect()
}

/// Where the pivot has taken its target.
fn target_afterwards(reason: &Reason, size: usize) -> (usize, usize) {
    let block = reason.block;
    match reason.purpose {
        Purpose::ChooseUnknown => (0, 0),
        Purpose::FindPivot => (block.last(), block.end()),
        Purpose::LowerCoupling => (size - 1, block.top),
        Purpose::Rotate => (block.top, block.top + 1),
        _ => reason.target,
    }
}

fn mark(matrix: &mut MatrixView, target: (usize, usize), lever: Option<(usize, usize)>) {
    assign(matrix, CellRole::Target, |place| place == target);
    assign(matrix, CellRole::Lever, |place| Some(place) == lever);
}

/// Marks the row or the column of which a multiple is added.
fn mark_sources(matrix: &mut MatrixView, pivot: &Pivot, operation: Operation) {
    if let &Pivot::Add { row, other, .. } = pivot {
        assign(matrix, CellRole::Source, |place| match operation {
            Operation::Row => place.0 == other,
            Operation::Column => place.1 == row,
            Operation::ShiftFactor | Operation::AddDerivative => false,
        });
    }
}

pub fn assign(matrix: &mut MatrixView, role: CellRole, has_it: impl Fn((usize, usize)) -> bool) {
    for (index, cell) in matrix.cells.iter_mut().enumerate() {
        if has_it((index / matrix.width, index % matrix.width)) {
            cell.role = role;
        }
    }
}
