//! Refuses a symbol that may as well be something else, where the two readings differ.

use super::parsed::Parsed;
use super::parts::Parts;
use super::values::Values;
use crate::base::error::{Error, Part, Result};
use crate::base::sorting::sort_by_key;
use crate::read::evaluate::Role;
use crate::read::formula::Usage;
use crate::read::origin::Origin;
use crate::read::scan::without_dots;
use crate::read::written::{Doubt, Likeness};
use crate::read::{greek, layout};

/// What was parsed inside one doubt.
#[derive(Clone, Default)]
struct Inside {
    is_read: bool,
    names: Vec<usize>,
    follows_parameter: bool,
}

/// A doubtful factor is one if the text knows its names from elsewhere, or if it holds an unknown.
pub fn check_doubts(parts: &mut Parts, system: &Parsed, values: &Values) -> Result<()> {
    sort_by_key(&mut parts.doubts, |it| it.span.start);
    let (doubts, usages) = (&parts.doubts, &parts.vocabulary.usages);
    let formulas = system.formulas();
    let Some(origin) = formulas
        .first()
        .map(|it| &it.origin)
        .filter(|it| !it.is_own && !doubts.is_empty())
    else {
        return Ok(());
    };
    let doubt_at = |at: usize| {
        doubts
            .partition_point(|it| it.span.start <= at)
            .checked_sub(1)
            .filter(|&index| at < doubts[index].span.end)
    };
    let is_unknown = |name: usize| system.names().contains(&usages[name].name);
    let is_variable = |it: &Usage| {
        it.argument.is_some()
            || ["t", "x"].contains(&&*it.name)
            || parts.asked_variable.as_ref() == Some(&it.name)
    };
    let mut is_known = Vec::from_iter(usages.iter().enumerate().map(|(index, it)| {
        values.contains_key(&index) || parts.is_declared(&it.name) || is_variable(it)
    }));
    let mut insides = vec![Inside::default(); doubts.len()];
    for formula in formulas.iter().copied().chain(values.values()) {
        let mut after_parameter = false;
        for step in formula
            .steps
            .iter()
            .filter(|it| it.operation.operands() == 0)
        {
            let name = step.operation.name();
            match doubt_at(step.span().start).filter(|_| formula.origin.part == Part::System) {
                Some(index) => {
                    let inside = &mut insides[index];
                    inside.follows_parameter |= !inside.is_read && after_parameter;
                    inside.is_read = true;
                    inside.names.extend(name);
                }
                None => name.into_iter().for_each(|name| is_known[name] = true),
            }
            after_parameter = name.is_some_and(|it| {
                !is_unknown(it) && !is_variable(&usages[it]) && !usages[it].is_function()
            });
        }
    }
    // The `(prey)` of `y (prey)` was taken for an argument.
    for site in usages
        .iter()
        .filter_map(|it| it.argument.as_ref())
        .filter(|it| it.origin.part == Part::System)
    {
        if let Some(index) =
            doubt_at(site.span.start).filter(|&index| insides[index].names.is_empty())
        {
            insides[index].is_read = true;
        }
    }
    // Beside `k2`, a `Q1` is one more coefficient.
    let has_numbered_parameter = (0..usages.len())
        .any(|it| is_known[it] && !is_unknown(it) && usages[it].name.ends_with(char::is_numeric));
    let mut has_remark = false;
    for (doubt, inside) in doubts.iter().zip(&insides).filter(|it| it.1.is_read) {
        // In LaTeX any word is letters, and one of them may well be an unknown.
        let text = &origin.text[doubt.span.start..doubt.span.end];
        let is_short =
            text.len() <= 3 || inside.names.len() == 1 || !text.chars().all(char::is_alphabetic);
        let is_of_unknown = || {
            text.len() <= 4
                && text.starts_with(char::is_uppercase)
                && system.names().iter().any(|it| {
                    text.starts_with(it) && text[it.len()..].chars().all(char::is_lowercase)
                })
        };
        // Of a unit such as a/s, the last name tells.
        let telling = match doubt.likeness {
            Likeness::Unit => &inside.names[inside.names.len().saturating_sub(1)..],
            _ => &inside.names,
        };
        let is_named = text.starts_with(char::is_alphabetic);
        let is_factor = (doubt.is_slight && inside.follows_parameter)
            || is_of_unknown()
            || (has_numbered_parameter && doubt.likeness == Likeness::Label && is_named)
            || (is_short && inside.names.iter().any(|&it| is_unknown(it)))
            || (!telling.is_empty() && telling.iter().all(|&it| is_known[it]));
        if !is_factor && doubt.is_slight && doubt.likeness == Likeness::Remark && !has_remark {
            has_remark = true;
        } else if !is_factor {
            let origin = Origin {
                cell: None,
                ..origin.clone()
            };
            return Err(origin.locate(doubt.error(&origin.text)));
        }
    }
    Ok(())
}

