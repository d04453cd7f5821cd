//! Options that a link can name.

/// One of a few options, each with a word for links and a label for people.
pub trait Keyword: Copy + Default + PartialEq + Send + Sync + 'static {
    /// Each option with its keyword and its label.
    const OPTIONS: &'static [(Self, &'static str, &'static str)];

    fn keyword(&self) -> &'static str {
        let found = Self::OPTIONS.iter().find(|(option, ..)| option == self);
        found.map_or("", |(_, keyword, _)| keyword)
    }

    fn label(&self) -> &'static str {
        let found = Self::OPTIONS.iter().find(|(option, ..)| option == self);
        found.map_or("", |(.., label)| label)
    }

    fn from_keyword(keyword: &str) -> Option<Self> {
        let found = Self::OPTIONS.iter().find(|(_, word, _)| *word == keyword);
        found.map(|(option, ..)| *option)
    }
}

impl Keyword for bool {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] =
        &[(false, "0", "No"), (true, "1", "Yes")];
}
