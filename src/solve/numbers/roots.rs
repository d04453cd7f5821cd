//! The roots of a polynomial: by formula for its linear and quadratic factors and those in x², and
//! by name otherwise.

use super::{Meaning, NamedRoots, Numbers};
use crate::poly::factors::irreducible_factors;
use crate::poly::{Fraction, Poly, Polynomial};
use crate::solve::univariate::{
    bezout, coefficients, divide, divide_coefficients, quotient, ratio, resultant,
};

use num_complex::Complex64;

/// Up to this degree each named root is known to differ from all before it, and above, only from its
/// conjugate. Reducing by those relations can leave n! terms.
const LARGEST_SPLIT: usize = 6;

/// A root, or the two roots rate ± i·frequency.
#[derive(Clone, Debug, PartialEq)]
pub struct Mode {
    pub rate: Fraction,
    pub frequency: Option<Fraction>,
    pub multiplicity: usize,
}

fn single(rate: Fraction) -> Mode {
    Mode {
        rate,
        frequency: None,
        multiplicity: 1,
    }
}

fn pair(rate: Fraction, frequency: Fraction) -> Mode {
    Mode {
        frequency: Some(frequency),
        ..single(rate)
    }
}

/// Whether the polynomial with these coefficients is at most quadratic, in x or in x².
fn has_formula(coefficients: &[Fraction]) -> bool {
    match coefficients {
        [_, first, _, third, _] => first.is_zero() && third.is_zero(),
        _ => coefficients.len() <= 3,
    }
}

impl Numbers {
    /// Whether the roots of an irreducible factor get names, and are free of parameters.
    pub fn has_numbers_for_names(&self, factor: &Poly) -> bool {
        !factor.is_extended()
            && !self.is_symbolic(factor)
            && !has_formula(&coefficients(&factor.clone().into()))
    }

    /// Coprime factors of positive degree with their multiplicities, for a polynomial that is not zero.
    /// Those of a plain one are irreducible.
    pub fn factors(&self, polynomial: &Poly) -> Vec<(Poly, usize)> {
        let mut norm = polynomial.clone();
        while let Some(conjugate) = norm.conjugate() {
            norm = norm.mul(&conjugate);
        }
        if !polynomial.has_root() {
            return irreducible_factors(polynomial);
        }
        // The square roots hide factors. Each factor of the norm that divides shows some of them.
        let (mut found, mut rest) = (Vec::new(), Fraction::from(polynomial.clone()));
        for (candidate, _) in irreducible_factors(&norm) {
            let [mut part, _] = bezout(&rest, &candidate.into());
            for multiplicity in 1.. {
                let Some(leading) = coefficients(&part).pop().filter(|_| part.degree() > 0) else {
                    break;
                };
                part = quotient(&part, &leading).expect("a leading coefficient is not zero");
                [rest, _] = divide(&rest, &part);
                let [repeated, _] = bezout(&rest, &part);
                let [own, _] = divide(&part, &repeated);
                if let Some(monic) = quotient(&own, &coefficients(&own)[own.degree()]) {
                    found.extend(
                        (own.degree() > 0).then(|| (monic.numerator().clone(), multiplicity)),
                    );
                }
                part = repeated;
            }
        }
        found
    }

    /// Every complex root of a polynomial that is not zero, with its multiplicity.
    pub fn roots(&mut self, polynomial: &Poly) -> Vec<(Fraction, usize)> {
        let modes = self.modes_of(&self.factors(polynomial), false).into_iter();
        modes.map(|it| (it.rate, it.multiplicity)).collect()
    }

    /// The roots of a product of [`Self::factors`], with the conjugate ones of a real factor in pairs.
    pub fn modes(&mut self, factors: &[(Poly, usize)]) -> Vec<Mode> {
        self.modes_of(factors, true)
    }

    fn modes_of(&mut self, factors: &[(Poly, usize)], wants_pairs: bool) -> Vec<Mode> {
        let mut modes = Vec::new();
        for (place, (factor, multiplicity)) in factors.iter().enumerate() {
            for (earlier, _) in &factors[..place] {
                let is_small = factor.degree().max(earlier.degree()) <= 2;
                if is_small && (self.is_symbolic(factor) || self.is_symbolic(earlier)) {
                    let apart = resultant(&factor.clone().into(), &earlier.clone().into());
                    self.assume(apart.numerator());
                }
            }
            let is_real = |&index: &usize| match self.meaning(index) {
                Meaning::SquareRoot(radicand) => !self.looks_negative(radicand),
                _ => false,
            };
            let pairs = wants_pairs && factor.generators().iter().all(is_real);
            modes.extend(
                self.modes_of_factor(factor, pairs)
                    .into_iter()
                    .map(|mode| Mode {
                        multiplicity: mode.multiplicity * multiplicity,
                        ..mode
                    }),
            );
        }
        modes
    }

