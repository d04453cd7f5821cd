//! The choices that shape the results, and their controls.

use crate::platform::binding::Binding;
use crate::platform::keyword::Keyword;
use crate::platform::link::Link;
use crate::platform::workers::Job;
use crate::views::explore::input::SystemInput;
use crate::views::explore::large::Largeness;
use crate::widgets::controls::{Fold, Select, is_offered};
use leptos::prelude::*;
use uncouple::internal::{Approach, SolveQuery, Stepped, Task, TraceQuery, Words};
use uncouple::{Construction, ErrorKind, Form, OperatorKind, Solver, Vector};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum SecondMethod {
    #[default]
    Cvm,
    /// In CVM's place, while CVM is the one that is stepped through.
    Dbz,
    Hybrid,
    Cascade,
}

impl Keyword for SecondMethod {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Cvm, "cvm", "CVM"),
        (Self::Dbz, "dbz", "DBZ"),
        (Self::Hybrid, "hybrid", "Hybrid"),
        (Self::Cascade, "cascade", "Cascade"),
    ];
}

#[derive(Clone, Copy, Default, PartialEq)]
enum VectorSource {
    #[default]
    Search,
    Typed,
    Random,
}

impl Keyword for VectorSource {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Search, "search", "e₁, else searched (DetCV)"),
        (Self::Typed, "typed", "typed"),
        (Self::Random, "random", "random (ProbCV)"),
    ];
}

impl Keyword for Construction {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Auto, "auto", "fastest"),
        (Self::Naive, "naive", "NaiveConstr"),
        (Self::Balanced, "balanced", "BalConstr"),
    ];
}

impl Keyword for Solver {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Auto, "auto", "fastest"),
        (Self::Naive, "naive", "NaiveSolve"),
        (Self::Storjohann, "storjohann", "StorjohannSolve"),
    ];
}

#[derive(Clone, Copy)]
pub struct ResultOptions {
    pub link: Link,
    pub input: SystemInput,
    pub method: Binding<Stepped>,
    pub other: Binding<SecondMethod>,
    pub unknown: Memo<Option<String>>,
    /// The cascade's chosen block, from 1.
    pub block: Binding<usize>,
    vector: Memo<Vector>,
    seed: Binding<u64>,
    construction: Binding<Construction>,
    solver: Binding<Solver>,
    pub form: Binding<Form>,
    pub way_back: Binding<bool>,
    pub singularities: Binding<bool>,
}

impl ResultOptions {
    /// Paper has no second result, and so no need of `largeness`.
    pub fn new(input: SystemInput, largeness: Option<Largeness>) -> Self {
        let link = input.link;
        let vector = Memo::new(move |_| match link.get("u").as_deref() {
            Some("random") => Vector::Random,
            None | Some("search") => Vector::Search,
            Some(typed) => Vector::Given(typed.into()),
        });
        let method = link.choice("method");
        let chosen = link.parsed(
            "beside",
            |text| SecondMethod::from_keyword(text).map(Some),
            |it: &Option<SecondMethod>| it.unwrap_or_default().keyword().into(),
        );
        let usual = move || match largeness.is_some_and(|it| it.is_large.get()) {
            true => SecondMethod::Cascade,
            false => SecondMethod::Cvm,
        };
        let other = Memo::new(move |_| match chosen.get().unwrap_or_else(usual) {
            _ if largeness.is_some_and(|it| it.is_undecided.get()) => SecondMethod::Cascade,
            SecondMethod::Cvm | SecondMethod::Dbz => match method.get() {
                Stepped::Cvm if largeness.is_none_or(|it| it.is_stepped.get()) => SecondMethod::Dbz,
                _ => SecondMethod::Cvm,
            },
            other => other,
        });
        let choose = move |other| {
            let other = match other {
                SecondMethod::Dbz => SecondMethod::Cvm,
                other => other,
            };
            chosen.set(Some(other).filter(|&it| it != usual()));
        };
        Self {
            link,
            input,
            method,
            other: Binding::new(other, choose),
            unknown: link.text("unknown"),
            block: link.number("block"),
            vector,
            seed: link.parsed("seed", |text| text.parse().ok(), u64::to_string),
            construction: link.choice("construction"),
            solver: link.choice("solver"),
            form: link.choice("form"),
            way_back: link.choice("back"),
            singularities: link.choice("why"),
        }
    }

    pub fn trace_query(self) -> TraceQuery {
        let query = TraceQuery::new(self.input.problem.get(), self.method.get());
        match query.method {
            Stepped::Cvm => TraceQuery {
                vector: self.vector.get(),
                seed: self.seed.get(),
                ..query
            },
            _ => query,
        }
    }

