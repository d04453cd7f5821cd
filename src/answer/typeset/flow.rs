//! Cuts a fraction into pieces between which a line may break, since MathML itself never breaks.

use super::signs::{CLOSE, MINUS, OPEN, PLUS, SIGN, THIN_SPACE};
use super::width::{estimate, is_sum, terms};
use crate::base::markup::Markup;
use crate::ore::Elementary;
use crate::protocol::Flow;
use crate::write::{Expr, Node};

/// Terms kept at the start and at the end of a longer sum. Laying out more would stall the page.
const KEPT_TERMS: (usize, usize) = (60, 20);
/// A longer integer shows only its ends and its length.
const MOST_DIGITS: usize = 32;
/// In ems. A wider fraction, root, exponential or integral is written on the line, where it can break.
const WIDEST_UNBROKEN: f32 = 16.0;
/// A line may break before a wider factor.
const WIDEST_JOINED: f32 = 5.0;

pub fn flow(expr: &Expr) -> Flow {
    let (top, bottom) = match &expr.node {
        Node::Quotient(top, bottom) => (Expr::clone(top), Some(bottom)),
        Node::Negation(magnitude) => match &magnitude.node {
            Node::Quotient(top, bottom) => (Node::Negation(top.clone()).into(), Some(bottom)),
            _ => (expr.clone(), None),
        },
        _ => (expr.clone(), None),
    };
    let mut abridged = false;
    let mut cut = |expr: &Expr| {
        let mut cutter = Cutter::default();
        cutter.sum(expr);
        abridged |= cutter.abridged;
        cutter.pieces.push(cutter.piece);
        cutter.pieces
    };
    Flow {
        numerator: cut(&top),
        denominator: bottom.map(|bottom| cut(bottom)).unwrap_or_default(),
        abridged,
    }
}

#[derive(Default)]
struct Cutter {
    pieces: Vec<Markup>,
    piece: Markup,
    /// Whether the piece ends in a bracket or a power, after which a bracket starts a new piece.
    may_break: bool,
    abridged: bool,
}

impl Cutter {
    fn cut(&mut self) {
        self.pieces.push(std::mem::take(&mut self.piece));
    }

    fn sum(&mut self, expr: &Expr) {
        let terms = terms(expr);
        let left_out = KEPT_TERMS.0..terms.len().saturating_sub(KEPT_TERMS.1);
        for (index, term) in terms.iter().enumerate() {
            if left_out.contains(&index) {
                if index == left_out.start {
                    self.cut();
                    let gap = Markup::text(format!("… {} more terms …", left_out.len()));
                    self.append(
                        Markup::literal(PLUS) + &gap.between("<mtext>", "</mtext>"),
                        false,
                    );
                    self.abridged = true;
                }
                continue;
            }
            let (magnitude, signs) = match &term.node {
                Node::Negation(magnitude) => (&**magnitude, [SIGN, MINUS]),
                _ => (term, ["", PLUS]),
            };
            if index > 0 {
                self.cut();
            }
            self.append(Markup::literal(signs[index.min(1)]), false);
            self.factor(magnitude);
        }
    }

    fn factor(&mut self, expr: &Expr) {
        match &expr.node {
            _ if is_sum(expr) => self.bracketed(expr, Markup::literal(CLOSE)),
            Node::Power(base, exponent) if is_sum(base) => {
                let raised = Markup::literal(CLOSE) + &exponent.mathml();
                self.bracketed(base, raised.between("<msup>", "</msup>"));
            }
            Node::Product(factors) => {
                for (index, factor) in factors.iter().enumerate() {
                    if index > 0 && (factor.is_applied() || factors[index - 1].is_applied()) {
                        self.piece += &Markup::literal(THIN_SPACE);
                    }
                    if index > 0 && !is_sum(factor) && estimate(factor) > WIDEST_JOINED {
                        self.cut();
                    }
                    self.factor(factor);
                }
            }
            Node::Integer(value) if value.to_string().len() > MOST_DIGITS => {
                let digits = value.to_string();
                let (count, kept) = (digits.len(), MOST_DIGITS / 4);
                let [first, last] = [&digits[..kept], &digits[count - kept..]]
                    .map(|end| Markup::text(end).between("<mn>", "</mn>"));
                let gap = Markup::text(format!("…{count} digits…"))
                    .between("<mtext mathsize=\"75%\">", "</mtext>");
                self.append(first + &gap + &last, false);
                self.abridged = true;
            }
            node if estimate(expr) > WIDEST_UNBROKEN && self.spread(node) => {}
            node => self.append(expr.mathml(), matches!(node, Node::Power(..))),
        }
    }

    /// Whether the node has a form that can break.
    fn spread(&mut self, node: &Node) -> bool {
        let close = Markup::literal(CLOSE);
        let (name, argument, close) = match node {
            Node::Quotient(top, bottom) => {
                self.bracketed(top, close.clone());
                ("<mo>/</mo>", bottom, close)
            }
            Node::Call(Elementary::Sqrt, radicand) => {
                let raised = close + "<mn>1/2</mn>";
                ("", radicand, raised.between("<msup>", "</msup>"))
            }
            Node::Exponential(exponent) | Node::Call(Elementary::Exp, exponent) => {
                ("<mi>exp</mi>", exponent, close)
            }
            Node::Integral {
                integrand,
                variable,
                bounds: None,
                ..
            } => {
                let differential = close + "<mi mathvariant=\"normal\">d</mi>";
                (
                    "<mo>∫</mo>",
                    integrand,
                    differential + &Expr::symbol(variable).mathml(),
                )
            }
            _ => return false,
        };
        self.cut();
        self.append(Markup::literal(name), false);
        self.bracketed(argument, close);
        true
    }

    fn bracketed(&mut self, sum: &Expr, close: Markup) {
        if self.may_break {
            self.cut();
        }
        self.append(Markup::literal(OPEN), false);
        self.sum(sum);
        self.append(close, true);
    }

    fn append(&mut self, markup: Markup, may_break: bool) {
        self.piece += &markup;
        self.may_break = may_break;
    }
}
