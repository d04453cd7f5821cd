//! Which operator a system has, and which names before a shifted index are no sequences.

use super::names;
use super::parts::{Definition, Parts};
use crate::base::choices::OperatorKind;
use crate::base::error::{Error, Part, Result};
use crate::base::roles::Role;
use crate::read::formula::Usage;
use crate::read::layout::{self, Body, Choice, Layout};
use crate::read::scan::index::Index;
use crate::read::scan::{Dialect, Tokens};

impl Parts {
    /// The names that stand before a shifted index in round brackets only, and are constants elsewhere.
    pub(super) fn constant_factors(&self, index: Index) -> Vec<String> {
        let is_constant = |text: &str| {
            let mut tokens = Tokens::whole(
                text,
                Dialect {
                    index: Some(index),
                    ..Dialect::of(text)
                },
            )
            .all();
            !tokens.any(|it| it.is_term() || it.is_named(&[&index.name()]))
        };
        let is_factor = |usage: &&Usage| {
            let mut defined = self
                .definitions
                .iter()
                .filter(|it| it.written.name == usage.name);
            let is_shown = usage.plain
                || self.asked_roles.get(&usage.name) == Some(&Role::Constant)
                || (self.asked_values.iter()).any(|it| {
                    names::canonical(&it.0).as_ref() == Some(&usage.name) && is_constant(&it.1)
                })
                || defined.any(
                    |Definition {
                         written, origin, ..
                     }| {
                        written.arguments.is_empty()
                            && is_constant(&origin.text[written.value.start..written.value.end])
                    },
                );
            usage.applied.is_some() && !usage.is_sequence && !usage.declared && is_shown
        };
        let factors = self.vocabulary.usages.iter().filter(is_factor);
        factors.map(|it| it.name.clone()).collect()
    }

    /// Settles the operator: that of the equations, or the one asked for a bare matrix.
    pub(super) fn take_operator(
        &mut self,
        layout: &mut Layout,
        text: &str,
        choice: Choice,
    ) -> Result<()> {
        let shown = match (&layout.body, layout.dialect.index) {
            (_, Some(index)) => index.kind(),
            (Body::Equations(_), None) => OperatorKind::Derivative,
            (Body::Matrix(_), None) => {
                layout.dialect.index = layout::index_of_matrix(text, choice);
                choice.operator.unwrap_or_default()
            }
        };
        self.index = layout.dialect.index;
        match choice.operator.filter(|&it| it != shown) {
            Some(asked) => Err(Error::invalid(format!(
                "the equations have the {}, but the operator asked for is the {}",
                shown.key(),
                asked.key()
            ))
            .with_fix("choose an operator only for a bare matrix, since equations show their own")
            .in_part(Part::Operator)),
            None => Ok(()),
        }
    }
}
