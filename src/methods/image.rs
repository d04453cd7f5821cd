//! A system modulo a prime and with values for its parameters, on which searches are cheap.
//!
//! A search only chooses vectors. The equations are then computed in the true ring and certified, so
//! an unlucky image costs a repeat and nothing more.

use crate::base::control::Control;
use crate::kernel::PrimeField;
use crate::kernel::primes::FAST_PRIME_BITS;
use crate::ore::{LinearSystem, Operator};
use crate::poly::{Fraction, Matrix, Poly, Polynomial};

/// Below this, values in F_p are too few to stand for symbolic parameters.
const LEAST_PRIME_FOR_VALUES: u64 = 1 << 19;
const ATTEMPTS: usize = 8;

/// `None` when the field is too small to have a faithful image, or M holds functions.
pub fn image(system: &LinearSystem, control: &Control) -> Option<LinearSystem> {
    // Giving a parameter a value commutes with the operator only if the parameter is a constant.
    let Operator::Derivative(_) = system.operator;
    let ring = system.is_rational().then_some(system.ring)?;
    if ring.parameters > 0
        && ring
            .modulus
            .is_some_and(|field| field.prime() < LEAST_PRIME_FOR_VALUES)
    {
        return None;
    }
    let mut random = control.reseeded(FAST_PRIME_BITS.into()).random();
    (0..ATTEMPTS).find_map(|_| {
        let field = ring
            .modulus
            .unwrap_or_else(|| PrimeField::random(FAST_PRIME_BITS, &mut random));
        let values: Vec<u64> = (0..ring.parameters)
            .map(|_| random.u64(..field.prime()))
            .collect();
        let entry = |fraction: &Fraction| {
            let [top, bottom] = [fraction.numerator(), fraction.denominator()]
                .map(|part| Poly::from(part.image(field, &values).into_owned()));
            (!bottom.is_zero() && top.is_zero() == fraction.is_zero())
                .then(|| Fraction::new(top, bottom))
        };
        let rows = system
            .matrix
            .rows()
            .map(|row| row.iter().map(entry).collect());
        let matrix = Matrix::from_rows(rows.collect::<Option<_>>()?);
        Some(LinearSystem::homogeneous(
            Operator::rational(),
            matrix[(0, 0)].ring(),
            matrix,
        ))
    })
}
