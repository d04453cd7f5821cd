//! Cuts a text into statements, and sorts each by its own form.

mod forms;
mod groups;
mod preamble;

use super::assignment::{self, Head, Sign, names_equation};
use super::brackets::{anywhere, beside_terms};
use super::conditions::{Resemblance, resemblance, shows_variable};
use super::declarations::Declared;
use super::doubts::{self, Setting};
use super::labels::Label;
use super::lines::{glance, left_aside};
use super::prose;
use super::signs::has_derivative;
use super::statement::{Scanner, Statement};
use crate::base::error::{Error, Result, Span};
use crate::base::limits;
use crate::read::parse::{begins_derivative, indexed_name, split_point};
use crate::read::scan::{Bracket, Kind, Tokens};
use crate::read::written::{Defined, Doubt, Stated};

/// After this many statements that fit nowhere, the text can only be a table.
const MOST_STRAYS: usize = 20;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// It has a derivative or a matrix, and an `=` or is a call that means one.
    Equation,
    /// Any other equation.
    Constraint,
    /// Of a number or a function.
    Definition,
    /// An assignment of something with a derivative, which may be meant to be zero.
    Expression,
    /// With a name or without.
    Matrix,
    /// Of a procedure.
    Call,
    Stray,
}

pub struct Item {
    pub form: Form,
    pub span: Span,
    pub defined: Option<Defined>,
    /// It stands in a sentence.
    pub is_worded: bool,
    /// Its name is its key in a list.
    pub is_keyed: bool,
    /// It is a value at a point if this part of it has an unknown that the other equations determine.
    pub sampled: Option<Span>,
}

#[derive(Clone, Copy, Default)]
struct Nesting {
    depth: usize,
    in_matrices: bool,
}

pub struct Script {
    pub scanner: Scanner,
    pub items: Vec<Item>,
    pub declared: Vec<Declared>,
    pub declarations: Vec<Span>,
    pub labels: Vec<Label>,
    pub doubts: Vec<Doubt>,
    pub stated: Vec<Stated>,
    /// The initial values of a recurrence that have the form of a definition.
    pub first_terms: Vec<Defined>,
    pub has_ranges: bool,
    /// The variable of `D = d/dt`.
    pub variable: Option<String>,
    /// Of equations.
    names: Vec<String>,
    is_assigning: bool,
    is_worded: bool,
    /// A solver of differential equations has been called.
    is_solved: bool,
    is_in_wrapper: bool,
    /// The names that have an index somewhere.
    sequences: Vec<String>,
    /// The names such as `a0` that a recurrence has more than once.
    repeated: Vec<String>,
    statements: usize,
    strays: usize,
}

impl Script {
    pub fn of(tokens: Tokens, scanner: Scanner) -> Result<Self> {
        let (sequences, repeated) = names(tokens);
        let mut script = Self {
            scanner,
            items: Vec::new(),
            declared: Vec::new(),
            declarations: Vec::new(),
            labels: Vec::new(),
            doubts: Vec::new(),
            stated: Vec::new(),
            first_terms: Vec::new(),
            has_ranges: false,
            variable: None,
            names: Vec::new(),
            is_assigning: assignment::is_assigning(tokens.cursor().rest()),
            is_worded: false,
            is_solved: false,
            is_in_wrapper: false,
            sequences,
            repeated,
            statements: 0,
            strays: 0,
        };
        script.read(tokens, Nesting::default()).map(|()| script)
    }

    pub fn with(&self, form: Form) -> impl Iterator<Item = &Item> {
        self.items.iter().filter(move |it| it.form == form)
    }

    /// Whether an equation has a derivative, other than in a sentence above a matrix.
    pub fn has_derivative(&self, text: &Tokens) -> bool {
        let has_matrix = self.with(Form::Matrix).any(|it| it.defined.is_none());
        let mut items = self.with(Form::Equation).chain(self.with(Form::Expression));
        items.any(|it| !(has_matrix && it.is_worded) && has_derivative(text.within(it.span)))
    }

    /// The same, but a raised number in brackets may be an exponent.
    pub fn surely_differentiates(&self, text: &Tokens) -> bool {
        let mut items = self.with(Form::Equation).chain(self.with(Form::Expression));
        self.has_derivative(text)
            && items.any(|it| beside_terms(text.within(it.span), begins_derivative))
    }

