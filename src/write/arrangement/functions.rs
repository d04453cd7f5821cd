//! Arranges a fraction that holds functions.
//!
//! Its canonical form is for arithmetic, so this undoes what a person would not write: sin t/(1 − cos² t)
//! becomes 1/sin t, exponentials merge and leave the denominator, and exp(a·log x) is xᵃ again.

use super::{Arrangement, angles};
use crate::ore::{Call, Elementary, Functions, Meaning};
use crate::poly::factors::factored;
use crate::poly::{Fraction, Monomial, Poly, Polynomial};
use crate::write::{Expr, Node};
use dashu_int::IBig;
use std::collections::BTreeMap;

/// Up to this size a fraction is also tried with its roots below the bar.
const MOST_WORDS_INVERTED: usize = 24;
const MOST_ROOTS_INVERTED: usize = 2;

/// The exponent of each generator that occurs.
type Powers = BTreeMap<usize, i64>;

/// top·powers/bottom, where no generator divides either polynomial, and the bottom is normal.
struct Parts {
    top: Poly,
    powers: Powers,
    bottom: Poly,
}

impl Parts {
    fn length(&self) -> (usize, i64) {
        let terms = self.top.terms().len() + self.bottom.terms().len();
        let degrees = (self.top.degree() + self.bottom.degree()) as i64;
        (
            terms,
            degrees + self.powers.values().map(|it| it.abs()).sum::<i64>(),
        )
    }
}

