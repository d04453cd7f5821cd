//! The axis of degrees.

use crate::platform::keyword::Keyword;
use crate::widgets::chart::{Axis, Scale, round_stride};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum DegreeScale {
    #[default]
    Linear,
    Logarithmic,
}

impl Keyword for DegreeScale {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Linear, "linear", "Linear"),
        (Self::Logarithmic, "log", "Log"),
    ];
}

impl DegreeScale {
    pub(super) fn axis_up_to(self, largest: f64) -> Axis {
        let scale = match self {
            Self::Linear => Scale::Linear,
            Self::Logarithmic => Scale::LogarithmicFromZero,
        };
        Axis::through(scale, &self.ticks(largest), |tick| match tick < 1e5 {
            true => format!("{tick}"),
            false => format!("{tick:e}"),
        })
    }

    /// Round values from 0, the last of which is at least `largest` and at least 1.
    fn ticks(self, largest: f64) -> Vec<f64> {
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
