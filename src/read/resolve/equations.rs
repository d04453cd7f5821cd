//! Parses a set of equations, and takes in the definitions that are equations too.

use super::parts::{Definition, Parts};
use super::unknowns::select;
use super::words::{parse_twice, tails};
use super::{recurrences, vectors};
use crate::base::error::{Error, Result, Span};
use crate::base::limits;
use crate::base::roles::Role;
use crate::base::sorting::sort_by_key;
use crate::read::formula::{Formula, Usage, Vocabulary};
use crate::read::layout::{Layout, anywhere};
use crate::read::origin::Origin;
use crate::read::parse::{Rules, indexed_name, parse};
use crate::read::scan::{Dialect, Tokens};

#[derive(Clone, Debug)]
pub struct Equations {
    /// Each is equal to zero.
    pub formulas: Vec<Formula>,
    pub names: Vec<String>,
    /// Of each unknown's highest derivative.
    pub orders: Vec<usize>,
    /// They are the rows of equations with matrices.
    pub has_matrices: bool,
}

/// Also gives the statements such as `y(c) = 1` that turn out to be values at a point: each is of an
/// unknown that the other equations determine.
pub fn read(
    parts: &mut Parts,
    origin: &Origin,
    spans: &[Span],
    layout: &Layout,
) -> Result<(Equations, Vec<Span>)> {
    let factors = parts.factors.clone();
    let (mut possible, rules) = (
        layout.possibly_stated.clone(),
        Rules {
            factors: &factors,
            ..layout.rules()
        },
    );
    // The second trial is without those that the first showed to be equations or definitions.
    for _ in 0..2 {
        let points = Vec::from_iter(possible.iter().map(|it| it[0]));
        let others = Vec::from_iter(spans.iter().copied().filter(|it| !points.contains(it)));
        if points.is_empty() || others.is_empty() {
            break;
        }
        let before = (parts.definitions.clone(), parts.notes.clone());
        parts.drop_definitions(&points);
        let found = read_all(parts, origin, &others, rules).ok();
        let found = found.filter(|it| it.formulas.len() >= it.names.len());
        let is_unknown = |name: &str| {
            found
                .as_ref()
                .is_some_and(|it| it.names.iter().any(|it| it == name))
        };
        let has_unknown = |it: &Tokens| {
            let name = indexed_name(&mut { *it })
                .map(|it| it.text)
                .unwrap_or_default();
            tails(&name).chain([&*name]).any(is_unknown)
        };
        possible
            .retain(|it| anywhere(Tokens::new(&origin.text, it[1], rules.dialect), has_unknown));
        match found {
            Some(equations) if possible.len() == points.len() => return Ok((equations, points)),
            _ => (parts.definitions, parts.notes) = before,
        }
    }
    Ok((read_all(parts, origin, spans, rules)?, Vec::new()))
}

