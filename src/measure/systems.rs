//! The random systems that experiments run on.

use crate::base::error::{Error, Part, Result};
use crate::base::limits::check_words;
use crate::kernel::PrimeField;
use crate::ore::{LinearSystem, Operator};
use crate::poly::{Matrix, Poly, Polynomial, Ring, Term};
use crate::protocol::experiment::{Family, RandomSystem};

pub fn field(modulus: u64) -> Result<PrimeField> {
    PrimeField::new(modulus).ok_or_else(|| {
        Error::invalid(format!("{modulus} is not a prime below 2^63")).in_part(Part::Modulus)
    })
}

pub fn draw(system: &RandomSystem) -> Result<LinearSystem> {
    if system.size == 0 {
        return Err(Error::invalid("a system has at least one unknown"));
    }
    check_words(
        system
            .size
            .saturating_mul(system.size)
            .saturating_mul(system.degree.saturating_add(1)),
    )?;
    let modulus = system.modulus.map(field).transpose()?;
    let mut random = fastrand::Rng::with_seed(system.seed);
    let mut term = |degree| {
        let coefficient = match modulus {
            Some(field) => random.i64(i64::from(degree == system.degree)..field.prime() as i64),
            None if degree == system.degree => {
                random.i64(1..=9) * [-1, 1][usize::from(random.bool())]
            }
            None => random.i64(-9..=9),
        };
        Term {
            coefficient: coefficient.into(),
            degree,
            powers: Vec::new(),
        }
    };
    let ring = Ring {
        modulus,
        parameters: 0,
    };
    let matrix = Matrix::from_fn(system.size, system.size, |row, column| {
        let present = system.family == Family::Dense
            || row == column
            || row == column + 2
            || (row, column) == (1, 0);
        let terms = if present {
            (0..=system.degree).map(&mut term).collect()
        } else {
            Vec::new()
        };
        Poly::from_terms(ring, terms).into()
    });
    Ok(LinearSystem::homogeneous(
        Operator::rational(None),
        ring,
        matrix,
    ))
}
