//! The page's state and its use of the browser. Nothing here draws.

pub mod binding;
pub mod browser;
pub mod keyword;
pub mod link;
pub mod notices;
pub mod storage;
pub mod workers;
