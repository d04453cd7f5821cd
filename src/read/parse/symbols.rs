//! Parses a name, and records how it is used.

use super::after_name::{adjacent, arguments, indexed_name, lone_argument};
use super::{Parser, faults};
use crate::base::error::{Error, Result, Span};
use crate::base::limits;
use crate::read::formula::{Operation, Remark, Usage, Vocabulary};
use crate::read::functions;
use crate::read::origin::{Site, quote};
use crate::read::scan::characters::superscript;
use crate::read::scan::terms::{self, Style};
use crate::read::scan::{Bracket, Kind, is_letter_name};
use crate::read::written::literal_at;

/// The spellings that only the imaginary unit and Euler's number have.
#[rustfmt::skip]
const CONSTANTS: [&str; 9] = [
    "%i", "ⅈ", "\\mathrm{i}", "\\mathrm i", "{\\rm i}", "\\[ImaginaryI]", "%e", "ⅇ", "\\[ExponentialE]",
];

impl<'a> Parser<'a> {
    /// Records an argument after a derivative, which shows a lone name in that to be a function.
    pub(super) fn late_argument(
        &mut self,
        name: &str,
        span: Span,
        start: usize,
        first: usize,
    ) -> Result<()> {
        if let [operand] | [operand, _] = self.formula.steps[first..]
            && let Operation::Symbol(function) = operand.operation
        {
            self.mark_applied(function as usize, start);
        }
        self.argument(name, span)
    }

    /// Records that the text from `start` to here gives the name its arguments.
    pub(super) fn mark_applied(&mut self, index: usize, start: usize) {
        let site = || self.formula.origin.site(self.tokens.since(start));
        self.vocabulary.usages[index]
            .applied
            .get_or_insert_with(site);
    }

    /// Parses a name that was met before, if what follows it shows that it begins none of the other
    /// forms. This spares most names of a long text the trial of each.
    #[inline(never)]
    pub(super) fn known_symbol(&mut self) -> bool {
        let Some(name) = self
            .tokens
            .name()
            .filter(|it| it.order == 0 && it.term.is_none())
        else {
            return false;
        };
        let (text, span) = (&*name.text, self.tokens.span);
        let may_be_more = match text.len() {
            // It may be spelt as a constant.
            1 => span.end > span.start + 1,
            _ => self.is_in_argument,
        } || (self.tokens.dialect.equations && text.starts_with('d'))
            || self.rules.variable.is_some()
            || self.rules.aliases.iter().any(|it| it.name == text);
        let Some(index) = self.vocabulary.index(text).filter(|_| !may_be_more) else {
            return false;
        };
        let is_alone = |next, spaced, after: &[u8]| match next {
            Kind::Name | Kind::Number => spaced,
            Kind::Caret => {
                matches!(after, [b'0'..=b'9', ..] | [b'{', b'0'..=b'9', ..]) && !text.ends_with('e')
            }
            _ => next.parts_factors(),
        };
        if !self.tokens.advance_if(is_alone) {
            return false;
        }
        self.vocabulary.usages[index].plain = true;
        self.emit(Operation::Symbol(index as u32), span.start);
        true
    }

    pub(super) fn named(&mut self) -> Result<()> {
        match (!self.rules.aliases.is_empty() && self.alias()?)
            || self.call()?
            || self.call_derivative()?
        {
            true => Ok(()),
            false => self.symbol(),
        }
    }

    pub(super) fn intern(&mut self, name: &str, span: Span) -> Result<usize> {
        register(self.vocabulary, name, || self.formula.origin.site(span))
    }

    /// Records that the name is what the unknowns depend on.
    pub(super) fn argument(&mut self, name: &str, span: Span) -> Result<()> {
        if self.alias_named(name, span)?.is_some() {
            let error = Error::invalid(format!(
                "a computation with {name} cannot be read, other than sums and multiples"
            ));
            return Err(error
                .with_fix("give only the final matrix, with its entries written out")
                .at(span));
        }
        let index = self.intern(name, span)?;
        let site = || self.formula.origin.site(span);
        self.vocabulary.usages[index]
            .argument
            .get_or_insert_with(site);
        Ok(())
    }

