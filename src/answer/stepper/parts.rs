//! The three parts of a pivot, which depend on the operator.
//!
//! With the derivative M ↦ (T·M + T′)·T⁻¹, and with a shift σ it is M ↦ σ(T)·M·T⁻¹.

use crate::base::choices::OperatorKind;
use crate::methods::gauge::Pivot;
use crate::protocol::PivotPart;

#[derive(Clone, Copy, PartialEq)]
pub enum Operation {
    ShiftFactor,
    Row,
    AddDerivative,
    Column,
}

impl Operation {
    pub fn of(part: PivotPart, operator: OperatorKind) -> Self {
        let in_order = match operator {
            OperatorKind::Derivative => [Self::Row, Self::AddDerivative, Self::Column],
            _ => [Self::ShiftFactor, Self::Row, Self::Column],
        };
        in_order[part as usize]
    }

    /// What it does in this pivot, as a sentence.
    pub fn words(self, pivot: &Pivot, operator: OperatorKind) -> String {
        let (row, other) = pivot.rows();
        let (row, other) = (row + 1, other + 1);
        let entry = format!("({row},\u{a0}{other})");
        let is_constant = pivot.factor().is_some_and(|it| it.degree() == 0);
        let (shifted, unshifted) = match operator {
            OperatorKind::Derivative => ("factor", "factor"),
            _ => ("shifted factor", "unshifted factor"),
        };
        match (self, pivot) {
            (Self::Row, _) => row_operation(pivot, shifted),
            (Self::AddDerivative, Pivot::Swap { .. } | Pivot::Rotate { .. }) => {
                "This change of unknowns is constant, so its derivative adds nothing.".into()
            }
            (Self::AddDerivative, _) if is_constant => format!(
                "The derivative of the factor belongs in entry {entry}, but here it is zero."
            ),
            (Self::AddDerivative, _) => format!(
                "The derivative of the factor is added to entry {entry}. This term is what Gaussian elimination lacks."
            ),
            (Self::ShiftFactor, Pivot::Swap { .. } | Pivot::Rotate { .. }) => {
                "This change of unknowns is constant, so the shift leaves it as it is.".into()
            }
            (Self::ShiftFactor, _) if is_constant => {
                "The row operation takes the shifted factor, but a constant is its own shift."
                    .into()
            }
            (Self::ShiftFactor, _) => format!(
                "Row {row} gives the shift of the new unknown, so it takes the shifted factor. This is what Gaussian elimination lacks."
            ),
            (Self::Column, Pivot::Swap { .. }) => {
                format!("Columns {row} and {other} change places.")
            }
            (Self::Column, Pivot::Scale { .. }) => {
                format!("Column {row} is divided by the {unshifted}.")
            }
            (Self::Column, Pivot::Add { .. }) => {
                format!("The {unshifted} times column {row} is taken from column {other}.")
            }
            (Self::Column, Pivot::Rotate { .. }) => {
                format!("Column {other} moves left to place {row}.")
            }
        }
    }
}

/// `factor` is what the sentence calls the factor.
pub fn row_operation(pivot: &Pivot, factor: &str) -> String {
    let (row, other) = pivot.rows();
    let (row, other) = (row + 1, other + 1);
    match pivot {
        Pivot::Swap { .. } => format!("Rows {row} and {other} change places."),
        Pivot::Scale { .. } => format!("Row {row} is multiplied by the {factor}."),
        Pivot::Add { .. } => format!("The {factor} times row {other} is added to row {row}."),
        Pivot::Rotate { .. } => format!("Row {other} moves up to place {row}."),
    }
}
