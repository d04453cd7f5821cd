//! Parses the initial and boundary values, in a system whose unknowns and variable are settled.

use super::parts::Parts;
use crate::base::error::{Error, Part, Result, Span};
use crate::base::limits;
use crate::read::arrays::expand;
use crate::read::formula::{Formula, Vector, Vocabulary};
use crate::read::layout::{self, Cuts};
use crate::read::origin::Origin;
use crate::read::parse::{Rules, parse_condition, register};
use crate::read::scan::{Dialect, Kind, Tokens};
use crate::read::written::Stated;

/// The name of the vector of a bare matrix's unknowns.
const VECTOR: &str = "Y";

/// Each formula is zero. Those of the system's text come first, and then those of `initial`.
pub fn read(
    parts: &mut Parts,
    initial: Option<&str>,
    variable: &str,
    names: &[String],
) -> Result<Vec<Formula>> {
    parts.asked_variable = Some(variable.to_owned());
    let vocabulary = &mut parts.vocabulary;
    if vocabulary.get(&names[0]).is_none() {
        name_rows(vocabulary, names)?;
    }
    let vectors = vocabulary
        .vectors
        .iter()
        .map(|it| &vocabulary.usages[it.name].name);
    let unknowns = Vec::from_iter(names.iter().chain(vectors).cloned());
    let rules = Rules {
        unknowns: &unknowns,
        variable: Some(variable),
        ..Rules::default()
    };
    let (settled, mut formulas, mut dialect) =
        (vocabulary.usages.clone(), Vec::new(), Dialect::default());
    if let Some((origin, layout)) = parts.layout.take() {
        dialect = layout.dialect.plain(true);
        let rules = Rules {
            dialect,
            literals: &layout.literals,
            aliases: &layout.aliases,
            ..rules
        };
        for &stated in &layout.stated {
            parse(parts, &origin, stated, rules, &mut formulas)?;
        }
    }
    if let Some(text) = initial {
        let origin = Origin::new(Part::Initial, text);
        let dialect = Dialect {
            latex: Dialect::of(text).latex,
            decimal_comma: false,
            ..dialect.plain(true)
        };
        let (all, literals, notes) = limits::check_bytes(text.len())
            .and_then(|()| layout::values(Tokens::whole(text, dialect)))
            .map_err(|error| origin.locate(error))?;
        if all.is_empty() {
            return Err(origin.site(origin.whole()).locate(no_value(names)));
        }
        parts.notes.extend(notes);
        let rules = Rules {
            dialect,
            literals: &literals,
            ..rules
        };
        for stated in all {
            parse(parts, &origin, stated, rules, &mut formulas)?;
        }
    }
    // No value changes what a name of the system means, and an `e` that only values have is Euler's.
    let usages = &mut parts.vocabulary.usages;
    usages[..settled.len()].clone_from_slice(&settled);
    if let Some(euler) = usages[settled.len()..].iter_mut().find(|it| it.name == "e") {
        euler.exponents.insert(None);
    }
    Ok(formulas)
}

/// Makes known the unknowns of a bare matrix, and their vector.
fn name_rows(vocabulary: &mut Vocabulary, names: &[String]) -> Result<()> {
    let site = Origin::new(Part::System, "").site(Span::default());
    let mut components = Vec::new();
    for name in names {
        let index = register(vocabulary, name, || site.clone())?;
        vocabulary.mark_differentiated(index);
        components.push(index);
    }
    if vocabulary.get(VECTOR).is_none() {
        let name = register(vocabulary, VECTOR, || site.clone())?;
        vocabulary.usages[name].is_replaced = true;
        vocabulary.vectors.push(Vector { name, components });
    }
    Ok(())
}

fn no_value(names: &[String]) -> Error {
    Error::invalid("this is not an initial or boundary value").with_fix(format!(
        "write each as {}(0) = 1, with commas between them",
        names[0]
    ))
}

/// Adds one formula for each row, and for each side but the last of a chain such as `x(0) = y(0) = 0`.
fn parse(
    parts: &mut Parts,
    origin: &Origin,
    stated: Stated,
    mut rules: Rules,
    formulas: &mut Vec<Formula>,
) -> Result<()> {
    let site = origin.site(stated.whole());
    // The D of Maple's (D@@2)(y) is no operator of its own.
    rules.dialect.spelt_derivatives &=
        !origin.text[stated.span.start..stated.span.end].contains("@@");
    let tokens = Tokens::new(&origin.text, stated.span, rules.dialect);
    let sides = Cuts::at(&[Kind::Equals, Kind::Colon]).apply(tokens);
    let sides = sides.map_err(|error| site.locate(error))?;
    let Some((&last, others)) = sides
        .split_last()
        .filter(|it| !it.1.is_empty() && !tokens.is_named(&["ics"]))
    else {
        return Err(site.locate(no_value(rules.unknowns)));
    };
    let is_new = |it: Tokens| {
        let name = it.name().map(|it| it.text);
        name.is_some_and(|it| !parts.knows(&it))
    };
    let mut doubts = layout::doubts_in_value(tokens.within(last)).into_iter();
    if let Some(doubt) = doubts.find(|it| !it.is_slight && tokens.within(it.span).all().any(is_new))
    {
        return Err(origin.locate(doubt.error(&origin.text)));
    }
    let vectors = parts.vocabulary.vectors.clone();
    for &side in others {
        let formula = parse_condition(origin, stated, [side, last], rules, &mut parts.vocabulary)?;
        formulas.extend(expand(&formula, &vectors, &mut parts.vocabulary)?.1);
        limits::check_statements(formulas.len()).map_err(|error| site.locate(error))?;
    }
    Ok(())
}
