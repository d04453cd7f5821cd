//! What the parser makes of text: formulas, and a record of how each name was used.

use super::origin::{Origin, Site};
use crate::base::error::{Result, Span};
use crate::base::limits;
use crate::ore::tower::Function;
use dashu_int::UBig;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

/// An expression tree in postfix order. However deep or long it is, nothing that walks it
/// recurses, and a node takes 16 bytes.
#[derive(Clone, Debug)]
pub struct Formula {
    pub origin: Origin,
    pub steps: Vec<Instruction>,
    pub large_integers: Arc<[UBig]>,
    /// How many steps make the left side of an equation.
    pub left_length: Option<usize>,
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
    /// Moves the index on by so many strides.
    Shift(i32),
    Negate,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    /// The power of the name with this index, which may be Euler's number.
    Raise(u32),
    Call(Function),
    /// d/dx, not yet applied.
    Operator,
    /// A power of an operator.
    Iterate(u32),
    /// An operator of this order, and then what it acts on.
    Apply(u32),
    /// The product of two operators.
    Compose,
    /// Unknowns, and then the point at which they are taken.
    At,
    /// Of so many rows and columns, with its entries as operands. See `arrays`.
    Array(u16, u16),
}

impl Operation {
    pub fn operands(self) -> usize {
        match self {
            Self::Integer(_) | Self::LargeInteger(_) | Self::Symbol(_) | Self::Operator => 0,
            Self::Add | Self::Subtract | Self::Multiply | Self::Divide | Self::Power => 2,
            Self::Apply(_) | Self::Compose | Self::At => 2,
            Self::Array(height, width) => usize::from(height) * usize::from(width),
            _ => 1,
        }
    }

    /// The name that it mentions.
    pub fn name(self) -> Option<usize> {
        match self {
            Self::Symbol(name) | Self::Raise(name) => Some(name as usize),
            _ => None,
        }
    }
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
        // Read backwards, a node comes before its operands. A derivative encloses the nodes until
        // no more operands are awaited than stand outside it.
        let (mut awaited, mut order) = (1usize, 0);
        let mut around = Vec::<(usize, usize)>::new();
        self.steps.iter().rev().filter_map(move |step| {
            while let Some((_, outer)) = around.pop_if(|(outside, _)| awaited <= *outside) {
                order = outer;
            }
            awaited = awaited.checked_sub(1)? + step.operation.operands();
            if let Operation::Differentiate(more) | Operation::Apply(more) = step.operation {
                around.push((awaited - 1, order));
                order += more as usize;
            }
            Some((step.operation.name()?, order))
        })
    }

    /// For each of the steps, which make whole operands, the sum of the shifts that enclose it.
    pub fn shifts(steps: &[Instruction]) -> Vec<i64> {
        let (mut awaited, mut shifts) = (Vec::new(), vec![0; steps.len()]);
        for (step, own) in steps.iter().zip(&mut shifts).rev() {
            *own = awaited.pop().unwrap_or(0);
            let inner = match step.operation {
                Operation::Shift(more) => *own + i64::from(more),
                _ => *own,
            };
            awaited.extend(std::iter::repeat_n(inner, step.operation.operands()));
        }
        shifts
    }

    /// Each occurrence of a symbol in a recurrence: its step, its name and its shift.
    pub fn terms(&self) -> impl Iterator<Item = (usize, usize, i64)> {
        let all = self.steps.iter().zip(Self::shifts(&self.steps)).enumerate();
        all.filter_map(|(place, (step, shift))| Some((place, step.operation.name()?, shift)))
    }

    /// Shifts both sides.
    pub fn shift(&mut self, by: i32) {
        let step = Instruction::new(Operation::Shift(by), self.site().span);
        match &mut self.left_length {
            Some(length) => {
                self.steps.insert(self.steps.len() - 1, step);
                self.steps.insert(*length, step);
                *length += 1;
            }
            None => self.steps.push(step),
        }
    }

    /// Each name that is a whole term of a sum, with no factor.
    pub fn lone_terms(&self) -> impl Iterator<Item = usize> {
        // The operands that are still to come inside the present term.
        let mut inner = 0usize;
        self.steps.iter().rev().filter_map(move |step| {
            let (is_term, operation) = (inner == 0, step.operation);
            let is_sum = matches!(
                operation,
                Operation::Add | Operation::Subtract | Operation::Negate
            );
            if !(is_term && is_sum) {
                inner = inner.saturating_sub(1) + operation.operands();
            }
            operation.name().filter(|_| is_term)
        })
    }

    /// The steps before the `=`; all of them if there is none.
    pub fn left_side(&self) -> &[Instruction] {
        &self.steps[..self.left_length.unwrap_or(self.steps.len())]
    }

    /// Whether it is linear in the marked names, as far as its form shows.
    pub fn is_linear(&self, is_unknown: &[bool]) -> bool {
        let mut holds_unknown = Vec::new();
        self.steps.iter().all(|step| {
            let operation = step.operation;
            let mut operands = holds_unknown.drain(holds_unknown.len() - operation.operands()..);
            let [first, second] = [operands.next(), operands.next()].map(|it| it == Some(true));
            drop(operands);
            let own = operation.name().is_some_and(|name| is_unknown[name]);
            holds_unknown.push(first || second || own);
            match operation {
                Operation::Multiply | Operation::Apply(_) => !(first && second),
                Operation::Divide | Operation::At => !second,
                Operation::Power | Operation::Raise(_) | Operation::Call(_) => {
                    !(first || second || own)
                }
                _ => true,
            }
        })
    }

    pub fn has_arrays(&self) -> bool {
        self.steps
            .iter()
            .any(|it| matches!(it.operation, Operation::Array(..)))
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
    /// It has an index that cannot be a factor, as `a_n` and `a(n)` do.
    pub is_sequence: bool,
    /// As in `f(x, s)`.
    pub arguments: Vec<String>,
    /// A script declares it as a function.
    pub declared: bool,
    /// It is spelt as only the constant is, like `%i`.
    pub is_constant: bool,
    /// For `e`: what its exponents hold beside integers. `None` is a fraction or a call.
    pub exponents: BTreeSet<Option<usize>>,
    /// As in `e^2t`, where the exponent may be meant to run on.
    pub tight_power: Option<Site>,
    /// As in `a(1-x)`, which was parsed as a product.
    pub before_bracket: Option<(Site, Adjacent)>,
    /// As the `t` of `y(t)` or of `dy/dt`.
    pub argument: Option<Site>,
    /// As in `y'`, or as an unknown of a recurrence. It is the number of other names that were differentiated earlier in the text.
    pub differentiated: Option<usize>,
    /// It is a vector, and its components have taken its place.
    pub is_replaced: bool,
    /// As in `y^(4)` at the end of a term, which was parsed as a power.
    pub raised: bool,
}

