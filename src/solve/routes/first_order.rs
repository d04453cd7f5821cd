//! Order 1: z′ = c·z has the solution exp ∫c.

use super::scalar::{Basis, Scalar};
use crate::base::error::Result;
use crate::solve::integral::integral;
use crate::solve::steps::{Line, Math, Step};
use crate::solve::workspace::Workspace;

pub fn basis(equation: &Scalar, workspace: &mut Workspace) -> Result<Option<Basis>> {
    let [rate] = &equation.coefficients[..] else {
        return Ok(None);
    };
    let function = integral(rate, workspace)?.exp(workspace.ring);
    let lines = vec![
        Line::prose(
            "The homogeneous equation says that {} has the derivative {}, so one solution is",
            [
                Math::Log(Box::new(equation.unknown(0))),
                rate.clone().into(),
            ],
        ),
        Line::Equal(vec![
            Math::Exp(Box::new(Math::Integral(rate.clone()))),
            function.clone().into(),
        ]),
    ];
    Ok(Some(Basis {
        functions: vec![function],
        steps: vec![Step::new("The homogeneous solution", lines)],
    }))
}
