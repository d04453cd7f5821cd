//! The JSON result. Its keys are a promise: add, but never rename or remove.

use super::document::Understanding;
use super::solution::{ClosedForm, LocalSolutions, Roots, Terms};
use super::{Naming, Syntax, Value};
use crate::base::choices::Form;
use crate::methods::log::Step;
use crate::methods::singularities::cleared;
use crate::methods::way_back::Recovery;
use crate::poly::{Fraction, Matrix};
use crate::read::Target;
use crate::run::{Certified, NamedEquation, Presentation, Solved};
use serde::{Serialize, Serializer};
use std::collections::BTreeMap;
use std::io::{self, Write};

const VERSION: u32 = 1;

/// Printed only when its turn comes, so that a large result is never all text at once.
struct Text(Value);

impl Serialize for Text {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

impl Naming<'_> {
    fn text(self, fraction: &Fraction) -> Text {
        Text(self.value(fraction))
    }

    fn list(self, fractions: &[Fraction]) -> Vec<Text> {
        fractions
            .iter()
            .map(|fraction| self.text(fraction))
            .collect()
    }

    fn table(self, matrix: &Matrix<Fraction>) -> Vec<Vec<Text>> {
        matrix.rows().map(|row| self.list(row)).collect()
    }
}

#[derive(Serialize)]
struct Report<'a> {
    version: u32,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    equations: Vec<String>,
    size: usize,
    roles: BTreeMap<&'a str, &'static str>,
    values: BTreeMap<&'a str, String>,
    operator: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    ratio: Option<Text>,
    method: &'static str,
    variable: &'a str,
    parameters: &'a [String],
    functions: &'a [String],
    modulus: Option<u64>,
    unknowns: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    unknown: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    matrix: Option<Vec<Vec<Text>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    forcing: Option<Vec<Text>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    eliminated: Vec<Eliminated<'a>>,
    blocks: Vec<BlockReport>,
    #[serde(skip_serializing_if = "Option::is_none")]
    transformation: Option<Vec<Vec<Text>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    shift: Option<Vec<Text>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    inverse: Option<Vec<Option<Combination>>>,
    assumptions: Vec<Text>,
    #[serde(skip_serializing_if = "Option::is_none")]
    validity: Option<ValidityReport>,
    notes: &'a [String],
    shapes: Vec<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Vec<StepReport>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    trials: Vec<TrialReport>,
    #[serde(flatten)]
    factors: Option<FactorsReport>,
    #[serde(skip_serializing_if = "Option::is_none")]
    solution: Option<SolutionReport>,
    #[serde(skip_serializing_if = "Option::is_none")]
    local: Option<Vec<LocalSolutions>>,
}

#[derive(Default, Serialize)]
struct SolutionReport {
    values: Option<BTreeMap<String, String>>,
    constants: Vec<String>,
    roots: Vec<Roots>,
    assumptions: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    non_integers: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    from: Option<i64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    transient: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    terms: Option<Terms>,
}

impl SolutionReport {
    fn new(solved: &Solved) -> Self {
        let rest = Self {
            reason: solved.form.obstacle.as_ref().map(|it| it.0.cause.clone()),
            terms: Terms::new(solved),
            ..Self::default()
        };
        let Some(found) = ClosedForm::new(solved) else {
            return rest;
        };
        Self {
            values: Some(found.values.into_iter().collect()),
            constants: found.constants,
            roots: found.roots,
            assumptions: found.assumptions,
            non_integers: found.non_integers,
            from: found.from,
            transient: Some(found.transient).filter(|&it| it > 0),
            ..rest
        }
    }
}

#[derive(Serialize)]
struct ValidityReport {
    from: Option<String>,
    conditional: bool,
}

#[derive(Serialize)]
struct BlockReport {
    order: usize,
    coefficients: Vec<Text>,
    #[serde(skip_serializing_if = "Option::is_none")]
    coupling: Option<Vec<Text>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rhs: Option<Text>,
    name: String,
    degree: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    cleared: Option<ClearedReport>,
    #[serde(skip_serializing_if = "Option::is_none")]
    singularities: Option<Singularities>,
}

