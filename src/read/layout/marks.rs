//! What equations are numbered with.

use crate::read::scan::cursor::Cursor;

const ROMAN: [&str; 9] = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];
const LETTERS: [&str; 9] = ["a", "b", "c", "d", "e", "f", "g", "h", "i"];

#[derive(Clone)]
pub struct Mark {
    /// The `2a` of `(2a)`.
    pub text: String,
    pub sort: Sort,
    pub is_bracketed: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    /// `Eq. 3` or `③`.
    Announced,
    /// `ii`, `1a`, `A.2`, `2'` or `*`, which nobody writes as a factor.
    Sure,
    /// `3`, `2.1`, `2-1` or `7a`.
    Number,
    /// `a` to `i`, `E1` or `S1`.
    Letter,
    /// Any other letter, which names a system more rarely than a coefficient.
    Name,
}

fn pass_announcement(cursor: &mut Cursor) -> bool {
    let word = cursor.attempt(|ahead| {
        let word = ahead
            .rest()
            .get(..2)
            .filter(|it| it.eq_ignore_ascii_case("eq"))
            .map(|_| ahead.eat_while(char::is_alphabetic))?;
        let is_parted = ahead.eat(".") | !ahead.eat_while(|it| it == ' ').is_empty();
        (is_parted && ["eq", "eqn", "equation"].contains(&&*word.to_lowercase())).then_some(())
    });
    word.is_some()
}

/// Consumes `12`, `2.1` or `7a`.
fn pass_number<'a>(cursor: &mut Cursor<'a>) -> &'a str {
    let start = cursor.position;
    let is_digit = |it: char| it.is_ascii_digit();
    while !cursor.eat_while(is_digit).is_empty()
        && cursor
            .attempt(|it| (it.eat(".") && it.sees(is_digit)).then_some(()))
            .is_some()
    {}
    if cursor.position > start {
        cursor.attempt(|it| {
            it.bump().filter(|letter| {
                ('a'..='h').contains(letter) && !it.sees(|it| it.is_alphanumeric() || it == '\'')
            })
        });
    }
    cursor.since(start)
}

fn sort(cursor: &mut Cursor) -> Option<Sort> {
    if !cursor.eat_while(|it| "*†".contains(it)).is_empty() {
        return Some(Sort::Sure);
    }
    let letters = cursor.eat_while(|it| it.is_ascii_alphabetic());
    let is_section = letters.len() == 1
        && cursor
            .attempt(|it| (it.eat(".") && it.sees(|it| it.is_ascii_digit())).then_some(()))
            .is_some();
    let (number, lower) = (
        pass_number(cursor),
        letters.get(..5).unwrap_or(letters).to_lowercase(),
    );
    Some(match (letters.len(), number) {
        (0, _) if number.is_empty() || number.starts_with('0') || number.len() > 9 => return None,
        (0, "1a" | "1b" | "1c" | "1d") => Sort::Sure,
        (0, _) => Sort::Number,
        _ if is_section => Sort::Sure,
        (1, "") if LETTERS.contains(&&*lower) => Sort::Letter,
        (1, _) if ["E", "S"].contains(&letters) && !number.is_empty() => Sort::Letter,
        (1, _) if !["t", "x"].contains(&letters) => Sort::Name,
        (2.., "") if ROMAN.contains(&&*lower) => Sort::Sure,
        _ => return None,
    })
}

/// Consumes a mark with its brackets and its `Eq.`, as far as it has them.
pub fn marked(cursor: &mut Cursor) -> Option<Mark> {
    if cursor.sees(|it| ('①'..='⒇').contains(&it)) {
        return cursor.bump().map(|it| Mark {
            text: it.into(),
            sort: Sort::Announced,
            is_bracketed: true,
        });
    }
    let is_announced = pass_announcement(cursor);
    let brackets = [("(", ")"), ("[", "]"), ("{", "}")]
        .into_iter()
        .find(|(open, _)| cursor.eat(open));
    cursor.eat_spaces();
    let is_announced = pass_announcement(cursor) || is_announced;
    let start = cursor.position;
    let mut sort = sort(cursor)?;
    // Only in brackets are `2-1` and `2'` the numbers of equations.
    if brackets.is_some()
        && cursor
            .since(start)
            .starts_with(|it: char| it.is_ascii_digit())
    {
        cursor.attempt(|it| (it.eat("-") && !pass_number(it).is_empty()).then_some(()));
        if !cursor.eat_while(|it| "'*".contains(it)).is_empty() {
            sort = Sort::Sure;
        }
    }
    let text = cursor.since(start).to_owned();
    if let Some((_, close)) = brackets {
        cursor.eat_spaces();
        cursor.eat(close).then_some(())?;
    }
    Some(Mark {
        text,
        sort: if is_announced { Sort::Announced } else { sort },
        is_bracketed: brackets.is_some(),
    })
}

pub fn follows(earlier: &str, later: &str) -> bool {
    let [earlier, later] = [earlier, later].map(str::to_lowercase);
    let split = |mark: &'_ str, is_last: fn(char) -> bool| {
        let stem = mark.trim_end_matches(is_last);
        (stem.to_owned(), mark[stem.len()..].to_owned())
    };
    let by = |is_last, is_next: &dyn Fn(&str, &str) -> bool| {
        let [(stem, first), (other, second)] = [&earlier, &later].map(|it| split(it, is_last));
        stem == other && is_next(&first, &second)
    };
    let are_listed = |a: &str, b: &str| {
        LETTERS
            .windows(2)
            .chain(ROMAN.windows(2))
            .any(|it| it == [a, b])
    };
    let are_counted = |a: &str, b: &str| a.parse::<u64>().is_ok_and(|a| b.parse() == Ok(a + 1));
    by(char::is_alphabetic, &are_listed) || by(char::is_numeric, &are_counted)
}
