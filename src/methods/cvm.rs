//! The cyclic-vector method.
//!
//! For a row u, the function z = u·Y has z⁽ᵏ⁾ = δᵏ(u)·Y. With k least such that δᵏ(u) depends on the
//! rows before it, solving c·Δᵏ(u) = δᵏ(u) gives the minimal equation of z; u is *cyclic* when k = n.
//! P = Δᵏ(u) is never inverted. The cost is that of one polynomial linear system, Õ(n^(ω+1)·d).

use super::Uncoupling;
use super::image::image;
use super::orbit::{Module, Orbit};
use super::search::{self, Candidate, Strategy};
use crate::base::choices::{Construction, Solver};
use crate::base::control::Control;
use crate::base::error::{Error, ErrorKind, Part, Result};
use crate::ore::LinearSystem;
use crate::poly::{Fraction, Matrix, dot, unit_vector};

/// Which of the paper's sub-algorithms to use.
#[derive(Clone, Copy, Debug, Default)]
pub struct Variant {
    pub construction: Construction,
    pub solver: Solver,
}

/// Where the cyclic vector comes from.
pub enum Choice {
    /// CVTrial.
    Given(Vec<Fraction>),
    /// e₁ if it is cyclic, and otherwise DetCV.
    Search,
    /// ProbCV.
    Random,
}

/// A vector that was tried, and the order of its equation.
#[derive(Clone, Debug, PartialEq)]
pub struct Trial {
    pub vector: Vec<Fraction>,
    pub order: usize,
}

/// One equation of order n, with the vectors tried on the way.
pub fn uncouple(
    system: &LinearSystem,
    choice: &Choice,
    variant: Variant,
    control: &Control,
) -> Result<(Uncoupling, Vec<Trial>)> {
    let module = Module::new(system, variant.construction, control);
    let (ring, size) = (module.ring, module.size);
    let first = match choice {
        Choice::Given(vector) => Some(vector.clone()),
        Choice::Search => Some(unit_vector(ring, 0, size)),
        Choice::Random => None,
    };
    if let Some(vector) = first {
        let orbit = module.orbit(&vector)?;
        if orbit.order() == size {
            return Ok((
                equations(system, vec![orbit], variant.solver, control)?,
                vec![Trial {
                    vector,
                    order: size,
                }],
            ));
        }
        if matches!(choice, Choice::Given(_)) {
            return Err(not_cyclic(orbit.order(), size));
        }
    }

    let strategy = if matches!(choice, Choice::Random) {
        Strategy::Random
    } else {
        Strategy::Deterministic
    };
    let trials = search_vector(system, strategy, control)?;
    let found = trials
        .last()
        .expect("a search that succeeds ends with its cyclic vector");
    Ok((
        equations(
            system,
            vec![module.orbit(&found.vector)?],
            variant.solver,
            control,
        )?,
        trials,
    ))
}

/// The vectors that a search tries. The last is cyclic.
pub fn search_vector(
    system: &LinearSystem,
    strategy: Strategy,
    control: &Control,
) -> Result<Vec<Trial>> {
    let (ring, size, image) = (system.ring, system.size(), image(system, control));
    let module = Module::new(
        image.as_ref().unwrap_or(system),
        Construction::Auto,
        control,
    );
    let lift = |(candidate, order): (Candidate, usize)| Trial {
        vector: candidate.vector(ring, size),
        order,
    };
    let tried = search::cyclic_vector(&module, strategy, ring)?;
    Ok(tried.into_iter().map(lift).collect())
}

/// The equation of least order of z = u·Y, whether or not u is cyclic.
pub fn minimal_equation(
    system: &LinearSystem,
    vector: &[Fraction],
    variant: Variant,
    control: &Control,
) -> Result<Uncoupling> {
    let orbit = Module::new(system, variant.construction, control).orbit(vector)?;
    if orbit.order() == 0 {
        return Err(not_cyclic(0, system.size()));
    }
    equations(system, vec![orbit], variant.solver, control)
}

/// One equation for each of the independent orbits.
pub(super) fn equations(
    system: &LinearSystem,
    orbits: Vec<Orbit>,
    solver: Solver,
    control: &Control,
) -> Result<Uncoupling> {
    let mut blocks = Vec::new();
    let mut rows = Vec::new();
    for orbit in orbits {
        blocks.push(orbit.relation(solver, control)?);
        let order = orbit.order();
        for (done, row) in orbit.rows.into_iter().enumerate() {
            control.report("reducing to lowest terms", done, Some(order))?;
            rows.push(row.into_fractions());
        }
    }
    let forcing: Option<Vec<_>> = system
        .rhs
        .as_ref()
        .map(|rhs| rows.iter().map(|row| dot(row, rhs)).collect());
    Ok(Uncoupling::new(
        &system.operator,
        blocks,
        Matrix::from_rows(rows),
        forcing.as_deref(),
    ))
}

fn not_cyclic(order: usize, size: usize) -> Error {
    let cause = match order {
        0 => "the vector is zero, so it is not cyclic".to_owned(),
        _ => format!(
            "the vector is not cyclic: its equation has order {order}, and the system has size {size}"
        ),
    };
    let fix = "choose another vector, or have one found with `search` or `random`";
    Error::new(ErrorKind::NotCyclic, cause)
        .with_fix(fix)
        .in_part(Part::Vector)
}
