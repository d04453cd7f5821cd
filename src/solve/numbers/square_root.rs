//! Square roots of constants.

use super::{Meaning, Numbers};
use crate::poly::coprime::{CoprimeBasis, odd, parity_combination};
use crate::poly::{Fraction, Poly, Polynomial};
use crate::solve::univariate::{quotient, ratio};

fn is_negative(polynomial: &Poly) -> bool {
    polynomial.normalizer().is_some()
}

/// outside²·inside, where the inside has no square factor.
fn split_square(polynomial: &Poly) -> [Poly; 2] {
    let (basis, one) = (CoprimeBasis::of([polynomial]), Poly::one(polynomial.ring()));
    let powers = basis.factors().iter().zip(basis.exponents(polynomial));
    let outside = powers.fold(one, |product, (it, power)| {
        product.mul(&it.pow(power as usize / 2))
    });
    let inside = polynomial
        .div_exact(&outside.pow(2))
        .expect("it is made of factors");
    [outside, inside]
}

impl Numbers {
    /// The principal root, for positive parameters.
    pub fn sqrt(&mut self, constant: &Fraction) -> Fraction {
        if constant.is_zero() {
            return constant.clone();
        }
        let root = match constant.is_extended() {
            true => self
                .denested(constant)
                .unwrap_or_else(|| self.nested(constant)),
            false => {
                let bottom = constant.denominator();
                let root = self.plain_sqrt(&constant.numerator().mul(bottom));
                &root * &Fraction::new(Poly::one(self.ring), bottom.clone())
            }
        };
        let (found, principal) = (self.approximate(&root), self.approximate(constant).sqrt());
        if (found * principal.conj()).re < 0.0 {
            -&root
        } else {
            root
        }
    }

    /// Whether a constant is negative for all positive parameters, as far as its form shows. One
    /// with roots is judged at a single point.
    pub fn looks_negative(&self, constant: &Fraction) -> bool {
        if constant.is_zero() || constant.is_extended() {
            let value = self.approximate(constant);
            return value.im == 0.0 && value.re < 0.0;
        }
        let [_, inside] = split_square(&constant.numerator().mul(constant.denominator()));
        inside.terms().iter().all(|it| it.coefficient < 0.into())
    }

    fn plain_sqrt(&mut self, radicand: &Poly) -> Fraction {
        let generators = (0..self.algebraics.len()).map(|index| self.generator(index));
        let known = Vec::from_iter(generators.filter_map(|root| {
            let square = root.numerator().roots().next()?.1.clone();
            Some((root, square))
        }));
        let basis = CoprimeBasis::of(known.iter().map(|(_, square)| square).chain([radicand]));
        let parities =
            |it: &Poly| odd(&[basis.exponents(it), vec![is_negative(it).into()]].concat());
        let sets = Vec::from_iter(known.iter().map(|(_, square)| parities(square)));
        if let Some(parts) = parity_combination(&sets, parities(radicand)) {
            let one = Fraction::one(self.ring);
            let product = parts
                .into_iter()
                .fold(one, |product, it| &product * &known[it].0);
            let square = product.pow(2);
            let [outside, _] = split_square(&radicand.mul(square.numerator()));
            return &product * &Fraction::new(outside, square.numerator().clone());
        }
        let inside = Fraction::from(split_square(radicand)[1].clone());
        let is_imaginary = inside.as_number().is_some_and(|it| it < (-1).into());
        if is_imaginary {
            self.plain_sqrt(&Poly::one(self.ring).neg());
            self.plain_sqrt(&inside.numerator().neg());
        } else {
            let value = self.approximate(&inside).sqrt();
            self.adjoin(Meaning::SquareRoot(inside), Vec::new(), value);
        }
        self.plain_sqrt(radicand)
    }

    /// √(a + b) = s + b/2s with s² = (a + √(a² − b²))/2, where b is a multiple of the only root and
    /// a² − b² is a square.
    fn denested(&mut self, constant: &Fraction) -> Option<Fraction> {
        let top = constant.numerator();
        if top.generators().len() != 1 || !top.has_root() || constant.denominator().is_extended() {
            return None;
        }
        let plain = top.by_monomials().into_iter().find(|it| it.0.is_empty())?.1;
        let plain = Fraction::new(plain, constant.denominator().clone());
        let (rest, half) = (constant - &plain, ratio(self.ring, 1, 2));
        let norm = &plain.pow(2) - &rest.pow(2);
        split_square(&norm.numerator().mul(norm.denominator()))[1]
            .is_one()
            .then_some(())?;
        let square = &(&plain + &self.sqrt(&norm)) * &half;
        let first = self.sqrt(&square);
        Some(&first + &quotient(&(&rest * &half), &first)?)
    }

    fn nested(&mut self, radicand: &Fraction) -> Fraction {
        let meaning = Meaning::SquareRoot(radicand.clone());
        self.find(&meaning).unwrap_or_else(|| {
            let relation = vec![
                -radicand,
                Fraction::zero(self.ring),
                Fraction::one(self.ring),
            ];
            self.adjoin(meaning, relation, self.approximate(radicand).sqrt())
        })
    }
}
