//! Refuses a name whose uses do not fit what it is: a wrong argument, a missing index, or a delay.

use super::parsed::Parsed;
use super::parts::Parts;
use crate::base::error::{Error, Result};
use crate::read::formula::{Adjacent, Formula, Usage, Vocabulary};
use crate::read::origin::Site;
use crate::read::parse::{delay, misplaced_argument};
use crate::read::scan::index::Index;
use crate::read::scan::{Dialect, Kind, Tokens, is_letter_name};
use crate::read::{functions, misplaced};

/// Of the name with this index, which `is_constant` by its value or its role.
pub fn check(parts: &Parts, system: &Parsed, name: usize, is_constant: bool) -> Result<()> {
    let usage = &parts.vocabulary.usages[name];
    match parts.index {
        Some(index) => check_term(usage, system, name, index)?,
        None if is_constant => {}
        None => delayed(usage, system, &parts.vocabulary).map_or(Ok(()), Err)?,
    }
    check_use(usage, system, is_constant, parts.asked_variable.as_deref())
}

/// Refuses a sequence with an argument that is no shift of the index, and an unknown with none.
fn check_term(usage: &Usage, system: &Parsed, name: usize, index: Index) -> Result<()> {
    if let Some((site, _)) = usage
        .before_bracket
        .as_ref()
        .filter(|_| usage.is_function() || system.names().contains(&usage.name))
    {
        let tokens = Tokens::whole(&site.origin.text, Dialect::default()).from(site.span.start);
        return Err(site
            .origin
            .locate(misplaced_argument(&tokens, site.span.end, index)));
    }
    let other = usage.name.rsplit_once('_').filter(|(stem, letter)| {
        ["i", "j", "k", "m", "n", "t"].contains(letter)
            && system.names().iter().any(|it| it == stem)
            && !usage.is_function()
    });
    if other.is_some() {
        return Err(usage
            .first
            .locate(misplaced::two_indices(&usage.first.quoted(), &index.name())));
    }
    match system {
        Parsed::Equations(equations) if equations.names.contains(&usage.name) => {
            check_indexed(usage, &equations.formulas, name, index)
        }
        _ => Ok(()),
    }
}

/// The refusal of a differential equation in which the name at this site has a shifted argument.
fn delay_at(site: &Site) -> Option<Error> {
    let dialect = Dialect {
        equations: true,
        ..Dialect::default()
    };
    let after = Tokens::whole(&site.origin.text, dialect).from(site.span.end);
    let open = after.all().find(|it| !matches!(it.kind, Kind::Primes(_)))?;
    delay(&open, site.span.start).map(|error| site.origin.locate(error))
}

/// As the y of `x'(t) = y(t-1)`, which is hardly a factor where the unknowns are written as functions.
fn delayed(usage: &Usage, system: &Parsed, vocabulary: &Vocabulary) -> Option<Error> {
    let (site, _) = usage
        .before_bracket
        .as_ref()
        .filter(|_| !usage.plain && usage.argument.is_none())?;
    let is_applied = |name: &String| vocabulary.get(name).is_some_and(|it| it.applied.is_some());
    let is_likely = ["x", "y", "z"].contains(&&*usage.name) || system.names().contains(&usage.name);
    (is_likely && system.names().iter().any(is_applied)).then(|| delay_at(site))?
}

/// Refuses an unknown that stands with an index, and without one too.
fn check_indexed(usage: &Usage, formulas: &[Formula], name: usize, index: Index) -> Result<()> {
    if !usage.plain || usage.applied.is_none() {
        return Ok(());
    }
    let steps = formulas.iter().flat_map(|formula| {
        let own = formula
            .steps
            .iter()
            .filter(|it| it.operation.name() == Some(name));
        own.map(|it| formula.origin.site(it.span()))
    });
    let site = steps.min_by_key(|it| it.span.end - it.span.start);
    let error = Error::invalid(format!(
        "the unknown {} stands without its index here",
        usage.name
    ));
    let fix = format!(
        "write {}({}), or give a constant another name",
        usage.name,
        index.name()
    );
    Err(site
        .as_ref()
        .unwrap_or(&usage.first)
        .locate(error.with_fix(fix)))
}

/// Refuses a function of anything but the variable, and an unknown where a coefficient must stand.
fn check_use(usage: &Usage, system: &Parsed, has_value: bool, asked: Option<&str>) -> Result<()> {
    let name = usage.name.as_str();
    if system.names().contains(&usage.name) {
        let is_bracketed = |site: &&Site| {
            site.origin.text[..site.span.start]
                .trim_end()
                .ends_with(['(', '['])
        };
        if let Some(site) = usage.argument.as_ref().filter(is_bracketed) {
            let error = Error::invalid(format!(
                "the system is not linear: this is a function of the unknown {name}"
            ));
            return Err(site.locate(
                error.with_fix(
                    "an unknown may only be multiplied by an expression without unknowns",
                ),
            ));
        }
        return match (&usage.applied, &usage.before_bracket) {
            (Some(_), Some((site, _))) => Err(delay_at(site).unwrap_or_else(|| {
                site.locate(Error::invalid(format!(
                    "the unknown {name} can only have the variable as its argument"
                )))
            })),
            _ => Ok(()),
        };
    }
    let Some((site, adjacent)) = &usage.before_bracket else {
        return Ok(());
    };
    if usage.applied.is_some() || (usage.declared && *adjacent != Adjacent::SpacedSum) {
        let error = Error::invalid(format!(
            "the function {name} can only have the variable as its argument"
        ));
        return Err(site.locate(match system {
Parsed::Matrix(_) => error.with_fix("for a recurrence, write equations with =, or choose the operator of the matrix (--operator on the command line)"),
Parsed::Equations(_) => error,
}));
    }
    const FUNCTIONS: [&str; 10] = [
        "f", "g", "h", "F", "G", "H", "gamma", "Gamma", "zeta", "psi",
    ];
    let is_symbol = usage.plain || has_value || usage.argument.is_some() || asked == Some(name);
    // A step or an impulse, as u(t - 1).
    let after = &site.origin.text[site.span.end..];
    let is_delayed = ["u", "U", "delta"].contains(&name)
        && ["(t-", "(t -", "(t−", "(t −"]
            .iter()
            .any(|it| after.starts_with(it));
    let is_likely_symbol = match adjacent {
        Adjacent::SpacedSum => true,
        Adjacent::Sum => is_letter_name(name) && !FUNCTIONS.contains(&name) && !is_delayed,
        Adjacent::Term => ["x", "t"].contains(&name),
    };
    if is_symbol || is_likely_symbol {
        Ok(())
    } else {
        Err(site.locate(functions::misapplied(name)))
    }
}
