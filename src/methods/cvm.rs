//! The cyclic-vector method.
//!
//! For a row u, the function z = u·Y has z⁽ᵏ⁾ = δᵏ(u)·Y. With k least such that δᵏ(u) depends on the
//! rows before it, solving c·Δᵏ(u) = δᵏ(u) gives the minimal equation of z; u is *cyclic* when k = n.
//! P = Δᵏ(u) is never inverted. The cost is that of one polynomial linear system, Õ(n^(ω+1)·d).

use super::Uncoupling;
use super::image::image;
use super::orbit::Module;
use super::relation::{GeneratingVector, Relations, iterates, reached_part};
use super::search::{self, Candidate, Strategy};
use crate::base::choices::{Construction, Solver};
use crate::base::control::Control;
use crate::base::error::{Error, ErrorKind, Part, Result};
use crate::ore::LinearSystem;
use crate::poly::{Fraction, Matrix, unit_vector};

/// Which of the paper's sub-algorithms to use.
#[derive(Clone, Copy, Debug, Default)]
pub struct Variant {
    pub construction: Construction,
    pub solver: Solver,
    /// Whether P may be [abridged](Uncoupling::is_abridged), where the equations do not need it.
    pub abridges: bool,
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
    let relations = Relations::new(system, variant, control);
    let (ring, size) = (system.ring, system.size());
    let first = match choice {
        Choice::Given(vector) => Some(vector.clone()),
        Choice::Search => Some(unit_vector(ring, 0, size)),
        Choice::Random => None,
    };
    if let Some(vector) = first {
        let generator = relations.generator(vector.clone())?;
        if generator.order() == size {
            return Ok((
                equations(&relations, vec![generator])?,
                vec![Trial {
                    vector,
                    order: size,
                }],
            ));
        }
        if matches!(choice, Choice::Given(_)) {
            check_rank(system, control)?;
            return Err(not_cyclic(generator.order(), size));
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
    let generator = relations.generator(found.vector.clone())?;
    Ok((equations(&relations, vec![generator])?, trials))
}

/// The vectors that a search tries. The last is cyclic.
pub fn search_vector(
    system: &LinearSystem,
    strategy: Strategy,
    control: &Control,
) -> Result<Vec<Trial>> {
    check_rank(system, control)?;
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
    let tried = search::cyclic_vector(&module, strategy, system)?;
    Ok(tried.into_iter().map(lift).collect())
}

/// The equation of least order of z = u·Y, whether or not u is cyclic.
pub fn minimal_equation(
    system: &LinearSystem,
    vector: &[Fraction],
    variant: Variant,
    control: &Control,
) -> Result<Uncoupling> {
    if vector.iter().all(Fraction::is_zero) {
        return Err(not_cyclic(0, system.size()));
    }
    let (part, own, unknowns) = reached_part(system, vector);
    let relations = Relations::new(&part, variant, control);
    let mut result = equations(&relations, vec![relations.generator(own)?])?;
    let (rows, zero) = (&result.transformation, Fraction::zero(system.ring));
    result.transformation = Matrix::from_fn(rows.height(), system.size(), |row, column| {
        let place = unknowns.binary_search(&column);
        place.map_or(&zero, |place| &rows[(row, place)]).clone()
    });
    Ok(result)
}

/// One equation for each of the generators, whose orbits are independent.
pub(super) fn equations(
    relations: &Relations,
    generators: Vec<GeneratingVector>,
) -> Result<Uncoupling> {
    let (system, control) = (relations.system, relations.control());
    let may_abridge = relations.variant.abridges && system.rhs.is_none();
    let (mut blocks, mut rows, mut is_abridged) = (Vec::new(), Vec::new(), false);
    for generator in generators {
        let (vector, order) = (generator.vector.clone(), generator.order());
        let relation = relations.relation(generator)?;
        blocks.push(relation.coefficients);
        let formed = match relation.rows {
            Some(formed) => formed,
            None if may_abridge => {
                rows.push(vector);
                rows.resize(
                    rows.len() + order - 1,
                    vec![Fraction::zero(system.ring); system.size()],
                );
                is_abridged = true;
                continue;
            }
            None => iterates(system, &vector, order, control)?,
        };
        for (done, row) in formed.into_iter().enumerate() {
            control.report("reducing to lowest terms", done, Some(order))?;
            rows.push(row.into_fractions());
        }
    }
    let forcing: Option<Vec<_>> = rows.iter().map(|row| system.forcing(row)).collect();
    let whole = Uncoupling::new(
        &system.operator,
        blocks,
        Matrix::from_rows(rows),
        forcing.as_deref(),
    );
    Ok(Uncoupling {
        is_abridged,
        ..whole
    })
}

/// Refuses a shift whose matrix is too singular to have a cyclic vector.
fn check_rank(system: &LinearSystem, control: &Control) -> Result<()> {
    let (size, probe) = (system.size(), system.probe(&mut control.random()));
    let nullity = system.fewest_generators(&probe);
    if nullity == 1 {
        return Ok(());
    }
    let (rank, order) = (size - nullity, size - nullity + 1);
    let cause = format!(
        "there is no cyclic vector: the matrix has rank {rank}, and every shift of an unknown is a \
         combination of its rows, so no equation has order above {order}, while the system has size {size}"
    );
    Err(Error::new(ErrorKind::NotCyclic, cause).with_fix(search::OTHER_METHODS))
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
