//! What opens under the closed form: its steps, the singular points and the series.

use crate::platform::binding::Binding;
use crate::platform::link::Link;
use crate::platform::workers::{Job, WorkerQueue};
use crate::widgets::controls::{Fold, lasting};
use crate::widgets::math::Passages;
use crate::widgets::status::Status;
use leptos::prelude::*;
use uncouple::internal::Problem;
use uncouple::internal::solving::{ClosedFormQuery, LocalQuery, Series};

const USUAL_TERMS: usize = 6;

#[derive(Clone, Copy)]
pub struct SeriesChoice {
    /// 0 for no series. While it is absent, they stand in for a closed form that was not found.
    terms: Binding<Option<usize>>,
    point: Binding<String>,
    pub is_needed: RwSignal<bool>,
}

impl SeriesChoice {
    pub fn new(link: Link) -> Self {
        let point = link.text("at");
        // A lesson keeps its step under the same key, so the two cannot share a link.
        let set_point = move |text: String| {
            link.set("lesson", None);
            link.set("at", Some(text).filter(|it| !it.is_empty()));
        };
        let point = Memo::new(move |_| {
            point
                .get()
                .filter(|_| link.get("lesson").is_none())
                .unwrap_or_default()
        });
        Self {
            terms: link.parsed(
                "series",
                |it| it.parse().ok().map(Some),
                |it| it.unwrap_or_default().to_string(),
            ),
            point: Binding::new(point, set_point),
            is_needed: RwSignal::new(false),
        }
    }

    pub fn series(self) -> Option<Series> {
        let terms = self
            .terms
            .get()
            .or(self.is_needed.get().then_some(USUAL_TERMS));
        let point = Some(self.point.get()).filter(|it| !it.trim().is_empty());
        Some(Series {
            terms: terms.filter(|&it| it > 0)?,
            point: point.unwrap_or("0".into()),
        })
    }
}

/// A fold that follows `usually` until it is pressed.
fn open_if(usually: impl Fn() -> bool + Send + Sync + 'static) -> Binding<bool> {
    let chosen = RwSignal::new(None);
    let is_open = Signal::derive(move || chosen.get().unwrap_or_else(&usually));
    Binding::new(is_open, move |open| chosen.set(Some(open)))
}

#[component]
pub fn Working(
    job: Job<ClosedFormQuery>,
    problem: Memo<Option<Problem>>,
    choice: SeriesChoice,
    /// Only then are there singular points and series.
    is_differential: Memo<bool>,
) -> impl IntoView {
    let (queue, is_needed) = (job.queue(), choice.is_needed);
    let steps = Memo::new(move |_| job.answer().map(|it| it.steps.clone()).unwrap_or_default());
    let series = Memo::new(move |_| choice.series());
    let has_series = Binding::new(
        Signal::derive(move || series.read().is_some()),
        move |open: bool| {
            let terms = if open { USUAL_TERMS } else { 0 };
            choice.terms.set((open != is_needed.get()).then_some(terms));
        },
    );
    let is_outdated = lasting(move || job.is_stale() || problem.read().is_none());
    view! {
        <Show when=move || !steps.read().is_empty()>
            <Fold title="Steps" open=open_if(move || !is_needed.get())>
                <div class="passages solving-steps" class:stale=is_outdated>
                    {move || view! { <Passages passages=steps.get() /> }}
                </div>
            </Fold>
        </Show>
        <Show when=move || is_differential.get()>
            <Fold title="Singular points" open=open_if(move || is_needed.get())>
                <Local queue problem series=Signal::stored(None) />
            </Fold>
            <Fold title="Series" open=has_series>
                <SeriesFields choice />
                <Local queue problem=Memo::new(move |_| problem.get().filter(|_| has_series.get())) series=series.into() />
            </Fold>
        </Show>
    }
}

#[component]
fn SeriesFields(choice: SeriesChoice) -> impl IntoView {
    let set_terms = move |event| {
        if let Ok(terms @ 1..) = event_target_value(&event).trim().parse() {
            choice.terms.set(Some(terms));
        }
    };
    view! {
        <div class="row">
            <label class="field">
                <span>"Terms"</span>
                <input size="3" inputmode="numeric" prop:value=move || choice.series().map(|it| it.terms.to_string()) on:input=set_terms />
            </label>
            <label class="field">
                <span>"About the point"</span>
                <input
                    size="6"
                    placeholder="0"
                    spellcheck="false"
                    autocapitalize="off"
                    prop:value=move || choice.point.get()
                    on:input=move |event| choice.point.set(event_target_value(&event))
                />
            </label>
        </div>
    }
}

#[component]
fn Local(
    queue: WorkerQueue,
    problem: Memo<Option<Problem>>,
    series: Signal<Option<Series>>,
) -> impl IntoView {
    let job = Job::new(queue, move || {
        Some(LocalQuery {
            problem: Problem {
                initial: None,
                ..problem.get()?
            },
            series: series.get(),
        })
    });
    let passages = move || Some(view! { <Passages passages=Vec::clone(&*job.answer()?) /> });
    let is_outdated = lasting(move || job.is_stale() || problem.read().is_none());
    view! {
        <Status job />
        <div class="passages" class:stale=is_outdated aria-busy=move || job.is_working().to_string()>{passages}</div>
    }
}
