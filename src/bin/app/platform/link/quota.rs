//! How often the history may be written. Older Safari throws after 100 writes in 30 seconds.
//!
//! A token bucket: any 30 seconds hold at most `CAPACITY + 30_000 / REFILL_MS` = 90 writes.

const CAPACITY: u32 = 30;
const REFILL_MS: f64 = 500.0;
/// What only urgent writes may use, so that a long spell of typing does not hold them up.
const RESERVE: u32 = 4;

#[derive(Clone, Copy)]
pub enum Urgency {
    Routine,
    Urgent,
}

/// Times are in milliseconds since the page was opened.
#[derive(Default)]
pub struct Quota {
    full_at: f64,
}

impl Quota {
    /// Counts the writes if they may be made now. If not, the error says how long to wait.
    pub fn spend(&mut self, writes: u32, urgency: Urgency, now: f64) -> Result<(), f64> {
        let available = match urgency {
            Urgency::Routine => CAPACITY - RESERVE,
            Urgency::Urgent => CAPACITY,
        };
        let full_at = self.full_at.max(now) + f64::from(writes) * REFILL_MS;
        let wait = full_at - now - f64::from(available) * REFILL_MS;
        if wait > 0.0 {
            return Err(wait);
        }
        self.full_at = full_at;
        Ok(())
    }
}
