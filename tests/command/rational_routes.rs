//! The routes for rational coefficients. The command certifies each closed form that it prints.

use super::{json, objections, printed};
use fastrand::Rng;
use serde_json::Value;

fn solution(input: &str) -> Value {
    json(input, &["--solve"])["solution"].take()
}

#[track_caller]
fn solves(cases: &[(&str, &str)]) {
    for (input, expected) in cases {
        assert_eq!(solution(input)["values"]["y"], *expected, "{input}");
    }
}

#[test]
fn elementary_solutions_come_from_the_exponents() {
    solves(&[
        ("x*y'' = (x+2)*y' - 2*y", "C1*(x^2+2*x+2)+C2*exp(x)"),
        ("x*y''' - y'' - x*y' + y = 0", "C1*x+C2*exp(x)+C3*exp(-x)"),
        ("x*y'' - y' + 4*x^3*y = 0", "C1*cos(x^2)+C2*sin(x^2)"),
        ("x^4*y'' + y = 0", "C1*x*cos(1/x)-C2*x*sin(1/x)"),
        ("x^2*y'' + (x^2+x)*y' = y", "C1*(x-1)/x+C2*exp(-x)/x"),
        ("(x^2-2)*y'' + x*y' = y", "C1*x+C2*sqrt(x^2-2)"),
        ("4*x*y'' + 2*y' + y = 0", "C1*cos(sqrt(x))+C2*sin(sqrt(x))"),
        (
            "x^2*y'' + x*y' + (x^2-9/4)*y = 0",
            "C1*(x*cos(x)-sin(x))/x^(3/2)+C2*(cos(x)+x*sin(x))/x^(3/2)",
        ),
    ]);
}

#[test]
fn an_integral_from_reduction_converges_at_the_zeros_of_the_known_solution() {
    solves(&[(
        "y'' - 2*x*y' + 2*y = 0; y(0) = 1; y'(0) = 0",
        "exp(x^2)-2*x*Integral(exp(tau^2),(tau,0,x))",
    )]);
}

#[test]
fn the_reduced_equation_takes_the_routes_again() {
    // The first two are w‴ = x·w′ and w⁗ = x·w″, for y = eˣ·w.
    for (input, function) in [
        ("y''' - 3*y'' + 3*y' - y = x*(y' - y)", "airybi("),
        (
            "y'''' - 4*y''' + 6*y'' - 4*y' + y = x*(y'' - 2*y' + y)",
            "airybi(",
        ),
        ("(1-x^2)*y'' - 2*x*y' + 6*y = 0", "log("),
    ] {
        let output = printed(input, &["--solve", "--steps"]);
        let (steps, result) = output.split_once("# The general solution").unwrap();
        assert!(
            steps.contains("Reduction of the order") && result.contains(function),
            "{output}"
        );
    }
}

#[test]
fn the_standard_equations_get_their_textbook_bases() {
    solves(&[
        ("y'' + x*y = 0", "C1*airyai(-x)+C2*airybi(-x)"),
        (
            "x^2*y'' + x*y' + x^2*y = 0",
            "C1*besselj(0,x)+C2*bessely(0,x)",
        ),
        (
            "x^2*y'' + x*y' = (k^2*x^2+n^2)*y",
            "C1*besseli(n,k*x)+C2*besselk(n,k*x)",
        ),
        (
            "y'' + x^2*y = 0",
            "C1*sqrt(x)*besselj(1/4,x^2/2)+C2*sqrt(x)*bessely(1/4,x^2/2)",
        ),
        (
            "x*y'' + (1/3-x)*y' = a*y",
            "C1*hyper([a],[1/3],x)+C2*x^(2/3)*hyper([(3*a+2)/3],[5/3],x)",
        ),
        (
            "x*(1-x)*y'' + (1-2*x)*y' = y/4",
            "C1*hyper([1/2,1/2],[1],x)+C2*hyper([1/2,1/2],[1],1-x)",
        ),
    ]);
    let gauss = solution("x*(1-x)*y'' + (c-(a+b+1)*x)*y' = a*b*y");
    assert!(
        gauss["values"]["y"]
            .as_str()
            .unwrap()
            .starts_with("C1*hyper([a,b],[c],x)+")
    );
    assert_eq!(gauss["non_integers"], serde_json::json!(["c"]));
}

#[test]
fn a_forcing_may_have_an_elementary_solution_where_the_equation_has_none() {
    solves(&[
        ("y'' - x*y = x", "C1*airyai(x)+C2*airybi(x)-1"),
        (
            "y'' - x*y = (2+x-x^2)*exp(x)",
            "C1*airyai(x)+C2*airybi(x)+x*exp(x)",
        ),
        ("y'' - x*y = 2/x^3 - 1", "C1*airyai(x)+C2*airybi(x)+1/x"),
    ]);
}

