//! The closed form as the page gets it, and in the page's exports.

use super::{Session, ask, characters};
use crate::base::choices::Format;
use crate::base::problem::Problem;
use crate::protocol::solving::{ClosedFormQuery, ClosedFormView, ExportedSolution};
use crate::protocol::{Approach, ExportQuery, Paragraph, Target, Task};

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
