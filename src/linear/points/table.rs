//! Linear maps applied to many short polynomials at once, as a product of constant matrices.

use crate::base::sorting::sort_by_key;
use crate::kernel::simd::Lanes;

/// For each degree k in turn, the images of xᵏ at [`Lanes::TILE`] vectors of outputs.
pub type Table<L> = Vec<<L as Lanes>::Vector>;

/// The table for evaluation at `TILE`·`WIDTH` points.
pub fn powers<L: Lanes>(lanes: L, points: &[u64], terms: usize) -> Table<L> {
    lanes.enter(
        #[inline(always)]
        || {
            let points = lanes.vectors(points);
            let mut table = vec![lanes.splat(lanes.import(1)); terms * L::TILE];
            for index in L::TILE..table.len() {
                table[index] = lanes.mul(table[index - L::TILE], points[index % L::TILE]);
            }
            table
        },
    )
}

/// Polynomials in groups of [`Lanes::TILE`] of about one length, with their terms interleaved.
pub struct Packed<L: Lanes> {
    lanes: L,
    /// Where each polynomial's images go, longest polynomial first.
    places: Vec<usize>,
    groups: Vec<Vec<L::Element>>,
}

impl<L: Lanes> Packed<L> {
    /// From lists of terms with their places. None is longer than the capacity of the lanes.
    pub fn new<T: Copy>(
        lanes: L,
        mut polynomials: Vec<(usize, &[T])>,
        import: impl Fn(T) -> L::Element,
    ) -> Self {
        sort_by_key(&mut polynomials, |(_, terms)| {
            std::cmp::Reverse(terms.len())
        });
        let interleave = |group: &[(usize, &[T])]| {
            debug_assert!(group[0].1.len() <= lanes.capacity());
            let mut packed = vec![L::Element::default(); group[0].1.len() * L::TILE];
            for (at, (_, terms)) in group.iter().enumerate() {
                for (packed, &term) in packed.chunks_exact_mut(L::TILE).zip(*terms) {
                    packed[at] = import(term);
                }
            }
            packed
        };
        Self {
            lanes,
            places: polynomials.iter().map(|&(place, _)| place).collect(),
            groups: polynomials.chunks(L::TILE).map(interleave).collect(),
        }
    }

    /// The most terms in a polynomial.
    pub fn terms(&self) -> usize {
        self.groups.first().map_or(0, |group| group.len() / L::TILE)
    }

    /// Writes a polynomial's j-th vector of images to `images[place + j·stride]`.
    pub fn apply(&self, table: &[L::Vector], images: &mut [L::Vector], stride: usize) {
        let lanes = self.lanes;
        lanes.enter(
            #[inline(always)]
            || {
                for (group, places) in self.groups.iter().zip(self.places.chunks(L::TILE)) {
                    let mut tile = lanes.empty_tile();
                    for (terms, row) in group.chunks_exact(L::TILE).zip(table.chunks_exact(L::TILE))
                    {
                        lanes.add_outer_product(
                            &mut tile,
                            #[inline(always)]
                            |at| lanes.splat(terms[at]),
                            #[inline(always)]
                            |at| row[at],
                        );
                    }
                    for (at, sums) in tile[..L::TILE].iter().enumerate() {
                        let place = places.get(at);
                        for (vector, &sum) in sums[..L::TILE].iter().enumerate() {
                            if let Some(place) = place {
                                images[place + vector * stride] = lanes.reduce(sum);
                            }
                        }
                    }
                }
            },
        );
    }
}
