//! The words for each Shape reached, for every format and for the page.

use crate::base::shape::{Milestone, Outcome, Shape};

/// For a list of steps.
pub fn label(milestone: &Milestone) -> String {
    let shape = match milestone.shape {
        Shape::Triangular => "Triangular shape".to_owned(),
        shape => format!("Shape {}", shape.name()),
    };
    let next = match milestone.outcome {
        Outcome::NextPhase => "",
        Outcome::Split => ": it splits off",
        Outcome::Restart => ": restart",
        Outcome::Done => ": done",
    };
    format!("{shape}, {}{next}", with_block(milestone))
}

/// For a written derivation: the subject of a sentence, which is stressed, and the rest.
pub fn announcement(milestone: &Milestone) -> [String; 2] {
    let shape = match milestone.shape {
        Shape::Triangular => "The triangular shape".to_owned(),
        shape => format!("Shape {}", shape.name()),
    };
    let next = match milestone.outcome {
        Outcome::NextPhase => "",
        Outcome::Split => " The block splits off.",
        Outcome::Restart => " Phase I starts again, and will find a larger block.",
        Outcome::Done => " Nothing is left to do.",
    };
    [
        shape,
        format!("is reached, {}.{next}", with_block(milestone)),
    ]
}

fn with_block(Milestone { block, .. }: &Milestone) -> String {
    format!(
        "with a block of order {} from row {}",
        block.order,
        block.top + 1
    )
}

/// For the stepper: what the Shapes reached at one step mean, and what happens next. A Shape that is
/// passed through with no pivot goes unmentioned.
pub fn explanation(milestones: &[Milestone]) -> Option<String> {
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
        (Outcome::Restart, _) => format!("Shape III; a star is any entry. Now a restart: phase I begins again, and will pass order {order}."),
        (Outcome::NextPhase, Shape::Triangular) => {
            format!("β is reached, of order {order}: ones just above its diagonal, and zeros beyond them. The second half makes it a companion block.")
        }
        (Outcome::NextPhase, Shape::I) => format!(
            "Shape I: row {} has only zeros right of the diagonal, so C ends at order {order}. Phase II now clears α.",
            milestone.block.end()
        ),
        (Outcome::NextPhase, _) => {
            "Shape II: of α only the column v is left. It is not zero, so this sweep has not split C off, and DBZ goes on to phase III.".into()
        }
    }
}
