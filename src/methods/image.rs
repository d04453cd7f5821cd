//! A system modulo a prime and with values for its parameters, on which searches are cheap.
//!
//! A search only chooses vectors. The equations are then computed in the true ring and certified, so
//! an unlucky image costs a repeat and nothing more.

use crate::base::control::Control;
use crate::kernel::PrimeField;
use crate::kernel::primes::FAST_PRIME_BITS;
use crate::ore::LinearSystem;
use crate::poly::{Fraction, Matrix, Poly, Polynomial};

/// Below this, values in F_p are too few to stand for symbolic parameters.
const LEAST_PRIME_FOR_VALUES: u64 = 1 << 19;
const ATTEMPTS: usize = 8;

pub struct Image {
    pub system: LinearSystem,
    field: PrimeField,
    values: Vec<u64>,
}

impl Image {
    /// `None` when the field is too small to have a faithful image, or M holds functions.
    pub fn new(system: &LinearSystem, control: &Control) -> Option<Self> {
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
            let rows = system
                .matrix
                .rows()
                .map(|row| row_image(row, field, &values));
            let matrix = Matrix::from_rows(rows.collect::<Option<_>>()?);
            let of_ratio =
                |it: &Fraction| row_image(std::slice::from_ref(it), field, &values)?.pop();
            let system = LinearSystem::homogeneous(
                system.operator.mapped(of_ratio)?,
                matrix[(0, 0)].ring(),
                matrix,
            );
            Some(Self {
                system,
                field,
                values,
            })
        })
    }

    /// `None` if an entry holds a function, or has a zero or a pole at these values.
    pub fn row(&self, row: &[Fraction]) -> Option<Vec<Fraction>> {
        row_image(row, self.field, &self.values)
    }
}

fn row_image(row: &[Fraction], field: PrimeField, values: &[u64]) -> Option<Vec<Fraction>> {
    if row.iter().any(Fraction::is_extended) {
        return None;
    }
    let image = mapped(row, |part| part.image(field, values).into_owned().into())?;
    let keeps_pattern = row
        .iter()
        .map(Fraction::is_zero)
        .eq(image.iter().map(Fraction::is_zero));
    keeps_pattern.then_some(image)
}

/// The row with each numerator and denominator replaced by its image; `None` at a pole.
pub fn mapped(row: &[Fraction], image: impl Fn(&Poly) -> Poly) -> Option<Vec<Fraction>> {
    let entry = |fraction: &Fraction| {
        let bottom = Some(image(fraction.denominator())).filter(|it| !it.is_zero())?;
        Some(Fraction::new(image(fraction.numerator()), bottom))
    };
    row.iter().map(entry).collect()
}

/// The system of an [`Image`].
pub fn image(system: &LinearSystem, control: &Control) -> Option<LinearSystem> {
    Image::new(system, control).map(|image| image.system)
}
