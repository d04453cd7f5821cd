//! Where a word is cut, which depends on the unknowns.
//!
//! The equations are parsed once to learn the unknowns, and again if that changes their reading:
//! `xy'` is then x·y', and `y^(4)` a derivative.

use super::recurrences;
use crate::base::error::{Result, Span};
use crate::read::formula::{Formula, Usage, Vocabulary};
use crate::read::greek;
use crate::read::layout::is_time;
use crate::read::origin::Origin;
use crate::read::parse::{Rules, lone_argument, parse};
use crate::read::scan::index::{Index, Stride};
use crate::read::scan::{Dialect, Kind, Tokens, Words, mixed_word};
use std::collections::BTreeMap;

/// With a note, if the second reading split a word.
/// The names that are `whole` are never cut.
pub fn parse_twice(
    origin: &Origin,
    spans: &[Span],
    rules: Rules,
    defined: &[String],
    whole: &[String],
) -> Result<(Vec<Formula>, Vocabulary, Option<String>)> {
    let parse_all = |words: &Words, unknowns: &[String]| -> Result<(Vec<Formula>, Vocabulary)> {
        let dialect = Dialect {
            words: Some(words),
            ..rules.dialect
        };
        let rules = Rules {
            dialect,
            unknowns,
            ..rules
        };
        let mut vocabulary = Vocabulary::default();
        let formulas = spans
            .iter()
            .map(|&span| parse(origin, span, rules, &mut vocabulary));
        Ok((formulas.collect::<Result<_>>()?, vocabulary))
    };
    let mut words = Words {
        joined: joined(&origin.text, spans, rules.dialect),
        ..Words::default()
    };
    let (formulas, vocabulary) = parse_all(&words, &[])?;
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
    let may_split = !has_stars && !origin.is_own;
    let (mut unknowns, mut glued) = match rules.dialect.index {
        Some(_) if origin.is_own => Default::default(),
        Some(index) => (
            Vec::new(),
            glued_in_recurrence(&formulas, &vocabulary, index, may_split),
        ),
        None => second_reading(&vocabulary, likely, spans.len(), may_split),
    };
    // As in `2xt`, and in `Bu(t)` where B is a matrix.
    let is_product = |word: &&String| {
        let is_matrix = |first: &str| rules.aliases.iter().any(|it| it.name == first);
        let has_variable = word.strip_suffix('t').is_some_and(|it| {
            it.len() == 1
                && unknowns
                    .iter()
                    .any(|name| name == it && name.starts_with(char::is_lowercase))
        });
        let has_x = vocabulary.get("x").is_some() && !unknowns.iter().any(|it| it == "x");
        may_split
            && word.len() == 2
            && !unknowns.contains(word)
            && word.chars().all(|it| it.is_ascii_alphabetic())
            && ((has_variable && !has_x) || is_matrix(&word[..1]))
    };
    glued.extend(vocabulary.indices.keys().filter(is_product).cloned());
    glued.retain(|word| !whole.contains(word) && !is_time(word) && !rules.dialect.concentrations);
    glued.sort();
    let is_raised = |it: &Usage| it.raised && unknowns.contains(&it.name);
    let is_hidden = |name: &&String| {
        (vocabulary.get(name)).is_some_and(|it| it.differentiated.is_some() || it.applied.is_some())
    };
    let hidden = Vec::from_iter(vocabulary.called.iter().filter(is_hidden).cloned());
    let depends_on_unknowns =
        vocabulary.has_bare_argument || vocabulary.usages.iter().any(is_raised);
    if glued.is_empty() && hidden.is_empty() && !depends_on_unknowns {
        return Ok((formulas, vocabulary, None));
    }
    unknowns.extend(hidden);
    drop(formulas);
    let note = (glued.first()).map(|word| format!("`{word}` is read as a product"));
    words.glued = glued;
    let (formulas, vocabulary) = parse_all(&words, &unknowns)?;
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
    (unknowns, glued)
}

/// The words that are products in a recurrence: `qx`, and `na(n)` or `ra(n)` beside a sequence a.
fn glued_in_recurrence(
    formulas: &[Formula],
    vocabulary: &Vocabulary,
    index: Index,
    may_split: bool,
) -> Vec<String> {
    let evidence = recurrences::evidence(formulas, &vocabulary.usages);
    let is_term = |name: &str| vocabulary.get(name).is_some_and(|it| it.applied.is_some());
    let mut glued = Vec::new();
    for (usage, evidence) in vocabulary.usages.iter().zip(evidence) {
        let name = usage.name.as_str();
        let owned = name
            .split_inclusive(|_| true)
            .take_while(|it| index.owns(it))
            .count();
        let tails = Vec::from_iter(tails(name));
        let cuts = match tails.iter().position(|it| is_term(it)) {
            _ if name.len() == 2 && owned == 2 => 1,
            // As the `aqx` of a q-series. An `an` is as likely a mistyped term.
            _ if may_split
                && index.stride != Stride::Unit
                && usage.applied.is_none()
                && name.len() <= 3
                && name
                    .split_inclusive(|_| true)
                    .filter(|it| index.owns(it))
                    .count()
                    + 1
                    >= name.len() =>
            {
                tails.len()
            }
            _ if !may_split || usage.applied.is_none() => 0,
            Some(end) if owned > 0 || !evidence.is_likely() => end + 1,
            // As the `xg(x)` beside an f, where g is arbitrary.
            None if tails.last().is_some_and(|it| it.len() == 1)
                && owned == tails.len()
                && !evidence.is_likely() =>
            {
                owned
            }
            _ => 0,
        };
        let words = [name].into_iter().chain(tails).take(cuts);
        glued.extend(words.map(|word| word.split('_').next().unwrap_or(word).to_owned()));
    }
    glued
}

/// What is left of a short word as its first and its second letter, with their digits, are taken off.
pub fn tails(name: &str) -> impl Iterator<Item = &str> {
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

/// The words such as `θq` that are one unknown: each is differentiated and recurs, and its Latin
/// letters stand nowhere else.
fn joined(text: &str, spans: &[Span], dialect: Dialect) -> Vec<String> {
    if dialect.latex || text.is_ascii() {
        return Vec::new();
    }
    let (mut words, mut alone) = (BTreeMap::<&str, (usize, bool)>::new(), Vec::new());
    for &span in spans {
        let mut tokens = Tokens::new(text, span, dialect);
        while tokens.kind != Kind::End {
            let mut cursor = tokens.cursor();
            let Some(word) = (tokens.kind == Kind::Name)
                .then(|| mixed_word(&mut cursor))
                .flatten()
            else {
                alone.extend((tokens.kind == Kind::Name).then(|| tokens.text()));
                tokens.advance();
                continue;
            };
            tokens = tokens.from(cursor.position);
            let (count, is_differentiated) = words.entry(word).or_default();
            *count += 1;
            *is_differentiated |= matches!(tokens.kind, Kind::Primes(_))
                || (tokens.text() == "[" && lone_argument(&mut { tokens }).is_some());
        }
    }
    let latin = |word: &str| word.replace(|it: char| !it.is_ascii(), "");
    let is_whole = |word: &str| {
        let is_shared = words
            .keys()
            .any(|other| *other != word && latin(other) == latin(word) && !words[other].1);
        !is_shared && !alone.contains(&&*latin(word))
    };
    let whole = words.iter().filter(|(word, (count, is_differentiated))| {
        *count > 1 && *is_differentiated && is_whole(word)
    });
    whole.map(|it| (*it.0).to_owned()).collect()
}
