//! The field F_p for a prime p below 2⁶³. Elements are plain words in 0..p.

use dashu_int::IBig;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PrimeField {
    prime: u64,
    /// ⌊(2¹²⁸ − 1) / d⌋ − 2⁶⁴, with d the prime shifted until its top bit is set.
    reciprocal: u64,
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
        self.reduce_wide(u128::from(left) * u128::from(right))
    }

    /// The residue of a value below p·2⁶⁴, by Möller and Granlund's division with a reciprocal.
    #[inline]
    pub fn reduce_wide(self, value: u128) -> u64 {
        debug_assert!(value >> 64 < u128::from(self.prime));
        let shift = self.prime.leading_zeros();
        let (divisor, value) = (self.prime << shift, value << shift);
        let estimate = (u128::from(self.reciprocal) * (value >> 64)).wrapping_add(value);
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

    /// The inverse of a non-zero element, by the extended Euclidean algorithm.
    pub fn inverse(self, value: u64) -> u64 {
        debug_assert!(value != 0);
        // The cofactors stay below p in magnitude, so they fit an i64.
        let (mut larger, mut smaller) = (self.prime, value);
        let (mut previous, mut cofactor) = (0_i64, 1_i64);
        while smaller > 1 {
            let quotient = larger / smaller;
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
