//! Recurrences and q-difference equations.

use super::conditions::{differs, given};
use super::*;
use crate::base::choices::OperatorKind::{self, Derivative, QShift, Shift};
use crate::base::roles::Role;
use crate::read::Target;

fn with_operator(operator: OperatorKind, text: &str) -> Problem {
    Problem {
        operator: Some(operator),
        ..problem(text)
    }
}

fn refusal(problem: &Problem) -> String {
    system(problem).unwrap_err().to_string()
}

#[test]
fn every_spelling_of_a_term_is_read() {
    all_read_as(
        "1, n; 2, 0",
        &[
            "a(n+1) = a(n) + n b(n); b(n+1) = 2a(n)",
            "a(1+n) = a(n) + n*b(n), b(n + 1) = 2*a(n).",
            "a[n+1] = a[n] + nb[n]\nb[n+1] = 2a[n]",
            "a_{n+1} = a_n + n b_n; b_(n+1) = 2a_{n}",
            "aₙ₊₁ = aₙ + n·bₙ; bₙ₊₁ = 2aₙ",
            "a_n = a_{n-1} + (n-1) b_{n−1}; b_{n-1} = 2a_{n-2}",
            "a(n+1) - a(n) - n b(n) = 0; 2a(n) = b(n+1)",
            "p(n+1) = p(n) + n q(n); q(n+1) = 2p(n)",
            "D(n+1) = D(n) + n d(n); d(n+1) = 2D(n)",
            "I(n+1) = I(n) + n e(n); e(n+1) = 2I(n)",
            "prey(n+1) = prey(n) + n foxes(n); foxes(n+1) = 2 prey(n)",
            "x2[n+1] = 2x1[n]; x1[n+1] = x1[n] + n x2[n]",
            "x_{1}(n+1) = x_1(n) + n x_2(n); x_{2,n+1} = 2x_{1,n}",
            "x[1][n+1] == x[1][n] + n x[2][n]; x[2][n+1] == 2 x[1][n]",
            "Subscript[a, n+1] == Subscript[a, n] + n Subscript[b, n]; Subscript[b, n+1] == 2 Subscript[a, n]",
            "a[n_] := a[n-1] + (n-1) b[n-1]; b[n_] := 2 a[n-1]",
            "a(n+1) := a(n) + n*b(n); b_{n+1} := 2*a_n",
            "P_{n+1}(x) = P_n(x) + n Q_n(x); Q_{n+1}(x) = 2P_n(x)",
            "P[n+1, x] == P[n, x] + n Q[x, n]; Q[x, n+1] == 2 P[n, x]",
            r"\begin{align} a_{n+1} &= a_n + nb_n \\ b_{n+1} &= 2a_n \end{align}",
            r"\begin{cases} \alpha\left(n+1\right) = \alpha_n + n\beta_n \\ \beta{\left(n + 1 \right)} = 2\alpha_n \end{cases}",
            "(1) a(n+1) = a(n) + n b(n)\n(2) b(n+1) = 2a(n)",
        ],
    );
}

#[test]
fn equations_with_matrices_are_read() {
    all_read_as(
        "1, t; 2, 0 | 1, 0",
        &[
            "A = [[1, t], [2, 0]]; b = [1, 0]\nY_{t+1} = A Y_t + b",
            "A = [1 t; 2 0]; x[t+1] = Ax[t] + [1; 0]",
            "Y(t) = [[1, t-1], [2, 0]] Y(t-1) + [1, 0]",
            "A(t) = [[1, t], [2, 0]]; Y(t) = A(t-1) Y(t-1) + [1, 0]",
            "[u(t+1); v(t+1)] = [1 t; 2 0] [u(t); v(t)] + [1; 0]",
            "X(t+1) = [1 t; 2 0] [u(t); v(t)] + [1; 0]",
            r"\begin{pmatrix} u \\ v \end{pmatrix}_{t+1} = \begin{pmatrix} 1 & t \\ 2 & 0 \end{pmatrix} \begin{pmatrix} u \\ v \end{pmatrix}_t + [1, 0]",
        ],
    );
    each_reads_as(&[
        (
            "A = [1 2; 3 4]; B = [1; 0]; x[k+1] = Ax[k] + Bu[k-1]",
            "1, 2; 3, 4 | u(k-1), 0",
        ),
        (
            "A = [[f(n+1), 1], [1, 0]]; Y(n+1) = A Y(n)",
            "f(n+1), 1; 1, 0",
        ),
    ]);
}

