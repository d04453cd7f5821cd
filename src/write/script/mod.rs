//! Scripts for Maple, Mathematica, SymPy and Sage's symbolic ring. Each assigns the same few names.

pub(super) mod identifiers;
mod local;
pub mod sage;
mod solution;

use super::document::{Document, Statement};
use super::print::Scope;
use super::{Expr, Syntax, Value};
use crate::base::words::Words;
use crate::poly::Matrix;
use crate::read::own::EQUATIONS_MARKER;

struct Script {
    syntax: Syntax,
    scope: Scope,
    text: String,
}

pub fn render(document: &Document, syntax: Syntax) -> String {
    let mut script = Script::new(document, syntax);
    match syntax {
        Syntax::Sympy => declare_for_sympy(document, &mut script),
        Syntax::Sage => sage::declare_symbolic(document, &mut script),
        _ => {}
    }
    if let Some(prime) = document.reading.modulus() {
        script.section("Every number is a residue modulo this prime.");
        script.assign("modulus", &prime.to_string());
    }
    // These languages write an equation, not an operator.
    let equations: Vec<_> = document
        .equations
        .iter()
        .map(|equation| equation.statement(None))
        .collect();
    script.equations_section();
    script.statements("equations", equations.iter());
    script.section("What each new unknown stands for.");
    script.statements("definitions", document.definitions());
    if document.way_back.is_some() {
        script.section("The way back.");
        script.statements("way_back", document.way_back_statements().iter());
    }
    script.finish(document)
}

fn declare_for_sympy(document: &Document, script: &mut Script) {
    script.text += "\nfrom sympy import Add, Eq, Function, Matrix, Rational, Symbol\n";
    if document.has_functions() || document.has_solution() {
        script.text += "from sympy import atan, cos, exp, log, sin, sqrt\n";
    }
    if document.next_point().is_some() && identifiers::is_beyond_rational(document) {
        script.text += "from sympy import Sum, factorial, gamma\n";
    }
    if document.solved.is_some() {
        script.text += &format!(
            "from sympy import {}\n",
            identifiers::SYMPY_SPECIAL.replace(' ', ", ")
        );
    }
    script.text += "\n";
    let symbols = identifiers::symbols(document);
    let symbols = symbols.iter().map(String::as_str);
    let functions = identifiers::functions(document)
        .into_iter()
        .map(|name| (name, "Function"));
    for (name, class) in symbols.map(|name| (name, "Symbol")).chain(functions) {
        // A name has only letters, digits and underscores, so it needs no escapes.
        script.text += &format!("{} = {class}(\"{name}\")\n", script.scope.identifier(name));
    }
}

impl Script {
    fn new(document: &Document, syntax: Syntax) -> Self {
        let scope = identifiers::scope(document, syntax);
        let mut lines = document.opening_comments(&scope, None);
        let renaming = |(name, identifier)| format!("{identifier} stands for {name}.");
        lines.extend(scope.renamed.iter().map(renaming));
        let mut script = Self {
            syntax,
            scope,
            text: String::new(),
        };
        lines.iter().for_each(|line| script.comment(line));
        script
    }

    fn comment(&mut self, words: &str) {
        self.text += &match self.syntax {
            Syntax::Mathematica => {
                let inert = words
                    .replace("(*", "( *")
                    .replace("*)", "* )")
                    .replace(['\\', '"'], " ");
                format!("(* {inert} *)\n")
            }
            _ => format!("# {words}\n"),
        };
    }

    fn section(&mut self, title: &str) {
        self.text.push('\n');
        self.comment(title);
    }

    fn equations_section(&mut self) {
        self.section("The equations.");
        self.comment(EQUATIONS_MARKER);
    }

    fn assign(&mut self, name: &str, value: &str) {
        let camel_case = || {
            let (first, second) = name.split_once('_').unwrap_or((name, " "));
            format!(
                "{first}{}{}",
                second[..1].to_uppercase().trim(),
                &second[1..]
            )
        };
        let (name, sign, end) = match self.syntax {
            Syntax::Maple if matches!(name, "equations" | "solution") => {
                (name.to_owned(), " := ", ";\n")
            }
            Syntax::Maple => (name.to_owned(), " := ", ":\n"),
            Syntax::Mathematica => (camel_case(), " = ", ";\n"),
            _ => (name.to_owned(), " = ", "\n"),
        };
        self.text.extend([&name, sign, value, end]);
    }

