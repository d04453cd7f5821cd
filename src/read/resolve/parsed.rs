//! A system that is parsed, but not yet evaluated in any ring.

use super::equations::Equations;
use crate::base::error::{Error, Part, Result};
use crate::poly::{Fraction, Matrix};
use crate::read::Symbols;
use crate::read::evaluate::Evaluator;
use crate::read::formula::{Formula, Vocabulary};
use crate::read::layout::counted;
use crate::reduce::{Calculus, LinearForm};

#[derive(Clone, Debug)]
pub enum Parsed {
    Matrix {
        entries: Entries,
        size: usize,
        names: Vec<String>,
        /// The E of E·Y′ = A·Y.
        mass: Option<Entries>,
    },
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
    /// Each is equal to zero.
    Forms(Vec<LinearForm>),
}

/// The entries of a matrix or a vector, row after row.
#[derive(Clone, Debug)]
pub struct Entries {
    pub part: Part,
    /// `None` for zero.
    pub cells: Vec<Option<Entry>>,
    /// They stand outside the brackets, and apply to every entry.
    pub factors: Vec<Factor>,
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub formula: Formula,
    pub negated: bool,
}

#[derive(Clone, Debug)]
pub struct Factor {
    pub formula: Formula,
    pub divides: bool,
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
        let ring = evaluator.ring();
        let mut common = Fraction::one(ring);
        for Factor { formula, divides } in &self.factors {
            let factor = evaluator.scalar(formula)?;
            let factor = if *divides {
                evaluator.arithmetic().invert(&factor)
            } else {
                Ok(factor)
            };
            let product =
                factor.and_then(|factor| evaluator.arithmetic().multiply(&common, &factor));
            common = product.map_err(|error| formula.site().locate(error))?;
        }
        let zero = Fraction::zero(ring);
        let entry = |cell: &Option<Entry>| {
            let Some(Entry { formula, negated }) = cell else {
                return Ok(zero.clone());
            };
            let entry = evaluator.scalar(formula)?;
            let entry = evaluator
                .arithmetic()
                .multiply(&common, &entry)
                .map_err(|it| formula.site().locate(it))?;
            Ok(if *negated { -&entry } else { entry })
        };
        self.cells.iter().map(entry).collect()
    }
}

impl Parsed {
    pub fn size(&self) -> usize {
        match self {
            Self::Matrix { size, .. } => *size,
            Self::Equations(equations) => equations.orders.iter().sum(),
        }
    }

    pub fn evaluate(&self, forcing: &[Entries], evaluator: &mut Evaluator) -> Result<Evaluated> {
        let body = match self {
            Self::Matrix { entries, size, .. } => {
                let entries = entries.evaluate(evaluator)?;
                Body::Matrix(Matrix::from_fn(*size, *size, |row, column| {
                    entries[row * size + column].clone()
                }))
            }
            Self::Equations(Equations { formulas, .. }) => Body::Forms(
                formulas
                    .iter()
                    .map(|it| evaluator.form(it))
                    .collect::<Result<_>>()?,
            ),
        };
        let mut total: Option<Vec<Fraction>> = None;
        for vector in forcing {
            let mut sums = vector.evaluate(evaluator)?;
            for (sum, earlier) in sums.iter_mut().zip(total.iter().flatten()) {
                *sum = evaluator.arithmetic().add(earlier, sum)?;
            }
            total = Some(sums);
        }
        let (
            Self::Matrix {
                mass: Some(mass),
                size,
                ..
            },
            Body::Matrix(matrix),
        ) = (self, &body)
        else {
            return Ok(Evaluated {
                body,
                forcing: total,
            });
        };
        let (mass, zero) = (mass.evaluate(evaluator)?, Fraction::zero(evaluator.ring()));
        let form = |(row, (left, right)): (usize, (&[Fraction], &[Fraction]))| {
            let derivatives = left
                .iter()
                .enumerate()
                .map(|(column, it)| ((column, 1), -it));
            let terms = right
                .iter()
                .enumerate()
                .map(|(column, it)| ((column, 0), it.clone()));
            LinearForm::new(
                derivatives.chain(terms),
                total.as_ref().map_or(&zero, |it| &it[row]).clone(),
            )
        };
        Ok(Evaluated {
            body: Body::Forms(
                mass.chunks(*size)
                    .zip(matrix.rows())
                    .enumerate()
                    .map(form)
                    .collect(),
            ),
            forcing: None,
        })
    }

    /// The equation with this index, unless the system is written with matrices.
    pub fn equation(&self, index: usize) -> Option<&Formula> {
        match self {
            Self::Matrix { .. } => None,
            Self::Equations(equations) => equations.formulas.get(index),
        }
    }

    /// The names that the text gives its unknowns.
    pub fn names(&self) -> &[String] {
        match self {
            Self::Matrix { names, .. } => names,
            Self::Equations(equations) => &equations.names,
        }
    }

    pub fn is_equations(&self) -> bool {
        !self.names().is_empty() || matches!(self, Self::Matrix { mass: Some(_), .. })
    }

    /// Of each unknown's highest derivative.
    pub fn orders(&self) -> Vec<usize> {
        match self {
            Self::Matrix { size, .. } => vec![1; *size],
            Self::Equations(equations) => equations.orders.clone(),
        }
    }

    /// The unknowns of a bare matrix are y1, y2, …, or take another letter if one of those is a symbol.
    pub fn unknowns(&self, symbols: &Symbols, vocabulary: &Vocabulary) -> Vec<String> {
        if !self.names().is_empty() {
            return self.names().to_vec();
        }
        let numbered =
            |stem: String| Vec::from_iter((1..=self.size()).map(|it| format!("{stem}{it}")));
        let is_free = |name: &String| vocabulary.get(name).is_none() && *name != symbols.variable;
        let stems = ["y", "f", "w"]
            .map(String::from)
            .into_iter()
            .chain((2..).map(|it| "y".repeat(it)));
        let names = stems.map(numbered).find(|names| names.iter().all(is_free));
        names.expect("the stems are endless")
    }
}
