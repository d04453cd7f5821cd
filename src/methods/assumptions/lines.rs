//! The factors free of x that the maximal minors of P share, from images on lines.
//!
//! Modulo a prime, with x and all parameters but one given values, the minors are univariate. One such
//! line for each parameter mostly shows that there is no factor beside the known ones. What else
//! there is, is interpolated without its multiplicities, so the cost follows the factors and not P.

use super::STAGE;
use super::rank::poles;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::kernel::PrimeField;
use crate::kernel::primes::primes;
use crate::methods::image::mapped;
use crate::methods::relation::iterates;
use crate::ore::LinearSystem;
use crate::poly::factors::separate;
use crate::poly::modular::ModPoly;
use crate::poly::parametric::{Field, Integers, Scalars, Sparse, recover};
use crate::poly::{Fraction, Gcd, Matrix, Poly, Polynomial, Representation, Ring, Row, Term};

/// Lines tried in one direction while they meet a pole.
const ATTEMPTS: u64 = 4;

/// Rows of full rank.
pub enum Rows<'a> {
    Formed(&'a Matrix<Fraction>),
    /// So many of u, δ(u), δ²(u), … for each u.
    Orbits(&'a LinearSystem, &'a [(&'a [Fraction], usize)]),
}

/// The values of the parameters, of which one is left free.
struct Line {
    field: PrimeField,
    values: Vec<u64>,
    free: usize,
}

/// Polynomials that hold those factors, but for the `known` ones; `None` if interpolation fails.
pub fn drop_loci(
    rows: &Rows,
    ring: Ring,
    known: &[Poly],
    control: &Control,
) -> Result<Option<Vec<Poly>>> {
    let mut loci = known.to_vec();
    let has_new_factor = |free: usize, loci: &[Poly]| {
        control.report(STAGE, free, Some(ring.parameters))?;
        Ok(primes()
            .zip(0..ATTEMPTS)
            .find_map(|(prime, attempt)| {
                let (field, control) = (ring.modulus.unwrap_or(prime), control.reseeded(attempt));
                let values = Field::Prime(field).random(ring.parameters, &mut control.random());
                Line {
                    field,
                    values,
                    free,
                }
                .locus(rows, loci, control.seed)
            })
            .is_none_or(|locus| locus.degree() > 0))
    };
    let mut involved = Vec::new();
    for parameter in 0..ring.parameters {
        involved.extend(has_new_factor(parameter, &loci)?.then_some(parameter));
    }
    for (done, &free) in involved.iter().enumerate() {
        if done > 0 && !has_new_factor(free, &loci)? {
            continue;
        }
        let others = &involved[done + 1..];
        let found = match ring.modulus {
            None => interpolate::<Integers>(rows, ring, free, others, &loci, control)?,
            Some(_) => interpolate::<PrimeField>(rows, ring, free, others, &loci, control)?,
        };
        let Some(found) = found else {
            return Ok(None);
        };
        loci.push(found.exchanged(free));
    }
    Ok(Some(loci.split_off(known.len())))
}

/// The new factors in the free parameter, which stands in the place of x. They involve only `others`.
fn interpolate<S: Scalars>(
    rows: &Rows,
    ring: Ring,
    free: usize,
    others: &[usize],
    known: &[Poly],
    control: &Control,
) -> Result<Option<Poly>>
where
    Sparse<S>: Representation,
{
    // The image of a parameter is its value. The others may have any.
    let mut random = control.random();
    let input = |parameter: usize| {
        let is_varied = others.contains(&parameter);
        let powers = (0..ring.parameters).map(|it| u32::from(is_varied && it == parameter));
        let coefficient = if is_varied { 1 } else { random.u64(..) };
        let term = Term {
            coefficient: coefficient.into(),
            degree: 0,
            powers: powers.collect(),
        };
        Sparse::<S>::from_terms(ring, vec![term])
    };
    let inputs = Vec::from_iter((0..ring.parameters).map(input));
    let seed = control.seed;
    let oracle = |field: &Field, images: Vec<Vec<u64>>| {
        let line = Line {
            field: field.base(),
            values: images.concat(),
            free,
        };
        Some(vec![line.locus(rows, known, seed)?.coefficients().to_vec()])
    };
    let found = recover(
        &Vec::from_iter(&inputs),
        &oracle,
        primes(),
        Field::Prime,
        control,
    )?;
    Ok(found.and_then(|mut outputs| outputs.pop()).map(Into::into))
}

impl Line {
    /// The square-free image of the factors that are not known. `None` at a pole, or if the rank drops.
    fn locus(&self, rows: &Rows, known: &[Poly], seed: u64) -> Option<ModPoly> {
        let control = &Control::silent(seed).reseeded(self.values[0]);
        let random = &mut control.random();
        let restricted = match rows {
            Rows::Formed(_) => Vec::new(),
            Rows::Orbits(system, orbits) => self.orbits(system, orbits, control)?,
        };
        let mut shared = Poly::from(ModPoly::constant(self.field, 0));
        // What two values of x share is free of x.
        for _ in 0..2 {
            let x = random.u64(..self.field.prime());
            let images = match rows {
                Rows::Formed(matrix) => (matrix.rows())
                    .map(|row| self.row(row, x))
                    .collect::<Option<_>>()?,
                Rows::Orbits(..) => {
                    let at = |entry: &Poly| entry.on_line(self.field, &[x, 1], 1).into();
                    Vec::from_iter(restricted.iter().map(|row| row.map(at)))
                }
            };
            if images.iter().any(|row: &Row| row.denominator.is_zero()) {
                return None;
            }
            shared = shared.gcd(&poles(images, random, control).ok()?);
        }
        for factor in known {
            let image = self.at(factor, 0);
            (!image.is_zero()).then_some(())?;
            shared = separate(&shared, &image).1;
        }
        Some(ModPoly::of(&shared.cofactors(&shared.formal_derivative()).1).monic())
    }

    fn at(&self, polynomial: &Poly, x: u64) -> Poly {
        let point = [&[x], &self.values[..]].concat();
        polynomial.on_line(self.field, &point, 1 + self.free).into()
    }

    fn row(&self, row: &[Fraction], x: u64) -> Option<Row> {
        Some(Row::from_fractions(&mapped(row, |part| self.at(part, x))?))
    }

    /// The rows in x and the free parameter.
    fn orbits(
        &self,
        system: &LinearSystem,
        orbits: &[(&[Fraction], usize)],
        control: &Control,
    ) -> Option<Vec<Row>> {
        let (field, ring) = (
            self.field,
            Ring {
                modulus: Some(self.field),
                parameters: 1,
            },
        );
        let restricted = |polynomial: &Poly| {
            let term = |term: Term| {
                let fixed = term
                    .powers
                    .iter()
                    .zip(&self.values)
                    .enumerate()
                    .filter(|it| it.0 != self.free);
                let value = fixed.fold(
                    field.residue(&term.coefficient),
                    |product, (_, (&power, &value))| {
                        field.mul(product, field.pow(value, power.into()))
                    },
                );
                Term {
                    coefficient: value.into(),
                    degree: term.degree,
                    powers: vec![term.powers[self.free]],
                }
            };
            Poly::from_terms(ring, polynomial.terms().into_iter().map(term).collect())
        };
        let matrix = system.matrix.rows().map(|row| mapped(row, restricted));
        let matrix = Matrix::from_rows(matrix.collect::<Option<_>>()?);
        let of_ratio = |it: &Fraction| mapped(std::slice::from_ref(it), restricted)?.pop();
        let system = LinearSystem::homogeneous(system.operator.mapped(of_ratio)?, ring, matrix);
        let mut rows = Vec::new();
        for &(vector, order) in orbits {
            rows.extend(iterates(&system, &mapped(vector, restricted)?, order, control).ok()?);
        }
        Some(rows)
    }
}
