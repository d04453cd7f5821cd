//! Several elements of F_p at once, with sums of products reduced only at their end.

use super::Instructions;
use crate::algebra::PrimeField;

/// No [`Lanes::TILE`] is larger.
pub const MAX_TILE: usize = 4;

/// A square of sums, of which [`Lanes::TILE`] rows and columns are used.
pub type Tile<L> = [[<L as Lanes>::Sum; MAX_TILE]; MAX_TILE];

pub trait Lanes: Copy + Send + Sync {
    /// One residue. The default value is the only form of zero.
    type Element: Copy + Default + PartialEq + Send + Sync;
    /// [`Self::WIDTH`] elements, laid out as an array of them.
    type Vector: Copy + Send + Sync;
    /// A vector plus up to [`Self::capacity`] products.
    type Sum: Copy;
    /// An element in as little memory as it takes, if [`Self::can_compact`].
    type Compact: Copy + Default + Send + Sync;

    const WIDTH: usize;
    /// See [`Instructions::TILE`].
    const TILE: usize;

    fn field(self) -> PrimeField;
    fn capacity(self) -> usize;
    /// See [`Instructions::enter`].
    fn enter<T>(self, kernel: impl FnOnce() -> T) -> T;

    /// From a residue in 0..p.
    fn import(self, residue: u64) -> Self::Element;
    /// To a residue in 0..p.
    fn export(self, element: Self::Element) -> u64;

    fn splat(self, element: Self::Element) -> Self::Vector;
    fn neg(self, vector: Self::Vector) -> Self::Vector;
    fn widen(self, vector: Self::Vector) -> Self::Sum;
    fn product(self, left: Self::Vector, right: Self::Vector) -> Self::Sum;
    fn mul_add(self, sum: Self::Sum, left: Self::Vector, right: Self::Vector) -> Self::Sum;
    fn reduce(self, sum: Self::Sum) -> Self::Vector;
    /// vector − sum, for a sum of products alone.
    fn reduce_difference(self, vector: Self::Vector, sum: Self::Sum) -> Self::Vector;

    fn can_compact(self) -> bool;
    fn compact(self, vectors: &[Self::Vector]) -> Vec<Self::Compact>;
    /// The vector that the slice starts with.
    fn expand(self, compact: &[Self::Compact]) -> Self::Vector;

    #[inline(always)]
    fn zero(self) -> Self::Vector {
        self.splat(Self::Element::default())
    }

    #[inline(always)]
    fn mul(self, left: Self::Vector, right: Self::Vector) -> Self::Vector {
        self.reduce(self.product(left, right))
    }

    #[inline(always)]
    fn load(self, source: &[Self::Element]) -> Self::Vector {
        // SAFETY: the slice is as long as the vector, and has its layout.
        unsafe {
            source[..Self::WIDTH]
                .as_ptr()
                .cast::<Self::Vector>()
                .read_unaligned()
        }
    }

    #[inline(always)]
    fn store(self, vector: Self::Vector, target: &mut [Self::Element]) {
        target[..Self::WIDTH].copy_from_slice(Self::elements(std::slice::from_ref(&vector)));
    }

    #[inline(always)]
    fn elements(vectors: &[Self::Vector]) -> &[Self::Element] {
        // SAFETY: a vector is WIDTH elements, and at least as aligned.
        unsafe { std::slice::from_raw_parts(vectors.as_ptr().cast(), vectors.len() * Self::WIDTH) }
    }

    /// Imports as many residues as both slices hold.
    #[inline(always)]
    fn import_all(self, residues: &[u64], target: &mut [Self::Element]) {
        for (element, &residue) in target.iter_mut().zip(residues) {
            *element = self.import(residue);
        }
    }

    #[inline(always)]
    fn export_all(self, elements: &[Self::Element]) -> Vec<u64> {
        let mut residues = vec![0; elements.len()];
        for (residue, &element) in residues.iter_mut().zip(elements) {
            *residue = self.export(element);
        }
        residues
    }

