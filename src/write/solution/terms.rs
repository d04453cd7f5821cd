//! The first terms of a recurrence's solution, and what is to be said of its closed form.

use super::{Formulas, Line, Section};
use crate::run::Solved;
use crate::solve::sequence;
use crate::write::arrangement::Arrangement;
use crate::write::{Expr, Syntax};
use serde::{Serialize, Serializer};

pub struct WordedTerms {
    pub start: i64,
    /// Each unknown with its terms from `start` on. One that the values leave open is `None`.
    pub columns: Vec<(String, Vec<Option<Expr>>)>,
    /// Why terms are open, or why they end.
    pub remarks: Vec<Line>,
}

/// The first terms of the solution of a recurrence, which have been put back into its equations.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Terms {
    /// The index of the first: the least at which a value was given.
    pub start: i64,
    /// Each of the user's unknowns with its terms. One that the given values leave open is `None`.
    #[serde(serialize_with = "as_map")]
    pub values: Vec<(String, Vec<Option<String>>)>,
    /// How many more values would fix every term.
    pub missing: usize,
    /// The index at which the system has no value, if the sequence was found to end at one.
    pub pole: Option<i64>,
}

fn as_map<S: Serializer, T: Serialize>(pairs: &[(String, T)], out: S) -> Result<S::Ok, S::Error> {
    out.collect_map(pairs.iter().map(|it| (&it.0, &it.1)))
}

fn terms_of(solved: &Solved) -> Option<&sequence::Terms> {
    solved.sequence.as_ref()?.terms.as_ref()
}

impl Terms {
    pub(crate) fn new(solved: &Solved) -> Option<Self> {
        let (terms, worded) = (terms_of(solved)?, WordedTerms::new(solved)?);
        let text = |it: Option<Expr>| Some(it?.print(Syntax::Text));
        let column =
            |(name, terms): (String, Vec<_>)| (name, terms.into_iter().map(text).collect());
        Some(Self {
            start: terms.start,
            values: worded.columns.into_iter().map(column).collect(),
            missing: terms.missing,
            pole: terms.pole.as_ref().map(|it| it.index),
        })
    }
}

impl WordedTerms {
    pub fn new(solved: &Solved) -> Option<Self> {
        let (terms, formulas) = (terms_of(solved)?, Formulas::of(solved));
        let column = |all: &Vec<Option<_>>| {
            Vec::from_iter(all.iter().map(|it| Some(formulas.closed(it.as_ref()?))))
        };
        let columns = solved
            .unknowns
            .iter()
            .cloned()
            .zip(terms.values.iter().map(column));
        let mut worded = Self {
            start: terms.start,
            columns: columns.collect(),
            remarks: Vec::new(),
        };
        let is_open = |place: &usize| {
            let mut columns = worded.columns.iter();
            columns.find_map(|(name, all)| all.get(*place)?.is_none().then_some(name))
        };
        let places = 0..worded.length();
        let open = places
            .into_iter()
            .find_map(|it| Some(worded.subject(is_open(&it)?, it)));
        if let Some(open) = open {
            let words = match terms.missing {
                1 => "1 more is".to_owned(),
                count => format!("{count} more are"),
            };
            let words =
                format!("The values are too few to fix every term: {words} needed, such as {{}}.");
            worded.remarks.push(Line::prose(&words, [open]));
        }
        if let Some(pole) = &terms.pole {
            let words = format!(
                "The sequence ends, because at {{}} = {{}} {}: {{}} has no value there.",
                pole.cause
            );
            let fraction = Arrangement(&solved.reading).fraction(&pole.fraction, false);
            let place = [
                Expr::symbol(formulas.variable()),
                Expr::signed(pole.index),
                fraction,
            ];
            worded.remarks.push(Line::prose(&words, place));
        }
        if let Some(limit) = &terms.limit {
            let words = format!("No more are listed, because {}.", limit.0.cause);
            worded.remarks.push(Line::prose(&words, []));
        }
        Some(worded)
    }

    /// Up to the last place at which a term is known, and one more if that is open.
    pub fn length(&self) -> usize {
        let length = |all: &[Option<Expr>]| {
            let known = all.iter().rposition(Option::is_some).map_or(0, |it| it + 1);
            all.len().min(known + 1)
        };
        self.columns
            .iter()
            .map(|it| length(&it.1))
            .fold(0, usize::max)
    }

    fn subject(&self, name: &str, place: usize) -> Expr {
        Expr::value(name, 0, Expr::signed(self.start + place as i64))
    }

    /// Each known term of one column, with its value.
    pub fn equalities(&self, (name, all): &(String, Vec<Option<Expr>>)) -> Vec<[Expr; 2]> {
        let known =
            |(place, it): (usize, &Option<Expr>)| Some([self.subject(name, place), it.clone()?]);
        all.iter().enumerate().filter_map(known).collect()
    }

    /// Numbers share a line, and anything longer has its own.
    pub fn section(self) -> Section {
        let mut lines = Vec::new();
        for column in &self.columns {
            let known = self.equalities(column);
            let is_listed =
                known.len() == column.1.len() && known.iter().all(|it| it[1].is_number());
            match &known[..] {
                [[first, _], _, .., [last, _]] if is_listed => {
                    let words = format!("{{}} to {{}} are {}.", vec!["{}"; known.len()].join(", "));
                    let ends = [first.clone(), last.clone()].into_iter();
                    lines.push(Line::prose(
                        &words,
                        ends.chain(known.iter().map(|it| it[1].clone())),
                    ));
                }
                _ => lines.extend(known.into_iter().map(|it| Line::Equal(it.into()))),
            }
        }
        lines.extend(self.remarks);
        Section::new("The first terms", lines)
    }
}

/// For which indices the closed form holds, unless that goes without saying.
pub fn about_validity(solved: &Solved) -> Vec<Line> {
    let (Some(sequence), mut lines) = (&solved.sequence, Vec::new()) else {
        return Vec::new();
    };
    let start = terms_of(solved).map(|it| it.start);
    if let Some(from) = sequence.from.filter(|&it| Some(it) != start) {
        let place = [
            Expr::symbol(&solved.reading.symbols.variable),
            Expr::signed(from),
        ];
        lines.push(Line::prose("This holds from {} = {} on.", place));
    }
    if sequence.transient > 0 {
        let first = match sequence.transient {
            1 => "first term".to_owned(),
            count => format!("first {count} terms"),
        };
        let words = format!(
            "The matrix of the system is singular, so the {first} of a solution may differ from this."
        );
        lines.push(Line::prose(&words, []));
    }
    lines
}