#[test]
fn solvers_sentences_and_ranges_are_left_aside() {
    all_read_as(
        "0, 1; 1, 1",
        &[
            "RSolve[{a[n] == a[n-1] + a[n-2], a[0] == 0}, a[n], n]",
            "a[n] /. RSolveValue[a[n+2] == a[n+1] + a[n], a, n]",
            "RecurrenceTable[{a[n+2] == a[n+1] + a[n], a[1] == 7}, a, {n, 1, 10}]",
            "rsolve({f(n) = f(n-1) + f(n-2), f(0) = 0}, f(n), 'makeproc');",
            "rsolve(y(n+2) - y(n+1) - y(n), y(n), {y(0): 0, y(1): 1})",
            "rsolve(Eq(y(n+2), y(n+1) + y(n)), y(n))",
            "y = Function('y')\nf = y(n+2) - y(n+1) - y(n)\nprint(rsolve(f, y(n)))",
            "rsolve([a(n+1) - b(n), b(n+1) - a(n) - b(n)], [a(n), b(n)])",
            "solve_rec(a[n] = a[n-1] + a[n-2], a[n], a[0]=0);",
            "Solve the recurrence F_n = F_{n-1} + F_{n-2} with F_0 = 0 and F_1 = 1.",
            "a(0) = 0, a(1) = 1; for n > 1, a(n) = a(n-1) + a(n-2).",
            "F_n = F_{n-1} + F_{n-2} for n >= 2",
            "F_n = F_{n-1} + F_{n-2}   n ≥ 2",
            "F_n = F_{n-1} + F_{n-2} (n = 2, 3, ...)",
            r"F_n = F_{n-1} + F_{n-2}, \quad n = 2, 3, \ldots",
            r"F_n = F_{n-1} + F_{n-2} \quad \forall n \in \mathbb{N}",
        ],
    );
}

#[test]
fn every_spelling_of_a_q_shift_is_read() {
    all_read_as(
        "0, 1; q*x, 1",
        &[
            "f(q^2 x) = f(q x) + q x f(x)",
            "f(q²x) = f(qx) + qxf(x)",
            "f(x*q**2) = f(x q) + q*x*f(x)",
            "f(q*x) = f(x) + x*f(x/q)",
            r"f(x) = f(q^{-1}x) + \frac{x}{q} f(\frac{x}{q^2})",
            "RSolve[f[q^2 x] == f[q x] + q x f[x], f[x], x]",
            "Y(qx) = [[0, 1], [q x, 1]] Y(x)",
        ],
    );
    all_read_as(
        "0, 1; 2*x, 1",
        &[
            "f(4x) = f(2x) + 2x f(x)",
            "f(2x) = f(x) + x f(0.5x)",
            "f(q^2 x) = f(q x) + q x f(x); q = r + 1; r = 1",
        ],
    );
    let valued = with_values("f(q x) = f(x) + x f(x/q)", &[("q", "1/3")]);
    assert_eq!(system(&valued).unwrap(), "0, 1; x/3, 1");
    each_reads_as(&[
        ("f(p t) = t f(t) + h(t/p)", "t | h(t/p)"),
        ("f(qx) = aqx f(x)", "a*q*x"),
    ]);
}

#[test]
fn a_backward_equation_moves_by_its_own_amount() {
    each_reads_as(&[
        ("a(n) = n a(n-1) + b(n-1); b(n+1) = n a(n)", "n+1, 1; n, 0"),
        ("a(n) = a(n-1) + f(n-3)", "1 | f(n-2)"),
        ("a(n) = a(n-1) + f(n); f(n) = n^2", "1 | n^2+2*n+1"),
        ("a(n+2) = n a(n+1)", "0, 1; 0, n"),
    ]);
    each_has_note(&[
        ("a(n) = a(n-2)", "with n+2 in place of n"),
        ("f(x) = f(x/q)", "with q*x in place of x"),
    ]);
    assert!(read(&problem("a(n+2) = a(n+1)")).unwrap().notes.is_empty());
}

