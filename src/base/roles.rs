//! What a symbol stands for.

use serde::{Deserialize, Serialize};

/// What a symbol is to be read as, whatever the text suggests. See [`Input::role`](crate::Input::role).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Role {
    /// A function to be solved for.
    Unknown,
    /// An arbitrary function of the variable.
    Function,
    /// A parameter: one name, and neither e nor i.
    Constant,
}

/// Each role with its word in flags and links.
pub const ROLES: &[(&str, Role)] = &[
    ("unknown", Role::Unknown),
    ("function", Role::Function),
    ("constant", Role::Constant),
];

/// What a symbol was read as.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Standing {
    Variable,
    Unknown,
    Constant,
    Function,
    /// It was given a value.
    Value,
    ImaginaryUnit,
    EulersNumber,
}

impl Standing {
    /// As in JSON and on the page.
    pub fn key(self) -> &'static str {
        match self {
            Self::Variable => "variable",
            Self::Unknown => "unknown",
            Self::Constant => "constant",
            Self::Function => "function",
            Self::Value => "value",
            Self::ImaginaryUnit => "imaginary unit",
            Self::EulersNumber => "Euler's number",
        }
    }
}
