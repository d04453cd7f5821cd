//! Statements that call a procedure. A wrapper such as `DSolve` holds equations.

use super::brackets::{COMMAS, anywhere, enclosed, unwrapped};
use super::ends::is_end;
use super::signs::{has_derivative, has_equation, is_shifted};
use super::{assignment, constructors, lists};
use crate::base::error::{Result, Span};
use crate::read::functions;
use crate::read::parse::begins_call_derivative;
use crate::read::scan::{Bracket, Kind, Tokens, is_letter_name};

/// These take equations and leave their solutions as they are.
const REWRITERS: &str =
    "reduce simplify fullsimplify expand thread flatten join and list first eliminate uncouple";

/// Consumes a call of something that is no function of numbers, and gives its name and arguments.
pub fn procedure<'a>(tokens: &mut Tokens<'a>) -> Option<(String, Tokens<'a>)> {
    let name = tokens
        .name()
        .filter(|it| it.text.len() > 2 && it.order == 0 && it.term.is_none())?
        .text;
    let is_formula = functions::is_elementary(&name)
        || is_letter_name(&name)
        || begins_call_derivative(tokens)
        || constructors::begins(tokens);
    let mut after = tokens.next();
    (!is_formula && matches!(after.kind, Kind::Open(Bracket::Round | Bracket::Square)))
        .then_some(())?;
    let inside = enclosed(&mut after).ok()?;
    // Mathematica's [[1]].
    if after.cursor().rest().starts_with("[[") && !after.spaced {
        enclosed(&mut after).ok()?;
    }
    is_end(&after)
        .then(|| *tokens = after)
        .map(|()| (name.into_owned(), inside))
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wrapper {
    /// As `dsolve` or `rsolve`.
    Differential,
    /// As `solve`, which people use for both kinds of equation.
    Solver,
    Rewriter,
}

fn wrapper_named(name: &str) -> Option<Wrapper> {
    let name = name.to_lowercase();
    if [
        "dsolve",
        "desolve",
        "ode2",
        "rsolve",
        "recurrencetable",
        "solve_rec",
        "recsolve",
    ]
    .iter()
    .any(|it| name.contains(it))
    {
        Some(Wrapper::Differential)
    } else if name.contains("solve") {
        Some(Wrapper::Solver)
    } else {
        (REWRITERS.split(' ').any(|it| it == name)).then_some(Wrapper::Rewriter)
    }
}

/// Whether the third of these arguments may list values, as in Sage's solvers and SymPy's `rsolve`.
pub fn lists_values(inside: &Tokens) -> bool {
    let call = inside.before().trim_end();
    ["desolve(", "desolve_system(", "desolve_laplace(", "rsolve("]
        .iter()
        .any(|it| call.ends_with(it))
}

/// The arguments of a solver whose result the statement goes on to use, as `y[t] /. DSolve[…]` does.
pub fn inner_solver(statement: Tokens) -> Option<Tokens> {
    ["olve", "RecurrenceTable"]
        .iter()
        .any(|it| statement.cursor().rest().contains(it))
        .then_some(())?;
    let is_call = |it: &Tokens| {
        wrapper_named(it.text()) == Some(Wrapper::Differential)
            && matches!(it.next().kind, Kind::Open(_))
    };
    let is_equality = |it: &Tokens| it.kind == Kind::Equals || it.is_named(&["Eq"]);
    let first = statement.all().find(|it| is_call(it) || is_equality(it));
    let mut after = first.filter(is_call)?.next();
    let inside = enclosed(&mut after).ok()?;
    (has_derivative(inside) && !anywhere(after, |it| it.text() == "==")).then_some(inside)
}

/// Consumes a call of a wrapper, with any `{x, y} =` or `First @` before it, and gives its arguments.
pub fn wrapper<'a>(tokens: &mut Tokens<'a>) -> Option<(Wrapper, Tokens<'a>)> {
    const MOST_TARGETS: usize = 40;
    let mut after = *tokens;
    if matches!(after.kind, Kind::Open(_)) {
        let is_target = |it: &Tokens| {
            matches!(
                it.kind,
                Kind::Open(_) | Kind::Close(_) | Kind::Name | Kind::Comma
            )
        };
        after = after.all().take(MOST_TARGETS).find(|it| !is_target(it))?;
        after.pass(Kind::Equals)?;
    }
    if after.next().text() == "@" && wrapper_named(after.text()).is_some() {
        after = after.next().next();
    }
    let wrapper = wrapper_named(&after.name()?.text)?;
    let (_, inside) = procedure(&mut after)?;
    *tokens = after;
    Some((wrapper, inside))
}

/// Those arguments of a wrapper that are no options, each without quotation marks.
pub fn stating_equations(inside: Tokens) -> Result<Vec<Span>> {
    let states = |&(index, span): &(usize, Span)| {
        let (argument, text) = (inside.within(span), inside.slice(span));
        let is_keyword = assignment::head(argument, true)
            .is_some_and(|it| it.name.len() > 2 || it.sign == assignment::Sign::Colon);
        let is_option = (is_keyword || text.contains(".."))
            && (!has_derivative(argument) || text.starts_with("ics"));
        (has_equation(argument) && (index == 0 || !is_option))
            || (index == 0 && is_shifted(argument))
    };
    let all = COMMAS
        .apply(inside)?
        .into_iter()
        .map(|span| lists::unquoted(&inside, span));
    // A list of expressions that are zero would pass for a vector.
    let opened = |span: Span| {
        let list = inside.within(span);
        let expressions = unwrapped(list).filter(|_| !has_equation(list));
        expressions.map_or(span, |it| Span {
            end: it.cursor().text.len(),
            ..it.span
        })
    };
    Ok(all
        .enumerate()
        .filter(states)
        .map(|it| opened(it.1))
        .collect())
}
