//! The closed form and the first terms in a script.

use super::Script;
use crate::run::Solved;
use crate::write::solution::{Formulas, WordedTerms};
use crate::write::{Expr, Syntax};

/// Those that the closed form brings in.
pub fn symbols(solved: &Solved) -> Vec<String> {
    let (form, formulas) = (&solved.form, Formulas::of(solved).for_code());
    let Some(values) = &form.values else {
        return Vec::new();
    };
    let constants = form
        .constants
        .iter()
        .map(|&it| formulas.constant(it).print(Syntax::Text));
    let roots = formulas.named_roots().into_iter().flat_map(|it| it.names);
    constants
        .chain(roots)
        .chain(formulas.bound_variables(values))
        .collect()
}

impl Script {
    pub(super) fn solution(&mut self, solved: &Solved) {
        self.closed_form(solved);
        if let Some(terms) = WordedTerms::new(solved) {
            self.section("The first terms, as far as the given values fix them.");
            let known = terms.columns.iter().flat_map(|it| terms.equalities(it));
            self.equalities("first_terms", known);
        }
    }

    fn closed_form(&mut self, solved: &Solved) {
        let (form, formulas) = (&solved.form, Formulas::of(solved).for_code());
        let Some(values) = &form.values else {
            return self.section("No closed form was found. One may still exist.");
        };
        self.section("The solution.");
        if let Some(sequence) = &solved.sequence {
            if let Some(from) = sequence.from {
                self.comment(&format!("It holds from the index {from} on."));
            }
            if let count @ 1.. = sequence.transient {
                self.comment(&format!(
                    "The first terms of a solution may differ from it: at most {count}."
                ));
            }
        }
        let value = |(name, value): (&String, _)| [formulas.applied(name), formulas.closed(value)];
        self.equalities("solution", solved.unknowns.iter().zip(values).map(value));
        if !form.numbers.named_roots().is_empty() {
            self.section("Each of these numbers is another root of its polynomial.");
            let equations = form.numbers.named_roots().iter().flat_map(|roots| {
                roots.numbers().map(|number| {
                    let name = formulas.root(number).print(Syntax::Text);
                    [
                        formulas
                            .polynomial_of(roots)
                            .renamed(&form.letters.root, &name),
                        Expr::integer(0u8),
                    ]
                })
            });
            self.equalities("root_equations", equations);
        }
        if !form.assumptions.is_empty() {
            self.section("The solution assumes that these are not zero.");
            let assumed = self.list(
                form.assumptions
                    .iter()
                    .map(|it| self.print(&formulas.closed(it))),
            );
            self.assign("solution_nonzero", &assumed);
        }
        for constant in form.numbers.non_integers() {
            let constant = self.print(&formulas.coefficient(constant));
            self.section(&format!(
                "The solution assumes that {constant} is not an integer."
            ));
        }
    }
}
