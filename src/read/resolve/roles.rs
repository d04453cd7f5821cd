//! Decides what each name stands for: the variable, an unknown, a value, an arbitrary function,
//! a constant or a symbolic parameter.

use super::parsed::Parsed;
use super::parts::Parts;
use super::values::{self, Values};
use super::{ambiguity, recurrences, variable};
use crate::base::error::{Error, Part, Result};
use crate::base::limits;
use crate::base::problem::Problem;
use crate::base::roles::{Role as AskedRole, Standing};
use crate::read::evaluate::{Role, Valued};
use crate::read::formula::{Adjacent, Usage, Vocabulary};
use crate::read::origin::{Origin, Site};
use crate::read::parse::{delay, misplaced_argument, register};
use crate::read::scan::index::{Index, Stride, letter_of, name_of};
use crate::read::scan::{Dialect, Kind, Tokens, is_letter_name};
use crate::read::{Symbols, functions, misplaced};

pub struct Assignment {
    pub symbols: Symbols,
    pub found_parameters: Vec<String>,
    /// One for each name of the vocabulary.
    pub roles: Vec<Role>,
    /// Each needs only those before it.
    pub values: Vec<Valued>,
    /// That of a recurrence.
    pub index: Option<Index>,
    /// The role of the q of a q-shift, if that is a symbol.
    pub base: Option<Role>,
}

impl Assignment {
    /// Each name with its standing: the variable, the unknowns in their order, and then the others.
    pub fn standings(&self, parts: &Parts, unknowns: &[String]) -> Vec<(String, Standing)> {
        let other = |(name, &index): (&String, &usize)| {
            let standing = match self.roles[index] {
                Role::Variable | Role::Unknown(_) => return None,
                Role::Parameter(_) => Standing::Constant,
                Role::Function(_) => Standing::Function,
                Role::Value(_) => Standing::Value,
                Role::ImaginaryUnit => Standing::ImaginaryUnit,
                Role::EulersNumber => Standing::EulersNumber,
            };
            Some((name.clone(), standing))
        };
        let mut all = vec![(self.symbols.variable.clone(), Standing::Variable)];
        all.extend(
            unknowns
                .iter()
                .map(|name| (name.clone(), Standing::Unknown)),
        );
        all.extend(parts.vocabulary.indices.iter().filter_map(other));
        crate::base::sorting::sort_by_key(&mut all, |it| it.1);
        all
    }
}

pub fn assign(
    parts: &mut Parts,
    system: &Parsed,
    unknowns: &[String],
    problem: &Problem,
) -> Result<Assignment> {
    let values = values::read(parts, unknowns, problem)?;
    let mut vocabulary = std::mem::take(&mut parts.vocabulary);
    parts.mark_functions(&mut vocabulary)?;
    parts.vocabulary = vocabulary;
    ambiguity::check_doubts(parts, system, &values)?;
    for (index, usage) in parts.vocabulary.usages.iter().enumerate() {
        let is_constant = parts.asked_roles.get(&usage.name) == Some(&AskedRole::Constant);
        if let Some(variable) = parts.index {
            check_term(usage, system, index, variable)?;
        }
        if parts.index.is_none()
            && let Some(error) = delayed(usage, system, &parts.vocabulary)
                .filter(|_| !values.contains_key(&index) && !is_constant)
        {
            return Err(error);
        }
        check_use(
            usage,
            system,
            values.contains_key(&index) || is_constant,
            parts.asked_variable.as_deref(),
        )?;
    }
    let variable = variable::find(parts, unknowns, &values)?;
    (parts.vocabulary.usages.iter())
        .try_for_each(|usage| variable::check_arguments(usage, &variable, unknowns))?;
    check_asked_roles(parts, &variable, unknowns)?;
    let vocabulary = &mut parts.vocabulary;
    let variable_index = register(vocabulary, &variable, || {
        Origin::new(Part::Variable, "").site(Default::default())
    })?;
    if let Some(value) = values.get(&variable_index) {
        let error = Error::invalid(format!(
            "{variable} is the variable, so it cannot have a value"
        ));
        return Err(value
            .site()
            .locate(error.with_fix("name another symbol as the variable")));
    }

    let mut roles = vec![Role::Variable; vocabulary.usages.len()];
    let (mut found_parameters, mut parameters, mut functions) =
        (Vec::new(), Vec::new(), Vec::new());
    for (name, &index) in vocabulary.indices.iter().filter(|it| *it.0 != variable) {
        let usage = &vocabulary.usages[index];
        let add = |names: &mut Vec<String>| {
            names.push(name.clone());
            names.len() - 1
        };
        roles[index] = if let Some(unknown) = unknowns.iter().position(|it| it == name) {
            Role::Unknown(unknown)
        } else if usage.is_replaced {
            Role::Unknown(0)
        } else if values.contains_key(&index) {
            add(&mut found_parameters);
            continue;
        } else if usage.is_function() {
            let function = add(&mut functions);
            limits::check_functions(functions.len()).map_err(|error| usage.first.locate(error))?;
            Role::Function(function)
        } else if !parts.asked_roles.contains_key(name)
            && let Some(role) = constant(usage, &values, &variable, parts.has_imaginary_i)?
        {
            role
        } else {
            add(&mut found_parameters);
            Role::Parameter(add(&mut parameters))
        };
    }
    if let Some(usage) = parameters
        .get(limits::PARAMETERS)
        .and_then(|name| vocabulary.get(name))
    {
        let cause = format!(
            "there are more symbolic parameters than the limit of {}",
            limits::PARAMETERS
        );
        return Err(usage
            .first
            .locate(Error::too_large(cause).with_fix("give some of them values")));
    }
    let values = values::in_order(values, vocabulary, &mut roles)?;
    ambiguity::check_names(parts, &roles)?;
    let base = match parts.index.map(|it| it.stride) {
        Some(Stride::Symbol(letter)) => parts
            .vocabulary
            .indices
            .get(&name_of(letter))
            .map(|&it| roles[it]),
        _ => None,
    };
    Ok(Assignment {
        index: parts.index.map(|it| Index {
            letter: letter_of(&variable).unwrap_or('\0'),
            ..it
        }),
        base,
        symbols: Symbols {
            variable,
            parameters,
            functions,
        },
        found_parameters,
        roles,
        values,
    })
}

