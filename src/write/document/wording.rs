//! The words for each step, for every format and for the page.

use crate::base::choices::OperatorKind;
use crate::base::shape::Phase;
use crate::base::words::Words;
use crate::methods::gauge::Pivot;
use crate::methods::log::{Purpose, Reason};

/// A sentence with its mathematics between dollar signs. It holds none of the user's text.
pub struct Prose(String);

impl Prose {
    pub fn latex(&self) -> &str {
        &self.0
    }

    /// With no line break inside the mathematics.
    pub fn plain(&self) -> String {
        let blanks = [" ", "\u{a0}"].into_iter().cycle();
        self.0
            .split('$')
            .zip(blanks)
            .map(|(part, blank)| part.replace(' ', blank))
            .collect()
    }
}

/// Why a pivot is made.
pub struct ReasonWords {
    /// Stands before the pivot, in a written derivation.
    pub instruction: Prose,
    /// Stands beside the matrix that the pivot left, so it is in the past tense.
    pub explanation: Prose,
}

fn place((row, column): (usize, usize)) -> String {
    format!("$({}, {})$", row + 1, column + 1)
}

/// Where the method stands.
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

pub fn dbz_goal(operator: OperatorKind) -> String {
    format!(
        "The goal, a companion matrix, makes each unknown the {} of the one before. Its last row is \
         then an equation in one unknown. Each step, or pivot, is a small change of unknowns.",
        Words::of(operator).image
    )
}

pub const AZ_GOAL: &str = "The goal is the equation of the first unknown. The first half of the pivots clears the \
    entries right of the ones, and the second half those left of them.";

pub const IN_ORDER: &str =
    "Solve the equations in order. Each is driven only by unknowns of earlier blocks.";

pub fn reason(pivot: &Pivot, reason: &Reason, operator: OperatorKind) -> ReasonWords {
    let image = Words::of(operator).image;
    // Phases II and III work by rows, which take the shift of the factor.
    let (back, why_back) = match operator {
        OperatorKind::Derivative => ("", ""),
        _ => (
            ", shifted back,",
            " A row takes the shift of the factor, so the factor is shifted back.",
        ),
    };
    let (target, lever) = (
        place(reason.target),
        reason.lever.map(place).unwrap_or_default(),
    );
    let (row, other) = pivot.rows();
    let (row, other) = (row + 1, other + 1);
    let scale = || format!("Scale entry {target} to $1$.");
    let clear = || format!("Clear entry {target} with the $1$ at {lever}.");
    let (instruction, explanation) = match reason.purpose {
        Purpose::ChooseUnknown => (
            "Put the chosen unknown first.".into(),
            format!("The equation of unknown {other} is wanted, so it goes first."),
        ),
        Purpose::FindPivot => (
            format!("Entry {target} is not zero. Move it next to the diagonal."),
            format!(
                "Entry {} was zero, so no scaling could make it 1. Swapping unknowns {row} and {other} \
                 brings the non-zero entry {target} to its place.",
                place((reason.block.last(), reason.block.end()))
            ),
        ),
        Purpose::NormalizePivot => (
            scale(),
            format!(
                "Entry {target}, just right of the diagonal, must be 1. Multiplying unknown {row} \
                 by that entry divides column {row} by it."
            ),
        ),
        Purpose::ClearRow => (
            clear(),
            format!("Entry {target} was not zero. The 1 at {lever}, in its row, clears it."),
        ),
        Purpose::ClearAlpha => (
            clear(),
            format!(
                "Entry {target} of α was not zero. The 1 above it at {lever}, in C, clears it.{why_back}"
            ),
        ),
        Purpose::LowerCoupling => (
            format!("Entry {target} is the last that couples the blocks. Move it to the last row."),
            format!(
                "Entry {target} was the last of v that is not zero. A swap takes it to the bottom row."
            ),
        ),
        Purpose::NormalizeCoupling => (
            scale(),
            format!(
                "Entry {target}, at the bottom of v, must be 1. Dividing unknown {row} by that \
                 entry{back} makes it so."
            ),
        ),
        Purpose::ClearCoupling => (
            clear(),
            format!(
                "Entry {target} of v was not zero. The 1 below it at {lever} clears it.{why_back}"
            ),
        ),
        Purpose::Rotate => (
            "Move the last unknown in front of the companion block.".into(),
            format!(
                "The last unknown’s {image} involves the first unknown of C, so it moves in front \
                 of C, to head a longer chain of {image}s."
            ),
        ),
    };
    ReasonWords {
        instruction: Prose(instruction),
        explanation: Prose(explanation),
    }
}
