//! The solutions of one scalar recurrence, for all large x, and their values at the integers.

mod homogeneous;
mod particular;
mod values;

pub use values::{first_regular, gamma_at, power, value_at};

use super::closed::Closed;
use super::routes::Scalar;
use super::steps::{Line, Step};
use super::workspace::Workspace;
use crate::base::error::Result;

pub struct Solutions {
    /// Of the homogeneous equation, less those that are zero after their first terms.
    pub basis: Vec<Closed>,
    pub particular: Closed,
    pub steps: Vec<Step>,
}

/// `None` unless the coefficients are constant, or the order is 1 and its product has a closed form.
pub fn solutions(
    equation: &Scalar,
    forcing: &Closed,
    workspace: &mut Workspace,
) -> Result<Option<Solutions>> {
    // Without its lowest terms the equation is one of lower order, some steps later.
    let absent = equation.coefficients.iter().take_while(|it| it.is_zero());
    let absent = absent.count();
    let earlier = |it: &Closed| it.shifted(-(absent as i64));
    let lower = Scalar {
        name: equation.name.clone(),
        coefficients: equation.coefficients[absent..]
            .iter()
            .map(earlier)
            .collect(),
    };
    let (forcing, mut steps) = (earlier(forcing), Vec::new());
    if absent > 0 {
        let words = "The lowest shifts do not occur, so after the first terms the equation is";
        let lines = vec![Line::prose(words, []), lower.line(&forcing, workspace.ring)];
        steps.push(Step::new("The root 0", lines));
    }
    let (mut basis, mut particular) = (Vec::new(), forcing.clone());
    if lower.order() > 0 {
        let Some(found) = homogeneous::basis(&lower, &mut steps, workspace)? else {
            return Ok(None);
        };
        particular = particular::solution(&lower, &found, &forcing, &mut steps, workspace)?;
        basis = homogeneous::for_fitting(&lower, &mut steps, workspace).unwrap_or(found);
    }
    Ok(Some(Solutions {
        basis,
        particular,
        steps,
    }))
}
