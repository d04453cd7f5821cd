//! Parses the parts of a problem into formulas over one vocabulary.

use super::parsed::{Entries, Entry, Factor, Parsed};
use super::unknowns::Guess;
use super::{equations, options};
use crate::base::error::{Error, Part, Result, Span};
use crate::base::limits;
use crate::base::problem::Source;
use crate::read::formula::{Formula, Vocabulary};
use crate::read::layout::{self, Body, Cell, Declared, Defined, Grid, Want};
use crate::read::origin::Origin;
use crate::read::own::Restored;
use crate::read::parse::{Rules, parse, register};
use crate::read::scan::Dialect;

/// A `name = value` in the text of the system. It is parsed only if the name is used.
pub struct Definition {
    pub written: Defined,
    pub origin: Origin,
    pub dialect: Dialect<'static>,
}

/// What the parts parsed so far have in common, and what they hold beside the system itself.
#[derive(Default)]
pub struct Parts {
    pub vocabulary: Vocabulary,
    pub notes: Vec<String>,
    pub definitions: Vec<Definition>,
    pub forcing: Vec<Entries>,
    /// The name given to the matrix.
    pub label: Option<String>,
    /// The variable that the label of a matrix shows, as in `M(t) =`.
    pub shown_variable: Option<String>,
    /// What a script declares, and its text.
    declarations: Option<(Vec<Declared>, Origin)>,
    /// The arbitrary functions that a result of this program names.
    pub given: Vec<String>,
    /// `I` is the imaginary unit in the language of the text.
    pub has_imaginary_i: bool,
    pub guess: Guess,
    is_rewritten: bool,
    is_own: bool,
}

impl Parts {
    /// For text typed later: the known names keep their numbers, and their earlier uses are forgotten.
    pub fn continuing(vocabulary: &Vocabulary) -> Self {
        let mut vocabulary = vocabulary.clone();
        for usage in &mut vocabulary.usages {
            usage.declared = usage.is_function();
            (usage.plain, usage.applied, usage.before_bracket) = (false, None, None);
            usage.argument = None;
        }
        Self {
            vocabulary,
            ..Self::default()
        }
    }

    pub fn guessing(guess: Guess) -> Self {
        Self {
            guess,
            ..Self::default()
        }
    }

    /// Marks the names that occur and that the text declares as functions.
    pub fn mark_functions(&self, vocabulary: &mut Vocabulary) -> Result<()> {
        let Some((declarations, origin)) = &self.declarations else {
            return Ok(());
        };
        let declared = declarations.iter().filter(|it| it.is_function);
        let given = self.given.iter().map(|name| (name, &None));
        for (name, argument) in declared.map(|it| (&it.name, &it.argument)).chain(given) {
            if let Some(&index) = vocabulary.indices.get(name) {
                vocabulary.usages[index].declared = true;
                mark_argument(vocabulary, argument.as_ref(), origin)?;
            }
        }
        Ok(())
    }

    /// A text that is one expression, so that a comma in it can only be a decimal comma.
    pub fn expression(&mut self, origin: &Origin) -> Result<Formula> {
        limits::check_bytes(origin.text.len()).map_err(|error| origin.locate(error))?;
        let dialect = Dialect {
            decimal_comma: true,
            ..Dialect::of(&origin.text)
        };
        self.parse(origin, origin.whole(), dialect)
    }

    pub fn parse(&mut self, origin: &Origin, span: Span, dialect: Dialect) -> Result<Formula> {
        parse(
            origin,
            span,
            Rules {
                dialect,
                unknowns: &[],
            },
            &mut self.vocabulary,
        )
    }

    pub fn restored(&mut self, restored: Restored, source: &Source) -> Result<Parsed> {
        self.notes
            .push("this is a result of Uncouple, and is read as its equations".to_owned());
        (self.is_own, self.is_rewritten) = (true, restored.text.is_some());
        self.given = restored.functions;
        let system = self.system(restored.text.map(Source::Text).as_ref().unwrap_or(source))?;
        (self.is_own, self.is_rewritten, self.has_imaginary_i) = (false, false, false);
        self.shown_variable = options::variable(restored.variable.as_deref())?;
        Ok(system)
    }

