//! The lessons, which the build makes from `public/lessons/` and puts into the page as JSON.
//!
//! Fields called `opening`, `question`, `label`, `feedback` and `reveal` are HTML.

use crate::widgets::degree_chart::ChartKind;
use crate::widgets::stepper::Shown;
use leptos::prelude::document;
use serde::Deserialize;
use std::sync::LazyLock;
use uncouple::internal::Example;

pub static LESSONS: LazyLock<Vec<Lesson>> = LazyLock::new(|| {
    let element = document().get_element_by_id("lessons");
    let json = element.and_then(|element| element.text_content());
    serde_json::from_str(&json.unwrap_or_default()).expect("the build puts the lessons in the page")
});

#[derive(Deserialize)]
pub struct Lesson {
    pub id: String,
    pub title: String,
    pub summary: String,
    pub scenes: Vec<Scene>,
}

/// One prediction, with what leads up to it and what follows from it.
#[derive(Deserialize)]
pub struct Scene {
    pub title: String,
    pub stage: StageSettings,
    pub opening: String,
    pub question: String,
    pub choices: Vec<Choice>,
    pub reveal: String,
}

#[derive(Deserialize)]
pub struct Choice {
    pub right: bool,
    pub label: String,
    pub feedback: String,
}

/// What the stepper shows during a scene: its `stage` block.
#[derive(Deserialize)]
pub struct StageSettings {
    system: Option<String>,
    example: Option<String>,
    /// The step shown until the prediction is made, and the furthest that may be visited till then.
    pub from: usize,
    /// The step shown after it.
    pub to: usize,
    /// The method that is stepped through.
    pub method: Method,
    pub show: Shown,
    /// Whether the reveal walks through the parts of its step.
    pub parts: bool,
    /// Whether to leave out the pseudocode and the Shapes, which have not been taught yet.
    pub plain: bool,
    /// Whether the reveal plots the solution.
    pub plot: bool,
    /// The operator of the exercises that a lesson's last scene leads to, if it is not the derivative.
    pub practice: Option<String>,
    pub chart: Option<ChartKind>,
    pub results: Vec<Method>,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Method {
    Dbz,
    Az,
    Cvm,
    Hybrid,
    Cascade,
}

impl StageSettings {
    /// The system's text and its modulus.
    pub fn system(&self) -> (&str, Option<&str>) {
        match self.example.as_deref().and_then(Example::find) {
            Some(example) => (example.system, example.modulus),
            None => (self.system.as_deref().unwrap_or_default(), None),
        }
    }
}
