//! A later call can show an earlier choice to be a poor one, as eᵗ does for e²ᵗ. The tower then
//! leaves a better [`Plan`], and the input is evaluated again.

use super::{Tower, reference};
use crate::base::error::Error;
use crate::base::sorting::sort_by_key;
use crate::ore::Call;
use crate::poly::{Arithmetic, Polynomial};

/// What earlier evaluations of the same input have learnt.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Plan {
    /// How many elementary generators stand before the arbitrary functions.
    pub(super) room: Option<usize>,
    /// What the argument of each new exponential or angle in turn is divided by.
    divisors: Vec<u32>,
    /// Calls to take first, simplest first, so that √2 and √3 come before √6, and sin t before sin(t + a).
    first: Option<Vec<(Call, String)>>,
    /// Which reference point decides branches, and whether that is settled.
    pub(super) point: usize,
    pub(super) is_point_settled: bool,
}

impl Plan {
    pub(super) fn divisor(&self, place: usize) -> u32 {
        self.divisors.get(place).copied().unwrap_or(1)
    }
}

impl Tower {
    /// Takes the calls that the plan puts first. One that fails does so again where it is typed.
    pub fn begin(&mut self, arithmetic: &mut dyn Arithmetic) {
        for (call, text) in self.plan.first.clone().unwrap_or_default() {
            self.text = text;
            let _failed = self.elementary(call.function, &call.argument, arithmetic);
        }
    }

    /// The plan for another evaluation, if this one is not the last. `is_complete` unless it failed.
    pub fn next_plan(&self, is_complete: bool) -> Option<Plan> {
        if self.better_plan.is_some() || !is_complete {
            return self.better_plan.clone();
        }
        if self.branching.is_some() && !self.reference.is_real() && !self.plan.is_point_settled {
            return Some(self.at_next_point());
        }
        let mut plan = self.plan.clone();
        if self.has_related && plan.first.is_none() {
            plan.first = Some(self.simplest_first());
            (plan.room, plan.divisors) = (None, Vec::new());
        } else if self.functions.has_arbitrary() {
            plan.room = Some(self.functions.calls().len());
        }
        (plan != self.plan).then_some(plan)
    }

    /// After the last reference point, the first is settled on.
    pub(super) fn at_next_point(&self) -> Plan {
        let point = (self.plan.point + 1) % reference::POINTS.len();
        Plan {
            point,
            is_point_settled: point == 0,
            room: None,
            ..self.plan.clone()
        }
    }

    fn simplest_first(&self) -> Vec<(Call, String)> {
        let mut calls: Vec<_> = (self.known.iter())
            .filter(|(call, ..)| !call.argument.is_extended())
            .map(|(call, _, text)| (call.clone(), text.clone()))
            .collect();
        sort_by_key(&mut calls, |(Call { argument, .. }, _)| {
            let terms = [argument.numerator().terms(), argument.denominator().terms()].concat();
            let powers: u32 = terms.iter().flat_map(|term| &term.powers).sum();
            let height = terms.iter().map(|it| it.coefficient.pow(2)).max();
            (argument.degree() + powers as usize, terms.len(), height)
        });
        calls
    }

    /// Gives the evaluation up, for one with this plan.
    pub(super) fn replan(&mut self, plan: Plan) -> Error {
        self.better_plan = Some(plan);
        self.foreign()
    }

    /// The same, for one in which the exponential or angle at this place has a smaller argument.
    pub(super) fn refine(&mut self, place: usize, divisor: u32) -> Error {
        let mut plan = Plan {
            room: None,
            ..self.plan.clone()
        };
        plan.divisors.resize(plan.divisors.len().max(place + 1), 1);
        plan.divisors[place] = divisor;
        self.replan(plan)
    }
}
