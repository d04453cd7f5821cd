//! The labels of equations: `(1)`, `2.`, `(a)`, `... (ii)`, `[Eq. 3]`.
//!
//! Some could be factors too. Those are judged together, once the whole text is known.

use super::ends::{begins_column, is_end};
use super::lines::glance;
use super::marks::{Mark, Sort, follows, marked};
use crate::base::error::{Result, Span};
use crate::read::scan::cursor::Cursor;
use crate::read::scan::{Bracket, Kind, Tokens};
use crate::read::written::{Doubt, Likeness};
use std::collections::BTreeSet;

const BULLET: &str = "- ";

#[derive(Clone)]
pub struct Label {
    pub span: Span,
    mark: Mark,
    form: Form,
    is_trailing: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    /// It could be nothing else.
    Certain,
    /// In brackets, so that it could be a factor.
    Bracketed,
    /// It reads well as arithmetic: the `1` of `1 x' = y`, or the `(1)` of `x' = y - (1)` or `x' = 3(1)`.
    Bare,
    /// Beside `--`, which is a dash as well as two signs.
    Dashed,
}

fn is_double_minus(tokens: &Tokens) -> bool {
    tokens.kind == Kind::Minus && tokens.spaced && {
        let next = tokens.next();
        next.kind == Kind::Minus && !next.spaced
    }
}

/// The label before the equation or the matrix that begins at this token.
pub fn leading(tokens: &Tokens) -> Option<Label> {
    let (start, mut cursor) = (tokens.span.start, tokens.cursor());
    let mark = match cursor.eat(BULLET) {
        true => Mark {
            text: BULLET.to_owned(),
            sort: Sort::Number,
            is_bracketed: false,
        },
        false => marked(&mut cursor)?,
    };
    let is_closed = cursor.attempt(|ahead| pass_closer(ahead, &mark)).is_some();
    let is_glued = !is_closed && mark.sort == Sort::Number && !mark.is_bracketed && cursor.eat(".");
    let next = tokens.from(cursor.position);
    let rest = glance(next.cursor().rest());
    let is_equation = rest.contains('=');
    let may_be_term = next.kind == Kind::Plus || (next.kind == Kind::Minus && next.next().spaced);
    let form = match mark.sort {
        _ if is_closed => Form::Certain,
        _ if !next.spaced && !is_glued && mark.text != BULLET => return None,
        Sort::Announced => Form::Certain,
        Sort::Sure if mark.is_bracketed || mark.text == "*" => Form::Certain,
        _ if is_double_minus(&next) && !mark.is_bracketed => Form::Dashed,
        Sort::Number if may_be_term || !mark.is_bracketed => Form::Bare,
        _ if may_be_term || !mark.is_bracketed => return None,
        Sort::Number if is_equation && mark.text.parse::<u32>().is_ok() => Form::Certain,
        _ => Form::Bracketed,
    };
    let is_matrix = form != Form::Bare
        && ["[[", "{{", "\\begin"]
            .iter()
            .any(|it| rest.starts_with(it));
    let span = Span {
        start,
        end: cursor.position,
    };
    ((is_equation || is_matrix) && (next.kind.begins_operand() || next.kind.is_sign())).then_some(
        Label {
            span,
            mark,
            form,
            is_trailing: false,
        },
    )
}

/// Consumes the `)`, `.` or `:` after a mark. A letter before a colon is a name that is assigned.
fn pass_closer(cursor: &mut Cursor, mark: &Mark) -> Option<()> {
    let may_assign = !mark.is_bracketed && matches!(mark.sort, Sort::Letter | Sort::Name);
    let is_closed = cursor.eat(".)")
        || cursor.eat(")")
        || (!may_assign && cursor.eat(":"))
        || (cursor.eat(".") && cursor.sees(char::is_whitespace));
    (is_closed && !cursor.sees(|it| it == '=')).then_some(())
}

/// Consumes the dashes, dots or arrow that lead to a label, and gives their length.
fn pass_leader(cursor: &mut Cursor) -> usize {
    let mut length = 0;
    loop {
        let run = cursor.eat_while(|it| matches!(it, '-' | '.' | '…' | '⋯' | '_' | '~' | '→'));
        let is_arrow = !run.is_empty() && cursor.eat(">");
        let command = cursor.attempt(|ahead| {
            ahead
                .command()
                .filter(|it| it.ends_with("dots") || it.ends_with("quad"))
        });
        let long = run.matches(['…', '⋯', '→', '—']).count()
            + usize::from(is_arrow)
            + 2 * usize::from(command.is_some());
        length += run.chars().count() + long;
        cursor.eat_spaces();
        if run.is_empty() && command.is_none() {
            return length;
        }
    }
}