    fn read(&mut self, mut tokens: Tokens, nesting: Nesting) -> Result<()> {
        let mut begins_line = true;
        let closes_braces = tokens.cursor().rest().contains('}');
        while tokens.kind != Kind::End && self.strays < MOST_STRAYS {
            self.statements += 1;
            limits::check_statements(self.statements).map_err(|error| error.at(tokens.span))?;
            begins_line |= tokens.newline;
            self.is_worded &= !tokens.newline;
            // The brace that stands before a system in print has no partner.
            if !closes_braces && glance(tokens.cursor().rest()).contains('=') {
                tokens.eat(Kind::Open(Bracket::Curly));
            }
            match self.preamble(&tokens, begins_line && nesting.depth == 0)? {
                Some(end) => tokens = tokens.from(end),
                None => {
                    begins_line = false;
                    self.statement(&mut tokens, nesting)?;
                }
            }
        }
        Ok(())
    }

    fn leave_aside(&mut self, text: &str, what: &str) {
        self.scanner.notes.push(left_aside(text, what));
    }

    fn state(&mut self, stated: Stated, tokens: &Tokens) {
        if !self.scanner.has_only_values {
            self.scanner.notes.push(stated.note(tokens.cursor().text));
        }
        self.stated.push(stated);
    }

    fn label(&mut self, label: Label, tokens: &Tokens) {
        self.leave_aside(tokens.slice(label.span), "a label");
        self.labels.push(label);
    }

    /// Consumes one statement, a list or a wrapper of several, or the name of an equation.
    fn statement(&mut self, tokens: &mut Tokens, nesting: Nesting) -> Result<()> {
        let (start, head) = (*tokens, assignment::head(*tokens, nesting.in_matrices));
        *tokens = head.as_ref().map_or(start, |it| it.value);
        if self.group(tokens, nesting)? {
            self.names.extend(head.map(|it| it.name));
            return Ok(());
        }
        let in_list = nesting.depth > 0 && !nesting.in_matrices;
        let statement = self.scanner.scan(tokens, head.is_some(), in_list)?;
        if let Some(head) = head.as_ref().filter(|it| labels_equation(it, &statement)) {
            self.names.push(head.name.clone());
            *tokens = head.value;
            return Ok(());
        }
        if let Some(label) = statement.label.clone() {
            self.label(label, &start);
        }
        let span = Span {
            start: start.span.start,
            ..statement.span
        };
        let whole = start.within(span);
        let equals = head.as_ref().map(|it| it.sign_span).or(statement.equals);
        if equals.is_some_and(|it| self.is_question(whole, it)) {
            self.leave_aside(start.slice(span), "a question");
            return Ok(());
        }
        let resemblance = equals.map_or(Resemblance::None, |equals| match whole.dialect.index {
            Some(_) if anywhere(whole, |it| it.is_term()) => Resemblance::None,
            Some(_) if self.has_lowered_point(whole) => Resemblance::Sure,
            _ => resemblance(whole, equals, |name| self.is_variable(name, &start)),
        });
        let is_sure = matches!(resemblance, Resemblance::Sure);
        let point = match is_sure {
            true => None,
            false => self.pass_point(tokens, &statement)?,
        };
        if is_sure || point.is_some() || (self.scanner.has_only_values && span.end > span.start) {
            if statement.is_open {
                let error = Error::invalid("a bracket in this value is never closed");
                return Err(error.with_fix("add its closing bracket").at(span));
            }
            self.state(
                Stated {
                    point,
                    ..Stated::new(span)
                },
                &start,
            );
            // The equations may have a_0 as a parameter.
            if let Some(head) = head.filter(|_| {
                start.dialect.index.is_some()
                    && statement.equals.is_none()
                    && !statement.has_literal
            }) {
                self.first_terms.push(Defined {
                    name: head.name,
                    arguments: head.arguments,
                    value: statement.span,
                    is_worded: false,
                    equation: None,
                });
            }
            return Ok(());
        }
        let is_before_words = !tokens.newline && prose::begins(tokens);
        let value = start.within(statement.span);
        let is_solution = statement.equals.is_none()
            && (self.inner_solver(value, nesting)?
                || (self.is_solved && head.as_ref().is_some_and(|it| self.uses_result(it, value))));
        let form = match &head {
            // Its name stays defined, so that an equation which uses it is refused.
            _ if is_solution => head.as_ref().map(|head| {
                self.names.push(head.name.clone());
                Form::Definition
            }),
            Some(head) => self.assigned_form(head, &statement)?,
            None => self.form(whole, &statement, is_before_words),
        };
        let Some(form) = form else {
            return Ok(());
        };
        let is_code = self.is_assigning && (in_list || tokens.kind == Kind::Semicolon);
        match form {
            Form::Stray => self.strays += 1,
            _ => self.doubts.extend(doubts::find(
                whole,
                &self.scanner.literals,
                Setting {
                    span,
                    is_code,
                    is_argument: is_code && in_list,
                    is_before_words,
                },
            )),
        }
        let defined = head.filter(|_| form != Form::Equation).map(|head| Defined {
            name: head.name,
            arguments: head.arguments,
            value: statement.span,
            is_worded: self.is_worded,
            equation: (head.sign != Sign::Colon && !is_solution).then_some(span),
        });
        self.items.push(Item {
            form,
            span,
            defined,
            is_worded: self.is_worded,
            is_keyed: nesting.in_matrices,
            sampled: match resemblance {
                Resemblance::Possible(head) => Some(head),
                _ => None,
            },
        });
        limits::check_size(self.with(Form::Equation).count()).map_err(|error| error.at(span))
    }

