//! One step of Radau IIA with four stages, which has order 7 and damps what is stiff.
//!
//! For a linear system the stages Yᵢ = Y + h·Σ aᵢⱼ·(Mⱼ·Yⱼ + Rⱼ) are one linear solve, shared by all
//! columns. With shared steps a combination of columns is as accurate as if it had been integrated
//! itself, even one that decays while each column grows. `docs/page.md` says why no library
//! does this work.

use super::evaluate::Number;
use crate::poly::Matrix;

pub const ORDER: i32 = 7;
const STAGES: usize = 4;
const NODES: [f64; STAGES] = [
    0.088_587_959_512_703_95,
    0.409_466_864_440_734_7,
    0.787_659_461_760_847_1,
    1.0,
];

/// M, with R as a last column, at a point.
pub type Field<'a> = &'a dyn Fn(f64) -> Matrix<Number>;

/// aᵢⱼ is the integral from 0 to node i of the cubic that is 1 at node j and 0 at the others, for
/// which Simpson's rule is exact.
fn weight(stage: usize, other: usize) -> f64 {
    let cubic = |point: f64| -> f64 {
        let rest = (0..STAGES).filter(|&it| it != other);
        rest.map(|it| (point - NODES[it]) / (NODES[other] - NODES[it]))
            .product()
    };
    let end = NODES[stage];
    end / 6.0 * (cubic(0.0) + 4.0 * cubic(end / 2.0) + cubic(end))
}

/// The columns at `to`, given those at `from`. R drives the last column alone.
pub fn step(field: Field, [from, to]: [f64; 2], columns: &Matrix<Number>) -> Matrix<Number> {
    let (size, length) = (columns.height(), to - from);
    let unknowns = STAGES * size;
    let fields = NODES.map(|node| field(from + node * length));
    let mut rows = Vec::with_capacity(unknowns);
    for stage in 0..STAGES {
        let weights = [0, 1, 2, 3].map(|other| length * weight(stage, other));
        for row in 0..size {
            let mut equation = Vec::with_capacity(unknowns + size + 1);
            let mut forcing = Number::ZERO;
            for (field, weight) in fields.iter().zip(weights) {
                equation.extend(field.row(row)[..size].iter().map(|it| it * -weight));
                forcing += field[(row, size)] * weight;
            }
            equation[stage * size + row] += 1.0;
            equation.extend(columns.row(row));
            equation[unknowns + size] += forcing;
            rows.push(equation);
        }
    }
    // The last stage is the result, so only its rows are solved to the end.
    let last = unknowns - size;
    for place in 0..unknowns {
        let magnitude = |row: &usize| rows[*row][place].l1_norm();
        let best =
            (place..unknowns).max_by(|one, other| magnitude(one).total_cmp(&magnitude(other)));
        rows.swap(place, best.unwrap_or(place));
        let mut pivot = std::mem::take(&mut rows[place]);
        let inverse = pivot[place].finv();
        pivot[place..].iter_mut().for_each(|it| *it *= inverse);
        for row in rows[place.min(last)..].iter_mut() {
            if let Some(&factor) = row.get(place).filter(|it| **it != Number::ZERO) {
                let pairs = row[place..].iter_mut().zip(&pivot[place..]);
                pairs.for_each(|(entry, other)| *entry -= factor * other);
            }
        }
        rows[place] = pivot;
    }
    Matrix::from_fn(size, size + 1, |row, column| {
        rows[last + row][unknowns + column]
    })
}
