//! The limits on input and on work. Each is checked before the memory or the time that it guards is spent.

use super::error::{Error, Result};
use dashu_int::IBig;

/// Bytes of one piece of input.
pub const BYTES: usize = 32 << 20;
/// Rows of the first-order matrix.
pub const SIZE: usize = 500;
/// Of a term from the index, and between the terms of one equation.
pub const SHIFT: usize = SIZE;
/// Brackets within brackets, and exponents on exponents.
pub const NESTING: usize = 500;
/// The same with a few levels for the matrix around an entry.
pub const TEXT_NESTING: usize = NESTING + 8;
/// The absolute value of an exponent.
pub const EXPONENT: usize = 100_000;
/// The degree of an expanded expression in each of its symbols.
pub const DEGREE: usize = 1_000_000;
/// Digits of one number.
pub const DIGITS: usize = 1_000_000;
/// Parameters that stay symbolic.
pub const PARAMETERS: usize = 64;
/// Different names of any kind.
pub const NAMES: usize = 2_000;
/// Characters of a name.
pub const NAME_LENGTH: usize = 100;
/// 64-bit words of one expanded power or product.
pub const PRODUCT_WORDS: usize = 1 << 21;
/// Factors of one product.
pub const FACTORS: usize = 100_000;
/// Statements of a text, with its labels and titles.
pub const STATEMENTS: usize = 20 * SIZE;
/// Matrices and vectors that are written out in one text.
pub const MATRICES: usize = 1_000;
/// Operations that named matrices and expressions add to a text where they are put in and multiplied out.
pub const EXPANSION: usize = 1 << 22;
/// 64-bit words of one sum, and of all the entries together.
pub const TOTAL_WORDS: usize = 1 << 23;
/// Arbitrary functions.
pub const FUNCTIONS: usize = 64;
/// Independent elementary functions and roots. An angle takes two, its cosine and its sine.
pub const GENERATORS: usize = 32;
/// Independent square roots, i among them. Each doubles the work of a division.
pub const ROOTS: usize = 8;
/// Functions within functions.
pub const FUNCTION_NESTING: usize = 8;
/// Different calls of elementary functions.
pub const CALLS: usize = 500;
/// 64-bit words of a function's argument, and its degree.
pub const ARGUMENT: usize = 200;
/// How many times their common measure related angles may be, as in sin(200t) beside sin(t).
pub const ANGLE_MULTIPLE: usize = 200;
/// The same for exponentials.
pub const EXPONENTIAL_MULTIPLE: usize = 10_000;
/// How often the input is evaluated, each time with a finer choice of generators.
pub const ROUNDS: usize = 24;
/// The factors that a factorial is multiplied out by: k in k!, (n + k)! and (k·n)!.
pub const FACTORIAL_STEPS: usize = 500;
/// How often constraints may have the equations differentiated.
pub const INDEX: usize = 64;
/// Entries of the table in which differentiated equations are checked.
pub const PROLONGED_ENTRIES: usize = 1 << 21;

/// 64-bit words of an intermediate result: 512 MB, which leaves room for the working copies in a
/// 32-bit worker.
pub const WORKING_WORDS: usize = 1 << 26;
/// The degree of the polynomials that a linear solver works with.
pub const SOLVER_DEGREE: usize = 1 << 22;
/// The 32-bit residues that the solver over Q keeps: 1 GB.
pub const RESIDUES: usize = 1 << 28;
/// 64-bit words of one closed form.
pub const SOLUTION_WORDS: usize = 1 << 15;
/// The degree of an irreducible factor of a characteristic polynomial.
pub const SOLUTION_ROOTS: usize = 10;
/// Integrals that are left standing.
pub const SOLUTION_INTEGRALS: usize = 100;
/// Coefficients that are determined at once by comparing terms.
pub const SOLUTION_UNKNOWNS: usize = 200;
/// Rows of a determinant of closed forms, which is expanded by minors at a cost of n!.
pub const SOLUTION_MINOR: usize = 6;
/// The absolute value of the index of a sequence's term.
pub const TERM_INDEX: usize = 10_000;
/// Steps from the first given term to any that is needed.
pub const TERM_STEPS: usize = 1_000;
/// 64-bit words of one term.
pub const TERM_WORDS: usize = 1 << 11;
/// Terms of a series.
pub const SERIES_TERMS: usize = 100;
/// The order, the degree and the 64-bit words of an equation whose singular points and series are computed.
pub const LOCAL_ORDER: usize = 20;
pub const LOCAL_DEGREE: usize = 200;
pub const LOCAL_WORDS: usize = 1 << 14;
/// Threads of one computation.
pub const THREADS: usize = 256;
/// Rows of a system whose every state is kept, for stepping.
pub const STEPPED_SIZE: usize = 30;
/// Rows of a system in practice.
pub const PRACTICE_SIZE: usize = 12;
/// Moves in practice. Every query replays them, and a link can carry any number.
pub const PRACTICE_MOVES: usize = 500;

