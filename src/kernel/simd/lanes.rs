//! Several elements of F_p at once, with sums of products reduced only at their end.

use crate::kernel::PrimeField;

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
    /// See [`Instructions::TILE`](super::Instructions::TILE).
    const TILE: usize;

    fn field(self) -> PrimeField;
    fn capacity(self) -> usize;
    /// See [`Instructions::enter`](super::Instructions::enter).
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

    /// A tile of the product of two matrices: row r of the left one starts at `left[starts[r]]`, and
    /// row k of the right one at `right[k·stride]`. Each sum has `depth` terms.
    #[inline(always)]
    fn tile_product(
        self,
        left: &[Self::Vector],
        starts: [usize; MAX_TILE],
        right: &[Self::Vector],
        stride: usize,
        depth: usize,
    ) -> Tile<Self> {
        for start in starts {
            assert!(start <= left.len() && depth <= left.len() - start);
        }
        let last_row = depth.saturating_sub(1).saturating_mul(stride);
        assert!(depth == 0 || last_row.saturating_add(Self::TILE) <= right.len());
        let mut tile = self.empty_tile();
        for inner in 0..depth {
            // SAFETY: inner < depth and at < TILE, so the assertions cover both places.
            self.add_outer_product(
                &mut tile,
                #[inline(always)]
                |at| unsafe { *left.get_unchecked(starts[at] + inner) },
                #[inline(always)]
                |at| unsafe { *right.get_unchecked(inner * stride + at) },
            );
        }
        tile
    }

    #[inline(always)]
    fn empty_tile(self) -> Tile<Self> {
        [[self.widen(self.zero()); MAX_TILE]; MAX_TILE]
    }
}
