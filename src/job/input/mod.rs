//! From what a person gave to a first-order system.
//!
//! [`read`] parses everything and decides what each name stands for, which fixes the ring.
//! [`Reading::build`] then evaluates in that ring.

mod cells;
mod equations;
mod first_order;
mod names;
mod options;
mod own;
mod parsed;
mod remarks;
mod roles;
mod sheet;
#[cfg(test)]
mod tests;
mod values;

use crate::algebra::{Fraction, Gcd, Matrix, Ring};
use crate::error::{Error, Part, Result};
use crate::notation::evaluate::{Evaluator, Role};
use crate::notation::formula::{Formula, Vocabulary};
use crate::notation::layout::counted;
use crate::notation::origin::{Origin, quote};
use crate::notation::{Symbols, functions};
pub use cells::split_cells;
use parsed::{Entries, System};
use serde::{Deserialize, Serialize};
use sheet::Sheet;

/// A matrix, a vector or equations, in any notation.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Source {
    Text(String),
    /// The text of each entry, row by row.
    Cells(Vec<Vec<String>>),
}

impl Default for Source {
    fn default() -> Self {
        Self::Text(String::new())
    }
}

/// A system as it was typed. A blank right-hand side, modulus or variable counts as none.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Problem {
    pub system: Source,
    pub rhs: Option<Source>,
    pub modulus: Option<String>,
    pub variable: Option<String>,
    /// Names of parameters, each with its value.
    pub values: Vec<(String, String)>,
}

/// What one row of the matrix stands for: a named unknown, differentiated `order` times.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Unknown {
    pub name: String,
    pub order: usize,
}

#[derive(Clone, Debug)]
pub struct Reading {
    pub ring: Ring,
    pub symbols: Symbols,
    pub unknowns: Vec<Unknown>,
    /// Those that were given a value too.
    pub found_parameters: Vec<String>,
    /// How anything ambiguous was read, in lower case and without a full stop.
    pub notes: Vec<String>,
    pub from_equations: bool,
    system: System,
    /// They add up to the right-hand side.
    forcing: Vec<Entries>,
    /// In an order in which each needs only those before it.
    values: Vec<Formula>,
    vocabulary: Vocabulary,
    roles: Vec<Role>,
}

/// Y' = matrix·Y + rhs.
pub struct Built<R> {
    pub matrix: Matrix<Fraction<R>>,
    pub rhs: Option<Vec<Fraction<R>>>,
    /// What was divided by on the way, if there are parameters.
    pub divisors: Vec<R>,
}

pub fn read(problem: &Problem) -> Result<Reading> {
    let mut modulus = options::modulus(problem.modulus.as_deref())?;
    let mut sheet = Sheet::default();
    let restored = match &problem.system {
        Source::Text(text) => own::restore(text).map_err(|error| error.in_part(Part::System))?,
        Source::Cells(_) => None,
    };
    let system = match restored {
        None => sheet.system(&problem.system)?,
        Some(restored) => {
            modulus = modulus.or(options::modulus(restored.modulus.as_deref())?);
            sheet.restored(restored, &problem.system)?
        }
    };
    let size = system.size();
    if let Some(source) = problem.rhs.as_ref().filter(|source| !source.is_blank()) {
        let rhs = sheet.vector(source, Part::Rhs)?;
        sheet.forcing.push(rhs);
    }
    sheet
        .forcing
        .iter()
        .try_for_each(|vector| vector.check_length(size))?;
    let cast = roles::assign(&mut sheet, &system, problem)?;
    let unknowns = system.unknowns(&cast.symbols, &sheet.vocabulary);
    remarks::note_readings(&mut sheet, &cast, system.names());
    Ok(Reading {
        ring: Ring {
            modulus,
            parameters: cast.symbols.parameters.len(),
        },
        symbols: cast.symbols,
        unknowns,
        found_parameters: cast.found_parameters,
        notes: sheet.notes,
        from_equations: system.is_equations(),
        system,
        forcing: sheet.forcing,
        values: cast.values,
        vocabulary: sheet.vocabulary,
        roles: cast.roles,
    })
}

impl Source {
    fn is_blank(&self) -> bool {
        match self {
            Self::Text(text) => text.trim().is_empty(),
            Self::Cells(rows) => rows.iter().flatten().all(|cell| cell.trim().is_empty()),
        }
    }
}

