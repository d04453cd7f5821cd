//! Arbitrary and elementary functions, roots and constants.

use super::*;

/// Each text, as the one entry of a matrix in t, reads as the expected entry.
#[track_caller]
fn entries_read_as(cases: &[(&str, &str)]) {
    none_fails(cases, |text, expected| {
        let problem = Problem {
            variable: Some("t".into()),
            ..problem(&format!("[[{text}]]"))
        };
        system(&problem).map_or_else(
            |error| Some(error.to_string()),
            |it| (it != expected).then_some(it),
        )
    });
}

#[test]
fn every_declaration_makes_a_function() {
    all_read_as(
        "-1 | u(t)",
        &[
            "x' = -x + u(t)",
            "x'(t) = -x(t) + u(t)",
            "{x'[t] == -x[t] + u[t]}",
            "syms k x(t) u(t)\ndiff(x, t) == -x + u",
            "x = Function('x')(t)\nu = sp.Function('u')(t)\nEq(x.diff(t), -x + u)",
            "x, u = symbols('x u', cls=Function)\nEq(diff(x, t), -x + u)",
            "x = function('x')(t); u = function('u')(t)\nde = diff(x, t) == -x + u",
            "function('x u')\ndiff(x, t) == -x + u",
            "depends([x, u], t);\n'diff(x, t) = -x + u;",
        ],
    );
    each_reads_as(&[
        ("syms u(t) k\nA = [u k; 0 1]", "u(t), k; 0, 1"),
        ("{{psi[1][x]}}", "psi_1(x)"),
        ("x' = k(x - y); y' = x", "k, -k; 1, 0"),
        ("x' = a(t) x + a", "a(t) | a(t)"),
        (
            "x' = a(t) x + u(t); a(t) = t^2; u(t) = sin(t)",
            "t^2 | sin(t)",
        ),
    ]);
    assert_eq!(
        system(&with_values("x' = f'(t)", &[("f", "t^3")])).unwrap(),
        "0 | 3*t^2"
    );
}

#[test]
fn a_derivative_of_a_given_function_is_no_unknown() {
    all_read_as(
        "-1 | diff(f(t),t,2)",
        &[
            "x' = f''(t) - x",
            "x'(t) = f''(t) - x(t)",
            "f''(t) - x'(t) - x(t) = 0",
            "diff(x(t), t) = diff(f(t), t$2) - x(t)",
            "x'[t] == Derivative[2][f][t] - x[t]",
            r"\dot x = \ddot f(t) - x",
        ],
    );
    each_reads_as(&[
        ("[[f'(x)]]", "diff(f(x),x)"),
        ("{{D[f[x], x]}}", "diff(f(x),x)"),
        ("(a(t) x(t))' = 0", "-diff(a(t),t)/a(t)"),
    ]);
}

#[test]
fn functions_are_read_in_their_usual_spellings() {
    for (expected, texts) in [
        (
            "exp(-t)",
            &[
                "e^-t",
                "e^(-t)",
                "E^(-t)",
                "Exp[-t]",
                "%e^(-t)",
                "1/exp(t)",
                "sp.exp(-t)",
                r"\mathrm{e}^{-t}",
                "e⁻ᵗ",
                "cosh t - sinh t",
            ][..],
        ),
        (
            "sin(2*t)",
            &[
                "sin 2t",
                "sin2t",
                "Sin[2 t]",
                r"\sin 2t",
                r"\sin\left(2t\right)",
                r"\sin{2t}",
            ],
        ),
        (
            "cos(t)^2",
            &[
                r"\cos^2 t",
                r"\cos^{2}(t)",
                "cos²t",
                "cos(t)^2",
                "1/sec(t)^2",
                "1 - sin(t)^2",
            ],
        ),
        ("log(t)", &["ln t", "Log[t]", r"\ln t", "log(t)", "lnt"]),
        ("log(t)/log(10)", &["log10(t)", r"\log_{10} t"]),
        (
            "sqrt(t)",
            &[
                "√t",
                r"\sqrt{t}",
                "Sqrt[t]",
                "t^(1/2)",
                "t^0.5",
                r"\sqrt[2]{t}",
                "t/sqrt(t)",
            ],
        ),
        (
            "atan(t)",
            &["arctan t", "ArcTan[t]", r"\tan^{-1} t", "-atan(-t)"],
        ),
        ("t*exp(t)", &["te^t", "t e^t"]),
        ("A*exp(2*k*t)", &["Ae^(2kt)", "Ae^((k + k) t)"]),
        (
            "A*cos(w*t)",
            &["Acos(wt)", "A cos wt", "A cos w t", "cos(w t) A"],
        ),
        (
            "sqrt(-1)",
            &[
                "%i",
                "ⅈ",
                r"\mathrm{i}",
                r"\[ImaginaryI]",
                "sqrt(-1)",
                "(-1)^(1/2)",
            ],
        ),
    ] {
        entries_read_as(&Vec::from_iter(texts.iter().map(|&text| (text, expected))));
    }
    each_reads_as(&[
        ("x' = cos t y; y' = sin t x", "0, cos(t); sin(t), 0"),
        ("u' = cos a v; v' = t u", "0, cos(a); t, 0"),
    ]);
}

