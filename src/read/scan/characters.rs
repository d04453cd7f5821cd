//! The many Unicode spellings of a few signs.

/// Greek letters in the order of Unicode's mathematical alphabets.
const MATHEMATICAL_GREEK: &str = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρσστυφχψωdεθκφρπ";

/// The plain character that a typographic one stands for.
#[inline]
pub fn fold(character: char) -> char {
    match character.is_ascii() {
        true => character,
        false => fold_wide(character),
    }
}

fn fold_wide(character: char) -> char {
    let code = u32::from(character);
    let from = |alphabet: &str, first: u32, length: u32| {
        let letter = alphabet.chars().nth(((code - first) % length) as usize);
        letter.unwrap_or(character)
    };
    match character {
        '−' | '‐'..='―' | '﹣' | '˗' | '➖' => '-',
        '·' | '×' | '⋅' | '∙' | '•' | '∗' | '✕' | '⨯' | '\u{2062}' => '*',
        '÷' | '⁄' | '∕' => '/',
        '′' | '’' | '‘' | '´' | 'ʹ' | 'ʼ' => '\'',
        '″' | '”' | '“' | '„' | 'ʺ' => '"',
        'ˆ' | '∧' => '^',
        '⟨' | '〈' => '<',
        '⟩' | '〉' => '>',
        '⎡' | '⎢' | '⎣' | '⎛' | '⎜' | '⎝' => '[',
        '⎤' | '⎥' | '⎦' | '⎞' | '⎟' | '⎠' => ']',
        '⩵' | '\u{f431}' => '=',
        '∂' | 'ⅆ' => 'd',
        'ℎ' => 'h',
        'ℓ' => 'l',
        'ⅇ' => 'e',
        'ⅈ' => 'i',
        'ϵ' | 'ɛ' => 'ε',
        'ϑ' => 'θ',
        'ϕ' => 'φ',
        'ϱ' => 'ρ',
        'ϰ' => 'κ',
        'ς' => 'σ',
        '\u{b5}' => 'μ',
        '\u{2126}' => 'Ω',
        '∆' => 'Δ',
        'ħ' => 'ℏ',
        '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' => ' ',
        '\u{2060}' | '\u{2061}' | '\u{feff}' | '⎧'..='⎪' => ' ',
        '！'..='～' => char::from_u32(code - 0xFEE0).unwrap_or(character),
        '\u{1d400}'..='\u{1d6a3}' => from(
            "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz",
            0x1d400,
            52,
        ),
        '\u{1d6a8}'..='\u{1d7c9}' => from(MATHEMATICAL_GREEK, 0x1d6a8, 58),
        '\u{1d7ce}'..='\u{1d7ff}' => from("0123456789", 0x1d7ce, 10),
        _ if character.is_whitespace() => ' ',
        _ => character,
    }
}

fn translate(character: char, from: &str, to: &str) -> Option<char> {
    if character.is_ascii() {
        return None;
    }
    let pair = from
        .chars()
        .zip(to.chars())
        .find(|(it, _)| *it == character);
    pair.map(|(_, plain)| plain)
}

pub fn superscript(character: char) -> Option<char> {
    translate(character, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻¯⁽⁾ⁿˣᵗ", "0123456789+--()nxt")
}

pub fn subscript(character: char) -> Option<char> {
    translate(
        character,
        "₀₁₂₃₄₅₆₇₈₉ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼ₊₋",
        "0123456789aeoxhklmnpstij+-",
    )
}

/// The numerator and denominator of a character such as ½.
pub fn vulgar_fraction(character: char) -> Option<(u32, u32)> {
    let digit = |digits| translate(character, "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑", digits)?.to_digit(10);
    digit("11213123415113571").zip(digit("23344555566788889"))
}

/// The letter under one or two dots, and their number.
pub fn dotted(character: char) -> Option<(char, usize)> {
    let once = translate(
        character,
        "ȧḃċḋėḟġḣṁṅȯṗṙṡṫẇẋẏżȦḂĊḊĖḞĠḢİṀṄṖṘṠṪẆẊẎŻ",
        "abcdefghmnoprstwxyzABCDEFGHIMNPRSTWXYZ",
    );
    let twice = translate(character, "äëḧïöüẅẍÿÄÜẌŸ", "aehiouwxyAUXY");
    (once.map(|letter| (letter, 1))).or(twice.map(|letter| (letter, 2)))
}
