//! Timings of both sides of each cutoff in the fast path.

use super::systems::field;
use super::time;
use crate::base::error::Result;
use crate::{linear, poly};
use serde::Serialize;

#[derive(Clone, Copy, Debug, Serialize)]
pub struct CutoffTiming {
    /// The job, then the two ways to do it.
    pub name: &'static str,
    pub size: usize,
    pub seconds: [f64; 2],
}

pub fn time_cutoffs(modulus: u64) -> Result<Vec<CutoffTiming>> {
    const REPEAT_FOR: f64 = 0.02;
    let (field, mut timings) = (field(modulus)?, Vec::new());
    let seconds = |way: &dyn Fn()| {
        let run = || {
            way();
            Ok(())
        };
        time(REPEAT_FOR, run).map_or(f64::NAN, |(seconds, ())| seconds)
    };
    for time_module in [
        poly::modular::cutoffs::time_cutoffs,
        linear::cutoffs::time_cutoffs,
    ] {
        time_module(field, &mut |name, size, ways| {
            timings.push(CutoffTiming {
                name,
                size,
                seconds: ways.map(seconds),
            });
        });
    }
    Ok(timings)
}
