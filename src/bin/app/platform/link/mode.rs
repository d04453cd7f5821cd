//! How the page is framed.

use crate::platform::keyword::Keyword;

/// The link's `mode`.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Mode {
    #[default]
    Whole,
    /// The view alone, for a frame in a course page.
    Embed,
    /// Large type and the essentials, for a projector.
    Present,
    /// The whole derivation, for paper.
    Print,
}

impl Keyword for Mode {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Whole, "whole", "Whole page"),
        (Self::Embed, "embed", "Embedded"),
        (Self::Present, "present", "Presentation"),
        (Self::Print, "print", "Derivation"),
    ];
}
