//! Shortcuts through the plain arithmetic that makes up nearly all of a large file. They decide
//! nothing: each gives what the full rules give, or leaves the place to them.

use super::{Bracket, Dialect, Kind};

/// The token at the beginning, with its length. A name in ASCII is spelt as it stands.
#[inline(always)]
pub fn token(bytes: &[u8], dialect: &Dialect) -> Option<(Kind, usize)> {
    let kind = match *bytes {
        // Its index would be part of the name.
        [b'A'..=b'Z' | b'a'..=b'z' | 0xCE | 0xCF, ..] if dialect.index.is_some() => return None,
        [b'a'..=b'z' | b'A'..=b'Z', ..] => return Some((Kind::Name, name(bytes, dialect)?)),
        // From α to ω.
        [0xCE, 0xB1..=0xBF, ..] | [0xCF, 0x80..=0x89, ..] if ends_name(&bytes[2..]) => {
            return Some((Kind::Name, 2));
        }
        [b'0'..=b'9', ..] => return Some((Kind::Number, integer(bytes, dialect)?)),
        [b'+', ..] => Kind::Plus,
        [b',', ..] => Kind::Comma,
        [b')', ..] => Kind::Close(Bracket::Round),
        [b']', ..] => Kind::Close(Bracket::Square),
        [b'}', ..] => Kind::Close(Bracket::Curly),
        [b'\'', ..] => Kind::Primes(1),
        [b'-', next, ..] if goes_on(next) || next == b' ' => Kind::Minus,
        [b'*', next, ..] if goes_on(next) || next == b' ' => Kind::Times,
        [b'/', next, ..] if goes_on(next) || next == b' ' => Kind::Divide,
        [b'(', next, ..] if goes_on(next) => Kind::Open(Bracket::Round),
        [b'{', next, ..] if goes_on(next) => Kind::Open(Bracket::Curly),
        [b'^', ..] if raises(&bytes[1..]) => Kind::Caret,
        [b'\\', b'f', b'r', b'a', b'c', b'{', ..] => return Some((Kind::Fraction, 5)),
        [] => return Some((Kind::End, 0)),
        _ => return None,
    };
    Some((kind, 1))
}

/// Whether this begins an operand, Greek letters included, and so is no part of the sign before it.
#[inline(always)]
fn goes_on(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'(' | b'-' | 0xCE | 0xCF)
}

/// Whether what follows a caret is an exponent, and no mark such as a star or a prime.
#[inline(always)]
fn raises(bytes: &[u8]) -> bool {
    matches!(*bytes, [b'{', b'0'..=b'9', ..]) || bytes.first().is_some_and(|&it| goes_on(it))
}

/// Whether no name and no number goes on with this.
#[inline(always)]
fn parts(byte: u8) -> bool {
    matches!(
        byte,
        b'+' | b'-' | b'/' | b'(' | b')' | b'[' | b']' | b'}' | b' ' | b'\n'
    )
}

#[inline(always)]
fn name(bytes: &[u8], dialect: &Dialect) -> Option<usize> {
    let mut length = 1;
    while let [b'_', next, ..] | [next, ..] = bytes[length..]
        && next.is_ascii_alphanumeric()
    {
        // In these dialects a word may be cut, and each piece would have its end looked for again.
        let has_glued = dialect.words.is_some_and(|it| !it.glued.is_empty());
        if dialect.latex || dialect.spelt_derivatives || has_glued {
            return None;
        }
        length += 1;
    }
    let may_be_operator = dialect.spelt_derivatives && bytes[0] == b'D';
    (ends_name(&bytes[length..]) && !may_be_operator).then_some(length)
}

#[inline(always)]
fn ends_name(bytes: &[u8]) -> bool {
    match *bytes {
        [] | [b'*' | b',', ..] => true,
        [b'^', ..] => raises(&bytes[1..]),
        [b'\'', next, ..] | [next, ..] => parts(next),
    }
}

