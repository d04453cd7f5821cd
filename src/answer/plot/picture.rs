//! One solution's curves, with the handles that choose another.

use super::Samples;
use super::label::{label, part_of};
use crate::base::error::Result;
use crate::protocol::plot::{End, Graph, Handle, Picture, Plane};
use crate::read::Reading;
use crate::solve::Condition;
use crate::solve::numeric::{Model, Number, Obstacle, Quantity, Requirement, Stop, largest};
use crate::write::Naming;
use std::sync::Arc;

/// An imaginary part below this share of a curve's size is rounding.
const REAL: f64 = 1e-9;

pub fn picture(
    reading: &Arc<Reading>,
    model: &Model,
    samples: &Samples,
    moved: &[(String, f64)],
) -> Result<Picture> {
    let (fundamental, range) = (&samples.fundamental, samples.window.range);
    let moved = |subject: &str| moved.iter().find(|it| it.0 == subject).map(|it| it.1);
    let pairs = reading.conditions.iter().zip(&fundamental.requirements);
    let given = Vec::from_iter(pairs.map(|pair| handle(reading, model, pair)));
    let start = fundamental.points[fundamental.start];
    let start_text = match reading.conditions.iter().flat_map(|it| &it.samples).next() {
        Some(first) => Naming(reading).value(&first.point).to_string(),
        None => start.to_string(),
    };
    let free = |row: usize| subject(&model.quantities[row], &start_text);
    let curves = fundamental.fit(&|index| moved(&given[index].as_ref()?.subject), &|row| {
        moved(&free(row))
    })?;

    let (mut handles, mut fixed) = (Vec::new(), Vec::new());
    for (handle, condition) in given.into_iter().zip(&reading.conditions) {
        match handle.filter(|_| !curves.is_redundant) {
            Some(handle) => handles.push(Handle {
                value: moved(&handle.subject).unwrap_or(handle.value),
                ..handle
            }),
            None => fixed.push(condition.text.clone()),
        }
    }
    handles.extend(curves.chosen.iter().map(|&(row, value)| Handle {
        subject: free(row),
        exact: value.to_string(),
        graph: row,
        point: start,
        value,
        is_chosen: true,
    }));

    let shown = curves.points.partition_point(|it| *it < range[0])
        ..curves.points.partition_point(|it| *it <= range[1]);
    let values = Vec::from_iter(curves.values.iter().map(|it| &it[shown.clone()]));
    let is_complex = values.iter().any(|it| !is_real(it));
    let mut graphs = Vec::new();
    for (quantity, values) in model.quantities.iter().zip(values) {
        let whole = label(&quantity.name, quantity.order);
        let mut push = |label, part: fn(&Number) -> f64| {
            let values = values.iter().map(part).collect();
            graphs.push(Graph { label, values });
        };
        if is_complex {
            push(part_of(&whole, "Re"), |it| it.re);
            push(part_of(&whole, "Im"), |it| it.im);
        } else {
            push(whole, |it| it.re);
        }
    }
    let plane = (model.size() == 2 && !is_complex).then(|| plane(model, samples, &handles));
    (handles.iter_mut()).for_each(|it| it.graph *= 1 + usize::from(is_complex));
    Ok(Picture {
        range,
        points: curves.points[shown].to_vec(),
        graphs,
        is_complex,
        handles,
        fixed,
        ends: curves.stops.iter().map(end).collect(),
        plane,
        added: samples.added.clone(),
    })
}

fn is_real(values: &[Number]) -> bool {
    let finite = values.iter().copied().filter(|it| it.is_finite());
    let size = largest(finite.clone());
    finite.into_iter().all(|it| it.im.abs() <= REAL * size)
}

fn subject(quantity: &Quantity, point: &str) -> String {
    format!(
        "{}({point})",
        label(&quantity.name, quantity.order).name.text
    )
}

/// Only a real value of one quantity can be dragged.
fn handle(
    reading: &Arc<Reading>,
    model: &Model,
    (condition, requirement): (&Condition, &Requirement),
) -> Option<Handle> {
    let ([sample], [probe]) = (&condition.samples[..], &requirement.probes[..]) else {
        return None;
    };
    let text = |fraction| Naming(reading).value(fraction).to_string();
    (sample.weight.is_one() && requirement.value.im == 0.0).then(|| Handle {
        subject: subject(&model.quantities[probe.quantity], &text(&sample.point)),
        exact: text(&condition.value),
        graph: probe.quantity,
        point: probe.point,
        value: requirement.value.re,
        is_chosen: false,
    })
}

fn plane(model: &Model, samples: &Samples, handles: &[Handle]) -> Plane {
    let field = model.with(&samples.parameters).field(0.0);
    let of_graph = |graph| handles.iter().position(|it| it.graph == graph);
    let pair = of_graph(0).zip(of_graph(1)).map(<[usize; 2]>::from);
    Plane {
        field: (model.is_autonomous)
            .then(|| [0, 1].map(|row| [0, 1, 2].map(|column| field[(row, column)].re))),
        handles: pair.filter(|&[first, second]| handles[first].point == handles[second].point),
    }
}

fn end(stop: &Stop) -> End {
    let cause = match stop.obstacle {
        Obstacle::Pole => "the system has a pole",
        Obstacle::Overflow => "the numbers grow too large",
        Obstacle::Rapid => "the solutions change too fast to be followed further",
        Obstacle::Rounding => "rounding errors begin to outgrow this solution",
    };
    End {
        point: stop.point,
        is_pole: stop.obstacle == Obstacle::Pole,
        cause: cause.into(),
    }
}
