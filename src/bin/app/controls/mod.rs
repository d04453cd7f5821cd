//! Small controls that every view uses.

mod binding;
mod choice;
mod fold;
mod icon;
mod lasting;
mod menu;

pub use binding::{Binding, Keyword};
pub use choice::{Segmented, Select};
pub use fold::Fold;
pub use icon::{Icon, IconButton};
pub use lasting::lasting;
pub use menu::Menu;
