//! Decides what each name stands for: the variable, an unknown, a value, an arbitrary function,
//! a constant or a symbolic parameter.

use super::parsed::Parsed;
use super::parts::Parts;
use super::values::{self, Values};
use super::{ambiguity, uses, variable};
use crate::base::error::{Error, Part, Result};
use crate::base::limits;
use crate::base::problem::Problem;
use crate::base::roles::{Role as AskedRole, Standing};
use crate::read::Symbols;
use crate::read::evaluate::{Role, Valued};
use crate::read::formula::Usage;
use crate::read::origin::{Origin, Site};
use crate::read::parse::register;
use crate::read::scan::index::{Index, Stride, letter_of, name_of};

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
        uses::check(
            parts,
            system,
            index,
            is_constant || values.contains_key(&index),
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
