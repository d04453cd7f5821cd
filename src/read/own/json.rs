//! The JSON result, as equations again.

use super::{Notation, Restored, kind};
use crate::base::error::{Error, Result};
use crate::base::limits;
use serde::Deserialize;

#[derive(Deserialize)]
struct JsonResult {
    version: Option<f64>,
    variable: Option<String>,
    operator: Option<String>,
    ratio: Option<String>,
    modulus: Option<serde_json::Value>,
    #[serde(default)]
    functions: Vec<String>,
    #[serde(default)]
    unknowns: Vec<String>,
    blocks: Vec<JsonBlock>,
}

#[derive(Deserialize)]
struct JsonBlock {
    name: Option<String>,
    coefficients: Vec<String>,
    #[serde(default)]
    coupling: Vec<String>,
    rhs: Option<String>,
}

pub fn restore(text: &str) -> Result<Restored> {
    let report: JsonResult = serde_json::from_str(text).map_err(|error| {
        Error::invalid(format!("this JSON is not a result of Uncouple: {error}"))
            .with_fix("give a matrix as a list of rows, with nothing around it")
    })?;
    if report.version.is_some_and(|version| version > 1.0) {
        return Err(Error::invalid(
            "this JSON was written by a newer release of Uncouple",
        ));
    }
    limits::check_size(
        report
            .blocks
            .iter()
            .map(|block| block.coefficients.len().max(1))
            .sum(),
    )?;
    let short = |text: &&str| text.len() <= limits::NAME_LENGTH;
    let notation = Notation {
        kind: kind(report.operator.as_deref()),
        variable: report.variable.as_deref().filter(short).unwrap_or("n"),
        ratio: report.ratio.as_deref(),
    };
    let (mut equations, mut functions) = (String::new(), report.functions);
    let subjects = Vec::from_iter(report.blocks.iter().filter_map(|it| it.name.clone()));
    for (
        index,
        JsonBlock {
            name,
            coefficients,
            coupling,
            rhs,
        },
    ) in report.blocks.into_iter().enumerate()
    {
        let name = name
            .filter(|it| it.len() <= limits::NAME_LENGTH)
            .unwrap_or(format!("z{}", index + 1));
        equations += &format!(
            "{} = ({})",
            notation.unknown(&name, coefficients.len()),
            rhs.as_deref().unwrap_or("0")
        );
        for (order, coefficient) in coefficients.iter().enumerate() {
            equations += &format!(" + ({coefficient})*{}", notation.unknown(&name, order));
            limits::check_bytes(equations.len())?;
        }
        for (row, weight) in coupling.iter().enumerate().filter(|(_, it)| *it != "0") {
            let driver = report.unknowns.get(row);
            let driver = driver
                .filter(|it| it.len() <= limits::NAME_LENGTH + limits::SIZE)
                .ok_or_else(|| {
                    Error::invalid(
                        "in this JSON, `unknowns` does not name every entry of `coupling`",
                    )
                })?;
            equations += &match driver.contains('(') {
                true => format!(" + ({weight})*{driver}"),
                false => format!(" + ({weight})*{}", notation.unknown(driver, 0)),
            };
            // A driving unknown with no equation of its own is a given function here.
            let name = driver
                .split(['\'', '('])
                .next()
                .unwrap_or_default()
                .to_owned();
            if !subjects.contains(&name) && !functions.contains(&name) {
                functions.push(name);
            }
        }
        equations.push('\n');
    }
    let modulus = report
        .modulus
        .map(|it| it.as_str().map_or_else(|| it.to_string(), str::to_owned));
    Ok(Restored {
        text: Some(equations),
        variable: report.variable,
        modulus,
        functions,
    })
}
