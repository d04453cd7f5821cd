//! Greek letters. A symbol is known by its spelled name, so `ε`, `\epsilon` and `\[Epsilon]` are one.

#[rustfmt::skip]
const LETTERS: [(&str, char); 35] = [
    ("alpha", 'α'), ("beta", 'β'), ("gamma", 'γ'), ("delta", 'δ'), ("epsilon", 'ε'), ("zeta", 'ζ'),
    ("eta", 'η'), ("theta", 'θ'), ("iota", 'ι'), ("kappa", 'κ'), ("lambda", 'λ'), ("mu", 'μ'),
    ("nu", 'ν'), ("xi", 'ξ'), ("pi", 'π'), ("rho", 'ρ'), ("sigma", 'σ'), ("tau", 'τ'),
    ("upsilon", 'υ'), ("phi", 'φ'), ("chi", 'χ'), ("psi", 'ψ'), ("omega", 'ω'),
    ("Gamma", 'Γ'), ("Delta", 'Δ'), ("Theta", 'Θ'), ("Lambda", 'Λ'), ("Xi", 'Ξ'), ("Pi", 'Π'),
    ("Sigma", 'Σ'), ("Upsilon", 'Υ'), ("Phi", 'Φ'), ("Psi", 'Ψ'), ("Omega", 'Ω'), ("hbar", 'ℏ'),
];

/// The letter that a name spells. LaTeX has a command of each such name.
pub fn letter(name: &str) -> Option<char> {
    let found = LETTERS.iter().find(|(spelled, _)| *spelled == name);
    found.map(|&(_, letter)| letter)
}

pub fn name(letter: char) -> Option<&'static str> {
    (!letter.is_ascii()).then_some(())?;
    let found = LETTERS.iter().find(|(_, known)| *known == letter);
    found.map(|&(spelled, _)| spelled)
}

/// Whether a word of several letters is the usual name of one symbol.
pub fn is_spelled(word: &str) -> bool {
    word == "eps" || letter(word).is_some()
}
