//! Statements that hold others: lists of equations or of matrices, and calls such as `DSolve[…]`.

use super::{Nesting, Script};
use crate::base::error::Result;
use crate::read::layout::brackets::{at_top, enclosed};
use crate::read::layout::calls;
use crate::read::layout::ends::is_end;
use crate::read::layout::literals::{self, Position};
use crate::read::layout::signs::has_equation;
use crate::read::origin::quote;
use crate::read::scan::{Bracket, Kind, Tokens};

const DEEPEST: usize = 5;

impl Script {
    /// Consumes such a statement and reads what it holds, if one is at hand.
    pub(super) fn group(&mut self, tokens: &mut Tokens, outer: Nesting) -> Result<bool> {
        if outer.depth == DEEPEST {
            return Ok(false);
        }
        let nesting = |in_matrices| Nesting {
            depth: outer.depth + 1,
            in_matrices,
        };
        let (start, mut after) = (tokens.span.start, *tokens);
        if let Some(inside) = literals::list_of_matrices(&mut after)?.filter(|_| is_end(&after)) {
            *tokens = after;
            self.read(inside, nesting(true))?;
        } else if let Some(inside) = calls::wrapper(tokens) {
            if !self.arguments(inside, outer)? {
                self.leave_aside(tokens.slice(tokens.since(start)), "a command");
            }
        } else if let Some(inside) = list_of_equations(tokens) {
            self.read(inside, nesting(false))?;
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    /// Reads the equations of a solver inside the statement, if there is one.
    pub(super) fn inner_solver(&mut self, statement: Tokens, outer: Nesting) -> Result<bool> {
        let Some(inside) = calls::inner_solver(statement).filter(|_| outer.depth < DEEPEST) else {
            return Ok(false);
        };
        self.scanner.notes.push(format!(
            "of `{}`, all but the solver's equations is left aside",
            quote(statement.cursor().rest())
        ));
        self.arguments(inside, outer).map(|_| true)
    }

    /// Reads those arguments of a wrapper that state equations, and tells whether any does.
    fn arguments(&mut self, inside: Tokens, outer: Nesting) -> Result<bool> {
        let nesting = Nesting {
            depth: outer.depth + 1,
            in_matrices: false,
        };
        let stating = calls::stating_equations(inside)?;
        for &span in &stating {
            self.read(inside.within(span), nesting)?;
        }
        Ok(!stating.is_empty())
    }
}

/// Consumes it, and gives the tokens inside.
fn list_of_equations<'a>(tokens: &mut Tokens<'a>) -> Option<Tokens<'a>> {
    (matches!(tokens.kind, Kind::Open(_)) && !literals::begins(tokens, Kind::End, Position::First))
        .then_some(())?;
    let mut after = *tokens;
    let inside = enclosed(&mut after).ok()?;
    let only_groups = tokens.kind == Kind::Open(Bracket::Round)
        && !at_top(inside, |it| matches!(it.kind, Kind::Equals | Kind::Comma));
    (is_end(&after) && !only_groups && has_equation(inside))
        .then(|| *tokens = after)
        .map(|()| inside)
}
