//! Mathematica's boxes, which it puts on the clipboard for whatever is set in two dimensions.

use super::scan::cursor::Cursor;

const DEEPEST: usize = 30;

/// The text with each box in plain notation; `None` if it has none, or one that is not known.
pub fn flattened(text: &str) -> Option<String> {
    text.contains("\\!\\(").then_some(())?;
    let (mut cursor, mut out) = (Cursor { text, position: 0 }, String::new());
    while !cursor.rest().is_empty() {
        match cursor.eat("\\!\\(") {
            true => out += &row(&mut cursor, 0)?,
            false => copy(&mut cursor, &mut out)?,
        }
    }
    Some(out)
}

fn copy(cursor: &mut Cursor, out: &mut String) -> Option<()> {
    let start = cursor.position;
    cursor.bump().map(|_| out.push_str(cursor.since(start)))
}

/// Consumes text and boxes up to the closing `\)`.
fn row(cursor: &mut Cursor, depth: usize) -> Option<String> {
    let mut out = String::new();
    while !cursor.eat("\\)") {
        match cursor.rest().starts_with("\\*") || cursor.rest().starts_with("\\(") {
            true => out += &item(cursor, depth + 1)?,
            false => copy(cursor, &mut out)?,
        }
    }
    Some(out)
}

/// Consumes the items up to `close`.
fn items(cursor: &mut Cursor, close: &str, depth: usize) -> Option<Vec<String>> {
    let mut found = Vec::new();
    loop {
        found.push(item(cursor, depth + 1)?);
        cursor.eat_while(char::is_whitespace);
        if cursor.eat(close) {
            return Some(found);
        }
        (cursor.eat(",") || cursor.eat("->")).then_some(())?;
    }
}

fn item(cursor: &mut Cursor, depth: usize) -> Option<String> {
    (depth < DEEPEST).then_some(())?;
    cursor.eat("\\*");
    cursor.eat_while(char::is_whitespace);
    if cursor.eat("\\(") {
        return row(cursor, depth);
    }
    if cursor.eat("\"") {
        let inside = cursor.eat_while(|it| it != '"');
        return cursor.eat("\"").then(|| inside.to_owned());
    }
    if cursor.eat("{") {
        return Some(items(cursor, "}", depth)?.concat());
    }
    let head = cursor.eat_while(char::is_alphanumeric);
    if !cursor.eat("[") {
        return (!head.is_empty()).then(|| head.to_owned());
    }
    Some(match (head, &items(cursor, "]", depth)?[..]) {
        ("RowBox" | "TagBox" | "StyleBox" | "FormBox" | "Rule", [first, ..]) => first.clone(),
        // Only a derivative has the further option MultilineFunction.
        ("SuperscriptBox", [base, order, _, ..]) => format!("{base}^{order}"),
        ("SuperscriptBox", [base, order]) if order.starts_with("\\[Prime]") => {
            format!("{base}^{order}")
        }
        ("SuperscriptBox", [base, exponent]) => format!("({base})^({exponent})"),
        ("SubscriptBox", [base, index]) => format!("{base}_{{{index}}}"),
        ("FractionBox", [top, bottom]) => format!("(({top})/({bottom}))"),
        ("SqrtBox", [radicand]) => format!(" Sqrt[{radicand}]"),
        _ => return None,
    })
}
