//! Finds what stands beside a formula with no operator, and may not belong to it: a unit anywhere,
//! and a word or a number at either end.

use super::assignment::names_equation;
use super::brackets::deeper;
use super::lines::{is_wide, is_word, word};
use super::{prose, units};
use crate::base::error::Span;
use crate::read::parse::{begins_derivative, lone_argument};
use crate::read::scan::{Bracket, Kind, Tokens};
use crate::read::written::{Doubt, Likeness, Literal, literal_at};
use crate::read::{functions, greek};

/// A literal, as the kind of the token before another.
const LITERAL: Kind = Kind::Close(Bracket::Grid);
/// What the number of an exercise follows.
const HEADINGS: [&str; 8] = ["Q", "P", "E", "Ex", "No", "Pb", "Prob", "Qn"];

#[derive(Clone, Copy)]
pub struct Setting {
    pub span: Span,
    /// In a program, a blank between factors is meant.
    pub is_code: bool,
    /// It is one of a program's list of equations, where no label can stand.
    pub is_argument: bool,
    pub is_before_words: bool,
}

/// How a statement is written, up to the token at hand.
#[derive(Default)]
struct Habits {
    /// It has a product such as `3x` or `3*x`, so a blank is not its usual sign for one.
    has_tight_product: bool,
    /// Some of its names are words.
    has_words: bool,
}

/// The statement's `literals` are not looked into.
pub fn find(mut tokens: Tokens, literals: &[Literal], setting: Setting) -> Vec<Doubt> {
    let (mut units, mut first, mut in_last_term): (Vec<Doubt>, _, Vec<Doubt>) =
        (Vec::new(), None, Vec::new());
    let (mut last, mut depth) = (Kind::End, 0);
    let (mut habits, mut last_begins_line) = (Habits::default(), false);
    while tokens.kind != Kind::End {
        if let Some(literal) = literal_at(literals, tokens.span.start) {
            (tokens, last) = (tokens.from(literal.span.end), LITERAL);
            continue;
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
                match unit(&tokens, last, setting, &habits) {
                    Some(unit) => units.push(unit),
                    None if depth == 0 && !setting.is_code => {
                        in_last_term.extend(trailing(&tokens, last, setting, &habits))
                    }
                    None => {}
                }
                habits.has_tight_product |= last == Kind::Number && tokens.gap().is_empty();
            }
            Kind::Plus | Kind::Minus | Kind::Equals if depth == 0 && last != Kind::Caret => {
                in_last_term.clear()
            }
            Kind::Name if last.is_sign() || last_begins_line => {
                // In `mass x'' + damping x'` words are plainly the coefficients.
                first.take_if(|_| leading_word(&tokens, setting).is_some());
                if last == Kind::Minus || (last == Kind::Times && last_begins_line) {
                    in_last_term.extend(dashed_word(&tokens, last_begins_line, setting, &habits));
                }
            }
            Kind::Times => habits.has_tight_product = true,
            _ => {}
        }
        habits.has_words = habits.has_words || (tokens.text().len() > 2 && is_word(tokens.text()));
        last_begins_line = tokens.newline && !tokens.kind.begins_operand();
        // What follows a function is its argument.
        let is_function = tokens.kind == Kind::Name
            && tokens.text().len() > 1
            && functions::named(tokens.text()).is_some();
        last = if is_function {
            Kind::Command
        } else {
            tokens.kind
        };
        depth = deeper(depth, tokens.kind);
        tokens.skim(habits.has_tight_product);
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
        is_argument: false,
        is_before_words: false,
    };
    find(tokens, &[], setting)
}

/// The `Soit` of `Soit x' = y`, or the `Q1` of `Q1 x' = y`.
fn leading_word(tokens: &Tokens, setting: Setting) -> Option<Doubt> {
    let (word, span) = word(tokens)?;
    let next = tokens.from(span.end);
    let stem = word.trim_end_matches(|it: char| it.is_ascii_digit());
    let is_numbered = stem.len() < word.len() || next.kind == Kind::Number;
    if numbers_equation(&word) && next.kind == Kind::Minus && next.spaced {
        return Some(Doubt::new(span, Likeness::Remark));
    }
    let likeness = match () {
        () if is_numbered && HEADINGS.contains(&stem) && !setting.is_argument => Likeness::Label,
        () if ["DE", "II"].contains(&&*word) => Likeness::Label,
        () if is_word(&word) || (names_equation(&word) && word.len() > 2) => Likeness::Word,
        () => return None,
    };
    let is_meant = setting.is_code && word.starts_with(char::is_lowercase);
    let has_own_number = likeness == Likeness::Label && stem == word && is_numbered;
    let end = if has_own_number {
        next.span.end
    } else {
        span.end
    };
    (next.spaced && next.kind.begins_operand() && !is_meant)
        .then(|| Doubt::new(Span { end, ..span }, likeness))
}

