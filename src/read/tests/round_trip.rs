//! What is printed, in any syntax but MathML, reads as the value it was printed from.

use super::*;
use crate::kernel::PrimeField;
use crate::poly::{Poly, Polynomial, Term};
use dashu_int::IBig;
use fastrand::Rng;

fn polynomial(ring: Ring, random: &mut Rng) -> Poly {
    let count = random.u32(1..5);
    let term = |_| Term {
        coefficient: match random.u32(..4) {
            0 => IBig::from(random.i64(..)).pow(3),
            _ => random.i32(-3..=3).into(),
        },
        degree: random.u32(..12) as usize,
        powers: (0..ring.parameters).map(|_| random.u32(..3)).collect(),
    };
    Poly::from_terms(ring, (0..count).map(term).collect())
}

fn holds(modulus: Option<u64>, names: &str) {
    let given = Problem {
        modulus: modulus.map(|it| it.to_string()),
        ..problem(&format!("[[{names}]]"))
    };
    let reading = read(&given).unwrap();
    assert_eq!(
        reading.system.ring.modulus,
        modulus.and_then(PrimeField::new)
    );
    let mut random = Rng::with_seed(11);
    for _ in 0..100 {
        let [top, bottom] = [(); 2].map(|()| polynomial(reading.system.ring, &mut random));
        if bottom.is_zero() {
            continue;
        }
        let value = Fraction::new(top, bottom);
        let expr = Expr::from_fraction(
            &value.numerator().terms(),
            &value.denominator().terms(),
            &reading.symbols,
        );
        for syntax in [
            Syntax::Text,
            Syntax::Latex,
            Syntax::Maple,
            Syntax::Mathematica,
            Syntax::Sage,
            Syntax::Sympy,
        ] {
            let text = expr.print(syntax);
            assert_eq!(reading.scalar(&text).as_ref(), Ok(&value), "{text}");
        }
    }
}

#[test]
fn print_then_parse_is_the_identity() {
    holds(None, "x");
    holds(Some(2), "t");
    holds(Some((1 << 61) - 1), "x");
    holds(None, "x + e + nu + k_1 + mass");
    holds(Some(5), "x + a + b");
}
