//! Every method, over shared families of awkward inputs.

mod certificate;
mod exact;
mod families;
mod figures;
mod hybrid;
mod properties;
mod reading_aids;

use super::{Block, Input, Method, Options, Solution, System};

/// The prime of the paper's experiments.
const PRIME: u64 = 1_048_583;

fn input(text: &str, modulus: Option<u64>) -> Input {
    modulus
        .into_iter()
        .fold(Input::new(text).variable("x"), Input::modulus)
}

fn read(text: &str, modulus: Option<u64>) -> System {
    input(text, modulus).read().unwrap()
}

fn by(method: Method) -> Options {
    Options::new().method(method)
}

fn orders(solution: &Solution) -> Vec<usize> {
    solution.blocks.iter().map(Block::order).collect()
}

fn assert_same_result(left: &Solution, right: &Solution) {
    assert_eq!(left.transformation, right.transformation);
    assert_eq!(orders(left), orders(right));
    for (left, right) in left.blocks.iter().zip(&right.blocks) {
        assert_eq!(
            (&left.coefficients, &left.rhs),
            (&right.coefficients, &right.rhs)
        );
    }
}
