//! Refuses a long text that is past a limit, without reading all of it.

use super::read_guessing;
use crate::base::error::{Error, ErrorKind, Part, Result, Span};
use crate::base::limits;
use crate::base::problem::{Problem, Source};
use crate::base::roles::Standing;
use crate::read::abridge::abridge;
use crate::read::functions;
use crate::read::origin::Origin;
use crate::read::resolve::parts::Parts;
use crate::read::resolve::roles;
use crate::read::resolve::unknowns::Guess;
use crate::read::scan::{Dialect, Tokens};
use crate::read::survey::survey;
use std::cell::LazyCell;

/// In bytes. A shorter text is read in a fraction of a second.
const SHORTEST: usize = 1 << 18;

type Standings = Vec<(String, Standing)>;

pub fn refuse(problem: &Problem) -> Result<()> {
    for (source, part) in [
        (Some(&problem.system), Part::System),
        (problem.rhs.as_ref(), Part::Rhs),
    ] {
        if let Some(Source::Text(text)) = source
            && text.len() >= SHORTEST
        {
            try_suspects(text, &part, problem)
                .map_err(|error| Origin::new(part, text).locate(error))?;
        }
    }
    Ok(())
}

pub fn try_suspects(text: &str, part: &Part, problem: &Problem) -> Result<()> {
    limits::check_bytes(text.len())?;
    let findings = survey(text)?;
    let standings = LazyCell::new(|| match part {
        Part::System => abridged_standings(text, problem),
        _ => Ok(Vec::new()),
    });
    for pieces in findings.suspects {
        let outcome = try_pieces(text, &pieces, problem, &[]);
        // Of several matrices, only the chosen one counts.
        if outcome.is_ok() || problem.matrix.is_some() {
            continue;
        }
        let standings = standings.as_ref().map_err(Error::clone)?;
        if standings.is_empty() && !may_name_things(&problem.system) {
            return outcome;
        }
        // The variable may choose among matrices too.
        if problem.variable.is_none() || !standings.is_empty() {
            let is_free = |span: &Span| has_no_defined_name(&text[span.start..span.end], standings);
            let free = Vec::from_iter(pieces.into_iter().filter(is_free));
            try_pieces(text, &free, problem, standings)?;
        }
    }
    if findings.needs_parsing {
        standings.as_ref().map_err(Error::clone)?;
    }
    Ok(())
}

/// Whether it has a sign of an equation, a definition or a key.
fn may_name_things(system: &Source) -> bool {
    matches!(system, Source::Text(text) if text.contains(['=', ':', '>', '→']) || text.contains("Rule"))
}

/// Passes on a limit that is met in the system's text, with its place `moved` to the original.
/// Any other fault may come of taking the text apart, and is left to the full reading.
fn too_large<T: Default>(outcome: Result<T>, moved: impl Fn(Span) -> Span) -> Result<T> {
    outcome.or_else(|mut error| {
        let is_too_large = error.kind() == ErrorKind::TooLarge;
        let place = error.place_mut();
        match &mut place.span {
            Some(span) if is_too_large && place.part == Part::System => *span = moved(*span),
            _ => return Ok(T::default()),
        }
        Err(error)
    })
}

/// Where the standings are not known, only the usual variables are taken to have no definition.
fn has_no_defined_name(piece: &str, standings: &[(String, Standing)]) -> bool {
    let tokens = Tokens::whole(piece, Dialect::of(piece));
    tokens.all().filter_map(|it| it.name()).all(|name| {
        match standings.iter().find(|it| it.0 == name.text) {
            Some((_, standing)) => *standing != Standing::Value,
            None if standings.is_empty() && ["x", "t"].contains(&&*name.text) => true,
            None => functions::named(&name.text).is_some(),
        }
    })
}

/// Reads terms or calls without the rest of the text, and with 1 for each unknown.
fn try_pieces(
    text: &str,
    pieces: &[Span],
    problem: &Problem,
    standings: &[(String, Standing)],
) -> Result<()> {
    if pieces.is_empty() {
        return Ok(());
    }
    let (mut sum, mut starts) = ("[[0".to_owned(), Vec::new());
    for span in pieces {
        // Adding up the calls would be work that the text does not ask for.
        sum.push_str(if pieces.len() > 1 { "+0*" } else { "+" });
        starts.push(sum.len());
        sum.push_str(&text[span.start..span.end]);
    }
    let named = |wanted| (standings.iter().filter(move |it| it.1 == wanted)).map(|it| it.0.clone());
    let ones = named(Standing::Unknown).map(|name| (name, "1".to_owned()));
    let alone = Problem {
        modulus: problem.modulus.clone(),
        variable: named(Standing::Variable)
            .next()
            .or(problem.variable.clone()),
        values: problem.values.iter().cloned().chain(ones).collect(),
        ..Problem::from_text(sum + "]]")
    };
    let read = read_guessing(&alone, Guess::Usual, None);
    too_large(read.map(drop).map_err(|it| it.error), |found| {
        let index = starts.partition_point(|&it| it < found.end).max(1) - 1;
        let piece = pieces[index];
        let [start, end] = [found.start, found.end].map(|at| {
            piece
                .end
                .min(piece.start + at.saturating_sub(starts[index]))
        });
        Span { start, end }
    })
    .map_err(|mut error| {
        error.place_mut().cell = None;
        error
    })
}

/// What each name stands for, as an abridged text shows. There are none if it does not, or if it
/// offers several matrices.
fn abridged_standings(text: &str, problem: &Problem) -> Result<Standings> {
    let abridged = abridge(text);
    if abridged.text.len() >= text.len() / 2 {
        return Ok(Vec::new());
    }
    let assign = || {
        let mut parts = Parts::new(problem, Guess::Usual)?;
        let system = parts.system(&Source::Text(abridged.text.clone()))?;
        let assignment = roles::assign(&mut parts, &system, system.names(), problem)?;
        Ok(match parts.chosen.among {
            ..2 => assignment.standings(&parts, system.names()),
            _ => Vec::new(),
        })
    };
    too_large(assign(), |span| {
        let [start, end] = [span.start, span.end].map(|it| abridged.original(it));
        let end = end.min(text.ceil_char_boundary(start + span.end - span.start));
        Span { start, end }
    })
}
