//! The certificate of equations whose P was never formed.
//!
//! At a random point, Y′ = M·Y gives every derivative of a solution from its value. The equations
//! must hold for as many random solutions as their orders add up to, and on these the unknowns and
//! their lower derivatives must be independent. That is P′ + P·M = C·P and the rank of P, for the
//! rows δⁱ(u), with the same odds.

use super::Uncoupling;
use super::certificate::{dot, values};
use crate::linear::probe::{Element, Probe};
use crate::ore::{Jets, LinearSystem};
use crate::poly::Fraction;

/// The entries of a row that are not zero, each with its column and its derivatives.
type RowJets = Vec<(usize, Vec<Element>)>;

/// `None` at a pole, or where P loses rank. The system has no right-hand side.
pub fn holds_at(
    probe: &Probe,
    random: &mut fastrand::Rng,
    system: &LinearSystem,
    result: &Uncoupling,
) -> Option<bool> {
    let highest = result.equations.iter().map(|it| it.order()).max()?;
    let (field, jets) = (probe.field(), Jets::new(probe, &system.operator, highest)?);
    let row_jets = |row: &[Fraction]| -> Option<RowJets> {
        let present = row.iter().enumerate().filter(|it| !it.1.is_zero());
        present
            .map(|(column, entry)| Some((column, jets.of(entry)?)))
            .collect()
    };
    // Each value below stands for all the solutions, laid end to end.
    let solutions = result.transformation.height();
    // The highest derivative of row·Y that these derivatives of Y determine.
    let leibniz = |row: &RowJets, derivatives: &[Vec<Vec<u64>>]| {
        let mut sum = vec![0; solutions * field.degree()];
        for (column, jet) in row {
            for (order, unknowns) in derivatives.iter().enumerate() {
                if let Some(factor) = jets.coefficient(jet, derivatives.len() - 1, order) {
                    field.add_multiple(&mut sum, &factor, &unknowns[*column]);
                }
            }
        }
        sum
    };
    let matrix: Vec<RowJets> = system.matrix.rows().map(row_jets).collect::<Option<_>>()?;
    let mut draw = |_| Vec::from_iter((0..solutions).flat_map(|_| field.draw(random)));
    let mut derivatives = vec![Vec::from_iter((0..system.size()).map(&mut draw))];
    while derivatives.len() <= highest {
        derivatives.push(Vec::from_iter(
            matrix.iter().map(|row| leibniz(row, &derivatives)),
        ));
    }

    let (mut span, mut holds) = (probe.empty_span(), true);
    for equation in &result.equations {
        let (top, order) = (span.rank(), equation.order());
        let (vector, coefficients) = (
            row_jets(result.transformation.row(top))?,
            values(probe, &equation.coefficients)?,
        );
        let mut expected = vec![0; solutions * field.degree()];
        for (lower, coefficient) in coefficients.iter().enumerate() {
            let derivative = leibniz(&vector, &derivatives[..=lower]);
            if !span.insert(&derivative) {
                return None;
            }
            field.add_multiple(&mut expected, coefficient, &derivative);
        }
        let offset = jets.of(&result.shift[top])?;
        holds &= expected == leibniz(&vector, &derivatives[..=order])
            && offset[order]
                == field.add(
                    &dot(field, &coefficients, &offset),
                    &probe.fraction(&equation.rhs)?,
                );
    }
    Some(holds)
}
