//! A row times a fixed matrix, the step from one derivative of a vector to the next.

pub mod modular;
#[cfg(test)]
mod tests;

use crate::base::choices::Construction;
use crate::poly::integers::{IntPoly, row_times};
use crate::poly::modular::ModPoly;
use crate::poly::{Matrix, Poly, Polynomial, Representation, Term, entry_by_entry, highest_degree};

/// Multiplies rows by one matrix, which it may keep in a transformed form.
pub type Multiplier<R = Poly> = Box<dyn Fn(&[R]) -> Vec<R>>;

/// The map w ↦ w·matrix, for a square matrix.
pub fn multiplier(matrix: Matrix<Poly>, construction: Construction) -> Multiplier {
    if matrix.entries().iter().any(Poly::is_extended) {
        return Box::new(move |row| entry_by_entry(row, &matrix));
    }
    let (plain, general) = (plain_multiplier(matrix.clone(), construction), matrix);
    Box::new(move |row| match row.iter().any(Poly::is_extended) {
        true => entry_by_entry(row, &general),
        false => plain(row),
    })
}

/// The same where no entry holds a generator.
fn plain_multiplier(matrix: Matrix<Poly>, construction: Construction) -> Multiplier {
    let degree = highest_degree(matrix.entries());
    let whole_rows: Multiplier = match matrix[(0, 0)] {
        Poly::Mod(_) => {
            let matrix = matrix.map(|entry| ModPoly::of(entry).clone());
            return wrapped(modular::multiplier(matrix, construction));
        }
        Poly::Int(_) => {
            let matrix = matrix.map(|entry| IntPoly::of(entry).clone());
            wrapped(Box::new(move |row| row_times(row, &matrix)))
        }
        _ => Box::new(move |row| entry_by_entry(row, &matrix)),
    };
    match construction {
        Construction::Auto | Construction::Naive => whole_rows,
        Construction::Balanced => Box::new(move |row| in_slices(row, degree + 1, &whole_rows)),
    }
}

fn wrapped<R: Representation>(times: Multiplier<R>) -> Multiplier {
    Box::new(move |row| {
        let row: Vec<R> = row.iter().map(R::of).cloned().collect();
        times(&row).into_iter().map(R::into).collect()
    })
}

/// BalConstr: the row becomes a matrix whose entries have `width` terms, each row of that is
/// multiplied, and the products are shifted back into one row.
fn in_slices(row: &[Poly], width: usize, times: &Multiplier) -> Vec<Poly> {
    let (ring, degree) = (row[0].ring(), highest_degree(row));
    let polynomials = |entries: Vec<Vec<Term>>| -> Vec<Poly> {
        let sums = entries
            .into_iter()
            .map(|terms| Poly::from_terms(ring, terms));
        sums.collect()
    };
    let mut slices = vec![vec![Vec::new(); row.len()]; degree / width + 1];
    for (column, entry) in row.iter().enumerate() {
        for term in entry.terms() {
            let (slice, degree) = (term.degree / width, term.degree % width);
            slices[slice][column].push(Term { degree, ..term });
        }
    }
    let mut sums = vec![Vec::new(); row.len()];
    for (index, slice) in slices.into_iter().enumerate() {
        for (sum, entry) in sums.iter_mut().zip(times(&polynomials(slice))) {
            sum.extend(entry.terms().into_iter().map(|term| Term {
                degree: term.degree + index * width,
                ..term
            }));
        }
    }
    polynomials(sums)
}
