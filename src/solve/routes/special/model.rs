//! A standard equation in the variable s, and a function of x that stands for s.

use crate::base::error::Result;
use crate::poly::{Fraction, Ring};
use crate::solve::closed::{Atom, Closed, Family, Special, Wave};
use crate::solve::integral::integral;
use crate::solve::rational::NormalForm;
use crate::solve::routes::Scalar;
use crate::solve::steps::{Line, Math};
use crate::solve::univariate::{as_integer, variable};
use crate::solve::workspace::Workspace;

/// Those of Kummer and Gauss are irreducible, and a c that is an integer is positive.
#[derive(Clone, Debug)]
pub enum Standard {
    /// u″ ± u = 0, which Bessel's equation comes to for half an odd order.
    Elementary {
        oscillates: bool,
    },
    Airy,
    Bessel {
        order: Fraction,
        oscillates: bool,
    },
    /// Bessel's, in the form that ₀F₁ solves. Its c is no integer.
    Limit {
        c: Fraction,
    },
    Kummer {
        a: Fraction,
        c: Fraction,
    },
    Gauss {
        a: Fraction,
        b: Fraction,
        c: Fraction,
    },
}

#[derive(Clone, Debug)]
pub struct Model {
    pub standard: Standard,
    pub argument: Closed,
}

impl Standard {
    /// `None` unless the parameters are as the type requires.
    pub fn checked(self) -> Option<Self> {
        let one = |it: &Fraction| Fraction::one(it.ring());
        let (tops, bottoms) = match &self {
            Self::Kummer { a, c } => (vec![a], vec![c.clone()]),
            Self::Gauss { a, b, c } => (vec![a, b], vec![c.clone(), &(&(a + b) - c) + &one(c)]),
            Self::Limit { c } if as_integer(c).is_some() => return None,
            _ => return Some(self),
        };
        let is_reducible =
            |&a: &&Fraction| as_integer(a).or(as_integer(&(a - &bottoms[0]))).is_some();
        // The second counts only where the first is an integer. See `Model::functions`.
        let mut integers = bottoms.iter().map_while(as_integer);
        (!tops.iter().any(is_reducible) && integers.all(|it| it > 0)).then_some(self)
    }

    /// The coefficients of u, u′ and u″, with x for s.
    fn equation(&self, ring: Ring) -> [Fraction; 3] {
        let ([zero, one], s) = ([0, 1].map(|it| Fraction::integer(ring, it)), variable(ring));
        let sign = |is_positive: bool| if is_positive { one.clone() } else { -&one };
        match self {
            &Self::Elementary { oscillates } => [sign(oscillates), zero, one],
            Self::Airy => [-&s, zero, one],
            Self::Bessel { order, oscillates } => {
                let square = s.pow(2);
                [&(&square * &sign(*oscillates)) - &order.pow(2), s, square]
            }
            Self::Limit { c } => [-&one, c.clone(), s],
            Self::Kummer { a, c } => [-a, c - &s, s],
            Self::Gauss { a, b, c } => {
                [-&(a * b), c - &(&(&(a + b) + &one) * &s), &s * &(&one - &s)]
            }
        }
    }
}

