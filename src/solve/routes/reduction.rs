//! Reduction of the order: some solutions leave an equation of lower order for the others.

use super::scalar::{Basis, Scalar};
use super::variation;
use crate::base::error::Result;
use crate::methods::certificate::withheld;
use crate::poly::Fraction;
use crate::solve::closed::Closed;
use crate::solve::integral::integral;
use crate::solve::rational::RationalOperator;
use crate::solve::steps::{Line, Math, Step};
use crate::solve::univariate::quotient;
use crate::solve::workspace::Workspace;

const TITLE: &str = "Reduction of the order";

/// A whole basis, if a route solves what is left. The functions exp ∫rate span the same as those
/// that were `found`.
pub fn completed(
    equation: &Scalar,
    operator: &RationalOperator,
    found: Basis,
    rates: Vec<Fraction>,
    workspace: &mut Workspace,
) -> Result<Option<Basis>> {
    // Variation of constants has its own use for the letter of factors.
    let mut names = vec![
        format!("{}0", workspace.letters.unknown),
        workspace.letters.factor.clone(),
    ];
    names.rotate_left(usize::from(rates.len() == 1));
    names.retain(|it| *it != equation.name);
    match &rates[..] {
        [rate] => by_one(
            equation,
            scalar(&names[0], &operator.reduced(rate)),
            found,
            workspace,
        ),
        _ => {
            let [left, right] = factored(operator, &rates).ok_or_else(withheld)?;
            by_several(
                scalar(&equation.name, &right),
                scalar(&names[0], &left),
                found,
                workspace,
            )
        }
    }
}

fn scalar(name: &str, operator: &RationalOperator) -> Scalar {
    Scalar {
        name: name.to_owned(),
        coefficients: operator
            .companion_row()
            .into_iter()
            .map(Closed::from)
            .collect(),
    }
}

/// The Q and R of operator = Q·R, where R has just the solutions exp ∫rate, if they are independent.
fn factored(operator: &RationalOperator, rates: &[Fraction]) -> Option<[RationalOperator; 2]> {
    let (mut left, mut right) = (
        operator.clone(),
        RationalOperator::identity(operator.ring()),
    );
    for rate in rates {
        let image = &right.twisted(rate).0[0];
        let negated = -&(rate + &quotient(&image.formal_derivative(), image)?);
        (left, right) = (
            left.reduced(&-&negated).twisted(&negated),
            right.followed_by(&negated),
        );
    }
    Some([left, right])
}

fn by_one(
    equation: &Scalar,
    lower: Scalar,
    mut found: Basis,
    workspace: &mut Workspace,
) -> Result<Option<Basis>> {
    let (ring, known) = (workspace.ring, found.functions[0].clone());
    let ratio = Math::Product(vec![known.power(ring, -1).into(), equation.unknown(0)]);
    let words = "Since {} is a solution, the derivative {} of {} has an equation of lower order:";
    let opening = Line::prose(words, [known.clone().into(), lower.unknown(0), ratio]);
    let Some(slopes) = solved(&lower, opening, &mut found, workspace)? else {
        return Ok(None);
    };
    let mut lines = vec![Line::prose(
        "Integrate, and multiply by the known solution:",
        [],
    )];
    for slope in slopes {
        let function = &known * &integral(&slope, workspace)?;
        let formula = Math::Product(vec![known.clone().into(), Math::Integral(slope)]);
        lines.push(Line::equal(formula, function.clone()));
        found.functions.push(function);
    }
    found
        .steps
        .push(Step::new("Back to {}", lines).about(equation.unknown(0)));
    Ok(Some(found))
}

/// `known` is the equation of the functions that were found.
fn by_several(
    known: Scalar,
    lower: Scalar,
    mut found: Basis,
    workspace: &mut Workspace,
) -> Result<Option<Basis>> {
    let terms = known.operator(workspace.ring).into_iter().enumerate().rev();
    let combination = Math::combination(terms.map(|(order, it)| (it, known.unknown(order))));
    let words = "These solutions make {} = {} vanish, and so that has an equation of lower order:";
    let opening = Line::prose(words, [lower.unknown(0), combination]);
    let Some(forcings) = solved(&lower, opening, &mut found, workspace)? else {
        return Ok(None);
    };
    for forcing in forcings {
        let basis = &found.functions[..known.order()];
        let mut further = variation::particular(&known, basis, &forcing, workspace)?;
        further
            .step
            .lines
            .insert(0, known.line(&forcing, workspace.ring));
        found
            .steps
            .push(Step::new("Back to {}", further.step.lines).about(known.unknown(0)));
        found.functions.push(further.derivatives.swap_remove(0));
    }
    Ok(Some(found))
}

/// A basis of the lower equation. Its steps join those that were `found`.
fn solved(
    lower: &Scalar,
    opening: Line,
    found: &mut Basis,
    workspace: &mut Workspace,
) -> Result<Option<Vec<Closed>>> {
    let lines = vec![opening, lower.line(&Closed::default(), workspace.ring)];
    found.steps.push(Step::new(TITLE, lines));
    Ok(super::basis(lower, workspace)?.map(|basis| {
        found.steps.extend(basis.steps);
        basis.functions
    }))
}
