//! The notes that say how an ambiguous name was read.

use super::parts::Parts;
use super::roles::Assignment;
use crate::read::evaluate::Role;
use crate::read::formula::{Adjacent, Remark};
use crate::read::origin::listed;
use crate::read::scan::index::Stride;
use crate::read::scan::loose;
use crate::read::{Symbols, greek};

/// More would bury the result.
const MOST_NOTES: usize = 12;

/// What the command can do about a note. The page has controls for that.
pub struct Remedy {
    pub note: String,
    pub flags: String,
}

/// The notes that have a remedy.
pub fn remedies(parts: &Parts, assignment: &Assignment, has_unknowns: bool) -> Vec<Remedy> {
    const VARIABLES: [&str; 15] = [
        "r", "n", "k", "u", "w", "x", "y", "z", "s", "t", "rho", "theta", "tau", "xi", "eta",
    ];
    let Symbols {
        variable,
        parameters,
        ..
    } = &assignment.symbols;
    let open = || {
        parameters
            .iter()
            .filter(|it| !parts.asked_roles.contains_key(*it))
    };
    let mut found = Vec::from_iter(
        open()
            .filter(|it| ["I", "i", "j"].contains(&it.as_str()))
            .map(|name| Remedy {
                note: format!("{name} is read as a parameter"),
                flags: format!("`--set '{name}=sqrt(-1)'` makes it the imaginary unit"),
            }),
    );
    let is_absent = parts
        .vocabulary
        .get(variable)
        .is_some_and(|it| it.first.origin.part == crate::base::error::Part::Variable);
    let is_guessed = is_absent
        && parts.asked_variable.is_none()
        && parts.chosen.variable.is_none()
        && !parts.vocabulary.suggests_time;
    let is_likely = |name: &&String| {
        VARIABLES.contains(&name.as_str())
            || (!has_unknowns
                && VARIABLES[5..10].contains(&name.trim_end_matches(char::is_numeric)))
    };
    found.extend(open().find(is_likely).filter(|_| is_guessed).map(|name| Remedy {
        note: format!("the variable {variable} does not occur, so the coefficients are read as constants"),
        flags: match !has_unknowns && parts.index.is_none() && ["n", "k"].contains(&name.as_str()) {
true => format!("`--var {name}` makes {name} the variable, and `--operator shift` makes the system a recurrence in it"),
false => format!("`--var {name}` makes {name} the variable"),
},
    }));
    found
}

pub fn note_readings(
    parts: &mut Parts,
    assignment: &Assignment,
    unknowns: &[String],
    has_angles: bool,
) {
    let noun = match parts.index.map(|it| it.stride) {
        Some(Stride::Unit) => "sequence",
        _ => "function",
    };
    let is_recurrence = parts.index.is_some();
    let Parts {
        vocabulary, notes, ..
    } = parts;
    if notes.len() > MOST_NOTES {
        let more = notes.split_off(MOST_NOTES - 1).len();
        notes.push(format!("{more} more lines or values are read likewise"));
    }
    // 2e-3 could only be 2·e − 3 if e is a symbol.
    if vocabulary.get("e").or(vocabulary.get("E")).is_none() {
        vocabulary.remarks.remove(&Remark::Scientific);
    }
    notes.extend(vocabulary.remarks.values().cloned());

    let roles = || vocabulary.usages.iter().zip(&assignment.roles);
    let before_bracket = roles().find(|(usage, role)| {
        let is_tight = usage
            .before_bracket
            .as_ref()
            .is_some_and(|(_, it)| *it != Adjacent::SpacedSum);
        is_tight && **role != Role::Variable
    });
    notes.extend(
        before_bracket
            .map(|(usage, _)| format!("`{0}(…)` is read as the product {0}*(…)", usage.name)),
    );

    let Symbols {
        variable,
        parameters,
        functions,
    } = &assignment.symbols;
    let applied = Vec::from_iter(functions.iter().map(|name| format!("{name}({variable})")));
    notes.extend(match applied.len() {
        0 => None,
        1 => Some(format!("{} is read as an arbitrary {noun}", applied[0])),
        _ => Some(format!(
            "{} are read as arbitrary {noun}s",
            listed(&applied)
        )),
    });
    notes.extend(
        roles()
            .filter_map(|(usage, role)| {
                let name = &usage.name;
                match role {
                    Role::ImaginaryUnit if !usage.is_constant => {
                        Some(format!("{name} is read as the imaginary unit"))
                    }
                    Role::EulersNumber if !usage.is_constant => {
                        Some(format!("{name} is read as Euler's number"))
                    }
                    Role::Unknown(_)
                        if usage.differentiated.is_none()
                            && !usage.is_function()
                            && !usage.is_replaced =>
                    {
                        Some(format!(
                            "{name} has no derivative, and is read as an unknown"
                        ))
                    }
                    _ => None,
                }
            })
            .take(MOST_NOTES),
    );
    let is_shown = vocabulary
        .get(variable)
        .is_some_and(|usage| usage.argument.is_some());
    if !unknowns.is_empty() && !is_shown && ["y", "z"].contains(&variable.as_str()) {
        notes.push(format!(
            "{variable} has no equation, and is read as the variable"
        ));
    }
    let stem = |name: &str| {
        Some(name.trim_end_matches(char::is_numeric).to_owned()).filter(|it| it != name)
    };
    let stems: Vec<_> = unknowns.iter().filter_map(|name| stem(name)).collect();
    let is_factor = |name: &str| {
        let role = vocabulary
            .indices
            .get(name)
            .map(|&index| assignment.roles[index]);
        matches!(role, Some(Role::Variable | Role::Unknown(_)))
    };
    for (index, name) in parameters.iter().enumerate() {
        let letters = || name.split_inclusive(|_| true);
        let is_short_word = (2..=3).contains(&name.len()) && !greek::is_spelled(name);
        let twin = parameters[..index]
            .iter()
            .find(|it| loose(it) == loose(name));
        notes.extend(match name.as_str() {
            "D" if !unknowns.is_empty() && !is_recurrence => Some("D is read as a parameter, since other signs show the derivatives; it is an operator only where none does".to_owned()),
            "Pi" | "pi" if has_angles => Some(format!("{name} is read as the number 3.14159…")),
            "Pi" | "pi" => Some(format!("{name} is read as a parameter, not as the number 3.14159…")),
            "E" | "e" => Some(format!("{name} is read as a parameter, not as Euler's number")),
            _ if stem(name).is_some_and(|it| stems.contains(&it)) => Some(format!("{name} has no equation, and is read as a parameter")),
_ if is_short_word && (letters().any(is_factor) || letters().all(|it| vocabulary.get(it).is_some())) && !name.contains('_') => {
                Some(format!("`{name}` is read as one parameter; put * between factors, and ^ before an exponent"))
            }
            _ => twin.map(|twin| format!("{twin} and {name} are read as two different parameters")),
        });
    }
}
