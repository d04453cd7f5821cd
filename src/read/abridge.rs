//! A long text without the terms that say nothing new of its names. It has the same statements
//! and the same roles, and so the same number of parameters, but other values.

use super::parse::begins_derivative;
use super::scan::{Bracket, Dialect, Kind, Tokens};
use crate::base::error::Span;
use crate::base::limits;
use std::collections::BTreeSet;

pub struct Abridged {
    pub text: String,
    /// Where each stretch that was kept begins, here and in the original.
    starts: Vec<(usize, usize)>,
}

impl Abridged {
    pub fn original(&self, position: usize) -> usize {
        let (here, there) = self.starts[self.starts.partition_point(|it| it.0 <= position) - 1];
        there + (position - here)
    }
}

/// The term that is being passed in one bracket.
#[derive(Clone, Copy, Default)]
struct Term {
    start: usize,
    /// It follows another, and begins with its sign.
    is_added: bool,
    is_in_list: bool,
    is_telling: bool,
}

impl Term {
    /// Adds its place and what is put there, if it can go. An entry must not be left empty.
    fn cut(self, end: usize, cuts: &mut Vec<(Span, &'static str)>) {
        if self.is_telling || end <= self.start || !(self.is_added || self.is_in_list) {
            return;
        }
        while cuts.pop_if(|inner| inner.0.start >= self.start).is_some() {}
        let span = Span {
            start: self.start,
            end,
        };
        match cuts.last_mut() {
            Some((last, _)) if self.is_added && last.end == self.start => last.end = end,
            _ => cuts.push((span, if self.is_added { "" } else { "1" })),
        }
    }
}

/// Whether the token may be the order of too high a derivative, or stand in too many brackets.
/// Only parsing can tell, so its term is kept.
pub fn is_extreme(tokens: &Tokens, depth: usize) -> bool {
    let is_order = || {
        let before = tokens.before().trim_end_matches(' ');
        ["^(", "^{(", ",", "$"]
            .iter()
            .any(|it| before.ends_with(it))
            && tokens.cursor().rest()[tokens.text().len()..].starts_with([')', '}'])
            && tokens
                .text()
                .parse()
                .is_ok_and(|it: u64| it > limits::SIZE as u64)
    };
    depth > limits::NESTING
        || (tokens.kind == Kind::Number && tokens.text().len() > 2 && is_order())
}

fn cuts(text: &str) -> Vec<(Span, &'static str)> {
    let mut tokens = Tokens::whole(text, Dialect::of(text));
    let mut term = Term {
        is_in_list: !text.contains('='),
        ..Term::default()
    };
    let (mut outer, mut last) = (Vec::<Term>::new(), Kind::End);
    let (mut cuts, mut seen, mut latest) = (Vec::new(), BTreeSet::new(), None);
    while tokens.kind != Kind::End {
        let (kind, Span { start, end }) = (tokens.kind, tokens.span);
        let next = |start, is_added| Term {
            start,
            is_added,
            is_telling: false,
            ..term
        };
        if is_extreme(&tokens, outer.len()) {
            term.is_telling = true;
            tell(&mut outer);
        }
        match kind {
            _ if tokens.newline && last.ends_operand() && outer.is_empty() => {
                term.cut(tokens.behind, &mut cuts);
                (term, last) = (next(start, false), Kind::End);
                continue;
            }
            Kind::Plus | Kind::Minus if last.ends_operand() => {
                term.cut(tokens.behind, &mut cuts);
                term = next(tokens.behind, true);
            }
            Kind::Open(bracket) => {
                let is_in_list =
                    bracket != Bracket::Round && !last.ends_operand() && !tokens.dialect.latex;
                let inner = Term {
                    is_in_list,
                    ..next(end, false)
                };
                outer.push(std::mem::replace(&mut term, inner));
            }
            Kind::Close(_) => {
                term.cut(tokens.behind, &mut cuts);
                term = outer.pop().unwrap_or_default();
            }
            Kind::Number | Kind::Plus | Kind::Minus | Kind::Times | Kind::Divide | Kind::Caret => {}
            Kind::Comma | Kind::Semicolon | Kind::Equals | Kind::Ampersand | Kind::RowEnd => {
                term.is_telling |= kind == Kind::Equals;
                term.cut(tokens.behind, &mut cuts);
                term = next(end, false);
                tell(&mut outer);
            }
            _ => {
                // Whether a name is applied or raised bears on its role.
                let follower = text.as_bytes().get(end).filter(|it| b"([^".contains(it));
                let usage = (tokens.text(), follower);
                let is_plain =
                    (usage.0.bytes()).all(|it| it.is_ascii_alphanumeric() && !b"dD".contains(&it));
                let is_new = latest.replace(usage) != Some(usage) && seen.insert(usage);
                let may_be_euler = matches!(usage, ("e" | "E", Some(b'^')));
                if is_new
                    || may_be_euler
                    || !matches!(kind, Kind::Name | Kind::Fraction)
                    || (!is_plain && begins_derivative(&tokens))
                {
                    term.is_telling = true;
                    tell(&mut outer);
                }
            }
        }
        last = kind;
        tokens.advance();
    }
    term.cut(tokens.behind, &mut cuts);
    cuts
}

/// A term tells if any term inside it does.
fn tell(outer: &mut [Term]) {
    let untold = outer.iter_mut().rev().take_while(|it| !it.is_telling);
    untold.for_each(|it| it.is_telling = true);
}

pub fn abridge(original: &str) -> Abridged {
    let (mut text, mut starts, mut from) = (String::new(), vec![(0, 0)], 0);
    for (span, replacement) in cuts(original) {
        text.push_str(&original[from..span.start]);
        text.push_str(replacement);
        from = span.end;
        starts.push((text.len(), from));
    }
    text.push_str(&original[from..]);
    Abridged { text, starts }
}
