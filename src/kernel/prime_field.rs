//! The field F_p for a prime p below 2⁶³. Elements are plain words in 0..p.

use dashu_int::IBig;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PrimeField {
    prime: u64,
    /// ⌊(2¹²⁸ − 1) / d⌋ − 2⁶⁴, with d the prime shifted until its top bit is set.
    reciprocal: u64,
    /// ⌊(2⁶⁴ − 1) / p⌋.
    word_reciprocal: u64,
}

/// The full product. On wasm a `u128` product is a call, so it is made of 32-bit halves there.
#[inline(always)]
fn wide_product(left: u64, right: u64) -> u128 {
    if cfg!(target_pointer_width = "64") {
        return u128::from(left) * u128::from(right);
    }
    let halves = |word: u64| (word & 0xffff_ffff, word >> 32);
    let ((left_low, left_high), (right_low, right_high)) = (halves(left), halves(right));
    let (kept, carry) = halves(left_high * right_low + ((left_low * right_low) >> 32));
    let high = left_high * right_high + carry + ((left_low * right_high + kept) >> 32);
    u128::from(high) << 64 | u128::from(left.wrapping_mul(right))
}

impl PrimeField {
    /// `None` unless `prime` is a prime below 2⁶³.
    pub fn new(prime: u64) -> Option<Self> {
        (prime < 1 << 63 && is_prime(prime)).then(|| Self::unchecked(prime))
    }

    /// Arithmetic modulo any non-zero number; only `inverse` needs it to be prime.
    const fn unchecked(prime: u64) -> Self {
        let shifted = (prime << prime.leading_zeros()) as u128;
        Self {
            prime,
            reciprocal: (u128::MAX / shifted) as u64,
            word_reciprocal: u64::MAX / prime,
        }
    }

    /// A random prime of exactly `bits` bits, for `bits` in 2..=63.
    pub fn random(bits: u32, random: &mut fastrand::Rng) -> Self {
        loop {
            if let Some(field) = Self::new(random.u64(1 << (bits - 1)..1 << bits) | 1) {
                return field;
            }
        }
    }

    #[inline]
    pub fn prime(self) -> u64 {
        self.prime
    }

    #[inline]
    pub fn add(self, left: u64, right: u64) -> u64 {
        let sum = left + right;
        sum.min(sum.wrapping_sub(self.prime))
    }

    #[inline]
    pub fn sub(self, left: u64, right: u64) -> u64 {
        let difference = left.wrapping_sub(right);
        difference.min(difference.wrapping_add(self.prime))
    }

    #[inline]
    pub fn neg(self, value: u64) -> u64 {
        self.sub(0, value)
    }

    #[inline]
    pub fn mul(self, left: u64, right: u64) -> u64 {
        if self.prime >> 32 == 0 && (left | right) >> 32 == 0 {
            self.reduce(left * right)
        } else {
            self.reduce_wide(wide_product(left, right))
        }
    }

    /// sum + left·right, up to a multiple of p, for a sum below p·2⁶⁴; the result stays below that.
    #[inline(always)]
    pub fn accumulate(self, sum: u128, left: u64, right: u64) -> u128 {
        let sum = sum + wide_product(left, right);
        let high = (sum >> 64) as u64;
        u128::from(high.min(high.wrapping_sub(self.prime))) << 64 | u128::from(sum as u64)
    }

    /// The sum of the products of fewer than 2³² pairs of elements, with one reduction.
    #[inline]
    pub fn dot(self, pairs: impl Iterator<Item = (u64, u64)>) -> u64 {
        if self.prime >> 32 != 0 {
            let sum = pairs.fold(0, |sum, (left, right)| self.accumulate(sum, left, right));
            return self.reduce_wide(sum);
        }
        let sum: u128 = pairs.map(|(left, right)| u128::from(left * right)).sum();
        u64::try_from(sum).map_or_else(|_| self.reduce_wide(sum), |word| self.reduce(word))
    }

    /// The residue of a word, by Barrett's method: the estimated quotient is short by at most 1.
    #[inline]
    pub fn reduce(self, value: u64) -> u64 {
        let quotient = (wide_product(value, self.word_reciprocal) >> 64) as u64;
        let remainder = value - quotient * self.prime;
        remainder.min(remainder.wrapping_sub(self.prime))
    }

