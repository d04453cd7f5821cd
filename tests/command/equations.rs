//! Systems with functions, roots and constraints, judged against their equations by an independent
//! checker. The setting UNCOUPLE_FUZZ_ROUNDS makes the random run longer.

use super::*;
use fastrand::Rng;
use serde_json::json;

const METHODS: [&str; 4] = ["hybrid", "dbz", "cvm", "az"];

#[test]
fn every_case_holds_in_every_method() {
    let cases: Json = serde_json::from_str(include_str!("../cases/equations.json")).unwrap();
    let mut claims = Vec::new();
    for (case, method) in items(&cases)
        .iter()
        .flat_map(|case| METHODS.map(|method| (case, method)))
    {
        let input = case["input"].as_str().unwrap();
        let own = items(&case["args"]).iter().map(|it| it.as_str().unwrap());
        let arguments: Vec<_> = own.chain(["--method", method]).collect();
        if let Some(words) = case["refusal"].as_str() {
            assert!(refusal(input, &arguments).contains(words), "{input}");
            continue;
        }
        if case["may_refuse"] == true && !uncouple(input, &arguments).status.success() {
            assert!(refusal(input, &arguments).contains("may be"), "{input}");
            continue;
        }
        let mut claim = case.clone();
        claim["result"] = json(input, &arguments);
        if let Some(words) = case["note"].as_str() {
            let notes = claim["result"]["notes"].to_string();
            assert!(notes.contains(words), "{input}");
            continue;
        }
        assert_eq!(claim["result"]["variable"], case["variable"]);
        let operator = case["operator"].as_str().unwrap_or("derivative");
        assert_eq!(claim["result"]["operator"], operator);
        assert!(
            case["order"]
                .as_u64()
                .is_none_or(|order| orders(&claim["result"]) == [order])
        );
        let solution = &claim["result"]["solution"];
        assert!(case["real"] != true || !solution.to_string().contains("sqrt(-1)"));
        // No method has a say in the solution, and the checker is slow.
        if solution.is_null() || method == METHODS[0] {
            claims.push(claim);
        }
    }
    let Some(found) = objections(&claims) else {
        return;
    };
    assert_eq!(found, "");
    for operator in ["derivative", "shift", "q-shift"] {
        let mut results = claims.iter().filter(|it| it["unknown"].is_string());
        let mut wrong = (results
            .rfind(|it| it["result"]["operator"] == operator)
            .unwrap())
        .clone();
        wrong["result"]["blocks"][0]["rhs"] = json!("sin(t)");
        assert!(objections(&[wrong]).unwrap().contains("wrong term"));
    }
}

/// Functions that are related within a family.
const FAMILIES: [&[&str]; 11] = [
    &["exp(t)", "exp(-t/2)", "sinh(t)"],
    &["sin(t)", "cos(t)", "sin(2*t)", "tan(t)"],
    &["f(t)", "diff(f(t),t)", "g(t)"],
    &["sqrt(2)", "sqrt(3)", "sqrt(6)", "sqrt(-1)"],
    &["sqrt(t)", "sqrt(1-t)", "1/sqrt(4*t)"],
    &["log(t)", "t^a", "log(2*t^2)"],
    &["exp(sqrt(-1)*t)", "cos(t)", "sqrt(-1)"],
    &["atan(t)", "sqrt(1+t^2)"],
    &["exp(sin(t))", "cos(t)"],
    &["sqrt(f(t))", "cos(f(t))", "f(t)"],
    &["sin(w*t+p)", "cos(w*t)"],
];

/// Equations that are zero, and their unknowns. The last may be a constraint or an output.
fn random_system(family: &[&str], random: &mut Rng) -> (Vec<String>, Vec<&'static str>) {
    let unknowns = ["x", "y", "u"][..random.usize(2..=3)].to_vec();
    let pick =
        |choices: &[&str], random: &mut Rng| choices[random.usize(..choices.len())].to_owned();
    let mut functions_left = 5 - unknowns.len();
    let mut coefficient = |random: &mut Rng| match random.u8(..3) {
        0 if functions_left > 0 => {
            functions_left -= 1;
            pick(family, random)
        }
        _ => pick(&["0", "1", "-1", "2", "t", "3"], random),
    };
    let (last, kind) = (unknowns.len() - 1, random.u8(..4));
    let equation = |(row, own): (usize, &&str)| {
        let leading = match (row == last, kind) {
            (true, 0 | 1) => format!("7*{own}(t)"),
            (false, 1) => format!("diff({own}(t),t)+diff({}(t),t)", unknowns[last]),
            _ => format!("diff({own}(t),t)"),
        };
        let terms = unknowns
            .iter()
            .map(|name| format!("+({})*{name}(t)", coefficient(random)));
        let terms: String = terms.collect();
        format!(
            "{leading}{terms}+{}",
            pick(&[family, &["0", "t"]].concat(), random)
        )
    };
    (
        unknowns.iter().enumerate().map(equation).collect(),
        unknowns,
    )
}

#[test]
fn random_systems_pass_the_checker_in_every_method() {
    let rounds = std::env::var("UNCOUPLE_FUZZ_ROUNDS").map_or(22, |it| it.parse().unwrap());
    let (mut random, mut claims) = (Rng::with_seed(12), Vec::new());
    for round in 0..rounds {
        let (equations, unknowns) = random_system(FAMILIES[round % FAMILIES.len()], &mut random);
        let input: String = equations.iter().map(|it| format!("{it} = 0\n")).collect();
        let target = unknowns[random.usize(..unknowns.len())];
        for method in METHODS {
            let one = json(&input, &["--method", method, "--unknown", target]);
            assert_eq!(one["blocks"][0]["name"], target);
            for result in [one, json(&input, &["--method", method, "--inverse"])] {
                // Methods mostly agree, and the checker is slow.
                let is_new = |known: &Json| {
                    known["input"] != input || known["result"]["blocks"] != result["blocks"]
                };
                if claims.iter().all(is_new) {
                    claims.push(json!({ "input": input, "equations": equations, "unknowns": unknowns, "result": result }));
                }
            }
        }
    }
    assert!(objections(&claims).is_none_or(|found| found.is_empty() || panic!("{found}")));
}

#[test]
fn json_names_the_functions_and_the_eliminated_unknowns() {
    let result = json("x' = y; y' = u + f(t); u = t - 2x", &["--unknown", "u"]);
    assert_eq!(result["functions"], json!(["f"]));
    assert_eq!(
        result["eliminated"],
        json!([{ "name": "u", "coefficients": ["-2", "0"], "offset": "t" }])
    );
    assert_eq!(
        (&result["transformation"][0], &result["shift"]),
        (&json!(["-2", "0"]), &json!(["t", "1"]))
    );
    let values = json("x' = y; x = sin(t); y' = F", &[]);
    assert_eq!(orders(&values), [0, 0, 0]);
    assert_eq!(
        (&values["blocks"][2]["name"], &values["blocks"][2]["rhs"]),
        (&json!("F"), &json!("-sin(t)"))
    );
}
