//! Sums of products of terms, gathered in an array that stays in cache.
//!
//! The last variables, as many as fit, index the *window*. Terms that agree in the other variables
//! form a *run*. A heap brings the pairs of runs in order, and each pair is a double loop of
//! multiply-adds. So dense operands cost about one word operation a pair of terms, and sparse
//! ones a step of the heap. Coefficients are integers; over F_p they are reduced when they leave.

use super::polynomial::Sparse;
use super::scalars::Scalars;
use dashu_base::DivRem;
use dashu_int::{IBig, UBig};
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;

/// Sums in the largest window.
const WIDEST: u64 = 1 << 15;
/// Sums that share a mark.
const CELL: usize = 8;

/// An integer type for the sums.
pub trait Sum: Clone + Default + PartialEq + Into<IBig> {
    /// The bits of the largest magnitude.
    const BITS: usize;

    /// The value fits.
    fn of(value: IBig) -> Self;
    fn add_product(&mut self, left: &Self, right: &Self);
}

macro_rules! word_sums {
    ($($word:ty),*) => {$(
        impl Sum for $word {
            const BITS: usize = <$word>::BITS as usize - 1;

            fn of(value: IBig) -> Self {
                value.try_into().expect("the type was chosen to hold it")
            }

            #[inline(always)]
            fn add_product(&mut self, left: &Self, right: &Self) {
                *self += left * right;
            }
        }
    )*};
}

word_sums!(i64, i128);

impl Sum for IBig {
    const BITS: usize = usize::MAX;

    fn of(value: IBig) -> Self {
        value
    }

    fn add_product(&mut self, left: &Self, right: &Self) {
        *self += left * right;
    }
}

/// Monomials up to given degrees, each as the key of its run and its place in the window. Both are
/// numbers in a mixed radix, so they keep the order, and add when monomials are multiplied.
pub struct Grid<'a> {
    outer: &'a [u32],
    inner: &'a [u32],
    width: usize,
}

impl<'a> Grid<'a> {
    /// For a computation with about so many products of terms, which a wider window would not repay.
    pub fn new(degrees: &'a [u32], products: u64) -> Self {
        let widest = WIDEST.min(products.saturating_mul(4));
        let (mut split, mut width) = (degrees.len(), 1);
        while split > 0 && width * radix(degrees[split - 1]) <= widest {
            split -= 1;
            width *= radix(degrees[split]);
        }
        let (outer, inner) = degrees.split_at(split);
        Self {
            outer,
            inner,
            width: width as usize,
        }
    }

    pub fn key(&self, monomial: &[u32]) -> UBig {
        let digits = monomial.iter().zip(self.outer);
        digits.fold(UBig::ZERO, |key, (&digit, &degree)| {
            key * radix(degree) + digit
        })
    }

    pub fn place(&self, monomial: &[u32]) -> usize {
        let digits = monomial[self.outer.len()..].iter().zip(self.inner);
        digits.fold(0, |place, (&digit, &degree)| place * (degree + 1) + digit) as usize
    }

    /// Sets the exponents that a key holds.
    pub fn write_key(&self, mut key: UBig, monomial: &mut [u32]) {
        for (exponent, &degree) in monomial.iter_mut().zip(self.outer).rev() {
            let (rest, digit) = key.div_rem(radix(degree));
            (key, *exponent) = (rest, digit as u32);
        }
    }

    /// Sets the exponents that a place holds.
    pub fn write_place(&self, place: usize, monomial: &mut [u32]) {
        let mut place = place as u32;
        for (exponent, &degree) in monomial[self.outer.len()..]
            .iter_mut()
            .zip(self.inner)
            .rev()
        {
            (place, *exponent) = (place / (degree + 1), place % (degree + 1));
        }
    }

    pub fn runs<T: Sum, S: Scalars>(&self, polynomial: &Sparse<S>) -> Runs<T> {
        let mut runs = Runs::new(polynomial.count());
        let mut previous = None;
        for (monomial, value) in polynomial.iter() {
            let outer = &monomial[..self.outer.len()];
            if previous.replace(outer).is_none_or(|it| it.iter().ne(outer)) {
                runs.starts.push((self.key(monomial), runs.terms.len()));
            }
            runs.terms
                .push((self.place(monomial), T::of(value.clone().into())));
        }
        runs
    }
}

