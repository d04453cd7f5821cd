//! Equations that are not solved for their highest derivatives.

use super::*;

#[test]
fn constraints_remove_unknowns() {
    each_reads_as(&[
        ("x' = y; y' = u; u = -2x", "0, 1; -2, 0 | u = [-2, 0] + 0"),
        (
            "x1' = x2; x2' = -x1; y = x1 + 2 x2",
            "0, 1; -1, 0 | y = [1, 2] + 0",
        ),
        ("x' + y' = y; x - y = t", "1/2 | (-t+1)/2 | y = [1] + -t"),
        ("x'(t) = y(t); x(t) + y(t) = 0", "-1 | y = [-1] + 0"),
        ("x' = y; y' = -x; x'' = -x", "0, 1; -1, 0"),
        ("x'' = x; x' = x", "1"),
        ("u' + v' = u; 2u' + 2v' = v", "1/3 | v = [2] + 0"),
        ("x' = y; y = 2x", "2 | y = [2] + 0"),
        ("0*y' = y", " |  | y = [] + 0"),
        (
            "x' = v; v' = F; x = t^3",
            " |  | x = [] + t^3 | v = [] + 3*t^2 | F = [] + 6*t",
        ),
        ("y'' = t y; z = y' + y", "0, 1; t, 0 | z = [1, 1] + 0"),
        ("(sin(t)^2 + cos(t)^2 - 1) x'' + x' = x", "1"),
    ]);
    all_read_as(
        "1/(t-2) | y2 = [-1/2] + 0",
        &[
            "[[1, t], [0, 0]] Y' = [[0, 1], [1, 2]] Y",
            "[1 t; 0 0] * dY/dt = [0 1; 1 2] * Y",
            "{{1, t}, {0, 0}} . {y1', y2'} == {{0, 1}, {1, 2}} . {y1, y2}",
            r"\begin{pmatrix} 1 & t \\ 0 & 0 \end{pmatrix} \dot Y = \begin{pmatrix} 0 & 1 \\ 1 & 2 \end{pmatrix} Y",
        ],
    );
}

#[test]
fn a_name_is_an_unknown_only_where_an_equation_needs_it() {
    each_reads_as(&[
        ("F = m x'", "0 | F/m"),
        ("x' = g; x'' = 0", "0 | g"),
        ("x'(t) = f(t); x''(t) = f'(t)", "0 | f(t)"),
        (
            "x'(t) = y(t); x(t) + y(t) - f'(t) = 0",
            "-1 | diff(f(t),t) | y = [-1] + diff(f(t),t)",
        ),
        (
            "x'(t) = y(t); x(t) + y(t) = u'(t)",
            "-1 | diff(u(t),t) | y = [-1] + diff(u(t),t)",
        ),
        (
            "x'(t) + u(t) + f'(t) = 0; u(t) + x(t) + f(t) = 0",
            "1 | f(t)-diff(f(t),t) | u = [-1] + -f(t)",
        ),
        (
            "f'(t) + g(t) = h(t); g'(t) - f(t) = 0",
            "0, -1; 1, 0 | h(t), 0",
        ),
        (
            "x' = T - m g; y' = T - g; x + y = l",
            "0 | (-g*m+g)/2 | y = [-1] + l | T = [0] + (g*m+g)/2",
        ),
        ("S' = -S; S + R = N", "-1 | 0 | R = [-1] + N"),
        ("F(t) = m x'(t)", "0 | F(t)/m"),
        ("x' = -x; E = x^2", "-1"),
        ("x' = -x; x0 = x(0)", "-1"),
        (
            "L i1' + R i2 = V; i1 = 2 i2",
            "-R/(2*L) | V/L | i2 = [1/2] + 0",
        ),
    ]);
    each_has_note(&[(
        "x' = v; v' = F; x = t^3",
        "F has no derivative, and is read as an unknown",
    )]);
}

#[test]
fn contradictions_and_freedom_are_refused_by_name() {
    each_is_refused(
        ErrorKind::Invalid,
        &[
            (
                "x' + y' = 1; z' = z; x' + y' = t",
                "no solution: `x' + y' = 1`, `x' + y' = t` contradict",
            ),
            ("x' = 1; x = 2t", "no solution: `x' = 1`, `x = 2t`"),
            ("x' = x; 1 = 2", "no solution: `1 = 2` cannot hold"),
            (
                "x' = f(t); x' = g(t)",
                "no solution for general parameters and functions",
            ),
            ("x' = a + b; x = t^2", "no solution"),
            (
                "[[1, 1], [1, 1]] Y' = [[0, 0], [0, 0]] Y + [0, 1]",
                "no solution: row 1, row 2",
            ),
            ("x' + y' = x", "y stays free"),
            ("x'(t) + y'(t) = x(t)", "y stays free"),
            ("x' = y'; 2x' = 2y'", "y stays free"),
            (
                "[[0, 1], [1, 0]]\nx + y = 1",
                "there is a matrix, and also this equation",
            ),
        ],
    );
    let forced = Problem {
        rhs: Some(Source::Text("[1, 1]".into())),
        ..problem("x' + y' = x; x = 2y")
    };
    assert_eq!(
        system(&forced).unwrap_err().0.place.unwrap().part,
        Part::Rhs
    );
}
