//! A run of pivots as a LaTeX document: the system, each step with its reason, and the result.

use super::page::Page;
use super::width::latex;
use crate::base::choices::Method;
use crate::poly::Matrix;
use crate::run::{Certified, Presentation, Trace};
use crate::write::document::{Change, Document, HistoryEntry, WordedStep, shapes};
use crate::write::{Naming, Syntax};

/// In characters: one entry on the way, about a third of a page, and all of them together.
const WIDEST_ENTRY: usize = 1_000;
const ALL_ENTRIES: usize = 300_000;
/// The same for the result, which people do want in full.
const WIDEST_RESULT: usize = 50_000;

const PREAMBLE: &str = r"\documentclass{article}
\usepackage{amsmath}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\raggedbottom
\begin{document}";

/// `result` is the one that the trace ends in.
pub fn derivation<R>(trace: &Trace<R>, result: &Certified) -> String {
    let presentation = Presentation {
        beside_pivots: true,
        ..result.options.presentation
    };
    let document = &Document::new(result, presentation);
    let mut page = super::opening(document);
    (page.widest, page.allowance) = (WIDEST_ENTRY, ALL_ENTRIES);
    page.line(PREAMBLE);
    introduction(document, &mut page);

    let stage = if document.method == Method::Az {
        "Half"
    } else {
        "Phase"
    };
    let mut phase = None;
    for entry in document.history.iter().flatten() {
        match entry {
            HistoryEntry::Reached(milestone) => {
                let [shape, rest] = shapes::announcement(milestone);
                page.line(&format!("\n\\textbf{{{shape}}} {rest}\n"));
            }
            HistoryEntry::Step(step) => {
                if phase.replace(step.phase) != Some(step.phase) {
                    page.line(&format!("\\subsection*{{{stage} {}}}", step.phase.name()));
                }
                write_step(step, trace, Naming(&result.reading), &mut page);
            }
        }
    }

    (page.widest, page.allowance) = (WIDEST_RESULT, ALL_ENTRIES);
    page.line("\\section*{The result}");
    super::result(document, &mut page);
    super::transformation(document, &mut page);
    let left = document.next_point().map_or("P' + P M", |_| "\\sigma(P) M");
    page.line(&format!(
        "The result is certified: $P$ has full row rank, and ${left} = C P$ for the"
    ));
    page.line("given $M$ and the companion matrix $C$ of the equations.");
    for (place, section) in document.solution().iter().enumerate() {
        if place == 0 {
            page.line("\\section*{Solving the system}");
        }
        super::solution::write(section, "subsection*", &mut page);
    }
    page.line("\\end{document}");
    page.text
}

fn introduction(document: &Document, page: &mut Page) {
    let system = &document.system;
    let forcing = if system.rhs.is_some() { " + R" } else { "" };
    let unknowns: Vec<_> = system.unknowns.iter().map(latex).collect();
    let variable = super::symbol(document.variable());
    let [next, own] = document.vectors(Syntax::Latex);
    let modulus = document.reading.modulus();
    let field = modulus.map_or(String::new(), |prime| format!(", modulo ${prime}$"));
    page.line("\\section*{The system}");
    page.line(&format!(
        "The system is ${next} = M {own}{forcing}$ in the variable ${variable}${field}, with ${own} = ({})$.",
        unknowns.join(",\\allowbreak ")
    ));
    page.matrix("M", &system.matrix, None);
    if let Some(rhs) = &system.rhs {
        page.matrix("R", &Matrix::column(rhs), None);
    }
    let authors = match document.method {
        Method::Az => "Abramov and Zima",
        _ => "Danilevski, Barkatou and Z\\\"urcher",
    };
    page.line(&format!("\\section*{{The method of {authors}}}"));
    page.line("Each step changes the unknowns by a matrix $E$, which turns $M$ into");
    page.line(&match document.next_point() {
        None => "$(E M + E') E^{-1}$: a row operation, a derivative term and a column operation.".to_owned(),
        Some(next) => format!(
            "$\\sigma(E) M E^{{-1}}$, where $\\sigma$ puts ${}$ for ${variable}$:\n\
             a row operation with the shifted factor, and a column operation with the factor itself.",
            latex(&next)
        ),
    });
    page.line("An entry that is too wide gets a name, and keeps it until it changes.");
}

fn write_step<R>(step: &WordedStep, trace: &Trace<R>, naming: Naming, page: &mut Page) {
    let WordedStep { number, degree, .. } = *step;
    let instruction = step.reason.instruction.latex();
    page.line(&format!("\n\\textbf{{Step {number}.}} {instruction}"));
    match &step.change {
        Change::Substitute(statement) => page.relation(statement, "\\leftarrow"),
        Change::Swap(first, second) => {
            page.line(&format!(
                "\\[ {} \\leftrightarrow {} \\]",
                latex(first),
                latex(second)
            ));
        }
        Change::Rotate { moved, place, .. } => {
            page.line(&format!(
                "The unknown ${}$ moves to place {place}.",
                latex(moved)
            ));
        }
    }
    page.line(&format!("The matrix then has degree {degree}."));
    let mut changed =
        |name, now, before| page.matrix(name, &naming.matrix(now), Some(&naming.matrix(before)));
    let (before, after) = (trace.frame(number - 1), trace.frame(number));
    changed("M", &after.matrix, &before.matrix);
    if let (Some(now), Some(before)) = (&after.rhs, &before.rhs)
        && now != before
    {
        changed("R", now, before);
    }
}
