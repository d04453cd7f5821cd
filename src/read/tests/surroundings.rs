//! What stands around the equations is left aside or refused, and never becomes part of them.

use super::*;

const CLEAN: &str = "3, 1; 2, -1";

#[test]
fn labels_words_and_ranges_are_left_aside_with_a_note() {
    let texts = [
        "x' = 3x + y -----(1)\ny' = 2x - y -----(2)",
        "x' = 3x + y ... (i)\ny' = 2x - y …(ii)",
        "x' = 3x + y --> (A)\ny' = 2x - y → (B)",
        "x' = 3x + y (2.1)\ny' = 2x - y (2.2)",
        "x' = 3x + y (7a), y' = 2x - y (7b).",
        "x' = 3x + y [3]\ny' = 2x - y [4]",
        "x' = 3x + y (Eq. 5)\ny' = 2x - y (*)",
        "x' = 3x + y ①\ny' = 2x - y ②",
        "(a) x' = 3x + y\n(b) y' = 2x - y",
        "(c) x' = 3x + y, y' = 2x - y",
        "a) x' = 3x + y\nii. y' = 2x - y",
        "1: x' = 3x + y\nEq. 2: y' = 2x - y",
        "Problem 3. Solve x' = 3x + y and y' = 2x - y for x(t).",
        "Find x(t), y(t) if x' = 3x + y while y' = 2x - y for all t in R",
        "In this model, x' = 3x + y. Then y' = 2x - y on (0, 1)",
        "x' = 3x + y, 0 < t < 1\ny' = 2x - y, t ∈ [0, 1)",
        "x' = 3x + y (t > 0)\ny' = 2x - y (in litres)",
        "x' = 3x + y -- first tank\ny' = 2x - y — second tank",
        "x' = 3x + y, y' = 2x - y subject to x(0) = 1, y = 2 when t = 0",
        r"\dot x = 3x + y \quad \text{for all } t \ge 0, \\ \dot y = 2x - y \qquad (2)",
        r"\dot x = 3x + y \quad (t \geq 0), \\ \dot y = 2x - y",
        "e = {x'[t] == 3 x[t] + y[t], y'[t] == 2 x[t] - y[t]}; DSolve[e /. k -> 2, {x, y}, t]",
        "x' = 3x + y, y' = 2x - y, x(L) = 0, y'(pi/2) = 1",
        "x' = 3x + y; y' = 2x - y; x(t_0) = a; y(∞) = 0",
        r"Consider $\dot x = 3x + y$ and $\dot y = 2x - y$, $\forall t$.",
        "x' = 3x + y % first\ny' = 2x - y # second",
        "x' = 3x + y, (1)\ny' = 2x - y. (2)",
        "x' = 3x + y\n(1)\ny' = 2x - y\n(2)",
        "(E1) x' = 3x + y, t in [0, 1]\n(E2) y' = 2x - y - the second",
        "Solve (D - 3)x = y, (D + 1)y = 2x, where D = d/dt",
        "x' = 3x + y\ny' = 2x - y\nx = ?, y(t) = ?",
        "x(0) = 20°\nx' = 3x + y\ny(0) =\ny' = 2x - y",
        "x' = 3x + y for -1 < t < 1\ny' = 2x - y (in litres) -- second",
        "x' = 3x + y and then -y' = y - 2x",
        "x' = 3x + y (1)   y' = 2x - y (2)",
        "(1) x' = 3x + y\t(2) y' = 2x - y",
        "a = Eq(x.diff(t), 3*x + y); b = Eq(y.diff(t), 2*x - y); a = a.doit()",
        "clear\nx' = 3x + y\ny' = 2x - y\nplot(x, y)",
    ];
    all_read_as(CLEAN, &texts);
    each_has_note(&texts.map(|text| (text, "left aside")));
}

