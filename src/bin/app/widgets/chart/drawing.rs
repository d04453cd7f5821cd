//! The chart as an SVG document, which serves the page and the download alike.
//!
//! It holds no text of the person's. Colours are attributes, for programs that read the file; on
//! the page the stylesheet overrides them by class.

use super::Beside;
use super::scale::{Axis, round_stride};
use uncouple::internal::web::{Bounds, Moment, Sequel, TraceView};

const TOP: f32 = 16.0;
const BOTTOM: f32 = 150.0;
const LEFT: f32 = 40.0;
/// The strip on the right for the method that takes no steps.
const STRIP: f32 = 70.0;
const LEGEND: f32 = BOTTOM + 40.0;
const LEGEND_LINE: f32 = 17.0;
const HEIGHT: f32 = LEGEND + 2.0 * LEGEND_LINE + 6.0;

/// A class, a colour, dashes, and a marker as a relative path: never colour alone.
struct Pen(&'static str, &'static str, &'static str, &'static str);

const MEASURED: Pen = Pen("measured", "#1f4e8c", "none", "");
const NAIVE: Pen = Pen("naive", "#a23b2a", "6 4", "m0-4 4 7h-8z");
const QUADRATIC: Pen = Pen("quadratic", "#8a5d00", "1.5 3.5", "m-3-3h6v6h-6z");
const ROWS: Pen = Pen(
    "beside",
    "#1d6b55",
    "none",
    "m-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0",
);
const RESULT: Pen = Pen("beside", "#1d6b55", "10 3", "m0-5 5 5-5 5-5-5z");

#[derive(Clone, PartialEq)]
pub struct Drawing {
    moments: Vec<Moment>,
    method: &'static str,
    beside: Option<Beside>,
    axis: Axis,
    ticks: Vec<f64>,
    width: f32,
}

impl Drawing {
    pub fn new(
        trace: &TraceView,
        method: &'static str,
        beside: Option<Beside>,
        axis: Axis,
        width: f32,
    ) -> Self {
        let others = beside
            .iter()
            .flat_map(|it| it.rows.iter().chain([&it.degree]));
        let degrees = trace.moments.iter().map(|it| &it.degree).chain(others);
        let bounds = || trace.moments.iter().filter_map(|moment| moment.bounds);
        let found = degrees
            .map(|degree| *degree as f64)
            .chain(bounds().map(|it| it.quadratic));
        let found = found.fold(0.0, f64::max);
        let naive = bounds().map(|it| it.naive).fold(0.0, f64::max);
        // On a linear axis the naive bound leaves the chart, or it would flatten all else.
        let largest = match axis {
            Axis::Linear => found.max(naive.min(1.8 * found)),
            Axis::Logarithmic => found.max(naive),
        };
        Self {
            moments: trace.moments.clone(),
            method,
            beside,
            axis,
            ticks: axis.ticks(largest),
            width: width.round(),
        }
    }

    /// The point of a step, in percent of the width and the height.
    pub fn locate(&self, step: usize) -> (f32, f32) {
        let step = step.min(self.moments.len() - 1);
        let height = self.y(self.moments[step].degree as f64);
        (100.0 * self.x(step) / self.width, 100.0 * height / HEIGHT)
    }

    /// The step nearest to a share of the width.
    pub fn step_at(&self, share: f32) -> usize {
        let step = (share * self.width - LEFT) / (self.right() - LEFT) * self.span();
        (step.round() as usize).min(self.moments.len() - 1)
    }

    pub fn svg(&self) -> String {
        let (width, method) = (self.width, self.method);
        let peak = self
            .moments
            .iter()
            .map(|it| it.degree)
            .max()
            .unwrap_or_default();
        let (lines, legend) = self.series();
        let (grid, restarts, crop) = (self.grid(), self.restarts(), TOP - 6.0);
        format!(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {width} {HEIGHT}' role='img' \
             aria-label='The degree at each step of {method}, which peaks at {peak}' \
             font-family='STIX Two Text, serif' font-size='13' fill='#57524a'>{grid}{restarts}\
             <svg y='{crop}' width='{width}' height='{BOTTOM}' viewBox='0 {crop} {width} {BOTTOM}'>\
             {lines}</svg>{legend}</svg>"
        )
    }

    fn span(&self) -> f32 {
        (self.moments.len() - 1).max(1) as f32
    }

    fn right(&self) -> f32 {
        self.width - 8.0 - self.beside.as_ref().map_or(0.0, |_| STRIP)
    }

    fn x(&self, step: usize) -> f32 {
        LEFT + (self.right() - LEFT) * step as f32 / self.span()
    }

    fn y(&self, degree: f64) -> f32 {
        let top = self.ticks.last().copied().unwrap_or(1.0);
        BOTTOM - (BOTTOM - TOP) * self.axis.share(degree, top).min(1000.0)
    }

