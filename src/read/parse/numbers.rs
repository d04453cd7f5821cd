//! Numbers, all exact, and exponents written as superscripts.

use super::Parser;
use crate::base::error::{Error, Result, Span};
use crate::base::limits;
use crate::read::formula::{Operation, Remark};
use crate::read::greek;
use crate::read::origin::quote;
use crate::read::scan::characters::{superscript, vulgar_fraction};
use crate::read::scan::cursor::Cursor;
use crate::read::scan::number::{self, Literal, digits};
use dashu_int::UBig;

impl Parser<'_> {
    #[inline(never)]
    pub(super) fn number(&mut self) -> Result<()> {
        let (span, text) = (self.tokens.span, self.tokens.text());
        self.tokens.advance();
        let Ok(small) = text.parse() else {
            return self.other_number(span);
        };
        self.emit(Operation::Integer(small), span.start);
        Ok(())
    }

    /// Emits the number that was just passed, and is no small integer.
    #[inline(never)]
    fn other_number(&mut self, span: Span) -> Result<()> {
        let (text, dialect) = (self.tokens.slice(span), self.tokens.dialect);
        let mut cursor = Cursor {
            text: &self.text[..span.end],
            position: span.start,
        };
        if let Some((top, bottom)) = cursor.peek().and_then(vulgar_fraction) {
            for operation in [
                Operation::Integer(top),
                Operation::Integer(bottom),
                Operation::Divide,
            ] {
                self.emit(operation, span.start);
            }
        } else {
            let literal = number::scan(&mut cursor, dialect);
            self.check_sequel(text)?;
            self.literal(&literal, span)
                .map_err(|error| error.at(span))?;
        }
        Ok(())
    }

    /// Refuses `0.(3)` and `1.5 E-3`, where what follows a decimal may be more of it.
    fn check_sequel(&self, number: &str) -> Result<()> {
        let rest = self.tokens.cursor().rest();
        let sequel = match number.ends_with('.') {
            true => rest.strip_prefix('(').filter(|_| !self.tokens.spaced),
            false => (rest.strip_prefix(['e', 'E'])).and_then(|it| it.strip_prefix(['+', '-'])),
        };
        if !number.contains('.') || !sequel.is_some_and(|it| it.starts_with(char::is_numeric)) {
            return Ok(());
        }
        let cause = format!(
            "this may be more of the number {}, or a factor",
            quote(number)
        );
        let fix = "write a repeating decimal as a fraction, an exponent without a blank, and a product with *";
        Err(Error::invalid(cause).with_fix(fix).at(self.tokens.span))
    }

    fn literal(&mut self, literal: &Literal, span: Span) -> Result<()> {
        let text = self.tokens.slice(span);
        let places = digits(literal.fraction).count();
        if literal.has_comma && !text.contains('{') && may_be_thousands(literal) {
            let (whole, fraction) = (literal.whole, literal.fraction);
            return Err(Error::invalid(format!(
                "the comma in `{text}` may be a decimal comma or separate thousands"
            ))
            .with_fix(format!("write {whole}.{fraction} or {whole}{fraction}")));
        }
        if literal.may_be_product {
            let (number, rest) = text.split_at(text.find(['d', 'D']).unwrap_or(0));
            return Err(Error::invalid(format!(
                "`{text}` may be a number as Fortran writes it, or a product"
            ))
            .with_fix(format!(
                "write {number}e{} or {number}*{rest}",
                literal.exponent
            )));
        }
        let mantissa: String = digits(literal.whole)
            .chain(digits(literal.fraction))
            .collect();
        let value = (mantissa.len() <= limits::DIGITS)
            .then(|| UBig::from_str_radix(&mantissa, literal.radix).ok())
            .flatten()
            .ok_or_else(limits::number_too_large)?;
        let index = self.large_integers.len() as u32;
        match u32::try_from(&value) {
            Ok(small) => self.emit(Operation::Integer(small), span.start),
            Err(_) => {
                self.large_integers.push(value);
                self.emit(Operation::LargeInteger(index), span.start);
            }
        }
        let exponent = match literal.exponent {
            "" => Some(0),
            exponent => digits(exponent).collect::<String>().parse::<i32>().ok(),
        };
        let scale = exponent
            .and_then(|exponent| exponent.checked_sub(places as i32))
            .filter(|scale| scale.unsigned_abs() as usize <= limits::EXPONENT)
            .ok_or_else(limits::exponent_too_large)?;
        if scale != 0 {
            self.emit(Operation::Scale(scale), span.start);
        }
        if literal.has_comma {
            self.remark(
                Remark::DecimalComma,
                span.start,
                "is read with a decimal comma",
            );
        } else if !literal.exponent.is_empty() {
            self.remark(
                Remark::Scientific,
                span.start,
                "is read as one number with a power of ten",
            );
        } else if places > 0 {
            self.remark(
                Remark::Decimal,
                span.start,
                "is read as an exact decimal fraction",
            );
        }
        Ok(())
    }

    /// Refuses `1 000`, `1 1/2`, `1.2.3` and `about 5`, none of which is meant as a product.
    #[inline(never)]
    pub(super) fn check_number_as_factor(&self) -> Result<()> {
        let before = self.tokens.slice(Span {
            start: 0,
            end: self.tokens.behind,
        });
        let stem = before.trim_end_matches(|it: char| it.is_ascii_digit() || it == '.');
        let after_number = stem.len() < before.len()
            && !stem.ends_with(|it: char| it == '_' || (it.is_alphabetic() && it != 'e'));
        let last_word = &before[before
            .trim_end_matches(|it: char| it.is_ascii_alphabetic())
            .len()..];
        let after_word =
            last_word.len() > 2 && !self.tokens.dialect.latex && !greek::is_spelled(last_word);
        // The x of `3 x 10^4` is a cross.
        let is_crossed = before.strip_suffix('x').is_some_and(|it| {
            it.trim_end().ends_with(|it: char| it.is_ascii_digit())
                && it.ends_with(char::is_whitespace)
        });
        if after_number || is_crossed || after_word || self.tokens.text().starts_with('.') {
            let cause = format!(
                "an operator is missing before `{}`",
                quote(self.tokens.text())
            );
            let fix =
                "put a comma between entries and * between factors, and no separators in a number";
            return Err(Error::invalid(cause).with_fix(fix).at(self.tokens.span));
        }
        Ok(())
    }

    /// Raises the operand that begins at `start` to the superscript at hand.
    pub(super) fn superscript(&mut self, start: usize, first: usize) -> Result<()> {
        let span = self.tokens.span;
        let plain: String = self.tokens.text().chars().filter_map(superscript).collect();
        let plain = plain.trim_matches(['(', ')']);
        let magnitude = plain.strip_prefix(['-', '+']).unwrap_or(plain);
        let digits = magnitude.trim_end_matches(['n', 'x', 't']);
        let letter = &magnitude[digits.len()..];
        if magnitude.is_empty() || letter.len() > 1 || !digits.bytes().all(|it| it.is_ascii_digit())
        {
            let error = Error::invalid("this raised exponent cannot be read");
            return Err(error.with_fix("write it after ^, in parentheses").at(span));
        }
        let count = if digits.is_empty() {
            Ok(1)
        } else {
            digits.parse()
        };
        let count = count.map_err(|_| limits::exponent_too_large().at(span))?;
        let euler = self.take_possible_euler(first);
        self.tokens.advance();
        self.emit(Operation::Integer(count), span.start);
        if !letter.is_empty() {
            let name = self.intern(letter, span)?;
            self.emit(Operation::Symbol(name as u32), span.start);
            self.emit(Operation::Multiply, span.start);
        }
        if plain.starts_with('-') {
            self.emit(Operation::Negate, span.start);
        }
        self.emit_power(euler, start, first);
        Ok(())
    }
}

fn may_be_thousands(literal: &Literal) -> bool {
    let leads = (1..=3).contains(&literal.whole.len()) && !literal.whole.starts_with('0');
    leads && literal.fraction.len() == 3 && literal.exponent.is_empty()
}
