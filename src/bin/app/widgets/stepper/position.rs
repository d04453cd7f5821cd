//! Where the reader is in a run: at a step, and perhaps at one part of it.

use super::Recording;
use super::view::{Part, StepView};
use crate::platform::binding::Binding;
use leptos::prelude::*;
use uncouple::internal::PivotPart::{First, Second, Third};

/// Always within the steps that exist and may be visited.
#[derive(Clone, Copy)]
pub struct Position {
    pub recording: Recording,
    pub view: StepView,
    step: Binding<usize>,
    furthest: Memo<usize>,
}

impl Position {
    pub fn new(
        recording: Recording,
        view: StepView,
        step: Binding<usize>,
        limit: MaybeProp<usize>,
    ) -> Self {
        let furthest = Memo::new(move |_| {
            let last = recording.view().map_or(0, |view| view.last_step());
            limit.get().map_or(last, |limit| limit.min(last))
        });
        Self {
            recording,
            view,
            step,
            furthest,
        }
    }

    pub fn current(self) -> usize {
        self.step.get().min(self.furthest.get())
    }

    pub fn furthest(self) -> usize {
        self.furthest.get()
    }

    pub fn go(self, step: usize) {
        self.step.set(step.min(self.furthest.get_untracked()));
    }

    /// Whether a lesson is keeping later steps from view.
    pub fn hides_the_end(self) -> bool {
        self.recording
            .view()
            .is_some_and(|view| self.furthest() < view.last_step())
    }

    /// The next step or, while parts are shown, the next part.
    pub fn next(self) -> Option<(usize, Part)> {
        let step = self.current();
        let next = match self.view.walked_part() {
            Some(First) if step > 0 => (step, Some(Second)),
            Some(Second) if step > 0 => (step, Some(Third)),
            part => (step + 1, part.and(Some(First))),
        };
        (next.0 <= self.furthest()).then_some(next)
    }

    pub fn previous(self) -> Option<(usize, Part)> {
        let (step, before) = (self.current(), self.current().checked_sub(1)?);
        Some(match self.view.walked_part() {
            Some(Third) => (step, Some(Second)),
            Some(Second) => (step, Some(First)),
            part => (before, part.and(Some(Third))),
        })
    }

    pub fn visit(self, place: Option<(usize, Part)>) {
        if let Some((step, part)) = place {
            self.go(step);
            part.into_iter()
                .for_each(|part| self.view.part.set(Some(part)));
        }
    }

    pub fn is_at_landmark(self) -> bool {
        let view = self.recording.view();
        view.is_some_and(|view| {
            view.moments
                .get(self.current())
                .is_some_and(|it| !it.landmarks.is_empty())
        })
    }

    pub fn go_to_next_landmark(self) {
        let next = self.recording.view().and_then(|view| {
            let mut later = view.moments.iter().enumerate().skip(self.current() + 1);
            Some(later.find(|(_, moment)| !moment.landmarks.is_empty())?.0)
        });
        self.visit(Some((
            next.unwrap_or(usize::MAX),
            self.view.walked_part().and(Some(Third)),
        )));
    }
}
