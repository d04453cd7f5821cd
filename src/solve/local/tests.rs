//! Against the textbooks.

use super::certificate::Check;
use super::{Expansion, Kind, LocalEquation, Place, Point, Series};
use crate::base::control::Control;
use crate::base::problem::Problem;
use crate::poly::Fraction;
use crate::read::{Reading, read};
use crate::solve::numbers::Numbers;
use dashu_ratio::RBig;

const CONTROL: Control = Control::silent(0);

struct Case {
    reading: Reading,
    equation: LocalEquation,
    numbers: Numbers,
}

/// One rational equation in y(x).
fn case(text: &str) -> Case {
    let reading = read(&Problem::from_text(text)).unwrap();
    let (system, last) = (&reading.system, reading.system.size() - 1);
    let mut equation = LocalEquation::homogeneous(system.matrix.row(last));
    equation.rhs = Some(system.rhs.iter().map(|it| it[last].clone().into()).sum());
    Case {
        numbers: Numbers::new(system.ring, None),
        equation,
        reading,
    }
}

fn bessel(square: &str) -> Case {
    case(&format!("x^2*y'' + x*y' + (x^2 - {square})*y = 0"))
}

impl Case {
    fn values(&self, list: &str) -> Vec<Fraction> {
        let items = list.split(',').filter(|it| !it.trim().is_empty());
        items.map(|it| self.reading.scalar(it).unwrap()).collect()
    }

    fn place(&self, text: &str) -> Place {
        match text {
            "oo" => Place::Infinity,
            _ if text.contains('x') => Place::Roots(self.values(text)[0].numerator().clone()),
            _ => Place::Finite(self.values(text).remove(0)),
        }
    }

    fn scheme(&mut self) -> Vec<Point> {
        self.equation.scheme(&mut self.numbers, &CONTROL).unwrap()
    }

    #[track_caller]
    fn has_scheme(&mut self, expected: &[(&str, Kind, &str)]) {
        let found = self.scheme().into_iter();
        let point = |(place, kind, list): &(&str, Kind, &str)| {
            (self.place(place), kind.clone(), self.values(list))
        };
        assert_eq!(
            Vec::from_iter(found.map(|it| (it.place, it.kind, it.exponents))),
            Vec::from_iter(expected.iter().map(point))
        );
    }

    fn series(&mut self, place: &str, count: usize) -> Expansion {
        let place = self.place(place);
        (self
            .equation
            .series(place, count, &mut self.numbers, &CONTROL))
        .unwrap()
    }

    /// `parts` has the coefficients of each power of the logarithm.
    #[track_caller]
    fn is(&self, series: &Series, exponent: &str, parts: &[&str]) {
        assert_eq!([series.exponent.clone()][..], self.values(exponent));
        assert_eq!(series.terms.iter().map(Vec::len).max(), Some(parts.len()));
        for (power, part) in parts.iter().enumerate() {
            let zero = Fraction::zero(self.numbers.ring);
            let found = series.terms.iter().map(|it| it.get(power).unwrap_or(&zero));
            assert_eq!(Vec::from_iter(found.cloned()), self.values(part));
        }
    }
}

fn irregular(top: i8, bottom: u8) -> Kind {
    Kind::Irregular(RBig::from_parts(top.into(), bottom.into()))
}

#[test]
fn bessel_of_symbolic_order() {
    let mut it = bessel("n^2");
    it.has_scheme(&[("0", Kind::Regular, "n, -n"), ("oo", irregular(1, 1), "")]);
    let found = it.series("0", 5);
    it.is(
        &found.basis[0],
        "n",
        &["1, 0, -1/(4*(1+n)), 0, 1/(32*(1+n)*(2+n))"],
    );
    it.is(
        &found.basis[1],
        "-n",
        &["1, 0, -1/(4*(1-n)), 0, 1/(32*(1-n)*(2-n))"],
    );
    assert_eq!(
        (found.non_integers, found.nonzero),
        (it.values("2*n"), vec![])
    );
}

#[test]
fn bessel_of_order_one_half_is_cosine_and_sine() {
    let mut it = bessel("1/4");
    let found = it.series("0", 5);
    it.is(&found.basis[0], "-1/2", &["1, 0, -1/2, 0, 1/24"]);
    it.is(&found.basis[1], "1/2", &["1, 0, -1/6, 0, 1/120"]);
    assert_eq!(found.non_integers, []);
}