    fn print(&self, expr: &Expr) -> String {
        expr.print_in(self.syntax, &self.scope)
    }

    fn bracketed(&self, inside: &str) -> String {
        match self.syntax {
            Syntax::Mathematica => format!("{{{inside}}}"),
            _ => format!("[{inside}]"),
        }
    }

    fn row(&self, values: &[Value]) -> String {
        let entries: Vec<_> = values
            .iter()
            .map(|value| self.print(&value.pretty()))
            .collect();
        self.bracketed(&entries.join(", "))
    }

    /// A list with an item on each line.
    fn list(&self, items: impl Iterator<Item = String>) -> String {
        let lines: Vec<_> = items.map(|item| format!("\n    {item}")).collect();
        self.bracketed(&(lines.join(",") + if lines.is_empty() { "" } else { "\n" }))
    }

    fn statements<'a>(&mut self, name: &str, statements: impl Iterator<Item = &'a Statement>) {
        self.equalities(name, statements.map(Statement::sides));
    }

    fn equalities(&mut self, name: &str, equalities: impl Iterator<Item = [Expr; 2]>) {
        let equation = |sides: [Expr; 2]| {
            let [left, right] = sides.map(|side| self.print(&side));
            match self.syntax {
                // SymPy would turn y = y into True.
                Syntax::Sympy if left == right => format!("Eq({left}, {right}, evaluate=False)"),
                Syntax::Sympy => format!("Eq({left}, {right})"),
                Syntax::Mathematica | Syntax::Sage => format!("{left} == {right}"),
                _ => format!("{left} = {right}"),
            }
        };
        let list = self.list(equalities.map(equation));
        self.assign(name, &list);
    }

    fn matrix(&mut self, name: &str, matrix: &Matrix<Value>) {
        let rows = self.list(matrix.rows().map(|row| self.row(row)));
        match self.syntax {
            Syntax::Mathematica => self.assign(name, &rows),
            Syntax::Sage => self.assign(name, &format!("matrix(field, {rows})")),
            _ => self.assign(name, &format!("Matrix({rows})")),
        }
    }

    fn vector(&mut self, name: &str, values: &[Value]) {
        let row = self.row(values);
        match self.syntax {
            Syntax::Mathematica => self.assign(name, &row),
            Syntax::Sage => self.assign(name, &format!("vector(field, {row})")),
            Syntax::Maple => self.assign(name, &format!("Vector({row})")),
            _ => self.assign(name, &format!("Matrix({row})")),
        }
    }

    /// Adds what every language has in the same form.
    fn finish(mut self, document: &Document) -> String {
        if !document.system.eliminated.is_empty() {
            self.section("The unknowns that constraints removed.");
            self.statements("eliminated", document.system.eliminated.iter());
        }
        if let Some(transformation) = &document.transformation {
            let images = Words::of(document.operator_kind()).image;
            self.section(&format!("P and any S of Z = P Y + S, where Z stacks each equation's unknown and its {images}s."));
            self.matrix("transformation", transformation);
        }
        if let Some(shift) = &document.shift {
            self.vector("shift", shift);
        }
        let [next, own] = document.vectors(Syntax::Text);
        self.section(&format!("M and any R of the system {next} = M {own} + R."));
        self.matrix("input_matrix", &document.system.matrix);
        if let Some(rhs) = &document.system.rhs {
            self.vector("input_rhs", rhs);
        }
        if !document.assumptions.is_empty() {
            self.section("These are assumed not to be zero.");
            self.assign("nonzero", &self.row(&document.assumptions));
        }
        let parts = document
            .equations
            .iter()
            .filter_map(|equation| equation.singularities.as_ref());
        let (original, apparent): (Vec<_>, Vec<_>) = parts
            .map(|it| (it.original.clone(), it.apparent.clone()))
            .unzip();
        if !original.is_empty() {
            self.section("Each leading coefficient's singularities: the system's own, and the apparent ones.");
            self.assign("original", &self.row(&original));
            self.assign("apparent", &self.row(&apparent));
        }
        document.solved.iter().for_each(|it| self.solution(it));
        document.local.iter().for_each(|it| self.local(it));
        self.text
    }
}
