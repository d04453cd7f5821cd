//! A system that is parsed, but not yet evaluated in any ring.

use super::Unknown;
use super::equations::Equations;
use crate::base::error::{Error, Part, Result};
use crate::ore::{LinearSystem, Operator};
use crate::poly::{Fraction, Matrix, Ring};
use crate::read::Symbols;
use crate::read::evaluate::Evaluator;
use crate::read::formula::{Formula, Vocabulary};
use crate::read::layout::counted;
use crate::reduce::{Arithmetic, first_order};

#[derive(Clone, Debug)]
pub enum Parsed {
    Matrix {
        entries: Entries,
        size: usize,
        names: Vec<String>,
    },
    Equations(Equations),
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

    pub fn evaluate(&self, evaluator: &mut Evaluator, ring: Ring) -> Result<Vec<Fraction>> {
        let mut common = Fraction::one(ring);
        for Factor { formula, divides } in &self.factors {
            let factor = evaluator.scalar(formula)?;
            let factor = if *divides {
                evaluator.invert(&factor)
            } else {
                Ok(factor)
            };
            let product = factor.and_then(|factor| evaluator.multiply(&common, &factor));
            common = product.map_err(|error| formula.site().locate(error))?;
        }
        let zero = Fraction::zero(ring);
        let entry = |cell: &Option<Entry>| {
            let Some(Entry { formula, negated }) = cell else {
                return Ok(zero.clone());
            };
            let entry = evaluator.scalar(formula)?;
            let entry = evaluator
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

    /// The system, with the vectors of `forcing` added to its right-hand side.
    pub fn evaluate(
        &self,
        forcing: &[Entries],
        evaluator: &mut Evaluator,
        ring: Ring,
    ) -> Result<LinearSystem> {
        let mut system = match self {
            Self::Matrix { entries, size, .. } => {
                let entries = entries.evaluate(evaluator, ring)?;
                let entry = |row: usize, column: usize| entries[row * size + column].clone();
                LinearSystem::homogeneous(
                    Operator::Derivative,
                    Matrix::from_fn(*size, *size, entry),
                )
            }
            Self::Equations(Equations {
                formulas,
                names,
                orders,
            }) => {
                let forms = formulas.iter().map(|formula| evaluator.form(formula));
                let locate = |index: usize, error| formulas[index].site().locate(error);
                first_order(
                    forms.collect::<Result<_>>()?,
                    names,
                    orders,
                    evaluator,
                    &locate,
                )?
            }
        };
        for vector in forcing {
            let mut sums = vector.evaluate(evaluator, ring)?;
            for (sum, earlier) in sums.iter_mut().zip(system.rhs.iter().flatten()) {
                *sum = evaluator.add(earlier, sum)?;
            }
            system.rhs = Some(sums);
        }
        Ok(system)
    }

    /// The names that the text gives its unknowns.
    pub fn names(&self) -> &[String] {
        match self {
            Self::Matrix { names, .. } => names,
            Self::Equations(equations) => &equations.names,
        }
    }

    pub fn is_equations(&self) -> bool {
        !self.names().is_empty()
    }

    /// The rows of a bare matrix are y1, y2, …, or take another letter if one of those is a symbol.
    pub fn unknowns(&self, symbols: &Symbols, vocabulary: &Vocabulary) -> Vec<Unknown> {
        let row = |name: &String, order| Unknown {
            name: name.clone(),
            order,
        };
        match self {
            Self::Equations(equations) => (equations.names.iter().zip(&equations.orders))
                .flat_map(|(name, &highest)| (0..highest).map(move |order| row(name, order)))
                .collect(),
            Self::Matrix { names, .. } if !names.is_empty() => {
                names.iter().map(|it| row(it, 0)).collect()
            }
            Self::Matrix { size, .. } => {
                let numbered = |stem: String| {
                    (1..=*size)
                        .map(|it| format!("{stem}{it}"))
                        .collect::<Vec<_>>()
                };
                let is_free =
                    |name: &String| vocabulary.get(name).is_none() && *name != symbols.variable;
                let stems = ["y", "f", "w"]
                    .map(String::from)
                    .into_iter()
                    .chain((2..).map(|it| "y".repeat(it)));
                let names = stems.map(numbered).find(|names| names.iter().all(is_free));
                names.iter().flatten().map(|name| row(name, 0)).collect()
            }
        }
    }
}
