//! Why each pivot is made, and what each Shape means, in words.

use crate::job::Value;
use crate::methods::gauge::Pivot;
use crate::methods::log::{Milestone, Outcome, Phase, Purpose, Reason, Shape};

fn place((row, column): (usize, usize)) -> String {
    format!("({},\u{a0}{})", row + 1, column + 1)
}

pub fn position(reason: &Reason) -> String {
    let row = reason.block.end();
    match reason.phase {
        Phase::I => format!("phase I, row {row}"),
        Phase::II => format!("phase II, column {}", reason.target.1 + 1),
        Phase::III => "phase III".into(),
        Phase::Triangularize => format!("first half, row {row}"),
        Phase::Eliminate => format!("second half, row {row}"),
    }
}

pub const DBZ_GOAL: &str = "The goal is a companion matrix: ones just above the diagonal, and zeros elsewhere but in the \
    last row. It says that each unknown is the derivative of the one before, so its last row is \
    an equation in one unknown. Each step, or pivot, is one small change of unknowns.";

pub const AZ_GOAL: &str = "The goal is the equation of the first unknown. The first half reaches a lower triangular \
    matrix β with ones just above its diagonal. The second half eliminates the other unknowns \
    from it. Each step, or pivot, is one small change of unknowns.";

/// In the past tense, because it stands beside the matrix that the pivot left.
pub fn why<T>(pivot: &Pivot<T>, reason: &Reason) -> String {
    let (target, lever) = (
        place(reason.target),
        reason.lever.map(place).unwrap_or_default(),
    );
    let (row, other) = pivot.rows();
    let (row, other) = (row + 1, other + 1);
    match reason.purpose {
        Purpose::ChooseUnknown => format!("The equation of unknown {other} is wanted, so it goes first."),
        Purpose::FindPivot => format!(
            "Entry {} was zero, and a pivot cannot be. Swapping unknowns {row} and {other} brings \
             the non-zero entry {target} to its place.",
            place((reason.block.last(), reason.block.end()))
        ),
        Purpose::NormalizePivot => format!(
            "Entry {target}, just right of the diagonal, must be 1. Multiplying unknown {row} by \
             that entry divides column {row} by it."
        ),
        Purpose::ClearRow => format!(
            "Entry {target} was not zero. The 1 at {lever} in its row is the pivot that clears it."
        ),
        Purpose::ClearAlpha => format!(
            "Entry {target} of α was not zero. The 1 above it at {lever}, in C, is the pivot that clears it."
        ),
        Purpose::LowerCoupling => format!(
            "Entry {target} was the last of v that is not zero. A swap takes it to the bottom row, to serve as the pivot."
        ),
        Purpose::NormalizeCoupling => format!(
            "Entry {target}, at the bottom of v, must be 1. Dividing unknown {row} by that entry makes it so."
        ),
        Purpose::ClearCoupling => format!(
            "Entry {target} of v was not zero. The 1 below it at {lever} is the pivot that clears it."
        ),
        Purpose::Rotate => "The last unknown’s derivative involves the first unknown of C, so it moves in front of C, \
             to head a longer chain of derivatives.".into(),
    }
}

/// What the matrix shows before a pivot, and after each of its three parts.
pub fn parts(pivot: &Pivot<Value>) -> [String; 4] {
    let (row, other) = pivot.rows();
    let entry = place((row, other));
    let (row, other) = (row + 1, other + 1);
    let derivative = format!(
        "The derivative of the factor is added to entry {entry}. This term is what Gaussian elimination lacks."
    );
    let derivative = match pivot.factor().is_some_and(|it| it.degree() == 0) {
        true => {
            format!("The derivative of the factor belongs in entry {entry}, but here it is zero.")
        }
        false => derivative,
    };
    let constant =
        || "This change of unknowns is constant, so its derivative adds nothing.".to_owned();
    let [rows, derivative, columns] = match pivot {
        Pivot::Swap { .. } => [
            format!("Rows {row} and {other} change places."),
            constant(),
            format!("Columns {row} and {other} change places."),
        ],
        Pivot::Scale { .. } => [
            format!("Row {row} is multiplied by the factor."),
            derivative,
            format!("Column {row} is divided by the factor."),
        ],
        Pivot::Add { .. } => [
            format!("The factor times row {other} is added to row {row}."),
            derivative,
            format!("The factor times column {row} is taken from column {other}."),
        ],
        Pivot::Rotate { .. } => [
            format!("Row {other} moves up to place {row}."),
            constant(),
            format!("Column {other} moves left to place {row}."),
        ],
    };
    [
        "The matrix before this step.".into(),
        rows,
        derivative,
        columns,
    ]
}

/// A Shape that is passed through with no pivot goes unmentioned.
pub fn outlook(milestones: &[Milestone]) -> Option<String> {
    let (last, earlier) = milestones.split_last()?;
    let earlier: Vec<_> = earlier
        .iter()
        .filter(|it| it.outcome != Outcome::NextPhase)
        .collect();
    let opening = match earlier.as_slice() {
        [] => String::new(),
        [only] if only.outcome == Outcome::Split => {
            format!(
                "Shape II with v = 0: a block of order {} splits off. ",
                only.block.order
            )
        }
        [_] => "Shape III: a restart, which needs no pivot. ".into(),
        several => {
            let splits = several
                .iter()
                .filter(|it| it.outcome == Outcome::Split)
                .count();
            format!(
                "With no further pivot, splits: {splits}, restarts: {}. ",
                several.len() - splits
            )
        }
    };
    Some(opening + &meaning(last))
}

fn meaning(milestone: &Milestone) -> String {
    let order = milestone.block.order;
    match (milestone.outcome, milestone.shape) {
        (Outcome::Done, _) if milestone.block.top > 0 => {
            format!("The rest is in Shape I, a companion block of order {order}. Done.")
        }
        (Outcome::Done, _) => format!("Shape I: C is a companion block, an equation of order {order}. Done."),
        (Outcome::Split, _) => format!(
            "Shape II with v = 0: C splits off as an equation of order {order}, and phase I begins on the rest, β."
        ),
        (Outcome::Restart, _) => format!("Shape III. Now a restart: phase I begins again, and will pass order {order}."),
        (Outcome::NextPhase, Shape::Triangular) => {
            format!("β is triangular, of order {order}. The second half turns it into a companion block.")
        }
        (Outcome::NextPhase, Shape::I) => format!(
            "Shape I: no pivot is left in row {}, so C ends at order {order}. Phase II now clears α.",
            milestone.block.end()
        ),
        (Outcome::NextPhase, _) => {
            "Shape II: of α only the column v is left. It is not zero, so C cannot split off; phase III follows.".into()
        }
    }
}
