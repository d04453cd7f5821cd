//! What the hybrid promises beyond being correct.

use super::families::{FAMILIES, Family, generic};
use super::{PRIME, Running, by, orders, read};
use crate::base::choices::Method;

#[test]
fn a_system_that_is_block_diagonal_up_to_a_permutation_splits() {
    let reading = read(&generic(7, 1, |row, column| row % 3 == column % 3), None);
    assert_eq!(
        orders(&reading.solve(&by(Method::Hybrid)).unwrap()),
        [3, 2, 2]
    );
}

#[test]
fn it_finds_the_splits_that_only_phase_two_shows() {
    let reading = read("[[0,1,0],[x,0,0],[1-x,x,1]]", None);
    assert_eq!(orders(&reading.solve(&by(Method::Hybrid)).unwrap()), [2, 1]);
}

#[test]
fn it_keeps_to_the_bound_and_does_no_worse_than_a_dbz_that_does() {
    let mut random = fastrand::Rng::with_seed(3);
    for modulus in [None, Some(PRIME)] {
        for family in FAMILIES
            .into_iter()
            .filter(|&family| family != Family::Dense)
        {
            for size in [2, 3, 3, 4, 4, 4, 5] {
                let text = family.draw(size, &mut random);
                let reading = read(&text, modulus);
                let [hybrid, dbz] =
                    [Method::Hybrid, Method::Dbz].map(|method| reading.solve(&by(method)).unwrap());
                let bound = reading.system.bounds().unwrap().hybrid();
                assert!(hybrid.uncoupling().degree() <= bound, "{text}");
                if dbz.uncoupling().degree() <= bound && orders(&hybrid).len() <= orders(&dbz).len()
                {
                    assert_eq!(orders(&hybrid).len(), orders(&dbz).len(), "{text}");
                    assert!(
                        hybrid.uncoupling().degree() <= dbz.uncoupling().degree(),
                        "{text}"
                    );
                }
            }
        }
    }
}

#[test]
fn it_succeeds_where_no_cyclic_vector_exists() {
    // Connected, yet equivalent to the zero matrix, whose orbits have order at most 2.
    let reading = read("[[0,0,0],[1,0,0],[1,0,0]]", Some(2));
    assert!(reading.solve(&by(Method::Cvm)).is_err());
    assert_eq!(
        orders(&reading.solve(&by(Method::Hybrid)).unwrap())
            .iter()
            .sum::<usize>(),
        3
    );
}