#[test]
fn a_name_that_ends_in_e_keeps_a_constant_exponent() {
    entries_read_as(&[
        ("Re^2 + x", "Re^2+x"),
        ("Re^2+x", "Re^2+x"),
        ("Re^2*a-x", "Re^2*a-x"),
        ("Re^2x", "Re^2*x"),
        ("me^(2)x", "me^2*x"),
        ("x Te^n", "x*Te^n"),
    ]);
}

#[test]
fn i_and_e_are_constants_only_where_the_text_says_so() {
    each_reads_as(&[
        ("{{I^2}}", "-1"),
        ("Matrix([[I^2]])", "-1"),
        ("[[I^2]]", "I^2"),
        ("I = symbols('I')\nMatrix([[I^2]])", "I^2"),
        ("syms I y(t)\ndiff(y, t) == I^2*y", "I^2"),
        ("{I'[t] == I[t]}", "1"),
        ("[[e^2]]", "e^2"),
        ("[[e^2 e^x]]", "exp(x+2)"),
    ]);
    assert_eq!(system(&with_values("{{I^2}}", &[("I", "3")])).unwrap(), "9");
    assert_eq!(
        system(&with_values("[[i^2]]", &[("i", "sqrt(-1)")])).unwrap(),
        "-1"
    );
    assert_eq!(
        system(&with_values("[[e^n]]", &[("n", "2")])).unwrap(),
        "e^2"
    );
    each_has_note(&[
        ("[[i]]", "--set 'i=sqrt(-1)'"),
        ("{{I}}", "the imaginary unit"),
    ]);
}

#[test]
fn relations_are_seen() {
    let zeros = [
        "sin(t)^2 + cos(t)^2 - 1",
        "exp(2t) - exp(t)^2",
        "exp(t/2) exp(t/3) - exp(5t/6)",
        "exp((a+b) t) exp((a-b) t) - exp(a t)^2",
        "sqrt(6) - sqrt(2) sqrt(3)",
        "sqrt(8) - 2 sqrt(2)",
        "sqrt(-2)^2 + 2",
        "sqrt(1 - t^2) - sqrt(1 - t) sqrt(1 + t)",
        "sqrt(t^2 + 2t + 1) - t - 1",
        "sqrt(exp(t)) - exp(t/2)",
        "sqrt(1 - cos(t)^2) - sin(t)",
        "sqrt(2 + 2 cos(t)) - 2 cos(t/2)",
        "sin(3t) - 3 sin(t) + 4 sin(t)^3",
        "sin(w t + p) - sin(w t) cos(p) - cos(w t) sin(p)",
        "exp(%i*t) - cos(t) - %i*sin(t)",
        "cos(t) + %i*sin(t) - exp(%i*t)",
        "cos(%i*t) - cosh(t)",
        "cosh(t)^2 - sinh(t)^2 - 1",
        "sin(t + pi/2) - cos(t)",
        "cos(5 pi/12) - (sqrt(6) - sqrt(2))/4",
        "exp(%i*pi) + 1",
        "log(t^2) - 2 log(t)",
        "log(6t) - log(2) - log(3) - log(t)",
        "log(sqrt(t)) - log(t)/2",
        "log(tan(t)) + log(cos(t)) - log(sin(t))",
        "log(t exp(t)) - log(t) - t",
        "exp(3 log(t)/2) - t sqrt(t)",
        "t^(a+1) - t t^a",
        "4^t - (2^t)^2",
        "exp(t)^(1/3) - exp(t/3)",
        "tan(atan(t)) - t",
        "sin(asin(t)) - t",
        "sinh(asinh(t)) - t",
        "sqrt(f(t))^3 - f(t) sqrt(f(t)) + sin(t)^2 + cos(t)^2 - 1",
        "exp(2 f(t)) - exp(f(t))^2",
        "sin(sin(t)^2 + cos(t)^2) - sin(1)",
    ];
    entries_read_as(&zeros.map(|text| (text, "0")));
    let quotients = zeros.map(|text| format!("[[1/({text})]]"));
    each_is_refused(
        ErrorKind::Undefined,
        &quotients.each_ref().map(|text| (text.as_str(), "zero")),
    );
}

