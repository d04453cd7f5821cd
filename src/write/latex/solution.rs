//! Sections of a solution as LaTeX.

use super::page::Page;
use super::width::{latex, running, width};
use crate::ore::Elementary;
use crate::write::solution::{Line, Piece, Section};
use crate::write::{Expr, Node};

/// In digits: what one display holds.
const DISPLAY: usize = 66;
const UNBROKEN: usize = 36;

fn inline(pieces: &[Piece]) -> String {
    let piece = |it: &Piece| match it {
        Piece::Words(words) => words.clone(),
        Piece::Formula(formula) => format!("${}$", fitted(formula)),
    };
    pieces.iter().map(piece).collect()
}

fn fitted(formula: &Expr) -> String {
    match width(formula) <= DISPLAY {
        true => latex(formula),
        false => running(&loosened(formula.clone()))
            .replace("\\left(", "\\Bigl(")
            .replace("\\right)", "\\Bigr)"),
    }
}

/// With nothing wide above a bar, under a root sign or in an exponent, where TeX cannot break it.
fn loosened(expr: Expr) -> Expr {
    if width(&expr) <= UNBROKEN {
        return expr;
    }
    let raised = |base: Box<Expr>, exponent: Expr| loosened(*base).raised(exponent);
    let [one, two] = [1u8, 2].map(Expr::integer);
    match expr.node {
        Node::Sum(terms) => Expr::sum(terms.into_iter().map(loosened)),
        Node::Product(factors) => Expr::product(factors.into_iter().map(loosened)),
        Node::Negation(magnitude) => loosened(*magnitude).negated(),
        Node::Quotient(top, bottom) => loosened(*top).times(raised(bottom, one.negated())),
        Node::Call(Elementary::Sqrt, radicand) => raised(radicand, one.over(two)),
        Node::Call(function, argument) => {
            Node::Call(function, Box::new(loosened(*argument))).into()
        }
        Node::Exponential(exponent) => loosened(Node::Call(Elementary::Exp, exponent).into()),
        Node::Integral {
            integrand,
            variable,
            bounds,
            is_sum,
        } => {
            let integrand = Box::new(loosened(*integrand));
            Node::Integral {
                integrand,
                variable,
                bounds,
                is_sum,
            }
            .into()
        }
        _ => expr,
    }
}

/// `heading` is the command for the title.
pub fn write(section: &Section, heading: &str, page: &mut Page) {
    page.line(&format!("\n\\{heading}{{{}}}", inline(&section.title)));
    for line in &section.lines {
        page.line(&match line {
            Line::Prose(pieces) => format!("{{\\raggedright {}\\par}}", inline(pieces)),
            Line::Equal(sides) => {
                let formula = Vec::from_iter(sides.iter().map(fitted)).join(" = ");
                match sides.iter().map(|it| width(it) + 3).sum::<usize>() <= DISPLAY {
                    true => format!("\\[ {formula} \\]"),
                    false => format!(
                        "\\begin{{flushleft}}\n$\\displaystyle {formula}$\n\\end{{flushleft}}"
                    ),
                }
            }
        });
    }
}
