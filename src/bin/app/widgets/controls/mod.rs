//! Small controls that every view uses.

mod choice;
mod copy;
mod expert;
mod fold;
mod icon;
mod lasting;
mod menu;

pub use choice::{Segmented, Select};
pub use copy::CopyButton;
pub use expert::{Expert, is_offered};
pub use fold::Fold;
pub use icon::{Icon, IconButton};
pub use lasting::{lasting, lasting_for};
pub use menu::Menu;
