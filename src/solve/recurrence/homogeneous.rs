//! With constant coefficients, a root r of the characteristic polynomial, taken m times, gives rˣ
//! times 1, x, …, xᵐ⁻¹. At order 1 the solution is a product, to which a factor x + a gives Γ(x + a).

use crate::base::error::Result;
use crate::base::limits;
use crate::poly::factors::primitive;
use crate::poly::{Fraction, Poly, Polynomial};
use crate::solve::closed::{Atom, Closed};
use crate::solve::numbers::Mode;
use crate::solve::routes::Scalar;
use crate::solve::routes::constant::{characteristic, described, factored};
use crate::solve::steps::{Line, Math, Step};
use crate::solve::univariate::{as_integer, coefficients, quotient, ratio, variable};
use crate::solve::workspace::Workspace;

/// The lowest coefficient is not zero.
pub fn basis(
    equation: &Scalar,
    steps: &mut Vec<Step>,
    workspace: &mut Workspace,
) -> Result<Option<Vec<Closed>>> {
    if let [factor] = &equation.coefficients[..] {
        let Some(found) = product(factor, workspace) else {
            return Ok(None);
        };
        let words =
            "Each step multiplies a solution of the homogeneous equation by {}, so one is {}.";
        let line = Line::prose(words, [factor.clone().into(), found.clone().into()]);
        steps.push(Step::new("The homogeneous solution", vec![line]));
        return Ok(Some(vec![found]));
    }
    let Some(polynomial) = characteristic(equation, workspace) else {
        return Ok(None);
    };
    let (ring, factors) = (
        workspace.ring,
        workspace.numbers.factors(polynomial.numerator()),
    );
    let trial = Math::Name(workspace.letters.root.clone()).power(variable(ring));
    let words = "Trying {} = {} gives the characteristic equation";
    let mut lines = vec![
        Line::prose(words, [equation.unknown(0), trial]),
        factored(&polynomial, &factors, workspace),
    ];
    let mut functions = Vec::new();
    for (factor, _) in &factors {
        limits::check_solution_roots(factor.degree())?;
    }
    for (rate, multiplicity) in workspace.numbers.roots(polynomial.numerator()) {
        let own = Vec::from_iter(repeated(geometric(&rate), multiplicity, workspace));
        let mode = Mode {
            rate,
            frequency: None,
            multiplicity,
        };
        lines.push(described(mode, &own));
        functions.extend(own);
    }
    steps.push(Step::new(
        "The characteristic polynomial and its roots",
        lines,
    ));
    Ok(Some(functions))
}

/// Where values are given and some roots have no formula, a basis with the sums of rˣ⁺ᵏ over those
/// roots. Their terms are rational, so their constants are too.
pub fn for_fitting(
    equation: &Scalar,
    steps: &mut Vec<Step>,
    workspace: &mut Workspace,
) -> Option<Vec<Closed>> {
    workspace.first_index?;
    let polynomial = characteristic(equation, workspace)?;
    let (mut functions, mut lines) = (Vec::new(), Vec::new());
    for (factor, multiplicity) in workspace.numbers.factors(polynomial.numerator()) {
        let roots = workspace.numbers.roots(&factor);
        let mut own = Vec::from_iter(roots.iter().map(|it| geometric(&it.0)));
        let mut named = workspace.numbers.named_roots().iter();
        if named.any(|it| it.polynomial == factor) {
            let sum: Closed = own.into_iter().sum();
            own = Vec::from_iter((0..roots.len()).map(|it| sum.shifted(it as i64)));
            lines.extend(own.iter().map(|it| Line::Equal(vec![it.clone().into()])));
        }
        for function in own {
            functions.extend(repeated(function, multiplicity, workspace));
        }
    }
    lines.first()?;
    let words = "To meet the given values, take sums over all the roots in place of their powers:";
    lines.insert(0, Line::prose(words, []));
    steps.push(Step::new("Sums over the roots", lines));
    Some(functions)
}

fn geometric(root: &Fraction) -> Closed {
    Closed::from(root.clone()).geometric(root.ring())
}

fn repeated(function: Closed, count: usize, workspace: &Workspace) -> impl Iterator<Item = Closed> {
    let x = variable(workspace.ring);
    (0..count).map(move |it| function.scaled(&x.pow(it)))
}

/// Whether a coefficient's root is an index that the terms reach, or may be one, as the N of N − x.
fn terminates(root: &Fraction, workspace: &Workspace) -> bool {
    let is_symbol = root.as_number().is_none() && !root.is_extended();
    workspace.may_terminate
        && (as_integer(root) >= workspace.first_index
            || is_symbol && root.numerator().normalizer().is_none())
}

/// A z with z(x + 1) = factor·z(x), if the factor is rational in x and has no cubic or higher part.
fn product(factor: &Closed, workspace: &mut Workspace) -> Option<Closed> {
    let (ring, x) = (workspace.ring, variable(workspace.ring));
    let [(kernel, rational)] = Vec::from_iter(factor.terms())[..] else {
        return None;
    };
    kernel.is_constant().then_some(())?;
    let leading = |it: &Poly| coefficients(&it.clone().into()).pop();
    let scale = quotient(
        &leading(rational.numerator())?,
        &leading(rational.denominator())?,
    )?;
    let mut found = Closed::term(scale, kernel.clone()).geometric(ring);
    for (part, sign) in [(rational.numerator(), 1), (rational.denominator(), -1)] {
        let factors = workspace.numbers.factors(part);
        for (factor, multiplicity) in factors {
            (factor.degree() <= 2).then_some(())?;
            for (root, _) in workspace.numbers.roots(&factor) {
                if sign > 0 && terminates(&root, workspace) {
                    // (−1)ˣ/Γ(root + 1 − x) has the same ratio as Γ(x − root), and no pole before the root.
                    let argument = &(&root + &Fraction::one(ring)) - &x;
                    let reflected = Closed::atom(ring, Atom::Gamma(argument)).power(ring, -1);
                    let signed = &reflected * &geometric(&Fraction::integer(ring, -1));
                    found = &found * &signed.power(ring, multiplicity as i32);
                    continue;
                }
                workspace.numbers.assume_no_integer(&-&root);
                let (argument, twice) = (&x - &root, &root + &root);
                // Legendre's duplication formula turns half an odd integer into factorials.
                let gamma = match as_integer(&twice).filter(|it| it % 2 != 0) {
                    Some(_) => {
                        let next = Closed::gamma(&(&argument + &ratio(ring, 1, 2)));
                        let top = Closed::gamma(&(&argument + &argument));
                        (&top * &geometric(&ratio(ring, 1, 4))).over(&next)?
                    }
                    None => Closed::gamma(&argument),
                };
                found = &found * &gamma.power(ring, sign * multiplicity as i32);
            }
        }
    }
    // A constant factor would only lengthen the general solution.
    Some(found.map(|_, it| {
        let [top, bottom] = [it.numerator(), it.denominator()].map(primitive);
        Fraction::new(top, bottom)
    }))
}
