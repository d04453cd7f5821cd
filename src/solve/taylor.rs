//! The first Taylor coefficients of a function at a generic point, in floating point.
//!
//! Each function's come from its definition. Nothing here calls a derivative of closed forms or of
//! the system, so a wrong rule there cannot certify itself. What has no value to compute, such as an
//! integral, takes a generic one: the equations hold for any.

use super::closed::{Atom, Closed, Family, Special, Wave};
use super::numbers::{Ball, Numbers, generic_value};
use crate::ore::{Elementary, Functions, Meaning};
use crate::poly::{Fraction, Poly, Polynomial};

/// Right of 0 and left of 1, where the usual roots and logarithms are real.
const POINT: f64 = 0.437_219;

pub type Taylor = Vec<Ball>;

pub fn product(left: &[Ball], right: &[Ball]) -> Taylor {
    let length = left.len().min(right.len());
    Vec::from_iter((0..length).map(|k| (0..=k).map(|j| left[j] * right[k - j]).sum()))
}

pub fn sum(left: &[Ball], right: &[Ball]) -> Taylor {
    left.iter().zip(right).map(|(&a, &b)| a + b).collect()
}

/// One shorter.
pub fn derivative(series: &[Ball]) -> Taylor {
    Vec::from_iter((1..series.len()).map(|k| series[k] * (k as f64).into()))
}

fn antiderivative(value: Ball, slope: &[Ball]) -> Taylor {
    let rest = slope
        .iter()
        .zip(1..)
        .map(|(&it, k)| it * (1.0 / f64::from(k)).into());
    [value].into_iter().chain(rest).collect()
}

fn inverse(series: &[Ball]) -> Taylor {
    let mut found = vec![series[0].inverse()];
    for k in 1..series.len() {
        found.push(-(0..k).map(|j| found[j] * series[k - j]).sum::<Ball>() * found[0]);
    }
    found
}

fn constant(value: Ball, length: usize) -> Taylor {
    Vec::from_iter((0..length).map(|k| if k == 0 { value } else { Ball::default() }))
}

fn power(base: &[Ball], exponent: i64) -> Taylor {
    match exponent {
        ..0 => inverse(&power(base, -exponent)),
        0 => constant(1.0.into(), base.len()),
        1 => base.to_vec(),
        _ => product(
            &power(&product(base, base), exponent / 2),
            &power(base, exponent % 2),
        ),
    }
}

/// F(u) and F′(u), where F″ = p·F′ + q·F, from their values.
fn second_order(u: &[Ball], values: [Ball; 2], [p, q]: [&[Ball]; 2]) -> [Taylor; 2] {
    let (slope, mut found) = (derivative(u), values.map(|it| vec![it]));
    for _ in &slope {
        let bend = sum(&product(p, &found[1]), &product(q, &found[0]));
        let next = |place: usize, it: &[Ball]| antiderivative(values[place], &product(it, &slope));
        found = [next(0, &found[1]), next(1, &bend)];
    }
    found
}

fn elementary(function: Elementary, u: &[Ball]) -> Taylor {
    let (z, number) = (u[0].centre, |it: f64| constant(it.into(), u.len()));
    let solution = |[value, slope]: [_; 2], sign| {
        let values = [u[0].through(value, slope), u[0].through(slope, value)];
        let [own, _] = second_order(u, values, [&number(0.0), &number(sign)]);
        own
    };
    let primitive = |value, divisor: &[Ball]| {
        let slope = product(&derivative(u), &inverse(divisor));
        antiderivative(u[0].through(value, divisor[0].centre.finv()), &slope)
    };
    match function {
        Elementary::Exp => solution([z.exp(); 2], 1.0),
        Elementary::Cos => solution([z.cos(), -z.sin()], -1.0),
        Elementary::Sin => solution([z.sin(), z.cos()], -1.0),
        Elementary::Log => primitive(z.ln(), u),
        Elementary::Atan => primitive(z.atan(), &sum(&number(1.0), &product(u, u))),
        Elementary::Power | Elementary::Gamma => unreachable!("no sequence is expanded"),
        Elementary::Sqrt => elementary(
            Elementary::Exp,
            &product(&number(0.5), &elementary(Elementary::Log, u)),
        ),
    }
}

pub struct Expander<'a> {
    numbers: &'a Numbers,
    length: usize,
    /// Each takes the generic values that follow those of the parameters.
    opaque: Vec<Atom>,
}

impl<'a> Expander<'a> {
    pub fn new(numbers: &'a Numbers, length: usize) -> Self {
        Self {
            numbers,
            length,
            opaque: Vec::new(),
        }
    }

    fn generic(&mut self, atom: Atom) -> Ball {
        let place = self
            .opaque
            .iter()
            .position(|it| *it == atom)
            .unwrap_or_else(|| {
                self.opaque.push(atom);
                self.opaque.len() - 1
            });
        generic_value(self.numbers.ring.parameters + place).into()
    }

    fn number(&self, value: impl Into<Ball>) -> Taylor {
        constant(value.into(), self.length)
    }