    /// The task of the second result.
    pub fn task(self) -> Task {
        let approach = match (self.unknown.get(), self.other.get()) {
            (unknown, SecondMethod::Cascade) => Approach::Cascade(unknown),
            (Some(name), _) => Approach::Unknown(name),
            (None, SecondMethod::Cvm) => Approach::Cvm(self.vector.get()),
            (None, SecondMethod::Dbz) => Approach::Dbz,
            (None, SecondMethod::Hybrid) => Approach::Hybrid,
        };
        Task {
            seed: self.seed.get(),
            construction: self.construction.get(),
            solver: self.solver.get(),
            ..Task::new(self.input.problem.get(), approach)
        }
    }

    pub fn query(self, task: Task) -> SolveQuery {
        let way_back = self.way_back.get();
        SolveQuery {
            task: Task { way_back, ..task },
            form: self.form.get(),
            singularities: self.singularities.get(),
        }
    }
}

#[component]
pub fn VectorOptions(
    options: ResultOptions,
    job: Job<SolveQuery>,
    operator: Memo<OperatorKind>,
) -> impl IntoView {
    let link = options.link;
    let current = Memo::new(move |_| match options.vector.get() {
        Vector::Given(_) => VectorSource::Typed,
        Vector::Random => VectorSource::Random,
        _ => VectorSource::Search,
    });
    let source = Binding::new(current, move |source: VectorSource| {
        let size = job.answer().map_or(1, |solution| solution.measures.size);
        let text = match source {
            VectorSource::Search => None,
            VectorSource::Typed => Some(format!("[1{}]", ", 0".repeat(size - 1))),
            VectorSource::Random => Some("random".into()),
        };
        link.set("u", text);
    });
    let is_not_cyclic = move || job.fresh_answer().is_some_and(|it| it.not_cyclic);
    let found_none = move || {
        job.error()
            .is_some_and(|it| it.kind == ErrorKind::NotCyclic)
    };
    let text = link.text("u");
    let is_offered = is_offered(move || current.get() != VectorSource::Search);
    view! {
        <p class="aside" hidden=is_offered>{move || format!("The cyclic-vector method: {}, substitute, eliminate.", Words::of(operator.get()).verb)}</p>
        <div class="row" hidden=move || !is_offered.get()>
            <Select label="Cyclic-vector method, with u" value=source />
            <Show when=move || current.get() == VectorSource::Typed>
                <input
                    class="code grow"
                    aria-label="The vector u"
                    spellcheck="false"
                    autocapitalize="off"
                    prop:value=move || text.get().unwrap_or_default()
                    on:input=move |event| link.edit("u", Some(event_target_value(&event)))
                />
            </Show>
            <Show when=move || current.get() == VectorSource::Random>
                <button on:click=move |_| options.seed.set(options.seed.get().wrapping_add(1))>"Draw another"</button>
            </Show>
        </div>
        <Show when=is_not_cyclic>
            <p class="status status-halted">
                <span>"This vector is not cyclic: its rows become dependent early, in the relation below, which describes only part of the system."</span>
                <button on:click=move |_| source.set(VectorSource::Search)>"Find a cyclic vector"</button>
            </p>
        </Show>
        <Show when=found_none>
            <p><button on:click=move |_| options.other.set(SecondMethod::Hybrid)>"Use the hybrid instead"</button></p>
        </Show>
    }
}

#[component]
pub fn Variants(options: ResultOptions) -> impl IntoView {
    let is_forced =
        untrack(|| (options.construction.get(), options.solver.get()) != Default::default());
    let seed = move |event| {
        if let Ok(seed) = event_target_value(&event).trim().parse() {
            options.seed.set(seed);
        }
    };
    let is_offered = is_offered(move || {
        (
            options.construction.get(),
            options.solver.get(),
            options.seed.get(),
        ) != Default::default()
    });
    view! {
        <Show when=move || is_offered.get()>
            <Fold title="Variant and seed" open=Binding::local(is_forced)>
                <p class="aside">"The paper’s variants give the same equation at different speeds. The seed fixes every random choice."</p>
                <div class="row">
                    <Select label="Build P by" value=options.construction />
                    <Select label="Solve by" value=options.solver />
                    <label class="field">
                        <span>"Seed"</span>
                        <input size="6" inputmode="numeric" prop:value=move || options.seed.get().to_string() on:input=seed />
                    </label>
                </div>
            </Fold>
        </Show>
    }
}
