//! The index of a recurrence, and the arguments in which it stands: `n+1`, `q^2 x` or `x/2`.

use super::characters::superscript;
use super::cursor::Cursor;
use super::letters::greek_command;
use crate::base::choices::OperatorKind;
use crate::read::greek;
use dashu_base::BitTest;
use dashu_ratio::RBig;

/// The variable of a recurrence or of a q-difference equation, and what moves it on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Index {
    pub letter: char,
    pub stride: Stride,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stride {
    /// Adding 1.
    Unit,
    /// Multiplying by this symbol.
    Symbol(char),
    /// Multiplying by this quotient, which exceeds 1.
    Number(u16, u16),
}

impl Index {
    pub fn kind(self) -> OperatorKind {
        match self.stride {
            Stride::Unit => OperatorKind::Shift,
            _ => OperatorKind::QShift,
        }
    }

    pub fn name(self) -> String {
        name_of(self.letter)
    }

    /// The argument so many strides on, for messages.
    pub fn ahead(self, count: i64) -> String {
        let name = self.name();
        match self.stride {
            Stride::Unit => format!("{name}+{count}"),
            Stride::Symbol(base) if count == 1 => format!("{}*{name}", name_of(base)),
            Stride::Symbol(base) => format!("{}^{count}*{name}", name_of(base)),
            Stride::Number(top, bottom) => {
                format!("{}*{name}", quotient(top, bottom).pow(count as _))
            }
        }
    }

    /// Whether this is the name of the variable or of q, which are never sequences.
    pub fn owns(self, name: &str) -> bool {
        letter_of(name).is_some_and(|it| it == self.letter || self.stride == Stride::Symbol(it))
    }
}

pub fn quotient(top: u16, bottom: u16) -> RBig {
    RBig::from(top) / RBig::from(bottom)
}

pub fn name_of(letter: char) -> String {
    greek::name(letter).map_or(letter.to_string(), str::to_owned)
}

