//! Solves one diagonal block of a system, driven by what is known before it: uncouple, solve each
//! scalar equation, and take the way back.

use super::closed::{Atom, Closed};
use super::elimination::dot;
use super::recurrence;
use super::routes::{self, Scalar};
use super::steps::{Line, Math, Step};
use super::typed::Translator;
use super::workspace::Workspace;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::methods::certificate::{certified, holds, withheld};
use crate::methods::cvm::{self, Variant};
use crate::methods::way_back::way_back;
use crate::methods::{Uncoupling, hybrid};
use crate::ore::LinearSystem;
use crate::poly::{Fraction, unit_position, unit_vector};

/// A derivative of one of the user's unknowns.
#[derive(Clone, Debug, PartialEq)]
pub struct RowName {
    pub name: String,
    pub order: usize,
}

impl RowName {
    pub fn math(&self) -> Math {
        Math::Unknown(self.name.clone(), self.order)
    }
}

/// Y′ = M·Y + forcing, where the system has M alone.
pub struct Stage {
    pub system: LinearSystem,
    pub rows: Vec<RowName>,
    pub forcing: Vec<Closed>,
}

#[derive(Clone)]
pub struct Solver<'a> {
    pub workspace: Workspace<'a>,
    pub translator: Translator<'a>,
    pub steps: Vec<Step>,
    /// How many constants of integration, and how many new unknowns, have been brought in.
    pub constants: usize,
    pub new_unknowns: usize,
    /// Whether the operator is the shift. A "derivative" is then the next term.
    pub is_discrete: bool,
}

