//! Small controls that every view uses.

mod binding;
mod choice;
mod fold;
mod icon;
mod menu;

pub use binding::{Binding, Keyword};
pub use choice::{Segmented, Select};
pub use fold::Fold;
pub use icon::{Icon, IconButton};
pub use menu::Menu;
