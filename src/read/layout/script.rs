//! Sorts the statements of a text into a matrix, equations, definitions and things to leave aside.

use super::brackets::{COMMAS, anywhere, at_top, unwrapped};
use super::declarations::{Declared, declared};
use super::grid::Want;
use super::lines::{glance, is_declaration, left_aside, words};
use super::matrix::{self, WrittenMatrix};
use super::statement::{self, Statement, has_derivative, has_equation, is_separator, is_tag};
use crate::base::error::{Error, Result, Span};
use crate::base::limits;
use crate::read::origin::quote;
use crate::read::parse::{begins_call_derivative, indexed_name, lone_argument};
use crate::read::scan::{Bracket, Kind, Tokens};

const SOLVERS: [&str; 9] = [
    "dsolve",
    "DSolve",
    "DSolveValue",
    "NDSolve",
    "NDSolveValue",
    "desolve",
    "desolve_system",
    "ode2",
    "dsolve_system",
];
/// After this many statements that fit nowhere, the text can only be a table.
const MOST_STRAYS: usize = 20;
const MOST_STATEMENTS: usize = 20 * limits::SIZE;
const DEEPEST_LIST: usize = 4;

/// `name = value` or `name(t) = value`, without a derivative.
pub struct Defined {
    pub name: String,
    pub argument: Option<(String, Span)>,
    pub value: Span,
    /// All of it, unless it has a colon and so can be no equation.
    pub equation: Option<Span>,
}

#[derive(Default)]
pub struct Script {
    pub matrix: Option<WrittenMatrix>,
    pub equations: Vec<Span>,
    pub definitions: Vec<Defined>,
    pub declared: Vec<Declared>,
    /// Other equations without a derivative.
    pub constraints: Vec<Span>,
    pub strays: Vec<Span>,
    /// Lines left aside as titles although they have a derivative and an `=`.
    pub worded_equations: Vec<Span>,
    pub notes: Vec<String>,
    labels: Vec<String>,
    statements: usize,
}

impl Script {
    pub fn read(&mut self, mut tokens: Tokens, want: Want, depth: usize) -> Result<()> {
        let mut begins_line = true;
        let closes_braces = tokens.cursor().rest().contains('}');
        while tokens.kind != Kind::End && self.strays.len() < MOST_STRAYS {
            self.statements += 1;
            if self.statements > MOST_STATEMENTS {
                let cause =
                    format!("there are more statements than the limit of {MOST_STATEMENTS}");
                return Err(Error::too_large(cause).at(tokens.span));
            }
            begins_line |= tokens.newline;
            // The brace that stands before a system in print has no partner.
            if !closes_braces && glance(tokens.cursor().rest()).contains('=') {
                tokens.eat(Kind::Open(Bracket::Curly));
            }
            if let Some(end) = self.preamble(&tokens, begins_line && depth == 0) {
                tokens = tokens.from(end);
                continue;
            }
            begins_line = false;
            let statement = statement::scan(&mut tokens, depth > 0);
            if statement.at_matrix {
                let start = tokens.span;
                let matrix = matrix::read(&mut tokens, statement, want, &mut self.notes)?;
                let lists_equations = !self.equations.is_empty()
                    && matrix.grid.rows.iter().flatten().all(|cell| {
                        cell.span
                            .is_some_and(|span| self.only_shows_label(tokens.within(span)))
                    });
                self.labels.extend(matrix.label.clone());
                if !lists_equations && self.matrix.replace(matrix).is_some() {
                    return Err(Error::invalid("this is a second matrix or list")
                        .with_fix("give one matrix; a right-hand side is given apart from it")
                        .at(start));
                }
            } else {
                self.classify(tokens.within(statement.span), &statement, want, depth)?;
            }
            while is_separator(&tokens) {
                tokens.advance();
            }
        }
        Ok(())
    }

