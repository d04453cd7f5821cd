//! The values of parameters, from the options and from definitions in the text.

use super::parts::{Definition, Parts, mark_argument};
use super::{names, options};
use crate::base::error::{Error, Part, Result};
use crate::base::limits;
use crate::base::problem::Problem;
use crate::read::evaluate::{Role, Valued};
use crate::read::formula::{Formula, Vocabulary};
use crate::read::origin::{Origin, quote};
use crate::read::scan::{Dialect, Tokens, loose};
use std::collections::{BTreeMap, BTreeSet};

/// The formula of each name that has a value, by its index in the vocabulary.
pub type Values = BTreeMap<usize, Formula>;

/// Parses the values of the names that occur, which may bring in more names. One given as an
/// option overrides a definition in the text.
pub fn read(parts: &mut Parts, unknowns: &[String], problem: &Problem) -> Result<Values> {
    let given = &problem.values;
    if let Some((name, _)) = given.get(limits::NAMES) {
        let cause = format!("there are more values than the limit of {}", limits::NAMES);
        return Err(Error::too_large(cause).in_part(Part::Value(quote(name))));
    }
    let mut options = BTreeMap::new();
    for (typed, text) in given {
        let part = Part::Value(quote(typed));
        let name = options::name(typed, part.clone())?;
        if unknowns.contains(&name) {
            return Err(
                Error::invalid(format!("{name} is an unknown, so it cannot have a value"))
                    .in_part(part),
            );
        }
        options.insert(name, Origin::new(Part::Value(typed.clone()), text));
    }
    let mut definitions = BTreeMap::new();
    for definition in std::mem::take(&mut parts.definitions) {
        let name = &definition.written.name;
        if unknowns.contains(name) {
            let error = Error::invalid(format!("{name} is an unknown, so it cannot have a value"));
            let site = definition.origin.site(definition.written.value);
            return Err(
                site.locate(error.with_fix("write the whole system as equations, each with ="))
            );
        }
        definitions
            .entry(name.clone())
            .or_insert_with(Vec::new)
            .push(definition);
    }
    let mut values = Values::new();
    let mut index = 0;
    while let Some(name) = parts
        .vocabulary
        .usages
        .get(index)
        .map(|usage| usage.name.clone())
    {
        let typed = names::closest(&name, options.keys().map(String::as_str))
            .filter(|typed| *typed == name || parts.vocabulary.get(typed).is_none())
            .filter(|_| !unknowns.contains(&name))
            .map(str::to_owned);
        let defined = definitions.remove(&name).unwrap_or_default();
        if let Some(origin) = typed.and_then(|typed| options.remove(&typed)) {
            values.insert(index, parts.expression(&origin)?);
        } else if let [definition, rest @ ..] = &defined[..] {
            if let Some(again) = rest.first() {
                return Err(again
                    .origin
                    .site(again.written.value)
                    .locate(Error::invalid(format!("{name} is defined twice"))));
            }
            let Definition {
                written,
                origin,
                dialect,
            } = definition;
            let lone = written
                .arguments
                .first()
                .filter(|_| written.arguments.len() == 1);
            mark_argument(&mut parts.vocabulary, lone, origin)?;
            let used = &parts.vocabulary.usages[index].arguments;
            if !used.is_empty() && !written.arguments.iter().map(|it| &it.0).eq(used) {
                let cause = format!("{name} can only have the arguments that it is defined with");
                return Err(parts.vocabulary.usages[index]
                    .first
                    .locate(Error::invalid(cause)));
            }
            let value = parts.parse(origin, written.value, *dialect)?;
            parts.notes.push(format!(
                "{name} has the value `{}`, as the text defines",
                value.site().quoted()
            ));
            values.insert(index, value);
        }
        index += 1;
    }
    let initial = (problem.initial.iter()).map(|it| Tokens::whole(it, Dialect::of(it)));
    let stated = parts
        .stated()
        .chain(initial)
        .filter(|_| !options.is_empty());
    let stated = BTreeSet::from_iter(
        stated
            .flat_map(Tokens::all)
            .filter_map(|it| Some(loose(&it.name()?.text))),
    );
    for (name, origin) in options {
        Parts::default().expression(&origin)?;
        if stated.contains(&loose(&name)) {
            continue;
        }
        parts.notes.push(format!(
            "{name} does not occur in the system, so its value is not used"
        ));
    }
    definitions
        .values()
        .flatten()
        .try_for_each(|unused| leave_aside(unused, parts))?;
    Ok(values)
}

/// A definition that nothing refers to is harmless, readable or not, unless it acts on the matrix.
fn leave_aside(definition: &Definition, parts: &mut Parts) -> Result<()> {
    let (name, span) = (&definition.written.name, &definition.written.value);
    let entry = parts
        .chosen
        .label
        .as_ref()
        .and_then(|label| name.strip_prefix(label));
    if entry.is_some_and(|it| it.is_empty() || it.matches('_').count() == 2) {
        let error = Error::invalid("a computation with the matrix cannot be read")
            .with_fix("give only the final matrix, with its entries written out");
        return Err(definition.origin.site(*span).locate(error));
    }
    parts.notes.push(format!(
        "the definition of {name} is left aside, since the system does not use it"
    ));
    Ok(())
}

/// Orders the values so that each follows those it mentions, and gives them their roles.
pub fn in_order(
    values: Values,
    vocabulary: &Vocabulary,
    roles: &mut [Role],
) -> Result<Vec<Valued>> {
    let mut waiting = BTreeMap::new();
    for (&index, formula) in &values {
        let mut needs: Vec<_> = formula.symbols().map(|(name, _)| name).collect();
        if needs
            .iter()
            .any(|&name| matches!(roles[name], Role::Unknown(_)))
        {
            let cause = "this value holds an unknown";
            return Err(formula.site().locate(
                Error::invalid(cause).with_fix("write it as an equation of the system, with ="),
            ));
        }
        needs.retain(|name| values.contains_key(name));
        waiting.insert(index, needs);
    }
    let (mut values, mut ordered) = (values, Vec::new());
    while let Some(stuck) = values.values().next().map(Formula::site) {
        let before = ordered.len();
        waiting.retain(|&index, needs| {
            while needs.pop_if(|name| !values.contains_key(name)).is_some() {}
            if needs.is_empty() {
                roles[index] = Role::Value(ordered.len());
                let name = vocabulary.usages[index].name.clone();
                ordered.extend(
                    values
                        .remove(&index)
                        .map(|formula| Valued { name, formula }),
                );
            }
            !needs.is_empty()
        });
        if ordered.len() == before {
            return Err(stuck.locate(Error::invalid(
                "this value depends on itself, or on one that does",
            )));
        }
    }
    Ok(ordered)
}
