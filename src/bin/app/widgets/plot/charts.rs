//! The two drawings: each unknown against the variable, and the phase plane.

use super::Plot;
use super::axes::{Extent, axis, extent};
use crate::widgets::chart::{Axis, Chart, Colour, Curve, Guide, Layout, LineStyle, Point};
use leptos::prelude::*;
use uncouple::internal::plot::Picture;

const COLOURS: [Colour; 5] = [
    Colour::BLUE,
    Colour::RED,
    Colour::GREEN,
    Colour::OCHRE,
    Colour::VIOLET,
];
const DASHES: [&str; 7] = [
    "none",
    "7 3",
    "2 2.5",
    "9 3 2 3",
    "4 4",
    "14 3",
    "9 3 2 3 2 3",
];
pub const COEFFICIENT: LineStyle = LineStyle::solid(Colour::VIOLET, 1.1);
const ZERO_LINE: LineStyle = LineStyle::solid(Colour::GREY, 0.8);
const ARROW: LineStyle = LineStyle::solid(Colour::PALE, 1.0);
/// What a curve does within this share of the range from its end does not set the scale.
const END_ZONE: f64 = 0.06;
/// In units of the drawing.
const ARROW_SPACING: f32 = 34.0;
pub const LEAST_WIDTH: f32 = 280.0;
const LEAST_HEIGHT: f32 = 250.0;
const MOST_HEIGHT: f32 = 300.0;

/// Of a chart against the variable.
pub fn height(width: f32) -> f32 {
    (0.56 * width).clamp(LEAST_HEIGHT, MOST_HEIGHT)
}

pub fn style(graph: usize) -> LineStyle {
    LineStyle::solid(COLOURS[graph % COLOURS.len()], 2.0).dashed(DASHES[graph % DASHES.len()])
}

#[derive(Clone, Copy)]
pub struct Charts {
    plot: Plot,
    all: Memo<Option<Extent>>,
    /// Of the first graph and of the second.
    each: [Memo<Option<Extent>>; 2],
}

impl Charts {
    pub fn new(plot: Plot) -> Self {
        // No axis moves under a handle that is held.
        let steady = |only: Option<usize>| {
            Memo::new(
                move |before: Option<&Option<Extent>>| match before.copied().flatten() {
                    Some(before) if plot.dragging.is_held.get() => Some(before),
                    before => plot.with(|picture| {
                        let counts =
                            |it| only.map_or_else(|| plot.is_shown(picture, it), |only| only == it);
                        extent_of(picture, &counts, before)
                    }),
                },
            )
        };
        Self {
            plot,
            all: steady(None),
            each: [0, 1].map(|graph| steady(Some(graph))),
        }
    }

    pub fn curves(self, width: f32) -> Option<Chart> {
        let (plot, variable) = (self.plot, self.plot.variable());
        let (height, extent) = (height(width), self.all.get()?);
        plot.with(|picture| {
            let shown =
                Vec::from_iter((0..picture.graphs.len()).filter(|&it| plot.is_shown(picture, it)));
            let names = Vec::from_iter(
                shown
                    .iter()
                    .map(|&it| &*picture.graphs[it].label.characters),
            );
            let description = format!(
                "An approximate plot of {} against {variable}. The CSV file has its values.",
                names.join(", ")
            );
            let x = axis(picture.range, width / 70.0, Some(variable));
            let mut chart = frame(
                description,
                [width, height],
                x,
                axis(extent, height / 36.0, None),
            );
            let added = picture
                .added
                .iter()
                .filter(|_| plot.settings.shows_coefficient.get());
            for branch in added.flat_map(|it| &it.branches) {
                draw(&mut chart, COEFFICIENT, branch.iter().copied());
            }
            for &graph in shown.iter().rev() {
                let values = picture.graphs[graph].values.iter().copied();
                draw(
                    &mut chart,
                    style(graph),
                    picture.points.iter().copied().zip(values),
                );
            }
            Chart {
                guides: guides(picture),
                ..chart
            }
        })
    }

    pub fn plane(self, width: f32) -> Option<Chart> {
        let height = (0.8 * width).clamp(LEAST_HEIGHT, MOST_HEIGHT);
        let extents = [self.each[0].get()?, self.each[1].get()?];
        self.plot.with(|picture| {
            let (plane, [first, second, ..]) = (picture.plane.as_ref()?, &picture.graphs[..])
            else {
                return None;
            };
            let [across, up] = [first, second].map(|it| it.label.characters.clone());
            let description =
                format!("The phase plane: an approximate plot of {up} against {across}.");
            let x = axis(extents[0], width / 70.0, Some(across));
            let mut chart = frame(
                description,
                [width, height],
                x,
                axis(extents[1], height / 36.0, Some(up)),
            );
            if let Some(field) = &plane.field {
                direction_field(&mut chart, field);
            }
            let path = Vec::from_iter(
                first
                    .values
                    .iter()
                    .copied()
                    .zip(second.values.iter().copied()),
            );
            draw(&mut chart, style(0), path.iter().copied());
            mark_direction(&mut chart);
            Some(chart)
        })?
    }
}

fn extent_of(picture: &Picture, counts: &dyn Fn(usize) -> bool, before: Option<Extent>) -> Extent {
    let zone = END_ZONE * (picture.range[1] - picture.range[0]);
    let is_clear = |point: f64| {
        picture
            .ends
            .iter()
            .all(|it| (it.point - point).abs() > zone)
    };
    let is_any_clear = picture.points.iter().any(|&it| is_clear(it));
    let graphs = picture.graphs.iter().enumerate().filter(|it| counts(it.0));
    let samples = graphs.flat_map(|it| picture.points.iter().zip(&it.1.values));
    let values = Vec::from_iter(
        samples
            .filter(|it| is_clear(*it.0) || !is_any_clear)
            .map(|it| *it.1),
    );
    let handles = picture.handles.iter().filter(|it| counts(it.graph));
    extent(&values, &Vec::from_iter(handles.map(|it| it.value)), before)
}

