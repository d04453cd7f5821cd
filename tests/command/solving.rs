//! Closed forms, judged by an independent checker. The setting UNCOUPLE_FUZZ_ROUNDS makes the random
//! run longer.

use super::*;
use fastrand::Rng;
use serde_json::json;

fn solved(input: &str) -> Json {
    json(input, &["--solve", "--var", "t"])
}

/// For a system that is written with primes.
fn claim(input: &str, dimension: impl Into<Json>) -> Json {
    let result = solved(input);
    assert!(result["solution"]["values"].is_object(), "{input}");
    json!({ "input": input, "dimension": dimension.into(), "result": result })
}

fn assert_accepted(claims: &[Json]) {
    assert_eq!(objections(claims).unwrap_or_default(), "");
}

#[test]
fn solutions_are_written_as_a_textbook_would() {
    for (input, unknown, expected) in [
        (
            "x' = 3x - 4y + e^t, y' = 4x - 7y, x(0) = 1, y(0) = 0",
            "x",
            "1/18*(24*t+23)*exp(t)-5/18*exp(-5*t)",
        ),
        (
            "x' = -y; y' = 2x + 2y",
            "y",
            "C1*exp(t)*(sin(t)-cos(t))-C2*exp(t)*(cos(t)+sin(t))",
        ),
        (
            "x' = -a x; y' = a x - b y; x(0) = N; y(0) = 0",
            "y",
            "N*a/(a-b)*exp(-b*t)-N*a/(a-b)*exp(-a*t)",
        ),
        ("y' = a y/t + t^b", "y", "C1*t^a-t^(b+1)/(a-b-1)"),
        ("y' = y/(3t); y(8) = 1", "y", "1/2*t^(1/3)"),
        ("(t+1) y' = y + t; y(-2) = 1", "y", "(t+1)*log(-t-1)+1"),
        ("y' = sqrt(t) y + sqrt(t)", "y", "C1*exp(2/3*t^(3/2))-1"),
        (
            "y'' + y = tan(t)",
            "y",
            "C1*cos(t)+C2*sin(t)-cos(t)*log(sin(t)+1)+cos(t)*log(cos(t))",
        ),
        (
            "y' = t y + 1; y(0) = 0",
            "y",
            "exp(t^2/2)*Integral(exp(-tau^2/2),(tau,0,t))",
        ),
        (
            "x' = y + f'(t); y' = 0; x(0) = 0; y(0) = 0",
            "x",
            "f(t)-f(0)",
        ),
        (
            "y'' + y = 0; y(pi/4) = 1; y'(pi/4) = 0",
            "y",
            "sqrt(2)/2*cos(t)+sqrt(2)/2*sin(t)",
        ),
        ("y'' + y = 0; y(0) = 0; y(pi) = 0", "y", "C2*sin(t)"),
        (
            "y'' = y; y(0) = 0; y(1) = 1",
            "y",
            "(exp(t)-exp(-t))/(exp(1)-exp(-1))",
        ),
        (
            "y' = exp(t)/(2t + 6)",
            "y",
            "C1+1/2*Integral(exp(t)/(t+3),t)",
        ),
        ("C' = -C; y' = C", "C", "c1*exp(-t)"),
        ("[[0, 1], [-1, 0]]", "y2", "-C1*sin(t)+C2*cos(t)"),
    ] {
        assert_eq!(
            solved(input)["solution"]["values"][unknown],
            expected,
            "{input}"
        );
    }
}

