//! A run of pivots as a LaTeX document: the system, each step with its reason, and the result.

use super::latex::{self, column};
use super::measure::latex;
use super::typesetter::Typesetter;
use crate::job::{Method, System, Trace, Value};
use crate::methods::gauge::Pivot;
use crate::methods::log::{Milestone, Outcome, Purpose, Reason, Shape, Step};
use crate::notation::Expr;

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

pub fn derivation(trace: &Trace) -> String {
    let (solution, system) = (&trace.solution, &trace.solution.system);
    let mut page = Typesetter::new(system);
    (page.widest, page.allowance) = (WIDEST_ENTRY, ALL_ENTRIES);
    for line in super::heading(solution, system.variable()) {
        page.line(&format!("% {line}"));
    }
    page.line(PREAMBLE);
    introduction(trace, &mut page);

    let letter = system.fresh_name(&["z", "w", "v"]);
    let (mut state, mut phase) = (trace.frame(0), None);
    let mut milestones = trace.milestones().iter().peekable();
    for count in 0..=trace.steps().len() {
        while let Some((_, reached)) = milestones.next_if(|(before, _)| *before == count) {
            page.line(&milestone(reached));
        }
        let Some(step) = trace.steps().get(count) else {
            break;
        };
        if phase.replace(step.reason.phase) != Some(step.reason.phase) {
            let stage = if solution.method() == Method::Az {
                "Part"
            } else {
                "Phase"
            };
            page.line(&format!(
                "\\subsection*{{{stage} {}}}",
                step.reason.phase.name()
            ));
        }
        page.line(&format!(
            "\n\\textbf{{Step {}.}} {}",
            count + 1,
            reason(&step.reason)
        ));
        change(step, &letter, &mut page);
        let next = trace.frame(count + 1);
        page.line(&format!("The matrix then has degree {}.", step.degree));
        page.matrix("M", &next.matrix, Some(&state.matrix));
        if let Some(rhs) = next.rhs.as_ref().filter(|_| next.rhs != state.rhs) {
            page.matrix("R", rhs, state.rhs.as_ref());
        }
        state = next;
    }

    (page.widest, page.allowance) = (WIDEST_RESULT, ALL_ENTRIES);
    page.line("\\section*{The result}");
    latex::result(solution, &mut page);
    latex::transformation(solution, &mut page);
    page.line("The result is certified: $P$ has full row rank, and $P' + P M = C P$ for the");
    page.line("given $M$ and the companion matrix $C$ of the equations.\n\\end{document}");
    page.text
}

fn introduction(trace: &Trace, page: &mut Typesetter) {
    let system = &trace.solution.system;
    let rhs = system.rhs();
    let forcing = if rhs.is_some() { " + R" } else { "" };
    let unknowns: Vec<_> = system.unknown_exprs().iter().map(latex).collect();
    let variable = latex(&Expr::symbol(system.variable()));
    let modulus = system.reading().ring.modulus;
    let field = modulus.map_or(String::new(), |field| {
        format!(", modulo ${}$", field.prime())
    });
    page.line("\\section*{The system}");
    page.line(&format!(
        "The system is $Y' = M Y{forcing}$ in the variable ${variable}${field}, with $Y = ({})$.",
        unknowns.join(",\\allowbreak ")
    ));
    page.matrix("M", &system.matrix(), None);
    if let Some(rhs) = rhs {
        page.matrix("R", &column(&rhs), None);
    }
    let authors = match trace.solution.method() {
        Method::Az => "Abramov and Zima",
        _ => "Danilevski, Barkatou and Z\\\"urcher",
    };
    page.line(&format!("\\section*{{The method of {authors}}}"));
    page.line("Each step changes the unknowns by a matrix $E$, which turns $M$ into");
    page.line("$(E M + E') E^{-1}$: a row operation, a derivative term and a column operation.");
    page.line("An entry that is too wide gets a name, and keeps it until it changes.");
}

fn reason(reason: &Reason) -> String {
    let entry = |(row, column): (usize, usize)| format!("$({}, {})$", row + 1, column + 1);
    let target = entry(reason.target);
    let lever = reason.lever.map_or(String::new(), |it| {
        format!(" with the $1$ at {}", entry(it))
    });
    match reason.purpose {
        Purpose::ChooseUnknown => "Put the chosen unknown first.".to_owned(),
        Purpose::FindPivot => format!("Entry {target} is not zero. Move it next to the diagonal."),
        Purpose::NormalizePivot | Purpose::NormalizeCoupling => {
            format!("Scale entry {target} to $1$.")
        }
        Purpose::ClearRow | Purpose::ClearAlpha | Purpose::ClearCoupling => {
            format!("Clear entry {target}{lever}.")
        }
        Purpose::LowerCoupling => {
            format!("Entry {target} is the last that couples the blocks. Move it to the last row.")
        }
        Purpose::Rotate => "Move the last unknown in front of the companion block.".to_owned(),
    }
}

fn change(step: &Step<Value>, letter: &str, page: &mut Typesetter) {
    let unknown = |row: usize| latex(&Expr::unknown(&format!("{letter}{}", row + 1), 0));
    let (row, other) = step.pivot.rows();
    match System::substitution(&step.pivot, letter) {
        Some(substitution) => page.relation(substitution, "\\leftarrow"),
        None if matches!(step.pivot, Pivot::Swap { .. }) => {
            page.line(&format!(
                "\\[ {} \\leftrightarrow {} \\]",
                unknown(row),
                unknown(other)
            ));
        }
        None => page.line(&format!(
            "The unknown ${}$ moves to place {}.",
            unknown(other),
            row + 1
        )),
    }
}

fn milestone(
    Milestone {
        shape,
        block,
        outcome,
    }: &Milestone,
) -> String {
    let shape = match shape {
        Shape::Triangular => "The triangular shape".to_owned(),
        _ => format!("Shape {}", shape.name()),
    };
    let next = match outcome {
        Outcome::NextPhase => "",
        Outcome::Split => " The block splits off.",
        Outcome::Restart => " Phase I starts again, and will find a larger block.",
        Outcome::Done => " Nothing is left to do.",
    };
    let (order, top) = (block.order, block.top + 1);
    format!(
        "\n\\textbf{{{shape}}} is reached, with a block of order {order} from row {top}.{next}\n"
    )
}
