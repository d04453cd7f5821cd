//! Where words of a human language surely begin.
//!
//! Only known words part a sentence from an equation. Any other word beside an equation may be a
//! parameter, and is left to `doubts`.

use super::brackets::anywhere;
use super::ends::is_own_statement;
use super::lines::{glance, glanced, is_word};
use crate::read::scan::cursor::Cursor;
use crate::read::scan::index::Index;
use crate::read::scan::{Bracket, Dialect, Kind, Tokens};

const KNOWN: &str = "about above after again all also and any are assume assuming become becomes \
    been before being below between both but calculate called can case compute condition conditions \
    consider constants define denote denotes describes determine does during each eliminate equation \
    equations every example exercise find first following follows for from further get give given gives governed has have hence here \
    hold holds how initial into its let obey obeys obtain ode odes please problem provided question reads respectively \
    satisfies satisfy satisfying say see show since solution solutions solve solving some subject such suppose \
    system systems take that the their then there therefore these third this through thus together uncouple \
    under unless until use using valid was were what when whenever where whereas which while whose with within \
    write yields i.e e.g s.t if in is of on so we";
/// They are products too, so they are words only beside others.
pub const SHORT: [&str; 6] = ["at", "as", "by", "to", "or", "an"];
const TEXT: [&str; 6] = ["text", "textrm", "textit", "textbf", "mbox", "intertext"];

fn is_of_word(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || byte == b'.'
}

pub fn is_known(word: &str) -> bool {
    // `In` and `IS` are rather currents.
    let is_symbol =
        word.len() == 2 && (["In", "Is"].contains(&word) || word.ends_with(char::is_uppercase));
    word.len() > 1
        && !is_symbol
        && KNOWN.contains(&word.to_ascii_lowercase())
        && KNOWN
            .split_whitespace()
            .any(|it| it.eq_ignore_ascii_case(word))
}

/// Consumes the word at the cursor, if it stands free of any formula.
pub fn pass_word<'a>(cursor: &mut Cursor<'a>) -> Option<&'a str> {
    const LONGEST: usize = 20;
    let letters = cursor
        .rest()
        .bytes()
        .take(LONGEST)
        .take_while(|&it| is_of_word(it));
    let word = cursor.rest()[..letters.count()].trim_end_matches('.');
    let end = cursor.position + word.len();
    let mut after = Cursor {
        position: end,
        ..*cursor
    };
    let is_free = !after.sees(|it| !it.is_whitespace() && !",:.;$}\\)".contains(it));
    after.eat_spaces();
    let is_operand = after.sees(|it| "=*/^+".contains(it)) || after.rest().starts_with(":=");
    (!word.is_empty() && is_free && !is_operand)
        .then(|| cursor.position = end)
        .map(|()| word)
}

fn has_known(text: &str) -> bool {
    text.split([' ', ',', ':']).any(is_known)
}

/// Consumes `\text{…}`, unless it is a name.
fn pass_text(cursor: &mut Cursor) -> Option<()> {
    cursor.command().filter(|it| TEXT.contains(it))?;
    let inside = cursor.argument('{', '}')?;
    (has_known(inside) || !inside.chars().all(|it| it.is_alphanumeric() || it == '_')).then_some(())
}

/// Consumes a bracket that holds words or a range.
fn pass_bracket(cursor: &mut Cursor) -> Option<()> {
    let inside = cursor
        .argument('(', ')')
        .or_else(|| cursor.argument('[', ']'))?;
    let has_relation = inside.contains(['<', '>', '≥', '≤', '≠', '∈'])
        || (inside.contains('\\')
            && anywhere(Tokens::whole(inside, Dialect::of(inside)), |it| {
                it.kind == Kind::Relation
            }));
    let is_range = has_relation && !inside.contains("->");
    let is_formula =
        inside.contains(['+', '*', '\'', '[', '{']) || (inside.contains('=') && !is_range);
    (!is_formula && (is_range || has_known(inside))).then_some(())
}

/// Consumes a dash or an arrow with the remark after it. A mere minus needs a known word.
fn pass_dashed(cursor: &mut Cursor) -> Option<()> {
    let dashes = cursor.eat_while(|it| matches!(it, '-' | '>' | '→'));
    let rest = cursor.rest();
    let is_minus = ["-", "−", "–"].contains(&dashes);
    // Nearly every minus is told from a dash by the next few characters.
    let may_be_word = |it: &str| it.len() > 2 && it.bytes().take(3).all(is_of_word);
    (!is_minus || (rest.starts_with(' ') && may_be_word(rest.trim_start()))).then_some(())?;
    let rest = glance(rest);
    let first = rest.split_whitespace().next()?;
    let is_remark = match is_minus {
        true => first.len() > 2 && is_known(first),
        false => is_word(first),
    };
    (is_remark && !rest.contains(['=', '+']))
        .then(|| cursor.eat_line())
        .map(|_| ())
}

