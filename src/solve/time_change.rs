//! The route for M = f·I + g·A with A constant. Then Y = exp(∫f)·W(s), where s = ∫g and W′ = A·W.

use super::closed::Closed;
use super::integral::integral;
use super::routes::{is_euler_rate, variation};
use super::stage::{RowName, Solver, Stage};
use super::steps::{Line, Math, Step};
use super::univariate::{constant_factor, quotient};
use super::workspace::Workspace;
use crate::base::error::Result;
use crate::methods::certificate::withheld;
use crate::poly::{Fraction, Matrix, unit_vector};

pub struct TimeChange {
    /// f and g.
    growth: Fraction,
    speed: Fraction,
    constant: Matrix<Fraction>,
}

impl TimeChange {
    /// `None` also where the scalar equation has constant coefficients or is Euler's, which say it better.
    pub fn of(matrix: &Matrix<Fraction>) -> Option<Self> {
        let (first, others) = matrix.row(0).split_first()?;
        let coupling = others.iter().find(|it| !it.is_zero())?;
        let speed = quotient(coupling, &constant_factor(coupling))?;
        let pace = speed.inverse()?;
        let growth = if (first * &pace).degree() == 0 {
            Fraction::zero(first.ring())
        } else {
            first.clone()
        };
        if growth.is_zero() && (speed.is_one() || is_euler_rate(&speed)) {
            return None;
        }
        let constant = Matrix::from_fn(matrix.height(), matrix.width(), |row, column| {
            match row == column {
                true => &(&matrix[(row, column)] - &growth) * &pace,
                false => &matrix[(row, column)] * &pace,
            }
        });
        constant
            .entries()
            .iter()
            .all(|it| it.degree() == 0)
            .then_some(Self {
                growth,
                speed,
                constant,
            })
    }

    pub fn solve(self, stage: &Stage, solver: &mut Solver) -> Result<Option<Vec<Closed>>> {
        let (ring, size, letters) = (
            stage.system.ring,
            stage.rows.len(),
            solver.workspace.letters,
        );
        let [growth, speed] = [&self.growth, &self.speed].map(|it| solver.translator.closed(it));
        let factor = integral(&growth, &mut solver.workspace)?.exp(ring);
        let time = integral(&speed, &mut solver.workspace)?;
        let rows = (solver.new_unknowns + 1..).map(|it| RowName {
            name: format!("{}{it}", letters.unknown),
            order: 0,
        });
        let inner = Stage {
            system: stage.system.with_matrix(self.constant),
            rows: rows.take(size).collect(),
            forcing: vec![Closed::default(); size],
        };
        solver.new_unknowns += size;

        let words = "The matrix is {} times a constant one, apart from {} on its diagonal. So take the variable {} = {}, and put";
        let mut lines = vec![match growth.is_zero() {
            true => Line::prose(
                words.replace(", apart from {} on its diagonal", ""),
                [
                    speed.into(),
                    Math::Name(letters.time.clone()),
                    time.clone().into(),
                ],
            ),
            false => Line::prose(
                words,
                [
                    speed.into(),
                    growth.into(),
                    Math::Name(letters.time.clone()),
                    time.clone().into(),
                ],
            ),
        }];
        lines.extend(stage.rows.iter().zip(&inner.rows).map(|(old, new)| {
            Line::equal(
                old.math(),
                Math::combination([(factor.clone(), new.math())]),
            )
        }));
        lines.push(Line::prose(
            "With primes for derivatives by {}, the homogeneous system becomes",
            [Math::Name(letters.time.clone())],
        ));
        for (row, entries) in inner.rows.iter().zip(inner.system.matrix.rows()) {
            let terms = solver
                .all_closed(entries)
                .into_iter()
                .zip(inner.rows.iter().map(RowName::math));
            lines.push(Line::equal(
                Math::Unknown(row.name.clone(), 1),
                Math::combination(terms),
            ));
        }
        solver.steps.push(Step::new("A change of variable", lines));

        let (first_step, first_constant) = (solver.steps.len(), solver.constants);
        let start = solver.workspace.start.take();
        let in_time = solver.by_uncoupling(&inner)?;
        solver.workspace.start = start;
        let Some(in_time) = in_time else {
            return Ok(None);
        };
        for step in &mut solver.steps[first_step..] {
            step.lines = step
                .lines
                .drain(..)
                .map(|it| it.within(&letters.time))
                .collect();
        }
        let back = Back { time, factor };
        let mut values = back.all(&in_time, &back.factor, &mut solver.workspace)?;
        let mut lines = Vec::new();
        if stage.forcing.iter().any(|it| !it.is_zero()) {
            let rows = Vec::from_iter(in_time.iter().map(|it| it.by_constants(solver.constants)));
            let column = |number: usize| Vec::from_iter(rows.iter().map(|it| it[number].clone()));
            let columns = Vec::from_iter((first_constant..solver.constants).map(column));
            let (particular, integrals) =
                back.particular(&columns, &stage.forcing, &mut solver.workspace)?;
            values
                .iter_mut()
                .zip(&particular)
                .for_each(|(sum, it)| *sum = &*sum + it);
            lines.push(Line::prose(
                "For the right-hand side, let the constants vary, by",
                [],
            ));
            lines.extend(integrals);
        }
        lines.extend(
            stage
                .rows
                .iter()
                .zip(&values)
                .map(|(row, it)| Line::equal(row.math(), it.clone())),
        );
        solver
            .steps
            .push(Step::new("Back in the first variable", lines));
        Ok(Some(values))
    }
}

/// s and exp ∫f, as functions of the first variable.
struct Back {
    time: Closed,
    factor: Closed,
}

impl Back {
    /// Functions of s in the first variable, each times the scale.
    fn all(
        &self,
        functions: &[Closed],
        scale: &Closed,
        workspace: &mut Workspace,
    ) -> Result<Vec<Closed>> {
        let back = functions
            .iter()
            .map(|it| Some(&workspace.at(it, &self.time)? * scale));
        Option::from_iter(back).ok_or_else(withheld)
    }

    /// The solutions are inverted in s, where their determinant is a single term.
    fn particular(
        &self,
        columns: &[Vec<Closed>],
        forcing: &[Closed],
        workspace: &mut Workspace,
    ) -> Result<(Vec<Closed>, Vec<Line>)> {
        let (ring, size) = (workspace.ring, columns.len());
        let mut slopes = vec![Closed::default(); size];
        for (place, entry) in forcing.iter().enumerate() {
            let unit = Vec::from_iter(unit_vector(ring, place, size).into_iter().map(Closed::from));
            let scale = entry * &self.factor.power(ring, -1);
            let parts = self.all(
                &variation::slopes(columns, &unit, workspace)?,
                &scale,
                workspace,
            )?;
            slopes
                .iter_mut()
                .zip(&parts)
                .for_each(|(sum, it)| *sum = &*sum + it);
        }
        let columns = columns
            .iter()
            .map(|it| self.all(it, &self.factor, workspace));
        variation::varied(&columns.collect::<Result<Vec<_>>>()?, slopes, workspace)
    }
}