/// A chart with nothing on it but the lines through 0.
pub fn frame(description: String, [width, height]: [f32; 2], x: Axis, y: Axis) -> Chart {
    let longest = y.ticks.iter().map(|it| it.label.chars().count()).max();
    let bottom = height - 42.0;
    let layout = Layout {
        width,
        height,
        left: 14.0 + 6.2 * longest.unwrap_or_default().max(4) as f32,
        right: width - 16.0,
        top: 24.0,
        bottom,
        baseline: bottom + 17.0,
        is_cropped: true,
    };
    let level = (y.least..=y.most)
        .contains(&0.0)
        .then(|| vec![(x.least, 0.0), (x.most, 0.0)]);
    let upright = (x.least..=x.most)
        .contains(&0.0)
        .then(|| vec![(0.0, y.least), (0.0, y.most)]);
    let line = |points| Curve {
        style: ZERO_LINE,
        points,
    };
    Chart {
        curves: level.into_iter().chain(upright).map(line).collect(),
        description,
        layout,
        x,
        y,
        guides: Vec::new(),
        legend: Vec::new(),
    }
}

/// The values that one unit of the drawing stands for, across and up.
fn unit(chart: &Chart) -> Point {
    let (width, height) = chart.layout.inner_size();
    (
        (chart.x.most - chart.x.least) / f64::from(width),
        (chart.y.most - chart.y.least) / f64::from(height),
    )
}

/// Leaves out what is no number, and what lies within a unit of the point before.
fn draw(chart: &mut Chart, style: LineStyle, points: impl Iterator<Item = Point>) {
    let unit = unit(chart);
    let mut points = Vec::from_iter(points.filter(|it| it.1.is_finite() && it.0.is_finite()));
    points.dedup_by(|next, kept| {
        (next.0 - kept.0).abs() < unit.0 && (next.1 - kept.1).abs() < unit.1
    });
    chart.curves.push(Curve { style, points });
}

fn guides(picture: &Picture) -> Vec<Guide> {
    let guide = |x, colour, label: &str| Guide {
        x,
        colour,
        label: label.into(),
    };
    let ends = picture.ends.iter().map(|end| match end.is_pole {
        true => guide(end.point, Colour::RED, "pole"),
        false => guide(end.point, Colour::GREY, "end"),
    });
    let added = picture.added.iter().flat_map(|it| &it.points);
    let added = added.map(|&point| guide(point, Colour::VIOLET, "apparent"));
    let mut guides: Vec<Guide> = Vec::new();
    for guide in ends
        .chain(added)
        .filter(|it| (picture.range[0]..=picture.range[1]).contains(&it.x))
    {
        guides.insert(guides.partition_point(|it| it.x < guide.x), guide);
    }
    guides
}

/// Points of an arrow, given in units along its direction and across it.
fn arrow(chart: &mut Chart, style: LineStyle, at: Point, direction: Point, outline: &[Point]) {
    let unit = unit(chart);
    let (across, up) = (direction.0 / unit.0, direction.1 / unit.1);
    let (cos, sin) = (across / across.hypot(up), up / across.hypot(up));
    let place = |&(along, aside): &Point| {
        (
            at.0 + (along * cos - aside * sin) * unit.0,
            at.1 + (along * sin + aside * cos) * unit.1,
        )
    };
    if cos.is_finite() {
        let points = outline.iter().map(place).collect();
        chart.curves.push(Curve { style, points });
    }
}

fn direction_field(chart: &mut Chart, field: &[[f64; 3]; 2]) {
    const OUTLINE: [Point; 5] = [(-7.0, 0.0), (7.0, 0.0), (3.0, 2.2), (7.0, 0.0), (3.0, -2.2)];
    let (width, height) = chart.layout.inner_size();
    let places = |axis: &Axis, length: f32| {
        let count = (length / ARROW_SPACING) as u32;
        let share = |index| (f64::from(index) + 0.5) / f64::from(count);
        Vec::from_iter((0..count).map(|it| axis.least + (axis.most - axis.least) * share(it)))
    };
    let heights = places(&chart.y, height);
    for x in places(&chart.x, width) {
        for &y in &heights {
            let [across, up] =
                field.map(|[first, second, forcing]| first * x + second * y + forcing);
            arrow(chart, ARROW, (x, y), (across, up), &OUTLINE);
        }
    }
}

/// An arrowhead halfway along the visible part of the last curve.
fn mark_direction(chart: &mut Chart) -> Option<()> {
    const HEAD: [Point; 3] = [(-8.0, 4.0), (0.0, 0.0), (-8.0, -4.0)];
    let Curve { style, points } = chart.curves.last()?;
    let is_within = |axis: &Axis, value| (axis.least..axis.most).contains(&value);
    let visible = points
        .windows(2)
        .filter(|it| is_within(&chart.x, it[1].0) && is_within(&chart.y, it[1].1));
    let pair = visible.clone().nth(visible.count() / 2)?;
    let (style, from, to) = (*style, pair[0], pair[1]);
    arrow(chart, style, to, (to.0 - from.0, to.1 - from.1), &HEAD);
    Some(())
}
