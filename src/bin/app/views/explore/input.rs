//! The system being explored, as the link holds it.

use super::cells::{self, Cells};
use crate::platform::keyword::Keyword;
use crate::platform::link::Link;
use leptos::prelude::*;
use uncouple::OperatorKind;
use uncouple::internal::{Problem, ROLES, Source, WITHOUT_KEYS};

/// A parameter's value has the key `set.NAME`.
pub const VALUE_PREFIX: &str = "set.";
/// The role that is asked for a symbol has the key `role.NAME`.
pub const ROLE_PREFIX: &str = "role.";

impl Keyword for OperatorKind {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Derivative, "derivative", "Derivative"),
        (Self::Shift, "shift", "Shift"),
        (Self::QShift, "q-shift", "q-shift"),
    ];
}

#[derive(Clone, Copy)]
pub struct SystemInput {
    pub link: Link,
    /// The one asked for. A bare matrix then has it, and equations show their own.
    pub operator: Memo<Option<OperatorKind>>,
    pub text: Memo<String>,
    /// Present while the system is edited as a grid.
    pub grid: Memo<Option<Cells>>,
    pub rhs_text: Memo<Option<String>>,
    /// Present when the right-hand side is a column of the grid.
    pub rhs_column: Memo<Option<Vec<String>>>,
    pub values: Memo<Vec<(String, String)>>,
    /// As the link spells them.
    pub roles: Memo<Vec<(String, String)>>,
    pub problem: Memo<Problem>,
    /// Goes up when another system arrives, and not while one is typed.
    pub subject: Signal<usize>,
}

impl SystemInput {
    pub fn new(link: Link) -> Self {
        let (given, form, rhs_text) = (link.text("m"), link.text("input"), link.text("r"));
        let text = Memo::new(move |_| given.get().unwrap_or_else(|| WITHOUT_KEYS.system.into()));
        // A link must not depend on which example a later version shows first.
        Effect::new(move || {
            if given.read().is_none() && !link.record().read().is_empty() {
                link.set("m", Some(text.get_untracked()));
            }
        });

        let grid = Memo::new(move |_| match form.get().as_deref() {
            Some("text") => None,
            _ => cells::split(&text.read()),
        });
        let rhs_column = Memo::new(move |_| {
            let size = grid.read().as_ref()?.len();
            cells::split_row(&rhs_text.get()?).filter(|column| column.len() == size)
        });
        let values = Memo::new(move |_| link.record().read().with_prefix(VALUE_PREFIX));
        let roles = Memo::new(move |_| link.record().read().with_prefix(ROLE_PREFIX));
        let role =
            |(name, word): (String, String)| Some((name, ROLES.iter().find(|it| it.0 == word)?.1));
        Effect::new(move || {
            for (name, _) in roles
                .get()
                .into_iter()
                .filter(|it| role(it.clone()).is_none())
            {
                link.report_ignored(&format!("{ROLE_PREFIX}{name}"));
            }
        });
        let (modulus, variable, matrix) = (link.text("p"), link.text("var"), link.text("matrix"));
        let asked = link.parsed(
            "operator",
            |text| OperatorKind::from_keyword(text).map(Some),
            |it: &Option<OperatorKind>| it.unwrap_or_default().keyword().into(),
        );
        let operator = Memo::new(move |_| asked.get());
        let is_filled = |text: &String| !text.trim().is_empty();
        let problem = Memo::new(move |_| Problem {
            initial: None,
            operator: operator.get(),
            system: grid
                .get()
                .map_or_else(|| Source::Text(text.get()), Source::Cells),
            rhs: match rhs_column.get() {
                Some(column) => Some(Source::Cells(vec![column])),
                None => rhs_text.get().filter(is_filled).map(Source::Text),
            },
            modulus: modulus.get(),
            variable: variable.get().filter(is_filled),
            values: values
                .get()
                .into_iter()
                .filter(|it| is_filled(&it.1))
                .collect(),
            roles: roles.get().into_iter().filter_map(role).collect(),
            matrix: matrix.get(),
        });
        let changes =
            Memo::new(move |count: Option<&usize>| problem.with(|_| count.map_or(0, |it| it + 1)));
        let counts = Memo::new(move |before: Option<&(usize, usize, usize)>| {
            let (arrivals, changes) = (link.arrivals(), changes.get());
            let subject = before.map_or(0, |it| {
                it.2 + usize::from(it.0 != arrivals && it.1 != changes)
            });
            (arrivals, changes, subject)
        });
        Self {
            subject: Memo::new(move |_| counts.get().2).into(),
            link,
            operator,
            text,
            grid,
            rhs_text,
            rhs_column,
            values,
            roles,
            problem,
        }
    }

    /// The cascade of one unknown has fewer blocks, and so numbers them anew.
    pub fn choose_unknown(self, name: Option<String>) {
        self.link.set("block", None);
        self.link.set("unknown", name);
    }
}
