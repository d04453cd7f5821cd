//! A problem as it was understood: its system and its names.

pub(super) mod early;
mod later;

pub use later::Target;

use super::assembly::{self, Refusal};
use super::evaluate::{GivenValue, Role, Valued};
use super::formula::Vocabulary;
use super::own;
use super::resolve::parts::Parts;
use super::resolve::unknowns::Guess;
use super::resolve::{Symbols, Unknown, conditions, options, remarks, roles};
use super::scan::index::Index;
use crate::base::error::{Part, Result};
use crate::base::problem::{Problem, Source};
use crate::base::roles::Standing;
use crate::ore::LinearSystem;
use crate::ore::tower::Tower;
use crate::poly::factors::denominator_factors;
use crate::poly::{Fraction, Poly, Ring};
use crate::reduce::LinearForm;
use crate::solve::Condition;
use std::sync::{Arc, OnceLock};

/// An unknown that a constraint removed. It equals row·Y + offset.
#[derive(Debug)]
pub struct EliminatedUnknown {
    pub name: String,
    pub row: Vec<Fraction>,
    pub offset: Fraction,
}

#[derive(Debug)]
pub struct Reading {
    pub system: LinearSystem,
    /// What was divided by on the way to the system, as far as it holds parameters or functions.
    pub divisors: Vec<Poly>,
    /// What a recurrence divides by once it is moved forward, as far as that holds the variable. It may
    /// have cancelled since.
    pub varying_divisors: Vec<Fraction>,
    pub symbols: Symbols,
    /// The rows of Y.
    pub unknowns: Vec<Unknown>,
    pub eliminated: Vec<EliminatedUnknown>,
    /// The rows that Y would have without constraints, by which unknowns are numbered.
    numbered: Vec<Unknown>,
    /// The symbolic parameters, and those that were given a value.
    pub found_parameters: Vec<String>,
    /// How anything ambiguous was read, in lower case and without a full stop.
    pub notes: Vec<String>,
    /// The same without the command's flags.
    pub plain_notes: Vec<String>,
    /// The two sides of each equation as it was typed, in the unknowns of `standings`. A bare matrix has none.
    pub equations: Vec<[LinearForm; 2]>,
    /// Whether an R was given beside the text. It is in the system, and not in `equations`.
    pub has_separate_rhs: bool,
    pub standings: Vec<(String, Standing)>,
    pub given_values: Vec<(String, GivenValue)>,
    /// How many matrices the text offers, if the system is one of them.
    pub matrices: usize,
    /// The initial and boundary values. Only [`posed`] reads them.
    pub conditions: Vec<Condition>,
    /// How it was read, if it has initial or boundary values that were left aside.
    unposed: Option<(Problem, Guess)>,
    /// In an order in which each needs only those before it.
    values: Vec<Valued>,
    vocabulary: Vocabulary,
    index: Option<Index>,
    roles: Vec<Role>,
    tower: Tower,
    poles: OnceLock<Vec<Poly>>,
}

pub fn read(problem: &Problem) -> Result<Reading> {
    early::refuse(problem)?;
    read_guessing(problem, Guess::Usual, None).or_else(|Refusal { error, retry }| {
        let second = retry.and_then(|guess| read_guessing(problem, guess, None).ok());
        second.ok_or(error)
    })
}

/// The reading of the same problem with its initial and boundary values, whose symbols and functions
/// then belong to its ring and its tower.
pub fn posed(reading: &Arc<Reading>) -> Result<Arc<Reading>> {
    let Some((problem, guess)) = &reading.unposed else {
        return Ok(reading.clone());
    };
    let posed = read_guessing(problem, *guess, Some(reading));
    posed.map(Arc::new).map_err(|refusal| refusal.error)
}

