//! Identifiers for a user's names, where the target language would misread the name itself.

use crate::read::is_letter_name;
use crate::write::Syntax;
use crate::write::document::Document;
use crate::write::print::{Scope, ascii_name};

/// What the exports assign to.
const OURS: &str = "equations definitions transformation shift way_back wayBack input_matrix \
    inputMatrix input_rhs inputRhs nonzero modulus original apparent";
/// What they assign to or call only if the system has constraints, functions or blocks that drive others.
const BEYOND_RATIONAL: &str = "eliminated SR var function diff";
/// What they assign to or call for a solution.
const SOLUTION: &str = "solution root_equations rootEquations solution_nonzero solutionNonzero integrate \
    airy_ai airy_bi airy_ai_prime airy_bi_prime bessel_J bessel_Y bessel_I bessel_K hypergeometric Int \
    AiryAi AiryBi BesselJ BesselY BesselI BesselK hypergeom";
const SEQUENCES: &str = "factorial gamma GAMMA Sum first_terms firstTerms";
const SERIES: &str = "series_bases seriesBases particular_series particularSeries";
pub const SYMPY_SPECIAL: &str =
    "Integral airyai airyaiprime airybi airybiprime besseli besselj besselk bessely hyper";
const PYTHON: &str = "False None True and as assert async await break class continue def del elif \
    else except finally for from global if import in is lambda nonlocal not or pass raise return \
    try while with yield";
const SYMPY: &str = "Add Eq Function Matrix Rational Symbol";
const SAGE: &str = "GF QQ Integer OreAlgebra PolynomialRing RealNumber algebra constants field \
    matrix operators right_sides sum vector";
/// Keywords, constants, environment variables, and the functions with short or Greek names.
const MAPLE: &str = "and assuming break by catch description do done elif else end error export fi \
    finally for from global if implies in intersect local minus mod module next not od option \
    options or proc quit read return save stop subset then to try union until use uses while xor \
    Beta Catalan Chi Ci D Digits Ei FAIL I Im Li Matrix NULL Normalizer O Order Pi Psi Re Rounding \
    Si Testzero Vector Zeta args constants diff false gamma lasterror libname nargs op pi \
    printlevel procname true";

pub fn is_beyond_rational(document: &Document) -> bool {
    document.has_functions()
        || !document.system.eliminated.is_empty()
        || document.has_solution()
        || document.is_driven()
}

/// The variable, the parameters, and the symbols of a solution.
pub fn symbols(document: &Document) -> Vec<String> {
    let own = document.reading.symbols.names().map(str::to_owned);
    own.chain(
        document
            .solved
            .iter()
            .flat_map(|it| super::solution::symbols(it)),
    )
    .chain(
        document
            .local
            .iter()
            .flat_map(|it| super::local::symbols(it)),
    )
    .collect()
}

/// The functions of a result, each once: the original unknowns, the new ones, the arbitrary functions.
pub fn functions(document: &Document) -> Vec<&str> {
    let original = document.reading.unknowns.iter().filter(|it| it.order == 0);
    let new = document
        .equations
        .iter()
        .filter(|it| it.definition.is_some());
    let names = (original.map(|it| &it.name))
        .chain(document.reading.eliminated.iter().map(|it| &it.name))
        .chain(new.map(|it| &it.name))
        .chain(&document.reading.symbols.functions);
    names.map(String::as_str).collect()
}

fn is_reserved(name: &str, is_function: bool, syntax: Syntax) -> bool {
    let among = |list: &str| list.split_whitespace().any(|word| word == name);
    let is_word = name.len() > 2 && !is_letter_name(name) && name.chars().all(char::is_alphabetic);
    among(OURS)
        || match syntax {
            Syntax::Sympy => among(PYTHON) || among(SYMPY),
            Syntax::Sage => among(PYTHON) || among(SAGE),
            // Maple has thousands of functions, and would call the one an unknown is named after.
            Syntax::Maple => among(MAPLE) || (is_function && is_word),
            // Every name of Mathematica's own begins with a capital.
            _ if name.len() == 1 => among("C D E I K N O"),
            // So do its abbreviations, such as PDF and GCD, which have three letters or more.
            _ => {
                name.starts_with(char::is_uppercase)
                    && (is_word || name.chars().any(char::is_lowercase))
            }
        }
}

pub fn scope(document: &Document, syntax: Syntax) -> Scope {
    let (symbols, functions) = (symbols(document), functions(document));
    let names: Vec<_> = symbols
        .iter()
        .map(|it| (it.as_str(), false))
        .chain(functions.iter().map(|&it| (it, true)))
        .collect();
    let mut used = Vec::from_iter(is_beyond_rational(document).then_some(BEYOND_RATIONAL));
    used.extend(
        document
            .solved
            .iter()
            .flat_map(|_| [SOLUTION, SYMPY_SPECIAL]),
    );
    used.extend(document.next_point().map(|_| SEQUENCES));
    used.extend(document.local.is_some().then_some(SERIES));
    let mut taken: Vec<_> = names.iter().map(|(name, _)| name.to_string()).collect();
    let mut scope = Scope {
        variable: document.variable().to_owned(),
        ..Scope::default()
    };
    for (name, is_function) in names {
        // ore_algebra knows the operator by its name.
        let letter = document.operator_kind().letter();
        let operator = format!("{letter}{}", scope.identifier(document.variable()));
        let is_refused = |it: &str| {
            is_reserved(it, is_function, syntax)
                || used
                    .iter()
                    .flat_map(|list| list.split_whitespace())
                    .any(|word| word == it)
                || (syntax == Syntax::Sage && it == operator)
        };
        let mut identifier = ascii_name(name);
        if syntax == Syntax::Mathematica {
            identifier.retain(|it| it != '_');
        }
        while is_refused(&identifier) || (identifier != name && taken.contains(&identifier)) {
            match syntax {
                Syntax::Mathematica => identifier.insert_str(0, "my"),
                _ => identifier.push('_'),
            }
        }
        if identifier != name {
            taken.push(identifier.clone());
            scope.renamed.insert(name.to_owned(), identifier);
        }
    }
    scope
}
