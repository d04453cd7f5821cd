//! The messages for a token that does not fit.

use crate::base::error::{Error, Result, Span};
use crate::base::limits;
use crate::read::origin::quote;
use crate::read::scan::{Kind, Tokens, terms};
use crate::read::{functions, misplaced};

pub fn empty(span: Span) -> Error {
    Error::invalid("this entry is empty")
        .with_fix("write 0 for zero")
        .at(span)
}

#[cold]
pub fn missing_operand(tokens: &Tokens) -> Error {
    match tokens.kind {
        Kind::End => Error::invalid("the expression ends too early")
            .with_fix("add a number, a symbol or a bracket after the last sign")
            .at(Span {
                start: tokens.behind,
                end: tokens.behind,
            }),
        Kind::Divide if tokens.before().ends_with('/') => Error::invalid(
            "`//` applies a function here or divides integers, and neither can be read",
        )
        .with_fix("give the result; a comment may begin with #")
        .at(tokens.span),
        Kind::Times | Kind::Divide | Kind::Caret | Kind::Close(_) | Kind::Comma | Kind::Equals => {
            let cause = format!(
                "a number or a symbol is missing before `{}`",
                quote(tokens.text())
            );
            Error::invalid(cause).at(tokens.span)
        }
        _ => unexpected(tokens),
    }
}

/// The bracket at `open` is not closed where `tokens` stands.
#[cold]
pub fn mismatched(tokens: &Tokens, open: Span) -> Error {
    let bracket = quote(tokens.slice(open));
    let cause = match tokens.kind {
        Kind::Close(_) => format!(
            "this `{bracket}` is not closed before the `{}`",
            quote(tokens.text())
        ),
        _ => format!("this `{bracket}` is never closed"),
    };
    Error::invalid(cause)
        .with_fix("add its closing bracket")
        .at(open)
}

/// Whether this is the dot of `/.`, or the name in `subs(…)`.
pub fn begins_substitution(tokens: &Tokens) -> bool {
    (tokens.kind == Kind::Dot && tokens.before().ends_with('/'))
        || functions::substitutes(tokens.text())
}

/// What a substitution is applied to need not be a formula, so that is the true cause of a fault in it.
#[cold]
pub fn or_substitution(error: Error, formula: Tokens) -> Error {
    let has_call = formula.cursor().rest().contains(".subs");
    match has_call.then(|| formula.all().find(begins_substitution)) {
        Some(Some(sign)) => functions::substitution().at(sign.span),
        _ => error,
    }
}

/// Whether this is the dot of `.inv()`.
pub fn begins_method(dot: &Tokens) -> bool {
    let name = dot.next();
    name.kind == Kind::Name && name.next().cursor().rest().starts_with("()")
}

/// Whether the token relates two sides as `=` does, but says something else.
pub fn is_like_equals(tokens: &Tokens) -> bool {
    const SIGNS: &str = "≈ ≃ ≅ ~ ∼ ≡ ∝ := \\approx \\simeq \\sim \\equiv \\propto";
    tokens.kind == Kind::Arrow || SIGNS.split(' ').any(|it| it == tokens.text())
}

/// The refusal of a differential equation, if the name that begins at `start` is followed by a shifted
/// variable at this token, as in `y(t - 1)`, `y[t - tau]` or `y(t/2)`.
#[cold]
pub fn delay(tokens: &Tokens, start: usize) -> Option<Error> {
    (tokens.dialect.equations && tokens.dialect.index.is_none()).then_some(())?;
    let mut cursor = tokens.cursor();
    let argument = terms::written(&mut cursor, tokens.dialect)?.argument;
    let is_shifted = !argument.has_comma && argument.lone_letter().is_none();
    let span = Span {
        start,
        end: cursor.position,
    };
    (is_shifted && argument.letters().any(|it| "txnzs".contains(it)))
        .then(|| misplaced::delay(&quote(tokens.slice(span))).at(span))
}

