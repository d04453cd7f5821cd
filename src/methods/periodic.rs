//! The check that a result with powers in it means something at every n.
//!
//! The certificate takes (−1)ⁿ for a free variable, so it accepts a division by 1 + (−1)ⁿ. Here it is
//! repeated with the true values of the powers, at consecutive n.

use super::Uncoupling;
use super::certificate::verdict_at;
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::ore::{Elementary, LinearSystem};
use crate::poly::Poly;

/// The order of any root of unity that square roots can write divides this.
const PERIOD: u64 = 24;

/// `divisors` were divided by while the system was read.
pub fn check_periods(
    system: &LinearSystem,
    divisors: &[Poly],
    result: &Uncoupling,
    control: &Control,
) -> Result<()> {
    let calls = system.operator.functions().calls().iter().enumerate();
    let powers = Vec::from_iter(calls.filter(|(_, call)| call.function == Elementary::Power));
    let mut random = control.reseeded(PERIOD).random();
    let first = u64::from(random.u32(..));
    let mut is_sound_at = |n: u64| {
        let probe = system.probe(&mut random);
        for (index, call) in &powers {
            probe.set_generator(
                *index,
                probe.field().pow(&probe.fraction(&call.argument)?, n),
            );
        }
        for divisor in divisors {
            probe.field().inverse(&probe.value(divisor))?;
        }
        verdict_at(&probe, &mut random, system, result)
    };
    if powers.is_empty() || (first..first + PERIOD).all(|n| is_sound_at(n) == Some(true)) {
        return Ok(());
    }
    let cause =
        "uncoupling would divide by a sequence that is zero again and again, as 1 + (-1)^n is";
    Err(Error::undefined(cause).with_fix(
        "take the even and the odd terms as separate unknowns, or ask for another unknown",
    ))
}
