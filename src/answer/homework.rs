//! An initial value problem and a learner's answers to it, as a view.

use super::typeset::Typesetter;
use crate::base::error::Result;
use crate::base::problem::Problem;
use crate::protocol::homework::{Asked, HomeworkQuery, HomeworkView, MarkingView, QuestionView};
use crate::read::read;
use crate::teach::homework::{Homework, Marking};
use crate::write::document::{Statement, Understanding};
use std::sync::Arc;

pub fn homework_view(query: &HomeworkQuery, typesetter: &mut Typesetter) -> Result<HomeworkView> {
    let homework = Homework::new(query.number);
    let system = homework.text();
    let reading = Arc::new(read(&Problem::from_text(&system))?);
    let mut typeset = |statements: &[Statement]| {
        Vec::from_iter(statements.iter().map(|it| typesetter.equality(it)))
    };
    let equations = typeset(&Understanding::new(&reading).equations);
    let mut questions: Vec<QuestionView> = Vec::new();
    for (asked, text) in Asked::ALL.into_iter().zip(&query.answers) {
        if questions.last().is_some_and(|it| !it.is_done()) {
            break;
        }
        let marking = (!text.trim().is_empty()).then(|| homework.mark(asked, text));
        let view = |Marking { understood, flaw }| MarkingView {
            understood: typeset(&understood),
            flaw,
        };
        questions.push(QuestionView {
            hints: homework.hints(asked),
            answer: homework.answer(asked),
            marking: marking.map(|it| it.map(view).map_err(|error| error.0)),
        });
    }
    Ok(HomeworkView {
        system,
        equations,
        start: homework.start(),
        questions,
    })
}
