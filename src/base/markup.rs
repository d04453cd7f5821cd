//! MathML, as a type that text cannot be mistaken for.
//!
//! Markup comes from a literal in the source or from escaping, so what a user typed stays text.

use serde::{Deserialize, Serialize};
use std::fmt::Display;
use std::ops::{Add, AddAssign};

/// Whole MathML elements, without the `<math>` around them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Markup(String);

impl Markup {
    pub fn literal(markup: &'static str) -> Self {
        Self(markup.to_owned())
    }

    /// Text, escaped, for the inside of an element.
    pub fn text(text: impl Display) -> Self {
        let text = text.to_string().replace('&', "&amp;");
        Self(text.replace('<', "&lt;").replace('>', "&gt;"))
    }

    /// For the printer of expressions, which writes only literals, digits and escaped names.
    pub(crate) fn printed(markup: String) -> Self {
        Self(markup)
    }

    pub fn between(self, open: &'static str, close: &'static str) -> Self {
        Self::literal(open) + &self + close
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl AddAssign<&Self> for Markup {
    fn add_assign(&mut self, other: &Self) {
        self.0 += &other.0;
    }
}

impl AddAssign<&'static str> for Markup {
    fn add_assign(&mut self, literal: &'static str) {
        self.0 += literal;
    }
}

impl<T> Add<T> for Markup
where
    Self: AddAssign<T>,
{
    type Output = Self;

    fn add(mut self, other: T) -> Self {
        self += other;
        self
    }
}
