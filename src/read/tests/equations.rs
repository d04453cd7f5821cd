use super::*;

#[test]
fn every_spelling_of_a_first_derivative() {
    all_read_as(
        "0, 1; -t, 2",
        &[
            "x' = y\ny' = -t x + 2y",
            "y = x′; 2y − t·x = y’",
            "x'(t) = y(t), y'(t) = -t x(t) + 2 y(t).",
            "dx/dt = y and dy/dt = -tx + 2y",
            "d x(t)/d t = y(t); (d/dt) y(t) = -t*x(t) + 2*y(t)",
            "d/dt x = y\nd(y)/dt = -t*x\n  + 2*y",
            "ẋ = y\ny\u{307} = -t x +\n 2y",
            "{x'[t] == y[t],\n y'[t] == -t\n x[t] + 2 y[t], x[0] == 1, y'[0] == 0}",
            "DSolve[{D[x[t], t] == y[t] && Derivative[1][y][t] == -t x[t] + 2 y[t]}, {x, y}, t]",
            "sys := {diff(x(t), t) = y(t), D(y)(t) = -t*x(t) + 2*y(t)}:\ndsolve(sys);",
            "eq1 := diff(x(t),t) = y(t);\neq2 := diff(y(t),t) = -t*x(t) + 2*y(t);\nics := x(0) = 1, D(x)(0) = 0;",
            "eq1: 'diff(x,t) = y$ eq2: 'diff(y,t,1) = -t*x + 2*y$",
            "syms x(t) y(t)\node1 = diff(x) == y;\node2 = diff(y,t) == -t*x + 2*y;\nodes = [ode1; ode2]",
            "x, y = symbols('x y', cls=Function)\neqs = [Eq(x(t).diff(t), y(t)), Eq(Derivative(y(t), t), -t*x(t) + 2*y(t))]",
            "[diff(x(t), t) - y(t), diff(y(t), t) + t*x(t) - 2*y(t)]",
            r"\begin{cases} \dot x = y, \\ \dot{y} = -tx + 2y. \end{cases}",
            r"\begin{align*} \frac{dx}{dt} &= y \label{a} \\ \frac{\mathrm{d}y}{\mathrm{d}t} &= -t\,x \\ &\quad + 2y \end{align*}",
            r"\left\{ \begin{array}{rcl} x^{\prime} & = & y \\ \frac{d}{dt} y & = & -tx + 2y \end{array} \right.",
            r"${\frac {\rm d}{{\rm d}t}}x \left( t \right) = y \left( t \right), \quad y'(t) = -t x(t) + 2 y(t)$",
            "Solve the following system:\n(1) x' = y\n(2) y' = -t x + k y   (2)\nwhere k = 2",
            "• x' = y\n• y' = -t x + 2y",
            "{ x' = y\n{ y' = -t x + 2y",
            "y[2]'[t] == -t y[1][t] + 2 y[2][t]; y[1]'[t] == y[2][t]",
            r"\frac{d}{dt}\begin{pmatrix} x \\ y \end{pmatrix} = \begin{pmatrix} 0 & 1 \\ -t & 2 \end{pmatrix} \begin{pmatrix} x \\ y \end{pmatrix}",
            "[x'; y'] = [0 1; -t 2] * [x; y]",
            "dY/dt = [[0, 1], [-t, 2]] Y",
        ],
    );
}

#[test]
fn every_spelling_of_a_higher_derivative() {
    all_read_as(
        "0, 1; x, 0",
        &[
            "y'' = x y",
            "y'' = xy",
            "y\" - x*y = 0",
            "y″(x) = x y(x)",
            "d^2y/dx^2 = x y",
            "d²y/dx² = x y",
            r"(y^\[Prime]\[Prime])[x] == x y[x]",
            r"\frac{d^2y}{dx^2}(x) = x y(x)",
            "d2y/dx2 = x y",
            "d^2/dx^2 y(x) = x y(x)",
            "d/dx(dy/dx) = x y",
            r"\frac{d^{2} y}{d x^{2}} = x y",
            r"y^{\prime\prime} = xy",
            r"y^{(2)} = xy",
            "y^(2)(x) = x y(x)",
            "diff(y(x), x, x) = x*y(x)",
            "diff(y(x), x$2) = x*y(x)",
            "diff(diff(y(x), x), x) = x*y(x)",
            "diff(y, x, 2) == x*y",
            "(D@@2)(y)(x) = x*y(x)",
            "D[y[x], {x, 2}] == x y[x]",
            "Eq(Derivative(y(x), (x, 2)), x*y(x))",
            "y(x).diff(x, 2) - x*y(x)",
        ],
    );
    all_read_as(
        "0, 1, 0, 0; 0, 0, 1, 0; 0, 0, 0, 1; x^3, 0, 0, 0",
        &["y^(4) = x^(3)*y", "y⁽⁴⁾ = x³y", "2*y^(4) - 2*x^(3)*y = 0"],
    );
}

