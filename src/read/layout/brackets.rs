//! Finds the end of a bracket, and cuts a stretch of tokens at its top level.

use crate::base::error::{Result, Span};
use crate::base::limits;
use crate::read::parse::{mismatched, unexpected};
use crate::read::scan::{Bracket, Kind, Tokens};

/// Consumes the bracket at hand with all it holds, and gives the tokens inside.
pub fn enclosed<'a>(tokens: &mut Tokens<'a>) -> Result<Tokens<'a>> {
    let start = tokens.span.end;
    let (mut open, mut entries) = (Vec::new(), 0);
    loop {
        // An angle without a partner is a comparison, as in `Assumptions -> k > 0`.
        while matches!(tokens.kind, Kind::Close(it) if it != Bracket::Angle)
            && matches!(open[..], [_, .., (Bracket::Angle, _)])
        {
            open.pop();
        }
        match (tokens.kind, open.last()) {
            (Kind::Open(_), _) if open.len() == limits::TEXT_NESTING => {
                return Err(limits::too_deep().at(tokens.span));
            }
            (Kind::Open(bracket), _) => open.push((bracket, tokens.span)),
            (Kind::Close(bracket), Some(&(awaited, _))) if bracket == awaited => drop(open.pop()),
            (Kind::Close(Bracket::Angle), Some(_)) => {}
            (Kind::Close(_) | Kind::End, Some(&(_, span))) => return Err(mismatched(tokens, span)),
            // Counting entries here refuses a matrix far past the limit before all of it is scanned.
            (Kind::Comma | Kind::Ampersand, Some((bracket, _))) if *bracket != Bracket::Round => {
                entries += 1;
                limits::check_size(entries / (2 * limits::SIZE))?;
            }
            (Kind::OpenComment, _) | (_, None) => return Err(unexpected(tokens)),
            _ => {}
        }
        let end = tokens.span.start;
        tokens.leap(true);
        if open.is_empty() {
            return Ok(tokens.within(Span { start, end }));
        }
    }
}

/// The tokens inside, if the stretch is one bracket and nothing more.
pub fn unwrapped<'a>(mut tokens: Tokens<'a>) -> Option<Tokens<'a>> {
    let inside = matches!(tokens.kind, Kind::Open(_)).then(|| enclosed(&mut tokens).ok())??;
    (tokens.kind == Kind::End).then_some(inside)
}

/// Whether `test` holds of a token outside all brackets.
pub fn at_top(mut tokens: Tokens, test: impl Fn(&Tokens) -> bool) -> bool {
    let mut depth = 0usize;
    while tokens.kind != Kind::End && !(depth == 0 && test(&tokens)) {
        depth = deeper(depth, tokens.kind);
        tokens.advance();
    }
    tokens.kind != Kind::End
}

/// Whether `test` holds of any token.
pub fn anywhere(mut tokens: Tokens, test: impl Fn(&Tokens) -> bool) -> bool {
    while tokens.kind != Kind::End && !test(&tokens) {
        tokens.advance();
    }
    tokens.kind != Kind::End
}

/// The same for a test that holds of nothing in a plain term.
pub fn beside_terms(mut tokens: Tokens, test: impl Fn(&Tokens) -> bool) -> bool {
    while tokens.kind != Kind::End && !test(&tokens) {
        tokens.skim(true);
    }
    tokens.kind != Kind::End
}

pub fn deeper(depth: usize, kind: Kind) -> usize {
    match kind {
        Kind::Open(_) => depth + 1,
        Kind::Close(_) => depth.saturating_sub(1),
        _ => depth,
    }
}

/// Where a stretch is cut.
#[derive(Clone, Copy, Default)]
pub struct Cuts {
    pub separators: &'static [Kind],
    /// At a line break, unless an operator or a comma stands before it.
    pub lines: bool,
    /// At a blank between operands, as in MATLAB: `a -b` is two entries and `a - b` is one.
    pub blanks: bool,
    /// Before each bracket.
    pub brackets: bool,
}

impl Cuts {
    pub const fn at(separators: &'static [Kind]) -> Self {
        Self {
            separators,
            lines: false,
            blanks: false,
            brackets: false,
        }
    }

    fn falls_before(&self, last: Kind, tokens: &Tokens) -> bool {
        let begins =
            || tokens.kind.begins_operand() || (tokens.kind.is_sign() && !tokens.next().spaced);
        last.ends_operand()
            && ((self.lines && tokens.newline)
                || (self.blanks && tokens.spaced && begins())
                || (self.brackets && matches!(tokens.kind, Kind::Open(_))))
    }

    /// The pieces, without an empty one at the end.
    pub fn apply(&self, mut tokens: Tokens) -> Result<Vec<Span>> {
        let mut pieces = Vec::new();
        let (mut start, mut last, mut depth) = (tokens.span.start, Kind::End, 0);
        while tokens.kind != Kind::End {
            let separates = depth == 0 && self.separators.contains(&tokens.kind);
            if separates || (depth == 0 && self.falls_before(last, &tokens)) {
                pieces.push(tokens.since(start));
                limits::check_size(pieces.len().div_ceil(limits::SIZE))?;
                start = tokens.span.start;
            }
            (last, depth) = (tokens.kind, deeper(depth, tokens.kind));
            match separates || self.brackets {
                true => tokens.advance(),
                false => tokens.leap(depth > 0 || !(self.blanks || self.lines)),
            }
            if separates {
                start = tokens.span.start;
            }
        }
        pieces.extend((tokens.behind > start).then(|| tokens.since(start)));
        Ok(pieces)
    }
}

pub const COMMAS: Cuts = Cuts::at(&[Kind::Comma]);
