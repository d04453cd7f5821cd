//! Times one computation and prints the result as JSON. `scripts/bench` runs it beside the peers.
//!
//! ```text
//! measure experiment JSON [THREADS]      an `Experiment`
//! measure system FILE [NAME=VALUE]...    the default method, from the bytes of the file
//! measure work FILE [FLAG]...            as the command would, without the reading
//! measure case JSON                      the same from the text, for a case of `tests/cases/equations.json`
//! measure refusal FILE WORDS             from the bytes of the file to a refusal with these words
//! measure cutoffs PRIME                  both sides of each cutoff
//! ```

use serde_json::{Value, json};
use std::error::Error;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::time::Instant;
use uncouple::engine::{measure, time_cutoffs};
use uncouple::{Block, Input, Method, OperatorKind, Options, Solution};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let report = match &arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["experiment", experiment, threads @ ..] => {
            let threads = threads.first().map_or(Ok(1), |threads| threads.parse())?;
            json!(measure(&serde_json::from_str(experiment)?, threads, None)?)
        }
        ["system", file, values @ ..] => system(file, values)?,
        ["work", file, flags @ ..] => work(file, flags)?,
        ["case", text] => case(&serde_json::from_str(text)?)?,
        ["refusal", file, words] => refusal(file, words)?,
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

fn work(file: &str, flags: &[&str]) -> Result<Value, Box<dyn Error>> {
    let (input, options) = with_flags(Input::from_bytes(&std::fs::read(file)?)?, flags)?;
    let system = input.read()?;
    let start = Instant::now();
    let solution = system.solve(&options)?;
    let seconds = start.elapsed().as_secs_f64();
    let (mut bytes, mut answer) = (0, DefaultHasher::new());
    for block in solution.blocks() {
        let values = block
            .coefficients()
            .iter()
            .chain(block.coupling().into_iter().flatten());
        for text in values.filter(|it| !it.is_zero()).map(ToString::to_string) {
            bytes += text.len();
            text.hash(&mut answer);
        }
    }
    let degree = solution.blocks().iter().map(Block::degree).max();
    Ok(json!({ "seconds": seconds, "degree": degree, "bytes": bytes, "answer": answer.finish() }))
}

fn refusal(file: &str, words: &str) -> Result<Value, Box<dyn Error>> {
    let bytes = std::fs::read(file)?;
    let start = Instant::now();
    match Input::from_bytes(&bytes)?.read() {
        Err(error) if error.to_string().contains(words) => {
            Ok(json!({ "seconds": start.elapsed().as_secs_f64(), "degree": null }))
        }
        outcome => Err(outcome.map_or_else(Into::into, |_| "it is not refused".into())),
    }
}

fn with_flags(mut input: Input, flags: &[&str]) -> Result<(Input, Options), Box<dyn Error>> {
    let (mut options, mut flags) = (Options::new(), flags.iter().copied());
    while let Some(flag) = flags.next() {
        let mut value = || flags.next().ok_or("a flag lacks its value");
        match flag {
            "--solve" => options = options.closed_form(true),
            "--no-transformation" => options = options.transformation(false),
            "--unknown" => options = options.unknown(value()?),
            "--method" => {
                options = options.method(match value()? {
                    "dbz" => Method::Dbz,
                    "az" => Method::Az,
                    "cvm" => Method::Cvm,
                    "cascade" => Method::Cascade,
                    other => return Err(format!("{other} is not timed").into()),
                })
            }
            "--set" => {
                let (name, value) = value()?.split_once('=').ok_or("a value is NAME=VALUE")?;
                input = input.set(name, value);
            }
            "--operator" => {
                input = input.operator(match value()? {
                    "derivative" => OperatorKind::Derivative,
                    "shift" => OperatorKind::Shift,
                    other => return Err(format!("{other} is not timed").into()),
                })
            }
            "--var" => input = input.variable(value()?),
            "--rhs" => input = input.rhs(value()?),
            "--modulus" => input = input.modulus(value()?),
            _ => return Err(format!("{flag} is not timed").into()),
        }
    }
    Ok((input, options))
}

/// A refusal is timed like a result, if the case expects one.
fn case(case: &Value) -> Result<Value, Box<dyn Error>> {
    let flags = case["args"].as_array().ok_or("a case has args")?;
    let flags: Vec<&str> = flags.iter().filter_map(Value::as_str).collect();
    let solves = flags.contains(&"--solve");
    let start = Instant::now();
    let input = Input::new(case["input"].as_str().ok_or("a case has an input")?);
    let (input, options) = with_flags(input, &flags)?;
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
