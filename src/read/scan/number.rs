//! Number literals: `12`, `0.25`, `1e-3`, Fortran's `2.5D-01`, Mathematica's ``1.5`20*^-3``, and `0,25` where allowed.

use super::characters::fold;
use super::cursor::Cursor;
use super::{Dialect, blanks};

/// The text of a literal's parts. Each may hold continuation marks between its digits.
pub struct Literal<'a> {
    pub radix: u32,
    pub whole: &'a str,
    pub fraction: &'a str,
    /// With its sign; empty if there is none.
    pub exponent: &'a str,
    pub has_comma: bool,
    /// As `2.5D-1` may, which is a number only in Fortran.
    pub may_be_product: bool,
}

/// The digits and signs of a part of a literal.
pub fn digits(part: &str) -> impl Iterator<Item = char> {
    let plain = part.chars().map(fold);
    plain.filter(|it| it.is_ascii_hexdigit() || *it == '-')
}

fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

/// Maple and Mathematica break a long integer with a backslash.
fn run<'a>(cursor: &mut Cursor<'a>) -> &'a str {
    let start = cursor.position;
    let go_on = |ahead: &mut Cursor| {
        blanks::continuation(ahead)?;
        ahead.eat_spaces();
        ahead.sees(is_digit).then_some(())
    };
    while !cursor.eat_while(is_digit).is_empty()
        && cursor.peek() == Some('\\')
        && cursor.attempt(go_on).is_some()
    {}
    cursor.since(start)
}

#[inline]
pub fn scan<'a>(cursor: &mut Cursor<'a>, dialect: Dialect) -> Literal<'a> {
    let mut literal = Literal {
        radix: 10,
        whole: run(cursor),
        fraction: "",
        exponent: "",
        has_comma: false,
        may_be_product: false,
    };
    if !cursor.sees(|it| ".,{xeEdD*`".contains(it)) {
        return literal;
    }
    // The Python exports write long integers so. A short 0x1 is rather 0 times x1.
    let hexadecimal = |ahead: &mut Cursor<'a>| {
        (literal.whole == "0" && ahead.eat("x")).then_some(())?;
        Some(ahead.eat_while(|it| it.is_ascii_hexdigit())).filter(|it| it.len() > 16)
    };
    if let Some(whole) = cursor.attempt(hexadecimal) {
        return Literal {
            radix: 16,
            whole,
            ..literal
        };
    }
    let point = |ahead: &mut Cursor| {
        let is_comma = ahead.eat("{,}") || (dialect.decimal_comma && ahead.eat(","));
        let fits = match is_comma {
            true => ahead.sees(is_digit),
            false => ahead.eat(".") && !ahead.sees(|it| it == '.' || it == '^'),
        };
        fits.then_some(is_comma)
    };
    let point = cursor.attempt(point);
    let has_point = point.is_some();
    if let Some(is_comma) = point {
        (literal.has_comma, literal.fraction) = (is_comma, run(cursor));
    }
    if cursor.eat("`") {
        cursor.eat_while(|it| is_digit(it) || it == '.' || it == '`');
    }
    let exponent = |ahead: &mut Cursor<'a>| {
        let is_fortran = ahead.eat("d") || ahead.eat("D");
        (is_fortran || ahead.eat("e") || ahead.eat("E") || ahead.eat("*^")).then_some(())?;
        let start = ahead.position;
        let _signed = ahead.eat("-") || ahead.eat("+");
        let digits = ahead.eat_while(is_digit);
        // Nobody writes 2·d − 03, or the coefficient of 1d-3. But 2d-3 is a difference.
        let is_padded = digits.starts_with('0') && digits.len() > 1;
        let is_number = !is_fortran
            || is_padded
            || (!dialect.spelt_derivatives && (has_point || literal.whole == "1"));
        let is_number =
            is_number && !digits.is_empty() && !(is_fortran && ahead.sees(|it| it == '.'));
        literal.may_be_product = is_number && is_fortran && !digits.starts_with('0');
        is_number.then(|| ahead.since(start))
    };
    literal.exponent = cursor.attempt(exponent).unwrap_or("");
    literal
}
