//! Singular points, and which of them are apparent.

use super::json;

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
