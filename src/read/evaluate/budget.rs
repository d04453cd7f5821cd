//! Bounds the size of a power, product or sum before it is computed, and the work of them all.
//!
//! Work is counted in units of roughly a nanosecond, from sizes alone, so that the same input is
//! refused on every machine.

use crate::base::error::{Error, Result};
use crate::base::limits;
use crate::ore::{Functions, Meaning};
use crate::poly::{Fraction, Poly, Polynomial, Ring};
use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::UBig;
use dashu_ratio::RBig;

const WORK: f64 = 6e8;
/// The work that each step of a formula earns, so that longer input may take longer. The balance is
/// capped, so that one costly expression is refused quickly wherever it stands.
const WORK_A_STEP: f64 = 2e3;
/// To write one word of a polynomial, and to get it from a multiplication.
pub const WRITING: f64 = 30.0;
pub const MULTIPLYING: f64 = 300.0;

pub struct Budget {
    work: f64,
    kept_words: usize,
    /// The words of every intermediate value of the current formula. This bounds those alive at once.
    written_words: f64,
}

impl Budget {
    pub fn new() -> Self {
        Self {
            work: WORK,
            kept_words: 0,
            written_words: 0.0,
        }
    }

    pub fn begin_formula(&mut self) {
        self.written_words = 0.0;
    }

    pub fn begin_step(&mut self) {
        if self.work < WORK {
            self.work = WORK.min(self.work + WORK_A_STEP);
        }
    }

    /// Pays for an intermediate value.
    pub fn write(&mut self, words: f64) -> Result<()> {
        self.written_words += words;
        check_words(
            "this expression",
            self.written_words,
            2 * limits::TOTAL_WORDS,
        )?;
        self.spend(words * WRITING)
    }

    /// Pays for a copy of a number.
    pub fn copy(&mut self, number: &RBig) -> Result<()> {
        self.write((bits(number).iter().sum::<f64>() / 64.0).floor())
    }

    pub fn spend(&mut self, work: f64) -> Result<()> {
        self.work -= work;
        if self.work < 0.0 {
            let cause = "expanding the input takes more arithmetic than the limit allows";
            return Err(
                Error::too_large(cause).with_fix("use lower powers, or give parameters values")
            );
        }
        Ok(())
    }

    /// Counts an entry of the result.
    pub fn keep(&mut self, words: usize) -> Result<()> {
        self.kept_words += words;
        check_words("the matrix", self.kept_words as f64, limits::TOTAL_WORDS)
    }

    /// Pays for the sum or product of two rational numbers, whose gcds are quadratic.
    pub fn spend_on(&mut self, left: &RBig, right: &RBig) -> Result<()> {
        let ([a, b], [c, d]) = (bits(left), bits(right));
        if a.max(b) + c.max(d) <= 128.0 {
            return Ok(());
        }
        let [a, b, c, d] = [a, b, c, d].map(|bits| bits / 64.0 + 1.0);
        let gcds = a * d + b * c + b * d;
        self.spend(3.0 * gcds + (a + c) * a.min(c).min(MULTIPLYING))
    }
}

/// Upper bounds on the binary logarithms of the numerator and the denominator.
pub fn bits(number: &RBig) -> [f64; 2] {
    [number.numerator().bit_len(), number.denominator().bit_len()].map(|it| it as f64)
}

pub fn check_bits(bits: f64) -> Result<()> {
    match bits > limits::DIGITS as f64 * std::f64::consts::LOG2_10 + 1.0 {
        true => Err(limits::number_too_large()),
        false => Ok(()),
    }
}

pub fn check_degree(degree: f64) -> Result<()> {
    if degree > limits::DEGREE as f64 {
        let cause = format!("the degree is larger than the limit of {}", limits::DEGREE);
        return Err(Error::too_large(cause));
    }
    Ok(())
}

pub fn check_words(what: &str, words: f64, limit: usize) -> Result<()> {
    if words > limit as f64 {
        let cause = format!(
            "expanded, {what} would be larger than the limit of {} MB",
            limit >> 17
        );
        return Err(Error::too_large(cause));
    }
    Ok(())
}

