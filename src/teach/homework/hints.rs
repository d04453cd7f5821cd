//! Hints for each question, from the idea to the last step before the answer.

use super::{Homework, Roots, exponential, product, sum};
use crate::protocol::homework::Asked;

impl Homework {
    /// What is to be typed stands between backquotes.
    pub fn hints(&self, asked: Asked) -> Vec<String> {
        let ([[a, b], _], [x, y]) = (self.matrix, self.start());
        let (is_forced, forcing) = (self.forcing != 0, exponential(self.rate));
        let way_back = sum(&[(1, "x'"), (-a, "x"), (-self.forcing, &forcing)]);
        let way_back = format!("`{} = {way_back}`", sum(&[(b, "y")]));
        let (trace, determinant) = self.roots.sum_and_product();
        let hints = match asked {
            Asked::Equation => vec![
                Some("Differentiate the first equation, and use the second to replace y′.".into()),
                is_forced.then(|| "The forcing term is differentiated too.".into()),
                Some(format!(
                    "To remove y, use the first equation again: {way_back}."
                )),
            ],
            Asked::Roots => vec![
                Some("Keep only the terms in x, and try `x = e^(r t)`.".into()),
                Some(format!(
                    "Solve `{} = 0`.",
                    sum(&[(1, "r^2"), (-trace, "r"), (determinant, "")])
                )),
            ],
            Asked::First => vec![
                Some(self.general_solution()),
                is_forced.then(|| format!("Add a particular solution: try `K {forcing}`.")),
                Some(format!(
                    "Two values fix the constants: `x(0) = {x}`, and from the first equation `x'(0) = {}`.",
                    a * x + b * y + self.forcing
                )),
            ],
            Asked::Second => vec![
                Some("Nothing more has to be integrated: the first equation gives y.".into()),
                Some(format!("Put your x into {way_back}.")),
            ],
        };
        hints.into_iter().flatten().collect()
    }

    fn general_solution(&self) -> String {
        let [first, second] = self.roots.basis();
        let roots = match self.roots {
            Roots::Distinct(..) => "Two real roots give",
            Roots::Double(_) => "A double root gives",
            Roots::Complex(..) => "A pair of complex roots gives",
        };
        format!(
            "{roots} `{} + {}`.",
            product("C1", &first),
            product("C2", &second)
        )
    }
}
