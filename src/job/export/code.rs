//! Scripts for Maple, Mathematica and SymPy. Each assigns the same few names.

use super::{EQUATIONS, definitions, heading, identifiers, way_back};
use crate::algebra::Matrix;
use crate::job::forms::Statement;
use crate::job::{Form, Solution, Value};
use crate::notation::{Expr, Scope, Syntax};

pub struct Script {
    syntax: Syntax,
    pub scope: Scope,
    pub text: String,
}

pub fn render(solution: &Solution, syntax: Syntax) -> String {
    let mut script = Script::new(solution, syntax);
    if syntax == Syntax::Sympy {
        declare_for_sympy(solution, &mut script);
    }
    if let Some(field) = solution.system.reading().ring.modulus {
        script.section("Every number is a residue modulo this prime.");
        script.assign("modulus", &field.prime().to_string());
    }
    // These languages write an equation, not an operator.
    let form = if solution.form() == Form::Monic {
        Form::Monic
    } else {
        Form::Cleared
    };
    let equations = solution.blocks.iter().map(|block| block.statement(form));
    script.statements(EQUATIONS, "equations", equations.collect());
    script.statements(
        "What each new unknown stands for.",
        "definitions",
        definitions(solution),
    );
    if solution.inverse().is_some() {
        script.statements("The way back.", "way_back", way_back(solution));
    }
    script.finish(solution)
}

fn declare_for_sympy(solution: &Solution, script: &mut Script) {
    script.text += "\nfrom sympy import Add, Eq, Function, Matrix, Rational, Symbol\n\n";
    let system = &solution.system;
    let symbols = [system.variable()]
        .into_iter()
        .chain(system.parameters().iter().map(String::as_str));
    let functions = identifiers::functions(solution)
        .into_iter()
        .map(|name| (name, "Function"));
    for (name, class) in symbols.map(|name| (name, "Symbol")).chain(functions) {
        // A name has only letters, digits and underscores, so it needs no escapes.
        script.text += &format!("{} = {class}(\"{name}\")\n", script.scope.identifier(name));
    }
}

impl Script {
    pub fn new(solution: &Solution, syntax: Syntax) -> Self {
        let scope = identifiers::scope(solution, syntax);
        let mut lines = heading(solution, scope.identifier(&scope.variable));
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

    pub fn section(&mut self, title: &str) {
        self.text.push('\n');
        self.comment(title);
    }

    pub fn assign(&mut self, name: &str, value: &str) {
        let camel_case = || {
            let (first, second) = name.split_once('_').unwrap_or((name, " "));
            format!(
                "{first}{}{}",
                second[..1].to_uppercase().trim(),
                &second[1..]
            )
        };
        let (name, sign, end) = match self.syntax {
            Syntax::Maple if name == "equations" => (name.to_owned(), " := ", ";\n"),
            Syntax::Maple => (name.to_owned(), " := ", ":\n"),
            Syntax::Mathematica => (camel_case(), " = ", ";\n"),
            _ => (name.to_owned(), " = ", "\n"),
        };
        self.text.extend([&name, sign, value, end]);
    }

    pub fn print(&self, expr: &Expr) -> String {
        expr.print_in(self.syntax, &self.scope)
    }

    fn bracketed(&self, inside: &str) -> String {
        match self.syntax {
            Syntax::Mathematica => format!("{{{inside}}}"),
            _ => format!("[{inside}]"),
        }
    }

    pub fn row(&self, values: &[Value]) -> String {
        let entries: Vec<_> = values
            .iter()
            .map(|value| self.print(&value.pretty()))
            .collect();
        self.bracketed(&entries.join(", "))
    }

    /// A list with an item on each line.
    pub fn list(&self, items: impl Iterator<Item = String>) -> String {
        let lines: Vec<_> = items.map(|item| format!("\n    {item}")).collect();
        self.bracketed(&(lines.join(",") + if lines.is_empty() { "" } else { "\n" }))
    }

    fn statements(&mut self, title: &str, name: &str, statements: Vec<Statement>) {
        let equation = |(left, right): Statement| {
            let (left, right) = (self.print(&left), self.print(&right));
            match self.syntax {
                // SymPy would turn y = y into True.
                Syntax::Sympy if left == right => format!("Eq({left}, {right}, evaluate=False)"),
                Syntax::Sympy => format!("Eq({left}, {right})"),
                Syntax::Mathematica => format!("{left} == {right}"),
                _ => format!("{left} = {right}"),
            }
        };
        let list = self.list(statements.into_iter().map(equation));
        self.section(title);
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
    pub fn finish(mut self, solution: &Solution) -> String {
        self.section("P and any S of Z = P Y + S, where Z stacks each equation's unknown and its derivatives.");
        self.matrix("transformation", &solution.transformation);
        if let Some(shift) = solution.shift() {
            self.vector("shift", shift);
        }
        self.section("M and any R of the system Y' = M Y + R.");
        self.matrix("input_matrix", &solution.system.matrix());
        if let Some(rhs) = solution.system.rhs() {
            self.vector("input_rhs", &rhs);
        }
        if !solution.assumptions.is_empty() {
            self.section("These are assumed not to be zero.");
            self.assign("nonzero", &self.row(&solution.assumptions));
        }
        if solution.options.singularities {
            let parts = solution.blocks.iter().map(|block| block.cleared());
            let (original, apparent): (Vec<_>, Vec<_>) =
                parts.map(|it| (it.original, it.apparent)).unzip();
            self.section("Each leading coefficient's singularities: the system's own, and the apparent ones.");
            self.assign("original", &self.row(&original));
            self.assign("apparent", &self.row(&apparent));
        }
        self.text
    }
}
