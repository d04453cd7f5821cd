//! Turns equations with matrices into their rows. A name that is differentiated beside a matrix is
//! a vector of unknowns.

use crate::base::error::{Error, Result};
use crate::read::arrays::expand;
use crate::read::formula::{Formula, Operation, Usage, Vector, Vocabulary};
use crate::read::parse::register;

/// The equations, each with one row, and the unknowns that had no names. The vocabulary keeps the vectors.
pub fn rows(
    formulas: Vec<Formula>,
    vocabulary: &mut Vocabulary,
) -> Result<(Vec<Formula>, Vec<String>)> {
    if !formulas.iter().any(Formula::has_arrays) {
        return Ok((formulas, Vec::new()));
    }
    let (vectors, names) = vectors(&formulas, vocabulary)?;
    let mut rows = Vec::new();
    for formula in &formulas {
        let (size, entries) = expand(formula, &vectors, vocabulary)?;
        if size.is_some_and(|(height, width)| height.min(width) > 1) {
            let error =
                Error::invalid("this equates matrices, but the unknowns must form a vector");
            return Err(formula
                .site()
                .locate(error.with_fix("write it as Y' = A Y")));
        }
        rows.extend(entries);
    }
    vocabulary.vectors = vectors;
    Ok((rows, names))
}

/// Each name outside the entries of an array, with its order.
fn outer_symbols(formula: &Formula) -> Vec<(usize, usize)> {
    let mut is_entry = vec![false];
    let is_outer = formula.steps.iter().rev().filter_map(move |step| {
        let own = is_entry.pop()?;
        let inner = own || matches!(step.operation, Operation::Array(..));
        is_entry.extend(std::iter::repeat_n(inner, step.operation.operands()));
        step.operation.name().map(|_| !own)
    });
    formula
        .symbols()
        .zip(is_outer)
        .filter(|it| it.1)
        .map(|it| it.0)
        .collect()
}

/// The entries of a vector that has nothing but different names.
fn named_entries(formula: &Formula) -> Option<Vec<usize>> {
    formula.steps.iter().enumerate().find_map(|(index, step)| {
        let (Operation::Array(1, length) | Operation::Array(length, 1)) = step.operation else {
            return None;
        };
        let names = formula.steps[index - usize::from(length)..index]
            .iter()
            .map(|it| match it.operation {
                Operation::Symbol(name) => Some(name as usize),
                _ => None,
            });
        names.collect::<Option<Vec<_>>>().filter(|_| {
            formula
                .steps
                .get(index + 1)
                .is_some_and(|it| it.operation == Operation::Multiply)
        })
    })
}

/// Whether the name stands just once in a recurrence, where it has no derivative to tell.
fn is_lone_term(formulas: &[Formula], name: usize) -> bool {
    let shifts = |it: &Formula| {
        it.steps
            .iter()
            .any(|it| matches!(it.operation, Operation::Shift(_)))
    };
    formulas.iter().any(shifts)
        && formulas
            .iter()
            .flat_map(Formula::terms)
            .filter(|it| it.1 == name)
            .count()
            == 1
}

fn vectors(
    formulas: &[Formula],
    vocabulary: &mut Vocabulary,
) -> Result<(Vec<Vector>, Vec<String>)> {
    let with_arrays = || formulas.iter().filter(|it| it.has_arrays());
    let outer = Vec::from_iter(with_arrays().flat_map(outer_symbols));
    let mut names = Vec::from_iter((0..vocabulary.usages.len()).filter(|&name| {
        let usage = &vocabulary.usages[name];
        usage.differentiated.is_some() && outer.iter().any(|it| it.0 == name)
    }));
    // Beside a vector of names that is differentiated, the f of `f'(t) b` is an input.
    let has_names = with_arrays().any(|it| {
        it.symbols().filter(|it| it.1 > 0).count()
            > outer_symbols(it).iter().filter(|it| it.1 > 0).count()
    });
    if has_names {
        names.clear();
    }
    // In X' = A [x; y], the vector gives the names.
    if let ([name], Some(components)) = (&names[..], with_arrays().find_map(named_entries))
        && outer.iter().filter(|it| **it == (*name, 0)).count()
            <= usize::from(is_lone_term(formulas, *name))
    {
        components
            .iter()
            .for_each(|&it| vocabulary.mark_differentiated(it));
        let usage = &mut vocabulary.usages[*name];
        (usage.is_replaced, usage.differentiated) = (true, None);
        return Ok((
            vec![Vector {
                name: *name,
                components,
            }],
            Vec::new(),
        ));
    }
    let sizes = with_arrays()
        .flat_map(|it| &it.steps)
        .filter_map(|it| match it.operation {
            Operation::Array(height, width) => Some((usize::from(height), usize::from(width))),
            _ => None,
        });
    let matrix = sizes.clone().find(|&(height, width)| height.min(width) > 1);
    let length = matrix.map_or_else(
        || {
            sizes
                .map(|(height, width)| height * width)
                .max()
                .unwrap_or(1)
        },
        |it| it.1,
    );
    let (mut vectors, mut made) = (Vec::new(), Vec::new());
    for &name in &names {
        let usage = vocabulary.usages[name].clone();
        let own = (names.len() > 1).then(|| usage.name.to_lowercase());
        let mut components = Vec::new();
        for component in numbered(own, length, |it| vocabulary.get(it).is_none()) {
            let index = register(vocabulary, &component, || usage.first.clone())?;
            vocabulary.usages[index] = Usage {
                name: component.clone(),
                differentiated: None,
                ..usage.clone()
            };
            components.push(index);
            made.push(component);
        }
        let usage = &mut vocabulary.usages[name];
        (usage.is_replaced, usage.differentiated) = (true, None);
        vectors.push(Vector { name, components });
    }
    Ok((vectors, made))
}

/// y1, y2, …, or the same with the `preferred` stem; with another if one of those is not free.
pub fn numbered(
    preferred: Option<String>,
    count: usize,
    is_free: impl Fn(&str) -> bool,
) -> Vec<String> {
    let stems = preferred
        .into_iter()
        .chain(["y", "f", "w"].map(String::from))
        .chain((2..).map(|it| "y".repeat(it)));
    let mut all = stems.map(|stem| Vec::from_iter((1..=count).map(|it| format!("{stem}{it}"))));
    all.find(|names| names.iter().all(|it| is_free(it)))
        .expect("the stems are endless")
}
