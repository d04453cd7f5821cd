//! Initial and boundary values, which only a posed reading has.

use super::*;
use crate::read::posed;

const PAIR: &str = "x' = y\ny' = -x\n";

pub(super) fn given(text: &str, initial: &str) -> Problem {
    Problem {
        initial: Some(initial.to_owned()),
        ..problem(text)
    }
}

fn pose(problem: &Problem) -> Result<Arc<Reading>> {
    posed(&Arc::new(read(problem)?))
}

/// As `x(0) + 2 y'(1) = 3; …`.
fn conditions(problem: &Problem) -> Result<String> {
    let reading = &pose(problem)?;
    let text = |entry: &Fraction| Naming(reading).value(entry).to_string();
    let all = reading.conditions.iter().map(|condition| {
        let samples = condition.samples.iter().map(|it| {
            let weight = match it.weight.is_one() {
                true => String::new(),
                false => text(&it.weight) + " ",
            };
            let primes = "'".repeat(it.order);
            format!("{weight}{}{primes}({})", it.unknown, text(&it.point))
        });
        let samples = Vec::from_iter(samples).join(" + ");
        format!("{samples} = {}", text(&condition.value))
    });
    Ok(Vec::from_iter(all).join("; "))
}

pub(super) fn differs(problem: &Problem, expected: &str) -> Option<String> {
    match conditions(problem) {
        Ok(found) => (found != expected).then_some(found),
        Err(error) => Some(error.to_string()),
    }
}

#[test]
fn each_spelling_is_read_in_the_text_and_beside_it() {
    let cases = [
        ("x(0) = 1, y'(0)=0", "x(0) = 1; y'(0) = 0"),
        ("y''(1) = 2", "y''(1) = 2"),
        ("y^{(3)}(0) = 1, y^(4)(0) = 2", "y'''(0) = 1; y''''(0) = 2"),
        (r"\dot x(0) = \frac{1}{2}", "x'(0) = 1/2"),
        (r"x\left(0\right) = 1", "x(0) = 1"),
        ("{x[0] == 1, x'[0] == 0}", "x(0) = 1; x'(0) = 0"),
        ("Derivative[2][y][0] == 1", "y''(0) = 1"),
        ("D(y)(0) = 0, (D@@2)(y)(L) = 0", "y'(0) = 0; y''(L) = 0"),
        ("x(t=0) = 1", "x(0) = 1"),
        ("x|_{t=0} = 1, dy/dt|_(t=L) = 2", "x(0) = 1; y'(L) = 2"),
        (r"\left.\frac{dy}{dt}\right|_{t=0} = 1", "y'(0) = 1"),
        ("dy/dt(0) = 1", "y'(0) = 1"),
        ("x(0) = y(0) = 3", "x(0) = 3; y(0) = 3"),
        ("x(0) = 3 = y(1)", "x(0) = 3; y(1) = 3"),
        ("{x[0], y[0]} == {1, 2}", "x(0) = 1; y(0) = 2"),
        ("x(0^+) = 1, y'(0-) = 2", "x(0) = 1; y'(0) = 2"),
        (r"x\vert_{t=0} = 1, y(0^{-}) = 2", "x(0) = 1; y(0) = 2"),
        (
            r"dx(0)/dt = 1, \frac{dy(1)}{dt} = 2",
            "x'(0) = 1; y'(1) = 2",
        ),
        (r"B.C. x(0) = 1 \qquad x(\pi) = 2", "x(0) = 1; x(pi) = 2"),
        ("x(0) + y(0) = 1", "x(0) + y(0) = 1"),
        ("x[0] - y[0] == 1", "x(0) + -1 y(0) = 1"),
        ("y(0) = y(1)", "y(0) + -1 y(1) = 0"),
        ("y'(1) + 2y(1) = 0", "2 y(1) + y'(1) = 0"),
        ("2*y(1) - 3 = 0", "2 y(1) = 3"),
        ("y'(L) = -h y(L)", "h y(L) + y'(L) = 0"),
        ("(x(0), y(0)) = (1, 2)", "x(0) = 1; y(0) = 2"),
        ("x(pi/2) = 1, y(t_0) = y_0", "x(pi/2) = 1; y(t_0) = y_0"),
        ("x(-1) = x0 and y(0.5) = -2", "x(-1) = x0; y(1/2) = -2"),
        ("x(c) = 1, x'(c) = 0", "x(c) = 1; x'(c) = 0"),
        ("x(sqrt(2)) = cos(1)", "x(sqrt(2)) = cos(1)"),
        ("x(e) = exp(1)", "x(exp(1)) = exp(1)"),
        ("x(0) = cos(pi)", "x(0) = -1"),
        ("y = 2 when t = 0", "y(0) = 2"),
        (
            "{x(0): 1, x(t).diff(t).subs(t, 0): 2}",
            "x(0) = 1; x'(0) = 2",
        ),
    ];
    none_fails(&cases, |text, expected| {
        differs(&given(PAIR, text), expected)
    });
    none_fails(&cases, |text, expected| {
        let whole = problem(&[PAIR, text].concat());
        let plain = read(&whole).map(|it| (it.symbols.clone(), it.conditions.len(), printed(it)));
        let clean = read(&problem(PAIR)).map(|it| (it.symbols.clone(), 0, printed(it)));
        differs(&whole, expected).or((plain != clean).then(|| format!("{plain:?}")))
    });
}