/// The values are read too if the `plain` reading is given, which settles the unknowns and the variable.
fn read_guessing(
    problem: &Problem,
    guess: Guess,
    plain: Option<&Reading>,
) -> std::result::Result<Reading, Refusal> {
    let mut modulus = options::modulus(problem.modulus.as_deref())?;
    let mut parts = Parts::new(problem, guess)?;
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
    let rhs = problem.rhs.as_ref().filter(|source| !source.is_blank());
    let rhs = rhs
        .map(|source| parts.vector(source, Part::Rhs))
        .transpose()?;
    rhs.iter()
        .try_for_each(|it| it.check_length(system.rows()))?;
    let initial = problem
        .initial
        .as_deref()
        .filter(|it| !it.trim().is_empty());
    let is_unposed = plain.is_none() && (initial.is_some() || parts.stated().next().is_some());
    let (mut names, mut stated) = (system.names().to_vec(), Vec::new());
    if let Some(plain) = plain {
        names = plain.unknown_names().cloned().collect();
        stated = conditions::read(&mut parts, initial, &plain.symbols.variable, &names)?;
    }
    let assignment = roles::assign(&mut parts, &system, &names, problem)?;
    if names.is_empty() {
        names = system.unknowns(&assignment.symbols, &parts.vocabulary);
    }
    let ring = Ring {
        modulus,
        parameters: assignment.symbols.parameters.len(),
    };
    let ((evaluated, conditions), mut evaluator) = assembly::evaluate(&assignment, ring, |it| {
        Ok((
            system.evaluate(rhs.as_ref(), it)?,
            it.conditions(&stated, &names)?,
        ))
    })?;
    let (reduction, equations) = assembly::reduce(&system, evaluated, &names, &mut evaluator)?;
    let (divisors, given_values) = (evaluator.take_divisors(), evaluator.given_values()?);
    let varying_divisors = evaluator.take_varying_divisors();
    let tower = evaluator.tower;

    remarks::note_readings(
        &mut parts,
        &assignment,
        system.names(),
        tower.has_angles() || plain.is_some(),
    );
    if equations.len() > names.len() {
        let note = "there are more equations than unknowns, and all are taken to hold at once";
        parts.notes.push(note.to_owned());
    }
    parts
        .notes
        .extend(tower.notes(&Vec::from_iter(assignment.symbols.names())));
    let (mut notes, mut plain_notes) = (parts.notes.clone(), parts.notes.clone());
    for remarks::Remedy { note, flags } in
        remarks::remedies(&parts, &assignment, !equations.is_empty())
    {
        notes.push(format!("{note}; {flags}"));
        plain_notes.push(note);
    }
    let rows = |orders: &[usize], least: usize| {
        let of_one = |(name, &count): (&String, &usize)| {
            Vec::from_iter((0..count.max(least)).map(|order| Unknown {
                name: name.clone(),
                order,
            }))
        };
        names.iter().zip(orders).flat_map(of_one).collect()
    };
    let eliminated = reduction
        .eliminated
        .into_iter()
        .map(|it| EliminatedUnknown {
            name: names[it.unknown].clone(),
            row: it.row,
            offset: it.offset,
        });
    Ok(Reading {
        standings: assignment.standings(&parts, &names),
        matrices: parts.chosen.among,
        conditions,
        unposed: is_unposed.then(|| (problem.clone(), guess)),
        system: reduction.system,
        divisors,
        varying_divisors,
        index: assignment.index,
        has_separate_rhs: rhs.is_some(),
        unknowns: rows(&reduction.orders, 0),
        eliminated: eliminated.collect(),
        numbered: rows(&system.orders(), 1),
        symbols: assignment.symbols,
        found_parameters: assignment.found_parameters,
        notes,
        plain_notes,
        equations,
        given_values,
        values: assignment.values,
        vocabulary: parts.vocabulary,
        roles: assignment.roles,
        tower: tower.closed(),
        poles: OnceLock::new(),
    })
}

impl Reading {
    pub fn is_from_equations(&self) -> bool {
        !self.equations.is_empty()
    }

    /// The index in `symbols.parameters` of the one that is π. As an indeterminate it has the next index.
    pub fn pi(&self) -> Option<usize> {
        self.symbols.pi()
    }

    fn unknown_names(&self) -> impl Iterator<Item = &String> + Clone {
        (self.numbered.iter().filter(|it| it.order == 0)).map(|it| &it.name)
    }

    /// The prime, over F_p.
    pub fn modulus(&self) -> Option<u64> {
        self.system.ring.modulus.map(|field| field.prime())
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
            .chain(self.eliminated.iter().map(|unknown| &unknown.name))
            .chain(found_parameters)
            .chain(&symbols.functions)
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

    /// Whether a symbol, a function or an unknown has this name.
    pub fn has_name(&self, name: &str) -> bool {
        let unknowns = self.numbered.iter().map(|unknown| &unknown.name);
        let mut names = unknowns
            .chain(&self.symbols.functions)
            .map(String::as_str)
            .chain(self.symbols.names());
        names.any(|it| it == name)
    }

    /// The letter of the unknowns that a method brings in.
    pub fn new_letter(&self) -> String {
        self.fresh_name(&["z", "w", "v"])
    }
}
