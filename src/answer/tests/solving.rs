//! The closed form as the page gets it, and in the page's exports.

use super::{Session, ask, characters};
use crate::base::choices::{Format, Vector};
use crate::base::problem::Problem;
use crate::protocol::solving::{ClosedFormQuery, ClosedFormView, ExportedSolution};
use crate::protocol::{Approach, ExportQuery, Formula, Paragraph, Target, Task, Term};
use crate::run::tests::read_problem;
use crate::run::{Options, solve};
use crate::write::Expr;
use crate::write::solution::{Line, WordedSolution};

fn closed_form(system: &str) -> ClosedFormView {
    let problem = Problem::from_text(system);
    ask(&mut Session::default(), ClosedFormQuery { problem })
}

fn displays(paragraphs: &[Paragraph]) -> Vec<String> {
    let display = |it: &Paragraph| match it {
        Paragraph::Display(formula) => Some(characters(formula)),
        Paragraph::Prose(_) => None,
    };
    paragraphs.iter().filter_map(display).collect()
}

#[test]
fn values_that_cannot_be_met_leave_the_general_solution() {
    let met = closed_form("y'' = -y, y(0) = 0, y'(0) = -2");
    assert!(met.unmet.is_none() && format!("{:?}", met.lead).contains("With"));
    assert_eq!(displays(&met.values), ["y(x)=−2sin(x)"]);
    let unmet = closed_form("y'' = -y, y(0) = 0, y(pi) = 1");
    assert!(unmet.unmet.is_some() && format!("{:?}", unmet.lead).contains("general"));
    assert_eq!(
        displays(&unmet.values),
        displays(&closed_form("y'' = -y").values)
    );
}

#[test]
fn an_export_holds_the_solution_for_the_values_beside_the_text() {
    let export = |target, solution| {
        let task = Task::new(Problem::from_text("x' = y, y' = -x"), Approach::Dbz);
        let shown = task.into();
        ask(
            &mut Session::default(),
            ExportQuery {
                shown,
                solution,
                target,
            },
        )
    };
    let solution = ExportedSolution {
        initial: Some("x(0) = 0, y(0) = 73 b".into()),
        series: None,
    };
    let formats = [Format::Text, Format::Latex, Format::Json, Format::Sympy];
    for target in formats
        .map(Target::Result)
        .into_iter()
        .chain([Target::Derivation])
    {
        let [with, without] = [Some(solution.clone()), None].map(|it| export(target, it));
        assert!(with.contains("73") && with.contains("cos"), "{with}");
        assert!(!without.contains("cos"), "{without}");
    }
}

#[test]
fn a_script_declares_the_symbols_of_the_values_even_if_the_vector_is_not_cyclic() {
    for vector in ["[1, 0]", "[0, 1]"] {
        let approach = Approach::Cvm(Vector::Given(vector.into()));
        let query = ExportQuery {
            shown: Task::new(Problem::from_text("x' = x, y' = x - y"), approach).into(),
            solution: Some(ExportedSolution {
                initial: Some("x(0) = omega, y(0) = 0".into()),
                series: None,
            }),
            target: Target::Result(Format::Sympy),
        };
        let script = ask(&mut Session::default(), query);
        assert!(script.contains("omega = Symbol("), "{script}");
    }
}

#[test]
fn cutting_a_formula_loses_no_sign_and_no_bracket() {
    let whole = |side: &Expr| {
        let before = side.mathml();
        characters(&Formula(vec![Term {
            before,
            ..Term::default()
        }]))
    };
    for system in [
        "L j' + v = V(t), C v' = j - v/R",
        "m x'' + c x' + k x = F cos(w t), x(0) = 1, x'(0) = 0",
        "x''' = x' + x, x(0) = 1",
        "x' = t x + 2y, y' = 3x - t y",
    ] {
        let reading = read_problem(&Problem::from_text(system));
        let worded = WordedSolution::new(&solve(&reading, &Options::new().control(None)).unwrap());
        let lines = worded.steps.into_iter().flat_map(|it| it.lines);
        let equalities = lines.filter_map(|it| match it {
            Line::Equal(sides) => Some(sides),
            Line::Prose(_) => None,
        });
        let equalities = worded.values.into_iter().map(Vec::from).chain(equalities);
        let expected = equalities.map(|it| Vec::from_iter(it.iter().map(whole)).join("="));
        let view = closed_form(system);
        let steps = view.steps.iter().flat_map(|it| displays(&it.paragraphs));
        let found = displays(&view.values).into_iter().chain(steps);
        let undotted = |text: String| text.replace('⋅', "");
        assert_eq!(
            Vec::from_iter(found.map(undotted)),
            Vec::from_iter(expected.map(undotted))
        );
    }
}
