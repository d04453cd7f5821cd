//! The examples of the page. Their claims are tests, and `docs/gallery.md` is checked against them.

use crate::base::problem::Problem;

/// A system, and what to look for in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Example {
    /// Links and lessons name the example by this, so it never changes.
    pub id: &'static str,
    pub title: &'static str,
    pub group: &'static str,
    pub watch: &'static str,
    pub system: &'static str,
    pub modulus: Option<&'static str>,
}

const SHAPES: &str = "The Shapes of DBZ";
const GROWTH: &str = "Degree growth";
const FUNCTIONS: &str = "Special functions";
const PHYSICS: &str = "From physics";
const BEYOND: &str = "Functions and constraints";
const SHIFTS: &str = "Recurrences and q-differences";
const PRIMES: &str = "Characteristic p";

/// What a new visitor sees.
pub const FIRST_VIEW: Example = Example {
    id: "first-view",
    title: "Two coupled equations",
    group: SHAPES,
    watch: "Two pivots make the second unknown the derivative of the first, and leave x″ = (t² + 7)·x.",
    system: "x' = t x + 2y\ny' = 3x - t y",
    modulus: None,
};

/// What a link with no system opens, so it never changes.
pub const WITHOUT_KEYS: Example = Example {
    id: "generic",
    title: "A generic system",
    group: SHAPES,
    watch: "Phase I alone reaches Shape I and is done. CVM finds the very same equation.",
    system: "[[x+1, x-2, x], [3x, x+2, 1-x], [x-1, 2x+3, x]]",
    modulus: None,
};

/// It opens with the cascade as its second result.
pub const CASCADE: Example = Example {
    id: "cascade",
    title: "A cascade",
    group: GROWTH,
    watch: "Under the steps, a cascade of four short equations does the work of DBZ’s one of order 5.",
    system: "p' = -2p\nu' = v + p\nv' = t u\nq' = p - q/t\nw' = u + q + t w",
    modulus: None,
};

