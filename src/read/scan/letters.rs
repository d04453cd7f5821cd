//! What counts as a letter.

use super::characters::{dotted, subscript, superscript};
use super::cursor::Cursor;
use crate::read::greek;

#[rustfmt::skip]
pub const FONTS: [&str; 15] = [
    "mathrm", "mathit", "mathbf", "mathsf", "mathcal", "text", "textrm", "textit", "mbox",
    "operatorname", "boldsymbol", "bm", "vec", "underline", "ce",
];

/// The Greek letter that a LaTeX command names.
pub fn greek_command(command: &str) -> Option<&str> {
    let name = command.strip_prefix("var").unwrap_or(command);
    greek::letter(name).map(|_| name)
}

pub fn is_letter(character: char) -> bool {
    character.is_ascii_alphabetic()
        || (greek::name(character).is_none()
            && character.is_alphabetic()
            && superscript(character).or(subscript(character)).is_none()
            && dotted(character).is_none())
}

/// Consumes the rest of Mathematica's `\[Epsilon]`, if that is a letter.
pub fn long_name(cursor: &mut Cursor) -> Option<String> {
    let name = cursor.eat_while(|it| it.is_ascii_alphabetic());
    (name.len() > 1 && name.starts_with(char::is_uppercase) && cursor.eat("]")).then_some(())?;
    let bare = ["Curly", "Script", "Formal"]
        .iter()
        .find_map(|it| name.strip_prefix(it));
    let name = bare.unwrap_or(name);
    let letter = name
        .strip_prefix("Capital")
        .map_or(name.to_lowercase(), str::to_owned);
    match letter.as_str() {
        "imaginaryi" => Some("I".to_owned()),
        "exponentiale" => Some("E".to_owned()),
        "micro" => Some("mu".to_owned()),
        _ if letter.len() == 1 || greek::letter(&letter).is_some() => Some(letter),
        // Any other is passed on, for the parser to refuse at its place.
        _ => Some(format!("\\[{name}]")),
    }
}