    /// Where the prompt, label, number or line of words ends that stands before a statement.
    fn preamble(&mut self, tokens: &Tokens, begins_line: bool) -> Option<usize> {
        let (start, rest) = (tokens.span.start, tokens.cursor().rest());
        let line = glance(rest);
        let line_end = || start + tokens.cursor().eat_line().len();
        if is_declaration(line) {
            let semicolon = line.find(';').filter(|_| !line.starts_with("sep="));
            let end = semicolon.map_or_else(line_end, |at| start + at + 1);
            let glanced = Span {
                start,
                end: end.min(start + line.len()),
            };
            self.declared.extend(declared(tokens.within(glanced)));
            return Some(end);
        }
        let is_connective = tokens.is_named(&["Solve", "Let", "let", "where", "with", "and"]);
        let is_prompt = matches!(tokens.text(), ">" | "•") || is_separator(tokens);
        if is_prompt || (is_connective && tokens.next().spaced && words(line) == 1) {
            return Some(tokens.span.end);
        }
        if is_tag(tokens) || line.starts_with("(%") {
            return line.find(')').map(|at| start + at + 1);
        }
        if let Some((name, end)) = colon_label(*tokens) {
            self.labels.push(name);
            return Some(end);
        }

        if !begins_line {
            return None;
        }
        if let Some(length) = numbering(line) {
            self.notes
                .push(left_aside(&line[..length], "an equation's number"));
            return Some(start + length);
        }
        let lead = &line[..line.find(['=', '[', '{', '<', '\\']).unwrap_or(line.len())];
        let end = match (words(lead), lead.rfind(": ")) {
            (0, _) => return None,
            _ if lead.len() == line.len() && !line.trim_end().ends_with(['(', '*', '/']) => {
                line_end()
            }
            (_, Some(colon)) => start + colon + 1,
            (1, _) if !line.trim_end().ends_with(':') => return None,
            _ if lead.contains('(') && !lead.contains(" (") => return None,
            _ => ["[[", "{{", "\\begin"]
                .iter()
                .find_map(|it| line.find(it))
                .map_or_else(line_end, |at| start + at),
        };
        let span = Span { start, end };
        if tokens.slice(span).contains('=') && has_derivative(tokens.within(span)) {
            self.worded_equations.push(span);
        }
        self.notes.push(left_aside(tokens.slice(span), "a title"));
        Some(end)
    }

    fn classify(
        &mut self,
        tokens: Tokens,
        statement: &Statement,
        want: Want,
        depth: usize,
    ) -> Result<()> {
        let mut after_name = tokens;
        let name = indexed_name(&mut after_name).filter(|name| name.dots == 0);
        let assigned = name.as_ref().filter(|_| after_name.kind == Kind::Equals);
        let value = after_name.next();
        if depth < DEEPEST_LIST {
            if let Some(name) = assigned.filter(|name| is_label(&name.text, value)) {
                self.labels.push(name.text.to_string());
                return self.read(value, want, depth + 1);
            }
            if let Some(list) = unwrapped(tokens).filter(|&inside| has_equation(inside)) {
                return self.read(list, want, depth + 1);
            }
            if let Some(arguments) = unwrapped(after_name).filter(|_| tokens.is_named(&SOLVERS)) {
                let first = COMMAS
                    .apply(arguments)?
                    .first()
                    .map(|&span| tokens.within(span));
                return first
                    .filter(|&it| has_equation(it))
                    .map_or(Ok(()), |it| self.read(it, want, depth + 1));
            }
        }
        let argument = lone_argument(&mut after_name);
        let definition = name.map(|name| Defined {
            name: name.text.into_owned(),
            argument: argument.map(|(it, span)| (it.text.trim_end_matches('_').to_owned(), span)),
            value: Span {
                start: after_name.span.end,
                ..statement.span
            },
            equation: (after_name.kind == Kind::Equals).then_some(statement.span),
        });
        if definition.is_some() && after_name.kind == Kind::Colon {
            self.definitions.extend(definition);
            return Ok(());
        }
        let text = tokens.slice(statement.span);
        let left = statement.equals.map(|equals| {
            tokens.within(Span {
                end: equals.start,
                ..statement.span
            })
        });
        match (left, definition.filter(|it| it.equation.is_some())) {
            (Some(left), _) if left.kind == Kind::End => self.strays.push(statement.span),
            (Some(left), _) if is_initial_value(left, text) => {
                self.notes.push(left_aside(text, "an initial condition"))
            }
            (Some(_), _) if has_derivative(tokens) => self.equations.push(statement.span),
            (Some(_), Some(definition)) => self.definitions.push(definition),
            (Some(_), None) => self.constraints.push(statement.span),
            (None, _) if tokens.is_named(&["Eq"]) => self.equations.push(statement.span),
            (None, _) if anywhere(tokens, begins_call_derivative) => {
                self.notes
                    .push(format!("`{}` is read as equal to zero", quote(text)));
                self.equations.push(statement.span);
            }
            (None, _) if self.only_shows_label(tokens) => {}
            (None, _) => self.strays.push(statement.span),
        }
        limits::check_size(self.equations.len() + self.constraints.len())
            .map_err(|error| error.at(tokens.span))
    }