#[test]
fn powers_and_factorials_are_read() {
    let same = |problem: fn(&str) -> Problem, pairs: &[(&str, &str)]| {
        let forced = |it| system(&problem(&format!("a(n+1) = a(n) + {it}"))).unwrap();
        pairs
            .iter()
            .for_each(|it| assert_eq!(forced(it.0), forced(it.1)));
    };
    same(
        problem,
        &[
            ("2ⁿ + (-1)^{n+1}", "2^n - (-1)^n"),
            ("(n+1)!", "(n+1) factorial(n)"),
            ("Factorial[2 n] + 3!", "(2n)! + 6"),
            ("Gamma[n + c + 1]/Gamma[n + c]", "n + c"),
            ("GAMMA(n + c)", "gamma(c + n)"),
            (r"\Gamma(n+1) + \binom{n}{2}", "n! + n(n-1)/2"),
            ("binomial(2n, n)", "(2n)!/n!^2"),
        ],
    );
    same(
        |it| modulo("5", it),
        &[
            ("2^(n+7)", "3*2^n"),
            ("2^(5n+1)", "2*2^n"),
            ("(n+5)!", "(n^5 - n) n!"),
        ],
    );
}

#[test]
fn a_name_before_a_shift_is_a_factor_if_it_is_a_constant_elsewhere() {
    each_reads_as(&[
        ("a(n+1) = k(n+1) a(n)", "k(n+1)"),
        ("a(n+1) = k(n+1) a(n) + k", "k*n+k | k"),
        ("a(n+1) = k(n+1)^2 a(n); k = 2", "2*n^2+4*n+2"),
        ("a(n+1) = n(n+1) a(n)", "n^2+n"),
        ("a_{n+1} = a_n(n+1)", "n+1"),
    ]);
    let text = "a(n+1) = k(n+1) a(n)";
    let constant = Problem {
        roles: vec![("k".to_owned(), Role::Constant)],
        ..problem(text)
    };
    assert_eq!(system(&constant).unwrap(), "k*n+k");
    assert_eq!(system(&with_values(text, &[("k", "2")])).unwrap(), "2*n+2");
    assert_eq!(system(&with_values(text, &[("k", "2n")])).unwrap(), "2*n+2");
    assert_eq!(
        system(&with_values(text, &[("k", "n^2")])).unwrap(),
        "n^2+2*n+1"
    );
}

#[test]
fn a_sequence_without_an_equation_is_arbitrary() {
    each_reads_as(&[
        ("a(n+1) = 2a(n) + b(n)", "2 | b(n)"),
        ("y[n] = x[n-1] + 2y[n-1]", "2 | x(n)"),
        ("f(n) = a(n+1) - a(n)", "1 | f(n)"),
        ("p_{n+1} = a_np_n", "a(n)"),
        ("a(n+1) = a(n) + b(n); b(n) = 2a(n)", "3 | b = [2] + 0"),
    ]);
}

