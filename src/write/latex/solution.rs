//! Sections of a solution as LaTeX.

use super::page::Page;
use super::width::{latex, running, width};
use crate::write::Expr;
use crate::write::solution::{Line, Piece, Section};

/// In digits: what one display holds.
const DISPLAY: usize = 66;

fn inline(pieces: &[Piece]) -> String {
    let piece = |it: &Piece| match it {
        Piece::Words(words) => words.clone(),
        Piece::Formula(formula) => format!("${}$", fitted(formula)),
    };
    pieces.iter().map(piece).collect()
}

fn fitted(formula: &Expr) -> String {
    if width(formula) <= DISPLAY {
        latex(formula)
    } else {
        running(formula)
    }
}

/// `heading` is the command for the title.
pub fn write(section: &Section, heading: &str, page: &mut Page) {
    page.line(&format!("\n\\{heading}{{{}}}", inline(&section.title)));
    for line in &section.lines {
        page.line(&match line {
            Line::Prose(pieces) => inline(pieces),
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
