//! A result as LaTeX, to be pasted into a document that loads amsmath.

use super::measure::latex;
use super::typesetter::Typesetter;
use super::{EQUATIONS, definitions, heading, way_back};
use crate::algebra::Matrix;
use crate::job::{Form, Solution, Value};
use crate::notation::Expr;

pub fn render(solution: &Solution) -> String {
    let mut page = Typesetter::new(&solution.system);
    for line in heading(solution, solution.system.variable()) {
        page.line(&format!("% {line}"));
    }
    result(solution, &mut page);
    if solution.options.steps {
        transformation(solution, &mut page);
    }
    page.text
}

pub fn column(values: &[Value]) -> Matrix<Value> {
    Matrix::from_fn(values.len(), 1, |row, _| values[row].clone())
}

/// The equations, and what their unknowns stand for.
pub fn result(solution: &Solution, page: &mut Typesetter) {
    let system = &solution.system;
    page.line(&format!("% {EQUATIONS}"));
    for block in &solution.blocks {
        page.relation(block.statement(solution.form()), "=");
    }
    page.line("% What they mean.");
    if let Some(field) = system.reading().ring.modulus {
        page.line(&format!(
            "All numbers are residues modulo ${}$.",
            field.prime()
        ));
    }
    if solution.form() == Form::Operator {
        let [operator, variable] =
            [&system.operator_name(), system.variable()].map(|it| latex(&Expr::symbol(it)));
        page.line(&format!("The operator ${operator}$ is $d/d{variable}$."));
    }
    for (words, statements) in [
        ("Here", definitions(solution)),
        ("The way back is", way_back(solution)),
    ] {
        if !statements.is_empty() {
            page.line(words);
        }
        statements
            .into_iter()
            .for_each(|statement| page.relation(statement, "="));
    }
    for block in solution
        .blocks
        .iter()
        .filter(|_| solution.options.singularities)
    {
        let (cleared, name) = (block.cleared(), latex(&block.derivative(0)));
        page.line(&format!(
            "The leading coefficient of the equation of ${name}$ has these factors."
        ));
        page.write_out("\\text{Of the system: }", &cleared.original.factored());
        page.write_out("\\text{Apparent: }", &cleared.apparent.factored());
    }
    if !solution.assumptions.is_empty() {
        page.line("It is assumed that");
    }
    for assumption in &solution.assumptions {
        page.write_out("0 \\neq", &assumption.pretty());
    }
}

pub fn transformation(solution: &Solution, page: &mut Typesetter) {
    let shift = if solution.shift.is_some() { " + S" } else { "" };
    page.line(&format!(
        "The unknowns of the equations and their derivatives make up $Z = P Y{shift}$."
    ));
    page.matrix("P", &solution.transformation, None);
    if let Some(shift) = solution.shift() {
        page.matrix("S", &column(shift), None);
    }
}
