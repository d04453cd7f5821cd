mod consumers;
mod reading_aids;
mod reading_back;

use super::Syntax;
use super::document::Document;
use super::script::identifiers;
use crate::base::problem::Problem;
use crate::run::Presentation;
use crate::run::tests::{Running, read_problem};
use crate::{Form, Format, Input, Method, Options, Solution, System};

const EXPORTS: [Format; 5] = [
    Format::Latex,
    Format::Maple,
    Format::Mathematica,
    Format::Sage,
    Format::Sympy,
];

/// Each name is a keyword, a constant or an export's own name in some language.
const AWKWARD: &str =
    "lambda'(t) = D*I(t) + gamma/t\nI'(t) = (E + Dt + x_1 + x1)*lambda(t) + N*equations*ж*I(t)";

/// The third has parameters that are named as the constants beside them are typeset.
const WITH_FUNCTIONS: [&str; 5] = [
    "x' = a(t) y + g'(t); y' = cos(t)^2 x + 1/sin(t)",
    "{u'[x] == I Exp[-x] v[x], v'[x] == Sqrt[1 - x] u[x] + x^a Log[x] + ArcTan[x] Sqrt[2]/3}",
    "u' = i*exp(x)*v + e*sqrt(-1); v' = exp(2)*u + 2^x",
    "x' = y; y' = u; u = -2x + t",
    "y' = y + (f(t) + g(t) + h(t))^14",
];

/// Between them they have each kind of node, and parameters that are named as what a script calls.
const TO_SOLVE: [&str; 7] = [
    "x' = 3x - 4y + e^t, y' = 4x - 7y, x(0) = 1, y(0) = 0",
    "x' = y + f''(t); y' = -x; x(0) = hyper; y(0) = solution",
    "x' = y; y' = z; z' = x + y; x(0) = 1",
    "m x'' + c x' + k x = F cos(w t); x(0) = 1; x'(0) = 0",
    "t x' = y + tan(t); t y' = -x",
    "y_1' = a(t) y_1 + 1/(1 + t^2); y_1(1) = 0",
    "y'' = sin(t) y",
];

const WITH_SHIFTS: [&str; 6] = [
    "a(n+1) = n a(n) + b(n)/2; b(n+1) = a(n)/(n-3) + 1",
    "a(n+2) = f(n-1) b(n) + (-2)^n; b(n+1) = a(n) + (1/3)^n + (2n+1)! + gamma(n+1/2)",
    "u[k+1] = c*u[k] + 2^k v[k]; v[k+1] = u[k] + d*v[k]",
    "f(q x) = f(x) + x g(x); g(q x) = q x f(x) + g(x)/(1-x) + h(x)",
    "f(x/2) = f(x) + x g(x); g(x/2) = f(x) + g(x)",
    "a(n+1) = n a(n); b(n+1) = b(n)/n",
];

fn shifts() -> Vec<Solution> {
    let options = Options::new().inverse(true).singularities(true);
    let mut shifts = Vec::from(WITH_SHIFTS.map(|text| solved(Input::new(text), &options)));
    shifts.push(solved(Input::new(WITH_SHIFTS[0]).modulus(7), &options));
    shifts
}

fn solved(input: Input, options: &Options) -> Solution {
    input.read().unwrap().solve(options).unwrap()
}

