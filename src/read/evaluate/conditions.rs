//! Initial and boundary values. An unknown at a point is evaluated as another unknown, whose index
//! tells both.

use super::linear::Linear;
use super::{Evaluator, Role, Text};
use crate::base::error::{Error, Part, Result, Span};
use crate::base::limits;
use crate::poly::Fraction;
use crate::read::formula::Formula;
use crate::read::origin::listed;
use crate::solve::{Condition, Sample};

/// More than the index of any unknown.
const STRIDE: usize = limits::SIZE + 1;

impl Evaluator<'_> {
    /// `place` is that of the point.
    pub(super) fn at(
        &mut self,
        operand: Linear,
        point: Linear,
        place: Span,
        text: Text,
    ) -> Result<Linear> {
        let point = self.coefficient(point, text)?;
        let point = self.calculator.keep(point)?;
        self.check_constant(&point)
            .map_err(|error| error.at(place))?;
        let index = self.points.iter().position(|it| *it == point);
        let shift = STRIDE * (index.unwrap_or(self.points.len()) + 1);
        self.points.extend(index.is_none().then_some(point));
        limits::check_size(self.points.len())?;
        if operand.unknowns.keys().any(|it| it.0 >= STRIDE) {
            return Err(Error::invalid("an unknown here is given two points"));
        }
        let terms = operand.unknowns.into_iter();
        Ok(Linear {
            unknowns: terms
                .map(|((unknown, order), it)| ((unknown + shift, order), it))
                .collect(),
            constant: operand.constant,
        })
    }

    fn check_constant(&self, fraction: &Fraction) -> Result<()> {
        match fraction.degree() == 0 {
            true => Ok(()),
            false => Err(Error::invalid(
                "an initial or boundary value cannot depend on the variable",
            )
            .with_fix("use only numbers and constants in it")),
        }
    }

    /// That each formula is zero. `names` are those of the unknowns. A value given beside the system
    /// takes the place of the text's for the same derivative at the same point.
    pub fn conditions(&mut self, formulas: &[Formula], names: &[String]) -> Result<Vec<Condition>> {
        let all = formulas.iter().map(|it| self.condition(it, names));
        let mut written = all.collect::<Result<Vec<_>>>()?;
        let given =
            written.split_off(formulas.partition_point(|it| it.origin.part == Part::System));
        let is_same =
            |own: &Condition, other: &Condition| match (&own.samples[..], &other.samples[..]) {
                ([own], [other]) => {
                    (own.order, &own.unknown, &own.point)
                        == (other.order, &other.unknown, &other.point)
                }
                _ => false,
            };
        written.retain(|own| !given.iter().any(|other| is_same(own, other)));
        Ok([written, given].concat())
    }

    fn condition(&mut self, formula: &Formula, names: &[String]) -> Result<Condition> {
        let site = formula.site();
        let refusal =
            |cause: String, fix: String| Err(site.locate(Error::invalid(cause).with_fix(fix)));
        let is_unknown = Vec::from_iter(self.roles.iter().map(|it| matches!(it, Role::Unknown(_))));
        if !formula.is_linear(&is_unknown) {
            let fix = "an unknown at a point may only be multiplied by a constant";
            return refusal(
                "this value is not linear in the unknowns".to_owned(),
                fix.to_owned(),
            );
        }
        let linear = self.run(formula, &formula.steps)?;
        let form = self.form(linear, formula)?;
        let mut samples = Vec::new();
        for ((index, order), weight) in form.coefficients {
            let unknown = names[index % STRIDE].clone();
            let Some(point) = (index / STRIDE).checked_sub(1) else {
                let fix = format!("give it one, as in {unknown}(0)");
                return refusal(
                    format!("the unknown {unknown} stands at no point here"),
                    fix,
                );
            };
            let point = self.points[point].clone();
            samples.push(Sample {
                weight,
                unknown,
                order,
                point,
            });
        }
        if samples.is_empty() {
            let fix = format!(
                "give a value of one of {}, as in {}(0) = 1",
                listed(names),
                names[0]
            );
            return refusal("this states no unknown of the system".to_owned(), fix);
        }
        (samples.iter().map(|it| &it.weight).chain([&form.constant]))
            .try_for_each(|it| self.check_constant(it))
            .map_err(|error| site.locate(error))?;
        Ok(Condition {
            samples,
            value: -&form.constant,
            text: site.quoted(),
        })
    }
}