fn read_all(parts: &mut Parts, origin: &Origin, spans: &[Span], rules: Rules) -> Result<Equations> {
    let whole = Vec::from_iter(parts.asked_roles.keys().cloned());
    let given = [
        parts.given.clone(),
        parts.asked_to_be(Role::Function),
        parts.asked_to_be(Role::Constant),
    ]
    .concat();
    let (mut spans, mut defined) = (spans.to_vec(), Vec::new());
    loop {
        sort_by_key(&mut spans, |span| span.start);
        let (formulas, mut vocabulary, note) =
            parse_twice(origin, &spans, rules, &defined, &whole)?;
        parts.mark_functions(&mut vocabulary)?;
        let has_matrices = formulas.iter().all(Formula::has_arrays);
        let index = rules.dialect.index;
        if index.is_some() {
            recurrences::mark_vectors(&formulas, &mut vocabulary);
        }
        let (mut formulas, components) = vectors::rows(formulas, &mut vocabulary)?;
        limits::check_size(formulas.len()).map_err(|error| origin.locate(error))?;
        let certain = [
            defined.clone(),
            components,
            parts.asked_to_be(Role::Unknown),
        ]
        .concat();
        let valued = Vec::from_iter(parts.definitions.iter().map(|it| it.written.name.clone()));
        let known = [&certain[..], &given, &valued];
        let (found, moved) = match index {
            Some(index) => {
                let found = recurrences::select(&formulas, &mut vocabulary, known);
                recurrences::move_forward(&mut formulas, &found, &vocabulary.usages, index)?
            }
            None => (select(&formulas, &vocabulary, known, parts.guess), None),
        };
        let (names, orders) = in_order(found, &vocabulary);
        let size = orders.iter().map(|&order| order.max(1)).sum();
        limits::check_size(size).map_err(|error| origin.locate(error))?;

        let (count, mut unknowns) = (spans.len(), names.clone());
        while let Some(index) = parts
            .definitions
            .iter()
            .position(|it| is_equation(it, &unknowns, &vocabulary, rules.dialect))
        {
            let written = parts.definitions.remove(index).written;
            let value = Tokens::new(&origin.text, written.value, rules.dialect);
            if let Some(span) = written
                .equation
                .filter(|_| written.is_worded && value.all().all(|it| it.name().is_none()))
            {
                let error = Error::invalid(
                    "this may be an initial value, or an equation that holds throughout",
                )
                .with_fix(format!(
                    "write {}(0) = … for the first, or put it on a line of its own for the second",
                    written.name
                ));
                return Err(origin.site(span).locate(error));
            }
            spans.extend(written.equation);
            limits::check_size(spans.len()).map_err(|error| origin.locate(error))?;
            unknowns.push(written.name.clone());
            defined.push(written.name);
        }
        if spans.len() > count {
            continue;
        }
        if let Some(last) = formulas
            .last()
            .filter(|_| orders.iter().all(|&order| order == 0))
        {
            if let Some(index) = index {
                let error = Error::invalid("no unknown is shifted").with_fix(format!(
                    "write each unknown with its index, as a({})",
                    index.ahead(1)
                ));
                return Err(last.site().locate(error));
            }
            let error = Error::invalid("no unknown is differentiated on its own");
            return Err(last
                .site()
                .locate(error.with_fix("write each unknown with its argument, as y(x)")));
        }
        vocabulary.suggests_time |= has_matrices && orders.iter().any(|&order| order > 1);
        parts.notes.extend(note.into_iter().chain(moved));
        parts.vocabulary = vocabulary;
        return Ok(Equations {
            formulas,
            names,
            orders,
            has_matrices,
        });
    }
}

/// As they were first differentiated, or by their numbers if they share a stem.
fn in_order(mut found: Vec<(usize, usize)>, vocabulary: &Vocabulary) -> (Vec<String>, Vec<usize>) {
    let usage = |&(name, _): &(usize, usize)| &vocabulary.usages[name];
    sort_by_key(&mut found, |it| {
        (usage(it).differentiated.unwrap_or(usize::MAX), it.0)
    });
    let numbered = |usage: &Usage| {
        let stem = usage.name.trim_end_matches(|it: char| it.is_ascii_digit());
        (
            stem.to_owned(),
            usage.name[stem.len()..].parse::<u32>().ok(),
        )
    };
    if found
        .windows(2)
        .all(|pair| numbered(usage(&pair[0])).0 == numbered(usage(&pair[1])).0)
    {
        sort_by_key(&mut found, |it| numbered(usage(it)).1);
    }
    found
        .iter()
        .map(|it| (usage(it).name.clone(), it.1))
        .unzip()
}

/// Whether a definition is of an unknown, or in terms of one. If nothing uses it, it is an output
/// only if it is linear: a script may well go on to an energy or a plot.
fn is_equation(
    definition: &Definition,
    unknowns: &[String],
    vocabulary: &Vocabulary,
    dialect: Dialect,
) -> bool {
    let Definition {
        written, origin, ..
    } = definition;
    let Some(span) = written.equation else {
        return false;
    };
    let is_unknown = |name: &str| {
        let glued = tails(name).filter(|_| !origin.has_stars);
        glued
            .chain([name])
            .any(|name| unknowns.iter().any(|it| it == name))
    };
    let is_linear = || {
        let mut own = Vocabulary::default();
        let formula = parse(
            origin,
            span,
            Rules {
                unknowns,
                ..dialect.into()
            },
            &mut own,
        );
        let marked = Vec::from_iter(
            own.usages
                .iter()
                .map(|it| it.name == written.name || is_unknown(&it.name)),
        );
        let is_call = |it: &Usage| {
            it.argument.is_some() && is_unknown(&it.name)
                || it.before_bracket.is_some() && it.name.len() > 2
        };
        formula.is_ok_and(|it| it.is_linear(&marked)) && !own.usages.iter().any(is_call)
    };
    let value = Tokens::new(&origin.text, written.value, dialect);
    unknowns.contains(&written.name)
        || (anywhere(value, |it| {
            it.name().is_some_and(|name| is_unknown(&name.text))
        }) && (vocabulary.get(&written.name).is_some() || is_linear()))
}