    /// The residue of a value below p·2⁶⁴, by Möller and Granlund's division with a reciprocal.
    #[inline]
    pub fn reduce_wide(self, value: u128) -> u64 {
        debug_assert!(value >> 64 < u128::from(self.prime));
        let shift = self.prime.leading_zeros();
        let (divisor, value) = (self.prime << shift, value << shift);
        let estimate = wide_product(self.reciprocal, (value >> 64) as u64).wrapping_add(value);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let mut remainder = (value as u64).wrapping_sub(quotient.wrapping_mul(divisor));
        if remainder > estimate as u64 {
            remainder = remainder.wrapping_add(divisor);
        }
        remainder.min(remainder.wrapping_sub(divisor)) >> shift
    }

    /// The residue of any integer.
    pub fn residue(self, value: &IBig) -> u64 {
        let (sign, words) = value.as_sign_words();
        let shift_in = |high: u64, &word| {
            self.reduce_wide(u128::from(high) << dashu_int::Word::BITS | u128::from(word))
        };
        let magnitude = words.iter().rev().fold(0, shift_in);
        if sign == dashu_int::Sign::Negative {
            self.neg(magnitude)
        } else {
            magnitude
        }
    }

    pub fn pow(self, mut base: u64, mut exponent: u64) -> u64 {
        let mut power = 1;
        while exponent > 0 {
            if exponent & 1 == 1 {
                power = self.mul(power, base);
            }
            base = self.mul(base, base);
            exponent >>= 1;
        }
        power
    }

    /// A non-zero square root modulo an odd prime, if there is one (Tonelli and Shanks).
    pub fn square_root(self, value: u64) -> Option<u64> {
        let is_square = |value: u64| self.pow(value, self.prime / 2) == 1;
        if !is_square(value) {
            return None;
        }
        let mut twos = (self.prime - 1).trailing_zeros();
        let odd = (self.prime - 1) >> twos;
        let mut fix = self.pow((2..self.prime).find(|&it| !is_square(it))?, odd);
        // root² = value·error, where the order of the error is below 2^twos, that of `fix`.
        let (mut root, mut error) = (self.pow(value, odd.div_ceil(2)), self.pow(value, odd));
        while error != 1 {
            let order = (1..twos).find(|order| self.pow(error, 1 << order) == 1)?;
            let step = self.pow(fix, 1 << (twos - order - 1));
            (twos, fix) = (order, self.mul(step, step));
            (root, error) = (self.mul(root, step), self.mul(error, fix));
        }
        Some(root)
    }

    /// first, first·ratio, first·ratio², …
    pub fn powers(self, first: u64, ratio: u64) -> impl Iterator<Item = u64> {
        std::iter::successors(Some(first), move |&power| Some(self.mul(power, ratio)))
    }

    /// The inverses of non-zero elements, for one inversion and three products each.
    pub fn inverses(self, values: &[u64]) -> Vec<u64> {
        let mut product = 1;
        let before = |&value| {
            let next = self.mul(product, value);
            std::mem::replace(&mut product, next)
        };
        let mut inverses: Vec<u64> = values.iter().map(before).collect();
        let mut inverse = self.inverse(product);
        for (slot, &value) in inverses.iter_mut().zip(values).rev() {
            *slot = self.mul(*slot, inverse);
            inverse = self.mul(inverse, value);
        }
        inverses
    }

    /// The inverse of a non-zero element, by the extended Euclidean algorithm.
    pub fn inverse(self, value: u64) -> u64 {
        debug_assert!(value != 0);
        // The cofactors stay below p in magnitude, so they fit an i64.
        let (mut larger, mut smaller) = (self.prime, value);
        let (mut previous, mut cofactor) = (0_i64, 1_i64);
        while smaller > 1 {
            // A 32-bit division is several times quicker on many processors.
            let quotient = match u32::try_from(larger) {
                Ok(larger) => u64::from(larger / smaller as u32),
                Err(_) => larger / smaller,
            };
            (larger, smaller) = (smaller, larger - quotient * smaller);
            (previous, cofactor) = (cofactor, previous - quotient as i64 * cofactor);
        }
        cofactor.rem_euclid(self.prime as i64) as u64
    }
}

/// Miller and Rabin's test. The first twelve primes as bases decide every 64-bit number.
pub fn is_prime(number: u64) -> bool {
    const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if number < 2 || BASES.iter().any(|&base| number.is_multiple_of(base)) {
        return BASES.contains(&number);
    }
    let residues = PrimeField::unchecked(number);
    let twos = (number - 1).trailing_zeros();
    BASES.iter().all(|&base| {
        let start = residues.pow(base, (number - 1) >> twos);
        let squares = std::iter::successors(Some(start), |&power| Some(residues.mul(power, power)));
        start == 1 || squares.take(twos as usize).any(|power| power == number - 1)
    })
}