#[test]
fn awkward_problems_pass_the_checker() {
    let claims = [
        ("y'' + 9*y = 1/cos(3*t)^2", 2),
        ("y'' - 4*y' + 4*y = exp(2*t)/(1 + t^2)", 2),
        ("y'' - y = 2/(1 + exp(t))", 2),
        ("y'' + 2*y' + y = exp(-t)*log(t)", 2),
        ("y'''' + 2*y'' + y = t*sin(t)", 4),
        ("y'''' + y = 0", 4),
        ("y' = y*(t^2 + a)/(t^2 - b)^2", 1),
        ("y' = y/(t^3 + t + 1) + 2^t", 1),
        ("x' = y + z; y' = 3*x - y + z + log(t); z' = 3*z - 2*y", 3),
        (
            "x' = b*(y + 2*z); y' = 3*b*(x + z); z' = b*(3*x + 3*y - z); x(1) = 1; y(1) = 1; z(1) = k",
            0,
        ),
        ("x' = sin(t)*y  + x*cos(t)/sin(t); y' = -x/sin(t)", 2),
        ("x' = sqrt(2)*y; y' = 1 - sqrt(3)*x", 2),
        (
            "x' = sqrt(-1)*a*x + b*y; y' = b*x - sqrt(-1)*a*y; x(0) = 1; y(0) = 0",
            0,
        ),
        ("x' = a*x + b*y; y' = c*x + d*y; x(0) = p; y(0) = q", 0),
        ("m*x'' + c*x' + k*x = F*cos(w*t); x(0) = p; x'(0) = 0", 0),
        ("x' = y; y' = cos(t + p) - x; x(1) = 0; y(1) = 0", 0),
        ("x' = t*y; y' = t - t*x; x(0) = 1", 1),
        (
            "(2*t + 1)^2*y'' + 2*(2*t + 1)*y' - 4*y = t; y(0) = 1; y'(0) = 0",
            0,
        ),
        ("y'''' = y; y(0) = 0; y'(0) = 0; y(1) = 0; y'(1) = 1", 0),
        ("y'''' = q; y(0) = 0; y''(0) = 0; y(2) = 0; y''(2) = 0", 0),
        ("x' = y; y' = z; z' = x + y; x(0) = 1", 2),
        (
            "x' = y; y' = z; z' = x + y + t; w' = x - w; x(1) = 1; y(1) = 0; z(1) = 0; w(1) = 2",
            0,
        ),
        (
            "x' = y; y' = z; z' = 3*x - y; x(0) = 1; y(1) = 0; z(0) = 2",
            0,
        ),
        (
            "y''''' = y' + y; y(0) = 1; y'(0) = 0; y''(0) = 0; y'''(0) = 0; y''''(0) = 2",
            0,
        ),
    ];
    let mut claims = claims.map(|(input, dimension)| claim(input, dimension));
    assert_accepted(&claims);
    claims[0]["result"]["solution"]["values"]["y"] = json!("C1*cos(3*t)+C2*sin(3*t)");
    assert!(objections(&claims[..1]).is_none_or(|it| it.contains("does not solve")));
}

#[test]
fn kamkes_systems_get_closed_forms() {
    let (mut claims, mut missed) = (Vec::new(), Vec::new());
    for (input, number) in include_str!("../cases/kamke.txt").lines().zip(1..) {
        let result = solved(input);
        match result["solution"]["values"].is_null() {
            true => missed.push(number),
            false => claims
                .push(json!({ "input": input, "dimension": result["size"], "result": result })),
        }
    }
    assert_eq!((claims.len(), missed), (55, vec![35, 50]));
    assert_accepted(&claims);
}

/// The A of systems W' = A·W whose solutions are known.
const KNOWN: [&[&[&str]]; 11] = [
    &[&["2", "0"], &["0", "-1"]],
    &[&["-1", "1"], &["0", "-1"]],
    &[&["1", "-2"], &["2", "1"]],
    &[&["0", "2"], &["1", "0"]],
    &[&["a", "0"], &["1", "b"]],
    &[&["1/t", "1/t"], &["0", "1/t"]],
    &[&["2/t", "0"], &["0", "-1/(2*t)"]],
    &[&["2*t", "0"], &["0", "1 + 1/t"]],
    &[&["0", "1"], &["t", "0"]],
    &[&["0", "-1"], &["1", "-1/t"]],
    &[&["0", "1", "0"], &["-1", "0", "0"], &["0", "0", "1"]],
];

/// The equations of Y, where W = S·Y. The matrix S = S₀ + t·S₁ has a dominant diagonal at 0.
fn disguised(known: &[&[&str]], slope: i32, random: &mut Rng) -> String {
    let names = &["x", "y", "z"][..known.len()];
    let entry = |row, column, random: &mut Rng| match row == column {
        true => (random.i32(3..=5), 0),
        false => (random.i32(-1..=1), random.i32(-slope..=slope)),
    };
    let gauge: Vec<Vec<_>> = Vec::from_iter(
        (0..names.len())
            .map(|row| Vec::from_iter((0..names.len()).map(|column| entry(row, column, random)))),
    );
    let combination = |row: usize, term: &dyn Fn(&str, i32, i32) -> String| {
        Vec::from_iter(
            names
                .iter()
                .zip(&gauge[row])
                .map(|(name, it)| term(name, it.0, it.1)),
        )
        .join(" + ")
    };
    let equation = |(row, entries): (usize, &&[&str])| {
        let left = combination(row, &|y, a, b| format!("({a} + ({b})*t)*{y}' + ({b})*{y}"));
        let right = entries.iter().enumerate().map(|(column, it)| {
            format!(
                "({it})*({})",
                combination(column, &|y, a, b| format!("({a} + ({b})*t)*{y}"))
            )
        });
        let forcing = ["0", "1", "t", "exp(t)"][random.usize(..4)];
        format!("{left} = {} + {forcing}", Vec::from_iter(right).join(" + "))
    };
    Vec::from_iter(known.iter().enumerate().map(equation)).join("; ")
}

