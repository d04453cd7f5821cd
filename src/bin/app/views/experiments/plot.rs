//! A log-log plot. Its markup holds nothing but numbers and this program's own words.

use crate::platform::browser::width_in_ems;
use leptos::html::Div;
use leptos::prelude::*;
use uncouple::internal::experiment::Algorithm;

/// Units of the drawing to an em of the page, so that its type follows the page's.
const UNITS_PER_EM: f32 = 16.0;
const HEIGHT: f32 = 340.0;
const TOP: f32 = 28.0;
const BOTTOM: f32 = HEIGHT - 38.0;
const LEFT: f32 = 56.0;
const RIGHT_MARGIN: f32 = 12.0;

/// A colour, dashes and a mark centred on the origin: never colour alone.
#[derive(Clone, Copy, PartialEq)]
pub struct Pen {
    colour: &'static str,
    dashes: &'static str,
    mark: &'static str,
}

impl Pen {
    pub const BOUND: Self = Self {
        colour: "faint",
        dashes: "6 4",
        mark: "",
    };

    pub fn of(algorithm: Algorithm) -> Self {
        const DISC: &str = "M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0";
        let (colour, dashes, mark) = match algorithm {
            Algorithm::Cvm | Algorithm::Hybrid => ("green", "none", DISC),
            Algorithm::Dbz => ("blue", "none", "M-3-3h6v6h-6z"),
            Algorithm::BalConstr => ("ochre", "1.5 3", "M0-4 4 3h-8z"),
            Algorithm::NaiveConstr => ("faint", "1.5 3", "M0 4 4-3h-8z"),
            Algorithm::StorjohannSolve => ("violet", "6 3", "M0-4.5 4 0 0 4.5-4 0z"),
            Algorithm::NaiveSolve => (
                "red",
                "6 3",
                "M-1.2-4h2.4v2.8h2.8v2.4h-2.8v2.8h-2.4v-2.8h-2.8v-2.4h2.8z",
            ),
        };
        Self {
            colour,
            dashes,
            mark,
        }
    }

    fn line(self, points: &[(f32, f32)]) -> String {
        let Self { colour, dashes, .. } = self;
        let points: Vec<_> = points
            .iter()
            .map(|(x, y)| format!("{x:.1},{y:.1}"))
            .collect();
        format!(
            "<polyline fill='none' style='stroke:var(--{colour})' stroke-width='1.3' stroke-dasharray='{dashes}' points='{}'/>",
            points.join(" ")
        )
    }

    fn mark(self, (x, y): (f32, f32), scale: f32) -> String {
        let Self { colour, mark, .. } = self;
        format!(
            "<path class='mark' style='fill:var(--{colour})' transform='translate({x:.1} {y:.1}) scale({scale})' d='{mark}'/>"
        )
    }
}

#[derive(Clone, PartialEq)]
pub struct Curve {
    pub pen: Pen,
    /// The size of its marks, about 1.
    pub mark: f32,
    pub points: Vec<(f64, f64)>,
}

/// A logarithmic axis from its first tick to its last.
#[derive(Clone, Copy)]
pub struct Scale {
    pub title: &'static str,
    pub ticks: &'static [f64],
    /// The range that is always shown, so that most points stay put as more arrive.
    pub usual: (f64, f64),
    pub label: fn(f64) -> String,
}

impl Scale {
    /// Without the ticks that neither the usual range nor `values` need.
    fn trimmed(self, values: impl Iterator<Item = f64>) -> Self {
        let (least, most) = values.fold(self.usual, |(least, most), value| {
            (value.min(least), value.max(most))
        });
        let first = self.ticks.iter().rposition(|tick| *tick <= least);
        let last = self.ticks.iter().position(|tick| *tick >= most);
        let ticks = &self.ticks[first.unwrap_or(0)..=last.unwrap_or(self.ticks.len() - 1)];
        Self { ticks, ..self }
    }

    fn place(self, value: f64, from: f32, to: f32) -> f32 {
        let (least, most) = (self.ticks[0], self.ticks[self.ticks.len() - 1]);
        from + (to - from) * ((value / least).ln() / (most / least).ln()) as f32
    }
}

fn svg(across: Scale, up: Scale, curves: &[Curve], width: f32) -> String {
    let points = || curves.iter().flat_map(|curve| &curve.points);
    let across = across.trimmed(points().map(|point| point.0));
    let up = up.trimmed(points().map(|point| point.1));
    let right = width - RIGHT_MARGIN;
    let text = |x: f32, y: f32, anchor: &str, words: &str| {
        format!("<text x='{x:.1}' y='{y:.1}' text-anchor='{anchor}'>{words}</text>")
    };
    let mut parts = vec![
        text(LEFT - 6.0, TOP - 14.0, "end", up.title),
        text((LEFT + right) / 2.0, HEIGHT - 4.0, "middle", across.title),
    ];
    for &tick in across.ticks {
        let x = across.place(tick, LEFT, right);
        parts.push(format!("<path class='grid' d='M{x:.1} {TOP}V{BOTTOM}'/>"));
        parts.push(text(x, BOTTOM + 16.0, "middle", &(across.label)(tick)));
    }
    for &tick in up.ticks {
        let y = up.place(tick, BOTTOM, TOP);
        parts.push(format!("<path class='grid' d='M{LEFT} {y:.1}H{right}'/>"));
        parts.push(text(LEFT - 6.0, y + 4.0, "end", &(up.label)(tick)));
    }
    for Curve { pen, mark, points } in curves {
        let placed: Vec<_> = points
            .iter()
            .map(|&(x, y)| (across.place(x, LEFT, right), up.place(y, BOTTOM, TOP)))
            .collect();
        parts.push(pen.line(&placed));
        parts.extend(
            placed
                .iter()
                .filter(|_| !pen.mark.is_empty())
                .map(|&point| pen.mark(point, *mark)),
        );
    }
    let label = format!(
        "A plot of {} against {}. The CSV file has the same figures.",
        up.title, across.title
    );
    format!(
        "<svg viewBox='0 0 {width} {HEIGHT}' role='img' aria-label='{label}'>{}</svg>",
        parts.concat()
    )
}

#[component]
pub fn Plot(
    across: Scale,
    up: Scale,
    curves: Signal<Vec<Curve>>,
    legend: Vec<(Pen, &'static str)>,
) -> impl IntoView {
    let frame = NodeRef::<Div>::new();
    let ems = width_in_ems(frame);
    let drawing = move || {
        svg(
            across,
            up,
            &curves.read(),
            (ems.get() * UNITS_PER_EM).max(260.0).round(),
        )
    };
    let key = |(pen, name): (Pen, &str)| {
        let sample = pen.line(&[(0.0, 6.0), (28.0, 6.0)]) + &pen.mark((14.0, 6.0), 1.15);
        view! { <li inner_html=format!("<svg viewBox='0 0 28 12' aria-hidden='true'>{sample}</svg>{name}")></li> }
    };
    view! {
        <div class="plot" node_ref=frame inner_html=drawing></div>
        <ul class="plot-legend">{legend.into_iter().map(key).collect_view()}</ul>
    }
}
