//! Models for regular singular points: Gauss's equation, in a Möbius map of three points to 0, 1 and
//! infinity, or in a power that takes the corners of a regular polygon to 1.
//!
//! If the exponents there differ by λ, μ and ν, then c = 1 + λ, and a and b are (c + μ ± ν)/2.

use super::model::{Model, Standard};
use crate::poly::Fraction;
use crate::solve::local::Place;
use crate::solve::rational::{NormalForm, Singularity};
use crate::solve::univariate::{as_integer, coefficients, quotient, ratio, substituted, variable};
use crate::solve::workspace::Workspace;

struct Triangle {
    argument: Fraction,
    /// λ, μ and ν.
    differences: [Fraction; 3],
    /// How often the argument covers 0 and infinity.
    power: usize,
}

pub fn models(form: &NormalForm, points: &[Singularity], workspace: &mut Workspace) -> Vec<Model> {
    let ring = workspace.ring;
    let finite = points.iter().filter_map(|it| match &it.place {
        Place::Finite(point) => Some(point.clone()),
        _ => None,
    });
    let anchor = workspace
        .anchor
        .as_ref()
        .map_or(Some(Fraction::zero(ring)), |it| it.as_rational(ring));
    let mean = mean(points);
    // Such a basis is real and even or odd, and its values at the centre are known.
    let is_centred = mean == anchor || points.iter().any(|it| matches!(it.place, Place::Roots(_)));
    let mut triangle = None;
    if let Some(mean) = mean
        .as_ref()
        .filter(|_| is_centred && finite.clone().all(|it| Some(&it) != mean.as_ref()))
    {
        triangle = of_polygon(form, points, mean, workspace);
    }
    triangle = triangle.or_else(|| of_three(points, workspace));
    for centre in finite.chain(mean) {
        triangle = triangle.or_else(|| of_polygon(form, points, &centre, workspace));
    }
    triangle.map(|it| it.models()).unwrap_or_default()
}

/// Vanishes at the finite ones.
fn product<'a>(points: impl IntoIterator<Item = &'a Singularity>) -> Option<Fraction> {
    let factors = points.into_iter().filter_map(|it| it.place.polynomial());
    factors.reduce(|product, it| &product * &it)
}

fn mean(points: &[Singularity]) -> Option<Fraction> {
    let mut product = coefficients(&product(points)?);
    let (leading, count) = (product.pop()?, product.len() as i64);
    quotient(
        &product.pop()?,
        &(&leading * &Fraction::integer(leading.ring(), -count)),
    )
}

fn of_three(points: &[Singularity], workspace: &mut Workspace) -> Option<Triangle> {
    let (ring, x) = (workspace.ring, variable(workspace.ring));
    let count = |it: &Singularity| it.place.polynomial().map_or(1, |it| it.degree());
    (points.len() > 1 && points.iter().map(count).sum::<usize>() == 3).then_some(())?;
    // `None` is infinity.
    let mut corners = Vec::new();
    for point in points {
        let values = match &point.place {
            Place::Finite(value) => vec![Some(value.clone())],
            Place::Roots(pair) => Vec::from_iter(
                workspace
                    .numbers
                    .roots(pair)
                    .into_iter()
                    .map(|it| Some(it.0)),
            ),
            Place::Infinity => vec![None],
        };
        let difference = point.difference.as_ref()?;
        corners.extend(values.into_iter().map(|it| (it, difference.clone())));
    }
    for usual in [1, 0].map(|it| Some(Fraction::integer(ring, it))) {
        if let Some(index) = corners.iter().position(|it| it.0 == usual) {
            corners[..=index].rotate_right(1);
        }
    }
    let [(Some(first), lambda), (Some(second), mu), (third, nu)] = &corners[..] else {
        return None;
    };
    let mut argument = quotient(&(&x - first), &(second - first))?;
    if let Some(third) = third {
        argument = &argument * &quotient(&(second - third), &(&x - third))?;
    }
    Some(Triangle {
        argument,
        differences: [lambda, mu, nu].map(Fraction::clone),
        power: 1,
    })
}

fn of_polygon(
    form: &NormalForm,
    points: &[Singularity],
    centre: &Fraction,
    workspace: &mut Workspace,
) -> Option<Triangle> {
    let (ring, x, numbers) = (
        workspace.ring,
        variable(workspace.ring),
        &mut workspace.numbers,
    );
    let poles = [Place::Finite(centre.clone()), Place::Infinity];
    let corners = Vec::from_iter(points.iter().filter(|it| !poles.contains(&it.place)));
    let moved = coefficients(&substituted(
        &product(corners.iter().copied())?,
        &(&x + centre),
    )?);
    let [constant, between @ .., leading] = &moved[..] else {
        return None;
    };
    let (mu, power) = (corners[0].difference.clone()?, between.len() + 1);
    let is_like = |other: &Fraction| {
        as_integer(&(other - &mu))
            .or(as_integer(&(other + &mu)))
            .is_some()
    };
    let are_alike = corners.iter().flat_map(|it| &it.difference).all(is_like);
    (power > 1 && are_alike && between.iter().all(Fraction::is_zero)).then_some(())?;
    let [lambda, nu] =
        poles.map(|it| Some(&form.difference(&it, numbers)? * &ratio(ring, 1, power)));
    Some(Triangle {
        argument: quotient(&(&(&x - centre).pow(power) * leading), &-constant)?,
        differences: [lambda?, mu, nu?],
        power,
    })
}

impl Triangle {
    /// A link changes the differences at the points in x by integers.
    fn models(&self) -> Vec<Model> {
        let (ring, [lambda, mu, nu]) = (self.argument.ring(), &self.differences);
        let (half, mut models) = (ratio(ring, 1, 2), Vec::new());
        let steps = |count: usize| (0..count.min(4)).map(|it| ratio(ring, it, self.power));
        for lambda in steps(self.power).map(|it| &it + lambda) {
            for nu in steps(2 * self.power).map(|it| &it + nu) {
                for (lambda, mu) in [-&lambda, lambda.clone()]
                    .iter()
                    .flat_map(|it| [(it, mu.clone()), (it, -mu)])
                {
                    let c = lambda + &Fraction::one(ring);
                    let [a, b] = [&nu, &-&nu].map(|it| &(&(&c + &mu) + it) * &half);
                    let [a, b] = if a < b { [b, a] } else { [a, b] };
                    let argument = self.argument.clone().into();
                    let standard = Standard::Gauss { a, b, c }.checked();
                    models.extend(standard.map(|standard| Model { standard, argument }));
                }
            }
        }
        models
    }
}