fn samples() -> Vec<Solution> {
    let dbz = Options::new().method(Method::Dbz);
    let mut samples = vec![
        solved(
            Input::new("[[1/2, 1/3], [x/5, -1/(2x^2)]]"),
            &dbz.clone().inverse(true).singularities(true),
        ),
        solved(
            Input::new("[[x, 0, 0], [0, 0, 0], [0, 0, -2/x]]").rhs("[1/2, 0, x]"),
            &dbz,
        ),
        solved(
            Input::new("u''(r) = v(r)/r; v''(r) = u(r) + 1"),
            &Options::new().unknown("v"),
        ),
        solved(Input::new("[[x, 3], [1/x, 5]]").modulus(7), &dbz),
        solved(
            Input::new("[[0, 0], [0, 1/x]]"),
            &Options::new().method(Method::Cvm).inverse(true),
        ),
        solved(Input::new("[[(x+1)^120 + 10^4400]]"), &dbz),
        solved(Input::new("a = kt; b = me; y' = sin(a)*b^t*y"), &dbz),
    ];
    for text in WITH_FUNCTIONS {
        samples.push(solved(
            Input::new(text),
            &dbz.clone().inverse(true).singularities(true),
        ));
    }
    let with_steps = Options::new().closed_form(true).steps(true);
    samples.extend(TO_SOLVE.map(|text| solved(Input::new(text), &with_steps)));
    for (text, point) in [
        ("x^3*y''' + (x - 3)*y = x", "0"),
        ("x*(x-1)*y'' + y' = a*y", "oo"),
    ] {
        samples.push(solved(Input::new(text), &Options::new().series(3, point)));
    }
    samples.push(solved(
        Input::new("[[-x^2, 2 - x^3], [x, x^2]]"),
        &with_steps,
    ));
    samples.extend(shifts());
    for form in [Form::Cleared, Form::Operator] {
        samples.push(solved(
            Input::new(WITH_FUNCTIONS[0]),
            &dbz.clone().form(form),
        ));
        samples.push(solved(
            Input::new("y'' = y'/(2x) - (x+1)*y + 1/x"),
            &dbz.clone().form(form),
        ));
        samples.push(solved(
            Input::new("[[0, 0], [0, 3]]"),
            &dbz.clone().form(form),
        ));
    }
    samples
}

/// In each, y2 drives a later block and has no equation of its own.
fn cascades() -> Vec<Solution> {
    let cascade = Options::new().method(Method::Cascade).inverse(true);
    let shuffled = "[[0, 1, 0, 0], [x, 0, 0, 0], [1, 0, a, 1/x], [0, 1, 0, 2]]";
    let two_blocks = "[[0, x, 0, 0], [1, 0, 0, 0], [1, 0, 0, 1], [0, 1, 1/x, 0]]";
    let with_functions = "[[0, 1, 0], [exp(x), 0, 0], [sqrt(2), f(x), sqrt(-1)]]";
    vec![
        solved(Input::new(shuffled).rhs("[1, 0, x, 0]"), &cascade),
        solved(
            Input::new(two_blocks),
            &cascade.clone().form(Form::Cleared).singularities(true),
        ),
        solved(
            Input::new(two_blocks).modulus(3),
            &cascade.clone().form(Form::Operator),
        ),
        solved(
            Input::new(with_functions).rhs("[0, cos(x), 1]"),
            &cascade.inverse(false),
        ),
    ]
}

#[test]
fn each_language_gets_its_own_spelling_of_a_shift() {
    for (input, lines) in [
        (
            "a(n+2) = n a(n+1) + a(n) + 2^n n!",
            [
                r"\[ a(n + 2) = n\,a(n + 1) + a(n) + 2^{n}\,n! \]",
                "a(n + 2) = n*a(n + 1) + a(n) + 2^n*factorial(n)",
                "a[n + 2] == n*a[n + 1] + a[n] + 2^n*Factorial[n]",
                "a(n + 2) == n*a(n + 1) + a(n) + 2^n*factorial(n)",
                "Eq(a(n + 2), n*a(n + 1) + a(n) + 2**n*factorial(n))",
            ],
        ),
        (
            "f(q^2 x) = x f(q x) + f(x)",
            [
                r"\[ f(q^{2} x) = x\,f(q x) + f(x) \]",
                "f(q^2*x) = x*f(q*x) + f(x)",
                "f[q^2*x] == x*f[q*x] + f[x]",
                "Qx^2 - x*Qx - 1",
                "Eq(f(q**2*x), x*f(q*x) + f(x))",
            ],
        ),
    ] {
        let solution = solved(Input::new(input), &Options::new());
        for (format, line) in EXPORTS.into_iter().zip(lines) {
            let text = solution.render(format);
            assert!(text.contains(line), "{text}");
        }
    }
}

