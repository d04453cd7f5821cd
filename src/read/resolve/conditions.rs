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
    let (settled, mut formulas, mut dialect) = (
        vocabulary.usages.clone(),
        Vec::new(),
        Dialect {
            index: parts.index,
            ..Dialect::default()
        },
    );
    if let Some((origin, layout)) = parts.layout.take() {
        dialect = layout.dialect.plain(true);
        let rules = Rules {
            dialect,
            literals: &layout.literals,
            aliases: &layout.aliases,
            ..rules
        };
        for &stated in &layout.stated {
            let Some(named) = with_names(&origin, stated, rules)? else {
                parse(parts, &origin, stated, rules, &mut formulas)?;
                continue;
            };
            let rules = Rules {
                literals: &[],
                aliases: &[],
                ..rules
            };
            for value in named {
                let origin = Origin {
                    is_rewritten: true,
                    ..Origin::new(Part::System, &value)
                };
                parse(
                    parts,
                    &origin,
                    Stated::new(origin.whole()),
                    rules,
                    &mut formulas,
                )?;
            }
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

/// Sage's `ics=[0, 1, 2]` as `x(0) = 1` and `y(0) = 2`. The values after the point are of each unknown,
/// or of the derivatives of the only one. Four given to `desolve` are two points, each with its value.
fn with_names(origin: &Origin, stated: Stated, rules: Rules) -> Result<Option<Vec<String>>> {
    let Some(unknowns) = stated.listed_for else {
        return Ok(None);
    };
    let tokens = |span| Tokens::new(&origin.text, span, rules.dialect);
    let names = tokens(unknowns).all().map(|it| it.text());
    let names = Vec::from_iter(names.filter(|name| rules.unknowns.iter().any(|it| it == name)));
    let list = (tokens(stated.span)
        .all()
        .find(|it| matches!(it.kind, Kind::Open(_))))
    .and_then(layout::unwrapped);
    let entries = list
        .map(|it| Cuts::at(&[Kind::Comma]).apply(it))
        .transpose();
    let entries = entries
        .map_err(|error| origin.locate(error))?
        .unwrap_or_default();
    let entries = Vec::from_iter(entries.iter().map(|it| &origin.text[it.start..it.end]));
    if rules.dialect.index.is_some() {
        // SymPy's rsolve takes the first terms in a list, or by their numbers.
        let name = tokens(unknowns)
            .name()
            .map(|it| it.text)
            .unwrap_or_default();
        let term = |(place, entry): (usize, &&str)| match entry.split_once(':') {
            Some((point, value)) => format!("{name}({}) = {value}", point.trim()),
            None => format!("{name}({place}) = {entry}"),
        };
        return Ok(Some(entries.iter().enumerate().map(term).collect()));
    }
    let call = origin.text[..unknowns.start].rsplit("desolve").next();
    let is_boundary = call.is_some_and(|it| it.starts_with('('));
    let value = |name, order: usize, point, value| {
        format!(
            "{name}{}({point}) = {value}",
            "'".repeat(order.min(limits::SIZE + 1))
        )
    };
    Ok(match (&names[..], &entries[..]) {
        ([name], [first, at_first, second, at_second]) if is_boundary => Some(vec![
            value(name, 0, first, at_first),
            value(name, 0, second, at_second),
        ]),
        ([name], [point, values @ ..]) => Some(Vec::from_iter(
            (values.iter().enumerate()).map(|(order, it)| value(name, order, point, it)),
        )),
        (_, [point, values @ ..]) if values.len() == names.len() => Some(Vec::from_iter(
            (names.iter().zip(values)).map(|(name, it)| value(name, 0, point, it)),
        )),
        _ => None,
    })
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

/// Adds one formula for each row, and for each link of a chain such as `x(0) = y(0) = 0`.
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
    let mut others = sides.map_err(|error| site.locate(error))?;
    let [_, inner @ .., _] = &others[..] else {
        return Err(site.locate(no_value(rules.unknowns)));
    };
    if tokens.is_named(&["ics"]) {
        return Err(site.locate(no_value(rules.unknowns)));
    }
    let blanks = Cuts {
        blanks: true,
        ..Cuts::default()
    };
    let is_parted = |it: &&Span| (blanks.apply(tokens.within(**it))).is_ok_and(|it| it.len() > 1);
    if let Some(&side) = inner.iter().find(is_parted) {
        let error = Error::invalid("this may be a product, or end one value and begin another")
            .with_fix("put a comma between values, and * between factors");
        return Err(origin.site(side).locate(error));
    }
    // In y(0) = 0 = y(1), each is set equal to the number.
    let is_number = |it: &Span| tokens.within(*it).all().all(|it| it.kind != Kind::Name);
    let last = others.remove(
        others
            .iter()
            .rposition(is_number)
            .unwrap_or(others.len() - 1),
    );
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
    for side in others {
        let formula = parse_condition(origin, stated, [side, last], rules, &mut parts.vocabulary)?;
        formulas.extend(expand(&formula, &vectors, &mut parts.vocabulary)?.1);
        limits::check_statements(formulas.len()).map_err(|error| site.locate(error))?;
    }
    Ok(())
}
