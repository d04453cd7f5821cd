//! The functions of Airy, Bessel, Kummer and Gauss.
//!
//! Each comes with a *partner*: Airy's derivative, or the function whose parameters are all greater
//! by 1. The derivatives of the two are combinations of the two, so no third one ever occurs.

use super::{Atom, Closed};
use crate::poly::{Fraction, Ring};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Family {
    AiryAi,
    AiryBi,
    BesselJ,
    BesselY,
    BesselI,
    BesselK,
    /// ₀F₁(; c), which is Bessel's function made finite at 0.
    Limit,
    /// ₁F₁(a; c).
    Kummer,
    /// ₂F₁(a, b; c).
    Gauss,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Special {
    pub family: Family,
    /// None, ν, c, [a, c] or [a, b, c]. A c is not zero, nor a negative integer.
    pub parameters: Vec<Fraction>,
    pub is_partner: bool,
    pub argument: Closed,
}

impl Special {
    /// `None` for Bessel's functions at 0, where some are infinite.
    pub fn value(self, ring: Ring) -> Option<Closed> {
        match (self.argument.is_zero(), self.parameters.len()) {
            (true, 1) if self.family != Family::Limit => None,
            (true, 1..) => Some(Closed::one(ring)),
            _ => Some(Closed::atom(ring, Atom::Special(self))),
        }
    }

    /// The derivative by the argument, which is not constant.
    pub(super) fn slope(&self, ring: Ring) -> Closed {
        let (z, one) = (&self.argument, Closed::one(ring));
        let parameters = Vec::from_iter(self.parameters.iter().cloned().map(Closed::from));
        let over = |top: &Closed, bottom: &Closed| top * &bottom.power(ring, -1);
        let signed = |is_negative: bool| if is_negative { -&one } else { one.clone() };
        let zero = Closed::default();
        let [of_main, of_partner] = match (&parameters[..], self.is_partner) {
            ([], false) => [zero, one],
            ([], true) => [z.clone(), zero],
            ([c], false) if self.family == Family::Limit => [zero, over(&one, c)],
            ([c], true) if self.family == Family::Limit => [over(c, z), -&over(c, z)],
            ([order], false) => [over(order, z), signed(self.family != Family::BesselI)],
            ([order], true) => [
                signed(self.family == Family::BesselK),
                -&over(&(order + &one), z),
            ],
            ([a, c], false) => [zero, over(a, c)],
            ([_, c], true) => [over(c, z), over(&(z - c), z)],
            ([a, b, c, ..], false) => [zero, over(&(a * b), c)],
            ([a, b, c, ..], true) => {
                let leading = z * &(&one - z);
                [
                    over(c, &leading),
                    over(&(&(&(&(a + b) + &one) * z) - c), &leading),
                ]
            }
        };
        let member = |is_partner| {
            Closed::atom(
                ring,
                Atom::Special(Self {
                    is_partner,
                    ..self.clone()
                }),
            )
        };
        &(&of_main * &member(false)) + &(&of_partner * &member(true))
    }
}
