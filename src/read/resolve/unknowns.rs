//! Tells the unknowns of a set of equations from its arbitrary functions and its parameters.
//!
//! A name is an unknown if it is differentiated and never shown as a function, if it is the leading
//! derivative of an equation, or if an equation defines it. While the equations outnumber the
//! unknowns, the likeliest other name that keeps them linear is one too.

use crate::base::limits;
use crate::base::sorting::sort_by_key;
use crate::read::formula::{Formula, Instruction, Operation, Usage, Vocabulary};
use std::cmp::Reverse;

/// How far to go in taking names for unknowns. The others are tried if the usual one leaves an
/// unknown free, or leads to a contradiction.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Guess {
    /// Only names that stand alone on the left of an equation.
    Fewer,
    /// Functions too, if the unknowns are written as functions.
    #[default]
    Usual,
    /// Plain symbols too, like the force in a constrained motion.
    More,
}

/// What the equations show of one name.
#[derive(Clone, Default)]
struct Evidence {
    order: usize,
    equations: usize,
    last_equation: Option<usize>,
    /// How often it is a term by itself, and how often it stands on a left side.
    lone_terms: usize,
    on_left: usize,
    leads: bool,
    /// It leads, and nothing suggests that it is the derivative of an input, as in `x + y = f'(t)`.
    surely_leads: bool,
    is_differentiated_on_left: bool,
    is_alone_on_left: bool,
}

const USUAL_UNKNOWNS: [&str; 5] = ["x", "y", "z", "v", "w"];
const USUAL_FUNCTIONS: [&str; 6] = ["f", "g", "h", "F", "G", "H"];

fn stem(name: &str) -> &str {
    let stem = name.split('_').next().unwrap_or(name);
    stem.trim_end_matches(|it: char| it.is_ascii_digit())
}

fn evidence(formulas: &[Formula], usages: &[Usage], given: &[String]) -> Vec<Evidence> {
    let mut found = vec![Evidence::default(); usages.len()];
    // Whether each name that may lead is usual for an input, and unusual for an unknown.
    let habits = Vec::from_iter(usages.iter().map(|usage| {
        let stem = stem(&usage.name);
        let may_lead = usage.differentiated.is_some() || usage.is_function();
        (may_lead && !given.contains(&usage.name)).then(|| {
            (
                USUAL_FUNCTIONS.contains(&stem),
                !USUAL_UNKNOWNS.contains(&stem),
            )
        })
    }));
    for (index, formula) in formulas.iter().enumerate() {
        let names =
            |steps: &[Instruction]| steps.iter().filter_map(|it| it.operation.name()).count();
        let on_right = names(&formula.steps[formula.left_side().len()..]);
        if let [only] = formula.left_side()
            && let Operation::Symbol(name) = only.operation
        {
            found[name as usize].is_alone_on_left = true;
        }
        // From the right, so that of equally likely derivatives the last one found leads.
        let mut leading = None;
        for (place, (name, order)) in formula.symbols().enumerate() {
            let (it, is_left) = (&mut found[name], place >= on_right);
            it.on_left += usize::from(is_left);
            it.order = order.max(it.order);
            it.is_differentiated_on_left |= order > 0 && is_left;
            it.equations += usize::from(it.last_equation.replace(index) != Some(index));
            if order > 0
                && let Some((is_input, is_unusual)) = habits[name]
            {
                let rank = (!is_left, is_input, Reverse(order), is_unusual);
                if leading.is_none_or(|(best, _, _)| rank <= best) {
                    leading = Some((rank, name, is_left));
                }
            }
        }
        if let Some((_, name, is_left)) = leading {
            let stem = stem(&usages[name].name);
            let may_be_input = match is_left {
                true => USUAL_FUNCTIONS.contains(&stem) && formula.left_side().len() > 2,
                false => USUAL_FUNCTIONS.contains(&stem) || stem == "u",
            };
            found[name].leads = true;
            found[name].surely_leads |= !may_be_input;
        }
        formula
            .lone_terms()
            .for_each(|name| found[name].lone_terms += 1);
    }
    found
}