/// Upper bounds on a product of polynomials.
#[derive(Clone)]
pub struct SizeBound {
    ring: Ring,
    /// In x, then in each parameter.
    degrees: Vec<f64>,
    total_degree: f64,
    terms: f64,
    /// Of the sum of the coefficients' absolute values, which is submultiplicative.
    bits: f64,
    /// How many terms each one becomes.
    spread: f64,
}

/// The number of monomials of degree at most `degree` in `variables` variables.
fn monomials(degree: f64, variables: f64) -> f64 {
    let (few, many) = (degree.min(variables), degree.max(variables));
    // A binomial coefficient. Each factor is at least 2, so 64 of them already pass every limit.
    (1..=few.min(64.0) as u32).fold(1.0, |count, k| count * (many + f64::from(k)) / f64::from(k))
}

impl SizeBound {
    pub fn one(ring: Ring) -> Self {
        let degrees = vec![0.0; ring.parameters + 1];
        Self {
            ring,
            degrees,
            total_degree: 0.0,
            terms: 1.0,
            bits: 0.0,
            spread: 1.0,
        }
    }

    pub fn include(&mut self, factor: &Poly, exponent: usize) {
        if factor.is_one() || factor.is_zero() || exponent == 0 {
            return;
        }
        let roots: Vec<_> = factor.roots().collect();
        roots
            .iter()
            .for_each(|(_, square)| self.include(square, exponent / 2));
        let (terms, exponent) = (factor.terms(), exponent as f64);
        self.degrees
            .resize(self.degrees.len().max(1 + terms[0].powers.len()), 0.0);
        let mut degrees = vec![0; self.degrees.len()];
        let (mut total, mut norm) = (0, UBig::ZERO);
        for term in &terms {
            let powers = term.powers.iter().map(|&power| power as usize);
            let exponents = [term.degree].into_iter().chain(powers);
            total = total.max(exponents.clone().sum());
            for (degree, exponent) in degrees.iter_mut().zip(exponents) {
                *degree = exponent.max(*degree);
            }
            norm += (&term.coefficient).unsigned_abs();
        }
        for (bound, degree) in self.degrees.iter_mut().zip(degrees) {
            *bound += exponent * degree as f64;
        }
        for (root, _) in roots {
            self.degrees[1 + self.ring.parameters + root] = 1.0;
        }
        self.total_degree += exponent * total as f64;
        self.terms *= monomials(exponent, terms.len() as f64 - 1.0);
        self.bits += exponent * (norm - 1u8).bit_len() as f64;
    }

    /// Allows for what the chain rule brings into a derivative: a term for each generator, times
    /// the derivative of its argument.
    pub fn include_slopes(&mut self, fraction: &Fraction, functions: &Functions) {
        let parts = [fraction.numerator(), fraction.denominator()];
        for &index in parts.iter().flat_map(|part| part.generators()) {
            self.spread += match functions.meaning(index) {
                Meaning::Elementary(call) => call.argument.words() as f64,
                Meaning::Arbitrary { .. } | Meaning::Shifted { .. } => 1.0,
            };
        }
    }

    /// Allows for x + 1 in place of x, which fills each power in with binomial coefficients.
    pub fn include_binomials(&mut self) {
        self.terms *= self.degrees[0] + 1.0;
        self.bits += self.degrees[0];
    }

    /// Refuses a product past `limit` words, and else pays for it.
    pub fn approve(&self, what: &str, limit: usize, budget: &mut Budget) -> Result<()> {
        self.degrees
            .iter()
            .try_for_each(|&degree| check_degree(degree))?;
        let variables = self.degrees.iter().filter(|&&degree| degree > 0.0).count();
        let dense: f64 = self.degrees.iter().map(|degree| degree + 1.0).product();
        let terms = (self.terms.min(dense)).min(monomials(self.total_degree, variables as f64));
        let each = match self.ring.modulus {
            Some(_) => 1.0,
            None => self.bits / 64.0 + 1.0,
        };
        let words = terms * self.spread * (each + (self.degrees.len() - 1) as f64 / 2.0);
        check_words(what, words + self.degrees[0], limit)?;
        // Sparse factors are multiplied term by term.
        let sparse = if variables > 1 {
            terms.sqrt() / 10.0
        } else {
            1.0
        };
        budget.write(words.max(self.degrees[0]))?;
        budget.spend(words * MULTIPLYING * sparse.max(1.0))
    }
}
