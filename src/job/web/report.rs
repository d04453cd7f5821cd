//! A solution as a view.

use super::typeset::mathml;
use super::{
    EquationView, Exhibit, Form, Formula, Measures, Singularities, SolutionView, TrialView,
    Typesetter,
};
use crate::algebra::Matrix;
use crate::job::{Block, Method, Solution, Value};
use crate::methods::cvm::Trial;
use crate::notation::Expr;
use std::hash::{DefaultHasher, Hash, Hasher};

const EQUALS: &str = "<mo form=\"infix\">=</mo>";
const OPEN: &str = "<mo stretchy=\"false\">(</mo>";
const CLOSE: &str = "<mo stretchy=\"false\">)</mo>";

/// Only the last of a long search are listed.
const MOST_TRIALS: usize = 40;

/// A solution, and how it is to be shown.
pub struct Report<'a> {
    pub solution: &'a Solution,
    pub milliseconds: f64,
    pub form: Form,
    pub singularities: bool,
}

impl Report<'_> {
    pub fn measures(&self) -> Measures {
        let blocks = self.solution.blocks();
        Measures {
            orders: blocks.iter().map(Block::order).collect(),
            degree: self.solution.degree(),
            words: blocks
                .iter()
                .flat_map(Block::coefficients)
                .map(Value::words)
                .sum(),
            milliseconds: self.milliseconds,
        }
    }

    pub fn view(&self, typesetter: &mut Typesetter) -> SolutionView {
        let solution = self.solution;
        let (size, rows) = (solution.system.size(), &solution.transformation);
        let mut fingerprint = DefaultHasher::new();
        for block in solution.blocks() {
            (block.coefficients(), block.rhs()).hash(&mut fingerprint);
        }
        let assumption = |value| {
            typesetter
                .line()
                .value(value)
                .attach("<mo>≠</mo><mn>0</mn>")
                .finish()
        };
        let assumptions = solution.assumptions().iter().map(assumption).collect();
        let trials = &solution.working.trials;
        let (exhibits_title, exhibits) = self.exhibits(typesetter);
        SolutionView {
            size,
            measures: self.measures(),
            equations: solution
                .blocks()
                .iter()
                .map(|it| self.equation(it, typesetter))
                .collect(),
            fingerprint: fingerprint.finish(),
            starts_from_first: solution
                .blocks()
                .first()
                .is_some_and(|it| it.unknown == Some(0)),
            assumptions,
            trials: trials[trials.len().saturating_sub(MOST_TRIALS)..]
                .iter()
                .map(|it| trial(it, typesetter))
                .collect(),
            trial_count: trials.len(),
            not_cyclic: solution.method() == Method::Cvm
                && solution.unknown.is_none()
                && rows.height() < size,
            exhibits_title: exhibits_title.into(),
            exhibits,
            row_degrees: rows
                .rows()
                .map(|row| row.iter().map(Value::degree).max().unwrap_or(0))
                .collect(),
            way_back: self.way_back(typesetter),
        }
    }

    fn equation(&self, block: &Block, typesetter: &mut Typesetter) -> EquationView {
        let system = &self.solution.system;
        let derivative = |order| mathml(&block.derivative(order));
        let cleared = (self.form != Form::Monic || self.singularities).then(|| block.cleared());
        let line = typesetter.line();
        let equation = match (self.form, &cleared) {
            (Form::Cleared, Some(cleared)) => {
                let left = line.sum(descending(&cleared.coefficients, derivative));
                left.text(EQUALS).value(&cleared.rhs)
            }
            (Form::Operator, Some(cleared)) => {
                let symbol = Expr::symbol(&system.operator_name());
                let power = |order| if order == 0 { String::new() } else { mathml(&symbol.clone().pow(order)) };
                let operator = line.text("<mo minsize=\"1.4em\" maxsize=\"1.4em\">[</mo>").sum(descending(&cleared.coefficients, power));
                let left = operator.attach(&format!("<mo minsize=\"1.4em\" maxsize=\"1.4em\">]</mo>{}", derivative(0)));
                let variable = mathml(&Expr::symbol(system.variable()));
                left.text(EQUALS).value(&cleared.rhs).attach("<mo rspace=\"1em\">,</mo>").text(&format!(
                    "{}{EQUALS}<mi>d</mi><mo lspace=\"0\" rspace=\"0\" stretchy=\"false\">/</mo><mi>d</mi>{variable}",
                    mathml(&symbol)
                ))
            }
            _ => {
                let terms = descending(block.coefficients(), derivative).chain([(block.rhs(), String::new())]);
                line.text(&(derivative(block.order()) + EQUALS)).sum(terms)
            }
        }
        .finish();
        let meaning = block.unknown.is_none().then(|| {
            let row = self.solution.transformation.row(block.top);
            let unknowns = system.unknown_exprs();
            let line = typesetter.line().text(&(derivative(0) + EQUALS));
            line.sum(row.iter().zip(unknowns.iter().map(mathml)))
                .finish()
        });
        let mut factor =
            |value: &Value| (typesetter.line().factored(value).finish(), value.degree());
        let singularities = cleared
            .filter(|_| self.singularities)
            .map(|cleared| Singularities {
                original: factor(&cleared.original),
                apparent: factor(&cleared.apparent),
            });
        EquationView {
            equation,
            meaning,
            singularities,
        }
    }

    fn exhibits(&self, typesetter: &mut Typesetter) -> (&'static str, Vec<Exhibit>) {
        let solution = self.solution;
        let mut exhibit = |name: &str, explanation: &str, matrix: &Matrix<Value>| Exhibit {
            name: name.into(),
            explanation: explanation.into(),
            matrix: typesetter.matrix(matrix),
        };
        let mut exhibits = Vec::new();
        let (title, explanation) = if let Some(factors) = &solution.working.factors {
            exhibits.extend([
                exhibit("β", "β, which the first half reaches:", &factors.beta),
                exhibit(
                    "U",
                    "U, the first half’s change of unknowns:",
                    &factors.upper,
                ),
                exhibit("L", "L, the second half’s:", &factors.lower),
            ]);
            (
                "β, and P = L·U",
                "P = L·U, whose rows give the unknown and its derivatives:",
            )
        } else if solution.method() == Method::Cvm {
            (
                "The rows u, δ(u), …",
                "If z = u·Y then z′ = δ(u)·Y, where δ(u) = u·M + u′. These rows make P, and the next one, written in terms of them, is the equation.",
            )
        } else {
            (
                "The change of unknowns P",
                "The rows of P give each equation’s unknown and its derivatives in turn, as combinations of the old unknowns.",
            )
        };
        exhibits.push(exhibit("P", explanation, &solution.transformation));
        if let Some(shift) = solution.shift() {
            let column = Matrix::from_fn(shift.len(), 1, |row, _| shift[row].clone());
            exhibits.push(exhibit(
                "S",
                "The right-hand side adds a shift S, so that Z = P·Y + S:",
                &column,
            ));
        }
        (title, exhibits)
    }

    fn way_back(&self, typesetter: &mut Typesetter) -> Vec<Formula> {
        let solution = self.solution;
        let stacked = || {
            let blocks = solution.blocks().iter();
            blocks
                .flat_map(|block| (0..block.order()).map(|order| mathml(&block.derivative(order))))
        };
        let recoveries = solution.inverse().unwrap_or_default().iter();
        let formulas =
            recoveries
                .zip(solution.system.unknown_exprs())
                .filter_map(|(recovery, unknown)| {
                    let recovery = recovery.as_ref()?;
                    let terms = recovery
                        .coefficients
                        .iter()
                        .zip(stacked())
                        .chain([(&recovery.offset, String::new())]);
                    Some(
                        typesetter
                            .line()
                            .text(&(mathml(&unknown) + EQUALS))
                            .sum(terms)
                            .finish(),
                    )
                });
        formulas.collect()
    }
}

/// Each coefficient with what it multiplies, the highest order first.
fn descending(
    coefficients: &[Value],
    factor: impl Fn(usize) -> String,
) -> impl Iterator<Item = (&Value, String)> {
    coefficients
        .iter()
        .enumerate()
        .rev()
        .map(move |(order, value)| (value, factor(order)))
}

fn trial(trial: &Trial<Value>, typesetter: &mut Typesetter) -> TrialView {
    let mut line = typesetter.line().text(OPEN);
    for (index, value) in trial.vector.iter().enumerate() {
        let is_last = index + 1 == trial.vector.len();
        line = line
            .value(value)
            .attach(if is_last { CLOSE } else { "<mo>,</mo>" });
    }
    TrialView {
        vector: line.finish(),
        order: trial.order,
    }
}