/// Where the remark ends that begins at this token and shows its own end.
pub fn closed_remark(tokens: &Tokens) -> Option<usize> {
    let (mut cursor, is_parted) = (tokens.cursor(), !tokens.gap().is_empty());
    match tokens.kind {
        Kind::Command | Kind::Other if ["\\forall", "∀"].contains(&tokens.text()) => {
            return Some(tokens.span.end);
        }
        Kind::Command | Kind::Name => pass_text(&mut cursor),
        Kind::Open(Bracket::Round | Bracket::Square) if is_parted => pass_bracket(&mut cursor),
        Kind::Minus | Kind::Arrow if is_parted => pass_dashed(&mut cursor),
        _ => None,
    }
    .map(|()| cursor.position)
}

pub fn begins_sentence(tokens: &Tokens) -> bool {
    let mut cursor = tokens.cursor();
    let is_parted = || {
        let joins = |it: char| it.is_alphanumeric() || matches!(it, '*' | '/' | '^' | '_' | ')');
        !tokens.before().ends_with(joins)
    };
    let Some(word) = (tokens.kind == Kind::Name && is_parted())
        .then(|| pass_word(&mut cursor))
        .flatten()
    else {
        return false;
    };
    cursor.eat_spaces();
    let is_at_point = word == "at"
        && cursor
            .rest()
            .get(1..)
            .is_some_and(|it| it.trim_start_matches(' ').starts_with('='));
    is_known(word)
        || is_at_point
        || (SHORT.contains(&word) && pass_word(&mut cursor).is_some_and(is_known))
}

/// Whether a formula goes on after the word or the remark at this token, as in `6 (in) - x` or `0.1 of x`.
pub fn interrupts(tokens: &Tokens) -> bool {
    let mut cursor = tokens.cursor();
    let (word, end) = match closed_remark(tokens) {
        Some(end) => ("", end),
        None => (pass_word(&mut cursor).unwrap_or_default(), cursor.position),
    };
    let next = tokens.from(end);
    let rest = glance(next.cursor().rest());
    let is_operator = next.kind.is_sign() || matches!(next.kind, Kind::Times | Kind::Divide);
    let is_operand = word == "of" && !rest.split(' ').next().is_some_and(is_word);
    let is_range = rest.contains('<') || anywhere(glanced(&next), |it| it.kind == Kind::Relation);
    (is_operator || is_operand)
        && !next.newline
        && !is_range
        && !begins(&next)
        && !is_own_statement(&next)
}

/// Where the `for n = 1, 2, …` or `(n = 1, 2, …)` ends that begins at this token of a recurrence.
pub fn index_range(tokens: &Tokens) -> Option<usize> {
    let (index, mut cursor) = (tokens.dialect.index?, tokens.cursor());
    let is_enclosed = cursor.eat("(");
    cursor.eat("for ");
    let name = tokens.from(cursor.position);
    (name.is_named(&[&index.name()]) && name.next().kind == Kind::Equals).then_some(())?;
    cursor.position = name.next().span.end;
    let is_dots = |ahead: &mut Cursor| ahead.command().filter(|it| it.ends_with("dots")).map(drop);
    let mut list = String::new();
    loop {
        list += cursor.eat_while(|it| it.is_ascii_digit() || " ,.…⋯-N".contains(it));
        if cursor.attempt(is_dots).is_some() {
            list.push('…');
        } else if !cursor.eat("\\,") {
            break;
        }
    }
    let has_dots = list.contains(['…', '⋯']) || list.contains("..");
    (has_dots && (!is_enclosed || cursor.eat(")"))).then_some(cursor.position)
}

/// Whether `n ≥ 1` or such a list begins at this token, with only a blank before it.
fn begins_range(tokens: &Tokens) -> bool {
    let is_bound = |index: Index| {
        tokens.is_named(&[&index.name()])
            && matches!(
                tokens.next().kind,
                Kind::Relation | Kind::Close(Bracket::Angle)
            )
    };
    tokens.dialect.index.is_some_and(|it| {
        !tokens.gap().is_empty() && (is_bound(it) || index_range(tokens).is_some())
    })
}

pub fn begins(tokens: &Tokens) -> bool {
    begins_range(tokens) || closed_remark(tokens).is_some() || begins_sentence(tokens)
}
