//! One line of CVM as a view: the system on one side, and the derivatives or shifts of z so far on the other.

use super::arithmetic::Working;
use super::equations::{self, combination, right_side};
use super::listing;
use super::matrices::{assign, iterate_name, pane, placeholder, shown};
use crate::answer::typeset::signs::{EQUALS, PLUS, TIMES};
use crate::answer::typeset::{Line, Typesetter};
use crate::base::choices::OperatorKind;
use crate::base::words::Words;
use crate::methods::gauge::Gauge;
use crate::poly::{Fraction, Matrix};
use crate::protocol::{
    Aspect, CellRole, EquationLine, Formula, FrameView, MatrixView, Pane, WorkingLine,
};
use crate::run::elimination::{Action, Attempt, Combination, Elimination, Move};
use crate::write::document::{Statement, Sum, unknowns};
use crate::write::{Expr, Naming};

/// With more unknowns, a substitution is shown only with its terms collected.
const MOST_SUBSTITUTED: usize = 4;

struct LineFrame<'a> {
    naming: Naming<'a>,
    operator: OperatorKind,
    attempt: &'a Attempt,
    action: Action,
    order: usize,
    system: Gauge,
    unknowns: Vec<Expr>,
}

pub fn frame(
    run: &Elimination,
    naming: Naming,
    step: usize,
    aspect: Aspect,
    typesetter: &mut Typesetter,
) -> FrameView {
    let made = run.moves[step];
    let frame = LineFrame {
        naming,
        operator: naming.0.system.operator.kind(),
        attempt: &run.attempts[made.attempt],
        action: made.action,
        order: made.order,
        system: Gauge::new(&naming.0.system),
        unknowns: unknowns(naming.0),
    };
    let (position, reason) = frame.words(made.attempt > 0);
    FrameView {
        operator: frame.operator,
        step,
        position,
        change: match made.action {
            Action::Substitute if frame.unknowns.len() <= MOST_SUBSTITUTED => {
                frame.substitution(typesetter)
            }
            action => typesetter.equality(&frame.statement(action, made.order)),
        },
        term: None,
        reason,
        listing: listing::lines(made.action, frame.operator),
        milestones: Vec::new(),
        meaning: frame.meaning(),
        panes: match aspect {
            Aspect::Equations => frame.equations(typesetter),
            _ => frame.matrices(&rows(run, naming, made), typesetter),
        },
        current: 1,
    }
}

/// The rows so far, with their offsets if the system has a right-hand side, and zeros under them.
/// A row that awaits its substitution holds the derivative or the shift of the row above.
pub fn rows(
    run: &Elimination,
    naming: Naming,
    Move {
        action,
        attempt,
        order,
    }: Move,
) -> Matrix<Fraction> {
    let (system, lines) = (&naming.0.system, &run.attempts[attempt].lines);
    let entry = |line: &Combination, column| line.row.get(column).unwrap_or(&line.shift).clone();
    let width = system.size() + usize::from(system.rhs.is_some());
    Matrix::from_fn(system.size() + 1, width, |row, column| match row {
        _ if row > order => Fraction::zero(system.ring),
        _ if row == order && action == Action::Differentiate => {
            system.operator.apply(&entry(&lines[row - 1], column))
        }
        _ => entry(&lines[row], column),
    })
}

