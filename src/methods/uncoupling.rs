//! What every method returns.

use crate::ore::Operator;
use crate::poly::{Fraction, Matrix, dot, largest_degree};

/// z⁽ᵏ⁾ = c₀·z + … + cₖ₋₁·z⁽ᵏ⁻¹⁾ + G, with G zero for a homogeneous system.
#[derive(Clone, Debug, PartialEq)]
pub struct Equation {
    pub coefficients: Vec<Fraction>,
    pub rhs: Fraction,
}

/// The equations of Z = P·Y + S, where Z stacks z, z', …, z⁽ᵏ⁻¹⁾ for each equation in turn.
#[derive(Clone, Debug, PartialEq)]
pub struct Uncoupling {
    pub equations: Vec<Equation>,
    pub transformation: Matrix<Fraction>,
    pub shift: Vec<Fraction>,
}

impl Equation {
    pub fn order(&self) -> usize {
        self.coefficients.len()
    }

    /// The largest degree of the coefficients.
    pub fn degree(&self) -> usize {
        largest_degree(&self.coefficients)
    }
}

impl Uncoupling {
    /// The largest degree of the equations.
    pub fn degree(&self) -> usize {
        self.equations
            .iter()
            .map(Equation::degree)
            .fold(0, usize::max)
    }

    /// The equations z = value, of order 0, in a system of this size.
    pub fn of_values(values: impl Iterator<Item = Fraction>, size: usize) -> Self {
        let coefficients = Vec::new;
        Self {
            equations: values
                .map(|rhs| Equation {
                    coefficients: coefficients(),
                    rhs,
                })
                .collect(),
            transformation: Matrix::from_fn(0, size, |_, _| unreachable!("there are no rows")),
            shift: Vec::new(),
        }
    }

    /// Makes the one equation, that of z, the equation of z + offset.
    pub fn add_offset(&mut self, operator: &Operator, offset: &Fraction) {
        let Equation { coefficients, rhs } = &mut self.equations[0];
        let mut derivative = offset.clone();
        for (shift, coefficient) in self.shift.iter_mut().zip(coefficients.iter()) {
            *shift = &*shift + &derivative;
            *rhs = &*rhs - &(coefficient * &derivative);
            derivative = operator.apply(&derivative);
        }
        *rhs = &*rhs + &derivative;
    }

    /// From the last rows of the companion blocks C, given (P·Y)' = C·(P·Y) + `forcing`.
    ///
    /// Only a block's last row may keep a forcing term. The shift sᵢ₊₁ = sᵢ' + fᵢ, from s₀ = 0,
    /// pushes the others down into it.
    pub fn new(
        operator: &Operator,
        blocks: Vec<Vec<Fraction>>,
        transformation: Matrix<Fraction>,
        forcing: Option<&[Fraction]>,
    ) -> Self {
        let zero = Fraction::zero(transformation[(0, 0)].ring());
        let mut shift = Vec::new();
        let mut equations = Vec::new();
        for coefficients in blocks {
            let first = shift.len();
            let mut carried = zero.clone();
            for row in first..first + coefficients.len() {
                let next =
                    &operator.apply(&carried) + forcing.map_or(&zero, |forcing| &forcing[row]);
                shift.push(std::mem::replace(&mut carried, next));
            }
            let rhs = &carried - &dot(&coefficients, &shift[first..]);
            equations.push(Equation { coefficients, rhs });
        }
        Self {
            equations,
            transformation,
            shift,
        }
    }
}
