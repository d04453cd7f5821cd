//! Which unknowns refer to which, from the pattern of zeros alone.

use crate::poly::{Fraction, Matrix};

/// The indices reached from `start` along `edge`, in increasing order.
fn reached(start: usize, size: usize, edge: impl Fn(usize, usize) -> bool) -> Vec<usize> {
    let mut seen = vec![false; size];
    seen[start] = true;
    let mut pending = vec![start];
    while let Some(from) = pending.pop() {
        for (to, seen) in seen.iter_mut().enumerate() {
            if !*seen && edge(from, to) {
                *seen = true;
                pending.push(to);
            }
        }
    }
    (0..size).filter(|&index| seen[index]).collect()
}

/// The finest sets of unknowns along which the matrix is block-diagonal up to a permutation.
pub fn parts(matrix: &Matrix<Fraction>) -> Vec<Vec<usize>> {
    let linked =
        |first, second| !(matrix[(first, second)].is_zero() && matrix[(second, first)].is_zero());
    let mut parts: Vec<Vec<usize>> = Vec::new();
    for start in 0..matrix.height() {
        if !parts.iter().any(|part| part.contains(&start)) {
            parts.push(reached(start, matrix.height(), linked));
        }
    }
    parts
}

/// How many unknowns the derivatives of this one can involve, which bounds its order.
pub fn reach(matrix: &Matrix<Fraction>, unknown: usize) -> usize {
    reached(unknown, matrix.height(), |from, to| {
        !matrix[(from, to)].is_zero()
    })
    .len()
}
