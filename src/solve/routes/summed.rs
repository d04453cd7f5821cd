//! Constant coefficients, where initial values are given and the roots have no formula.
//!
//! Fitting eʳˣ for each root would divide by differences of roots. The sums of rᵏ·eʳˣ over all the
//! roots have rational values at the start, so their constants come out rational.

use super::constant::{characteristic, from_roots};
use super::scalar::{Basis, Scalar};
use crate::poly::{Fraction, Poly};
use crate::solve::closed::{Closed, Kernel, Wave};
use crate::solve::steps::{Line, Math, Step};
use crate::solve::univariate::variable;
use crate::solve::workspace::Workspace;

pub fn basis(equation: &Scalar, workspace: &mut Workspace) -> Option<Basis> {
    let (ring, x) = (workspace.ring, Closed::from(variable(workspace.ring)));
    let time = &x - workspace.start.as_ref()?;
    let polynomial = characteristic(equation, workspace)?;
    let is_named = |(factor, _): &(Poly, usize)| workspace.numbers.has_numbers_for_names(factor);
    let (named, others): (Vec<_>, Vec<_>) = workspace
        .numbers
        .factors(polynomial.numerator())
        .into_iter()
        .partition(is_named);
    if named.is_empty() {
        return None;
    }
    let mut sums = Vec::new();
    for (factor, multiplicity) in named {
        let roots = workspace.numbers.roots(&factor);
        let sum = |power| -> Closed {
            roots
                .iter()
                .map(|(root, _)| time.scaled(root).exp(ring).scaled(&root.pow(power)))
                .sum()
        };
        for repeat in 0..multiplicity {
            sums.extend(
                (0..roots.len()).map(|power| &sum(power) * &time.power(ring, repeat as i32)),
            );
        }
    }
    let words =
        "To meet the given values, take sums over all the roots in place of their exponentials:";
    let mut lines = vec![Line::prose(words, [])];
    lines.extend(
        sums.iter()
            .map(|it| Line::Equal(vec![Math::from(it.clone())])),
    );
    let mut functions = from_roots(&others, &x, &mut Vec::new(), workspace);
    functions.extend(sums);
    let steps = vec![Step::new("Sums over the roots", lines)];
    Some(Basis { functions, steps })
}

/// With a cosine and a sine for the exponentials of each conjugate pair.
pub fn in_real_form(closed: &Closed, workspace: &mut Workspace) -> Closed {
    let (ring, numbers) = (workspace.ring, &mut workspace.numbers);
    let mut total = [Closed::default(), Closed::default()];
    let mut split = |closed: &Closed| {
        let mut parts = [Closed::default(), Closed::default()];
        for (kernel, it) in closed.terms() {
            let own = numbers
                .complex_parts(it)
                .unwrap_or_else(|| [it.clone(), Fraction::zero(ring)]);
            for (part, own) in parts.iter_mut().zip(own) {
                *part = &*part + &Closed::term(own, kernel.clone());
            }
        }
        parts
    };
    for (kernel, coefficient) in closed.terms() {
        let rest = Kernel {
            exponent: Closed::default(),
            ..kernel.clone()
        };
        let [growth, angle] = split(&kernel.exponent);
        let [real, imaginary] = split(&Closed::term(coefficient.clone(), rest));
        let [cos, sin] = [Wave::Cos, Wave::Sin].map(|it| &angle.wave(ring, it) * &growth.exp(ring));
        total[0] = &total[0] + &(&(&real * &cos) - &(&imaginary * &sin));
        total[1] = &total[1] + &(&(&real * &sin) + &(&imaginary * &cos));
    }
    let [real, imaginary] = total;
    if imaginary.is_zero() {
        real
    } else {
        closed.clone()
    }
}
