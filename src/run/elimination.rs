//! CVM as it is done by hand, line by line: differentiate, substitute, and find the relation.

use super::{Certified, Options, equation_of_vector};
use crate::base::choices::Vector;
use crate::base::control::Control;
use crate::base::error::{ErrorKind, Result};
use crate::base::limits::check_stepped_size;
use crate::methods::certificate::{chain_holds, withheld};
use crate::methods::cvm::search_vector;
use crate::methods::search::Strategy;
use crate::ore::{Iterates, RowOperator};
use crate::poly::{Fraction, unit_vector};
use crate::read::Reading;
use std::sync::Arc;

/// The function row·Y + shift.
pub struct Combination {
    pub row: Vec<Fraction>,
    pub shift: Fraction,
}

/// The work on one vector u.
pub struct Attempt {
    /// z = u·Y and its derivatives.
    pub lines: Vec<Combination>,
    /// The equation of z, once the last line depends on those before it.
    pub relation: Option<Certified>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    Choose,
    Differentiate,
    Substitute,
    Relate,
}

#[derive(Clone, Copy)]
pub struct Move {
    pub action: Action,
    pub attempt: usize,
    /// Of the derivative of z that is in hand.
    pub order: usize,
}

/// One attempt, or two where e₁ is not cyclic and a search finds a vector that is.
#[derive(Default)]
pub struct Elimination {
    pub attempts: Vec<Attempt>,
    /// One a step, from step 0.
    pub moves: Vec<Move>,
}

impl Elimination {
    /// Goes on until it has passed `last_step`, with every line checked. `watch` sees it whenever
    /// it has grown.
    pub fn record(
        reading: &Arc<Reading>,
        options: &Options,
        last_step: usize,
        control: &Control,
        watch: &dyn Fn(&Self),
    ) -> Result<Self> {
        let (system, size) = (&reading.system, reading.system.size());
        check_stepped_size(size)?;
        let searched = |strategy| {
            let found = search_vector(system, strategy, control)?.pop();
            Ok(found.expect("a search ends with its cyclic vector").vector)
        };
        let first = match &options.vector {
            Vector::Search => unit_vector(system.ring, 0, size),
            Vector::Random => searched(Strategy::Random)?,
            Vector::Given(text) => reading.vector(text)?,
        };
        let mut run = Self::default();
        let order = run.attempt(reading, &first, options, last_step, control, watch)?;
        if options.vector == Vector::Search && order < size && run.moves.len() <= last_step {
            match searched(Strategy::Deterministic) {
                Ok(next) => drop(run.attempt(reading, &next, options, last_step, control, watch)?),
                Err(error) if error.kind() == ErrorKind::NotCyclic => {}
                Err(error) => return Err(error),
            }
        }
        Ok(run)
    }

    /// Returns the order that it has come to.
    fn attempt(
        &mut self,
        reading: &Arc<Reading>,
        vector: &[Fraction],
        options: &Options,
        last_step: usize,
        control: &Control,
        watch: &dyn Fn(&Self),
    ) -> Result<usize> {
        let (system, attempt) = (&reading.system, self.attempts.len());
        let first = Combination {
            row: vector.to_vec(),
            shift: Fraction::zero(system.ring),
        };
        self.attempts.push(Attempt {
            lines: vec![first],
            relation: None,
        });
        let make = |run: &mut Self, action| {
            let order = run.attempts[attempt].lines.len() - 1;
            run.moves.push(Move {
                action,
                attempt,
                order,
            });
            watch(run);
        };
        make(self, Action::Choose);

        let delta = RowOperator::new(system, options.variant.construction);
        let mut rows = Iterates::new(&delta, vector);
        let probe = system.probe(&mut control.random());
        let mut span = probe.empty_span();
        while self.moves.len() <= last_step && span.insert(&probe.row(&rows.last.numerators)) {
            rows.advance(control)?;
            let lines = &mut self.attempts[attempt].lines;
            let Combination { row, shift } = &lines[lines.len() - 1];
            let slope = system.operator.apply(shift);
            let forcing = system.forcing(row).map(|term| &slope + &term);
            lines.push(Combination {
                row: rows.last.clone().into_fractions(),
                shift: forcing.unwrap_or(slope),
            });
            let pair = lines[lines.len() - 2..].iter();
            if !chain_holds(system, pair.map(|it| (&it.row[..], &it.shift)), control) {
                return Err(withheld());
            }
            make(self, Action::Differentiate);
            make(self, Action::Substitute);
        }
        if self.moves.len() <= last_step {
            let relation = equation_of_vector(reading, vector, options, control)?;
            if relation.uncoupling().transformation.height() != span.rank() {
                return Err(withheld());
            }
            self.attempts[attempt].relation = Some(relation);
            make(self, Action::Relate);
        }
        Ok(span.rank())
    }
}
