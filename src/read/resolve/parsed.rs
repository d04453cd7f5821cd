//! A system that is parsed, but not yet evaluated in any ring.

use super::equations::Equations;
use super::vectors::numbered;
use crate::base::error::{Error, Part, Result};
use crate::poly::{Fraction, Matrix};
use crate::read::Symbols;
use crate::read::evaluate::Evaluator;
use crate::read::formula::{Formula, Vocabulary};
use crate::read::grid::counted;
use crate::reduce::{Calculus, LinearForm};

#[derive(Clone, Debug)]
pub enum Parsed {
    Matrix(Entries),
    Equations(Equations),
}

/// A system with its coefficients as fractions.
pub struct Evaluated {
    pub body: Body,
    /// To be added to the right-hand side of the first-order system.
    pub forcing: Option<Vec<Fraction>>,
}

pub enum Body {
    Matrix(Matrix<Fraction>),
    /// The two sides of each.
    Equations(Vec<[LinearForm; 2]>),
}

/// The entries of a matrix or a vector, row after row.
#[derive(Clone, Debug)]
pub struct Entries {
    pub part: Part,
    /// `None` for zero.
    pub cells: Vec<Option<Entry>>,
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub formula: Formula,
    pub negated: bool,
}

impl Entries {
    pub fn check_length(&self, size: usize) -> Result<()> {
        if self.cells.len() == size {
            return Ok(());
        }
        let (found, rows) = (
            counted(self.cells.len(), "entry", "entries"),
            counted(size, "row", "rows"),
        );
        let cause = format!("the vector has {found}, but the system has {rows}");
        Err(Error::invalid(cause)
            .with_fix("give one entry for each row")
            .in_part(self.part.clone()))
    }

    pub fn evaluate(&self, evaluator: &mut Evaluator) -> Result<Vec<Fraction>> {
        let zero = Fraction::zero(evaluator.ring());
        let entry = |cell: &Option<Entry>| {
            let Some(Entry { formula, negated }) = cell else {
                return Ok(zero.clone());
            };
            let entry = evaluator.scalar(formula)?;
            Ok(if *negated { -&entry } else { entry })
        };
        self.cells.iter().map(entry).collect()
    }
}

impl Parsed {
    /// The rows that a separate right-hand side must have.
    pub fn rows(&self) -> usize {
        match self {
            Self::Matrix(entries) => entries.cells.len().isqrt(),
            Self::Equations(equations) if equations.has_matrices => equations.formulas.len(),
            Self::Equations(equations) => equations.orders.iter().sum(),
        }
    }

    pub fn evaluate(&self, rhs: Option<&Entries>, evaluator: &mut Evaluator) -> Result<Evaluated> {
        let mut body = match self {
            Self::Matrix(entries) => {
                let (entries, size) = (entries.evaluate(evaluator)?, self.rows());
                Body::Matrix(Matrix::from_fn(size, size, |row, column| {
                    entries[row * size + column].clone()
                }))
            }
            Self::Equations(equations) => {
                let sides = equations.formulas.iter().map(|it| evaluator.sides(it));
                Body::Equations(sides.collect::<Result<_>>()?)
            }
        };
        let mut forcing = rhs.map(|it| it.evaluate(evaluator)).transpose()?;
        // E·Y′ = A·Y takes its R as it stands.
        if let (
            Self::Equations(Equations {
                has_matrices: true, ..
            }),
            Body::Equations(equations),
        ) = (self, &mut body)
        {
            for ([_, right], term) in equations.iter_mut().zip(forcing.take().iter().flatten()) {
                right.constant = evaluator.arithmetic().add(&right.constant, term)?;
            }
        }
        Ok(Evaluated { body, forcing })
    }

    pub fn formulas(&self) -> Vec<&Formula> {
        match self {
            Self::Matrix(entries) => entries
                .cells
                .iter()
                .flatten()
                .map(|it| &it.formula)
                .collect(),
            Self::Equations(equations) => equations.formulas.iter().collect(),
        }
    }

    /// The equation with this index, unless the system is a bare matrix.
    pub fn equation(&self, index: usize) -> Option<&Formula> {
        match self {
            Self::Matrix(_) => None,
            Self::Equations(equations) => equations.formulas.get(index),
        }
    }

    /// The unknowns of equations. A bare matrix has none yet.
    pub fn names(&self) -> &[String] {
        match self {
            Self::Matrix(_) => &[],
            Self::Equations(equations) => &equations.names,
        }
    }

    /// Of each unknown's highest derivative.
    pub fn orders(&self) -> Vec<usize> {
        match self {
            Self::Matrix(_) => vec![1; self.rows()],
            Self::Equations(equations) => equations.orders.clone(),
        }
    }

    pub fn unknowns(&self, symbols: &Symbols, vocabulary: &Vocabulary) -> Vec<String> {
        let is_free = |name: &str| vocabulary.get(name).is_none() && name != symbols.variable;
        match self {
            Self::Matrix(_) => numbered(None, self.rows(), is_free),
            Self::Equations(equations) => equations.names.clone(),
        }
    }
}
