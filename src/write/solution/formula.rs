//! Arranges a closed form as a person would write it.
//!
//! Its terms are grouped by their constant of integration and their exponential, what a group has in
//! common stands in front, and a power takes back the whole part of its exponent from the coefficient.

use super::coefficient::Parts;
use crate::base::choices::OperatorKind;
use crate::base::sorting::sort_by_key;
use crate::ore::Elementary;
use crate::poly::{Fraction, Gcd, Poly, Polynomial, Row};
use crate::read::Reading;
use crate::run::Solved;
use crate::solve::Letters;
use crate::solve::closed::{Atom, Closed, Kernel, Wave};
use crate::solve::numbers::Numbers;
use crate::solve::univariate::{coefficients, ratio, variable};
use crate::write::{Expr, Node};
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// A larger common denominator is not put below a sum, where it would swell every term.
const MOST_COMMON_TERMS: usize = 6;

#[derive(Clone, Copy)]
pub struct Formulas<'a> {
    pub(super) reading: &'a Reading,
    pub(super) numbers: &'a Numbers,
    pub(super) letters: &'a Letters,
    /// Likely factors of denominators.
    pub(super) assumed: &'a [Closed],
    /// Code has no names for the real and imaginary parts of a named root.
    pub(super) is_code: bool,
    /// Of a sequence: the index of its first term, or else 0.
    pub(super) first_index: i64,
}

impl<'a> Formulas<'a> {
    pub fn new(reading: &'a Reading, numbers: &'a Numbers, letters: &'a Letters) -> Self {
        Self {
            reading,
            numbers,
            letters,
            assumed: &[],
            is_code: false,
            first_index: 0,
        }
    }

    pub fn of(solved: &'a Solved) -> Self {
        let form = &solved.form;
        let terms = solved.sequence.as_ref().and_then(|it| it.terms.as_ref());
        Self {
            assumed: &form.assumptions,
            first_index: terms.map_or(0, |it| it.start),
            ..Self::new(&solved.reading, &form.numbers, &form.letters)
        }
    }

    pub fn for_code(self) -> Self {
        Self {
            is_code: true,
            ..self
        }
    }

