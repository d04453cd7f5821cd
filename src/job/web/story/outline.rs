//! A whole run at a glance, for the timeline and the chart.

use crate::job::Trace;
use crate::job::web::{Bounds, Milestone, Moment, Sequel, Stage, TraceView};
use crate::methods::log::{self, Outcome, Phase, Shape};

pub fn outline(trace: &Trace) -> TraceView {
    let system = &trace.solution.system;
    let degree = system.matrix().entries().iter().map(|it| it.degree()).max();
    let steps = trace
        .steps()
        .iter()
        .map(|step| (Some(stage(step.reason.phase)), step.degree));
    let moment = |(phase, degree)| Moment {
        phase,
        degree,
        bounds: None,
        milestones: Vec::new(),
    };
    let mut moments: Vec<_> = [(None, degree.unwrap_or(0))]
        .into_iter()
        .chain(steps)
        .map(moment)
        .collect();
    for (step, reached) in trace.milestones() {
        moments[*step].milestones.push(milestone(reached));
    }

    // The bounds speak of DBZ's first phase I only, and there of the ends of rows.
    let first_phase = trace
        .milestones()
        .first()
        .filter(|it| it.1.shape == Shape::I);
    let steps = &trace.steps()[..first_phase.map_or(0, |it| it.0)];
    let d = system.bounds().degree as f64;
    let after_row = |row: usize| Bounds {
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

fn stage(phase: Phase) -> Stage {
    match phase {
        Phase::I | Phase::Eliminate => Stage::One,
        Phase::II => Stage::Two,
        Phase::III => Stage::Three,
        Phase::Triangularize => Stage::Triangular,
    }
}

pub fn milestone(milestone: &log::Milestone) -> Milestone {
    Milestone {
        shape: match milestone.shape {
            Shape::I => Stage::One,
            Shape::II => Stage::Two,
            Shape::III => Stage::Three,
            Shape::Triangular => Stage::Triangular,
        },
        sequel: match milestone.outcome {
            Outcome::NextPhase => Sequel::NextPhase,
            Outcome::Split => Sequel::Split,
            Outcome::Restart => Sequel::Restart,
            Outcome::Done => Sequel::Done,
        },
    }
}
