//! Recognises the notation of a text, and finds the places of its entries or equations.
//!
//! Nothing is parsed here. What is left aside gets a note, and what fits nowhere is refused.

mod brackets;
mod constructors;
mod declarations;
mod grid;
mod lines;
mod lists;
mod market;
mod matrix;
mod script;
mod statement;
mod table;

use super::origin::quote;
use super::scan::{Dialect, Kind, Tokens};
use crate::base::error::{Error, Result, Span};
use crate::base::limits;
pub use brackets::anywhere;
pub use declarations::{Declared, is_computer_algebra};
pub use grid::{Cell, Grid, Want, counted};
pub use matrix::WrittenMatrix;
pub use script::Defined;
use script::Script;

pub enum Body {
    Matrix(WrittenMatrix),
    Equations(Vec<Span>),
}

pub struct Layout {
    pub body: Body,
    pub dialect: Dialect<'static>,
    pub definitions: Vec<Defined>,
    pub declared: Vec<Declared>,
    pub notes: Vec<String>,
}

pub fn recognise(text: &str, want: Want) -> Result<Layout> {
    limits::check_bytes(text.len())?;
    let bare = |grid: Grid, dialect, notes| {
        grid.check(want)?;
        let body = Body::Matrix(WrittenMatrix {
            grid,
            ..WrittenMatrix::default()
        });
        Ok(Layout {
            body,
            dialect,
            definitions: Vec::new(),
            declared: Vec::new(),
            notes,
        })
    };
    if let Some(banner) = market::banner(text) {
        return bare(market::read(text, banner)?, Dialect::default(), Vec::new());
    }
    let dialect = Dialect {
        latex: Dialect::of(text).latex,
        ..Dialect::default()
    };
    let tokens = Tokens::whole(
        text,
        Dialect {
            equations: true,
            ..dialect
        },
    );
    let mut script = Script::default();
    script.read(tokens, want, 0)?;
    if script.matrix.is_none() && script.equations.is_empty() {
        check_table(&script, &tokens)?;
        let (grid, notes) = table::read(text, dialect, want)?;
        return bare(
            grid,
            Dialect {
                decimal_comma: true,
                ..dialect
            },
            notes,
        );
    }
    check_leftovers(&mut script, &tokens)?;
    let (body, dialect) = match script.matrix {
        Some(matrix) => {
            matrix.grid.check(want)?;
            (Body::Matrix(matrix), dialect)
        }
        None => (
            Body::Equations([script.equations, script.constraints].concat()),
            Dialect {
                equations: true,
                ..dialect
            },
        ),
    };
    Ok(Layout {
        body,
        dialect,
        definitions: script.definitions,
        declared: script.declared,
        notes: script.notes,
    })
}

/// Refuses a text with neither a matrix nor a differential equation that is no table either.
fn check_table(script: &Script, tokens: &Tokens) -> Result<()> {
    if let Some(&span) = script
        .worded_equations
        .first()
        .filter(|_| script.strays.is_empty())
    {
        return Err(worded(span));
    }
    let definition = script.definitions.first().map(|it| &it.value);
    match definition.or(script.constraints.first()) {
        Some(&span)
            if script.strays.is_empty()
                && !tokens.slice(span).trim_end().contains(['\n', '\r']) =>
        {
            Err(
                Error::invalid("there is neither a matrix nor an equation with a derivative")
                    .with_fix(grid::EXAMPLES)
                    .at(span),
            )
        }
        _ => Ok(()),
    }
}

fn worded(span: Span) -> Error {
    Error::invalid("this line has both words and an equation")
        .with_fix("remove the words, or end them with a colon")
        .at(span)
}

fn check_leftovers(script: &mut Script, tokens: &Tokens) -> Result<()> {
    let cited = |span: Span| quote(tokens.slice(span));
    if let Some(&span) = script.strays.first() {
        let stray = tokens.within(span);
        if !stray.kind.begins_operand() && !stray.kind.is_sign() {
            return Err(super::parse::unexpected(&stray));
        }
        let error = match script.matrix {
            Some(_) => Error::invalid(format!("`{}` stands outside the matrix", cited(span)))
                .with_fix("remove it, or make it a comment with #"),
            None => Error::invalid(format!("`{}` is not an equation", cited(span)))
                .with_fix("give each equation an =, and write decimals with a point"),
        };
        return Err(error.at(span));
    }
    let Some(matrix) = &script.matrix else {
        return script
            .worded_equations
            .first()
            .map_or(Ok(()), |&span| Err(worded(span)));
    };
    match (script.equations.iter().chain(&script.constraints))
        .find(|&&span| !restates(tokens.within(span), matrix))
    {
        Some(&span) => Err(Error::invalid("there is a matrix, and also this equation")
            .with_fix("give either the matrix M of Y' = M·Y, or one equation for each unknown")
            .at(span)),
        None => Ok(()),
    }
}

/// Whether an equation is just `Y' = M Y`, with the label of the matrix.
fn restates(mut equation: Tokens, matrix: &WrittenMatrix) -> bool {
    let mut right = || {
        let unknown = equation.name()?;
        equation.advance();
        (unknown.dots == 1 || equation.eat(Kind::Primes(1))).then_some(())?;
        super::parse::lone_argument(&mut equation);
        equation.pass(Kind::Equals)?;
        for name in [matrix.label.as_deref()?, &unknown.text] {
            equation.is_named(&[name]).then(|| equation.advance())?;
            super::parse::lone_argument(&mut equation);
            let _multiplied = equation.eat(Kind::Times) || equation.eat(Kind::Dot);
        }
        equation.pass(Kind::End)
    };
    right().is_some()
}
