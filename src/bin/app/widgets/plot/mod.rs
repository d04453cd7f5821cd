//! The plot of a solution, with values to drag, a slider for each parameter, and a phase plane.

mod axes;
mod charts;
mod controls;
mod files;
mod handles;
mod notes;
mod terms;

pub use terms::TermsDisplay;

use crate::platform::binding::Binding;
use crate::platform::browser::comes_from;
use crate::platform::workers::{Job, WorkerQueue};
use crate::widgets::chart::{ChartDisplay, FittedChart};
use crate::widgets::controls::lasting;
use crate::widgets::status::Status;
use charts::{Charts, LEAST_WIDTH};
use controls::{CurveKey, RangeFields, Sliders, number};
use files::Downloads;
use handles::{Dragging, PlaneHandle, ValueHandles};
use leptos::prelude::*;
use notes::Notes;
use uncouple::internal::Problem;
use uncouple::internal::plot::{Picture, PlotQuery};

/// Numbers are kept as they were typed. One that is blank or unreadable is chosen by the worker.
#[derive(Clone, Copy)]
pub struct PlotSettings {
    pub range: [Binding<String>; 2],
    /// By the names of the parameters.
    pub sliders: Binding<Vec<(String, String)>>,
    pub shows_coefficient: Binding<bool>,
}

#[derive(Clone, Copy)]
struct Plot {
    job: Job<PlotQuery>,
    settings: PlotSettings,
    dragging: Dragging,
    /// The names of the curves that have been switched off.
    hidden: RwSignal<Vec<String>>,
}

impl Plot {
    fn with<T>(self, read: impl FnOnce(&Picture) -> T) -> Option<T> {
        self.job.answer()?.picture.as_ref().ok().map(read)
    }

    fn variable(self) -> String {
        let view = self.job.answer();
        view.map(|it| it.variable.characters.clone())
            .unwrap_or_default()
    }

    fn is_shown(self, picture: &Picture, graph: usize) -> bool {
        let name = &picture.graphs[graph].label.name.text;
        !self.hidden.read().contains(name)
    }
}

#[component]
pub fn SolutionPlot(
    /// The plot keeps this queue's worker busy, and needs its cache.
    queue: WorkerQueue,
    /// While it is absent, the last plot stays and is greyed.
    problem: Memo<Option<Problem>>,
    settings: PlotSettings,
    /// Gets all the initial values, as text for [`Problem::initial`], when one has been dragged.
    #[prop(into)]
    on_values: Callback<String>,
) -> impl IntoView {
    let (asked, dragging) = (RwSignal::new(None), Dragging::new(on_values));
    // Work on another system is ended, but not that on another value: the worker's samples are needed.
    Effect::new(move || {
        queue.abandon_brief();
        asked.set(problem.get());
    });
    let job = Job::brief(queue, move || {
        let slider = |(name, text): (String, String)| Some((name, number(&text)?));
        Some(PlotQuery {
            problem: asked.get()?,
            sliders: settings
                .sliders
                .get()
                .into_iter()
                .filter_map(slider)
                .collect(),
            range: settings.range.map(|it| number(&it.get())),
            moved: dragging.moved.get(),
        })
    });
    Effect::new(move || {
        let is_answered = job
            .answered_query()
            .is_some_and(|it| Some(&it.problem) == problem.read().as_ref());
        if is_answered || job.error().is_some() {
            dragging.forget();
        }
    });
    let plot = Plot {
        job,
        settings,
        dragging,
        hidden: RwSignal::default(),
    };
    let charts = Charts::new(plot);
    let curves = FittedChart::new(LEAST_WIDTH, move |width| charts.curves(width));
    let plane = FittedChart::new(LEAST_WIDTH, move |width| charts.plane(width));
    let has_plane = Memo::new(move |_| plot.with(|it| it.plane.is_some()));
    let is_outdated = lasting(move || job.is_stale() || problem.read().is_none());
    let pick = move |event: web_sys::MouseEvent| {
        if !comes_from(&event, ".plot-handle") {
            handles::start_at(plot, plane, &event);
        }
    };
    view! {
        <figure class="plot" class:stale=is_outdated aria-label="Plot of the solution" aria-busy=move || job.is_working().to_string()>
            <Status job beside_editor=true />
            <Sliders plot />
            <Show when=move || has_plane.get().is_some()>
                <div class="plot-charts" class:plot-charts-two=move || has_plane.get() == Some(true)>
                    <div class="plot-curves">
                        <CurveKey plot />
                        <ChartDisplay chart=curves>
                            <ValueHandles plot chart=curves />
                        </ChartDisplay>
                    </div>
                    <Show when=move || has_plane.get() == Some(true)>
                        <div class="plot-plane">
                            <p class="plot-title">"Phase plane"</p>
                            <div on:click=pick>
                                <ChartDisplay chart=plane>
                                    <PlaneHandle plot chart=plane />
                                </ChartDisplay>
                            </div>
                        </div>
                    </Show>
                </div>
            </Show>
            <Notes plot />
            <div class="row">
                <RangeFields plot />
                <Show when=move || has_plane.get().is_some()>
                    <Downloads plot charts />
                </Show>
            </div>
        </figure>
    }
}

/// A plot whose settings and dragged values are kept nowhere else.
#[component]
pub fn LocalPlot(queue: WorkerQueue, problem: Problem) -> impl IntoView {
    let initial = RwSignal::new(None);
    let problem = Memo::new(move |_| {
        Some(Problem {
            initial: initial.get(),
            ..problem.clone()
        })
    });
    let settings = PlotSettings {
        range: [(); 2].map(|()| Binding::local(String::new())),
        sliders: Binding::local(Vec::new()),
        shows_coefficient: Binding::local(false),
    };
    view! { <SolutionPlot queue problem settings on_values=move |text| initial.set(Some(text)) /> }
}
