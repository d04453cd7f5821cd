//! The limits on the terms of a sequence.

use crate::base::error::{Error, Result};

/// How many are listed.
pub const LISTED: usize = 16;
/// The absolute value of an index.
const INDEX: u64 = 10_000;
/// Steps from the first given term to any that is needed.
const STEPS: u64 = 1_000;
/// 64-bit words of one term.
const WORDS: u64 = 1 << 11;

fn check(found: u64, limit: u64, what: &str) -> Result<()> {
    match found > limit {
        true => Err(Error::too_large(format!(
            "{what} than the limit of {limit}"
        ))),
        false => Ok(()),
    }
}

pub fn check_index(index: i64) -> Result<()> {
    check(index.unsigned_abs(), INDEX, "an index is further from 0")
}

pub fn check_steps(steps: i64) -> Result<()> {
    let what = "a term that is needed lies more steps after the first";
    check(steps.unsigned_abs(), STEPS, what)
}

pub fn check_words(words: usize) -> Result<()> {
    check(words as u64, WORDS, "a term would take more 64-bit words")
}
