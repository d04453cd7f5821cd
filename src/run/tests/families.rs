//! Seeded systems, as text.

use fastrand::Rng;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    Zero,
    Constant,
    Sparse,
    Triangular,
    /// Block-diagonal, with the even and the odd unknowns as the two blocks.
    Block,
    Rational,
    Dense,
}

pub const FAMILIES: [Family; 7] = [
    Family::Zero,
    Family::Constant,
    Family::Sparse,
    Family::Triangular,
    Family::Block,
    Family::Rational,
    Family::Dense,
];

pub fn polynomial(degree: usize, height: i64, random: &mut Rng) -> String {
    let term = |power| format!("({})*x^{power}", random.i64(-height..=height));
    (0..=degree).map(term).collect::<Vec<_>>().join("+")
}

/// The denominator is monic, so it is defined modulo every prime.
pub fn fraction(random: &mut Rng) -> String {
    format!("({})/(x+{})", polynomial(1, 3, random), random.u32(..2))
}

pub fn list(entries: impl Iterator<Item = String>) -> String {
    format!("[{}]", entries.collect::<Vec<_>>().join(","))
}

pub fn matrix(size: usize, mut entry: impl FnMut(usize, usize) -> Option<String>) -> String {
    list(
        (0..size)
            .map(|row| list((0..size).map(|column| entry(row, column).unwrap_or("0".to_owned())))),
    )
}

impl Family {
    pub fn draw(self, size: usize, random: &mut Rng) -> String {
        matrix(size, |row, column| match self {
            Self::Zero => None,
            Self::Constant => Some(random.u32(..2).to_string()),
            Self::Sparse => (random.u32(..3) == 0).then(|| polynomial(1, 2, random)),
            Self::Triangular => (column <= row).then(|| polynomial(1, 3, random)),
            Self::Block => (row % 2 == column % 2).then(|| polynomial(1, 3, random)),
            Self::Rational => random.bool().then(|| fraction(random)),
            Self::Dense => Some(polynomial(1, 9, random)),
        })
    }
}

/// Random entries of the given degree where `pattern` says, with no accidental cancellation.
pub fn generic(size: usize, degree: usize, pattern: fn(usize, usize) -> bool) -> String {
    let mut random = Rng::with_seed(size as u64);
    matrix(size, |row, column| {
        pattern(row, column).then(|| polynomial(degree, 100_000, &mut random))
    })
}

pub fn dense(_: usize, _: usize) -> bool {
    true
}

pub fn bidiagonal(row: usize, column: usize) -> bool {
    row == column || row == column + 1
}

pub fn restarting(row: usize, column: usize) -> bool {
    row == column || row == column + 2 || (row, column) == (1, 0)
}