    /// As `a_0 = 1` does, if a is a sequence. `a0 = 1` defines a parameter, if anything else has that name.
    fn has_lowered_point(&self, statement: Tokens) -> bool {
        let Some(mut first) = statement.all().find(|it| it.kind == Kind::Name) else {
            return false;
        };
        indexed_name(&mut first).is_some_and(|name| {
            let is_once = || !self.repeated.iter().any(|it| *it == name.text);
            split_point(&name.text, &self.sequences).is_some()
                && (name.text.contains('_') || is_once())
        })
    }

    /// As `x = ?` or `y'(2) = ?`. In `x' = ?` a letter may have been lost.
    fn is_question(&self, statement: Tokens, equals: Span) -> bool {
        statement.from(equals.end).cursor().rest() == "?"
            && !self.scanner.has_only_values
            && (!has_derivative(statement)
                || matches!(resemblance(statement, equals, |_| None), Resemblance::Sure))
    }

    /// Whether the assignment goes on with a solver's result, as `v = diff(sol, t)` does.
    fn uses_result(&self, head: &Head, value: Tokens) -> bool {
        let is_result = |it: &Tokens| self.names.iter().any(|name| name == it.text());
        head.sign != Sign::DoubleEquals && anywhere(value, is_result)
    }

    /// Whether an equation so far uses the name so; `None` before the first.
    fn is_variable(&self, name: &str, text: &Tokens) -> Option<bool> {
        let mut equations = (self.with(Form::Equation))
            .filter(|it| it.sampled.is_none())
            .peekable();
        equations.peek()?;
        Some(equations.any(|it| shows_variable(text.slice(it.span), name)))
    }

    /// Consumes the `when x = 0` of `y = 2 when x = 0`, if that follows the statement, and gives the `x = 0`.
    fn pass_point(&mut self, tokens: &mut Tokens, statement: &Statement) -> Result<Option<Span>> {
        let point = tokens
            .is_named(&["when", "at", "for", "if"])
            .then(|| assignment::head(tokens.next(), false));
        let Some(Head { mut value, .. }) =
            point.flatten().filter(|it| ["t", "x"].contains(&&*it.name))
        else {
            return Ok(None);
        };
        let start = statement.equals.map_or(statement.span.start, |it| it.end);
        let is_number = tokens
            .within(Span {
                start,
                ..statement.span
            })
            .all()
            .all(|it| it.kind != Kind::Name);
        if statement.has_derivative && !is_number {
            return Ok(None);
        }
        // The point may be meant for the values before this one too.
        let earlier = self
            .items
            .iter_mut()
            .rev()
            .take_while(|it| it.form == Form::Definition);
        earlier
            .filter_map(|it| it.defined.as_mut())
            .for_each(|it| it.is_worded = true);
        self.scanner.scan(&mut value, true, false)?;
        let point = value.since(tokens.next().span.start);
        *tokens = value;
        Ok(Some(point))
    }
}

/// Whether `name = value` gives a name to an equation, rather than being one.
fn labels_equation(head: &Head, value: &Statement) -> bool {
    let is_double = |equals: Span| head.value.slice(equals).chars().count() > 1;
    match value.equals {
        Some(equals) => {
            head.sign == Sign::Colon
                || (head.sign == Sign::Equals && (is_double(equals) || names_equation(&head.name)))
        }
        None => head.value.is_named(&["Eq"]),
    }
}

/// The sequences of a recurrence, and the other names that end in a digit and recur.
fn names(tokens: Tokens) -> (Vec<String>, Vec<String>) {
    let [mut sequences, mut seen, mut repeated] =
        [(); 3].map(|()| std::collections::BTreeSet::new());
    let all = tokens.dialect.index.into_iter().flat_map(|_| tokens.all());
    for name in all.filter_map(|it| it.name()) {
        let text = name.text.into_owned();
        if name.term.is_some() {
            sequences.insert(text);
        } else if text.ends_with(char::is_numeric) && !seen.insert(text.clone()) {
            repeated.insert(text);
        }
    }
    (
        sequences.into_iter().take(limits::NAMES).collect(),
        repeated.into_iter().take(limits::NAMES).collect(),
    )
}