pub fn letter_of(name: &str) -> Option<char> {
    match name.as_bytes() {
        [only] => Some(char::from(*only)),
        _ => greek::letter(name),
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Monomial {
    pub number: RBig,
    /// Each once, with an exponent that is not zero.
    pub letters: Vec<(char, i32)>,
}

/// A sum of monomials, or with commas several.
#[derive(Clone, Debug, PartialEq)]
pub struct Argument {
    /// Those that have letters.
    pub monomials: Vec<Monomial>,
    pub constant: RBig,
    pub has_comma: bool,
}

impl Argument {
    /// `None` for a text of any other form, and for one without a letter.
    pub fn parse(text: &str) -> Option<Self> {
        /// In bytes. It bounds the numbers, and the nesting.
        const LONGEST: usize = 48;
        (text.len() <= LONGEST).then_some(())?;
        let (cursor, mut is_negative) = (&mut Cursor { text, position: 0 }, false);
        let mut argument = Self {
            monomials: Vec::new(),
            constant: RBig::ZERO,
            has_comma: false,
        };
        loop {
            is_negative ^= eat(cursor, "-");
            let mut term = product(cursor)?;
            if is_negative {
                term.number = -term.number;
            }
            match term.letters.is_empty() {
                true => argument.constant += term.number,
                false => argument.monomials.push(term),
            }
            match cursor.bump() {
                None => return (!argument.monomials.is_empty()).then_some(argument),
                Some(sign @ ('+' | '-')) => is_negative = sign == '-',
                Some(',') => (argument.has_comma, is_negative) = (true, false),
                Some(_) => return None,
            }
        }
    }

    pub fn letters(&self) -> impl Iterator<Item = char> {
        (self.monomials.iter()).flat_map(|it| it.letters.iter().map(|it| it.0))
    }

    /// The letter of `n`, `n+1` or `n-1/2`.
    pub fn moved_letter(&self) -> Option<char> {
        let [Monomial { number, letters }] = &self.monomials[..] else {
            return None;
        };
        let &(letter, exponent) = letters.first()?;
        (number.is_one() && letters.len() == 1 && exponent == 1 && !self.has_comma)
            .then_some(letter)
    }

    pub fn lone_letter(&self) -> Option<char> {
        self.moved_letter().filter(|_| self.constant.is_zero())
    }

    /// What it is this letter times.
    pub fn factor_of(&self, letter: char) -> Option<Monomial> {
        let [only] = &self.monomials[..] else {
            return None;
        };
        let mut factor = only.clone();
        (factor.remove(letter) == 1 && self.constant.is_zero() && !self.has_comma).then_some(factor)
    }

    /// By how many strides it is ahead of the index, if by a whole number.
    pub fn shift(&self, index: Index) -> Option<i32> {
        let factor = || self.factor_of(index.letter);
        match index.stride {
            Stride::Unit => {
                (self.moved_letter()? == index.letter && self.constant.is_int()).then_some(())?;
                Some(self.constant.numerator().try_into().unwrap_or(i32::MAX))
            }
            Stride::Symbol(base) => {
                let mut factor = factor()?;
                let exponent = factor.remove(base);
                (factor.number.is_one() && factor.letters.is_empty()).then_some(exponent)
            }
            Stride::Number(top, bottom) => {
                let factor = factor().filter(|it| it.letters.is_empty())?.number;
                let (base, mut power) = (quotient(top, bottom), RBig::ONE);
                (0..64).find_map(|exponent| {
                    let found = match () {
                        () if factor == power => Some(exponent),
                        () => (&factor * &power).is_one().then_some(-exponent),
                    };
                    power *= &base;
                    found
                })
            }
        }
    }
}

fn skip_blanks(cursor: &mut Cursor) {
    while [" ", "\\,", "\\;", "\\!", "\\ ", "~"]
        .iter()
        .any(|it| cursor.eat(it))
    {}
}

fn eat(cursor: &mut Cursor, text: &str) -> bool {
    skip_blanks(cursor);
    cursor.eat(text)
}

fn product(cursor: &mut Cursor) -> Option<Monomial> {
    let mut all = power(cursor)?;
    loop {
        let divides = eat(cursor, "/");
        let is_signed = divides || cursor.eat("*") || cursor.eat("\\cdot");
        if !is_signed && !cursor.sees(|it| !"+-,)}".contains(it)) {
            return Some(all);
        }
        all = all.times(power(cursor)?, if divides { -1 } else { 1 })?;
    }
}

fn power(cursor: &mut Cursor) -> Option<Monomial> {
    let base = atom(cursor)?;
    let raised = cursor.eat_while(|it| superscript(it).is_some());
    let exponent = if !raised.is_empty() {
        String::from_iter(raised.chars().filter_map(superscript))
    } else if eat(cursor, "^") || cursor.eat("**") {
        let enclosed = cursor.argument('{', '}');
        let enclosed = enclosed.or_else(|| cursor.argument('(', ')'));
        let bare = || {
            let sign = if cursor.eat("-") { "-" } else { "" };
            sign.to_owned() + cursor.eat_while(|it| it.is_ascii_digit())
        };
        enclosed.map_or_else(bare, |it| it.trim().replace('−', "-"))
    } else {
        return Some(base);
    };
    Monomial::from(RBig::ONE).times(base, exponent.parse().ok()?)
}

fn atom(cursor: &mut Cursor) -> Option<Monomial> {
    let enclosed = |cursor: &mut Cursor, open, close| {
        eat(cursor, open).then(|| product(cursor).filter(|_| cursor.eat(close)))?
    };
    skip_blanks(cursor);
    let is_after_letter = cursor.text[..cursor.position].ends_with(char::is_alphabetic);
    let letter = match (cursor.peek()?, { *cursor }.command()) {
        ('(', _) => return enclosed(cursor, "(", ")"),
        ('{', _) => return enclosed(cursor, "{", "}"),
        ('0'..='9', _) if !is_after_letter || cursor.text.contains('\\') => {
            let digits = cursor.eat_while(|it| it.is_ascii_digit() || it == '.');
            let (whole, places) = digits.split_once('.').unwrap_or((digits, ""));
            let number: u64 = [whole, places].concat().parse().ok()?;
            let scale = 10u64.checked_pow(places.len() as u32)?;
            return Some((RBig::from(number) / RBig::from(scale)).into());
        }
        (_, Some("frac" | "tfrac" | "dfrac")) => {
            cursor.command();
            return atom(cursor)?.times(atom(cursor)?, -1);
        }
        (_, Some(_)) => greek::letter(greek_command(cursor.command()?)?)?,
        (first, None) if first.is_ascii_alphabetic() => {
            let word = { *cursor }.eat_while(|it| it.is_ascii_alphabetic());
            match greek::letter(word) {
                Some(letter) => cursor.eat(word).then_some(letter)?,
                None if word.chars().count() > 2 => return None,
                None => cursor.bump()?,
            }
        }
        _ => cursor.bump().filter(|&it| greek::name(it).is_some())?,
    };
    // Mathematica's a[n_].
    cursor.attempt(|it| (it.eat("_") && it.rest().is_empty()).then_some(()));
    (!cursor.sees(|it| it == '(')).then(|| Monomial {
        number: RBig::ONE,
        letters: vec![(letter, 1)],
    })
}

impl From<RBig> for Monomial {
    fn from(number: RBig) -> Self {
        Self {
            number,
            letters: Vec::new(),
        }
    }
}

impl Monomial {
    /// Takes the letter out, and gives its exponent.
    fn remove(&mut self, letter: char) -> i32 {
        let place = self.letters.iter().position(|it| it.0 == letter);
        place.map_or(0, |it| self.letters.remove(it).1)
    }

    /// Times a power of another, unless that is undefined or large.
    fn times(mut self, other: Self, exponent: i32) -> Option<Self> {
        const BITS: usize = 256;

        let bits = (other.number.numerator().bit_len()).max(other.number.denominator().bit_len());
        let magnitude = exponent.unsigned_abs() as usize;
        (!other.number.is_zero() && (bits - 1).saturating_mul(magnitude) <= BITS).then_some(())?;
        let power = other.number.pow(magnitude as _);
        match exponent < 0 {
            true => self.number /= power,
            false => self.number *= power,
        }
        for (letter, own) in other.letters {
            let total = self
                .remove(letter)
                .checked_add(own.checked_mul(exponent)?)?;
            self.letters.extend((total != 0).then_some((letter, total)));
        }
        Some(self)
    }
}
