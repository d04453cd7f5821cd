//! Monomials are computed in machine words, and must come out as by the general rules.

use super::*;
use fastrand::Rng;

#[rustfmt::skip]
const ATOMS: [&str; 16] = [
    "x", "x", "a", "b", "k", "0", "1", "2", "3", "12", "0.25", "1e-9", "3037000500",
    "4611686018427387904", "9223372036854775807", "9223372036854775808",
];

/// A random formula, with `@` and `#` around each atom.
fn formula(depth: u32, random: &mut Rng) -> String {
    if depth == 0 {
        return format!("@{}#", ATOMS[random.usize(..ATOMS.len())]);
    }
    let [left, right] = [(); 2].map(|()| formula(random.u32(..depth), random));
    match random.u8(..9) {
        0 => format!("({left} + {right})"),
        1 => format!("({left} - {right} + {left})"),
        2 => format!("(-{left})"),
        3 | 4 => format!("({left}/{right})"),
        5 => format!("({left}^@{}#)", random.i8(-2..=3)),
        _ => format!("({left}*{right})"),
    }
}

#[test]
fn monomials_agree_with_the_general_rules() {
    let (mut random, mut read_count) = (Rng::with_seed(8), 0);
    for round in 0..3_000 {
        let [p, q, r, s] = [(); 4].map(|()| formula(random.u32(..5), &mut random));
        let text = match round % 3 {
            0 => format!("[[{p} + {q} - {r} + {s} + {q}]]"),
            _ => format!("y'' = {p}*@y# + @y#*{q} - (@2#*@y#)'/{r} + {s} + {q}*@y#"),
        };
        // A sum is no monomial, even if it adds nothing.
        let [short, general] = [["(", ")"], ["(", "+0)"]].map(|[open, close]| {
            let problem = Problem {
                variable: Some("x".to_owned()),
                modulus: (round % 4 == 0).then(|| "5".to_owned()),
                ..problem(&(text.replace('@', open).replace('#', close) + "\nk = -2/3"))
            };
            let mut reading = read(&problem).map_err(|error| error.kind())?;
            let mut divisors = Vec::from_iter(reading.divisors.drain(..).map(Fraction::from));
            divisors.sort();
            divisors.dedup();
            Ok::<_, ErrorKind>((printed(reading), divisors))
        });
        assert_eq!(short, general, "{text}");
        read_count += usize::from(short.is_ok());
    }
    assert!(read_count > 2_000, "{read_count}");
}

#[test]
fn coefficients_outgrow_a_machine_word_exactly() {
    let most = i64::MAX;
    each_reads_as(&[
        (
            &format!("[[x + 1 + {most} + {most} + 1]]"),
            "x+18446744073709551616",
        ),
        (
            &format!("[[x + 1 - {most} - 1 - 1]]"),
            "x-9223372036854775808",
        ),
        ("[[-((-2)^63)]]", "9223372036854775808"),
        ("[[4294967296*4294967296*x]]", "18446744073709551616*x"),
        (
            "[[x + 1 + 1/4294967297 + 1/4294967299 - 1/4294967297 - 1/4294967299]]",
            "x+1",
        ),
    ]);
}
