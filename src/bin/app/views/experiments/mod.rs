//! The paper's experiments, and one of our own, rerun on the visitor's machine.

mod blow_up;
mod growth;
mod plot;
mod series;
mod single;
mod table;

use crate::platform::keyword::Keyword;
use crate::platform::link::Link;
use crate::platform::workers::WorkerQueue;
use crate::widgets::controls::Segmented;
use leptos::prelude::*;

/// How long one run may be expected to take before larger ones are left out.
#[derive(Clone, Copy, Default, PartialEq)]
enum TimeLimit {
    #[default]
    Second,
    TenSeconds,
    TwoMinutes,
}

impl Keyword for TimeLimit {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Second, "1", "1 s"),
        (Self::TenSeconds, "10", "10 s"),
        (Self::TwoMinutes, "120", "2 min"),
    ];
}

impl TimeLimit {
    fn seconds(self) -> f64 {
        match self {
            Self::Second => 1.0,
            Self::TenSeconds => 10.0,
            Self::TwoMinutes => 120.0,
        }
    }
}

#[component]
pub fn Experiments() -> impl IntoView {
    // One worker for all, so that no timing competes with another.
    let queue = WorkerQueue::new();
    let time_limit = Link::current().choice::<TimeLimit>("patience");
    let limit = Signal::derive(move || time_limit.get().seconds());
    view! {
        <div class="experiments">
            <header class="experiments-lead">
                <p>
                    "The paper timed its algorithms in Magma, on random matrices of size " <i>"n"</i>
                    " and degree " <i>"d"</i> " modulo 1048583. Repeat its experiments here, on your own machine."
                </p>
                <div class="row">
                    <span class="row-label" aria-hidden="true">"Skip runs longer than"</span>
                    <Segmented label="Skip runs longer than" value=time_limit />
                </div>
            </header>
            <growth::Growth queue limit />
            <blow_up::BlowUp queue limit />
            <single::SingleRun queue />
        </div>
    }
}
