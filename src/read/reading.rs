//! A problem as it was understood: its system, and the names that later text may use.

use super::evaluate::{Evaluator, Role};
use super::formula::{Formula, Vocabulary};
use super::layout::counted;
use super::origin::{Origin, quote};
use super::resolve::parts::Parts;
use super::resolve::{Symbols, Unknown, names, options, remarks, roles};
use super::{functions, own};
use crate::base::error::{Error, Part, Result};
use crate::base::problem::{Problem, Source};
use crate::ore::LinearSystem;
use crate::poly::factors::denominator_factors;
use crate::poly::{Fraction, Poly, Ring};
use std::sync::OnceLock;

#[derive(Debug)]
pub struct Reading {
    pub system: LinearSystem,
    /// What was divided by on the way to the system, if there are parameters.
    pub divisors: Vec<Poly>,
    pub symbols: Symbols,
    pub unknowns: Vec<Unknown>,
    /// The symbolic parameters, and those that were given a value.
    pub found_parameters: Vec<String>,
    /// How anything ambiguous was read, in lower case and without a full stop.
    pub notes: Vec<String>,
    pub from_equations: bool,
    /// In an order in which each needs only those before it.
    values: Vec<Formula>,
    vocabulary: Vocabulary,
    roles: Vec<Role>,
    poles: OnceLock<Vec<Poly>>,
}

pub fn read(problem: &Problem) -> Result<Reading> {
    let mut modulus = options::modulus(problem.modulus.as_deref())?;
    let mut parts = Parts::default();
    let restored = match &problem.system {
        Source::Text(text) => own::restore(text).map_err(|error| error.in_part(Part::System))?,
        Source::Cells(_) => None,
    };
    let system = match restored {
        None => parts.system(&problem.system)?,
        Some(restored) => {
            modulus = modulus.or(options::modulus(restored.modulus.as_deref())?);
            parts.restored(restored, &problem.system)?
        }
    };
    let size = system.size();
    if let Some(source) = problem.rhs.as_ref().filter(|source| !source.is_blank()) {
        let rhs = parts.vector(source, Part::Rhs)?;
        parts.forcing.push(rhs);
    }
    parts
        .forcing
        .iter()
        .try_for_each(|vector| vector.check_length(size))?;
    let assignment = roles::assign(&mut parts, &system, problem)?;
    let unknowns = system.unknowns(&assignment.symbols, &parts.vocabulary);
    remarks::note_readings(&mut parts, &assignment, system.names());
    let ring = Ring {
        modulus,
        parameters: assignment.symbols.parameters.len(),
    };
    let mut evaluator = Evaluator::new(ring, &assignment.roles, &assignment.values)?;
    Ok(Reading {
        system: system.evaluate(&parts.forcing, &mut evaluator, ring)?,
        divisors: evaluator.into_divisors(),
        symbols: assignment.symbols,
        unknowns,
        found_parameters: assignment.found_parameters,
        notes: parts.notes,
        from_equations: system.is_equations(),
        values: assignment.values,
        vocabulary: parts.vocabulary,
        roles: assignment.roles,
        poles: OnceLock::new(),
    })
}

impl Reading {
    /// The prime, over F_p.
    pub fn modulus(&self) -> Option<u64> {
        self.system.ring().modulus.map(|field| field.prime())
    }

    /// Factors of the denominators of M. They tend to recur in every result.
    pub fn poles(&self) -> &[Poly] {
        self.poles
            .get_or_init(|| denominator_factors(self.system.matrix.entries()))
    }

    /// The first of the candidates that no name of the system equals or merely numbers, so that
    /// it and its numbered forms are free for new unknowns.
    pub fn fresh_name(&self, candidates: &[&str]) -> String {
        let Self {
            symbols,
            unknowns,
            found_parameters,
            ..
        } = self;
        let names = unknowns
            .iter()
            .map(|unknown| &unknown.name)
            .chain(found_parameters)
            .chain([&symbols.variable]);
        let stems: Vec<&str> = names
            .map(|name| name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_'))
            .collect();
        let repeated = (2..).map(|count| candidates[0].repeat(count));
        let mut all = candidates
            .iter()
            .map(|&name| name.to_owned())
            .chain(repeated);
        all.find(|name| !stems.contains(&name.as_str()))
            .expect("the names are endless")
    }

    /// The letter of the unknowns that a method brings in.
    pub fn new_letter(&self) -> String {
        self.fresh_name(&["z", "w", "v"])
    }

    fn evaluator(&self) -> Result<Evaluator<'_>> {
        Evaluator::new(self.system.ring(), &self.roles, &self.values)
    }

    /// A row with one entry for each unknown, in the symbols of the system.
    pub fn vector(&self, text: &str) -> Result<Vec<Fraction>> {
        let mut parts = Parts::continuing(&self.vocabulary);
        let vector = parts.vector(&Source::Text(text.to_owned()), Part::Vector)?;
        vector.check_length(self.unknowns.len())?;
        self.check_symbols(&parts.vocabulary, Part::Vector)?;
        vector.evaluate(&mut self.evaluator()?, self.system.ring())
    }

    /// One expression in the symbols of the system.
    pub fn scalar(&self, text: &str) -> Result<Fraction> {
        let mut parts = Parts::continuing(&self.vocabulary);
        let formula = parts.expression(&Origin::new(Part::Factor, text))?;
        self.check_symbols(&parts.vocabulary, Part::Factor)?;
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
