//! Residues of any prime, one at a time.

use super::Lanes;
use crate::kernel::PrimeField;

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
