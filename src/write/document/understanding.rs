//! How the input was understood: its equations, the role of each symbol, and the values.

use super::{Statement, Subject, Sum};
use crate::base::roles::Standing;
use crate::base::sorting::sort_by_key;
use crate::base::words::Words;
use crate::read::{GivenValue, Reading};
use crate::reduce::LinearForm;
use crate::write::{Expr, Naming, Syntax};
use dashu_base::{Signed, UnsignedAbs};
use std::cmp::Reverse;
use std::sync::Arc;

pub struct Understanding {
    /// With their sides kept apart and the values put in. A bare matrix has none.
    pub equations: Vec<Statement>,
    pub values: Vec<(String, Expr)>,
    reading: Arc<Reading>,
}

fn with_standing(reading: &Reading, standing: Standing) -> Vec<&str> {
    let names = reading.standings.iter().filter(|it| it.1 == standing);
    names.map(|it| it.0.as_str()).collect()
}

impl Understanding {
    pub fn new(reading: &Arc<Reading>) -> Self {
        let (naming, unknowns) = (Naming(reading), with_standing(reading, Standing::Unknown));
        let side = |form: &LinearForm| {
            let mut terms = Vec::from_iter(
                form.coefficients
                    .iter()
                    .map(|(&slot, it)| (slot, naming.value(it))),
            );
            sort_by_key(&mut terms, |it| Reverse(it.0.1));
            let terms = terms.iter().map(|((unknown, order), it)| {
                (it, Some(naming.unknown(unknowns[*unknown], *order)))
            });
            Sum::new(terms).plus(Sum::constant(&naming.value(&form.constant)))
        };
        let statement = |[left, right]: &[LinearForm; 2]| {
            let left = match Vec::from_iter(left.coefficients.iter().take(2))[..] {
                [(&(unknown, order), only)] if only.is_one() && left.constant.is_zero() => {
                    Subject::Unknown(naming.unknown(unknowns[unknown], order))
                }
                _ => Subject::Sum(side(left)),
            };
            Statement {
                left,
                right: side(right),
            }
        };
        let value = |value: &GivenValue| match value {
            GivenValue::Other(fraction) => naming.value(fraction).pretty(),
            GivenValue::Number(number) => {
                let magnitude = Expr::integer(number.numerator().unsigned_abs())
                    .over(Expr::integer(number.denominator().clone()));
                if number.is_negative() {
                    magnitude.negated()
                } else {
                    magnitude
                }
            }
        };
        let mut values = Vec::from_iter(
            reading
                .given_values
                .iter()
                .map(|(name, it)| (name.clone(), value(it))),
        );
        sort_by_key(&mut values, |it| it.0.clone());
        Self {
            equations: reading.equations.iter().map(statement).collect(),
            values,
            reading: Arc::clone(reading),
        }
    }

    pub fn plain_equations(&self) -> impl Iterator<Item = String> {
        self.equations.iter().map(|statement| {
            statement
                .sides()
                .map(|side| side.print(Syntax::Text))
                .join(" = ")
        })
    }

    /// All of it in plain text, for the comments that open an output.
    pub fn lines(&self) -> Vec<String> {
        let size = self.reading.system.size();
        let mut lines = vec![match self.equations.is_empty() {
            true => format!("Read: a {size}x{size} matrix"),
            false => "Read:".to_owned(),
        }];
        lines.extend(self.plain_equations().map(|it| format!("  {it}")));
        let arbitrary = format!(
            "Arbitrary {}s",
            Words::of(self.reading.system.operator.kind()).unknown
        );
        for (label, standing) in [
            ("Variable", Standing::Variable),
            ("Unknowns", Standing::Unknown),
            ("Parameters", Standing::Constant),
            (arbitrary.as_str(), Standing::Function),
            ("Imaginary unit", Standing::ImaginaryUnit),
            ("Euler's number", Standing::EulersNumber),
        ] {
            let names = with_standing(&self.reading, standing);
            lines.extend((!names.is_empty()).then(|| format!("{label}: {}", names.join(", "))));
        }
        let values = Vec::from_iter(
            self.values
                .iter()
                .map(|(name, it)| format!("{name} = {}", it.print(Syntax::Text))),
        );
        lines.extend((!values.is_empty()).then(|| format!("Values: {}", values.join(", "))));
        lines
    }
}
