//! The field F_p\[T\]/(m) for an irreducible m, just large enough to have 2⁶⁰ elements.
//!
//! An element is its `degree` coefficients. The degree is 1 for p ≥ 2⁶⁰ and at most 60, so
//! schoolbook arithmetic serves.

use crate::kernel::PrimeField;
use std::cell::RefCell;

pub type Element = Vec<u64>;

const LEAST_SIZE: u128 = 1 << 60;

#[derive(Clone, Debug)]
pub struct Extension {
    base: PrimeField,
    degree: usize,
    /// The low coefficients of T^degree; the others are zero, which makes reduction nearly free.
    overflow: Vec<u64>,
}

thread_local! {
    /// Finding m takes milliseconds for a tiny prime, and one run asks for it many times.
    static LATEST: RefCell<Option<Extension>> = const { RefCell::new(None) };
}

impl Extension {
    pub fn of(base: PrimeField) -> Self {
        LATEST.with_borrow_mut(|latest| {
            latest.take_if(|known| known.base != base);
            latest.get_or_insert_with(|| Self::search(base)).clone()
        })
    }

    fn search(base: PrimeField) -> Self {
        let sizes = std::iter::successors(Some(1), |size| Some(size * u128::from(base.prime())));
        let degree = sizes.take_while(|&size| size < LEAST_SIZE).count();
        let mut random = fastrand::Rng::with_seed(0);
        // About one polynomial in `degree` is irreducible. The tail lengthens until one turns up.
        let mut candidates = (0..).map(|attempt| {
            let tail = 0..degree.min(2 + attempt / degree);
            let overflow = tail.map(|_| random.u64(..base.prime())).collect();
            Self {
                base,
                degree,
                overflow,
            }
        });
        candidates
            .find(Self::is_field)
            .expect("the candidates are endless")
    }

    /// Ben-Or's test: m has no factor of degree i exactly when T^(pⁱ) − T is invertible.
    fn is_field(&self) -> bool {
        let mut generator = self.constant(1);
        self.multiply_by_generator(&mut generator);
        let mut conjugate = generator.clone();
        (0..self.degree() / 2).all(|_| {
            conjugate = self.pow(&conjugate, self.base.prime());
            self.inverse(&self.sub(&conjugate, &generator)).is_some()
        })
    }

    pub fn base(&self) -> PrimeField {
        self.base
    }

    pub fn degree(&self) -> usize {
        self.degree
    }

    pub fn constant(&self, value: u64) -> Element {
        let mut element = vec![0; self.degree()];
        element[0] = value;
        element
    }

    pub fn draw(&self, random: &mut fastrand::Rng) -> Element {
        (0..self.degree())
            .map(|_| random.u64(..self.base.prime()))
            .collect()
    }

    pub fn add(&self, left: &[u64], right: &[u64]) -> Element {
        left.iter()
            .zip(right)
            .map(|(&a, &b)| self.base.add(a, b))
            .collect()
    }

    pub fn sub(&self, left: &[u64], right: &[u64]) -> Element {
        left.iter()
            .zip(right)
            .map(|(&a, &b)| self.base.sub(a, b))
            .collect()
    }

    pub fn mul(&self, left: &[u64], right: &[u64]) -> Element {
        let mut product = self.constant(0);
        self.add_multiple(&mut product, left, right);
        product
    }

    fn multiply_by_generator(&self, element: &mut [u64]) {
        let top = element.iter_mut().fold(0, |lower, coefficient| {
            std::mem::replace(coefficient, lower)
        });
        for (low, &wrap) in element.iter_mut().zip(&self.overflow) {
            *low = self.base.add(*low, self.base.mul(top, wrap));
        }
    }

    /// `sums += factor · elements`, for any number of elements laid end to end.
    pub fn add_multiple(&self, sums: &mut [u64], factor: &[u64], elements: &[u64]) {
        // The usual degrees are spelt out, so that their loops unroll and nothing is allocated.
        match self.degree {
            1 => self.add_multiple_in(&mut [0; 2], 1, sums, factor, elements),
            3 => self.add_multiple_in(&mut [0; 12], 3, sums, factor, elements),
            degree => self.add_multiple_in(
                &mut vec![0; degree * (degree + 1)],
                degree,
                sums,
                factor,
                elements,
            ),
        }
    }

