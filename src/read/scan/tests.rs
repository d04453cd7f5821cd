//! The shortcuts against the full rules.

use super::*;
use fastrand::Rng;

#[rustfmt::skip]
const PIECES: [&str; 56] = [
    "+", "+", "+", "-", "-", " + ", " - ", "*", "/", "^", "(", ")", " ", "\n", "0", "1", "2", "34",
    "x", "x", "y", "a", "t", "e", "E", "d", "D", "S", "sp", "dot", "sin", "α", "ο", "ς", "ϕ", "∗", "′",
    "₁", "_", "'", "\"", ".", ",", "[", "]", "{", "}", ">", "=", "`", "%", "\\", "\\frac", "\\prime",
    "\\begin{array}", "\t",
];

/// Visits each token of random texts in random dialects.
fn each_token(mut visit: impl FnMut(Tokens)) {
    let mut random = Rng::with_seed(3);
    let words = Words {
        glued: vec!["ax".to_owned(), "xy".to_owned()],
        joined: vec!["αx".to_owned()],
    };
    for _ in 0..60_000 {
        // The first pieces make arithmetic, which must be long to be skipped.
        let choice = [22, PIECES.len()][random.usize(..2)];
        let mut piece = |_| match random.u8(..8) {
            0 => PIECES[random.usize(..PIECES.len())],
            _ => PIECES[random.usize(..choice)],
        };
        let text: String = (0..14).map(&mut piece).collect();
        let mut rarely = || random.u8(..4) == 0;
        let dialect = Dialect {
            index: None,
            latex: rarely(),
            decimal_comma: rarely(),
            equations: rarely(),
            spelt_derivatives: rarely(),
            concentrations: rarely(),
            words: rarely().then_some(&words),
        };
        Tokens::whole(&text, dialect).all().for_each(&mut visit);
    }
}

fn shown(tokens: &Tokens) -> impl PartialEq + std::fmt::Debug + use<> {
    let name = tokens.name().map(|it| (it.text.into_owned(), it.order));
    let gap = (tokens.behind, tokens.spaced, tokens.newline);
    (tokens.kind, tokens.span, name, gap)
}

#[test]
fn a_common_token_is_what_the_full_rules_give() {
    each_token(|tokens| {
        let mut expected = tokens;
        expected.advance_by_all_rules();
        let text = tokens.cursor.text;
        assert_eq!(shown(&tokens.next()), shown(&expected), "{text:?}");
    });
}

/// The tokens from the one after `from` to the one before `to`, which must be a token too.
fn between<'a>(from: Tokens<'a>, to: Tokens) -> Vec<Tokens<'a>> {
    let is_before = |it: &Tokens| it.span.start < to.span.start;
    let passed = Vec::from_iter(from.next().all().take_while(is_before));
    let reached = passed.last().unwrap_or(&from).next();
    assert_eq!(shown(&reached), shown(&to), "{:?}", from.cursor.text);
    passed
}

#[test]
fn a_leap_passes_only_arithmetic_and_pairs_of_parentheses() {
    use Kind::*;
    let mut count = 0;
    each_token(|tokens| {
        for may_be_spaced in [false, true] {
            let (mut after, mut depth, text) = (tokens, 0, tokens.cursor.text);
            after.leap(may_be_spaced);
            for it in between(tokens, after) {
                match it.kind {
                    Open(Bracket::Round) => depth += 1,
                    Close(Bracket::Round) if depth > 0 => depth -= 1,
                    Number | Name | Operator | Plus | Minus | Times | Divide | Caret => {}
                    Dot | Other => {}
                    kind => panic!("{kind:?} in {text:?}"),
                }
                assert!(may_be_spaced || !it.spaced, "{text:?}");
                count += 1;
            }
            assert_eq!(depth, 0, "{text:?}");
        }
    });
    assert!(count > 100_000, "{count}");
}

#[test]
fn skimming_passes_only_plain_terms() {
    let mut count = 0;
    each_token(|tokens| {
        for may_multiply in [false, true] {
            let (mut after, text) = (tokens, tokens.cursor.text);
            after.skim(may_multiply);
            for it in between(tokens, after) {
                let is_plain = match it.kind {
                    Kind::Name => it.text().len() == 1 && !it.is_named(&["d", "D"]),
                    Kind::Number => it.text().bytes().all(|it| it.is_ascii_digit()),
                    Kind::Caret => it.next().kind == Kind::Number && it.next().text().len() < 3,
                    Kind::Times | Kind::Divide => may_multiply,
                    kind => kind.is_sign(),
                };
                assert!(is_plain && !it.newline, "{text:?}");
                count += 1;
            }
        }
    });
    assert!(count > 3_000, "{count}");
}
