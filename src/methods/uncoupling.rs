//! What every method returns.

use super::blocks::DiagonalBlock;
use crate::ore::Operator;
use crate::poly::{Fraction, Matrix, dot, largest_degree};
use std::ops::Range;

/// z⁽ᵏ⁾ = c₀·z + … + cₖ₋₁·z⁽ᵏ⁻¹⁾ + w·Y + G, with G zero for a homogeneous system.
#[derive(Clone, Debug, PartialEq)]
pub struct Equation {
    pub coefficients: Vec<Fraction>,
    /// w, which only the cascade has. It is a combination of the rows of P before this equation's.
    pub coupling: Option<Vec<Fraction>>,
    pub rhs: Fraction,
}

/// The equations of Z = P·Y + S, where Z stacks z, z', …, z⁽ᵏ⁻¹⁾ for each equation in turn.
#[derive(Clone, Debug, PartialEq)]
pub struct Uncoupling {
    pub equations: Vec<Equation>,
    pub transformation: Matrix<Fraction>,
    pub shift: Vec<Fraction>,
    /// The cascade's, in the order of the equations. Other methods have none.
    pub blocks: Vec<DiagonalBlock>,
    /// Then P holds only the first row u of each equation for sure. The others, δ(u), δ²(u), …, may be
    /// left zero, and must not be shown.
    pub is_abridged: bool,
}

impl Equation {
    pub fn order(&self) -> usize {
        self.coefficients.len()
    }

    /// The largest degree of the coefficients.
    pub fn degree(&self) -> usize {
        largest_degree(&self.coefficients)
    }

    /// The rows of Y that occur in w·Y.
    pub fn drivers(&self) -> impl Iterator<Item = usize> {
        let entries = self.coupling.iter().flatten().enumerate();
        entries.filter_map(|(row, entry)| (!entry.is_zero()).then_some(row))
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
                    coupling: None,
                    rhs,
                })
                .collect(),
            transformation: Matrix::from_fn(0, size, |_, _| unreachable!("there are no rows")),
            shift: Vec::new(),
            blocks: Vec::new(),
            is_abridged: false,
        }
    }

    /// Makes it a cascade through these blocks, with one coupling for each equation.
    pub fn driven(mut self, blocks: Vec<DiagonalBlock>, couplings: Vec<Vec<Fraction>>) -> Self {
        for (equation, coupling) in self.equations.iter_mut().zip(couplings) {
            equation.coupling = Some(coupling);
        }
        Self { blocks, ..self }
    }

    /// The rows of P that belong to each of `blocks`. The last may have fewer rows than unknowns.
    pub fn block_rows(&self) -> impl Iterator<Item = Range<usize>> {
        self.blocks.iter().scan(0, |end, block| {
            let start = *end;
            *end = (start + block.unknowns.len()).min(self.transformation.height());
            Some(start..*end)
        })
    }

    /// The row of P that defines the unknown of the last equation.
    pub fn last_top(&self) -> usize {
        self.transformation.height() - self.equations.last().map_or(0, Equation::order)
    }

    /// Makes the last equation, that of z, the equation of z + offset.
    pub fn add_offset(&mut self, operator: &Operator, offset: &Fraction) {
        let (top, last) = (self.last_top(), self.equations.len() - 1);
        let Equation {
            coefficients, rhs, ..
        } = &mut self.equations[last];
        let mut derivative = offset.clone();
        for (shift, coefficient) in self.shift[top..].iter_mut().zip(coefficients.iter()) {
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
            equations.push(Equation {
                coefficients,
                coupling: None,
                rhs,
            });
        }
        Self {
            equations,
            transformation,
            shift,
            blocks: Vec::new(),
            is_abridged: false,
        }
    }
}
