//! The result for a person. All but the equations is a `#` comment, so the output is itself a
//! system that can be read back.

use crate::algebra::Matrix;
use crate::job::forms::Statement;
use crate::job::{Block, Form, Method, Solution, System, Value};
use crate::methods::gauge::Pivot;
use crate::methods::log::{Milestone, Outcome, Shape, Step};
use crate::notation::{Expr, Syntax};
use std::io::{Result, Write};

fn plain(expr: &Expr) -> String {
    expr.print(Syntax::Text)
}

fn equality((left, right): &Statement) -> String {
    format!("{} = {}", plain(left), plain(right))
}

fn joined(values: &[Value]) -> String {
    values
        .iter()
        .map(|value| plain(&value.pretty()))
        .collect::<Vec<_>>()
        .join(", ")
}

pub fn write(solution: &Solution, out: &mut dyn Write) -> Result<()> {
    write_heading(solution, out)?;
    if solution.options.steps {
        write_working(solution, out)?;
    }
    for block in &solution.blocks {
        write_block(solution, block, out)?;
    }
    if let Some(recoveries) = solution.inverse() {
        writeln!(out, "\n# The way back:")?;
        for (unknown, recovery) in solution.system.unknown_exprs().into_iter().zip(recoveries) {
            match recovery {
                Some(recovery) => writeln!(
                    out,
                    "#   {}",
                    equality(&(unknown, solution.recovery_expr(recovery)))
                )?,
                None => writeln!(
                    out,
                    "#   {} is not determined by this equation",
                    plain(&unknown)
                )?,
            }
        }
    }
    Ok(())
}

fn write_heading(solution: &Solution, out: &mut dyn Write) -> Result<()> {
    let system = &solution.system;
    let field = system
        .reading()
        .ring
        .modulus
        .map_or("Q".to_owned(), |field| format!("F_{}", field.prime()));
    let method = solution.method().key();
    writeln!(
        out,
        "# Method {method}, over {field}, in the variable {}. The result is certified.",
        system.variable()
    )?;
    if !system.parameters().is_empty() {
        writeln!(out, "# Parameters: {}", system.parameters().join(", "))?;
    }
    if !solution.assumptions.is_empty() {
        writeln!(out, "# Assumed non-zero: {}", joined(&solution.assumptions))?;
    }
    for note in system.notes() {
        writeln!(out, "# Note: {}", note.replace(['\n', '\r'], " "))?;
    }
    if system.reading().from_equations {
        let unknowns: Vec<String> = system.unknown_exprs().iter().map(plain).collect();
        let rhs = system.rhs();
        let forcing = if rhs.is_some() { " + R" } else { "" };
        writeln!(
            out,
            "# Read as Y' = M*Y{forcing}, with Y = ({})",
            unknowns.join(", ")
        )?;
        write_matrix("M", &system.matrix(), out)?;
        if let Some(rhs) = rhs {
            writeln!(out, "#   R = [{}]", joined(&rhs))?;
        }
    }
    Ok(())
}

fn write_matrix(name: &str, matrix: &Matrix<Value>, out: &mut dyn Write) -> Result<()> {
    let rows: Vec<String> = matrix
        .rows()
        .map(|row| format!("[{}]", joined(row)))
        .collect();
    let indent = " ".repeat(name.len());
    writeln!(
        out,
        "#   {name} = [{}]",
        rows.join(&format!(",\n#   {indent}    "))
    )
}

fn write_working(solution: &Solution, out: &mut dyn Write) -> Result<()> {
    let working = &solution.working;
    writeln!(out)?;
    let letter = solution.system.fresh_name(&["z", "w", "v"]);
    let mut milestones = working.milestones.iter().peekable();
    for count in 0..=working.steps.len() {
        while let Some((_, milestone)) = milestones.next_if(|(before, _)| *before == count) {
            writeln!(out, "# {}", milestone_line(milestone))?;
        }
        if let Some(step) = working.steps.get(count) {
            let stage = if solution.method() == Method::Az {
                "step"
            } else {
                "phase"
            };
            writeln!(
                out,
                "# {:>4}. {stage} {}: {}",
                count + 1,
                step.reason.phase.name(),
                step_line(step, &letter)
            )?;
        }
    }
    for trial in &working.trials {
        writeln!(
            out,
            "# Tried u = [{}]: order {}",
            joined(&trial.vector),
            trial.order
        )?;
    }
    if working.milestones.is_empty() && working.trials.is_empty() {
        writeln!(out, "# This method makes no pivots; dbz and az do.")?;
    }
    if let Some(factors) = &working.factors {
        writeln!(out, "# Step 1 reached beta, and P = L*U:")?;
        for (name, matrix) in [
            ("beta", &factors.beta),
            ("L", &factors.lower),
            ("U", &factors.upper),
        ] {
            write_matrix(name, matrix, out)?;
        }
    }
    writeln!(out, "# The change of unknowns:")?;
    write_matrix("P", &solution.transformation, out)?;
    solution
        .shift()
        .map_or(Ok(()), |shift| writeln!(out, "#   S = [{}]", joined(shift)))
}

fn step_line(step: &Step<Value>, letter: &str) -> String {
    let (row, other) = step.pivot.rows();
    let (row, other) = (row + 1, other + 1);
    let change = match System::substitution(&step.pivot, letter) {
        Some((old, new)) => format!("{} <- {}", plain(&old), plain(&new)),
        None if matches!(step.pivot, Pivot::Swap { .. }) => {
            format!("{letter}{row} <-> {letter}{other}")
        }
        None => format!("{letter}{other} moves to place {row}"),
    };
    format!("{} {change}  (degree {})", step.pivot.name(), step.degree)
}

fn milestone_line(
    Milestone {
        shape,
        block,
        outcome,
    }: &Milestone,
) -> String {
    let shape = match shape {
        Shape::Triangular => "Triangular shape".to_owned(),
        _ => format!("Shape {}", shape.name()),
    };
    let next = match outcome {
        Outcome::NextPhase => "",
        Outcome::Split => ": it splits off",
        Outcome::Restart => ": restart",
        Outcome::Done => ": done",
    };
    format!(
        "{shape}, with a block of order {} from row {}{next}",
        block.order,
        block.top + 1
    )
}

fn write_block(solution: &Solution, block: &Block, out: &mut dyn Write) -> Result<()> {
    write!(
        out,
        "\n# Order {}, degree {}",
        block.order(),
        block.degree()
    )?;
    if let Some(definition) = solution.definition(block) {
        write!(out, ", for {}", equality(&definition))?;
    }
    if solution.form() == Form::Operator {
        write!(
            out,
            ", with {} = d/d{}",
            solution.system.operator_name(),
            solution.system.variable()
        )?;
    }
    writeln!(out, "\n{}", equality(&block.statement(solution.form())))?;
    if solution.options.singularities {
        let cleared = block.cleared();
        for (label, part) in [
            ("Singularities of the system", cleared.original),
            ("Apparent singularities", cleared.apparent),
        ] {
            match part.degree() {
                0 => writeln!(out, "# {label}: none")?,
                degree => writeln!(
                    out,
                    "# {label}, of degree {degree}: {}",
                    plain(&part.factored())
                )?,
            }
        }
    }
    Ok(())
}
