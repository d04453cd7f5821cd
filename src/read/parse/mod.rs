//! The expression parser, by recursive descent. `docs/grammar.md` has the grammar.
//!
//! The functions on the recursive path keep small frames, so that the deepest nesting allowed fits
//! the stack of a browser's worker.

mod after_name;
mod calls;
mod derivatives;
mod elementary;
mod euler;
mod faults;
mod inlining;
mod leibniz;
mod numbers;
mod operators;
mod points;
mod sequences;
mod symbols;

use super::formula::{Formula, Instruction, Operation, Remark, Vocabulary};
use super::origin::{Origin, quote};
use super::scan::{Bracket, Dialect, Kind, Tokens};
use super::written::{Defined, Literal};
use crate::base::error::{Result, Span};
use crate::base::limits;
pub use after_name::{arguments, indexed_name, lone_argument};
pub use derivatives::{begins_call_derivative, begins_derivative};
pub use faults::{begins_substitution, delay, is_like_equals, mismatched, unexpected};
pub use leibniz::leibniz_operator;
pub use points::{parse_condition, split_point, without_side};
pub use sequences::misplaced_argument;
pub use symbols::register;

/// A formula has about a step for each byte, so one of an entry seldom has to grow.
const RESERVED_STEPS: usize = 1 << 10;

/// How to read one formula.
#[derive(Clone, Copy, Default)]
pub struct Rules<'a> {
    pub dialect: Dialect<'a>,
    /// The names for which `y^(4)` is a derivative.
    pub unknowns: &'a [String],
    pub literals: &'a [Literal],
    /// The names that stand for their values' text.
    pub aliases: &'a [Defined],
    /// The names for which `k(n+1)` is a product.
    pub factors: &'a [String],
    /// Given for an initial value, in which any other argument of an unknown is a point.
    pub variable: Option<&'a str>,
}

impl<'a> From<Dialect<'a>> for Rules<'a> {
    fn from(dialect: Dialect<'a>) -> Self {
        Self {
            dialect,
            ..Self::default()
        }
    }
}

/// Parses a stretch of the origin's text. An equation becomes the difference of its sides.
pub fn parse(
    origin: &Origin,
    span: Span,
    rules: Rules,
    vocabulary: &mut Vocabulary,
) -> Result<Formula> {
    parse_by(origin, span, rules, vocabulary, |parser| {
        let all = parser.tokens;
        parser
            .whole()
            .map_err(|error| faults::or_substitution(error, all))
    })
}

fn parse_by(
    origin: &Origin,
    span: Span,
    rules: Rules,
    vocabulary: &mut Vocabulary,
    read: impl FnOnce(&mut Parser) -> Result<()>,
) -> Result<Formula> {
    let mut parser = Parser {
        tokens: Tokens::new(&origin.text, span, rules.dialect),
        text: &origin.text,
        rules,
        large_integers: Vec::new(),
        inlined: Vec::new(),
        order: 0,
        vocabulary,
        formula: Formula {
            origin: origin.clone(),
            steps: Vec::with_capacity((span.end - span.start).min(RESERVED_STEPS)),
            large_integers: Default::default(),
            left_length: None,
        },
        depth: 0,
        is_in_argument: false,
        has_lowered_points: false,
    };
    read(&mut parser).map_err(|error| origin.locate(error))?;
    if !parser.large_integers.is_empty() {
        parser.formula.large_integers = parser.large_integers.into();
    }
    parser.formula.steps.shrink_to_fit();
    Ok(parser.formula)
}

struct Parser<'a> {
    tokens: Tokens<'a>,
    text: &'a str,
    rules: Rules<'a>,
    large_integers: Vec<dashu_int::UBig>,
    /// The aliases whose text is being read.
    inlined: Vec<&'a str>,
    /// Of the operand just read, if it is an operator; else 0.
    order: u32,
    vocabulary: &'a mut Vocabulary,
    formula: Formula,
    depth: usize,
    /// Of a function, or in the exponent of `e`.
    is_in_argument: bool,
    /// A value began with a term such as `a_0`.
    has_lowered_points: bool,
}