/// The label that begins at this token and ends its statement.
pub fn trailing(tokens: &Tokens) -> Option<Label> {
    let (start, gap, mut cursor) = (tokens.span.start, tokens.gap(), tokens.cursor());
    // With no more than a minus before it, a mark has a bracket or an `Eq.`.
    if let [b'-', b' ', next, ..] | [b'-', next, ..] | [next, ..] = *cursor.rest().as_bytes()
        && (next.is_ascii_alphanumeric() || matches!(next, b'+' | b'*' | b'/' | b'^'))
        && !next.eq_ignore_ascii_case(&b'e')
    {
        return None;
    }
    let leader = pass_leader(&mut cursor);
    let is_concentration = tokens.kind == Kind::Name && tokens.text().starts_with('[');
    let is_group = tokens.dialect.latex
        && (gap.contains("\\left") || tokens.kind == Kind::Open(Bracket::Curly));
    let is_glued = leader == 0 && gap.is_empty();
    // After a name, a bracket holds an argument.
    let may_be_glued = || {
        tokens.kind == Kind::Open(Bracket::Round)
            && (tokens.before()).ends_with(|it: char| ")]".contains(it) || it.is_ascii_digit())
    };
    ((!is_glued || may_be_glued()) && !is_concentration && !is_group).then_some(())?;
    let mark = marked(&mut cursor)?;
    let next = tokens.from(cursor.position);
    (is_end(&next) || begins_column(&next)).then_some(())?;
    let is_far = gap.len() > 1 || gap == "\t" || tokens.kind == Kind::Dot;
    let form = match (leader, mark.sort) {
        _ if is_glued => Form::Bare,
        (_, Sort::Announced) | (3.., Sort::Number | Sort::Sure) => Form::Certain,
        (_, sort) if !mark.is_bracketed => match sort {
            _ if is_double_minus(tokens) => Form::Dashed,
            Sort::Number if tokens.cursor().rest().starts_with("— ") => Form::Bare,
            _ => return None,
        },
        (2.., _) | (_, Sort::Sure) => Form::Certain,
        (1, _) if tokens.kind == Kind::Minus => Form::Bare,
        (_, Sort::Number) if is_far => Form::Certain,
        _ => Form::Bracketed,
    };
    Some(Label {
        span: Span {
            start,
            end: cursor.position,
        },
        mark,
        form,
        is_trailing: true,
    })
}

/// Whether the tokens are a mark in brackets, and nothing else.
pub fn is_alone(tokens: &Tokens) -> bool {
    let mut cursor = tokens.cursor();
    marked(&mut cursor).is_some_and(|it| it.is_bracketed) && cursor.rest().is_empty()
}

/// How the text uses names outside its labels.
#[derive(Default)]
struct Context {
    names: BTreeSet<String>,
    arguments: BTreeSet<String>,
    /// It has a factor such as `(k)`.
    brackets_factors: bool,
}

impl Context {
    fn of(text: &Tokens, labels: &[Label]) -> Self {
        let (mut context, mut before) = (Self::default(), [Kind::End; 2]);
        for tokens in text.all() {
            let next_label =
                labels.get(labels.partition_point(|it| it.span.end <= tokens.span.start));
            if let Some(name) = tokens
                .name()
                .filter(|_| next_label.is_none_or(|it| it.span.start > tokens.span.start))
            {
                if before[1] == Kind::Open(Bracket::Round) && tokens.next().text() == ")" {
                    context.brackets_factors |= !before[0].ends_operand();
                    context.arguments.insert(name.text.to_string());
                }
                context.names.insert(name.text.into_owned());
            }
            before = [before[1], tokens.kind];
        }
        context
    }
}

/// Where those labels begin that are part of their equations after all. Refuses one that could be either.
pub fn factors(labels: &[Label], equations: usize, text: &Tokens) -> Result<Vec<usize>> {
    let context = std::cell::LazyCell::new(|| Context::of(text, labels));
    let is_bulleted = equations > 1
        && !text.dialect.latex
        && labels.iter().filter(|it| it.mark.text == BULLET).count() >= equations;
    let mut found = Vec::new();
    for (index, label) in labels.iter().enumerate() {
        let (mark, near) = (
            &label.mark.text,
            &labels[index.saturating_sub(2)..labels.len().min(index + 3)],
        );
        let is_in_sequence = near
            .iter()
            .any(|it| follows(&it.mark.text, mark) || follows(mark, &it.mark.text));
        let is_symbol = || context.names.contains(mark);
        let is_factor = match (label.form, label.mark.sort) {
            (Form::Certain, _) => Some(false),
            (Form::Dashed, _) => None,
            (Form::Bare, _) if mark == BULLET => (!is_bulleted).then_some(true),
            // Nobody writes a coefficient 1, but 2 and 3 may well be coefficients.
            (Form::Bare, _) => (!is_in_sequence
                || !near
                    .iter()
                    .map(|it| &it.mark)
                    .any(|it| it.text == "1" || it.text.contains('.') || it.sort == Sort::Sure))
            .then_some(true),
            (_, Sort::Number) => (is_in_sequence || mark == "1").then_some(false),
            (_, Sort::Letter) if is_in_sequence && !(label.is_trailing && is_symbol()) => {
                Some(false)
            }
            _ if context.brackets_factors || context.arguments.contains(mark) => Some(true),
            (_, sort) => (sort == Sort::Letter && !is_symbol()).then_some(false),
        };
        let fix = match label.form {
            Form::Dashed => {
                "if it is a label, delete it with its dash; if not, write a single sign"
            }
            _ => {
                "if it is a label, delete it; if not, join it to its neighbour with *, or write it without a blank after its sign"
            }
        };
        let refusal = || {
            Doubt::new(label.span, Likeness::Label)
                .error(text.cursor().text)
                .with_fix(fix)
        };
        found.extend(is_factor.ok_or_else(refusal)?.then_some(label.span.start));
    }
    Ok(found)
}
