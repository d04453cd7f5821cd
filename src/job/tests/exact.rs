//! The identities that define a result, checked in exact arithmetic and with no random point.

use crate::algebra::{Fraction, Matrix};
use crate::job::{Solution, System, Trace, Value};
use crate::modular::Domain;

pub type Exact<R> = Matrix<Fraction<R>>;

pub fn typed<R: Domain>(matrix: &Matrix<Value>) -> Exact<R> {
    matrix.map(|value| value.fraction::<R>().unwrap().clone())
}

fn column<R: Domain>(values: &[Value]) -> Exact<R> {
    typed(&Matrix::from_fn(values.len(), 1, |row, _| {
        values[row].clone()
    }))
}

pub fn product<R: Domain>(left: &Exact<R>, right: &Exact<R>) -> Exact<R> {
    Matrix::from_fn(left.height(), right.width(), |row, column| {
        let terms = (0..left.width()).map(|inner| &left[(row, inner)] * &right[(inner, column)]);
        terms.reduce(|sum, term| &sum + &term).unwrap()
    })
}

fn sum<R: Domain>(left: &Exact<R>, right: &Exact<R>) -> Exact<R> {
    Matrix::from_fn(left.height(), left.width(), |row, column| {
        &left[(row, column)] + &right[(row, column)]
    })
}

/// P' + P·M.
fn derived<R: Domain>(transformation: &Exact<R>, system: &System) -> Exact<R> {
    sum(
        &transformation.map(Fraction::derivative),
        &product(transformation, &typed(&system.matrix())),
    )
}

pub fn assert_uncouples<R: Domain>(solution: &Solution) {
    let system = &solution.system;
    let (ring, height) = (system.reading().ring, solution.transformation.height());
    let mut companion = Matrix::from_fn(height, height, |row, column| {
        Fraction::integer(ring, u8::from(column == row + 1))
    });
    let mut forcing = Matrix::from_fn(height, 1, |_, _| Fraction::zero(ring));
    for block in &solution.blocks {
        let last = block.top + block.order() - 1;
        for column in block.top..height {
            let coefficient = block.coefficients.get(column - block.top);
            companion[(last, column)] = coefficient.map_or(Fraction::zero(ring), |value| {
                value.fraction::<R>().unwrap().clone()
            });
        }
        forcing[(last, 0)] = block.rhs.fraction::<R>().unwrap().clone();
    }
    let transformation = typed::<R>(&solution.transformation);
    assert_eq!(
        derived(&transformation, system),
        product(&companion, &transformation)
    );

    assert_eq!(solution.shift.is_some(), system.rhs().is_some());
    if let (Some(rhs), Some(shift)) = (system.rhs(), solution.shift()) {
        let shift = column::<R>(shift);
        let left = sum(
            &product(&transformation, &column(&rhs)),
            &shift.map(Fraction::derivative),
        );
        assert_eq!(left, sum(&product(&companion, &shift), &forcing));
    }

    let recoveries = solution.inverse().unwrap();
    assert!(height < system.size() || recoveries.iter().all(Option::is_some));
    for (unknown, recovery) in recoveries.iter().enumerate() {
        let Some(recovery) = recovery else { continue };
        let row = typed::<R>(&Matrix::from_rows(vec![recovery.coefficients.clone()]));
        let unit = Matrix::from_fn(1, system.size(), |_, column| {
            Fraction::integer(ring, u8::from(column == unknown))
        });
        assert_eq!(product(&row, &transformation), unit);
        let shifted = solution.shift().map_or(Fraction::zero(ring), |shift| {
            product(&row, &column(shift))[(0, 0)].clone()
        });
        assert_eq!(recovery.offset.fraction::<R>(), Some(&-&shifted));
    }
}

/// M = P\[M₀\] and R = P·R₀ in every frame.
pub fn assert_every_frame_is_a_gauge<R: Domain>(trace: &Trace) {
    let system = &trace.solution.system;
    for index in 0..=trace.steps().len() {
        let frame = trace.frame(index);
        let transformation = typed::<R>(&frame.transformation);
        assert_eq!(
            derived(&transformation, system),
            product(&typed(&frame.matrix), &transformation)
        );
        assert_eq!(
            frame.rhs.as_ref().map(typed::<R>),
            system
                .rhs()
                .map(|rhs| product(&transformation, &column(&rhs)))
        );
    }
}
