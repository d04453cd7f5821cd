//! The degree bounds of the paper.

/// What the bounds depend on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    /// n.
    pub size: usize,
    /// d = max(deg q, deg q·M), with q the common denominator of M.
    pub degree: usize,
}

impl Bounds {
    /// n·deg u + n(n+1)·d/2 bounds the degree of the equation of a polynomial vector u.
    pub fn equation(self, vector_degree: usize) -> usize {
        (self.size * (self.size + 1) / 2)
            .saturating_mul(self.degree)
            .saturating_add(self.size * vector_degree)
    }

    /// The bound on an equation for any u of degree below n, which the hybrid keeps to.
    pub fn hybrid(self) -> usize {
        self.equation(self.size - 1)
    }
}
