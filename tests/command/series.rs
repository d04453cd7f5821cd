//! Singular points, which of them are apparent, and series solutions.

use super::{json, printed, refusal};
use serde_json::{Value, json as value};

const BESSEL: &str = "x^2*y'' + x*y' + (x^2 - n^2)*y = 0";

fn local(input: &str, arguments: &[&str]) -> Value {
    json(input, arguments)["local"][0].clone()
}

#[test]
fn bessel_has_its_textbook_series() {
    let found = local(BESSEL, &["--series", "3"]);
    let scheme = value!([
        {"point": "0", "kind": "regular", "exponents": ["n", "-n"]},
        {"point": "oo", "kind": "irregular", "rank": "1", "exponents": []},
    ]);
    assert_eq!(found["singular_points"], scheme);
    assert_eq!(
        found["basis"],
        value!(["x^n*(1-1/(4*(n+1))*x^2)", "x^(-n)*(1+1/(4*(n-1))*x^2)"])
    );
    assert_eq!(found["non_integers"], value!(["2*n"]));
    let j0 = "1-1/4*x^2+1/64*x^4";
    assert_eq!(
        local(BESSEL, &["--series", "5", "--set", "n=0"])["basis"],
        value!([j0, format!("({j0})*log(x)+1/4*x^2-3/128*x^4")])
    );
}

#[test]
fn gauss_and_legendre_have_their_riemann_schemes() {
    let exponents = |found: &Value| {
        let points = found["singular_points"].as_array().unwrap().iter();
        Value::from_iter(points.map(|it| value!([it["point"], it["exponents"]])))
    };
    let gauss = local(
        "x*(1-x)*y'' + (c-(a+b+1)*x)*y' = a*b*y",
        &["--series", "2", "--at", "oo"],
    );
    let scheme = value!([
        ["0", ["0", "1-c"]],
        ["1", ["0", "c-a-b"]],
        ["oo", ["a", "b"]]
    ]);
    assert_eq!(exponents(&gauss), scheme);
    assert_eq!(gauss["basis"][0], "x^(-a)*(1+a*(a-c+1)/((a-b+1)*x))");
    let legendre = local(
        "(1-x^2)*y'' - 2*x*y' + n*(n+1)*y = 0",
        &["--series", "2", "--at", "1"],
    );
    let scheme = value!([["-1", ["0", "0"]], ["1", ["0", "0"]], ["oo", ["n+1", "-n"]]]);
    assert_eq!(exponents(&legendre), scheme);
    assert_eq!(legendre["basis"][0], "1+n*(n+1)/2*(x-1)");
}

#[test]
fn series_stand_in_for_a_closed_form_that_is_not_found() {
    let found = local("y'' = (x^3+x)*y + exp(x)", &["--solve"]);
    assert_eq!(
        found["basis"],
        value!(["1+1/6*x^3+1/20*x^5", "x+1/12*x^4+1/30*x^6"])
    );
    assert!(
        found["particular"]
            .as_str()
            .unwrap()
            .starts_with("1/2*x^2+1/6*x^3+1/24*x^4+1/30*x^5")
    );
    assert_eq!(local("y'' = x*y", &["--solve"]), Value::Null);
}

#[test]
fn coefficients_with_functions_get_series_but_no_scheme() {
    let found = local("y' = cos(x)*y", &["--series", "6"]);
    assert_eq!(found["basis"], value!(["1+x+1/2*x^2-1/8*x^4-1/15*x^5"]));
    assert_eq!(found["singular_points"], Value::Null);
    let found = local("x^2*y' = (exp(x)-1)*y", &["--series", "3"]);
    assert_eq!(found["basis"], value!(["x+1/2*x^2+5/24*x^3"]));
    assert!(
        printed("y'' = f(x)*y", &["--series", "3"]).contains("not computed, because a coefficient")
    );
}

