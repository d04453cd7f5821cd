//! The hybrid: DBZ's splitting with CVM's degrees.
//!
//! It chooses generators whose orbits are independent and fill the space, and computes each equation
//! as CVM does. Parts of the system that do not refer to each other are treated apart. In a part, e₁
//! is taken if it is cyclic, as in DBZ. Otherwise two routes compete on a modular image: `units`
//! builds generators of degree below n from unit vectors, so CVM's bound holds for them;
//! `bounded_dbz` runs DBZ for as long as that is cheap, and keeps the blocks that split off within
//! the same bound.
//!
//! A singular shift can defeat both. Then DBZ starts from a vector of degree below n and of the highest
//! order. Its block splits off at once, and those that are left are σᵏ(z) = 0, so the bound still holds.

mod bounded_dbz;

mod units;

use super::cvm::{self, Variant};
use super::image::image;
use super::orbit::Module;
use super::relation::Relations;
use super::search::{Candidate, longest_vector};
use super::{Uncoupling, graph};
use crate::base::bounds::Bounds;
use crate::base::choices::{Construction, Solver};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::ore::LinearSystem;
use crate::poly::{Fraction, Ring, dot, largest_degree, unit_vector};
use bounded_dbz::SplitOff;
use std::cmp::Reverse;

/// How to get the generators of one part, in terms that hold in every ring.
struct Plan {
    /// DBZ's first unknown, unless it is the system's.
    start: Option<Candidate>,
    /// How many blocks DBZ splits off first.
    splits: usize,
    /// Generators of what is then left, in the unknowns that DBZ has reached.
    rest: Vec<Candidate>,
}

pub fn uncouple(system: &LinearSystem, variant: Variant, control: &Control) -> Result<Uncoupling> {
    let relations = Relations::new(system, variant, control);
    let mut chosen = Vec::new();
    for part in graph::parts(&system.matrix) {
        let first = relations.generator(unit_vector(system.ring, part[0], system.size()))?;
        if first.order() == part.len() {
            chosen.push(first);
            continue;
        }
        for vector in generators_of_part(system, &part, control)? {
            chosen.push(relations.generator(vector)?);
        }
    }
    cvm::equations(&relations, chosen)
}

/// The generators of the diagonal block on these unknowns, as rows of the whole system.
pub(super) fn generators_of_part(
    system: &LinearSystem,
    part: &[usize],
    control: &Control,
) -> Result<Vec<Vec<Fraction>>> {
    let embedded = |generator: Vec<Fraction>| {
        let mut vector = vec![Fraction::zero(system.ring); system.size()];
        (part.iter().zip(generator)).for_each(|(&column, entry)| vector[column] = entry);
        vector
    };
    let found = generators(&system.with_matrix(system.matrix.principal(part)), control)?;
    Ok(found.into_iter().map(embedded).collect())
}

fn generators(system: &LinearSystem, control: &Control) -> Result<Vec<Vec<Fraction>>> {
    let ring = system.ring;
    let plan = match image(system, control) {
        Some(image) => choose_plan(&image, ring, control)?,
        None => choose_plan(system, ring, control)?,
    };
    // Only in small characteristic can the derivative have no plan. DBZ always succeeds, whatever its degrees.
    let plan = plan.unwrap_or(Plan {
        start: None,
        splits: system.size(),
        rest: Vec::new(),
    });
    let start = plan.start.map(|it| it.vector(ring, system.size()));
    let SplitOff {
        mut generators,
        basis,
        ..
    } = bounded_dbz::replay(system, start.as_deref(), plan.splits, control)?;
    for candidate in &plan.rest {
        let weights = candidate.vector(ring, basis.height());
        let column = |column| {
            basis
                .rows()
                .map(|row: &[Fraction]| Fraction::clone(&row[column]))
                .collect::<Vec<_>>()
        };
        generators.push(
            (0..system.size())
                .map(|index| dot(&weights, &column(index)))
                .collect(),
        );
    }
    Ok(generators)
}

fn choose_plan(system: &LinearSystem, ring: Ring, control: &Control) -> Result<Option<Plan>> {
    let plan = best_plan(system, ring, control)?;
    if plan.is_some() || system.operator.step().is_none() {
        return Ok(plan);
    }
    let module = Module::new(system, Construction::Auto, control);
    Ok(Some(Plan {
        start: Some(longest_vector(&module, ring)?),
        splits: system.size(),
        rest: Vec::new(),
    }))
}

/// Of the plans within the bound, the one with the most blocks, and then the lowest degree.
fn best_plan(system: &LinearSystem, ring: Ring, control: &Control) -> Result<Option<Plan>> {
    let bound = system.bounds().map_or(usize::MAX, Bounds::hybrid);
    let plain = units::generators(system, ring, control)?.map(|rest| Plan {
        start: None,
        splits: 0,
        rest,
    });
    let stages = bounded_dbz::explore(system, bound, control)?;
    if stages.is_empty() {
        return Ok(plain);
    }
    let mut scored = Vec::new();
    if let Some(plan) = plain {
        scored.push((equation_degree(system, &plan.rest, control)?, plan));
    }
    // The last stage may be all of DBZ, whose final block the unit vectors can often better.
    for stage in stages.iter().rev().take(2) {
        if let Some(rest) = units::generators(&stage.rest, ring, control)? {
            let degree = stage
                .degree
                .max(equation_degree(&stage.rest, &rest, control)?);
            scored.push((
                degree,
                Plan {
                    start: None,
                    splits: stage.generators.len(),
                    rest,
                },
            ));
        }
    }
    let within = scored.into_iter().filter(|(degree, _)| *degree <= bound);
    let best =
        within.min_by_key(|(degree, plan)| (Reverse(plan.splits + plan.rest.len()), *degree));
    Ok(best.map(|(_, plan)| plan))
}

/// The largest degree among the equations of the generators.
fn equation_degree(
    system: &LinearSystem,
    generators: &[Candidate],
    control: &Control,
) -> Result<usize> {
    if generators.is_empty() {
        return Ok(0);
    }
    let module = Module::new(system, Construction::Auto, control);
    generators.iter().try_fold(0, |highest, generator| {
        let orbit = module.orbit(&generator.vector(module.ring, module.size))?;
        Ok(largest_degree(&orbit.relation(Solver::Auto, control)?).max(highest))
    })
}
