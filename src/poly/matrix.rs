//! Dense matrices, stored by rows and indexed from 0.

use std::ops::{Index, IndexMut};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix<T> {
    height: usize,
    width: usize,
    entries: Vec<T>,
}

impl<T> Matrix<T> {
    pub fn from_fn(height: usize, width: usize, mut entry: impl FnMut(usize, usize) -> T) -> Self {
        let entries = (0..height * width)
            .map(|index| entry(index / width, index % width))
            .collect();
        Self {
            height,
            width,
            entries,
        }
    }

    /// The rows all have one length.
    pub fn from_rows(rows: Vec<Vec<T>>) -> Self {
        let (height, width) = (rows.len(), rows.first().map_or(0, Vec::len));
        debug_assert!(rows.iter().all(|row| row.len() == width));
        Self {
            height,
            width,
            entries: rows.into_iter().flatten().collect(),
        }
    }

    pub fn height(&self) -> usize {
        self.height
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn row(&self, row: usize) -> &[T] {
        &self.entries[row * self.width..][..self.width]
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[T]> {
        (0..self.height).map(|row| self.row(row))
    }

    /// Every entry, row after row.
    pub fn entries(&self) -> &[T] {
        &self.entries
    }

    pub fn map<U>(&self, convert: impl FnMut(&T) -> U) -> Matrix<U> {
        Matrix {
            height: self.height,
            width: self.width,
            entries: self.entries.iter().map(convert).collect(),
        }
    }

    pub fn swap_rows(&mut self, first: usize, second: usize) {
        for column in 0..self.width {
            self.entries
                .swap(first * self.width + column, second * self.width + column);
        }
    }

    pub fn swap_columns(&mut self, first: usize, second: usize) {
        for row in 0..self.height {
            self.entries
                .swap(row * self.width + first, row * self.width + second);
        }
    }
}

impl<T: Clone> Matrix<T> {
    pub fn column(entries: &[T]) -> Self {
        Self::from_fn(entries.len(), 1, |row, _| entries[row].clone())
    }

    /// The top left corner.
    pub fn corner(&self, height: usize, width: usize) -> Self {
        Self::from_fn(height, width, |row, column| self[(row, column)].clone())
    }

    /// The rows and columns with the given indices.
    pub fn principal(&self, indices: &[usize]) -> Self {
        Self::from_fn(indices.len(), indices.len(), |row, column| {
            self[(indices[row], indices[column])].clone()
        })
    }
}

impl<T> Index<(usize, usize)> for Matrix<T> {
    type Output = T;

    fn index(&self, (row, column): (usize, usize)) -> &T {
        &self.row(row)[column]
    }
}

impl<T> IndexMut<(usize, usize)> for Matrix<T> {
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut T {
        debug_assert!(column < self.width);
        &mut self.entries[row * self.width + column]
    }
}
