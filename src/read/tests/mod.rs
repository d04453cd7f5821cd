//! Each notation is read and compared with the same system in the plainest spelling.

mod conditions;
mod constraints;
mod decorations;
mod entries;
mod equations;
mod functions;
mod fuzz;
mod limits;
mod long_texts;
mod matrices;
mod matrix_equations;
mod monomials;
mod notations;
mod recurrences;
mod roles;
mod round_trip;
mod surroundings;

use super::{Reading, read, split_cells};
use crate::base::error::{ErrorKind, Part, Result};
use crate::base::problem::{Problem, Source};
use crate::poly::{Fraction, Poly, Polynomial, Ring};
use crate::write::{Expr, Naming, Syntax};
use std::sync::Arc;

fn problem(text: &str) -> Problem {
    Problem::from_text(text)
}

fn with_values(text: &str, values: &[(&str, &str)]) -> Problem {
    let values = values
        .iter()
        .map(|&(name, value)| (name.to_owned(), value.to_owned()));
    Problem {
        values: values.collect(),
        ..problem(text)
    }
}

fn modulo(prime: &str, text: &str) -> Problem {
    Problem {
        modulus: Some(prime.to_owned()),
        ..problem(text)
    }
}

fn printed(reading: Reading) -> String {
    let reading = &Arc::new(reading);
    let text = |entry: &Fraction| Naming(reading).value(entry).to_string();
    let list = |entries: &[Fraction]| entries.iter().map(text).collect::<Vec<_>>().join(", ");
    let crate::ore::LinearSystem { matrix, rhs, .. } = &reading.system;
    let rows = matrix.rows().map(list).collect::<Vec<_>>().join("; ");
    let eliminated = reading.eliminated.iter();
    let eliminated = eliminated.map(|it| {
        format!(
            " | {} = [{}] + {}",
            it.name,
            list(&it.row),
            text(&it.offset)
        )
    });
    let rhs = rhs.iter().map(|rhs| format!(" | {}", list(rhs)));
    rows + &rhs.chain(eliminated).collect::<String>()
}

/// The system as `a, b; c, d | r, s`, and then each eliminated unknown.
fn system(problem: &Problem) -> Result<String> {
    Ok(printed(read(problem)?))
}

/// Asserts that each text is the expected system, and lists all that are not.
#[track_caller]
fn all_read_as(expected: &str, texts: &[&str]) {
    let cases: Vec<_> = texts.iter().map(|&text| (text, expected)).collect();
    each_reads_as(&cases);
}

#[track_caller]
fn each_reads_as(cases: &[(&str, &str)]) {
    none_fails(cases, |text, expected| match system(&problem(text)) {
        Ok(found) => (found != expected).then_some(found),
        Err(error) => Some(error.to_string()),
    });
}

#[track_caller]
fn each_is_refused(kind: ErrorKind, cases: &[(&str, &str)]) {
    none_fails(cases, |text, cause| match system(&problem(text)) {
        Err(error) if error.kind() == kind && error.0.cause.contains(cause) => None,
        Err(error) => Some(format!("{:?}: {error}", error.kind())),
        Ok(found) => Some(found),
    });
}

#[track_caller]
fn each_has_note(cases: &[(&str, &str)]) {
    none_fails(cases, |text, note| match read(&problem(text)) {
        Ok(reading) if reading.notes.iter().any(|it| it.contains(note)) => None,
        Ok(reading) => Some(format!("{:?}", reading.notes)),
        Err(error) => Some(error.to_string()),
    });
}

#[track_caller]
fn none_fails(cases: &[(&str, &str)], fault: impl Fn(&str, &str) -> Option<String>) {
    let short = |text: &str| text.chars().take(300).collect::<String>();
    let report = |&(text, expected): &(&str, &str)| {
        let found = fault(text, expected)?;
        Some(format!(
            "{}\n  expected {expected}\n  found {}\n",
            short(text),
            short(&found)
        ))
    };
    let faults: Vec<_> = cases.iter().filter_map(report).collect();
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}
