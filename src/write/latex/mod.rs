//! A result as LaTeX, to be pasted into a document that loads amsmath.

mod derivation;
mod page;
mod solution;
mod width;

pub use derivation::derivation;

use super::document::{Document, Statement, wording};
use super::print::{Scope, read_from_latex};
use super::{Expr, Naming};
use crate::base::words::Words;
use crate::poly::Matrix;
use crate::read::own::EQUATIONS_MARKER;
use page::Page;
use width::latex;

pub fn fragment(document: &Document) -> String {
    let mut page = opening(document);
    result(document, &mut page);
    if document.history.is_some() {
        transformation(document, &mut page);
    }
    for section in document.solution() {
        solution::write(&section, "paragraph", &mut page);
    }
    page.text
}

fn symbol(name: &str) -> String {
    latex(&Expr::symbol(name))
}

fn opening(document: &Document) -> Page {
    let mut page = Page::new(&document.reading);
    let operator = document.operator_symbol.as_deref().map(symbol);
    let hidden = document.hidden_drivers().into_iter();
    let scope = Scope {
        renamed: hidden.map(|it| (it.clone(), read_from_latex(it))).collect(),
        ..Scope::default()
    };
    for comment in document.opening_comments(&scope, operator) {
        page.line(&format!("% {comment}"));
    }
    page
}

/// The equations, and what their unknowns stand for.
fn result(document: &Document, page: &mut Page) {
    page.line(&format!("% The equations.\n% {EQUATIONS_MARKER}"));
    for equation in &document.equations {
        page.relation(&document.statement(equation), "=");
    }
    page.line("% What they mean.");
    if document.is_driven() {
        page.line(wording::IN_ORDER);
    }
    let hidden = document.hidden_drivers().into_iter();
    let hidden =
        Vec::from_iter(hidden.map(|name| latex(&Naming(&document.reading).unknown(name, 0))));
    if !hidden.is_empty() {
        // Two hyphens would be set as a dash.
        let words = document.about_hidden_drivers().replace("--", "-{}-");
        page.line(&format!("{words}\n${}$.", hidden.join("$,\n$")));
    }
    for (name, value) in &document.understanding.values {
        page.write_out(&format!("\\text{{With }} {} =", symbol(name)), value);
    }
    if let Some(prime) = document.reading.modulus() {
        page.line(&format!("All numbers are residues modulo ${prime}$."));
    }
    if let Some(operator) = &document.operator_symbol {
        let (operator, variable) = (symbol(operator), symbol(document.variable()));
        page.line(&match document.next_point() {
            None => format!("The operator ${operator}$ is $d/d{variable}$."),
            Some(next) => format!(
                "The operator ${operator}$ puts ${}$ for ${variable}$.",
                latex(&next)
            ),
        });
    }
    let variable = symbol(document.variable());
    let at_least = |from: &str| format!("${variable} \\geq {from}$");
    for remark in document.remarks(&format!("${variable}$"), at_least) {
        page.line(&remark);
    }
    introduced("Here", document.definitions(), page);
    if !document.system.unknowns.is_empty() {
        introduced(
            "The constraints give",
            document.system.eliminated.iter(),
            page,
        );
    }
    introduced(
        "The way back is",
        document.way_back_statements().iter(),
        page,
    );
    for equation in &document.equations {
        if let Some(singularities) = &equation.singularities {
            let name = latex(&equation.derivative(0));
            page.line(&format!(
                "The leading coefficient of the equation of ${name}$ has these factors."
            ));
            page.write_out(
                &format!("\\text{{Of {}: }}", singularities.source),
                &singularities.original.factored(),
            );
            page.write_out("\\text{Apparent: }", &singularities.apparent.factored());
        }
    }
    if !document.assumptions.is_empty() {
        page.line("It is assumed that");
    }
    for assumption in &document.assumptions {
        page.write_out("0 \\neq", &assumption.pretty());
    }
}

/// The statements, after the words if there are any.
fn introduced<'a>(words: &str, statements: impl Iterator<Item = &'a Statement>, page: &mut Page) {
    for (index, statement) in statements.enumerate() {
        if index == 0 {
            page.line(words);
        }
        page.relation(statement, "=");
    }
}

fn transformation(document: &Document, page: &mut Page) {
    let Some(rows) = document
        .transformation
        .as_ref()
        .filter(|it| it.height() > 0)
    else {
        return;
    };
    let shift = if document.shift.is_some() { " + S" } else { "" };
    page.line(&format!(
        "The unknowns of the equations and their {}s make up $Z = P Y{shift}$.",
        Words::of(document.operator_kind()).image
    ));
    page.matrix("P", rows, None);
    if let Some(shift) = &document.shift {
        page.matrix("S", &Matrix::column(shift), None);
    }
}