#[test]
fn equations_are_solved_for_their_highest_derivatives() {
    each_reads_as(&[
        (
            "u' + v' = v + t^2\nu' - v' = t u",
            "t/2, 1/2; -t/2, 1/2 | t^2/2, t^2/2",
        ),
        ("v' = u; u' + v' = 1", "0, 1; 0, -1 | 0, 1"),
        ("u'' = v' + u; v' = u'", "0, 1, 0; 1, 1, 0; 0, 1, 0"),
        ("x^2y'' + xy' + (x^2 - 4)y = 0", "0, 1; (-x^2+4)/x^2, -1/x"),
        ("xy' = y", "1/x"),
        ("LI' + RI = 1", "-R/L | 1/L"),
        ("m_1x_1' = -kx_1", "-k/m_1"),
        ("vx' = x vy; vy' = vx", "0, x; 1, 0"),
        ("dx/dt = ax + by; dy/dt = cx + dy", "a, b; c, d"),
        ("D'[t] == -D[t]", "-1"),
        ("((1-x^2) y')' + 6y = 0", "0, 1; 6/(x^2-1), -2*x/(x^2-1)"),
        ("diff(x*y(x), x) = 1", "-1/x | 1/x"),
        ("x' = ax + by; y' = k1x - y", "a, b; k1, -1"),
        ("x' = vx; vx' = -x", "0, 1; -1, 0"),
        ("d[A]/dt = -k*[A]; d[B]/dt = k*[A]", "-k, 0; k, 0"),
        ("D' = -N*D; I' = D", "-N, 0; 1, 0"),
        ("Y' = [[0, 1], [x, 0]] Y + [1, x]", "0, 1; x, 0 | 1, x"),
    ]);
    let forced = Problem {
        rhs: Some(Source::Text("[x, 2]".to_owned())),
        ..problem("y'' = y + 1")
    };
    assert_eq!(system(&forced).unwrap(), "0, 1; 1, 0 | x, 3");
}

#[test]
fn rows_keep_the_names_of_the_unknowns() {
    let rows = |text| {
        let unknowns = read(&problem(text)).unwrap().unknowns;
        unknowns
            .iter()
            .map(|it| Expr::unknown(&it.name, it.order).print(Syntax::Text))
            .collect::<Vec<_>>()
    };
    assert_eq!(rows("θ'' = -w; w' = θ'"), ["theta", "theta'", "w"]);
    assert_eq!(rows("[p; q]' = [0 1; 1 0] [p; q]"), ["p", "q"]);
    assert_eq!(rows("[[0, 1], [x, 0]]"), ["y1", "y2"]);
    assert_eq!(rows("[[0, y1], [x, 0]]"), ["f1", "f2"]);
}

#[test]
fn other_systems_are_told_why_not() {
    each_is_refused(
        ErrorKind::Invalid,
        &[
            ("u' = u*v\nv' = u", "not linear, because of `u*v`"),
            ("y' = y^2", "not linear"),
            ("y' = y(1-y)", "not linear"),
            ("y' = 1/y", "not linear"),
            ("y y' = 1", "not linear"),
            ("x' = xy; y' = x", "not linear"),
            ("y' = 2^y", "not linear"),
            ("y'' = -sin(y)", "linear"),
            ("y'(t) = y(t-1)", "delay"),
            ("y' = 0,5 y", "not an equation"),
            ("y' = y = 2", "second `=`"),
            ("d^2y/dx = y", "orders"),
            ("y = x*y", "derivative"),
        ],
    );
}

#[test]
fn what_is_left_aside_or_split_is_noted() {
    each_has_note(&[
        ("y' = y, y(0) = 1", "initial condition"),
        ("y'' = xy", "`xy` is read as a product"),
        ("y' = 2*ay", "one parameter"),
        ("y1' = y2; y2' = y3", "y3 has no equation"),
        ("x' = y; y' = z", "z has no equation"),
        ("y' = ab*y + a + b", "one parameter"),
        ("y^(2) + y' = 0", "derivative, not as a power"),
        ("diff(y(x), x) - y(x)", "equal to zero"),
    ]);
}
