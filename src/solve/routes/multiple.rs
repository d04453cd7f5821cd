//! A particular solution that is a rational multiple of a term f·exp(g) of the forcing.
//!
//! If L·z = f, then (D − f′/f)·L·z = 0. So z is among the rational solutions of that equation.

use super::scalar::{Particular, Scalar};
use crate::base::error::Result;
use crate::poly::Fraction;
use crate::solve::closed::{Atom, Closed};
use crate::solve::integral::integral;
use crate::solve::rational::{RationalOperator, Singular, hyperexponential};
use crate::solve::steps::{Line, Step};
use crate::solve::univariate::quotient;
use crate::solve::workspace::Workspace;

/// Takes from the forcing the terms that it solves for.
pub fn particular(
    equation: &Scalar,
    forcing: &mut Closed,
    workspace: &mut Workspace,
) -> Result<Option<Particular>> {
    let ring = workspace.ring;
    let Some(operator) = equation.rational_operator(ring).map(RationalOperator) else {
        return Ok(None);
    };
    let mut found = Closed::default();
    for (kernel, coefficient) in forcing.clone().terms() {
        let is_exponential = kernel.wave.is_none() && kernel.factors.keys().all(Atom::is_constant);
        let rate = kernel.exponent.derivative().as_rational(ring);
        if let Some(rate) = rate.filter(|_| is_exponential)
            && let Some(multiple) =
                rational_solution(&operator.twisted(&rate), coefficient, workspace)?
        {
            found = &found + &Closed::term(multiple, kernel.clone());
            *forcing = forcing.filter(|it| it != kernel);
        }
    }
    let words = "The exponents allow a rational multiple of the right-hand side. Putting that into the equation gives";
    let lines = vec![
        Line::prose(words, []),
        Line::equal(equation.particular(), found.clone()),
    ];
    Ok((!found.is_zero()).then(|| Particular {
        derivatives: found.derivatives(equation.order()),
        step: Step::new("A particular solution", lines),
    }))
}

/// For a right-hand side that is not zero.
fn rational_solution(
    operator: &RationalOperator,
    rhs: &Fraction,
    workspace: &mut Workspace,
) -> Result<Option<Fraction>> {
    let rate = quotient(&rhs.formal_derivative(), rhs).expect("it is not zero");
    let wider = operator.followed_by(&-&rate);
    let numbers = &mut workspace.numbers;
    for class in hyperexponential(
        &wider,
        Singular::of(&wider, numbers),
        wider.order(),
        numbers,
        workspace.control,
    )? {
        let factor = integral(&class.rate.into(), workspace)?.exp(workspace.ring);
        let candidates = class
            .polynomials
            .iter()
            .filter_map(|it| factor.scaled(it).as_rational(workspace.ring));
        // The image of each is a constant multiple of the right-hand side.
        let mut scaled = candidates.filter_map(|it| quotient(&(&it * rhs), &operator.apply(&it)));
        if let Some(solution) = scaled.next() {
            return Ok(Some(solution));
        }
    }
    Ok(None)
}
