//! The words that differ between the operators.

use super::choices::OperatorKind;

/// Each is given for the derivative.
pub struct Words {
    /// "derivative": the result of the operator.
    pub image: &'static str,
    /// "differential equation".
    pub equation: &'static str,
    /// "function": what an unknown is.
    pub unknown: &'static str,
    /// "differentiating": the stage of work that applies the operator.
    pub stage: &'static str,
    /// "differentiate".
    pub verb: &'static str,
    /// "δ": what takes a row of CVM to the next, and its rule.
    pub row_operator: &'static str,
    pub row_rule: &'static str,
}

impl OperatorKind {
    /// What Ore algebras put before the variable to name the operator, as in Dx.
    pub(crate) fn letter(self) -> char {
        match self {
            Self::Derivative => 'D',
            Self::Shift => 'S',
            Self::QShift => 'Q',
        }
    }
}

impl Words {
    pub fn of(operator: OperatorKind) -> &'static Self {
        match operator {
            OperatorKind::Derivative => &Self {
                image: "derivative",
                equation: "differential equation",
                unknown: "function",
                stage: "differentiating",
                verb: "differentiate",
                row_operator: "δ",
                row_rule: "δ(u) = u′ + u·M",
            },
            OperatorKind::Shift => &Self {
                image: "shift",
                equation: "recurrence",
                unknown: "sequence",
                stage: "shifting",
                verb: "shift",
                row_operator: "θ",
                row_rule: "θ(u) = σ(u)·M and σ shifts",
            },
            OperatorKind::QShift => &Self {
                image: "q-shift",
                equation: "q-difference equation",
                unknown: "function",
                stage: "shifting",
                verb: "shift",
                row_operator: "θ",
                row_rule: "θ(u) = σ(u)·M and σ shifts",
            },
        }
    }
}
