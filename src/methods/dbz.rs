//! The Danilevski–Barkatou–Zürcher algorithm.
//!
//! Phase I grows a companion block C row by row, to Shape I, [[C, 0], [α, β]]. Phase II clears α but
//! for its first column v. If v = 0 the block splits off; otherwise phase III prepares a restart,
//! whose phase I yields a strictly larger block. A generic matrix needs phase I alone: n² pivots on
//! entries of degree O(n²·d).
//!
//! The paper's DBZ I prints the inverses of the pivots it needs in lines 6 and 8; these are the
//! corrected ones.

use super::Uncoupling;
use super::gauge::{Gauge, Pivot};
use super::log::{Event, Purpose, Reason};
use super::pivoting::Pivoting;
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::shape::{Companion, Outcome, Phase, Shape};
use crate::poly::Fraction;
use std::ops::ControlFlow;

/// Uncouples the whole system. On a matrix that some pivots have brought part of the way, it
/// carries on from there.
pub fn uncouple(mut run: Pivoting) -> Result<Uncoupling> {
    let mut blocks = Vec::new();
    let mut top = 0;
    loop {
        let block = grow_companion(&mut run, top)?;
        if block.end() == run.size() {
            run.reach(Shape::I, block, Outcome::Done)?;
            blocks.push(block);
            return Ok(run.finish(&blocks));
        }
        run.reach(Shape::I, block, Outcome::NextPhase)?;
        clear_alpha(&mut run, block)?;
        let coupled = (block.end()..run.size()).rfind(|&row| !run.entry((row, top)).is_zero());
        if let Some(row) = coupled {
            run.reach(Shape::II, block, Outcome::NextPhase)?;
            prepare_restart(&mut run, block, row)?;
            run.reach(Shape::III, block, Outcome::Restart)?;
        } else {
            run.reach(Shape::II, block, Outcome::Split)?;
            blocks.push(block);
            top = block.end();
        }
    }
}

/// The equation of one unknown, given as a row that is not zero, which phase I alone finds.
pub fn equation_of(mut run: Pivoting, unknown: &[Fraction]) -> Result<Uncoupling> {
    run.choose_unknown(unknown, Phase::I)?;
    let block = grow_companion(&mut run, 0)?;
    run.reach(Shape::I, block, Outcome::Done)?;
    Ok(run.finish(&[block]))
}

/// Runs DBZ for as long as `watch`, which sees each event with the state that it leaves, wants more.
pub fn follow(
    start: Gauge,
    control: &Control,
    watch: &mut dyn FnMut(Event, &Gauge) -> ControlFlow<()>,
) -> Result<()> {
    let mut has_seen_enough = false;
    let mut log = |event, gauge: &Gauge| {
        has_seen_enough = watch(event, gauge).is_break();
        if has_seen_enough {
            Err(Error::stopped())
        } else {
            Ok(())
        }
    };
    let outcome = uncouple(Pivoting::new(start, &mut log, control));
    if has_seen_enough {
        Ok(())
    } else {
        outcome.map(drop)
    }
}

/// Phase I: makes one row after another a row of a companion matrix, while a pivot can be found.
fn grow_companion(run: &mut Pivoting, top: usize) -> Result<Companion> {
    let mut block = Companion { top, order: 1 };
    while run.place_one(block, Phase::I)? {
        let columns = (top..run.size()).filter(|&column| column != block.end());
        run.clear_row(block, columns, Phase::I)?;
        block.order += 1;
    }
    Ok(block)
}

/// Phase II: clears α from the right, with the ones of C.
fn clear_alpha(run: &mut Pivoting, block: Companion) -> Result<()> {
    for column in block.rows().skip(1).rev() {
        for row in block.end()..run.size() {
            let (target, lever) = ((row, column), Some((column - 1, column)));
            let reason = Reason {
                phase: Phase::II,
                purpose: Purpose::ClearAlpha,
                block,
                target,
                lever,
            };
            run.apply(
                Pivot::Add {
                    row,
                    other: column - 1,
                    factor: run.factor_for_row(&-&run.entry(target)),
                },
                reason,
            )?;
        }
    }
    Ok(())
}

/// Phase III: makes v the last unit vector, then puts the last unknown in front of the block.
/// `coupled` is the last row in which v is not zero.
fn prepare_restart(run: &mut Pivoting, block: Companion, coupled: usize) -> Result<()> {
    let (top, last) = (block.top, run.size() - 1);
    let reason = |purpose, row, lever| Reason {
        phase: Phase::III,
        purpose,
        block,
        target: (row, top),
        lever,
    };
    run.apply(
        Pivot::Swap {
            row: coupled,
            other: last,
        },
        reason(Purpose::LowerCoupling, coupled, None),
    )?;
    let inverse = run.entry((last, top)).inverse();
    let factor = run.factor_for_row(&inverse.expect("the entry was chosen non-zero"));
    run.apply(
        Pivot::Scale { row: last, factor },
        reason(Purpose::NormalizeCoupling, last, None),
    )?;
    for row in block.end()..last {
        let pivot = Pivot::Add {
            row,
            other: last,
            factor: run.factor_for_row(&-&run.entry((row, top))),
        };
        run.apply(
            pivot,
            reason(Purpose::ClearCoupling, row, Some((last, top))),
        )?;
    }
    run.apply(
        Pivot::Rotate {
            row: top,
            other: last,
        },
        reason(Purpose::Rotate, last, None),
    )
}
