//! Damages texts of every notation at random. Each must be read or refused, and never panic.
//! None that is read may be refused by the quick checks that a long text gets first.
//! The setting UNCOUPLE_FUZZ_ROUNDS makes the run longer.

use super::*;
use crate::base::choices::OperatorKind;
use crate::read::decode;
use fastrand::Rng;

const SEEDS: [&str; 61] = [
    "a(n+1) = k(n+1) a(n-1) + (2n)! b_n + (-1)^n; b_{n+1} = a[n]/n + k, n ≥ 1, a_0 = b(1) = 2",
    "RSolve[{x[1][n+1] == Subscript[y, n] Binomial[2 n, n], y[n_] := x[1][n-1]}, y, n]",
    "f = y(n+2) - gamma(n+c)*y(n)\nrsolve(f, y(n), {0: 1, 1: 2})",
    r"\begin{pmatrix} x \\ y \end{pmatrix}_{t+1} = A Y_{t-1} + \binom{t}{2} \\ A = [1 t; 0 2] \quad (t = 1, 2, \dots)",
    "(n+1)P_{n+1}(x) = xPₙ(x) - nPₙ₋₁(x) for n = 1, 2, ...; P_0(x) = 1",
    r"f(q^2 x) = (1-aqx) g(x/q) + xh(qx); g(qx) = f(\frac{x}{q²}); q = 1/2",
    "f(2x) = x f(x/4) + g(0.5x); g(x) = f(x)",
    "A(k) = [[1, k], [f(k+1), 0]]; Y[k] = A(k-1) Y[k-1] + [2^k, u_k]; Y_0 = [1, 0]",
    "y' = (x+a+b)^90000*y + 0*(x+c+1)^90000\na = -x; b = 1",
    "[0*x^60000*x^9000 1; 0*(a+b+c+x)^999 (x-x+1)^70000]",
    "Q1 x' = 3x + y(1)   x(0^+) = 1 = y(0)\nQ2 y' = 2(x - y)(2) - prey\nx = ?",
    "m = Simplify[{{1, x}, {0.(3), 1.5 E-3}}]; simplify(Matrix([[1]])).inv()",
    "desolve_system([diff(x, t) == y, diff(y, t) == x], [x, y], ics=[0, 1, pi])",
    r"\dot x &= y & x\vert_{t=0} &= 1 \\ \dot y &= x & \frac{dy(0)}{dt} &= y_0",
    "Y' = [[0, 1], [t, 0]] Y; BC: Y(0) = (1, 0), y1(L) + 2 y2'(1) = e",
    "dsolve(Eq(y(t).diff(t, 2), y(t)), ics={y(0): 1, y(t).diff(t).subs(t, 0): 2})",
    "(D - 2)x + Dy = t ...(i)\n3x + (tD + 1)^2 y = 0 -----(ii)",
    "Find x if x' = 3x + y (1a) and y' = 2xt for all t > 0, where y = 2 when t = 0",
    "a) x' = 5 kg/min - k x  [2]\nb) y' = x (in litres), 0 < t ≤ 1",
    "M = [[1, 0], [0, 2]]; K = [2 -1; -1 2]; F = [0, t]\nM X'' + KX = F",
    r"\partial_x \vec f = \epsilon \left( \frac1x \pmatrix{1 & 3 \cr 2 & 0} + \begin{bmatrix} 0 & 1 \newline 0 & 2 \end{bmatrix} \right) \vec f",
    "A[t_] := {{0, 1}, {2, t}}; X[t_] = {x[t], y[t]}; Reduce[X'[t] == A[t].X[t], X]",
    "A0 = [0 1; 0 3]; A1 = 2*A0; A0/x + A1",
    "<|x -> {{0, 1/x}, {y, 0}}|>",
    "syms x(t)\nDx = diff(x); e1 = diff(Dx) - x; dsolve('e1 == 0')",
    "{Derivative[1,0][f][x,s] == g[x,s], (g^(1,0))[x,s] == s f[x,s]}",
    r#"\!\(\*SuperscriptBox[\(f\), TagBox[RowBox[{"(", "1,0", ")"}], Derivative], A->None]\)[x, s] == f[x, s]"#,
    "d[A]/dt = -k_1[A] + k_{-1}[B]; [B]' = g^* [A]_0",
    "x1_dot = 2.5D-01 x2; x2ddot = S.Half x1",
    "θq'[x] == y'_1; y_1' == θq[x]",
    "x' = sin 2t y + te^-t; y' = cos^2 t x + f'(t)",
    "{{Sqrt[1 - x], I Exp[x/2]}, {psi[1][x], Log[x]^2 x^a}}",
    r"\dot u = \sqrt{2}\,\tan^{-1} t\, v + \mathrm{i} \\ \dot v = \log_{10}(t) u + \cosh\omega t",
    "syms x(t) u(t)\ndiff(x, t) == u*x + exp(sin(pi*t))",
    "p' + 2x = t\nq' + q = p + F\nx = p + 3q\n0 = p - q",
    "[[1, t], [0, 0]] Y' = [[0, 1], [1, 2]] Y + [√t, eᵗ]",
    "x'(t) + y'(t) = a(t) x(t); x(t) + y(t) = g(t); a(t) = 1/t",
    "[[2x(x+1), x^-2], [-2/3/(x-1), 0.25e-1]]",
    "(* c *) m = {{{\\[Epsilon]/x, 1.5`9*^-2}, {k[1] x, 12\\\n3}}}; m // MatrixForm",
    "M := Matrix(2,2,{(1, 2) = 1, (2, 1) = x},datatype = anything):",
    "<<0, x> | <1, a>>",
    "R.<x> = QQ[]\nsage: matrix(R, 2, 2, [0, 1, x, Rational(1, 2)])",
    "[ 0  1]\n[-x x + 1]",
    "(%o1) M: matrix([0, %pi], [x, 1])$ /* c */",
    "a = 2;\nA = -[0 a ...\n; -x.^2 1]/x; % c",
    r"\[ A = \frac1x \left( \begin{array}{cc} 0 & \alpha_{1} \\[2pt] {1 \over x} & 0{,}5 \end{array} \right) \]",
    r"\frac{d}{dt}\begin{pmatrix} u \\ v \end{pmatrix} = \begin{bmatrix} 0 & 1 \\ t & 2 \end{bmatrix} \begin{pmatrix} u \\ v \end{pmatrix} + [1, t]",
    "%%MatrixMarket matrix array real symmetric\n2 2\n1\nx\n3",
    "%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 x",
    "Some title;;\r\n;u;v\r\nu;\"0,5\";=1\r\nv;'x;2",
    "0\t½\n−x²\t3·ω₀⁻¹",
    "(1) x' = -3x + ty, x(0) = 1\n(2) y″ = 2x - y'  (2)",
    "d²y/dt² + d(t y)/dt = 1/t; ż = y",
    "DSolve[{y''[x] == D[x z[x], {x, 1}], Derivative[2][z][x] == y[x]}, y, x]",
    "sys := {diff(y(x), x$2) = D(z)(x), (D@@2)(z)(x) = y(x)};",
    "eqs = [Eq(y(x).diff(x, 2), sp.Integer(2)*y(x))]",
    r"\left\{\begin{aligned} \dot{x}_1 &= \mathrm{k} x_2 \\ x_2^{(3)} &= x_1^{\prime} \end{aligned}\right.",
    "xy^(4) + y = 0 and where k = 2",
    r#"{"version": 1, "variable": "x", "modulus": "7", "blocks": [{"order": 2, "coefficients": ["x", "1/x"], "rhs": "1"}]}"#,
    "Y'(t) = [[0, 1], [t, 0]] Y(t)",
    "x",
];
const PIECES: &str = "( ) [ ] { } < > , ; : = ' \" ^ _ \\ & | $ % # . * / - \n \t 0 1 9 x y d D e ε ² ⁽ ′ \u{307} 𝑥 \u{feff} \u{2028} \u{a0} （ \\\\ (* sin sqrt( √ t f(t) \\frac \\begin \\end -> ∂_ (1) for and A Y @ ^T ≈ ? Q1 (0) ^+ \\quad";

