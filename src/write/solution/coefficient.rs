//! The coefficients of a closed form: fractions in the variable, the parameters and algebraic numbers.

use super::Formulas;
use crate::ore::Elementary;
use crate::poly::factors::content;
use crate::poly::{Fraction, Monomial, Poly, Polynomial};
use crate::solve::numbers::{Meaning, NamedRoots};
use crate::solve::univariate::by_powers;
use crate::write::arrangement::Arrangement;
use crate::write::{Expr, Node};

/// fixed·varying/bottom, where only the first is surely constant.
pub(super) struct Parts {
    pub fixed: Expr,
    pub varying: Expr,
    pub bottom: Expr,
}

impl Formulas<'_> {
    pub fn coefficient(self, fraction: &Fraction) -> Expr {
        let Parts {
            fixed,
            varying,
            bottom,
        } = self.parts(fraction);
        fixed.times(varying).over(bottom)
    }

    pub(super) fn parts(self, fraction: &Fraction) -> Parts {
        if fraction.as_number().is_some() {
            let number = |it: &Poly| Expr::from_polynomial(&it.terms(), &self.reading.symbols);
            let [fixed, bottom] = [fraction.numerator(), fraction.denominator()].map(number);
            return Parts {
                fixed,
                varying: Expr::integer(1u8),
                bottom,
            };
        }
        if let Some(fixed) = self.over_roots(fraction) {
            let [varying, bottom] = [1u8; 2].map(Expr::integer);
            return Parts {
                fixed,
                varying,
                bottom,
            };
        }
        let arrangement = Arrangement(self.reading);
        let (top, algebraic_top) = fraction.numerator().split_plain();
        let (bottom, algebraic_bottom) = fraction.denominator().split_plain();
        let fixed = content(&top);
        let varying = top.div_exact(&fixed).expect("the content divides");
        let [fixed, varying] = [fixed, varying].map(|it| arrangement.fraction(&it.into(), true));
        let algebraic = self.algebraic(&algebraic_top);
        let (fixed, varying) = match algebraic_top.degree() {
            0 => (fixed.times(algebraic), varying),
            _ => (fixed, varying.times(algebraic)),
        };
        let bottom = self
            .denominator(&bottom)
            .times(self.algebraic(&algebraic_bottom));
        Parts {
            fixed,
            varying,
            bottom,
        }
    }

    /// With the factors that are assumed not to vanish pulled apart.
    fn denominator(self, plain: &Poly) -> Expr {
        let (arrangement, mut rest) = (Arrangement(self.reading), plain.clone());
        let mut factors = Vec::new();
        for factor in self
            .assumed
            .iter()
            .filter_map(|it| it.as_rational(plain.ring()))
            .filter(|it| !it.is_extended())
        {
            let mut power = 0;
            while let Some(left) = rest.div_exact(factor.numerator()) {
                (rest, power) = (left, power + 1);
            }
            factors.push(arrangement.fraction(&factor, false).pow(power));
        }
        let constant = content(&rest);
        let varying = rest.div_exact(&constant).expect("the content divides");
        Expr::product(
            [
                vec![arrangement.factored(&constant)],
                factors,
                vec![arrangement.factored(&varying)],
            ]
            .concat(),
        )
    }

    /// A constant as a + b/√d, where d has parameters and would else stand below the bar.
    fn over_roots(self, fraction: &Fraction) -> Option<Expr> {
        let (top, bottom) = (fraction.numerator(), fraction.denominator());
        let is_below = |square: &Poly| {
            self.numbers.is_symbolic(square)
                && square.terms().len() > 1
                && bottom.div_exact(square).is_some()
        };
        let (index, square) = top.roots().find(|it| is_below(it.1))?;
        let [plain, weight] = &by_powers(fraction, index)[..] else {
            return None;
        };
        let weight = weight * &square.clone().into();
        let Parts {
            fixed,
            varying,
            bottom,
        } = self.parts(&weight);
        let second = fixed
            .times(varying)
            .over(bottom.times(self.generator(index)));
        (fraction.degree() == 0)
            .then(|| Expr::sum([self.coefficient(plain), second]).with_positive_first())
    }

    /// A sum over the products of algebraic numbers, with a sign that all terms have in front.
    fn algebraic(self, polynomial: &Poly) -> Expr {
        let terms = polynomial.by_monomials();
        let is_negative = terms.iter().all(|it| it.1.normalizer().is_some());
        let term = |(monomial, plain): (Monomial, Poly)| {
            let plain = Fraction::from(if is_negative { plain.neg() } else { plain });
            let powers = monomial.into_iter().enumerate().filter(|it| it.1 > 0);
            let powers = Expr::product(
                powers.map(|(index, power)| self.generator(index).pow(power as usize)),
            );
            match powers.is_one() {
                true => Arrangement(self.reading).fraction(&plain, false),
                false => {
                    let Parts { fixed, varying, .. } = self.parts(&plain);
                    Expr::product([fixed, powers, varying])
                }
            }
        };
        let sum = Expr::sum(terms.into_iter().rev().map(term)).with_positive_first();
        if is_negative { sum.negated() } else { sum }
    }

    fn generator(self, index: usize) -> Expr {
        let half = |it: Expr| it.over(Expr::integer(2u8));
        let sqrt = |it| Expr::from(Node::Call(Elementary::Sqrt, Box::new(it)));
        match *self.numbers.meaning(index) {
            Meaning::SquareRoot(ref radicand) if (-radicand).is_one() => self.imaginary_unit(),
            Meaning::SquareRoot(ref radicand) => sqrt(self.argument(self.coefficient(radicand))),
            Meaning::Root(number) => self.root(number),
            Meaning::RealPart(number) if self.is_code => {
                half(Expr::sum([self.root(number), self.root(number + 1)]))
            }
            Meaning::ImaginaryPart(number) if self.is_code => {
                let gap = Expr::sum([self.root(number), self.root(number + 1).negated()]);
                half(sqrt(gap.pow(2).negated()))
            }
            Meaning::RealPart(number) => self.numbered(&["alpha", "p"], number),
            Meaning::ImaginaryPart(number) => self.numbered(&["beta", "q"], number),
        }
    }

    fn numbered(self, letters: &[&str], number: usize) -> Expr {
        Expr::symbol(&format!(
            "{}{}",
            self.reading.fresh_name(letters),
            number + 1
        ))
    }

    pub fn root(self, number: usize) -> Expr {
        Expr::symbol(&format!("{}{}", self.letters.root, number + 1))
    }

    /// The real and imaginary parts of a named root, if the next is its conjugate.
    pub(super) fn parts_of_pair(self, number: usize) -> Option<[Expr; 2]> {
        let [real, imaginary] = [Meaning::RealPart(number), Meaning::ImaginaryPart(number)]
            .map(|it| self.numbers.find(&it));
        Some([real?, imaginary?].map(|it| self.coefficient(&it)))
    }

    pub fn polynomial_of(self, roots: &NamedRoots) -> Expr {
        let polynomial = Fraction::from(roots.polynomial.clone());
        let expr = match polynomial.is_extended() {
            true => self.coefficient(&polynomial),
            false => Arrangement(self.reading).fraction(&polynomial, false),
        };
        expr.renamed(self.variable(), &self.letters.root)
    }

    pub fn imaginary_unit(self) -> Expr {
        Expr::from(match self.reading.has_name("i") {
            true => Node::Call(Elementary::Sqrt, Box::new(Expr::integer(1u8).negated())),
            false => Node::ImaginaryUnit,
        })
    }
}