    fn fraction(
        &mut self,
        fraction: &Fraction,
        generator: &mut dyn FnMut(&mut Self, usize) -> Taylor,
    ) -> Taylor {
        let mut x = self.number(POINT);
        x.iter_mut().skip(1).take(1).for_each(|it| *it = 1.0.into());
        let mut expand = |polynomial: &Poly| {
            let (first, present) = (polynomial.ring().parameters, polynomial.generators());
            let generators = Vec::from_iter(present.iter().map(|&index| generator(self, index)));
            polynomial
                .terms()
                .iter()
                .fold(self.number(0.0), |total, term| {
                    let mut series = product(
                        &self.number(self.numbers.plain_value(term)),
                        &power(&x, term.degree as i64),
                    );
                    for (index, base) in present.iter().zip(&generators) {
                        series = product(&series, &power(base, term.powers[first + index].into()));
                    }
                    sum(&total, &series)
                })
        };
        product(
            &expand(fraction.numerator()),
            &inverse(&expand(fraction.denominator())),
        )
    }

    /// Of a fraction in the system's own functions.
    pub fn typed(&mut self, fraction: &Fraction, functions: &Functions) -> Taylor {
        self.fraction(
            fraction,
            &mut |this, index| match functions.meaning(index) {
                Meaning::Elementary(call) => {
                    elementary(call.function, &this.typed(&call.argument, functions))
                }
                Meaning::Arbitrary { function, order } => this.given(function, order),
                Meaning::Shifted { .. } => unreachable!("no sequence is expanded"),
            },
        )
    }

    fn coefficient(&mut self, fraction: &Fraction) -> Taylor {
        self.fraction(fraction, &mut |this, index| {
            this.number(this.numbers.value(index))
        })
    }

    pub fn closed(&mut self, closed: &Closed) -> Taylor {
        closed
            .terms()
            .fold(self.number(0.0), |total, (kernel, coefficient)| {
                let mut term = self.coefficient(coefficient);
                for (atom, &exponent) in &kernel.factors {
                    term = product(&term, &power(&self.atom(atom), exponent.into()));
                }
                let growth = Some((Elementary::Exp, &kernel.exponent)).filter(|it| !it.1.is_zero());
                let wave = kernel.wave.as_ref().map(|(wave, angle)| match wave {
                    Wave::Cos => (Elementary::Cos, angle),
                    Wave::Sin => (Elementary::Sin, angle),
                });
                for (function, argument) in growth.into_iter().chain(wave) {
                    term = product(&term, &elementary(function, &self.closed(argument)));
                }
                if let Some(base) = &kernel.base {
                    let rate = elementary(Elementary::Log, &self.closed(base));
                    let exponent = product(&rate, &self.number(POINT));
                    term = product(&term, &elementary(Elementary::Exp, &exponent));
                }
                sum(&total, &term)
            })
    }

    fn given(&mut self, function: usize, order: usize) -> Taylor {
        let point = || None;
        (order..order + self.length)
            .rev()
            .fold(Vec::new(), |slope, order| {
                antiderivative(
                    self.generic(Atom::Given {
                        function,
                        order,
                        point: point(),
                    }),
                    &slope,
                )
            })
    }

    fn atom(&mut self, atom: &Atom) -> Taylor {
        match atom {
            Atom::Log(inner) => elementary(Elementary::Log, &self.closed(inner)),
            Atom::Atan(inner) => elementary(Elementary::Atan, &self.closed(inner)),
            Atom::Sum(inner) => self.closed(inner),
            Atom::Special(special) => self.special(special),
            &Atom::Given {
                function,
                order,
                point: None,
            } => self.given(function, order),
            Atom::Integral {
                integrand,
                to: None,
                ..
            } => antiderivative(
                self.generic(atom.clone()),
                &self.closed(integrand)[..self.length - 1],
            ),
            _ => constant(self.generic(atom.clone()), self.length),
        }
    }

    /// From the function's own equation of the second order, and the definition of its partner.
    fn special(&mut self, special: &Special) -> Taylor {
        let z = self.closed(&special.argument);
        let [a, b, c] = [0, 1, 2].map(|place| {
            special
                .parameters
                .get(place)
                .map_or(Ball::default(), |it| self.coefficient(it)[0])
        });
        let values = [false, true].map(|is_partner| {
            self.generic(Atom::Special(Special {
                is_partner,
                ..special.clone()
            }))
        });
        let linear =
            |slope: Ball, value: Ball| sum(&product(&self.number(slope), &z), &self.number(value));
        let (zero, one, over_z) = (Ball::default(), Ball::from(1.0), inverse(&z));
        // F″ = p·F′ + q·F, and the partner is u·F + v·F′.
        let (p, q, u, v) = match special.family {
            Family::AiryAi | Family::AiryBi => (self.number(zero), z.clone(), zero, one),
            Family::Limit => (product(&self.number(-a), &over_z), over_z.clone(), zero, a),
            Family::Kummer => (
                product(&linear(one, -b), &over_z),
                product(&self.number(a), &over_z),
                zero,
                b * a.inverse(),
            ),
            Family::Gauss => {
                let over_leading = product(&over_z, &inverse(&linear(-one, one)));
                let [p, q] = [linear(a + b + one, -c), self.number(a * b)]
                    .map(|it| product(&it, &over_leading));
                (p, q, zero, c * (a * b).inverse())
            }
            family => {
                let sign = |is_positive: bool| if is_positive { one } else { -one };
                let is_modified = matches!(family, Family::BesselI | Family::BesselK);
                let q = sum(
                    &self.number(sign(is_modified)),
                    &power(&product(&self.number(a), &over_z), 2),
                );
                let v = sign(family == Family::BesselI);
                (product(&self.number(-one), &over_z), q, -v * a, v)
            }
        };
        let [own, slope] = second_order(&z, values, [&p, &q]);
        match special.is_partner {
            true => sum(
                &product(&product(&self.number(u), &over_z), &own),
                &product(&self.number(v), &slope),
            ),
            false => own,
        }
    }
}
