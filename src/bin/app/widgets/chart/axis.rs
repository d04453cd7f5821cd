//! Axes: where a value lies, and which values are marked.

/// A value may lie this many lengths of the axis outside it; browsers draw no huge coordinates.
const FURTHEST_SHARE: f64 = 1000.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Scale {
    Linear,
    Logarithmic,
    /// The logarithm of one more than the value, so that 0 can be shown.
    LogarithmicFromZero,
}

#[derive(Clone, PartialEq)]
pub struct Tick {
    pub value: f64,
    pub label: String,
}

#[derive(Clone, PartialEq)]
pub struct Axis {
    pub scale: Scale,
    pub least: f64,
    /// Greater than `least`.
    pub most: f64,
    pub ticks: Vec<Tick>,
    /// Whether a line crosses the chart at each tick.
    pub has_grid: bool,
    pub title: Option<String>,
}

impl Axis {
    /// From the first of two or more ascending ticks to the last, with a grid.
    pub fn through(scale: Scale, ticks: &[f64], label: impl Fn(f64) -> String) -> Self {
        let tick = |&value: &f64| Tick {
            value,
            label: label(value),
        };
        Self {
            scale,
            least: ticks[0],
            most: ticks[ticks.len() - 1],
            ticks: ticks.iter().map(tick).collect(),
            has_grid: true,
            title: None,
        }
    }

    /// 0 at `least` and 1 at `most`.
    pub(super) fn share(&self, value: f64) -> f32 {
        let [least, most, value] = [self.least, self.most, value].map(|it| self.scale.apply(it));
        ((value - least) / (most - least)).clamp(-FURTHEST_SHARE, FURTHEST_SHARE) as f32
    }

    pub(super) fn value_at(&self, share: f32) -> f64 {
        let [least, most] = [self.least, self.most].map(|it| self.scale.apply(it));
        self.scale.invert(least + (most - least) * f64::from(share))
    }
}

impl Scale {
    fn apply(self, value: f64) -> f64 {
        match self {
            Self::Linear => value,
            Self::Logarithmic => value.ln(),
            Self::LogarithmicFromZero => value.ln_1p(),
        }
    }

    fn invert(self, scaled: f64) -> f64 {
        match self {
            Self::Linear => scaled,
            Self::Logarithmic => scaled.exp(),
            Self::LogarithmicFromZero => scaled.exp_m1(),
        }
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
