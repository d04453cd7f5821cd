//! Checks the equations of a shift on terms that the system itself gives, with no use of σ.

use crate::ore::Step;
use crate::poly::{Fraction, Poly, Polynomial, Term, dot};
use crate::run::Certified;

/// How many consecutive points each equation is checked at.
const POINTS: usize = 2;

/// `None` at a pole.
fn at(fraction: &Fraction, point: &Fraction) -> Option<Fraction> {
    let ring = fraction.ring();
    let [top, bottom] = [fraction.numerator(), fraction.denominator()].map(|part| {
        (part.terms().into_iter()).fold(Fraction::zero(ring), |sum, term| {
            let power = point.pow(term.degree);
            let constant = Poly::from_terms(ring, vec![Term { degree: 0, ..term }]);
            &sum + &(&power * &constant.into())
        })
    });
    Some(&top * &bottom.inverse()?)
}

fn row_at(row: &[Fraction], point: &Fraction) -> Option<Vec<Fraction>> {
    row.iter().map(|entry| at(entry, point)).collect()
}

/// Starts where the result says that it holds. `None` if that meets a pole.
pub fn hold_on_terms(result: &Certified) -> Option<bool> {
    let system = &result.reading.system;
    let integer = |value: i64| Fraction::integer(system.ring, value);
    let from = result
        .validity
        .as_ref()
        .map(|it| it.from.clone().unwrap_or((-3).into()));
    let mut points = vec![Fraction::integer(system.ring, from.unwrap_or(1009.into()))];
    let mut terms = vec![Vec::from_iter(
        (0..system.size() as i64).map(|it| integer(it * it - 7)),
    )];
    while terms.len() < system.size() + POINTS {
        let (point, last) = (points.last()?, terms.last()?);
        let next = |row: usize| {
            let forcing = system
                .rhs
                .as_ref()
                .map_or(integer(0), |rhs| rhs[row].clone());
            Some(&dot(&row_at(system.matrix.row(row), point)?, last) + &at(&forcing, point)?)
        };
        terms.push((0..system.size()).map(next).collect::<Option<_>>()?);
        points.push(match system.operator.step()? {
            Step::Unit => point + &integer(1),
            Step::Scale(ratio) => point * ratio,
        });
    }
    let mut holds = true;
    for named in result.named_equations(false) {
        let (equation, unknown) = (named.equation, named.definition);
        let term = |(point, terms): (&Fraction, &Vec<Fraction>)| {
            Some(&dot(&row_at(&unknown.row, point)?, terms) + &at(&unknown.offset, point)?)
        };
        let own: Vec<_> = points.iter().zip(&terms).map(term).collect::<Option<_>>()?;
        for (n, point) in points.iter().enumerate().take(POINTS) {
            let mut right = dot(&row_at(&equation.coefficients, point)?, &own[n..]);
            if let Some(coupling) = &equation.coupling {
                right = &right + &dot(&row_at(coupling, point)?, &terms[n]);
            }
            holds &= own[n + equation.order()] == &right + &at(&equation.rhs, point)?;
        }
    }
    Some(holds)
}
