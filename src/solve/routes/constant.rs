//! Constant coefficients: a root r of the characteristic polynomial, taken m times, gives eʳˣ times
//! 1, x, …, xᵐ⁻¹. A conjugate pair gives a cosine and a sine.

use super::scalar::{Basis, Scalar};
use crate::base::error::Result;
use crate::base::limits;
use crate::poly::{Fraction, Poly, Polynomial};
use crate::solve::closed::{Closed, Wave};
use crate::solve::numbers::Mode;
use crate::solve::steps::{Line, Math, Step};
use crate::solve::univariate::{coefficients, horner, quotient, variable};
use crate::solve::workspace::Workspace;

/// The characteristic polynomial, if the coefficients are constant.
pub fn characteristic(equation: &Scalar, workspace: &Workspace) -> Option<Fraction> {
    let operator = equation.rational_operator(workspace.ring)?;
    operator
        .iter()
        .all(|it| it.degree() == 0)
        .then(|| horner(&operator, &variable(workspace.ring)))
}

pub fn basis(equation: &Scalar, workspace: &mut Workspace) -> Result<Option<Basis>> {
    let Some(polynomial) = characteristic(equation, workspace) else {
        return Ok(None);
    };
    let factors = workspace.numbers.factors(polynomial.numerator());
    for (factor, _) in &factors {
        limits::check_solution_roots(factor.degree())?;
    }
    let x = variable(workspace.ring);
    let root = Math::Name(workspace.letters.root.clone());
    let trial = Math::Exp(Box::new(Math::Product(vec![root, x.clone().into()])));
    let mut lines = vec![Line::prose(
        "Trying {} = {} gives the characteristic equation",
        [equation.unknown(0), trial],
    )];
    lines.push(factored(&polynomial, &factors, workspace));
    let functions = from_roots(&factors, &x.into(), &mut lines, workspace);
    if equation.order() == 1 {
        lines = vec![Line::prose(
            "The coefficient is constant, so {} solves the homogeneous equation.",
            [functions[0].clone().into()],
        )];
    }
    let title = if equation.order() == 1 {
        "The homogeneous solution"
    } else {
        "The characteristic polynomial and its roots"
    };

    Ok(Some(Basis {
        functions,
        steps: vec![Step::new(title, lines)],
    }))
}

/// The characteristic equation, with its factors if it has several.
pub fn factored(polynomial: &Fraction, factors: &[(Poly, usize)], workspace: &Workspace) -> Line {
    let (ring, letter) = (workspace.ring, &workspace.letters.root);
    let mut forms = vec![in_powers(polynomial, letter)];
    if factors.len() > 1 || factors[0].1 > 1 {
        let power = |(factor, count): &(Poly, usize)| {
            monic(factor, letter).power(Fraction::integer(ring, *count))
        };
        forms.push(Math::Product(factors.iter().map(power).collect()));
    }
    Line::Equal([forms, vec![Closed::default().into()]].concat())
}

/// The solutions in the variable `time`, for these factors of a characteristic polynomial.
pub fn from_roots(
    factors: &[(Poly, usize)],
    time: &Closed,
    lines: &mut Vec<Line>,
    workspace: &mut Workspace,
) -> Vec<Closed> {
    let (ring, mut functions) = (workspace.ring, Vec::new());
    for mode in workspace.numbers.modes(factors) {
        let growth = time.scaled(&mode.rate).exp(ring);
        let waves = match &mode.frequency {
            Some(frequency) => {
                let angle = time.scaled(frequency).without_sign();
                [Wave::Cos, Wave::Sin]
                    .map(|it| &growth * &angle.wave(ring, it))
                    .into()
            }
            None => vec![growth],
        };
        let powers = (0..mode.multiplicity).map(|it| time.power(ring, it as i32));
        let own = Vec::from_iter(
            powers.flat_map(|power| Vec::from_iter(waves.iter().map(|it| it * &power))),
        );
        lines.push(described(mode, &own));
        functions.extend(own);
    }
    functions
}

fn in_powers(polynomial: &Fraction, letter: &str) -> Math {
    let power =
        |degree| Math::Name(letter.to_owned()).power(Fraction::integer(polynomial.ring(), degree));
    let terms = coefficients(polynomial).into_iter().enumerate().rev();
    Math::combination(terms.map(|(degree, it)| (it.into(), power(degree))))
}

fn monic(factor: &Poly, letter: &str) -> Math {
    let whole = Fraction::from(factor.clone());
    in_powers(
        &quotient(&whole, &coefficients(&whole)[factor.degree()]).expect("it leads"),
        letter,
    )
}

pub fn described(mode: Mode, functions: &[Closed]) -> Line {
    let (subject, verb) = if mode.frequency.is_some() {
        ("The roots {}", "give")
    } else {
        ("The root {}", "gives")
    };
    let count = match mode.multiplicity {
        1 => String::new(),
        2 => ", taken twice,".to_owned(),
        count => format!(", taken {count} times,"),
    };
    let root = match mode.frequency {
        Some(frequency) => Math::PlusMinus(
            Box::new(mode.rate.into()),
            Box::new(Math::Product(vec![frequency.into(), Math::ImaginaryUnit])),
        ),
        None => mode.rate.into(),
    };
    let formulas = [root]
        .into_iter()
        .chain(functions.iter().cloned().map(Math::from));
    Line::Prose(
        format!("{subject}{count} {verb} {}.", Line::slots(functions.len())),
        formulas.collect(),
    )
}
