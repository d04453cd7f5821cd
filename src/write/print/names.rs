//! Names as they are typeset: Greek names as letters, `k1` and `y_2` with subscripts.

use super::leaves::MOST_PRIMES;
use crate::base::markup::Markup;
use crate::read::greek;

/// The stem and the subscript, if the name has one.
fn split(name: &str) -> (&str, Option<&str>) {
    let (stem, subscript) = name.split_once('_').unwrap_or_else(|| {
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        name.split_at(stem.len())
    });
    match stem.is_empty() || subscript.is_empty() {
        true => (name, None),
        false => (stem, Some(subscript)),
    }
}

/// The sign and the rest of a subscript such as `minus1`, as the reader spells `k_{-1}`.
fn signed(subscript: &str) -> Option<(char, &str)> {
    let signs = [("minus", '-'), ("plus", '+'), ("star", '*')];
    let found = signs
        .into_iter()
        .find_map(|(word, sign)| Some((sign, subscript.strip_prefix(word)?)));
    found.filter(|(sign, rest)| is_digits(rest) && (*sign != '*' || rest.is_empty()))
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_letter(stem: &str) -> bool {
    stem.chars().count() == 1 || greek::letter(stem).is_some()
}

/// Whether the name is set as several letters, which need a space to tell them from a product.
pub fn is_word(name: &str) -> bool {
    !is_letter(split(name).0)
}

/// How many characters are typeset for the derivative of this order. A Greek letter has one.
pub fn typeset_length(name: &str, order: usize) -> usize {
    let length = |text: &str| greek::letter(text).map_or(text.chars().count(), |_| 1);
    let (stem, subscript) = split(name);
    let mark = match order {
        0 => 0,
        1..=MOST_PRIMES => 1,
        _ => format!("({order})").len(),
    };
    length(stem)
        + subscript.map_or(0, |it| {
            signed(it).map_or(length(it), |(_, rest)| 1 + rest.len())
        })
        + mark
}

pub fn mathml(name: &str) -> String {
    let element = |text: &str| match greek::letter(text) {
        Some(capital) if capital.is_uppercase() => {
            format!("<mi mathvariant=\"normal\">{capital}</mi>")
        }
        Some(letter) => format!("<mi>{letter}</mi>"),
        None if is_digits(text) => format!("<mn>{text}</mn>"),
        None => format!("<mi>{}</mi>", Markup::text(text).as_str()),
    };
    match split(name) {
        (stem, None) => element(stem),
        (stem, Some("star")) => format!("<msup>{}<mo>∗</mo></msup>", element(stem)),
        (stem, Some(subscript)) if let Some((sign, rest)) = signed(subscript) => {
            let sign = if sign == '-' { '−' } else { sign };
            format!("<msub>{}<mtext>{sign}{rest}</mtext></msub>", element(stem))
        }
        (stem, Some(subscript)) => format!("<msub>{}{}</msub>", element(stem), element(subscript)),
    }
}

pub fn latex(name: &str) -> String {
    let element = |text: &str| {
        if greek::letter(text).is_some() {
            return format!("\\{text}");
        }
        if is_digits(text) || (text.len() == 1 && text != "_") {
            return text.to_owned();
        }
        format!("\\mathit{{{}}}", ascii_name(text).replace('_', "\\_"))
    };
    match split(name) {
        (stem, None) => element(stem),
        (stem, Some(subscript)) if let Some((sign, rest)) = signed(subscript) => {
            format!("{}_{{{sign}{rest}}}", element(stem))
        }
        (stem, Some(subscript)) => format!("{}_{{{}}}", element(stem), element(subscript)),
    }
}

/// The name that its LaTeX is read back as.
pub fn read_from_latex(name: &str) -> String {
    match split(name) {
        (stem, None) => ascii_name(stem),
        (stem, Some(subscript)) => ascii_name(&format!("{stem}_{subscript}")),
    }
}

/// With its code for each letter beyond ASCII, at which pdfLaTeX and Maple would stop.
pub fn ascii_name(name: &str) -> String {
    let character = |it: char| match it.is_ascii_alphanumeric() || it == '_' {
        true => it.to_string(),
        false => format!("U{:04X}", u32::from(it)),
    };
    name.chars().map(character).collect()
}
