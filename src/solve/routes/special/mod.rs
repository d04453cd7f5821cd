//! Order 2: the equations of Airy, Bessel, Kummer and Gauss, known by their singular points.
//!
//! The singular points that are not removable propose models. A model fits if it has the equation's
//! normal form, or failing that, if a link to that form is found.

mod confluent;
mod gauss;
mod model;

use super::scalar::{Basis, Scalar};
use crate::base::error::Result;
use crate::poly::{Fraction, Polynomial};
use crate::solve::closed::Closed;
use crate::solve::integral::integral;
use crate::solve::local::Place;
use crate::solve::rational::{Link, NormalForm, RationalOperator, Singularity};
use crate::solve::steps::{Line, Math, Step};
use crate::solve::workspace::Workspace;
use model::Model;

/// Each takes a search at order 4.
const MOST_LINKS: usize = 8;

pub fn basis(equation: &Scalar, workspace: &mut Workspace) -> Result<Option<Basis>> {
    let operator = equation
        .rational_operator(workspace.ring)
        .map(RationalOperator);
    let Some(operator) = operator.filter(|it| it.order() == 2 && it.is_small()) else {
        return Ok(None);
    };
    let form = NormalForm::new(&operator.0[1], &operator.0[0]);
    let points = form.singularities(&mut workspace.numbers, workspace.control)?;
    let models = match points.iter().all(|it| it.difference.is_some()) {
        true => gauss::models(&form, &points, workspace),
        false => confluent::models(&form, &points, workspace)?,
    };
    let with_form = |model: Model| Some((model.normal_form(workspace)?, model));
    let models = Vec::from_iter(models.into_iter().filter_map(with_form));
    let Some((invariant, link)) = linked(&form, &models, workspace)? else {
        return Ok(None);
    };
    // Of the models with this invariant, take the one that needs the simplest factor.
    let rate = |own: &NormalForm| &(&form.rate - &own.rate) + &link.rate;
    let fitting = models.iter().filter(|it| it.0.invariant == invariant);
    let simplest = fitting.min_by_key(|it| {
        let rate = rate(&it.0);
        (
            rate.denominator().degree() + rate.numerator().degree(),
            rate.numerator().terms().len(),
        )
    });
    let (own, model) = simplest.expect("the invariant is a model's");
    let factor = integral(&rate(own).into(), workspace)?.exp(workspace.ring);
    let [r0, r1] = &link.weights;
    let weights = [&(r0 - &(r1 * &own.rate)), r1].map(|it| factor.scaled(it));
    let mut lines = vec![described(&points)];
    let known = model.solved(equation, &weights, &mut lines, workspace)?;
    let carried = |it: &Closed| &(&weights[0] * it) + &(&weights[1] * &it.derivative());
    Ok(Some(Basis {
        functions: known.iter().map(carried).collect(),
        steps: vec![Step::new(model.title(), lines)],
    }))
}

/// The invariant of a model that fits, and the link from it.
fn linked(
    form: &NormalForm,
    models: &[(NormalForm, Model)],
    workspace: &mut Workspace,
) -> Result<Option<(Fraction, Link)>> {
    if models.iter().any(|it| it.0.invariant == form.invariant) {
        let [zero, one] = [0, 1].map(|it| Fraction::integer(workspace.ring, it));
        let (rate, weights) = (zero.clone(), [one, zero]);
        return Ok(Some((form.invariant.clone(), Link { rate, weights })));
    }
    let mut tried = Vec::new();
    for (own, _) in models {
        if tried.len() < MOST_LINKS && !tried.contains(&&own.invariant) {
            let mut numbers = workspace.numbers.clone();
            if let Some(link) = form.link_from(own, &mut numbers, workspace.control)? {
                workspace.numbers = numbers;
                return Ok(Some((own.invariant.clone(), link)));
            }
            tried.push(&own.invariant);
        }
    }
    Ok(None)
}

fn described(points: &[Singularity]) -> Line {
    let (mut parts, mut formulas) = (Vec::new(), Vec::<Math>::new());
    for point in points {
        let (place, formula) = match &point.place {
            Place::Finite(value) => ("{}", Some(value.clone())),
            Place::Roots(polynomial) => ("each root of {}", Some(polynomial.clone().into())),
            Place::Infinity => ("infinity", None),
        };
        parts.push(match point.difference {
            Some(_) => {
                format!("a regular singular point at {place}, where the exponents differ by {{}}")
            }
            None => format!("an irregular singular point at {place}"),
        });
        formulas.extend(
            formula
                .into_iter()
                .chain(point.difference.clone())
                .map(Math::from),
        );
    }
    let words = format!(
        "The equation has {}. It has no other that a change of unknown cannot remove.",
        parts.join(", and ")
    );
    Line::Prose(words, formulas)
}
