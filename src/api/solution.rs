//! A certified result.

use crate::base::choices::Format;
use crate::base::error::Result;
use crate::methods::Equation;
use crate::methods::singularities::{Cleared, Definition, cleared};
use crate::methods::way_back::Recovery;
use crate::read::Reading;
use crate::run::{Certified, NamedEquation};
use crate::write::solution::{ClosedForm, LocalSolutions, Terms};
use crate::write::{Naming, Value, render, write};
use std::fmt;
use std::io::{self, Write};
use std::sync::Arc;

/// The scalar equations of a system, and the change of unknowns Z = P·Y + S that leads to them.
///
/// Z stacks z, z', …, z⁽ᵏ⁻¹⁾ for each block in turn. Under a shift, read z(n + k) or z(qᵏ·x) for
/// z⁽ᵏ⁾ throughout.
#[derive(Clone)]
pub struct Solution {
    result: Certified,
    blocks: Vec<Block>,
    transformation: Vec<Vec<Value>>,
    shift: Option<Vec<Value>>,
    inverse: Option<Vec<Option<Recovery<Value>>>>,
    eliminated: Vec<Eliminated>,
    assumptions: Vec<Value>,
}

/// An unknown that a constraint removed, as Σ coefficientsⱼ·Yⱼ + offset.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Eliminated {
    /// As it was typed.
    pub name: String,
    /// One for each row of Y.
    pub coefficients: Vec<Value>,
    /// What is free of the unknowns.
    pub offset: Value,
}

/// One equation z⁽ᵏ⁾ = c₀·z + … + cₖ₋₁·z⁽ᵏ⁻¹⁾ + w·Y + G, where only the cascade has w.
#[derive(Clone)]
pub struct Block {
    reading: Arc<Reading>,
    equation: Equation,
    definition: Definition,
    name: String,
    coefficients: Vec<Value>,
    coupling: Option<Vec<Value>>,
    rhs: Value,
}

impl Block {
    /// The name of z: that of the original unknown if z is one, and otherwise a new one.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// k. It is 0 for an unknown that needs no differential equation: that is then z = G.
    pub fn order(&self) -> usize {
        self.equation.order()
    }

    /// c₀ … cₖ₋₁.
    pub fn coefficients(&self) -> &[Value] {
        &self.coefficients
    }

    /// w, from [`Method::Cascade`](crate::Method::Cascade): one entry for each row of Y. Only
    /// unknowns that earlier equations determine have an entry that is not zero.
    pub fn coupling(&self) -> Option<&[Value]> {
        self.coupling.as_deref()
    }

    /// G, which is zero for a homogeneous system.
    pub fn rhs(&self) -> &Value {
        &self.rhs
    }

    /// The largest degree of the coefficients.
    pub fn degree(&self) -> usize {
        self.equation.degree()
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
        Naming(&self.reading).cleared(&cleared(
            &self.reading.system,
            &self.equation,
            &self.definition,
        ))
    }
}

impl Solution {
    pub(super) fn new(result: Certified) -> Result<Self> {
        result.check_values()?;
        let naming = Naming(&result.reading);
        let block = |NamedEquation {
                         equation,
                         name,
                         definition,
                         ..
                     }| Block {
            reading: Arc::clone(&result.reading),
            equation: equation.clone(),
            definition,
            name,
            coefficients: naming.values(&equation.coefficients),
            coupling: equation.coupling.as_ref().map(|row| naming.values(row)),
            rhs: naming.value(&equation.rhs),
        };
        Ok(Self {
            blocks: result.named_equations(false).map(block).collect(),
            transformation: Vec::from_iter(
                result
                    .transformation()
                    .iter()
                    .flat_map(|it| it.rows())
                    .map(|row| naming.values(row)),
            ),
            shift: result.shift().map(|shift| naming.values(shift)),
            inverse: result
                .inverse
                .as_ref()
                .map(|inverse| naming.way_back(&inverse.recoveries)),
            eliminated: Vec::from_iter(result.reading.eliminated.iter().map(|it| Eliminated {
                name: it.name.clone(),
                coefficients: naming.values(&it.row),
                offset: naming.value(&it.offset),
            })),
            assumptions: naming.values(&result.assumptions),
            result,
        })
    }

    /// The equations.
    pub fn blocks(&self) -> &[Block] {
        &self.blocks
    }