impl Reading {
    fn evaluator<R: Gcd>(&self) -> Result<Evaluator<'_, R>> {
        let mut evaluator = Evaluator::new(self.ring, &self.roles);
        self.values
            .iter()
            .try_for_each(|value| evaluator.define(value))?;
        Ok(evaluator)
    }

    pub fn build<R: Gcd>(&self) -> Result<Built<R>> {
        let mut evaluator = self.evaluator()?;
        let size = self.unknowns.len();
        let (matrix, mut rhs) = match &self.system {
            System::Matrix { entries, .. } => {
                let entries = entries.evaluate(&mut evaluator, self.ring)?;
                let entry = |row: usize, column: usize| entries[row * size + column].clone();
                (Matrix::from_fn(size, size, entry), None)
            }
            System::Equations(equations) => {
                first_order::build(equations, &mut evaluator, self.ring)?
            }
        };
        for vector in &self.forcing {
            let entries = vector.evaluate(&mut evaluator, self.ring)?;
            rhs = Some(match rhs {
                Some(rhs) => rhs
                    .iter()
                    .zip(&entries)
                    .map(|(a, b)| evaluator.add(a, b))
                    .collect::<Result<_>>()?,
                None => entries,
            });
        }
        Ok(Built {
            matrix,
            rhs,
            divisors: evaluator.into_divisors(),
        })
    }

    /// A row with one entry for each unknown, in the symbols of the system.
    pub fn vector<R: Gcd>(&self, text: &str) -> Result<Vec<Fraction<R>>> {
        let mut sheet = Sheet::continuing(&self.vocabulary);
        let vector = sheet.vector(&Source::Text(text.to_owned()), Part::Vector)?;
        vector.check_length(self.unknowns.len())?;
        self.check_symbols(&sheet.vocabulary, Part::Vector)?;
        vector.evaluate(&mut self.evaluator()?, self.ring)
    }

    /// One expression in the symbols of the system.
    pub fn scalar<R: Gcd>(&self, text: &str) -> Result<Fraction<R>> {
        let mut sheet = Sheet::continuing(&self.vocabulary);
        let formula = sheet.expression(&Origin::new(Part::Factor, text))?;
        self.check_symbols(&sheet.vocabulary, Part::Factor)?;
        self.evaluator()?.scalar(&formula)
    }

    /// Refuses, in text typed later, any name but the variable and the system's parameters.
    fn check_symbols(&self, vocabulary: &Vocabulary, part: Part) -> Result<()> {
        for (index, usage) in vocabulary.usages.iter().enumerate() {
            if let Some(site) = &usage.applied {
                return Err(site.locate(functions::refusal(&site.quoted())));
            }
            let stranger = || {
                let symbols = [&self.symbols.variable]
                    .into_iter()
                    .chain(&self.found_parameters);
                Error::invalid(format!(
                    "`{}` is neither the variable nor a parameter",
                    usage.name
                ))
                .with_fix(format!("use only {}", names::listed(symbols)))
            };
            match self.roles.get(index) {
                None => return Err(usage.first.locate(stranger())),
                Some(Role::Unknown(_)) if usage.plain || usage.before_bracket.is_some() => {
                    return Err(stranger().in_part(part));
                }
                Some(_) => {}
            }
        }
        Ok(())
    }

    /// The row of an unknown, given by its name, as `y'` for a derivative, or by its number from 1.
    pub fn unknown_index(&self, name_or_index: &str) -> Result<usize> {
        let text = name_or_index.trim();
        let size = self.unknowns.len();
        let by_name = || {
            let (name, order) = names::with_order(text)?;
            let rows = || self.unknowns.iter().map(|it| it.name.as_str());
            let name = names::closest(&name, rows())?;
            self.unknowns
                .iter()
                .position(|it| it.name == name && it.order == order)
        };
        let by_number = text
            .parse::<usize>()
            .ok()
            .filter(|it| (1..=size).contains(it));
        by_number
            .map(|number| number - 1)
            .or_else(by_name)
            .ok_or_else(|| {
                let known = self
                    .unknowns
                    .iter()
                    .filter(|it| it.order == 0)
                    .map(|it| &it.name);
                let rows = counted(size, "row", "rows");
                Error::invalid(format!(
                    "`{}` is not an unknown of this system of {rows}",
                    quote(text)
                ))
                .with_fix(format!(
                    "give one of {}, or the number of a row",
                    names::listed(known)
                ))
                .in_part(Part::Unknown)
            })
    }
}
