//! The solutions of one scalar equation. Each route is a file, and where they end nothing is guessed.

pub mod constant;
mod euler;
mod first_order;
mod multiple;
mod rational;
mod reduction;
mod scalar;
mod special;
pub mod summed;
mod undetermined;
pub mod variation;

pub use euler::is_euler_rate;
pub use scalar::{Basis, Particular, Scalar};

use super::closed::{Atom, Closed};
use super::elimination::compare_terms;
use super::workspace::Workspace;
use crate::base::error::Result;
use crate::methods::certificate::withheld;
use scalar::Route;

/// In the order in which they are tried.
const ROUTES: [Route; 5] = [
    constant::basis,
    first_order::basis,
    euler::basis,
    rational::basis,
    special::basis,
];

/// As many independent solutions of the homogeneous equation as its order, if a route finds them.
pub fn basis(equation: &Scalar, workspace: &mut Workspace) -> Result<Option<Basis>> {
    for route in ROUTES {
        let numbers = workspace.numbers.clone();
        if let Some(found) = route(equation, workspace)? {
            let relations = compare_terms(&found.functions, &Closed::default(), workspace)?;
            let is_basis =
                found.functions.len() == equation.order() && relations.free_columns().count() == 0;
            return if is_basis {
                Ok(Some(found))
            } else {
                Err(withheld())
            };
        }
        // What it named or assumed on the way is no part of the answer.
        workspace.numbers = numbers;
    }
    Ok(None)
}

/// One solution of the equation with this forcing, in parts that add up to it.
pub fn particular(
    equation: &Scalar,
    basis: &[Closed],
    forcing: &Closed,
    workspace: &mut Workspace,
) -> Result<Vec<Particular>> {
    let (mut parts, mut rest) = (Vec::new(), forcing.clone());
    for route in [undetermined::particular, euler::particular] {
        parts.extend(route(equation, &mut rest, workspace)?);
    }
    // Variation of constants cannot simplify the Wronskian of such functions.
    let is_opaque = |atom: &Atom| matches!(atom, Atom::Special(_) | Atom::Integral { .. });
    if basis.iter().any(|it| it.has(&is_opaque)) {
        parts.extend(multiple::particular(equation, &mut rest, workspace)?);
    }
    if !rest.is_zero() {
        parts.push(variation::particular(equation, basis, &rest, workspace)?);
    }
    Ok(parts)
}
