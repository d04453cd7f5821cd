//! The field F_p\[T\]/(m) for an irreducible m, just large enough to have 2⁶⁰ elements.
//!
//! An element is its `degree` coefficients. The degree is 1 for p ≥ 2⁶⁰ and at most 60, so
//! schoolbook arithmetic serves.

use crate::algebra::PrimeField;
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
        element.rotate_right(1);
        let top = std::mem::take(&mut element[0]);
        for (low, &wrap) in element.iter_mut().zip(&self.overflow) {
            *low = self.base.add(*low, self.base.mul(top, wrap));
        }
    }

    /// `sums += factor · elements`, for any number of elements laid end to end.
    pub fn add_multiple(&self, sums: &mut [u64], factor: &[u64], elements: &[u64]) {
        let degree = self.degree();
        let mut by_coordinate = vec![0; degree * degree];
        let mut multiple = factor.to_vec();
        for power in 0..degree {
            for (coordinate, &value) in multiple.iter().enumerate() {
                by_coordinate[coordinate * degree + power] = value;
            }
            self.multiply_by_generator(&mut multiple);
        }
        for (sum, element) in sums
            .chunks_exact_mut(degree)
            .zip(elements.chunks_exact(degree))
        {
            for (coordinate, weights) in sum.iter_mut().zip(by_coordinate.chunks_exact(degree)) {
                *coordinate = self.base.add(*coordinate, dot(self.base, weights, element));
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

/// Σ leftᵢ·rightᵢ in F_p, reduced as seldom as the size of p allows.
pub fn dot(field: PrimeField, left: &[u64], right: &[u64]) -> u64 {
    let prime = field.prime();
    let runs = |length: usize| left.chunks(length).zip(right.chunks(length));
    if prime < 1 << 26 {
        // 2¹² products below 2⁵² fit a word, which spares wasm its slow wide products.
        return runs(1 << 12).fold(0, |total, (left, right)| {
            let sum: u64 = left
                .iter()
                .zip(right)
                .map(|(&a, &b)| u64::from(a as u32) * u64::from(b as u32))
                .sum();
            field.add(total, field.reduce_wide(sum.into()))
        });
    }
    // 2^leading_zeros · p < 2⁶⁴, so that many products stay below p·2⁶⁴.
    runs(1 << prime.leading_zeros().min(12)).fold(0, |total, (left, right)| {
        let sum = left
            .iter()
            .zip(right)
            .map(|(&a, &b)| u128::from(a) * u128::from(b))
            .sum();
        field.add(total, field.reduce_wide(sum))
    })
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
