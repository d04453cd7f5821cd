//! Where the run-time choice of field becomes a type, and is hidden again behind [`Engine`].

mod run;

use super::board::Outlook;
use super::input::{Built, Reading};
use super::trace::Frame;
use super::value::Family;
use super::{Block, Options, Solution, System, Value};
use crate::algebra::{Fraction, Matrix};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::methods::bounds::Bounds;
use crate::methods::gauge::{Gauge, Pivot, State};
use crate::methods::log::Event;
use crate::methods::pivoting::Pivoting;
use crate::methods::singularities::{self, Cleared};
use crate::methods::way_back::{self, Recovery, WayBack};
use crate::methods::{Equation, LinearSystem, Uncoupling, dbz};
use crate::modular::Domain;
use crate::modular::integers::IntPoly;
use crate::modular::parametric::{ParametricInt, ParametricMod};
use crate::modular::word::ModPoly;
use std::sync::Arc;

/// Everything that needs the ring. Each [`Value`] passed in comes from the same engine.
pub trait Engine: Send + Sync {
    fn reading(&self) -> &Reading;
    fn start(&self) -> State<Value>;
    fn bounds(&self) -> Bounds;
    fn scalar(&self, text: &str) -> Result<Value>;

    /// Runs a method and certifies its result. With `frames`, records the state after each pivot.
    fn solve(
        &self,
        system: &System,
        options: &Options,
        control: &Control,
        frames: Option<&mut Vec<Frame>>,
    ) -> Result<Solution>;
    fn relation(
        &self,
        system: &System,
        vector: &str,
        options: &Options,
        control: &Control,
    ) -> Result<Solution>;
    fn way_back(&self, solution: &Solution, control: &Control) -> Result<WayBack<Value>>;
    fn cleared(&self, block: &Block) -> Cleared<Value>;

    fn apply(&self, state: &State<Value>, pivot: &Pivot<Value>) -> State<Value>;
    fn parts(&self, matrix: &Matrix<Value>, pivot: &Pivot<Value>) -> [Matrix<Value>; 2];
    fn outlook(&self, state: &State<Value>) -> Result<Outlook>;
    fn finish(&self, system: &System, state: &State<Value>) -> Result<Solution>;
}

pub fn for_reading(reading: Reading) -> Result<Arc<dyn Engine>> {
    match (reading.ring.modulus, reading.ring.parameters) {
        (None, 0) => Typed::<IntPoly>::build(reading),
        (Some(_), 0) => Typed::<ModPoly>::build(reading),
        (None, _) => Typed::<ParametricInt>::build(reading),
        (Some(_), _) => Typed::<ParametricMod>::build(reading),
    }
}

struct Typed<R> {
    reading: Reading,
    system: LinearSystem<R>,
    /// What reading divided by.
    divisors: Vec<R>,
    family: Arc<Family<R>>,
}

impl<R: Domain> Typed<R> {
    fn build(reading: Reading) -> Result<Arc<dyn Engine>> {
        let Built {
            matrix,
            rhs,
            divisors,
        } = reading.build::<R>()?;
        let family = Family::new(reading.symbols.clone(), matrix.clone());
        Ok(Arc::new(Self {
            reading,
            system: LinearSystem { matrix, rhs },
            divisors,
            family,
        }))
    }

    fn value(&self, fraction: &Fraction<R>) -> Value {
        self.family.value(fraction)
    }

    fn values(&self, fractions: &[Fraction<R>]) -> Vec<Value> {
        fractions
            .iter()
            .map(|fraction| self.value(fraction))
            .collect()
    }

    fn fraction(value: &Value) -> Fraction<R> {
        value
            .fraction()
            .expect("the value comes from this engine")
            .clone()
    }

    fn equation(block: &Block) -> Equation<R> {
        Equation {
            coefficients: block.coefficients.iter().map(Self::fraction).collect(),
            rhs: Self::fraction(&block.rhs),
        }
    }
}

impl<R: Domain> Engine for Typed<R> {
    fn reading(&self) -> &Reading {
        &self.reading
    }

    fn start(&self) -> State<Value> {
        Gauge::new(&self.system).map(|entry| self.value(entry))
    }

    fn bounds(&self) -> Bounds {
        Bounds::of(&self.system.matrix)
    }

    fn scalar(&self, text: &str) -> Result<Value> {
        Ok(self.value(&self.reading.scalar::<R>(text)?))
    }

    fn solve(
        &self,
        system: &System,
        options: &Options,
        control: &Control,
        frames: Option<&mut Vec<Frame>>,
    ) -> Result<Solution> {
        self.run(system, options, control, frames)
    }

    fn relation(
        &self,
        system: &System,
        vector: &str,
        options: &Options,
        control: &Control,
    ) -> Result<Solution> {
        self.run_vector(system, &self.reading.vector::<R>(vector)?, options, control)
    }

    fn way_back(&self, solution: &Solution, control: &Control) -> Result<WayBack<Value>> {
        let zeros = || vec![Fraction::zero(self.reading.ring); solution.transformation.height()];
        let result = Uncoupling {
            equations: solution.blocks.iter().map(Self::equation).collect(),
            transformation: solution.transformation.map(Self::fraction),
            shift: solution
                .shift()
                .map_or_else(zeros, |shift| shift.iter().map(Self::fraction).collect()),
        };
        let erased = |Recovery {
                          coefficients,
                          offset,
                      }| Recovery {
            coefficients: self.values(&coefficients),
            offset: self.value(&offset),
        };
        let found = way_back::way_back(&self.system, &result, control)?;
        Ok(found
            .into_iter()
            .map(|recovery| recovery.map(erased))
            .collect())
    }

    fn cleared(&self, block: &Block) -> Cleared<Value> {
        singularities::cleared(&self.system, &Self::equation(block)).map(|part| self.value(part))
    }

    fn apply(&self, state: &State<Value>, pivot: &Pivot<Value>) -> State<Value> {
        let mut gauge = state.map(Self::fraction);
        gauge.apply(&pivot.map(Self::fraction));
        gauge.map(|entry| self.value(entry))
    }

    fn parts(&self, matrix: &Matrix<Value>, pivot: &Pivot<Value>) -> [Matrix<Value>; 2] {
        let (mut matrix, pivot) = (matrix.map(Self::fraction), pivot.map(Self::fraction));
        [Pivot::operate_on_rows, Pivot::add_derivative].map(|operation| {
            operation(&pivot, &mut matrix);
            matrix.map(|entry| self.value(entry))
        })
    }

    fn outlook(&self, state: &State<Value>) -> Result<Outlook> {
        let mut outlook = Outlook {
            reached: Vec::new(),
            next: None,
        };
        let mut log = |event: Event<R>, _: &Gauge<R>| match event {
            Event::Reached(milestone) => {
                outlook.reached.push(milestone);
                Ok(())
            }
            Event::Step(step) => {
                outlook.next = Some(step.map(|factor| self.value(factor)));
                Err(Error::new(ErrorKind::Stopped, "one step is enough"))
            }
        };
        match dbz::uncouple(Pivoting::new(
            state.map(Self::fraction),
            &mut log,
            &Control::silent(0),
        )) {
            Err(error) if outlook.next.is_none() => Err(error),
            _ => Ok(outlook),
        }
    }

    fn finish(&self, system: &System, state: &State<Value>) -> Result<Solution> {
        self.run_from(system, &state.map(Self::fraction))
    }
}
