//! From a parsed problem to its certified first-order system.

use super::evaluate::Evaluator;
use super::origin::listed;
use super::resolve::parsed::{Body, Evaluated, Parsed};
use super::resolve::roles::Assignment;
use super::resolve::unknowns::Guess;
use crate::base::control::Control;
use crate::base::error::{Error, Part, Result};
use crate::base::limits;
use crate::methods::certificate::{at_random_point, withheld};
use crate::ore::LinearSystem;
use crate::ore::tower::{Plan, Tower};
use crate::poly::{Polynomial, Ring};
use crate::reduce::{Calculus, Defect, LinearForm, Reduction, first_order, reduction_holds};

/// A refusal, with the other choice of unknowns that might avoid it.
pub struct Refusal {
    pub error: Error,
    pub retry: Option<Guess>,
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self { error, retry: None }
    }
}

/// Evaluates `all`, again for as long as the tower finds a better plan for its functions.
pub fn evaluate<T>(
    assignment: &Assignment,
    ring: Ring,
    all: impl Fn(&mut Evaluator) -> Result<T>,
) -> Result<(T, Evaluator<'_>)> {
    let symbols = &assignment.symbols;
    let step = (assignment.index)
        .map(|it| {
            super::evaluate::step(
                it,
                assignment.base,
                ring,
                &assignment.roles,
                &assignment.values,
            )
        })
        .transpose()?;
    let mut plan = Plan::default();
    for round in 1.. {
        limits::check_rounds(round).map_err(|error| error.in_part(Part::System))?;
        let mut tower = Tower::new(ring, symbols.functions.len(), symbols.pi(), plan);
        if let Some(step) = &step {
            tower.shift_by(step.clone());
        }
        let mut evaluator = Evaluator::new(ring, &assignment.roles, tower);
        let outcome = (evaluator.define(&assignment.values)).and_then(|()| all(&mut evaluator));
        match evaluator.tower.next_plan(outcome.is_ok()) {
            Some(better) => plan = better,
            None => return Ok((outcome?, evaluator)),
        }
    }
    unreachable!("the rounds end at their limit")
}

/// `names` are those of the unknowns. The sides of the equations come back too.
pub fn reduce(
    system: &Parsed,
    Evaluated { body, forcing }: Evaluated,
    names: &[String],
    evaluator: &mut Evaluator,
) -> std::result::Result<(Reduction, Vec<[LinearForm; 2]>), Refusal> {
    let operator = evaluator.tower.operator();
    let (orders, control) = (system.orders(), &Control::silent(0));
    let locate = |index: usize, error: Error| match system.equation(index) {
        Some(formula) => formula.site().locate(error),
        None => error.in_part(Part::System),
    };
    let mut sides = Vec::new();
    let mut reduction = match body {
        Body::Matrix(matrix) => Reduction {
            system: LinearSystem::homogeneous(operator, evaluator.ring(), matrix),
            orders: orders.clone(),
            eliminated: Vec::new(),
            differentiations: 0,
        },
        Body::Equations(equations) => {
            sides = equations;
            let difference = |(index, [left, right]): (usize, &[LinearForm; 2])| {
                left.clone()
                    .minus(right, evaluator.arithmetic())
                    .map_err(|error| locate(index, error))
            };
            let forms = sides
                .iter()
                .enumerate()
                .map(difference)
                .collect::<Result<Vec<_>>>()?;
            let reduction = first_order(&forms, &orders, &operator, evaluator, &locate)?
                .map_err(|defect| refusal(defect, system, names, forms.len(), &locate))?;
            if !reduction_holds(&forms, &reduction, control).map_err(|error| locate(0, error))? {
                return Err(withheld().into());
            }
            if forms.len() > names.len() {
                (0..sides.len()).try_for_each(|index| {
                    check_surplus(&sides[index], &sides[..index], evaluator.is_shift())
                        .map_err(|error| locate(index, error))
                })?;
            }
            reduction
        }
    };
    if !at_random_point(&reduction.system, control, |probe, _| {
        evaluator.tower.claims_hold(probe)
    }) {
        return Err(withheld().into());
    }
    if let Some(mut sums) = forcing {
        if reduction.orders != orders || !reduction.eliminated.is_empty() {
            let error = Error::invalid(
                "the equations have constraints, so a separate right-hand side fits no rows",
            );
            return Err(error
                .with_fix("write its terms into the equations")
                .in_part(Part::Rhs)
                .into());
        }
        for (sum, earlier) in sums.iter_mut().zip(reduction.system.rhs.iter().flatten()) {
            *sum = evaluator.arithmetic().add(earlier, sum)?;
        }
        reduction.system.rhs = Some(sums);
    }
    Ok((reduction, sides))
}

/// Where equations outnumber unknowns, refuses one that is likely not meant to hold with the others.
fn check_surplus(
    [left, right]: &[LinearForm; 2],
    earlier: &[[LinearForm; 2]],
    is_shift: bool,
) -> Result<()> {
    let is_rival = |it: &[LinearForm; 2]| it[0] == *left && it[1] != *right;
    let (cause, fix) = match Vec::from_iter(left.coefficients.keys())[..] {
        [(_, 0)] if right.coefficients.is_empty() => (
            "the other equations suffice, so this may be an initial value or a proposed solution",
            "delete it",
        ),
        [(_, 1..)] if earlier.iter().any(is_rival) => (
            match is_shift {
                true => "this term is given twice, so the text may hold two systems",
                false => "this derivative is given twice, so the text may hold two systems",
            },
            "give one system at a time",
        ),
        _ => return Ok(()),
    };
    Err(Error::invalid(cause).with_fix(format!(
        "{fix}; if all the equations hold at once, exchange the two sides of this one"
    )))
}

fn refusal(
    defect: Defect,
    system: &Parsed,
    names: &[String],
    count: usize,
    locate: &dyn Fn(usize, Error) -> Error,
) -> Refusal {
    match defect {
        Defect::Free(unknown) => {
            let name = &names[unknown];
            let error = Error::invalid(format!("there are too few independent equations: {name} stays free"))
                .with_fix(format!("add an equation; if {name} is a given function, write it as {name}(t), on the right of the ="));
            Refusal {
                error: locate(count - 1, error),
                retry: Some(Guess::Fewer),
            }
        }
        Defect::Contradiction { equations, residue } => {
            let is_of_matrices = matches!(system, Parsed::Equations(it) if it.has_matrices);
            let cited = |&index: &usize| match system.equation(index) {
                Some(formula) if !is_of_matrices => format!("`{}`", formula.site().quoted()),
                _ => format!("row {}", index + 1),
            };
            let cited = listed(&Vec::from_iter(equations.iter().map(cited)));
            let verb = if equations.len() > 1 {
                "contradict each other"
            } else {
                "cannot hold"
            };
            let terms = residue.numerator().terms();
            let is_conditional = terms
                .iter()
                .flat_map(|term| &term.powers)
                .any(|&power| power > 0);
            let unless = if is_conditional {
                " for general parameters and functions"
            } else {
                ""
            };
            let error = Error::invalid(format!("there is no solution{unless}: {cited} {verb}"));
            let error = match is_conditional {
                true => error.with_fix(
                    "if a symbol is an unknown too, write every unknown with its argument, as x(t)",
                ),
                false => error,
            };
            Refusal {
                error: locate(equations.last().copied().unwrap_or(0), error),
                retry: Some(Guess::More),
            }
        }
    }
}
