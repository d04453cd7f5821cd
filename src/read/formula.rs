//! What the parser makes of text: formulas, and a record of how each name was used.

use super::origin::{Origin, Site};
use crate::base::error::Span;
use dashu_int::UBig;
use std::collections::BTreeMap;

/// An expression tree in postfix order. However deep or long it is, nothing that walks it
/// recurses, and a node takes 16 bytes.
#[derive(Clone, Debug)]
pub struct Formula {
    pub origin: Origin,
    pub steps: Vec<Instruction>,
    pub large_integers: Vec<UBig>,
}

#[derive(Clone, Copy, Debug)]
pub struct Instruction {
    pub operation: Operation,
    /// The text of the whole subexpression. Input is far shorter than 4 GB.
    bytes: [u32; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Integer(u32),
    /// An index into [`Formula::large_integers`].
    LargeInteger(u32),
    /// An index into [`Vocabulary::usages`].
    Symbol(u32),
    /// Multiplies by this power of ten.
    Scale(i32),
    Differentiate(u32),
    Negate,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

impl Instruction {
    pub fn new(operation: Operation, span: Span) -> Self {
        Self {
            operation,
            bytes: [span.start as u32, span.end as u32],
        }
    }

    pub fn span(self) -> Span {
        let [start, end] = self.bytes.map(|it| it as usize);
        Span { start, end }
    }
}

impl Formula {
    /// Each occurrence of a symbol, with the number of derivatives that enclose it.
    pub fn symbols(&self) -> impl Iterator<Item = (usize, usize)> {
        // Read backwards, a node comes before its operands. For each operand still to come, the stack
        // holds the number of derivatives around it.
        let mut awaited = vec![0];
        self.steps.iter().rev().filter_map(move |step| {
            let order = awaited.pop()?;
            match step.operation {
                Operation::Symbol(name) => return Some((name as usize, order)),
                Operation::Integer(_) | Operation::LargeInteger(_) => {}
                Operation::Differentiate(more) => awaited.push(order + more as usize),
                Operation::Scale(_) | Operation::Negate => awaited.push(order),
                _ => awaited.extend([order; 2]),
            }
            None
        })
    }

    /// An error about the formula as a whole belongs here.
    pub fn site(&self) -> Site {
        let span = self.steps.last().map(|step| step.span());
        self.origin.site(span.unwrap_or_default())
    }
}

/// How one name was used. Whether `a(1-x)` is a product shows only in the input as a whole.
#[derive(Clone, Debug)]
pub struct Usage {
    pub name: String,
    pub first: Site,
    /// It stands somewhere with no bracket after it.
    pub plain: bool,
    /// As in `y(t)`.
    pub applied: Option<Site>,
    /// As in `a(1-x)`, which was parsed as a product.
    pub before_bracket: Option<(Site, Adjacent)>,
    /// As the `t` of `y(t)` or of `dy/dt`.
    pub argument: Option<Site>,
    /// As in `y'`. It is the number of other names that were differentiated earlier in the text.
    pub differentiated: Option<usize>,
    /// As in `y^(4)` at the end of a term, which was parsed as a power.
    pub raised: bool,
}

/// What follows a name, most like a function's argument first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Adjacent {
    Term,
    Sum,
    SpacedSum,
}

/// The kinds of reading that deserve a note. Each is noted once, with its first example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Remark {
    ProductAfterDivision,
    Decimal,
    DecimalComma,
    Scientific,
    StackedPowers,
    LongExponent,
    RaisedOrder,
    AdjacentLetters,
}

#[derive(Clone, Debug, Default)]
pub struct Vocabulary {
    pub usages: Vec<Usage>,
    pub indices: BTreeMap<String, usize>,
    pub remarks: BTreeMap<Remark, String>,
    /// A derivative is written with Newton's dot, which suggests time.
    pub dotted: bool,
}

impl Vocabulary {
    pub fn get(&self, name: &str) -> Option<&Usage> {
        self.indices.get(name).map(|&index| &self.usages[index])
    }

    pub fn remark(&mut self, kind: Remark, note: impl FnOnce() -> String) {
        self.remarks.entry(kind).or_insert_with(note);
    }
}
