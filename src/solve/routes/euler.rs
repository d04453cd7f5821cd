//! Cauchy–Euler equations: in s = log(x − a) their coefficients are constant.

use super::scalar::{Basis, Particular, Scalar};
use super::{constant, undetermined};
use crate::base::error::Result;
use crate::poly::Fraction;
use crate::solve::closed::Closed;
use crate::solve::steps::{Line, Math, Step};
use crate::solve::univariate::{coefficients, quotient, variable};
use crate::solve::workspace::Workspace;

struct Euler {
    /// A multiple of x − a.
    base: Fraction,
    /// With the leading coefficient 1.
    indicial: Fraction,
}

/// Whether it is a multiple of 1/(x − a).
pub fn is_euler_rate(rate: &Fraction) -> bool {
    !rate.is_extended() && rate.degrees() == (0, 1)
}

fn recognised(equation: &Scalar, workspace: &Workspace) -> Option<Euler> {
    let (ring, order) = (workspace.ring, equation.order());
    let operator = equation.rational_operator(ring)?;
    let poles = operator.iter().find(|it| it.degree() > 0)?.denominator();
    let [(base, _)] = &workspace.numbers.factors(poles)[..] else {
        return None;
    };
    let base = Fraction::from(base.clone());
    let distance = quotient(&base, &base.formal_derivative()).filter(|_| base.degree() == 1)?;
    let (mut indicial, mut falling) = (Fraction::zero(ring), Fraction::one(ring));
    for (place, coefficient) in operator.iter().enumerate() {
        let weight =
            Some(coefficient * &distance.pow(order - place)).filter(|it| it.degree() == 0)?;
        indicial = &indicial + &(&weight * &falling);
        falling = &falling * &(&variable(ring) - &Fraction::integer(ring, place));
    }
    Some(Euler { base, indicial })
}

pub fn basis(equation: &Scalar, workspace: &mut Workspace) -> Result<Option<Basis>> {
    let Some(Euler { base, indicial }) = recognised(equation, workspace) else {
        return Ok(None);
    };
    let time = workspace.log_of_factor(&base);
    let base = time.exp(workspace.ring);
    let trial = Math::from(base).power(Math::Name(workspace.letters.root.clone()));
    let words = "This is a Cauchy–Euler equation. Trying {} = {} gives the characteristic equation";
    let mut lines = vec![Line::prose(words, [equation.unknown(0), trial])];
    let factors = workspace.numbers.factors(indicial.numerator());
    lines.push(constant::factored(&indicial, &factors, workspace));
    let functions = constant::from_roots(&factors, &time, &mut lines, workspace);
    Ok(Some(Basis {
        functions,
        steps: vec![Step::new(
            "The characteristic polynomial and its roots",
            lines,
        )],
    }))
}

/// Takes all of the forcing, if in s it yields to undetermined coefficients.
pub fn particular(
    equation: &Scalar,
    forcing: &mut Closed,
    workspace: &mut Workspace,
) -> Result<Option<Particular>> {
    let Some(Euler { base, indicial }) =
        recognised(equation, workspace).filter(|_| !forcing.is_zero())
    else {
        return Ok(None);
    };
    let (ring, order, x) = (
        workspace.ring,
        equation.order(),
        Closed::from(variable(workspace.ring)),
    );
    let time = workspace.log_of_factor(&base);
    let base = time.exp(ring);
    let Some(distance) = base.over(&base.derivative()) else {
        return Ok(None);
    };
    let x_in_time = &(&x - &distance) + &x.exp(ring).over(&base.derivative()).unwrap_or_default();
    let Some(mut changed) = workspace.at(
        &(&*forcing * &distance.power(ring, order as i32)),
        &x_in_time,
    ) else {
        return Ok(None);
    };
    let in_time = Scalar {
        coefficients: Vec::from_iter(
            coefficients(&indicial)[..order]
                .iter()
                .map(|it| (-it).into()),
        ),
        name: equation.name.clone(),
    };
    let letter = &workspace.letters.time;
    let words = "In the variable {} = {} the coefficients are constant:";
    let mut lines = vec![
        Line::prose(words, [Math::Name(letter.clone()), time.clone().into()]),
        in_time.line(&changed, ring).within(letter),
    ];
    let found =
        undetermined::particular(&in_time, &mut changed, workspace)?.filter(|_| changed.is_zero());
    let Some((function, step)) =
        found.and_then(|it| Some((workspace.at(&it.derivatives[0], &time)?, it.step)))
    else {
        return Ok(None);
    };
    lines.extend(step.lines.into_iter().map(|it| it.within(letter)));
    lines.extend([
        Line::prose("In {} this is", [x.into()]),
        Line::equal(equation.particular(), function.clone()),
    ]);
    *forcing = Closed::default();
    Ok(Some(Particular {
        derivatives: function.derivatives(order),
        step: Step::new(step.title, lines),
    }))
}
