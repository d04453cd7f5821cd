//! Where in the parameters P loses rank for every x.
//!
//! With its columns mixed at random until it is square, P is singular exactly at the poles of the
//! solution of a random linear system. What two such draws share is free of the mixing. Where it can,
//! this is done on `lines`.

use super::lines::{self, Rows};
use super::{DENSE_DEGREE, has_parameter};
use crate::base::choices::Solver;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::kernel::PrimeField;
use crate::linear;
use crate::methods::relation::iterates;
use crate::methods::{Equation, Uncoupling};
use crate::ore::LinearSystem;
use crate::poly::{
    Fraction, Gcd, Matrix, Poly, Polynomial, Ring, Row, entry_by_entry, least_denominator,
};
use fastrand::Rng;

/// Below this prime, as beside functions, nothing is given a value, and the random weights are
/// polynomials in x.
const LEAST_PRIME: u64 = 1 << 16;

/// Polynomials whose x-free factors are those common to all maximal minors of P, and perhaps some of
/// its denominators. The `known` factors may be left out. P has full row rank.
pub fn drop_loci(
    matrix: &Matrix<Fraction>,
    known: &[Poly],
    control: &Control,
) -> Result<Vec<Poly>> {
    let mut loci = Vec::new();
    for block in split_off_squares(matrix) {
        loci.extend(match block.entries() {
            [only] => vec![only.numerator().clone()],
            _ => of_block(&block, known, control)?,
        });
    }
    Ok(loci)
}

/// Rows that occupy only as many columns as they are have their determinant as a factor of every
/// minor. These squares are split off, as long as one row or the first few make one.
fn split_off_squares(matrix: &Matrix<Fraction>) -> Vec<Matrix<Fraction>> {
    let present =
        |row: &[Fraction]| Vec::from_iter((0..row.len()).filter(|&it| !row[it].is_zero()));
    let mut rows = Vec::from_iter(matrix.rows().map(|row| (row, present(row))));
    let mut blocks = Vec::new();
    while !rows.is_empty() {
        if let Some(alone) = rows.iter().position(|row| row.1.len() == 1) {
            rows[..=alone].rotate_right(1);
        }
        let (mut columns, mut height) = (Vec::new(), 0);
        while height < rows.len() && (height == 0 || columns.len() > height) {
            let new = Vec::from_iter(
                rows[height]
                    .1
                    .iter()
                    .filter(|it| !columns.contains(*it))
                    .copied(),
            );
            columns.extend(new);
            height += 1;
        }
        blocks.push(Matrix::from_fn(height, columns.len(), |row, column| {
            rows[row].0[columns[column]].clone()
        }));
        rows.drain(..height);
        rows.iter_mut()
            .for_each(|row| row.1.retain(|it| !columns.contains(it)));
    }
    blocks
}

/// The same from the first row u of each equation. The rows δⁱ(u) are formed only if lines fail.
pub fn drop_loci_of_orbits(
    system: &LinearSystem,
    result: &Uncoupling,
    known: &[Poly],
    control: &Control,
) -> Result<Vec<Poly>> {
    let orders = result.equations.iter().map(Equation::order);
    let orbits = Vec::from_iter(orders.scan(0, |top, order| {
        Some((
            result
                .transformation
                .row(std::mem::replace(top, *top + order)),
            order,
        ))
    }));
    if let Some(loci) =
        lines::drop_loci(&Rows::Orbits(system, &orbits), system.ring, known, control)?
    {
        return Ok(loci);
    }
    let mut rows = Vec::new();
    for (vector, order) in orbits {
        rows.extend(iterates(system, vector, order, control)?);
    }
    symbolically(rows, control)
}

/// Whether the parameters can be given values in it, and it stays short as a polynomial in each.
pub fn has_lines(matrix: &Matrix<Fraction>) -> bool {
    let is_dense = |part: &Poly| {
        part.parameter_degrees()
            .iter()
            .all(|&degree| degree <= DENSE_DEGREE)
    };
    let suits =
        |it: &Fraction| !it.is_extended() && is_dense(it.numerator()) && is_dense(it.denominator());
    let modulus = matrix[(0, 0)].ring().modulus;
    modulus.is_none_or(|field| field.prime() >= LEAST_PRIME) && matrix.entries().iter().all(suits)
}

fn of_block(matrix: &Matrix<Fraction>, known: &[Poly], control: &Control) -> Result<Vec<Poly>> {
    let ring = matrix[(0, 0)].ring();
    if has_lines(matrix)
        && let Some(loci) = lines::drop_loci(&Rows::Formed(matrix), ring, known, control)?
    {
        return Ok(loci);
    }
    symbolically(matrix.rows().map(Row::from_fractions).collect(), control)
}

fn symbolically(rows: Vec<Row>, control: &Control) -> Result<Vec<Poly>> {
    let random = &mut control.reseeded(1).random();
    let mut shared = poles(rows.clone(), random, control)?;
    if rows.len() < rows[0].numerators.len() && has_parameter(&shared) {
        shared = shared.gcd(&poles(rows, random, control)?);
    }
    Ok(vec![shared])
}

/// The common denominator of the solution of a random system with these rows, which are independent.
pub fn poles(mut rows: Vec<Row>, random: &mut Rng, control: &Control) -> Result<Poly> {
    let (ring, size, width) = (
        rows[0].denominator.ring(),
        rows.len(),
        rows[0].numerators.len(),
    );
    let mut weight = || random_weight(ring, random);
    if size < width {
        let mixing = Matrix::from_fn(width, size, |_, _| weight());
        rows.iter_mut()
            .for_each(|row| row.numerators = entry_by_entry(&row.numerators, &mixing));
    }
    let target = Row {
        numerators: (0..size).map(|_| weight()).collect(),
        denominator: Poly::one(ring),
    };
    Ok(least_denominator(&linear::solve(
        &rows,
        &target,
        Solver::Auto,
        control,
    )?))
}

/// One of at least 2¹⁶ polynomials that are free of the parameters.
fn random_weight(ring: Ring, random: &mut Rng) -> Poly {
    let prime = ring.modulus.map_or(LEAST_PRIME, PrimeField::prime);
    let degrees = 0..LEAST_PRIME.ilog2().div_ceil(prime.ilog2()) as usize;
    let monomials = degrees.map(|degree| Poly::monomial(ring, random.u64(..prime), degree));
    monomials.fold(Poly::zero(ring), |sum, monomial| sum.add(&monomial))
}
