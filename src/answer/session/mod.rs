//! Answers requests, and remembers its last system, run and result to do so faster.

mod export;

use super::homework::homework_view;
use super::plot::Plotter;
use super::practice;
use super::reading::{import, reading_view};
use super::solution::{measures, solution_view};
use super::solving::{closed_form_view, local_view};
use super::stepper::{Run, Stream};
use super::typeset::Typesetter;
use crate::base::choices::{Method, Vector};
use crate::base::control::Observer;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::problem::Problem;
use crate::measure::measure;
use crate::protocol::solving::LocalQuery;
use crate::protocol::{
    Approach, Aspect, DerivationView, FrameQuery, FrameView, Measures, Passage, Reply, Request,
    SolveQuery, Task, TraceQuery,
};
use crate::read::{Reading, posed, read};
use crate::run::{self, Certified, Options, Presentation, equation_of_vector, uncouple};
use crate::teach::exercise;
use std::sync::Arc;
use web_time::Instant;

/// A printed derivation ends when its matrices have this many entries in all.
const MOST_PRINTED_ENTRIES: usize = 6000;

/// A method that takes up to this many milliseconds is timed on its second run.
const LONGEST_REPEATED: f64 = 1000.0;

/// Something computed, with what it was computed from and how long that took.
struct Kept<Key, T> {
    key: Key,
    value: T,
    milliseconds: f64,
}

/// What is kept for `key`. A failure leaves what was kept, which the page is still showing.
fn kept<'a, Key: Clone + PartialEq, T>(
    slot: &'a mut Option<Kept<Key, T>>,
    key: &Key,
    compute: impl FnOnce() -> Result<T>,
) -> Result<&'a mut Kept<Key, T>> {
    let kept = match slot.take_if(|kept| kept.key == *key) {
        Some(kept) => kept,
        None => {
            let start = Instant::now();
            Kept {
                value: compute()?,
                key: key.clone(),
                milliseconds: start.elapsed().as_secs_f64() * 1000.0,
            }
        }
    };
    Ok(slot.insert(kept))
}

#[derive(Default)]
pub struct Session {
    reading: Option<Kept<Problem, Arc<Reading>>>,
    run: Option<Kept<TraceQuery, Run>>,
    /// For a worker that shows steps while another computes the whole run.
    beginning: Option<(TraceQuery, Run)>,
    result: Option<Kept<Task, Certified>>,
    plotter: Option<Kept<Problem, Plotter>>,
}

impl Session {
    pub fn answer(
        &mut self,
        request: &Request,
        observer: &dyn Observer,
        stream: Stream,
    ) -> Result<Reply> {
        self.typeset(request, &mut Typesetter::default(), observer, stream)
    }

    fn typeset(
        &mut self,
        request: &Request,
        typesetter: &mut Typesetter,
        observer: &dyn Observer,
        stream: Stream,
    ) -> Result<Reply> {
        Ok(match request {
            Request::Read(query) => {
                Reply::Read(reading_view(&self.reading(&query.problem)?, typesetter).into())
            }
            Request::Import(query) => Reply::Import(import(&query.bytes)?.into()),
            Request::Trace(query) => {
                Reply::Trace(self.run(query, observer, stream)?.outline().into())
            }
            Request::Frame(query) => Reply::Frame(self.frame(query, typesetter, observer)?.into()),
            Request::Derivation(query) => {
                Reply::Derivation(self.derivation(&query.trace, observer)?.into())
            }
            Request::Solve(query) => {
                let (result, milliseconds) = self.result(&query.task, observer)?;
                Reply::Solve(
                    solution_view(result, presentation(query), milliseconds, typesetter).into(),
                )
            }
            Request::Measure(query) => Reply::Measure(self.measure(&query.task, observer)?.into()),
            Request::Export(query) => Reply::Export(self.export(query, observer)?.into()),
            Request::ClosedForm(query) => {
                let control = Options::new().control(Some(observer));
                let solved = run::solve(&self.reading(&query.problem)?, &control)?;
                Reply::ClosedForm(closed_form_view(&solved).into())
            }
            Request::Local(query) => Reply::Local(self.local(query, observer)?.into()),
            Request::Plot(query) => {
                let control = Options::new().control(Some(observer));
                let reading = self.reading(&query.problem)?;
                let prepare = || Plotter::new(posed(&reading)?, &control);
                let plotter = &mut kept(&mut self.plotter, &query.problem, prepare)?.value;
                Reply::Plot(plotter.view(query, &control)?.into())
            }
            Request::Experiment(query) => {
                Reply::Experiment(measure(query, 1, Some(observer))?.into())
            }
            Request::Exercise(query) => Reply::Exercise(exercise(query)?.into()),
            Request::Move(query) => {
                let reading = self.reading(&query.problem)?;
                Reply::Move(practice::propose(&reading, &query.text, typesetter)?.into())
            }
            Request::Practice(query) => {
                let reading = self.reading(&query.problem)?;
                Reply::Practice(
                    practice::play(&reading, &query.moves, query.aspect, typesetter, observer)?
                        .into(),
                )
            }
            Request::Homework(query) => Reply::Homework(homework_view(query, typesetter)?.into()),
            Request::Open(query) => {
                let mut finder = Typesetter::looking_for(query.number);
                self.typeset(&query.within, &mut finder, observer, stream)?;
                let entry = finder.opened();
                Reply::Open(
                    entry
                        .ok_or_else(|| Error::invalid("there is no such entry"))?
                        .into(),
                )
            }
        })
    }

    fn reading(&mut self, problem: &Problem) -> Result<Arc<Reading>> {
        Ok(
            kept(&mut self.reading, problem, || read(problem).map(Arc::new))?
                .value
                .clone(),
        )
    }

