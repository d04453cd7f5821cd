//! Sums of products of fractions whose denominators are made of a few small factors.
//!
//! A denominator is kept as the powers of the factors met so far. A common denominator then takes no
//! gcd, and lowest terms only take gcds with single factors, mostly a trial division. The factors
//! need not be irreducible or coprime: that would only make a common denominator smaller.

use super::factors::content;
use super::{Fraction, Gcd, Poly, Polynomial, Ring};
use std::collections::BTreeMap;

/// The factors met so far.
pub struct Denominators {
    ring: Ring,
    factors: Vec<Factor>,
    /// The products of their powers that were needed.
    products: BTreeMap<Vec<u32>, Poly>,
}

struct Factor {
    /// Normal, and of more than one term.
    polynomial: Poly,
    is_linear: bool,
}

/// numerator / (term·Π factorᵢ^powersᵢ), not always in lowest terms.
#[derive(Clone)]
pub struct Factored {
    pub numerator: Poly,
    /// One normal term.
    pub term: Poly,
    /// Those beyond the list are 0.
    pub powers: Vec<u32>,
}

impl Denominators {
    pub fn new(ring: Ring) -> Self {
        Self {
            ring,
            factors: Vec::new(),
            products: BTreeMap::new(),
        }
    }

    pub fn factor(&self, index: usize) -> &Poly {
        &self.factors[index].polynomial
    }

    /// Smaller denominators are best brought first, so that their factors split the larger ones.
    pub fn factored(&mut self, fraction: &Fraction) -> Factored {
        let (term, rest) = fraction.denominator().split_term();
        let mut powers = vec![0; self.factors.len()];
        self.count_factors(rest, &mut powers);
        Factored {
            numerator: fraction.numerator().clone(),
            term,
            powers,
        }
    }

    /// Adds those of a normal polynomial that no term divides.
    fn count_factors(&mut self, polynomial: Poly, powers: &mut Vec<u32>) {
        let mut pending = vec![polynomial];
        while let Some(mut rest) = pending.pop() {
            powers.resize(self.factors.len(), 0);
            for (factor, power) in self.factors.iter().zip(&mut *powers) {
                while !rest.is_one()
                    && let Some(quotient) = rest.div_exact(&factor.polynomial)
                {
                    (rest, *power) = (quotient, *power + 1);
                }
            }
            if rest.is_one() {
                continue;
            }
            let is_linear = rest.total_degree() == 1;
            match (!is_linear).then(|| self.split(&rest)).flatten() {
                Some(parts) => pending.extend(parts),
                None => {
                    self.factors.push(Factor {
                        polynomial: rest,
                        is_linear,
                    });
                    powers.push(1);
                }
            }
        }
    }

    /// Two proper factors, the second to be taken first, if a content, a repetition or a known factor
    /// shows them.
    fn split(&self, polynomial: &Poly) -> Option<[Poly; 2]> {
        let known = self
            .factors
            .iter()
            .filter(|it| !it.is_linear)
            .map(|it| &it.polynomial);
        let own = [content(polynomial), polynomial.formal_derivative()];
        own.iter().chain(known).find_map(|other| {
            let (common, rest, _) = polynomial.cofactors(other);
            let mut parts = [common, rest];
            if parts[0].words() < parts[1].words() {
                parts.reverse();
            }
            parts.iter().all(|it| !it.is_one()).then_some(parts)
        })
    }

    fn product(&mut self, powers: &[u32]) -> Poly {
        let Some(last) = powers.iter().rposition(|&power| power > 0) else {
            return Poly::one(self.ring);
        };
        if let Some(known) = self.products.get(&powers[..=last]) {
            return known.clone();
        }
        let power = self.factor(last).pow(powers[last] as usize);
        let product = self.product(&powers[..last]).mul(&power);
        self.products
            .insert(powers[..=last].to_vec(), product.clone());
        product
    }

    /// Σ left·right.
    pub fn sum(&mut self, pairs: &[[&Factored; 2]]) -> Factored {
        let (mut term, mut powers) = (Poly::one(self.ring), vec![0; self.factors.len()]);
        // Products with the same factors share their multiplication by the others.
        let mut alike = BTreeMap::<Vec<u32>, Vec<(Poly, Poly)>>::new();
        for [left, right] in pairs
            .iter()
            .filter(|pair| pair.iter().all(|it| !it.numerator.is_zero()))
        {
            let own = Vec::from_iter((0..powers.len()).map(|it| left.power(it) + right.power(it)));
            (powers.iter_mut().zip(&own)).for_each(|(most, &power)| *most = power.max(*most));
            let own_term = left.term.mul(&right.term);
            term = term.lcm(&own_term);
            alike
                .entry(own)
                .or_default()
                .push((left.numerator.mul(&right.numerator), own_term));
        }
        let mut numerator = Poly::zero(self.ring);
        for (own, products) in alike {
            let scaled = |(top, bottom): &(Poly, Poly)| {
                top.mul(&term.div_exact(bottom).expect("it divides the lcm"))
            };
            let sum = products.iter().map(scaled).reduce(|sum, it| sum.add(&it));
            let lacking = Vec::from_iter(powers.iter().zip(own).map(|(most, power)| most - power));
            numerator = numerator.add(
                &sum.expect("a group is not empty")
                    .mul(&self.product(&lacking)),
            );
        }
        Factored {
            numerator,
            term,
            powers,
        }
    }

    /// A value that is not zero, in lowest terms.
    pub fn reduced(
        &mut self,
        Factored {
            numerator,
            term,
            mut powers,
        }: Factored,
    ) -> Factored {
        let (_, mut numerator, term) = numerator.cofactors(&term);
        let mut pending = Vec::from_iter((0..powers.len()).filter(|&it| powers[it] > 0));
        while let Some(index) = pending.pop() {
            let Factor {
                polynomial,
                is_linear,
            } = &self.factors[index];
            if *is_linear {
                while powers[index] > 0
                    && let Some(quotient) = numerator.div_exact(polynomial)
                {
                    (numerator, powers[index]) = (quotient, powers[index] - 1);
                }
            } else if powers[index] > 0
                && let (common, reduced, rest) = numerator.cofactors(polynomial)
                && !common.is_one()
            {
                let before = powers.clone();
                (numerator, powers[index]) = (reduced, powers[index] - 1);
                self.count_factors(rest, &mut powers);
                pending.extend((0..powers.len()).filter(|&it| before.get(it) != Some(&powers[it])));
            }
        }
        Factored {
            numerator,
            term,
            powers,
        }
    }

    /// Of a value in lowest terms.
    pub fn fraction(&mut self, value: &Factored) -> Fraction {
        Fraction::from_coprime(
            value.numerator.clone(),
            self.product(&value.powers).mul(&value.term),
        )
    }
}

impl Factored {
    fn power(&self, factor: usize) -> u32 {
        self.powers.get(factor).copied().unwrap_or(0)
    }
}
