//! Generators made of unit vectors, each of degree below n.
//!
//! Unit vectors are taken while they add to the span, those that reach furthest first, so that few
//! are needed. One whose orbit is independent of the groups so far starts a group; otherwise it joins
//! the groups that it meets into one. The groups' spans stay a direct sum, and each gets one generator.

use crate::base::choices::Construction;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::sorting::sort_by_key;
use crate::linear::probe::Echelon;
use crate::methods::graph;
use crate::methods::orbit::Module;
use crate::methods::search::{Candidate, Search};
use crate::ore::LinearSystem;
use crate::poly::{Fraction, Matrix, Ring, unit_vector};
use std::cmp::Reverse;

/// Some unit vectors and the submodule that they generate.
struct Group {
    units: Vec<usize>,
    span: Echelon,
}

/// Generators whose orbits are independent and fill the space; `None` if a group has no generator,
/// which takes a singular shift or a σ of finite order. They are meant for `ring`, of which the system may be an image.
pub fn generators(
    system: &LinearSystem,
    ring: Ring,
    control: &Control,
) -> Result<Option<Vec<Candidate>>> {
    let mut found = Vec::new();
    for part in graph::parts(&system.matrix) {
        let alone = system.with_matrix(system.matrix.principal(&part));
        let module = Module::new(&alone, Construction::Auto, control);
        let is_singular = alone.fewest_generators(&module.probe) > 1;
        for Group { units, span } in groups(&alone.matrix, &module)? {
            if is_singular && image_rank(&alone.matrix, &module, &units)? + 1 < span.rank() {
                return Ok(None);
            }
            let mut search = Search::new(&module, &units, span.rank());
            let generator = match search.deterministic(Candidate::units(&units))? {
                None => search.random(ring)?,
                generator => generator,
            };
            let Some(generator) = generator else {
                return Ok(None);
            };
            found.push(generator.embedded(&part));
        }
    }
    Ok(Some(found))
}

/// For a shift, the dimension of δ of what the units generate. A generator adds only 1 to that.
fn image_rank(matrix: &Matrix<Fraction>, module: &Module, units: &[usize]) -> Result<usize> {
    let mut span = module.probe.empty_span();
    for &unit in units {
        span.include(&module.orbit(matrix.row(unit))?.span);
    }
    Ok(span.rank())
}

fn groups(matrix: &Matrix<Fraction>, module: &Module) -> Result<Vec<Group>> {
    let mut order: Vec<usize> = (0..module.size).collect();
    sort_by_key(&mut order, |&unit| Reverse(graph::reach(matrix, unit)));
    let mut groups: Vec<Group> = Vec::new();
    let mut total = module.probe.empty_span();
    for unit in order {
        if module.spans_unit(&total, unit) {
            continue;
        }
        let span = module
            .orbit(&unit_vector(module.ring, unit, module.size))?
            .span;
        let rank_if_independent = total.rank() + span.rank();
        total.include(&span);
        let mut joined = Group {
            units: vec![unit],
            span,
        };
        if total.rank() < rank_if_independent {
            let met: Vec<bool> = (0..groups.len())
                .map(|index| meets(&joined.span, &groups, index, total.rank()))
                .collect();
            let mut met = met.into_iter();
            let own_rank = joined.span.rank();
            for group in groups.extract_if(.., |_| met.next() == Some(true)) {
                joined.span.include(&group.span);
                // The units of a group inside the new orbit would only lengthen the generator.
                if joined.span.rank() > own_rank {
                    joined.units.extend(group.units);
                }
            }
        }
        groups.push(joined);
    }
    sort_by_key(&mut groups, |group| group.units.iter().min().copied());
    Ok(groups)
}

/// Whether one group fails to be independent of `span` and the other groups, all of which together
/// have `total_rank`.
fn meets(span: &Echelon, groups: &[Group], index: usize, total_rank: usize) -> bool {
    let mut others = span.clone();
    for (_, group) in groups
        .iter()
        .enumerate()
        .filter(|(other, _)| *other != index)
    {
        others.include(&group.span);
    }
    others.rank() + groups[index].span.rank() > total_rank
}