impl Arrangement<'_> {
    fn functions(&self) -> &Functions {
        self.0.system.operator.functions()
    }

    fn call(&self, generator: usize) -> Option<&Call> {
        self.functions().calls().get(generator)
    }

    fn is(self, generator: usize, function: Elementary) -> bool {
        self.call(generator)
            .is_some_and(|call| call.function == function)
    }

    /// Whether its powers merge with others, and never stand below the bar.
    fn is_exponential(self, generator: usize) -> bool {
        self.is(generator, Elementary::Exp) || self.is(generator, Elementary::Power)
    }

    pub(super) fn with_functions(self, fraction: &Fraction) -> Expr {
        let (top, bottom) = (fraction.numerator(), fraction.denominator());
        let mut parts = self.parts(top, bottom);
        if fraction.words() <= MOST_WORDS_INVERTED
            && (1..=MOST_ROOTS_INVERTED).contains(&top.roots().count())
            && let Some(inverse) = fraction.inverse()
        {
            let other = self.parts(inverse.denominator(), inverse.numerator());
            parts = std::cmp::min_by_key(parts, other, Parts::length);
        }
        let (mut above, mut below) = (Powers::new(), Powers::new());
        for (generator, power) in parts.powers {
            match power > 0 || self.is_exponential(generator) {
                true => above.insert(generator, power),
                false => below.insert(generator, -power),
            };
        }
        let is_angle =
            |&index: &usize| self.is(index, Elementary::Cos) || self.is(index, Elementary::Sin);
        let divides_by_angle = below.keys().chain(parts.bottom.generators()).any(is_angle);
        let as_typed = self.functions().has_multiple_angles && !divides_by_angle;
        let (top, top_scale) = self.multiplied(&parts.top, above, as_typed);
        let (bottom, bottom_scale) = self.denominator(&parts.bottom, below);
        // What is plain in both goes through the arrangement of plain fractions, sign and all.
        let scale = &top_scale * &bottom_scale.inverse().expect("a denominator is not zero");
        let plain = self.with_common_part_out(scale.numerator().terms());
        plain
            .times(top)
            .over(self.factored(scale.denominator()).times(bottom))
    }

    pub(super) fn factored_with_functions(self, polynomial: &Poly) -> Expr {
        let parts = self.parts(polynomial, &Poly::one(polynomial.ring()));
        let (rest, scale) = self.denominator(&parts.top, parts.powers);
        self.fraction(&scale, false).times(rest)
    }

    fn parts(self, top: &Poly, bottom: &Poly) -> Parts {
        let (mut sides, mut powers) = ([top.clone(), bottom.clone()], Powers::new());
        let mut take = |side: &mut Poly, factor: &Poly, generator: usize, power: i64| {
            let quotient = side.div_exact(factor).map(|quotient| *side = quotient);
            quotient
                .map(|()| *powers.entry(generator).or_default() += power)
                .is_some()
        };
        let generator = |index| self.functions().generator(top.ring(), index);
        for (index, call) in self.functions().calls().iter().enumerate().rev() {
            let root = generator(index);
            let Some((_, square)) = root.numerator().roots().next() else {
                continue;
            };
            let [top, bottom] = &mut sides;
            if call.function == Elementary::Sin {
                while take(top, square, index, 2) || take(bottom, square, index, -2) {
                    // a·(1 − cos²) + b·sin has the factor sin, though no term shows it.
                    let mut raised = top.mul(root.numerator());
                    if top.has_root() && take(&mut raised, square, index, 1) {
                        *top = raised;
                    }
                }
            } else if square.degree() > 0 && top.div_exact(root.numerator()).is_some() {
                take(bottom, square, index, -2);
            }
        }
        for (side, sign) in sides.iter_mut().zip([1, -1]) {
            let (first, terms) = (side.ring().parameters, side.terms());
            for index in side.generators().to_vec() {
                let least = terms
                    .iter()
                    .map(|term| term.powers[first + index])
                    .fold(u32::MAX, u32::min);
                take(
                    side,
                    &generator(index).numerator().pow(least as usize),
                    index,
                    sign * i64::from(least),
                );
            }
        }
        powers.retain(|_, power| *power != 0);
        let [top, bottom] = match sides[1].normalizer() {
            Some(unit) => sides.map(|side| side.mul(&unit)),
            None => sides,
        };
        Parts {
            top,
            powers,
            bottom,
        }
    }

    /// polynomial·powers, as an expression times a plain fraction.
    fn multiplied(
        self,
        polynomial: &Poly,
        powers: Powers,
        favours_multiples: bool,
    ) -> (Expr, Fraction) {
        let (plain, rest) = polynomial.split_plain();
        let expanded = self.terms(&rest, &powers);
        if let Some((terms, scale)) =
            angles::in_multiples(&expanded, self.functions(), favours_multiples)
        {
            let terms = terms.into_iter().map(|(multiples, powers, coefficient)| {
                let angle = |(cosine, multiple): (usize, i64)| self.of_multiple(cosine, multiple);
                (
                    multiples
                        .into_iter()
                        .map(angle)
                        .fold(self.monomial(&powers), Expr::times),
                    coefficient,
                )
            });
            return self.sum(terms.collect(), &scale * &plain.into());
        }
        // Exponentials join each term, and other common factors stand in front.
        let (inside, outside): (Powers, Powers) = powers
            .into_iter()
            .partition(|it| expanded.len() == 1 || self.is_exponential(it.0));
        let terms = self.terms(&rest, &inside).into_iter();
        let (sum, scale) = self.sum(
            terms
                .map(|(powers, it)| (self.monomial(&powers), it))
                .collect(),
            plain.into(),
        );
        (sum.times(self.monomial(&outside)), scale)
    }

    /// The same with the polynomial, which is normal up to its sign, in its visible factors.
    fn denominator(self, polynomial: &Poly, powers: Powers) -> (Expr, Fraction) {
        let (plain, rest) = polynomial.split_plain();
        let normal = rest.clone().normalized();
        let unit = rest.div_exact(&normal).expect("they differ by a unit");
        let mut factors = factored(&normal, self.0.poles());
        factors.retain(|(factor, _)| !factor.is_one());
        let (mut product, mut scale) = self.multiplied(&plain.mul(&unit), powers, false);
        for (factor, power) in factors {
            let (factor, its_scale) = self.multiplied(&factor, Powers::new(), false);
            (product, scale) = (
                product.times(factor.pow(power)),
                &scale * &its_scale.pow(power),
            );
        }
        (product, scale)
    }

    /// Each monomial of polynomial·powers, with its plain coefficient.
    fn terms(self, polynomial: &Poly, powers: &Powers) -> Vec<(Powers, Poly)> {
        let term = |(monomial, coefficient): (Monomial, Poly)| {
            let mut all = powers.clone();
            for (generator, power) in monomial.into_iter().enumerate() {
                *all.entry(generator).or_default() += i64::from(power);
            }
            all.retain(|_, power| *power != 0);
            (all, coefficient)
        };
        let mut terms: Vec<_> = polynomial.by_monomials().into_iter().map(term).collect();
        // A sum reads best with a positive term first.
        if let Some(positive) = terms.iter().position(|it| it.1.normalizer().is_none()) {
            terms[..=positive].rotate_right(1);
        }
        terms
    }

    /// scale·Σ coefficient·factor, with a sign that all terms have moved into the scale.
    fn sum(self, terms: Vec<(Expr, Poly)>, scale: Fraction) -> (Expr, Fraction) {
        let is_negative =
            scale.ring().modulus.is_none() && terms.iter().all(|it| it.1.normalizer().is_some());
        let summand = |(factor, coefficient): (Expr, Poly)| {
            let terms = if is_negative {
                coefficient.neg()
            } else {
                coefficient
            }
            .terms();
            match factor.is_one() {
                true => self.collected(&terms),
                false => self.with_common_part_out(terms).times(factor),
            }
        };
        let mut summands: Vec<Expr> = terms.into_iter().map(summand).collect();
        let sum = match summands.len() {
            1 => summands.remove(0),
            _ => Node::Sum(summands).into(),
        };
        (sum, if is_negative { -&scale } else { scale })
    }

    /// Constants first, and all the exponentials as one. Only those may have negative powers.
    fn monomial(self, powers: &Powers) -> Expr {
        let ring = self.0.system.ring;
        let (mut exponent, mut base) = (Fraction::zero(ring), Fraction::one(ring));
        let (mut constants, mut others) = (Expr::integer(1u8), Expr::integer(1u8));
        for (&generator, &power) in powers {
            match self.call(generator) {
                Some(Call {
                    function: Elementary::Exp,
                    argument,
                }) => {
                    exponent = &exponent + &(argument * &Fraction::integer(ring, power));
                }
                Some(Call {
                    function: Elementary::Power,
                    argument,
                }) => {
                    let factor = argument.pow(power.unsigned_abs() as usize);
                    base = &base * &factor.inverse().filter(|_| power < 0).unwrap_or(factor);
                }
                Some(call) if call.argument.degree() == 0 => {
                    constants = constants.times(self.generator(generator).pow(power as usize))
                }
                _ => others = others.times(self.generator(generator).pow(power as usize)),
            }
        }
        Expr::product([
            constants,
            self.exponential(exponent),
            self.geometric(&base),
            others,
        ])
    }

    fn exponential(self, mut exponent: Fraction) -> Expr {
        let (ring, mut product) = (exponent.ring(), Expr::integer(1u8));
        for index in exponent.numerator().generators().to_vec() {
            let Some(call) = self
                .call(index)
                .filter(|call| call.function == Elementary::Log)
            else {
                continue;
            };
            let (top, bottom) = (
                exponent.numerator().partial(ring.parameters + index),
                exponent.denominator(),
            );
            if [&top, bottom]
                .iter()
                .all(|it| !it.generators().contains(&index))
                && !top.is_zero()
            {
                let power = Fraction::new(top, bottom.clone());
                exponent = &exponent - &(&power * &self.functions().generator(ring, index));
                let [base, power] = [&call.argument, &power].map(|it| Box::new(self.argument(it)));
                product = product.times(Node::Power(base, power).into());
            }
        }
        if exponent.is_zero() {
            return product;
        }
        // Typeset, e² would be read back as the square of a parameter.
        let argument = Box::new(self.fraction(&exponent, false));
        product.times(Expr::from(
            match self.0.has_name("e") || (exponent.denominator().is_one() && argument.is_number())
            {
                true => Node::Call(Elementary::Exp, argument),
                false => Node::Exponential(argument),
            },
        ))
    }

    /// cos(k·θ) for a positive k, and sin(−k·θ) for a negative one.
    fn of_multiple(self, cosine: usize, multiple: i64) -> Expr {
        let angle = &self.functions().calls()[cosine].argument
            * &Fraction::integer(self.0.system.ring, multiple.abs());
        let function = if multiple > 0 {
            Elementary::Cos
        } else {
            Elementary::Sin
        };
        Node::Call(function, Box::new(self.fraction(&angle, false))).into()
    }

    fn generator(self, index: usize) -> Expr {
        let symbols = &self.0.symbols;
        Expr::from(match self.functions().meaning(index) {
            Meaning::Arbitrary { function, order } => Node::Given {
                name: symbols.functions[function].clone(),
                order,
                at: Box::new(Expr::symbol(&symbols.variable)),
                is_value: false,
            },
            Meaning::Shifted { function, by } => {
                return Expr::value(&symbols.functions[function], 0, self.moved_variable(by));
            }
            Meaning::Elementary(call) if call.function == Elementary::Gamma => {
                return self.gamma(&call.argument);
            }
            Meaning::Elementary(Call {
                function: Elementary::Sqrt,
                argument,
            }) if (-argument).is_one() && !self.0.has_name("i") => Node::ImaginaryUnit,
            Meaning::Elementary(call) => {
                Node::Call(call.function, Box::new(self.argument(&call.argument)))
            }
        })
    }

    /// 1 − x, and not −x + 1.
    fn argument(self, argument: &Fraction) -> Expr {
        let mut expr = self.fraction(argument, false);
        if let Node::Polynomial(terms, _) = &mut expr.node
            && terms[0].coefficient < IBig::ZERO
        {
            terms.reverse();
        }
        expr
    }
}
