//! d/dx on closed forms.

use super::{Atom, Closed, Kernel, Wave};
use crate::poly::{Fraction, Ring};

impl Atom {
    pub fn derivative(&self, ring: Ring) -> Closed {
        let over =
            |inner: &Closed, divisor: &Closed| &inner.derivative() * &divisor.power(ring, -1);
        match self {
            _ if self.is_constant() => Closed::default(),
            Self::Constant(_) => Closed::default(),
            Self::Log(inner) => over(inner, inner),
            Self::Atan(inner) => over(inner, &(&Closed::one(ring) + &(inner * inner))),
            &Self::Given {
                function, order, ..
            } => {
                let next = Self::Given {
                    function,
                    order: order + 1,
                    point: None,
                };
                Closed::atom(ring, next)
            }
            Self::Integral { integrand, .. } => integrand.clone(),
            Self::Special(special) => &special.slope(ring) * &special.argument.derivative(),
            Self::Sum(sum) => sum.derivative(),
            Self::Gamma(_) | Self::Term { .. } | Self::Summation { .. } => {
                unreachable!("a sequence is not differentiated")
            }
        }
    }
}

impl Closed {
    pub fn derivative(&self) -> Self {
        self.terms()
            .flat_map(|(kernel, it)| term_derivative(it, kernel))
            .sum()
    }

    /// Itself and its derivatives, so many in all.
    pub fn derivatives(&self, count: usize) -> Vec<Self> {
        let mut all = vec![self.clone()];
        (1..count).for_each(|order| all.push(all[order - 1].derivative()));
        all
    }
}

/// The terms of the product rule.
fn term_derivative(coefficient: &Fraction, kernel: &Kernel) -> Vec<Closed> {
    let ring = coefficient.ring();
    let with = |kernel: Kernel| Closed::term(coefficient.clone(), kernel);
    let mut parts = Vec::new();
    if coefficient.degree() > 0 {
        parts.push(Closed::term(
            coefficient.formal_derivative(),
            kernel.clone(),
        ));
    }
    if !kernel.exponent.is_zero() {
        parts.push(&with(kernel.clone()) * &kernel.exponent.derivative());
    }
    if let Some((wave, angle)) = &kernel.wave {
        let (other, slope) = match wave {
            Wave::Cos => (Wave::Sin, -&angle.derivative()),
            Wave::Sin => (Wave::Cos, angle.derivative()),
        };
        let wave = Some((other, angle.clone()));
        parts.push(
            &with(Kernel {
                wave,
                ..kernel.clone()
            }) * &slope,
        );
    }
    for (atom, &power) in kernel.factors.iter().filter(|it| !it.0.is_constant()) {
        let lowered = &with(kernel.clone()) * &Closed::raised(ring, atom.clone(), -1);
        parts.push(
            &lowered
                * &atom
                    .derivative(ring)
                    .scaled(&Fraction::integer(ring, power)),
        );
    }
    parts
}
