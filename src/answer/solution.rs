//! A result as a view.

use super::reading::block_views;
use super::typeset::Typesetter;
use crate::base::choices::{Method, OperatorKind};
use crate::base::words::Words;
use crate::methods::Equation;
use crate::poly::{Fraction, Matrix, largest_degree};
use crate::protocol::{
    EquationView, Exhibit, FactorView, Measures, SingularitiesView, SolutionView, TrialView,
};
use crate::run::{Certified, Presentation};
use crate::write::document::{Document, ScalarEquation, TriedVector};
use crate::write::{Naming, Value};
use std::hash::{DefaultHasher, Hash, Hasher};

/// Only the last of a long search are listed.
const MOST_TRIALS: usize = 40;

pub fn measures(result: &Certified, milliseconds: f64) -> Measures {
    let equations = result.uncoupling().equations.iter();
    // Without what drives its equations, the cascade would look smaller than it is.
    let coefficients = equations.clone().flat_map(|equation| {
        let coupling = equation.coupling.iter().flatten();
        (equation.coefficients.iter()).chain(coupling.filter(|it| !it.is_zero()))
    });
    Measures {
        size: result.reading.system.size(),
        orders: equations.map(Equation::order).collect(),
        degree: coefficients
            .clone()
            .map(Fraction::degree)
            .fold(0, usize::max),
        words: coefficients.map(Fraction::words).sum(),
        milliseconds,
    }
}

pub fn solution_view(
    result: &Certified,
    presentation: Presentation,
    milliseconds: f64,
    typesetter: &mut Typesetter,
) -> SolutionView {
    let document = &Document::new(result, presentation);
    let (reading, rows) = (&result.reading, &result.uncoupling().transformation);
    let (size, operator) = (reading.system.size(), reading.system.operator.kind());
    let assumptions = Vec::from_iter(
        document
            .assumptions
            .iter()
            .map(|it| typesetter.non_zero(it)),
    );
    let (exhibits_title, exhibits) = exhibits(document, operator, typesetter);
    let listed_trials = &document.trials[document.trials.len().saturating_sub(MOST_TRIALS)..];
    let first = &document.equations[0];
    let variable = document.variable();
    let remarks = document.remarks(variable, |from| {
        format!("{variable}\u{a0}≥\u{a0}{}", from.replace('-', "−"))
    });
    let validity = remarks.into_iter().next();
    SolutionView {
        operator,
        validity,
        measures: measures(result, milliseconds),
        equations: document
            .equations
            .iter()
            .map(|it| equation_view(document, it, typesetter))
            .collect(),
        blocks: block_views(reading, &document.blocks),
        fingerprint: fingerprint(result),
        starts_from_first: first.definition.is_none()
            && reading
                .unknowns
                .first()
                .is_some_and(|it| it.name == first.name),
        assumptions,
        trials: listed_trials
            .iter()
            .map(|it| trial_view(it, typesetter))
            .collect(),
        trial_count: document.trials.len(),
        not_cyclic: document.method == Method::Cvm
            && result.unknown.is_none()
            && rows.height() < size,
        exhibits_title,
        exhibits,
        row_degrees: rows.rows().map(largest_degree).collect(),
        way_back: (document.way_back_statements().iter())
            .chain(
                document
                    .way_back
                    .iter()
                    .flat_map(|_| &document.system.eliminated),
            )
            .map(|it| typesetter.equality(it))
            .collect(),
    }
}

fn fingerprint(result: &Certified) -> u64 {
    let (naming, mut hasher) = (Naming(&result.reading), DefaultHasher::new());
    for equation in &result.uncoupling().equations {
        let coupling = equation.coupling.iter().flatten().enumerate();
        for (row, weight) in coupling.filter(|it| !it.1.is_zero()) {
            (row, naming.value(weight)).hash(&mut hasher);
        }
        naming.values(&equation.coefficients).hash(&mut hasher);
        naming.value(&equation.rhs).hash(&mut hasher);
    }
    hasher.finish()
}

fn equation_view(
    document: &Document,
    equation: &ScalarEquation,
    typesetter: &mut Typesetter,
) -> EquationView {
    let statement = document.statement(equation);
    EquationView {
        equation: match &document.operator_symbol {
            Some(symbol) => typesetter.equality_with_operator(&statement, symbol, document),
            None => typesetter.equality(&statement),
        },
        block: equation.block,
        meaning: equation
            .definition
            .as_ref()
            .map(|it| typesetter.equality(it)),
        singularities: equation.singularities.as_ref().map(|it| SingularitiesView {
            original: factor_view(&it.original, typesetter),
            apparent: factor_view(&it.apparent, typesetter),
        }),
    }
}

fn factor_view(polynomial: &Value, typesetter: &mut Typesetter) -> FactorView {
    FactorView {
        formula: typesetter.factored(polynomial),
        degree: polynomial.degree(),
    }
}

fn trial_view(trial: &TriedVector, typesetter: &mut Typesetter) -> TrialView {
    TrialView {
        vector: typesetter.vector(&trial.vector),
        order: trial.order,
    }
}

/// The matrices that explain the result, and a title for them.
fn exhibits(
    document: &Document,
    operator: OperatorKind,
    typesetter: &mut Typesetter,
) -> (String, Vec<Exhibit>) {
    let Words {
        image,
        row_operator,
        row_rule,
        ..
    } = Words::of(operator);
    let mut exhibit = |name: &str, explanation: &str, matrix: &Matrix<Value>| Exhibit {
        explanation: explanation.into(),
        matrix: typesetter.matrix(name, matrix),
    };
    let mut exhibits = Vec::new();
    let (title, explanation) = if let Some([beta, lower, upper]) = &document.factors {
        exhibits.extend([
            exhibit("β", "β, which the first half reaches:", beta),
            exhibit("U", "U, the first half’s change of unknowns:", upper),
            exhibit("L", "L, the second half’s:", lower),
        ]);
        (
            "β, and P = L·U".into(),
            format!("P = L·U, whose rows give the unknown and its {image}s:"),
        )
    } else if document.method == Method::Cvm {
        (
            format!("The rows u, {row_operator}(u), …"),
            format!(
                "If z = u·Y then its {image} is {row_operator}(u)·Y, where {row_rule}. These rows make P, and the next one, written in terms of them, is the equation."
            ),
        )
    } else {
        (
            "The change of unknowns P".into(),
            format!(
                "The rows of P give each equation’s unknown and its {image}s in turn, as combinations of the old unknowns."
            ),
        )
    };
    exhibits.extend(
        document
            .transformation
            .iter()
            .map(|rows| exhibit("P", &explanation, rows)),
    );
    if let Some(shift) = &document.shift {
        exhibits.push(exhibit(
            "S",
            "The right-hand side adds an offset S, so that Z = P·Y + S:",
            &Matrix::column(shift),
        ));
    }
    (title, exhibits)
}