/// The unknowns by their indices, each with the order of its highest derivative. `defined` have an
/// equation `name = …`, `given` are arbitrary functions, and `valued` have a definition.
pub fn select(
    formulas: &[Formula],
    vocabulary: &Vocabulary,
    [defined, given, valued]: [&[String]; 3],
    guess: Guess,
) -> Vec<(usize, usize)> {
    let usages = &vocabulary.usages;
    let evidence = evidence(formulas, usages, given);
    let has_sure_lead = evidence.iter().any(|it| it.surely_leads);
    let is_certain = |&name: &usize| {
        let usage = &usages[name];
        let is_bare_derivative = usage.differentiated.is_some() && !usage.is_function();
        let leads = if has_sure_lead {
            evidence[name].surely_leads
        } else {
            evidence[name].leads
        };
        is_bare_derivative || leads || defined.contains(&usage.name)
    };
    let (mut chosen, mut others): (Vec<usize>, Vec<usize>) =
        (0..usages.len()).partition(is_certain);
    let are_functions = chosen.iter().any(|&name| usages[name].is_function());
    // On the left, a derivative is meant as an unknown's even if no equation is left for it.
    let is_meant = |name: usize| {
        evidence[name].is_differentiated_on_left
            && usages[name].is_function()
            && !USUAL_FUNCTIONS.contains(&stem(&usages[name].name))
    };
    others.retain(|&name| {
        let usage = &usages[name];
        let is_allowed = match guess {
            _ if usage.argument.is_some() || given.contains(&usage.name) => false,
            Guess::More => are_functions || !usage.is_function(),
            _ if valued.contains(&usage.name) => false,
            Guess::Usual => usage.is_function() && (are_functions || evidence[name].leads),
            Guess::Fewer => false,
        };
        let is_variable = !usage.is_function() && ["t", "x"].contains(&&*usage.name);
        let is_plain = is_meant(name) || evidence[name].is_alone_on_left;
        evidence[name].equations > 0
            && !given.contains(&usage.name)
            && (is_plain || (is_allowed && !is_variable))
    });
    let stems: Vec<&str> = chosen
        .iter()
        .map(|&name| stem(&usages[name].name))
        .collect();
    let likelihood = |&name: &usize| {
        let (own, it) = (stem(&usages[name].name), &evidence[name]);
        let by_name = (
            stems.contains(&own),
            USUAL_UNKNOWNS.contains(&own),
            !USUAL_FUNCTIONS.contains(&own),
        );
        Reverse((
            is_meant(name),
            it.is_alone_on_left,
            usages[name].is_function(),
            by_name,
            it.leads,
            (it.equations, it.lone_terms, it.on_left),
        ))
    };
    sort_by_key(&mut others, likelihood);
    others.truncate(formulas.len() + limits::PARAMETERS);

    let keeps_linear = |chosen: &[usize], name: usize| {
        let mut is_unknown = vec![false; usages.len()];
        chosen
            .iter()
            .chain([&name])
            .for_each(|&it| is_unknown[it] = true);
        formulas
            .iter()
            .all(|formula| formula.is_linear(&is_unknown))
    };
    let mut last_guessed = None;
    for name in others {
        if chosen.len() < formulas.len() || is_meant(name) {
            if keeps_linear(&chosen, name) {
                chosen.push(name);
                last_guessed = Some(name);
            }
        } else if let Some(last) = last_guessed
            .filter(|last| guess == Guess::More && likelihood(last) == likelihood(&name))
            && keeps_linear(&chosen[..chosen.len() - 1], name)
        {
            // Two symbols are as likely, so neither is guessed.
            chosen.retain(|&it| it != last);
            break;
        }
    }
    chosen
        .into_iter()
        .map(|name| (name, evidence[name].order))
        .collect()
}
