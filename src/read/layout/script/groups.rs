//! Statements that hold others: lists of equations or of matrices, and calls such as `DSolve[…]`.

use super::{Form, Nesting, Script};
use crate::base::error::Result;
use crate::read::layout::brackets::{COMMAS, anywhere, at_top, enclosed};
use crate::read::layout::calls::{self, Wrapper};
use crate::read::layout::ends::is_end;
use crate::read::layout::literals::{self, Position};
use crate::read::layout::signs::{has_equation, shows_derivative};
use crate::read::origin::quote;
use crate::read::scan::{Bracket, Kind, Tokens};
use crate::read::written::Stated;

const DEEPEST: usize = 5;

impl Nesting {
    fn inner(self, in_matrices: bool) -> Self {
        Self {
            depth: self.depth + 1,
            in_matrices,
        }
    }
}

impl Script {
    /// Consumes such a statement and reads what it holds, if one is at hand.
    pub(super) fn group(&mut self, tokens: &mut Tokens, outer: Nesting) -> Result<bool> {
        if outer.depth == DEEPEST {
            return Ok(false);
        }
        let (start, mut after) = (tokens.span.start, *tokens);
        if self.dictionary(tokens)? {
        } else if let Some(inside) =
            literals::list_of_matrices(&mut after)?.filter(|_| is_end(&after))
        {
            *tokens = after;
            self.read(inside, outer.inner(true))?;
        } else if let Some((wrapper, inside)) = self.wrapper(tokens) {
            let holds_system = outer.depth > 0 || self.may_hold_system(wrapper, inside);
            if !(holds_system && self.arguments(inside, outer)?) {
                self.leave_aside(tokens.slice(tokens.since(start)), "a command");
            }
            self.is_solved |= wrapper == Wrapper::Differential;
        } else if let Some(inside) = list_of_equations(tokens) {
            self.read(inside, outer.inner(false))?;
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    /// Consumes SymPy's `{x(0): 1, …}`, if that is at hand.
    fn dictionary(&mut self, tokens: &mut Tokens) -> Result<bool> {
        let (key, mut after) = (tokens.next(), *tokens);
        let may_be = tokens.kind == Kind::Open(Bracket::Curly)
            && key.kind == Kind::Name
            && matches!(key.next().kind, Kind::Open(Bracket::Round) | Kind::Dot);
        let has = |inside: &Tokens, kind| at_top(*inside, |it| it.kind == kind);
        let inside = may_be.then(|| enclosed(&mut after).ok()).flatten();
        let Some(inside) = inside.filter(|it| has(it, Kind::Colon) && !has(it, Kind::Equals))
        else {
            return Ok(false);
        };
        for span in COMMAS.apply(inside)? {
            self.state(Stated::new(span), tokens);
        }
        *tokens = after;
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
        self.arguments(inside, outer)?;
        self.is_solved = true;
        Ok(true)
    }

    fn has_system(&self) -> bool {
        let mut items = self.with(Form::Equation).chain(self.with(Form::Matrix));
        items.next().is_some()
    }

    /// Consumes a wrapper, unless it only rewrites the matrix, as `Simplify[{{…}}]` does.
    fn wrapper<'a>(&self, tokens: &mut Tokens<'a>) -> Option<(Wrapper, Tokens<'a>)> {
        let mut after = *tokens;
        let (wrapper, inside) = calls::wrapper(&mut after)?;
        let begins_matrix = |it: &Tokens| literals::begins(it, Kind::End, Position::InBrackets);
        let is_formula = wrapper == Wrapper::Rewriter
            && !self.has_system()
            && anywhere(inside, begins_matrix)
            && !has_equation(inside);
        (!is_formula).then(|| *tokens = after)?;
        Some((wrapper, inside))
    }

    /// A script goes on to solve for its constants, and to check its solution.
    fn may_hold_system(&self, wrapper: Wrapper, inside: Tokens) -> bool {
        let differentiates = |it: &Tokens| shows_derivative(it) || self.is_expression(it.text());
        match wrapper {
            Wrapper::Differential => true,
            _ if self.is_solved => false,
            Wrapper::Solver => !self.has_system() && anywhere(inside, differentiates),
            Wrapper::Rewriter => true,
        }
    }

    /// Reads those arguments of a wrapper that state equations, and tells whether any does.
    fn arguments(&mut self, inside: Tokens, outer: Nesting) -> Result<bool> {
        let stating = calls::stating_equations(inside)?;
        self.is_in_wrapper = true;
        for &span in &stating {
            self.read(inside.within(span), outer.inner(false))?;
        }
        self.is_in_wrapper = false;
        let (all, lists_values) = (COMMAS.apply(inside)?, calls::lists_values(&inside));
        for (index, &span) in all.iter().enumerate() {
            let option = inside.within(span);
            let is_named = option.is_named(&["ics", "init"]);
            let mut value = if is_named {
                option.next().next()
            } else {
                option
            };
            if (is_named || (lists_values && index == 2))
                && matches!(value.kind, Kind::Open(_))
                && !self.dictionary(&mut value)?
                && !stating.contains(&span)
            {
                let stated = Stated {
                    listed_for: all.get(1).copied().filter(|_| lists_values && index > 1),
                    ..Stated::new(span)
                };
                self.state(stated, &inside);
            }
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