#[test]
fn each_language_gets_its_own_spelling() {
    let solution = solved(Input::new("y'' = y'/x - (x+1)*y + 1/2"), &Options::new());
    for (format, line) in EXPORTS.into_iter().zip([
        r"\[ y'' = \frac{1}{x}\,y' - (x + 1)\,y + \frac{1}{2} \]",
        "diff(y(x), x$2) = 1/x*diff(y(x), x) - (x + 1)*y(x) + 1/2",
        "y''[x] == 1/x*y'[x] - (x + 1)*y[x] + 1/2",
        "Dx^2 - 1/x*Dx + x + 1",
        "Eq(y(x).diff(x, 2), 1/x*y(x).diff(x) - (x + 1)*y(x) + Rational(1, 2))",
    ]) {
        let text = solution.render(format);
        assert!(text.lines().any(|it| it.trim() == line), "{text}");
    }
}

#[test]
fn each_language_spells_a_solution_its_own_way() {
    let solution = solved(
        Input::new("x' = y + f''(t); y' = g(t); x(0) = 0; y(0) = 0; z' = x"),
        &Options::new().closed_form(true),
    );
    for (format, parts) in EXPORTS.into_iter().zip([
        [r"\int_{0}^{t} g(\tau)\,\mathrm{d}\tau", "f'(0)"],
        ["Int(g(tau), tau = 0 .. t)", "(D@@1)(f)(0)"],
        ["Integrate[g[tau], {tau, 0, t}]", "Derivative[1][f][0]"],
        [
            "integrate(g(tau), tau, 0, t, hold=True)",
            "diff(f(t), t).subs({t: 0})",
        ],
        ["Integral(g(tau), (tau, 0, t))", "f(t).diff(t).subs({t: 0})"],
    ]) {
        let text = solution.render(format);
        assert!(parts.iter().all(|it| text.contains(it)), "{text}");
    }
}

#[test]
fn each_language_spells_functions_its_own_way() {
    let solution = solved(
        Input::new("y' = %i*exp(-x)*atan(x)*y + log(x)^2*f'(x)"),
        &Options::new(),
    );
    for (format, line) in EXPORTS.into_iter().zip([
        r"\[ y' = \mathrm{i} \mathrm{e}^{-x}\,\arctan(x)\,y + \ln^{2}(x)\,f'(x) \]",
        "diff(y(x), x) = sqrt(-1)*exp(-x)*arctan(x)*y(x) + ln(x)^2*diff(f(x), x)",
        "y'[x] == Sqrt[-1]*Exp[-x]*ArcTan[x]*y[x] + Log[x]^2*f'[x]",
        "diff(y(x), x) == sqrt(-1)*exp(-x)*atan(x)*y(x) + log(x)^2*diff(f(x), x)",
        "Eq(y(x).diff(x), sqrt(-1)*exp(-x)*atan(x)*y(x) + log(x)**2*f(x).diff(x))",
    ]) {
        let text = solution.render(format);
        assert!(text.lines().any(|it| it.trim() == line), "{text}");
    }
}

#[test]
fn reserved_names_get_distinct_identifiers() {
    let result = read_problem(&Problem::from_text(AWKWARD))
        .solve(&Options::new())
        .unwrap();
    let document = Document::new(&result, Presentation::default());
    let renamed = |syntax| {
        identifiers::scope(&document, syntax)
            .renamed
            .into_values()
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(renamed(Syntax::Sympy), "equations_ lambda_ U0436");
    assert_eq!(renamed(Syntax::Sage), "Dt_ equations_ lambda_ U0436");
    assert_eq!(renamed(Syntax::Maple), "D_ I_ equations_ gamma_ U0436");
    assert_eq!(
        renamed(Syntax::Mathematica),
        "myD myDt myE myI myN myequations myx1 U0436"
    );
}

#[test]
fn a_cited_title_cannot_end_its_comment() {
    let solution = solved(
        Input::new("Some words *) Quit (* more\n[[x]]"),
        &Options::new(),
    );
    let text = solution.render(Format::Mathematica);
    let note = text.lines().find(|line| line.contains("Quit")).unwrap();
    assert_eq!(
        (note.matches("(*").count(), note.matches("*)").count()),
        (1, 1)
    );
}
