//! The plot of a solution. The samples of all solutions are kept, so a dragged value costs only a sum.

mod added;
mod label;
mod picture;
mod terms;

pub use terms::terms_view;

use crate::base::choices::OperatorKind;
use crate::base::control::Control;
use crate::base::error::{Diagnostic, Error, ErrorKind, Result};
use crate::poly::unit_vector;
use crate::protocol::plot::{AddedPoles, Picture, PlotQuery, PlotView};
use crate::read::Reading;
use crate::solve::numeric::{Fundamental, Model, Quantity, Window};
use added::ScalarEquation;
use label::label;
use std::sync::Arc;

/// Parameters take these in turn. Equal values would often be a special case, such as resonance.
const FIRST_VALUES: [f64; 7] = [1.0, 0.5, 2.0, 1.5, 0.8, 1.2, 2.5];
/// The ends of a range may be this far from 0, and no closer to each other than this share of that.
const FURTHEST: f64 = 1e12;
const NARROWEST: f64 = 1e-9;

pub struct Plotter {
    reading: Arc<Reading>,
    prepared: Result<Prepared>,
}

struct Prepared {
    model: Model,
    equation: ScalarEquation,
    /// For the sliders' first values, so that it does not move with them.
    window: Window,
    samples: Option<Samples>,
}

struct Samples {
    parameters: Vec<f64>,
    window: Window,
    fundamental: Fundamental,
    added: Option<AddedPoles>,
}

impl Plotter {
    pub fn new(reading: Arc<Reading>, control: &Control) -> Result<Self> {
        let prepared = unless_stopped(Prepared::new(&reading, control))?;
        Ok(Self { reading, prepared })
    }

    pub fn view(&mut self, query: &PlotQuery, control: &Control) -> Result<PlotView> {
        let reading = &self.reading;
        let names = reading.symbols.parameters.iter();
        let sliders = names.zip(parameters(reading, &[])).enumerate();
        let sliders = sliders.filter(|it| Some(it.0) != reading.pi() && self.prepared.is_ok());
        let sliders =
            Vec::from_iter(sliders.map(|(_, (name, value))| (label(name, 0).name, value)));
        let picture = match &mut self.prepared {
            Ok(prepared) => unless_stopped(prepared.picture(reading, query, control))?,
            Err(error) => Err(error.clone()),
        };
        Ok(PlotView {
            variable: label(&reading.symbols.variable, 0),
            sliders,
            picture: picture.map_err(Diagnostic::from),
        })
    }
}

/// A refusal is part of the answer, but being stopped is not.
fn unless_stopped<T>(outcome: Result<T>) -> Result<Result<T>> {
    match outcome {
        Err(error) if error.kind() == ErrorKind::Stopped => Err(error),
        outcome => Ok(outcome),
    }
}

impl Prepared {
    fn new(reading: &Arc<Reading>, control: &Control) -> Result<Self> {
        if reading.system.operator.kind() != OperatorKind::Derivative {
            return Err(Error::invalid(
                "only a differential equation has curves to plot",
            ));
        }
        let model = Model::new(&reading.system, quantities(reading), &reading.conditions)?;
        let equation = ScalarEquation::new(reading, control)?;
        let window = (model.with(&parameters(reading, &[]))).window(&equation.poles, control)?;
        Ok(Self {
            model,
            equation,
            window,
            samples: None,
        })
    }

    fn picture(
        &mut self,
        reading: &Arc<Reading>,
        query: &PlotQuery,
        control: &Control,
    ) -> Result<Picture> {
        let parameters = parameters(reading, &query.sliders);
        let window = Window {
            range: range(self.window.range, query.range)?,
            ..self.window
        };
        let instance = self.model.with(&parameters);
        let is_current = |it: &mut Samples| it.parameters == parameters && it.window == window;
        let samples = match self.samples.take_if(is_current) {
            Some(samples) => samples,
            None => {
                let fundamental = Fundamental::new(instance, window, control)?;
                Samples {
                    added: self
                        .equation
                        .added_poles(instance, &fundamental, window.range),
                    parameters: parameters.clone(),
                    window,
                    fundamental,
                }
            }
        };
        let samples = self.samples.insert(samples);
        picture::picture(reading, &self.model, samples, &query.moved)
    }
}

/// The rows of Y, and then the unknowns that constraints removed.
fn quantities(reading: &Reading) -> Vec<Quantity> {
    let (ring, size) = (reading.system.ring, reading.system.size());
    let rows = reading
        .unknowns
        .iter()
        .enumerate()
        .map(|(row, it)| Quantity {
            name: it.name.clone(),
            order: it.order,
            coefficients: unit_vector(ring, row, size + 1),
        });
    let eliminated = reading.eliminated.iter().map(|it| Quantity {
        name: it.name.clone(),
        order: 0,
        coefficients: Vec::from_iter(it.row.iter().chain([&it.offset]).cloned()),
    });
    rows.chain(eliminated).collect()
}

fn parameters(reading: &Reading, sliders: &[(String, f64)]) -> Vec<f64> {
    let value = |(index, name): (usize, &String)| match sliders.iter().find(|it| it.0 == *name) {
        _ if Some(index) == reading.pi() => std::f64::consts::PI,
        Some(slider) => slider.1,
        None => FIRST_VALUES[index % FIRST_VALUES.len()],
    };
    let names = reading.symbols.parameters.iter();
    names.enumerate().map(value).collect()
}

/// An end that is asked for pushes the other one along if it passes it.
fn range([least, most]: [f64; 2], asked: [Option<f64>; 2]) -> Result<[f64; 2]> {
    let [from, to] = match asked {
        [Some(from), None] if from >= most => [from, from + (most - least)],
        [None, Some(to)] if to <= least => [to - (most - least), to],
        [from, to] => [from.unwrap_or(least), to.unwrap_or(most)],
    };
    let size = from.abs().max(to.abs());
    if size > FURTHEST {
        return Err(Error::too_large(
            "a plot reaches no further than 10¹² from 0",
        ));
    }
    match to - from > NARROWEST * size.max(NARROWEST) {
        true => Ok([from, to]),
        false => Err(Error::invalid("the range must end well after it begins")),
    }
}
