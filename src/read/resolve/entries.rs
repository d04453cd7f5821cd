//! Parses the entries of a matrix or a vector, from a text or from the cells of a grid.

use super::parsed::{Entries, Entry};
use super::parts::Parts;
use crate::base::error::{Error, Part, Result, Span};
use crate::base::limits;
use crate::base::problem::Source;
use crate::read::arrays;
use crate::read::formula::Formula;
use crate::read::grid::{Cell, Grid, Want};
use crate::read::layout::{Body, Choice, Layout};
use crate::read::origin::Origin;
use crate::read::parse::{Rules, parse};

impl Parts {
    pub fn vector(&mut self, source: &Source, part: Part) -> Result<Entries> {
        let text = match source {
            Source::Text(text) => text,
            Source::Cells(rows) => return self.cells(rows, part, Want::Vector),
        };
        let (origin, mut layout) = self.recognise(text, part, Want::Vector, Choice::default())?;
        layout.dialect.index = self.index;
        if let Some(doubt) = layout.doubts.first() {
            return Err(origin.locate(doubt.error(&origin.text)));
        }
        match &layout.body {
            Body::Matrix(chosen) if layout.definitions.is_empty() => {
                self.entries(&origin, &layout, chosen.span, Want::Vector)
            }
            _ => Err(origin
                .locate(Error::invalid("this is not a vector").with_fix("write it as [1, x, 0]"))),
        }
    }

    /// The entries of the matrix or vector whose formula has this span.
    pub(super) fn entries(
        &mut self,
        origin: &Origin,
        layout: &Layout,
        span: Span,
        want: Want,
    ) -> Result<Entries> {
        let in_cell = |index: usize, width: usize| Origin {
            cell: Some(want.cell(index, width)),
            ..origin.clone()
        };
        let mut cells = Vec::new();
        if let Some(literal) = layout
            .lone_literal()
            .filter(|_| layout.aliases.iter().all(|it| it.value == span) || layout.is_list())
        {
            for (index, cell) in literal.grid.rows.iter().flatten().enumerate() {
                let origin = in_cell(index, literal.grid.width());
                let formula = cell
                    .span
                    .map(|span| self.parse(&origin, span, layout.dialect));
                cells.push(formula.transpose()?.map(|formula| Entry {
                    formula,
                    negated: cell.negated,
                }));
            }
        } else {
            let rules = Rules {
                factors: &self.factors,
                ..layout.rules()
            };
            let formula = parse(origin, span, rules, &mut self.vocabulary)?;
            let (size, formulas) = arrays::expand(&formula, &[], &mut self.vocabulary)?;
            let (height, width) = size.unwrap_or((1, 1));
            Grid::zeros(height, width)?
                .check(want)
                .map_err(|error| formula.site().locate(error))?;
            let entry = |(index, formula)| {
                Some(Entry {
                    formula: Formula {
                        origin: in_cell(index, width),
                        ..formula
                    },
                    negated: false,
                })
            };
            cells.extend(formulas.into_iter().enumerate().map(entry));
        }
        Ok(Entries {
            part: origin.part.clone(),
            cells,
        })
    }

    pub(super) fn cells(
        &mut self,
        rows: &[Vec<String>],
        part: Part,
        want: Want,
    ) -> Result<Entries> {
        let check = || {
            limits::check_size(rows.iter().map(Vec::len).fold(rows.len(), usize::max))?;
            limits::check_bytes(rows.iter().flatten().map(String::len).sum())?;
            let rows = rows
                .iter()
                .map(|row| vec![Cell::default(); row.len()])
                .collect();
            Grid { rows }.check(want)
        };
        check().map_err(|error| error.in_part(part.clone()))?;
        let has_stars = rows.iter().flatten().any(|text| text.contains('*'));
        let mut cells = Vec::new();
        for (index, text) in rows.iter().flatten().enumerate() {
            let origin = Origin {
                cell: Some(want.cell(index, rows.len())),
                has_stars,
                ..Origin::new(part.clone(), text)
            };
            cells.push(Some(Entry {
                formula: self.expression(&origin)?,
                negated: false,
            }));
        }
        Ok(Entries { part, cells })
    }
}