/// Refuses a name that reads as a product of symbols, or as the derivative or the conjugate of one.
pub fn check_names(parts: &Parts, roles: &[Role]) -> Result<()> {
    let vocabulary = &parts.vocabulary;
    let role = |name: &str| vocabulary.indices.get(name).map(|&index| roles[index]);
    let is_unknown = |name: &str| matches!(role(name), Some(Role::Unknown(_)));
    for (usage, own) in vocabulary.usages.iter().zip(roles) {
        let Usage { name, first, .. } = usage;
        let is_parameter = matches!(own, Role::Parameter(_));
        if parts.is_declared(name) || first.origin.is_own || usage.differentiated.is_some() {
            continue;
        }
        // Entries and values have no margins, but may still hold a unit or a word.
        let before = &first.origin.text[..first.span.start];
        let follows_operand = before
            .trim_end_matches(' ')
            .ends_with(|it: char| it.is_alphanumeric() || it == ')');
        let is_rate = before.trim_end_matches(' ').ends_with('/') && layout::is_time(name);
        let is_placed = is_parameter && (follows_operand || is_rate);
        if let Some(likeness) = layout::likeness(name).filter(|_| is_placed) {
            return Err(first.locate(Doubt::new(first.span, likeness).error(&first.origin.text)));
        }
        let (readings, fix) = if let Some((stem, _)) = without_dots(name).filter(|(stem, _)| {
            if is_parameter {
                is_unknown(stem)
            } else {
                is_unknown(name) && role(stem).is_some() && !is_unknown(stem)
            }
        }) {
            (
                format!("a symbol or a derivative of {stem}"),
                "write every derivative in the same notation, or give the symbol another name"
                    .to_owned(),
            )
        } else if let Some(stem) = name
            .strip_suffix("_star")
            .filter(|stem| is_parameter && is_unknown(stem) && first.quoted().contains('^'))
        {
            (
                format!("a constant or the conjugate of {stem}"),
                format!("write {name} for a constant; a conjugate needs an equation of its own"),
            )
        } else if let Some(stem) = name.strip_suffix('_').filter(|_| {
            first.quoted().chars().count() == 2
                && first.origin.text[first.span.end..].starts_with(['+', '-'])
        }) {
            (
                "a name before a sign, or have the sign as its subscript".to_owned(),
                format!("put a blank before the sign, or write {stem}_{{-1}}"),
            )
        } else if is_parameter && is_product(usage, role) {
            let letters = Vec::from_iter(name.split_inclusive(|_| true));
            let (head, rest) = name.split_at(1);
            let product = if rest == "10" {
                "the power of ten with *".to_owned()
            } else {
                letters.join("*")
            };
            (
                "one name or a product".to_owned(),
                format!("write {product}, or {head}_{rest} for a name"),
            )
        } else {
            continue;
        };
        return Err(first.locate(
            Error::invalid(format!("`{}` may be {readings}", first.quoted())).with_fix(fix),
        ));
    }
    Ok(())
}

/// Where products are written with `*`, or in Mathematica, only the variable and the unknowns are
/// likely to be run together. Elsewhere any symbols are, and any letter beside the variable.
fn is_product(usage: &Usage, role: impl Fn(&str) -> Option<Role>) -> bool {
    let (name, origin) = (&usage.name, &usage.first.origin);
    let (before, after) = (
        &origin.text[..usage.first.span.start],
        &origin.text[usage.first.span.end..],
    );
    if name == "x10" {
        return before.trim_end().ends_with(|it: char| it.is_ascii_digit())
            && after.starts_with(['^', '⁻', '²', '³']);
    }
    let is_word = (2..=3).contains(&name.len())
        && name.bytes().all(|it| it.is_ascii_lowercase())
        && !greek::is_spelled(name)
        && usage.first.quoted() == *name;
    let roles = || name.split_inclusive(|_| true).map(&role);
    let is_code =
        || origin.has_stars || ["{{", "'[", "=="].iter().any(|it| origin.text.contains(it));
    is_word
        && (roles().all(|it| matches!(it, Some(Role::Variable | Role::Unknown(_))))
            || (roles().all(|it| it.is_some())
                || (name.len() == 2 && roles().any(|it| it == Some(Role::Variable))))
                && !is_code())
}
