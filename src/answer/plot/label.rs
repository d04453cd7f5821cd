//! The names of the curves.

use crate::base::markup::Markup;
use crate::protocol::Name;
use crate::protocol::plot::Label;
use crate::read::greek;
use crate::write::Expr;

pub fn label(name: &str, order: usize) -> Label {
    let stem = name.trim_end_matches(|it: char| it.is_ascii_digit());
    let lowered = name[stem.len()..].bytes();
    let lowered = lowered.filter_map(|digit| char::from_u32('₀' as u32 + u32::from(digit - b'0')));
    let stem = stem.trim_end_matches('_');
    let mut characters = greek::letter(stem).map_or(stem.to_owned(), String::from);
    characters.extend(lowered);
    Label {
        name: Name {
            text: name.to_owned() + &"'".repeat(order),
            mathml: Expr::unknown(name, order).mathml(),
        },
        characters: characters + &"′".repeat(order),
    }
}

/// `part` is "Re" or "Im".
pub fn part_of(whole: &Label, part: &str) -> Label {
    let word = Markup::text(part).between("<mi>", "</mi><mspace width=\"0.17em\"/>");
    Label {
        name: Name {
            text: format!("{part} {}", whole.name.text),
            mathml: word + &whole.name.mathml,
        },
        characters: format!("{part} {}", whole.characters),
    }
}