/// Examples of one group are adjacent.
pub const EXAMPLES: &[Example] = &[
    FIRST_VIEW,
    WITHOUT_KEYS,
    Example {
        id: "two-unknowns",
        title: "Two unknowns",
        group: SHAPES,
        watch: "Two pivots. The first brings in a pole at x = −1 that the system did not have.",
        system: "[[x, x+1], [2, -x]]",
        modulus: None,
    },
    Example {
        id: "swap",
        title: "A zero in the way",
        group: SHAPES,
        watch: "Entry (1, 2) is zero, so the first pivot is a swap.",
        system: "[[x, 0, 1], [1, 0, 0], [0, x, 0]]",
        modulus: None,
    },
    Example {
        id: "split",
        title: "A split",
        group: SHAPES,
        watch: "One pivot reaches Shape II with v = 0, and the system falls into orders 2 and 1.",
        system: "[[0, 1, 0], [x, 0, 0], [1-x, x, 1]]",
        modulus: None,
    },
    Example {
        id: "restart",
        title: "A restart",
        group: SHAPES,
        watch: "In Shape II, v is not zero. Shape III puts the last unknown first, and phase I starts over.",
        system: "[[0, 1, 0], [x, 0, 0], [1, x, 1/x]]",
        modulus: None,
    },
    Example {
        id: "three-restarts",
        title: "Three restarts",
        group: SHAPES,
        watch: "In a lower bidiagonal system, each restart gains just one row.",
        system: "[[x, 0, 0, 0], [1, 2x, 0, 0], [0, 1, 3x, 0], [0, 0, 1, 4x]]",
        modulus: None,
    },
    Example {
        id: "quadratic-growth",
        title: "Quadratic growth",
        group: GROWTH,
        watch: "Row by row the degree climbs 3, 6, 10, 15, where a naive count allows 3, 9, 27, 81.",
        system: "[[x+2, 2x-1, x+3, 3x+1, x-2], [2x+1, x-3, 3x-2, x+1, 2x+3], [x-1, 3x+2, 2x-3, x+2, 1-x], \
                 [3x-1, x+1, 2-x, 2x+1, x-3], [x+3, 1-2x, x-1, 3x+2, 2x-1]]",
        modulus: None,
    },
    Example {
        id: "blow-up",
        title: "The blow-up",
        group: GROWTH,
        watch: "Four restarts drive DBZ to degree 725. The hybrid stays within its bound of 51.",
        system: "[[2x+7, 0, 0, 0, 0, 0], [9x+1, 3x+1, 0, 0, 0, 0], [6x+5, 0, 5x+6, 0, 0, 0], \
                 [0, 8x+3, 0, 7x+2, 0, 0], [0, 0, 3x+4, 0, 4x+5, 0], [0, 0, 0, 7x+9, 0, 9x+8]]",
        modulus: Some("1048583"),
    },
    CASCADE,
    Example {
        id: "airy",
        title: "Airy in disguise",
        group: FUNCTIONS,
        watch: "A single pivot uncovers Airy’s equation, z″ = x·z.",
        system: "[[1, 1], [x-1, -1]]",
        modulus: None,
    },
    Example {
        id: "airy-products",
        title: "Products of Airy functions",
        group: FUNCTIONS,
        watch: "The unknowns are w², w·w′ and w′² for an Airy function w. Its square obeys z‴ = 4x·z′ + 2z.",
        system: "[[0, 2, 0], [x, 0, 1], [0, 2x, 0]]",
        modulus: None,
    },
    Example {
        id: "bessel",
        title: "Bessel",
        group: FUNCTIONS,
        watch: "Two relations between the functions of orders ν and ν + 1 give Bessel’s equation.",
        system: "[[nu/x, -1], [1, -(nu+1)/x]]",
        modulus: None,
    },
    Example {
        id: "legendre",
        title: "Legendre",
        group: FUNCTIONS,
        watch: "The polynomials of degrees ν and ν − 1 are coupled. Look for ν(ν + 1) in the result.",
        system: "[[nu*x/(x^2-1), -nu/(x^2-1)], [nu/(x^2-1), -nu*x/(x^2-1)]]",
        modulus: None,
    },
    Example {
        id: "gauss",
        title: "Gauss",
        group: FUNCTIONS,
        watch: "Simple poles at 0 and 1, and three parameters: the hypergeometric equation.",
        system: "[[0, 1/x], [a*b/(1-x), (1-c+(a+b)*x)/(x*(1-x))]]",
        modulus: None,
    },
    Example {
        id: "picard-fuchs",
        title: "Picard–Fuchs",
        group: FUNCTIONS,
        watch: "The complete elliptic integrals K and E. The period K obeys Gauss’s equation with a = b = 1/2, c = 1.",
        system: "[[-1/(2x), 1/(2x(1-x))], [-1/(2x), 1/(2x)]]",
        modulus: None,
    },
    Example {
        id: "springs",
        title: "Coupled springs",
        group: PHYSICS,
        watch: "Two masses between three springs become one equation of order 4, with frequencies 1 and √3.",
        system: "u''(t) = -2*u(t) + v(t)\nv''(t) = u(t) - 2*v(t)",
        modulus: None,
    },
    Example {
        id: "decay-chain",
        title: "A decay chain",
        group: PHYSICS,
        watch: "The parent p knows nothing of its daughters, so DBZ has to restart twice.",
        system: "p'(t) = -a*p(t)\nq'(t) = a*p(t) - b*q(t)\nr'(t) = b*q(t)",
        modulus: None,
    },
    Example {
        id: "circuit",
        title: "A driven circuit",
        group: PHYSICS,
        watch: "The driving voltage t is a right-hand side. It takes the row operation of each pivot.",
        system: "q'(t) = j(t) - q(t)\nj'(t) = t - q(t)",
        modulus: None,
    },
    Example {
        id: "feynman",
        title: "Feynman-style integrals",
        group: PHYSICS,
        watch: "Triangular, with simple poles and a factor eps throughout. DBZ restarts twice.",
        system: "[[0, 0, 0], [eps/(x-1), eps/x, 0], [0, eps/x, -2*eps/(x+1)]]",
        modulus: None,
    },
    Example {
        id: "driven-oscillator",
        title: "A driven oscillator",
        group: BEYOND,
        watch: "The drive is only a right-hand side. The equation of the velocity v has its derivative.",
        system: "v' = -c v - k x + F cos(w t)\nx' = v",
        modulus: None,
    },
    Example {
        id: "general-two",
        title: "The general 2×2 system",
        group: BEYOND,
        watch: "Four arbitrary functions give the formula behind every 2×2 example. It needs b ≠ 0.",
        system: "x' = a(t) x + b(t) y\ny' = c(t) x + d(t) y",
        modulus: None,
    },
    Example {
        id: "landau-zener",
        title: "Landau–Zener",
        group: BEYOND,
        watch: "Two quantum levels cross at speed v. The i in the result comes from a pivot’s derivative term.",
        system: "sqrt(-1) a' = v t a + g b\nsqrt(-1) b' = g a - v t b",
        modulus: None,
    },
    Example {
        id: "kirchhoff",
        title: "Kirchhoff’s laws",
        group: BEYOND,
        watch: "Two of the four laws have no derivative. They remove i₂ and i₃, and leave order 2.",
        system: "L i1' + v = V(t)\nC v' = i2\nv = R i3\ni1 = i2 + i3",
        modulus: None,
    },
    Example {
        id: "fibonacci-lucas",
        title: "Fibonacci and Lucas",
        group: SHIFTS,
        watch: "Each sequence is made from both. Two pivots leave the familiar F(n+2) = F(n+1) + F(n).",
        system: "F(n+1) = (F(n) + L(n))/2\nL(n+1) = (5F(n) + L(n))/2\nF(0) = 0, L(0) = 2",
        modulus: None,
    },
    Example {
        id: "dominoes",
        title: "Domino tilings",
        group: SHIFTS,
        watch: "Dominoes tile a 3 × n board in a(n) ways, or b(n) less a corner. Alone, a(n+4) = 4a(n+2) − a(n).",
        system: "a(n) = a(n-2) + 2b(n-1)\nb(n) = a(n-1) + b(n-2)\na(0) = 1, a(1) = 0, b(0) = 0, b(1) = 1",
        modulus: None,
    },
    Example {
        id: "apery",
        title: "Apéry",
        group: SHIFTS,
        watch: "Choose a(n): alone it needs only order 2. Its terms 1, 5, 73, 1445, … served to prove ζ(3) irrational.",
        system: "a(n+1) = (17n-12) a(n)/n + (24n-24) b(n)/n^2 - 12c(n)/n^3\n\
                 b(n+1) = (12n-8) a(n) + (17n-16) b(n)/n - 8c(n)/n^2\n\
                 c(n+1) = 4n(2n-1) a(n) + (12n-8) b(n) + (n-4) c(n)/n\n\
                 a(1) = 1, b(1) = 0, c(1) = 0",
        modulus: None,
    },
    Example {
        id: "rogers-ramanujan",
        title: "Rogers–Ramanujan",
        group: SHIFTS,
        watch: "One pivot gives f(x) = f(qx) + qx·f(q²x). At x = 1 and x = q, its power series is the sum in each identity.",
        system: "f(x) = f(q x) + g(q x)\ng(x) = x f(q x)",
        modulus: None,
    },
    Example {
        id: "characteristic-two",
        title: "Modulo 2",
        group: PRIMES,
        watch: "The first factor is x² + 1. Its derivative is 2x = 0, so the derivative term vanishes.",
        system: "[[x, x^2+1, 1], [1, 0, x], [x, 1, 1]]",
        modulus: Some("2"),
    },
    Example {
        id: "no-cyclic-vector",
        title: "No cyclic vector",
        group: PRIMES,
        watch: "Modulo 2, no vector of this system reaches order 3, so CVM fails. DBZ splits it in three.",
        system: "[[1/x, 0, 0], [0, 0, 0], [0, 0, 1/(x+1)]]",
        modulus: Some("2"),
    },
];

impl Example {
    pub fn problem(&self) -> Problem {
        Problem {
            modulus: self.modulus.map(String::from),
            ..Problem::from_text(self.system)
        }
    }

    pub fn find(id: &str) -> Option<&'static Self> {
        EXAMPLES.iter().find(|example| example.id == id)
    }
}
