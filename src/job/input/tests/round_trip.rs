//! What is printed, in any syntax but MathML, reads as the value it was printed from.

use super::*;
use crate::algebra::{PrimeField, Term};
use dashu_int::IBig;
use fastrand::Rng;

fn polynomial<R: Gcd>(ring: Ring, random: &mut Rng) -> R {
    let count = random.u32(1..5);
    let term = |_| Term {
        coefficient: match random.u32(..4) {
            0 => IBig::from(random.i64(..)).pow(3),
            _ => random.i32(-3..=3).into(),
        },
        degree: random.u32(..12) as usize,
        powers: (0..ring.parameters).map(|_| random.u32(..3)).collect(),
    };
    R::from_terms(ring, (0..count).map(term).collect())
}

fn holds<R: Gcd>(modulus: Option<u64>, names: &str) {
    let given = Problem {
        modulus: modulus.map(|it| it.to_string()),
        ..problem(&format!("[[{names}]]"))
    };
    let reading = read(&given).unwrap();
    assert_eq!(reading.ring.modulus, modulus.and_then(PrimeField::new));
    let mut random = Rng::with_seed(11);
    for _ in 0..100 {
        let [top, bottom] = [(); 2].map(|()| polynomial::<R>(reading.ring, &mut random));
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
    holds::<IntPoly>(None, "x");
    holds::<ModPoly>(Some(2), "t");
    holds::<ModPoly>(Some((1 << 61) - 1), "x");
    holds::<ParametricInt>(None, "x + e + nu + k_1 + mass");
    holds::<ParametricMod>(Some(5), "x + a + b");
}