    /// Consumes a name with its index, and emits it with its dots.
    pub(super) fn bare_symbol(&mut self) -> Result<usize> {
        let (start, first) = (self.start(), self.formula.steps.len());
        let first_token = self.tokens;
        let Some(name) = self
            .pass_unknown()
            .or_else(|| indexed_name(&mut self.tokens))
        else {
            return Err(faults::missing_operand(&self.tokens));
        };
        let index = self.intern(&name.text, self.tokens.since(start))?;
        let spelling = self.tokens.slice(self.tokens.since(start));
        self.vocabulary.usages[index].is_constant |=
            spelling.len() > 1 && CONSTANTS.contains(&spelling);
        self.emit(Operation::Symbol(index as u32), start);
        if let Some(term) = name.term {
            self.term(index, term, first_token)?;
        } else if name.order > 0 {
            self.vocabulary.suggests_time |=
                !spelling.contains(['\'', '′', '’', '"', '″']) && !spelling.contains("prime");
            self.differentiate(name.order, start, first)?;
        }
        Ok(index)
    }

    #[inline(never)]
    pub(super) fn plain_symbol(&mut self) -> Result<()> {
        let is_term = self.tokens.is_term();
        let index = self.bare_symbol()?;
        self.vocabulary.usages[index].plain |= !is_term;
        Ok(())
    }

    #[inline(never)]
    fn symbol(&mut self) -> Result<()> {
        let (start, first) = (self.start(), self.formula.steps.len());
        if self.tokens.is_term() {
            return self.bare_symbol().map(drop);
        }
        self.remark_on_letters();
        if self.lowered_point()? {
            return Ok(());
        }
        let index = self.bare_symbol()?;
        if self.raised_partial(index, start, first)? {
            return Ok(());
        }
        self.orders(index, start, first)?;
        match self.tokens.kind {
            _ if self.rules.variable.is_some() && self.is_sampled(index, start, first)? => Ok(()),
            Kind::Open(Bracket::Round | Bracket::Square)
                if literal_at(self.rules.literals, self.start()).is_none() =>
            {
                self.bracket_after(index, start, first)
            }
            _ => {
                self.vocabulary.usages[index].plain = true;
                Ok(())
            }
        }
    }

    /// In LaTeX `mass` is four factors, and so is `Δt` two anywhere.
    fn remark_on_letters(&mut self) {
        let mut cursor = self.tokens.cursor();
        let is_split = match cursor.peek() {
            Some('Δ' | 'δ') => true,
            Some(first) => self.tokens.dialect.latex && first.is_ascii_alphabetic(),
            None => false,
        };
        if is_split
            && !self
                .vocabulary
                .remarks
                .contains_key(&Remark::AdjacentLetters)
        {
            let word = cursor.eat_while(|it| it.is_alphabetic() && superscript(it).is_none());
            if word.len() > self.tokens.text().len().max(2) {
                let note = || format!("`{}` is read as a product of single letters", quote(word));
                self.vocabulary.remark(Remark::AdjacentLetters, note);
            }
        }
    }

    /// Consumes the `(x, s)` of a function of several variables, and gives them.
    pub(super) fn several_arguments(
        &mut self,
        index: usize,
        start: usize,
    ) -> Result<Option<Vec<(String, Span)>>> {
        let (mut after, usage) = (self.tokens, &mut self.vocabulary.usages[index]);
        // A longer name is rather a special function, as in BesselJ[n, x].
        let may_be_unknown =
            is_letter_name(&usage.name) || usage.name.len() <= 2 || usage.differentiated.is_some();
        let Some(found) = arguments(&mut after).filter(|it| {
            it.len() > 1
                && (may_be_unknown
                    || self.rules.dialect.equations
                        && !usage.name.starts_with(char::is_uppercase)
                        && !functions::takes_several(&usage.name))
        }) else {
            return Ok(None);
        };
        let (names, span) = (
            Vec::from_iter(found.iter().map(|it| it.0.clone())),
            after.since(start),
        );
        if !usage.arguments.is_empty() && usage.arguments != names {
            let cause = format!(
                "{} has the arguments {} elsewhere, and they must be the same throughout",
                usage.name,
                usage.arguments.join(", ")
            );
            return Err(Error::invalid(cause).at(span));
        }
        (usage.arguments, self.tokens) = (names, after);
        self.mark_applied(index, start);
        Ok(Some(found))
    }

