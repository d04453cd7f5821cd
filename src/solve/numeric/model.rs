//! A system, the quantities to plot and their given values, compiled for floating point.

use super::evaluate::{Calls, Number, Quotient};
use super::poles::Poles;
use crate::base::error::{Error, Result};
use crate::ore::{Elementary, LinearSystem};
use crate::poly::{Fraction, Matrix};
use crate::solve::{Condition, Sample};

/// A step takes about 200·n³ operations, so at this size a plot takes several seconds.
const LARGEST_PLOTTED: usize = 40;

/// A derivative of an unknown, which equals row·Y + offset.
#[derive(Clone, Debug)]
pub struct Quantity {
    pub name: String,
    pub order: usize,
    /// The row, and then the offset.
    pub coefficients: Vec<Fraction>,
}

impl Quantity {
    fn derivative(&self, system: &LinearSystem, field: &Matrix<Fraction>) -> Self {
        let entry = |(column, own): (usize, &Fraction)| {
            let terms =
                (0..system.size()).map(|row| &self.coefficients[row] * &field[(row, column)]);
            terms.fold(system.operator.apply(own), |sum, term| &sum + &term)
        };
        Self {
            name: self.name.clone(),
            order: self.order + 1,
            coefficients: self.coefficients.iter().enumerate().map(entry).collect(),
        }
    }
}

/// A multiple of a quantity at a point.
pub struct Probe<T, Point> {
    pub weight: T,
    pub quantity: usize,
    pub point: Point,
}

/// Σ probes = value.
pub struct Requirement<T = Number, Point = f64> {
    pub probes: Vec<Probe<T, Point>>,
    pub value: T,
}

pub struct Model {
    /// Those given, and then the derivatives that only a condition speaks of.
    pub quantities: Vec<Quantity>,
    /// Whether M is constant, and whether R is too.
    pub(super) is_constant: bool,
    pub is_autonomous: bool,
    pub(super) is_forced: bool,
    calls: Calls,
    /// M, with R as a last column.
    field: Matrix<Quotient>,
    outputs: Matrix<Quotient>,
    requirements: Vec<Requirement<Quotient, Quotient>>,
    poles: Poles,
}

impl Model {
    /// The first quantities must be the rows of Y.
    pub fn new(
        system: &LinearSystem,
        mut quantities: Vec<Quantity>,
        conditions: &[Condition],
    ) -> Result<Self> {
        let (size, functions) = (system.size(), system.operator.functions());
        refuse(system)?;
        let field = Matrix::from_fn(size, size + 1, |row, column| match &system.rhs {
            _ if column < size => system.matrix[(row, column)].clone(),
            Some(rhs) => rhs[row].clone(),
            None => Fraction::zero(system.ring),
        });
        let mut probe = |sample: &Sample| loop {
            let below = quantities.iter().enumerate();
            let below =
                below.filter(|it| it.1.name == sample.unknown && it.1.order <= sample.order);
            let Some((quantity, nearest)) = below.max_by_key(|it| it.1.order) else {
                return Err(Error::invalid(format!(
                    "`{}` is no unknown",
                    sample.unknown
                )));
            };
            if nearest.order == sample.order {
                return Ok(Probe {
                    weight: Quotient::new(&sample.weight),
                    quantity,
                    point: Quotient::new(&sample.point),
                });
            }
            quantities.push(nearest.derivative(system, &field));
        };
        let requirements = conditions.iter().map(|condition| {
            Ok(Requirement {
                probes: condition
                    .samples
                    .iter()
                    .map(&mut probe)
                    .collect::<Result<_>>()?,
                value: Quotient::new(&condition.value),
            })
        });
        let requirements = requirements.collect::<Result<_>>()?;
        let outputs = Matrix::from_fn(quantities.len(), size + 1, |row, column| {
            quantities[row].coefficients[column].clone()
        });
        let logarithms = functions
            .calls()
            .iter()
            .filter(|it| it.function == Elementary::Log);
        let reciprocals = Vec::from_iter(logarithms.filter_map(|it| it.argument.inverse()));
        let arguments = functions.calls().iter().map(|it| &it.argument);
        let entries = field.entries().iter().chain(outputs.entries());
        let is_constant = |entries: &[Fraction]| entries.iter().all(|it| it.degree() == 0);
        Ok(Self {
            is_constant: is_constant(system.matrix.entries()),
            is_autonomous: is_constant(field.entries()),
            is_forced: system.rhs.iter().flatten().any(|it| !it.is_zero()),
            poles: Poles::new(entries.chain(arguments).chain(&reciprocals)),
            calls: Calls::new(functions),
            field: field.map(Quotient::new),
            outputs: outputs.map(Quotient::new),
            requirements,
            quantities,
        })
    }

    pub fn size(&self) -> usize {
        self.field.height()
    }

    pub fn with<'a>(&'a self, parameters: &'a [f64]) -> Instance<'a> {
        Instance {
            model: self,
            parameters,
        }
    }
}

fn refuse(system: &LinearSystem) -> Result<()> {
    if system.ring.modulus.is_some() {
        return Err(Error::invalid(
            "modulo a prime there are no real values to plot",
        ));
    }
    if system.operator.functions().has_arbitrary() {
        let error = Error::invalid("a system with an arbitrary function has no one plot");
        return Err(error.with_fix("write a formula in its place"));
    }
    if system.size() > LARGEST_PLOTTED {
        let cause = format!("a plot is made of at most {LARGEST_PLOTTED} unknowns");
        return Err(Error::too_large(cause));
    }
    Ok(())
}

/// A model with a value for each parameter.
#[derive(Clone, Copy)]
pub struct Instance<'a> {
    pub(super) model: &'a Model,
    parameters: &'a [f64],
}

impl Instance<'_> {
    pub fn symbols(self, point: f64) -> Vec<Number> {
        self.model.calls.symbols(point, self.parameters)
    }

    /// M, with R as a last column.
    pub fn field(self, point: f64) -> Matrix<Number> {
        let symbols = self.symbols(point);
        self.model.field.map(|it| it.value(&symbols))
    }

    /// The row and the offset of each quantity.
    pub(super) fn outputs(self, point: f64) -> Matrix<Number> {
        let symbols = self.symbols(point);
        self.model.outputs.map(|it| it.value(&symbols))
    }

    pub fn poles(self, range: [f64; 2]) -> Vec<f64> {
        self.model.poles.within(range, &|it| self.symbols(it))
    }

    /// One for each condition.
    pub(super) fn requirements(self) -> Result<Vec<Requirement>> {
        let symbols = self.symbols(0.0);
        let number = |constant: &Quotient| match constant.value(&symbols) {
            value if value.is_finite() => Ok(value),
            _ => Err(Error::undefined(
                "a given value is infinite for these parameters",
            )),
        };
        let probe = |probe: &Probe<Quotient, Quotient>| match number(&probe.point)? {
            point if point.im != 0.0 => Err(Error::invalid("a value is given off the real axis")),
            point => Ok(Probe {
                weight: number(&probe.weight)?,
                quantity: probe.quantity,
                point: point.re,
            }),
        };
        let requirement = |it: &Requirement<Quotient, Quotient>| {
            Ok(Requirement {
                probes: it.probes.iter().map(probe).collect::<Result<_>>()?,
                value: number(&it.value)?,
            })
        };
        self.model.requirements.iter().map(requirement).collect()
    }
}

/// The points at which values are given.
pub(super) fn points(requirements: &[Requirement]) -> Vec<f64> {
    let probes = requirements.iter().flat_map(|it| &it.probes);
    probes.map(|it| it.point).collect()
}
