//! How a curve looks. Curves should differ in dashes or markers too, never in colour alone.

#[derive(Clone, Copy, PartialEq)]
pub struct LineStyle {
    pub colour: Colour,
    pub width: f32,
    /// As SVG's `stroke-dasharray`.
    pub dashes: &'static str,
    /// Drawn at each point.
    pub marker: Option<Marker>,
}

impl LineStyle {
    pub const fn solid(colour: Colour, width: f32) -> Self {
        Self {
            colour,
            width,
            dashes: "none",
            marker: None,
        }
    }

    pub const fn dashed(self, dashes: &'static str) -> Self {
        Self { dashes, ..self }
    }

    pub const fn marked(self, marker: Marker) -> Self {
        Self {
            marker: Some(marker),
            ..self
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct Colour {
    /// On the page, `chart.css` gives this class the theme's colour.
    pub class: &'static str,
    /// For a file, which has no stylesheet.
    pub(super) fixed: &'static str,
}

impl Colour {
    pub const BLUE: Self = Self::new("blue", "#1f4e8c");
    pub const RED: Self = Self::new("red", "#a23b2a");
    pub const OCHRE: Self = Self::new("ochre", "#8a5d00");
    pub const GREEN: Self = Self::new("green", "#1d6b55");
    pub const VIOLET: Self = Self::new("violet", "#7a3f8f");
    pub const GREY: Self = Self::new("grey", "#57524a");
    pub const PALE: Self = Self::new("pale", "#a39c8d");
    pub(super) const GRID: Self = Self::new("rule", "#ddd8cc");

    const fn new(class: &'static str, fixed: &'static str) -> Self {
        Self { class, fixed }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Marker {
    Disc,
    Square,
    Triangle,
    InvertedTriangle,
    Diamond,
    Cross,
}

impl Marker {
    /// An SVG path around the origin.
    pub(super) fn outline(self) -> &'static str {
        match self {
            Self::Disc => "M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",
            Self::Square => "M-3-3h6v6h-6z",
            Self::Triangle => "M0-4 4 3h-8z",
            Self::InvertedTriangle => "M0 4 4-3h-8z",
            Self::Diamond => "M0-4.5 4 0 0 4.5-4 0z",
            Self::Cross => "M-1.2-4h2.4v2.8h2.8v2.4h-2.8v2.8h-2.4v-2.8h-2.8v-2.4h2.8z",
        }
    }
}
