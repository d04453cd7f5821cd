//! The vertical axis.

use crate::platform::keyword::Keyword;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Axis {
    #[default]
    Linear,
    Logarithmic,
}

impl Keyword for Axis {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Linear, "linear", "Linear"),
        (Self::Logarithmic, "log", "Log"),
    ];
}

impl Axis {
    /// The height of `value` as a share of that of `top`. The logarithm is of one more, to show 0.
    pub fn share(self, value: f64, top: f64) -> f32 {
        match self {
            Self::Linear => (value / top) as f32,
            Self::Logarithmic => (value.ln_1p() / top.ln_1p()) as f32,
        }
    }

    /// Round values from 0, the last of which is at least `largest` and at least 1.
    pub fn ticks(self, largest: f64) -> Vec<f64> {
        let largest = largest.max(1.0);
        let stride = round_stride(largest / 5.0);
        let decades = (largest.log10() / 5.0).ceil().max(1.0);
        let next = |tick: &f64| match self {
            _ if *tick >= largest => None,
            Self::Linear => Some(tick + stride),
            Self::Logarithmic if *tick == 0.0 => Some(1.0),
            Self::Logarithmic if largest > 300.0 => Some(tick * 10f64.powf(decades)),
            Self::Logarithmic if tick % 3.0 == 0.0 => Some(tick / 3.0 * 10.0),
            Self::Logarithmic => Some(tick * 3.0),
        };
        std::iter::successors(Some(0.0), next).collect()
    }
}

/// The least of 1, 2, 5, 10, 20, … that is at least `least`.
pub fn round_stride(least: f64) -> f64 {
    let decade = 10f64.powf(least.max(1.0).log10().floor());
    let strides = [1.0, 2.0, 5.0].map(|multiple| multiple * decade);
    strides
        .into_iter()
        .find(|it| *it >= least)
        .unwrap_or(10.0 * decade)
}
