//! Integrals by undetermined coefficients: guess the functions that the answer is made of, and
//! compare terms.

use crate::base::error::Result;
use crate::poly::{Fraction, Gcd, Polynomial, least_denominator};
use crate::solve::closed::{Atom, Closed, Kernel, Special};
use crate::solve::elimination::{dot, weights};
use crate::solve::univariate::{as_integer, constant_factor, quotient, variable};
use crate::solve::workspace::Workspace;

/// Beyond this, an integral is left standing.
const MOST_GUESSES: usize = 120;
/// The same where the guesses are only likely, and mostly in vain.
const MOST_NEIGHBOURS: usize = 32;

/// An antiderivative of the term with this kernel, and of the others that belong with it.
pub fn antiderivative(
    kernel: &Kernel,
    rest: &Closed,
    workspace: &Workspace,
) -> Result<Option<Closed>> {
    let angle = |it: &Kernel| it.wave.clone().map(|(_, angle)| angle);
    let alike = rest.filter(|it| {
        it.factors == kernel.factors && it.exponent == kernel.exponent && angle(it) == angle(kernel)
    });
    if let Some(guesses) = rational_multiples(kernel, &alike, workspace) {
        return solved(&guesses, &alike, workspace);
    }
    let related = rest.filter(|it| {
        it.has_sum() == kernel.has_sum() && (it.has_sum() || it.exponent == kernel.exponent)
    });
    for target in [&related, &alike] {
        let mut guesses = Vec::new();
        for guess in target
            .terms()
            .flat_map(|(kernel, it)| neighbours(it, kernel))
        {
            guesses.extend((!guesses.contains(&guess)).then_some(guess));
        }
        if guesses.len() <= MOST_NEIGHBOURS
            && let Some(found) = solved(&guesses, target, workspace)?
        {
            return Ok(Some(found));
        }
    }
    Ok(None)
}

fn solved(guesses: &[Closed], target: &Closed, workspace: &Workspace) -> Result<Option<Closed>> {
    if guesses.len() > MOST_GUESSES {
        return Ok(None);
    }
    let slopes = Vec::from_iter(guesses.iter().map(Closed::derivative));
    Ok(weights(&slopes, target, workspace)?.map(|it| dot(&it, guesses)))
}

fn excess(fraction: &Fraction) -> i64 {
    let (top, bottom) = fraction.degrees();
    top as i64 - bottom as i64
}

/// Where the exponent and the angle have rational derivatives, the answer is a rational multiple of
/// the kernel, with lower poles than the integrand's and a degree that is bounded at infinity.
fn rational_multiples(
    kernel: &Kernel,
    target: &Closed,
    workspace: &Workspace,
) -> Option<Vec<Closed>> {
    let (ring, x) = (workspace.ring, variable(workspace.ring));
    kernel.factors.is_empty().then_some(())?;
    let rate = kernel.exponent.derivative().as_rational(ring)?;
    let turning = kernel
        .wave
        .iter()
        .map(|(_, angle)| angle.derivative().as_rational(ring));
    let rates = Option::<Vec<_>>::from_iter(turning.chain([Some(rate.clone())]))?;
    let steepest = rates
        .iter()
        .filter(|it| !it.is_zero())
        .map(excess)
        .fold(-1, i64::max);
    let given = Vec::from_iter(target.terms().map(|it| it.1.clone()));
    let mut degree = given.iter().map(excess).max()? - steepest;
    if steepest < 0 && !rate.is_zero() && excess(&rate) == -1 {
        let power = constant_factor(&rate);
        degree = as_integer(&power).map_or(degree, |it| degree.max(it.saturating_neg()));
    }
    let poles = least_denominator(&given);
    let bottom = Fraction::from(poles.gcd(&poles.formal_derivative()));
    let count = usize::try_from(degree.saturating_add(1 + bottom.degree() as i64)).unwrap_or(0);
    let multiples =
        (0..count.min(MOST_GUESSES + 1)).filter_map(|power| quotient(&x.pow(power), &bottom));
    let with_waves = |it: Fraction| {
        kernel
            .with_both_waves()
            .into_iter()
            .map(move |kernel| Closed::term(it.clone(), kernel))
    };
    Some(multiples.flat_map(with_waves).collect())
}

/// Functions whose derivatives may hold the term.
fn neighbours(coefficient: &Fraction, kernel: &Kernel) -> Vec<Closed> {
    let ring = coefficient.ring();
    let bare = |kernel: Kernel| Closed::term(Fraction::one(ring), kernel);
    let mut kernels = vec![kernel.clone(), kernel.without_wave()];
    let mut others = vec![variable(ring).into()];
    for (atom, &power) in &kernel.factors {
        let mut without = kernel.clone();
        without.factors.remove(atom);
        let mut replacements = vec![Closed::one(ring)];
        match atom {
            Atom::Special(special) => {
                let is_partner = !special.is_partner;
                replacements.push(Closed::atom(
                    ring,
                    Atom::Special(Special {
                        is_partner,
                        ..special.clone()
                    }),
                ));
            }
            Atom::Sum(sum) => {
                others.push(Closed::atom(ring, Atom::Log(sum.clone())));
                let lower = sum.power(ring, power + 1);
                for (part, _) in sum.terms() {
                    let waves = part.wave_alone().with_both_waves();
                    let decay = &(-&part.exponent).exp(ring) * &lower;
                    replacements.extend(waves.into_iter().map(|it| &bare(it) * &decay));
                    replacements.push(lower.clone());
                    // The integral of 1/cos is log(1 + sin) − log cos, and that of 1/sin is like it.
                    let partner = part
                        .with_both_waves()
                        .into_iter()
                        .find(|it| it != part && sum.terms().len() == 1);
                    others.extend(
                        partner.map(|it| {
                            Closed::atom(ring, Atom::Log(&Closed::one(ring) + &bare(it)))
                        }),
                    );
                }
            }
            _ => {}
        }
        let products = replacements.iter().map(|it| it * &bare(without.clone()));
        kernels
            .extend(products.flat_map(|it| Vec::from_iter(it.terms().map(|term| term.0.clone()))));
    }
    let mut multiples = vec![Fraction::one(ring)];
    if coefficient.degree() > 0 {
        multiples.extend([coefficient.clone(), coefficient * &variable(ring)]);
    }
    let kernels = kernels.iter().flat_map(Kernel::with_both_waves).map(bare);
    others.extend(
        kernels.flat_map(|it| Vec::from_iter(multiples.iter().map(|multiple| it.scaled(multiple)))),
    );
    others
}
