//! The table of queries: what answers each, and with what.

use super::*;
use crate::base::error::Diagnostic;
use serde::{Deserialize, Serialize};

/// A question that a worker can answer.
pub trait Query: Clone + PartialEq + Send + Sync + Into<Request> + 'static {
    type Answer: Send + Sync + 'static;

    fn answer(reply: Reply) -> Option<Self::Answer>;
}

/// From the worker to the page: for each request, any number of reports and then one outcome.
#[derive(Serialize, Deserialize)]
pub enum Message {
    /// Sent once, when the worker has loaded.
    Ready,
    Progress {
        stage: String,
        done: usize,
        total: Option<usize>,
    },
    /// A step that a [`TraceQuery`] has come to. It may be sent again, once a Shape is known.
    Reached {
        step: usize,
        moment: Moment,
    },
    Finished(Box<Result<Reply, Diagnostic>>),
}

macro_rules! queries {
    ($($name:ident: $query:ty => $answer:ty,)*) => {
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        pub enum Request {
            $($name(Box<$query>),)*
        }

        #[derive(Clone, Debug, Serialize, Deserialize)]
        pub enum Reply {
            $($name(Box<$answer>),)*
        }

        $(
            impl From<$query> for Request {
                fn from(query: $query) -> Self {
                    Self::$name(Box::new(query))
                }
            }

            impl Query for $query {
                type Answer = $answer;

                fn answer(reply: Reply) -> Option<$answer> {
                    match reply {
                        Reply::$name(answer) => Some(*answer),
                        _ => None,
                    }
                }
            }
        )*
    };
}

queries! {
    Read: ReadQuery => ReadingView,
    Import: ImportQuery => ImportView,
    Trace: TraceQuery => TraceView,
    Frame: FrameQuery => FrameView,
    Derivation: DerivationQuery => DerivationView,
    Solve: SolveQuery => SolutionView,
    Measure: MeasureQuery => Measures,
    Export: ExportQuery => String,
    Open: OpenQuery => OpenView,
    ClosedForm: solving::ClosedFormQuery => solving::ClosedFormView,
    Local: solving::LocalQuery => Vec<Passage>,
    Plot: plot::PlotQuery => plot::PlotView,
    Exercise: practice::ExerciseQuery => String,
    Move: practice::MoveQuery => practice::MoveView,
    Practice: practice::PracticeQuery => practice::PracticeView,
    Homework: homework::HomeworkQuery => homework::HomeworkView,
    Experiment: experiment::Experiment => experiment::Measurement,
}
