//! Answers requests, and remembers its last system, trace and result to do so faster.

use super::practice;
use super::reading::{import, reading_view};
use super::solution::{measures, solution_view};
use super::stepper::{Frame, outline};
use super::typeset::Typesetter;
use crate::base::choices::{Method, Vector};
use crate::base::control::Observer;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::problem::Problem;
use crate::measure::measure;
use crate::protocol::{
    Approach, DerivationView, ExportQuery, Measures, Reply, Request, SolveQuery, Target, Task,
    TraceQuery,
};
use crate::read::{Reading, read};
use crate::run::{Certified, Options, Presentation, Trace, equation_of_vector, uncouple};
use crate::teach::exercise;
use crate::write::{derivation, render};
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
    trace: Option<Kept<TraceQuery, Trace>>,
    result: Option<Kept<Task, Certified>>,
}

impl Session {
    pub fn answer(&mut self, request: &Request, observer: &dyn Observer) -> Result<Reply> {
        self.typeset(request, &mut Typesetter::default(), observer)
    }

    fn typeset(
        &mut self,
        request: &Request,
        typesetter: &mut Typesetter,
        observer: &dyn Observer,
    ) -> Result<Reply> {
        Ok(match request {
            Request::Read(query) => {
                Reply::Read(reading_view(&self.reading(&query.problem)?, typesetter).into())
            }
            Request::Import(query) => Reply::Import(import(&query.bytes)?.into()),
            Request::Trace(query) => {
                Reply::Trace(outline(&self.trace(query, observer)?.value).into())
            }
            Request::Frame(query) => {
                let trace = &self.trace(&query.trace, observer)?.value;
                let frame = Frame::of(trace, query.trace.method, query.step, query.parts);
                Reply::Frame(frame.view(typesetter).into())
            }
            Request::Derivation(query) => {
                Reply::Derivation(self.derivation(&query.trace, typesetter, observer)?.into())
            }
            Request::Solve(query) => {
                let (result, milliseconds) = self.result(&query.task, observer)?;
                Reply::Solve(
                    solution_view(result, presentation(query), milliseconds, typesetter).into(),
                )
            }
            Request::Measure(query) => Reply::Measure(self.measure(&query.task, observer)?.into()),
            Request::Export(query) => Reply::Export(self.export(query, observer)?.into()),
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
                    practice::play(&reading, &query.moves, typesetter, observer)?.into(),
                )
            }
            Request::Open(query) => {
                let mut finder = Typesetter::looking_for(query.number);
                self.typeset(&query.within, &mut finder, observer)?;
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

    fn trace(
        &mut self,
        query: &TraceQuery,
        observer: &dyn Observer,
    ) -> Result<&Kept<TraceQuery, Trace>> {
        let reading = self.reading(&query.problem)?;
        let options = Options::new().method(query.method.into());
        Ok(kept(&mut self.trace, query, || {
            Trace::record(&reading, &options, &options.control(Some(observer)))
        })?)
    }

    /// With the milliseconds that it took.
    fn result(&mut self, task: &Task, observer: &dyn Observer) -> Result<(&Certified, f64)> {
        let reading = self.reading(&task.problem)?;
        let options = options(task);
        let recorded = self.trace.as_ref().filter(|trace| {
            task.approach == Approach::Stepped(trace.key.method)
                && task.problem == trace.key.problem
        });
        let key = Task {
            way_back: false,
            ..task.clone()
        };
        let kept = kept(&mut self.result, &key, || match recorded {
            Some(trace) => Ok(trace.value.result.clone()),
            None => solve(&reading, &options, observer),
        })?;
        // The entries of an answer are numbered, so it must not depend on what was asked before.
        match task.way_back {
            true => kept.value.invert(&options.control(Some(observer)))?,
            false => kept.value.inverse = None,
        }
        let milliseconds = recorded.map_or(kept.milliseconds, |trace| trace.milliseconds);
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
        typesetter: &mut Typesetter,
        observer: &dyn Observer,
    ) -> Result<DerivationView> {
        let trace = &self.trace(query, observer)?.value;
        let all = trace.steps().len() + 1;
        let printed = all.min(MOST_PRINTED_ENTRIES / trace.result.reading.system.size().pow(2));
        let frame = |step| Frame::of(trace, query.method, step, false).view(typesetter);
        let frames = (0..printed).map(frame).collect();
        let task = Task::new(query.problem.clone(), Approach::Stepped(query.method));
        let (result, milliseconds) = self.result(&task, observer)?;
        Ok(DerivationView {
            frames,
            omitted: all - printed,
            solution: solution_view(result, Presentation::default(), milliseconds, typesetter),
        })
    }

    fn export(&mut self, export: &ExportQuery, observer: &dyn Observer) -> Result<String> {
        let task = &export.shown.task;
        match (export.target, &task.approach) {
            (Target::Result(format), _) => Ok(render(
                self.result(task, observer)?.0,
                presentation(&export.shown),
                format,
            )),
            (Target::Derivation, &Approach::Stepped(method)) => {
                let problem = task.problem.clone();
                Ok(derivation(
                    &self.trace(&TraceQuery { problem, method }, observer)?.value,
                ))
            }
            (Target::Derivation, _) => Err(Error::invalid("this method takes no steps")),
        }
    }
}

fn presentation(query: &SolveQuery) -> Presentation {
    Presentation {
        form: query.form,
        singularities: query.singularities,
        steps: false,
    }
}

fn options(task: &Task) -> Options {
    let options = Options::new()
        .seed(task.seed)
        .construction(task.construction)
        .solver(task.solver);
    match &task.approach {
        Approach::Stepped(stepped) => options.method(Method::from(*stepped)),
        Approach::Hybrid => options.method(Method::Hybrid),
        Approach::Unknown(name) => options.method(Method::Cvm).unknown(name),
        Approach::Cvm(vector) => options.vector(vector.clone()),
    }
}

/// A typed vector that is not cyclic still has a relation worth showing.
fn solve(reading: &Arc<Reading>, options: &Options, observer: &dyn Observer) -> Result<Certified> {
    let control = &options.control(Some(observer));
    match (uncouple(reading, options, control), &options.vector) {
        (Err(error), Vector::Given(text)) if error.kind() == ErrorKind::NotCyclic => {
            equation_of_vector(reading, text, options, control)
        }
        (outcome, _) => outcome,
    }
}