fn radix(degree: u32) -> u64 {
    u64::from(degree) + 1
}

/// The terms of a polynomial, greatest first.
pub struct Runs<T> {
    /// The key of each run, and its first term.
    pub starts: Vec<(UBig, usize)>,
    /// Each with its place.
    pub terms: Vec<(usize, T)>,
}

impl<T> Runs<T> {
    pub fn new(terms: usize) -> Self {
        Self {
            starts: Vec::new(),
            terms: Vec::with_capacity(terms),
        }
    }

    pub fn run(&self, index: usize) -> &[(usize, T)] {
        let end = self
            .starts
            .get(index + 1)
            .map_or(self.terms.len(), |next| next.1);
        &self.terms[self.starts[index].1..end]
    }
}

pub struct Window<T> {
    sums: Vec<T>,
    /// Whether a cell may hold a sum that is not zero.
    marks: Vec<bool>,
    /// All such sums lie in `bottom..top`.
    bottom: usize,
    top: usize,
    /// For each run of the left factor, its next pair: the key of their product, and their indices.
    pairs: BinaryHeap<(UBig, usize, usize)>,
}

impl<T: Sum> Window<T> {
    pub fn new(grid: &Grid) -> Self {
        Self {
            sums: vec![T::default(); grid.width],
            marks: vec![false; grid.width.div_ceil(CELL)],
            bottom: usize::MAX,
            top: 0,
            pairs: BinaryHeap::new(),
        }
    }

    /// Has a run of the left factor multiplied by those of the right one, from the `first` on.
    pub fn enlist(&mut self, left: &Runs<T>, run: usize, right: &Runs<T>, first: usize) {
        if let Some((key, _)) = right.starts.get(first) {
            self.pairs.push((&left.starts[run].0 + key, run, first));
        }
    }

    /// The greatest key among the products still to come.
    pub fn next_key(&self) -> Option<&UBig> {
        self.pairs.peek().map(|pair| &pair.0)
    }

    /// Adds the products with this key. None has a greater one.
    pub fn gather(&mut self, key: &UBig, left: &Runs<T>, right: &Runs<T>) {
        loop {
            let Some(mut pair) = self.pairs.peek_mut().filter(|pair| pair.0 == *key) else {
                return;
            };
            let (first, second) = (pair.1, pair.2);
            match right.starts.get(second + 1) {
                Some((next, _)) => {
                    *pair = (&left.starts[first].0 + next, first, second + 1);
                    drop(pair);
                }
                None => drop(PeekMut::pop(pair)),
            }
            self.add_products(left.run(first), right.run(second));
        }
    }

    pub fn add_products(&mut self, left: &[(usize, T)], right: &[(usize, T)]) {
        let (short, long) = if left.len() < right.len() {
            (left, right)
        } else {
            (right, left)
        };
        let Some(last) = short.last() else {
            return;
        };
        self.top = self.top.max(short[0].0 + long[0].0 + 1);
        self.bottom = self.bottom.min(last.0 + long[long.len() - 1].0);
        let (sums, marks) = (&mut self.sums[..], &mut self.marks[..]);
        for (shift, factor) in short {
            for (place, value) in long {
                sums[shift + place].add_product(factor, value);
                marks[(shift + place) / CELL] = true;
            }
        }
    }

    /// Takes out the highest sum that is not zero, with its place.
    pub fn pop(&mut self) -> Option<(usize, T)> {
        while self.top > self.bottom {
            let (place, cell) = (self.top - 1, (self.top - 1) / CELL);
            if !self.marks[cell] {
                let lowest = self.bottom / CELL;
                let mut end = cell;
                while end >= lowest + CELL && self.marks[end - CELL..end] == [false; CELL] {
                    end -= CELL;
                }
                let marked = self.marks[lowest..end].iter().rposition(|&mark| mark);
                self.top = marked.map_or(0, |index| (lowest + index + 1) * CELL);
                continue;
            }
            self.top = place;
            self.marks[cell] = place % CELL > 0;
            if self.sums[place] != T::default() {
                return Some((place, std::mem::take(&mut self.sums[place])));
            }
        }
        (self.bottom, self.top) = (usize::MAX, 0);
        None
    }
}
