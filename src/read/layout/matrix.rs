//! A statement that holds a matrix:
//!
//! ```text
//! [label "="] [factor] matrix [("*" | "/") factor]
//! [matrix] derivative "=" [factor] matrix [("*" | "/") factor] ["*" | "."] unknowns ["+" vector]
//! ```
//!
//! The derivative and the unknowns are each a name, as in `Y' = M Y`, or a vector of names.

use super::brackets::{at_top, enclosed};
use super::grid::{Grid, Want};
use super::statement::{self, Statement, has_derivative, is_end};
use super::{constructors, lists};
use crate::base::error::{Error, Part, Result, Span};
use crate::read::formula::Vocabulary;
use crate::read::origin::{Origin, quote};
use crate::read::parse::{Rules, lone_argument, parse};
use crate::read::scan::{Bracket, Kind, Tokens};

#[derive(Clone, Copy, Debug)]
pub struct Factor {
    pub span: Span,
    pub divides: bool,
}

#[derive(Clone, Debug, Default)]
pub struct WrittenMatrix {
    pub grid: Grid,
    /// They apply to every entry.
    pub factors: Vec<Factor>,
    pub label: Option<String>,
    /// As shown by `M(t) =` or `dY/dt =`.
    pub variable: Option<String>,
    /// Empty unless the text names them.
    pub unknowns: Vec<String>,
    pub forcing: Option<Grid>,
    /// The E of E·Y′ = A·Y.
    pub mass: Option<Grid>,
}

fn grid(tokens: &mut Tokens, want: Want, notes: &mut Vec<String>) -> Result<Grid> {
    let mut plain = *tokens;
    plain.dialect.equations = false;
    let grid = match plain.kind {
        Kind::Open(_) => lists::read(&mut plain, want)?,
        _ => constructors::read(&mut plain, want, notes)?,
    };
    *tokens = tokens.from(plain.behind);
    Ok(grid)
}

/// The name and the order, if the text is one name, perhaps differentiated or applied.
fn lone_name(
    text: &str,
    tokens: &Tokens,
    variable: &mut Option<String>,
) -> Option<(String, usize)> {
    let origin = (text.len() < 200).then(|| Origin::new(Part::System, text))?;
    let mut vocabulary = Vocabulary::default();
    let rules = Rules {
        dialect: tokens.dialect,
        unknowns: &[],
    };
    let formula = parse(&origin, origin.whole(), rules, &mut vocabulary).ok()?;
    let (name, order) = formula.symbols().next()?;
    (formula.steps.len() == 1 + usize::from(order > 0)).then_some(())?;
    let argument = vocabulary
        .usages
        .iter()
        .find(|usage| usage.argument.is_some());
    *variable = argument.map(|usage| usage.name.clone()).or(variable.take());
    Some((vocabulary.usages[name].name.clone(), order))
}

/// The names in a vector of unknowns. Each, put between the two texts of `around`, must read as a
/// derivative of this order.
fn names(
    vector: &Grid,
    around: [&str; 2],
    order: usize,
    tokens: &Tokens,
    matrix: &mut WrittenMatrix,
) -> Option<Vec<String>> {
    vector.check(Want::Vector).ok()?;
    let name = |cell: &super::Cell| {
        let text = format!(
            "{} {}{}",
            around[0],
            glance_at(tokens, cell.span?),
            around[1]
        );
        let (name, found) = lone_name(&text, tokens, &mut matrix.variable)?;
        (found == order).then_some(name)
    };
    vector.rows.iter().flatten().map(name).collect()
}

fn glance_at<'a>(tokens: &Tokens<'a>, span: Span) -> &'a str {
    super::lines::glance(tokens.slice(span))
}

fn unreadable(tokens: &Tokens, span: Span, side: &str) -> Error {
    Error::invalid(format!(
        "`{}` {side} the matrix cannot be read",
        quote(tokens.slice(span))
    ))
    .with_fix("give the matrix M of Y' = M·Y alone, with every entry written out")
    .at(span)
}

