//! Singular points and series in a script: the words as comments, and the series as expressions.

use super::Script;
use crate::run::Local;
use crate::solve::Study;
use crate::solve::local::Series;
use crate::write::solution::{Formulas, Line, Piece, Section, WordedLocal};

/// Those that the series bring in.
pub fn symbols(local: &Local) -> Vec<String> {
    let roots = Formulas::near(local).named_roots().into_iter();
    roots.flat_map(|it| it.names).collect()
}

impl Script {
    pub(super) fn local(&mut self, local: &Local) {
        let (worded, formulas) = (WordedLocal::new(local), Formulas::near(local).for_code());
        worded
            .points
            .iter()
            .chain(&worded.series)
            .for_each(|it| self.prose(it));
        let list = |part: fn(&Study) -> Vec<&Series>| {
            let of_equation = |study| {
                let each = part(study)
                    .into_iter()
                    .map(|it| self.print(&formulas.series(it, &local.place)));
                self.bracketed(&Vec::from_iter(each).join(", "))
            };
            self.list(local.studies.iter().map(of_equation))
        };
        let bases = list(|study| study.expansion.iter().flat_map(|it| &it.basis).collect());
        let particular = list(|study| {
            study
                .expansion
                .iter()
                .flat_map(|it| &it.particular)
                .collect()
        });
        self.section("For each of those equations, the first terms of its series.");
        self.assign("series_bases", &bases);
        if local.studies.iter().any(|it| it.is_forced) {
            self.assign("particular_series", &particular);
        }
    }

    /// The title and the sentences, without the equalities or what leads up to them.
    fn prose(&mut self, section: &Section) {
        let printed = |pieces: &[Piece]| {
            String::from_iter(pieces.iter().map(|it| match it {
                Piece::Words(words) => words.clone(),
                Piece::Formula(formula) => self.print(formula),
            }))
        };
        let sentences = section.lines.iter().filter_map(|line| match line {
            Line::Prose(pieces) => Some(printed(pieces)).filter(|it| it.ends_with('.')),
            Line::Equal(_) => None,
        });
        let (title, sentences) = (printed(&section.title), Vec::from_iter(sentences));
        self.section(&format!("{title}."));
        sentences.iter().for_each(|it| self.comment(it));
    }
}
