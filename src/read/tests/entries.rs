use super::*;
use crate::base::error::Span;

#[track_caller]
fn entries_are(cases: &[(&str, &str)]) {
    let texts: Vec<_> = cases
        .iter()
        .map(|(text, _)| format!("[[{text}]]"))
        .collect();
    let cases: Vec<_> = texts
        .iter()
        .zip(cases)
        .map(|(text, case)| (text.as_str(), case.1))
        .collect();
    each_reads_as(&cases);
}

#[test]
fn operators_bind_as_in_mathematics() {
    entries_are(&[
        ("2x(x+1)", "2*x^2+2*x"),
        ("x(x+1)^2", "x^3+2*x^2+x"),
        ("x^-2", "1/x^2"),
        ("-2/3/(x-1)", "-2/(3*x-3)"),
        ("-x^2", "-x^2"),
        ("2^3^2", "512"),
        ("x**(4/2) - -1", "x^2+1"),
        ("1/2x", "x/2"),
        ("(x+1)(x-1)/(x+1)", "x-1"),
        ("x.^2 ./ (x .* x)", "1"),
        ("2[x+1]", "2*x+2"),
        ("1/x + 1/x^2 - x/3", "(-x^3+3*x+3)/(3*x^2)"),
        ("x(x)", "x^2"),
        ("(x-x)*(x+1)^2", "0"),
    ]);
}

#[test]
fn numbers_are_exact() {
    entries_are(&[
        ("0.1", "1/10"),
        (".5x", "x/2"),
        ("2.", "2"),
        ("1e-3", "1/1000"),
        ("2.5E+2", "250"),
        ("1.5*^-2", "3/200"),
        ("0.25`20", "1/4"),
        ("12345678901234567890\\\n123", "12345678901234567890123"),
        ("Rational(1, 2) + S(1)/3 + sp.Integer(1)", "11/6"),
        ("Add(x, -1, x**2)", "x^2+x-1"),
        ("Times[2, Power[x, -1]]", "2/x"),
    ]);
}

#[test]
fn typographic_signs_are_read() {
    entries_are(&[
        ("−2x² + 3·x⁻¹", "(-2*x^3+3)/x"),
        ("½x – ¾", "(2*x-3)/4"),
        ("2\u{a0}×\u{2009}𝑥 ÷ ３", "2*x/3"),
        ("（x＋1）¹⁰/(x+1)⁹", "x+1"),
        (r"\frac12 x \cdot \left( 1 + \tfrac1x \right)", "(x+1)/2"),
        (r"{1 \over x^{2}} + 0{,}5", "(x^2+2)/(2*x^2)"),
        (r"\frac x2", "x/2"),
    ]);
}

#[test]
fn spellings_of_a_name_are_one_symbol() {
    let text =
        r"{{ε + ϵ + \[Epsilon] + \[CurlyEpsilon], ω₀ + omega_0}, {k[1] + Subscript[k, 1], λx}}";
    assert_eq!(
        read(&problem(text)).unwrap().symbols.parameters,
        ["epsilon", "k_1", "lambda", "omega_0"]
    );
    let text = r"\begin{pmatrix} \varepsilon ab & \omega_{0} \\ k_1x & \mathrm{mass} \end{pmatrix}";
    assert_eq!(
        read(&problem(text)).unwrap().symbols.parameters,
        ["a", "b", "epsilon", "k_1", "mass", "omega_0"]
    );
}

#[test]
fn other_functions_are_refused_by_name() {
    each_is_refused(
        ErrorKind::Invalid,
        &[
            ("{{Zeta[3]}}", "`Zeta`"),
            ("{{BesselJ[0, x]}}", "`BesselJ`"),
            ("{{f[x + 1]}}", "`f`"),
            ("[[f(x+1)]]", "`f`"),
            ("[[gamma(x+1)]]", "`gamma`"),
            ("[[airy(2*x)]]", "`airy`"),
            ("[[heaviside(x-1)]]", "`heaviside`"),
            ("[[zeta(3)]]", "`zeta`"),
            ("[[NaN]]", "not a number"),
        ],
    );
}

#[test]
fn ambiguous_readings_are_noted() {
    each_has_note(&[
        ("[[1/2x]]", "`1/2x` is read from left to right"),
        ("[[1/(x-1)(x+1)]]", "left to right"),
        ("[[I*x]]", "imaginary"),
        ("{{Pi x}}", "3.14"),
        ("[[%pi*x]]", "3.14"),
        ("[[e + 2e-1]]", "power of ten"),
        ("[[n(n+1)/x]]", "n*(…)"),
        ("[[2*ax + x]]", "one parameter"),
        ("[[x + x2]]", "one parameter"),
        ("0,5;1\n2;3", "decimal comma"),
        ("[[ε + eps]]", "two different"),
    ]);
    assert!(
        read(&problem("{{eps (1 + x), x(x+1)}, {1/(2x), 1e3}}"))
            .unwrap()
            .notes
            .is_empty()
    );
}

#[test]
fn bad_syntax_names_its_cause() {
    each_is_refused(
        ErrorKind::Invalid,
        &[
            ("", "no entries"),
            ("[[]]", "no entries"),
            ("[[x+]]", "ends too early"),
            ("[[x+*2]]", "missing before `*`"),
            ("[[(x+1, 2], [3, 4]]", "`(` is not closed"),
            ("[[1, 2], [3, 4]", "never closed"),
            ("[[1,,2],[1,2,3],[1,2,3]]", "empty"),
            ("{{1 000}}", "operator is missing"),
            ("[[1.2.3]]", "operator is missing"),
            ("{{1}} (* open", "never closed"),
            ("[[x']]", "derivative"),
            ("[[x $ 2]]", "`$`"),
        ],
    );
}