#[inline(always)]
fn integer(bytes: &[u8], dialect: &Dialect) -> Option<usize> {
    let mut length = 1;
    while bytes.get(length).is_some_and(u8::is_ascii_digit) {
        length += 1;
    }
    let is_whole = match bytes[length..] {
        [] | [b'^' | b't' | b'y' | b'z', ..] => true,
        [b'*', next, ..] => goes_on(next),
        [b',', ..] => !dialect.decimal_comma,
        [b'x', ..] => bytes[0] != b'0',
        [next, ..] => parts(next),
    };
    is_whole.then_some(length)
}

/// The bytes of names, numbers, products and powers. A Greek letter begins with 0xCE or 0xCF.
const ARITHMETIC: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], 0u8);
    while byte <= 0xCF {
        table[byte as usize] =
            byte.is_ascii_alphanumeric() || matches!(byte, b'*' | b'^' | 0x80..=0xBF | 0xCE | 0xCF);
        byte += 1;
    }
    table
};

/// Of the arithmetic at the beginning, where the last sign outside parentheses stands. It has
/// blanks and line breaks only if it `may_be_spaced`.
///
/// What comes after that sign is looked through again from each sign in it. So that scanning stays
/// linear, the search ends in deep parentheses, and at a first sign that cannot be the result.
pub fn last_sign(bytes: &[u8], may_be_spaced: bool) -> Option<usize> {
    const DEEPEST: usize = 3;
    let (mut at, mut depth, mut last) = (0, 0, None);
    loop {
        while bytes.get(at).is_some_and(|&it| ARITHMETIC[usize::from(it)]) {
            at += 1;
        }
        match bytes[at..] {
            [b'+' | b'-', ..] if depth > 0 => {}
            [b'+' | b'-', ..] => match bytes[..at] {
                // The sign of `1e-3` or `1*^-3` is no token.
                [] | [.., b'e' | b'E' | b'd' | b'D' | b'^'] if last.is_none() => return None,
                [.., b'e' | b'E' | b'd' | b'D' | b'^'] => {}
                _ => last = Some(at),
            },
            [b' ' | b'\n', ..] if may_be_spaced => {}
            [b'/' | b'_' | b'.', next, ..] if next.is_ascii_alphanumeric() => {}
            [b'/', b'(' | b' ' | b'\n', ..] => {}
            [b'(', next, ..] if goes_on(next) && depth < DEEPEST => depth += 1,
            [b')', ..] if depth > 0 => depth -= 1,
            _ => return last,
        }
        at += 1;
    }
}

/// Of the plain terms at the beginning, which is just after a sign, where the last one begins.
///
/// Such a term is a short product, like `3x^2` or `a*y/2`, of integers and letters other than d, and
/// has a sign after it. It has only one factor unless it `may_multiply`.
pub fn last_plain_term(bytes: &[u8], may_multiply: bool) -> usize {
    let blank = |at: usize| usize::from(bytes.get(at) == Some(&b' '));
    let (mut last, mut next) = (0, 0);
    loop {
        let start = next + blank(next);
        let Some(length) = plain_term(&bytes[start..], may_multiply) else {
            return last;
        };
        let sign = start + length + blank(start + length);
        // In MATLAB `a -b` is two entries.
        if !matches!(bytes.get(sign), Some(b'+' | b'-')) || blank(start + length) != blank(sign + 1)
        {
            return last;
        }
        (last, next) = (next, sign + 1);
    }
}

#[inline(always)]
fn plain_term(bytes: &[u8], may_multiply: bool) -> Option<usize> {
    const LONGEST: usize = 100;
    let bytes = &bytes[..bytes.len().min(LONGEST)];
    let mut length = 0;
    loop {
        match bytes[length..] {
            [b'd' | b'D', ..] => return None,
            [b'a'..=b'z' | b'A'..=b'Z', ..] => length += 1,
            [b'0'..=b'9', ..] => {
                while bytes.get(length)?.is_ascii_digit() {
                    length += 1;
                }
                length += usize::from(may_multiply && matches!(bytes[length], b't' | b'x'..=b'z'));
            }
            _ => return None,
        }
        length += match bytes[length..] {
            [b'^', b'0'..=b'9', b'0'..=b'9', ..] => 3,
            [b'^', b'0'..=b'9', ..] => 2,
            _ => 0,
        };
        match bytes.get(length)? {
            b'*' | b'/' if may_multiply => length += 1,
            _ => return Some(length),
        }
    }
}