    fn modes_of_factor(&mut self, factor: &Poly, pairs: bool) -> Vec<Mode> {
        let mut monic = coefficients(&factor.clone().into());
        let scale = monic[factor.degree()].inverse().expect("it leads");
        monic.iter_mut().for_each(|it| *it = &*it * &scale);
        let (zero, half) = (Fraction::zero(self.ring), ratio(self.ring, 1, 2));
        match &monic[..] {
            [constant, _] => vec![single(-constant)],
            [constant, linear, _] => {
                let centre = -&(linear * &half);
                self.around(&centre, &(&centre.pow(2) - constant), pairs)
            }
            [constant, _, middle, _, _] if has_formula(&monic) => {
                let centre = -&(middle * &half);
                let spread = &centre.pow(2) - constant;
                self.assume(spread.numerator());
                self.assume(constant.numerator());
                if pairs && self.looks_negative(&spread) {
                    let modulus = self.sqrt(constant);
                    let [rate, frequency] = [&modulus + &centre, &modulus - &centre]
                        .map(|it| self.sqrt(&(&it * &half)));
                    return vec![pair(-&rate, frequency.clone()), pair(rate, frequency)];
                }
                let root = self.sqrt(&spread);
                let squares = [&centre + &root, &centre - &root];
                squares
                    .iter()
                    .flat_map(|it| self.around(&zero, it, pairs))
                    .collect()
            }
            _ => self.named_modes(factor, monic, pairs),
        }
    }

    /// centre ± √spread.
    fn around(&mut self, centre: &Fraction, spread: &Fraction, pairs: bool) -> Vec<Mode> {
        if self.is_zero(spread) {
            let multiplicity = 2;
            return vec![Mode {
                multiplicity,
                ..single(centre.clone())
            }];
        }
        if self.is_plain(spread) && !spread.is_extended() {
            self.assume(spread.numerator());
        }
        if pairs && self.looks_negative(spread) {
            return vec![pair(centre.clone(), self.sqrt(&-spread))];
        }
        let root = self.sqrt(spread);
        vec![single(centre + &root), single(centre - &root)]
    }

    fn named_modes(&mut self, factor: &Poly, monic: Vec<Fraction>, pairs: bool) -> Vec<Mode> {
        let known = self.named.iter().position(|it| it.polynomial == *factor);
        let group = known.unwrap_or_else(|| self.name_roots(factor, &monic));
        let mut numbers = self.named[group].numbers();
        let mut modes = Vec::new();
        while let Some(root) = numbers.next() {
            let parts = [Meaning::RealPart(root), Meaning::ImaginaryPart(root)];
            if let ([Some(rate), Some(frequency)], true) = (parts.map(|it| self.find(&it)), pairs) {
                modes.push(pair(rate, frequency));
                numbers.next();
            } else {
                modes.extend(self.find(&Meaning::Root(root)).map(single));
            }
        }
        modes
    }

    /// A root of the polynomial with these coefficients, which then loses it.
    fn adjoin_root(
        &mut self,
        number: usize,
        remaining: &mut Vec<Fraction>,
        value: Complex64,
    ) -> Fraction {
        let root = self.adjoin(Meaning::Root(number), remaining.clone(), value);
        *remaining = divide_coefficients(remaining, &[-&root, Fraction::one(self.ring)]);
        root
    }

    /// The relations hold for distinct roots in any order, so they do not rest on the approximations.
    fn name_roots(&mut self, factor: &Poly, monic: &[Fraction]) -> usize {
        let first = self.named.iter().map(|it| it.polynomial.degree()).sum();
        let (values, is_symbolic) = (self.approximate_roots(monic), self.is_symbolic(factor));
        let (one, half) = (Fraction::one(self.ring), ratio(self.ring, 1, 2));
        let mut rest = values.iter().zip(first..).peekable();
        let mut remaining = monic.to_vec();
        while let Some((&value, number)) = rest.next() {
            if monic.len() > LARGEST_SPLIT + 1 {
                remaining = monic.to_vec();
            }
            let root = self.adjoin_root(number, &mut remaining, value);
            let is_conjugate = |it: &(&Complex64, usize)| {
                !is_symbolic && value.im > 0.0 && (it.0.conj() - value).norm() < 1e-6 * value.norm()
            };
            if rest.next_if(is_conjugate).is_some() {
                let conjugate = self.adjoin_root(number + 1, &mut remaining, value.conj());
                let [mean, gap] = [&root + &conjugate, &root - &conjugate].map(|it| &it * &half);
                self.adjoin(
                    Meaning::RealPart(number),
                    vec![-&mean, one.clone()],
                    value.re.into(),
                );
                let relation = vec![gap.pow(2), Fraction::zero(self.ring), one.clone()];
                self.adjoin(Meaning::ImaginaryPart(number), relation, value.im.into());
            }
        }
        self.named.push(NamedRoots {
            polynomial: factor.clone(),
            monic: monic.to_vec(),
            first,
            approximations: if is_symbolic { Vec::new() } else { values },
        });
        self.named.len() - 1
    }
}
