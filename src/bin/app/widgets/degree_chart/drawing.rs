//! The degrees of a run as a [`Chart`], which makes one point at a time.

use super::{ComparedDegree, DegreeScale, restarts};
use crate::widgets::chart::{
    Axis, Chart, Colour, Curve, Guide, Layout, LegendEntry, LineStyle, Marker, Point, Scale, Tick,
    round_stride,
};
use uncouple::internal::{Moment, RowBounds};

const LEFT: f32 = 44.0;
const RIGHT_MARGIN: f32 = 14.0;
/// Under the horizontal axis: its labels, and each line of the legend.
const AXIS_ROOM: f32 = 30.0;
const LEGEND_LINE: f32 = 17.0;
/// The least distance between the labels of two steps.
const LABEL_WIDTH: f32 = 48.0;
/// A linear axis ends at this multiple of all other degrees, or the naive bound would flatten them.
const MOST_HEADROOM: f64 = 2.0;

const fn line(colour: Colour) -> LineStyle {
    LineStyle::solid(colour, 1.8)
}

const MEASURED: LineStyle = line(Colour::BLUE);
/// Dots alone, since nothing is claimed between the ends of two rows.
const MEASURED_ROWS: LineStyle = LineStyle::solid(Colour::BLUE, 0.0).marked(Marker::Disc);
const NAIVE: LineStyle = line(Colour::RED).dashed("6 4").marked(Marker::Triangle);
const QUADRATIC: LineStyle = line(Colour::OCHRE);
const COMPARED: LineStyle = LineStyle::solid(Colour::GREEN, 0.0).marked(Marker::Square);

type Series = (LineStyle, String, Vec<Point>);

pub struct Drawing<'a> {
    /// One for each step, from step 0.
    pub moments: &'a [Moment],
    pub method: &'static str,
    pub scale: DegreeScale,
    pub width: f32,
    pub height: f32,
}

impl Drawing<'_> {
    /// How the degree rises and falls, beside that of another method's result.
    pub fn by_step(&self, compared: Option<ComparedDegree>) -> Chart {
        let points = self
            .moments
            .iter()
            .enumerate()
            .map(|(step, it)| (step as f64, it.degree as f64));
        let last = self.moments.len() - 1;
        let compared = compared.map(|ComparedDegree { name, degree }| {
            (
                COMPARED,
                format!("{name}’s result, of degree {degree}"),
                vec![(last as f64, degree as f64)],
            )
        });
        let measured = (
            MEASURED,
            format!("{}, after each step", self.method),
            points.collect(),
        );
        let series: Vec<Series> = [measured].into_iter().chain(compared).collect();
        let peak = self
            .moments
            .iter()
            .map(|it| it.degree)
            .max()
            .unwrap_or_default();
        let guide = |(step, moment)| {
            restarts(moment).then(|| Guide {
                x: step as f64,
                colour: Colour::VIOLET,
                label: "restart".into(),
            })
        };
        Chart {
            description: format!(
                "The degree at each step of {}, which peaks at {peak}",
                self.method
            ),
            guides: self.moments.iter().enumerate().filter_map(guide).collect(),
            ..self.chart(self.counting_axis("step", last), highest(&series), series)
        }
    }

    /// The degree at the end of each row, which is where the two bounds hold.
    pub fn against_bounds(&self) -> Chart {
        let points = |value: fn(&Moment, RowBounds) -> f64| {
            let point =
                |moment: &Moment| moment.bounds.map(|it| (it.rows as f64, value(moment, it)));
            self.moments.iter().filter_map(point).collect::<Vec<_>>()
        };
        let series = vec![
            (
                NAIVE,
                "naive bound 3^{i}·d".into(),
                points(|_, it| it.naive),
            ),
            (
                QUADRATIC,
                "true bound (i+1)(i+2)·d/2".into(),
                points(|_, it| it.quadratic),
            ),
            (
                MEASURED_ROWS,
                "DBZ, when row i is finished".into(),
                points(|moment, _| moment.degree as f64),
            ),
        ];
        let largest = match self.scale {
            DegreeScale::Linear => highest(&series).min(MOST_HEADROOM * highest(&series[1..])),
            DegreeScale::Logarithmic => highest(&series),
        };
        let rows = self
            .moments
            .iter()
            .filter_map(|it| it.bounds)
            .map(|it| it.rows)
            .max();
        Chart {
            description: "The degree at the end of each row of DBZ, and its two bounds".into(),
            ..self.chart(
                self.counting_axis("i =", rows.unwrap_or_default()),
                largest,
                series,
            )
        }
    }

    fn chart(&self, x: Axis, largest: f64, series: Vec<Series>) -> Chart {
        let bottom = self.height - AXIS_ROOM - LEGEND_LINE * series.len() as f32;
        let entry = |(style, name, _): &Series| LegendEntry {
            style: *style,
            name: name.clone(),
        };
        Chart {
            description: String::new(),
            layout: Layout {
                width: self.width,
                height: self.height,
                left: LEFT,
                right: self.width - RIGHT_MARGIN,
                top: 16.0,
                bottom,
                baseline: bottom + 17.0,
                is_cropped: true,
            },
            x,
            y: self.scale.axis_up_to(largest),
            legend: series.iter().map(entry).collect(),
            curves: series
                .into_iter()
                .map(|(style, _, points)| Curve { style, points })
                .collect(),
            guides: Vec::new(),
        }
    }

    /// From 0 to `last`, with `word` before the 0.
    fn counting_axis(&self, word: &str, last: usize) -> Axis {
        let most = last.max(1) as f64;
        let stride =
            round_stride(most * f64::from(LABEL_WIDTH / (self.width - LEFT - RIGHT_MARGIN)));
        let tick = |count: usize| Tick {
            value: count as f64,
            label: if count == 0 {
                format!("{word} 0")
            } else {
                count.to_string()
            },
        };
        Axis {
            scale: Scale::Linear,
            least: 0.0,
            most,
            ticks: (0..=last).step_by(stride as usize).map(tick).collect(),
            has_grid: false,
            title: None,
        }
    }
}

fn highest(series: &[Series]) -> f64 {
    series
        .iter()
        .flat_map(|it| &it.2)
        .map(|point| point.1)
        .fold(0.0, f64::max)
}
