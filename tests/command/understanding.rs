//! Every output says how the input was understood.

use super::*;
use serde_json::json;

const FORCED: &str = "m x'' + k x = eps f(t)\nk = 4";

#[test]
fn json_holds_the_equations_the_roles_and_the_values() {
    let result = json(FORCED, &["--set", "eps=1/101"]);
    assert_eq!(result["equations"], json!(["m*x''+4*x = f(t)/101"]));
    assert_eq!(result["values"], json!({ "eps": "1/101", "k": "4" }));
    assert_eq!(
        result["roles"],
        json!({ "t": "variable", "x": "unknown", "m": "constant", "f": "function", "eps": "value", "k": "value" })
    );
    let bare = json("[[0, 1], [x, 0]]", &[]);
    assert_eq!(
        [
            &bare["size"],
            &bare["values"],
            &bare["equations"],
            &bare["operator"]
        ],
        [&json!(2), &json!({}), &Json::Null, &json!("derivative")]
    );
}

#[test]
fn every_other_output_opens_with_them() {
    let formats = ["text", "latex", "maple", "mathematica", "sage", "sympy"];
    let flags = formats.map(|format| vec!["--format", format]);
    for flags in flags
        .into_iter()
        .chain([vec!["--format", "latex", "--steps"]])
    {
        let opening = |input| {
            let output = printed(input, &[&flags[..], &["--set", "eps=1/101"]].concat());
            Vec::from_iter(output.lines().take(14)).join("\n")
        };
        for line in [
            "m*x''+4*x = f(t)/101",
            "Variable: t",
            "Unknowns: x",
            "Parameters: m",
            "Arbitrary functions: f",
            "Values: eps = 1/101, k = 4",
        ] {
            assert!(opening(FORCED).contains(line), "{flags:?} lacks {line}");
        }
        assert!(opening("[[0, eps], [x, 0]]").contains("a 2x2 matrix"));
    }
}

#[test]
fn a_flag_changes_a_role() {
    let result = json("y'' = k y", &["--role", "k=function"]);
    assert_eq!(result["blocks"][0]["coefficients"], json!(["k(x)", "0"]));
    let wrong = uncouple("y'' = k y", &["--role", "k=verb"]);
    assert_eq!(wrong.status.code(), Some(2));
}

#[test]
fn scripts_take_names_of_any_length() {
    let sage = printed("[[0, 1], [tau, 0]]", &["--var", "tau", "--format", "sage"]);
    assert!(sage.contains(r#"("Dtau", {}, {field.gen(): field.one()})"#));
    let mathematica = printed("[[PDF, 1], [x, CDF]]", &["--format", "mathematica"]);
    assert!(mathematica.contains("{myPDF, 1}") && mathematica.contains("{x, myCDF}"));
}
