//! Refuses a long text that is past a limit, without reading all of it.

use super::read_guessing;
use crate::base::error::{Error, ErrorKind, Part, Result, Span};
use crate::base::limits;
use crate::base::problem::{Problem, Source};
use crate::read::abridge::abridge;
use crate::read::functions;
use crate::read::origin::Origin;
use crate::read::resolve::parts::Parts;
use crate::read::resolve::roles;
use crate::read::resolve::unknowns::Guess;
use crate::read::survey::survey;

pub fn refuse(problem: &Problem) -> Result<()> {
    for (source, part) in [
        (Some(&problem.system), Part::System),
        (problem.rhs.as_ref(), Part::Rhs),
    ] {
        if let Some(Source::Text(text)) = source {
            try_suspects(text, &part, problem)
                .map_err(|error| Origin::new(part, text).locate(error))?;
        }
    }
    Ok(())
}

fn try_suspects(text: &str, part: &Part, problem: &Problem) -> Result<()> {
    limits::check_bytes(text.len())?;
    let suspects = survey(text)?;
    for span in suspects.powers {
        try_pieces(text, &[span], problem)?;
    }
    // Of several matrices, only the chosen one counts.
    if problem.matrix.is_none() && problem.variable.is_none() {
        try_pieces(text, &suspects.calls, problem)?;
    }
    if suspects.needs_parsing && *part == Part::System {
        try_names(text, problem)?;
    }
    Ok(())
}

/// Any other fault may come of taking a piece out of its text, and is left to the full reading.
fn too_large<T>(outcome: Result<T>) -> Option<Error> {
    outcome.err().filter(|it| it.kind() == ErrorKind::TooLarge)
}

/// Reads powers or calls without the rest of the text, as far as no definition in it can bear on them.
fn try_pieces(text: &str, pieces: &[Span], problem: &Problem) -> Result<()> {
    let is_free = |word: &str| ["", "x", "t"].contains(&word) || functions::named(word).is_some();
    let has_definitions = !pieces.is_empty() && text.contains('=');
    let (mut sum, mut starts) = ("[[0".to_owned(), Vec::new());
    for &span in pieces {
        let piece = &text[span.start..span.end];
        let is_number = piece.parse::<f64>().is_ok();
        if !has_definitions || is_number || piece.split(|it: char| !it.is_alphabetic()).all(is_free)
        {
            starts.push((sum.len(), span));
            // Adding up the calls would be work that the text does not ask for.
            sum.extend([if pieces.len() > 1 { "+0*" } else { "+" }, piece]);
        }
    }
    let alone = Problem {
        modulus: problem.modulus.clone(),
        values: problem.values.clone(),
        ..Problem::from_text(sum + "]]")
    };
    let read = || read_guessing(&alone, Guess::Usual, None).map_err(|it| it.error);
    let Some(mut error) = (!starts.is_empty()).then(read).and_then(too_large) else {
        return Ok(());
    };
    let at = error.place_mut().span.map_or(0, |it| it.end);
    let (_, span) = starts[starts.partition_point(|it| it.0 < at).saturating_sub(1)];
    error.0.place = None;
    Err(error.at(span))
}

/// Gives the names their roles in an abridged text.
fn try_names(text: &str, problem: &Problem) -> Result<()> {
    let abridged = abridge(text);
    let assign = || {
        let mut parts = Parts::new(problem, Guess::Usual)?;
        let system = parts.system(&Source::Text(abridged.text.clone()))?;
        roles::assign(&mut parts, &system, system.names(), problem)
    };
    let is_worthwhile = abridged.text.len() < text.len() / 2;
    let Some(mut error) = is_worthwhile.then(assign).and_then(too_large) else {
        return Ok(());
    };
    let place = error.place_mut();
    let Some(span) = place.span.as_mut().filter(|_| place.part == Part::System) else {
        return Ok(());
    };
    let [start, end] = [span.start, span.end].map(|it| abridged.original(it));
    *span = Span {
        start,
        end: end.min(text.ceil_char_boundary(start + span.end - span.start)),
    };
    Err(error)
}
