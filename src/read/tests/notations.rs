//! Operators, unknowns of several variables, and the names of chemistry and physics.

use super::*;

#[test]
fn d_is_the_derivative_where_nothing_else_is() {
    all_read_as(
        "0, 1; -t, 2",
        &[
            "Dx = y\nDy = -t x + 2y",
            "D x - y = 0; t x + (D - 2) y = 0",
            "D[x] = y, D(y) = -t*x + 2*y",
            "D_t x = y; (D_t - 2)*y = -t*x",
            r"\partial_t x = y \\ (\partial_{t} - 2) y = -tx",
            "∂_t x = y; (d/dt - 2) y = -t x",
            "xdot = y; y_dot = -t*x + 2*y",
            "dxdt = y; dydt = -t*x + 2*y",
        ],
    );
    each_reads_as(&[
        ("(D^2 + 3D + 2)y = 0", "0, 1; -2, -3"),
        ("(D + 1)(D + 2)y = 0", "0, 1; -2, -3"),
        ("D²y + 3Dy + 2y = 0", "0, 1; -2, -3"),
        ("D2y = x*y", "0, 1; x, 0"),
        ("(D + 1)^2 y = (D + 1) t", "0, 1; -1, -2 | 0, t+1"),
        // Operators do not commute with the variable.
        ("(D - t)(D + t) y = 0", "0, 1; t^2-1, 0"),
        ("(tD)^2 y = y", "0, 1; 1/t^2, -1/t"),
        ("D(t y(t)) = D(e^t)", "-1/t | exp(t)/t"),
        ("xddot + c xdot = 0", "0, 1; 0, -c"),
        ("x' = xdot; xdot' = -x", "0, 1; -1, 0"),
        ("m v' = mdot", "0 | mdot/m"),
        ("D = 2\nM = [[D, 1], [x, 0]]", "2, 1; x, 0"),
        ("x' = D x", "D"),
    ]);
    each_has_note(&[("(D-1)x + y' = 0\nx' + (D+2)y = t", "operator")]);
    each_is_refused(
        ErrorKind::Invalid,
        &[
            ("Dx + D = 0", "acts on nothing"),
            ("Dx = x/(D + 1)", "acts on nothing"),
            ("D t x = x", "how far"),
            ("D^-1 x = x", "positive integer"),
            ("(D + y) y = 0; Dy = 1", "not linear"),
        ],
    );
}

#[test]
fn unknowns_may_have_more_variables() {
    let boxed = |name: &str| {
        format!(
            r#"\!\(\*SuperscriptBox[\({name}\), 
TagBox[
RowBox[{{"(", 
RowBox[{{"1", ",", "0"}}], ")"}}],
Derivative],
MultilineFunction->None]\)[x, s]"#
        )
    };
    all_read_as(
        "0, s; x, 0",
        &[
            "{Derivative[1,0][f][x,s] == s g[x,s], Derivative[1,0][g][x,s] == x f[x,s]}",
            "{(f^(0,1))[s,x] == s g[s,x], g^(0,1)[s,x] == x f[s,x], f[s,0] == 1}",
            "D[f[x,s],x] == s g[x,s] && D[g[x,s],x] == x f[x,s]",
            "diff(f(x,s),x) = s*g(x,s); ∂g(x,s)/∂x = x*f(x,s)",
            &format!(
                "{{{} == s g[x, s], {} == x f[x, s]}}",
                boxed("f"),
                boxed("g")
            ),
            r#"\!\(\*SuperscriptBox["f", "\[Prime]", MultilineFunction->None]\)[x] == s g[x], \!\(\*SubscriptBox[\(\[PartialD]\), \(x\)]\(g[x]\)\) == \!\(\*FractionBox[\(x\), \(1\)]\) f[x]"#,
        ],
    );
    each_is_refused(
        ErrorKind::Invalid,
        &[
            ("D[f[x,s],x] == f[s,x]", "same throughout"),
            ("D[f[x,s],x] == D[f[x,s],s]", "the variable is"),
            ("Derivative[1,1][f][x,s] == f[x,s]", "the variable is"),
            ("y' = f(t, y)", "not linear"),
            ("y'(x) = k(a, b) y(x)", "does not depend"),
            ("y' = besselj(n, x) y", "besselj"),
        ],
    );
}

#[test]
fn names_of_chemistry_and_physics() {
    each_reads_as(&[
        (
            "d[A]/dt = -k_1[A] + k_{-1}[B]\nd[B]/dt = k_1[A] - k_{-1}[B]",
            "-k_1, k_minus1; k_1, -k_minus1",
        ),
        (
            r"\frac{d[\mathrm{NO_2}]}{dt} = k([\mathrm{NO_2}]_0 - [\mathrm{NO_2}])",
            "-k | NO_2_0*k",
        ),
        ("[ES]' = k₋₁[S]; [S]' = [ES]", "0, k_minus1; 1, 0"),
        ("y'_1 = y_2, y''_{2} = y_1", "0, 1, 0; 0, 0, 1; 1, 0, 0"),
        (
            r"y^{\prime}_1 = \omega_+ y_1 + \omega_{-}",
            "omega_plus | omega_minus",
        ),
        (
            r"\dot a = g^* b \\ \dot b = g^{\ast} a + g b",
            "0, g_star; g_star, g",
        ),
        ("θq'[x] == 2 w[x]\nw'[x] == x θq[x]", "0, 2; x, 0"),
        ("εy'' + y = 0", "0, 1; -1/epsilon, 0"),
        ("Matrix([[S.Half, S.Zero], [S.One, x]])", "1/2, 0; 1, x"),
        (r"\pmatrix{0 & 1 \cr x & 0}", "0, 1; x, 0"),
        (
            r"\begin{bmatrix} 0 & 1 \newline x & 0 \end{bmatrix}",
            "0, 1; x, 0",
        ),
    ]);
    let reading = read(&with_values("d[A]/dt = k_{-1}[A]", &[("k_{-1}", "2")])).unwrap();
    assert!(reading.target("[A]").is_ok() && reading.symbols.parameters.is_empty());
}
