//! All that is said of a result, in no syntax yet.

mod equation;
mod operator;
pub mod shapes;
mod statement;
mod step;
mod understanding;
pub mod wording;

pub use equation::ScalarEquation;
pub use statement::{Statement, Subject, Sum, Summand};
pub use step::{Change, HistoryEntry, WordedStep};
pub use understanding::Understanding;

use super::print::Scope;
use super::solution::{Section, WordedLocal, WordedSolution, WordedTerms};
use super::{Expr, Naming, Syntax, Value};
use crate::base::choices::{Form, Method, OperatorKind};
use crate::base::sorting::sort_by_key;
use crate::methods::blocks::DiagonalBlock;
use crate::methods::validity::Validity;
use crate::methods::way_back::Recovery;
use crate::poly::Matrix;
use crate::read::own::Marker;
use crate::read::{EliminatedUnknown, Reading};
use crate::run::{Certified, Local, Presentation, Solved};
use std::sync::Arc;

/// In bytes. TeX stops at a line that overflows its buffer.
const LONGEST_COMMENT: usize = 10_000;

pub struct Document {
    pub reading: Arc<Reading>,
    pub method: Method,
    pub understanding: Understanding,
    pub system: GivenSystem,
    pub equations: Vec<ScalarEquation>,
    /// The cascade's diagonal blocks, in order. Other methods have none.
    pub blocks: Vec<DiagonalBlock>,
    /// The symbol for the operator, in [`Form::Operator`].
    pub operator_symbol: Option<String>,
    /// Taken to be non-zero.
    pub assumptions: Vec<Value>,
    pub validity: Option<Validity>,
    /// They were asked for, but the operator is a shift.
    lacks_singularities: bool,
    /// If it was asked for: one for each row of Y, on Z and then Y. See [`Self::way_back_statement`].
    pub way_back: Option<Vec<Option<Recovery<Value>>>>,
    /// P and S of Z = P·Y + S, unless they are left out.
    pub transformation: Option<Matrix<Value>>,
    pub shift: Option<Vec<Value>>,
    /// If steps were asked for.
    pub history: Option<Vec<HistoryEntry>>,
    /// CVM's vectors.
    pub trials: Vec<TriedVector>,
    /// Abramov–Zima's β, L and U.
    pub factors: Option<[Matrix<Value>; 3]>,
    /// If a closed form was asked for.
    pub solved: Option<Arc<Solved>>,
    pub local: Option<Arc<Local>>,
}

/// Y' = M·Y + R.
pub struct GivenSystem {
    /// What each row of Y stands for.
    pub unknowns: Vec<Expr>,
    pub matrix: Matrix<Value>,
    pub rhs: Option<Vec<Value>>,
    /// Each unknown that a constraint removed, in terms of Y.
    pub eliminated: Vec<Statement>,
}

pub struct TriedVector {
    pub vector: Vec<Value>,
    /// Of its equation.
    pub order: usize,
}

/// What each row of Y stands for.
pub fn unknowns(reading: &Arc<Reading>) -> Vec<Expr> {
    let rows = reading.unknowns.iter();
    rows.map(|row| Naming(reading).unknown(&row.name, row.order))
        .collect()
}

impl GivenSystem {
    pub fn new(reading: &Arc<Reading>) -> Self {
        let (naming, unknowns) = (Naming(reading), unknowns(reading));
        let statement = |it: &EliminatedUnknown| {
            let row = naming.values(&it.row);
            let combination = Sum::new(row.iter().zip(unknowns.iter().cloned().map(Some)));
            Statement::defining(
                naming.unknown(&it.name, 0),
                combination.plus(Sum::constant(&naming.value(&it.offset))),
            )
        };
        Self {
            eliminated: reading.eliminated.iter().map(statement).collect(),
            unknowns,
            matrix: naming.matrix(&reading.system.matrix),
            rhs: reading.system.rhs.as_ref().map(|rhs| naming.values(rhs)),
        }
    }
}