/// The `prey` of `x' = y - prey`, or a word after a bullet on the next line.
fn dashed_word(
    tokens: &Tokens,
    is_bulleted: bool,
    setting: Setting,
    habits: &Habits,
) -> Option<Doubt> {
    let (word, span) = (tokens.spaced.then(|| word(tokens))?)
        .filter(|it| it.1.end == setting.span.end && (is_word(&it.0) || numbers_equation(&it.0)))?;
    let is_apart = setting.is_before_words || numbers_equation(&word) || likeness(&word).is_some();
    let is_usual = setting.is_code || habits.has_words;
    let is_slight = !is_apart && !is_bulleted;
    let is_term = is_slight && (tokens.dialect.latex || is_indexed(&word));
    (is_apart || !(is_usual || is_term)).then(|| Doubt {
        is_slight,
        ..Doubt::new(span, Likeness::Remark)
    })
}

fn unit(tokens: &Tokens, last: Kind, setting: Setting, habits: &Habits) -> Option<Doubt> {
    let is_parted = !tokens.gap().is_empty();
    let unit = (is_parted || last == Kind::Number).then(|| units::at(*tokens))??;
    let is_last = unit.span.end == setting.span.end;
    // A pendulum has g/L, as a factor of its angle.
    let is_gravity = tokens.text() == "g"
        && unit.is_quotient
        && !(is_last && (last == Kind::Number || habits.has_tight_product));
    let is_placed =
        is_parted && !is_gravity && (is_last || (last == Kind::Number && unit.is_quotient));
    let is_slight = !unit.is_sure && last == Kind::Name;
    (unit.is_sure || is_placed).then(|| Doubt {
        is_slight,
        ..Doubt::new(unit.span, Likeness::Unit)
    })
}

/// The doubt about an operand of the last term, which follows another with no operator.
fn trailing(tokens: &Tokens, last: Kind, setting: Setting, habits: &Habits) -> Option<Doubt> {
    let (to_end, gap) = (
        Span {
            end: setting.span.end,
            ..tokens.span
        },
        tokens.gap(),
    );
    (!gap.is_empty() && !begins_derivative(tokens)).then_some(())?;
    let is_far = is_wide(gap);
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
        _ => {
            let is_odd = habits.has_tight_product && last == Kind::Name && tokens.span == to_end;
            return trailing_word(tokens, last, is_far, is_odd);
        }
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

/// As `eq1` and `Eqn2` do.
fn numbers_equation(word: &str) -> bool {
    word.starts_with(['e', 'E']) && word.ends_with(char::is_numeric) && names_equation(word)
}

/// As `Tenv` and `cin` are.
fn is_indexed(word: &str) -> bool {
    word.len() <= 4
        && word.chars().skip(1).all(char::is_lowercase)
        && (word.starts_with(char::is_uppercase)
            || ["in", "out", "ref"].iter().any(|it| word.ends_with(it)))
}

/// The blank before it `is_odd` if the other products have none, as in `3x + y M`.
fn trailing_word(tokens: &Tokens, last: Kind, is_far: bool, is_odd: bool) -> Option<Doubt> {
    let (word, span) = word(tokens)?;
    let mut after = tokens.from(span.end);
    let is_applied = lone_argument(&mut after).is_some()
        || (matches!(after.kind, Kind::Primes(_) | Kind::Open(_)) && !after.spaced);
    let is_short = (word.len() == 2 || (word.len() == 1 && is_odd))
        && word.chars().all(char::is_alphabetic)
        && !greek::is_spelled(&word);
    let is_doubtful = is_word(&word)
        || names_equation(&word)
        || is_short
        || is_far
        || (last == LITERAL && after.kind == Kind::End);
    let is_slight = !is_far && last == Kind::Name && (is_short || is_indexed(&word));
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
