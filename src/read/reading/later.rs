//! Text that is typed after the system, in its names: a vector, a factor, or an unknown.

use super::Reading;
use crate::base::error::{Error, Part, Result};
use crate::base::problem::Source;
use crate::poly::Fraction;
use crate::read::evaluate::{Evaluator, Role};
use crate::read::formula::Vocabulary;
use crate::read::grid::counted;
use crate::read::origin::{Origin, listed, quote};
use crate::read::resolve::parts::Parts;
use crate::read::resolve::{Unknown, names};

/// An unknown that can be asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Row(usize),
    Eliminated(usize),
}

impl Reading {
    fn evaluator<'a>(&'a self, roles: &'a [Role]) -> Result<Evaluator<'a>> {
        let mut evaluator = Evaluator::new(self.system.ring, roles, self.tower.clone());
        evaluator.define(&self.values)?;
        Ok(evaluator)
    }

    /// A row with one entry for each unknown, in the symbols of the system.
    pub fn vector(&self, text: &str) -> Result<Vec<Fraction>> {
        let mut parts = Parts::continuing(&self.vocabulary, self.index);
        let vector = parts.vector(&Source::Text(text.to_owned()), Part::Vector)?;
        vector.check_length(self.unknowns.len())?;
        let roles = self.later_roles(&parts.vocabulary, Part::Vector)?;
        vector.evaluate(&mut self.evaluator(&roles)?)
    }

    /// One expression in the symbols of the system.
    pub fn scalar(&self, text: &str) -> Result<Fraction> {
        let mut parts = Parts::continuing(&self.vocabulary, self.index);
        let formula = parts.expression(&Origin::new(Part::Factor, text))?;
        let roles = self.later_roles(&parts.vocabulary, Part::Factor)?;
        self.evaluator(&roles)?.scalar(&formula)
    }

    /// The roles of the names in text typed later: the variable, the system's parameters and
    /// functions, and i and e, which it may print though they were not typed.
    fn later_roles(&self, vocabulary: &Vocabulary, part: Part) -> Result<Vec<Role>> {
        let mut roles = self.roles.clone();
        for (index, usage) in vocabulary.usages.iter().enumerate() {
            let is_misapplied = usage.applied.is_some() && !usage.declared;
            if let Some(site) = (usage
                .argument
                .as_ref()
                .filter(|_| usage.name != self.symbols.variable))
            .or(usage.applied.as_ref().filter(|_| is_misapplied))
            {
                return Err(
                    site.locate(Error::invalid("this is not one of the system's functions"))
                );
            }
            let stranger = || {
                let symbols = [&self.symbols.variable]
                    .into_iter()
                    .chain(&self.found_parameters)
                    .chain(&self.symbols.functions);
                Error::invalid(format!(
                    "`{}` is neither the variable nor a parameter",
                    usage.name
                ))
                .with_fix(format!("use only {}", listed(symbols)))
            };
            match self.roles.get(index) {
                None => roles.push(match usage.name.as_str() {
                    "i" | "I" if !self.tower.functions().calls().is_empty() => Role::ImaginaryUnit,
                    "e" if !usage.exponents.is_empty() => Role::EulersNumber,
                    _ => return Err(usage.first.locate(stranger())),
                }),
                Some(Role::Unknown(_))
                    if usage.plain || usage.before_bracket.is_some() || usage.applied.is_some() =>
                {
                    return Err(stranger().in_part(part));
                }
                Some(_) => {}
            }
        }
        Ok(roles)
    }

    /// An unknown, given by its name, as `y'` for a derivative or `a(n+1)` for a shift, or by its number from 1.
    pub fn target(&self, name_or_index: &str) -> Result<Target> {
        let text = name_or_index.trim();
        let by_name = || {
            let (name, order) = names::with_order(text, self.index)?;
            let name = names::closest(&name, self.unknown_names().map(String::as_str))?.to_owned();
            Some(Unknown { name, order })
        };
        let by_number = || {
            self.numbered
                .get(text.parse::<usize>().ok()?.checked_sub(1)?)
                .cloned()
        };
        let find = |wanted: Unknown| {
            let eliminated = || {
                self.eliminated
                    .iter()
                    .position(|it| it.name == wanted.name && wanted.order == 0)
            };
            let row = self.unknowns.iter().position(|it| *it == wanted);
            row.map(Target::Row)
                .or_else(|| eliminated().map(Target::Eliminated))
        };
        by_number().or_else(by_name).and_then(find).ok_or_else(|| {
            let rows = counted(self.unknowns.len(), "row", "rows");
            Error::invalid(format!(
                "`{}` is not an unknown of this system of {rows}",
                quote(text)
            ))
            .with_fix(format!(
                "give one of {}, or the number of a row",
                listed(self.unknown_names())
            ))
            .in_part(Part::Unknown)
        })
    }
}
