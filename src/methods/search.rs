//! Searches for a cyclic vector of degree below n: ProbCV, and Churchill and Kovacic's DetCV.
//!
//! Both are bounded, because in characteristic p < n there may be no cyclic vector, nor where q is a
//! root of unity.

use super::orbit::{Module, Orbit};
use crate::base::error::{Error, ErrorKind, Result};
use crate::ore::{LinearSystem, Step};
use crate::poly::{Fraction, Poly, Polynomial, Ring, Term};

/// In characteristic 0 the first random vector nearly always serves; the rest are for tiny fields.
const RANDOM_TRIALS: usize = 48;
/// The best of so many random vectors is taken to have the highest order there is.
const ORDER_TRIALS: usize = 4;
/// Random coefficients over Q lie within this of 0, to keep the equation's coefficients short.
const RANDOM_HEIGHT: i64 = 9;

pub(super) const OTHER_METHODS: &str = "use the method dbz or hybrid, which need no cyclic vector";

#[derive(Clone, Copy)]
pub enum Strategy {
    Deterministic,
    Random,
}

/// A vector of polynomials with word-size coefficients, which has a meaning in every ring.
#[derive(Clone, Debug, Default)]
pub struct Candidate(Vec<Monomial>);

/// coefficient·x^degree·e_column.
#[derive(Clone, Copy, Debug)]
struct Monomial {
    column: usize,
    coefficient: i64,
    degree: usize,
}

impl Candidate {
    /// The sum of the given unit vectors.
    pub fn units(columns: &[usize]) -> Self {
        Self(
            columns
                .iter()
                .map(|&column| Monomial {
                    column,
                    coefficient: 1,
                    degree: 0,
                })
                .collect(),
        )
    }

    /// Random entries of degree below `length` in the given columns.
    fn random(columns: &[usize], length: usize, ring: Ring, random: &mut fastrand::Rng) -> Self {
        let range = ring
            .modulus
            .map_or(-RANDOM_HEIGHT..RANDOM_HEIGHT + 1, |field| {
                0..field.prime() as i64
            });
        let places = columns
            .iter()
            .flat_map(|&column| (0..length).map(move |degree| (column, degree)));
        Self(
            places
                .map(|(column, degree)| Monomial {
                    column,
                    coefficient: random.i64(range.clone()),
                    degree,
                })
                .collect(),
        )
    }

    /// The same vector with column i moved to `columns[i]`.
    pub fn embedded(mut self, columns: &[usize]) -> Self {
        self.0
            .iter_mut()
            .for_each(|monomial| monomial.column = columns[monomial.column]);
        self
    }

    pub fn vector(&self, ring: Ring, size: usize) -> Vec<Fraction> {
        let mut terms = vec![Vec::new(); size];
        for &Monomial {
            column,
            coefficient,
            degree,
        } in &self.0
        {
            terms[column].push(Term {
                coefficient: coefficient.into(),
                degree,
                powers: vec![0; ring.parameters],
            });
        }
        terms
            .into_iter()
            .map(|terms| Poly::from_terms(ring, terms).into())
            .collect()
    }
}

/// A search for one generator of the submodule that some unit vectors generate together.
pub struct Search<'a> {
    module: &'a Module<'a>,
    units: &'a [usize],
    dimension: usize,
    /// Every vector tried, with its order.
    tried: Vec<(Candidate, usize)>,
}

impl<'a> Search<'a> {
    pub fn new(module: &'a Module<'a>, units: &'a [usize], dimension: usize) -> Self {
        Self {
            module,
            units,
            dimension,
            tried: Vec::new(),
        }
    }

    fn attempt(&mut self, candidate: &Candidate) -> Result<Orbit> {
        let orbit = self
            .module
            .orbit(&candidate.vector(self.module.ring, self.module.size))?;
        self.tried.push((candidate.clone(), orbit.order()));
        Ok(orbit)
    }

    /// DetCV: raises the order of `start` until it generates the submodule.
    pub fn deterministic(&mut self, start: Candidate) -> Result<Option<Candidate>> {
        let mut best = (self.attempt(&start)?, start);
        while best.0.order() < self.dimension {
            match self.raise(&best.1, &best.0)? {
                Some(better) => best = better,
                None => return Ok(None),
            }
        }
        Ok(Some(best.1))
    }

