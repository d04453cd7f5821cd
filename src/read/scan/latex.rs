//! LaTeX's commands, other than those that spell a name.

use super::cursor::Cursor;
use super::{Bracket, Kind};

#[rustfmt::skip]
const SPACING: [&str; 25] = [
    "quad", "qquad", "displaystyle", "textstyle", "scriptstyle", "nonumber", "notag", "hline",
    "hfill", "medskip", "smallskip", "bigskip", "enspace", "thinspace", "rm", "it", "bf", "small",
    "centering", "noindent", "allowbreak", "limits", "cases", "eqalign", "item",
];
#[rustfmt::skip]
const WITH_ARGUMENT: [&str; 9] = [
    "label", "tag", "noalign", "hspace", "vspace", "phantom", "hphantom", "vphantom", "section",
];

/// Consumes a command that only arranges things on the page.
pub fn layout(cursor: &mut Cursor) -> Option<()> {
    let Some(name) = cursor.command() else {
        cursor.bump();
        return match cursor.bump()? {
            '[' if super::letters::long_name(&mut { *cursor }).is_some() => None,
            ',' | ';' | ':' | '!' | ' ' | '[' | ']' | '(' | ')' => Some(()),
            _ => None,
        };
    };
    let sizes = ["left", "right", "big", "Big", "bigg", "Bigg"];
    if sizes.contains(&name) || sizes.contains(&name.trim_end_matches(['l', 'r'])) {
        cursor.eat_spaces();
        let is_brace = |ahead: &mut Cursor| ahead.eat("\\{") || ahead.eat("\\lbrace");
        if !cursor.eat(".") {
            // The brace before a list of equations has no partner.
            cursor.attempt(|ahead| {
                is_brace(ahead).then_some(())?;
                ahead.eat_while(char::is_whitespace);
                ahead.rest().starts_with("\\begin").then_some(())
            });
        }
    } else if name == "begin" || name == "end" {
        let environment = cursor.argument('{', '}').filter(|it| !is_grid(it))?;
        if name == "begin" && environment.starts_with("align") && environment.contains("at") {
            cursor.argument('{', '}');
        }
    } else if WITH_ARGUMENT.contains(&name) {
        cursor.eat("*");
        cursor.argument('{', '}')?;
    } else if !SPACING.contains(&name) {
        return None;
    }
    Some(())
}

fn is_grid(environment: &str) -> bool {
    let name = environment.trim_end_matches('*');
    name.ends_with("matrix") || name == "array" || name == "tabular"
}

pub fn row_end(cursor: &mut Cursor) -> bool {
    if !cursor.eat("\\\\") {
        return cursor
            .attempt(|ahead| ahead.command().filter(|it| ["cr", "newline"].contains(it)))
            .is_some();
    }
    cursor.attempt(|ahead| {
        let length = ahead.argument('[', ']')?.trim();
        let is_length = ["pt", "mm", "cm", "ex", "em", "amount"]
            .iter()
            .any(|it| length.ends_with(it));
        is_length.then_some(())
    });
    true
}

fn has_own_brackets(environment: &str) -> bool {
    environment.starts_with(['p', 'b', 'B'])
}

/// The same as [`begin`], for a matrix to which the bracket before it belongs.
pub fn begin_bare(cursor: &mut Cursor) -> Option<Kind> {
    let mut ahead = *cursor;
    ahead.eat_while(char::is_whitespace);
    ahead.command()?;
    ahead
        .argument('{', '}')
        .filter(|it| !has_own_brackets(it))?;
    begin(cursor)
}

/// Consumes the beginning of a matrix, with its column format.
pub fn begin(cursor: &mut Cursor) -> Option<Kind> {
    cursor.eat_while(char::is_whitespace);
    cursor.command().filter(|name| *name == "begin")?;
    let environment = cursor.argument('{', '}').filter(|it| is_grid(it))?;
    if environment.ends_with('*') || !environment.ends_with("matrix") {
        cursor.argument('[', ']');
    }
    if !environment.contains("matrix") {
        cursor.argument('{', '}');
    }
    // Between bars stands a determinant.
    let is_determinant = environment.to_ascii_lowercase().starts_with('v');
    Some(if is_determinant {
        Kind::Other
    } else {
        Kind::Open(Bracket::Grid)
    })
}

/// The token that begins with the backslash at the cursor.
pub fn token(cursor: &mut Cursor) -> Kind {
    if row_end(cursor) {
        return Kind::RowEnd;
    }
    if let Some(kind) = cursor.attempt(begin) {
        return kind;
    }
    let Some(name) = cursor.command() else {
        cursor.bump();
        return match cursor.bump() {
            Some('{') => Kind::Open(Bracket::Curly),
            Some('}') => Kind::Close(Bracket::Curly),
            _ => Kind::Other,
        };
    };
    match name {
        "frac" | "dfrac" | "tfrac" | "cfrac" | "nicefrac" | "sfrac" => Kind::Fraction,
        "over" => Kind::Over,
        "cdot" | "times" | "ast" => Kind::Times,
        "div" => Kind::Divide,
        "prime" => Kind::Primes(1),
        "coloneqq" => Kind::Colon,
        "ge" | "geq" | "geqslant" | "le" | "leq" | "leqslant" | "gt" | "lt" | "ne" | "neq"
        | "in" => Kind::Relation,
        "to" | "rightarrow" | "longrightarrow" => Kind::Arrow,
        "vert" | "rvert" => Kind::Bar,
        "lbrack" => Kind::Open(Bracket::Square),
        "rbrack" => Kind::Close(Bracket::Square),
        "end" => {
            let environment = cursor.argument('{', '}');
            // The delimiter after an array belongs to it, as the one before does.
            cursor.attempt(|ahead| {
                environment.filter(|it| !has_own_brackets(it))?;
                ahead.eat_while(char::is_whitespace);
                ahead.attempt(layout);
                ahead.eat_spaces();
                (ahead.eat(")") || ahead.eat("]") || ahead.eat("\\}")).then_some(())
            });
            Kind::Close(Bracket::Grid)
        }
        _ => Kind::Command,
    }
}

/// Consumes the `\prime` or `{\prime\prime}` after a caret, and counts them.
pub fn raised_primes(cursor: &mut Cursor) -> Option<usize> {
    // Mathematica copies y'' as y^\[Prime]\[Prime].
    let copied =
        std::iter::from_fn(|| (cursor.eat("\\[Prime]") || cursor.eat("'")).then_some(())).count();
    if copied > 0 {
        return Some(copied);
    }
    if cursor.eat("\\prime") {
        return Some(1);
    }
    let raised = cursor.argument('{', '}')?;
    let primes = raised.replace("\\prime", "'").replace(' ', "");
    (!primes.is_empty() && primes.bytes().all(|it| it == b'\'')).then_some(primes.len())
}