#[test]
fn a_basis_is_finite_where_the_values_are_given() {
    solves(&[
        (
            "y'' + x^2*y = 0; y(0) = 1; y'(0) = 0",
            "hyper([],[3/4],-x^4/16)",
        ),
        (
            "y'' = x^3*y; y(0) = 0; y'(0) = 1",
            "x*hyper([],[6/5],x^5/25)",
        ),
        (
            "(1-x^2)*y'' - 2*x*y' + n*(n+1)*y = 0; y(0) = 1; y'(0) = 0",
            "hyper([(n+1)/2,-n/2],[1/2],x^2)",
        ),
    ]);
}

#[test]
fn an_independent_checker_accepts_them() {
    let claims = [
        ("y'' - 2*t*y' + 6*y = 0", 2),
        ("(1+t^2)^2*y'' + a^2*y = 0", 2),
        ("t*y''' + 3*y'' - t*y' = (1+t)*y", 3),
        ("y'' = (a*t+b)*y", 2),
        ("y'' = (t^2+a)*y", 2),
        ("y'' + t^3*y = 0; y(0) = 1; y'(0) = 2", 0),
        ("t^3*y'' + y = 0", 2),
        ("t*(1-t)*y'' + (2-(a+b+1)*t)*y' = a*b*y", 2),
        ("(t^3-1)*y'' + t^2*y' = t*y/7", 2),
        ("x' = (2-t^3)*y - t^2*x; y' = t*x + t^2*y", 2),
    ];
    let claims = claims.map(|(input, dimension)| {
        let result = json(input, &["--solve"]);
        assert!(result["solution"]["values"].is_object(), "{input}");
        serde_json::json!({ "input": input, "dimension": dimension, "result": result })
    });
    assert_eq!(objections(&claims).unwrap_or_default(), "");
}

#[test]
fn other_equations_get_none() {
    for input in [
        "y'' = (x^3+x)*y",
        "x*(x-1)*(x-2)*y'' + y' + x*y/3 = 0",
        "y''' = x*y",
        "x^3*y'' = (x^2+1)*y",
    ] {
        assert_eq!(solution(input)["values"], Value::Null, "{input}");
    }
}

/// The system for (u, u′) with u″ = p·u′ + q·u in the variable s, behind a Möbius map of x, a
/// hyperexponential factor and a change of unknowns.
fn disguised([p, q]: [&str; 2], random: &mut Rng) -> String {
    let [a, b, c, d, shift, pole] =
        [(); 6].map(|()| random.i32(1..4) * if random.bool() { 1 } else { -1 });
    let (map, slope) = match random.bool() {
        true => (format!("({a}*x+({shift}))"), format!("({a})")),
        false => (
            format!("({a}/(x+({shift})))"),
            format!("({}/(x+({shift}))^2)", -a),
        ),
    };
    let [p, q] = [p, q].map(|it| format!("{slope}*({})", it.replace('s', &map)));
    let rate = format!(
        "({d}*x^{}+1/({}*(x+({pole}))))",
        random.u8(..2),
        random.u8(1..4)
    );
    let (u, u_prime) = (
        format!("(y+({b}*x+({c}))*z)"),
        format!("(y'+({b}*x+({c}))*z'+({b})*z)"),
    );
    let (v, v_prime) = (format!("(z+({c})*{u})"), format!("(z'+({c})*{u_prime})"));
    format!("{u_prime} = {rate}*{u}+{slope}*{v}; {v_prime} = {rate}*{v}+{p}*{v}+{q}*{u}")
}

#[test]
fn disguised_equations_are_recognised() {
    let mut random = Rng::with_seed(14);
    for (known, function) in [
        (["0", "-4"], "cos("),
        (["2", "-1"], "exp("),
        (["-1/s", "0"], "log("),
        (["2*s", "-4"], "Integral("),
        (["0", "s"], "airyai("),
        (["-1/s", "1/(25*s^2)-1"], "bessel"),
        (["-1/s", "1+1/s^2"], "bessel"),
        (["0", "s^2"], "bessel"),
        (["1-1/(3*s)", "1/(5*s)"], "hyper("),
        (["(1/3-2*s)/(s*(s-1))", "4/(25*s*(1-s))"], "hyper("),
        (["(1-2*s)/(s*(s-1))", "1/(4*s*(1-s))"], "hyper("),
    ] {
        for _ in 0..3 {
            let input = disguised(known, &mut random);
            let found = solution(&input);
            assert!(
                found["values"].to_string().contains(function),
                "{input}: {found}"
            );
            assert_eq!(found["constants"].as_array().unwrap().len(), 2);
        }
    }
}
