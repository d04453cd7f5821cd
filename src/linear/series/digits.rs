//! The digits of t·P⁻¹ in base X = xᴮ, with the matrices kept in the transform domain.
//!
//! Storjohann's method rests on the *high-order component* Eₖ = Cₖ₋₂ + Cₖ₋₁·X, two digits of P⁻¹.
//! Digit k − 1 of r·P⁻¹ is the middle digit of r·Eₖ, and it gives the residue k places on. So one
//! product takes k residues to k more, and the same jump, from the residues of the identity, takes
//! Eₖ to E₂ₖ. A precision of n·B costs O(log n) products of n×n matrices of degree B.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::kernel::gauss;
use crate::kernel::threads::stage;
use crate::linear::row_system::check_length;
use crate::poly::modular::{ModPoly, RightFactor};
use crate::poly::{Matrix, Polynomial};
use std::ops::Range;

/// Matrices are lists of entries, row after row.
pub struct Digits {
    size: usize,
    /// B.
    terms: usize,
    /// −P.
    negated: RightFactor,
    /// Cₖ₋₂ and Cₖ₋₁, with k = `jump`.
    inverse_digits: [Vec<ModPoly>; 2],
    /// Eₖ.
    component: RightFactor,
    jump: usize,
    /// For high-order lifting the residues r₀, r₁, …; for plain lifting the last of them.
    residues: Vec<ModPoly>,
    known: usize,
    /// The sum of the `known` digits.
    pub series: Vec<ModPoly>,
}

/// Products of length 2B suffice: a third digit wraps round onto the first, which is never read.
fn prepare(entries: &[ModPoly], size: usize, terms: usize) -> RightFactor {
    let matrix = Matrix::from_rows(entries.chunks(size).map(<[_]>::to_vec).collect());
    RightFactor::new(&matrix, 2 * terms).expect("the length was checked")
}

/// [`RightFactor::times`] with the rows shared among threads.
fn times(
    rows: &[ModPoly],
    factor: &RightFactor,
    size: usize,
    range: Range<usize>,
    control: &Control,
) -> Result<Vec<ModPoly>> {
    if rows.len() <= size {
        return Ok(factor.times(rows, size, range));
    }
    let bands: Vec<_> = rows.chunks(RightFactor::ROWS_AT_ONCE * size).collect();
    let band = |index: usize| factor.times(bands[index], size, range.clone());
    Ok(stage(
        control,
        "multiplying matrices",
        bands.len(),
        size * factor.length(),
        band,
    )?
    .into_iter()
    .flatten()
    .collect())
}

/// The inverse modulo x^`terms` of a matrix that is regular at 0, from its negative, by Newton's
/// iteration C ← C + (I − C·P)·C.
fn inverse(
    negated: &[ModPoly],
    size: usize,
    terms: usize,
    control: &Control,
) -> Result<Vec<ModPoly>> {
    let field = negated[0].field();
    if terms == 1 {
        let beside_identity = |(index, row): (usize, &[ModPoly])| {
            let constants = row.iter().map(|entry| field.neg(entry.coefficient(0)));
            constants
                .chain((0..size).map(|column| u64::from(column == index)))
                .collect()
        };
        let mut rows: Vec<Vec<u64>> = negated
            .chunks(size)
            .enumerate()
            .map(beside_identity)
            .collect();
        gauss::reduce(field, &mut rows);
        return Ok(rows
            .iter()
            .flat_map(|row| &row[size..])
            .map(|&value| ModPoly::constant(field, value))
            .collect());
    }
    let half = terms.div_ceil(2);
    let mut entries = inverse(negated, size, half, control)?;
    let cut: Vec<ModPoly> = negated.iter().map(|entry| entry.slice(0..terms)).collect();
    let error = times(
        &entries,
        &prepare(&cut, size, half),
        size,
        half..terms,
        control,
    )?;
    let correction = times(
        &error,
        &prepare(&entries, size, half),
        size,
        0..terms - half,
        control,
    )?;
    for (entry, correction) in entries.iter_mut().zip(&correction) {
        entry.add_shifted(correction, half);
    }
    Ok(entries)
}

