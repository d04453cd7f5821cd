//! The worded sections of a solution, cut so that their formulas can break over lines.

use super::flow::flow;
use super::signs::{CLOSE, EQUALS, LARGE, MINUS, OPEN, PLUS, SIGN, TIMES};
use super::width::{estimate, is_sum, terms};
use crate::base::markup::Markup;
use crate::protocol::{Entry, Formula, Paragraph, Passage, Phrase, Term};
use crate::write::solution::{Line, Piece, Section};
use crate::write::{Expr, Node};

/// In ems. A formula of this width fits on a phone.
const SHORT: f32 = 12.0;
/// The width of all the formulas of one answer. Laying out more would stall the page.
const ROOM: f32 = 12_000.0;
const TOO_LONG: &str = "(too long to show here; the exports have it)";

pub struct PassageSetter {
    room: f32,
}

impl Default for PassageSetter {
    fn default() -> Self {
        Self { room: ROOM }
    }
}

impl PassageSetter {
    pub fn passages(&mut self, sections: &[Section]) -> Vec<Passage> {
        let passage = |section: &Section| Passage {
            title: self.prose(&section.title),
            paragraphs: self.paragraphs(&section.lines),
        };
        sections.iter().map(passage).collect()
    }

    pub fn paragraphs(&mut self, lines: &[Line]) -> Vec<Paragraph> {
        lines.iter().map(|it| self.paragraph(it)).collect()
    }

    pub fn paragraph(&mut self, line: &Line) -> Paragraph {
        match line {
            Line::Prose(pieces) => Paragraph::Prose(self.prose(pieces)),
            Line::Equal(sides) => Paragraph::Display(self.equality(sides)),
        }
    }

    /// Whether there was room for it. No formula takes more than half of what is left.
    fn admit(&mut self, expr: &Expr) -> bool {
        let width = estimate(expr);
        let fits = width <= SHORT.max(self.room / 2.0);
        self.room -= if fits { width } else { 0.0 };
        fits
    }

    fn prose(&mut self, pieces: &[Piece]) -> Vec<Phrase> {
        let phrase = |piece: &Piece| match piece {
            Piece::Words(words) => Phrase::Words(words.clone()),
            Piece::Formula(expr) if !self.admit(expr) => Phrase::Words(TOO_LONG.into()),
            Piece::Formula(expr) if estimate(expr) <= SHORT => Phrase::Short(expr.mathml()),
            Piece::Formula(expr) => Phrase::Long(flow(expr)),
        };
        pieces.iter().map(phrase).collect()
    }

    fn equality(&mut self, sides: &[Expr]) -> Formula {
        let mut all = Vec::new();
        for (place, side) in sides.iter().enumerate() {
            let relation = Markup::literal(if place == 0 { "" } else { EQUALS });
            if !self.admit(side) {
                all.push(Term {
                    before: relation,
                    value: None,
                    after: Markup::text(TOO_LONG).between("<mtext mathsize=\"75%\">", "</mtext>"),
                });
                continue;
            }
            push_sum(&mut all, relation, side);
        }
        Formula(all)
    }
}

fn push_sum(all: &mut Vec<Term>, before: Markup, sum: &Expr) {
    for (index, summand) in terms(sum).iter().enumerate() {
        let (magnitude, signs) = match &summand.node {
            Node::Negation(magnitude) => (&**magnitude, [SIGN, MINUS]),
            _ => (summand, ["", PLUS]),
        };
        let sign = match index {
            0 => before.clone() + signs[0],
            _ => Markup::literal(signs[1]),
        };
        push_product(all, sign, magnitude);
    }
}

/// The factors in short groups. A wide one is alone in its group, where it can be broken.
fn groups(product: &Expr) -> Vec<Vec<Expr>> {
    let factors = match &product.node {
        Node::Product(factors) if !factors.is_empty() => factors,
        _ => std::slice::from_ref(product),
    };
    let (mut groups, mut filled) = (Vec::<Vec<Expr>>::new(), 0.0);
    for factor in factors {
        let width = estimate(factor);
        filled += width;
        match groups.last_mut() {
            Some(group) if filled <= SHORT => group.push(factor.clone()),
            _ => {
                groups.push(vec![factor.clone()]);
                filled = width;
            }
        }
    }
    groups
}

fn push_product(all: &mut Vec<Term>, mut before: Markup, product: &Expr) {
    let groups = groups(product);
    let is_cut = groups.len() > 1;
    let needs_brackets = |it: &Expr| is_sum(it) || is_cut && matches!(it.node, Node::PlusMinus(..));
    for group in groups {
        let sign = std::mem::replace(&mut before, Markup::literal(TIMES));
        match &group[..] {
            [sum] if needs_brackets(sum) => {
                let is_tall = sum.mathml().as_str().contains("<mfrac>");
                let [open, close] = if is_tall { LARGE } else { [OPEN, CLOSE] };
                push_sum(all, sign + open, sum);
                all.last_mut()
                    .into_iter()
                    .for_each(|it| it.after += &Markup::literal(close));
            }
            _ => all.push(term(sign, &Expr::product(group))),
        }
    }
}

fn term(before: Markup, expr: &Expr) -> Term {
    let entry = Entry {
        mathml: Some(expr.mathml()),
        flow: Some(flow(expr)),
        width: estimate(expr),
        ..Entry::default()
    };
    Term {
        before,
        value: Some(entry),
        after: Markup::default(),
    }
}