#[test]
fn values_are_found_in_scripts_and_beside_matrices() {
    let both = "y1(0) = 1; y2(0) = 0";
    let cases = [
        ("Y' = [[0, 1], [t, 0]] Y, Y(0) = [1, 0]", both),
        ("A = [[0, 1], [t, 0]]; X' = A X; X(0) = (1, 0)^T", both),
        ("[[0, 1], [x, 0]]\ny1(0) = 1, y_2(0) = 0", both),
        ("[[0, 1], [x, 0]]\nY(0) = (1, 0)", both),
        ("[[0, 1], [x, 0]]\ny1(L) = 1", "y1(L) = 1"),
        (
            "X' = [[0, 1], [t, 0]] [v; u]; X(0) = [1; 2]",
            "v(0) = 1; u(0) = 2",
        ),
        (
            "DSolve[{y''[x] == y[x], y[0] == 1, y'[a] == 0}, y, x]",
            "y(0) = 1; y'(a) = 0",
        ),
        (
            "dsolve({diff(y(x), x, x) = y(x), y(0) = 1, D(y)(0) = 0})",
            "y(0) = 1; y'(0) = 0",
        ),
        (
            "dsolve(Eq(y(t).diff(t), y(t)), y(t), ics={y(0): 1})",
            "y(0) = 1",
        ),
        (
            "dsolve('D2y = -y', 'y(0) = 1', 'Dy(0) = 2')",
            "y(0) = 1; y'(0) = 2",
        ),
        (
            "syms y(t)\nDy = diff(y);\neq = diff(y, 2) == y;\ncond = Dy(0) == 1;",
            "y'(0) = 1",
        ),
        ("D[f[x, s], x] == s f[x, s], f[0, s] == s", "f(0) = s"),
        ("d[A]/dt = -k [A], [A](0) = N", "A(0) = N"),
        ("y' = y; y(0) = N; N = 2", "y(0) = 2"),
        ("y'(s) = y(s); y(c) = 1", "y(c) = 1"),
        ("y(L) = 1; dy/dt = y", "y(L) = 1"),
        ("x' = y; y = 2x; y(0) = 1", "y(0) = 1"),
        ("y' = e y; y(0) = e", "y(0) = e"),
        ("y' = y; y(0) = 1; y'(2) = ?", "y(0) = 1"),
        ("x' = y   x(0) = 1\ny' = x\ty(0) = 2", "x(0) = 1; y(0) = 2"),
        (r"\begin{align} y' &= y & y(0) &= 1 \end{align}", "y(0) = 1"),
        (
            "desolve(diff(y, x, 2) == y, y, ics=[0, 1, 2])",
            "y(0) = 1; y'(0) = 2",
        ),
        (
            "desolve(diff(y, x, 2) == y, y, [0, 1, 2, 3])",
            "y(0) = 1; y(2) = 3",
        ),
        (
            "desolve_system([diff(x, t) == y, diff(y, t) == x], [y, x], ics=[0, 1, 2])",
            "y(0) = 1; x(0) = 2",
        ),
    ];
    none_fails(&cases, |text, expected| differs(&problem(text), expected));
}

#[test]
fn an_equation_with_a_bracket_stays_one() {
    each_reads_as(&[
        ("x' = y; y'(s) = x", "0, 1; 1, 0"),
        ("x' + y' = x; x'(T) - y'(T) = y(T)", "1/2, 1/2; 1/2, -1/2"),
        ("y' = k y; k(c) = 2c", "2*c"),
        ("y' sqrt(4) = y", "1/2"),
        ("y'*S(2) = y", "1/2"),
    ]);
}