/// Consumes the rest of a statement whose part before the matrix is `head`.
pub fn read(
    tokens: &mut Tokens,
    mut head: Statement,
    want: Want,
    notes: &mut Vec<String>,
) -> Result<WrittenMatrix> {
    let mut matrix = WrittenMatrix::default();
    let mut found = grid(tokens, want, notes)?;
    if let Some(rest) = after_mass(tokens, &head) {
        head = rest;
        let mass = std::mem::replace(&mut found, grid(tokens, want, notes)?);
        mass.check(Want::Square)?;
        matrix.mass = Some(mass);
    }
    let mut is_equation = false;
    let mut after = *tokens;
    let primes = if after.eat(Kind::Primes(1)) { "'" } else { "" };
    if head.equals.is_none() && after.eat(Kind::Equals) {
        let around = [tokens.slice(head.span), primes];
        let fault = unreadable(tokens, tokens.since(head.span.start), "before");
        matrix.unknowns =
            names(&found, around, 1, tokens, &mut matrix).ok_or_else(|| fault.clone())?;
        *tokens = after;
        head = statement::scan(tokens, false);
        if !head.at_matrix || head.equals.is_some() {
            return Err(fault);
        }
        (found, is_equation) = (grid(tokens, want, notes)?, true);
    }
    matrix.grid = found;
    if let Some(equals) = head.equals {
        let left = Span {
            end: equals.start,
            ..head.span
        };
        is_equation = has_derivative(tokens.within(left));
        label(tokens.within(left), is_equation, &mut matrix)
            .ok_or_else(|| unreadable(tokens, left, "before"))?;
        head.span.start = equals.end;
    }
    prefactor(tokens.within(head.span), &mut matrix)
        .ok_or_else(|| unreadable(tokens, head.span, "before"))?;
    let rest = tokens.span.start;
    let is_read = match is_equation {
        true => unknowns(tokens, &mut matrix, notes)?,
        false => postfactor(tokens, &mut matrix),
    };
    let is_whole = matrix
        .mass
        .as_ref()
        .is_none_or(|mass| is_equation && mass.rows.len() == matrix.grid.rows.len());
    if !is_read || !is_whole || !(is_end(tokens) || statement::is_tag(tokens)) {
        let line = super::lines::glance(tokens.from(rest).cursor().rest());
        return Err(unreadable(
            tokens,
            Span {
                start: rest,
                end: rest + line.len(),
            },
            "after",
        ));
    }
    Ok(matrix)
}

/// If the matrix just read is the E of E·Y′ = A·Y, consumes what stands before the next matrix.
fn after_mass(tokens: &mut Tokens, head: &Statement) -> Option<Statement> {
    let mut after = *tokens;
    (head.span.start == head.span.end && !is_end(&after)).then_some(())?;
    let _multiplied = after.eat(Kind::Times) || after.eat(Kind::Dot);
    let (left, _) = super::lines::glance(after.cursor().rest()).split_once('=')?;
    let left = after.within(Span {
        start: after.span.start,
        end: after.span.start + left.len(),
    });
    let rest = statement::scan(&mut after, false);
    let is_mass = rest.at_matrix && has_derivative(left) && !matches!(left.kind, Kind::Primes(_));
    is_mass.then(|| *tokens = after).map(|()| rest)
}

/// Reads the `M`, `M(x)`, `M[x_]` or `Y'` before the equals sign.
fn label(mut left: Tokens, is_equation: bool, matrix: &mut WrittenMatrix) -> Option<()> {
    if is_equation {
        let (name, order) = lone_name(left.cursor().rest(), &left, &mut matrix.variable)?;
        matrix.label = Some(name);
        return (order == 1).then_some(());
    }
    matrix.label = Some(left.name()?.text.into_owned());
    left.advance();
    if let Some((variable, _)) = lone_argument(&mut { left }) {
        matrix.variable = Some(variable.text.trim_end_matches('_').to_owned());
    }
    (!at_top(left, |it| {
        !matches!(it.kind, Kind::Open(_) | Kind::Name | Kind::Dot)
    }))
    .then_some(())
}