pub fn check_bytes(bytes: usize) -> Result<()> {
    if bytes > BYTES {
        let cause = format!("the input is larger than the limit of {} MB", BYTES >> 20);
        return Err(Error::too_large(cause));
    }
    Ok(())
}

pub fn check_size(size: usize) -> Result<()> {
    if size > SIZE {
        let cause = format!("the system is larger than the limit of {SIZE} rows and columns");
        return Err(Error::too_large(cause));
    }
    Ok(())
}

pub fn check_has_steps(size: usize) -> Result<()> {
    if size == 0 {
        let cause = "the constraints leave no differential equation, so there are no steps";
        return Err(Error::invalid(cause));
    }
    Ok(())
}

pub fn check_stepped_size(size: usize) -> Result<()> {
    check_has_steps(size)?;
    if size > STEPPED_SIZE {
        let cause = format!("stepping is limited to systems of size {STEPPED_SIZE}");
        return Err(
            Error::too_large(cause).with_fix("the methods themselves still work at this size")
        );
    }
    Ok(())
}

/// Refuses a computation whose intermediate result has reached that many words.
pub fn check_words(words: usize) -> Result<()> {
    if words <= WORKING_WORDS {
        return Ok(());
    }
    let cause = format!(
        "an intermediate result passed the limit of {} MB",
        WORKING_WORDS >> 17
    );
    Err(Error::too_large(cause)
        .with_fix("give the parameters values, work modulo a prime, or use the hybrid method"))
}

#[inline]
fn check(found: usize, limit: usize, what: &str) -> Result<()> {
    match found > limit {
        true => Err(Error::too_large(format!(
            "{what} than the limit of {limit}"
        ))),
        false => Ok(()),
    }
}

/// Refuses one more call beside those `known`, of an argument with so many words and this degree.
pub fn check_call(known: usize, words: usize, degree: usize) -> Result<()> {
    check(
        known + 1,
        CALLS,
        "there are more different calls of functions",
    )?;
    check(degree, ARGUMENT, "this argument has a higher degree")?;
    check(words, ARGUMENT, "this argument has more terms")
}

pub fn check_generators(count: usize, roots: usize, nesting: usize) -> Result<()> {
    check(nesting, FUNCTION_NESTING, "functions are nested deeper")?;
    check(roots, ROOTS, "there are more independent square roots")?;
    check(
        count,
        GENERATORS,
        "there are more independent functions and roots",
    )
}

/// Refuses one more name beside those `known`.
pub fn check_name(name: &str, known: usize) -> Result<()> {
    check(known + 1, NAMES, "there are more different names")?;
    check(
        name.chars().count(),
        NAME_LENGTH,
        "this name has more characters",
    )
}

pub fn check_shift(shift: usize) -> Result<()> {
    check(shift, SHIFT, "this shift is larger")
}

pub fn check_factors(count: usize) -> Result<()> {
    check(count, FACTORS, "this product has more factors")
}

pub fn check_statements(count: usize) -> Result<()> {
    check(count, STATEMENTS, "there are more statements")
}

pub fn check_matrices(count: usize) -> Result<()> {
    check(count, MATRICES, "there are more matrices and lists")
}

pub fn check_expansion(operations: usize) -> Result<()> {
    check(
        operations,
        EXPANSION,
        "written out, the named matrices and expressions take more operations",
    )
}

