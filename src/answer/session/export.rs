//! What the page shows, as text for another program.

use super::{Session, options, presentation, solve};
use crate::base::control::Observer;
use crate::base::error::{Error, Result};
use crate::base::problem::Problem;
use crate::protocol::solving::ExportedSolution;
use crate::protocol::{Approach, ExportQuery, Stepped, Target, TraceQuery};
use crate::read::posed;
use crate::run::Trace;
use crate::write::{derivation, render};

impl Session {
    pub(super) fn export(
        &mut self,
        export: &ExportQuery,
        observer: &dyn Observer,
    ) -> Result<String> {
        let task = &export.shown.task;
        if let Some(solution) = &export.solution {
            return self.export_solved(export, solution, observer);
        }
        let method = match (export.target, &task.approach) {
            (Target::Result(format), _) => {
                return Ok(render(
                    self.result(task, observer)?.0,
                    presentation(&export.shown),
                    format,
                ));
            }
            (Target::Derivation, Approach::Az) => Stepped::Az,
            (Target::Derivation, Approach::Dbz) => Stepped::Dbz,
            (Target::Derivation, _) => return Err(no_pivots()),
        };
        let run = self.run(
            &TraceQuery::new(task.problem.clone(), method),
            observer,
            &|_, _| {},
        )?;
        let trace = run.trace().expect("both methods pivot");
        Ok(derivation(
            trace,
            trace.result.as_ref().expect("a whole run has its result"),
        ))
    }

    /// Nothing that is kept will do, since the initial values may bring symbols of their own.
    fn export_solved(
        &mut self,
        export: &ExportQuery,
        solution: &ExportedSolution,
        observer: &dyn Observer,
    ) -> Result<String> {
        let task = &export.shown.task;
        let reading = self.reading(&Problem {
            initial: solution.initial.clone(),
            ..task.problem.clone()
        })?;
        let reading = posed(&reading)?;
        let mut options = options(task).inverse(task.way_back).closed_form(true);
        if let Some(series) = &solution.series {
            options = options.series(series.terms, &series.point);
        }
        match (export.target, &task.approach) {
            (Target::Result(format), _) => {
                let result = solve(&reading, &options, observer)?;
                result.check_values()?;
                Ok(render(&result, presentation(&export.shown), format))
            }
            (Target::Derivation, Approach::Az | Approach::Dbz) => {
                let control = options.control(Some(observer));
                let trace = Trace::record(&reading, &options, &control, &|_| {})?;
                trace.result.check_values()?;
                Ok(derivation(&trace, &trace.result))
            }
            (Target::Derivation, _) => Err(no_pivots()),
        }
    }
}

fn no_pivots() -> Error {
    Error::invalid("this method makes no pivots")
}
