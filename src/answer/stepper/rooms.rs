//! The room that each place of a matrix needs over a whole run. Reserving it from the first step on
//! lets the layout hold still.

use crate::answer::typeset::room;
use crate::poly::{Fraction, Matrix};
use crate::protocol::{Pane, PaneContent, Room};
use crate::write::Naming;

/// The columns of a larger matrix are narrow whatever they hold.
const MOST_MEASURED_ROWS: usize = 13;

pub struct Rooms {
    /// Row after row. A place that is not listed is unbounded.
    rooms: Vec<Room>,
    width: usize,
}

impl Rooms {
    /// For a run whose later steps are not known.
    pub fn unbounded() -> Self {
        Self {
            rooms: Vec::new(),
            width: 0,
        }
    }

    /// The matrices all have one size.
    pub fn of(naming: Naming, matrices: impl Iterator<Item = Matrix<Fraction>>) -> Self {
        let (mut rooms, mut last) = (Vec::new(), None::<Matrix<Fraction>>);
        for matrix in matrices.take_while(|it| it.height() <= MOST_MEASURED_ROWS) {
            rooms.resize(matrix.entries().len(), Room::default());
            for (index, (reserved, entry)) in rooms.iter_mut().zip(matrix.entries()).enumerate() {
                let is_new = last
                    .as_ref()
                    .is_none_or(|last| last.entries()[index] != *entry);
                if is_new && reserved.width.is_finite() {
                    *reserved = reserved.with(room(&naming.value(entry), matrix.width()));
                }
            }
            last = Some(matrix);
        }
        let width = last.map_or(0, |it| it.width());
        Self { rooms, width }
    }

    #[must_use]
    pub fn at_least(self, least: Room) -> Self {
        let rooms = self.rooms.into_iter().map(|it| it.with(least)).collect();
        Self { rooms, ..self }
    }

    /// A pivot's own matrix is not among those measured: it may be narrower, and need more room.
    pub fn reserve(&self, panes: &mut [Pane]) {
        for pane in panes {
            if let PaneContent::Matrix(matrix) = &mut pane.content {
                for (index, cell) in matrix.cells.iter_mut().enumerate() {
                    let place = index / matrix.width * self.width + index % matrix.width;
                    cell.room = self
                        .rooms
                        .get(place)
                        .map_or(Room::UNBOUNDED, |it| it.with(cell.room));
                }
            }
        }
    }
}