#[test]
fn initial_values_are_read_in_the_text_and_beside_it() {
    const PAIR: &str = "a(n+1) = b(n)\nb(n+1) = a(n)\n";
    let cases = [
        ("a(0) = 1, b[0] == 2", "a(0) = 1; b(0) = 2"),
        (
            "a_0 = 1; b_{1} = 2; a₂ = 3; b_{-1} = 4",
            "a(0) = 1; b(1) = 2; a(2) = 3; b(-1) = 4",
        ),
        ("a[0] = 1, b0 = 2", "a(0) = 1; b(0) = 2"),
        ("a_0 = a_1 = 1", "a(0) = 1; a(1) = 1"),
        ("(a_0, b_0) = (1, 2)", "a(0) = 1; b(0) = 2"),
        ("2a_0 + b_0 = 1", "2 a(0) + b(0) = 1"),
        ("a(0) = a_0, b[0] == b0", "a(0) = a_0; b(0) = b0"),
    ];
    none_fails(&cases, |text, expected| {
        differs(&problem(&format!("{PAIR}{text}")), expected)
    });
    none_fails(&cases, |text, expected| {
        differs(&given(PAIR, text), expected)
    });
    let cases = [
        (
            "rsolve(y(n+2) - y(n), y(n), {y(0): 3, y(1): 4})",
            "y(0) = 3; y(1) = 4",
        ),
        ("rsolve(y(n+2) - y(n), y(n), [3, 4])", "y(0) = 3; y(1) = 4"),
        (
            "rsolve(y(n+2) - y(n), y(n), init={1: 3, 2: 4})",
            "y(1) = 3; y(2) = 4",
        ),
        (
            "Y_{n+1} = [[0, 1], [1, 0]] Y_n; Y_0 = [3, 4]",
            "y1(0) = 3; y2(0) = 4",
        ),
        (
            "T_{n+1}(x) = 2x T_n(x) - T_{n-1}(x); T_0(x) = 1; T_1(x) = x",
            "T(0) = 1; T(1) = x",
        ),
        ("T(n+1, x) = x T(n, x); T(0, x) = 1", "T(0) = 1"),
        ("P_{t+1} = P_t + P_0; P_0 = 5", "P(0) = 5"),
        (
            "x_1(k+1) = x_2(k); x_2(k+1) = x_1(k); x_1(0) = 3; x_{2,0} = 4",
            "x_1(0) = 3; x_2(0) = 4",
        ),
        ("a(n+1) = a1*a(n); a1 = 2; a0 = 3", "a(0) = 3"),
    ];
    none_fails(&cases, |text, expected| differs(&problem(text), expected));
    let bare = Problem {
        operator: Some(Shift),
        ..given("[[0, 1], [1, n]]", "Y_0 = [3, 4]")
    };
    assert_eq!(differs(&bare, "y1(0) = 3; y2(0) = 4"), None);
}

#[test]
fn a_bare_matrix_takes_the_operator_that_is_asked_for() {
    for (operator, text, variable, parameters) in [
        (Shift, "[[1, 1], [1, 0]]", "n", ""),
        (Shift, "[[n, k], [x, 0]]", "n", "k x"),
        (Shift, "[[k, a], [1, 0]]", "k", "a"),
        (Shift, "[[f(t+1), t!], [g_t, 0]]", "t", ""),
        (QShift, "[[1, 1], [1, 0]]", "x", "q"),
        (QShift, "[[f(q z), 1], [a, 0]]", "z", "a q"),
    ] {
        let reading = read(&with_operator(operator, text)).unwrap();
        assert_eq!(reading.system.operator.kind(), operator);
        assert_eq!(reading.symbols.variable, variable, "{text}");
        assert_eq!(reading.symbols.parameters.join(" "), parameters, "{text}");
    }
    let cells = Problem {
        system: Source::Cells(vec![vec!["f(n+1)".to_owned()]]),
        rhs: Some(Source::Text("[n!]".to_owned())),
        ..with_operator(Shift, "")
    };
    assert_eq!(system(&cells).unwrap(), "f(n+1) | factorial(n)");
    assert!(refusal(&with_operator(Shift, "[[k, x], [1, 0]]")).contains("whether k or x"));
    each_has_note(&[("[[n, 1], [1, 0]]", "`--operator shift`")]);
}

#[test]
fn an_operator_that_contradicts_the_equations_is_refused() {
    for (operator, text) in [
        (Derivative, "a(n+1) = a(n)"),
        (QShift, "a(n+1) = a(n)"),
        (Shift, "y' = y"),
    ] {
        assert!(refusal(&with_operator(operator, text)).contains("the operator asked for"));
    }
    assert_eq!(
        system(&with_operator(QShift, "a(2n) = n a(n)")).unwrap(),
        "n"
    );
}

