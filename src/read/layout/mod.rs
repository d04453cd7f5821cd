//! Recognises the notation of a text, and finds the places of its entries or equations.
//!
//! Nothing is parsed here. What is left aside gets a note, and what fits nowhere is refused.

mod assignment;
mod brackets;
mod calls;
mod choice;
mod conditions;
mod constructors;
mod declarations;
mod doubts;
mod ends;
mod labels;
mod lines;
mod lists;
mod literals;
mod market;
mod marks;
mod prose;
mod script;
mod sentences;
mod shifts;
mod signs;
mod statement;
mod system;
mod table;
mod units;

use super::grid::{EXAMPLES, Grid, Want};
use super::parse::{Rules, begins_derivative, unexpected};
use super::scan::index::Index;
use super::scan::{Dialect, Kind, Tokens};
use super::written::{Defined, Doubt, Literal, Stated};
use crate::base::error::{Error, Result, Span};
pub use brackets::{Cuts, anywhere, unwrapped};
pub use choice::{Choice, Chosen};
pub use declarations::{Declared, is_computer_algebra};
pub use doubts::{in_value as doubts_in_value, likeness};
use script::{Form, Script};
use shifts::{Evidence, Occurrences};
use statement::Scanner;
pub use units::is_time;

pub enum Body {
    /// A formula whose value is the matrix.
    Matrix(Chosen),
    Equations(Vec<Span>),
}

pub struct Layout {
    pub body: Body,
    pub dialect: Dialect<'static>,
    pub literals: Vec<Literal>,
    /// Of numbers and functions.
    pub definitions: Vec<Defined>,
    /// Initial values such as `a_0 = 1`, which define a name too if the equations have it.
    pub first_terms: Vec<Defined>,
    /// Of matrices, and of expressions with derivatives. Each stands for its text.
    pub aliases: Vec<Defined>,
    pub doubts: Vec<Doubt>,
    pub stated: Vec<Stated>,
    /// The equations and definitions that may be values instead, each with the part that shows of what.
    pub possibly_stated: Vec<[Span; 2]>,
    /// As `D = d/dt` shows it.
    pub variable: Option<String>,
    pub declared: Vec<Declared>,
    pub notes: Vec<String>,
}

impl Layout {
    fn bare(grid: Grid, dialect: Dialect<'static>, notes: Vec<String>) -> Self {
        Self {
            body: Body::Matrix(Chosen::default()),
            dialect,
            literals: vec![Literal {
                span: Span::default(),
                grid,
                fault: None,
            }],
            definitions: Vec::new(),
            first_terms: Vec::new(),
            aliases: Vec::new(),
            doubts: Vec::new(),
            stated: Vec::new(),
            possibly_stated: Vec::new(),
            variable: None,
            declared: Vec::new(),
            notes,
        }
    }

    pub fn rules(&self) -> Rules<'_> {
        Rules {
            literals: &self.literals,
            aliases: &self.aliases,
            ..self.dialect.into()
        }
    }

    pub fn is_list(&self) -> bool {
        matches!(&self.body, Body::Matrix(chosen) if chosen.among > 1)
    }

    /// The literal that is all of the matrix, unless the matrix is computed.
    pub fn lone_literal(&self) -> Option<&Literal> {
        let Body::Matrix(chosen) = &self.body else {
            return None;
        };
        self.literals.iter().find(|it| it.span == chosen.span)
    }
}

pub fn recognise(text: &str, want: Want, choice: Choice) -> Result<Layout> {
    let layout = match market::banner(text) {
        Some(banner) => Layout::bare(market::read(text, banner)?, Dialect::default(), Vec::new()),
        None => script_or_table(text, want, choice)?,
    };
    if let Some(literal) = layout.lone_literal() {
        literal
            .grid
            .check(want)
            .map_err(|error| literal.fault.clone().unwrap_or(error))?;
        if literal.span == Span::default() {
            choice.refuse_index()?;
        }
    }
    Ok(layout)
}

/// The values in a text that holds nothing else, its vectors, and the notes on anything beside them.
pub fn values(tokens: Tokens) -> Result<(Vec<Stated>, Vec<Literal>, Vec<String>)> {
    let mut scanner = Scanner::new(Want::Vector, Vec::new());
    scanner.has_only_values = true;
    let script = Script::of(tokens, scanner)?;
    if let Some(item) = script.items.first() {
        return Err(unexpected(&tokens.from(item.span.start)));
    }
    Ok((script.stated, script.scanner.literals, script.scanner.notes))
}