#[test]
fn what_has_two_readings_is_refused() {
    each_is_refused(
        ErrorKind::Invalid,
        &[
            ("x' = 3x + y kg/min", "`kg/min` may be a unit"),
            ("x' = 6 lb/min - x/100", "`lb/min` may be a unit"),
            ("x' = -x + 12 V", "`V` may be a unit"),
            ("x' = -k x\nk = 3 N/m", "`N/m` may be a unit"),
            ("x' = y [m/s]; y' = x", "may be a unit"),
            ("x' = 3x approximately", "`approximately` may be a word"),
            ("x' = 3x (prey)", "`(prey)` may be a word"),
            ("x' = 3x squared", "may be a word"),
            ("Betrachte x' = 3x", "`Betrachte` may be a word"),
            (
                "x' = y; y' = x; x = 0, y = 1 at t = 0",
                "may be an initial value",
            ),
            ("Solve equation 2 x' = 3x", "`2` may be a label"),
            ("x' = 6 - (x/100) (3)", "`(3)` may be a label"),
            ("(a) x' = a x", "may be a label"),
            ("1 x' = y\n2 y' = x", "may be a label"),
            ("x' = y - (1)\ny' = x - (2)", "may be a label"),
            ("- x' = y\n- y' = x", "may be a label"),
            ("x' = 3x --1", "`--1` may be a label"),
            ("x' = y -- A\ny' = x -- B", "`-- A` may be a label"),
            ("A -- x' = x", "`A` may be a label"),
            ("x' = y — 1\ny' = x — 2", "`— 1` may be a label"),
            ("x' = x - eq1", "`eq1` may be a word"),
            ("Eq1 - x' = x", "`Eq1` may be a word"),
            ("x' = 0.2x h^-1", "`h^-1` may be a unit"),
            ("x' = 5%x", "percentage"),
            ("x' = x + 5% of x", "percentage"),
            ("x' = x + 5 % x", "percentage"),
            ("x' = 3 x 10^4 x", "operator is missing"),
            ("y' = 3x10^4 y", "one name or a product"),
            ("[[2.5D-1]]", "Fortran"),
            ("x' = at + x", "one name or a product"),
            ("y' = 2*xy", "one name or a product"),
            ("y' = ab y + a + b", "one name or a product"),
            ("x' = y; ydot = x", "derivative of y"),
            ("y' = k_-1 y", "subscript"),
            ("x' = y\nGegeben sei x + y = 0", "may be a word"),
            ("(m) y' = y", "may be a label"),
            ("1.x' = y\n2.y' = x", "may be a label"),
            ("3.1 x' = y\n3.2 y' = x", "may be a label"),
            ("x' = x - prey equation", "may be a word"),
            ("x' = x - second", "`second` may be a word"),
            ("x' = y - prey\ny' = x - predator", "may be a word"),
            ("x' = x\n- Thanks", "`Thanks` may be a word"),
            ("x' = x\n* note", "`note` may be a word"),
            ("Q1 x' = x", "`Q1` may be a label"),
            ("P1 x'[t] == y[t];\nP2 y'[t] == x[t]", "`P1` may be a label"),
            ("Q 3 x' = x", "`Q 3` may be a label"),
            ("No. 3 x' = x", "`3` may be a label"),
            ("Problem 3 x' = x", "`3` may be a label"),
            ("x' = x + 3(1)\ny' = 2(x - y)(2)", "`(1)` may be a label"),
            ("x' = y(1)\ny' = x(2)", "at a point"),
            ("x' = 3x + y\ny' = 2x - y g/L", "`g/L` may be a unit"),
            ("x' = x + 2 g/L", "`g/L` may be a unit"),
            ("x' = -0.3 x/day", "`day` may be a unit"),
            ("x' = 3x + y M\ny' = x", "`M` may be a word"),
            ("x' = y   V   y' = x", "`V` may be a unit"),
            ("x' = y\nx(0) = (1\ny' = x", "never closed"),
            ("x(0) = (1\na) x' = y\nb) y' = x", "never closed"),
            ("A' = 6 (in) - A/100 (out)", "seems to go on"),
            ("A' = 6 in - A/100 out", "seems to go on"),
            ("x' = 0.05 of x", "seems to go on"),
            ("0,1\n(3),x", "may be a negative number"),
            ("0,5;1\n1.250;x", "may separate thousands"),
            ("x'(1) = 3x + y\ny'(2) = x", "neither a matrix nor"),
            ("x' = 0.(3) x", "more of the number"),
            ("x' = x + 1.5 E-3", "more of the number"),
            ("x' = x + e^2t", "where the exponent"),
            ("x' = x + u(t - 1)", "`u` is a function"),
            ("x' = x + 1 if t > 0 else 0", "by cases"),
            ("0,1\n2 kg,0", "`kg` may be a unit"),
            ("[[0, 1], [x for all x, 0]]", "`for` may be a word"),
            ("x' = 3x t>0", "`>` cannot stand in an equation"),
            ("(a) x' = y, y' = x\n(b) x' = y, y' = 2x", "two systems"),
            ("e = x'[t] == x[t]; e = x'[t] == 2 x[t];", "two systems"),
            ("x' = y; y' = -x\nSolution: x = cos t", "worked answer"),
            ("x' = y; y' = -x\nAnswer\nx = cos t", "worked answer"),
            (
                "x' = y; y' = -x\nVerify that x = cos t",
                "proposed solution",
            ),
            (
                "x' = y - x; y' = x - y\nInitial values:\nx = 1\ny = 1",
                "initial value",
            ),
            ("a' = a^* + a", "conjugate"),
            ("e1 = x' - 3x", "expression that is zero"),
            ("x' = x for t < 1\nx' = 2x for t > 1", "ranges"),
            (
                "%%MatrixMarket matrix array real general\n1 1\n5 -3",
                "column too many",
            ),
        ],
    );
}

