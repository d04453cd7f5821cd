//! The relation δᵏ(u) = c·Δᵏ(u) of a vector.
//!
//! With several parameters, the rows δⁱ(u) are often far larger than c. Then the whole computation, rows
//! included, runs on images of M over F_p(x), and only c is interpolated.

use super::certificate::withheld;
use super::cvm::Variant;
use super::graph::reached;
use super::image::Image;
use super::orbit::{Module, Orbit};
use crate::base::choices::{Construction, Solver};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::linear;
use crate::ore::{Iterates, LinearSystem, RowOperator};
use crate::poly::{Fraction, Poly, Polynomial, Row};

/// Up to this order the rows are formed first, as they are hardly larger than M.
const SYMBOLIC_ORDER: usize = 2;

/// With fewer, evaluating the rows is quicker than forming them for each image (`scripts/bench symbolic`).
const LEAST_PARAMETERS: usize = 2;

/// Finds the relations of one system.
pub struct Relations<'a> {
    pub system: &'a LinearSystem,
    pub variant: Variant,
    /// Where orbits are searched, if not in the system itself.
    image: Option<Image>,
    module: Module<'a>,
}

/// A vector whose order is known.
pub struct GeneratingVector {
    pub vector: Vec<Fraction>,
    orbit: Orbit,
    is_image: bool,
}

pub struct Relation {
    pub coefficients: Vec<Fraction>,
    /// Δᵏ(u), if it had to be formed.
    pub rows: Option<Vec<Row>>,
}

impl GeneratingVector {
    pub fn order(&self) -> usize {
        self.orbit.order()
    }
}

impl<'a> Relations<'a> {
    pub fn new(system: &'a LinearSystem, variant: Variant, control: &'a Control<'a>) -> Self {
        let is_free = variant.construction == Construction::Auto && variant.solver == Solver::Auto;
        let pays =
            is_free && system.ring.parameters >= LEAST_PARAMETERS && system.size() > SYMBOLIC_ORDER;
        let image = pays.then(|| Image::new(system, control)).flatten();
        let searched = image.as_ref().map_or(system, |it| &it.system);
        let module = Module::new(searched, variant.construction, control);
        Self {
            system,
            variant,
            image,
            module,
        }
    }

    pub fn control(&self) -> &Control<'a> {
        self.module.control
    }

    pub fn generator(&self, vector: Vec<Fraction>) -> Result<GeneratingVector> {
        let image = self.image.as_ref().map(|image| image.row(&vector));
        let orbit = match &image {
            None => self.module.orbit(&vector)?,
            Some(Some(image)) => self.module.orbit(image)?,
            Some(None) => self.symbolic_orbit(&vector)?,
        };
        Ok(GeneratingVector {
            vector,
            orbit,
            is_image: image.flatten().is_some(),
        })
    }

    /// The vector is not zero.
    pub fn relation(&self, generator: GeneratingVector) -> Result<Relation> {
        let control = self.control();
        // Only an unlucky point makes such a vector look zero.
        if generator.order() == 0 {
            return Err(withheld());
        }
        if generator.is_image
            && generator.order() > SYMBOLIC_ORDER
            && let Some(coefficients) = self.interpolated(&generator)?
        {
            return Ok(Relation {
                coefficients,
                rows: None,
            });
        }
        let orbit = match generator.is_image {
            true => self.symbolic_orbit(&generator.vector)?,
            false => generator.orbit,
        };
        let coefficients = orbit.relation(self.variant.solver, control)?;
        Ok(Relation {
            coefficients,
            rows: Some(orbit.rows),
        })
    }

    fn symbolic_orbit(&self, vector: &[Fraction]) -> Result<Orbit> {
        Module::new(self.system, self.variant.construction, self.module.control).orbit(vector)
    }

    /// `None` where interpolation does not apply, or fails.
    fn interpolated(&self, generator: &GeneratingVector) -> Result<Option<Vec<Fraction>>> {
        let (part, vector, unknowns) = reached_part(self.system, &generator.vector);
        let (size, order) = (unknowns.len(), generator.order());
        let columns = generator.orbit.span.pivots().iter();
        let columns = Vec::from_iter(columns.filter_map(|it| unknowns.binary_search(it).ok()));
        let mut inputs = Vec::from([part.matrix.entries(), &vector].map(Row::from_fractions));
        // σ(x) is an input too: it carries q, and limits the symmetries that interpolation may assume.
        let variable = |ring| Poly::monomial(ring, 1, 1);
        let moved =
            (part.operator.step()).map(|_| part.operator.apply(&variable(part.ring).into()));
        inputs.extend(moved.map(|moved| Row::from_fractions(&[moved])));
        let linear_system = |images: Vec<Row>| {
            let mut images = images.into_iter();
            let (matrix, vector) = (images.next()?, images.next()?);
            let operator = part.operator.mapped(|_| {
                let mut ratio = images.next()?;
                ratio.denominator = ratio.denominator.mul(&variable(ratio.denominator.ring()));
                ratio.into_fractions().pop()
            })?;
            let delta = RowOperator::cleared(operator, matrix, size, Construction::Auto);
            let mut rows = Iterates::from_row(&delta, vector);
            (0..order)
                .try_for_each(|_| rows.advance(&Control::silent(0)))
                .ok()?;
            let all = rows.earlier.iter().chain([&rows.last]);
            Some(all.map(|row| row.select(&columns)).collect())
        };
        linear::solve_by_images(
            &Vec::from_iter(&inputs),
            &linear_system,
            Solver::Auto,
            self.module.control,
        )
    }
}

/// The system and u on the unknowns that the derivatives of u·Y can involve, and these unknowns.
pub fn reached_part(
    system: &LinearSystem,
    vector: &[Fraction],
) -> (LinearSystem, Vec<Fraction>, Vec<usize>) {
    let starts = (0..vector.len()).filter(|&index| !vector[index].is_zero());
    let unknowns = reached(starts, vector.len(), |from, to| {
        !system.matrix[(from, to)].is_zero()
    });
    let selected = |row: &[Fraction]| Vec::from_iter(unknowns.iter().map(|&it| row[it].clone()));
    let part = LinearSystem {
        rhs: system.rhs.as_deref().map(selected),
        ..system.with_matrix(system.matrix.principal(&unknowns))
    };
    (part, selected(vector), unknowns)
}

/// The first so many of u, δ(u), δ²(u), …
pub fn iterates(
    system: &LinearSystem,
    vector: &[Fraction],
    count: usize,
    control: &Control,
) -> Result<Vec<Row>> {
    let delta = RowOperator::new(system, Construction::Auto);
    let mut rows = Iterates::new(&delta, vector);
    (1..count).try_for_each(|_| rows.advance(control))?;
    rows.earlier.push(rows.last);
    Ok(rows.earlier)
}
