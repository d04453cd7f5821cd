//! Exercises that can be done by hand, made from a seed.
//!
//! A random matrix is soon unreadable under DBZ. So an exercise is made backwards: a simple matrix
//! with the wanted outcome is disguised by pivots of the kinds that DBZ undoes, and is kept if DBZ
//! then has that outcome and meets only small entries.
//!
//! Links name an exercise by its seed, so any change to the draws here breaks a promise.

use super::Standing;
use crate::base::choices::OperatorKind;
use crate::base::error::{Error, Result};
use crate::base::problem::Problem;
use crate::methods::gauge::{Gauge, Pivot};
use crate::methods::log::Purpose;
use crate::poly::{Fraction, Poly, Polynomial};
use crate::protocol::practice::{ExerciseQuery, Goal};
use crate::read::{Reading, read};
use crate::write::Naming;
use dashu_base::UnsignedAbs;
use fastrand::Rng;
use std::ops::Range;
use std::sync::Arc;

const ENTRIES: [&str; 9] = ["0", "0", "0", "1", "1", "-1", "2", "x", "-x"];
const MULTIPLES: [&str; 6] = ["1", "-1", "2", "-2", "x", "-x"];
const SCALINGS: [&str; 8] = ["1", "1", "1", "1", "-1", "1/2", "1/x", "x"];

pub fn exercise(
    &ExerciseQuery {
        operator,
        goal,
        size,
        seed,
    }: &ExerciseQuery,
) -> Result<String> {
    let (least, most) = goal.sizes().into_inner();
    if !goal.sizes().contains(&size) {
        return Err(Error::invalid(format!(
            "an exercise of this kind has {least} to {most} unknowns"
        )));
    }
    let symbols = Arc::new(read_matrix("[[x]]", operator)?);
    let mut generator = Generator {
        symbols: &symbols,
        operator,
        goal,
        size,
        random: Rng::with_seed(seed.into()),
    };
    let mut attempt = 0;
    loop {
        let state = generator.candidate()?;
        // The standard of smallness slips as attempts fail, so the search ends.
        if generator.suits(&state, attempt / 150)? {
            return Ok(nested(size, |place| {
                Naming(&symbols).value(&state.matrix[place]).to_string()
            }));
        }
        attempt += 1;
    }
}

/// The palettes are written in x, where a recurrence has n.
fn in_variable(text: &str, operator: OperatorKind) -> String {
    match operator {
        OperatorKind::Shift => text.replace('x', "n"),
        _ => text.into(),
    }
}

fn read_matrix(text: &str, operator: OperatorKind) -> Result<Reading> {
    read(&Problem {
        operator: Some(operator),
        ..Problem::from_text(in_variable(text, operator))
    })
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

fn is_small(entry: &Fraction, slack: usize) -> bool {
    let (most_degree, most) = (2 + slack, 4 + 2 * slack);
    let mut terms = [entry.numerator(), entry.denominator()]
        .into_iter()
        .flat_map(Poly::terms);
    entry.degree() <= most_degree
        && terms.all(|term| term.coefficient.unsigned_abs() <= most.into())
}

struct Generator<'a> {
    /// A system in whose symbols the palettes are read.
    symbols: &'a Reading,
    operator: OperatorKind,
    goal: Goal,
    size: usize,
    random: Rng,
}

impl Generator<'_> {
    /// Draws 32 bits, so that every platform draws alike.
    fn draw(&mut self, range: Range<usize>) -> usize {
        self.random.u32(range.start as u32..range.end as u32) as usize
    }

    fn pick(&mut self, palette: &[&'static str]) -> &'static str {
        palette[self.draw(0..palette.len())]
    }

    fn factor(&mut self, palette: &[&'static str]) -> Fraction {
        self.symbols
            .scalar(&in_variable(self.pick(palette), self.operator))
            .expect("the palettes are readable")
    }

    fn candidate(&mut self) -> Result<Gauge> {
        let size = self.size;
        let order = match self.goal {
            Goal::Generic => size,
            _ => self.draw(2.min(size - 1)..size),
        };
        let plain = nested(size, |place| self.plain_entry(place, order).into());
        let mut pivots = self.undo_phase_one(order..size);
        for row in order..size {
            pivots.extend((0..order - 1).filter_map(|other| self.perhaps_add(row, other)));
        }
        pivots.extend(self.undo_phase_one(0..order));
        let mut state = Gauge::new(&read_matrix(&plain, self.operator)?.system);
        pivots.iter().for_each(|pivot| state.apply(pivot));
        Ok(state)
    }

    /// Companion blocks of orders `order` and the rest, tied by v if DBZ is to restart.
    fn plain_entry(&mut self, (row, column): (usize, usize), order: usize) -> &'static str {
        let block = if row < order {
            0..order
        } else {
            order..self.size
        };
        if self.goal.restarts() && (row, column) == (order, 0) {
            self.pick(&MULTIPLES)
        } else if row + 1 == block.end && block.contains(&column) {
            self.pick(&ENTRIES)
        } else if column == row + 1 && block.contains(&column) {
            "1"
        } else {
            "0"
        }
    }

    fn undo_phase_one(&mut self, block: Range<usize>) -> Vec<Pivot> {
        let mut pivots = Vec::new();
        for row in block.clone().skip(1).rev() {
            let others = (block.start..self.size).rev().filter(|&other| other != row);
            pivots.extend(others.filter_map(|other| self.perhaps_add(row, other)));
            pivots.push(Pivot::Scale {
                row,
                factor: self.factor(&SCALINGS),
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
    fn perhaps_add(&mut self, row: usize, other: usize) -> Option<Pivot> {
        (self.draw(0..self.size) == 0).then(|| Pivot::Add {
            row,
            other,
            factor: self.factor(&MULTIPLES),
        })
    }

    /// Whether DBZ has the wanted outcome, in few pivots on small entries, and with a factor that
    /// is not constant, so that the operator shows.
    fn suits(&self, state: &Gauge, slack: usize) -> Result<bool> {
        let mut state = state.clone();
        let (mut purposes, mut varies) = (Vec::new(), false);
        let pivots = self.size..=2 * self.size + 1 + slack;
        while purposes.len() <= *pivots.end()
            && state.matrix.entries().iter().all(|it| is_small(it, slack))
        {
            let standing = Standing::of(&state)?;
            let Some(step) = &standing.next else {
                let count = |purpose| purposes.iter().filter(|&&it| it == purpose).count();
                let blocks = standing.finished_blocks();
                let has_outcome = match (self.goal, blocks, count(Purpose::Rotate)) {
                    (Goal::Generic, 1, 0) | (Goal::Restart, 1, 1) => true,
                    (Goal::ShapeThree, 1, 1) => purposes.last() != Some(&Purpose::Rotate),
                    (Goal::Split, 2, 0) => count(Purpose::ClearAlpha) > 0,
                    _ => false,
                };
                return Ok(has_outcome && varies && pivots.contains(&purposes.len()));
            };
            varies |= step
                .pivot
                .factor()
                .is_some_and(|factor| factor.degree() > 0);
            purposes.push(step.reason.purpose);
            state.apply(&step.pivot);
        }
        Ok(false)
    }
}