    /// `room` holds an element and the matrix of the multiplication by `factor`.
    #[inline(always)]
    fn add_multiple_in(
        &self,
        room: &mut [u64],
        degree: usize,
        sums: &mut [u64],
        factor: &[u64],
        elements: &[u64],
    ) {
        let (multiple, by_coordinate) = room.split_at_mut(degree);
        multiple.copy_from_slice(factor);
        for power in 0..degree {
            if power > 0 {
                self.multiply_by_generator(multiple);
            }
            for (coordinate, &value) in multiple.iter().enumerate() {
                by_coordinate[coordinate * degree + power] = value;
            }
        }
        for (sum, element) in sums
            .chunks_exact_mut(degree)
            .zip(elements.chunks_exact(degree))
        {
            for (coordinate, weights) in sum.iter_mut().zip(by_coordinate.chunks_exact(degree)) {
                let product = self
                    .base
                    .dot(weights.iter().copied().zip(element.iter().copied()));
                *coordinate = self.base.add(*coordinate, product);
            }
        }
    }

    pub fn pow(&self, base: &[u64], exponent: u64) -> Element {
        (0..u64::BITS - exponent.leading_zeros())
            .rev()
            .fold(self.constant(1), |power, bit| {
                let square = self.mul(&power, &power);
                if exponent >> bit & 1 == 1 {
                    self.mul(&square, base)
                } else {
                    square
                }
            })
    }

    /// By the extended Euclidean algorithm; `None` if the element shares a factor with m.
    pub fn inverse(&self, element: &[u64]) -> Option<Element> {
        let base = self.base;
        let length = |polynomial: &[u64]| {
            polynomial
                .iter()
                .rposition(|&c| c != 0)
                .map_or(0, |top| top + 1)
        };
        let padded = |polynomial: &[u64]| [polynomial, &[0]].concat();
        let mut modulus: Vec<u64> = self.overflow.iter().map(|&c| base.neg(c)).collect();
        modulus.resize(self.degree, 0);
        modulus.push(1);
        // Each pair is a remainder and the multiple of `element` that it is congruent to.
        let mut larger: (Vec<u64>, Vec<u64>) = (modulus, padded(&self.constant(0)));
        let mut smaller = (padded(element), padded(&self.constant(1)));
        loop {
            let divisor_length = length(&smaller.0);
            let scale = base.inverse(smaller.0[divisor_length.checked_sub(1)?]);
            if divisor_length == 1 {
                return Some(
                    smaller.1[..self.degree()]
                        .iter()
                        .map(|&c| base.mul(c, scale))
                        .collect(),
                );
            }
            while let Some(shift) = length(&larger.0).checked_sub(divisor_length) {
                let factor = base.mul(larger.0[shift + divisor_length - 1], scale);
                for (target, source) in [(&mut larger.0, &smaller.0), (&mut larger.1, &smaller.1)] {
                    for (high, &low) in target[shift..].iter_mut().zip(source) {
                        *high = base.sub(*high, base.mul(factor, low));
                    }
                }
            }
            std::mem::swap(&mut larger, &mut smaller);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn extensions_are_fields_of_the_stated_size() {
        let mut random = fastrand::Rng::with_seed(1);
        for (prime, degree) in [
            (2, 60),
            (3, 38),
            (1_048_583, 3),
            (4_294_967_311, 2),
            ((1 << 63) - 25, 1),
        ] {
            let field = Extension::of(PrimeField::new(prime).unwrap());
            assert_eq!(field.degree(), degree);
            let element = field.draw(&mut random);
            assert_eq!(
                field.mul(&element, &field.inverse(&element).unwrap()),
                field.constant(1)
            );
            assert_eq!(field.inverse(&field.constant(0)), None);
            let frobenius = (0..degree).fold(element.clone(), |power, _| field.pow(&power, prime));
            assert_eq!(frobenius, element);
        }
    }
}
