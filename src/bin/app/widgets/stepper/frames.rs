//! The step that is looked at, from whichever worker can give it.

use super::position::Position;
use crate::platform::workers::Job;
use crate::widgets::controls::lasting;
use leptos::prelude::*;
use std::sync::Arc;
use uncouple::internal::{FrameQuery, FrameView, TraceQuery};

#[derive(Clone, Copy)]
pub struct Frames {
    /// Of a run that is not whole, and of one that is.
    pub jobs: [Job<FrameQuery>; 2],
    shown: Memo<usize>,
}

impl Frames {
    pub fn new(position: Position) -> Self {
        let recording = position.recording;
        let query = move |is_whole: bool| {
            let outline = recording
                .outline
                .get()
                .filter(|it| it.is_whole == is_whole)?;
            // While a new run is computed, its worker is not free to show the old one.
            (!(is_whole && recording.is_unfinished())).then(|| FrameQuery {
                trace: TraceQuery::clone(&outline.query),
                step: position.current(),
                aspect: position.view.aspect(),
            })
        };
        let next = move |shown: &FrameQuery| {
            let (step, part) = position.next()?;
            Some(FrameQuery {
                step,
                aspect: position.view.aspect_at(part),
                trace: shown.trace.clone(),
            })
        };
        let early = Job::brief(recording.preview, move || query(false));
        let jobs = [
            early,
            Job::prefetching(recording.queue, move || query(true), next),
        ];

        // A far step that is still being computed must not hold up a nearer one, nor the whole run's.
        let is_slow = lasting(move || early.is_working());
        let wanted = Memo::new(move |_| query(false).map(|it| it.step));
        Effect::new(move |before: Option<Option<usize>>| {
            if wanted.get() < before.flatten() && is_slow.get_untracked() {
                recording.preview.abandon_brief();
            }
            wanted.get()
        });

        let shown = Memo::new(move |before: Option<&usize>| {
            let outline = recording.outline.get();
            let is_current = |index: &usize| {
                let answered = jobs[*index].answered_query();
                answered
                    .zip(outline.as_ref())
                    .is_some_and(|(frame, outline)| frame.trace == *outline.query)
            };
            let preferred = usize::from(outline.as_ref().is_none_or(|it| it.is_whole));
            [preferred, 1 - preferred]
                .into_iter()
                .find(is_current)
                .or(before.copied())
                .unwrap_or(preferred)
        });
        Self { jobs, shown }
    }

    pub fn job(self) -> Job<FrameQuery> {
        self.jobs[self.shown.get()]
    }

    pub fn answer(self) -> Option<Arc<FrameView>> {
        self.job().answer()
    }

    pub fn is_working(self) -> bool {
        self.jobs.iter().any(|job| job.is_working())
    }
}
