//! Which statements of a script are the system, which serve it, and which are left aside.

use super::assignment::{names_equation, stem};
use super::brackets::{anywhere, at_top};
use super::calls::procedure;
use super::choice::{self, Choice};
use super::lines::{glanced, left_aside, word};
use super::literals::{self, Position};
use super::script::{Form, Item, Script};
use super::signs::has_derivative;
use super::{Body, Layout};
use crate::base::error::{Error, Result, Span};
use crate::read::functions;
use crate::read::grid::Want;
use crate::read::origin::quote;
use crate::read::parse::{begins_substitution, indexed_name, is_like_equals, unexpected};
use crate::read::scan::{Kind, Tokens};
use crate::read::written::literal_at;
use std::collections::BTreeSet;

/// The names in an item's formula. A short word may be a product, as `AY` is, so its first letter counts.
fn mentions(item: &Item, script: &Script, text: &Tokens) -> BTreeSet<String> {
    let tokens = text.within(item.defined.as_ref().map_or(item.span, |it| it.value));
    let is_short = item.span.end - item.span.start < 1000;
    let all: Vec<Tokens> = match is_short {
        true => tokens.all().collect(),
        false => script
            .scanner
            .outside(tokens)
            .filter(|it| it.name().is_some())
            .take(1 << 16)
            .collect(),
    };
    let mut names = BTreeSet::new();
    for name in all.into_iter().filter_map(|mut it| indexed_name(&mut it)) {
        let is_glued = name.text.len() <= 3
            && name.text.chars().all(|it| it.is_ascii_alphabetic())
            && item.form == Form::Equation;
        names.extend(is_glued.then(|| name.text[..1].to_owned()));
        names.insert(name.text.into_owned());
    }
    names
}

fn name(item: &Item) -> Option<&str> {
    item.defined.as_ref().map(|it| it.name.as_str())
}

/// Gives each item its final form, and tells whether another one uses it.
fn settle(script: &mut Script, text: &Tokens) -> Result<Vec<bool>> {
    let has_names = script
        .items
        .iter()
        .any(|it| it.defined.is_some() && matches!(it.form, Form::Matrix | Form::Expression));
    if !has_names {
        return Ok(vec![false; script.items.len()]);
    }
    let mentioned = Vec::from_iter(script.items.iter().map(|it| mentions(it, script, text)));
    // Whatever is made of a matrix is one, in whichever order the two are defined.
    let mut matrices = Vec::from_iter(
        script
            .with(Form::Matrix)
            .filter_map(name)
            .map(str::to_owned),
    );
    while let Some(matrix) = matrices.pop() {
        for (item, _) in script
            .items
            .iter_mut()
            .zip(&mentioned)
            .filter(|it| it.1.contains(&matrix))
        {
            match item.form {
                Form::Definition | Form::Stray | Form::Call => item.form = Form::Matrix,
                Form::Constraint => item.form = Form::Equation,
                _ => continue,
            }
            matrices.extend(name(item).map(str::to_owned));
        }
    }
    let all = BTreeSet::from_iter(mentioned.iter().flatten().map(String::as_str));
    let is_used = Vec::from_iter(
        script
            .items
            .iter()
            .map(|it| !it.is_keyed && name(it).is_some_and(|it| all.contains(it))),
    );
    let has_equations = script.with(Form::Equation).next().is_some();
    for (item, _) in script
        .items
        .iter_mut()
        .zip(&is_used)
        .filter(|(it, is_used)| it.form == Form::Expression && !**is_used)
    {
        let Some(defined) = item.defined.clone() else {
            continue;
        };
        let value = text.within(defined.value);
        let is_sum = at_top(value.next(), |it| it.kind.is_sign());
        let is_named_so = names_equation(&defined.name)
            || (is_sum && (defined.equation.is_none() || stem(&defined.name) == "e"));
        if is_named_so || (is_sum && !has_equations) {
            (item.form, item.span, item.defined) = (Form::Equation, defined.value, None);
            script.scanner.notes.push(format!(
                "`{}` is read as equal to zero",
                quote(text.slice(item.span))
            ));
        } else if is_sum {
            return Err(Error::invalid(format!(
                "{} is assigned and never used, so it is unclear whether it is an equation",
                defined.name
            ))
            .with_fix(format!(
                "add {} == 0 if it is one, and else delete it",
                defined.name
            ))
            .at(item.span));
        }
    }
    Ok(is_used)
}

