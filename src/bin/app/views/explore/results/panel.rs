//! One result, with everything that can be opened under it.

use super::options::ResultOptions;
use crate::platform::workers::Job;
use crate::views::explore::export::Export;
use crate::widgets::controls::{Fold, Segmented, is_offered, lasting};
use crate::widgets::math::EntryOpener;
use crate::widgets::solution::{
    CascadeDisplay, Exhibits, SingularitiesDisplay, SolutionDisplay, Trials, WayBack,
};
use crate::widgets::status::Status;
use crate::widgets::stepper::Recording;
use leptos::prelude::*;
use uncouple::OperatorKind;
use uncouple::internal::solving::ExportedSolution;
use uncouple::internal::{Approach, BlockView, SolveQuery};

#[component]
pub fn Panel(
    job: Job<SolveQuery>,
    options: ResultOptions,
    /// What an export can add to the result.
    solution: Signal<Option<ExportedSolution>>,
    /// The recording that this result waits for.
    #[prop(optional)]
    recording: Option<Recording>,
    /// Present for the cascade: the blocks to show until it has been computed.
    #[prop(optional)]
    expected: Signal<Option<Vec<BlockView>>>,
    /// Put straight under the equations.
    #[prop(optional)]
    remark: ViewFn,
) -> impl IntoView {
    let opener = EntryOpener::of(job);
    let is_waiting = move || recording.is_some_and(Recording::is_unfinished);
    let is_busy =
        move || job.is_working() || recording.is_some_and(|recording| recording.trace.is_working());
    let is_stale = move || job.is_stale() || is_waiting();
    let has_answer = Memo::new(move |_| job.answer().is_some());
    let trial_count = Memo::new(move |_| job.answer().map_or(0, |it| it.trial_count));

    let (is_outdated, is_expert) = (lasting(is_stale), is_offered(|| false));
    let is_kept_waiting = lasting(is_waiting);
    let trials = move || {
        let solution = job.answer()?;
        Some(
            view! { <Trials trials=solution.trials.clone() size=solution.measures.size operator=solution.operator opener /> },
        )
    };
    let exhibits =
        move || Some(view! { <Exhibits exhibits=job.answer()?.exhibits.clone() opener /> });
    let exhibits_title = Signal::derive(move || {
        let exhibits = job.answer().map(|it| it.exhibits_title.clone());
        exhibits.unwrap_or_default()
    });
    let singularities = move || {
        Some(view! { <SingularitiesDisplay equations=job.answer()?.equations.clone() opener /> })
    };
    // A shift carries a pole on to other points, so none is known to be only apparent.
    let has_apparent_poles = Memo::new(move |_| {
        job.answer()
            .is_some_and(|it| it.operator == OperatorKind::Derivative)
    });
    let way_back = move || {
        let solution = job.answer()?;
        let is_whole = solution.measures.is_whole();
        Some(view! { <WayBack formulas=solution.way_back.clone() is_whole opener /> })
    };
    let shown = Signal::derive(move || {
        job.answered_query()
            .filter(|_| !job.is_stale())
            .as_deref()
            .cloned()
    });
    let is_stepped = move || {
        let query = untrack(|| job.answered_query());
        query.is_some_and(|it| matches!(it.task.approach, Approach::Dbz | Approach::Az))
    };
    let (answer, is_old) = (
        Signal::derive(move || job.answer()),
        Signal::derive(is_stale),
    );
    let (chosen, has_target) = (
        options.block,
        Signal::derive(move || options.unknown.read().is_some()),
    );
    let plain = move || view! { <SolutionDisplay solution=answer opener is_old /> };
    view! {
        <Status job beside_editor=true />
        <Show when=move || is_kept_waiting.get()>
            <p class="status status-working">"It will appear when the last step is done."</p>
        </Show>
        <Show when=move || is_outdated.get() && has_answer.get() && job.error().is_none()>
            <p class="status status-stale">"Out of date: this is the result from before the last change."</p>
        </Show>
        <div class="result-body" class:stale=is_outdated aria-busy=move || is_busy().to_string()>
            <Show when=move || expected.read().is_some() fallback=plain>
                <CascadeDisplay solution=answer expected chosen has_target opener is_old />
            </Show>
            {remark.run()}
            <Show when=move || has_answer.get()>
                <Segmented label="Form of the equation" value=options.form />
                <div class="folds">
                    <Show when=move || { is_expert.get() && trial_count.get() > 0 }>
                        <Fold title=Signal::derive(move || format!("Vectors tried: {}", trial_count.get()))>{trials}</Fold>
                    </Show>
                    <Show when=move || is_expert.get()>
                        <Fold title=exhibits_title>{exhibits}</Fold>
                    </Show>
                    <Show when=move || has_apparent_poles.get()>
                        <Fold title="Why is it this large?" open=options.singularities>{singularities}</Fold>
                    </Show>
                    <Fold title="The way back" open=options.way_back>{way_back}</Fold>
                    <Fold title="Copy or download">
                        <Export queue=job.queue() shown solution is_optional=true is_stepped=is_stepped() />
                    </Fold>
                </div>
            </Show>
        </div>
    }
}