/// Refuses a role that the text rules out.
fn check_asked_roles(parts: &mut Parts, variable: &str, unknowns: &[String]) -> Result<()> {
    for (name, role) in &parts.asked_roles {
        let Some(usage) = parts.vocabulary.get(name) else {
            parts.notes.push(format!(
                "{name} does not occur in the system, so its role is not used"
            ));
            continue;
        };
        let cause = match role {
            _ if name == variable => "is the variable, so it can have no other role",
            AskedRole::Unknown if unknowns.is_empty() => {
                "stands in the matrix, so it cannot be an unknown"
            }
            AskedRole::Constant if usage.is_function() || usage.differentiated.is_some() => {
                "has an argument or a derivative, so it cannot be a constant"
            }
            _ => continue,
        };
        return Err(Error::invalid(format!("{name} {cause}")).in_part(Part::Role(name.clone())));
    }
    Ok(())
}

/// The role of a name that is the imaginary unit or Euler's number.
fn constant(
    usage: &Usage,
    values: &Values,
    variable: &str,
    has_imaginary_i: bool,
) -> Result<Option<Role>> {
    let is_no_integer = |part: &Option<usize>| part.is_none_or(|name| !values.contains_key(&name));
    // People type e^2t for exp(2t).
    let touches_variable = || {
        let power = usage
            .tight_power
            .as_ref()
            .map(Site::quoted)
            .unwrap_or_default();
        let base = power.strip_suffix(variable);
        base.is_some_and(|it| it.starts_with('e') && it.ends_with(char::is_numeric))
    };
    Ok(match usage.name.as_str() {
        "I" if has_imaginary_i => Some(Role::ImaginaryUnit),
        "i" | "I" if usage.is_constant => Some(Role::ImaginaryUnit),
        "e" | "E"
            if usage.is_constant
                || usage.exponents.iter().any(is_no_integer)
                || touches_variable() =>
        {
            if let Some(site) = &usage.tight_power {
                let error = Error::invalid(format!(
                    "it is unclear where the exponent in `{}` ends",
                    site.quoted()
                ));
                return Err(site.locate(error.with_fix("put the exponent in parentheses")));
            }
            Some(Role::EulersNumber)
        }
        _ => None,
    })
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
    let stray = usage.argument.as_ref().filter(|_| {
        usage.name != index.name()
            && !system.names().is_empty()
            && !system.names().contains(&usage.name)
    });
    if let Some(site) = other.map(|_| &usage.first).or(stray) {
        return Err(site.locate(misplaced::two_indices(&site.quoted(), &index.name())));
    }
    match system {
        Parsed::Equations(equations) if equations.names.contains(&usage.name) => {
            recurrences::check_indexed(usage, &equations.formulas, name, index)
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
        return Err(site.locate(error));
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
