//! Finds what stands beside a formula with no operator, and may not belong to it: a unit anywhere,
//! and a word or a number at either end.

use super::assignment::names_equation;
use super::brackets::deeper;
use super::lines::{is_word, word};
use super::{prose, units};
use crate::base::error::Span;
use crate::read::parse::{begins_derivative, lone_argument};
use crate::read::scan::{Bracket, Kind, Tokens};
use crate::read::written::{Doubt, Likeness};
use crate::read::{functions, greek};

/// A literal, as the kind of the token before another.
const LITERAL: Kind = Kind::Close(Bracket::Grid);

#[derive(Clone, Copy)]
pub struct Setting {
    pub span: Span,
    /// In a program, a blank between factors is meant.
    pub is_code: bool,
    pub is_before_words: bool,
}

/// `outside` are the tokens of the statement without its literals.
pub fn find<'a>(outside: impl Iterator<Item = Tokens<'a>>, setting: Setting) -> Vec<Doubt> {
    let (mut units, mut first, mut in_last_term): (Vec<Doubt>, _, Vec<Doubt>) =
        (Vec::new(), None, Vec::new());
    let (mut last, mut depth, mut reached) = (Kind::End, 0, setting.span.start);
    for tokens in outside {
        if tokens.behind > reached {
            last = LITERAL;
        }
        let is_covered = units
            .last()
            .into_iter()
            .chain(in_last_term.last())
            .any(|it| it.span.end > tokens.span.start);
        match tokens.kind {
            _ if is_covered => {}
            _ if last == Kind::End => first = leading_word(&tokens, setting),
            kind if last.ends_operand() && kind.begins_operand() => {
                match unit(&tokens, last, setting) {
                    Some(unit) => units.push(unit),
                    None if depth == 0 && !setting.is_code => {
                        in_last_term.extend(trailing(&tokens, last, setting))
                    }
                    None => {}
                }
            }
            Kind::Plus | Kind::Minus | Kind::Equals if depth == 0 && last != Kind::Caret => {
                in_last_term.clear()
            }
            Kind::Name if last.is_sign() => {
                // In `mass x'' + damping x'` words are plainly the coefficients.
                first.take_if(|_| leading_word(&tokens, setting).is_some());
                in_last_term.extend(dashed_word(&tokens, last, setting));
            }
            _ => {}
        }
        // What follows a function is its argument.
        let is_function = tokens.kind == Kind::Name
            && tokens.text().len() > 1
            && functions::named(tokens.text()).is_some();
        last = if is_function {
            Kind::Command
        } else {
            tokens.kind
        };
        (depth, reached) = (deeper(depth, tokens.kind), tokens.span.end);
    }
    units.into_iter().chain(first).chain(in_last_term).collect()
}

/// The same in what an unknown is set equal to.
pub fn in_value(tokens: Tokens) -> Vec<Doubt> {
    let setting = Setting {
        span: Span {
            end: tokens.cursor().text.len(),
            ..tokens.span
        },
        is_code: false,
        is_before_words: false,
    };
    find(tokens.all(), setting)
}

/// The `Soit` of `Soit x' = y`.
fn leading_word(tokens: &Tokens, setting: Setting) -> Option<Doubt> {
    let (word, span) =
        word(tokens).filter(|it| is_word(&it.0) || names_equation(&it.0) && it.0.len() > 2)?;
    let (next, is_meant) = (
        tokens.from(span.end),
        setting.is_code && word.starts_with(char::is_lowercase),
    );
    (next.spaced && next.kind.begins_operand() && !is_meant)
        .then(|| Doubt::new(span, Likeness::Word))
}

/// The `prey` of `x' = y - prey equation`.
fn dashed_word(tokens: &Tokens, last: Kind, setting: Setting) -> Option<Doubt> {
    let is_last = setting.is_before_words && last == Kind::Minus && tokens.spaced;
    let (_, span) = is_last
        .then(|| word(tokens))?
        .filter(|it| is_word(&it.0) && it.1.end == setting.span.end)?;
    Some(Doubt::new(span, Likeness::Word))
}

