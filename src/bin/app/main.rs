//! The page. It draws what its workers compute, and keeps all of its state in its link.

mod browser;
mod chart;
mod controls;
mod experiments;
mod explore;
mod gallery;
mod learn;
mod link;
mod math;
mod practice;
mod shell;
mod solution;
mod stepper;
mod views;
mod wording;
mod worker;

use leptos::prelude::*;

fn main() {
    uncouple::internal::web::reserve_heap();
    if let Some(placeholder) = document().get_element_by_id("boot") {
        placeholder.remove();
    }
    mount_to_body(shell::Shell);
}
