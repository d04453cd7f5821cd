//! Derivatives in Leibniz's notation, such as `d²y/dt²` and `d/dt y`.

use super::{Parser, unexpected};
use crate::base::error::{Error, Result, Span};
use crate::read::greek;
use crate::read::scan::characters::superscript;
use crate::read::scan::{Bracket, Kind, Tokens, is_letter_name};

/// The most tokens between the `d` and the fraction bar. The bound keeps parsing linear.
const LONGEST_OPERAND: usize = 60;

pub struct Leibniz {
    /// Above and below the bar.
    orders: [usize; 2],
    /// `None` for the operator d/dt, whose operand follows.
    operand: Option<Span>,
    variable: (String, Span),
    end: usize,
}

/// Consumes a `d`, also when it is the first letter of a word such as `dy`.
fn pass_d(tokens: &mut Tokens) -> Option<()> {
    let name = tokens
        .name()
        .filter(|it| it.order == 0 && it.term.is_none())?;
    let mut cursor = tokens.cursor();
    if name.text == "d" {
        tokens.advance();
    } else if cursor.eat("d") && !greek::is_spelled(name.text.trim_end_matches(char::is_numeric)) {
        *tokens = tokens.from(cursor.position);
    } else {
        return None;
    }
    Some(())
}

pub(super) fn pass_order(tokens: &mut Tokens) -> Option<usize> {
    if tokens.kind == Kind::Superscript {
        let plain: String = tokens.text().chars().filter_map(superscript).collect();
        tokens.advance();
        return plain.parse::<u32>().ok().map(|it| it as usize);
    }
    if !tokens.eat(Kind::Caret) {
        return tokens.count().or(Some(1));
    }
    let Kind::Open(bracket) = tokens.kind else {
        return tokens.count();
    };
    tokens.advance();
    tokens.count().filter(|_| tokens.eat(Kind::Close(bracket)))
}

/// Consumes a name with the brackets after it, or just brackets.
fn pass_operand(tokens: &mut Tokens) -> Option<()> {
    tokens.eat(Kind::Name);
    let mut depth = 0usize;
    for _ in 0..LONGEST_OPERAND {
        match tokens.kind {
            Kind::Open(_) => depth += 1,
            Kind::Primes(_) => {}
            _ if depth == 0 => return Some(()),
            Kind::Close(_) => depth -= 1,
            _ => {}
        }
        tokens.advance();
    }
    None
}

/// The derivative that begins at this token, if one does.
pub fn recognise(at: &Tokens) -> Option<Leibniz> {
    let bracket = match at.kind {
        Kind::Open(bracket) => bracket,
        Kind::Name | Kind::Fraction => return quotient(*at),
        _ => return None,
    };
    let enclosed = quotient(at.next()).filter(|it| it.operand.is_none());
    let Some(mut operator) = enclosed else {
        return quotient(*at);
    };
    let close = at.from(operator.end);
    operator.end = close.span.end;
    (close.kind == Kind::Close(bracket)).then_some(operator)
}

/// The variable and the end of the `d/dt` that begins at this token.
pub fn leibniz_operator(at: &Tokens) -> Option<(String, usize)> {
    let found = recognise(at).filter(|it| it.operand.is_none() && it.orders == [1, 1])?;
    Some((found.variable.0, found.end))
}

fn quotient(mut tokens: Tokens) -> Option<Leibniz> {
    let is_fraction = tokens.eat(Kind::Fraction);
    let bracket = if is_fraction {
        Bracket::Curly
    } else {
        Bracket::Round
    };
    let enclosed = tokens.eat(Kind::Open(bracket));
    pass_d(&mut tokens)?;
    let order = pass_order(&mut tokens)?;
    let start = tokens.span.start;
    if enclosed || !is_fraction {
        pass_operand(&mut tokens)?;
    }
    let operand = (tokens.span.start > start).then(|| tokens.since(start));
    (!enclosed || tokens.eat(Kind::Close(bracket))).then_some(())?;
    (is_fraction || tokens.eat(Kind::Divide)).then_some(())?;

    let enclosed = tokens.eat(Kind::Open(bracket));
    pass_d(&mut tokens)?;
    let (mut name, span) = (tokens.name()?.text.into_owned(), tokens.span);
    tokens.advance();
    let below = match name.strip_suffix(&order.to_string()) {
        Some(stem) if order > 1 && !stem.ends_with('_') => {
            name.truncate(stem.len());
            order
        }
        _ if matches!(tokens.kind, Kind::Caret | Kind::Superscript) => pass_order(&mut tokens)?,
        _ => 1,
    };
    (is_letter_name(&name) && (!enclosed || tokens.eat(Kind::Close(bracket)))).then_some(Leibniz {
        orders: [order, below],
        operand,
        variable: (name, span),
        end: tokens.behind,
    })
}

impl Parser<'_> {
    /// Parses such a derivative, or Maple's `(D@@2)(y)(x)`, if one is at hand.
    pub(super) fn leibniz(&mut self) -> Result<bool> {
        let (start, first) = (self.start(), self.formula.steps.len());
        let Some((order, has_operand)) = self.pass_leibniz()? else {
            return self.operator_derivative();
        };
        if !has_operand && !self.tokens.kind.begins_operand() && self.tokens.kind != Kind::Times {
            return self.emit_operator(order, start).map(|()| true);
        }
        if !has_operand {
            self.descend()?;
            self.tokens.eat(Kind::Times);
            self.power()?;
            self.depth -= 1;
        }
        self.differentiate(order, start, first)?;
        Ok(true)
    }

    /// Gives the order, and whether the operand stood above the bar and has been parsed.
    #[inline(never)]
    fn pass_leibniz(&mut self) -> Result<Option<(usize, bool)>> {
        // Maxima quotes a derivative that it must not evaluate: 'diff(y, x).
        if self.tokens.kind == Kind::Primes(1) && self.tokens.next().is_named(&["diff"]) {
            self.tokens.advance();
        }
        let Some(Leibniz {
            orders,
            operand,
            variable,
            end,
        }) = recognise(&self.tokens)
        else {
            return Ok(None);
        };
        if orders[0] != orders[1] {
            let cause = "the orders above and below the bar of this derivative differ";
            return Err(Error::invalid(cause).at(Span {
                start: self.start(),
                end,
            }));
        }
        self.argument(&variable.0, variable.1)?;
        let after = self.tokens.from(end);
        if let Some(operand) = operand {
            self.tokens = self.tokens.within(operand);
            self.sum()?;
            if self.tokens.kind != Kind::End {
                return Err(unexpected(&self.tokens));
            }
        }
        self.tokens = after;
        Ok(Some((orders[0], operand.is_some())))
    }
}
