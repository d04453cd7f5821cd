//! The pseudocode of each phase, and the line that each purpose comes from.

use crate::base::choices::OperatorKind;
use crate::base::shape::Phase;
use crate::base::words::Words;
use crate::methods::log::Purpose;
use crate::protocol::{Listing, ListingLine};
use crate::run::elimination::Action;

/// A depth, the purpose that the line serves, and its text.
type Line<'a, T = Purpose> = (usize, Option<T>, &'a str);

const FIND: Line = (
    1,
    Some(Purpose::FindPivot),
    "swap(i+1, r), for the first such r",
);
const NORMALIZE: Line = (1, Some(Purpose::NormalizePivot), "scale(i+1, M[i,i+1])");
const EACH_ROW: Line = (0, None, "for each row i, while some M[i,r] ≠ 0, r > i:");

pub fn pivots(phase: Phase, purpose: Option<Purpose>, operator: OperatorKind) -> Listing {
    // These work by rows, which take the shift of the factor.
    let [clear_alpha, normalize_coupling, clear_coupling] = match operator {
        OperatorKind::Derivative => [
            "add(i, j−1, −M[i,j])",
            "scale(n, 1/M[n,t])",
            "for i < n under C: add(i, n, −M[i,t])",
        ],
        _ => [
            "add(i, j−1, −M[i,j] shifted back)",
            "scale(n, 1/M[n,t] shifted back)",
            "for i < n under C: add(i, n, −M[i,t] shifted back)",
        ],
    };
    let (title, lines): (_, &[Line]) = match phase {
        Phase::I => (
            "Phase I: grow a companion block C",
            &[
                EACH_ROW,
                FIND,
                NORMALIZE,
                (
                    1,
                    Some(Purpose::ClearRow),
                    "for j ≠ i+1: add(i+1, j, M[i,j])",
                ),
            ],
        ),
        Phase::II => (
            "Phase II: clear α, the block under C",
            &[
                (
                    0,
                    None,
                    "for each column j of C but the first, from the right:",
                ),
                (1, None, "for each row i under C:"),
                (2, Some(Purpose::ClearAlpha), clear_alpha),
                (0, None, "if the first column v is zero, split C off"),
            ],
        ),
        Phase::III => (
            "Phase III: prepare a restart (C begins at row t)",
            &[
                (
                    0,
                    Some(Purpose::LowerCoupling),
                    "swap(h, n), the last h with M[h,t] ≠ 0",
                ),
                (0, Some(Purpose::NormalizeCoupling), normalize_coupling),
                (0, Some(Purpose::ClearCoupling), clear_coupling),
                (0, Some(Purpose::Rotate), "rotate(t, n), and go to phase I"),
            ],
        ),
        Phase::Triangularize => (
            "First half: reach β, by an upper triangular U",
            &[
                EACH_ROW,
                FIND,
                NORMALIZE,
                (
                    1,
                    Some(Purpose::ClearRow),
                    "for j > i+1: add(i+1, j, M[i,j])",
                ),
            ],
        ),
        Phase::Eliminate => (
            "Second half: eliminate, by a lower triangular L",
            &[
                (0, None, "for each row i of β but the last:"),
                (1, Some(Purpose::ClearRow), "for j ≤ i: add(i+1, j, M[i,j])"),
                (0, None, "then P = L·U"),
            ],
        ),
    };
    listing(title, lines, purpose)
}

pub fn lines(action: Action, operator: OperatorKind) -> Listing {
    let apply = format!("{} the last line", Words::of(operator).verb);
    let lines = [
        (0, Some(Action::Choose), "choose a row u"),
        (0, None, "while the rows are independent:"),
        (1, Some(Action::Differentiate), &*apply),
        (1, Some(Action::Substitute), "substitute the system"),
        (0, Some(Action::Relate), "solve for the last row"),
    ];
    listing("The cyclic-vector method", &lines, Some(action))
}

fn listing<T: PartialEq>(title: &str, lines: &[Line<T>], purpose: Option<T>) -> Listing {
    Listing {
        title: title.into(),
        lines: lines
            .iter()
            .map(|&(depth, _, text): &Line<T>| ListingLine {
                depth,
                text: text.into(),
            })
            .collect(),
        current: purpose
            .as_ref()
            .and_then(|_| lines.iter().position(|line| line.1 == purpose)),
    }
}
