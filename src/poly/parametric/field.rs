//! The finite field that values of the parameters are drawn from.
//!
//! A small F_p has too few of them, so it is extended to some 2¹⁶ elements, with tables of
//! logarithms. An element is then a polynomial in a generator, stored as its digits in base p, so
//! that F_p itself is still 0..p.

use crate::kernel::PrimeField;
use std::cell::RefCell;
use std::sync::Arc;

const WANTED_SIZE: u64 = 1 << 16;
const LARGEST_TABLE: u64 = 1 << 20;

#[derive(Clone)]
pub enum Field {
    Prime(PrimeField),
    SmallExtension(Arc<SmallExtension>),
}

pub struct SmallExtension {
    base: PrimeField,
    /// The powers of a generator of the non-zero elements.
    powers: Vec<u32>,
    logarithms: Vec<u32>,
}

impl Field {
    /// F_p, extended if it is small.
    pub fn roomy(base: PrimeField) -> Self {
        thread_local! {
            static LAST: RefCell<Option<Arc<SmallExtension>>> = const { RefCell::new(None) };
        }
        if base.prime().saturating_pow(2) > LARGEST_TABLE {
            return Self::Prime(base);
        }
        LAST.with_borrow_mut(|last| {
            last.take_if(|extension| extension.base != base);
            Self::SmallExtension(
                last.get_or_insert_with(|| SmallExtension::new(base).into())
                    .clone(),
            )
        })
    }

    pub fn base(&self) -> PrimeField {
        match self {
            Self::Prime(field) => *field,
            Self::SmallExtension(extension) => extension.base,
        }
    }

    pub fn size(&self) -> u64 {
        match self {
            Self::Prime(field) => field.prime(),
            Self::SmallExtension(extension) => extension.logarithms.len() as u64,
        }
    }

    /// So many random non-zero elements.
    pub fn random(&self, count: usize, random: &mut fastrand::Rng) -> Vec<u64> {
        (0..count).map(|_| random.u64(1..self.size())).collect()
    }

    #[inline]
    pub fn add(&self, left: u64, right: u64) -> u64 {
        match self {
            Self::Prime(field) => field.add(left, right),
            Self::SmallExtension(extension) => extension.add(left, right),
        }
    }

    #[inline]
    pub fn neg(&self, value: u64) -> u64 {
        match self {
            Self::Prime(field) => field.neg(value),
            Self::SmallExtension(extension) => extension.mul(value, extension.base.neg(1)),
        }
    }

    #[inline]
    pub fn mul(&self, left: u64, right: u64) -> u64 {
        match self {
            Self::Prime(field) => field.mul(left, right),
            Self::SmallExtension(extension) => extension.mul(left, right),
        }
    }

    /// `None` for zero.
    pub fn inverse(&self, value: u64) -> Option<u64> {
        (value != 0).then(|| match self {
            Self::Prime(field) => field.inverse(value),
            Self::SmallExtension(extension) => extension.inverse(value),
        })
    }

    /// The sum of the products of the pairs.
    #[inline]
    pub fn dot(&self, pairs: impl Iterator<Item = (u64, u64)>) -> u64 {
        match self {
            Self::Prime(field) => field.dot(pairs),
            Self::SmallExtension(_) => {
                pairs.fold(0, |sum, (left, right)| self.add(sum, self.mul(left, right)))
            }
        }
    }

    /// The prime field, if a word holds a sum of so many products in it. Such sums vectorise.
    pub fn narrow(&self, products: usize) -> Option<PrimeField> {
        let Self::Prime(field) = *self else {
            return None;
        };
        let largest = field.prime().checked_pow(2)?;
        largest.checked_mul(products as u64).map(|_| field)
    }

    pub fn inner(&self, left: &[u64], right: &[u64]) -> u64 {
        let pairs = left.iter().copied().zip(right.iter().copied());
        match self.narrow(left.len()) {
            Some(field) => {
                field.reduce(pairs.map(|(left, right)| narrow_product(left, right)).sum())
            }
            None => self.dot(pairs),
        }
    }

    pub fn scale(&self, values: &mut [u64], factor: u64) {
        for value in values {
            *value = self.mul(*value, factor);
        }
    }

    /// The products of the entries in the same places.
    pub fn pointwise(&self, left: &[u64], right: &[u64]) -> Vec<u64> {
        let pairs = left.iter().zip(right);
        pairs.map(|(&left, &right)| self.mul(left, right)).collect()
    }

    /// Adds `factor` times `terms` to the start of `sums`.
    pub fn add_multiple(&self, sums: &mut [u64], terms: &[u64], factor: u64) {
        for (sum, &term) in sums.iter_mut().zip(terms) {
            *sum = self.add(*sum, self.mul(term, factor));
        }
    }