#[test]
fn values_are_written_as_people_write_them() {
    let texts = [
        "1/sin(t)",
        "cos(t)/sin(t)",
        "sin(t)^3",
        "1/(sin(t)+1)",
        "1/sqrt(t)",
        "sqrt(1-t)",
        "sqrt(2)/2",
        "1+exp(-t)",
        "exp(t+1)",
        "t^a",
        "2^t",
        "sin(t)+sin(3*t)",
        "cos(t)*sin(t)",
        "1/(sqrt(-1)+t)",
        "(t+1)*f(t)^2",
    ];
    entries_read_as(&texts.map(|text| (text, text)));
}

#[test]
fn what_is_assumed_is_said() {
    each_has_note(&[
        ("[[sqrt(x^2)]]", "on the branch that holds near x = 0.43"),
        ("[[sqrt((x-2)^3)]]", "near x = 7.3"),
        ("[[log(x^2) + log(-x)]]", "near x = -0.43"),
        (
            "[[exp(1) + log(2)]]",
            "assumed to have no algebraic relation",
        ),
        ("[[f(x)]]", "f(x) is read as an arbitrary function"),
    ]);
    assert_eq!(
        read(&problem("[[sqrt(6) sqrt(2) sqrt(1-x) log(x) sin(2x)]]"))
            .unwrap()
            .notes,
        [""; 0]
    );
}

#[test]
fn what_makes_no_sense_is_refused_with_its_cause() {
    each_is_refused(
        ErrorKind::Invalid,
        &[
            ("x' = sin(x)", "not linear"),
            ("x' = e^x", "not linear"),
            ("x' = f(x)", "not linear"),
            ("x'(t) = x(t) y(t) + f(t); y'(t) = y(t)", "not linear"),
            ("x' = f(t) + f(t - 1)", "only have the variable"),
            ("x' = f(s) + g(t)", "the variable is s"),
            ("[[x a(b)]]", "whether b or x"),
            ("[[x^(1/3)]]", "cube root"),
            (r"[[\sqrt[3]{x}]]", "cube root"),
            ("[[exp(log(x)/5)]]", "root of higher degree"),
            ("[[erf(x)]]", "`erf` is a function that cannot"),
            ("[[sin x/2]]", "unclear where the argument"),
            ("[[sin]]", "no argument"),
            ("[[e^2x + e^x]]", "unclear where the exponent"),
            ("[[2*cos(wx)]]", "one name or a product"),
            ("[[log(1-x) + log(x-1)]]", "branch"),
            ("[[atan(x) + atan(1/x)]]", "cannot be decided"),
            ("[[sqrt(3 + 2 sqrt(2))]]", "cannot be decided"),
            ("[[cos(pi/5)]]", "no multiple of pi/12"),
        ],
    );
    each_is_refused(
        ErrorKind::Undefined,
        &[("[[log(0)]]", "infinite"), ("[[tan(pi/2)]]", "zero")],
    );
    for text in ["[[exp(x)]]", "[[sqrt(2)]]", "[[x^a]]"] {
        assert!(
            system(&modulo("7", text))
                .unwrap_err()
                .0
                .cause
                .contains("no meaning modulo 7")
        );
    }
    assert_eq!(system(&modulo("7", "[[8 f(x)]]")).unwrap(), "f(x)");
}

#[test]
fn later_text_may_use_the_functions_of_the_system() {
    let reading = Arc::new(read(&problem("x' = b(t) y + sin(t); y' = exp(2t) x")).unwrap());
    let typed = |text| {
        reading
            .scalar(text)
            .map(|it| Naming(&reading).value(&it).to_string())
    };
    assert_eq!(typed("b'/b").unwrap(), "diff(b(t),t)/b(t)");
    assert_eq!(typed("b''(t) e^(-4t)").unwrap(), "exp(-4*t)*diff(b(t),t,2)");
    assert_eq!(typed("cos(2t) exp(-4t)").unwrap(), "exp(-4*t)*cos(2*t)");
    for foreign in ["exp(t)", "log(t)", "g(t)", "b(s)"] {
        assert_eq!(
            typed(foreign).unwrap_err().0.place.unwrap().part,
            Part::Factor
        );
    }
}