    /// The rows of P: as many as the orders of the blocks add up to, or none if
    /// [`Options::transformation`](crate::Options::transformation) left them out.
    pub fn transformation(&self) -> impl ExactSizeIterator<Item = &[Value]> {
        self.transformation.iter().map(Vec::as_slice)
    }

    /// S beside P, if the system has a right-hand side.
    pub fn shift(&self) -> Option<&[Value]> {
        self.shift.as_deref()
    }

    /// Each original unknown in terms of Z, if [`Options::inverse`](crate::Options::inverse) asked for it. The equation of one
    /// unknown may not determine all the others; those it does not are `None`.
    pub fn inverse(&self) -> Option<&[Option<Recovery<Value>>]> {
        self.inverse.as_deref()
    }

    /// The unknowns that constraints removed.
    pub fn eliminated(&self) -> &[Eliminated] {
        &self.eliminated
    }

    /// The polynomials in the parameters and functions that were taken to be non-zero.
    pub fn assumptions(&self) -> &[Value] {
        &self.assumptions
    }

    /// For a recurrence over the rationals, the integer from which the equations hold; `None` if none
    /// is excluded. A denominator that holds a parameter or a sequence may vanish later still.
    ///
    /// ```
    /// let system: uncouple::System = "a(n+1) = b(n); b(n+1) = a(n)/(n-3)".parse()?;
    /// assert_eq!(system.solve(&uncouple::Options::new())?.holds_from().unwrap(), "4");
    /// # Ok::<(), uncouple::Error>(())
    /// ```
    pub fn holds_from(&self) -> Option<String> {
        Some(self.result.validity.as_ref()?.from.as_ref()?.to_string())
    }

    /// The solution of the system, if [`Options::closed_form`](crate::Options::closed_form) asked for it
    /// and one was found.
    ///
    /// ```
    /// use uncouple::{Input, Options};
    ///
    /// let system = Input::new("x' = y; y' = -x").initial("x(0) = 0, y(0) = 1").read()?;
    /// let found = system.solve(&Options::new().closed_form(true))?.closed_form().unwrap();
    /// assert_eq!(found.values[0], ("x".to_owned(), "sin(t)".to_owned()));
    /// # Ok::<(), uncouple::Error>(())
    /// ```
    pub fn closed_form(&self) -> Option<ClosedForm> {
        ClosedForm::new(self.result.solved.as_ref()?)
    }

    /// The first terms of a recurrence with initial values, if
    /// [`Options::closed_form`](crate::Options::closed_form) asked for its solution.
    ///
    /// ```
    /// use uncouple::{Options, System};
    ///
    /// let system: System = "a(n+2) = a(n+1) + a(n), a(0) = 0, a(1) = 1".parse()?;
    /// let terms = system.solve(&Options::new().closed_form(true))?.terms().unwrap();
    /// assert_eq!(terms.values[0].1[10].as_deref(), Some("55"));
    /// # Ok::<(), uncouple::Error>(())
    /// ```
    pub fn terms(&self) -> Option<Terms> {
        Terms::new(self.result.solved.as_ref()?)
    }

    /// The singular points and series solutions of each equation of positive order, if
    /// [`Options::series`](crate::Options::series) asked for them, or a closed form was not found.
    ///
    /// ```
    /// use uncouple::{Options, System};
    ///
    /// let bessel: System = "x*y'' + y' + x*y = 0".parse()?;
    /// let local = bessel.solve(&Options::new().series(5, "0"))?.local().unwrap();
    /// assert_eq!(local[0].basis[0], "1-1/4*x^2+1/64*x^4");
    /// # Ok::<(), uncouple::Error>(())
    /// ```
    pub fn local(&self) -> Option<Vec<LocalSolutions>> {
        self.result.local.as_deref().map(LocalSolutions::all)
    }

    /// The result in a format, ending with a line break.
    pub fn render(&self, format: Format) -> String {
        render(&self.result, self.result.options.presentation, format)
    }

    /// As [`render`](Self::render), without holding all of a large text or JSON result in memory.
    pub fn write(&self, format: Format, out: &mut dyn Write) -> io::Result<()> {
        write(&self.result, self.result.options.presentation, format, out)
    }
}

impl fmt::Debug for Block {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Block")
            .field("name", &self.name)
            .field("coefficients", &self.coefficients)
            .field("coupling", &self.coupling)
            .field("rhs", &self.rhs)
            .finish_non_exhaustive()
    }
}

impl fmt::Debug for Solution {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Solution")
            .field("blocks", &self.blocks)
            .field("transformation", &self.transformation)
            .finish_non_exhaustive()
    }
}
