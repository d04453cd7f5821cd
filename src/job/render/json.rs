//! The JSON result. Its keys are a promise: add, but never rename or remove.

use crate::algebra::Matrix;
use crate::job::{Block, Form, Solution, Value};
use crate::methods::log::Step;
use crate::notation::Syntax;
use serde::{Serialize, Serializer};
use std::io::{self, Write};

const VERSION: u32 = 1;

/// Printed only when its turn comes, so that a large result is never all text at once.
struct Text(Value);

impl Serialize for Text {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

fn text(value: &Value) -> Text {
    Text(value.clone())
}

fn list(values: &[Value]) -> Vec<Text> {
    values.iter().map(text).collect()
}

fn table(matrix: &Matrix<Value>) -> Vec<Vec<Text>> {
    matrix.rows().map(list).collect()
}

#[derive(Serialize)]
struct Report<'a> {
    version: u32,
    method: &'static str,
    variable: &'a str,
    parameters: &'a [String],
    modulus: Option<u64>,
    unknowns: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    unknown: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    matrix: Option<Vec<Vec<Text>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    forcing: Option<Vec<Text>>,
    blocks: Vec<BlockReport<'a>>,
    transformation: Vec<Vec<Text>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    shift: Option<Vec<Text>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    inverse: Option<Vec<Option<Combination>>>,
    assumptions: Vec<Text>,
    notes: &'a [String],
    shapes: Vec<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Vec<StepReport>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    trials: Vec<TrialReport>,
    #[serde(flatten)]
    factors: Option<FactorsReport>,
}

#[derive(Serialize)]
struct BlockReport<'a> {
    order: usize,
    coefficients: Vec<Text>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rhs: Option<Text>,
    name: &'a str,
    degree: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    cleared: Option<ClearedReport>,
    #[serde(skip_serializing_if = "Option::is_none")]
    singularities: Option<Singularities>,
}

#[derive(Serialize)]
struct ClearedReport {
    coefficients: Vec<Text>,
    rhs: Text,
}

#[derive(Serialize)]
struct Singularities {
    constant: Text,
    original: Text,
    apparent: Text,
}

#[derive(Serialize)]
struct Combination {
    coefficients: Vec<Text>,
    offset: Text,
}

#[derive(Serialize)]
struct StepReport {
    phase: &'static str,
    operation: &'static str,
    row: usize,
    other: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    factor: Option<Text>,
    degree: usize,
}

#[derive(Serialize)]
struct TrialReport {
    vector: Vec<Text>,
    order: usize,
}

#[derive(Serialize)]
struct FactorsReport {
    beta: Vec<Vec<Text>>,
    lower: Vec<Vec<Text>>,
    upper: Vec<Vec<Text>>,
}

fn block_report<'a>(solution: &Solution, block: &'a Block) -> BlockReport<'a> {
    let (wants_cleared, wants_singularities) = (
        solution.form() != Form::Monic,
        solution.options.singularities,
    );
    let cleared = (wants_cleared || wants_singularities).then(|| block.cleared());
    BlockReport {
        order: block.order(),
        coefficients: list(&block.coefficients),
        rhs: solution.shift.is_some().then(|| text(&block.rhs)),
        name: &block.name,
        degree: block.degree(),
        cleared: cleared
            .as_ref()
            .filter(|_| wants_cleared)
            .map(|cleared| ClearedReport {
                coefficients: list(&cleared.coefficients),
                rhs: text(&cleared.rhs),
            }),
        singularities: cleared
            .filter(|_| wants_singularities)
            .map(|cleared| Singularities {
                constant: Text(cleared.constant),
                original: Text(cleared.original),
                apparent: Text(cleared.apparent),
            }),
    }
}

fn step_report(step: &Step<Value>) -> StepReport {
    let (row, other) = step.pivot.rows();
    StepReport {
        phase: step.reason.phase.name(),
        operation: step.pivot.name(),
        row: row + 1,
        other: other + 1,
        factor: step.pivot.factor().map(text),
        degree: step.degree,
    }
}

pub fn write(solution: &Solution, out: &mut dyn Write) -> io::Result<()> {
    let (system, working) = (&solution.system, &solution.working);
    let from_equations = system.reading().from_equations;
    let report = Report {
        version: VERSION,
        method: solution.method().key(),
        variable: system.variable(),
        parameters: system.parameters(),
        modulus: system.reading().ring.modulus.map(|field| field.prime()),
        unknowns: system
            .unknown_exprs()
            .iter()
            .map(|unknown| unknown.print(Syntax::Text))
            .collect(),
        unknown: solution.unknown.map(|row| row + 1),
        matrix: from_equations.then(|| table(&system.matrix())),
        forcing: from_equations
            .then(|| system.rhs())
            .flatten()
            .as_deref()
            .map(list),
        blocks: solution
            .blocks
            .iter()
            .map(|block| block_report(solution, block))
            .collect(),
        transformation: table(&solution.transformation),
        shift: solution.shift().map(list),
        inverse: solution.inverse().map(|recoveries| {
            let rows = recoveries.iter().map(Option::as_ref);
            rows.map(|row| {
                row.map(|row| Combination {
                    coefficients: list(&row.coefficients),
                    offset: text(&row.offset),
                })
            })
            .collect()
        }),
        assumptions: list(&solution.assumptions),
        notes: system.notes(),
        shapes: working
            .milestones
            .iter()
            .map(|(_, milestone)| milestone.shape.name())
            .collect(),
        steps: solution
            .options
            .steps
            .then(|| working.steps.iter().map(step_report).collect()),
        trials: working
            .trials
            .iter()
            .map(|trial| TrialReport {
                vector: list(&trial.vector),
                order: trial.order,
            })
            .collect(),
        factors: working.factors.as_ref().map(|factors| FactorsReport {
            beta: table(&factors.beta),
            lower: table(&factors.lower),
            upper: table(&factors.upper),
        }),
    };
    serde_json::to_writer(&mut *out, &report)?;
    writeln!(out)
}
