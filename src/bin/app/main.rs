//! The page. It draws what its workers compute, and keeps all of its state in its link.
//!
//! Imports run one way: `shell`, `views`, `widgets`, `platform`.

mod platform;
mod shell;
mod views;
mod widgets;

use leptos::prelude::*;

fn main() {
    uncouple::internal::reserve_heap();
    if let Some(placeholder) = document().get_element_by_id("boot") {
        placeholder.remove();
    }
    mount_to_body(shell::Shell);
}
