//! Times one computation and prints the result as JSON. `scripts/bench` runs it beside the peers.
//!
//! ```text
//! measure experiment JSON [THREADS]      an `Experiment`
//! measure system FILE [NAME=VALUE]...    the default method, from the bytes of the file
//! measure case JSON                      the same for a case of `tests/cases/equations.json`
//! measure cutoffs PRIME                  both sides of each cutoff
//! ```

use serde_json::{Value, json};
use std::error::Error;
use std::time::Instant;
use uncouple::engine::{measure, time_cutoffs};
use uncouple::{Block, Input, Options, Solution};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let report = match &arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["experiment", experiment, threads @ ..] => {
            let threads = threads.first().map_or(Ok(1), |threads| threads.parse())?;
            json!(measure(&serde_json::from_str(experiment)?, threads, None)?)
        }
        ["system", file, values @ ..] => system(file, values)?,
        ["case", text] => case(&serde_json::from_str(text)?)?,
        ["cutoffs", prime] => json!(time_cutoffs(prime.parse()?)?),
        // `cargo bench` and `cargo test --benches` come here.
        _ => json!("run scripts/bench"),
    };
    println!("{report}");
    Ok(())
}

fn system(file: &str, values: &[&str]) -> Result<Value, Box<dyn Error>> {
    let bytes = std::fs::read(file)?;
    let start = Instant::now();
    let mut input = Input::from_bytes(&bytes)?;
    for assignment in values {
        let (name, value) = assignment.split_once('=').ok_or("a value is NAME=VALUE")?;
        input = input.set(name, value);
    }
    let solution = input.read()?.solve(&Options::new())?;
    Ok(json!({
        "seconds": start.elapsed().as_secs_f64(),
        "degree": solution.blocks().iter().map(Block::degree).max(),
    }))
}

/// A refusal is timed like a result, if the case expects one.
fn case(case: &Value) -> Result<Value, Box<dyn Error>> {
    let arguments = case["args"].as_array().ok_or("a case has args")?;
    let mut arguments: Vec<&str> = arguments.iter().filter_map(Value::as_str).collect();
    let solves = arguments.pop_if(|it| *it == "--solve").is_some();
    let start = Instant::now();
    let mut input = Input::new(case["input"].as_str().ok_or("a case has an input")?);
    let mut options = Options::new().closed_form(solves);
    for pair in arguments.chunks_exact(2) {
        match (pair[0], pair[1].split_once('=')) {
            ("--set", Some((name, value))) => input = input.set(name, value),
            ("--unknown", None) => options = options.unknown(pair[1]),
            ("--var", None) => input = input.variable(pair[1]),
            ("--rhs", None) => input = input.rhs(pair[1]),
            ("--modulus", None) => input = input.modulus(pair[1]),
            (flag, _) => return Err(format!("{flag} is not timed").into()),
        }
    }
    let solution = match input.read().and_then(|system| system.solve(&options)) {
        Err(_) if case["refusal"].is_string() => None,
        outcome => Some(outcome?),
    };
    let degree = solution
        .iter()
        .flat_map(Solution::blocks)
        .map(Block::degree)
        .max();
    if solves && solution.and_then(|it| it.closed_form()).is_none() {
        return Err("no closed form was found".into());
    }
    Ok(json!({ "seconds": start.elapsed().as_secs_f64(), "degree": degree.unwrap_or(0) }))
}
