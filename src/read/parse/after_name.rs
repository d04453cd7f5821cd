//! What the bracket after a name holds: an index, arguments or a factor.

use crate::base::error::Span;
use crate::read::formula::Adjacent;
use crate::read::scan::{Bracket, Kind, Name, Tokens};

/// How many tokens of a bracket are looked at to tell what it holds.
pub const LOOKAHEAD: usize = 40;

/// Consumes `a`, `a[1]`, `a[1, 2]` or `Subscript[a, 1]`; the last three are `a_1` and `a_1_2`.
pub fn indexed_name<'a>(tokens: &mut Tokens<'a>) -> Option<Name<'a>> {
    let mut name = tokens.name()?;
    tokens.advance();
    // A capitalised word before a bracket is a function of Mathematica's, as in Zeta[3].
    let is_function = name.text.len() > 2 && name.text.starts_with(char::is_uppercase);
    let is_subscript = name.text == "Subscript";
    if tokens.kind != Kind::Open(Bracket::Square)
        || name.term.is_some()
        || tokens.spaced
        || (is_function && !is_subscript)
    {
        return Some(name);
    }
    let mut ahead = tokens.next();
    let mut parts = Vec::from_iter((!is_subscript).then(|| name.text.to_string()));
    while parts.len() < 5 {
        match (ahead.name(), ahead.kind) {
            (Some(part), _) if is_subscript => parts.push(part.text.into_owned()),
            (_, Kind::Number) if !parts.is_empty() && ahead.text().parse::<u32>().is_ok() => {
                parts.push(ahead.text().to_owned());
            }
            _ => break,
        }
        ahead.advance();
        if ahead.eat(Kind::Close(Bracket::Square)) {
            (*tokens, name.text) = (ahead, parts.join("_").into());
            break;
        }
        if !ahead.eat(Kind::Comma) {
            break;
        }
    }
    Some(name)
}

/// Consumes `(x, s)` or `[t]`, and gives the names with their places.
pub fn arguments(tokens: &mut Tokens) -> Option<Vec<(String, Span)>> {
    let Kind::Open(bracket @ (Bracket::Round | Bracket::Square)) = tokens.kind else {
        return None;
    };
    let (mut ahead, mut found) = (tokens.next(), Vec::new());
    while found.len() < LOOKAHEAD {
        found.push((
            ahead
                .name()
                .filter(|name| name.order == 0 && name.term.is_none())?
                .text
                .into_owned(),
            ahead.span,
        ));
        ahead.advance();
        if ahead.eat(Kind::Close(bracket)) {
            *tokens = ahead;
            return Some(found);
        }
        ahead.pass(Kind::Comma)?;
    }
    None
}

/// The same for one name alone.
pub fn lone_argument(tokens: &mut Tokens) -> Option<(String, Span)> {
    let mut after = *tokens;
    let [only] = arguments(&mut after)?.try_into().ok()?;
    *tokens = after;
    Some(only)
}

/// What the bracket at `open` holds; `None` if that can only be a function's arguments.
pub fn adjacent(open: Tokens) -> Option<Adjacent> {
    let (mut ahead, mut depth, mut last) = (open.next(), 0usize, open.kind);
    for seen in 0..LOOKAHEAD {
        match ahead.kind {
            Kind::Close(_) if depth == 0 && seen == 1 && last == Kind::Number => return None,
            Kind::Close(_) | Kind::End if depth == 0 => return Some(Adjacent::Term),
            Kind::Comma if depth == 0 && !open.dialect.decimal_comma => return None,
            Kind::Plus | Kind::Minus if depth == 0 && last.ends_operand() => break,
            Kind::Open(_) => depth += 1,
            Kind::Close(_) => depth -= 1,
            _ => {}
        }
        last = ahead.kind;
        ahead.advance();
    }
    Some(if open.spaced {
        Adjacent::SpacedSum
    } else {
        Adjacent::Sum
    })
}
