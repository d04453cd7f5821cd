//! What a route takes and gives.

use crate::base::error::Result;
use crate::poly::{Fraction, Ring};
use crate::solve::closed::Closed;
use crate::solve::elimination::dot;
use crate::solve::steps::{Line, Math, Step};
use crate::solve::workspace::Workspace;

/// `None` where it does not apply, or finds no whole basis.
pub type Route = fn(&Scalar, &mut Workspace) -> Result<Option<Basis>>;

/// z⁽ᵏ⁾ = c₀·z + … + cₖ₋₁·z⁽ᵏ⁻¹⁾, with k at least 1.
#[derive(Clone, Debug)]
pub struct Scalar {
    pub name: String,
    pub coefficients: Vec<Closed>,
}

pub struct Basis {
    pub functions: Vec<Closed>,
    pub steps: Vec<Step>,
}

pub struct Particular {
    /// z, z′, …, z⁽ᵏ⁻¹⁾.
    pub derivatives: Vec<Closed>,
    pub step: Step,
}

impl Scalar {
    pub fn order(&self) -> usize {
        self.coefficients.len()
    }

    /// The a₀ … aₖ = 1 of Σ aᵢ·z⁽ⁱ⁾ = 0.
    pub fn operator(&self, ring: Ring) -> Vec<Closed> {
        self.coefficients
            .iter()
            .map(|it| -it)
            .chain([Closed::one(ring)])
            .collect()
    }

    /// The same, if all are rational.
    pub fn rational_operator(&self, ring: Ring) -> Option<Vec<Fraction>> {
        self.operator(ring)
            .iter()
            .map(|it| it.as_rational(ring))
            .collect()
    }

    /// Σ aᵢ·function⁽ⁱ⁾.
    pub fn apply(&self, function: &Closed, ring: Ring) -> Closed {
        dot(
            &self.operator(ring),
            &function.derivatives(self.order() + 1),
        )
    }

    pub fn unknown(&self, order: usize) -> Math {
        Math::Unknown(self.name.clone(), order)
    }

    /// The name of a particular solution.
    pub fn particular(&self) -> Math {
        let stem = self.name.trim_end_matches(|it: char| it.is_ascii_digit());
        Math::Name(match self.name.contains('_') {
            true => format!("{}p", self.name),
            false => format!("{stem}_{}p", &self.name[stem.len()..]),
        })
    }

    pub fn line(&self, forcing: &Closed, ring: Ring) -> Line {
        let terms = self.operator(ring).into_iter().enumerate().rev();
        Line::equal(
            Math::combination(terms.map(|(order, it)| (it, self.unknown(order)))),
            forcing.clone(),
        )
    }
}
