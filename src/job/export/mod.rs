//! A result in the syntax of another program, and a whole derivation as a LaTeX document.

mod code;
mod derivation;
mod identifiers;
mod latex;
mod measure;
mod sage;
#[cfg(test)]
mod tests;
mod typesetter;

use super::forms::Statement;
use super::{Format, Solution};
use crate::notation::Syntax;
pub use derivation::derivation;

/// The comment that stands before the equations, by which they are found when read back.
pub const EQUATIONS: &str = "The equations.";

/// The equations and the change of unknowns. Text and MathML give the text format.
pub fn render(solution: &Solution, syntax: Syntax) -> String {
    match syntax {
        Syntax::Text | Syntax::MathMl => solution.render(Format::Text),
        Syntax::Latex => latex::render(solution),
        Syntax::Sage => sage::render(solution),
        Syntax::Maple | Syntax::Mathematica | Syntax::Sympy => code::render(solution, syntax),
    }
}

/// The comments that open an export: what was computed, and how the input was read.
fn heading(solution: &Solution, variable: &str) -> Vec<String> {
    let modulus = solution.system.reading().ring.modulus;
    let field = modulus.map_or("Q".to_owned(), |field| format!("F_{}", field.prime()));
    let method = solution.method().key();
    // A note cites the user's text. In Python's second line that could declare an encoding.
    let mut lines = vec![
        format!(
            "Method {method}, over {field}, in the variable {variable}. The result is certified."
        ),
        "Written by Uncouple.".to_owned(),
    ];
    let note = |note: &String| format!("Note: {}.", note.replace(char::is_control, " "));
    lines.extend(solution.system.notes().iter().map(note));
    lines
}

/// z = u·Y for each z that is not an original unknown.
fn definitions(solution: &Solution) -> Vec<Statement> {
    solution
        .blocks
        .iter()
        .filter_map(|block| solution.definition(block))
        .collect()
}

/// y = … for each original unknown that the equations determine, if the way back was asked for.
fn way_back(solution: &Solution) -> Vec<Statement> {
    let recoveries = solution.inverse().unwrap_or_default();
    let rows = solution.system.unknown_exprs().into_iter().zip(recoveries);
    rows.filter_map(|(unknown, recovery)| {
        Some((unknown, solution.recovery_expr(recovery.as_ref()?)))
    })
    .collect()
}
