//! The limits on input and on work. Each is checked before the memory or the time that it guards is spent.

use super::error::{Error, Result};

/// Bytes of one piece of input.
pub const BYTES: usize = 32 << 20;
/// Rows of the first-order matrix.
pub const SIZE: usize = 500;
/// Brackets within brackets, and exponents on exponents.
pub const NESTING: usize = 500;
/// The absolute value of an exponent.
pub const EXPONENT: usize = 100_000;
/// The degree of an expanded expression in each of its symbols.
pub const DEGREE: usize = 1_000_000;
/// Digits of one number.
pub const DIGITS: usize = 1_000_000;
/// Parameters that stay symbolic.
pub const PARAMETERS: usize = 64;
/// Different names of any kind.
pub const NAMES: usize = 2_000;
/// Characters of a name.
pub const NAME_LENGTH: usize = 100;
/// 64-bit words of one expanded power or product.
pub const PRODUCT_WORDS: usize = 1 << 21;
/// Bracketed factors of one product.
pub const FACTORS: usize = 100_000;
/// 64-bit words of one sum, and of all the entries together.
pub const TOTAL_WORDS: usize = 1 << 23;

/// 64-bit words of an intermediate result: 512 MB, which leaves room for the working copies in a
/// 32-bit worker.
pub const WORKING_WORDS: usize = 1 << 26;
/// The degree of the polynomials that a linear solver works with.
pub const SOLVER_DEGREE: usize = 1 << 22;
/// The 32-bit residues that the solver over Q keeps: 1 GB.
pub const RESIDUES: usize = 1 << 28;
/// Threads of one computation.
pub const THREADS: usize = 256;
/// Rows of a system whose every state is kept, for stepping.
pub const STEPPED_SIZE: usize = 30;
/// Rows of a system in practice.
pub const PRACTICE_SIZE: usize = 12;
/// Moves in practice. Every query replays them, and a link can carry any number.
pub const PRACTICE_MOVES: usize = 500;

pub fn check_bytes(bytes: usize) -> Result<()> {
    if bytes > BYTES {
        let cause = format!("the input is larger than the limit of {} MB", BYTES >> 20);
        return Err(Error::too_large(cause));
    }
    Ok(())
}

pub fn check_size(size: usize) -> Result<()> {
    if size > SIZE {
        let cause = format!("the system is larger than the limit of {SIZE} rows and columns");
        return Err(Error::too_large(cause));
    }
    Ok(())
}

pub fn check_stepped_size(size: usize) -> Result<()> {
    if size > STEPPED_SIZE {
        let cause = format!("stepping is limited to systems of size {STEPPED_SIZE}");
        return Err(
            Error::too_large(cause).with_fix("the methods themselves still work at this size")
        );
    }
    Ok(())
}

/// Refuses a computation whose intermediate result has reached that many words.
pub fn check_words(words: usize) -> Result<()> {
    if words <= WORKING_WORDS {
        return Ok(());
    }
    let cause = format!(
        "an intermediate result passed the limit of {} MB",
        WORKING_WORDS >> 17
    );
    Err(Error::too_large(cause)
        .with_fix("give the parameters values, work modulo a prime, or use the hybrid method"))
}

pub fn too_deep() -> Error {
    Error::too_large(format!("the nesting is deeper than the limit of {NESTING}"))
}

pub fn exponent_too_large() -> Error {
    Error::too_large(format!(
        "the exponent is larger than the limit of {EXPONENT}"
    ))
}

pub fn number_too_large() -> Error {
    Error::too_large(format!(
        "this number is larger than the limit of {DIGITS} digits"
    ))
}
