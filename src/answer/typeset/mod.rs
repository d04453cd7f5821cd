//! Prints values, statements and matrices as MathML, in views of bounded size.

mod flow;
mod formulas;
mod line;
mod matrix;
mod passage;
pub mod signs;
mod width;

pub use line::Line;
pub use matrix::{room, with_column};
pub use passage::PassageSetter;

use crate::protocol::{Entry, Flow, OpenView, WorkingLine};
use crate::write::{Expr, Value};
use std::ops::Range;

/// A value of more machine words is not looked at: it could not be shown.
const MOST_WORDS: usize = 200;
/// No screen has room for a wider value on one line, in ems.
const WIDEST: f32 = 60.0;
/// Between these widths a value may be written over several lines of a screen.
const FLOWING: Range<f32> = 6.5..75.0;
/// On paper nothing can be opened, so long values are written out until they have this many words.
const PAPER_WORDS: usize = 20_000;

/// Numbers the entries of one answer. Making the same answer again, with one number `wanted`,
/// finds that entry, so the worker need not remember what it has sent.
#[derive(Default)]
pub struct Typesetter {
    count: usize,
    wanted: Option<usize>,
    found: Option<Value>,
    working: Vec<WorkingLine>,
    /// On paper: the words of long values that may still be written out.
    paper: Option<usize>,
}

impl Typesetter {
    pub fn looking_for(number: usize) -> Self {
        Self {
            wanted: Some(number),
            ..Self::default()
        }
    }

    pub fn for_paper() -> Self {
        Self {
            paper: Some(PAPER_WORDS),
            ..Self::default()
        }
    }

    pub fn is_for_paper(&self) -> bool {
        self.paper.is_some()
    }

    /// The entry that was looked for, in full.
    pub fn opened(self) -> Option<OpenView> {
        let value = self.found?;
        Some(OpenView {
            flow: flow::flow(&tidy(&value, MOST_WORDS).unwrap_or_else(|| value.expr())),
            degrees: value.fraction.degrees(),
            text: value.to_string(),
            working: self.working,
        })
    }

    /// `expr` is how `value` is to be written, if it is small enough to have been tidied.
    fn entry(&mut self, value: &Value, expr: Option<&Expr>) -> Entry {
        let number = self.count;
        self.count += 1;
        if self.wanted == Some(number) {
            self.found = Some(value.clone());
        }
        let width = expr.map_or(f32::INFINITY, width::estimate);
        Entry {
            mathml: expr.filter(|_| width <= WIDEST).map(Expr::mathml),
            flow: None,
            width,
            degrees: value.fraction.degrees(),
            zero: value.is_zero(),
            number,
        }
    }

    /// The value over several lines, unless it is too short or too long for that.
    fn flow(&mut self, value: &Value, expr: &Expr) -> Option<Flow> {
        match &mut self.paper {
            Some(words) => *words = words.checked_sub(value.fraction.words())?,
            None if FLOWING.contains(&width::estimate(expr)) => {}
            None => return None,
        }
        Some(flow::flow(expr)).filter(|flow| !flow.abridged)
    }
}

fn tidy(value: &Value, most_words: usize) -> Option<Expr> {
    (value.fraction.words() <= most_words).then(|| value.pretty())
}