impl LineFrame<'_> {
    fn applied(&self, order: usize) -> Expr {
        self.naming.unknown(&self.naming.0.new_letter(), order)
    }

    /// The operator applied to a line: the terms in which it leaves the unknowns alone, and the
    /// weights of the unknowns on which it acts.
    fn acted_on(&self, Combination { row, shift }: &Combination) -> (Sum, Vec<Fraction>) {
        let operator = &self.system.operator;
        let slopes = match self.operator {
            OperatorKind::Derivative => row.iter().map(|it| operator.apply(it)).collect(),
            _ => Vec::new(),
        };
        (
            combination(
                self.naming,
                &slopes,
                &self.unknowns,
                Some(&operator.apply(shift)),
            ),
            row.iter().map(|it| operator.row_factor(it)).collect(),
        )
    }

    /// The line of this order, as the action leaves it.
    fn statement(&self, action: Action, order: usize) -> Statement {
        let (naming, lines) = (self.naming, &self.attempt.lines);
        let right = match (action, &self.attempt.relation) {
            (Action::Differentiate, _) => {
                let next = equations::names(naming, &self.system, 1);
                let (plain, weights) = self.acted_on(&lines[order - 1]);
                plain.plus(combination(naming, &weights, &next, None))
            }
            (Action::Relate, Some(relation)) => {
                let equation = &relation.uncoupling().equations[0];
                let coefficients = naming.values(&equation.coefficients).into_iter();
                let coefficients: Vec<_> = coefficients.map(|it| it.with_factors_out()).collect();
                Sum::descending(&coefficients, |order| Some(self.applied(order)))
                    .plus(Sum::constant(&naming.value(&equation.rhs)))
            }
            _ => combination(
                naming,
                &lines[order].row,
                &self.unknowns,
                Some(&lines[order].shift),
            ),
        };
        Statement::defining(self.applied(order), right)
    }

    /// The line with the system's right sides put in, before its terms are collected.
    fn substitution(&self, typesetter: &mut Typesetter) -> Formula {
        let above = &self.attempt.lines[self.order - 1];
        let mut line = Line::new(typesetter).markup(self.applied(self.order).mathml() + EQUALS);
        let (plain, weights) = self.acted_on(above);
        if !plain.0.is_empty() {
            line = line.sum(&plain);
        }
        for (row, coefficient) in weights.iter().enumerate().filter(|it| !it.1.is_zero()) {
            let right = right_side(self.naming, &self.system, &self.unknowns, row);
            line = line.multiple(&self.naming.value(coefficient), &right);
        }
        line.finish()
    }

    /// The position, and the reason.
    fn words(&self, is_second_attempt: bool) -> (String, String) {
        let (letter, name) = (
            self.naming.0.new_letter(),
            iterate_name(self.order, self.operator),
        );
        let &Words { image, verb, .. } = Words::of(self.operator);
        let (position, reason) = match self.action {
            Action::Choose if is_second_attempt => (
                "another vector",
                "A search has found another row u, which reaches every unknown. The same work begins again.".into(),
            ),
            Action::Choose => (
                "the vector u",
                format!("Choose a combination {letter} = u·Y of the unknowns. CVM {verb}s it until an equation in {letter} alone appears."),
            ),
            Action::Differentiate => (
                verb,
                match self.operator {
                    OperatorKind::Derivative => "By the product rule each term gives two: one from its coefficient, and one from its unknown.",
                    _ => "The whole line is shifted: each coefficient moves on together with its unknown.",
                }.into(),
            ),
            Action::Substitute => (
                "substitute",
                format!("The system says what each {image} is. Put that in and collect the terms: their coefficients are the row {name}."),
            ),
            Action::Relate => (
                "find the relation",
                format!("The row {name} is a combination of the rows above it. A linear system gives the weights, which are the equation’s coefficients."),
            ),
        };
        (position.into(), reason)
    }

    fn meaning(&self) -> Option<String> {
        let (order, size) = (self.order, self.unknowns.len());
        match self.action {
            Action::Relate if order == size => Some(format!(
                "The order is {size}, the size of the system, so u is cyclic. Done."
            )),
            Action::Relate => Some(format!(
                "The order is {order}, below {size}, so u is not cyclic: the equation is right, but covers only part of the system."
            )),
            _ => None,
        }
    }

    fn equations(&self, typesetter: &mut Typesetter) -> [Pane; 2] {
        let size = self.unknowns.len();
        let system = equations::pane("The system", size, || {
            equations::lines(self.naming, &self.system, &self.system, typesetter)
        });
        let finished = self.order + usize::from(self.action == Action::Relate);
        let written = (0..finished)
            .map(|order| (Action::Substitute, order))
            .chain([(self.action, self.order)]);
        let line = |(index, (action, order))| EquationLine {
            formula: typesetter.equality(&self.statement(action, order)),
            changed: index == finished,
            is_definition: false,
        };
        [
            system,
            equations::pane("The lines so far", size, || {
                written.enumerate().map(line).collect()
            }),
        ]
    }

    fn matrices(&self, rows: &Matrix<Fraction>, typesetter: &mut Typesetter) -> [Pane; 2] {
        let (naming, order, has_rhs) = (self.naming, self.order, self.system.rhs.is_some());
        let matrix = shown(&self.system, Aspect::Matrix);
        let mut left = MatrixView {
            beside: has_rhs.then(|| "R".into()),
            ..typesetter.matrix("M", &naming.matrix(&matrix))
        };
        if self.action == Action::Substitute {
            let above = &self.attempt.lines[order - 1].row;
            assign(&mut left, CellRole::Source, |(row, _)| {
                !above[row].is_zero()
            });
        }
        let label = |row: usize| match row {
            _ if row > order => String::new(),
            _ if row == order && self.action == Action::Differentiate => {
                let above = iterate_name(row - 1, self.operator);
                match self.operator {
                    OperatorKind::Derivative => above + "′",
                    _ => format!("σ({above})"),
                }
            }
            _ => iterate_name(row, self.operator),
        };
        let mut right = MatrixView {
            beside: has_rhs.then(|| "S".into()),
            labels: (0..rows.height()).map(label).collect(),
            ..typesetter.matrix("of rows", &naming.matrix(rows))
        };
        typesetter.explain(&right, |place, typesetter| {
            self.working(&matrix, rows, place, typesetter)
        });
        for (row, cells) in right.cells.chunks_mut(rows.width()).enumerate().skip(order) {
            match row == order {
                true => cells
                    .iter_mut()
                    .for_each(|cell| cell.changed = self.action != Action::Relate),
                false => cells.fill(placeholder("")),
            }
        }
        [
            pane("The system’s matrix", left),
            pane(
                &format!(
                    "The rows so far, where {}",
                    Words::of(self.operator).row_rule
                ),
                right,
            ),
        ]
    }

    /// How an entry of a finished row comes from the row above.
    fn working(
        &self,
        matrix: &Matrix<Fraction>,
        rows: &Matrix<Fraction>,
        (row, column): (usize, usize),
        typesetter: &mut Typesetter,
    ) -> Vec<WorkingLine> {
        let mut working = Working {
            naming: self.naming,
            typesetter,
            lines: Vec::new(),
        };
        if let Some(above) = row.checked_sub(1).map(|above| rows.row(above)) {
            let operator = &self.system.operator;
            let applied = operator.apply(&above[column]);
            working.value("The entry above", &above[column]);
            working.value(&format!("Its {}", Words::of(self.operator).image), &applied);
            if row < self.order || self.action != Action::Differentiate {
                let weights = Vec::from_iter(above.iter().map(|it| operator.row_factor(it)));
                let pairs = weights
                    .iter()
                    .zip(matrix.rows())
                    .filter(|(weight, _)| !weight.is_zero());
                let products =
                    pairs.flat_map(|(weight, line)| [(PLUS, weight), (TIMES, &line[column])]);
                let mut operands = Vec::from_iter([("", &applied)].into_iter().chain(products));
                // A shift keeps the term by itself only in S, and in a row of zeros.
                let stands_alone = self.operator == OperatorKind::Derivative
                    || column == self.unknowns.len()
                    || operands.len() == 1;
                let label = match (self.operator, stands_alone) {
                    (OperatorKind::Derivative, _) => {
                        "Plus the row above, times the system’s column"
                    }
                    (_, true) => "Plus the shifted row above, times the system’s column",
                    (_, false) => {
                        operands.remove(0);
                        operands[0].0 = "";
                        "The shifted row above, times the system’s column"
                    }
                };
                working.sum(label.into(), &operands, &rows[(row, column)]);
            }
        }
        working.lines
    }
}