#[test]
fn what_is_no_linear_recurrence_is_refused_by_name() {
    each_is_refused(
        ErrorKind::Invalid,
        &[
            ("x'(t) = y(t-1)", "`y(t-1)` makes this a delay"),
            ("x'(t) = y(t-1); y'(t) = -x(t)", "delay"),
            ("x'(t) = -x(t - tau)", "delay"),
            ("x'[t] == -x[t-1]", "delay"),
            ("x'(t+1) = x(t)", "delay"),
            ("x'(t) = x_{t-1}", "delay"),
            ("Dx(t) = x(t) - x(t-1)", "delay"),
            ("a(n+1) = b(n); b'(n) = a(n)", "delay"),
            ("f(qx) = f(x+1)", "`f(x+1)` mixes a shift and a q-shift"),
            (
                "f(x+1) = f(x) + f(qx)",
                "`f(qx)` mixes a shift and a q-shift",
            ),
            ("f(2x) = f(x) + f(3x)", "`f(3x)` has an argument that"),
            ("a(n+1/2) = a(n)", "not an integer"),
            ("a_{n+1} = a_{n-k}", "not an integer"),
            (
                "T(n) = 2T(n/2) + n",
                "`T(n/2)` multiplies or divides the index",
            ),
            (
                "a_{n+1} = a_{2n}",
                "`a_{2n}` has an index that is not n plus",
            ),
            ("u(n+1, m) = u(n, m+1)", "two indices"),
            ("u_{n+1,m} = u_{n,m-1}", "two indices"),
            ("a(n+1) = b(m)", "two indices"),
            ("a_{n+1} = a_m", "two indices"),
            ("P_{n+1}(x) = P_n(2x)", "other arguments"),
            ("x_{t+1} = r x_t(1 - x_t)", "not linear"),
            ("a(n+1) - a(n)^2 = f(n)", "not linear"),
            ("a(n+1) = 2a", "without its index"),
            ("a_n+1 = 2a_n", "ends before the sign"),
            ("Δy_t = 2y_t", "difference"),
            (r"y_{t+1} = \Delta y_t", "difference"),
            ("a(n+1) = n!! a(n)", "double factorial"),
            ("f(qx) = f(x); q = 0", "other than 0 and 1"),
            ("f(qx) = f(x); q = x", "other than 0 and 1"),
        ],
    );
    each_is_refused(
        ErrorKind::TooLarge,
        &[
            ("a(n+501) = a(n)", "limit of 500"),
            ("a(n+300) = a(n-300)", "limit of 500"),
            ("a(n+99999999999) = a(n)", "limit of 500"),
            ("f(q^501 x) = f(x)", "limit of 500"),
            ("a(n) = f(n) a(n-1); f(n) = n^100000", "limit"),
        ],
    );
}

#[test]
fn differential_systems_keep_their_products_and_subscripts() {
    each_reads_as(&[
        ("y' = k(t+1) y", "k*t+k"),
        ("y' = y(x+1)", "x+1"),
        ("Dy = k(t+1) y + k(t-1) y", "2*k*t"),
        ("y' = a_n y", "a_n"),
        ("D2y = y; y(L) = 0; y(L/2) = 1", "0, 1; 1, 0"),
        (
            "M = [[k(x+1), k(x-1)], [a_n, a_{2n}]]",
            "k*x+k, k*x-k; a_n, a_2n",
        ),
    ]);
}

#[test]
fn divisors_are_kept_as_they_stand_after_the_move() {
    let cases = [
        ("a(n) = (n-3)/(n-3) a(n-1)", "n-2"),
        ("a(n+1) = n/n a(n) + k^-1", "n"),
        ("a(n+1) = a(n) + f(n+2); f(n) = n/n", "n+2"),
    ];
    none_fails(&cases, |text, expected| {
        let reading = &Arc::new(read(&problem(text)).unwrap());
        let all = reading.varying_divisors.iter();
        let found = Vec::from_iter(all.map(|it| Naming(reading).value(it).to_string())).join(", ");
        (found != expected).then_some(found)
    });
}

#[test]
fn later_text_may_hold_terms() {
    let reading = read(&problem("a(n+2) = a(n) + k f(n)")).unwrap();
    for (text, row) in [("a", 0), ("a_n", 0), ("a(n+1)", 1)] {
        assert_eq!(reading.target(text).unwrap(), Target::Row(row));
    }
    assert!(reading.target("a(n-1)").is_err());
    let scalar = |text| reading.scalar(text).unwrap();
    assert_eq!(
        scalar("f(n+1)"),
        reading.system.operator.apply(&scalar("f_n"))
    );
    assert_eq!(scalar("k(n+1)"), scalar("k*n + k"));
}