    fn grid(&self) -> String {
        let mut grid = String::new();
        for &tick in &self.ticks {
            let (y, end) = (self.y(tick), self.width - 2.0);
            let words = if tick < 1e5 {
                format!("{tick}")
            } else {
                format!("{tick:e}")
            };
            grid += &format!("<path class='rule' stroke='#ddd8cc' d='M{LEFT} {y:.1}H{end}'/>");
            grid += &label((LEFT - 6.0, y + 4.0), "end", &words);
        }
        let stride = round_stride(f64::from(self.span() * 44.0 / (self.right() - LEFT)));
        for step in (0..self.moments.len()).step_by(stride as usize) {
            let words = if step == 0 {
                "step 0".into()
            } else {
                step.to_string()
            };
            grid += &label((self.x(step), BOTTOM + 17.0), "middle", &words);
        }
        if let Some(beside) = &self.beside {
            grid += &label(
                (self.width - STRIP / 2.0 + 5.0, BOTTOM + 17.0),
                "middle",
                beside.name,
            );
        }
        grid
    }

    fn restarts(&self) -> String {
        let mut marks = String::new();
        let mut free_from = 0.0;
        for (step, moment) in self.moments.iter().enumerate() {
            if moment
                .milestones
                .iter()
                .any(|it| it.sequel == Sequel::Restart)
            {
                let x = self.x(step);
                marks += &format!(
                    "<path class='restart' stroke='#7a3f8f' stroke-dasharray='3 2' d='M{x:.1} {TOP}V{BOTTOM}'/>"
                );
                if x >= free_from {
                    marks += &label((x, TOP - 5.0), "middle", "restart");
                    free_from = x + 42.0;
                }
            }
        }
        marks
    }

    /// The lines, and the legend of those that are drawn.
    fn series(&self) -> (String, String) {
        let points = |value: &dyn Fn(&Moment) -> Option<f64>| {
            let moments = self.moments.iter().enumerate();
            moments
                .filter_map(|(step, it)| Some((self.x(step), self.y(value(it)?))))
                .collect::<Vec<_>>()
        };
        let bound = |pick: fn(Bounds) -> f64| points(&|moment| moment.bounds.map(pick));
        let mut series = vec![
            (
                MEASURED,
                format!("{}, measured", self.method),
                points(&|it| Some(it.degree as f64)),
            ),
            (
                NAIVE,
                "naive bound 3<tspan dy='-5' font-size='10'>i</tspan><tspan dy='5'>·d</tspan>"
                    .into(),
                bound(|it| it.naive),
            ),
            (
                QUADRATIC,
                "true bound (i+1)(i+2)·d/2".into(),
                bound(|it| it.quadratic),
            ),
        ];
        let mut lines = String::new();
        if let Some(Beside { name, rows, degree }) = &self.beside {
            let (start, end) = (self.right() + 18.0, self.width - 8.0);
            let x = |row: usize| start + (end - start) * row as f32 / rows.len().max(1) as f32;
            let rows = rows
                .iter()
                .enumerate()
                .map(|(row, it)| (x(row), self.y(*it as f64)));
            let level = self.y(*degree as f64);
            lines += &RESULT.line(&[(LEFT, level), (end, level)], 0.8);
            series.push((ROWS, format!("{name}’s rows"), rows.collect()));
            series.push((
                RESULT,
                format!("{name}’s final degree, {degree}"),
                vec![(end, level)],
            ));
        }
        series.retain(|series| !series.2.is_empty());
        let mut legend = String::new();
        for (index, (pen, words, points)) in series.iter().enumerate() {
            let x = 4.0 + (index / 3) as f32 * (self.width - 180.0).min(220.0);
            let y = LEGEND + (index % 3) as f32 * LEGEND_LINE;
            lines += &(pen.line(points, 1.8) + &pen.markers(points));
            legend += &pen.line(&[(x, y - 4.0), (x + 22.0, y - 4.0)], 1.8);
            legend +=
                &(pen.markers(&[(x + 11.0, y - 4.0)]) + &label((x + 27.0, y), "start", words));
        }
        (lines, legend)
    }
}

impl Pen {
    fn line(&self, points: &[(f32, f32)], width: f32) -> String {
        let Self(class, colour, dashes, _) = self;
        let points: Vec<_> = points
            .iter()
            .map(|(x, y)| format!("{x:.1},{y:.1}"))
            .collect();
        format!(
            "<polyline class='{class}' fill='none' stroke='{colour}' stroke-width='{width}' \
             stroke-linejoin='round' stroke-dasharray='{dashes}' points='{}'/>",
            points.join(" ")
        )
    }

    fn markers(&self, points: &[(f32, f32)]) -> String {
        let Self(class, colour, _, marker) = self;
        let markers: Vec<_> = points
            .iter()
            .map(|(x, y)| format!("M{x:.1} {y:.1}{marker}"))
            .collect();
        format!(
            "<path class='{class}' fill='{colour}' d='{}'/>",
            markers.concat()
        )
    }
}

fn label((x, y): (f32, f32), anchor: &str, words: &str) -> String {
    format!("<text x='{x:.1}' y='{y:.1}' text-anchor='{anchor}'>{words}</text>")
}
