//! Prose with formulas, under a title.

use super::{Flow, Formula};
use crate::base::markup::Markup;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Phrase {
    Words(String),
    Short(Markup),
    /// Too wide for a line of a phone.
    Long(Flow),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Paragraph {
    Prose(Vec<Phrase>),
    Display(Formula),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Passage {
    pub title: Vec<Phrase>,
    pub paragraphs: Vec<Paragraph>,
}
