//! ∫ F′(u)·u′ = F(u), where u is a part of the term.

use crate::poly::Fraction;
use crate::solve::closed::{Atom, Closed, Kernel};

/// A function whose derivative holds the term with this kernel, and leaves the rest with fewer terms.
pub fn antiderivative(kernel: &Kernel, rest: &Closed) -> Option<Closed> {
    let coefficient = rest.coefficient(kernel)?;
    let without_wave =
        |kernel: &Kernel, it: &Fraction| Closed::term(it.clone(), kernel.without_wave());
    outer_functions(kernel, coefficient)
        .into_iter()
        .find_map(|function| {
            let slope = function.derivative();
            let alike = slope.terms().filter(|it| it.0.wave == kernel.wave);
            let mut weights = alike.filter_map(|(own, it)| {
                without_wave(kernel, coefficient).over(&without_wave(own, it))
            });
            let weight = weights.find(Closed::is_constant)?;
            ((rest - &(&slope * &weight)).terms().len() < rest.terms().len())
                .then(|| &function * &weight)
        })
}

/// The candidates for F(u).
fn outer_functions(kernel: &Kernel, coefficient: &Fraction) -> Vec<Closed> {
    let ring = coefficient.ring();
    let mut functions = Vec::from_iter(kernel.factors.iter().map(|(atom, &power)| match power {
        -1 => Closed::atom(ring, Atom::Log(atom.base(ring))),
        _ => atom.base(ring).power(ring, power + 1),
    }));
    let is_power =
        |it: &Kernel| matches!(it.as_atom(), Some(Atom::Log(base)) if !base.is_constant());
    functions.push(kernel.exponent.filter(|it| !is_power(it)).exp(ring));
    for (part, weight) in kernel.exponent.terms() {
        if let Some(Atom::Log(base)) = part.as_atom() {
            let power = Closed::term(weight.clone(), part.clone()).exp(ring);
            functions.extend([&power * base, power]);
        }
    }
    let waves = kernel.wave_alone().with_both_waves();
    functions.extend(
        waves
            .into_iter()
            .map(|it| Closed::term(Fraction::one(ring), it)),
    );
    functions
}
