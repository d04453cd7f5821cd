//! The Chinese remainder theorem for many integers at the same small primes.
//!
//! With M the product of the primes, the integer is Σ (rᵢ·wᵢ mod pᵢ)·M/pᵢ for fixed weights wᵢ. The
//! sum is formed up a tree of partial products.

use super::PrimeField;
use dashu_base::BitTest;
use dashu_int::{IBig, UBig};

/// Five primes of 23 bits, and the sum of their five terms, fit a `u128`.
const LEAF: usize = 5;

struct Summand {
    field: PrimeField,
    weight: u64,
    /// The product of the other primes of its leaf.
    cofactor: u128,
}

enum Node {
    Leaf(Vec<Summand>),
    Halves(Box<[(Node, UBig); 2]>),
}

pub struct ProductTree {
    root: Node,
    modulus: UBig,
    half: UBig,
}

impl ProductTree {
    /// For distinct primes below 2²⁵, and results that are to be multiplied by `scale`.
    pub fn new(fields: &[PrimeField], scale: &UBig) -> Self {
        let modulus: UBig = fields
            .iter()
            .map(|field| UBig::from(field.prime()))
            .product();
        let weight = |field: PrimeField| {
            let others = field.residue((&modulus / field.prime()).as_ibig());
            field.mul(field.inverse(others), field.residue(scale.as_ibig()))
        };
        let (root, _) = Node::new(fields, &weight);
        Self {
            root,
            half: &modulus >> 1,
            modulus,
        }
    }

    /// Of the product of the primes.
    pub fn bits(&self) -> usize {
        self.modulus.bit_len()
    }

    /// The scaled integer nearest to zero with these residues; any beyond the primes are ignored.
    pub fn combine(&self, mut residues: impl Iterator<Item = u64>) -> IBig {
        let value = self.root.sum(&mut residues) % &self.modulus;
        if value > self.half {
            IBig::from(value) - &self.modulus
        } else {
            value.into()
        }
    }
}

impl Node {
    /// The node and the product of its primes.
    fn new(fields: &[PrimeField], weight: &impl Fn(PrimeField) -> u64) -> (Self, UBig) {
        if fields.len() <= LEAF {
            let product: u128 = fields
                .iter()
                .map(|field| u128::from(field.prime()))
                .product();
            let term = |&field| Summand {
                field,
                weight: weight(field),
                cofactor: product / u128::from(field.prime()),
            };
            return (
                Self::Leaf(fields.iter().map(term).collect()),
                product.into(),
            );
        }
        let (low, high) = fields.split_at((fields.len() / 2).next_multiple_of(LEAF));
        let halves = [Self::new(low, weight), Self::new(high, weight)];
        let product = &halves[0].1 * &halves[1].1;
        (Self::Halves(Box::new(halves)), product)
    }

    fn sum(&self, residues: &mut impl Iterator<Item = u64>) -> UBig {
        match self {
            Self::Leaf(terms) => {
                let part = |(term, residue): (&Summand, u64)| {
                    term.cofactor * u128::from(term.field.mul(residue, term.weight))
                };
                terms.iter().zip(residues).map(part).sum::<u128>().into()
            }
            Self::Halves(halves) => {
                let [(low, low_product), (high, high_product)] = &**halves;
                low.sum(residues) * high_product + high.sum(residues) * low_product
            }
        }
    }
}