#[cold]
pub fn unexpected(tokens: &Tokens) -> Error {
    if tokens.text() == "_"
        && !tokens.spaced
        && let Some(error) = delay(
            tokens,
            tokens
                .before()
                .trim_end_matches(char::is_alphanumeric)
                .len(),
        )
    {
        return error;
    }
    let text = quote(tokens.text());
    let said = |cause: &str, fix: &str| Error::invalid(cause).with_fix(fix);
    let error = match (tokens.kind, text.as_str()) {
        (Kind::OpenComment, _) => said("this comment is never closed", "end it with *) or */"),
        (Kind::Relation, _) | (_, "<" | ">") if tokens.dialect.equations => said(
            &format!("`{text}` cannot stand in an equation"),
            "put a comma between an equation and its range; an inequality cannot be solved",
        ),
        _ if tokens.dialect.equations && is_like_equals(tokens) => said(
            &format!("`{text}` does not make an equation"),
            "write = if the two sides are to be taken as equal",
        ),
        (Kind::Close(_), _) => said(
            &format!("this `{text}` closes nothing"),
            "remove it, or add its opening bracket",
        ),
        (Kind::Comma, _) => said(
            "a comma cannot stand inside an expression",
            "write decimals with a point, as 0.5",
        ),
        (Kind::Equals, _) if tokens.dialect.equations => said(
            "this equation has a second `=`",
            "put each equation on its own line, or separate them with `;`",
        ),
        (Kind::Primes(_), _) if !tokens.dialect.equations => {
            return misplaced_derivative(tokens.span);
        }
        (Kind::Command, _) if functions::is_elementary(text.trim_start_matches('\\')) => {
            functions::refusal(&text)
        }
        (_, "∛" | "∜") => functions::higher_root(&text),
        (Kind::Dot, _) if begins_substitution(tokens) => functions::substitution(),
        (Kind::Dot, _) if tokens.next().is_named(&["T"]) => said(
            "a transposition after the matrix cannot be read",
            "write the transposed matrix out",
        ),
        (Kind::Dot, _) if begins_method(tokens) => said(
            &format!(
                "the method `{}` cannot be read",
                quote(tokens.next().text())
            ),
            "give its result, written out",
        ),
        (Kind::Bar, _) => functions::refusal("|…| (abs)"),
        (_, "!") => functions::refusal("! (factorial)"),
        (_, "\\cdots" | "\\ldots" | "\\dots" | "\\vdots" | "\\ddots" | "…" | "⋯" | "⋮" | "⋱") => {
            said(
                "dots stand for entries that are not given",
                "write every entry out",
            )
        }
        (Kind::Command, _) => Error::invalid(format!("the LaTeX command `{text}` cannot be read")),
        (_, "%") => said(
            "this `%` may be a percentage, a comment or a label",
            "write a percentage as a fraction, begin a comment with #, and write a label such as %1 out in full",
        ),
        (_, "#") => said(
            "this cell holds a spreadsheet's error",
            "correct it in the spreadsheet",
        ),
        (_, "?" | "\u{fffd}") => said(
            &format!(
                "`{text}` cannot be read; it may stand for a character that was lost in saving"
            ),
            "if so, save the file as UTF-8; if it asks a question, delete the question",
        ),
        _ if text.starts_with("\\begin{v") || text.starts_with("\\begin{V") => said(
            "a matrix between bars is a determinant",
            "use pmatrix or bmatrix",
        ),
        (Kind::Other, _) if !text.is_ascii() || text.trim().is_empty() => {
            let code = tokens.text().chars().next().map_or(0, u32::from);
            Error::invalid(format!(
                "the character `{text}` (U+{code:04X}) cannot be read"
            ))
        }
        _ => Error::invalid(format!("`{text}` cannot stand here")),
    };
    error.at(tokens.span)
}

/// For the function that begins at `start`.
#[cold]
pub fn no_argument(tokens: &Tokens, start: usize) -> Error {
    let span = tokens.since(start);
    Error::invalid(format!(
        "`{}` is a function, and has no argument here",
        quote(tokens.slice(span))
    ))
    .with_fix("put its argument in parentheses, or give a symbol another name")
    .at(span)
}

#[cold]
pub fn unclear_argument(tokens: &Tokens, start: usize) -> Error {
    let span = Span {
        start,
        end: tokens.next().span.end,
    };
    Error::invalid(format!(
        "it is unclear where the argument in `{}` ends",
        quote(tokens.slice(span))
    ))
    .with_fix("put the argument in parentheses")
    .at(span)
}

#[cold]
pub fn glued(word: &str, cut: usize) -> Error {
    let (head, rest) = word.split_at(cut);
    Error::invalid(format!("`{word}` may be one name or a product"))
        .with_fix(format!("write {head}*{rest}, or {head}_{rest} for a name"))
}

/// For `y(0)` in an equation.
#[cold]
pub fn at_number(name: &str) -> Error {
    Error::invalid(format!(
        "`{name}` stands before a number in brackets, and the value of a function at a point cannot be part of an equation"
    ))
    .with_fix(format!(
        "put a comma before an initial value, and a blank before a label; only if it is a product, write {name}*(…)"
    ))
}

pub fn misplaced_derivative(span: Span) -> Error {
    Error::invalid("a derivative can only stand in an equation, or on a function such as f(t)")
        .with_fix("write equations with `=`, as y' = x*y, or a matrix without derivatives")
        .at(span)
}

pub fn derivative_in_recurrence(span: Span) -> Error {
    Error::invalid("a derivative beside a shift makes a delay equation, which cannot be uncoupled")
        .with_fix("give a differential system or a recurrence")
        .at(span)
}

pub fn transposition(span: Span) -> Error {
    Error::invalid("a prime after the matrix may be a transposition or a derivative")
        .with_fix("write the result out, with ; between the rows of a column")
        .at(span)
}

#[cold]
pub fn too_many_factors(count: usize, span: Span) -> Result<()> {
    limits::check_factors(count).map_err(|error| error.at(span))
}
