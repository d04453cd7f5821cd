//! Tells the unknowns of a recurrence from its arbitrary sequences and its factors, and moves each
//! equation forward until none of them has a negative shift.

use crate::base::error::Result;
use crate::base::limits;
use crate::base::sorting::sort_by_key;
use crate::read::formula::{Formula, Operation, Usage, Vocabulary};
use crate::read::scan::index::Index;
use std::cmp::Reverse;

const USUAL_UNKNOWNS: [&str; 5] = ["a", "x", "y", "X", "Y"];
const USUAL_INPUTS: [&str; 8] = ["f", "g", "h", "u", "e", "epsilon", "G", "U"];

/// What the equations show of one name.
#[derive(Clone, Default)]
pub struct Evidence {
    /// The lowest and the highest.
    shifts: Option<[i64; 2]>,
    /// The first equation that has it on the left, and the first that has nothing else there.
    on_left: Option<usize>,
    alone_on_left: Option<usize>,
    is_usual_input: bool,
}

impl Evidence {
    fn moves(&self) -> bool {
        self.shifts.is_some_and(|[low, high]| low < high)
    }

    /// Whether an equation is plainly for it. The f of `f(n) = a(n+1) - a(n)` is rather given.
    pub fn is_plain(&self) -> bool {
        self.alone_on_left.is_some() && (self.shifts != Some([0, 0]) || !self.is_usual_input)
    }

    pub fn is_likely(&self) -> bool {
        self.is_plain() || (self.moves() && !self.is_usual_input)
    }
}

fn stem(usage: &Usage) -> &str {
    let stem = usage.name.split('_').next().unwrap_or_default();
    stem.trim_end_matches(|it: char| it.is_ascii_digit())
}

pub fn evidence(formulas: &[Formula], usages: &[Usage]) -> Vec<Evidence> {
    let mut found = Vec::from_iter(usages.iter().map(|usage| Evidence {
        is_usual_input: USUAL_INPUTS.contains(&stem(usage)),
        ..Evidence::default()
    }));
    for (equation, formula) in formulas.iter().enumerate() {
        let left = formula.left_side();
        let is_alone = matches!(left, [_])
            || matches!(left, [_, last] if matches!(last.operation, Operation::Shift(_)));
        for (place, name, shift) in formula.terms() {
            let it = &mut found[name];
            let [low, high] = it.shifts.unwrap_or([shift; 2]);
            it.shifts = Some([low.min(shift), high.max(shift)]);
            if place < left.len() {
                it.on_left.get_or_insert(equation);
                it.alone_on_left = it.alone_on_left.or(is_alone.then_some(equation));
            }
        }
    }
    found
}

/// Marks the sequences that are vectors of unknowns if they stand beside a matrix.
pub fn mark_vectors(formulas: &[Formula], vocabulary: &mut Vocabulary) {
    let evidence = evidence(formulas, &vocabulary.usages);
    let is_term = |&name: &usize| vocabulary.usages[name].applied.is_some();
    let terms = (0..evidence.len()).filter(is_term);
    let mut names = Vec::from_iter(terms.clone().filter(|&it| evidence[it].is_likely()));
    if names.is_empty() {
        names.extend(terms.filter(|&it| evidence[it].moves()));
    }
    names
        .into_iter()
        .for_each(|it| vocabulary.mark_differentiated(it));
}

/// The unknowns by their indices, which it marks in the order of their equations. There are as many as
/// equations, if so many names are sequences. The arguments are those of [`super::unknowns::select`].
pub fn select(
    formulas: &[Formula],
    vocabulary: &mut Vocabulary,
    [defined, given, valued]: [&[String]; 3],
) -> Vec<usize> {
    let (usages, evidence) = (&vocabulary.usages, evidence(formulas, &vocabulary.usages));
    let mut names = Vec::from_iter((0..usages.len()).filter(|&name| {
        let (usage, own) = (&usages[name], &evidence[name]);
        let is_free =
            !given.contains(&usage.name) && (!valued.contains(&usage.name) || own.is_plain());
        let is_sequence = usage.applied.is_some() || (own.is_plain() && usage.argument.is_none());
        defined.contains(&usage.name) || (own.shifts.is_some() && is_free && is_sequence)
    }));
    let is_certain =
        |name: usize| defined.contains(&usages[name].name) || evidence[name].is_plain();
    let count = (names.iter().filter(|&&it| is_certain(it)).count()).max(formulas.len());
    sort_by_key(&mut names, |&name| {
        let own = &evidence[name];
        let by_name = (
            !own.is_usual_input,
            USUAL_UNKNOWNS.contains(&stem(&usages[name])),
        );
        Reverse((
            is_certain(name),
            own.moves(),
            own.on_left.is_some(),
            by_name,
        ))
    });
    names.truncate(count);
    sort_by_key(&mut names, |&name| {
        let own = &evidence[name];
        (
            own.alone_on_left.or(own.on_left).unwrap_or(usize::MAX),
            name,
        )
    });
    (vocabulary.usages.iter_mut()).for_each(|it| it.differentiated = None);
    names
        .iter()
        .for_each(|&it| vocabulary.mark_differentiated(it));
    names
}

/// The name of each unknown, with its highest shift.
type Orders = Vec<(usize, usize)>;

/// Moves the equations, and gives the orders that they then have, and a note if any has moved.
pub fn move_forward(
    formulas: &mut [Formula],
    unknowns: &[usize],
    usages: &[Usage],
    index: Index,
) -> Result<(Orders, Option<String>)> {
    let mut orders = vec![None; usages.len()];
    unknowns.iter().for_each(|&name| orders[name] = Some(0));
    let mut moved = Vec::new();
    for formula in formulas {
        let terms = Vec::from_iter(formula.terms().filter(|it| orders[it.1].is_some()));
        let lead = -terms.iter().map(|it| it.2).fold(0, i64::min);
        for (_, name, shift) in terms {
            let order = (shift + lead) as usize;
            limits::check_shift(order.max(lead as usize))
                .map_err(|it| formula.site().locate(it))?;
            orders[name] = orders[name].max(Some(order));
        }
        if lead > 0 {
            moved.push((formula.site(), lead));
            formula.shift(lead as i32);
        }
    }
    let note = moved.first().map(|(site, lead)| {
        let variable = index.name();
        let more = match moved.iter().any(|it| it.0.span != site.span) {
            true => ", and each other equation with a backward shift by its own amount",
            false => "",
        };
        format!(
            "`{}` is moved forward, with {} in place of {variable}{more}",
            site.quoted(),
            index.ahead(*lead),
        )
    });
    let with_order = |&name: &usize| (name, orders[name].unwrap_or(0));
    Ok((unknowns.iter().map(with_order).collect(), note))
}
