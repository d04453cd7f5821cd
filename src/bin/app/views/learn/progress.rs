//! Where the reader is in a lesson, as the link holds it.

use super::course::{Choice, LESSONS, Lesson, Scene};
use crate::platform::binding::Binding;
use crate::platform::link::Link;
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct Progress {
    /// The lesson's place in the course, from 0.
    pub number: usize,
    /// Set once the reader has moved within the course, which removes the focused button.
    pub should_focus: StoredValue<bool>,
    /// Set while the stepper plays, as it does from a prediction to its answer.
    pub is_playing: RwSignal<bool>,
    link: Link,
    scene: Memo<usize>,
    pick: Binding<usize>,
}

/// Opens the first scene of a lesson, or else the table of contents.
pub fn open_lesson(link: Link, lesson: Option<&Lesson>) {
    let id = lesson.map(|lesson| lesson.id.as_str());
    link.go(&[
        ("lesson", id),
        ("scene", None),
        ("pick", None),
        ("at", None),
    ]);
}

impl Progress {
    pub fn new(number: usize, should_focus: StoredValue<bool>) -> Self {
        let link = Link::current();
        let (scene, count) = (link.number("scene"), LESSONS[number].scenes.len());
        Self {
            number,
            should_focus,
            is_playing: RwSignal::new(false),
            link,
            scene: Memo::new(move |_| scene.get().clamp(1, count) - 1),
            pick: link.number("pick"),
        }
    }

    pub fn lesson(self) -> &'static Lesson {
        &LESSONS[self.number]
    }

    pub fn scene_index(self) -> usize {
        self.scene.get()
    }

    pub fn scene(self) -> &'static Scene {
        &self.lesson().scenes[self.scene_index()]
    }

    /// The reader's prediction, once made.
    pub fn picked(self) -> Option<&'static Choice> {
        self.scene().choices.get(self.pick.get().checked_sub(1)?)
    }

    /// The first prediction sets the stepper playing from where it has waited.
    pub fn pick(self, index: usize) {
        let stage = &self.scene().stage;
        if self.picked().is_none() && stage.to > stage.from {
            let first = if stage.parts {
                stage.to
            } else {
                stage.from + 1
            };
            self.link.set("at", Some(first.to_string()));
            self.is_playing.set(true);
        }
        self.pick.set(index + 1);
    }

    /// The stepper's step: the one that the scene calls for, until the reader moves it.
    pub fn step(self) -> Binding<usize> {
        let chosen = self.link.parsed(
            "at",
            |text| text.parse().ok().map(Some),
            |step: &Option<usize>| step.unwrap_or_default().to_string(),
        );
        let step = Memo::new(move |_| {
            let stage = &self.scene().stage;
            chosen
                .get()
                .unwrap_or(self.picked().map_or(stage.from, |_| stage.to))
        });
        Binding::new(step, move |step| chosen.set(Some(step)))
    }

    pub fn go_to_scene(self, index: usize) {
        self.is_playing.set(false);
        self.should_focus.set_value(true);
        let scene = (index + 1).to_string();
        self.link
            .go(&[("scene", Some(&scene)), ("pick", None), ("at", None)]);
    }

    pub fn go_to_lesson(self, lesson: Option<&Lesson>) {
        self.should_focus.set_value(true);
        open_lesson(self.link, lesson);
    }
}

/// Gives the focus to a new heading, if the reader has just moved, and shows the page from its top.
pub fn focus_on_arrival(heading: NodeRef<leptos::html::Div>, should_focus: StoredValue<bool>) {
    heading.on_load(move |heading| {
        if should_focus.try_get_value() == Some(true) {
            let _ = heading.focus();
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    });
}
