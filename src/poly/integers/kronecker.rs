//! Kronecker's substitution x = 2ᵇ, which turns polynomials over Z into integers and back.

use dashu_base::BitTest;
use dashu_int::{IBig, Sign, UBig, Word};

const WORD_BITS: usize = Word::BITS as usize;

/// The value at 2^`bits` of a polynomial whose coefficients are below 2^`bits` in magnitude.
pub fn pack(coefficients: &[IBig], bits: usize) -> IBig {
    let length = coefficients.len() * bits / WORD_BITS + 2;
    let (mut positive, mut negative) = (vec![0; length], vec![0; length]);
    for (index, coefficient) in coefficients.iter().enumerate() {
        debug_assert!(coefficient.bit_len() <= bits);
        let (sign, words) = coefficient.as_sign_words();
        let part: &mut [Word] = match sign {
            Sign::Positive => &mut positive,
            Sign::Negative => &mut negative,
        };
        let (start, shift) = (index * bits / WORD_BITS, index * bits % WORD_BITS);
        for (offset, &word) in words.iter().enumerate() {
            part[start + offset] |= word << shift;
            part[start + offset + 1] |= word >> 1 >> (WORD_BITS - 1 - shift);
        }
    }
    IBig::from(UBig::from_words(&positive)) - UBig::from_words(&negative)
}

/// The digits of `value` in base 2^`bits`, each at most half the base in magnitude; the last one is
/// not zero. This undoes [`pack`] when the coefficients are below half the base.
pub fn unpack(value: &IBig, bits: usize) -> Vec<IBig> {
    let (sign, words) = value.as_sign_words();
    let word = |index: usize| words.get(index).copied().unwrap_or(0);
    let mut digit: Vec<Word> = vec![0; bits.div_ceil(WORD_BITS)];
    let (top, top_bit) = (digit.len() - 1, (bits - 1) % WORD_BITS);
    let mut borrowed = false;
    let next = |index: usize| {
        let (start, shift) = (index * bits / WORD_BITS, index * bits % WORD_BITS);
        for (offset, target) in digit.iter_mut().enumerate() {
            let high = word(start + offset + 1) << 1 << (WORD_BITS - 1 - shift);
            *target = word(start + offset) >> shift | high;
        }
        // A digit d in the upper half stands for d − 2ᵇ = −(!d + 1), and lends 1 to the next.
        let negative = digit[top] >> top_bit & 1 == 1;
        if negative {
            digit.iter_mut().for_each(|word| *word = !*word);
        }
        digit[top] &= Word::MAX >> (WORD_BITS - 1 - top_bit);
        let mut magnitude = UBig::from_words(&digit);
        if negative != std::mem::replace(&mut borrowed, negative) {
            magnitude += 1_u8;
        }
        IBig::from_parts(if negative { -sign } else { sign }, magnitude)
    };
    let mut digits: Vec<IBig> = (0..=value.bit_len() / bits).map(next).collect();
    while digits.last().is_some_and(IBig::is_zero) {
        digits.pop();
    }
    digits
}

/// The bits that a sum of `count` terms may need beyond those of the largest, and one for its sign.
pub fn headroom(count: usize) -> usize {
    count.max(1).ilog2() as usize + 2
}

/// Roughly the word operations in a product of integers with these numbers of bits.
pub fn product_cost(left: u64, right: u64) -> u64 {
    let (long, short) = (left.max(right) / 64 + 1, left.min(right) / 64 + 1);
    // Schoolbook up to 24 words, then Karatsuba and Toom, then transforms.
    long * short.min((24 * short).isqrt()).min(300)
}
