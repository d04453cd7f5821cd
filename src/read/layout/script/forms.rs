//! The form of one statement, as far as it and those before it show.

use super::{Form, Script};
use crate::base::error::{Error, Result};
use crate::read::functions;
use crate::read::layout::assignment::{Head, Sign, names_equation, stem};
use crate::read::layout::signs::is_shifted;
use crate::read::layout::statement::Statement;
use crate::read::layout::{calls, labels};
use crate::read::origin::quote;
use crate::read::parse::{begins_call_derivative, begins_substitution};
use crate::read::scan::{Kind, Tokens};

impl Script {
    fn names_with(&self, form: Form) -> impl Iterator<Item = &str> {
        self.with(form)
            .filter_map(|it| Some(it.defined.as_ref()?.name.as_str()))
    }

    pub(super) fn is_expression(&self, name: &str) -> bool {
        self.names_with(Form::Expression).any(|it| it == name)
    }

    /// Of its own, or through the name of an expression.
    fn differentiates(&self, tokens: Tokens, statement: &Statement) -> bool {
        let expressions = std::collections::BTreeSet::from_iter(self.names_with(Form::Expression));
        let mut names = self.scanner.outside(tokens).filter_map(|it| it.name());
        statement.has_derivative
            || (!expressions.is_empty() && names.any(|it| expressions.contains(&*it.text)))
    }

    /// Whether it only shows what has a name, as `M` or `[eq1, eq2]` does.
    fn only_shows(&self, tokens: Tokens) -> bool {
        let is_named = |it: Tokens| {
            it.name().is_some_and(|it| {
                self.names.iter().any(|name| *name == it.text) || self.is_expression(&it.text)
            })
        };
        let is_mark = |it: Tokens| {
            matches!(
                it.kind,
                Kind::Open(_) | Kind::Close(_) | Kind::Comma | Kind::Semicolon
            )
        };
        let is_matrix = || {
            self.names_with(Form::Matrix)
                .any(|it| tokens.is_named(&[it]))
        };
        (tokens.next().kind == Kind::End && is_matrix())
            || (tokens.all().all(|it| is_mark(it) || is_named(it)) && tokens.all().any(is_named))
    }

    /// Of `name = value`. `None` if it is left aside.
    pub(super) fn assigned_form(
        &mut self,
        head: &Head,
        statement: &Statement,
    ) -> Result<Option<Form>> {
        let (name, value) = (&head.name, head.value.within(statement.span));
        if statement.has_literal && self.only_shows(value) {
            self.names.push(name.clone());
            return Ok(None);
        }
        // As `eq = eq.doit()`.
        if self.names.contains(name) && value.is_named(&[name]) && !self.is_solved {
            if let Some(sign) = value.all().find(begins_substitution) {
                return Err(functions::substitution().at(sign.span));
            }
            let whole = format!("{name} = {}", value.cursor().rest());
            self.leave_aside(&whole, "a command");
            return Ok(None);
        }
        if ["const", "constant", "Const"].contains(&value.cursor().rest())
            && head.arguments.is_empty()
        {
            self.leave_aside(&format!("{name} = {}", value.text()), "words");
            return Ok(None);
        }
        let differentiates = self.differentiates(value, statement);
        let may_assign = head.sign == Sign::Equals
            && head.arguments.is_empty()
            && self.declared.iter().all(|it| it.name != *name);
        let assigns =
            head.sign == Sign::Colon || (may_assign && (self.is_assigning || names_equation(name)));
        let is_numbered_alike = || {
            self.names_with(Form::Expression)
                .any(|it| stem(it) != it && stem(it) == stem(name))
        };
        let is_equation = statement.equals.is_some()
            || (head.sign == Sign::DoubleEquals && self.is_expression(name));
        let is_expression = differentiates
            || (!statement.has_literal && (names_equation(name) || is_numbered_alike()));
        Ok(Some(match () {
            () if is_equation => Form::Equation,
            () if assigns && is_expression => Form::Expression,
            () if differentiates && may_assign && stem(name) == "e" && name != "e" => {
                return Err(name_or_term(name).at(statement.span));
            }
            () if differentiates => Form::Equation,
            () if statement.has_literal => Form::Matrix,
            () => Form::Definition,
        }))
    }

    /// Of any other statement. `None` if it is left aside.
    pub(super) fn form(
        &mut self,
        tokens: Tokens,
        statement: &Statement,
        is_before_words: bool,
    ) -> Option<Form> {
        let (text, differentiates) = (
            tokens.slice(statement.span),
            self.differentiates(tokens, statement),
        );
        let is_in_sentence = self.is_worded
            || (is_before_words && tokens.kind == Kind::Name && tokens.next().kind == Kind::End);
        self.has_ranges |= statement.is_range;
        let aside = match statement.equals {
            Some(equals) if equals.start == statement.span.start => return Some(Form::Stray),
            Some(_) if differentiates || statement.has_literal => return Some(Form::Equation),
            Some(_) => return Some(Form::Constraint),
            None if tokens.is_named(&["Eq"]) => return Some(Form::Equation),
            None if self.only_shows(tokens) => return None,
            None if statement.is_range && !differentiates => "a range",
            None if (self.is_in_wrapper && is_shifted(tokens))
                || self
                    .scanner
                    .outside(tokens)
                    .any(|it| begins_call_derivative(&it)) =>
            {
                self.scanner
                    .notes
                    .push(format!("`{}` is read as equal to zero", quote(text)));
                return Some(Form::Equation);
            }
            None if labels::is_alone(&tokens) && self.with(Form::Equation).next().is_some() => {
                "a label"
            }
            None if statement.has_literal => return Some(Form::Matrix),
            None if calls::procedure(&mut { tokens }).is_some() => return Some(Form::Call),
            None if is_in_sentence && !differentiates => "words",
            None => return Some(Form::Stray),
        };
        self.leave_aside(text, aside);
        None
    }
}

fn name_or_term(name: &str) -> Error {
    Error::invalid(format!(
        "{name} may be the name of an expression that is zero, or a term of the equation"
    ))
    .with_fix(format!(
        "write {name}: … = 0 for the first, or … = {name} for the second"
    ))
}
