//! Parses a set of equations, and takes in the definitions that are equations too.
//!
//! The equations are parsed once to learn the unknowns, and again if that changes their reading:
//! `xy'` is then x·y', and `y^(4)` a derivative.

use super::parts::{Definition, Parts};
use super::unknowns::select;
use crate::base::error::{Error, Result, Span};
use crate::base::limits;
use crate::base::sorting::sort_by_key;
use crate::read::formula::{Formula, Usage, Vocabulary};
use crate::read::greek;
use crate::read::layout::anywhere;
use crate::read::origin::Origin;
use crate::read::parse::{Rules, parse};
use crate::read::scan::{Dialect, Tokens};

#[derive(Clone, Debug)]
pub struct Equations {
    /// Each is equal to zero.
    pub formulas: Vec<Formula>,
    pub names: Vec<String>,
    /// Of each unknown's highest derivative.
    pub orders: Vec<usize>,
}

pub fn read(
    parts: &mut Parts,
    origin: &Origin,
    spans: &[Span],
    dialect: Dialect,
) -> Result<Equations> {
    let (mut spans, mut defined) = (spans.to_vec(), Vec::new());
    loop {
        sort_by_key(&mut spans, |span| span.start);
        let (formulas, mut vocabulary, note) = parse_twice(origin, &spans, dialect, &defined)?;
        parts.mark_functions(&mut vocabulary)?;
        let valued = Vec::from_iter(parts.definitions.iter().map(|it| it.written.name.clone()));
        let found = select(
            &formulas,
            &vocabulary,
            [&defined, &parts.given, &valued],
            parts.guess,
        );
        let (names, orders) = in_order(found, &vocabulary);
        let size = orders.iter().map(|&order| order.max(1)).sum();
        limits::check_size(size).map_err(|error| origin.locate(error))?;

        let (count, mut unknowns) = (spans.len(), names.clone());
        while let Some(index) = parts
            .definitions
            .iter()
            .position(|it| is_equation(it, &unknowns, &vocabulary, dialect))
        {
            let written = parts.definitions.remove(index).written;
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
            let error = Error::invalid("no unknown is differentiated on its own");
            return Err(last
                .site()
                .locate(error.with_fix("write each unknown with its argument, as y(x)")));
        }
        parts.notes.extend(note);
        parts.vocabulary = vocabulary;
        return Ok(Equations {
            formulas,
            names,
            orders,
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
        let formula = parse(origin, span, Rules { dialect, unknowns }, &mut own);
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

/// With a note, if the second reading split a word.
fn parse_twice(
    origin: &Origin,
    spans: &[Span],
    dialect: Dialect,
    defined: &[String],
) -> Result<(Vec<Formula>, Vocabulary, Option<String>)> {
    let parse_all = |rules: Rules| -> Result<(Vec<Formula>, Vocabulary)> {
        let mut vocabulary = Vocabulary::default();
        let formulas = spans
            .iter()
            .map(|&span| parse(origin, span, rules, &mut vocabulary));
        Ok((formulas.collect::<Result<_>>()?, vocabulary))
    };
    let (formulas, vocabulary) = parse_all(Rules {
        dialect,
        unknowns: &[],
    })?;
    let has_stars = spans
        .iter()
        .any(|span| origin.text[span.start..span.end].contains('*'));
    let mut likely = vec![false; vocabulary.usages.len()];
    for (name, order) in formulas.iter().flat_map(Formula::symbols) {
        let usage = &vocabulary.usages[name];
        likely[name] |= order > 0 && (usage.differentiated.is_some() || usage.applied.is_some());
    }
    let likely = vocabulary
        .usages
        .iter()
        .zip(likely)
        .filter(|(usage, is_likely)| *is_likely || defined.contains(&usage.name));
    let likely = likely.map(|(usage, _)| usage.name.clone()).collect();
    let (unknowns, glued) = second_reading(&vocabulary, likely, spans.len(), !has_stars);
    let is_raised = |it: &Usage| it.raised && unknowns.contains(&it.name);
    if glued.is_empty() && !vocabulary.has_bare_argument && !vocabulary.usages.iter().any(is_raised)
    {
        return Ok((formulas, vocabulary, None));
    }
    drop(formulas);
    let note = (glued.first())
        .map(|word| format!("`{word}` is read as a product, since it ends in an unknown"));
    let (formulas, vocabulary) = parse_all(Rules {
        dialect: Dialect {
            glued: &glued,
            ..dialect
        },
        unknowns: &unknowns,
    })?;
    Ok((formulas, vocabulary, note))
}

/// The likely unknowns, and the words such as `xy` that are a product ending in one.
fn second_reading(
    vocabulary: &Vocabulary,
    mut unknowns: Vec<String>,
    equations: usize,
    may_split: bool,
) -> (Vec<String>, Vec<String>) {
    let usages = &vocabulary.usages;
    let names = |test: fn(&Usage) -> bool| {
        usages
            .iter()
            .filter(move |it| test(it))
            .map(|it| it.name.clone())
    };
    for is_variable in [false, true] {
        let raised = names(|it| it.raised && it.differentiated.is_none() && it.applied.is_none());
        let missing = equations.saturating_sub(unknowns.len());
        unknowns.extend(
            raised
                .filter(|it| (it == "x" || it == "t") == is_variable)
                .take(missing),
        );
    }
    if !may_split {
        return (unknowns, Vec::new());
    }
    // A differentiated word is one unknown, like vx in `vx' = vy`, or a product that ends in one,
    // like LI in `LI' + RI = 1`. Products are assumed if that leaves one unknown for each equation,
    // and either the words outnumber the equations or each last letter also ends another name.
    let short = |name: &String| tails(name).last().unwrap_or(name).to_owned();
    let others = || {
        usages
            .iter()
            .filter(|it| it.argument.is_none() && !unknowns.contains(&it.name))
    };
    let is_echoed =
        |name: &String| short(name) == *name || others().any(|it| short(&it.name) == short(name));
    let mut shortened: Vec<_> = unknowns.iter().map(short).collect();
    shortened.sort();
    shortened.dedup();
    if shortened.len() == equations
        && (unknowns.len() > equations || unknowns.iter().all(is_echoed))
    {
        unknowns = shortened;
    }
    let mut glued = Vec::new();
    for usage in usages.iter().filter(|it| !unknowns.contains(&it.name)) {
        let tails: Vec<_> = tails(&usage.name).collect();
        if let Some(end) = tails
            .iter()
            .position(|tail| unknowns.iter().any(|it| it == tail))
        {
            let words = [usage.name.as_str()]
                .into_iter()
                .chain(tails[..end].iter().copied());
            glued.extend(words.map(|word| word.split('_').next().unwrap_or(word).to_owned()));
        }
    }
    glued.sort();
    (unknowns, glued)
}

/// What is left of a short word as its first and its second letter, with their digits, are taken off.
fn tails(name: &str) -> impl Iterator<Item = &str> {
    fn shorter(word: &str) -> Option<&str> {
        let rest = word.strip_prefix(|it: char| it.is_ascii_alphabetic())?;
        let index = rest
            .strip_prefix('_')
            .filter(|it| it.starts_with(char::is_numeric));
        let rest = index
            .unwrap_or(rest)
            .trim_start_matches(|it: char| it.is_ascii_digit());
        let stem = word.trim_end_matches(|it: char| it.is_ascii_digit() || it == '_');
        (rest.starts_with(char::is_alphabetic) && !greek::is_spelled(stem)).then_some(rest)
    }
    std::iter::successors(shorter(name), |word| shorter(word)).take(2)
}
