//! Which of several matrices is the system. Files often hold one for each variable.

use super::script::Item;
use crate::base::choices::OperatorKind;
use crate::base::error::{Error, Part, Result, Span};
use crate::read::grid::{Want, counted};
use crate::read::origin::listed;
use crate::read::scan::is_letter_name;
use crate::read::written::{Literal, literal_at};

#[derive(Clone, Copy, Default)]
pub struct Choice<'a> {
    /// From 1.
    pub index: Option<usize>,
    pub variable: Option<&'a str>,
    pub operator: Option<OperatorKind>,
}

#[derive(Clone, Default)]
pub struct Chosen {
    pub span: Span,
    pub label: Option<String>,
    /// As shown by `M(t) =` or by a key.
    pub variable: Option<String>,
    /// How many there were to choose from.
    pub among: usize,
}

impl Choice<'_> {
    /// Refuses any matrix but the first of a text that has no list of them.
    pub fn refuse_index(self) -> Result<()> {
        match self.index {
            None | Some(1) => Ok(()),
            Some(index) => Err(Error::invalid(format!(
                "there is no matrix {index}, since the text has no list of matrices"
            ))
            .in_part(Part::Matrix)),
        }
    }
}

fn described(item: &Item, among: usize) -> Chosen {
    let Some(defined) = &item.defined else {
        return Chosen {
            span: item.span,
            among,
            ..Chosen::default()
        };
    };
    let is_variable = item.is_keyed
        && defined.name.len() <= 4 + 4 * usize::from(is_letter_name(&defined.name))
        && !defined.name.starts_with(char::is_uppercase);
    let variable = match &defined.arguments[..] {
        [(only, _)] => Some(only.clone()),
        _ => is_variable.then(|| defined.name.clone()),
    };
    Chosen {
        span: defined.value,
        label: (!item.is_keyed).then(|| defined.name.clone()),
        variable,
        among,
    }
}

pub fn choose(
    items: &[&Item],
    literals: &[Literal],
    want: Want,
    choice: Choice,
    notes: &mut Vec<String>,
) -> Result<Chosen> {
    let mut all = Vec::from_iter(items.iter().map(|it| described(it, items.len())));
    let count = all.len();
    if count == 1 {
        return choice.refuse_index().map(|()| all.remove(0));
    }
    let is_vector = |it: &&Chosen| {
        literal_at(literals, it.span.start).is_some_and(|it| {
            it.grid.rows.len() != it.grid.width() && it.grid.check(Want::Vector).is_ok()
        })
    };
    if let Some(odd) = all
        .iter()
        .find(is_vector)
        .or(all.get(1).filter(|_| want == Want::Vector))
    {
        return Err(Error::invalid(
            "this is a second matrix or list, and no equation says how they belong together",
        )
        .with_fix("add the equation, such as Y' = A Y + b")
        .at(odd.span));
    }
    let is_for = |it: &Chosen, variable: &str| {
        let stem = it
            .label
            .as_deref()
            .and_then(|label| label.strip_suffix(variable));
        it.variable
            .as_deref()
            .map_or(stem.is_some_and(|stem| !stem.is_empty()), |own| {
                own == variable
            })
    };
    let fitting = Vec::from_iter(
        (0..count).filter(|&index| choice.variable.is_some_and(|it| is_for(&all[index], it))),
    );
    let keys = Vec::from_iter(all.iter().filter_map(|it| it.variable.clone()));
    let refusal =
        |cause: String, fix: String| Err(Error::invalid(cause).with_fix(fix).in_part(Part::Matrix));
    let by_number =
        format!("choose one by its number, from 1 to {count} (--matrix on the command line)");
    let index = match (choice.index, &fitting[..]) {
        (Some(index), _) if index > count => {
            return refusal(
                format!("there is no matrix {index} in this list of {count}"),
                by_number,
            );
        }
        (Some(index), _) => index - 1,
        (None, &[only]) => only,
        (None, _) if keys.len() == count && keys[0] != keys[1] => {
            let cause = format!(
                "this is a list of {count} matrices, one for each of {}",
                listed(&keys)
            );
            return refusal(cause, "name one of those as the variable (--var on the command line), or choose by number (--matrix)".to_owned());
        }
        (None, _) => {
            return refusal(
                format!("this is a list of {}", counted(count, "matrix", "matrices")),
                by_number + ", and name its variable (--var)",
            );
        }
    };
    let chosen = all.swap_remove(index);
    if let Some((own, asked)) = chosen
        .variable
        .as_ref()
        .zip(choice.variable)
        .filter(|(own, asked)| own != asked)
    {
        return refusal(
            format!(
                "matrix {} is the one for {own}, but the variable is {asked}",
                index + 1
            ),
            "choose by the number or by the variable alone".to_owned(),
        );
    }
    notes.push(format!(
        "matrix {} of {count} is read, and the others are left aside",
        index + 1
    ));
    Ok(chosen)
}