    /// The value of each monomial at the point.
    pub fn monomial_values<'a>(
        &self,
        monomials: impl Iterator<Item = &'a [u32]>,
        point: &[u64],
    ) -> Vec<u64> {
        const TABULATED: usize = 1 << 10;
        let mut tables = vec![Vec::new(); point.len()];
        // Neighbours share their first exponents, and with them the first of these partial products.
        let (mut products, mut previous) = (vec![1; point.len() + 1], &[][..]);
        let value = |monomial: &'a [u32]| {
            let shared = monomial
                .iter()
                .zip(previous)
                .take_while(|it| it.0 == it.1)
                .count();
            previous = monomial;
            for (index, &exponent) in monomial.iter().enumerate().skip(shared) {
                let (exponent, base, table) = (exponent as usize, point[index], &mut tables[index]);
                products[index + 1] = products[index];
                if exponent == 0 || base == 1 {
                    continue;
                }
                while exponent < TABULATED && table.len() <= exponent {
                    table.push(table.last().map_or(1, |&last| self.mul(last, base)));
                }
                let power = table
                    .get(exponent)
                    .copied()
                    .unwrap_or_else(|| self.pow(base, exponent));
                products[index + 1] = self.mul(products[index], power);
            }
            products[monomial.len()]
        };
        monomials.map(value).collect()
    }

    pub fn pow(&self, base: u64, exponent: usize) -> u64 {
        match self {
            Self::Prime(field) => field.pow(base, exponent as u64),
            Self::SmallExtension(_) if base == 0 => (exponent == 0).into(),
            Self::SmallExtension(extension) => {
                let logarithm = extension.logarithm(base) as u64 * exponent as u64;
                extension.powers[(logarithm % extension.powers.len() as u64) as usize].into()
            }
        }
    }
}

/// The product of two values below 2³².
#[inline]
pub fn narrow_product(left: u64, right: u64) -> u64 {
    u64::from(left as u32) * u64::from(right as u32)
}

impl SmallExtension {
    fn new(base: PrimeField) -> Self {
        let prime = base.prime();
        let mut degree = 2;
        while prime.pow(degree) < WANTED_SIZE && prime.pow(degree + 1) <= LARGEST_TABLE {
            degree += 1;
        }
        let size = prime.pow(degree) as usize;
        let mut random = fastrand::Rng::with_seed(prime);
        let powers = loop {
            let mut relation: Vec<u64> = (0..degree).map(|_| random.u64(..prime)).collect();
            relation[0] = random.u64(1..prime);
            // Only in a field can the powers of one element reach every non-zero element.
            let powers = cycle(base, &relation);
            if powers.len() == size - 1 {
                break powers;
            }
        };
        let mut logarithms = vec![0; size];
        for (logarithm, &power) in (0..).zip(&powers) {
            logarithms[power as usize] = logarithm;
        }
        Self {
            base,
            powers,
            logarithms,
        }
    }

    fn logarithm(&self, value: u64) -> usize {
        self.logarithms[value as usize] as usize
    }

    /// The generator to a power below twice its order.
    fn power(&self, exponent: usize) -> u64 {
        self.powers[exponent.min(exponent.wrapping_sub(self.powers.len()))].into()
    }

    fn mul(&self, left: u64, right: u64) -> u64 {
        if left == 0 || right == 0 {
            return 0;
        }
        self.power(self.logarithm(left) + self.logarithm(right))
    }

    fn inverse(&self, value: u64) -> u64 {
        self.power(self.powers.len() - self.logarithm(value))
    }

    /// a + b = a·(1 + b/a), and adding 1 changes the lowest digit alone.
    fn add(&self, left: u64, right: u64) -> u64 {
        if left == 0 || right == 0 {
            return left + right;
        }
        let next = self.power(self.powers.len() + self.logarithm(right) - self.logarithm(left)) + 1;
        let carried = (next as u32).is_multiple_of(self.base.prime() as u32);
        self.mul(
            left,
            if carried {
                next - self.base.prime()
            } else {
                next
            },
        )
    }
}

/// The powers of z until 1 returns, where zᵏ = Σ relationᵢ·zⁱ and relation₀ is not zero.
fn cycle(base: PrimeField, relation: &[u64]) -> Vec<u32> {
    let mut digits = vec![0; relation.len()];
    digits[0] = 1;
    let next = |_: &u32| {
        digits.rotate_right(1);
        let overflow = std::mem::take(&mut digits[0]);
        if overflow != 0 {
            for (digit, &term) in digits.iter_mut().zip(relation) {
                *digit = base.reduce(*digit + overflow * term);
            }
        }
        let power = digits
            .iter()
            .rev()
            .fold(0, |high, digit| high * base.prime() + digit);
        (power != 1).then_some(power as u32)
    };
    std::iter::successors(Some(1), next).collect()
}
