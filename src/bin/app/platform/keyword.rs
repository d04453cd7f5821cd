//! Options that a link can name.

/// One of a few options, each with a word for links and a label for people.
pub trait Keyword: Copy + Default + PartialEq + Send + Sync + 'static {
    const OPTIONS: &'static [(Self, &'static str, &'static str)];

    fn keyword(&self) -> &'static str {
        let option = Self::OPTIONS.iter().find(|option| option.0 == *self);
        option.map_or("", |option| option.1)
    }

    fn label(&self) -> &'static str {
        let option = Self::OPTIONS.iter().find(|option| option.0 == *self);
        option.map_or("", |option| option.2)
    }

    fn from_keyword(keyword: &str) -> Option<Self> {
        let option = Self::OPTIONS.iter().find(|option| option.1 == keyword);
        option.map(|option| option.0)
    }
}

impl Keyword for bool {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] =
        &[(false, "0", "No"), (true, "1", "Yes")];
}
