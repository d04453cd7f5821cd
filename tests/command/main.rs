//! The command, run as a script would run it.

mod cascade;
mod equations;
mod rational_routes;
mod real_systems;
mod recurrences;
mod series;
mod snapshots;
mod solving;
mod traces;
mod typed_systems;
mod understanding;
mod usage;

use serde_json::Value as Json;
use std::io::Write;
use std::process::{Command, Output, Stdio};

fn piped(command: &mut Command, input: &[u8]) -> Output {
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // The program may refuse its arguments before it reads anything.
    let _ = child.stdin.take().unwrap().write_all(input);
    child.wait_with_output().unwrap()
}

fn uncouple(input: &str, arguments: &[&str]) -> Output {
    piped(
        Command::new(env!("CARGO_BIN_EXE_uncouple")).args(arguments),
        input.as_bytes(),
    )
}

fn printed(input: &str, arguments: &[&str]) -> String {
    let output = uncouple(input, arguments);
    assert!(
        output.status.success(),
        "{input} {arguments:?}: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

fn json(input: &str, arguments: &[&str]) -> Json {
    serde_json::from_str(&printed(
        input,
        &[arguments, &["--format", "json"]].concat(),
    ))
    .unwrap()
}

/// The message of a refusal, which has status 1 and prints nothing else.
fn refusal(input: &str, arguments: &[&str]) -> String {
    let output = uncouple(input, arguments);
    assert_eq!(
        (output.status.code(), output.stdout.len()),
        (Some(1), 0),
        "{input} {arguments:?}"
    );
    String::from_utf8(output.stderr).unwrap()
}

fn items(list: &Json) -> &[Json] {
    list.as_array().unwrap()
}

fn orders(result: &Json) -> Vec<u64> {
    items(&result["blocks"])
        .iter()
        .map(|block| block["order"].as_u64().unwrap())
        .collect()
}

/// Asserts that two expressions, or two lists of them, have the same values in the field of `result`.
fn assert_same_values(found: &Json, expected: &Json, result: &Json) {
    if let (Json::Array(found), Json::Array(expected)) = (found, expected) {
        assert_eq!(found.len(), expected.len());
        return found
            .iter()
            .zip(expected)
            .for_each(|(found, expected)| assert_same_values(found, expected, result));
    }
    let text = format!(
        "[[({})-({})]]",
        found.as_str().unwrap(),
        expected.as_str().unwrap()
    );
    let input = uncouple::Input::new(text).variable(result["variable"].as_str().unwrap());
    let difference = result["modulus"]
        .as_u64()
        .into_iter()
        .fold(input, uncouple::Input::modulus)
        .read()
        .unwrap();
    let solution = difference.solve(&uncouple::Options::new()).unwrap();
    assert!(
        solution.blocks()[0].coefficients()[0].is_zero(),
        "{found} is not {expected}"
    );
}

/// What the checker says against the claims; `None` if it cannot run, which is an error in CI.
fn objections(claims: &[Json]) -> Option<String> {
    let probe = Command::new("python3")
        .args(["-c", "import sympy, flint"])
        .output();
    if !probe.is_ok_and(|it| it.status.success()) {
        assert!(
            std::env::var_os("CI").is_none(),
            "SymPy or python-flint is missing"
        );
        eprintln!("skipped, since SymPy or python-flint is missing");
        return None;
    }
    let lines: String = claims.iter().map(|claim| format!("{claim}\n")).collect();
    let checker = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/tools/check_typed.py");
    let output = piped(
        Command::new("python3").args(["-B", checker]),
        lines.as_bytes(),
    );
    assert_eq!(output.status.success(), output.stderr.is_empty());
    Some(String::from_utf8(output.stderr).unwrap())
}