    /// The residues as vectors, the last one filled up with zeros.
    #[inline(always)]
    fn vectors(self, residues: &[u64]) -> Vec<Self::Vector> {
        let mut vectors = vec![self.zero(); residues.len().div_ceil(Self::WIDTH)];
        // SAFETY: as in `elements`; the vectors have room for every residue.
        let target =
            unsafe { std::slice::from_raw_parts_mut(vectors.as_mut_ptr().cast(), residues.len()) };
        self.import_all(residues, target);
        vectors
    }

    /// Adds left(row)·right(column) to each sum of the tile: one step of a matrix product.
    #[inline(always)]
    fn add_outer_product(
        self,
        tile: &mut Tile<Self>,
        left: impl Fn(usize) -> Self::Vector,
        right: impl Fn(usize) -> Self::Vector,
    ) {
        let mut factors = [self.zero(); MAX_TILE];
        for (column, factor) in factors[..Self::TILE].iter_mut().enumerate() {
            *factor = right(column);
        }
        for (row, sums) in tile[..Self::TILE].iter_mut().enumerate() {
            let left = left(row);
            for column in 0..Self::TILE {
                sums[column] = self.mul_add(sums[column], left, factors[column]);
            }
        }
    }

    #[inline(always)]
    fn empty_tile(self) -> Tile<Self> {
        [[self.widen(self.zero()); MAX_TILE]; MAX_TILE]
    }
}

/// How many products of [`FloatLanes`] add up exactly.
///
/// Elements are at most h = p/2 + 3 in magnitude. With k products a sum s is at most k·h² + h, and
/// the multiple of p that reduces it at most h more, so both are exact while (k + 1)·h² ≤ 2⁵³.
/// The cap keeps s/p below 2⁵¹, as rounding by addition requires.
#[inline]
pub fn float_capacity(field: PrimeField) -> usize {
    let magnitude = (field.prime() / 2 + 4) as f64;
    (((1_u64 << 53) as f64 / (magnitude * magnitude)).min(1e9) as usize).saturating_sub(2)
}

/// Residues as integers around zero in `f64` lanes, for primes with some [`float_capacity`].
#[derive(Clone, Copy)]
pub struct FloatLanes<I> {
    instructions: I,
    field: PrimeField,
    prime: f64,
    inverse: f64,
}

/// Adding this rounds a number below 2⁵¹ to an integer, which then stands in the low bits.
const ROUNDER: f64 = (3_u64 << 51) as f64;

impl<I> FloatLanes<I> {
    pub fn new(instructions: I, field: PrimeField) -> Self {
        let prime = field.prime() as f64;
        Self {
            instructions,
            field,
            prime,
            inverse: prime.recip(),
        }
    }
}

impl<I: Instructions> Lanes for FloatLanes<I> {
    type Element = f64;
    type Vector = I::Floats;
    type Sum = I::Floats;
    type Compact = f32;

    const WIDTH: usize = I::FLOATS;
    const TILE: usize = I::TILE;

    #[inline(always)]
    fn field(self) -> PrimeField {
        self.field
    }

    fn capacity(self) -> usize {
        float_capacity(self.field)
    }

    #[inline(always)]
    fn enter<T>(self, kernel: impl FnOnce() -> T) -> T {
        self.instructions.enter(kernel)
    }

    #[inline(always)]
    fn import(self, residue: u64) -> f64 {
        debug_assert!(residue < self.field.prime());
        let value = f64::from_bits(ROUNDER.to_bits() | residue) - ROUNDER;
        value
            - if value > 0.5 * self.prime {
                self.prime
            } else {
                0.0
            }
    }

    #[inline(always)]
    fn export(self, element: f64) -> u64 {
        debug_assert!(element.abs() <= 0.5 * self.prime + 3.0 && element.abs() < self.prime);
        let value = element + if element < 0.0 { self.prime } else { 0.0 };
        (value + ROUNDER).to_bits() ^ ROUNDER.to_bits()
    }