impl Usage {
    pub fn is_function(&self) -> bool {
        self.applied.is_some() || self.declared
    }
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
    GluedFactor,
}

/// A name that stands for a vector of other names.
#[derive(Clone, Debug)]
pub struct Vector {
    pub name: usize,
    pub components: Vec<usize>,
}

#[derive(Clone, Debug, Default)]
pub struct Vocabulary {
    pub vectors: Vec<Vector>,
    pub usages: Vec<Usage>,
    pub indices: BTreeMap<String, usize>,
    pub remarks: BTreeMap<Remark, String>,
    /// Time is suggested: by Newton's dot, or by a matrix equation of the second order.
    pub suggests_time: bool,
    /// A function has no brackets, so where its argument ends depends on the unknowns.
    pub has_bare_argument: bool,
    /// The names that were taken for a program's own, as in SymPy's `S(1)`. An unknown hides such a name.
    pub called: BTreeSet<String>,
    /// How many operations aliases and matrices have added.
    expansion: usize,
    /// The index of the name last looked up, for each value of a hash.
    recent: [usize; 32],
}

impl Vocabulary {
    pub fn get(&self, name: &str) -> Option<&Usage> {
        self.indices.get(name).map(|&index| &self.usages[index])
    }

    /// As a look-up in `indices`, but quicker for a name that recurs.
    #[inline]
    pub fn index(&mut self, name: &str) -> Option<usize> {
        let hash = (name.bytes()).fold(0, |hash: u8, it| hash.wrapping_mul(7).wrapping_add(it));
        let recent = &mut self.recent[usize::from(hash) % 32];
        if (self.usages.get(*recent)).is_none_or(|it| !it.name.bytes().eq(name.bytes())) {
            *recent = *self.indices.get(name)?;
        }
        Some(*recent)
    }

    /// Records that the name is differentiated on its own.
    pub fn mark_differentiated(&mut self, name: usize) {
        if self.usages[name].differentiated.is_none() {
            let earlier = self.usages.iter().filter(|it| it.differentiated.is_some());
            self.usages[name].differentiated = Some(earlier.count());
        }
    }

    /// Counts added operations. As many as the text has bytes are free.
    pub fn count_expansion(&mut self, added: usize, text: &str) -> Result<()> {
        self.expansion = self.expansion.saturating_add(added);
        limits::check_expansion(self.expansion.saturating_sub(text.len()))
    }

    pub fn remark(&mut self, kind: Remark, note: impl FnOnce() -> String) {
        self.remarks.entry(kind).or_insert_with(note);
    }
}