impl Digits {
    /// For P regular at 0, and no entry of it or of the target with more than `terms` terms.
    pub fn new(
        matrix: &Matrix<ModPoly>,
        target: Vec<ModPoly>,
        terms: usize,
        control: &Control,
    ) -> Result<Self> {
        // A digit fills half of a transform.
        let (size, terms) = (matrix.height(), terms.next_power_of_two().max(16));
        check_length(2 * size * terms)?;
        let zero = ModPoly::zero(target[0].ring());
        let negated: Vec<ModPoly> = matrix.entries().iter().map(ModPoly::neg).collect();
        let inverse_digits = [
            vec![zero.clone(); size * size],
            inverse(&negated, size, terms, control)?,
        ];
        Ok(Self {
            size,
            terms,
            negated: prepare(&negated, size, terms),
            component: Self::component(&inverse_digits, size, terms),
            inverse_digits,
            jump: 1,
            residues: target,
            known: 0,
            series: vec![zero; size],
        })
    }

    fn component([low, high]: &[Vec<ModPoly>; 2], size: usize, terms: usize) -> RightFactor {
        let joined: Vec<_> = low
            .iter()
            .zip(high)
            .map(|(low, high)| high.shifted(terms).add(low))
            .collect();
        prepare(&joined, size, terms)
    }

    /// B.
    pub fn terms(&self) -> usize {
        self.terms
    }

    /// Dixon's lifting, to at least this many terms.
    pub fn lift(&mut self, precision: usize, control: &Control) -> Result<()> {
        while self.known * self.terms < precision {
            control.report("lifting", self.known * self.terms, Some(precision))?;
            let digit = self.upper_digit(&self.residues, &self.component, control)?;
            self.residues = self.upper_digit(&digit, &self.negated, control)?;
            self.append(&digit);
        }
        Ok(())
    }

    /// Storjohann's lifting, to at least this many terms.
    pub fn double(&mut self, precision: usize, control: &Control) -> Result<()> {
        while self.known * self.terms < precision {
            control.report("lifting", self.known * self.terms, Some(precision))?;
            // Digit j comes from the residue rⱼ₊₁₋ₖ, so Eₖ serves up to digit 2k − 1.
            if self.known == 2 * self.jump {
                self.double_jump(control)?;
            }
            let first = self.known + 1 - self.jump;
            let wanted = precision.div_ceil(self.terms).min(2 * self.jump) - self.known;
            let residues = &self.residues[first * self.size..];
            let residues = &residues[..residues.len().min(wanted * self.size)];
            let digits = self.upper_digit(residues, &self.component, control)?;
            self.residues
                .extend(self.upper_digit(&digits, &self.negated, control)?);
            self.append(&digits);
        }
        Ok(())
    }

    /// From Eₖ to E₂ₖ.
    fn double_jump(&mut self, control: &Control) -> Result<()> {
        let jumped = |digit: &[ModPoly]| {
            self.upper_digit(
                &self.upper_digit(digit, &self.negated, control)?,
                &self.component,
                control,
            )
        };
        let [low, high] = &self.inverse_digits;
        // No digit comes before C₀ to give the residue I.
        let low = if self.jump == 1 {
            high.clone()
        } else {
            jumped(low)?
        };
        self.inverse_digits = [low, jumped(high)?];
        self.component = Self::component(&self.inverse_digits, self.size, self.terms);
        self.jump *= 2;
        Ok(())
    }

    /// Digit 1 of rows·factor.
    fn upper_digit(
        &self,
        rows: &[ModPoly],
        factor: &RightFactor,
        control: &Control,
    ) -> Result<Vec<ModPoly>> {
        times(rows, factor, self.size, self.terms..2 * self.terms, control)
    }

    fn append(&mut self, digits: &[ModPoly]) {
        for digit in digits.chunks(self.size) {
            for (series, entry) in self.series.iter_mut().zip(digit) {
                series.add_shifted(entry, self.known * self.terms);
            }
            self.known += 1;
        }
    }
}
