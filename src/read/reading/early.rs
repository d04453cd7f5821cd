//! Refuses a long text that is past a limit, without reading all of it.

use super::read_guessing;
use crate::base::error::{Error, ErrorKind, Part, Result, Span};
use crate::base::limits;
use crate::base::problem::{Problem, Source};
use crate::read::abridge::abridge;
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
        try_power(text, span, problem)?;
    }
    if suspects.has_many_names && *part == Part::System {
        try_names(text, problem)?;
    }
    Ok(())
}

/// Any other fault may come of taking a piece out of its text, and is left to the full reading.
fn too_large<T>(outcome: Result<T>) -> Option<Error> {
    outcome.err().filter(|it| it.kind() == ErrorKind::TooLarge)
}

/// Reads a power alone, if no definition in the text can bear on it.
fn try_power(text: &str, span: Span, problem: &Problem) -> Result<()> {
    let power = &text[span.start..span.end];
    if power.contains(|it: char| it.is_alphabetic() && !"xt".contains(it)) && text.contains('=') {
        return Ok(());
    }
    let alone = Problem {
        modulus: problem.modulus.clone(),
        values: problem.values.clone(),
        ..Problem::from_text(format!("[[{power}]]"))
    };
    let outcome = read_guessing(&alone, Guess::Usual, None).map_err(|it| it.error);
    too_large(outcome).map_or(
        Ok(()),
        |error| Err(Error::too_large(error.0.cause).at(span)),
    )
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