#[derive(Serialize)]
struct ClearedReport {
    coefficients: Vec<Text>,
    #[serde(skip_serializing_if = "Option::is_none")]
    coupling: Option<Vec<Text>>,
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
struct Eliminated<'a> {
    name: &'a str,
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

fn block_report(named: NamedEquation, naming: Naming, presentation: Presentation) -> BlockReport {
    let (equation, system) = (named.equation, &naming.0.system);
    let wants_cleared = presentation.form != Form::Monic;
    let cleared = (wants_cleared || presentation.singularities)
        .then(|| cleared(system, equation, &named.definition));
    BlockReport {
        order: equation.order(),
        coefficients: naming.list(&equation.coefficients),
        coupling: equation.coupling.as_ref().map(|row| naming.list(row)),
        rhs: system.rhs.is_some().then(|| naming.text(&equation.rhs)),
        name: named.name,
        degree: equation.degree(),
        cleared: cleared
            .as_ref()
            .filter(|_| wants_cleared)
            .map(|cleared| ClearedReport {
                coefficients: naming.list(&cleared.coefficients),
                coupling: cleared.coupling.as_ref().map(|row| naming.list(row)),
                rhs: naming.text(&cleared.rhs),
            }),
        singularities: cleared
            .filter(|_| presentation.singularities)
            .map(|cleared| Singularities {
                constant: naming.text(&cleared.constant),
                original: naming.text(&cleared.original),
                apparent: naming.text(&cleared.apparent),
            }),
    }
}

fn step_report(step: &Step, naming: Naming) -> StepReport {
    let (row, other) = step.pivot.rows();
    StepReport {
        phase: step.reason.phase.name(),
        operation: step.pivot.name(),
        row: row + 1,
        other: other + 1,
        factor: step.pivot.factor().map(|factor| naming.text(factor)),
        degree: step.degree,
    }
}

pub fn write(
    result: &Certified,
    presentation: Presentation,
    out: &mut dyn Write,
) -> io::Result<()> {
    let (reading, working) = (&result.reading, &result.working);
    let naming = Naming(reading);
    let derived_system = reading.is_from_equations().then_some(&reading.system);
    let combination = |recovery: &Option<Recovery<Fraction>>| {
        recovery.as_ref().map(|recovery| Combination {
            coefficients: naming.list(&recovery.coefficients),
            offset: naming.text(&recovery.offset),
        })
    };
    let understanding = Understanding::new(reading);
    let report = Report {
        version: VERSION,
        equations: understanding.plain_equations().collect(),
        size: reading.system.size(),
        roles: (reading.standings.iter())
            .map(|(name, standing)| (name.as_str(), standing.key()))
            .collect(),
        values: (understanding.values.iter())
            .map(|(name, value)| (name.as_str(), value.print(Syntax::Text)))
            .collect(),
        operator: reading.system.operator.kind().key(),
        ratio: reading.system.operator.ratio().map(|it| naming.text(it)),
        method: result.options.method.key(),
        variable: &reading.symbols.variable,
        parameters: &reading.symbols.parameters,
        functions: &reading.symbols.functions,
        modulus: reading.modulus(),
        unknowns: Vec::from_iter(reading.unknowns.iter().map(|row| match row.order {
            0 => row.name.clone(),
            order => naming.unknown(&row.name, order).print(Syntax::Text),
        })),
        unknown: match result.unknown {
            Some(Target::Row(row)) => Some(row + 1),
            _ => None,
        },
        matrix: derived_system.map(|system| naming.table(&system.matrix)),
        forcing: derived_system.and_then(|system| Some(naming.list(system.rhs.as_ref()?))),
        eliminated: Vec::from_iter(reading.eliminated.iter().map(|it| Eliminated {
            name: &it.name,
            coefficients: naming.list(&it.row),
            offset: naming.text(&it.offset),
        })),
        blocks: result
            .named_equations(false)
            .map(|named| block_report(named, naming, presentation))
            .collect(),
        transformation: result.transformation().map(|rows| naming.table(rows)),
        shift: result.shift().map(|shift| naming.list(shift)),
        inverse: (result.inverse.as_ref())
            .map(|it| it.recoveries.iter().map(combination).collect()),
        assumptions: naming.list(&result.assumptions),
        validity: result.validity.as_ref().map(|it| ValidityReport {
            from: it.from.as_ref().map(ToString::to_string),
            conditional: it.is_conditional,
        }),
        notes: &reading.notes,
        shapes: Vec::from_iter(working.milestones.iter().map(|(_, it)| it.shape.name())),
        steps: presentation.steps.then(|| {
            working
                .steps
                .iter()
                .map(|step| step_report(step, naming))
                .collect()
        }),
        trials: Vec::from_iter(working.trials.iter().map(|trial| TrialReport {
            vector: naming.list(&trial.vector),
            order: trial.order,
        })),
        factors: working.factors.as_ref().map(|factors| FactorsReport {
            beta: naming.table(&factors.beta),
            lower: naming.table(&factors.lower),
            upper: naming.table(&factors.upper),
        }),
        local: result.local.as_deref().map(LocalSolutions::all),
        solution: result.solved.as_deref().map(SolutionReport::new),
    };
    serde_json::to_writer(&mut *out, &report)?;
    writeln!(out)
}
