//! Answers requests, and remembers its last system, trace and solution to do so faster.

use super::report::Report;
use super::story::{Scene, outline};
use super::*;
use crate::control::Observer;
use crate::error::{Error, ErrorKind, Result};
use crate::job::input::Problem;
use crate::job::practice;
use crate::job::{self, Format, Method, Options, Solution, System, Trace, Vector, export};
use crate::notation::Syntax;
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
    system: Option<Kept<Problem, System>>,
    trace: Option<Kept<TraceQuery, Trace>>,
    solution: Option<Kept<Task, Solution>>,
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
                Reply::Read(reading::reading(&self.system(&query.problem)?, typesetter).into())
            }
            Request::Import(query) => Reply::Import(reading::import(&query.bytes)?.into()),
            Request::Trace(query) => {
                Reply::Trace(outline(&self.trace(query, observer)?.value).into())
            }
            Request::Frame(query) => {
                let trace = &self.trace(&query.trace, observer)?.value;
                let scene = Scene::of(trace, query.trace.method, query.step, query.parts);
                Reply::Frame(scene.view(typesetter).into())
            }
            Request::Derivation(query) => {
                Reply::Derivation(self.derivation(&query.trace, typesetter, observer)?.into())
            }
            Request::Solve(query) => {
                let report = Report {
                    form: query.form,
                    singularities: query.singularities,
                    ..self.report(&query.task, observer)?
                };
                Reply::Solve(report.view(typesetter).into())
            }
            Request::Measure(query) => Reply::Measure(self.measure(&query.task, observer)?.into()),
            Request::Export(query) => Reply::Export(self.export(query, observer)?.into()),
            Request::Experiment(query) => Reply::Experiment(query.run(1, Some(observer))?.into()),
            Request::Exercise(query) => Reply::Exercise(practice::exercise(query)?.into()),
            Request::Move(query) => {
                let system = self.system(&query.problem)?;
                Reply::Move(practice::propose(&system, &query.text, typesetter)?.into())
            }
            Request::Practice(query) => {
                let system = self.system(&query.problem)?;
                Reply::Practice(practice::play(&system, &query.moves, typesetter, observer)?.into())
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

    fn system(&mut self, problem: &Problem) -> Result<System> {
        Ok(kept(&mut self.system, problem, || System::read(problem))?
            .value
            .clone())
    }

    fn trace(
        &mut self,
        query: &TraceQuery,
        observer: &dyn Observer,
    ) -> Result<&Kept<TraceQuery, Trace>> {
        let system = self.system(&query.problem)?;
        let options = Options::new().method(method(query.method));
        Ok(kept(&mut self.trace, query, || {
            system.trace(&options, Some(observer))
        })?)
    }

    fn report(&mut self, task: &Task, observer: &dyn Observer) -> Result<Report<'_>> {
        let system = self.system(&task.problem)?;
        let options = options(task);
        let recorded = self.trace.as_ref().filter(|trace| {
            task.approach == Approach::Stepped(trace.key.method)
                && task.problem == trace.key.problem
        });
        let key = Task {
            way_back: false,
            ..task.clone()
        };
        let kept = kept(&mut self.solution, &key, || match recorded {
            Some(trace) => Ok(trace.value.solution.clone()),
            None => solve(&system, &options, observer),
        })?;
        // The entries of an answer are numbered, so it must not depend on what was asked before.
        match task.way_back {
            true => kept.value.invert(&options.control(Some(observer)))?,
            false => kept.value.inverse = None,
        }
        Ok(Report {
            solution: &kept.value,
            milliseconds: recorded.map_or(kept.milliseconds, |trace| trace.milliseconds),
            form: Form::default(),
            singularities: false,
        })
    }

    /// A browser compiles code when it first runs, which would be charged to the first method.
    fn measure(&mut self, task: &Task, observer: &dyn Observer) -> Result<Measures> {
        let first = self.report(task, observer)?.measures();
        if first.milliseconds > LONGEST_REPEATED {
            return Ok(first);
        }
        self.solution = None;
        Ok(self.report(task, observer)?.measures())
    }

    fn derivation(
        &mut self,
        query: &TraceQuery,
        typesetter: &mut Typesetter,
        observer: &dyn Observer,
    ) -> Result<DerivationView> {
        let trace = &self.trace(query, observer)?.value;
        let all = trace.steps().len() + 1;
        let printed = all.min(MOST_PRINTED_ENTRIES / trace.solution.system.size().pow(2));
        let frame = |step| Scene::of(trace, query.method, step, false).view(typesetter);
        let frames = (0..printed).map(frame).collect();
        let task = Task::new(query.problem.clone(), Approach::Stepped(query.method));
        Ok(DerivationView {
            frames,
            omitted: all - printed,
            solution: self.report(&task, observer)?.view(typesetter),
        })
    }

    fn export(&mut self, export: &ExportQuery, observer: &dyn Observer) -> Result<String> {
        let query = &export.shown;
        let mut solution = self.report(&query.task, observer)?.solution.clone();
        solution.options.steps = false;
        solution.options.singularities = query.singularities;
        solution.options.form = match query.form {
            Form::Monic => job::Form::Monic,
            Form::Cleared => job::Form::Cleared,
            Form::Operator => job::Form::Operator,
        };
        let syntax = match export.target {
            Target::Text => return Ok(solution.render(Format::Text)),
            Target::Json => return Ok(solution.render(Format::Json)),
            Target::Derivation => {
                let Approach::Stepped(method) = query.task.approach else {
                    return Err(Error::invalid("this method takes no steps"));
                };
                let problem = query.task.problem.clone();
                let trace = self.trace(&TraceQuery { problem, method }, observer)?;
                return Ok(export::derivation(&trace.value));
            }
            Target::Latex => Syntax::Latex,
            Target::Maple => Syntax::Maple,
            Target::Mathematica => Syntax::Mathematica,
            Target::Sage => Syntax::Sage,
            Target::Sympy => Syntax::Sympy,
        };
        Ok(export::render(&solution, syntax))
    }
}

fn method(stepped: Stepped) -> Method {
    match stepped {
        Stepped::Dbz => Method::Dbz,
        Stepped::Az => Method::Az,
    }
}

fn options(task: &Task) -> Options {
    let options = Options::new()
        .seed(task.seed)
        .construction(task.construction)
        .solver(task.solver);
    match &task.approach {
        Approach::Stepped(stepped) => options.method(method(*stepped)),
        Approach::Hybrid => options.method(Method::Hybrid),
        Approach::Unknown(name) => options.method(Method::Cvm).unknown(name),
        Approach::Cvm(VectorChoice::Search) => options.vector(Vector::Search),
        Approach::Cvm(VectorChoice::Random) => options.vector(Vector::Random),
        Approach::Cvm(VectorChoice::Typed(text)) => options.vector(Vector::Given(text.clone())),
    }
}

/// A typed vector that is not cyclic still has a relation worth showing.
fn solve(system: &System, options: &Options, observer: &dyn Observer) -> Result<Solution> {
    match (system.solve_observed(options, observer), &options.vector) {
        (Err(error), Vector::Given(text)) if error.kind() == ErrorKind::NotCyclic => {
            system.relation(text, options, Some(observer))
        }
        (outcome, _) => outcome,
    }
}