    /// Some u + λ·xᵐ·v of higher order than u, with v a unit vector outside the span of u's orbit and
    /// m at most its order k < n.
    fn raise(&mut self, vector: &Candidate, orbit: &Orbit) -> Result<Option<(Orbit, Candidate)>> {
        let (module, order) = (self.module, orbit.order());
        // The minor that must not vanish has degree at most k + 1 in λ, and 0 is one of its roots.
        let non_zero = module
            .ring
            .modulus
            .map_or(u64::MAX, |field| field.prime() - 1);
        let constants = non_zero.min(order as u64 + 1) as i64;
        // Two constants nearly always do, so every degree is tried with them before any other constant.
        for coefficients in [1..=constants.min(2), 3..=constants] {
            for &column in self
                .units
                .iter()
                .filter(|&&unit| !module.spans_unit(&orbit.span, unit))
            {
                for degree in 0..=order {
                    for coefficient in coefficients.clone() {
                        let mut candidate = vector.clone();
                        candidate.0.push(Monomial {
                            column,
                            coefficient,
                            degree,
                        });
                        let raised = self.attempt(&candidate)?;
                        if raised.order() > order {
                            return Ok(Some((raised, candidate)));
                        }
                    }
                }
            }
        }
        Ok(None)
    }

    /// ProbCV. `ring` is the one that the vector is meant for, of which the module may be an image.
    pub fn random(&mut self, ring: Ring) -> Result<Option<Candidate>> {
        let mut random = self.module.control.reseeded(RANDOM_TRIALS as u64).random();
        for _ in 0..RANDOM_TRIALS {
            let candidate = Candidate::random(self.units, self.dimension, ring, &mut random);
            if self.attempt(&candidate)?.order() == self.dimension {
                return Ok(Some(candidate));
            }
        }
        Ok(None)
    }
}

/// A vector of the highest order that random ones reach, with few terms if it can be.
pub(super) fn longest_vector(module: &Module, ring: Ring) -> Result<Candidate> {
    let units = Vec::from_iter(0..module.size);
    let mut search = Search::new(module, &units, module.size);
    let mut random = module.control.reseeded(RANDOM_TRIALS as u64).random();
    for _ in 0..ORDER_TRIALS {
        search.attempt(&Candidate::random(&units, module.size, ring, &mut random))?;
    }
    let (longest, order) =
        (search.tried.iter().max_by_key(|(_, order)| *order).cloned()).expect("some were tried");
    search.dimension = order;
    Ok(search
        .deterministic(Candidate::units(&[0]))?
        .unwrap_or(longest))
}

/// The vectors tried with their orders, of which the last is cyclic.
pub(super) fn cyclic_vector(
    module: &Module,
    strategy: Strategy,
    system: &LinearSystem,
) -> Result<Vec<(Candidate, usize)>> {
    let (ring, units) = (system.ring, Vec::from_iter(0..module.size));
    let mut search = Search::new(module, &units, module.size);
    let found = match strategy {
        Strategy::Deterministic => match search.deterministic(Candidate::units(&[0]))? {
            // With a singular M, one added term need not raise the order.
            None if system.operator.step().is_some() => search.random(ring)?,
            found => found,
        },
        Strategy::Random => search.random(ring)?,
    };
    if found.is_some() {
        return Ok(search.tried);
    }
    let best = search
        .tried
        .iter()
        .map(|(_, order)| *order)
        .max()
        .unwrap_or(0);
    let mut cause = format!(
        "no cyclic vector was found: the best of {} tried has order {best}, and the system has size {}",
        search.tried.len(),
        module.size
    );
    if let Some(field) = ring.modulus {
        cause += &format!("; in characteristic {} there may be none", field.prime());
    } else if let Some(Step::Scale(_)) = system.operator.step() {
        cause += "; where q is a root of unity there may be none";
    }
    Err(Error::new(ErrorKind::NotCyclic, cause).with_fix(OTHER_METHODS))
}
