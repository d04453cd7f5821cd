//! Prose with formulas in it. The words hold none of the user's text.

use super::Formulas;
use crate::solve::steps::{self, Math, Step};
use crate::write::{Expr, Node};

#[derive(Clone, Debug)]
pub enum Piece {
    Words(String),
    Formula(Expr),
}

#[derive(Clone, Debug)]
pub enum Line {
    Prose(Vec<Piece>),
    /// Things that are equal, on a line of their own.
    Equal(Vec<Expr>),
}

#[derive(Clone, Debug)]
pub struct Section {
    pub title: Vec<Piece>,
    pub lines: Vec<Line>,
}

fn filled(template: &str, formulas: impl IntoIterator<Item = Expr>) -> Vec<Piece> {
    let mut formulas = formulas.into_iter().map(Piece::Formula);
    let with_next = |words: &str| {
        [
            Some(Piece::Words(words.to_owned())).filter(|_| !words.is_empty()),
            formulas.next(),
        ]
    };
    template.split("{}").flat_map(with_next).flatten().collect()
}

/// −(t² + 7), and not (−t² − 7).
fn with_sign_out(factor: Expr) -> Expr {
    let terms = factor.clone().terms();
    match terms.iter().all(|it| matches!(it.node, Node::Negation(_))) {
        true => Expr::sum(terms.into_iter().map(Expr::negated)).negated(),
        false => factor,
    }
}

impl Line {
    /// Each `{}` stands for the next formula.
    pub fn prose(template: &str, formulas: impl IntoIterator<Item = Expr>) -> Self {
        Self::Prose(filled(template, formulas))
    }

    /// The one `{}` stands for all of them.
    pub fn listing(template: &str, formulas: Vec<Expr>) -> Self {
        Self::prose(
            &template.replace("{}", &steps::Line::slots(formulas.len())),
            formulas,
        )
    }
}

impl Section {
    pub fn new(title: &str, lines: Vec<Line>) -> Self {
        Self {
            title: filled(title, []),
            lines,
        }
    }
}

impl Formulas<'_> {
    pub fn section(self, step: &Step) -> Section {
        Section {
            title: filled(&step.title, step.subject.iter().map(|it| self.math(it))),
            lines: step.lines.iter().map(|it| self.line(it)).collect(),
        }
    }

    pub fn line(self, line: &steps::Line) -> Line {
        match line {
            steps::Line::Prose(template, formulas) => {
                Line::prose(template, formulas.iter().map(|it| self.math(it)))
            }
            steps::Line::Equal(formulas) => {
                let mut sides = Vec::from_iter(formulas.iter().map(|it| self.math(it)));
                sides.dedup();
                Line::Equal(sides)
            }
        }
    }

    fn math(self, math: &Math) -> Expr {
        let boxed = |it: &Math| Box::new(self.math(it));
        match math {
            Math::Closed(closed) => self.closed(closed),
            Math::Name(name) => Expr::symbol(name),
            Math::Unknown(name, order) => match self.reading.system.operator.step() {
                Some(_) => Expr::value(name, 0, self.index(*order as i64)),
                None => Expr::unknown(name, *order),
            },
            Math::Sum(terms) => Expr::sum(terms.iter().map(|it| self.math(it))),
            Math::Product(factors) => {
                Expr::product(factors.iter().map(|it| with_sign_out(self.math(it))))
            }
            Math::Power(base, exponent) => self.math(base).raised(self.math(exponent)),
            Math::Exp(exponent) => self.exponential(self.math(exponent)),
            Math::Log(inner) => Node::Call(crate::ore::Elementary::Log, boxed(inner)).into(),
            Math::Integral(integrand) => self.integral(integrand, None),
            Math::Value(name, order, point) => Expr::value(name, *order, self.closed(point)),
            Math::Within(inner, letter) => self.math(inner).renamed(self.variable(), letter),
            Math::PlusMinus(centre, offset) => Node::PlusMinus(boxed(centre), boxed(offset)).into(),
            Math::ImaginaryUnit => self.imaginary_unit(),
        }
    }
}
