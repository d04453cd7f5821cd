//! Finds the unknowns of a set of equations, and the order of each.
//!
//! The equations are parsed once to learn the unknowns, and again if that changes their reading:
//! `xy'` is then x·y', and `y^(4)` a derivative.

use super::names::listed;
use super::parts::Parts;
use crate::base::error::{Error, Result, Span};
use crate::base::limits;
use crate::base::sorting::sort_by_key;
use crate::read::formula::{Formula, Usage, Vocabulary};
use crate::read::layout::counted;
use crate::read::origin::Origin;
use crate::read::parse::{Rules, parse};
use crate::read::scan::Dialect;
use crate::read::{functions, greek};
use crate::reduce::UNSOLVABLE;

#[derive(Clone, Debug)]
pub struct Equations {
    /// Each is equal to zero.
    pub formulas: Vec<Formula>,
    pub names: Vec<String>,
    /// Of each unknown's highest derivative; at least 1.
    pub orders: Vec<usize>,
}

pub fn read(
    parts: &mut Parts,
    origin: &Origin,
    spans: &[Span],
    dialect: Dialect,
) -> Result<Equations> {
    let parse_all = |rules: Rules| -> Result<(Vec<Formula>, Vocabulary)> {
        let mut vocabulary = Vocabulary::default();
        let formulas = spans
            .iter()
            .map(|&span| parse(origin, span, rules, &mut vocabulary));
        Ok((formulas.collect::<Result<_>>()?, vocabulary))
    };
    let (mut formulas, mut vocabulary) = parse_all(Rules {
        dialect,
        unknowns: &[],
    })?;
    let has_stars = spans
        .iter()
        .any(|span| origin.text[span.start..span.end].contains('*'));
    let (unknowns, glued) = second_reading(&vocabulary, spans.len(), !has_stars);
    if !glued.is_empty()
        || vocabulary
            .usages
            .iter()
            .any(|it| it.raised && unknowns.contains(&it.name))
    {
        if let Some(word) = glued.first() {
            parts.notes.push(format!(
                "`{word}` is read as a product, since it ends in an unknown"
            ));
        }
        drop(formulas);
        let dialect = Dialect {
            glued: &glued,
            ..dialect
        };
        (formulas, vocabulary) = parse_all(Rules {
            dialect,
            unknowns: &unknowns,
        })?;
    }

    let mut highest = vec![0; vocabulary.usages.len()];
    for (name, order) in formulas.iter().flat_map(Formula::symbols) {
        highest[name] = order.max(highest[name]);
    }
    let is_unknown = |usage: &Usage, order: usize| {
        usage.differentiated.is_some() || (usage.applied.is_some() && order > 0)
    };
    let mut found: Vec<_> = vocabulary
        .usages
        .iter()
        .zip(highest)
        .filter(|&(usage, order)| is_unknown(usage, order))
        .collect();
    sort_by_key(&mut found, |(usage, _)| {
        usage.differentiated.unwrap_or(usize::MAX)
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
        .all(|pair| numbered(pair[0].0).0 == numbered(pair[1].0).0)
    {
        sort_by_key(&mut found, |(usage, _)| numbered(usage).1);
    }
    let names: Vec<_> = found.iter().map(|(usage, _)| usage.name.clone()).collect();
    let orders: Vec<_> = found.iter().map(|&(_, order)| order).collect();
    limits::check_size(orders.iter().sum()).map_err(|error| origin.locate(error))?;
    let equations = Equations {
        formulas,
        names,
        orders,
    };
    check_counts(&equations, &vocabulary)?;
    parts.vocabulary = vocabulary;
    Ok(equations)
}

/// The likely unknowns, and the words such as `xy` that are a product ending in one.
fn second_reading(
    vocabulary: &Vocabulary,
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
    let mut unknowns: Vec<_> =
        names(|it| it.differentiated.is_some() || it.applied.is_some()).collect();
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

fn check_counts(equations: &Equations, vocabulary: &Vocabulary) -> Result<()> {
    let Equations {
        formulas,
        names,
        orders,
    } = equations;
    let stranger = vocabulary
        .usages
        .iter()
        .filter(|it| !names.contains(&it.name));
    if let Some((usage, site)) = stranger
        .filter_map(|it| Some((it, it.applied.as_ref()?)))
        .next()
    {
        let name = &usage.name;
        return Err(site.locate(match names.len() < formulas.len() {
            true => Error::invalid(format!("{UNSOLVABLE}: `{name}` is never differentiated"))
                .with_fix(format!("eliminate {name} from the equations")),
            false => functions::refusal(&site.quoted()).with_fix(format!(
                "write {name} out, give it an equation, or put * before the bracket"
            )),
        }));
    }
    let Some(last) = formulas
        .last()
        .filter(|_| names.len() != formulas.len() || orders.contains(&0))
    else {
        return Ok(());
    };
    let error = match names.len() {
        0 => Error::invalid("no unknown is differentiated on its own")
            .with_fix("write each unknown with its argument, as y(x)"),
        _ if orders.contains(&0) => {
            Error::invalid(format!("{UNSOLVABLE}: an unknown is never differentiated"))
        }
        count => Error::invalid(format!(
            "{UNSOLVABLE}: it has {} for {} ({})",
            counted(formulas.len(), "equation", "equations"),
            counted(count, "differentiated unknown", "differentiated unknowns"),
            listed(names)
        ))
        .with_fix("give one equation for each unknown, and put * between factors"),
    };
    Err(last.site().locate(error))
}