#[test]
fn output_with_series_reads_back() {
    let input = "x^2*y'' + x*y' + (x^2-1)*y = x";
    for format in ["text", "latex", "sympy", "maple", "mathematica", "sage"] {
        let output = printed(input, &["--series", "3", "--format", format]);
        assert!(
            output.contains("irregular singular point of rank 1"),
            "{output}"
        );
        assert_eq!(
            json(&output, &[])["blocks"][0]["coefficients"],
            json(input, &[])["blocks"][0]["coefficients"],
            "{format}"
        );
    }
}

#[test]
fn a_bad_request_is_refused() {
    for (arguments, words) in [
        (&["--at", "x"][..], "not a constant"),
        (&["--at", "b"], "in the point of the series"),
        (&["--series", "0"], "at least one term"),
        (&["--series", "101"], "limit of 100"),
        (
            &["--series", "3", "--modulus", "7"],
            "leave out the modulus",
        ),
    ] {
        assert!(refusal(BESSEL, arguments).contains(words), "{arguments:?}");
    }
}

/// The `original` and `apparent` factors of the first equation.
fn split(input: &str, arguments: &[&str]) -> [String; 2] {
    let result = json(input, &[arguments, &["--singularities"]].concat());
    let parts = &result["blocks"][0]["singularities"];
    ["original", "apparent"].map(|key| parts[key].as_str().unwrap().to_owned())
}

#[test]
fn a_singular_right_hand_side_makes_a_singularity_true() {
    let with = |rhs: &str| split("[[0,x],[0,0]]", &["--rhs", &format!("[0, {rhs}]")]);
    for rhs in [
        "1/x",
        "log(x)",
        "x^2*log(x)",
        "x*sqrt(x)",
        "x^a",
        "exp(1/x)",
        "exp(x*sqrt(x))",
        "1/sin(x)",
        "1/(exp(x)-1)",
        "1/log(1+x)",
        "1/atan(x)",
        "1/(exp(x)-cos(x))",
    ] {
        assert_eq!(with(rhs), ["x", "1"], "{rhs}");
    }
    for rhs in [
        "1/(x-1)",
        "log(x+1)",
        "sqrt(x+2)",
        "tan(x)",
        "exp(-x)*sin(x)",
        "1/(exp(x)+1)",
        "1/sin(x-1)",
        "1/f(x)",
    ] {
        assert_eq!(with(rhs), ["1", "x"], "{rhs}");
    }
}

#[test]
fn pi_is_no_generic_parameter() {
    let arguments = ["--rhs", "[0, 1/sin(pi*x)]"];
    assert_eq!(split("[[0,x-1],[0,0]]", &arguments), ["x-1", "1"]);
}

#[test]
fn a_pole_that_does_not_reach_the_unknown_does_not_count() {
    let arguments = ["--rhs", "[0, 0, 1/x]", "--unknown", "1"];
    assert_eq!(split("[[0,x,0],[0,0,0],[1,0,0]]", &arguments), ["1", "x"]);
}

#[test]
fn a_pole_in_the_definition_of_the_unknown_does() {
    assert_eq!(split("[[0]]", &["--vector", "[1/x]"]), ["x", "1"]);
    assert_eq!(split("[[0]]", &["--vector", "[x]"]), ["1", "x"]);
    for (constraint, expected) in [
        ("w = y/x", ["x", "1"]),
        ("w = x*y + log(x)", ["x", "1"]),
        ("w = x*y + 1", ["1", "x"]),
    ] {
        let system = format!("y'(x) = y; {constraint}");
        assert_eq!(
            split(&system, &["--unknown", "w"]),
            expected,
            "{constraint}"
        );
    }
}

#[test]
fn a_function_that_vanishes_at_a_pole_is_not_apparent() {
    assert_eq!(split("[[0, exp(x)-1], [1/x, 0]]", &[])[1], "1");
    assert_eq!(split("[[0, exp(x)+1], [1/x, 0]]", &[])[0], "x");
}
