//! What every long computation is handed: a seed, a number of threads, and someone to report to.

use super::error::{Error, Result};
use std::ops::ControlFlow;

/// How far a computation has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// What is being done, in words for a person. The wording may change between releases.
    pub stage: &'static str,
    /// Units of this stage that are finished.
    pub done: usize,
    /// Units in this stage, when that is known beforehand.
    pub total: Option<usize>,
}

/// Hears of progress, always on the thread that started the computation, and can stop it.
pub trait Observer {
    /// Called often. [`ControlFlow::Break`] ends the computation with
    /// [`ErrorKind::Stopped`](crate::ErrorKind::Stopped).
    fn progress(&self, progress: Progress) -> ControlFlow<()>;
}

impl<F: Fn(Progress) -> ControlFlow<()>> Observer for F {
    fn progress(&self, progress: Progress) -> ControlFlow<()> {
        self(progress)
    }
}

#[derive(Clone, Copy)]
pub struct Control<'a> {
    pub seed: u64,
    /// At least 1. Results never depend on it.
    pub threads: usize,
    pub observer: Option<&'a dyn Observer>,
}

impl Control<'_> {
    /// One thread and no observer.
    pub const fn silent(seed: u64) -> Self {
        Self {
            seed,
            threads: 1,
            observer: None,
        }
    }

    pub fn report(&self, stage: &'static str, done: usize, total: Option<usize>) -> Result<()> {
        match self
            .observer
            .map(|observer| observer.progress(Progress { stage, done, total }))
        {
            Some(ControlFlow::Break(())) => Err(Error::stopped()),
            _ => Ok(()),
        }
    }

    /// The generator for this seed. Draw with `u32` or `u64`: `usize` differs between platforms.
    pub fn random(&self) -> fastrand::Rng {
        fastrand::Rng::with_seed(self.seed)
    }

    /// The same control with an unrelated seed, for a retry or an independent choice.
    pub fn reseeded(&self, salt: u64) -> Self {
        let mixed = self.random().u64(..) ^ fastrand::Rng::with_seed(!salt).u64(..);
        Self {
            seed: mixed,
            ..*self
        }
    }
}