/// Reads the `-`, `1/x *` or `\frac{1}{x}` before the matrix.
fn prefactor(mut tokens: Tokens, matrix: &mut WrittenMatrix) -> Option<()> {
    // MATLAB's @(t) and Maple's t ->.
    if tokens.text() == "@" {
        tokens.advance();
        matrix.variable = Some(tokens.next().name()?.text.into_owned());
        enclosed(&mut tokens).ok()?;
    } else if tokens.next().cursor().rest().starts_with("->") {
        matrix.variable = Some(tokens.name()?.text.into_owned());
        tokens = tokens.next().next().next();
    }
    if tokens.eat(Kind::Minus) {
        matrix
            .grid
            .rows
            .iter_mut()
            .flatten()
            .for_each(|cell| cell.negated ^= true);
    }
    let (first, mut last) = (tokens, tokens);
    while tokens.kind != Kind::End {
        last = tokens;
        tokens.advance();
    }
    let end = match last.kind {
        Kind::End => return Some(()),
        Kind::Times => last.behind,
        Kind::Name if super::lines::words(last.text()) > 0 => return None,
        _ => last.span.end,
    };
    factor(
        first.within(Span {
            start: first.span.start,
            end: end.max(first.span.start),
        }),
        false,
        matrix,
    )
}

fn factor(tokens: Tokens, divides: bool, matrix: &mut WrittenMatrix) -> Option<()> {
    let span = Span {
        start: tokens.span.start,
        end: tokens.cursor().text.len(),
    };
    let is_sum = at_top(tokens, |it| {
        it.kind.is_sign()
            && !it
                .slice(Span {
                    start: 0,
                    end: it.behind,
                })
                .ends_with('^')
    });
    matrix.factors.push(Factor { span, divides });
    (!is_sum && tokens.kind != Kind::End).then_some(())
}

/// Consumes the `/ x` or `* (x + 1)^2` after the matrix.
fn postfactor(tokens: &mut Tokens, matrix: &mut WrittenMatrix) -> bool {
    while matches!(tokens.kind, Kind::Times | Kind::Divide) && matrix.factors.len() < 10 {
        let divides = tokens.kind == Kind::Divide;
        tokens.advance();
        let start = tokens.span.start;
        let is_operand = tokens.eat(Kind::Name)
            || tokens.eat(Kind::Number)
            || (tokens.kind == Kind::Open(Bracket::Round) && enclosed(tokens).is_ok());
        let _raised =
            tokens.eat(Kind::Superscript) || (tokens.eat(Kind::Caret) && tokens.eat(Kind::Number));
        if !is_operand || factor(tokens.within(tokens.since(start)), divides, matrix).is_none() {
            return false;
        }
    }
    true
}

/// Consumes the `Y` or the vector of names after the matrix of an equation, and any forcing term.
fn unknowns(
    tokens: &mut Tokens,
    matrix: &mut WrittenMatrix,
    notes: &mut Vec<String>,
) -> Result<bool> {
    let at_vector =
        |tokens: &Tokens| matches!(tokens.kind, Kind::Open(_)) || constructors::begins(tokens);
    let _multiplied = tokens.eat(Kind::Times) || tokens.eat(Kind::Dot);
    if at_vector(tokens) {
        let vector = grid(tokens, Want::Vector, notes)?;
        match names(&vector, ["", ""], 0, tokens, matrix) {
            Some(names) if matrix.unknowns.is_empty() || names == matrix.unknowns => {
                matrix.unknowns = names
            }
            _ => return Ok(false),
        }
    } else if tokens.name().map(|name| name.text.into_owned()) == matrix.label.take() {
        tokens.advance();
        lone_argument(tokens);
    } else {
        return Ok(false);
    }
    if tokens.kind == Kind::Plus && at_vector(&tokens.next()) {
        tokens.advance();
        let forcing = grid(tokens, Want::Vector, notes)?;
        forcing.check(Want::Vector)?;
        matrix.forcing = Some(forcing);
    }
    let names = &matrix.unknowns;
    let distinct = (0..names.len()).filter(|&index| !names[..index].contains(&names[index]));
    Ok(names.is_empty() || distinct.count() == matrix.grid.rows.len())
}
