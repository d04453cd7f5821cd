//! Independent tasks spread over threads.

use crate::base::control::Control;
use crate::base::error::Result;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The results of `task` for each index below `count`, in order. The calling thread takes part, and
/// before each of its tasks calls `report` with the number begun; an error from that ends them all.
pub fn in_parallel<T: Send>(
    control: &Control,
    count: usize,
    report: impl Fn(usize) -> Result<()>,
    task: impl Fn(usize) -> T + Sync,
) -> Result<Vec<T>> {
    let results: Vec<_> = (0..count).map(|_| Mutex::new(None)).collect();
    let keep = |index: usize| {
        let result = task(index);
        *results[index].lock().expect("one task has each index") = Some(result);
    };
    run_each(control.threads, count, &report, &keep)?;
    let kept = |result: Mutex<Option<T>>| {
        result
            .into_inner()
            .ok()
            .flatten()
            .expect("every task has run")
    };
    Ok(results.into_iter().map(kept).collect())
}

/// Not generic, so that starting threads is compiled once and not for each kind of task.
fn run_each(
    threads: usize,
    count: usize,
    report: &dyn Fn(usize) -> Result<()>,
    task: &(dyn Fn(usize) + Sync),
) -> Result<()> {
    let next = AtomicUsize::new(0);
    let indices =
        || std::iter::repeat_with(|| next.fetch_add(1, Relaxed)).take_while(|&index| index < count);
    let own_share = || indices().try_for_each(|index| report(index).map(|()| task(index)));
    if threads.min(count) <= 1 {
        return own_share();
    }
    std::thread::scope(|scope| {
        for _ in 1..threads.min(count) {
            let started =
                std::thread::Builder::new().spawn_scoped(scope, || indices().for_each(task));
            // The share of a thread that the system refuses falls to the others.
            if started.is_err() {
                break;
            }
        }
        own_share().inspect_err(|_| next.store(count, Relaxed))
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