    /// Whether the statement only displays the matrix by its name, as `M` does after `M = …`.
    fn only_shows_label(&self, tokens: Tokens) -> bool {
        let name = tokens.name().filter(|_| tokens.next().kind == Kind::End);
        name.is_some_and(|name| self.labels.iter().any(|label| *label == name.text))
    }
}

/// The name and the end of `name :=`, Maxima's `name :`, `In[1]:=` or `sage:`.
fn colon_label(mut tokens: Tokens) -> Option<(String, usize)> {
    let name = tokens.name()?.text.into_owned();
    tokens.advance();
    if matches!(tokens.kind, Kind::Open(_)) {
        tokens.advance();
        while tokens.eat(Kind::Name) || tokens.eat(Kind::Number) || tokens.eat(Kind::Comma) {}
        matches!(tokens.kind, Kind::Close(_)).then(|| tokens.advance())?;
    }
    let value = tokens.next();
    // `a := 2` is the definition of a parameter, so its `a :=` is no label to be skipped.
    let is_definition = matches!(value.kind, Kind::Number | Kind::Minus)
        && !value.newline
        && !glance(value.cursor().rest())
            .split([';', '$'])
            .next()?
            .contains(['=', '[', '<', '(']);
    (tokens.kind == Kind::Colon && !is_definition).then_some((name, tokens.span.end))
}

/// The length of the `(1) `, `1) ` or `1. ` before an equation.
fn numbering(line: &str) -> Option<usize> {
    let digits = line.strip_prefix('(').unwrap_or(line);
    let rest = digits.trim_start_matches(|it: char| it.is_ascii_digit());
    let is_number = rest.len() < digits.len()
        && (rest.starts_with(") ") || rest.starts_with(". ") || rest.starts_with(")\t"));
    (is_number && rest.contains('=') && !rest[1..].trim_start().starts_with(['*', '/']))
        .then(|| line.len() - rest.len() + 1)
}

/// Whether `name = value` names equations rather than being one.
fn is_label(name: &str, value: Tokens) -> bool {
    let stem = name
        .trim_end_matches(|it: char| it.is_ascii_digit() || it == '_')
        .to_lowercase();
    let is_usual = [
        "eq", "eqs", "eqn", "eqns", "ode", "odes", "de", "deq", "sys", "system", "out",
    ]
    .contains(&&*stem);
    is_usual
        || value.is_named(&["Eq"])
        || value.is_named(&SOLVERS)
        || at_top(value, |it| it.text() == "==")
        || unwrapped(value)
            .is_some_and(|inside| value.kind != Kind::Open(Bracket::Round) && has_equation(inside))
}

/// Whether the left side is `y(0)`, `y'[0]`, `D(y)(0)` or the like.
fn is_initial_value(left: Tokens, equation: &str) -> bool {
    let text = left.cursor().rest().trim_end();
    let Some((head, point)) = text
        .strip_suffix([')', ']'])
        .and_then(|it| it.rsplit_once(['(', '[']))
    else {
        return false;
    };
    let is_point = point.contains(char::is_numeric)
        && point
            .chars()
            .all(|it| it.is_numeric() || " -./".contains(it));
    let is_index =
        text.ends_with(']') && !equation.contains("==") && head.chars().all(char::is_alphanumeric);
    let is_operator = |it: &Tokens| {
        matches!(
            it.kind,
            Kind::Plus | Kind::Minus | Kind::Times | Kind::Divide
        )
    };
    is_point && !is_index && !head.is_empty() && !head.ends_with('^') && !at_top(left, is_operator)
}
