//! An equation with its denominators cleared, and which roots of its leading coefficient are apparent.
//!
//! Where M and R are holomorphic, so is every solution Y. Where u and the offset are too, so is
//! z = u·Y + offset, and these z are all the solutions of the equation. A root there was brought in
//! by P, and such roots are what makes an equation large. Any other root may be a true singularity.
//!
//! A driven equation is taken together with those before it, so that its driving unknowns are part of
//! a solution Y. Its solutions are then again such z.
//!
//! A shift carries a pole on to other points, so there no root is claimed to be apparent.

use super::Equation;
use super::graph::reached;
use super::poles::Poles;
use crate::ore::{Functions, LinearSystem, Operator};
use crate::poly::factors::content;
use crate::poly::{Fraction, Poly, Polynomial, Row};

/// An equation as aₖ·z⁽ᵏ⁾ + … + a₀·z = coupling·Y + rhs, with aₖ = constant·original·apparent.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Cleared<T> {
    /// a₀ … aₖ: polynomials with no common factor.
    pub coefficients: Vec<T>,
    /// aₖ·w, in the cascade.
    pub coupling: Option<Vec<T>>,
    /// aₖ·G.
    pub rhs: T,
    /// The factor free of x.
    pub constant: T,
    /// The factors at whose roots a solution may be singular, because the system, its right-hand
    /// side or the definition of z may be.
    pub original: T,
    /// The other factors. At their roots every solution is holomorphic.
    pub apparent: T,
}

/// What the unknown of an equation is: z = row·Y + offset.
#[derive(Clone, Debug)]
pub struct Definition {
    pub row: Vec<Fraction>,
    pub offset: Fraction,
}

pub fn cleared(
    system: &LinearSystem,
    equation: &Equation,
    unknown: &Definition,
) -> Cleared<Fraction> {
    let negated = equation.coefficients.iter().map(|coefficient| -coefficient);
    let Row {
        numerators,
        denominator: leading,
    } = Row::from_fractions(&Vec::from_iter(negated.chain([Fraction::one(system.ring)])));
    let constant = content(&leading);
    let primitive = leading.div_exact(&constant).expect("the content divides");

    let apparent = match &system.operator {
        Operator::Derivative(functions) => {
            poles(system, functions, unknown).part_clear_of(&primitive)
        }
        Operator::Shift(..) => Poly::one(system.ring),
    };
    let leading = Fraction::from(leading);
    Cleared {
        coupling: (equation.coupling.as_ref())
            .map(|row| row.iter().map(|it| it * &leading).collect()),
        rhs: &equation.rhs * &leading,
        coefficients: numerators.into_iter().map(Fraction::from).collect(),
        constant: constant.into(),
        original: primitive.div_exact(&apparent).expect("it is a part").into(),
        apparent: apparent.into(),
    }
}

/// Where the unknown may be singular.
fn poles<'a>(system: &LinearSystem, functions: &'a Functions, unknown: &Definition) -> Poles<'a> {
    let mut poles = Poles::new(functions);
    let own = unknown.row.iter().chain([&unknown.offset]);
    (system.matrix.entries().iter().chain(own)).for_each(|it| poles.include(it));
    if let Some(rhs) = &system.rhs {
        let starts = (0..unknown.row.len()).filter(|&index| !unknown.row[index].is_zero());
        let feeding = reached(starts, rhs.len(), |from, to| {
            !system.matrix[(from, to)].is_zero()
        });
        feeding
            .into_iter()
            .for_each(|index| poles.include(&rhs[index]));
    }
    poles
}
