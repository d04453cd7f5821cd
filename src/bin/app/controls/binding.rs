//! A value that a control shows and changes, wherever it is kept.

use leptos::prelude::*;

pub struct Binding<T: Send + Sync + 'static> {
    value: Signal<T>,
    change: Callback<T>,
}

impl<T: Send + Sync> Clone for Binding<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Send + Sync> Copy for Binding<T> {}

impl<T: Clone + Send + Sync> Binding<T> {
    pub fn new(value: impl Into<Signal<T>>, change: impl Fn(T) + Send + Sync + 'static) -> Self {
        Self {
            value: value.into(),
            change: Callback::new(change),
        }
    }

    /// Kept in the component, not in the link.
    pub fn local(initial: T) -> Self {
        let value = RwSignal::new(initial);
        Self::new(value, move |new| value.set(new))
    }

    pub fn get(self) -> T {
        self.value.get()
    }

    pub fn set(self, value: T) {
        self.change.run(value);
    }
}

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
