//! What a script's declarations say of its names, and whether it is computer algebra at all.

use crate::base::error::Span;
use crate::read::parse::lone_argument;
use crate::read::scan::{Dialect, Kind, Tokens};

#[derive(Clone, Debug)]
pub struct Declared {
    pub name: String,
    pub is_function: bool,
    /// The variable that a function is declared with.
    pub argument: Option<(String, Span)>,
}

/// The names in `syms k x(t)`, `depends([x, y], t)`, `f = Function('f')(t)`, `var('a b')` and the like.
pub fn declared(statement: Tokens) -> Vec<Declared> {
    let mut plain = statement;
    plain.dialect = Dialect::default();
    let all = std::iter::successors(Some(plain.from(plain.span.start)), |it| Some(it.next()));
    let all: Vec<Tokens> = all.take_while(|it| it.kind != Kind::End).collect();
    let is_call = |it: &Tokens| {
        it.is_named(&[
            "Function", "function", "symbols", "Symbol", "var", "depends",
        ])
    };
    let names = |tokens: &[Tokens], is_function, argument: Option<&Tokens>| {
        let argument = argument.and_then(|it| Some((it.name()?.text.into_owned(), it.span)));
        Vec::from_iter(tokens.iter().filter_map(Tokens::name).map(|name| Declared {
            name: name.text.into_owned(),
            is_function,
            argument: argument.clone(),
        }))
    };
    if plain.is_named(&["syms"]) {
        let outside = all
            .iter()
            .zip(&all[1..])
            .filter(|(before, _)| !matches!(before.kind, Kind::Open(_) | Kind::Comma));
        let one = |(_, name): (_, &Tokens)| {
            let (open, argument) = (name.next(), name.next().next());
            let is_lone = lone_argument(&mut { open }).is_some();
            names(
                &[*name],
                matches!(open.kind, Kind::Open(_)),
                is_lone.then_some(&argument),
            )
        };
        return outside.flat_map(one).collect();
    }
    let Some(call) = all
        .iter()
        .position(is_call)
        .filter(|_| !plain.is_named(&["from", "import"]))
    else {
        return Vec::new();
    };
    let is_function = all
        .iter()
        .any(|it| it.is_named(&["Function", "function", "depends"]));
    // The variable is the last thing in the last bracket, where it stands unquoted.
    let last = all
        .iter()
        .rposition(|it| matches!(it.kind, Kind::Close(_)))
        .unwrap_or(0);
    let argument = (last > call + 2
        && is_function
        && matches!(all[last - 2].kind, Kind::Open(_) | Kind::Comma))
    .then(|| &all[last - 1]);
    let declared = match all[..call].iter().position(|it| it.kind == Kind::Equals) {
        Some(equals) => &all[..equals],
        None => &all[call + 1..argument.map_or(all.len(), |_| last - 1)],
    };
    let mut found = names(declared, is_function, argument);
    found.retain(|it| argument.is_none_or(|variable| variable.text() != it.name));
    found
}

/// Whether the text is plainly Mathematica, Maple, Sage or SymPy, in which `I` is the imaginary unit.
pub fn is_computer_algebra(text: &str, dialect: Dialect) -> bool {
    #[rustfmt::skip]
    const SIGNS: [&str; 18] = [
        "{{", "'[", "D[", "Derivative[", "Sqrt[", "Exp[", "Sin[", "Cos[", ":=", "<<", "Matrix(",
        "matrix([[", "matrix(SR", "Eq(", "diff(", "Derivative(", "sp.I", "sympy",
    ];
    // MATLAB and Maxima have `diff` too.
    const OTHERS: [&str; 4] = ["syms ", "'diff(", "depends(", "%i"];
    let holds = |sign: &&str| text.contains(sign);
    !dialect.latex && text.contains('I') && SIGNS.iter().any(holds) && !OTHERS.iter().any(holds)
}