fn holds_equations(tokens: Tokens) -> bool {
    let is_equals = |it: &Tokens| it.kind == Kind::Equals;
    anywhere(tokens, is_equals) && !at_top(tokens, is_equals) && has_derivative(tokens)
}

/// The `≈` of `x' ≈ 2x`, or the `>` of `x' > 2x`.
fn other_relation(tokens: Tokens) -> Option<Tokens> {
    let is_sign = |it: &Tokens| {
        is_like_equals(it) || it.kind == Kind::Relation || ["<", ">"].contains(&it.text())
    };
    glanced(&tokens).all().skip(1).find(is_sign)
}

/// As `inv([1 x; 0 1])` does.
fn holds_matrix(call: Tokens) -> bool {
    let inside = call.next().next();
    procedure(&mut { call }).is_some() && literals::begins(&inside, Kind::End, Position::InBrackets)
}

fn stray(span: Span, text: &Tokens, has_equations: bool) -> Error {
    let tokens = text.within(span);
    if !tokens.kind.begins_operand() && !tokens.kind.is_sign() {
        return unexpected(&tokens);
    }
    if let Some(sign) = tokens.all().find(begins_substitution) {
        return functions::substitution().at(sign.span);
    }
    if let Some(sign) = other_relation(tokens) {
        return unexpected(&sign);
    }
    if !has_equations && holds_matrix(tokens) {
        return functions::matrix_computation().at(tokens.span);
    }
    let cited = quote(text.slice(span));
    let error = match has_equations {
        _ if holds_equations(tokens) => Error::invalid(format!(
            "`{cited}` does something to its equations that cannot be read"
        ))
        .with_fix("give the equations that result"),
        true => Error::invalid(format!("`{cited}` is not an equation")).with_fix(
            "give each equation an =, write decimals with a point, and put # before a remark",
        ),
        false => Error::invalid(format!("`{cited}` stands outside the matrix")).with_fix(
            "if it belongs to an entry, move it there; if it is a remark, put # before it",
        ),
    };
    error.at(span)
}

/// Without their ranges, the pieces of a definition by cases would hold all at once.
fn refuse_pieces<'a>(equations: impl Iterator<Item = &'a Item>, text: &Tokens) -> Result<()> {
    let mut sides = BTreeSet::new();
    for item in equations {
        if !sides.insert(text.slice(item.span).split('=').next().map(str::trim)) {
            return Err(Error::invalid("this left side comes twice, and equations that hold on different ranges cannot be read together")
                .with_fix("give the equations of one range at a time")
                .at(item.span));
        }
    }
    Ok(())
}

/// Pasted with its problem, a worked answer would pass for more equations of the system.
fn refuse_answer(items: &[Item], text: &Tokens) -> Result<()> {
    let after_equation = items
        .windows(2)
        .skip_while(|it| it[0].form != Form::Equation);
    for pair in after_equation.filter(|it| it[0].span.end < it[1].span.start) {
        let between = text.within(Span {
            start: pair[0].span.end,
            end: pair[1].span.start,
        });
        let is_heading = |it: &(String, Span)| ["Answer", "Ans", "Solution"].contains(&&*it.0);
        if let Some((_, span)) = between.all().filter_map(|it| word(&it)).find(is_heading) {
            return Err(Error::invalid(
                "what follows this may be a worked answer, or more of the system",
            )
            .with_fix("delete the answer; if it is part of the system, delete only this word")
            .at(span));
        }
    }
    Ok(())
}