fn unit(tokens: &Tokens, last: Kind, setting: Setting) -> Option<Doubt> {
    let is_parted = !tokens.gap().is_empty();
    let unit = (is_parted || last == Kind::Number).then(|| units::at(*tokens))??;
    // A pendulum has g/L.
    let is_gravity = tokens.text() == "g" && unit.is_quotient;
    let is_placed = is_parted
        && !is_gravity
        && (unit.span.end == setting.span.end || (last == Kind::Number && unit.is_quotient));
    let is_slight = !unit.is_sure && last == Kind::Name;
    (unit.is_sure || is_placed).then(|| Doubt {
        is_slight,
        ..Doubt::new(unit.span, Likeness::Unit)
    })
}

/// The doubt about an operand of the last term, which follows another with no operator.
fn trailing(tokens: &Tokens, last: Kind, setting: Setting) -> Option<Doubt> {
    let (to_end, gap) = (
        Span {
            end: setting.span.end,
            ..tokens.span
        },
        tokens.gap(),
    );
    (!gap.is_empty() && !begins_derivative(tokens)).then_some(())?;
    let is_far = gap.contains("quad")
        || gap.contains('\t')
        || (gap.matches(' ').count() > 2 && !gap.contains(['\n', '\\']));
    let likeness = match tokens.kind {
        Kind::Open(Bracket::Round | Bracket::Square) => bracketed(tokens)?,
        _ if units::is_rate(tokens.slice(to_end)) && !tokens.slice(to_end).contains([' ', '(']) => {
            Likeness::Unit
        }
        Kind::Number
            if last != Kind::Number
                && tokens.span == to_end
                && (is_far || !tokens.dialect.latex) =>
        {
            Likeness::Label
        }
        _ => return trailing_word(tokens, last, is_far),
    };
    Some(Doubt::new(to_end, likeness))
}

/// What a bracket is like that holds no sum, but a word or nothing but units.
fn bracketed(open: &Tokens) -> Option<Likeness> {
    const LOOKAHEAD: usize = 20;
    let inside = || {
        open.next()
            .all()
            .take(LOOKAHEAD)
            .take_while(|it| !matches!(it.kind, Kind::Close(_)))
    };
    let is_sum = inside().any(|it| it.next().kind.is_sign() && it.kind != Kind::Caret);
    let words = Vec::from_iter(inside().filter_map(|it| word(&it)).map(|it| it.0));
    match words.first().filter(|_| !is_sum)? {
        first if units::is_sure(first) || words.iter().all(|it| units::is_unit(it)) => {
            Some(Likeness::Unit)
        }
        _ => words.iter().any(|it| is_word(it)).then_some(Likeness::Word),
    }
}

fn trailing_word(tokens: &Tokens, last: Kind, is_far: bool) -> Option<Doubt> {
    let (word, span) = word(tokens)?;
    let mut after = tokens.from(span.end);
    let is_applied = lone_argument(&mut after).is_some()
        || (matches!(after.kind, Kind::Primes(_) | Kind::Open(_)) && !after.spaced);
    let is_short =
        word.len() == 2 && word.chars().all(char::is_alphabetic) && !greek::is_spelled(&word);
    // As `Tenv` and `cin` are.
    let is_indexed = word.len() <= 4
        && word.chars().skip(1).all(char::is_lowercase)
        && (word.starts_with(char::is_uppercase)
            || ["in", "out", "ref"].iter().any(|it| word.ends_with(it)));
    let is_doubtful = is_word(&word)
        || names_equation(&word)
        || is_short
        || is_far
        || (last == LITERAL && after.kind == Kind::End);
    let is_slight = !is_far && last == Kind::Name && (is_short || is_indexed);
    (is_doubtful && !is_applied).then(|| Doubt {
        is_slight,
        ..Doubt::new(span, Likeness::Word)
    })
}

/// What a name is like that is hardly ever a parameter.
pub fn likeness(name: &str) -> Option<Likeness> {
    let is_known = name.len() > 2 && prose::is_known(name);
    units::is_sure(name)
        .then_some(Likeness::Unit)
        .or(is_known.then_some(Likeness::Word))
}
