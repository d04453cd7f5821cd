//! A certified result.

use super::{Form, Method, Options, System, Value};
use crate::algebra::Matrix;
use crate::control::Control;
use crate::error::Result;
use crate::methods::abramov_zima::Factors;
use crate::methods::cvm::Trial;
use crate::methods::log::{Milestone, Step};
use crate::methods::singularities::Cleared;
use crate::methods::way_back::{Recovery, WayBack};

/// The scalar equations of a system, and the change of unknowns Z = P·Y + S that leads to them.
///
/// Z stacks z, z', …, z⁽ᵏ⁻¹⁾ for each block in turn.
#[derive(Clone, Debug)]
pub struct Solution {
    pub(crate) system: System,
    pub(crate) options: Options,
    /// The row of the one unknown whose equation was asked for.
    pub(crate) unknown: Option<usize>,
    pub(crate) blocks: Vec<Block>,
    pub(crate) transformation: Matrix<Value>,
    /// `None` for a homogeneous system.
    pub(crate) shift: Option<Vec<Value>>,
    pub(crate) inverse: Option<WayBack<Value>>,
    pub(crate) assumptions: Vec<Value>,
    pub(crate) working: Working,
}

/// How a method came to its result. Each method fills its own part.
#[derive(Clone, Debug, Default)]
pub struct Working {
    /// The Shapes reached, each with the number of steps before it.
    pub milestones: Vec<(usize, Milestone)>,
    /// Empty unless the options ask for steps.
    pub steps: Vec<Step<Value>>,
    /// CVM's vectors; the last is the cyclic one.
    pub trials: Vec<Trial<Value>>,
    /// Abramov–Zima's β, L and U.
    pub factors: Option<Factors<Value>>,
}

/// One equation z⁽ᵏ⁾ = c₀·z + … + cₖ₋₁·z⁽ᵏ⁻¹⁾ + G.
#[derive(Clone, Debug)]
pub struct Block {
    pub(crate) system: System,
    pub(crate) name: String,
    /// Its first row in P.
    pub(crate) top: usize,
    /// The original unknown that z is, if it is one.
    pub(crate) unknown: Option<usize>,
    pub(crate) coefficients: Vec<Value>,
    pub(crate) rhs: Value,
}

impl Block {
    /// Names z after the unknown that it equals, or else with a letter that the system does not use.
    pub(super) fn all(
        system: &System,
        equations: Vec<(Vec<Value>, Value)>,
        transformation: &Matrix<Value>,
    ) -> Vec<Self> {
        let letter = system.fresh_name(&["z", "w", "v"]);
        let unknowns = &system.reading().unknowns;
        let several = equations.len() > 1;
        let mut blocks: Vec<Self> = Vec::new();
        for (coefficients, rhs) in equations {
            let top = blocks.last().map_or(0, |block| block.top + block.order());
            let row = transformation.row(top);
            let support: Vec<usize> = (0..row.len())
                .filter(|&column| !row[column].is_zero())
                .collect();
            let unknown = match support[..] {
                [only] if row[only].is_one() && unknowns[only].order == 0 => Some(only),
                _ => None,
            };
            let name = match unknown {
                Some(index) => unknowns[index].name.clone(),
                None if several => format!("{letter}{}", blocks.len() + 1),
                None => letter.clone(),
            };
            blocks.push(Self {
                system: system.clone(),
                name,
                top,
                unknown,
                coefficients,
                rhs,
            });
        }
        blocks
    }

    /// The name of z: that of the original unknown if z is one, and otherwise a new one.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// k.
    pub fn order(&self) -> usize {
        self.coefficients.len()
    }

    /// c₀ … cₖ₋₁.
    pub fn coefficients(&self) -> &[Value] {
        &self.coefficients
    }

    /// G, which is zero for a homogeneous system.
    pub fn rhs(&self) -> &Value {
        &self.rhs
    }

    /// The largest degree of the coefficients.
    pub fn degree(&self) -> usize {
        self.coefficients
            .iter()
            .map(Value::degree)
            .max()
            .unwrap_or(0)
    }

    /// The equation with polynomial coefficients, and its singularities.
    ///
    /// ```
    /// let system: uncouple::System = "[[1/x, x+1], [1, 0]]".parse()?;
    /// let cleared = system.solve(&uncouple::Options::new())?.blocks()[0].cleared();
    /// assert_eq!(cleared.original.to_string(), "x^2");
    /// assert_eq!(cleared.apparent.to_string(), "x+1");
    /// # Ok::<(), uncouple::Error>(())
    /// ```
    pub fn cleared(&self) -> Cleared<Value> {
        self.system.0.cleared(self)
    }
}

impl Solution {
    /// The equations.
    pub fn blocks(&self) -> &[Block] {
        &self.blocks
    }

    /// The rows of P: as many as the orders of the blocks add up to.
    pub fn transformation(&self) -> impl ExactSizeIterator<Item = &[Value]> {
        self.transformation.rows()
    }

    /// S, if the system has a right-hand side.
    pub fn shift(&self) -> Option<&[Value]> {
        self.shift.as_deref()
    }

    /// Each original unknown in terms of Z, if [`Options::inverse`] asked for it. The equation of one
    /// unknown may not determine all the others; those it does not are `None`.
    pub fn inverse(&self) -> Option<&[Option<Recovery<Value>>]> {
        self.inverse.as_deref()
    }

    /// The polynomials in the parameters that were taken to be non-zero.
    pub fn assumptions(&self) -> &[Value] {
        &self.assumptions
    }

    pub(crate) fn method(&self) -> Method {
        self.options.method
    }

    pub(crate) fn form(&self) -> Form {
        self.options.form
    }

    /// The largest degree of the equations.
    pub(crate) fn degree(&self) -> usize {
        self.blocks.iter().map(Block::degree).max().unwrap_or(0)
    }

    /// Adds the way back, unless it is there.
    pub(crate) fn invert(&mut self, control: &Control) -> Result<()> {
        if self.inverse.is_none() {
            self.inverse = Some(self.system.0.way_back(self, control)?);
        }
        Ok(())
    }
}