#[test]
fn bessel_of_integer_order_has_a_logarithm() {
    let mut it = bessel("0");
    let (found, j0) = (it.series("0", 7), "1, 0, -1/4, 0, 1/64, 0, -1/2304");
    it.is(&found.basis[0], "0", &[j0]);
    it.is(
        &found.basis[1],
        "0",
        &["0, 0, 1/4, 0, -3/128, 0, 11/13824", j0],
    );

    // The books' 1/x + x/4 − 5x³/64 − J₁·log x, less half of J₁ = x/2 − x³/16.
    let mut it = bessel("1");
    let found = it.series("0", 5);
    it.is(&found.basis[0], "1", &["1, 0, -1/8, 0, 1/192"]);
    it.is(
        &found.basis[1],
        "-1",
        &["1, 0, 0, 0, -5/64+1/32", "0, 0, -1/2, 0, 1/16"],
    );
    assert_eq!(bessel("4").series("0", 4).basis[0].next_logarithms, 1);
}

#[test]
fn gauss() {
    let mut it = case("x*(1-x)*y'' + (c - (a+b+1)*x)*y' - a*b*y = 0");
    it.has_scheme(&[
        ("0", Kind::Regular, "0, 1-c"),
        ("1", Kind::Regular, "0, c-a-b"),
        ("oo", Kind::Regular, "a, b"),
    ]);
    let found = it.series("0", 3);
    it.is(
        &found.basis[0],
        "0",
        &["1, a*b/c, a*(a+1)*b*(b+1)/(2*c*(c+1))"],
    );
    assert_eq!(found.non_integers, it.values("c"));
    let found = it.series("0", 2);
    it.is(&found.basis[1], "1-c", &["1, (a-c+1)*(b-c+1)/(2-c)"]);
    let found = it.series("oo", 2);
    it.is(&found.basis[0], "a", &["1, a*(a-c+1)/(a-b+1)"]);
}

#[test]
fn legendre() {
    let mut it = case("(1-x^2)*y'' - 2*x*y' + n*(n+1)*y = 0");
    it.has_scheme(&[
        ("-1", Kind::Regular, "0, 0"),
        ("1", Kind::Regular, "0, 0"),
        ("oo", Kind::Regular, "n+1, -n"),
    ]);
    let found = it.series("0", 5);
    assert_eq!(found.point.kind, Kind::Ordinary);
    it.is(
        &found.basis[0],
        "0",
        &["1, 0, -n*(n+1)/2, 0, (n-2)*n*(n+1)*(n+3)/24"],
    );
    it.is(
        &found.basis[1],
        "1",
        &["1, 0, -(n-1)*(n+2)/6, 0, (n-3)*(n-1)*(n+2)*(n+4)/120"],
    );
    let found = it.series("1", 3);
    it.is(
        &found.basis[0],
        "0",
        &["1, n*(n+1)/2, (n-1)*n*(n+1)*(n+2)/16"],
    );
    // −2·Q₀ = log(x − 1) − log(1 + (x − 1)/2), up to a constant.
    let mut it = case("(1-x^2)*y'' - 2*x*y' = 0");
    let found = it.series("1", 4);
    it.is(&found.basis[1], "0", &["0, -1/2, 1/8, -1/24", "1, 0, 0, 0"]);
}

#[test]
fn irregular_points_have_a_rank_and_may_have_formal_series() {
    case("y'' = x*y").has_scheme(&[("oo", irregular(3, 2), "")]);
    let mut euler = case("x^2*y' + y = x");
    euler.has_scheme(&[("0", irregular(1, 1), ""), ("oo", Kind::Ordinary, "0")]);
    let found = euler.series("0", 5);
    euler.is(&found.particular.unwrap(), "1", &["1, -1, 2, -6, 24"]);
    let mut kummer = case("x*y'' + (b-x)*y' - a*y = 0");
    let found = kummer.series("oo", 2);
    assert_eq!(found.basis.len(), 1);
    kummer.is(&found.basis[0], "a", &["1, -a*(a-b+1)"]);
}

