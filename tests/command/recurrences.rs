//! Recurrences and q-differences, judged against their equations by an independent checker.

use super::*;
use fastrand::Rng;
use serde_json::json;

/// The variable with the operator applied 0, 1 and 2 times, and some coefficients.
const FAMILIES: [([&str; 3], &[&str]); 7] = [
    (SHIFT, &["n", "1/(n+1)", "c"]),
    (SHIFT, &["2^n", "(1/3)^(n+1)", "6^n"]),
    (SHIFT, &["(-1)^n", "(-2)^n", "n"]),
    (SHIFT, &["factorial(n)", "factorial(2*n+1)", "gamma(n+c)"]),
    (SHIFT, &["f(n)", "f(n+1)", "g(n-1)"]),
    (SHIFT, &["c^n", "sqrt(2)", "exp(n)"]),
    (["x", "q*x", "q^2*x"], &["x", "1/(1-q*x)", "f(x)"]),
];
const SHIFT: [&str; 3] = ["n", "n+1", "n+2"];

/// Equations that are zero, and their unknowns. The last may be a constraint, or of order 2.
fn random_system(
    (points, family): ([&str; 3], &[&str]),
    random: &mut Rng,
) -> (Vec<String>, Vec<&'static str>) {
    let unknowns = ["a", "b", "u"][..random.usize(2..=3)].to_vec();
    let last_order = random.usize(..=4 - unknowns.len());
    let mut sequences_left = 5 - unknowns.len();
    let equation = |(row, own): (usize, &&str)| {
        let order = if row + 1 == unknowns.len() {
            last_order
        } else {
            1
        };
        let mut equation = format!("7*{own}({})", points[order]);
        for name in &unknowns {
            let is_sequence = sequences_left > 0 && random.u8(..3) == 0;
            sequences_left -= usize::from(is_sequence);
            let choices = if is_sequence {
                family
            } else {
                &["0", "1", "-1", "2", "3"]
            };
            equation += &format!(
                "+({})*{name}({})",
                random.choice(choices).unwrap(),
                points[0]
            );
        }
        format!(
            "{equation}+{}",
            random.choice([family, &["0"]].concat()).unwrap()
        )
    };
    (
        unknowns.iter().enumerate().map(equation).collect(),
        unknowns,
    )
}

#[test]
fn random_systems_pass_the_checker_in_every_method() {
    let rounds = std::env::var("UNCOUPLE_FUZZ_ROUNDS").map_or(21, |it| it.parse().unwrap());
    let (mut random, mut claims) = (Rng::with_seed(16), Vec::new());
    for round in 0..rounds {
        let (equations, unknowns) = random_system(FAMILIES[round % FAMILIES.len()], &mut random);
        let input: String = equations.iter().map(|it| format!("{it} = 0\n")).collect();
        let target = random.choice(&unknowns).unwrap();
        for method in ["hybrid", "dbz", "az"] {
            for arguments in [&["--unknown", target][..], &["--inverse"]] {
                let arguments = [arguments, &["--method", method]].concat();
                if !uncouple(&input, &arguments).status.success() {
                    assert!(
                        refusal(&input, &arguments).contains("zero again and again"),
                        "{input}"
                    );
                    continue;
                }
                let result = json(&input, &arguments);
                let is_new = |known: &Json| {
                    known["input"] != input || known["result"]["blocks"] != result["blocks"]
                };
                if claims.iter().all(is_new) {
                    claims.push(json!({ "input": input, "equations": equations, "unknowns": unknowns, "result": result }));
                }
            }
        }
    }
    assert!(claims.len() > rounds);
    assert!(objections(&claims).is_none_or(|found| found.is_empty() || panic!("{found}")));
}

#[test]
fn json_gives_the_ratio_the_rows_and_the_first_index() {
    let result = json("a(n+2) = b(n)/(n-4); b(n+1) = a(n)", &[]);
    assert_eq!(result["unknowns"], json!(["a", "a(n+1)", "b"]));
    assert_eq!(
        result["validity"],
        json!({ "from": "5", "conditional": false })
    );
    let result = json("f(q x) = g(x); g(q x) = x f(x)", &["--set", "q=1/2"]);
    assert_eq!(
        (&result["ratio"], &result["validity"]),
        (&json!("1/2"), &Json::Null)
    );
    assert_eq!(result["blocks"][0]["coefficients"], json!(["x", "0"]));
}

#[test]
fn powers_and_factorials_keep_their_meaning_modulo_a_prime() {
    let rhs = |term: &str| {
        let result = json(&format!("a(n+1) = a(n) + {term}"), &["--modulus", "5"]);
        result["blocks"][0]["rhs"].as_str().unwrap().to_owned()
    };
    assert_eq!(rhs("2^(n+5)"), "2*2^n");
    assert_eq!(rhs("2^(n-1)"), "3*2^n");
    assert_eq!(rhs("2^(5n)"), "2^n");
    assert_eq!(rhs("(n+1)!"), "(n+1)*factorial(n)");
}

#[test]
fn a_q_of_finite_order_keeps_its_shifts_apart() {
    let result = json("f(q^2 x) = x f(q x) + f(x)", &["--set", "q=-1"]);
    assert_eq!(result["equations"], json!(["f((-1)^2*x) = x*f(-x)+f(x)"]));
}
