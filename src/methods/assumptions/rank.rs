//! Where in the parameters P loses rank for every x.
//!
//! At a value of x, and with its columns mixed at random until it is square, P is singular exactly at
//! the poles of the solution of a random linear system. What two such draws share is free of both x
//! and the mixing. With one parameter all this is univariate, and is done modulo primes, so that only
//! the small square-free answer is ever lifted to the integers.

use super::{DENSE_DEGREE, STAGE, degrees, has_parameter};
use crate::base::choices::Solver;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::kernel::PrimeField;
use crate::kernel::primes::primes;
use crate::kernel::remainders::Remainders;
use crate::linear;
use crate::linear::probe::Probe;
use crate::poly::integers::IntPoly;
use crate::poly::modular::ModPoly;
use crate::poly::{
    Fraction, Gcd, Matrix, Poly, Polynomial, Representation, Ring, Row, Term, entry_by_entry,
    least_denominator,
};
use dashu_int::IBig;
use fastrand::Rng;

/// The values given to x: too large to be singular points of the usual systems, and still cheap.
const POINTS: std::ops::Range<u32> = 1 << 10..1 << 14;

/// Below this prime, as beside functions, x stays a variable, and the random weights are polynomials in it.
const LEAST_PRIME: u64 = 1 << 16;

/// Polynomials whose x-free factors are those common to all maximal minors of P, and perhaps some of
/// its denominators. P has full row rank.
pub fn drop_loci(matrix: &Matrix<Fraction>, control: &Control) -> Result<Vec<Poly>> {
    let (mut rows, mut columns) = (
        Vec::from_iter(0..matrix.height()),
        Vec::from_iter(0..matrix.width()),
    );
    let mut loci = Vec::new();
    // An entry that is alone in its row divides every minor, and a triangular P has nothing else.
    let alone = |row: usize, columns: &[usize]| {
        let mut present = columns
            .iter()
            .filter(|&&column| !matrix[(row, column)].is_zero());
        present
            .next()
            .filter(|_| present.next().is_none())
            .map(|&column| (row, column))
    };
    while let Some((row, column)) = rows.iter().find_map(|&row| alone(row, &columns)) {
        loci.push(matrix[(row, column)].numerator().clone());
        rows.retain(|&other| other != row);
        columns.retain(|&other| other != column);
    }
    if !rows.is_empty() {
        let entry = |row: usize, column: usize| matrix[(rows[row], columns[column])].clone();
        loci.extend(by_draws(
            &Matrix::from_fn(rows.len(), columns.len(), entry),
            control,
        )?);
    }
    Ok(loci)
}

/// One such polynomial; `None` if there are no such factors.
fn by_draws(matrix: &Matrix<Fraction>, control: &Control) -> Result<Option<Poly>> {
    let ring = matrix[(0, 0)].ring();
    let random = &mut control.reseeded(1).random();
    let keeps_x = ring
        .modulus
        .is_some_and(|field| field.prime() < LEAST_PRIME)
        || matrix.entries().iter().any(Fraction::is_extended);
    let has_x = matrix.entries().iter().any(|entry| entry.degree() > 0);
    let draws = if matrix.height() == matrix.width() && (keeps_x || !has_x) {
        1
    } else {
        2
    };
    let specialized = |random: &mut Rng| loop {
        if keeps_x {
            break matrix.map(|entry| [entry.numerator(), entry.denominator()].map(Poly::clone));
        }
        let point = IBig::from(random.u32(POINTS));
        let parts = matrix
            .map(|entry| [entry.numerator(), entry.denominator()].map(|part| at(part, &point)));
        if is_regular(&parts, random) {
            break parts;
        }
    };
    let matrices: Vec<_> = (0..draws).map(|_| specialized(random)).collect();
    let mut parts = matrices[0].entries().iter().flatten();
    let is_dense = |part: &Poly| {
        degrees(&part.terms())
            .iter()
            .all(|&degree| degree <= DENSE_DEGREE)
    };
    if ring.parameters == 1 && !keeps_x && parts.all(is_dense) {
        return one_parameter(ring, &matrices, random, control);
    }
    let mut shared = Poly::zero(ring);
    for parts in &matrices {
        shared = shared.gcd(&poles(parts, random, control)?);
        if !has_parameter(&shared) {
            return Ok(None);
        }
    }
    Ok(Some(shared))
}

/// The polynomial at a value of x.
fn at(polynomial: &Poly, point: &IBig) -> Poly {
    let mut terms = polynomial.terms();
    for same in terms.chunk_by_mut(|left, right| left.degree == right.degree) {
        let degree = same[0].degree;
        let power = match polynomial.ring().modulus {
            Some(field) => field.pow(field.residue(point), degree as u64).into(),
            None => point.pow(degree),
        };
        for term in same {
            (term.coefficient, term.degree) = (&term.coefficient * &power, 0);
        }
    }
    Poly::from_terms(polynomial.ring(), terms)
}

