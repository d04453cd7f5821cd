//! The identities that define a result, checked in exact arithmetic and with no random point.

use crate::ore::LinearSystem;
use crate::poly::{Fraction, Matrix};
use crate::run::{Certified, Trace};

type Exact = Matrix<Fraction>;

pub fn product(left: &Exact, right: &Exact) -> Exact {
    Matrix::from_fn(left.height(), right.width(), |row, column| {
        let terms = (0..left.width()).map(|inner| &left[(row, inner)] * &right[(inner, column)]);
        terms.reduce(|sum, term| &sum + &term).unwrap()
    })
}

fn sum(left: &Exact, right: &Exact) -> Exact {
    Matrix::from_fn(left.height(), left.width(), |row, column| {
        &left[(row, column)] + &right[(row, column)]
    })
}

/// σ(P)·right.
fn moved(transformation: &Exact, right: &Exact, system: &LinearSystem) -> Exact {
    product(
        &transformation.map(|it| system.operator.moved(it, 1)),
        right,
    )
}

/// P' + P·M, or σ(P)·M.
fn derived(transformation: &Exact, system: &LinearSystem) -> Exact {
    let product = moved(transformation, &system.matrix, system);
    match system.operator.step() {
        None => sum(&transformation.map(Fraction::formal_derivative), &product),
        Some(_) => product,
    }
}

pub fn assert_uncouples(result: &Certified) {
    let (system, transformation) = (&result.reading.system, &result.uncoupling().transformation);
    let (ring, height) = (system.ring, transformation.height());
    let mut companion = Matrix::from_fn(height, height, |row, column| {
        Fraction::integer(ring, u8::from(column == row + 1))
    });
    let mut forcing = Matrix::from_fn(height, 1, |_, _| Fraction::zero(ring));
    let mut couplings = Matrix::from_fn(height, system.size(), |_, _| Fraction::zero(ring));
    let mut top = 0;
    for equation in &result.uncoupling().equations {
        let last = top + equation.order() - 1;
        for column in top..height {
            let coefficient = equation.coefficients.get(column - top);
            companion[(last, column)] = coefficient.cloned().unwrap_or(Fraction::zero(ring));
        }
        forcing[(last, 0)] = equation.rhs.clone();
        for (column, entry) in equation.coupling.iter().flatten().enumerate() {
            couplings[(last, column)] = entry.clone();
        }
        top = last + 1;
    }
    assert_eq!(
        derived(transformation, system),
        sum(&product(&companion, transformation), &couplings)
    );

    assert_eq!(result.shift().is_some(), system.rhs.is_some());
    if let (Some(rhs), Some(shift)) = (&system.rhs, result.shift()) {
        let shift = Matrix::column(shift);
        let left = sum(
            &moved(transformation, &Matrix::column(rhs), system),
            &shift.map(|it| system.operator.apply(it)),
        );
        assert_eq!(left, sum(&product(&companion, &shift), &forcing));
    }

    let recoveries = &result.inverse.as_ref().unwrap().recoveries;
    assert!(height < system.size() || recoveries.iter().all(Option::is_some));
    for (unknown, recovery) in recoveries.iter().enumerate() {
        let Some(recovery) = recovery else { continue };
        let row = Matrix::from_rows(vec![recovery.coefficients.clone()]);
        let unit = Matrix::from_fn(1, system.size(), |_, column| {
            Fraction::integer(ring, u8::from(column == unknown))
        });
        assert_eq!(product(&row, transformation), unit);
        let shifted = result.shift().map_or(Fraction::zero(ring), |shift| {
            product(&row, &Matrix::column(shift))[(0, 0)].clone()
        });
        assert_eq!(recovery.offset, -&shifted);
    }
}

/// M = P\[M₀\] and R = σ(P)·R₀ in every frame.
pub fn assert_every_frame_is_a_gauge(trace: &Trace) {
    let system = &trace.result.reading.system;
    for frame in (0..=trace.steps().len()).map(|index| trace.frame(index)) {
        let transformation = &frame.transformation;
        assert_eq!(
            derived(transformation, system),
            product(&frame.matrix, transformation)
        );
        let forcing = |rhs| moved(transformation, &Matrix::column(rhs), system);
        assert_eq!(frame.rhs, system.rhs.as_deref().map(forcing));
    }
}