impl Document {
    pub fn new(result: &Certified, presentation: Presentation) -> Self {
        let (reading, working) = (&result.reading, &result.working);
        let (naming, system) = (Naming(reading), GivenSystem::new(reading));
        let kind = reading.system.operator.kind();
        let lacks_singularities = presentation.singularities && kind != OperatorKind::Derivative;
        let presentation = Presentation {
            singularities: presentation.singularities && !lacks_singularities,
            ..presentation
        };
        let equation = |named| ScalarEquation::new(named, naming, &system.unknowns, presentation);
        let operator_symbol = || match (kind, &reading.symbols.variable) {
            (OperatorKind::Derivative, variable) => {
                reading.fresh_name(&["D", &format!("D{variable}")])
            }
            // S alone is the S of Z = P·Y + S, and Q the rationals.
            (_, variable) => reading.fresh_name(&[&format!("{}_{variable}", kind.letter())]),
        };
        Self {
            reading: Arc::clone(reading),
            method: result.options.method,
            solved: result.solved.clone(),
            local: result.local.clone(),
            understanding: Understanding::new(reading),
            equations: result
                .named_equations(presentation.beside_pivots)
                .map(equation)
                .collect(),
            blocks: result.uncoupling().blocks.clone(),
            system,
            operator_symbol: (presentation.form == Form::Operator).then(operator_symbol),
            assumptions: naming.values(&result.assumptions),
            validity: result.validity.clone(),
            lacks_singularities,
            way_back: result
                .inverse
                .as_ref()
                .map(|inverse| naming.way_back(&inverse.short)),
            transformation: result.transformation().map(|rows| naming.matrix(rows)),
            shift: result.shift().map(|shift| naming.values(shift)),
            history: presentation.steps.then(|| step::history(working, naming)),
            trials: Vec::from_iter(working.trials.iter().map(|trial| TriedVector {
                vector: naming.values(&trial.vector),
                order: trial.order,
            })),
            factors: working.factors.as_ref().map(|factors| {
                [&factors.beta, &factors.lower, &factors.upper].map(|matrix| naming.matrix(matrix))
            }),
        }
    }

    /// The number of rows of Z.
    pub fn order(&self) -> usize {
        self.equations.iter().map(|it| it.order).sum()
    }

    pub fn variable(&self) -> &str {
        &self.reading.symbols.variable
    }

    /// The steps of the solution, if steps were asked for, its result, and then the local theory.
    pub fn solution(&self) -> Vec<Section> {
        let mut sections = Vec::new();
        if let Some(solved) = &self.solved {
            let worded = WordedSolution::new(solved);
            let result = worded.result(solved);
            let steps = worded.steps.into_iter().filter(|_| self.history.is_some());
            sections.extend(steps.chain([result]));
            sections.extend(WordedTerms::new(solved).map(WordedTerms::section));
        }
        if let Some(local) = &self.local {
            let names = self
                .equations
                .iter()
                .filter(|it| it.order > 0)
                .map(|it| it.name.as_str());
            let WordedLocal { points, series } = WordedLocal::with_names(local, names);
            sections.extend(points.into_iter().zip(series).flat_map(<[_; 2]>::from));
        }
        sections
    }

    /// Whether it holds a closed form or series, or says why not.
    pub fn has_solution(&self) -> bool {
        self.solved.is_some() || self.local.is_some()
    }

    /// The line that opens an output. `scope` and `operator` are as the output spells the names.
    pub fn marker(&self, scope: &Scope, operator: Option<String>) -> Marker {
        let spelt = |name: &String| scope.identifier(name).to_owned();
        Marker {
            variable: spelt(&self.reading.symbols.variable),
            modulus: self.reading.modulus().map(|prime| prime.to_string()),
            operator,
            kind: self.operator_kind(),
            ratio: self.ratio().map(|it| it.print_in(Syntax::Text, scope)),
            // Read back alone, the equations say nothing of these unknowns.
            functions: (self.reading.symbols.functions.iter())
                .chain(self.hidden_drivers())
                .map(spelt)
                .collect(),
        }
    }

    /// What was computed.
    pub fn headline(&self, variable: &str) -> String {
        let method = self.method.key();
        let field = self
            .reading
            .modulus()
            .map_or("Q".to_owned(), |prime| format!("F_{prime}"));
        format!(
            "Method {method}, over {field}, in the variable {variable}. The result is certified."
        )
    }

