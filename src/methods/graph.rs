//! Which unknowns refer to which, from the pattern of zeros alone.

use crate::base::sorting::sort_by_key;
use crate::poly::{Fraction, Matrix};

/// The indices reached from the `starts` along `edge`, in increasing order.
pub fn reached(
    starts: impl IntoIterator<Item = usize>,
    size: usize,
    edge: impl Fn(usize, usize) -> bool,
) -> Vec<usize> {
    let mut seen = vec![false; size];
    let mut pending = Vec::from_iter(starts);
    pending.iter().for_each(|&start| seen[start] = true);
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
            parts.push(reached([start], matrix.height(), linked));
        }
    }
    parts
}

/// How many unknowns the derivatives of this one can involve, which bounds its order.
pub fn reach(matrix: &Matrix<Fraction>, unknown: usize) -> usize {
    reached([unknown], matrix.height(), |from, to| {
        !matrix[(from, to)].is_zero()
    })
    .len()
}

/// The diagonal blocks of the finest block-triangular form, each after those that it refers to.
pub fn components(matrix: &Matrix<Fraction>) -> Vec<Vec<usize>> {
    let size = matrix.height();
    let refers = |from, to| !matrix[(from, to)].is_zero();
    let reaches = Vec::from_iter((0..size).map(|start| reached([start], size, refers)));
    let mut blocks = Vec::new();
    for (start, reach) in reaches.iter().enumerate() {
        let returns = |other: &usize| reaches[*other].binary_search(&start).is_ok();
        let block = Vec::from_iter(reach.iter().copied().filter(returns));
        blocks.extend((block[0] == start).then_some(block));
    }
    // A block reaches more unknowns than any that it refers to.
    sort_by_key(&mut blocks, |block| reaches[block[0]].len());
    blocks
}
