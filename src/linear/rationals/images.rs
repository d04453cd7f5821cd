//! The images of one solution, and the way back from them to Z\[x\].

use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::limits;
use crate::kernel::PrimeField;
use crate::kernel::product_tree::ProductTree;
use crate::kernel::reconstruction::small_fraction;
use crate::kernel::remainders::Remainders;
use crate::kernel::threads::stage;
use crate::poly::integers::IntPoly;
use crate::poly::modular::ModPoly;
use crate::poly::{Polynomial, Row};
use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

/// A number is believed when the primes have this many bits beyond those it needs.
const SPARE_BITS: usize = 48;

struct Image {
    /// The coefficients of each numerator, and last the denominator's.
    entries: Vec<Vec<u32>>,
}

pub struct Images {
    /// Whether the coefficients are integers. If not, the denominator is monic and the least.
    integral: bool,
    seed: u64,
    fields: Vec<PrimeField>,
    images: Vec<Image>,
    /// One random combination of the coefficients.
    combination: Remainders,
}

impl Images {
    pub fn new(integral: bool, seed: u64) -> Self {
        Self {
            integral,
            seed,
            fields: Vec::new(),
            images: Vec::new(),
            combination: Remainders::new(1),
        }
    }

    pub fn len(&self) -> usize {
        self.images.len()
    }

    pub fn include(&mut self, row: &Row<ModPoly>) -> Result<()> {
        // An unlucky prime can only lower the degree of the least denominator.
        let known = self
            .images
            .first()
            .map_or(0, |image| image.entries[row.numerators.len()].len());
        if !self.integral && row.denominator.words() < known {
            return Ok(());
        } else if !self.integral && row.denominator.words() > known {
            *self = Self::new(false, self.seed);
        }
        let (field, entries) = (
            row.denominator.field(),
            row.numerators.iter().chain([&row.denominator]),
        );
        if entries.clone().map(ModPoly::words).sum::<usize>() > limits::RESIDUES / (self.len() + 1)
        {
            return Err(Error::too_large(
                "the solution passes the limit of 1 GB of residues",
            ));
        }
        let mut seeds = fastrand::Rng::with_seed(self.seed);
        let weighted = |entry: &ModPoly| {
            let mut weights = seeds.fork();
            field.dot(
                entry
                    .coefficients()
                    .iter()
                    .map(|&value| (value, weights.u64(..) >> 44)),
            )
        };
        let combination = entries
            .clone()
            .map(weighted)
            .fold(0, |sum, part| field.add(sum, part));
        self.combination.include(field, [combination]);

        let narrowed = |entry: &ModPoly| {
            entry
                .coefficients()
                .iter()
                .map(|&value| value as u32)
                .collect()
        };
        self.images.push(Image {
            entries: entries.map(narrowed).collect(),
        });
        self.fields.push(field);
        Ok(())
    }

    /// The solution, once there are primes enough.
    pub fn lift(&self, control: &Control) -> Result<Option<Row<IntPoly>>> {
        let (value, modulus) = (&self.combination.values()[0], self.combination.modulus());
        let numerator_bits_and_denominator = |value: IBig| {
            let (numerator, denominator) = small_fraction(value, modulus, SPARE_BITS)?;
            Some((numerator.bit_len(), denominator.unsigned_abs()))
        };
        let fraction = if self.integral {
            let bits = value.bit_len();
            (bits + SPARE_BITS < modulus.bit_len()).then_some((bits, UBig::ONE))
        } else {
            numerator_bits_and_denominator(value.clone())
        };
        let Some((mut bits, mut scale)) = fraction else {
            return Ok(None);
        };
        loop {
            // The scaled coefficients are integers no longer than their combination, so for them a
            // part of the primes is enough. One that is no integer shows a factor the scale lacks.
            let (entry, degree) = match self.scaled(&scale, bits, control)? {
                Ok(row) => return Ok(Some(row)),
                Err(place) => place,
            };
            let value =
                ProductTree::new(&self.fields, &scale).combine(self.residues(entry, degree));
            let Some((length, factor)) = numerator_bits_and_denominator(value)
                .filter(|(length, factor)| *length > bits || !factor.is_one())
            else {
                return Ok(None);
            };
            bits = length.max(bits + factor.bit_len());
            scale *= factor;
        }
    }

    fn residues(&self, entry: usize, degree: usize) -> impl Iterator<Item = u64> {
        self.images.iter().map(move |image| {
            image.entries[entry]
                .get(degree)
                .map_or(0, |&value| value.into())
        })
    }

    /// The solution times `scale`, or the place of a coefficient that is then no integer of about `bits` bits.
    fn scaled(
        &self,
        scale: &UBig,
        bits: usize,
        control: &Control,
    ) -> Result<std::result::Result<Row<IntPoly>, (usize, usize)>> {
        let mut covered = 0;
        let needed = self.fields.iter().take_while(|field| {
            let short = covered < bits + 2 * SPARE_BITS;
            covered += field.prime().ilog2() as usize;
            short
        });
        let tree = ProductTree::new(&self.fields[..needed.count()], scale);
        let polynomial = |entry: usize| {
            let terms = self
                .images
                .iter()
                .map(|image| image.entries[entry].len())
                .fold(0, usize::max);
            let coefficient = |degree| {
                let value: IBig = tree.combine(self.residues(entry, degree));
                (value.bit_len() + SPARE_BITS < tree.bits())
                    .then_some(value)
                    .ok_or((entry, degree))
            };
            (0..terms)
                .map(coefficient)
                .collect::<std::result::Result<_, _>>()
                .map(IntPoly::new)
        };
        // The denominator goes first, as it nearly always shows what is wrong with the scale.
        let size = self.images[0].entries.len() - 1;
        let denominator = match polynomial(size) {
            Ok(denominator) => denominator,
            Err(place) => return Ok(Err(place)),
        };
        let numerators = stage(
            control,
            "combining primes",
            size,
            denominator.words(),
            polynomial,
        )?;
        Ok(numerators
            .into_iter()
            .collect::<std::result::Result<_, _>>()
            .map(|numerators| Row {
                numerators,
                denominator,
            }))
    }
}
