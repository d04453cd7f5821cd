//! The degrees of a run as a [`Chart`].

use super::{ComparedDegrees, DegreeScale, restarts};
use crate::widgets::chart::{
    Axis, Chart, Colour, Curve, Guide, Layout, LegendEntry, LineStyle, Marker, Point, Scale, Tick,
    round_stride,
};
use uncouple::internal::{Moment, RowBounds};

const LEFT: f32 = 40.0;
/// From the last point to the right edge.
const RIGHT_MARGIN: f32 = 8.0;
/// The width of the strip on the right, which shows the compared method, and the gap that opens it.
const STRIP: f32 = 70.0;
const STRIP_GAP: f32 = 18.0;
/// The least distance between the labels of two steps.
const LABEL_WIDTH: f32 = 44.0;
/// A linear axis ends at this multiple of all other degrees, or the naive bound would flatten them.
const MOST_HEADROOM: f64 = 1.8;

const fn line(colour: Colour) -> LineStyle {
    LineStyle::solid(colour, 1.8)
}

const MEASURED: LineStyle = line(Colour::BLUE);
const NAIVE: LineStyle = line(Colour::RED).dashed("6 4").marked(Marker::Triangle);
const QUADRATIC: LineStyle = line(Colour::OCHRE).dashed("1.5 3.5").marked(Marker::Square);
const ROWS: LineStyle = line(Colour::GREEN).marked(Marker::Dot);
const FINAL: LineStyle = line(Colour::GREEN).dashed("10 3").marked(Marker::Diamond);
const FINAL_LEVEL: LineStyle = LineStyle::solid(Colour::GREEN, 0.8).dashed(FINAL.dashes);

pub struct Drawing<'a> {
    /// One for each step, from step 0.
    pub moments: &'a [Moment],
    pub method: &'static str,
    pub compared: Option<ComparedDegrees>,
    pub scale: DegreeScale,
    pub width: f32,
}

impl Drawing<'_> {
    pub fn chart(&self) -> Chart {
        let layout = Layout {
            width: self.width,
            height: 230.0,
            left: LEFT,
            right: self.width - 2.0,
            top: 16.0,
            bottom: 150.0,
            baseline: 167.0,
            is_cropped: true,
        };
        let degrees = self.moments.iter().map(|moment| moment.degree);
        let (method, peak) = (self.method, degrees.max().unwrap_or_default());
        let mut chart = Chart {
            description: format!("The degree at each step of {method}, which peaks at {peak}"),
            layout,
            x: self.step_axis(layout.right),
            y: self.degree_axis(),
            curves: Vec::new(),
            guides: self.restart_guides(),
            legend: Vec::new(),
        };
        let end = self.step_at(self.width - RIGHT_MARGIN);
        if let Some(compared) = &self.compared {
            chart.curves.push(Curve {
                style: FINAL_LEVEL,
                points: [0.0, end].map(|x| (x, compared.degree as f64)).into(),
            });
        }

        let mut add = |style, name, points: Vec<Point>| {
            if !points.is_empty() {
                chart.curves.push(Curve { style, points });
                chart.legend.push(LegendEntry { style, name });
            }
        };
        let bound = |pick: fn(RowBounds) -> f64| self.points(|moment| moment.bounds.map(pick));
        let measured = self.points(|moment| Some(moment.degree as f64));
        let (naive, quadratic) = (bound(|it| it.naive), bound(|it| it.quadratic));
        add(MEASURED, format!("{method}, measured"), measured);
        add(NAIVE, "naive bound 3^{i}·d".into(), naive);
        add(QUADRATIC, "true bound (i+1)(i+2)·d/2".into(), quadratic);
        if let Some(ComparedDegrees { name, rows, degree }) = &self.compared {
            let start = self.step_at(self.end_of_steps() + STRIP_GAP);
            let x = |row: usize| start + (end - start) * row as f64 / rows.len() as f64;
            let rows = rows.iter().enumerate();
            let rows = rows.map(|(row, degree)| (x(row), *degree as f64)).collect();
            add(ROWS, format!("{name}’s rows"), rows);
            let last = vec![(end, *degree as f64)];
            add(FINAL, format!("{name}’s final degree, {degree}"), last);
        }
        chart
    }

    fn points(&self, degree: impl Fn(&Moment) -> Option<f64>) -> Vec<Point> {
        let point = |(step, moment)| Some((step as f64, degree(moment)?));
        self.moments.iter().enumerate().filter_map(point).collect()
    }

    fn end_of_steps(&self) -> f32 {
        self.width - RIGHT_MARGIN - self.compared.as_ref().map_or(0.0, |_| STRIP)
    }

    /// The step at a distance from the left edge. The strip continues the axis past the last step.
    fn step_at(&self, across: f32) -> f64 {
        let last_step = (self.moments.len() - 1).max(1) as f64;
        last_step * f64::from(across - LEFT) / f64::from(self.end_of_steps() - LEFT)
    }

    fn step_axis(&self, right: f32) -> Axis {
        let stride = round_stride(self.step_at(LEFT + LABEL_WIDTH));
        let steps = (0..self.moments.len()).step_by(stride as usize);
        let steps = steps.map(|step| Tick {
            value: step as f64,
            label: match step {
                0 => "step 0".into(),
                _ => step.to_string(),
            },
        });
        let strip = self.compared.as_ref().map(|compared| Tick {
            value: self.step_at(self.width - STRIP / 2.0 + 5.0),
            label: compared.name.into(),
        });
        Axis {
            scale: Scale::Linear,
            least: 0.0,
            most: self.step_at(right),
            ticks: steps.chain(strip).collect(),
            has_grid: false,
            title: None,
        }
    }

    fn degree_axis(&self) -> Axis {
        let compared = self.compared.iter();
        let compared = compared.flat_map(|it| it.rows.iter().chain([&it.degree]));
        let degrees = self.moments.iter().map(|it| &it.degree).chain(compared);
        let bounds = || self.moments.iter().filter_map(|moment| moment.bounds);
        let largest = degrees
            .map(|degree| *degree as f64)
            .chain(bounds().map(|it| it.quadratic))
            .fold(0.0, f64::max);
        let naive = bounds().map(|it| it.naive).fold(0.0, f64::max);
        self.scale.axis_up_to(match self.scale {
            DegreeScale::Linear => largest.max(naive.min(MOST_HEADROOM * largest)),
            DegreeScale::Logarithmic => largest.max(naive),
        })
    }

    fn restart_guides(&self) -> Vec<Guide> {
        let guide = |(step, moment)| {
            restarts(moment).then(|| Guide {
                x: step as f64,
                colour: Colour::VIOLET,
                label: "restart".into(),
            })
        };
        self.moments.iter().enumerate().filter_map(guide).collect()
    }
}
