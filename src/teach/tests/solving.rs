//! What a lesson may claim about the solution of a system of two unknowns.

use super::*;
use crate::run::{self, Options};
use crate::teach::homework::Expressions;
use crate::write::solution::WordedSolution;
use crate::write::{Naming, Syntax};

/// The value of each unknown, as text.
pub fn closed_form(reading: &Arc<Reading>) -> Vec<String> {
    let solved = run::solve(reading, &Options::new().control(None)).unwrap();
    let values = WordedSolution::new(&solved).values;
    values.iter().map(|it| it[1].print(Syntax::Text)).collect()
}

pub fn are_equal(first: &str, second: &str) -> bool {
    let values = Expressions::read(&[first, second]).unwrap().values;
    values[0] == values[1]
}

/// Whether `latex` is what `name` says, if that is one of these claims.
pub fn holds(name: &str, latex: &str, reading: &Arc<Reading>) -> Option<bool> {
    let text = |value| Naming(reading).value(value).to_string();
    let (claim, operand) = name.split_once('/').unwrap_or((name, ""));
    let with_equation = |judge: &dyn Fn(&Expressions, [&Fraction; 4]) -> bool| {
        let result = solve(reading, Method::Cvm);
        let equation = &result.uncoupling().equations[0];
        let known = equation.coefficients.iter().chain([&equation.rhs]);
        let known = Vec::from_iter(known.map(|it| Naming(reading).value(it).to_string()));
        let all = Expressions::read(&[latex, &known[0], &known[1], &known[2]]).unwrap();
        judge(&all, [0, 1, 2, 3].map(|it| &all.values[it]))
    };
    Some(match claim {
        "forcing" => with_equation(&|_, [given, _, _, forcing]| given == forcing),
        "root" => with_equation(&|_, [root, c0, c1, _]| root * &(root - c1) == *c0),
        "homogeneous" => with_equation(&|all, [z, c0, c1, _]| all.applied([c0, c1], z).is_zero()),
        "solves" => {
            with_equation(&|all, [z, c0, c1, forcing]| all.applied([c0, c1], z) == *forcing)
        }
        "partner" => {
            let (first, second) = (operand, latex);
            let (matrix, rhs) = (&reading.system.matrix, reading.system.rhs.as_ref().unwrap());
            (0..2).all(|row| {
                let [a, b, forcing] = [&matrix[(row, 0)], &matrix[(row, 1)], &rhs[row]].map(text);
                let slope = format!("({a})*({first}) + ({b})*({second}) + ({forcing})");
                let all = Expressions::read(&[[first, second][row], &slope]).unwrap();
                all.derivative(&all.values[0]) == all.values[1]
            })
        }
        "solution" => are_equal(
            latex,
            &closed_form(reading)[operand.parse::<usize>().unwrap() - 1],
        ),
        _ => return None,
    })
}