    pub fn variable(self) -> &'a str {
        &self.reading.symbols.variable
    }

    /// x(t), for the unknown x.
    pub fn applied(self, name: &str) -> Expr {
        Expr::given(name, 0, self.variable())
    }

    pub fn constant(self, number: usize) -> Expr {
        Expr::symbol(&format!("{}{}", self.letters.constant, number + 1))
    }

    pub fn closed(self, closed: &Closed) -> Expr {
        let mut groups = BTreeMap::<Kernel, Vec<(Kernel, Fraction)>>::new();
        for (kernel, coefficient) in closed.terms() {
            let (mut common, mut own) = (Kernel::default(), kernel.clone());
            let is_common = |atom: &Atom| matches!(atom, Atom::Constant(_) | Atom::Sum(_));
            common
                .factors
                .extend(own.factors.extract_if(.., |atom, _| is_common(atom)));
            if !common.has_sum() {
                common.exponent = std::mem::take(&mut own.exponent);
                common.base = own.base.take();
            }
            groups
                .entry(common)
                .or_default()
                .push((own, coefficient.clone()));
        }
        let mut groups = Vec::from_iter(groups);
        let number = |it: &Kernel| match it.factors.keys().next() {
            Some(&Atom::Constant(number)) => number,
            _ => usize::MAX,
        };
        // The power that grows fastest comes first.
        let growth = |it: &Kernel| {
            let base = it.base.as_ref()?.as_rational(self.numbers.ring)?;
            Some((self.numbers.approximate(&base).norm() as f32).to_bits())
        };
        sort_by_key(&mut groups, |(it, _)| {
            (number(it), it.is_one(), Reverse(growth(it)))
        });
        let has_constants = groups.first().is_some_and(|it| number(&it.0) < usize::MAX);
        let sum = Expr::sum(
            groups
                .into_iter()
                .map(|(common, terms)| self.group(common, terms)),
        );
        if has_constants {
            sum
        } else {
            sum.with_positive_first()
        }
    }

    fn group(self, mut common: Kernel, mut terms: Vec<(Kernel, Fraction)>) -> Expr {
        let one = || Expr::integer(1u8);
        if let [(own, coefficient)] = &mut terms[..] {
            common.factors.append(&mut own.factors);
            common.wave = own.wave.take();
            common.base = common.base.or(own.base.take());
            common.exponent = &common.exponent + &own.exponent;
            return self.term(coefficient, &common, one());
        }
        sort_by_key(&mut terms, |it| it.0.is_one());
        if common.is_one() {
            return Expr::sum(terms.iter().map(|(own, it)| self.term(it, own, one())));
        }
        let (kernels, coefficients): (Vec<_>, Vec<_>) = terms.into_iter().unzip();
        let scale = common_factor(&coefficients);
        let inverse = scale.inverse().expect("a coefficient is not zero");
        let inner = kernels
            .iter()
            .zip(&coefficients)
            .map(|(own, it)| self.term(&(it * &inverse), own, one()));
        self.term(&scale, &common, Expr::sum(inner).with_positive_first())
    }

    /// coefficient·kernel·last.
    fn term(self, coefficient: &Fraction, kernel: &Kernel, last: Expr) -> Expr {
        if kernel.is_one() && last.is_one() {
            return self.rational(coefficient);
        }
        let mut coefficient = coefficient.clone();
        let (mut constants, mut above, mut below) = (Vec::new(), Vec::new(), Vec::new());
        let growth = kernel.exponent.map(|part, weight| {
            let Some(Atom::Log(base)) = part.as_atom() else {
                return weight.clone();
            };
            let exponent = self.whole_exponent(base, weight, &mut coefficient);
            match exponent.as_number().is_some() && exponent.numerator().normalizer().is_some() {
                true => below.push(self.power(base, &-&exponent)),
                false => above.push(self.power(base, &exponent)),
            }
            Fraction::zero(weight.ring())
        });
        let mut functions =
            Vec::from_iter((!growth.is_zero()).then(|| self.exponential(self.closed(&growth))));
        functions.extend(kernel.wave.iter().map(|(wave, angle)| match wave {
            Wave::Cos => self.call(Elementary::Cos, angle),
            Wave::Sin => self.call(Elementary::Sin, angle),
        }));
        let mut sums = Vec::new();
        for (atom, &power) in &kernel.factors {
            let list = match atom {
                _ if power < 0 => &mut below,
                Atom::Constant(_) | Atom::Given { point: Some(_), .. } => &mut constants,
                Atom::Summation { .. } => &mut sums,
                _ => &mut functions,
            };
            let base = self.atom(atom, power, &mut coefficient);
            list.push(base.pow(power.unsigned_abs() as usize));
        }
        above.extend(
            kernel
                .base
                .iter()
                .map(|it| self.geometric(it, &mut coefficient)),
        );
        let [constants, above, below, functions] =
            [constants, above, below, functions].map(Expr::product);
        let Parts {
            fixed,
            varying,
            bottom,
        } = self.parts(&coefficient);
        let factors = Expr::product([constants, varying, above, functions, last]);
        let sums = Expr::product(sums);
        // ⅓·eᵗ, but sin t/t.
        let is_unit = fixed.is_one() || fixed.clone().negated().is_one();
        let is_constant = below.is_one() && coefficient.denominator().degree() == 0;
        let rest = match is_constant && (bottom.is_number() || !is_unit) {
            true => fixed.over(bottom).times(factors),
            false => fixed.times(factors).over(bottom.times(below)),
        };
        rest.times(sums)
    }

    /// A polynomial is a sum of powers of the variable.
    fn rational(self, fraction: &Fraction) -> Expr {
        if fraction.denominator().degree() > 0 {
            return self.coefficient(fraction);
        }
        let x = variable(fraction.ring());
        let terms = coefficients(fraction).into_iter().enumerate().rev();
        Expr::sum(terms.map(|(power, it)| self.coefficient(&(&it * &x.pow(power)))))
    }

    /// The exponent of the base, with the powers of it that leave the coefficient.
    fn whole_exponent(
        self,
        base: &Closed,
        weight: &Fraction,
        coefficient: &mut Fraction,
    ) -> Fraction {
        let (ring, mut exponent) = (weight.ring(), weight.clone());
        let base = base
            .as_rational(ring)
            .filter(|it| it.degree() > 0 && it.denominator().is_one());
        let Some((inverse, base)) = base.and_then(|it| Some((it.inverse()?, it))) else {
            return exponent;
        };
        let divides = |it: &Poly| it.div_exact(base.numerator()).is_some();
        while divides(coefficient.numerator()) {
            (*coefficient, exponent) = (&*coefficient * &inverse, &exponent + &Fraction::one(ring));
        }
        while divides(coefficient.denominator()) {
            (*coefficient, exponent) = (&*coefficient * &base, &exponent - &Fraction::one(ring));
        }
        exponent
    }

    fn power(self, base: &Closed, exponent: &Fraction) -> Expr {
        match *exponent == ratio(exponent.ring(), 1, 2) {
            true => self.call(Elementary::Sqrt, base),
            false => self
                .argument(self.closed(base))
                .raised(self.exponent(exponent)),
        }
    }

    fn call(self, function: Elementary, argument: &Closed) -> Expr {
        Node::Call(function, Box::new(self.argument(self.closed(argument)))).into()
    }

    /// 1 − x, and not −(x − 1).
    pub(super) fn argument(self, expr: Expr) -> Expr {
        match expr.node {
            Node::Negation(magnitude) => {
                Expr::sum(magnitude.terms().into_iter().map(Expr::negated)).with_positive_first()
            }
            _ => expr,
        }
    }

    pub(super) fn exponential(self, exponent: Expr) -> Expr {
        Expr::from(match self.reading.has_name("e") {
            true => Node::Call(Elementary::Exp, Box::new(exponent)),
            false => Node::Exponential(Box::new(exponent)),
        })
    }

    /// The base of a factor with this power, which may take a part of the coefficient.
    fn atom(self, atom: &Atom, power: i32, coefficient: &mut Fraction) -> Expr {
        let end = |it: &Option<Closed>| {
            it.as_ref()
                .map_or_else(|| Expr::symbol(self.variable()), |it| self.closed(it))
        };
        match atom {
            Atom::Constant(number) => self.constant(*number),
            Atom::Log(inner) => self.call(Elementary::Log, inner),
            Atom::Atan(inner) => self.call(Elementary::Atan, inner),
            Atom::Sum(sum) => self.closed(sum),
            Atom::Gamma(argument) => self.gamma(argument, power, coefficient),
            &Atom::Term {
                function,
                index,
                is_fixed,
            } => {
                let at = if is_fixed {
                    Expr::signed(index)
                } else {
                    self.index(index)
                };
                Expr::value(&self.reading.symbols.functions[function], 0, at)
            }
            Atom::Summation { summand, from } => {
                self.summation(summand, *from, self.bound_variable(depth(summand)))
            }
            Atom::Given {
                function,
                order,
                point,
            } => {
                let name = &self.reading.symbols.functions[*function];
                match point {
                    Some(point) => Expr::value(name, *order, self.closed(point)),
                    None => Expr::given(name, *order, self.variable()),
                }
            }
            Atom::Integral {
                integrand,
                from,
                to,
            } => self.integral(
                integrand,
                from.as_ref().map(|it| [self.closed(it), end(to)]),
            ),
            Atom::Special(special) => {
                // (x + 1)²/2 shows the change of variable, which a sum of powers would hide.
                let argument = match special.argument.as_rational(self.numbers.ring) {
                    Some(rational) => self.coefficient(&rational),
                    None => self.closed(&special.argument),
                };
                let raise = Fraction::integer(self.numbers.ring, u8::from(special.is_partner));
                Expr::from(Node::Special {
                    family: special.family,
                    is_derivative: special.is_partner && special.parameters.is_empty(),
                    parameters: Vec::from_iter(
                        special
                            .parameters
                            .iter()
                            .map(|it| self.argument(self.coefficient(&(it + &raise)))),
                    ),
                    argument: Box::new(self.argument(argument)),
                })
            }
        }
    }

    pub(super) fn integral(self, integrand: &Closed, bounds: Option<[Expr; 2]>) -> Expr {
        let variable = match bounds {
            Some(_) => self.bound_variable(depth(integrand)),
            None => self.variable().to_owned(),
        };
        Expr::from(Node::Integral {
            integrand: Box::new(self.closed(integrand).renamed(self.variable(), &variable)),
            variable,
            bounds: bounds.map(Box::new),
            is_sum: false,
        })
    }

    fn bound_variable(self, depth: usize) -> String {
        let letter = self
            .reading
            .fresh_name(match self.reading.system.operator.kind() {
                OperatorKind::Derivative => &["tau", "xi", "sigma"],
                _ => &["k", "j", "m"],
            });
        if depth == 0 {
            letter
        } else {
            format!("{letter}{}", depth + 1)
        }
    }

    /// The variables of the definite integrals and sums in these.
    pub fn bound_variables(self, values: &[Closed]) -> Vec<String> {
        let deepest = values.iter().map(depth).fold(0, usize::max);
        (0..deepest).map(|it| self.bound_variable(it)).collect()
    }
}

/// How deep its definite integrals and sums are nested.
fn depth(closed: &Closed) -> usize {
    let mut deepest = 0;
    closed.visit(&mut |kernel, _| {
        for atom in kernel.factors.keys() {
            if let Atom::Integral {
                integrand,
                from: Some(_),
                ..
            }
            | Atom::Summation {
                summand: integrand, ..
            } = atom
            {
                deepest = deepest.max(1 + depth(integrand));
            }
        }
    });
    deepest
}

/// What stands in front of a sum with these coefficients. It is negative if they all are.
fn common_factor(coefficients: &[Fraction]) -> Fraction {
    let Row {
        numerators,
        denominator,
    } = Row::from_fractions(coefficients);
    let ring = denominator.ring();
    if denominator.terms().len() > MOST_COMMON_TERMS
        && coefficients
            .iter()
            .any(|it| *it.denominator() != denominator)
    {
        return Fraction::one(ring);
    }
    let top = numerators.iter().fold(Poly::zero(ring), |common, it| {
        common.gcd(&it.split_plain().0)
    });
    let is_negative = numerators.iter().all(|it| it.normalizer().is_some());
    Fraction::new(if is_negative { top.neg() } else { top }, denominator)
}
