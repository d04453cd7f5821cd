//! Units of measurement, which read just like products of parameters.

use super::lines::word;
use crate::base::error::Span;
use crate::read::scan::{Kind, Tokens};

/// They are hardly ever parameters.
#[rustfmt::skip]
const SURE: [&str; 24] = [
    "kg", "lb", "lbs", "oz", "gal", "ft", "cm", "mol", "mmol", "Hz", "kHz", "rad", "mph", "mL",
    "ml", "kJ", "kN", "kW", "mV", "mA", "ohm", "ohms", "litres", "liters",
];
/// Nor are these, even as divisors.
#[rustfmt::skip]
const TIMES: [&str; 14] = [
    "min", "hr", "sec", "second", "seconds", "minute", "minutes", "hour", "hours", "day", "days",
    "week", "year", "years",
];
/// These are, so they count only where a unit would stand.
#[rustfmt::skip]
const SHORT: [&str; 14] = [
    "m", "s", "g", "N", "V", "A", "W", "J", "K", "L", "km", "mm", "mg", "ms",
];
/// How a rate ends.
#[rustfmt::skip]
const PER_TIME: [&str; 12] = [
    "/s", "/s^2", "/s²", "s^-1", "s^{-1}", "s^(-1)", "s⁻¹",
    "/h", "h^-1", "h^{-1}", "h^(-1)", "h⁻¹",
];

pub fn is_time(word: &str) -> bool {
    TIMES.contains(&word)
}

pub fn is_sure(word: &str) -> bool {
    is_time(word) || SURE.contains(&word)
}

pub fn is_unit(word: &str) -> bool {
    is_sure(word) || SHORT.contains(&word)
}

pub fn is_rate(text: &str) -> bool {
    PER_TIME.iter().any(|it| text.ends_with(it))
}

pub struct Unit {
    pub span: Span,
    pub is_sure: bool,
    pub is_quotient: bool,
}

/// The unit that begins at this token, such as `kg/min` or `m^2`.
pub fn at(mut tokens: Tokens) -> Option<Unit> {
    const MOST: usize = 4;
    let (start, mut is_sure) = (tokens.span.start, false);
    for count in 0..MOST {
        let (word, span) = word(&tokens).filter(|it| is_unit(&it.0))?;
        is_sure |= self::is_sure(&word);
        tokens = tokens.from(span.end);
        if !tokens.eat(Kind::Superscript)
            && tokens.kind == Kind::Caret
            && tokens.next().kind == Kind::Number
        {
            tokens = tokens.next().next();
        }
        if !tokens.eat(Kind::Divide) {
            let is_call = matches!(tokens.kind, Kind::Open(_) | Kind::Primes(_))
                || (word == "sec" && tokens.kind.begins_operand());
            return (!is_call).then(|| Unit {
                span: tokens.since(start),
                is_sure,
                is_quotient: count > 0,
            });
        }
    }
    None
}
