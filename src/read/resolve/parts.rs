//! Parses the parts of a problem into formulas over one vocabulary.

use super::parsed::Parsed;
use super::unknowns::Guess;
use super::{equations, options};
use crate::base::choices::OperatorKind;
use crate::base::error::{Error, Part, Result, Span};
use crate::base::limits;
use crate::base::problem::{Problem, Source};
use crate::base::roles::Role;
use crate::base::sorting::sort_by_key;
use crate::read::boxes;
use crate::read::formula::{Formula, Vocabulary};
use crate::read::grid::Want;
use crate::read::layout::{self, Body, Choice, Chosen, Declared, Layout};
use crate::read::origin::{Origin, quote};
use crate::read::own::Restored;
use crate::read::parse::{Rules, parse, register};
use crate::read::scan::index::{Index, Stride, name_of};
use crate::read::scan::{Dialect, Tokens, first_comment, loose};
use crate::read::written::{Defined, Doubt, Stated};
use std::collections::BTreeMap;

/// A `name = value` in the text of the system. It is parsed only if the name is used.
#[derive(Clone)]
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
    pub doubts: Vec<Doubt>,
    /// Which of the text's matrices is the system.
    pub chosen: Chosen,
    /// The variable, the matrix and the roles that the options name.
    pub asked_variable: Option<String>,
    asked_matrix: Option<usize>,
    pub asked_roles: BTreeMap<String, Role>,
    /// What a script declares, and its text.
    declarations: Option<(Vec<Declared>, Origin)>,
    /// The arbitrary functions that a result of this program names.
    pub given: Vec<String>,
    /// `I` is the imaginary unit in the language of the text.
    pub has_imaginary_i: bool,
    pub guess: Guess,
    asked_operator: Option<OperatorKind>,
    pub asked_values: Vec<(String, String)>,
    /// That of a recurrence.
    pub index: Option<Index>,
    /// The names for which `k(n+1)` is a product.
    pub factors: Vec<String>,
    /// Of the system, if that is a text. Its values are parsed last, and only to solve.
    pub layout: Option<(Origin, Layout)>,
    is_rewritten: bool,
    is_own: bool,
}

impl Parts {
    /// For text typed later: the known names keep their numbers, and their earlier uses are forgotten.
    pub fn continuing(vocabulary: &Vocabulary, index: Option<Index>) -> Self {
        let mut vocabulary = vocabulary.clone();
        for usage in &mut vocabulary.usages {
            usage.declared = usage.is_function();
            (usage.plain, usage.applied, usage.before_bracket) = (false, None, None);
            usage.argument = None;
        }
        let constants = vocabulary.usages.iter().filter(|it| !it.declared);
        Self {
            factors: constants.map(|it| it.name.clone()).collect(),
            vocabulary,
            index,
            ..Self::default()
        }
    }

    pub fn new(problem: &Problem, guess: Guess) -> Result<Self> {
        Ok(Self {
            guess,
            asked_variable: options::variable(problem.variable.as_deref())?,
            asked_matrix: options::matrix(problem.matrix.as_deref())?,
            asked_roles: options::roles(&problem.roles)?,
            asked_operator: problem.operator,
            asked_values: problem.values.clone(),
            ..Self::default()
        })
    }

    pub fn asked_to_be(&self, role: Role) -> Vec<String> {
        let names = self.asked_roles.iter().filter(|it| *it.1 == role);
        names.map(|it| it.0.clone()).collect()
    }

    pub fn is_declared(&self, name: &str) -> bool {
        let mut declared = self.declarations.iter().flat_map(|it| &it.0);
        self.asked_roles.contains_key(name) || declared.any(|it| it.name == name)
    }

    /// Whether the name has been met, declared or defined.
    pub fn knows(&self, name: &str) -> bool {
        self.vocabulary.get(name).is_some()
            || self.is_declared(name)
            || self.definitions.iter().any(|it| it.written.name == name)
    }

