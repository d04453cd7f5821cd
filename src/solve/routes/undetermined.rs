//! Undetermined coefficients, for constant coefficients and a forcing by polynomials, exp, cos and sin.

use super::constant::characteristic;
use super::scalar::{Particular, Scalar};
use crate::base::error::Result;
use crate::base::limits;
use crate::poly::{Fraction, Polynomial};
use crate::solve::closed::{Atom, Closed, Kernel, Wave};
use crate::solve::elimination::{dot, weights};
use crate::solve::steps::{Line, Math, Step};
use crate::solve::univariate::variable;
use crate::solve::workspace::Workspace;
use std::collections::BTreeMap;

/// Takes from the forcing the terms that it solves for.
pub fn particular(
    equation: &Scalar,
    forcing: &mut Closed,
    workspace: &mut Workspace,
) -> Result<Option<Particular>> {
    let (ring, x) = (workspace.ring, variable(workspace.ring));
    if characteristic(equation, workspace).is_none() {
        return Ok(None);
    }
    let (mut tried, mut found, mut resonant) = (Vec::new(), Closed::default(), Vec::new());
    for (kernel, target) in families(forcing) {
        let waves = Vec::from_iter(
            kernel
                .with_both_waves()
                .into_iter()
                .map(|it| Closed::term(Fraction::one(ring), it)),
        );
        let is_homogeneous = |power: &usize| {
            workspace.is_zero(&equation.apply(&waves[0].scaled(&x.pow(*power)), ring))
        };
        let lowest = (0..equation.order()).take_while(is_homogeneous).count();
        let degree = target.terms().map(|it| it.1.degree()).fold(0, usize::max);
        limits::check_solution_unknowns(degree * waves.len())?;
        let powers = (lowest..=lowest + degree).map(|it| x.pow(it));
        let guesses = Vec::from_iter(
            powers.flat_map(|power| Vec::from_iter(waves.iter().map(|it| it.scaled(&power)))),
        );
        let images = Vec::from_iter(guesses.iter().map(|it| equation.apply(it, ring)));
        let mut total = Some(vec![Closed::default(); guesses.len()]);
        for (constant, part) in target.grouped(Atom::is_constant) {
            let factor = Closed::term(Fraction::one(ring), constant);
            let both = total.zip(weights(&images, &part, workspace)?);
            total = both.map(|(sums, own)| {
                Vec::from_iter(sums.iter().zip(own).map(|(sum, it)| sum + &(&it * &factor)))
            });
        }
        if let Some(total) = total {
            (found, *forcing) = (&found + &dot(&total, &guesses), &*forcing - &target);
            resonant.extend((lowest > 0).then(|| [waves[0].clone().into(), x.pow(lowest).into()]));
            tried.extend(guesses);
        }
    }
    if tried.is_empty() {
        return Ok(None);
    }
    let letter = &workspace.letters.undetermined;
    let name = |place: usize| {
        Math::Name(if tried.len() == 1 {
            letter.clone()
        } else {
            format!("{letter}{}", place + 1)
        })
    };
    let trial = tried
        .iter()
        .enumerate()
        .map(|(place, it)| Math::Product(vec![name(place), it.clone().into()]));
    let mut lines = vec![
        Line::prose(
            "Try a function of the same kind as the right-hand side:",
            [],
        ),
        Line::equal(equation.particular(), Math::Sum(trial.collect())),
    ];
    let words = "Since {} solves the homogeneous equation (resonance), it is multiplied by {}.";
    lines.extend(
        resonant
            .into_iter()
            .map(|formulas| Line::prose(words, formulas)),
    );
    let found = workspace.simplified(&found);
    lines.extend([
        Line::prose(
            "Putting this into the equation and comparing terms gives",
            [],
        ),
        Line::equal(equation.particular(), found.clone()),
    ]);
    Ok(Some(Particular {
        derivatives: found.derivatives(equation.order()),
        step: Step::new("A particular solution", lines),
    }))
}

/// The suitable terms, by their exponential and their angle.
fn families(forcing: &Closed) -> BTreeMap<Kernel, Closed> {
    let is_linear = |it: &Closed| {
        it.derivative()
            .terms()
            .all(|(kernel, it)| kernel.is_one() && it.degree() == 0)
    };
    let mut families = BTreeMap::<Kernel, Closed>::new();
    for (kernel, coefficient) in forcing.terms() {
        if coefficient.denominator().degree() == 0
            && kernel.factors.keys().all(Atom::is_constant)
            && is_linear(&kernel.exponent)
            && kernel.wave.iter().all(|(_, angle)| is_linear(angle))
        {
            let key = Kernel {
                exponent: kernel.exponent.clone(),
                wave: kernel.wave.clone().map(|(_, angle)| (Wave::Cos, angle)),
                ..Kernel::default()
            };
            let family = families.entry(key).or_default();
            *family = &*family + &Closed::term(coefficient.clone(), kernel.clone());
        }
    }
    families
}
