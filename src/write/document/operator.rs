//! What is said of the operator itself, in no syntax yet.

use super::Document;
use crate::base::choices::OperatorKind;
use crate::methods::validity::Validity;
use crate::write::{Expr, Naming, Syntax};

impl Document {
    pub fn operator_kind(&self) -> OperatorKind {
        self.reading.system.operator.kind()
    }

    /// Y′ and Y, in the operator's own notation.
    pub fn vectors(&self, syntax: Syntax) -> [String; 2] {
        [1, 0].map(|order| Naming(&self.reading).unknown("Y", order).print(syntax))
    }

    /// What a shift puts for the variable.
    pub fn next_point(&self) -> Option<Expr> {
        (self.reading.system.operator.step()).map(|_| Naming(&self.reading).moved_variable(1))
    }

    /// The q of a q-shift.
    pub fn ratio(&self) -> Option<Expr> {
        let ratio = self.reading.system.operator.ratio()?;
        Some(Naming(&self.reading).value(ratio).pretty())
    }

    /// Sentences on where the equations of a shift hold, given how to spell the variable and ≥.
    pub fn remarks(&self, variable: &str, at_least: impl Fn(&str) -> String) -> Vec<String> {
        let range = match &self.validity {
            _ if self.operator_kind() == OperatorKind::Derivative => return Vec::new(),
            None => "wherever no denominator vanishes".to_owned(),
            Some(Validity {
                from,
                is_conditional,
            }) => {
                let range = match from {
                    Some(from) => format!("for {}", at_least(&from.to_string())),
                    None => format!("for every integer {variable}"),
                };
                match is_conditional {
                    true => range + ", unless a denominator vanishes there or later",
                    false => range,
                }
            }
        };
        let subject = match self.equations.len() {
            1 => "The equation holds",
            _ => "The equations hold",
        };
        let singularities =
            "Singularities are sorted into true and apparent ones for differential equations only.";
        let singularities = self.lacks_singularities.then(|| singularities.to_owned());
        [format!("{subject} {range}.")]
            .into_iter()
            .chain(singularities)
            .collect()
    }

    /// The same in plain text.
    pub fn plain_remarks(&self) -> Vec<String> {
        self.remarks(self.variable(), |from| {
            format!("{} >= {from}", self.variable())
        })
    }
}