#[test]
fn what_a_script_does_with_its_solution_is_left_aside() {
    let solved = "eqs = [Eq(x(t).diff(t), 3*x(t) + y(t)), Eq(y(t).diff(t), 2*x(t) - y(t))]\n[u, w] = dsolve(eqs)\nsol = dsolve(eqs)";
    let texts = [
        "c = solve(Eq(sol[0].rhs.subs(t, 0), 1))",
        "print(solve(u.rhs.diff(t), t))",
        "check = simplify(diff(u, t) - u)",
        "f = sol[0].rhs; rest = diff(f, t) - f",
    ]
    .map(|line| format!("roots = solve(Eq(r**2, 4))\n{solved}\n{line}"));
    all_read_as(CLEAN, &texts.each_ref().map(String::as_str));
}

#[test]
fn surplus_equations_hold_at_once_and_get_a_note() {
    let texts = [
        "x' = 3x + y; y' = 2x - y; x' = y + 3x",
        "x' = 3x + y; y' = 2x - y; x' + y' = 5x",
    ];
    all_read_as(CLEAN, &texts);
    each_has_note(&texts.map(|text| (text, "more equations than unknowns")));
}

#[test]
fn factors_that_look_alike_stay_factors() {
    each_reads_as(&[
        ("(a) y'' + (b) y' + y = 0", "0, 1; -1/a, -b/a"),
        ("(m) y' = (k) y", "k/m"),
        ("d[A]/dt = -k [A]\nd[B]/dt = k [B]", "-k, 0; 0, k"),
        ("x' = a x + b; a = const; b = const", "a | b"),
        ("dy/ds = y a/s", "a/s"),
        ("(0.5) y' = y", "2"),
        ("u'(T) = v(T); v'(T) = 1", "0, 1; 0, 0 | 0, 1"),
        ("du/da = k u; k(a) = 2", "2"),
        ("x' = y; y' = -x; 0 = x", " |  | x = [] + 0 | y = [] + 0"),
        ("2 x' = y\n3 y' = x", "0, 1/2; 1/3, 0"),
        ("- y'' + x y = 0", "0, 1; x, 0"),
        ("x' = 6 - (x/100)(3)", "-3/100 | 6"),
        ("x' = x - (1)", "1 | -1"),
        ("x' = x - -1", "1 | 1"),
        ("x' = x--a", "1 | a"),
        ("x' = 2 --3x", "3 | 2"),
        ("x' = y — 3\ny' = x — 1", "0, 1; 1, 0 | -3, -1"),
        ("x' = x - eq1; eq1 = 2", "1 | -2"),
        ("x' = rate x", "rate"),
        ("mass x'' + damping x' = 0", "0, 1; 0, -damping/mass"),
        ("x' = x rate\nrate = 2", "2"),
        ("T' = -k T + k Tenv", "-k | Tenv*k"),
        ("m v' = -v + m g", "-1/m | g"),
        ("x'' = -x g/L", "0, 1; -g/L, 0"),
        ("F = m x' + x", "-1/m | F/m"),
        ("{x'[t] == x[t] rate}", "rate"),
        ("[[2d-3 + 2.5D-01 + 1.0d0]]", "(8*d-7)/4"),
        ("x' = 2xt", "2*t"),
        ("(-3);1.250\n0;(x)", "-3, 5/4; 0, x"),
        ("m1 x' = x", "1/m1"),
        ("Q1 x' = k1 x", "k1/Q1"),
        ("{E1 x'[t] == x[t]}", "1/E1"),
        ("Q1 x' = x; Q1 = 2", "1/2"),
        ("P' = 2P - harvest", "2 | -harvest"),
        (
            "x' = gain - loss\ny' = x - drain",
            "0, 0; 1, 0 | gain-loss, -drain",
        ),
        ("x' = y - Vin\ny' = x - Vout", "0, 1; 1, 0 | -Vin, -Vout"),
        ("x' = y a\ny' = x b", "0, a; b, 0"),
        ("x' = 2x + k a", "2 | a*k"),
        ("x' = 2(3)\ny' = x + 2(4)", "0, 0; 1, 0 | 6, 8"),
        ("x' = e^2 t", "0 | e^2*t"),
        ("x' = y & y' = x", "0, 1; 1, 0"),
    ]);
}