    #[inline(always)]
    fn splat(self, element: f64) -> I::Floats {
        self.instructions.splat_float(element)
    }

    #[inline(always)]
    fn neg(self, vector: I::Floats) -> I::Floats {
        self.instructions.sub_floats(self.zero(), vector)
    }

    #[inline(always)]
    fn widen(self, vector: I::Floats) -> I::Floats {
        vector
    }

    #[inline(always)]
    fn product(self, left: I::Floats, right: I::Floats) -> I::Floats {
        self.instructions.mul_floats(left, right)
    }

    #[inline(always)]
    fn mul_add(self, sum: I::Floats, left: I::Floats, right: I::Floats) -> I::Floats {
        self.instructions.mul_add(sum, left, right)
    }

    /// The estimate of s/p is off by at most 2⁻⁵²·s/p, which leaves at most p/2 + 2⁻⁵²·s.
    #[inline(always)]
    fn reduce(self, sum: I::Floats) -> I::Floats {
        let rounder = self.splat(ROUNDER);
        let shifted = self.mul_add(rounder, sum, self.splat(self.inverse));
        let quotient = self.instructions.sub_floats(shifted, rounder);
        self.mul_add(sum, quotient, self.splat(-self.prime))
    }

    #[inline(always)]
    fn reduce_difference(self, vector: I::Floats, sum: I::Floats) -> I::Floats {
        self.reduce(self.instructions.sub_floats(vector, sum))
    }

    fn can_compact(self) -> bool {
        self.field.prime() / 2 + 3 <= 1 << f32::MANTISSA_DIGITS
    }

    #[inline(always)]
    fn compact(self, vectors: &[I::Floats]) -> Vec<f32> {
        Self::elements(vectors)
            .iter()
            .map(|&element| element as f32)
            .collect()
    }

    #[inline(always)]
    fn expand(self, compact: &[f32]) -> I::Floats {
        self.instructions.load_singles(compact)
    }
}

/// A single lane in 0..p, for any prime. Its sums stay below p·2⁶⁴ however long they are.
#[derive(Clone, Copy)]
pub struct WordLane(pub PrimeField);

impl Lanes for WordLane {
    type Element = u64;
    type Vector = u64;
    type Sum = u128;
    type Compact = u64;

    const WIDTH: usize = 1;
    const TILE: usize = 2;

    #[inline(always)]
    fn field(self) -> PrimeField {
        self.0
    }

    fn capacity(self) -> usize {
        usize::MAX
    }

    #[inline(always)]
    fn enter<T>(self, kernel: impl FnOnce() -> T) -> T {
        kernel()
    }

    #[inline(always)]
    fn import(self, residue: u64) -> u64 {
        residue
    }

    #[inline(always)]
    fn export(self, element: u64) -> u64 {
        element
    }

    #[inline(always)]
    fn splat(self, element: u64) -> u64 {
        element
    }

    #[inline(always)]
    fn neg(self, vector: u64) -> u64 {
        self.0.neg(vector)
    }

    #[inline(always)]
    fn widen(self, vector: u64) -> u128 {
        vector.into()
    }

    #[inline(always)]
    fn product(self, left: u64, right: u64) -> u128 {
        self.0.accumulate(0, left, right)
    }

    #[inline(always)]
    fn mul_add(self, sum: u128, left: u64, right: u64) -> u128 {
        self.0.accumulate(sum, left, right)
    }

    #[inline(always)]
    fn reduce(self, sum: u128) -> u64 {
        self.0.reduce_wide(sum)
    }

    #[inline(always)]
    fn reduce_difference(self, vector: u64, sum: u128) -> u64 {
        self.0.sub(vector, self.reduce(sum))
    }

    fn can_compact(self) -> bool {
        true
    }

    fn compact(self, vectors: &[u64]) -> Vec<u64> {
        vectors.to_vec()
    }

    #[inline(always)]
    fn expand(self, compact: &[u64]) -> u64 {
        compact[0]
    }
}