#[test]
fn a_point_is_apparent_only_without_logarithms_and_poles() {
    for (text, kind) in [
        ("x*y'' - y' = 0", Kind::Apparent),
        ("x*y'' - y' = x^2", Kind::Apparent),
        ("x*y'' - y' = 1", Kind::Apparent),
        ("x*y'' - y' = x", Kind::Regular),
        ("x*y'' - y' = 1/x^2", Kind::Regular),
        ("x*y'' - y' + y = 0", Kind::Regular),
        ("x*y'' + 2*y' = 0", Kind::Regular),
        ("x*y'' - 500*y' + y = 0", Kind::Undecided),
        ("(x^3-2)*y'' - 3*x^2*y' = 0", Kind::Apparent),
        ("(x^3-2)*y'' - 3*x^2*y' + y = 0", Kind::Regular),
        ("(x^3-2)*y'' - 9*x^2*y' = (x^3-2)^3", Kind::Regular),
        ("(x^3-2)*y'' - 9*x^2*y' = (x^3-2)^4", Kind::Apparent),
        ("(x^2+a)*y''' - 4*x*y'' = 0", Kind::Apparent),
    ] {
        assert_eq!(case(text).scheme()[0].kind, kind, "{text}");
    }
}

#[test]
fn conjugate_points_are_one_entry_unless_two_differ() {
    case("(x^2+1)*y'' + x*y' = 0").has_scheme(&[
        ("x^2+1", Kind::Regular, "0, 1/2"),
        ("oo", Kind::Regular, "0, 0"),
    ]);
    case("(x^3-2)*y' = y").has_scheme(&[
        ("x^3-2", Kind::Regular, "1/(3*x^2)"),
        ("oo", Kind::Ordinary, "0"),
    ]);
    let mut it = case("(x^2+1)*y' = 2*y");
    for point in &it.scheme()[..2] {
        assert_eq!(point.place, Place::Finite(-&point.exponents[0]));
        assert_eq!([point.exponents[0].pow(2)][..], it.values("-1"));
    }
}

#[test]
fn algebraic_and_repeated_exponents_get_their_series() {
    for text in [
        "x^2*y'' + x*y' + (x - a)*y = 0",
        "x^3*y''' + (x - 3)*y = 0",
        "x^4*y'''' + 6*x^3*y''' + 5*x^2*y'' - x*y' + (x - 1)*y = 0",
    ] {
        let mut it = case(text);
        assert_eq!(it.series("0", 4).basis.len(), it.equation.order());
    }
    // θ³·y = x·y, whose series are the derivatives by ρ of Σ x^(n+ρ)/((ρ+1)⋯(ρ+n))³.
    let mut it = case("x^2*y''' + 3*x*y'' + y' = y");
    let found = it.series("0", 2);
    it.is(&found.basis[2], "0", &["0, 12", "0, -6", "1, 1"]);
}

#[test]
fn a_particular_series_can_resonate() {
    let mut it = case("x*y'' - y' = x/(1-x)");
    let found = it.series("0", 3);
    it.is(
        &found.particular.unwrap(),
        "2",
        &["0, 1/3, 1/8", "1/2, 0, 0"],
    );
    let mut it = case("(x-a)*y' = b*y + 1");
    let found = it.series("0", 2);
    assert_eq!(
        [Fraction::from(found.nonzero[0].clone())][..],
        it.values("a")
    );
    let found = it.series("oo", 2);
    it.is(&found.particular.unwrap(), "0", &["-1/b, 0"]);
    assert_eq!(found.non_integers, it.values("b"));
}

#[test]
fn the_certificate_sees_any_wrong_coefficient() {
    for place in ["0", "oo"] {
        let mut it = case("x^2*(1-x)*y'' + x*(1-x)*y' + x^2*y/(1+x^2) = 0");
        let series = it.series(place, 5).basis.remove(1);
        let [zero, one] = [0, 1].map(|value| Fraction::integer(it.numbers.ring, value));
        let check = |rhs| {
            Check::new(
                &it.equation.coefficients,
                rhs,
                &it.place(place),
                5,
                &it.numbers,
            )
        };
        assert!(check(zero.clone()).holds(&series.exponent, &series.terms));
        assert!(!check(one.clone()).holds(&series.exponent, &series.terms));
        assert!(!check(zero.clone()).holds(&(&series.exponent + &one), &series.terms));
        for (index, power) in (1..5).flat_map(|index| [(index, 0), (index, 1)]) {
            let mut terms = series.terms.clone();
            terms[index].resize(2, zero.clone());
            terms[index][power] = &terms[index][power] + &one;
            assert!(!check(zero.clone()).holds(&series.exponent, &terms));
        }
    }
}
