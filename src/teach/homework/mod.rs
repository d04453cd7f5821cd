//! Initial value problems x′ = a·x + b·y + F·eᵏᵗ, y′ = c·x + d·y, made from a seed.
//!
//! A problem is made backwards from its roots and its solution, so every number in it is a small
//! integer. Links name a problem by its seed, so any change to the draws here breaks a promise.

mod hints;
mod marking;

#[cfg(test)]
pub use marking::Expressions;
pub use marking::Marking;

use crate::protocol::homework::{Asked, HomeworkNumber};
use fastrand::Rng;
use std::ops::RangeInclusive;

/// No entry of the matrix, forcing term, initial value or coefficient of the solution is larger.
const LARGEST: i32 = 9;

#[derive(Clone, Copy)]
enum Roots {
    Distinct(i32, i32),
    Double(i32),
    /// The real part, and the positive imaginary one.
    Complex(i32, i32),
}

impl Roots {
    fn sum_and_product(self) -> (i32, i32) {
        match self {
            Self::Distinct(first, second) => (first + second, first * second),
            Self::Double(root) => (2 * root, root * root),
            Self::Complex(re, im) => (2 * re, re * re + im * im),
        }
    }

    /// The two solutions that they give.
    fn basis(self) -> [String; 2] {
        match self {
            Self::Distinct(first, second) => [first, second].map(exponential),
            Self::Double(root) => [exponential(root), product("t", &exponential(root))],
            Self::Complex(re, im) => ["cos", "sin"].map(|name| {
                let wave = format!("{name}({})", sum(&[(im, "t")]));
                product(&exponential(re), &wave)
            }),
        }
    }

    /// The derivative of a combination of the basis.
    fn derivative(self, [first, second]: [i32; 2]) -> [i32; 2] {
        match self {
            Self::Distinct(one, other) => [one * first, other * second],
            Self::Double(root) => [root * first + second, root * second],
            Self::Complex(re, im) => [re * first + im * second, re * second - im * first],
        }
    }

    fn at_zero(self, [first, second]: [i32; 2]) -> i32 {
        match self {
            Self::Distinct(..) => first + second,
            _ => first,
        }
    }
}

/// Its coefficients on the basis, and on eᵏᵗ.
#[derive(Clone, Copy)]
struct Unknown {
    free: [i32; 2],
    forced: i32,
}

pub struct Homework {
    matrix: [[i32; 2]; 2],
    /// F and k. With no forcing, F is 0.
    forcing: i32,
    rate: i32,
    roots: Roots,
    solution: [Unknown; 2],
}

impl Homework {
    pub fn new(number: HomeworkNumber) -> Self {
        let random = &mut Rng::with_seed(number.seed.into());
        loop {
            if let Some(homework) = Self::candidate(number, random) {
                return homework;
            }
        }
    }

    /// Successive seeds take the three kinds of roots in turn.
    fn candidate(number: HomeworkNumber, random: &mut Rng) -> Option<Self> {
        let mut draw = |range: RangeInclusive<i32>| random.i32(range);
        let root = draw(-3..=1);
        let roots = match number.seed % 3 {
            1 => Roots::Distinct(root + draw(1..=4), root),
            2 => Roots::Complex(root, draw(1..=3)),
            _ => Roots::Double(root),
        };
        let (trace, determinant) = roots.sum_and_product();
        let (a, b, rate) = (draw(-4..=4), draw(-2..=2), draw(-2..=2));
        let d = trace - a;
        let c = (a * d - determinant).checked_div(b)?;
        let share = [draw(-2..=2), draw(-2..=2)];
        let weight = i32::from(number.is_forced) * draw(-2..=2);
        let forcing = weight * (rate * rate - trace * rate + determinant);
        let slope = roots.derivative(share);
        let homework = Self {
            matrix: [[a, b], [c, d]],
            forcing,
            rate,
            roots,
            solution: [
                Unknown {
                    free: share.map(|it| b * it),
                    forced: weight * (rate - d),
                },
                Unknown {
                    free: [0, 1].map(|it| slope[it] - a * share[it]),
                    forced: weight * c,
                },
            ],
        };
        let coefficients = homework.solution.iter().flat_map(|it| it.free);
        let mut numbers = coefficients.chain(homework.start()).chain([c, d, forcing]);
        let suits = a * d - b * c == determinant
            && ![c, determinant, share[0], share[1]].contains(&0)
            && (!number.is_forced || ![forcing, rate, rate - d].contains(&0))
            && numbers.all(|it| it.abs() <= LARGEST);
        suits.then_some(homework)
    }

    pub fn start(&self) -> [i32; 2] {
        (self.solution).map(|it| self.roots.at_zero(it.free) + it.forced)
    }

    /// The system with its initial values.
    pub fn text(&self) -> String {
        let ([[a, b], [c, d]], [x, y]) = (self.matrix, self.start());
        let first = sum(&[(a, "x"), (b, "y"), (self.forcing, &exponential(self.rate))]);
        let second = sum(&[(c, "x"), (d, "y")]);
        format!("x' = {first}\ny' = {second}\nx(0) = {x}, y(0) = {y}")
    }

    /// The right side of x″ − trace·x′ + determinant·x = F·(k − d)·eᵏᵗ.
    fn right_side(&self) -> String {
        let size = self.forcing * (self.rate - self.matrix[1][1]);
        sum(&[(size, &exponential(self.rate))])
    }

    pub fn answer(&self, asked: Asked) -> String {
        let (trace, determinant) = self.roots.sum_and_product();
        let written = |Unknown { free, forced }: Unknown| {
            let ([first, second], forcing) = (self.roots.basis(), exponential(self.rate));
            sum(&[(free[0], &first), (free[1], &second), (forced, &forcing)])
        };
        match (asked, self.roots) {
            (Asked::Equation, _) => {
                let left = sum(&[(1, "x''"), (-trace, "x'"), (determinant, "x")]);
                format!("{left} = {}", self.right_side())
            }
            (Asked::Roots, Roots::Distinct(first, second)) => format!("{first}, {second}"),
            (Asked::Roots, Roots::Double(root)) => format!("{root}, {root}"),
            (Asked::Roots, Roots::Complex(re, im)) => {
                [im, -im].map(|it| sum(&[(re, ""), (it, "i")])).join(", ")
            }
            (Asked::First, _) => written(self.solution[0]),
            (Asked::Second, _) => written(self.solution[1]),
        }
    }
}

/// Here and below, the empty text stands for the factor 1.
fn exponential(rate: i32) -> String {
    match rate {
        0 => String::new(),
        1 => "e^t".into(),
        _ => format!("e^({})", sum(&[(rate, "t")])),
    }
}

fn product(first: &str, second: &str) -> String {
    format!("{first} {second}").trim().to_owned()
}

fn sum(terms: &[(i32, &str)]) -> String {
    let mut text = String::new();
    for &(coefficient, factor) in terms.iter().filter(|it| it.0 != 0) {
        text += match (text.is_empty(), coefficient < 0) {
            (true, true) => "-",
            (true, false) => "",
            (false, true) => " - ",
            (false, false) => " + ",
        };
        if coefficient.abs() != 1 || factor.is_empty() {
            text += &coefficient.abs().to_string();
        }
        text += factor;
    }
    if text.is_empty() { "0".into() } else { text }
}