    /// The comments that open an export: its marker, what was computed, and how the input was read.
    pub fn opening_comments(&self, scope: &Scope, operator: Option<String>) -> Vec<String> {
        // A note cites the user's text. In Python's first two lines that could declare an encoding.
        let note = |note: &String| format!("Note: {}.", note.replace(char::is_control, " "));
        let abridged = |line: String| match line.len() > LONGEST_COMMENT {
            true => format!("{} ...", &line[..line.floor_char_boundary(LONGEST_COMMENT)]),
            false => line,
        };
        let marker = self.marker(scope, operator).to_string();
        let heading = [
            marker,
            self.headline(scope.identifier(self.variable())),
            "Written by Uncouple.".to_owned(),
        ];
        heading
            .into_iter()
            .chain(self.understanding.lines().into_iter().map(abridged))
            .chain(self.reading.notes.iter().map(note))
            .chain(self.plain_remarks().into_iter().map(abridged))
            .chain(self.about_cascade().into_iter().map(abridged))
            .collect()
    }

    /// The names of the unknowns that drive an equation and have none of their own. Only the way
    /// back gives them.
    pub fn hidden_drivers(&self) -> Vec<&String> {
        let is_driver = |name: &&String| {
            let mut drivers = self.equations.iter().flat_map(ScalarEquation::drivers);
            drivers.any(|row| self.reading.unknowns[row].name == **name)
        };
        let rows = self.reading.unknowns.iter().filter(|it| it.order == 0);
        rows.map(|it| &it.name)
            .filter(|name| self.equations.iter().all(|it| it.name != **name))
            .filter(is_driver)
            .collect()
    }

    /// Sentences on how to use equations that drive each other. They hold no text but names.
    pub fn about_cascade(&self) -> Vec<String> {
        let mut lines = Vec::new();
        if self.is_driven() {
            lines.push(wording::IN_ORDER.to_owned());
        }
        let hidden = Vec::from_iter(self.hidden_drivers().into_iter().map(String::as_str));
        if !hidden.is_empty() {
            lines.push(format!(
                "{} {}.",
                self.about_hidden_drivers(),
                hidden.join(", ")
            ));
        }
        lines
    }

    /// The words before the list of [`Self::hidden_drivers`].
    pub fn about_hidden_drivers(&self) -> &'static str {
        match self.way_back {
            Some(_) => {
                "The way back gives the driving unknowns that have no equation of their own:"
            }
            None => {
                "Ask for the way back (--inverse) to get the driving unknowns that have no equation of their own:"
            }
        }
    }

    /// Whether any block drives another. Only then can an equation, or the way back, hold earlier unknowns.
    pub fn is_driven(&self) -> bool {
        self.blocks.iter().any(|block| !block.drivers.is_empty())
    }

    /// Whether any function or root occurs in the system.
    pub fn has_functions(&self) -> bool {
        let functions = self.reading.system.operator.functions();
        functions.has_arbitrary() || !functions.calls().is_empty()
    }

    /// The equation in the form that was asked for.
    pub fn statement(&self, equation: &ScalarEquation) -> Statement {
        equation.statement(self.operator_symbol.as_deref())
    }

    pub fn definitions(&self) -> impl Iterator<Item = &Statement> {
        self.equations
            .iter()
            .filter_map(|equation| equation.definition.as_ref())
    }

    /// y = … for the unknown in this row of Y, if the way back was asked for and determines it.
    pub fn way_back_statement(&self, row: usize) -> Option<Statement> {
        let Recovery {
            coefficients,
            offset,
        } = self.way_back.as_ref()?[row].as_ref()?;
        let stacked = self
            .equations
            .iter()
            .flat_map(|equation| (0..equation.order).map(|order| Some(equation.derivative(order))));
        let earlier = self.system.unknowns.iter().cloned().map(Some);
        let combination =
            Sum::new(coefficients.iter().zip(stacked.chain(earlier))).plus(Sum::constant(offset));
        Some(Statement::defining(
            self.system.unknowns[row].clone(),
            combination,
        ))
    }

    /// In the order of Y, or of the cascade's blocks.
    pub fn way_back_statements(&self) -> Vec<Statement> {
        let mut rows = Vec::from_iter(0..self.system.unknowns.len());
        sort_by_key(&mut rows, |row| {
            self.blocks.iter().position(|it| it.unknowns.contains(row))
        });
        rows.into_iter()
            .filter_map(|row| self.way_back_statement(row))
            .collect()
    }
}
