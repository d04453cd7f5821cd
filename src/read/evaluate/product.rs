//! A product that is not expanded yet.
//!
//! Powers and products only add exponents, so their size is known before any is computed. The
//! numeric factor stays rational also modulo p: an exponent is not a residue, and 0.5 is 1/2 in F₅.

use super::budget::{self, Budget, MULTIPLYING, SizeBound, WRITING};
use crate::base::error::{Error, Result};
use crate::base::limits;
use crate::poly::{Fraction, Poly, Polynomial, Ring, Term};
use dashu_base::Inverse;
use dashu_int::IBig;
use dashu_ratio::RBig;

/// Exponents of x and of each parameter in turn, without trailing zeros.
pub type Powers = Vec<i32>;

#[derive(Clone)]
pub struct Product {
    pub coefficient: RBig,
    pub powers: Powers,
    pub factors: Vec<(Fraction, i32)>,
}

pub fn term(ring: Ring, coefficient: IBig, exponent: impl Fn(usize) -> i32) -> Term {
    Term {
        coefficient,
        degree: exponent(0) as usize,
        powers: (1..=ring.parameters)
            .map(|index| exponent(index) as u32)
            .collect(),
    }
}

pub fn exponent_at(powers: &[i32], index: usize) -> i32 {
    powers.get(index).copied().unwrap_or(0)
}

pub fn trimmed(mut powers: Powers) -> Powers {
    while powers.last() == Some(&0) {
        powers.pop();
    }
    powers
}

#[inline]
pub fn checked(exponent: i64) -> Result<i32> {
    budget::check_degree(exponent.unsigned_abs() as f64).map(|()| exponent as i32)
}

impl From<RBig> for Product {
    fn from(coefficient: RBig) -> Self {
        Self {
            coefficient,
            powers: Vec::new(),
            factors: Vec::new(),
        }
    }
}

impl From<Fraction> for Product {
    fn from(fraction: Fraction) -> Self {
        Self {
            factors: vec![(fraction, 1)],
            ..RBig::ONE.into()
        }
    }
}

impl Product {
    /// x for the index 0, and else a parameter.
    pub fn indeterminate(index: usize) -> Self {
        let powers = (0..=index).map(|it| i32::from(it == index)).collect();
        Self {
            powers,
            ..RBig::ONE.into()
        }
    }

    pub fn is_zero(&self) -> bool {
        self.coefficient.is_zero() || self.factors.iter().any(|(it, _)| it.is_zero())
    }

    pub fn as_number(&self) -> Option<&RBig> {
        (self.powers.is_empty() && self.factors.is_empty()).then_some(&self.coefficient)
    }

    pub fn multiply(&mut self, other: Self, budget: &mut Budget) -> Result<()> {
        if !other.coefficient.is_one() {
            budget.spend_on(&self.coefficient, &other.coefficient)?;
            self.coefficient *= other.coefficient;
            budget::bits(&self.coefficient)
                .into_iter()
                .try_for_each(budget::check_bits)?;
        }
        if self.powers.is_empty() {
            self.powers = other.powers;
        } else if !other.powers.is_empty() {
            self.powers
                .resize(self.powers.len().max(other.powers.len()), 0);
            for (mine, theirs) in self.powers.iter_mut().zip(other.powers) {
                *mine = checked(i64::from(*mine) + i64::from(theirs))?;
            }
            self.powers = trimmed(std::mem::take(&mut self.powers));
        }
        budget.spend(other.factors.len() as f64 * WRITING)?;
        self.factors.extend(other.factors);
        limits::check_factors(self.factors.len())
    }

    pub fn inverse(mut self, ring: Ring) -> Result<Self> {
        if self.is_zero() {
            return Err(match ring.modulus.filter(|_| !self.coefficient.is_zero()) {
                Some(field) => vanishing(field.prime()),
                None => Error::undefined("division by zero"),
            });
        }
        self.coefficient = self.coefficient.inv();
        let exponents = self.factors.iter_mut().map(|(_, exponent)| exponent);
        for exponent in exponents.chain(&mut self.powers) {
            *exponent = -*exponent;
        }
        Ok(self)
    }

