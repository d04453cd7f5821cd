//! Cuts a fraction into pieces between which a line may break, since MathML itself never breaks.

use super::mathml;
use super::width::{is_sum, terms};
use crate::job::web::Flow;
use crate::notation::{Expr, Node};

/// Terms kept at the start and at the end of a longer sum. Laying out more would stall the page.
const KEPT_TERMS: (usize, usize) = (60, 20);
/// A longer integer shows only its ends and its length.
const MOST_DIGITS: usize = 32;

const OPEN: &str = "<mo stretchy=\"false\">(</mo>";
const CLOSE: &str = "<mo stretchy=\"false\">)</mo>";
pub const SIGN: &str = "<mo form=\"prefix\">−</mo>";
pub const PLUS: &str = "<mo form=\"infix\">+</mo>";
pub const MINUS: &str = "<mo form=\"infix\">−</mo>";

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
    pieces: Vec<String>,
    piece: String,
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
                    self.piece = format!("{PLUS}<mtext>… {} more terms …</mtext>", left_out.len());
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
            self.piece += signs[index.min(1)];
            self.factor(magnitude);
        }
    }

    fn factor(&mut self, expr: &Expr) {
        match &expr.node {
            _ if is_sum(expr) => self.bracketed(expr, CLOSE),
            Node::Power(base, exponent) if is_sum(base) => {
                self.bracketed(base, &format!("<msup>{CLOSE}{}</msup>", mathml(exponent)));
            }
            Node::Product(factors) => factors.iter().for_each(|factor| self.factor(factor)),
            Node::Integer(value) if value.to_string().len() > MOST_DIGITS => {
                let digits = value.to_string();
                let (count, kept) = (digits.len(), MOST_DIGITS / 4);
                let (first, last) = (&digits[..kept], &digits[count - kept..]);
                self.piece += &format!(
                    "<mn>{first}</mn><mtext mathsize=\"75%\">…{count} digits…</mtext><mn>{last}</mn>"
                );
                self.abridged = true;
            }
            _ => self.piece += &mathml(expr),
        }
    }

    fn bracketed(&mut self, sum: &Expr, close: &str) {
        if self.piece.ends_with(CLOSE) || self.piece.ends_with("</msup>") {
            self.cut();
        }
        self.piece += OPEN;
        self.sum(sum);
        self.piece += close;
    }
}
