//! The rings by which values are dragged, with a pointer, a finger or the arrow keys.

use super::Plot;
use super::axes::{rounded, significant, stride, written};
use super::charts::style;
use crate::widgets::chart::{Axis, Colour, FittedChart};
use leptos::ev::{KeyboardEvent, PointerEvent};
use leptos::prelude::*;
use uncouple::internal::plot::Handle;

/// A dragged value is a round number, and moves by at least this share of its axis.
const FINEST: f64 = 1.0 / 300.0;
/// The same for an arrow key.
const KEY_STEP: f64 = 1.0 / 60.0;
/// Rings that would be closer, in units of the drawing, stand side by side.
const RING: f32 = 26.0;

#[derive(Clone, Copy)]
pub struct Dragging {
    /// The values that have been moved, until the worker has answered for the problem that holds them.
    pub moved: RwSignal<Vec<(String, f64)>>,
    pub is_held: RwSignal<bool>,
    on_values: Callback<String>,
}

impl Dragging {
    pub fn new(on_values: Callback<String>) -> Self {
        Self {
            moved: RwSignal::default(),
            is_held: RwSignal::new(false),
            on_values,
        }
    }

    pub fn forget(self) {
        if !self.is_held.get() && !self.moved.read_untracked().is_empty() {
            self.moved.set(Vec::new());
        }
    }

    fn moved_value(self, handle: &Handle) -> Option<f64> {
        let moved = self.moved.read();
        moved
            .iter()
            .find(|it| it.0 == handle.subject)
            .map(|it| it.1)
    }

    fn value(self, handle: &Handle) -> f64 {
        self.moved_value(handle).unwrap_or(handle.value)
    }

    /// To the nearest multiple of a share of the axis, within it.
    fn move_to(self, handle: &Handle, value: f64, axis: &Axis, share: f64) {
        let value = rounded(value.clamp(axis.least, axis.most), step(axis, share));
        if value != self.value(handle) {
            let mut moved = self.moved.write();
            moved.retain(|it| it.0 != handle.subject);
            moved.push((handle.subject.clone(), value));
        }
    }
}

fn step(axis: &Axis, share: f64) -> f64 {
    stride(share * (axis.most - axis.least))
}

/// Hands on every value, those that were only chosen for the plot too, so that the closed form is
/// that of the curves.
fn release(plot: Plot) {
    let dragging = plot.dragging;
    let condition = |handle: &Handle| {
        let value = dragging.moved_value(handle).map(|it| it.to_string());
        format!(
            "{} = {}",
            handle.subject,
            value.as_ref().unwrap_or(&handle.exact)
        )
    };
    let all = plot.with(|it| {
        Vec::from_iter(
            it.fixed
                .iter()
                .cloned()
                .chain(it.handles.iter().map(condition)),
        )
    });
    if let Some(all) = all.filter(|_| dragging.is_held.get() && !dragging.moved.read().is_empty()) {
        dragging.on_values.run(all.join(", "));
    }
    dragging.is_held.set(false);
}

/// What a ring moves: the value along the horizontal axis, if that is not the variable, and the
/// value along the vertical one.
#[derive(Clone, PartialEq)]
struct Grip {
    across: Option<Handle>,
    up: Handle,
}

impl Grip {
    fn point(&self, dragging: Dragging) -> (f64, f64) {
        let across = self.across.as_ref();
        (
            across.map_or(self.up.point, |it| dragging.value(it)),
            dragging.value(&self.up),
        )
    }

    fn handles(&self) -> impl Iterator<Item = &Handle> {
        self.across.iter().chain([&self.up])
    }

    fn move_to(&self, plot: Plot, chart: FittedChart, (x, y): (f64, f64)) {
        chart.with(|chart| {
            if let Some(across) = &self.across {
                plot.dragging.move_to(across, x, &chart.x, FINEST);
            }
            plot.dragging.move_to(&self.up, y, &chart.y, FINEST);
        });
    }
}

fn plane_grip(plot: Plot) -> Option<Grip> {
    plot.with(|picture| {
        let [across, up] = picture
            .plane
            .as_ref()?
            .handles?
            .map(|it| picture.handles[it].clone());
        Some(Grip {
            across: Some(across),
            up,
        })
    })?
}

/// Starts the solution where the phase plane was clicked.
pub fn start_at(plot: Plot, chart: FittedChart, event: &web_sys::MouseEvent) {
    let point = chart
        .point_at(event)
        .filter(|&it| chart.with(|chart| chart.holds(it)) == Some(true));
    if let Some((grip, point)) = plane_grip(plot).zip(point) {
        plot.dragging.is_held.set(true);
        grip.move_to(plot, chart, point);
        release(plot);
    }
}

#[component]
pub fn PlaneHandle(plot: Plot, chart: FittedChart) -> impl IntoView {
    let grip = Memo::new(move |_| plane_grip(plot));
    view! {
        <Show when=move || grip.read().is_some()>
            <Ring plot chart grip lane=Signal::stored(0) />
        </Show>
    }
}

