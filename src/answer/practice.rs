//! The learner's pivots, and where they lead, as views.

use super::solution::solution_view;
use super::stepper::equations::sides;
use super::stepper::{Arrival, PivotFrame, Rooms, shown};
use super::typeset::Typesetter;
use crate::base::choices::Method;
use crate::base::control::Observer;
use crate::base::error::{Error, Part, Result};
use crate::methods::gauge::Pivot;
use crate::protocol::practice::{Advice, MoveView, PracticeView, Verdict};
use crate::protocol::{Aspect, Room, Stepped};
use crate::read::Reading;
use crate::run::{Options, Presentation, resume, uncouple};
use crate::teach::{Game, Standing, hints, moves};
use crate::write::Naming;
use crate::write::document::Change;
use std::sync::Arc;
use web_time::Instant;

/// What the entries of an exercise keep within, so that few moves change the layout.
const USUAL_ROOM: Room = Room {
    width: 4.0,
    has_fraction: true,
};

pub fn propose(
    reading: &Arc<Reading>,
    text: &str,
    typesetter: &mut Typesetter,
) -> Result<MoveView> {
    let pivot = moves::read(text, reading)?;
    Game::new(reading).make(pivot.clone())?;
    if pivot.changes_nothing() {
        let idle = Error::invalid("this pivot changes nothing");
        return Err(match pivot.factor() {
            Some(_) => idle.in_part(Part::Factor),
            None => idle.with_fix("choose two different unknowns"),
        });
    }
    Ok(move_view(&pivot, Naming(reading), typesetter))
}

pub fn play(
    reading: &Arc<Reading>,
    moves: &[String],
    aspect: Aspect,
    typesetter: &mut Typesetter,
    observer: &dyn Observer,
) -> Result<PracticeView> {
    let (start, naming) = (Instant::now(), Naming(reading));
    let by_dbz = Options::new().method(Method::Dbz).steps(true);
    let control = by_dbz.control(Some(observer));
    let Game {
        pivots,
        before,
        state,
        shape_three,
        has_restarted,
    } = Game::replay(reading, moves, &control)?;
    let Standing { mut reached, next } = Standing::of(&state)?;
    if let Some(milestone) = shape_three.filter(|it| !reached.contains(it) && next.is_none()) {
        reached.insert(0, milestone);
    }
    let verdict = match next {
        Some(step) => Verdict::Unfinished(Advice {
            hints: hints(&step, state.operator.kind()),
            pivot: move_view(&step.pivot, naming, typesetter),
        }),
        None => {
            let result = resume(reading, &state)?;
            let milliseconds = start.elapsed().as_secs_f64() * 1000.0;
            let presentation = Presentation {
                beside_pivots: true,
                ..Presentation::default()
            };
            Verdict::Finished {
                has_restarted,
                solution: solution_view(&result, presentation, milliseconds, typesetter),
                par: uncouple(reading, &by_dbz, &control)?.working.steps.len(),
            }
        }
    };
    let frame = PivotFrame {
        naming,
        method: Stepped::Dbz,
        step: pivots.len(),
        state: &state,
        arrival: pivots.last().map(|pivot| Arrival {
            before: &before,
            pivot,
            reason: None,
        }),
        earlier: Vec::new(),
        reached,
    };
    let mut frame = frame.view(aspect, typesetter);
    let rooms = Rooms::of(
        naming,
        [&before, &state].into_iter().map(|it| shown(it, aspect)),
    );
    rooms.at_least(USUAL_ROOM).reserve(&mut frame.panes);
    Ok(PracticeView {
        letter: reading.new_letter(),
        size: state.size(),
        variable: reading.symbols.variable.clone(),
        sides: sides(naming, "Z"),
        frame,
        history: pivots
            .iter()
            .map(|pivot| typesetter.change(&Change::new(pivot, naming)))
            .collect(),
        verdict,
    })
}

fn move_view(pivot: &Pivot, naming: Naming, typesetter: &mut Typesetter) -> MoveView {
    MoveView {
        text: moves::spell(pivot, naming),
        change: typesetter.change(&Change::new(pivot, naming)),
    }
}
