//! A closed form, singular points and series as views.

use super::plot::terms_view;
use super::typeset::PassageSetter;
use crate::base::control::Control;
use crate::base::error::{Diagnostic, Result};
use crate::protocol::Passage;
use crate::protocol::solving::{ClosedFormView, Series};
use crate::run::{Certified, SeriesRequest, Solved, local};
use crate::write::solution::{Line, Piece, WordedLocal, WordedSolution};

pub fn closed_form_view(solved: &Solved) -> ClosedFormView {
    let (worded, setter) = (WordedSolution::new(solved), &mut PassageSetter::default());
    let values = Vec::from_iter(worded.values.into_iter().map(|it| Line::Equal(it.into())));
    let lead = match worded.conditions.is_empty() || solved.form.unmet.is_some() {
        true if solved.form.constants.is_empty() => Line::prose("The only solution is", []),
        true => Line::prose("The general solution is", []),
        false => with_conditions(worded.conditions),
    };
    // In this order they have their claim on the room.
    ClosedFormView {
        values: setter.paragraphs(&values),
        lead: setter.paragraph(&lead),
        unmet: solved.form.unmet.clone().map(Diagnostic::from),
        remarks: setter.paragraphs(&worded.remarks),
        terms: terms_view(solved, setter),
        steps: setter.passages(&worded.steps),
    }
}

fn with_conditions(conditions: Vec<Line>) -> Line {
    let words = |text: &str| Piece::Words(text.into());
    let (count, mut pieces) = (conditions.len(), Vec::new());
    for (place, condition) in conditions.into_iter().enumerate() {
        pieces.push(words(match place {
            0 => "With ",
            _ if place + 1 == count => " and ",
            _ => ", ",
        }));
        match condition {
            Line::Prose(prose) => pieces.extend(prose),
            Line::Equal(sides) => {
                let sides = sides.into_iter().map(Piece::Formula);
                pieces.extend(sides.flat_map(|it| [words("\u{a0}=\u{a0}"), it]).skip(1));
            }
        }
    }
    pieces.push(words(", the solution is"));
    Line::Prose(pieces)
}

/// The series, or without them the singular points.
pub fn local_view(
    result: &Certified,
    series: Option<&Series>,
    control: &Control,
) -> Result<Vec<Passage>> {
    let (terms, point) = series.map_or((1, "0"), |it| (it.terms, &it.point));
    let point = point.into();
    let worded = WordedLocal::new(&local(result, &SeriesRequest { terms, point }, control)?);
    let sections = series.map_or(&worded.points, |_| &worded.series);
    Ok(PassageSetter::default().passages(sections))
}
