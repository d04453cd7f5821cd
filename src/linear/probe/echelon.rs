//! The span of some rows at a probe's point, kept in echelon form.

use super::extension::Extension;

#[derive(Clone, Debug)]
pub struct Echelon {
    field: Extension,
    /// Each row has −1 in its pivot column and 0 in those of the rows before it.
    rows: Vec<Vec<u64>>,
    pivots: Vec<usize>,
}

impl Echelon {
    pub(super) fn new(field: Extension) -> Self {
        Self {
            field,
            rows: Vec::new(),
            pivots: Vec::new(),
        }
    }

    pub fn rank(&self) -> usize {
        self.rows.len()
    }

    /// Columns on which the inserted rows form a regular square matrix.
    pub fn pivots(&self) -> &[usize] {
        &self.pivots
    }

    fn reduced(&self, row: &[u64]) -> Vec<u64> {
        let degree = self.field.degree();
        let mut rest = row.to_vec();
        for (basis, &pivot) in self.rows.iter().zip(&self.pivots) {
            let start = pivot * degree;
            let factor = rest[start..][..degree].to_vec();
            if factor.iter().any(|&coordinate| coordinate != 0) {
                self.field
                    .add_multiple(&mut rest[start..], &factor, &basis[start..]);
            }
        }
        rest
    }

    pub fn contains(&self, row: &[u64]) -> bool {
        self.reduced(row).iter().all(|&coordinate| coordinate == 0)
    }

    /// Adds a row of elements laid end to end. Returns whether the rank rose.
    pub fn insert(&mut self, row: &[u64]) -> bool {
        let rest = self.reduced(row);
        let mut entries = rest.chunks_exact(self.field.degree()).enumerate();
        let Some((pivot, inverse)) =
            entries.find_map(|(column, entry)| Some((column, self.field.inverse(entry)?)))
        else {
            return false;
        };
        let mut scaled = vec![0; rest.len()];
        self.field.add_multiple(
            &mut scaled,
            &self.field.sub(&self.field.constant(0), &inverse),
            &rest,
        );
        self.rows.push(scaled);
        self.pivots.push(pivot);
        true
    }

    /// Grows this span to the sum of the two.
    pub fn include(&mut self, other: &Self) {
        for row in &other.rows {
            self.insert(row);
        }
    }
}