impl Parser<'_> {
    fn start(&self) -> usize {
        self.tokens.span.start
    }

    /// Adds the node whose text runs from `start` to here.
    #[inline]
    fn emit(&mut self, operation: Operation, start: usize) {
        let step = Instruction::new(operation, self.tokens.since(start));
        self.formula.steps.push(step);
    }

    /// Notes how the text from `start` to here was read.
    #[inline(never)]
    fn remark(&mut self, kind: Remark, start: usize, reading: &str) {
        let text = self.tokens.slice(self.tokens.since(start));
        self.vocabulary
            .remark(kind, || format!("`{}` {reading}", quote(text)));
    }

    fn descend(&mut self) -> Result<()> {
        self.depth += 1;
        if self.depth > limits::NESTING {
            return Err(limits::too_deep().at(self.tokens.span));
        }
        Ok(())
    }

    fn whole(&mut self) -> Result<()> {
        let start = self.start();
        if self.tokens.kind == Kind::End {
            return Err(faults::empty(self.tokens.span));
        }
        let is_equation = self.tokens.dialect.equations;
        let call = match self.tokens.next().kind {
            Kind::Open(bracket) if is_equation && self.tokens.is_named(&["Eq", "Equal"]) => {
                self.tokens.advance();
                Some((bracket, self.open()?))
            }
            _ => None,
        };
        self.sum()?;
        let has_right = is_equation && self.tokens.eat(call.map_or(Kind::Equals, |_| Kind::Comma));
        if has_right {
            self.formula.left_length = Some(self.formula.steps.len());
            self.sum()?;
        }
        if let Some((bracket, open)) = call {
            self.close(bracket, open)?;
        }
        if has_right {
            self.emit(Operation::Subtract, start);
        }
        match self.tokens.kind {
            Kind::End => Ok(()),
            _ => Err(unexpected(&self.tokens)),
        }
    }

    fn sum(&mut self) -> Result<()> {
        let start = self.start();
        self.product()?;
        loop {
            let operation = match self.tokens.kind {
                Kind::Plus => Operation::Add,
                Kind::Minus => Operation::Subtract,
                _ => return Ok(()),
            };
            let order = self.order;
            self.tokens.advance();
            self.product()?;
            self.order = self.order.max(order);
            self.emit(operation, start);
        }
    }

    fn product(&mut self) -> Result<()> {
        let start = self.start();
        self.factor()?;
        let (mut divided, mut count) = (false, 1);
        loop {
            let (kind, order) = (self.tokens.kind, self.order);
            match kind {
                Kind::Times | Kind::Divide => self.tokens.advance(),
                Kind::Number | Kind::Vulgar => self.check_number_as_factor()?,
                _ if kind.begins_operand() || self.pass_matrix_product() => {}
                _ => return Ok(()),
            }
            count += 1;
            if count > limits::FACTORS {
                return faults::too_many_factors(count, self.tokens.span);
            }
            self.factor()?;
            self.order = self.order.max(order);
            if divided && kind.begins_operand() {
                self.remark(Remark::ProductAfterDivision, start, DIVISION_NOTE);
            }
            divided = kind == Kind::Divide;
            self.emit(
                if divided {
                    Operation::Divide
                } else {
                    Operation::Multiply
                },
                start,
            );
        }
    }

    fn factor(&mut self) -> Result<()> {
        let start = self.start();
        self.signed()?;
        match self.order {
            0 => Ok(()),
            _ => self.apply(start),
        }
    }

    fn signed(&mut self) -> Result<()> {
        let start = self.start();
        let mut negative = false;
        while self.tokens.kind.is_sign() {
            negative ^= self.tokens.kind == Kind::Minus;
            self.tokens.advance();
        }
        self.power()?;
        if negative {
            self.emit(Operation::Negate, start);
        }
        Ok(())
    }

    fn power(&mut self) -> Result<()> {
        let (start, first) = (self.start(), self.formula.steps.len());
        self.primary()?;
        if self.order > 0 {
            return self.iterate(start);
        }
        while !self.tokens.kind.parts_factors() && self.suffix(start, first)? {}
        if !self.tokens.eat(Kind::Caret) {
            return Ok(());
        }
        let (bare, exponent) = (self.tokens.kind == Kind::Number, self.tokens.span);
        let (euler, outer) = (self.take_possible_euler(first), self.is_in_argument);
        self.is_in_argument |= euler.is_some();
        self.descend()?;
        self.signed()?;
        (self.is_in_argument, self.depth) = (outer, self.depth - 1);
        if bare && self.tokens.behind > exponent.end {
            self.remark(
                Remark::StackedPowers,
                start,
                "is read from the right, as a^(b^c)",
            );
        } else if bare && self.tokens.dialect.latex && exponent.end - exponent.start > 1 {
            self.remark(
                Remark::LongExponent,
                start,
                "is read with all its digits in the exponent",
            );
        }
        self.emit_power(euler, start, first);
        Ok(())
    }

    fn primary(&mut self) -> Result<()> {
        self.order = 0;
        if self.tokens.kind == Kind::Number {
            return self.number();
        }
        if self.tokens.dialect.index.is_some() {
            self.split_product();
            self.check_difference()?;
            if self.call_of_sequences()? {
                return Ok(());
            }
        }
        if self.known_symbol()
            || (!self.rules.literals.is_empty() && self.literal_array()?)
            || (self.tokens.dialect.equations && self.leibniz()?)
        {
            return Ok(());
        }
        self.split_factor()?;
        if self.elementary()? {
            return Ok(());
        }
        match self.tokens.kind {
            Kind::Vulgar => self.number(),
            Kind::Name => self.named(),
            Kind::Operator => self.operator(),
            Kind::Open(bracket @ (Bracket::Round | Bracket::Square | Bracket::Curly)) => {
                self.group(bracket)
            }
            Kind::Fraction => self.fraction(),
            _ => Err(faults::missing_operand(&self.tokens)),
        }
    }

    fn group(&mut self, bracket: Bracket) -> Result<()> {
        let open = self.open()?;
        self.sum()?;
        if self.tokens.eat(Kind::Over) {
            self.sum()?;
            self.emit(Operation::Divide, open.start);
        }
        self.close(bracket, open)?;
        if let Some(inner) = self.formula.steps.pop() {
            self.emit(inner.operation, open.start);
        }
        Ok(())
    }

    /// Consumes an opening bracket and gives its place.
    fn open(&mut self) -> Result<Span> {
        let open = self.tokens.span;
        self.descend()?;
        self.tokens.advance();
        Ok(open)
    }

    fn close(&mut self, bracket: Bracket, open: Span) -> Result<()> {
        self.depth -= 1;
        match self.tokens.kind {
            kind if kind == Kind::Close(bracket) => self.tokens.advance(),
            Kind::Close(_) | Kind::End => return Err(mismatched(&self.tokens, open)),
            _ => return Err(unexpected(&self.tokens)),
        }
        Ok(())
    }

    fn fraction(&mut self) -> Result<()> {
        let start = self.start();
        self.tokens.advance();
        for _ in 0..2 {
            self.tokens.narrow();
            match self.tokens.kind {
                Kind::Open(Bracket::Curly) => self.group(Bracket::Curly)?,
                Kind::Number => self.number()?,
                Kind::Name => self.plain_symbol()?,
                Kind::Command => self.primary()?,
                _ => return Err(faults::missing_operand(&self.tokens)),
            }
        }
        self.emit(Operation::Divide, start);
        Ok(())
    }
}

const DIVISION_NOTE: &str = "is read from left to right, so a/bc is (a/b)*c; \
    put a whole denominator in parentheses";