#[component]
pub fn ValueHandles(plot: Plot, chart: FittedChart) -> impl IntoView {
    let handles = Memo::new(move |_| {
        let shown = plot.with(|picture| {
            let is_shown = |it: &&Handle| {
                plot.is_shown(picture, it.graph)
                    && (picture.range[0]..=picture.range[1]).contains(&it.point)
            };
            Vec::from_iter(picture.handles.iter().filter(is_shown).cloned())
        });
        shown.unwrap_or_default()
    });
    let lanes = Memo::new(move |before: Option<&Vec<i32>>| match before {
        Some(before) if plot.dragging.is_held.get() => before.clone(),
        _ => lanes(plot, chart, &handles.read()).unwrap_or_default(),
    });
    let ring = move |subject: String| {
        let place = Memo::new(move |_| handles.read().iter().position(|it| it.subject == subject));
        let grip = Memo::new(move |_| {
            let up = handles.read().get(place.get()?)?.clone();
            Some(Grip { across: None, up })
        });
        let lane = move || place.get().and_then(|it| lanes.read().get(it).copied());
        view! { <Ring plot chart grip lane=Signal::derive(move || lane().unwrap_or_default()) /> }
    };
    let subjects = move || Vec::from_iter(handles.read().iter().map(|it| it.subject.clone()));
    view! { <For each=subjects key=Clone::clone children=ring /> }
}

/// How many rings' widths each is set aside, towards the middle, to be clear of those before it.
fn lanes(plot: Plot, chart: FittedChart, handles: &[Handle]) -> Option<Vec<i32>> {
    chart.with(|chart| {
        let mut taken: Vec<(f32, f32)> = Vec::new();
        let lane = |handle: &Handle| {
            let own = chart.position((handle.point, plot.dragging.value(handle)));
            let side = if own.x > chart.layout.width / 2.0 {
                -1
            } else {
                1
            };
            let across = |lane: i32| own.x + RING * lane as f32;
            let is_free = |&lane: &i32| {
                taken
                    .iter()
                    .all(|it| (it.0 - across(lane)).abs().max((it.1 - own.y).abs()) >= RING - 1.0)
            };
            let room = (chart.layout.width / 2.0 / RING) as i32;
            let lane = (0..room)
                .map(|it| side * it)
                .find(is_free)
                .unwrap_or_default();
            taken.push((across(lane), own.y));
            lane
        };
        handles.iter().map(lane).collect()
    })
}

#[component]
fn Ring(
    plot: Plot,
    chart: FittedChart,
    grip: Memo<Option<Grip>>,
    lane: Signal<i32>,
) -> impl IntoView {
    let dragging = plot.dragging;
    // From the pointer to the value, so that taking hold of a ring does not move it.
    let offset = StoredValue::new(None);
    let take = move |event: PointerEvent| {
        let (own, pointer) = (grip.get()?.point(dragging), chart.point_at(&event)?);
        let ring: web_sys::Element = event_target(&event);
        ring.set_pointer_capture(event.pointer_id()).ok();
        offset.set_value(Some((own.0 - pointer.0, own.1 - pointer.1)));
        dragging.is_held.set(true);
        Some(())
    };
    let follow = move |event: PointerEvent| {
        let (offset, pointer) = (offset.get_value()?, chart.point_at(&event)?);
        grip.get()?
            .move_to(plot, chart, (pointer.0 + offset.0, pointer.1 + offset.1));
        Some(())
    };
    let let_go = move || {
        offset.set_value(None);
        release(plot);
    };
    let press = move |event: KeyboardEvent| {
        let (grip, key) = (grip.get()?, event.key());
        let sign = match key.strip_prefix("Arrow")? {
            "Up" | "Right" => 1.0,
            _ => -1.0,
        };
        event.prevent_default();
        event.stop_propagation();
        dragging.is_held.set(true);
        chart.with(|chart| {
            let (handle, axis) = match (&grip.across, &*key) {
                (Some(across), "ArrowLeft" | "ArrowRight") => (across, &chart.x),
                _ => (&grip.up, &chart.y),
            };
            let value = dragging.value(handle) + sign * step(axis, KEY_STEP);
            dragging.move_to(handle, value, axis, KEY_STEP);
        })
    };
    let place = move || {
        let (place, lane) = (chart.place(grip.get()?.point(dragging))?, lane.get());
        Some(format!("{place};--lane:{lane};--lanes:{}", lane.abs()))
    };
    let describe = move |with_values: bool| {
        let one = |it: &Handle| match with_values {
            true => format!(
                "{} = {}",
                it.subject,
                written(significant(dragging.value(it), 6))
            ),
            false => it.subject.clone(),
        };
        Some(Vec::from_iter(grip.get()?.handles().map(one)).join(", "))
    };
    let class = move || {
        let grip = grip.get()?;
        let colour = grip
            .across
            .as_ref()
            .map_or(style(grip.up.graph).colour, |_| Colour::BLUE);
        let is_right =
            chart.with(|it| it.position(grip.point(dragging)).x > it.layout.width / 2.0)?;
        Some(format!(
            "plot-handle {} {}",
            colour.class,
            if is_right { "plot-handle-right" } else { "" }
        ))
    };
    let bound = move |end: fn(&Axis) -> f64| {
        move || chart.with(|it| significant(end(&it.y), 6).to_string())
    };
    view! {
        <div
            class=class
            style=move || place().unwrap_or_default()
            role="slider"
            tabindex="0"
            aria-orientation="vertical"
            aria-label=move || describe(false)
            aria-valuetext=move || describe(true)
            aria-valuenow=move || grip.get().map(|it| dragging.value(&it.up).to_string())
            aria-valuemin=bound(|it| it.least)
            aria-valuemax=bound(|it| it.most)
            on:pointerdown=move |event| { take(event); }
            on:pointermove=move |event| { follow(event); }
            on:pointerup=move |_| let_go()
            on:pointercancel=move |_| let_go()
            on:keydown=move |event| { press(event); }
            on:keyup=move |_| if offset.get_value().is_none() { release(plot) }
            on:blur=move |_| if offset.try_get_value() == Some(None) { release(plot) }
        >
            <span>{move || describe(true)}</span>
        </div>
    }
}