#[test]
fn the_advice_for_a_factor_keeps_it() {
    each_reads_as(&[
        ("Q1*x' = x", "1/Q1"),
        ("x' = x - (second)", "1 | -second"),
        ("x' = x/(day)", "1/day"),
        ("(eq1) - x' = x - (eq2)", "-1 | eq1+eq2"),
        ("x' = y —1\ny' = x —2", "0, 1; 1, 0 | -1, -2"),
        ("x' = x + 3*(1)\ny' = 2(x - y)*(2)", "1, 0; 4, -4 | 3, 0"),
        ("x' = 2x - x*g/L", "(2*L-g)/L"),
        ("x' = 2x + x*M", "M+2"),
        ("x' = x + 1.5*E-3", "1 | (3*E-6)/2"),
        ("x' = x + e^(2)t", "1 | e^2*t"),
    ]);
}

#[test]
fn a_call_around_the_system_is_read_or_named() {
    all_read_as(
        "1, x; 0, 1",
        &[
            "Simplify[{{1, x}, {0, 1}}]",
            "m = Together[{{1, x}, {0, 1}}];",
            "simplify(Matrix([[1, x], [0, 1]]))",
            "A = simplify([1 x; 0 1]); Y' = A Y",
        ],
    );
    each_is_refused(
        ErrorKind::Invalid,
        &[
            ("Flatten[{{1, x}, {0, 1}}]", "computation with a matrix"),
            ("inv([1 x; 0 1])", "computation with a matrix"),
            ("A = [1 2; 3 4]; A(1, 2) = 5", "computation with a matrix"),
            ("Matrix([[1, x], [0, 1]]).inv()", "the method `inv`"),
            (
                "[Eq(x.diff(t), y), Eq(y.diff(t), a*x)].subs(a, 2)",
                "substitution",
            ),
            (
                "eq = Eq(x.diff(t), a*x); eq = eq.subs(a, 2)",
                "substitution",
            ),
        ],
    );
}