    fn run(&mut self, query: &TraceQuery, observer: &dyn Observer, stream: Stream) -> Result<&Run> {
        let (reading, options) = (self.reading(&query.problem)?, options(&query.task()));
        let control = options.control(Some(observer));
        let record = || Run::whole(&reading, query.method, &options, &control, stream);
        Ok(&kept(&mut self.run, query, record)?.value)
    }

    fn frame(
        &mut self,
        query: &FrameQuery,
        typesetter: &mut Typesetter,
        observer: &dyn Observer,
    ) -> Result<FrameView> {
        let FrameQuery {
            trace,
            step,
            aspect,
        } = query;
        if let Some(whole) = self.run.as_ref().filter(|it| it.key == *trace) {
            return Ok(whole.value.frame(*step, *aspect, typesetter));
        }
        let run = match self
            .beginning
            .take()
            .filter(|it| it.0 == *trace)
            .map(|it| it.1)
        {
            Some(run) if run.reaches(*step) => run,
            earlier => {
                let (reading, options) = (self.reading(&trace.problem)?, options(&trace.task()));
                let control = options.control(Some(observer));
                Run::beginning(
                    &reading,
                    trace.method,
                    &options,
                    *step,
                    earlier.as_ref(),
                    &control,
                )?
            }
        };
        Ok(self
            .beginning
            .insert((trace.clone(), run))
            .1
            .frame(*step, *aspect, typesetter))
    }

    /// With the milliseconds that it took.
    fn result(&mut self, task: &Task, observer: &dyn Observer) -> Result<(&Certified, f64)> {
        let reading = self.reading(&task.problem)?;
        let options = options(task);
        let key = Task {
            way_back: false,
            ..task.clone()
        };
        let recorded = self.run.as_ref().filter(|run| run.key.task() == key);
        let recorded =
            recorded.and_then(|run| Some((run.value.trace()?.result.as_ref()?, run.milliseconds)));
        let kept = kept(&mut self.result, &key, || match recorded {
            Some((result, _)) => Ok(result.clone()),
            None => solve(&reading, &options, observer),
        })?;
        // The entries of an answer are numbered, so it must not depend on what was asked before.
        match task.way_back {
            true => kept.value.invert(&options.control(Some(observer)))?,
            false => kept.value.inverse = None,
        }
        let milliseconds = recorded.map_or(kept.milliseconds, |(_, milliseconds)| milliseconds);
        Ok((&kept.value, milliseconds))
    }

    /// A browser compiles code when it first runs, which would be charged to the first method.
    fn measure(&mut self, task: &Task, observer: &dyn Observer) -> Result<Measures> {
        let (_, milliseconds) = self.result(task, observer)?;
        if milliseconds <= LONGEST_REPEATED {
            self.result = None;
        }
        let (result, milliseconds) = self.result(task, observer)?;
        Ok(measures(result, milliseconds))
    }

    fn derivation(
        &mut self,
        query: &TraceQuery,
        observer: &dyn Observer,
    ) -> Result<DerivationView> {
        let all = self.run(query, observer, &|_, _| {})?.last_step() + 1;
        // The result is typeset first, to have the first claim on the room for long values.
        let (typesetter, shown) = (&mut Typesetter::for_paper(), SolveQuery::from(query.task()));
        let (result, milliseconds) = self.result(&shown.task, observer)?;
        let solution = solution_view(result, presentation(&shown), milliseconds, typesetter);
        let printed = all.min(MOST_PRINTED_ENTRIES / solution.measures.size.pow(2));
        let run = self.run(query, observer, &|_, _| {})?;
        Ok(DerivationView {
            frames: Vec::from_iter(
                (0..printed).map(|step| run.frame(step, Aspect::Matrix, typesetter)),
            ),
            omitted: all - printed,
            solution,
        })
    }

    fn local(&mut self, query: &LocalQuery, observer: &dyn Observer) -> Result<Vec<Passage>> {
        let task = Task::new(query.problem.clone(), Approach::Hybrid);
        let control = Options::new().control(Some(observer));
        local_view(
            self.result(&task, observer)?.0,
            query.series.as_ref(),
            &control,
        )
    }
}

fn presentation(query: &SolveQuery) -> Presentation {
    Presentation {
        form: query.form,
        singularities: query.singularities,
        steps: false,
        beside_pivots: matches!(query.task.approach, Approach::Dbz | Approach::Az),
    }
}

fn options(task: &Task) -> Options {
    let options = Options::new()
        .seed(task.seed)
        .construction(task.construction)
        .solver(task.solver);
    match &task.approach {
        Approach::Dbz => options.method(Method::Dbz),
        Approach::Az => options.method(Method::Az),
        Approach::Hybrid => options.method(Method::Hybrid),
        Approach::Cascade(None) => options.method(Method::Cascade),
        Approach::Cascade(Some(name)) => options.method(Method::Cascade).unknown(name),
        Approach::Unknown(name) => options.method(Method::Cvm).unknown(name),
        Approach::Cvm(vector) => options.vector(vector.clone()),
    }
}

/// A typed vector that is not cyclic still has a relation worth showing.
fn solve(reading: &Arc<Reading>, options: &Options, observer: &dyn Observer) -> Result<Certified> {
    let control = &options.control(Some(observer));
    match (uncouple(reading, options, control), &options.vector) {
        (Err(error), Vector::Given(text)) if error.kind() == ErrorKind::NotCyclic => {
            equation_of_vector(reading, &reading.vector(text)?, options, control)
        }
        (outcome, _) => outcome,
    }
}
