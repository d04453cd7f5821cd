//! Uncoupling by hand: the learner chooses the pivots, and is told where they lead.

mod exercise;
mod hints;
mod moves;
mod standing;
#[cfg(test)]
mod tests;

pub use exercise::{ExerciseQuery, Goal, exercise};
pub use moves::SEPARATOR;

use super::input::Problem;
use super::web::{
    Arrival, Form, Formula, FrameView, Report, Scene, SolutionView, Stepped, Typesetter, letter,
};
use super::{Board, Method, Options, System, Value};
use crate::control::Observer;
use crate::error::{Error, Part, Result};
use crate::methods::gauge::Pivot;
use crate::methods::log::Step;
use serde::{Deserialize, Serialize};
use web_time::Instant;

/// Every query replays its moves, and a link can carry any number of them.
const MOST_MOVES: usize = 500;
const LARGEST_SIZE: usize = 12;

/// A pivot that the learner is about to make, spelt as in a link but with any text as its factor.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MoveQuery {
    pub problem: Problem,
    pub text: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MoveView {
    /// As it goes into a link.
    pub text: String,
    pub change: Formula,
}

/// A system after some moves.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PracticeQuery {
    pub problem: Problem,
    pub moves: Vec<String>,
}

/// What DBZ would do next.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Advice {
    pub hints: [String; 3],
    pub pivot: MoveView,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Verdict {
    Unfinished(Advice),
    Finished {
        solution: SolutionView,
        /// The number of pivots that DBZ needs from the start.
        par: usize,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PracticeView {
    pub frame: FrameView,
    pub history: Vec<Formula>,
    pub verdict: Verdict,
}

pub(crate) fn propose(
    system: &System,
    text: &str,
    typesetter: &mut Typesetter,
) -> Result<MoveView> {
    let pivot = moves::read(text, system)?;
    let start = system.board();
    if start.apply(&pivot)?.state.transformation == start.state.transformation {
        let idle = Error::invalid("this pivot changes nothing");
        return Err(match pivot.factor() {
            Some(_) => idle.in_part(Part::Factor),
            None => idle.with_fix("choose two different unknowns"),
        });
    }
    Ok(move_view(&pivot, system, typesetter))
}

pub(crate) fn play(
    system: &System,
    moves: &[String],
    typesetter: &mut Typesetter,
    observer: &dyn Observer,
) -> Result<PracticeView> {
    let start = Instant::now();
    let Game {
        pivots,
        before,
        board,
    } = Game::replay(system, moves, observer)?;
    let outlook = board.outlook()?;
    let scene = Scene {
        system,
        method: Stepped::Dbz,
        step: pivots.len(),
        state: board.state.clone(),
        arrival: pivots.last().map(|pivot| Arrival {
            parts: Some(before.parts(pivot)),
            before: before.state,
            pivot,
            reason: None,
        }),
        earlier: Vec::new(),
        reached: standing::shapes(&board.state.matrix, outlook.reached),
    };
    let verdict = match outlook.next {
        Some(step) => Verdict::Unfinished(advice(&step, system, typesetter)),
        None => {
            let report = Report {
                solution: &board.solution()?,
                milliseconds: start.elapsed().as_secs_f64() * 1000.0,
                form: Form::default(),
                singularities: false,
            };
            let by_dbz =
                system.solve_observed(&Options::new().method(Method::Dbz).steps(true), observer)?;
            Verdict::Finished {
                solution: report.view(typesetter),
                par: by_dbz.working.steps.len(),
            }
        }
    };
    Ok(PracticeView {
        frame: scene.view(typesetter),
        history: pivots
            .iter()
            .map(|pivot| move_view(pivot, system, typesetter).change)
            .collect(),
        verdict,
    })
}

struct Game {
    pivots: Vec<Pivot<Value>>,
    /// The board before the last pivot.
    before: Board,
    board: Board,
}

impl Game {
    fn replay(system: &System, moves: &[String], observer: &dyn Observer) -> Result<Self> {
        if system.size() > LARGEST_SIZE {
            return Err(Error::too_large(format!(
                "practice is limited to systems of size {LARGEST_SIZE}"
            )));
        }
        if moves.len() > MOST_MOVES {
            return Err(Error::too_large(format!(
                "practice is limited to {MOST_MOVES} moves"
            )));
        }
        let options = Options::new();
        let control = options.control(Some(observer));
        let mut game = Self {
            pivots: Vec::new(),
            before: system.board(),
            board: system.board(),
        };
        for (index, text) in moves.iter().enumerate() {
            control.report("replaying the moves", index, Some(moves.len()))?;
            game.make(text, system).map_err(|mut error| {
                error.0.cause = format!("move {} cannot be made: {}", index + 1, error.0.cause);
                error
            })?;
        }
        Ok(game)
    }

    fn make(&mut self, text: &str, system: &System) -> Result<()> {
        let pivot = moves::read(text, system)?;
        let after = self.board.apply(&pivot)?;
        self.before = std::mem::replace(&mut self.board, after);
        self.pivots.push(pivot);
        Ok(())
    }
}

fn advice(step: &Step<Value>, system: &System, typesetter: &mut Typesetter) -> Advice {
    Advice {
        hints: hints::hints(step),
        pivot: move_view(&step.pivot, system, typesetter),
    }
}

fn move_view(pivot: &Pivot<Value>, system: &System, typesetter: &mut Typesetter) -> MoveView {
    MoveView {
        text: moves::spell(pivot),
        change: typesetter.pivot(pivot, &letter(system)),
    }
}