impl Model {
    pub fn title(&self) -> &'static str {
        match self.standard {
            Standard::Elementary { .. } => "A change of variable",
            Standard::Airy => "Airy's equation",
            Standard::Bessel {
                oscillates: true, ..
            } => "Bessel's equation",
            Standard::Bessel { .. } => "The modified Bessel equation",
            Standard::Limit { .. } => "Bessel's equation, in hypergeometric form",
            Standard::Kummer { .. } => "Kummer's equation",
            Standard::Gauss { .. } => "Gauss's hypergeometric equation",
        }
    }

    /// Of the equation in x, if that has rational coefficients.
    pub fn normal_form(&self, workspace: &mut Workspace) -> Option<NormalForm> {
        let (ring, slope) = (workspace.ring, self.argument.derivative());
        let equation = self.standard.equation(ring);
        let [q, p, leading] = equation.map(|it| workspace.at(&it.into(), &self.argument));
        let scale = slope.over(&leading?)?;
        let p = &(&p? * &scale) - &slope.derivative().over(&slope)?;
        let q = &(&q? * &scale) * &slope;
        let [p, q] = [p, q].map(|it| workspace.simplified(&it).as_rational(ring));
        Some(NormalForm::new(&p?, &q?))
    }

    /// Two independent solutions u, as functions of x. The lines say that the equation's unknown is
    /// weights₀·u + weights₁·du/dx.
    pub fn solved(
        &self,
        equation: &Scalar,
        weights: &[Closed; 2],
        lines: &mut Vec<Line>,
        workspace: &mut Workspace,
    ) -> Result<[Closed; 2]> {
        let (ring, letters) = (workspace.ring, workspace.letters);
        let is_same = self.argument == variable(ring).into();
        let keeps_unknown = weights[0] == Closed::one(ring) && weights[1].is_zero();
        let name = match () {
            () if keeps_unknown => equation.name.clone(),
            () if equation.name == letters.factor => format!("{}0", letters.unknown),
            () => letters.factor.clone(),
        };
        let unknown = |order| Math::Unknown(name.clone(), order);
        let terms = self.standard.equation(ring).into_iter().enumerate().rev();
        let left = Math::combination(terms.map(|(order, it)| (it.into(), unknown(order))));
        let standard = Line::equal(left, Closed::default());
        let in_time = [
            weights[0].clone(),
            &weights[1] * &self.argument.derivative(),
        ];
        let change = [
            equation.unknown(0),
            Math::combination(in_time.into_iter().zip([0, 1].map(unknown))),
        ];
        let time = [
            Math::Name(letters.time.clone()),
            self.argument.clone().into(),
        ];
        lines.push(match (keeps_unknown, is_same) {
            (true, true) => Line::prose("In its standard form it reads", []),
            (true, false) => Line::prose("In the variable {} = {} it reads", time),
            (false, true) => Line::prose("It is solved by {} = {}, where", change),
            (false, false) => {
                let words = "It is solved by {} = {}, where {} is a function of {} = {} with";
                Line::Prose(
                    words.to_owned(),
                    [&change[..], &[unknown(0)], &time].concat(),
                )
            }
        });
        lines.push(if is_same {
            standard
        } else {
            standard.within(&letters.time)
        });
        let functions = self.functions(workspace)?;
        lines.push(Line::prose(
            "This has the solutions {} and {}.",
            functions.clone().map(Math::from),
        ));
        Ok(functions)
    }

    fn functions(&self, workspace: &mut Workspace) -> Result<[Closed; 2]> {
        let (ring, s) = (workspace.ring, &self.argument);
        let at = |family, parameters: &[&Fraction], argument: &Closed| {
            let special = Special {
                family,
                parameters: parameters.iter().map(|&it| it.clone()).collect(),
                is_partner: false,
                argument: argument.clone(),
            };
            Closed::atom(ring, Atom::Special(special))
        };
        let one = Fraction::one(ring);
        let (family, tops, c) = match &self.standard {
            Standard::Elementary { oscillates: true } => {
                return Ok([Wave::Cos, Wave::Sin].map(|it| s.wave(ring, it)));
            }
            Standard::Elementary { .. } => return Ok([s.exp(ring), (-s).exp(ring)]),
            Standard::Airy => return Ok([Family::AiryAi, Family::AiryBi].map(|it| at(it, &[], s))),
            Standard::Bessel { order, oscillates } => {
                let families = match oscillates {
                    true => [Family::BesselJ, Family::BesselY],
                    false => [Family::BesselI, Family::BesselK],
                };
                return Ok(families.map(|it| at(it, &[order], s)));
            }
            Standard::Limit { c } => (Family::Limit, Vec::new(), c),
            Standard::Kummer { a, c } => (Family::Kummer, vec![a], c),
            Standard::Gauss { a, b, c } => (Family::Gauss, vec![a, b], c),
        };
        let first = at(family, &[&tops[..], &[c]].concat(), s);
        let (shift, rate) = (&one - c, &s.derivative() * &s.power(ring, -1));
        // Up to a constant factor, which is left out.
        let power = integral(&rate.scaled(&shift), workspace)?.exp(ring);
        let second = match (as_integer(c), &tops[..]) {
            (None, _) => {
                workspace.numbers.assume_no_integer(c);
                let moved = Vec::from_iter(tops.iter().chain([&&one]).map(|&it| it + &shift));
                &power * &at(family, &Vec::from_iter(&moved), s)
            }
            // At s = 0 it has a logarithm. Were the solution at 1 the same, it would be a polynomial.
            (Some(_), &[a, b]) => {
                let other = &(a + b) + &shift;
                for generic in [a, b, &other] {
                    workspace.numbers.assume_no_integer(generic);
                }
                at(family, &[a, b, &other], &(&Closed::one(ring) - s))
            }
            (Some(_), _) => {
                let wronskian = &(&power * &rate) * &s.exp(ring);
                &first * &integral(&(&wronskian * &first.power(ring, -2)), workspace)?
            }
        };
        Ok([first, second])
    }
}
