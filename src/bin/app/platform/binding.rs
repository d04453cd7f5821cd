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