fn script_or_table(text: &str, want: Want, choice: Choice) -> Result<Layout> {
    let dialect = Dialect {
        equations: true,
        ..Dialect::of(text)
    };
    let tokens = Tokens::whole(text, dialect);
    let script = script(tokens, want);
    let may_shift = want == Want::Square
        && ["=", "Eq", "olve"].iter().any(|it| text.contains(it))
        && !script
            .as_ref()
            .is_ok_and(|it| it.surely_differentiates(&tokens));
    let has_matrix = (script.as_ref()).is_ok_and(|it| it.with(Form::Matrix).next().is_some());
    let terms = may_shift.then(|| Occurrences::of(&tokens));
    let found = terms.as_ref().and_then(|it| it.index(choice));
    let recurrence = |is_tried: &dyn Fn(Evidence) -> bool| match found {
        Some((index, evidence)) if is_tried(evidence) => recurrence(
            text,
            Dialect {
                index: Some(index),
                ..dialect
            },
            choice,
        ),
        _ => Ok(None),
    };
    if let Some(layout) = recurrence(&|it| it == Evidence::Sure)? {
        return Ok(layout);
    }
    let is_differential = script.as_ref().is_ok_and(|it| it.has_derivative(&tokens));
    let is_open = |it| {
        !is_differential && (it == Evidence::Likely || (it == Evidence::Slight && !has_matrix))
    };
    let script = match script {
        Ok(script) => script,
        Err(error) => return recurrence(&is_open)?.ok_or(error),
    };
    let may_spell = || {
        text.contains('=')
            && ["D", "dot", "prime", "dt"]
                .iter()
                .any(|it| text.contains(it))
    };
    if !is_differential && may_spell() {
        let spelt = Tokens::whole(
            text,
            Dialect {
                spelt_derivatives: true,
                ..dialect
            },
        );
        if let Some(second) = self::script(spelt, want)
            .ok()
            .filter(|it| it.has_derivative(&spelt))
        {
            // Beside a matrix that it does not use, `k = D/2` is no equation.
            match system::layout(second, &spelt, want, choice) {
                Ok(Some(
                    layout @ Layout {
                        body: Body::Equations(_),
                        ..
                    },
                )) => return Ok(layout),
                Err(error) if script.with(Form::Matrix).next().is_none() => return Err(error),
                _ => {}
            }
        }
    }
    if let Some(layout) = recurrence(&is_open)? {
        return Ok(layout);
    }
    let is_whole = script.with(Form::Stray).next().is_none();
    if let Some(fault) = terms
        .filter(|_| is_whole && !is_differential && !has_matrix)
        .and_then(|it| it.fault())
    {
        return Err(fault);
    }
    let equality = script
        .with(Form::Definition)
        .chain(script.with(Form::Constraint))
        .next();
    let equality = equality
        .map(|it| it.span)
        .or(script.stated.first().map(|it| it.span))
        .filter(|&span| is_whole && !tokens.slice(span).contains(['\n', '\r']));
    match (system::layout(script, &tokens, want, choice)?, equality) {
        (Some(layout), _) => Ok(layout),
        (None, Some(span)) => Err(Error::invalid(
            "there is neither a matrix nor an equation with a derivative or a shift",
        )
        .with_fix(EXAMPLES)
        .at(span)),
        (None, None) => {
            let dialect = Dialect {
                latex: dialect.latex,
                ..Dialect::default()
            };
            let (grid, notes) = table::read(text, dialect, want)?;
            Ok(Layout::bare(
                grid,
                Dialect {
                    decimal_comma: true,
                    ..dialect
                },
                notes,
            ))
        }
    }
}

/// `None` if no equation has a shifted term.
fn recurrence(text: &str, dialect: Dialect, choice: Choice) -> Result<Option<Layout>> {
    let tokens = Tokens::whole(text, dialect);
    let script = script(tokens, Want::Square)?;
    let mut items = script
        .with(Form::Equation)
        .chain(script.with(Form::Expression));
    let is_shifted = items.any(|it| {
        anywhere(tokens.within(it.span), |it| {
            (it.is_term() || it.kind == Kind::Subscript) && begins_derivative(it)
        })
    });
    drop(items);
    match is_shifted {
        true => system::layout(script, &tokens, Want::Square, choice),
        false => Ok(None),
    }
}

/// The index of a bare matrix with this text, if the options make it a recurrence.
pub fn index_of_matrix(text: &str, choice: Choice) -> Option<Index> {
    let operator = choice.operator?;
    Occurrences::of(&Tokens::whole(text, Dialect::of(text))).index_of_matrix(operator, choice)
}

/// Reads the statements, and again if some of their labels turn out to be factors.
fn script(tokens: Tokens, want: Want) -> Result<Script> {
    let script = Script::of(tokens, Scanner::new(want, Vec::new()))?;
    match labels::factors(&script.labels, script.with(Form::Equation).count(), &tokens)? {
        factors if factors.is_empty() => Ok(script),
        factors => Script::of(tokens, Scanner::new(want, factors)),
    }
}
