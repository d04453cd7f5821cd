//! A solution in words and formulas, in no syntax yet.

mod algebraic;
mod coefficient;
mod formula;
mod local;
mod plain;
mod plain_local;
mod section;
mod sequence;
mod series;
mod terms;

pub use formula::Formulas;
pub use local::WordedLocal;
pub use plain::{ClosedForm, Roots};
pub use plain_local::{LocalPoint, LocalSolutions};
pub use section::{Line, Piece, Section};
pub use terms::{Terms, WordedTerms};

use super::{Expr, Node};
use crate::base::error::ErrorKind;
use crate::poly::Fraction;
use crate::run::Solved;
use crate::solve::numbers::NamedRoots;

pub struct WordedSolution {
    /// The initial and boundary values, as they were read.
    pub conditions: Vec<Line>,
    /// Each x(t) with its value. Empty if no closed form was found.
    pub values: Vec<[Expr; 2]>,
    /// What the letters stand for and what is assumed, or else that none was found.
    pub remarks: Vec<Line>,
    /// Up to where the routes ended, if they did.
    pub steps: Vec<Section>,
}

impl WordedSolution {
    pub fn new(solved: &Solved) -> Self {
        let form = &solved.form;
        let formulas = Formulas::of(solved);
        let value = |(name, value): (&String, _)| [formulas.applied(name), formulas.closed(value)];
        Self {
            conditions: form.conditions.iter().map(|it| formulas.line(it)).collect(),
            values: Vec::from_iter(
                solved
                    .unknowns
                    .iter()
                    .zip(form.values.iter().flatten())
                    .map(value),
            ),
            remarks: remarks(solved, formulas),
            steps: form.steps.iter().map(|it| formulas.section(it)).collect(),
        }
    }

    /// The values and the remarks, under a title.
    pub fn result(&self, solved: &Solved) -> Section {
        let is_general = self.conditions.is_empty() || solved.form.unmet.is_some();
        let title = match self.values.is_empty() {
            false if is_general && !solved.form.constants.is_empty() => "The general solution",
            _ => "The solution",
        };
        let mut lines = Vec::new();
        if !is_general && !self.values.is_empty() {
            lines.push(Line::prose("With the values", []));
            lines.extend(self.conditions.iter().cloned());
            lines.push(Line::prose("the solution is", []));
        }
        lines.extend(self.values.iter().map(|it| Line::Equal(it.to_vec())));
        lines.extend(self.remarks.iter().cloned());
        Section::new(title, lines)
    }
}

fn remarks(solved: &Solved, formulas: Formulas) -> Vec<Line> {
    let (form, mut lines) = (&solved.form, Vec::new());
    if form.values.is_none() {
        let reason = form
            .obstacle
            .as_ref()
            .map(|it| format!(", because {}", it.0.cause));
        let mut words = format!("No closed form was found{}.", reason.unwrap_or_default());
        // A sequence that ends has none.
        if form
            .obstacle
            .iter()
            .all(|it| it.kind() != ErrorKind::Undefined)
        {
            words += " One may still exist.";
        }
        return vec![Line::prose(&words, [])];
    }
    lines.extend(terms::about_validity(solved));
    let constants = Vec::from_iter(form.constants.iter().map(|&it| formulas.constant(it)));
    match constants.len() {
        0 => {}
        1 => lines.push(Line::prose("The constant {} is arbitrary.", constants)),
        _ => lines.push(Line::listing("The constants {} are arbitrary.", constants)),
    }
    lines.extend(
        form.numbers
            .named_roots()
            .iter()
            .flat_map(|it| about_roots(it, formulas)),
    );
    lines.extend(about_nonzero(
        form.assumptions
            .iter()
            .map(|it| formulas.closed(it))
            .collect(),
    ));
    lines.extend(about_non_integers(form.numbers.non_integers(), formulas));
    lines
}

fn about_nonzero(constants: Vec<Expr>) -> Option<Line> {
    let words = match constants.len() {
        0 => return None,
        1 => "It is assumed that {} is not zero.",
        _ => "It is assumed that {} are not zero.",
    };
    Some(Line::listing(words, constants))
}

fn about_non_integers(constants: &[Fraction], formulas: Formulas) -> Option<Line> {
    let words = match constants.len() {
        0 => return None,
        1 => "It is assumed that {} is not an integer.",
        _ => "It is assumed that {} are not integers.",
    };
    Some(Line::listing(
        words,
        constants
            .iter()
            .map(|it| formulas.coefficient(it))
            .collect(),
    ))
}

/// What the names of the roots of one polynomial stand for.
pub fn about_roots(roots: &NamedRoots, formulas: Formulas) -> Vec<Line> {
    let numbers = roots.numbers();
    let names = Vec::from_iter(numbers.clone().map(|it| formulas.root(it)));
    let distinct = if roots.approximations.is_empty() {
        ", which are assumed to differ"
    } else {
        ""
    };
    let words = format!(
        "Here {} are the roots of {{}}{distinct}.",
        crate::solve::steps::Line::slots(names.len())
    );
    let mut lines = vec![Line::prose(
        &words,
        names.into_iter().chain([formulas.polynomial_of(roots)]),
    )];
    let approximately = |it: f64| format!("{:.6}", it + 0.0);
    for (number, value) in numbers.zip(&roots.approximations) {
        let root = formulas.root(number);
        if let Some([real, imaginary]) = formulas.parts_of_pair(number) {
            let pair = Node::PlusMinus(
                Box::new(real.clone()),
                Box::new(imaginary.clone().times(formulas.imaginary_unit())),
            );
            let [re, im] = [value.re, value.im].map(approximately);
            let words =
                format!("{{}} and {{}} are {{}}, where {{}} is about {re} and {{}} about {im}.");
            lines.push(Line::prose(
                &words,
                [
                    root,
                    formulas.root(number + 1),
                    pair.into(),
                    real,
                    imaginary,
                ],
            ));
        } else if value.im == 0.0 {
            lines.push(Line::prose(
                &format!("{{}} is about {}.", approximately(value.re)),
                [root],
            ));
        }
    }
    lines
}
