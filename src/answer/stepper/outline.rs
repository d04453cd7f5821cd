//! A whole run at a glance, for the timeline and the chart.

use crate::base::shape::Shape;
use crate::poly::largest_degree;
use crate::protocol::{Moment, RowBounds, TraceView};
use crate::run::Trace;

pub fn outline(trace: &Trace) -> TraceView {
    let system = &trace.result.reading.system;
    let steps = trace
        .steps()
        .iter()
        .map(|step| (Some(step.reason.phase), step.degree));
    let moment = |(phase, degree)| Moment {
        phase,
        degree,
        bounds: None,
        milestones: Vec::new(),
    };
    let mut moments: Vec<_> = [(None, largest_degree(system.matrix.entries()))]
        .into_iter()
        .chain(steps)
        .map(moment)
        .collect();
    for (step, reached) in trace.milestones() {
        moments[*step].milestones.push(*reached);
    }

    // The bounds speak of DBZ's first phase I only, and there of the ends of rows.
    let first_phase = trace
        .milestones()
        .first()
        .filter(|it| it.1.shape == Shape::I);
    let steps = &trace.steps()[..first_phase.map_or(0, |it| it.0)];
    let d = system.bounds().degree as f64;
    let after_row = |row: usize| RowBounds {
        naive: 3f64.powi(row as i32) * d,
        quadratic: ((row + 1) * (row + 2) / 2) as f64 * d,
    };
    let mut end = 0;
    for row in steps.chunk_by(|step, next| step.reason.block == next.reason.block) {
        end += row.len();
        moments[0].bounds = Some(after_row(0));
        moments[end].bounds = Some(after_row(row[0].reason.block.order));
    }
    TraceView { moments }
}
