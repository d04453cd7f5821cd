//! Variation of constants: with independent solutions as the columns of Φ, the forcing F is met by
//! Φ·u, where Φ·u′ = F.

use super::scalar::{Particular, Scalar};
use crate::base::error::Result;
use crate::methods::certificate::withheld;
use crate::solve::closed::Closed;
use crate::solve::elimination::{Echelon, cancelled, dot};
use crate::solve::integral::integral;
use crate::solve::steps::{Line, Math, Step};
use crate::solve::workspace::Workspace;

fn row(columns: &[Vec<Closed>], place: usize) -> impl Iterator<Item = &Closed> {
    columns.iter().map(move |column| &column[place])
}

/// Φ⁻¹·F.
pub fn slopes(
    columns: &[Vec<Closed>],
    forcing: &[Closed],
    workspace: &Workspace,
) -> Result<Vec<Closed>> {
    let rows = forcing
        .iter()
        .enumerate()
        .map(|(place, it)| row(columns, place).chain([it]).cloned().collect());
    let echelon = Echelon::new(rows.collect(), columns.len(), workspace)?;
    if echelon.free_columns().count() > 0 {
        return Err(withheld());
    }
    (0..columns.len())
        .map(|place| cancelled(&echelon.value(place), workspace))
        .collect()
}

/// Φ·u for this u′, with the lines that find u.
pub fn varied(
    columns: &[Vec<Closed>],
    slopes: Vec<Closed>,
    workspace: &mut Workspace,
) -> Result<(Vec<Closed>, Vec<Line>)> {
    let (mut factors, mut lines) = (Vec::new(), Vec::new());
    for (place, slope) in slopes.into_iter().enumerate() {
        let factor = cancelled(&integral(&slope, workspace)?, workspace)?;
        let name = Math::Name(factor_name(place, columns.len(), workspace));
        lines.push(Line::Equal(vec![
            name,
            Math::Integral(slope),
            factor.clone().into(),
        ]));
        factors.push(factor);
    }
    let values =
        (0..columns.len()).map(|place| cancelled(&dot(row(columns, place), &factors), workspace));
    Ok((values.collect::<Result<_>>()?, lines))
}

fn factor_name(place: usize, count: usize, workspace: &Workspace) -> String {
    let letter = &workspace.letters.factor;
    if count == 1 {
        letter.clone()
    } else {
        format!("{letter}{}", place + 1)
    }
}

pub fn particular(
    equation: &Scalar,
    basis: &[Closed],
    forcing: &Closed,
    workspace: &mut Workspace,
) -> Result<Particular> {
    let order = equation.order();
    let columns = Vec::from_iter(basis.iter().map(|it| it.derivatives(order)));
    let last_row = [vec![Closed::default(); order - 1], vec![forcing.clone()]].concat();
    let (derivatives, integrals) =
        varied(&columns, slopes(&columns, &last_row, workspace)?, workspace)?;
    let term = |(place, it): (usize, &Closed)| {
        Math::Product(vec![
            Math::Name(factor_name(place, order, workspace)),
            it.clone().into(),
        ])
    };
    let trial = Math::Sum(basis.iter().enumerate().map(term).collect());
    let words = match order {
        1 => {
            "For the right-hand side {}, let the constant vary, and try {} = {}. The equation then gives"
        }
        _ => {
            "For the right-hand side {}, let the constants vary, and try {} = {}. The Wronskian's equations then give"
        }
    };
    let mut lines = vec![Line::prose(
        words,
        [forcing.clone().into(), equation.particular(), trial],
    )];
    lines.extend(integrals);
    lines.push(Line::equal(equation.particular(), derivatives[0].clone()));
    Ok(Particular {
        derivatives,
        step: Step::new("A particular solution, by variation of constants", lines),
    })
}