/// `None` if the script has neither a matrix nor a differential equation.
pub fn layout(
    mut script: Script,
    text: &Tokens,
    want: Want,
    choice: Choice,
) -> Result<Option<Layout>> {
    let is_used = settle(&mut script, text)?;
    let Script { items, scanner, .. } = &script;
    let unused = |form| {
        (items.iter().zip(&is_used))
            .filter(move |(it, is_used)| it.form == form && !**is_used)
            .map(|it| it.0)
    };
    let with = |form| items.iter().filter(move |it| it.form == form);
    let is_square = |item: &&Item| {
        let value = item.defined.as_ref().map_or(item.span, |it| it.value);
        item.defined.is_none()
            || literal_at(&scanner.literals, value.start)
                .is_some_and(|it| it.grid.rows.len().min(it.grid.width()) > 1)
    };
    let uses_matrices = with(Form::Matrix).count() > unused(Form::Matrix).count()
        || with(Form::Equation).any(|it| {
            scanner
                .literals
                .iter()
                .any(|literal| (it.span.start..it.span.end).contains(&literal.span.start))
        });
    let rival = unused(Form::Matrix)
        .filter(is_square)
        .find(|it| !uses_matrices || it.defined.is_none());
    let has_equations = with(Form::Equation).next().is_some() && rival.is_none();
    if !has_equations && with(Form::Matrix).next().is_none() {
        // Anything else may be a table, and so may a relation in a title above one.
        let others = || with(Form::Stray).chain(with(Form::Call));
        let tokens = |item: &Item| text.within(item.span);
        let is_relation = |it: Tokens| other_relation(it).is_some() && has_derivative(it);
        let is_no_table = others()
            .map(tokens)
            .all(|it| is_relation(it) || holds_matrix(it));
        let holder = others().find(|it| is_no_table || holds_equations(tokens(it)));
        return holder.map_or(Ok(None), |it| Err(stray(it.span, text, false)));
    }
    if let Some(item) = with(Form::Stray).next() {
        return Err(stray(item.span, text, has_equations));
    }
    let mut notes =
        Vec::from_iter(with(Form::Call).map(|it| left_aside(text.slice(it.span), "a command")));
    let equations = items
        .iter()
        .filter(|it| matches!(it.form, Form::Equation | Form::Constraint));
    let body = if has_equations {
        choice.refuse_index()?;
        refuse_answer(items, text)?;
        if script.has_ranges {
            refuse_pieces(with(Form::Equation), text)?;
        }
        let unused = unused(Form::Matrix).chain(unused(Form::Expression));
        notes.extend(unused.filter_map(name).map(|it| {
            format!("the definition of {it} is left aside, since the system does not use it")
        }));
        Body::Equations(equations.map(|it| it.span).collect())
    } else {
        // A sentence above a matrix may state the equation that it comes from.
        for item in equations.chain(unused(Form::Expression)) {
            if !item.is_worded {
                return Err(Error::invalid("there is a matrix, and also this equation, which does not use it")
                    .with_fix("give the matrix the name that it has in the equation, or give only one of the two")
                    .at(item.span));
            }
            notes.push(left_aside(text.slice(item.span), "words"));
        }
        let mut candidates = Vec::from_iter(unused(Form::Matrix));
        if candidates.is_empty() {
            candidates.extend(with(Form::Matrix).next_back());
        }
        Body::Matrix(choice::choose(
            &candidates,
            &scanner.literals,
            want,
            choice,
            &mut notes,
        )?)
    };
    let defined = |forms: &[Form]| {
        Vec::from_iter(
            items
                .iter()
                .filter(|it| forms.contains(&it.form) && !it.is_keyed)
                .filter_map(|it| it.defined.clone()),
        )
    };
    let (definitions, aliases) = (
        defined(&[Form::Definition]),
        defined(&[Form::Matrix, Form::Expression]),
    );
    if let Some(&first) = script.declarations.first() {
        let more = if script.declarations.len() > 1 {
            ", as are the others"
        } else {
            ""
        };
        notes.push(format!(
            "the declaration `{}` is left aside{more}",
            quote(text.slice(first))
        ));
    }
    let possibly_stated = (items.iter())
        .filter(|it| {
            matches!(
                it.form,
                Form::Equation | Form::Constraint | Form::Definition
            )
        })
        .filter_map(|it| Some([it.span, it.sampled?]))
        .collect();
    Ok(Some(Layout {
        dialect: text.dialect.plain(has_equations),
        body,
        definitions,
        first_terms: script.first_terms,
        aliases,
        literals: script.scanner.literals,
        doubts: script.doubts,
        stated: script.stated,
        possibly_stated,
        variable: script.variable,
        declared: script.declared,
        notes: [script.scanner.notes, notes].concat(),
    }))
}
