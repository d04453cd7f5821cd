//! Powers of `e`, whose exponents tell whether it is Euler's number.

use super::Parser;
use crate::base::error::Span;
use crate::read::formula::Operation;
use crate::read::scan::Kind;

impl Parser<'_> {
    /// Takes back the operand that begins at the step `first`, if it is just `e` or `E`.
    #[inline(never)]
    pub(super) fn take_possible_euler(&mut self, first: usize) -> Option<u32> {
        let [only] = self.formula.steps[first..] else {
            return None;
        };
        let Operation::Symbol(name) = only.operation else {
            return None;
        };
        ["e", "E"]
            .contains(&&*self.vocabulary.usages[name as usize].name)
            .then(|| {
                self.formula.steps.pop();
                name
            })
    }

    /// Ends a power. The exponent of a possible Euler's number begins at the step `first`.
    #[inline(never)]
    pub(super) fn emit_power(&mut self, euler: Option<u32>, start: usize, first: usize) {
        let Some(name) = euler else {
            return self.emit(Operation::Power, start);
        };
        let usage = &mut self.vocabulary.usages[name as usize];
        for step in &self.formula.steps[first..] {
            usage.exponents.extend(match step.operation {
                Operation::Divide | Operation::Scale(_) | Operation::Call(_) => Some(None),
                operation => operation.name().map(Some),
            });
        }
        let is_enclosed = self
            .tokens
            .slice(self.tokens.since(start))
            .ends_with([')', '}', ']']);
        let ends_in_variable = self
            .tokens
            .slice(self.tokens.since(start))
            .ends_with(['t', 'x']);
        if !is_enclosed
            && !ends_in_variable
            && !self.tokens.spaced
            && self.tokens.kind == Kind::Name
        {
            let span = Span {
                start,
                end: self.tokens.span.end,
            };
            usage
                .tight_power
                .get_or_insert_with(|| self.formula.origin.site(span));
        }
        self.emit(Operation::Raise(name), start);
    }
}