fn mutate(text: &mut Vec<char>, random: &mut Rng) {
    let mut below = |bound: usize| random.u32(..bound.max(1) as u32) as usize;
    let at = below(text.len() + 1);
    let stretch = at..text.len().min(at + 1 + below(6));
    let pieces: Vec<_> = PIECES.split(' ').chain([" "]).collect();
    let other = SEEDS[below(SEEDS.len())];
    let (range, new): (_, Vec<char>) = match below(6) {
        0 => (stretch, Vec::new()),
        1 => (at..at, text[stretch].to_vec()),
        2 => (
            at..at,
            other
                .chars()
                .skip(below(other.len()))
                .take(below(20))
                .collect(),
        ),
        3 => (
            at..text.len().min(at + 1),
            pieces[below(pieces.len())].chars().collect(),
        ),
        _ => (at..at, pieces[below(pieces.len())].chars().collect()),
    };
    text.splice(range, new);
}

/// What is accepted must also read the same from its own printed form, and from its cells.
fn check(text: &str) {
    let _refused = decode(&text.as_bytes()[text.len() % 2..]);
    let _refused =
        read(&problem("[[x, a], [1, 0]]")).map(|it| (it.target(text), it.vector(text).is_ok()));
    let abridged = crate::read::abridge::abridge(text);
    for (at, kept) in abridged.text.char_indices().filter(|it| it.1 != '1') {
        assert!(text[abridged.original(at)..].starts_with(kept));
    }
    let early = crate::read::reading::early::try_suspects(text, &Part::System, &problem(text));
    let cells = split_cells(text);
    let found = match system(&problem(text)) {
        Ok(found) => found,
        Err(error) => {
            return assert!(
                error.0.place.is_some() && !error.to_string().is_empty(),
                "{error}"
            );
        }
    };
    assert_eq!(early.map_err(|it| it.to_string()), Ok(()));
    let reading = Arc::new(read(&problem(text)).unwrap());
    if let Err(error) = crate::read::posed(&reading) {
        assert!(error.0.place.is_some(), "{error}");
    }
    let operator = reading.system.operator.kind();
    // The q of a bare matrix is always called so, and that of a function's argument may not be.
    if operator == OperatorKind::QShift && !reading.system.is_rational() {
        return;
    }
    let again = |system: Source| Problem {
        system,
        operator: Some(operator),
        variable: Some(reading.symbols.variable.clone()),
        modulus: reading
            .system
            .ring
            .modulus
            .map(|field| field.prime().to_string()),
        ..Problem::default()
    };
    let matrix = found.split(" | ").next().unwrap();
    // Only a marker shows that the `kt` of `sin(kt)` is one name.
    let marker = format!(
        "# uncouple: version=1 variable={}\n",
        reading.symbols.variable
    );
    let reread = || {
        system(&again(Source::Text(format!(
            "{marker}[[{}]]",
            matrix.replace("; ", "], [")
        ))))
        .unwrap()
    };
    // With functions, the printed form depends on the generators that the whole text brought in.
    if matrix.is_empty() || (reread() != matrix && !reading.system.is_rational()) {
        return;
    }
    assert_eq!(reread(), matrix);
    match cells.map(|cells| system(&again(Source::Cells(cells)))) {
        Ok(Ok(found)) => assert!(found == matrix || !reading.system.is_rational(), "{found}"),
        Ok(Err(error)) => assert!(error.0.cause.contains("one name or a product"), "{error}"),
        Err(_) => {}
    }
}

#[test]
fn damaged_text_is_read_or_refused() {
    let rounds = std::env::var("UNCOUPLE_FUZZ_ROUNDS").map_or(3_000, |it| it.parse().unwrap());
    let mut random = Rng::with_seed(5);
    let mut failures = Vec::new();
    for round in 0..rounds {
        let mut text: Vec<_> = SEEDS[round % SEEDS.len()].chars().collect();
        (0..random.u32(1..=4)).for_each(|_| mutate(&mut text, &mut random));
        let text: String = text.into_iter().collect();
        if std::panic::catch_unwind(|| check(&text)).is_err() {
            eprintln!("on {text:?}");
            failures.push(text);
        }
        assert!(failures.len() < 40);
    }
    assert_eq!(failures, [""; 0]);
}
