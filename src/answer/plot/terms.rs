//! The first terms of a sequence as a view: exact for the table, and approximate for the plot.

use super::label::label;
use crate::answer::typeset::PassageSetter;
use crate::protocol::solving::{TermsColumn, TermsView};
use crate::run::Solved;
use crate::solve::closed::Closed;
use crate::write::Expr;
use crate::write::solution::{Line, WordedTerms};

/// More columns would stall the page, and their points could not be told apart.
const MOST_COLUMNS: usize = 8;

pub fn terms_view(solved: &Solved, setter: &mut PassageSetter) -> Option<TermsView> {
    let terms = solved.sequence.as_ref()?.terms.as_ref()?;
    let mut worded = WordedTerms::new(solved)?;
    let (variable, length) = (&solved.reading.symbols.variable, worded.length());
    if worded.columns.len() > MOST_COLUMNS {
        let words = "The exports have the terms of the other unknowns.";
        worded.remarks.push(Line::prose(words, []));
    }
    let number = |it: &Option<Closed>| it.as_ref()?.real_value(&solved.form.numbers);
    let column = |((name, exact), closed): ((String, Vec<Option<Expr>>), &Vec<_>)| {
        let cell = |it: Option<Expr>| match it {
            Some(term) => setter.paragraph(&Line::prose("{}", [term])),
            None => setter.paragraph(&Line::prose("open", [])),
        };
        TermsColumn {
            heading: Expr::given(&name, 0, variable).mathml(),
            name: label(&name, 0).characters,
            exact: exact.into_iter().take(length).map(cell).collect(),
            approximate: closed.iter().take(length).map(number).collect(),
        }
    };
    let columns = worded.columns.into_iter().zip(&terms.values);
    Some(TermsView {
        variable: label(variable, 0),
        start: terms.start,
        columns: columns.take(MOST_COLUMNS).map(column).collect(),
        remarks: setter.paragraphs(&worded.remarks),
    })
}
