//! A solution as strings, for the library and for JSON.

use super::Formulas;
use crate::run::Solved;
use crate::solve::numbers::NamedRoots;
use crate::write::{Expr, Syntax};
use serde::Serialize;

/// A solution that has been put back into the equations. Its expressions are those of the JSON output.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ClosedForm {
    /// Each of the user's unknowns, with its expression.
    pub values: Vec<(String, String)>,
    /// The constants of integration that stay free.
    pub constants: Vec<String>,
    /// The numbers that have a name in place of a formula.
    pub roots: Vec<Roots>,
    /// What is taken to be non-zero.
    pub assumptions: Vec<String>,
    /// What is taken not to be an integer.
    pub non_integers: Vec<String>,
    /// Of a recurrence: the index from which it holds. `None` if it holds at every one.
    pub from: Option<i64>,
    /// Of a recurrence with a singular matrix and no given values: at most so many first terms of a
    /// solution differ from it.
    pub transient: usize,
}

/// Names for all the roots of a polynomial.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Roots {
    /// It has no repeated root.
    pub polynomial: String,
    /// Of the polynomial.
    pub variable: String,
    /// One for each root.
    pub names: Vec<String>,
}

fn text(expr: Expr) -> String {
    expr.print(Syntax::Text)
}

impl Formulas<'_> {
    pub fn named_roots(self) -> Vec<Roots> {
        let roots = |it: &NamedRoots| Roots {
            polynomial: text(self.polynomial_of(it)),
            variable: self.letters.root.clone(),
            names: Vec::from_iter(it.numbers().map(|number| text(self.root(number)))),
        };
        self.numbers.named_roots().iter().map(roots).collect()
    }
}

impl ClosedForm {
    pub(crate) fn new(solved: &Solved) -> Option<Self> {
        let form = &solved.form;
        let formulas = Formulas::of(solved).for_code();
        let values = form
            .values
            .as_ref()?
            .iter()
            .map(|it| text(formulas.closed(it)));
        Some(Self {
            values: solved.unknowns.iter().cloned().zip(values).collect(),
            constants: Vec::from_iter(form.constants.iter().map(|&it| text(formulas.constant(it)))),
            roots: formulas.named_roots(),
            from: solved.sequence.as_ref().and_then(|it| it.from),
            transient: solved.sequence.as_ref().map_or(0, |it| it.transient),
            non_integers: Vec::from_iter(
                form.numbers
                    .non_integers()
                    .iter()
                    .map(|it| text(formulas.coefficient(it))),
            ),
            assumptions: Vec::from_iter(
                form.assumptions.iter().map(|it| text(formulas.closed(it))),
            ),
        })
    }
}
