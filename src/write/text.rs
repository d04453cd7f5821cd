//! The result for a person. All but the equations is a `#` comment, so the output is itself a
//! system that can be read back.

use super::document::{
    Change, Document, HistoryEntry, ScalarEquation, Statement, Subject, Sum, WordedStep, shapes,
};
use super::print::Scope;
use super::solution::{Line, Piece, Section};
use super::{Expr, Syntax, Value};
use crate::base::choices::Method;
use crate::poly::Matrix;
use std::io::{Result, Write};

fn plain(expr: &Expr) -> String {
    expr.print(Syntax::Text)
}

fn related(statement: &Statement, relation: &str) -> String {
    let [left, right] = statement.sides();
    format!("{} {relation} {}", plain(&left), plain(&right))
}

/// Term by term, since the tree of a whole equation can take more memory than computing it did.
fn write_sum(sum: &Sum, out: &mut dyn Write) -> Result<()> {
    for (index, summand) in sum.0.iter().enumerate() {
        let text = plain(&summand.expr());
        let sign = if index == 0 || text.starts_with('-') {
            ""
        } else {
            "+"
        };
        write!(out, "{sign}{text}")?;
    }
    write!(out, "{}", if sum.0.is_empty() { "0" } else { "" })
}

fn joined(values: &[Value]) -> String {
    values
        .iter()
        .map(|value| plain(&value.pretty()))
        .collect::<Vec<_>>()
        .join(", ")
}

pub fn write(document: &Document, out: &mut dyn Write) -> Result<()> {
    write_heading(document, out)?;
    // Without an equation of positive order there is no working, and no way back.
    let has_order = document.order() > 0;
    if let Some(history) = document.history.as_ref().filter(|_| has_order) {
        write_working(document, history, out)?;
    }
    if document.blocks.is_empty() {
        for equation in &document.equations {
            writeln!(out)?;
            write_equation(document, equation, out)?;
        }
        if document.way_back.is_some() && has_order {
            writeln!(out)?;
            write_way_back(
                document,
                &Vec::from_iter(0..document.system.unknowns.len()),
                out,
            )?;
        }
    }
    for place in 0..document.blocks.len() {
        write_block(document, place, out)?;
    }
    document
        .solution()
        .iter()
        .try_for_each(|it| write_section(it, out))
}

/// A block of the cascade with its own way back, so that each line needs only those above it.
fn write_block(document: &Document, place: usize, out: &mut dyn Write) -> Result<()> {
    let (rows, unknowns) = (&document.blocks[place].unknowns, &document.system.unknowns);
    let names = Vec::from_iter(rows.iter().map(|&row| plain(&unknowns[row])));
    writeln!(out, "\n# Block {}: {}", place + 1, names.join(", "))?;
    let equations = || {
        document
            .equations
            .iter()
            .filter(|it| it.block == Some(place))
    };
    equations().try_for_each(|equation| write_equation(document, equation, out))?;
    let is_kept = |row: usize| {
        equations().any(|it| (0..it.order).any(|order| it.derivative(order) == unknowns[row]))
    };
    let others = Vec::from_iter(rows.iter().copied().filter(|&row| !is_kept(row)));
    if document.way_back.is_some() && !others.is_empty() {
        write_way_back(document, &others, out)?;
    }
    Ok(())
}

fn write_way_back(document: &Document, rows: &[usize], out: &mut dyn Write) -> Result<()> {
    writeln!(out, "# The way back:")?;
    rows.iter()
        .try_for_each(|&row| match document.way_back_statement(row) {
            Some(statement) => writeln!(out, "#   {}", related(&statement, "=")),
            None => writeln!(
                out,
                "#   {} is not determined by this equation",
                plain(&document.system.unknowns[row])
            ),
        })
}

fn write_section(section: &Section, out: &mut dyn Write) -> Result<()> {
    let prose = |pieces: &[Piece]| {
        String::from_iter(pieces.iter().map(|it| match it {
            Piece::Words(words) => words.clone(),
            Piece::Formula(formula) => plain(formula),
        }))
    };
    writeln!(out, "\n# {}:", prose(&section.title))?;
    section.lines.iter().try_for_each(|line| match line {
        Line::Prose(pieces) => writeln!(out, "#   {}", prose(pieces)),
        Line::Equal(sides) => writeln!(
            out,
            "#     {}",
            Vec::from_iter(sides.iter().map(plain)).join(" = ")
        ),
    })
}

