//! The model c·dᵉ·nᵖ for running times: fitted to timings, and as the paper found it.

use super::experiment::Algorithm;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Timing {
    pub size: usize,
    pub degree: usize,
    pub seconds: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fit {
    /// c, in seconds.
    pub constant: f64,
    /// e; `None` if the timings cannot tell, as when all have one d. Then c includes dᵉ.
    pub degree_exponent: Option<f64>,
    /// p; `None` if all the timings have one n. Then c includes nᵖ.
    pub size_exponent: Option<f64>,
}

impl Fit {
    pub fn seconds(&self, size: usize, degree: usize) -> f64 {
        let power =
            |base: usize, exponent: Option<f64>| (base as f64).powf(exponent.unwrap_or(0.0));
        self.constant * power(degree, self.degree_exponent) * power(size, self.size_exponent)
    }
}

/// Least squares on the logarithms. Timings with a zero in them are left out; `None` if the rest
/// vary in neither n nor d.
pub fn fit(timings: &[Timing]) -> Option<Fit> {
    const TIME: usize = 0;
    const DEGREE: usize = 1;
    const SIZE: usize = 2;
    /// A spread of logarithms below this is rounding.
    const FLAT: f64 = 1e-9;
    let logarithms =
        |timing: &Timing| [timing.seconds, timing.degree as f64, timing.size as f64].map(f64::ln);
    let points: Vec<_> = timings
        .iter()
        .map(logarithms)
        .filter(|point| point.iter().all(|value| value.is_finite()))
        .collect();
    let means = [TIME, DEGREE, SIZE]
        .map(|axis| points.iter().map(|point| point[axis]).sum::<f64>() / points.len() as f64);
    let moment = |first: usize, second: usize| -> f64 {
        points
            .iter()
            .map(|point| (point[first] - means[first]) * (point[second] - means[second]))
            .sum()
    };
    let alone = |axis| (moment(axis, axis) > FLAT).then(|| moment(axis, TIME) / moment(axis, axis));
    let determinant = moment(DEGREE, DEGREE) * moment(SIZE, SIZE) - moment(DEGREE, SIZE).powi(2);
    let jointly = |axis, other| {
        Some(
            (moment(axis, TIME) * moment(other, other) - moment(other, TIME) * moment(axis, other))
                / determinant,
        )
    };
    let (degree_exponent, size_exponent) = match alone(SIZE) {
        Some(_) if determinant > FLAT => (jointly(DEGREE, SIZE), jointly(SIZE, DEGREE)),
        Some(exponent) => (None, Some(exponent)),
        None => (Some(alone(DEGREE)?), None),
    };
    let explained =
        degree_exponent.unwrap_or(0.0) * means[DEGREE] + size_exponent.unwrap_or(0.0) * means[SIZE];
    Some(Fit {
        constant: (means[TIME] - explained).exp(),
        degree_exponent,
        size_exponent,
    })
}

/// The (n, d) of the sample timings in the paper's Table 1.
pub const PAPER_SIZES: [(usize, usize); 3] = [(100, 1), (5, 100), (30, 30)];

/// A row of the paper's Table 1, measured in Magma on a 3 GHz Xeon 5160.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PaperRow {
    pub fit: Fit,
    /// At each of [`PAPER_SIZES`]; `None` where the run did not finish.
    pub seconds: [Option<f64>; 3],
}

impl Algorithm {
    /// `None` for what the paper did not time.
    pub fn paper(self) -> Option<PaperRow> {
        let (constant, degree_exponent, size_exponent, seconds) = match self {
            Self::Cvm => (6.8e-7, 1.81, 3.88, [103.11, 3.53, 155.41]),
            Self::Dbz => (7.5e-8, 1.61, 6.01, [f64::INFINITY, 2.3, 14409.0]),
            Self::BalConstr => (2.4e-6, 1.01, 3.00, [12.55, 0.5, 2.7]),
            Self::NaiveConstr => (3.3e-9, 1.90, 4.00, [1.24, 0.2, 1.64]),
            Self::StorjohannSolve => (8.2e-7, 1.75, 3.87, [83.60, 3.48, 153.16]),
            Self::NaiveSolve => (4.8e-8, 1.52, 6.22, [106_352.0, 0.85, 13806.0]),
            Self::Hybrid => return None,
        };
        Some(PaperRow {
            fit: Fit {
                constant,
                degree_exponent: Some(degree_exponent),
                size_exponent: Some(size_exponent),
            },
            seconds: seconds.map(|seconds| seconds.is_finite().then_some(seconds)),
        })
    }
}
