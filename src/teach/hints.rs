//! Three hints towards DBZ's next pivot, each giving away more than the one before.

use crate::base::choices::OperatorKind;
use crate::base::shape::Phase;
use crate::methods::log::{Purpose, Reason, Step};

/// What to aim for, which entry to look at, and which kind of pivot to use. None gives the factor.
pub fn hints(step: &Step, operator: OperatorKind) -> [String; 3] {
    let (row, column) = step.reason.target;
    let target = format!("({}, {})", row + 1, column + 1);
    let (row, other) = step.pivot.rows();
    let (row, other) = (row + 1, other + 1);
    let clear = |lever| format!("Clear entry {target}, using the 1 {lever}.");
    let add = |factor| format!("Add a multiple of unknown {other} to unknown {row}. {factor}");
    let (shifted, caution) = match operator {
        OperatorKind::Derivative => ("", ""),
        _ => ("the shift of ", " So shift back what you need there."),
    };
    let (focus, recipe) = match step.reason.purpose {
        Purpose::FindPivot | Purpose::ChooseUnknown => (
            format!("The place for the 1 holds a zero, but entry {target} does not."),
            format!("Swap two unknowns, so that column {other} takes the place of column {row}."),
        ),
        Purpose::NormalizePivot => (
            format!("Turn entry {target} into 1."),
            format!("Scale unknown {row}. Its column will be divided by your factor."),
        ),
        Purpose::ClearRow => (
            clear("in its row"),
            add("Your factor will be subtracted from the entry, by the column operation."),
        ),
        Purpose::ClearAlpha | Purpose::ClearCoupling => (
            clear("in its column"),
            add(match operator {
                OperatorKind::Derivative => {
                    "Your factor will be added to the entry, by the row operation."
                }
                _ => "The row operation adds the shift of your factor to the entry.",
            }) + caution,
        ),
        Purpose::LowerCoupling => (
            format!("Bring entry {target} down to the last row."),
            format!("Swap two unknowns, so that row {row} becomes the last."),
        ),
        Purpose::NormalizeCoupling => (
            format!("Turn entry {target} into 1."),
            format!(
                "Scale unknown {row}. Its row will be multiplied by {shifted}your factor.{caution}"
            ),
        ),
        Purpose::Rotate => (
            format!("The 1 at {target} belongs just above the diagonal, in front of C."),
            format!("Rotate, so that the last unknown moves up to place {row}."),
        ),
    };
    [aim(&step.reason), focus, recipe]
}

fn aim(reason: &Reason) -> String {
    match reason.phase {
        Phase::II => "Cut the lower rows loose from C: clear α, from right to left, as far as you can.".into(),
        Phase::III => "The sweep has left a column v that is not zero. To restart, make it a single 1 in the last row, and put that unknown first.".into(),
        _ => format!(
            "Make row {} a companion row: a 1 just right of the diagonal, and zeros elsewhere.",
            reason.block.end()
        ),
    }
}