fn write_heading(document: &Document, out: &mut dyn Write) -> Result<()> {
    let (reading, system, variable) = (&document.reading, &document.system, document.variable());
    writeln!(
        out,
        "# {}",
        document.marker(&Scope::default(), document.operator_symbol.clone())
    )?;
    writeln!(out, "# {}", document.headline(variable))?;
    for line in document.understanding.lines() {
        writeln!(out, "# {line}")?;
    }
    if !document.assumptions.is_empty() {
        writeln!(out, "# Assumed non-zero: {}", joined(&document.assumptions))?;
    }
    for note in &reading.notes {
        writeln!(out, "# Note: {}", note.replace(['\n', '\r'], " "))?;
    }
    if reading.is_from_equations() && !system.unknowns.is_empty() {
        let unknowns: Vec<String> = system.unknowns.iter().map(plain).collect();
        let forcing = if system.rhs.is_some() { " + R" } else { "" };
        let [next, own] = document.vectors(Syntax::Text);
        writeln!(
            out,
            "# Read as {next} = M*{own}{forcing}, with {own} = ({})",
            unknowns.join(", ")
        )?;
        write_matrix("M", &system.matrix, out)?;
        if let Some(rhs) = &system.rhs {
            writeln!(out, "#   R = [{}]", joined(rhs))?;
        }
        for statement in &system.eliminated {
            writeln!(out, "# Eliminated: {}", related(statement, "="))?;
        }
    }
    for line in [document.plain_remarks(), document.about_cascade()].concat() {
        writeln!(out, "# {line}")?;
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

fn write_working(document: &Document, history: &[HistoryEntry], out: &mut dyn Write) -> Result<()> {
    writeln!(out)?;
    for entry in history {
        match entry {
            HistoryEntry::Step(step) => writeln!(out, "# {}", step_line(step, document.method))?,
            HistoryEntry::Reached(milestone) => writeln!(out, "# {}", shapes::label(milestone))?,
        }
    }
    for trial in &document.trials {
        writeln!(
            out,
            "# Tried u = [{}]: order {}",
            joined(&trial.vector),
            trial.order
        )?;
    }
    if history.is_empty() && document.trials.is_empty() {
        writeln!(out, "# This method makes no pivots; dbz and az do.")?;
    }
    if let Some(factors) = &document.factors {
        writeln!(out, "# The first half reached beta, and P = L*U:")?;
        for (name, matrix) in ["beta", "L", "U"].into_iter().zip(factors) {
            write_matrix(name, matrix, out)?;
        }
    }
    if let Some(transformation) = &document.transformation {
        writeln!(out, "# The change of unknowns:")?;
        write_matrix("P", transformation, out)?;
    }
    if let Some(shift) = &document.shift {
        writeln!(out, "#   S = [{}]", joined(shift))?;
    }
    Ok(())
}

fn step_line(step: &WordedStep, method: Method) -> String {
    let WordedStep {
        number,
        operation,
        degree,
        ..
    } = step;
    let stage = if method == Method::Az {
        "half"
    } else {
        "phase"
    };
    let change = match &step.change {
        Change::Substitute(statement) => related(statement, "<-"),
        Change::Swap(first, second) => format!("{} <-> {}", plain(first), plain(second)),
        Change::Rotate { moved, place, .. } => format!("{} moves to place {place}", plain(moved)),
    };
    format!(
        "{number:>4}. {stage} {}: {operation} {change}  (degree {degree})",
        step.phase.name()
    )
}

fn write_equation(
    document: &Document,
    equation: &ScalarEquation,
    out: &mut dyn Write,
) -> Result<()> {
    write!(
        out,
        "# Order {}, degree {}",
        equation.order, equation.degree
    )?;
    if let Some(definition) = &equation.definition {
        write!(out, ", for {}", related(definition, "="))?;
    }
    if let Some(symbol) = &document.operator_symbol {
        let variable = document.variable();
        match document.next_point() {
            None => write!(out, ", with {symbol} = d/d{variable}")?,
            Some(next) => write!(out, ", with {symbol}: {variable} -> {}", plain(&next))?,
        }
    }
    let Statement { left, right } = document.statement(equation);
    writeln!(out)?;
    match &left {
        Subject::Sum(sum) => write_sum(sum, out)?,
        left => write!(out, "{}", plain(&left.expr()))?,
    }
    write!(out, " = ")?;
    write_sum(&right, out)?;
    writeln!(out)?;
    if let Some(singularities) = &equation.singularities {
        let own = format!("Singularities of {}", singularities.source);
        for (label, part) in [
            (own.as_str(), &singularities.original),
            ("Apparent singularities", &singularities.apparent),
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
        if equation.drivers().next().is_some() {
            writeln!(
                out,
                "# The driving terms may bring further singularities of the system."
            )?;
        }
    }
    Ok(())
}