#[test]
fn disguised_systems_are_solved() {
    let rounds =
        std::env::var("UNCOUPLE_FUZZ_ROUNDS").map_or(2 * KNOWN.len(), |it| it.parse().unwrap());
    let mut random = Rng::with_seed(14);
    let claims = Vec::from_iter((0..rounds).map(|round| {
        let known = KNOWN[round % KNOWN.len()];
        let slope = (round / KNOWN.len() % 2) as i32;
        let claim = claim(&disguised(known, slope, &mut random), known.len());
        assert!(
            !claim["result"]["solution"].to_string().contains("sqrt(-1)"),
            "{claim}"
        );
        claim
    }));
    assert_accepted(&claims);
}

#[test]
fn what_is_assumed_is_listed() {
    for (input, assumed) in [
        ("x' = -a x; y' = a x - b y", json!(["a-b"])),
        ("x'' + w^2 x = sin(v t)", json!(["w", "v^2-w^2"])),
        (
            "y'' + k^2 y = 0; y(0) = 0; y(L) = 1",
            json!(["k", "sin(L*k)"]),
        ),
        ("x' = 2y; y' = x", json!([])),
    ] {
        assert_eq!(solved(input)["solution"]["assumptions"], assumed, "{input}");
    }
}

#[test]
fn values_that_fix_no_solution_are_refused_by_name() {
    for (input, arguments, words) in [
        (
            "y'' + y = 0; y(0) = 0; y(pi) = 1",
            &["--solve"][..],
            "no solution has `y(pi) = 1` together with the values before it",
        ),
        (
            "x' + y = f(t); x = g(t)",
            &["--initial", "y(0)=1"],
            "for general parameters and functions, no solution has `y(0)=1`",
        ),
        (
            "t y' = 2y; y(0) = 1",
            &["--solve"],
            "`y(0) = 1` sits at a pole of the system",
        ),
        (
            "t y'' = (t^4 + 1) y; y(0) = 1",
            &["--solve"],
            "`y(0) = 1` sits at a pole of the system",
        ),
        (
            "y' = tan(t) y; y(pi/2) = 1",
            &["--solve"],
            "`y(pi/2) = 1` sits at a pole of the system",
        ),
        (
            "y'' = 1/t; y(-1) = 1; y(1) = 1",
            &["--solve"],
            "a pole of the system lies between `y(1) = 1` and",
        ),
        (
            "y' = y",
            &["--solve", "--modulus", "7"],
            "do not exist modulo a prime",
        ),
        (
            "y'' = y",
            &["--solve", "--rhs", "[1, 0]"],
            "write the right-hand side into the equations",
        ),
    ] {
        let message = refusal(input, arguments);
        assert!(message.contains(words), "{message}");
    }
}

#[test]
fn a_separate_right_hand_side_and_separate_values_count() {
    for input in ["[[0, 1], [0, 0]]", "y1' = y2; y2' = 0"] {
        let result = json(
            input,
            &[
                "--var",
                "x",
                "--rhs",
                "[0, 2]",
                "--initial",
                "y1(0)=1, y2(0)=0",
            ],
        );
        assert_eq!(
            result["solution"]["values"],
            json!({ "y1": "x^2+1", "y2": "2*x" })
        );
    }
}

#[test]
fn none_found_is_not_none_exists() {
    for (input, words) in [
        ("y^(11) = y' + y", "a higher degree than the limit of 10."),
        (
            "y'' = sin(t) y",
            "No closed form was found. One may still exist.",
        ),
        (
            "y'' + y = t^1000",
            "No closed form was found, because there are more coefficients to determine than the limit of 200.",
        ),
    ] {
        assert!(printed(input, &["--solve"]).contains(words), "{input}");
        assert!(solved(input)["solution"]["values"].is_null());
    }
}

#[test]
fn the_steps_are_those_of_a_course_and_the_text_reads_back() {
    let input = "x' = 3x - 4y + e^t, y' = 4x - 7y, x(0) = 1, y(0) = 0";
    let text = printed(input, &["--solve", "--steps"]);
    expect_test::expect_file!["../snapshots/solution-steps.txt"].assert_eq(&text);
    assert_eq!(orders(&json(&text, &[])), [2]);
}
