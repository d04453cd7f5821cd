//! Changes to the system, each of which can be undone.

use crate::platform::keyword::Keyword;
use crate::views::explore::cells::{self, Cells};
use crate::views::explore::input::SystemInput;
use crate::views::explore::large::STEPS_KEY;
use leptos::prelude::*;
use std::collections::BTreeMap;
use uncouple::OperatorKind;

const KEYS: [&str; 4] = ["m", "r", "input", "operator"];
const MOST_UNDO_STEPS: usize = 200;

/// The values of [`KEYS`].
type Snapshot = [Option<String>; 4];

/// A row and a column of the grid; no column means the right-hand side.
pub type CellPosition = (usize, Option<usize>);

/// What was edited. Keystrokes in one place are undone together.
#[derive(Clone, Copy, PartialEq)]
pub enum Change {
    Cell(CellPosition),
    Text,
    Rhs,
    Whole,
}

struct LastEdit {
    change: Change,
    /// It differs from the present if a link has been opened since.
    result: Snapshot,
}

#[derive(Default)]
struct UndoHistory {
    past: Vec<Snapshot>,
    future: Vec<Snapshot>,
    last: Option<LastEdit>,
    /// Cells to bring back when the grid grows again, or the right-hand side returns.
    remembered: BTreeMap<CellPosition, String>,
}

#[derive(Clone, Copy)]
pub struct Draft {
    pub input: SystemInput,
    history: RwSignal<UndoHistory>,
}

impl Draft {
    pub fn new(input: SystemInput) -> Self {
        Self {
            input,
            history: RwSignal::default(),
        }
    }

    /// Another system is coming, from a file or the clipboard.
    pub fn count_arrival(self) {
        let link = self.input.link;
        link.count_arrival();
        for key in [STEPS_KEY, "block"] {
            link.set(key, None);
        }
    }

    pub fn set_text(self, change: Change, text: String) {
        let [_, rhs, _, operator] = self.snapshot();
        self.commit(change, [Some(text), rhs, Some("text".into()), operator]);
    }

    pub fn set_rhs(self, change: Change, rhs: Option<String>) {
        let [system, _, form, operator] = self.snapshot();
        self.commit(change, [system, rhs, form, operator]);
    }

    pub fn set_operator(self, operator: OperatorKind) {
        let [system, rhs, form, _] = self.snapshot();
        let operator = (operator != OperatorKind::default()).then(|| operator.keyword().into());
        self.commit(Change::Whole, [system, rhs, form, operator]);
    }

    /// Replaces the matrix. The right-hand side stays, and is refused if it no longer fits.
    pub fn set_grid(self, change: Change, grid: &Cells) {
        let [_, rhs, _, operator] = self.snapshot();
        self.commit(change, [Some(cells::join(grid)), rhs, None, operator]);
    }

    pub fn cell(self, (row, column): CellPosition) -> Option<String> {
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

    pub fn set_cell(self, position: CellPosition, text: String) -> Option<()> {
        if let (row, Some(column)) = position {
            let mut grid = self.input.grid.get()?;
            *grid.get_mut(row)?.get_mut(column)? = text;
            self.set_grid(Change::Cell(position), &grid);
        } else {
            let mut rhs = self.input.rhs_column.get()?;
            *rhs.get_mut(position.0)? = text;
            self.set_rhs(Change::Cell(position), Some(cells::join_row(&rhs)));
        }
        Some(())
    }

    pub fn size(self) -> usize {
        self.input.grid.read().as_ref().map_or(0, Vec::len)
    }

    pub fn resize(self, size: usize) {
        self.remember_cells();
        let row = |row| (0..size).map(|it| self.recall((row, Some(it)))).collect();
        let grid = (0..size).map(row).collect();
        let rhs = match self.input.rhs_column.get() {
            Some(_) => Some(self.recall_rhs(size)),
            None => self.input.rhs_text.get(),
        };
        let [.., operator] = self.snapshot();
        self.commit(
            Change::Whole,
            [Some(cells::join(&grid)), rhs, None, operator],
        );
    }

    pub fn toggle_rhs(self) {
        self.remember_cells();
        let rhs = match (self.input.rhs_text.get(), self.size()) {
            (Some(_), _) => None,
            (None, 0) => Some(String::new()),
            (None, size) => Some(self.recall_rhs(size)),
        };
        self.set_rhs(Change::Whole, rhs);
    }

    pub fn can_undo(self) -> bool {
        !self.history.read().past.is_empty()
    }

    pub fn can_redo(self) -> bool {
        !self.history.read().future.is_empty()
    }

    pub fn undo(self) {
        self.restore_from(|history| (&mut history.past, &mut history.future));
    }

    pub fn redo(self) {
        self.restore_from(|history| (&mut history.future, &mut history.past));
    }

    fn restore_from(
        self,
        stacks: fn(&mut UndoHistory) -> (&mut Vec<Snapshot>, &mut Vec<Snapshot>),
    ) {
        let present = self.snapshot();
        let mut history = self.history.write();
        let (from, to) = stacks(&mut history);
        if let Some(snapshot) = from.pop() {
            to.push(present);
            history.last = Some(LastEdit {
                change: Change::Whole,
                result: snapshot.clone(),
            });
            self.write(snapshot);
        }
    }

    fn remember_cells(self) {
        let (size, present) = (self.size(), self.snapshot());
        let mut history = self.history.write();
        // Cells remembered from another system must not reappear in this one.
        if history
            .last
            .as_ref()
            .is_none_or(|last| last.result != present)
        {
            history.remembered.clear();
        }
        for row in 0..size {
            for column in (0..size).map(Some).chain([None]) {
                let position = (row, column);
                history
                    .remembered
                    .extend(self.cell(position).map(|it| (position, it)));
            }
        }
    }

    fn recall(self, position: CellPosition) -> String {
        let history = self.history.read_untracked();
        history
            .remembered
            .get(&position)
            .map_or("0", |it| it)
            .into()
    }

    fn recall_rhs(self, size: usize) -> String {
        let column: Vec<_> = (0..size).map(|row| self.recall((row, None))).collect();
        cells::join_row(&column)
    }

    fn snapshot(self) -> Snapshot {
        let [_, rhs, form, operator] = KEYS.map(|key| untrack(|| self.input.link.get(key)));
        [Some(self.input.text.get_untracked()), rhs, form, operator]
    }

    fn commit(self, change: Change, next: Snapshot) {
        let present = self.snapshot();
        self.history.update(|history| {
            let last = history.last.replace(LastEdit {
                change,
                result: next.clone(),
            });
            if change == Change::Whole
                || last.is_none_or(|last| last.change != change || last.result != present)
            {
                history.past.push(present);
            }
            if history.past.len() > MOST_UNDO_STEPS {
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
