//! Independent tasks spread over threads.

use crate::control::Control;
use crate::error::Result;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The results of `task` for each index below `count`, in order. The calling thread takes part, and
/// before each of its tasks calls `report` with the number begun; an error from that ends them all.
pub fn in_parallel<T: Send>(
    control: &Control,
    count: usize,
    report: impl Fn(usize) -> Result<()>,
    task: impl Fn(usize) -> T + Sync,
) -> Result<Vec<T>> {
    if control.threads <= 1 || count <= 1 {
        return (0..count)
            .map(|index| report(index).map(|()| task(index)))
            .collect();
    }
    let next = AtomicUsize::new(0);
    let indices =
        || std::iter::repeat_with(|| next.fetch_add(1, Relaxed)).take_while(|&index| index < count);
    let work = || {
        indices()
            .map(|index| (index, task(index)))
            .collect::<Vec<_>>()
    };
    std::thread::scope(|scope| {
        // The share of a thread that the system refuses falls to the others.
        let spawn = |_| std::thread::Builder::new().spawn_scoped(scope, work).ok();
        let others: Vec<_> = (1..control.threads.min(count)).map_while(spawn).collect();
        let own = indices().map(|index| report(index).map(|()| (index, task(index))));
        let mut results = own
            .collect::<Result<Vec<_>>>()
            .inspect_err(|_| next.store(count, Relaxed))?;
        for other in others {
            results.extend(
                other
                    .join()
                    .unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            );
        }
        results.sort_unstable_by_key(|&(index, _)| index);
        Ok(results.into_iter().map(|(_, result)| result).collect())
    })
}

/// [`in_parallel`] as a stage of its own, whose tasks each handle about `words` words. Tasks too
/// small to repay starting a thread stay on the calling one.
pub fn stage<T: Send>(
    control: &Control,
    name: &'static str,
    count: usize,
    words: usize,
    task: impl Fn(usize) -> T + Sync,
) -> Result<Vec<T>> {
    const WORDS_A_THREAD: usize = 20_000;
    let threads = control
        .threads
        .min(count.saturating_mul(words) / WORDS_A_THREAD)
        .max(1);
    let report = |done| control.report(name, done, Some(count));
    in_parallel(
        &Control {
            threads,
            ..*control
        },
        count,
        report,
        task,
    )
}
