//! Exercises that can be done by hand, made from a seed.
//!
//! A random matrix is soon unreadable under DBZ. So an exercise is made backwards: a simple matrix
//! with the wanted outcome is disguised by pivots of the kinds that DBZ undoes, and is kept if DBZ
//! then has that outcome and meets only small entries.
//!
//! Links name an exercise by its seed, so any change to the draws here breaks a promise.

use crate::error::{Error, Result};
use crate::job::{Board, System, Value};
use crate::methods::gauge::Pivot;
use crate::methods::log::Purpose;
use fastrand::Rng;
use serde::{Deserialize, Serialize};
use std::ops::{Range, RangeInclusive};

const LARGEST_SIZE: usize = 5;

const ENTRIES: [&str; 9] = ["0", "0", "0", "1", "1", "-1", "2", "x", "-x"];
const MULTIPLES: [&str; 6] = ["1", "-1", "2", "-2", "x", "-x"];
const SCALINGS: [&str; 8] = ["1", "1", "1", "1", "-1", "1/2", "1/x", "x"];

/// How DBZ fares on an exercise.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Goal {
    /// Phase I alone.
    #[default]
    Generic,
    /// Two blocks, and no restart.
    Split,
    /// One block, after one restart.
    Restart,
}

impl Goal {
    /// With two unknowns, DBZ splits only a matrix that is diagonal already.
    pub fn sizes(self) -> RangeInclusive<usize> {
        match self {
            Self::Split => 3..=LARGEST_SIZE,
            Self::Generic | Self::Restart => 2..=LARGEST_SIZE,
        }
    }
}

/// Answered by the text of a matrix.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ExerciseQuery {
    pub goal: Goal,
    pub size: usize,
    pub seed: u32,
}

pub fn exercise(&ExerciseQuery { goal, size, seed }: &ExerciseQuery) -> Result<String> {
    let (least, most) = goal.sizes().into_inner();
    if !goal.sizes().contains(&size) {
        return Err(Error::invalid(format!(
            "an exercise of this kind has {least} to {most} unknowns"
        )));
    }
    let mut maker = Maker {
        goal,
        size,
        random: Rng::with_seed(seed.into()),
    };
    let mut attempt = 0;
    loop {
        let board = maker.candidate()?;
        // The standard of smallness slips as attempts fail, so the search ends.
        if maker.suits(&board, attempt / 150)? {
            return Ok(nested(size, |place| board.state.matrix[place].to_string()));
        }
        attempt += 1;
    }
}

fn nested(size: usize, mut entry: impl FnMut((usize, usize)) -> String) -> String {
    let row = |row| {
        (0..size)
            .map(|column| entry((row, column)))
            .collect::<Vec<_>>()
            .join(", ")
    };
    format!(
        "[[{}]]",
        (0..size).map(row).collect::<Vec<_>>().join("], [")
    )
}

fn is_small(value: &Value, slack: usize) -> bool {
    let text = value.to_string();
    let mut integers = text
        .split(|c: char| !c.is_ascii_digit())
        .filter(|digits| !digits.is_empty());
    value.degree() <= 2 + slack
        && integers.all(|digits| digits.parse().is_ok_and(|n: usize| n <= 4 + 2 * slack))
}

struct Maker {
    goal: Goal,
    size: usize,
    random: Rng,
}

impl Maker {
    /// Draws 32 bits, so that every platform draws alike.
    fn draw(&mut self, range: Range<usize>) -> usize {
        self.random.u32(range.start as u32..range.end as u32) as usize
    }

    fn pick(&mut self, palette: &[&'static str]) -> &'static str {
        palette[self.draw(0..palette.len())]
    }

    fn candidate(&mut self) -> Result<Board> {
        let size = self.size;
        let order = match self.goal {
            Goal::Generic => size,
            Goal::Split | Goal::Restart => self.draw(2.min(size - 1)..size),
        };
        let system: System = nested(size, |place| self.plain_entry(place, order).into()).parse()?;
        let mut pivots = self.undo_phase_one(order..size);
        for row in order..size {
            pivots.extend((0..order - 1).filter_map(|other| self.perhaps_add(row, other)));
        }
        pivots.extend(self.undo_phase_one(0..order));
        pivots.iter().try_fold(system.board(), |board, pivot| {
            board.apply(
                &pivot.map(|factor| system.scalar(factor).expect("the palettes are readable")),
            )
        })
    }

    /// Companion blocks of orders `order` and the rest, tied by v if DBZ is to restart.
    fn plain_entry(&mut self, (row, column): (usize, usize), order: usize) -> &'static str {
        let block = if row < order {
            0..order
        } else {
            order..self.size
        };
        if self.goal == Goal::Restart && (row, column) == (order, 0) {
            self.pick(&MULTIPLES)
        } else if row + 1 == block.end && block.contains(&column) {
            self.pick(&ENTRIES)
        } else if column == row + 1 && block.contains(&column) {
            "1"
        } else {
            "0"
        }
    }

    fn undo_phase_one(&mut self, block: Range<usize>) -> Vec<Pivot<&'static str>> {
        let mut pivots = Vec::new();
        for row in block.clone().skip(1).rev() {
            let others = (block.start..self.size).rev().filter(|&other| other != row);
            pivots.extend(others.filter_map(|other| self.perhaps_add(row, other)));
            pivots.push(Pivot::Scale {
                row,
                factor: self.pick(&SCALINGS),
            });
            if self.draw(0..4) == 0 {
                pivots.push(Pivot::Swap {
                    row,
                    other: self.draw(row..self.size),
                });
            }
        }
        pivots
    }

    /// About one addition a row, whatever the size.
    fn perhaps_add(&mut self, row: usize, other: usize) -> Option<Pivot<&'static str>> {
        (self.draw(0..self.size) == 0).then(|| Pivot::Add {
            row,
            other,
            factor: self.pick(&MULTIPLES),
        })
    }

    /// Whether DBZ has the wanted outcome, in few pivots on small entries, and needs a derivative.
    fn suits(&self, board: &Board, slack: usize) -> Result<bool> {
        let mut board = board.clone();
        let (mut purposes, mut differentiates) = (Vec::new(), false);
        let pivots = self.size..=2 * self.size + 1 + slack;
        while purposes.len() <= *pivots.end()
            && board
                .state
                .matrix
                .entries()
                .iter()
                .all(|it| is_small(it, slack))
        {
            let outlook = board.outlook()?;
            let Some(step) = outlook.next else {
                let count = |purpose| purposes.iter().filter(|&&it| it == purpose).count();
                let blocks = super::standing::finished_blocks(&outlook.reached).count();
                let has_outcome = match (self.goal, blocks, count(Purpose::Rotate)) {
                    (Goal::Generic, 1, 0) | (Goal::Restart, 1, 1) => true,
                    (Goal::Split, 2, 0) => count(Purpose::ClearAlpha) > 0,
                    _ => false,
                };
                return Ok(has_outcome && differentiates && pivots.contains(&purposes.len()));
            };
            differentiates |= step
                .pivot
                .factor()
                .is_some_and(|factor| factor.degree() > 0);
            purposes.push(step.reason.purpose);
            board = board.apply(&step.pivot)?;
        }
        Ok(false)
    }
}
