//! Whether an answer is right. It is compared exactly, so it may be written in any way.

use super::Homework;
use crate::base::error::{Error, Part, Result};
use crate::base::problem::{Problem, Source};
use crate::poly::Fraction;
use crate::protocol::homework::Asked;
use crate::read::{Reading, read};
use crate::write::document::{Statement, Sum, Understanding};
use crate::write::{Expr, Naming};
use std::sync::Arc;

pub struct Marking {
    pub understood: Vec<Statement>,
    pub flaw: Option<String>,
}

/// Expressions in t that were read together, so that equal functions are equal fractions.
pub struct Expressions {
    reading: Arc<Reading>,
    pub values: Vec<Fraction>,
}

impl Expressions {
    pub fn read(texts: &[&str]) -> Result<Self> {
        let mut cells = vec![vec!["0".to_owned(); texts.len()]; texts.len()];
        cells[0] = texts.iter().map(|&it| it.into()).collect();
        let reading = read_in_t(Source::Cells(cells))?;
        Ok(Self {
            values: reading.system.matrix.row(0).to_vec(),
            reading,
        })
    }

    /// z″ − c₁·z′ − c₀·z.
    pub fn applied(&self, [c0, c1]: [&Fraction; 2], z: &Fraction) -> Fraction {
        let slope = self.derivative(z);
        &(&self.derivative(&slope) - &(c1 * &slope)) - &(c0 * z)
    }

    pub fn derivative(&self, value: &Fraction) -> Fraction {
        self.reading.system.operator.apply(value)
    }

    fn integer(&self, value: i32) -> Fraction {
        Fraction::integer(self.reading.system.ring, value)
    }

    fn named(&self, name: &str, value: &Fraction) -> Statement {
        let value = Naming(&self.reading).value(value);
        Statement::defining(Expr::unknown(name, 0), Sum::constant(&value))
    }
}

fn read_in_t(system: Source) -> Result<Arc<Reading>> {
    let problem = Problem {
        system,
        variable: Some("t".into()),
        values: vec![("i".into(), "sqrt(-1)".into())],
        ..Problem::default()
    };
    read(&problem).map(Arc::new)
}

fn stranger(reading: &Reading) -> Option<String> {
    let name = reading.symbols.parameters.first()?;
    Some(format!("The answer should not hold `{name}`."))
}

/// Without a left side, such as "x(t) =".
fn right_side(text: &str) -> Result<&str> {
    match text.split_once('=').map_or(text, |it| it.1).trim() {
        "" => Err(Error::invalid("a value is missing")),
        text => Ok(text),
    }
}

impl Homework {
    pub fn mark(&self, asked: Asked, text: &str) -> Result<Marking> {
        let marking = match asked {
            Asked::Equation => self.mark_equation(text),
            Asked::Roots => self.mark_roots(text),
            Asked::First | Asked::Second => self.mark_unknown(asked, text),
        };
        marking.map_err(|mut error| {
            error.place_mut().cell = None;
            error.in_part(Part::Answer)
        })
    }

    fn mark_equation(&self, text: &str) -> Result<Marking> {
        let reading = read_in_t(Source::Text(text.into()))?;
        let rows = reading.unknowns.iter().map(|it| (&*it.name, it.order));
        let flaw = if reading.equations.len() != 1 || !rows.eq([("x", 0), ("x", 1)]) {
            Some("Give one equation of order 2, for x alone.".into())
        } else if let Some(flaw) = stranger(&reading) {
            Some(flaw)
        } else {
            self.flaw_of_equation(&reading)?.map(String::from)
        };
        Ok(Marking {
            understood: Understanding::new(&reading).equations,
            flaw,
        })
    }

    fn flaw_of_equation(&self, reading: &Arc<Reading>) -> Result<Option<&'static str>> {
        let (system, (trace, determinant)) = (&reading.system, self.roots.sum_and_product());
        let is =
            |column, value| system.matrix[(1, column)] == Fraction::integer(system.ring, value);
        let given = (system.rhs.as_ref())
            .map_or("0".into(), |it| Naming(reading).value(&it[1]).to_string());
        let sides = Expressions::read(&[&given, &self.right_side()])?.values;
        Ok(match (is(1, trace), is(0, -determinant)) {
            (false, false) => Some("The terms in x′ and in x are both wrong."),
            (false, true) => Some("The term in x is right, but not that in x′."),
            (true, false) => Some("The term in x′ is right, but not that in x."),
            _ if sides[0] != sides[1] => Some("The terms in x′ and x are right, but not the rest."),
            _ => None,
        })
    }

    fn mark_roots(&self, text: &str) -> Result<Marking> {
        let text = text
            .replace("+/-", "±")
            .replace("+-", "±")
            .replace(" and ", ",");
        let listed = match text.contains('±') {
            true => format!("{},{}", text.replace('±', "+"), text.replace('±', "-")),
            false => text,
        };
        let texts = listed.split([',', ';']).map(right_side);
        let texts = texts.collect::<Result<Vec<_>>>()?;
        if texts.len() > 2 {
            return Err(Error::invalid("a quadratic has only two roots"));
        }
        let given = Expressions::read(&texts)?;
        let (trace, determinant) = self.roots.sum_and_product();
        let (trace, determinant) = (given.integer(trace), given.integer(determinant));
        let is_root = |it: &Fraction| it * &(&trace - it) == determinant;
        // A double root may be given once.
        let (first, second) = (&given.values[0], &given.values[texts.len() - 1]);
        let flaw = match (is_root(first), is_root(second)) {
            (true, true) if first + second == trace => None,
            (true, true) => Some("That is a root, but there is another."),
            (true, false) => Some("The first is a root, but not the second."),
            (false, true) => Some("The second is a root, but not the first."),
            (false, false) if texts.len() == 1 => Some("That is not a root."),
            (false, false) => Some("Neither is a root."),
        };
        let named = ["r1", "r2"].iter().zip(&given.values);
        Ok(Marking {
            understood: named.map(|(name, it)| given.named(name, it)).collect(),
            flaw: stranger(&given.reading).or(flaw.map(String::from)),
        })
    }

    fn mark_unknown(&self, asked: Asked, text: &str) -> Result<Marking> {
        let all = Expressions::read(&[right_side(text)?, &self.answer(asked)])?;
        let difference = &all.values[0] - &all.values[1];
        let (trace, determinant) = self.roots.sum_and_product();
        let coefficients = [&all.integer(-determinant), &all.integer(trace)];
        let has_right_form = all.applied(coefficients, &difference).is_zero();
        let flaw = match (asked, has_right_form) {
            _ if difference.is_zero() => None,
            (Asked::First, true) => {
                Some("It solves the equation, but the initial values ask for other constants.")
            }
            (Asked::First, false) => Some("It does not solve the equation."),
            _ => Some("With your x, it does not satisfy the first equation."),
        };
        let name = if asked == Asked::First { "x" } else { "y" };
        let is_general = asked == Asked::First && has_right_form;
        Ok(Marking {
            understood: vec![all.named(name, &all.values[0])],
            flaw: match stranger(&all.reading) {
                Some(_) if is_general => {
                    Some("It solves the equation. Now fix the constants.".into())
                }
                stranger => stranger.or(flaw.map(String::from)),
            },
        })
    }
}