    pub fn system(&mut self, source: &Source) -> Result<Parsed> {
        let text = match source {
            Source::Text(text) => text,
            Source::Cells(rows) => {
                let entries = self.cells(rows, Part::System, Want::Square)?;
                return Ok(Parsed::Matrix {
                    entries,
                    size: rows.len(),
                    names: Vec::new(),
                    mass: None,
                });
            }
        };
        let (origin, layout) = self.recognise(text, Part::System, Want::Square)?;
        let dialect = Dialect {
            equations: false,
            ..layout.dialect
        };
        let definition = |written| Definition {
            written,
            origin: origin.clone(),
            dialect,
        };
        self.has_imaginary_i = layout::is_computer_algebra(text, dialect)
            && layout.declared.iter().all(|it| it.name != "I");
        self.declarations = Some((layout.declared, origin.clone()));
        self.definitions = layout.definitions.into_iter().map(definition).collect();
        let matrix = match layout.body {
            Body::Matrix(matrix) => matrix,
            Body::Equations(spans) => {
                return equations::read(self, &origin, &spans, layout.dialect)
                    .map(Parsed::Equations);
            }
        };
        let entries = self.matrix(&origin, &matrix, dialect)?;
        if let Some(grid) = matrix.forcing {
            let forcing = layout::WrittenMatrix {
                grid: single_row(grid),
                ..Default::default()
            };
            let mut forcing = self.matrix(&origin, &forcing, dialect)?;
            forcing.part = Part::Rhs;
            self.forcing.push(forcing);
        }
        let mass = matrix.mass.map(|grid| {
            let written = layout::WrittenMatrix {
                grid,
                ..Default::default()
            };
            self.matrix(&origin, &written, dialect)
        });
        (self.label, self.shown_variable) = (matrix.label, matrix.variable);
        Ok(Parsed::Matrix {
            entries,
            size: matrix.grid.rows.len(),
            names: matrix.unknowns,
            mass: mass.transpose()?,
        })
    }

    pub fn vector(&mut self, source: &Source, part: Part) -> Result<Entries> {
        let text = match source {
            Source::Text(text) => text,
            Source::Cells(rows) => return self.cells(rows, part, Want::Vector),
        };
        let (origin, layout) = self.recognise(text, part, Want::Vector)?;
        match layout.body {
            Body::Matrix(mut matrix) if layout.definitions.is_empty() => {
                matrix.grid = single_row(matrix.grid);
                self.matrix(&origin, &matrix, layout.dialect)
            }
            _ => Err(origin
                .locate(Error::invalid("this is not a vector").with_fix("write it as [1, x, 0]"))),
        }
    }

    fn recognise(
        &mut self,
        text: &str,
        part: Part,
        want: Want,
    ) -> Result<(Origin, layout::Layout)> {
        limits::check_bytes(text.len()).map_err(|error| error.in_part(part.clone()))?;
        let origin = Origin {
            is_rewritten: self.is_rewritten,
            is_own: self.is_own,
            ..Origin::new(part, text)
        };
        let mut layout = layout::recognise(text, want).map_err(|error| origin.locate(error))?;
        self.notes.append(&mut layout.notes);
        Ok((origin, layout))
    }

    fn matrix(
        &mut self,
        origin: &Origin,
        matrix: &layout::WrittenMatrix,
        dialect: Dialect,
    ) -> Result<Entries> {
        let mut entries = Entries {
            part: origin.part.clone(),
            cells: Vec::new(),
            factors: Vec::new(),
        };
        for factor in &matrix.factors {
            entries.factors.push(Factor {
                formula: self.parse(origin, factor.span, dialect)?,
                divides: factor.divides,
            });
        }
        for (row, cells) in matrix.grid.rows.iter().enumerate() {
            for (column, cell) in cells.iter().enumerate() {
                let origin = Origin {
                    cell: Some((row, column)),
                    ..origin.clone()
                };
                let formula = cell
                    .span
                    .map(|span| self.parse(&origin, span, dialect))
                    .transpose()?;
                entries.cells.push(formula.map(|formula| Entry {
                    formula,
                    negated: cell.negated,
                }));
            }
        }
        Ok(entries)
    }

    fn cells(&mut self, rows: &[Vec<String>], part: Part, want: Want) -> Result<Entries> {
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
        let mut cells = Vec::new();
        for (index, text) in rows.iter().flatten().enumerate() {
            let cell = match want {
                Want::Square => (index / rows.len(), index % rows.len()),
                Want::Vector => (0, index),
            };
            let origin = Origin {
                cell: Some(cell),
                ..Origin::new(part.clone(), text)
            };
            cells.push(Some(Entry {
                formula: self.expression(&origin)?,
                negated: false,
            }));
        }
        Ok(Entries {
            part,
            cells,
            factors: Vec::new(),
        })
    }
}

/// Records the variable that a function is declared or defined with.
pub fn mark_argument(
    vocabulary: &mut Vocabulary,
    argument: Option<&(String, Span)>,
    origin: &Origin,
) -> Result<()> {
    if let Some((name, span)) = argument {
        let index = register(vocabulary, name, || origin.site(*span))?;
        vocabulary.usages[index]
            .argument
            .get_or_insert_with(|| origin.site(*span));
    }
    Ok(())
}

fn single_row(grid: Grid) -> Grid {
    Grid {
        rows: vec![grid.rows.concat()],
    }
}
