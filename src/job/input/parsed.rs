//! A system that is parsed, but not yet evaluated in any ring.

use super::Unknown;
use super::equations::Equations;
use crate::algebra::{Fraction, Gcd, Ring};
use crate::error::{Error, Part, Result};
use crate::notation::Symbols;
use crate::notation::evaluate::Evaluator;
use crate::notation::formula::{Formula, Vocabulary};
use crate::notation::layout::counted;

#[derive(Clone, Debug)]
pub enum System {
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
    /// `None` for zero; with whether it is negated.
    pub cells: Vec<Option<(Formula, bool)>>,
    /// Each with whether it divides.
    pub factors: Vec<(Formula, bool)>,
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

    pub fn evaluate<R: Gcd>(
        &self,
        evaluator: &mut Evaluator<R>,
        ring: Ring,
    ) -> Result<Vec<Fraction<R>>> {
        let mut common = Fraction::one(ring);
        for (formula, divides) in &self.factors {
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
        let entry = |cell: &Option<(Formula, bool)>| {
            let Some((formula, negated)) = cell else {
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

impl System {
    pub fn size(&self) -> usize {
        match self {
            Self::Matrix { size, .. } => *size,
            Self::Equations(equations) => equations.orders.iter().sum(),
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