    /// Marks the names that occur and that the text declares as functions.
    pub fn mark_functions(&self, vocabulary: &mut Vocabulary) -> Result<()> {
        for name in self.asked_to_be(Role::Function) {
            if let Some(&index) = vocabulary.indices.get(&name) {
                vocabulary.usages[index].declared = true;
            }
        }
        let Some((declarations, origin)) = &self.declarations else {
            return Ok(());
        };
        let is_constant = |name: &String| self.asked_roles.get(name) == Some(&Role::Constant);
        let declared = declarations
            .iter()
            .filter(|it| it.is_function && !is_constant(&it.name));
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
            concentrations: false,
            ..Dialect::of(&origin.text)
        };
        self.parse(origin, origin.whole(), dialect)
    }

    pub fn parse(&mut self, origin: &Origin, span: Span, dialect: Dialect) -> Result<Formula> {
        let rules = Rules {
            factors: &self.factors,
            ..Dialect {
                index: self.index,
                ..dialect
            }
            .into()
        };
        parse(origin, span, rules, &mut self.vocabulary)
    }

    pub fn restored(&mut self, restored: Restored, source: &Source) -> Result<Parsed> {
        self.notes
            .push("this is a result of Uncouple, and is read as its equations".to_owned());
        (self.is_own, self.is_rewritten) = (true, restored.text.is_some());
        self.given = restored.functions;
        let system = self.system(restored.text.map(Source::Text).as_ref().unwrap_or(source))?;
        (self.is_own, self.is_rewritten, self.has_imaginary_i) = (false, false, false);
        self.chosen.variable = options::variable(restored.variable.as_deref())?;
        Ok(system)
    }

    pub fn system(&mut self, source: &Source) -> Result<Parsed> {
        let notes = self.notes.len();
        let mut parsed = self.system_once(source)?;
        let Some(index) = self.index else {
            return Ok(parsed);
        };
        self.factors = self.constant_factors(index);
        if !self.factors.is_empty() {
            self.notes.truncate(notes);
            self.vocabulary = Vocabulary::default();
            parsed = self.system_once(source)?;
        }
        if let Stride::Symbol(base) = index.stride {
            let site = || Origin::new(Part::System, "").site(Span::default());
            register(&mut self.vocabulary, &name_of(base), site)?;
        }
        Ok(parsed)
    }

    fn system_once(&mut self, source: &Source) -> Result<Parsed> {
        let variable = self.asked_variable.clone();
        let choice = Choice {
            index: self.asked_matrix,
            variable: variable.as_deref(),
            operator: self.asked_operator,
        };
        let text = match source {
            Source::Text(text) => text,
            Source::Cells(rows) => {
                choice.refuse_index()?;
                let entries = rows.iter().flatten().take(limits::SIZE);
                let text = entries.fold(String::new(), |all, it| {
                    all + &it[..it.floor_char_boundary(1000)] + ","
                });
                self.index = layout::index_of_matrix(&text, choice);
                return self
                    .cells(rows, Part::System, Want::Square)
                    .map(Parsed::Matrix);
            }
        };
        let (origin, mut layout) = self.recognise(text, Part::System, Want::Square, choice)?;
        self.take_operator(&mut layout, &origin.text, choice)?;
        let dialect = layout.dialect.plain(false);
        let definition = |written| Definition {
            written,
            origin: origin.clone(),
            dialect,
        };
        self.has_imaginary_i = layout::is_computer_algebra(text, dialect)
            && layout.declared.iter().all(|it| it.name != "I");
        self.declarations = Some((std::mem::take(&mut layout.declared), origin.clone()));
        self.definitions = layout.definitions.drain(..).map(definition).collect();
        self.doubts = std::mem::take(&mut layout.doubts);
        let comment = first_comment(&origin.text)
            .filter(|it| !self.is_own && !it.to_lowercase().contains("matrixmarket"));
        self.notes
            .extend(comment.map(|it| format!("comments such as `{}` are left aside", quote(it))));
        let (parsed, points) = match &layout.body {
            Body::Equations(spans) => {
                let (equations, points) = equations::read(self, &origin, spans, &layout)?;
                self.chosen.variable = layout.variable.take();
                (Parsed::Equations(equations), points)
            }
            Body::Matrix(chosen) => {
                let entries = self.entries(&origin, &layout, chosen.span, Want::Square)?;
                self.chosen = chosen.clone();
                let is_of_row = |[_, head]: &&[Span; 2]| {
                    let name = loose(&origin.text[head.start..head.end]);
                    let row = name.strip_prefix('y').map(str::parse::<u16>);
                    row.is_some_and(|it| it.is_ok()) && self.vocabulary.get(&name).is_none()
                };
                let points = layout.possibly_stated.iter().filter(is_of_row);
                let points = Vec::from_iter(points.map(|it| it[0]));
                self.drop_definitions(&points);
                (Parsed::Matrix(entries), points)
            }
        };
        let is_used = |it: &Defined| {
            self.vocabulary.get(&it.name).is_some() && !parsed.names().contains(&it.name)
        };
        let used = Vec::from_iter(layout.first_terms.drain(..).filter(is_used).map(definition));
        self.definitions.extend(used);
        for stated in points.into_iter().map(Stated::new) {
            self.notes.push(stated.note(&origin.text));
            layout.stated.push(stated);
        }
        sort_by_key(&mut layout.stated, |it| it.span.start);
        self.layout = Some((origin, layout));
        Ok(parsed)
    }

    /// Forgets those with these spans, which are sorted.
    pub fn drop_definitions(&mut self, spans: &[Span]) {
        let is_among = |span: Span| {
            spans
                .binary_search_by_key(&span.start, |it| it.start)
                .is_ok()
        };
        self.definitions
            .retain(|it| !it.written.equation.is_some_and(is_among));
    }

    /// The texts of the initial and boundary values in the system.
    pub fn stated(&self) -> impl Iterator<Item = Tokens<'_>> {
        self.layout.iter().flat_map(|(origin, layout)| {
            (layout.stated.iter()).map(|it| Tokens::new(&origin.text, it.whole(), layout.dialect))
        })
    }

    pub(super) fn recognise(
        &mut self,
        text: &str,
        part: Part,
        want: Want,
        choice: Choice,
    ) -> Result<(Origin, Layout)> {
        limits::check_bytes(text.len()).map_err(|error| error.in_part(part.clone()))?;
        let flat = boxes::flattened(text);
        let origin = Origin {
            is_rewritten: self.is_rewritten || flat.is_some(),
            is_own: self.is_own,
            ..Origin::new(part, flat.as_deref().unwrap_or(text))
        };
        let is_of_choice = |error: &Error| {
            error
                .0
                .place
                .as_ref()
                .is_some_and(|it| it.part == Part::Matrix)
        };
        let mut layout = layout::recognise(&origin.text, want, choice).map_err(|error| {
            if is_of_choice(&error) {
                error
            } else {
                origin.locate(error)
            }
        })?;
        self.notes.append(&mut layout.notes);
        Ok((origin, layout))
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