#[test]
fn an_error_marks_its_characters() {
    let error = system(&problem("[[0, 1],\r\n [ε/(x-x), 0]]")).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Undefined);
    let place = error.0.place.unwrap();
    let excerpt = place.excerpt.unwrap();
    assert_eq!(
        (place.cell, excerpt.line, excerpt.column),
        (Some((1, 0)), 2, 5)
    );
    assert_eq!(
        [excerpt.before, excerpt.marked, excerpt.after],
        [" [ε/", "(x-x)", ", 0]]"]
    );

    let cells = [["0", "1"], ["2", "1 + erf(x)"]].map(|row| row.map(String::from).to_vec());
    let error = read(&Problem {
        system: Source::Cells(cells.to_vec()),
        ..Problem::default()
    });
    let place = error.unwrap_err().0.place.unwrap();
    assert_eq!(
        (place.cell, place.span),
        (Some((1, 1)), Some(Span { start: 4, end: 7 }))
    );
}

#[test]
fn residues_are_taken_of_values_and_not_of_exponents() {
    assert_eq!(
        system(&modulo("5", "[[x^(10/5)*x^7 + 0.5 - 1]]")).unwrap(),
        "x^9+2"
    );
    assert_eq!(
        system(&modulo("2^3 - 1", "[[1/(2x+1)]]")).unwrap(),
        "4/(x+4)"
    );
    for text in [
        "[[1/5]]",
        "[[0.2]]",
        "[[1/(5x+10)]]",
        "[[(5x+5)/5]]",
        "[[x/5+1]]",
    ] {
        let error = system(&modulo("5", text)).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Undefined, "{text}");
        assert!(error.0.cause.contains("modulo 5"), "{text}");
    }
    for modulus in ["91", "1", "0", "-7", "p", "9223372036854775837"] {
        let place = read(&modulo(modulus, "[[x]]")).unwrap_err().0.place;
        assert_eq!(place.unwrap().part, Part::Modulus);
    }
}

#[test]
fn values_replace_parameters() {
    let given = with_values(
        "[[a*x^n + ε]]",
        &[
            ("a", "2b"),
            ("b", "1/4"),
            ("n", "2"),
            ("eps", "0,5"),
            ("c", "1"),
        ],
    );
    assert_eq!(system(&given).unwrap(), "(x^2+1)/2");
    let reading = read(&given).unwrap();
    assert_eq!(reading.found_parameters, ["a", "b", "epsilon", "n"]);
    assert!(
        reading
            .notes
            .iter()
            .any(|note| note.starts_with("c does not occur"))
    );

    assert_eq!(
        system(&with_values("a = 3\nM = [[a*x]]", &[("a", "5")])).unwrap(),
        "5*x"
    );
    assert_eq!(
        system(&with_values("[[1/(a-1)]]", &[("a", "1")]))
            .unwrap_err()
            .kind(),
        ErrorKind::Undefined
    );
    for (name, value) in [("a", "a+1"), ("a", "1/"), ("a", ""), ("x", "1"), ("2", "1")] {
        let place = system(&with_values("[[a*x]]", &[(name, value)]))
            .unwrap_err()
            .0
            .place;
        assert_eq!(place.unwrap().part, Part::Value(name.to_owned()));
    }
}

#[test]
fn the_variable_is_chosen_by_the_documented_rule() {
    let cases = [
        ("[[x*t]]", "x"),
        ("[[t*z]]", "t"),
        ("[[a*s]]", "s"),
        ("[[a]]", "x"),
        ("x' = a x", "t"),
        ("y'(r) = x y(r)", "r"),
        ("M(u) = [[u*x]]", "u"),
        (r"\dot y = y", "t"),
    ];
    none_fails(&cases, |text, expected| {
        Some(read(&problem(text)).unwrap().symbols.variable).filter(|found| found != expected)
    });
    each_is_refused(
        ErrorKind::Invalid,
        &[
            ("[[y*z]]", "y or z"),
            ("u'(x) = v(t); v'(t) = u(x)", "the variable is"),
        ],
    );
    let asked = Problem {
        variable: Some("z".to_owned()),
        ..problem("[[x*z]]")
    };
    assert_eq!(read(&asked).unwrap().symbols.parameters, ["x"]);
}

#[test]
fn later_text_uses_the_symbols_of_the_system() {
    let reading = read(&with_values("u'' = a*v; v' = u", &[("a", "3")])).unwrap();
    let integer = |value: i32| Fraction::integer(reading.system.ring, value);
    let x = Fraction::from(Poly::monomial(reading.system.ring, 1, 1));
    for text in [
        "[1, x, a]",
        "1, x, a",
        "(1, x, a)",
        "1 x a",
        "{1,x,a}",
        "[[1],[x],[a]]",
        "<1,x,a>",
        "Vector([1,x,a])",
    ] {
        assert_eq!(
            reading.vector(text),
            Ok(vec![integer(1), x.clone(), integer(3)]),
            "{text}"
        );
    }
    assert_eq!(reading.scalar("a^2"), Ok(integer(9)));
    for text in ["[1, 2]", "[1, 2, b]", "[1, 2, u]", "[1, 2, f(x)]"] {
        assert_eq!(
            reading.vector(text).unwrap_err().0.place.unwrap().part,
            Part::Vector
        );
    }
    let rows = ["u", "u'", "v", "v(x)", "2"].map(|name| reading.target(name).unwrap());
    assert_eq!(rows, [0, 1, 2, 2, 1].map(crate::read::Target::Row));
    assert!(
        ["w", "0", "4", "v'"]
            .iter()
            .all(|name| reading.target(name).is_err())
    );
}