#[test]
fn another_relation_is_refused_by_its_sign() {
    each_is_refused(
        ErrorKind::Invalid,
        &[
            ("x' ≈ 2x", "`≈` does not make an equation"),
            ("x' = k x; k ≈ 2", "`≈` does not make an equation"),
            (r"\dot x \approx 2x", r"`\approx` does not make"),
            ("x' > 2x", "`>` cannot stand"),
            ("x' = y; y' = ?", "lost in saving"),
        ],
    );
}

#[test]
fn assignments_name_expressions() {
    all_read_as(
        CLEAN,
        &[
            "syms x(t) y(t)\nDx = diff(x); Dy = diff(y);\neq1 = Dx == 3*x + y;\neq2 = Dy == 2*x - y;\ncond = Dx(0) == 1;\nS = dsolve(eq1, eq2, cond)",
            "u = x'[t] - 3 x[t] - y[t]; w = y'[t] - 2 x[t] + y[t];",
            "u = x'[t] - 3 x[t]; w = y'[t] - 2 x[t] + y[t];\nsol = DSolve[{u == y[t], w == 0}, {x, y}, t]",
            "dx := diff(x(t), t): a := 2 + 1:\ne1 := dx = a*x(t) + y(t): e2 := diff(y(t), t) - 2*x(t) + y(t):",
            "f1 = x(t).diff(t) - 3*x(t) - y(t)\nf2 = y(t).diff(t) - 2*x(t) + y(t)\ndsolve([f1, f2])",
            "Reduce[{x'[t] == 3 x[t] + y[t], y'[t] == 2 x[t] - y[t]}, x[t]]",
            "{u, w} = First@DSolve[{x'[t] == 3 x[t] + y[t], y'[t] == 2 x[t] - y[t]}, {x, y}, t][[1]]",
            "solve {x' = 3x + y, y' = 2x - y}",
            "DSolve[{x'[t] == 3 x[t] + y[t], y'[t] == 2 x[t] - y[t]}, {x, y}, t, Assumptions -> t > 0 && t < 1]",
            "{x[t], y[t]} /. DSolve[{x'[t] == 3 x[t] + y[t], y'[t] == 2 x[t] - y[t]}, {x, y}, t][[1]]",
            "u = y[t] /. First@DSolve[{x'[t] == 3 x[t] + y[t], y'[t] == 2 x[t] - y[t]}, {x, y}, t]",
            "Plot[Evaluate[y[t] /. NDSolve[{x'[t] == 3 x[t] + y[t], y'[t] == 2 x[t] - y[t]}, y, {t, 0, 1}]], {t, 0, 1}]",
            "print(dsolve([Eq(x(t).diff(t), 3*x(t) + y(t)), Eq(y(t).diff(t), 2*x(t) - y(t))])[0].rhs)",
            "NDSolve[Join[{x'[t] == 3 x[t] + y[t]}, {y'[t] == 2 x[t] - y[t]}], {x, y}, {t, 0, 1}, Method -> Automatic]",
            "dsolve('Dx = 3*x + y', 'Dy = 2*x - y', 'x(0) = 1')",
        ],
    );
    each_is_refused(
        ErrorKind::Invalid,
        &[
            ("x'[t] == y[t]; u = y'[t] - x[t]", "never used"),
            ("u = x'[t] + u; u == 0", "itself"),
            ("subs(a = 2, diff(x(t), t) = a*x(t))", "substitution"),
            ("{x'[t] == a x[t]} /. a -> 2", "substitution"),
            ("DSolve[{x'[t] == a x[t]} /. a -> 2, x, t]", "substitution"),
            ("{{0, 1}, {a x, 0}} /. a -> 2", "substitution"),
            (
                "u = x[t] /. DSolve[x'[t] == x[t], x, t]; y'[t] == u",
                "substitution",
            ),
            (
                "Most[{x'[t] == y[t], y'[t] == x[t]}]",
                "does something to its equations",
            ),
        ],
    );
}
