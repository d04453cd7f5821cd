//! Parses each part of a problem, and decides what each name in them stands for.

mod ambiguity;
pub mod conditions;
mod entries;
mod equations;
pub mod names;
mod operator;
pub mod options;
pub mod parsed;
pub mod parts;
mod recurrences;
pub mod remarks;
pub mod roles;
pub mod unknowns;
mod uses;
mod values;
mod variable;
mod vectors;
mod words;

/// The names of a ring's variables, and of the functions beside them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Symbols {
    pub variable: String,
    pub parameters: Vec<String>,
    /// The arbitrary functions.
    pub functions: Vec<String>,
}

impl Symbols {
    pub(super) fn pi(&self) -> Option<usize> {
        (self.parameters.iter()).position(|name| name == "pi" || name == "Pi")
    }

    /// The variable, then the parameters.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        [&self.variable]
            .into_iter()
            .chain(&self.parameters)
            .map(String::as_str)
    }
}

/// What one row of the matrix stands for: a named unknown, differentiated `order` times.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unknown {
    pub name: String,
    pub order: usize,
}
