//! The certificate refuses what is wrong. The routes are tested through the command.

use super::closed::Closed;
use super::stage::Solver;
use super::univariate::variable;
use crate::base::problem::Problem;
use crate::run::Options;
use crate::run::tests::read_problem;

#[test]
fn each_half_of_the_certificate_refuses_a_wrong_solution() {
    let (options, text) = (Options::new(), "x' = y + f(t); y' = -4x + sin(t)/t");
    let (reading, control) = (
        read_problem(&Problem::from_text(text)),
        options.control(None),
    );
    let task = crate::run::task(&reading).unwrap();
    let mut solver = Solver::new(&task, &control).unwrap();
    let right = solver.general_solution(&task).unwrap().unwrap();
    assert!(solver.solves(&task, &right));

    let x = Closed::from(variable(reading.system.ring));
    let doubled = Vec::from_iter(right.iter().map(|it| it + it));
    for wrong in [
        doubled,
        vec![&right[0] + &x, right[1].clone()],
        vec![right[1].clone(), right[0].clone()],
    ] {
        assert!(!solver.cancels(&task, &wrong, &[2, 2]));
        assert!(!solver.is_small(&task, &wrong, 2));
    }
}
