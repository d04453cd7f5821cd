//! The singular points and the series solutions of each scalar equation, in words and formulas.

use super::{Formulas, Line, Piece, Section, about_non_integers, about_nonzero, about_roots};
use crate::base::error::Error;
use crate::poly::Fraction;
use crate::run::Local;
use crate::solve::Study;
use crate::solve::local::{Expansion, Kind, Place, Point};
use crate::solve::steps::Line as Template;
use crate::write::Expr;

/// Each has one section for each equation.
#[derive(Default)]
pub struct WordedLocal {
    pub points: Vec<Section>,
    pub series: Vec<Section>,
}

impl WordedLocal {
    pub fn new(local: &Local) -> Self {
        Self::with_names(local, local.studies.iter().map(|it| it.name.as_str()))
    }

    /// With other names for the equations' unknowns, such as those that they have beside pivots.
    pub fn with_names<'a>(local: &Local, names: impl Iterator<Item = &'a str>) -> Self {
        let (formulas, mut worded) = (Formulas::near(local), Self::default());
        for (study, name) in local.studies.iter().zip(names) {
            let section = |title: &str, lines| {
                let mut section = Section::new(title, lines);
                section.title.push(Piece::Formula(Expr::unknown(name, 0)));
                section
            };
            let (scheme, series) = (
                scheme(study, formulas),
                solutions(study, &local.place, formulas),
            );
            worded
                .points
                .push(section("The singular points of the equation of ", scheme));
            worded.series.push(section("Series solutions for ", series));
        }
        for last in [&mut worded.points, &mut worded.series]
            .into_iter()
            .flat_map(|it| it.last_mut())
        {
            let named = local.numbers.named_roots().iter();
            last.lines
                .extend(named.flat_map(|it| about_roots(it, formulas)));
        }
        worded
    }
}

fn missing(reason: &Error) -> Vec<Line> {
    vec![Line::prose(
        &format!("They were not computed, because {}.", reason.0.cause),
        [],
    )]
}

fn scheme(study: &Study, formulas: Formulas) -> Vec<Line> {
    let points = match &study.scheme {
        Ok(points) => points,
        Err(reason) => return missing(reason),
    };
    let mut lines = Vec::from_iter(points.iter().map(|it| described(it, formulas)));
    if points.len() == 1 {
        lines.insert(0, Line::prose("Every finite point is ordinary.", []));
    }
    let words = "The right-hand side may have singular points of its own.";
    lines.extend(study.is_forced.then(|| Line::prose(words, [])));
    lines
}

fn described(point: &Point, formulas: Formulas) -> Line {
    let variable = Expr::symbol(formulas.variable());
    let (subject, mut all) = match &point.place {
        Place::Finite(value) => ("{} = {} is", vec![variable, formulas.exponent(value)]),
        Place::Roots(polynomial) => {
            let polynomial = formulas.coefficient(&polynomial.clone().into());
            ("Each root {} of {} is", vec![variable, polynomial])
        }
        Place::Infinity => ("Infinity is", Vec::new()),
    };
    let kind = match &point.kind {
        Kind::Ordinary => return Line::prose(&format!("{subject} an ordinary point."), all),
        Kind::Apparent => "an apparent singular point".to_owned(),
        Kind::Regular | Kind::Undecided => "a regular singular point".to_owned(),
        Kind::Irregular(rank) => format!("an irregular singular point of rank {rank}"),
    };
    let (count, slots) = (
        point.exponents.len(),
        Template::slots(point.exponents.len()),
    );
    let exponents = match (count, point.unsolved.is_empty()) {
        (0, true) => String::new(),
        (0, false) => ", whose exponents are the roots of {}".to_owned(),
        (1, true) => format!(", with the exponent {slots}"),
        (_, true) => format!(", with the exponents {slots}"),
        (_, false) => format!(", whose exponents are {slots}, and the roots of {{}}"),
    };
    all.extend(point.exponents.iter().map(|it| formulas.exponent(it)));
    all.extend((!point.unsolved.is_empty()).then(|| formulas.indicial(&point.unsolved)));
    let ending = match point.kind {
        Kind::Apparent => ": every solution is holomorphic there.",
        Kind::Undecided => ". Whether it is only apparent was not decided.",
        _ => ".",
    };
    Line::prose(&format!("{subject} {kind}{exponents}{ending}"), all)
}

fn solutions(study: &Study, place: &Place, formulas: Formulas) -> Vec<Line> {
    let Expansion {
        point,
        basis,
        particular,
        non_integers,
        nonzero,
    } = match &study.expansion {
        Ok(expansion) => expansion,
        Err(reason) => return missing(reason),
    };
    let subject = if study.is_forced {
        "the equation without its right-hand side"
    } else {
        "the equation"
    };
    let is_irregular = matches!(point.kind, Kind::Irregular(_));
    let words = match basis.len() {
        0 if is_irregular => {
            format!("No series of powers solves {subject} there. Choose another point.")
        }
        0 => "No series is given, as these exponents have no names.".to_owned(),
        _ if is_irregular => format!(
            "These formal series solve {subject}. They need not converge, and are no basis:"
        ),
        count if count < study.order => {
            format!("These series solve {subject}, but are too few for a basis:")
        }
        _ => format!("Near it, these series are a basis of the solutions of {subject}:"),
    };
    let mut lines = vec![described(point, formulas), Line::prose(&words, [])];
    let named = |number: usize, series| {
        let name = Expr::symbol(&format!("{}{number}", formulas.letters.factor));
        Line::Equal(vec![name, formulas.series(series, place)])
    };
    lines.extend(basis.iter().zip(1..).map(|(it, number)| named(number, it)));
    match particular {
        Some(series) => lines.extend([
            Line::prose("With the right-hand side, one solution is", []),
            named(0, series),
        ]),
        None if study.is_driven => lines.push(Line::prose(
            "The right-hand side holds earlier unknowns, so no series is given for it.",
            [],
        )),
        None if study.is_forced => lines.push(Line::prose(
            "For the right-hand side, no series was found there.",
            [],
        )),
        None => {}
    }
    let nonzero = nonzero
        .iter()
        .map(|it| formulas.coefficient(&Fraction::from(it.clone())));
    lines.extend(about_nonzero(nonzero.collect()));
    lines.extend(about_non_integers(non_integers, formulas));
    lines
}