impl Solver<'_> {
    pub fn all_closed(&self, fractions: &[Fraction]) -> Vec<Closed> {
        fractions
            .iter()
            .map(|it| self.translator.closed(it))
            .collect()
    }

    /// It, and what the operator makes of it again and again: so many in all.
    pub fn iterates(&self, closed: &Closed, count: usize) -> Vec<Closed> {
        match self.is_discrete {
            true => Vec::from_iter((0..count).map(|it| closed.shifted(it as i64))),
            false => closed.derivatives(count),
        }
    }

    /// The general solution, if every scalar equation has a route. If not, the steps of the first try stay.
    pub fn by_uncoupling(&mut self, stage: &Stage) -> Result<Option<Vec<Closed>>> {
        let (system, control, size) = (&stage.system, self.workspace.control, stage.rows.len());
        let checked = |method: &dyn Fn(&Control) -> Result<Uncoupling>| {
            certified(control, method, |result, it| holds(system, result, it))
        };
        let first = checked(&|it| hybrid::uncouple(system, Variant::default(), it))?;
        // The routes for rational coefficients do not depend on the unknown. With functions, the equation
        // of one may be free of them; beyond two unknowns that is rare, and slow to find out.
        let may_retry = size == 2 && system.matrix.entries().iter().any(Fraction::is_extended);
        let before = may_retry.then(|| self.clone());
        let found = self.through(stage, &first)?;
        let Some(before) = before.filter(|_| found.is_none()) else {
            return Ok(found);
        };
        for unknown in 0..size {
            let vector = unit_vector(system.ring, unknown, size);
            let other =
                checked(&|it| cvm::minimal_equation(system, &vector, Variant::default(), it))?;
            if other.transformation.height() == size && other.transformation != first.transformation
            {
                let mut again = before.clone();
                if let Some(found) = again.through(stage, &other)? {
                    *self = again;
                    return Ok(Some(found));
                }
            }
        }
        Ok(None)
    }

    fn through(&mut self, stage: &Stage, uncoupled: &Uncoupling) -> Result<Option<Vec<Closed>>> {
        // Each derivative of a new unknown is a row of P times Y, plus a shift that the forcing brings.
        let (mut symbols, mut shifts, mut values) = (Vec::new(), Vec::new(), Vec::new());
        let (mut rows, operator) = (uncoupled.transformation.rows(), &stage.system.operator);
        for equation in &uncoupled.equations {
            let own = Vec::from_iter(rows.by_ref().take(equation.order()));
            let (name, mut lines) = self.introduced(stage, &own);
            let scalar = Scalar {
                name,
                coefficients: self.all_closed(&equation.coefficients),
            };
            let mut carried = Closed::default();
            for row in &own {
                let row = Vec::from_iter(row.iter().map(|it| operator.row_factor(it)));
                let next =
                    &self.iterates(&carried, 2)[1] + &dot(&self.all_closed(&row), &stage.forcing);
                shifts.push(std::mem::replace(&mut carried, next));
            }
            let forcing = self
                .workspace
                .simplified(&(&carried - &dot(&scalar.coefficients, &shifts[symbols.len()..])));
            lines.push(scalar.line(&forcing, stage.system.ring));
            self.steps
                .push(Step::new("The equation of {}", lines).about(scalar.unknown(0)));
            let Some(derivatives) = self.general(&scalar, &forcing)? else {
                return Ok(None);
            };
            symbols.extend((0..scalar.order()).map(|order| RowName {
                name: scalar.name.clone(),
                order,
            }));
            values.extend(derivatives);
        }
        self.way_back(stage, uncoupled, &symbols, [&values, &shifts])
            .map(Some)
    }

    /// The name of a scalar equation's unknown, whose rows of P these are, and how it comes about.
    fn introduced(&mut self, stage: &Stage, rows: &[&[Fraction]]) -> (String, Vec<Line>) {
        let own = unit_position(rows[0])
            .map(|it| &stage.rows[it])
            .filter(|it| it.order == 0);
        let mut lines = Vec::new();
        let name = own.map(|it| it.name.clone()).unwrap_or_else(|| {
            self.new_unknowns += 1;
            let name = format!("{}{}", self.workspace.letters.unknown, self.new_unknowns);
            let combination = Math::combination(
                self.all_closed(rows[0])
                    .into_iter()
                    .zip(stage.rows.iter().map(RowName::math)),
            );
            lines.push(Line::prose(
                "Take the new unknown {} = {}.",
                [Math::Unknown(name.clone(), 0), combination],
            ));
            name
        });
        let mut others = Vec::from_iter(
            stage
                .rows
                .iter()
                .map(|it| &it.name)
                .filter(|it| **it != name),
        );
        others.dedup();
        let (subject, is_driven) = (
            Math::Unknown(name.clone(), 0),
            stage
                .forcing
                .iter()
                .any(|it| it.has(&|atom| matches!(atom, Atom::Constant(_)))),
        );
        if is_driven {
            lines.push(Line::prose(
                "Put in the unknowns that are known by now.",
                [],
            ));
        }
        if !others.is_empty() {
            let verb = if self.is_discrete {
                "Shift"
            } else {
                "Differentiate"
            };
            let words = format!(
                "{verb} {{}}, and use the system to eliminate {}:",
                Line::slots(others.len())
            );
            let others = others.into_iter().map(|it| Math::Unknown(it.clone(), 0));
            lines.push(Line::Prose(
                words,
                [subject].into_iter().chain(others).collect(),
            ));
        }
        (name, lines)
    }

    /// z, z′, …, z⁽ᵏ⁻¹⁾, with new constants.
    fn general(&mut self, scalar: &Scalar, forcing: &Closed) -> Result<Option<Vec<Closed>>> {
        let found = match self.is_discrete {
            true => self.of_recurrence(scalar, forcing)?,
            false => self.of_differential(scalar, forcing)?,
        };
        if let Some((last, found)) = self.steps.last_mut().zip(found.as_ref()) {
            last.lines.extend([
                Line::prose("So the general solution is", []),
                Line::equal(scalar.unknown(0), found[0].clone()),
            ]);
        }
        Ok(found)
    }

    /// A combination of the functions, with new constants.
    fn combination(&mut self, functions: &[Closed]) -> Closed {
        let constant = |it| Closed::atom(self.workspace.ring, Atom::Constant(it));
        let constants = Vec::from_iter((self.constants..).map(constant).take(functions.len()));
        self.constants += functions.len();
        dot(&constants, functions)
    }

    fn of_recurrence(&mut self, scalar: &Scalar, forcing: &Closed) -> Result<Option<Vec<Closed>>> {
        let found = recurrence::solutions(scalar, forcing, &mut self.workspace)?;
        Ok(found.map(|found| {
            self.steps.extend(found.steps);
            let general = &self.combination(&found.basis) + &found.particular;
            self.iterates(&general, scalar.order())
        }))
    }

    fn of_differential(
        &mut self,
        scalar: &Scalar,
        forcing: &Closed,
    ) -> Result<Option<Vec<Closed>>> {
        let Some(basis) = routes::basis(scalar, &mut self.workspace)? else {
            return Ok(None);
        };
        let summed = routes::summed::basis(scalar, &mut self.workspace);
        let mut derivatives = self
            .combination(&summed.as_ref().unwrap_or(&basis).functions)
            .derivatives(scalar.order());
        self.steps.extend(basis.steps);
        self.steps
            .extend(summed.into_iter().flat_map(|it| it.steps));
        for part in routes::particular(scalar, &basis.functions, forcing, &mut self.workspace)? {
            derivatives
                .iter_mut()
                .zip(&part.derivatives)
                .for_each(|(sum, it)| *sum = &*sum + it);
            self.steps.push(part.step);
        }
        Ok(Some(derivatives))
    }

    /// Y = P⁻¹·(Z − S), given the names of Z, its values and S.
    fn way_back(
        &mut self,
        stage: &Stage,
        uncoupled: &Uncoupling,
        symbols: &[RowName],
        [values, shifts]: [&[Closed]; 2],
    ) -> Result<Vec<Closed>> {
        if symbols == stage.rows
            && shifts.iter().all(Closed::is_zero)
            && uncoupled
                .transformation
                .rows()
                .enumerate()
                .all(|(place, row)| unit_position(row) == Some(place))
        {
            return Ok(values.to_vec());
        }
        let (mut found, mut lines) = (Vec::new(), Vec::new());
        for (row, recovery) in stage
            .rows
            .iter()
            .zip(way_back(&stage.system, uncoupled, self.workspace.control)?.recoveries)
        {
            let weights = self.all_closed(&recovery.ok_or_else(withheld)?.coefficients);
            let offset = -&dot(&weights, shifts);
            let value = self
                .workspace
                .simplified(&(&dot(&weights, values) + &offset));
            if row.order == 0 && !symbols.contains(row) {
                let terms = weights
                    .into_iter()
                    .zip(symbols.iter().map(RowName::math))
                    .rev();
                let formula = Math::Sum(vec![Math::combination(terms), offset.into()]);
                lines.push(Line::Equal(vec![row.math(), formula, value.clone().into()]));
            }
            found.push(value);
        }
        if !lines.is_empty() {
            let means = if self.is_discrete {
                "shifting"
            } else {
                "differentiating"
            };
            let words = format!("The rest follows by {means}, with no new constant:");
            lines.insert(0, Line::prose(words, []));
            self.steps.push(Step::new("The way back", lines));
        }
        Ok(found)
    }
}
