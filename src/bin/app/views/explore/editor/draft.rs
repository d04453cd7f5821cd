//! Changes to the system, each of which can be undone.

use crate::views::explore::cells::{self, Cells};
use crate::views::explore::input::Input;
use leptos::prelude::*;
use std::collections::BTreeMap;

const KEYS: [&str; 3] = ["m", "r", "input"];
const DEEPEST_UNDO: usize = 200;

/// The values of [`KEYS`].
type Snapshot = [Option<String>; 3];

/// A row and a column of the grid; no column means the right-hand side.
pub type Spot = (usize, Option<usize>);

/// What a change touched. Keystrokes in one place are undone together.
#[derive(Clone, Copy, PartialEq)]
pub enum Touch {
    Cell(Spot),
    Text,
    Rhs,
    Whole,
}

#[derive(Default)]
struct History {
    past: Vec<Snapshot>,
    future: Vec<Snapshot>,
    /// The last change and what it left, which differs from the present if a link was opened since.
    last: Option<(Touch, Snapshot)>,
    /// Cells that shrinking the grid or removing the right-hand side put out of sight.
    hidden: BTreeMap<Spot, String>,
}

#[derive(Clone, Copy)]
pub struct Draft {
    pub input: Input,
    history: RwSignal<History>,
}

impl Draft {
    pub fn new(input: Input) -> Self {
        Self {
            input,
            history: RwSignal::default(),
        }
    }

    pub fn set_text(self, touch: Touch, text: String) {
        let [_, rhs, _] = self.snapshot();
        self.commit(touch, [Some(text), rhs, Some("text".into())]);
    }

    pub fn set_rhs(self, touch: Touch, rhs: Option<String>) {
        let [system, _, form] = self.snapshot();
        self.commit(touch, [system, rhs, form]);
    }

    /// Replaces the matrix. The right-hand side stays, and is refused if it no longer fits.
    pub fn set_grid(self, touch: Touch, grid: &Cells) {
        let [_, rhs, _] = self.snapshot();
        self.commit(touch, [Some(cells::join(grid)), rhs, None]);
    }

    pub fn cell(self, (row, column): Spot) -> Option<String> {
        match column {
            Some(column) => self
                .input
                .grid
                .read()
                .as_ref()?
                .get(row)?
                .get(column)
                .cloned(),
            None => self.input.rhs_column.read().as_ref()?.get(row).cloned(),
        }
    }

    pub fn set_cell(self, spot: Spot, text: String) -> Option<()> {
        if let (row, Some(column)) = spot {
            let mut grid = self.input.grid.get()?;
            *grid.get_mut(row)?.get_mut(column)? = text;
            self.set_grid(Touch::Cell(spot), &grid);
        } else {
            let mut rhs = self.input.rhs_column.get()?;
            *rhs.get_mut(spot.0)? = text;
            self.set_rhs(Touch::Cell(spot), Some(cells::join_row(&rhs)));
        }
        Some(())
    }

    pub fn size(self) -> usize {
        self.input.grid.read().as_ref().map_or(0, Vec::len)
    }

    pub fn resize(self, size: usize) {
        self.hide_all();
        let row = |row| (0..size).map(|it| self.recall((row, Some(it)))).collect();
        let grid = (0..size).map(row).collect();
        let rhs = match self.input.rhs_column.get() {
            Some(_) => Some(self.recall_rhs(size)),
            None => self.input.rhs_text.get(),
        };
        self.commit(Touch::Whole, [Some(cells::join(&grid)), rhs, None]);
    }

    pub fn toggle_rhs(self) {
        self.hide_all();
        let rhs = match (self.input.rhs_text.get(), self.size()) {
            (Some(_), _) => None,
            (None, 0) => Some(String::new()),
            (None, size) => Some(self.recall_rhs(size)),
        };
        self.set_rhs(Touch::Whole, rhs);
    }

    pub fn can_undo(self) -> bool {
        !self.history.read().past.is_empty()
    }

    pub fn can_redo(self) -> bool {
        !self.history.read().future.is_empty()
    }

    pub fn undo(self) {
        self.travel(|history| (&mut history.past, &mut history.future));
    }

    pub fn redo(self) {
        self.travel(|history| (&mut history.future, &mut history.past));
    }

    fn travel(self, stacks: fn(&mut History) -> (&mut Vec<Snapshot>, &mut Vec<Snapshot>)) {
        let present = self.snapshot();
        let mut history = self.history.write();
        let (from, to) = stacks(&mut history);
        if let Some(snapshot) = from.pop() {
            to.push(present);
            history.last = Some((Touch::Whole, snapshot.clone()));
            self.write(snapshot);
        }
    }

    fn hide_all(self) {
        let (size, present) = (self.size(), self.snapshot());
        let mut history = self.history.write();
        // What was hidden of another system does not belong in this one.
        if history.last.as_ref().is_none_or(|last| last.1 != present) {
            history.hidden.clear();
        }
        for row in 0..size {
            for column in (0..size).map(Some).chain([None]) {
                let spot = (row, column);
                history.hidden.extend(self.cell(spot).map(|it| (spot, it)));
            }
        }
    }

    fn recall(self, spot: Spot) -> String {
        let history = self.history.read_untracked();
        history.hidden.get(&spot).map_or("0", |it| it).into()
    }

    fn recall_rhs(self, size: usize) -> String {
        let column: Vec<_> = (0..size).map(|row| self.recall((row, None))).collect();
        cells::join_row(&column)
    }

    fn snapshot(self) -> Snapshot {
        let [_, rhs, form] = KEYS.map(|key| untrack(|| self.input.link.get(key)));
        [Some(self.input.text.get_untracked()), rhs, form]
    }

    fn commit(self, touch: Touch, next: Snapshot) {
        let present = self.snapshot();
        self.history.update(|history| {
            let last = history.last.replace((touch, next.clone()));
            if touch == Touch::Whole || last.is_none_or(|last| last.0 != touch || last.1 != present)
            {
                history.past.push(present);
            }
            if history.past.len() > DEEPEST_UNDO {
                history.past.remove(0);
            }
            history.future.clear();
        });
        self.write(next);
    }

    fn write(self, snapshot: Snapshot) {
        for (key, value) in KEYS.into_iter().zip(snapshot) {
            self.input.link.edit(key, value);
        }
    }
}
