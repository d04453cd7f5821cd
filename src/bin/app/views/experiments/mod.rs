//! The paper's experiments, and one of our own, rerun on the visitor's machine.

mod blow_up;
mod growth;
mod plot;
mod series;
mod single;
mod table;

use crate::platform::keyword::Keyword;
use crate::platform::link::Link;
use crate::platform::workers::Lane;
use crate::widgets::controls::Segmented;
use leptos::prelude::*;

/// How long one run may be expected to take before larger ones are left out.
#[derive(Clone, Copy, Default, PartialEq)]
enum Patience {
    #[default]
    Second,
    TenSeconds,
    TwoMinutes,
}

impl Keyword for Patience {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Second, "1", "1 s"),
        (Self::TenSeconds, "10", "10 s"),
        (Self::TwoMinutes, "120", "2 min"),
    ];
}

impl Patience {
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
    let lane = Lane::new();
    let patience = Link::current().choice::<Patience>("patience");
    let limit = Signal::derive(move || patience.get().seconds());
    view! {
        <div class="experiments">
            <header class="experiments-lead">
                <p>
                    "The paper timed its algorithms in Magma, on random matrices of size " <i>"n"</i>
                    " and degree " <i>"d"</i> " modulo 1048583. Repeat its experiments here, on your own machine."
                </p>
                <div class="row">
                    <span class="row-label" aria-hidden="true">"Skip runs longer than"</span>
                    <Segmented label="Skip runs longer than" value=patience />
                </div>
            </header>
            <growth::Growth lane limit />
            <blow_up::BlowUp lane limit />
            <single::Single lane />
        </div>
    }
}