/// Whether the matrix of these numerators and denominators is seen to be defined and of full row rank.
fn is_regular(parts: &Matrix<[Poly; 2]>, random: &mut Rng) -> bool {
    let probe = Probe::new(parts[(0, 0)][0].ring(), random);
    let mut span = probe.empty_span();
    parts.rows().all(|row| {
        let value = |[numerator, denominator]: &[Poly; 2]| {
            let shared = (!denominator.is_zero()).then(|| denominator.clone().into())?;
            probe.fraction(&Fraction::from_canonical(numerator.clone(), shared))
        };
        let values: Option<Vec<_>> = row.iter().map(value).collect();
        values.is_some_and(|values| span.insert(&values.concat()))
    })
}

/// The common denominator of the solution of a random system with this matrix, which is regular.
fn poles(parts: &Matrix<[Poly; 2]>, random: &mut Rng, control: &Control) -> Result<Poly> {
    let (ring, size) = (parts[(0, 0)][0].ring(), parts.height());
    let mut weight = || random_weight(ring, random);
    let mixing =
        (size < parts.width()).then(|| Matrix::from_fn(parts.width(), size, |_, _| weight()));
    let row = |entries: &[[Poly; 2]]| {
        let fraction = |[numerator, denominator]: &[Poly; 2]| {
            Fraction::new(numerator.clone(), denominator.clone())
        };
        let mut row = Row::from_fractions(&Vec::from_iter(entries.iter().map(fraction)));
        if let Some(mixing) = &mixing {
            row.numerators = entry_by_entry(&row.numerators, mixing);
        }
        row
    };
    let target = Row {
        numerators: (0..size).map(|_| weight()).collect(),
        denominator: Poly::one(ring),
    };
    let solution = linear::solve(
        &Vec::from_iter(parts.rows().map(row)),
        &target,
        Solver::Auto,
        control,
    )?;
    Ok(least_denominator(&solution))
}

/// One of at least 2¹⁶ polynomials that are free of the parameters.
fn random_weight(ring: Ring, random: &mut Rng) -> Poly {
    let prime = ring.modulus.map_or(LEAST_PRIME, PrimeField::prime);
    let degrees = 0..LEAST_PRIME.ilog2().div_ceil(prime.ilog2()) as usize;
    let monomials = degrees.map(|degree| Poly::monomial(ring, random.u64(..prime), degree));
    monomials.fold(Poly::zero(ring), |sum, monomial| sum.add(&monomial))
}

/// The locus for matrices that are free of x and have one parameter.
fn one_parameter(
    ring: Ring,
    matrices: &[Matrix<[Poly; 2]>],
    random: &mut Rng,
    control: &Control,
) -> Result<Option<Poly>> {
    let univariate = |part: &Poly| {
        let exchange = |term: Term| Term {
            degree: term.powers[0] as usize,
            ..term
        };
        IntPoly::from_terms(ring, part.terms().into_iter().map(exchange).collect())
    };
    let convert = |parts: &Matrix<[Poly; 2]>| parts.map(|pair| pair.each_ref().map(univariate));
    let matrices: Vec<_> = matrices.iter().map(convert).collect();
    let mut image = |field: PrimeField| -> Result<Option<ModPoly>> {
        control.report(STAGE, 0, None)?;
        let mut shared = ModPoly::constant(field, 0);
        for parts in &matrices {
            let reduced =
                parts.map(|pair| pair.each_ref().map(|part| Poly::from(part.reduced(field))));
            if !is_regular(&reduced, random) {
                return Ok(None);
            }
            shared = shared.gcd(ModPoly::of(&poles(&reduced, random, control)?));
        }
        Ok(Some(shared))
    };
    let coefficients: Vec<IBig> = match ring.modulus {
        Some(field) => image(field)?.map_or(Vec::new(), |locus| {
            locus
                .coefficients()
                .iter()
                .map(|&value| value.into())
                .collect()
        }),
        None => lift_radical(image)?,
    };
    let term = |(power, coefficient)| Term {
        coefficient,
        degree: 0,
        powers: vec![power],
    };
    let locus = Poly::from_terms(ring, (0..).zip(coefficients).map(term).collect());
    Ok(has_parameter(&locus).then_some(locus))
}

/// The coefficients of the square-free part of the polynomial that has these images.
fn lift_radical(mut image: impl FnMut(PrimeField) -> Result<Option<ModPoly>>) -> Result<Vec<IBig>> {
    let mut lifted = Remainders::new(0);
    for field in primes() {
        let Some(locus) = image(field)? else {
            continue;
        };
        let radical = locus.cofactors(&locus.formal_derivative()).1.monic();
        // Images of different degrees mean an unlucky prime, and it may be either of the two.
        if radical.words() != lifted.values().len() {
            lifted = Remainders::new(radical.words());
        }
        lifted.include(field, radical.coefficients().iter().rev().copied());
        if let Some(greatest_first) = lifted.proportional_integers() {
            return Ok(greatest_first.into_iter().rev().collect());
        }
    }
    unreachable!("the primes never run out")
}