pub fn check_functions(count: usize) -> Result<()> {
    check(count, FUNCTIONS, "there are more arbitrary functions")
}

pub fn check_rounds(rounds: usize) -> Result<()> {
    check(
        rounds,
        ROUNDS,
        "relating the functions to each other takes more passes",
    )
}

pub fn check_index(differentiations: usize) -> Result<()> {
    check(
        differentiations,
        INDEX,
        "the constraints need more differentiations",
    )
}

pub fn check_prolonged(entries: usize) -> Result<()> {
    check(
        entries,
        PROLONGED_ENTRIES,
        "differentiated, the constrained equations have more coefficients",
    )
}

fn magnitude(number: i64) -> usize {
    usize::try_from(number.unsigned_abs()).unwrap_or(usize::MAX)
}

pub fn check_term_index(index: i64) -> Result<()> {
    check(magnitude(index), TERM_INDEX, "an index is further from 0")
}

pub fn check_term_steps(steps: i64) -> Result<()> {
    let what = "a term that is needed lies more steps after the first";
    check(magnitude(steps), TERM_STEPS, what)
}

pub fn check_term_words(words: usize) -> Result<()> {
    check(words, TERM_WORDS, "a term would take more 64-bit words")
}

pub fn check_series_terms(terms: usize) -> Result<()> {
    match terms {
        0 => Err(Error::invalid("a series needs at least one term")),
        _ => check(terms, SERIES_TERMS, "a series would have more terms"),
    }
}

pub fn check_local_equation(order: usize, degree: usize, words: usize) -> Result<()> {
    check(order, LOCAL_ORDER, "the order of the equation is higher")?;
    check(degree, LOCAL_DEGREE, "the degree of the equation is higher")?;
    check(words, LOCAL_WORDS, "the equation takes more 64-bit words")
}

pub fn check_solution_words(words: usize) -> Result<()> {
    check(words, SOLUTION_WORDS, "a closed form would have more terms")
}

pub fn check_solution_unknowns(count: usize) -> Result<()> {
    check(
        count,
        SOLUTION_UNKNOWNS,
        "there are more coefficients to determine",
    )
}

pub fn check_solution_roots(degree: usize) -> Result<()> {
    check(
        degree,
        SOLUTION_ROOTS,
        "a factor of the characteristic polynomial has a higher degree",
    )
}

pub fn check_solution_integrals(count: usize) -> Result<()> {
    check(
        count,
        SOLUTION_INTEGRALS,
        "more integrals would be left standing",
    )
}

pub fn check_solution_minor(rows: usize) -> Result<()> {
    check(
        rows,
        SOLUTION_MINOR,
        "a determinant of functions has more rows",
    )
}

/// How many times an argument is the measure that it has in common with others.
pub fn multiple(multiple: &IBig, limit: usize) -> Result<i64> {
    let small = i64::try_from(multiple).ok();
    small.filter(|it| it.unsigned_abs() <= limit as u64).ok_or_else(|| {
        let cause = format!("this argument and an earlier one are multiples of a common measure, by more than the limit of {limit}");
        Error::too_large(cause).with_fix("write one of the two rates as a parameter")
    })
}

pub fn too_deep() -> Error {
    Error::too_large(format!("the nesting is deeper than the limit of {NESTING}"))
}

pub fn exponent(exponent: &IBig) -> Result<i64> {
    let small = i64::try_from(exponent).ok();
    (small.filter(|it| it.unsigned_abs() <= EXPONENT as u64)).ok_or_else(exponent_too_large)
}

pub fn factorial_steps(steps: &IBig) -> Result<i64> {
    let steps = i64::try_from(steps).unwrap_or(i64::MAX);
    check(
        magnitude(steps),
        FACTORIAL_STEPS,
        "this factorial has more factors",
    )
    .map(|()| steps)
}

pub fn exponent_too_large() -> Error {
    Error::too_large(format!(
        "the exponent is larger than the limit of {EXPONENT}"
    ))
}

pub fn number_too_large() -> Error {
    Error::too_large(format!(
        "this number is larger than the limit of {DIGITS} digits"
    ))
}
