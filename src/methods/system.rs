//! What every method takes and returns.

use crate::algebra::{Fraction, Gcd, Matrix, Ring};

/// Y' = M·Y + R.
#[derive(Clone, Debug)]
pub struct LinearSystem<R> {
    pub matrix: Matrix<Fraction<R>>,
    pub rhs: Option<Vec<Fraction<R>>>,
}

/// z⁽ᵏ⁾ = c₀·z + … + cₖ₋₁·z⁽ᵏ⁻¹⁾ + G, with G zero for a homogeneous system.
#[derive(Clone, Debug, PartialEq)]
pub struct Equation<R> {
    pub coefficients: Vec<Fraction<R>>,
    pub rhs: Fraction<R>,
}

/// The equations of Z = P·Y + S, where Z stacks z, z', …, z⁽ᵏ⁻¹⁾ for each equation in turn.
#[derive(Clone, Debug, PartialEq)]
pub struct Uncoupling<R> {
    pub equations: Vec<Equation<R>>,
    pub transformation: Matrix<Fraction<R>>,
    pub shift: Vec<Fraction<R>>,
}

impl<R: Gcd> LinearSystem<R> {
    pub fn size(&self) -> usize {
        self.matrix.height()
    }

    pub fn ring(&self) -> Ring {
        self.matrix[(0, 0)].ring()
    }
}

impl<R: Gcd> Uncoupling<R> {
    /// From the last rows of the companion blocks C, given (P·Y)' = C·(P·Y) + `forcing`.
    ///
    /// Only a block's last row may keep a forcing term. The shift sᵢ₊₁ = sᵢ' + fᵢ, from s₀ = 0,
    /// pushes the others down into it.
    pub fn new(
        blocks: Vec<Vec<Fraction<R>>>,
        transformation: Matrix<Fraction<R>>,
        forcing: Option<&[Fraction<R>]>,
    ) -> Self {
        let zero = Fraction::zero(transformation[(0, 0)].ring());
        let mut shift = Vec::new();
        let mut equations = Vec::new();
        for coefficients in blocks {
            let first = shift.len();
            let mut carried = zero.clone();
            for row in first..first + coefficients.len() {
                let next = &carried.derivative() + forcing.map_or(&zero, |forcing| &forcing[row]);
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

/// Σ leftᵢ·rightᵢ, of at least one pair.
pub fn dot<R: Gcd>(left: &[Fraction<R>], right: &[Fraction<R>]) -> Fraction<R> {
    left.iter()
        .zip(right)
        .fold(Fraction::zero(left[0].ring()), |sum, (left, right)| {
            &sum + &(left * right)
        })
}

pub fn unit_vector<R: Gcd>(ring: Ring, index: usize, size: usize) -> Vec<Fraction<R>> {
    (0..size)
        .map(|column| Fraction::integer(ring, u8::from(column == index)))
        .collect()
}

/// The largest degree of the entries.
pub fn degree<R: Gcd>(entries: &[Fraction<R>]) -> usize {
    entries.iter().map(Fraction::degree).max().unwrap_or(0)
}