    pub fn pow(mut self, exponent: usize, budget: &mut Budget) -> Result<Self> {
        if exponent == 0 {
            return Ok(RBig::ONE.into());
        }
        let exponents = self.factors.iter_mut().map(|(_, exponent)| exponent);
        for own in exponents.chain(&mut self.powers) {
            *own = checked(i64::from(*own) * exponent as i64)?;
        }
        if !self.coefficient.is_one() {
            let [top, bottom] =
                budget::bits(&self.coefficient).map(|it| (it - 1.0) * exponent as f64);
            budget::check_bits(top.max(bottom))?;
            let words = (top + bottom).max(0.0) / 64.0;
            budget.write(words)?;
            budget.spend(words * MULTIPLYING)?;
            self.coefficient = self.coefficient.pow(exponent as _);
        }
        Ok(self)
    }

    pub fn expand(self, ring: Ring, budget: &mut Budget) -> Result<Fraction> {
        if self.coefficient.is_zero() {
            return Ok(Fraction::zero(ring));
        }
        let has_monomial = !(self.coefficient.is_one() && self.powers.is_empty());
        let monomial = has_monomial.then(|| self.monomial(ring, budget));
        let mut parts = self.factors;
        if let Some(monomial) = monomial {
            parts.insert(0, (monomial?, 1));
        }
        if let [(only, 1)] = &parts[..] {
            return Ok(only.clone());
        }
        let mut extents = [SizeBound::one(ring), SizeBound::one(ring)];
        for (part, exponent) in &parts {
            let (below, magnitude) = (usize::from(*exponent < 0), exponent.unsigned_abs() as usize);
            budget.spend(part.words() as f64 * WRITING)?;
            // Conjugates clear a denominator of its roots, and each root doubles their number.
            let conjugates = (1 << (below * part.numerator().roots().count().min(16))) - 1;
            extents[0].include(part.numerator(), magnitude * conjugates);
            extents[below].include(part.numerator(), magnitude * (conjugates + 1));
            extents[1 - below].include(part.denominator(), magnitude);
        }
        for bound in extents {
            bound.approve("this power or product", limits::PRODUCT_WORDS, budget)?;
        }
        Ok(multiply_out(ring, &parts))
    }

    fn monomial(&self, ring: Ring, budget: &mut Budget) -> Result<Fraction> {
        let [top, bottom] = budget::bits(&self.coefficient);
        let degree = exponent_at(&self.powers, 0).unsigned_abs();
        budget.write(f64::from(degree) + (top + bottom) / 64.0)?;
        let side = |coefficient: IBig, sign: i32| {
            let exponent = |index| (sign * exponent_at(&self.powers, index)).max(0);
            Poly::from_terms(ring, vec![term(ring, coefficient, exponent)])
        };
        let denominator = side(self.coefficient.denominator().clone().into(), -1);
        match ring.modulus {
            Some(field) if denominator.is_zero() => Err(vanishing(field.prime())),
            _ => Ok(Fraction::from_coprime(
                side(self.coefficient.numerator().clone(), 1),
                denominator,
            )),
        }
    }
}

fn vanishing(prime: u64) -> Error {
    let cause = format!("division by zero: a denominator vanishes modulo {prime}");
    Error::undefined(cause).with_fix("choose another prime")
}

/// By halves, so that a long chain costs little more than its last multiplication.
fn multiply_out(ring: Ring, parts: &[(Fraction, i32)]) -> Fraction {
    match parts {
        [] => Fraction::one(ring),
        [(base, 1)] => base.clone(),
        [(base, exponent)] => {
            let power = base.pow(exponent.unsigned_abs() as usize);
            match *exponent < 0 {
                true => power.inverse().expect("a zero factor is never inverted"),
                false => power,
            }
        }
        _ => {
            let (left, right) = parts.split_at(parts.len() / 2);
            &multiply_out(ring, left) * &multiply_out(ring, right)
        }
    }
}
