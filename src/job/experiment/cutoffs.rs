//! Timings of both sides of each cutoff in the fast path.

use super::systems::field;
use super::time;
use crate::error::Result;
use crate::modular::contest;
use serde::Serialize;

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Contest {
    /// The job, then the two ways to do it.
    pub name: &'static str,
    pub size: usize,
    pub seconds: [f64; 2],
}

pub fn contests(modulus: u64) -> Result<Vec<Contest>> {
    const REPEAT_FOR: f64 = 0.02;
    let mut contests = Vec::new();
    let measure = |way: &dyn Fn()| {
        let run = || {
            way();
            Ok(())
        };
        time(REPEAT_FOR, run).map_or(f64::NAN, |(seconds, ())| seconds)
    };
    contest::contests(field(modulus)?, &mut |name, size, ways| {
        contests.push(Contest {
            name,
            size,
            seconds: ways.map(measure),
        });
    });
    Ok(contests)
}
