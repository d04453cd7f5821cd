//! Axes for real numbers, which hold still while they can.

use crate::widgets::chart::{Axis, Scale, Tick, round_stride};

pub type Extent = [f64; 2];

/// Room beyond the curves, and beyond the handles, as shares of the extent.
const MARGINS: [f64; 2] = [0.04, 0.12];
/// An axis is kept while what it shows takes up this share of it.
const LEAST_FILLED: f64 = 0.5;

fn hull(values: impl Iterator<Item = f64>) -> Option<Extent> {
    let finite = values.filter(|it| it.is_finite()).map(|it| [it; 2]);
    finite.reduce(|[least, most], [it, _]| [least.min(it), most.max(it)])
}

/// It takes in the values, the handles, and 0 if that is near.
pub fn extent(values: &[f64], handles: &[f64], before: Option<Extent>) -> Extent {
    let [least, most] = hull(values.iter().chain(handles).copied()).unwrap_or_default();
    let size = least.abs().max(most.abs());
    let [least, most] = match most - least {
        _ if size < 1e-200 => [-1.0, 1.0],
        span if span > 0.3 * size || span < 1e-6 * size => [least.min(0.0), most.max(0.0)],
        _ => [least, most],
    };
    let [near, far] = MARGINS.map(|it| it * (most - least));
    let around = handles.iter().flat_map(|it| [it - far, it + far]);
    let [least, most] = hull(around.chain([least - near, most + near])).unwrap_or([-1.0, 1.0]);
    match before {
        Some([from, to])
            if from <= least && most <= to && most - least >= LEAST_FILLED * (to - from) =>
        {
            [from, to]
        }
        _ => {
            let stride = stride((most - least) / 20.0);
            [
                (least / stride).floor() * stride,
                (most / stride).ceil() * stride,
            ]
        }
    }
}

/// The least of …, 0.5, 1, 2, 5, 10, … that is at least `least`.
pub fn stride(least: f64) -> f64 {
    let decade = 10f64.powf(least.log10().floor());
    round_stride(least / decade) * decade
}

/// The nearest multiple, as the number that its decimal digits stand for.
pub fn rounded(value: f64, stride: f64) -> f64 {
    let scale = 10f64.powi((-stride.log10().floor()).max(0.0) as i32);
    ((value / stride).round() * stride * scale).round() / scale + 0.0
}

/// To so many significant digits.
pub fn significant(value: f64, digits: i32) -> f64 {
    match value.is_normal() {
        true => format!("{value:.*e}", digits as usize - 1)
            .parse()
            .unwrap_or(value),
        false => value + 0.0,
    }
}

/// With a true minus sign, and a power of ten in place of many zeros.
pub fn written(value: f64) -> String {
    let text = match format!("{value:e}").split_once('e') {
        Some((digits, exponent)) if value != 0.0 && !(1e-3..1e5).contains(&value.abs()) => {
            let raised = |it: char| match it.to_digit(10) {
                Some(digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize).unwrap_or(it),
                None => '⁻',
            };
            format!(
                "{digits}·10{}",
                String::from_iter(exponent.chars().map(raised))
            )
        }
        _ => value.to_string(),
    };
    text.replace('-', "−")
}

/// With at most about `ticks` ticks.
pub fn axis([least, most]: Extent, ticks: f32, title: Option<String>) -> Axis {
    let stride = stride((most - least) / f64::from(ticks));
    let [first, last] = [
        (least / stride - 1e-9).ceil(),
        (most / stride + 1e-9).floor(),
    ];
    let tick = |index: u32| {
        let value = significant((first + f64::from(index)) * stride, 12);
        let label = written(value);
        Tick { value, label }
    };
    Axis {
        scale: Scale::Linear,
        least,
        most,
        ticks: (0..=(last - first) as u32).map(tick).collect(),
        has_grid: true,
        title,
    }
}
