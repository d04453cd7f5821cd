//! With many parameters, the routes through images give what plain elimination gives.

use super::families::matrix;
use super::{PRIME, Running, assert_same_result, by, read};
use crate::base::choices::{Format, Method, Solver};
use crate::base::control::Control;
use crate::methods::Uncoupling;
use crate::methods::certificate::holds;
use crate::ore::FactoredRows;
use crate::poly::{Fraction, dot};
use crate::run::{Options, Presentation};
use crate::write::render;
use fastrand::Rng;

/// Entries of degree −1 in x and the masses a and b, as in physics, or with a stray `1` of no degree.
fn system(size: usize, is_homogeneous: bool, random: &mut Rng) -> String {
    let last = if is_homogeneous { "a-b" } else { "1" };
    matrix(size, |row, column| {
        let pole = ["x", "x-a", "x+b", last][random.u32(..4) as usize];
        let factor = ["d", "d-3", "2", "(a-b)/a"][random.u32(..4) as usize];
        let is_present = column == row + 1 || (column <= row && random.u32(..2) == 0);
        is_present.then(|| format!("({factor})/({pole})"))
    })
}

#[test]
fn images_give_the_result_and_the_assumptions_of_the_pivots() {
    let random = &mut Rng::with_seed(1);
    for modulus in [None, Some(PRIME)] {
        for (size, is_homogeneous) in [(3, true), (3, false), (4, true), (4, false)] {
            let text = system(size, is_homogeneous, random);
            let reading = read(&text, modulus);
            let pivots = reading.solve(&by(Method::Az)).unwrap();
            let images = reading.solve(&Options::new().unknown("1")).unwrap();
            assert_same_result(&images, &pivots);
            assert_eq!(images.assumptions, pivots.assumptions, "{text}");

            let short = reading
                .solve(&Options::new().transformation(false))
                .unwrap();
            assert!(short.uncoupling().is_abridged, "{text}");
            assert_eq!(short.uncoupling().equations, pivots.uncoupling().equations);
            assert_eq!(short.assumptions, pivots.assumptions, "{text}");
        }
    }
}

#[test]
fn a_loss_of_rank_in_several_parameters_is_found_without_p() {
    // P is [[1, 0, 0], [0, 1, 1], [0, 1, 1 + f]].
    let f = "(a*b - c^2 + 1)*(b - 2*c)^2*(3*d - 4)*(a*x + b)";
    let reading = read(&format!("[[0, 1, 1], [0, 1, 0], [0, 0, 1 + {f}]]"), None);
    let expected = ["b-2*c", "3*d-4", "a*b-c^2+1"].map(|it| reading.scalar(it).unwrap());
    for options in [
        Options::new().transformation(false),
        Options::new().solver(Solver::Naive),
    ] {
        assert_eq!(
            reading.solve(&options.unknown("1")).unwrap().assumptions,
            expected
        );
    }
}

#[test]
fn without_p_a_wrong_equation_is_still_rejected() {
    let text = "[[a/x, 1, 0, 0], [0, b, x, 0], [1/(x-b), 0, a*x, 0], [0, 0, 0, b]]";
    for modulus in [None, Some(PRIME)] {
        let reading = read(text, modulus);
        let result = reading
            .solve(&Options::new().transformation(false))
            .unwrap();
        let (system, right, control) = (&reading.system, result.uncoupling(), &Control::silent(1));
        assert!(right.is_abridged && holds(system, right, control));
        let places: [fn(&mut Uncoupling) -> &mut Fraction; 6] = [
            |result| &mut result.equations[0].coefficients[0],
            |result| &mut result.equations[0].coefficients[2],
            |result| &mut result.equations[1].coefficients[0],
            |result| &mut result.equations[0].rhs,
            |result| &mut result.transformation[(0, 1)],
            |result| &mut result.shift[0],
        ];
        for place in places {
            let mut wrong = right.clone();
            *place(&mut wrong) = &*place(&mut wrong) + &reading.scalar("a*x").unwrap();
            assert!(!holds(system, &wrong, control));
        }
        let mut singular = right.clone();
        singular.transformation[(3, 3)] = Fraction::zero(system.ring);
        assert!(!holds(system, &singular, control));
    }
}

#[test]
fn a_p_that_was_left_out_is_in_no_format() {
    let reading = read("[[a/x, 1, 0], [0, b, x], [1/(x-b), 0, a*x]]", None);
    let [whole, short] =
        [true, false].map(|it| reading.solve(&Options::new().transformation(it)).unwrap());
    let written = |result, format| render(result, Presentation::default(), format);
    for format in [Format::Text, Format::Latex] {
        assert_eq!(written(&short, format), written(&whole, format));
    }
    for format in [
        Format::Json,
        Format::Maple,
        Format::Mathematica,
        Format::Sage,
        Format::Sympy,
    ] {
        assert!(written(&whole, format).contains("transformation"));
        assert!(!written(&short, format).contains("transformation"));
    }
    for needs_p in [Options::new().inverse(true), Options::new().steps(true)] {
        let result = reading.solve(&needs_p.transformation(false)).unwrap();
        assert_eq!(result.transformation(), whole.transformation());
    }
}

#[test]
fn factored_denominators_give_the_derivative_in_lowest_terms() {
    // The denominators share factors without dividing one another.
    let plain = [
        "1",
        "6*x",
        "x^2-a^2",
        "(x-a)*(x+1)",
        "(a+1)*(a+2)",
        "(a+1)*(x^2-1)^2",
        "4*a*x^2+2",
        "x+a",
    ];
    let functions = ["sqrt(x+a)", "exp(x)*(x-a)", "f(x)+x", "sin(x)", "x+a", "1"];
    let random = &mut Rng::with_seed(2);
    for (parts, modulus) in [(&plain[..], None), (&plain, Some(5)), (&functions, None)] {
        for _ in 0..8 {
            let mut part = || parts[random.u32(..parts.len() as u32) as usize];
            let text = matrix(3, |_, _| Some(format!("a*({})/({})", part(), part())));
            let system = &read(&text, modulus).system;
            let (mut delta, row) = (FactoredRows::new(system), system.matrix.row(0));
            let factored = delta.factored(row);
            let derived = delta.derivative(&[factored], &[], &[]);
            let expected = (0..3).map(|column| {
                let entries = Vec::from_iter(system.matrix.rows().map(|it| it[column].clone()));
                &dot(row, &entries) + &system.operator.apply(&row[column])
            });
            assert_eq!(
                delta.fractions(&derived),
                Vec::from_iter(expected),
                "{text}"
            );
        }
    }
}
