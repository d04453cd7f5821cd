//! The coefficients of a closed form: fractions in the variable, the parameters and algebraic numbers.

use super::Formulas;
use crate::poly::factors::content;
use crate::poly::{Fraction, Poly, Polynomial};
use crate::solve::numbers::{Meaning, NamedRoots};
use crate::solve::univariate::by_powers;
use crate::write::Expr;
use crate::write::arrangement::Arrangement;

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
        let (top, algebraic) = self.split_algebraic(fraction.numerator());
        let (bottom, algebraic_bottom) = self.split_algebraic(fraction.denominator());
        let plain = Fraction::new(top, bottom);
        let (top, bottom) = (plain.numerator(), plain.denominator());
        let fixed = content(top);
        let varying = top.div_exact(&fixed).expect("the content divides");
        let [fixed, varying] = [fixed, varying].map(|it| arrangement.fraction(&it.into(), true));
        let (fixed, varying) = match fraction.numerator().degree() == top.degree() {
            true => (fixed.times(algebraic), varying),
            false => (fixed, varying.times(algebraic)),
        };
        let bottom = self.denominator(bottom).times(algebraic_bottom);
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
}
