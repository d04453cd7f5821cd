//! One line of progress on a terminal. Short runs, and runs whose errors are redirected, show nothing.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::ops::ControlFlow;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;
use uncouple::{Observer, Progress};

const QUIET_START: Duration = Duration::from_millis(400);
const TICK: Duration = Duration::from_millis(120);

pub struct ProgressLine {
    bar: ProgressBar,
    /// Keeps the line alive between reports, until the sender is dropped.
    ticker: Option<(Sender<()>, JoinHandle<()>)>,
}

impl ProgressLine {
    pub fn new() -> Self {
        let style = ProgressStyle::with_template("{spinner} {msg} ({elapsed})")
            .expect("the template is valid");
        let bar = ProgressBar::hidden()
            .with_style(style)
            .with_finish(ProgressFinish::AndClear);
        let (sender, finished) = mpsc::channel();
        let shown = bar.clone();
        let ticker = thread::Builder::new().spawn(move || {
            if finished.recv_timeout(QUIET_START) == Err(RecvTimeoutError::Timeout) {
                shown.set_draw_target(indicatif::ProgressDrawTarget::stderr());
                while finished.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                    shown.tick();
                }
            }
        });
        Self {
            bar,
            ticker: ticker.ok().map(|thread| (sender, thread)),
        }
    }
}

impl Observer for ProgressLine {
    fn progress(
        &self,
        Progress {
            stage, done, total, ..
        }: Progress,
    ) -> ControlFlow<()> {
        self.bar.set_message(match total {
            Some(total) => format!("{stage}: {done} of {total}"),
            None if done > 0 => format!("{stage}: {done}"),
            None => stage.to_owned(),
        });
        ControlFlow::Continue(())
    }
}

impl Drop for ProgressLine {
    fn drop(&mut self) {
        if let Some((sender, thread)) = self.ticker.take() {
            drop(sender);
            // The line is only a courtesy, so a failure to draw it is ignored.
            let _ = thread.join();
        }
    }
}