#[test]
fn an_unknown_hides_a_programs_call_of_its_name() {
    let cases = [
        ("S' = -S, S(0) = 1", "S(0) = 1"),
        ("S(n+1) = S(n) + n, S(0) = 0", "S(0) = 0"),
        ("Power' = Power, Power(1) = 2", "Power(1) = 2"),
        ("y' = y, y(0) = S(1)/2", "y(0) = 1/2"),
    ];
    none_fails(&cases, |text, expected| differs(&problem(text), expected));
    assert_eq!(differs(&given("S' = S", "S(0) = 3"), "S(0) = 3"), None);
    for text in ["y' = S(0) y; S' = y", "S(n+1) = S(n) + S(0)"] {
        let error = read(&problem(text)).expect_err(text).to_string();
        assert!(error.contains("at a point"), "{error}");
    }
}

#[test]
fn what_is_given_beside_the_text_prevails() {
    let text = [PAIR, "x(0) = 1, x(1) = 2, y(0) = 3"].concat();
    let found = conditions(&given(&text, "2x(0.0) = 5, y'(0) = 6")).unwrap();
    assert_eq!(found, "x(1) = 2; y(0) = 3; 2 x(0) = 5; y'(0) = 6");
}

#[test]
fn only_the_posed_reading_has_the_symbols_of_values() {
    let plain = Arc::new(read(&problem("y' = k y; y(pi) = s")).unwrap());
    let whole = posed(&plain).unwrap();
    assert_eq!(plain.symbols.names().collect::<String>(), "xk");
    assert_eq!(whole.symbols.names().collect::<String>(), "xkpis");
    assert_eq!((plain.pi(), whole.pi()), (None, Some(1)));
    assert!(Arc::ptr_eq(&posed(&whole).unwrap(), &whole));
    let bare = Arc::new(read(&given(PAIR, " ")).unwrap());
    assert!(Arc::ptr_eq(&posed(&bare).unwrap(), &bare));

    let valued = with_values("y' = y; y(0) = N", &[("N", "5")]);
    assert_eq!(conditions(&valued).unwrap(), "y(0) = 5");
    let notes = read(&valued).unwrap().notes;
    assert!(notes.iter().all(|it| !it.contains("not used")), "{notes:?}");
}

#[test]
fn a_value_that_cannot_be_used_is_refused_only_in_solving() {
    let cases = [
        ("z(0) = 1", "z is not an unknown of the system @ z"),
        ("x(0) = f(0)", "f is not an unknown of the system @ f"),
        ("z[0] == 1", "no unknown of the system @ z[0] == 1"),
        ("x(0) = t", "depend on the variable @ x(0) = t"),
        ("x(0) = y(2t)", "depend on the variable @ 2t"),
        ("x(0) = y", "stands at no point here @ x(0) = y"),
        (
            "x(0) y(0) = 1",
            "not linear in the unknowns @ x(0) y(0) = 1",
        ),
        (
            "x(0) = y(0)^2",
            "not linear in the unknowns @ x(0) = y(0)^2",
        ),
        ("x(∞) = 0", "cannot be used @ ∞"),
        ("x(0) = 1/0", "division by zero @ 0"),
        ("x(0) = 5 m/s", "part of the formula @ m/s"),
        ("x(s=0) = 1", "the variable is t @ s"),
        ("x(0) = 1 y(0) = 2", "and begin another @ 1 y(0)"),
    ];
    none_fails(&cases, |text, expected| {
        let places = [
            (problem(&[PAIR, text].concat()), Part::System),
            (given(PAIR, text), Part::Initial),
        ];
        places.into_iter().find_map(|(problem, part)| {
            let Ok(plain) = read(&problem) else {
                return Some("the plain reading fails".to_owned());
            };
            let Err(error) = posed(&Arc::new(plain)) else {
                return conditions(&problem).ok();
            };
            let place = error.0.place.clone().unwrap();
            let found = format!("{} @ {}", error.0.cause, place.excerpt.unwrap().marked);
            (place.part != part || !found.ends_with(expected)).then_some(found)
        })
    });
    for initial in [
        "x(0) = ?",
        "some words here",
        "1, 0",
        "x = 1",
        "x(0) =",
        "x(0",
        ")",
    ] {
        let error = pose(&given(PAIR, initial)).unwrap_err();
        assert_eq!(error.0.place.unwrap().part, Part::Initial, "{initial}");
    }
    let short = "desolve_system([diff(x, t) == y, diff(y, t) == x], [x, y], ics=[0, 1])";
    assert!(read(&problem(short)).is_ok() && pose(&problem(short)).is_err());
}
