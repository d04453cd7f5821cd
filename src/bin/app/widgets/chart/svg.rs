//! A chart as an SVG document that stands on its own.

use super::{Chart, Colour, Curve, Layout, LegendEntry, LineStyle, Position};
use crate::widgets::math::escaped;

/// Between the vertical axis and its labels.
const LABEL_GAP: f32 = 9.0;
/// From the labels of the horizontal axis down to its title.
const TITLE_GAP: f32 = 18.0;
/// From the middle of a line of text down to its baseline.
const HALF_LETTER: f32 = 4.0;
/// The width that a guide's label is taken to need, for each of its characters.
const LETTER_WIDTH: f32 = 6.0;
/// Cropping leaves this much room for markers at the ends of the axes.
const MARKER_ROOM: f32 = 6.0;

/// From the horizontal axis down to the first line of the legend.
const LEGEND_GAP: f32 = 40.0;
const LEGEND_LINE: f32 = 17.0;
const LEGEND_SAMPLE: f32 = 22.0;

impl Chart {
    /// The same drawing, made taller to hold a legend.
    pub fn with_legend(mut self, legend: Vec<LegendEntry>) -> Self {
        self.layout.height += legend.len() as f32 * LEGEND_LINE;
        Self { legend, ..self }
    }

    pub fn svg(&self) -> String {
        let Layout { width, height, .. } = self.layout;
        let overflow = match self.layout.is_cropped {
            true => "hidden",
            false => "visible",
        };
        let (description, ink) = (escaped(&self.description), Colour::GREY.fixed);
        let content = [self.axes(), self.guides(), self.curves(), self.legend()].concat();
        format!(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {width} {height}' \
             overflow='{overflow}' role='img' aria-label=\"{description}\" \
             font-family='STIX Two Text, serif' font-size='13' fill='{ink}'>{content}</svg>"
        )
    }

    fn axes(&self) -> String {
        let Layout {
            left,
            right,
            top,
            bottom,
            baseline,
            ..
        } = self.layout;
        let title =
            |x, y, anchor, words| format!("<g class='title'>{}</g>", text(x, y, anchor, words));
        let grid_line = |path: String| {
            let Colour { class, fixed } = Colour::GRID;
            format!("<path class='{class}' stroke='{fixed}' d='{path}'/>")
        };
        let mut svg = String::new();
        if let Some(words) = &self.y.title {
            svg += &title(left - LABEL_GAP, top - 14.0, "end", words);
        }
        if let Some(words) = &self.x.title {
            svg += &title((left + right) / 2.0, baseline + TITLE_GAP, "middle", words);
        }
        for tick in &self.x.ticks {
            let x = self.across(tick.value);
            if self.x.has_grid {
                svg += &grid_line(format!("M{x:.1} {top}V{bottom}"));
            }
            svg += &text(x, baseline, "middle", &tick.label);
        }
        for tick in &self.y.ticks {
            let y = self.down(tick.value);
            if self.y.has_grid {
                svg += &grid_line(format!("M{left} {y:.1}H{right}"));
            }
            svg += &text(left - LABEL_GAP, y + HALF_LETTER, "end", &tick.label);
        }
        svg
    }

    fn guides(&self) -> String {
        let Layout { top, bottom, .. } = self.layout;
        let mut svg = String::new();
        let mut free_from = 0.0;
        for guide in &self.guides {
            let (x, Colour { class, fixed }) = (self.across(guide.x), guide.colour);
            svg += &format!(
                "<path class='guide {class}' stroke='{fixed}' stroke-dasharray='3 2' \
                 d='M{x:.1} {top}V{bottom}'/>"
            );
            if x >= free_from {
                svg += &text(x, top - 5.0, "middle", &guide.label);
                free_from = x + LETTER_WIDTH * guide.label.chars().count() as f32;
            }
        }
        svg
    }

    fn curves(&self) -> String {
        let curve = |Curve { style, points }: &Curve| {
            let positions: Vec<_> = points.iter().map(|it| self.position(*it)).collect();
            line(style, &positions) + &markers(style, &positions)
        };
        let curves: String = self.curves.iter().map(curve).collect();
        if !self.layout.is_cropped {
            return curves;
        }
        let [left, top] = [self.layout.left, self.layout.top].map(|it| it - MARKER_ROOM);
        let width = self.layout.right + MARKER_ROOM - left;
        let height = self.layout.bottom + MARKER_ROOM - top;
        format!(
            "<svg x='{left}' y='{top}' width='{width}' height='{height}' \
             viewBox='{left} {top} {width} {height}'>\
             {curves}</svg>"
        )
    }

    fn legend(&self) -> String {
        let mut svg = String::new();
        for (row, entry) in self.legend.iter().enumerate() {
            let x = self.layout.left;
            let y = self.layout.bottom + LEGEND_GAP + row as f32 * LEGEND_LINE;
            svg += &sample(&entry.style, x, y - HALF_LETTER, LEGEND_SAMPLE);
            svg += &text(x + LEGEND_SAMPLE + 5.0, y, "start", &entry.name);
        }
        svg
    }
}

/// A short level line from (`x`, `y`), with one marker in its middle.
pub(super) fn sample(style: &LineStyle, x: f32, y: f32, length: f32) -> String {
    let [start, middle, end] = [x, x + length / 2.0, x + length].map(|x| Position { x, y });
    line(style, &[start, end]) + &markers(style, &[middle])
}

fn line(style: &LineStyle, positions: &[Position]) -> String {
    let LineStyle { width, dashes, .. } = style;
    let Colour { class, fixed } = style.colour;
    let point = |Position { x, y }: &Position| format!("{x:.1},{y:.1}");
    let points = positions.iter().map(point).collect::<Vec<_>>().join(" ");
    format!(
        "<polyline class='{class}' fill='none' stroke='{fixed}' stroke-width='{width}' \
         stroke-linejoin='round' stroke-dasharray='{dashes}' points='{points}'/>"
    )
}

fn markers(style: &LineStyle, positions: &[Position]) -> String {
    let Some(marker) = style.marker else {
        return String::new();
    };
    let outline = marker.outline();
    let Colour { class, fixed } = style.colour;
    let marker = |Position { x, y }: &Position| {
        format!(
            "<path class='marker {class}' fill='{fixed}' \
             transform='translate({x:.1} {y:.1})' d='{outline}'/>"
        )
    };
    positions.iter().map(marker).collect()
}

fn text(x: f32, y: f32, anchor: &str, words: &str) -> String {
    let content = with_superscripts(&escaped(words));
    format!("<text x='{x:.1}' y='{y:.1}' text-anchor='{anchor}'>{content}</text>")
}

fn with_superscripts(words: &str) -> String {
    let parts = words
        .split_once("^{")
        .and_then(|(before, rest)| Some((before, rest.split_once('}')?)));
    match parts {
        Some((before, (raised, after))) => format!(
            "{before}<tspan dy='-5' font-size='10'>{raised}</tspan><tspan dy='5'>{}</tspan>",
            with_superscripts(after)
        ),
        None => words.into(),
    }
}