    fn bracket_after(&mut self, index: usize, start: usize, first: usize) -> Result<()> {
        let (open, mut after) = (self.tokens, self.tokens);
        let name = Span {
            start,
            end: open.behind,
        };
        if let Some(index) = open
            .dialect
            .index
            .filter(|it| it.letter != '\0' && !it.owns(open.slice(name)))
            && let Some(found) = terms::written(&mut open.cursor(), open.dialect)
            && (lone_argument(&mut { open }).is_some()
                || found.argument.has_comma
                || !found.letters.is_empty()
                || found.style == Style::Square)
            && is_letter_name(open.slice(name))
            && !open.spaced
        {
            return Err(super::misplaced_argument(
                &open.from(start),
                name.end,
                index,
            ));
        }
        let argument = lone_argument(&mut after);
        if let Some((argument, span)) =
            argument.filter(|it| it.0 != self.vocabulary.usages[index].name)
        {
            self.argument(&argument, span)?;
            self.tokens = after;
            self.mark_applied(index, start);
            return Ok(());
        }
        if self.several_arguments(index, start)?.is_some() {
            return Ok(());
        }
        let is_round = open.kind == Kind::Open(Bracket::Round);
        let is_derivative = self.formula.steps.len() > first + 1;
        let is_long = name.end - name.start > 2 && !is_letter_name(open.slice(name));
        let holds_matrix = || literal_at(self.rules.literals, open.next().span.start).is_some();
        if is_long && !is_derivative && !open.spaced && holds_matrix() {
            return Err(functions::matrix_computation().at(name));
        }
        let is_number = || open.next().kind == Kind::Number;
        match adjacent(open).filter(|_| is_round || open.spaced || open.dialect.latex) {
            Some(adjacent) => {
                let known = &mut self.vocabulary.usages[index].before_bracket;
                if known.as_ref().is_none_or(|(_, known)| adjacent < *known) {
                    *known = Some((self.formula.origin.site(name), adjacent));
                }
                Ok(())
            }
            None if is_round
                && open.dialect.equations
                && (is_derivative || !is_long)
                && is_number() =>
            {
                Err(faults::at_number(&quote(open.slice(name))).at(name))
            }
            None if is_derivative => Err(faults::delay(&open, start).unwrap_or_else(|| {
                Error::invalid("an unknown takes only the variable as its argument").at(open.span)
            })),
            None => {
                let text = quote(open.slice(name));
                Err(faults::delay(&open, start)
                    .unwrap_or_else(|| functions::misapplied(&text).at(name)))
            }
        }
    }
}

/// The index of a name in the vocabulary, to which it is added if it is new.
pub fn register(vocabulary: &mut Vocabulary, name: &str, site: impl Fn() -> Site) -> Result<usize> {
    if let Some(index) = vocabulary.index(name) {
        return Ok(index);
    }
    let index = vocabulary.usages.len();
    check_name(name, index).map_err(|error| site().locate(error))?;
    vocabulary.indices.insert(name.to_owned(), index);
    vocabulary.usages.push(Usage {
        name: name.to_owned(),
        first: site(),
        plain: false,
        applied: None,
        is_sequence: false,
        arguments: Vec::new(),
        declared: false,
        is_constant: false,
        exponents: Default::default(),
        tight_power: None,
        before_bracket: None,
        argument: None,
        differentiated: None,
        is_replaced: false,
        raised: false,
    });
    Ok(index)
}

fn check_name(name: &str, known: usize) -> Result<()> {
    limits::check_name(name, known)?;
    Err(if name.eq_ignore_ascii_case("cbrt") {
        functions::higher_root(name)
    } else if functions::is_elementary(name) {
        functions::refusal(name)
    } else if functions::is_no_number(name) {
        Error::invalid(format!("`{name}` is not a number"))
    } else if name.contains('\\') {
        Error::invalid(format!("`{name}` cannot be read"))
    } else {
        return Ok(());
    })
}
