//! Finds where one statement ends, and what it holds.

use super::brackets::deeper;
use super::ends::{begins_column, is_own_statement, is_separator};
use super::labels::{self, Label};
use super::lines::is_rule;
use super::literals::{self, Position};
use super::prose;
use super::signs::shows_derivative;
use crate::base::error::{Result, Span};
use crate::base::limits;
use crate::read::functions;
use crate::read::grid::Want;
use crate::read::scan::{Bracket, Kind, Tokens};
use crate::read::written::{Literal, literal_at};

#[derive(Clone, Default)]
pub struct Statement {
    pub span: Span,
    /// Its first `=` outside brackets.
    pub equals: Option<Span>,
    /// Outside its literals.
    pub has_derivative: bool,
    pub has_literal: bool,
    /// It has a sign such as `>` before any `=`.
    pub is_range: bool,
    /// A bracket in it is never closed, or only by the label of the next equation.
    pub is_open: bool,
    /// What follows it, and has been consumed with it.
    pub label: Option<Label>,
}

/// What scanning needs and finds beyond one statement.
pub struct Scanner {
    want: Want,
    pub literals: Vec<Literal>,
    pub notes: Vec<String>,
    /// Where the things begin that look like labels and are not.
    pub factors: Vec<usize>,
    /// Every statement is an initial or boundary value.
    pub has_only_values: bool,
}

/// Whether the line that begins at `tokens` goes on with the statement before it.
fn continues(tokens: &Tokens, has_equals: bool, in_list: bool) -> bool {
    match tokens.kind {
        _ if is_rule(tokens) => false,
        Kind::Divide | Kind::Caret | Kind::Equals => true,
        Kind::Plus | Kind::Minus | Kind::Times => !has_equals || !is_own_statement(tokens),
        _ => in_list && has_equals && !is_own_statement(tokens),
    }
}

impl Scanner {
    pub fn new(want: Want, factors: Vec<usize>) -> Self {
        Self {
            want,
            literals: Vec::new(),
            notes: Vec::new(),
            factors,
            has_only_values: false,
        }
    }

    /// Consumes one statement, or the value of an assignment.
    pub fn scan(
        &mut self,
        tokens: &mut Tokens,
        is_value: bool,
        in_list: bool,
    ) -> Result<Statement> {
        let (start, mut statement) = (tokens.span.start, Statement::default());
        let (mut last, mut depth, mut call_depth) = (Kind::End, 0, None);
        let (mut takes_formula, mut has_open_line) = (false, false);
        while tokens.kind != Kind::End {
            let has_equals = is_value || statement.equals.is_some();
            if depth == 0 && is_separator(tokens) {
                break;
            }
            // What breaks off at the end of its line must not swallow the next equation.
            let is_broken_off =
                || last == Kind::Other || (statement.equals.is_some() && is_own_statement(tokens));
            if depth == 0 && tokens.newline && !last.ends_operand() && is_broken_off() {
                break;
            }
            if depth == 0 && last.ends_operand() {
                if tokens.newline && !continues(tokens, has_equals, in_list)
                    || prose::begins(tokens)
                {
                    break;
                }
                let label = (has_equals || statement.has_literal).then(|| labels::trailing(tokens));
                statement.label = label
                    .flatten()
                    .filter(|it| !self.factors.contains(&it.span.start));
                if statement.label.is_some()
                    || (statement.equals.is_some() && begins_column(tokens))
                {
                    break;
                }
                statement.is_range |= !has_equals
                    && !statement.has_literal
                    && matches!(
                        tokens.kind,
                        Kind::Relation | Kind::Open(Bracket::Angle) | Kind::Close(Bracket::Angle)
                    );
            }
            let position = match (depth, call_depth) {
                _ if last == Kind::End => Position::First,
                (0, _) => Position::Outermost,
                (_, Some(_)) if !takes_formula => Position::InCall,
                _ => Position::InBrackets,
            };
            if !statement.is_range
                && let Some(end) = self.literal(tokens, last, position)?
            {
                (*tokens, last, statement.has_literal) =
                    (tokens.from(end), Kind::Close(Bracket::Grid), true);
                continue;
            }
            has_open_line |= depth > 0 && tokens.newline && has_equals;
            statement.is_open |= has_open_line && tokens.kind == Kind::Equals;
            if depth == 0 && tokens.kind == Kind::Equals && !statement.is_range {
                statement.equals.get_or_insert(tokens.span);
            }
            statement.has_derivative = statement.has_derivative || shows_derivative(tokens);
            match tokens.kind {
                Kind::Open(Bracket::Angle) | Kind::Close(Bracket::Angle) => {}
                Kind::Open(_) => {
                    takes_formula &= last == Kind::Name;
                    call_depth =
                        call_depth.or((last == Kind::Name && !tokens.spaced).then_some(depth));
                    depth += 1;
                }
                kind => {
                    takes_formula = kind == Kind::Name
                        && (tokens.is_named(&["D", "diff", "Derivative"])
                            || (tokens.text().len() > 2 && functions::simplifies(tokens.text())));
                    depth = deeper(depth, kind);
                    call_depth.take_if(|opened| *opened >= depth);
                }
            }
            last = tokens.kind;
            tokens.skim(true);
        }
        statement.span = tokens.since(start);
        statement.is_open |= depth > 0;
        if let Some(label) = &statement.label {
            *tokens = tokens.from(label.span.end);
        }
        Ok(statement)
    }

    /// Where the literal at this token ends, if there is one. None is read twice.
    fn literal(
        &mut self,
        tokens: &Tokens,
        last: Kind,
        position: Position,
    ) -> Result<Option<usize>> {
        if !matches!(tokens.kind, Kind::Open(_) | Kind::Name | Kind::Command) {
            return Ok(None);
        }
        if let Some(known) = literal_at(&self.literals, tokens.span.start) {
            return Ok(Some(known.span.end));
        }
        if !literals::begins(tokens, last, position) {
            return Ok(None);
        }
        let literal = literals::read(tokens, self.want, &mut self.notes)?;
        let (span, place) = (
            literal.span,
            self.literals
                .partition_point(|it| it.span.start < literal.span.start),
        );
        self.literals.insert(place, literal);
        limits::check_matrices(self.literals.len()).map_err(|error| error.at(span))?;
        Ok(Some(span.end))
    }

    /// The tokens of a stretch, without those of its literals.
    pub fn outside<'t>(&self, tokens: Tokens<'t>) -> impl Iterator<Item = Tokens<'t>> {
        let passed = |mut it: Tokens<'t>| {
            while let Some(literal) =
                literal_at(&self.literals, it.span.start).filter(|_| it.kind != Kind::End)
            {
                it = it.from(literal.span.end);
            }
            it
        };
        std::iter::successors(Some(passed(tokens)), move |it| Some(passed(it.next())))
            .take_while(|it| it.kind != Kind::End)
    }
}
