//! Formulas with matrices, and lists of them.

use super::*;

#[test]
fn a_matrix_equation_is_its_rows() {
    all_read_as(
        "0, 1/t; 2, 3/t",
        &[
            "t Y' = [[0, 1], [2t, 3]] Y",
            "tX' = AX, where A = [[0, 1], [2t, 3]]",
            "A = [[0, -1], [-2t, -3]]\nt*Y' + A*Y = 0",
            "A0 = [0 1; 0 3]; A1 = [0 0; 2 0]; A = A0/t + A1;\ndY/dt = A Y",
            "syms x(t) y(t)\nA = [0 1/t; 2 3/t]; Y = [x; y];\nodes = diff(Y) == A*Y",
            "A[t_] := {{0, 1/t}, {2, 3/t}};\nX[t_] = {x[t], y[t]};\nDSolve[X'[t] == A[t].X[t], X[t], t]",
            "D[{x[t], y[t]}, t] == {{0, 1/t}, {2, 3/t}}.{x[t], y[t]}",
            "X' = [[0, 1/t], [2, 3/t]] [x; y]",
            "(x, y)' = [[0, 1/t], [2, 3/t]] (x, y)^T",
            "DY = [[0, 1/t], [2, 3/t]] Y",
            r"t\,\partial_t \vec f = \left( \begin{pmatrix} 0 & 1 \\ 0 & 3 \end{pmatrix} + t \begin{pmatrix} 0 & 0 \\ 2 & 0 \end{pmatrix} \right) \vec f",
            r"\frac{1}{t} \begin{pmatrix} 0 & 1 \\ 0 & 3 \end{pmatrix} + \begin{pmatrix} 0 & 0 \\ 1 & 0 \end{pmatrix} \cdot 2",
            "A0 = {{0, 1}, {0, 3}}; A1 = {{0, 0}, {2, 0}};\nA0/t + A1",
        ],
    );
    each_reads_as(&[
        (
            "Y'' = [[1, 2], [3, 4]] Y",
            "0, 1, 0, 0; 1, 0, 2, 0; 0, 0, 0, 1; 3, 0, 4, 0",
        ),
        (
            "M = [[1, 0], [0, 2]]; K = [[2, -1], [-1, 2]]; F = [0, sin t]\nM X'' + K X = F",
            "0, 1, 0, 0; -2, 0, 1, 0; 0, 0, 0, 1; 1/2, 0, -1, 0 | 0, 0, 0, sin(t)/2",
        ),
        (
            "A = [0 1; 2 3]; B = [0; 1]\nxdot = Ax + Bu(t)",
            "0, 1; 2, 3 | 0, u(t)",
        ),
        (
            "Y' = [[0, 1], [2, 3]] Y + e^t [1, 0]",
            "0, 1; 2, 3 | exp(t), 0",
        ),
        (
            "[[1, 0], [0, 1], [1, 1]] Y' = [[0, 1], [t, 0], [t, 1]] Y",
            "0, 1; t, 0",
        ),
        (
            "A = [0 1; 2 3]\nU' = A V; V' = U",
            "0, 0, 0, 1; 0, 0, 2, 3; 1, 0, 0, 0; 0, 1, 0, 0",
        ),
    ]);
    let forced = Problem {
        rhs: Some(Source::Text("[t, 2]".to_owned())),
        ..problem("[[t, 0], [0, 2]] Y' = [[0, t], [2, 0]] Y")
    };
    assert_eq!(system(&forced).unwrap(), "0, 1; 1, 0 | 1, 1");
}

#[test]
fn what_is_no_sum_or_multiple_is_refused() {
    each_is_refused(
        ErrorKind::Invalid,
        &[
            ("Y' = [[0, 1], [2, 3]] Y + F", "`F` is a scalar"),
            (
                "Y' = [[0, 1], [2, 3]] Y + [1, 2, 3]",
                "a vector of 3 entries",
            ),
            ("Y' = [[0, 1], [2, 3]]", "sizes do not fit"),
            ("Y' = Y [[0, 1], [2, 3]]", "only a vector can follow"),
            (
                "Y' = ([0 1; 2 3] - [0; 1] [1, 2]) Y",
                "a column times a row",
            ),
            ("Y' = [0 1; 2 3] Y + [1, t]'", "transposition"),
            ("A = [0 1; 2 t]\nY' = A' Y", "transposition"),
            ("[x, y]' = [0 1; 2 3] [x, y]'", "transposition"),
            ("A = [0 1; 2 t]\nY' = A^T Y", "computation"),
            ("A = [0 1; 2 t]\nY' = inv(A) Y", "computation"),
            ("A = [0 1; 2 t]\nY' = exp(A) Y", "computation"),
            ("A(t) = [0 1; 2 t]\nY' = A(2t) Y", "arguments"),
            ("A = [0 1; 2 t]\nB = [A, A; A, A]", "blocks"),
            ("A = [0 1; 2 t]\nY' = M Y", "does not use it"),
            ("A = [0 1; 2 t]\nb = [1; 0]", "no equation says"),
            ("M = {{0, 1}, {2, x}}; M[1, 2] = 5", "computation"),
        ],
    );
}

fn chosen(text: &str, matrix: Option<&str>, variable: Option<&str>) -> Result<String> {
    let problem = Problem {
        matrix: matrix.map(String::from),
        variable: variable.map(String::from),
        ..problem(text)
    };
    let reading = read(&problem)?;
    Ok(format!(
        "{}: {}",
        reading.symbols.variable.clone(),
        printed(reading)
    ))
}

#[test]
fn one_of_several_matrices_is_chosen_by_number_or_by_variable() {
    let expected = "y: 0, x; 1/y, 0";
    for keyed in [
        "<|x -> {{1, 0}, {0, y}}, y -> {{0, x}, {1/y, 0}}|>",
        "de = {x -> {{1, 0}, {0, y}},\n y -> {{0, x}, {1/y, 0}}};",
        "{x: Matrix([[1, 0], [0, y]]), y: Matrix([[0, x], [1/y, 0]])}",
        r#"{"x": [["1", "0"], ["0", "y"]], "y": [["0", "x"], ["1/y", "0"]]}"#,
        "M[x] = {{1, 0}, {0, y}};\nM[y] = {{0, x}, {1/y, 0}};",
    ] {
        assert_eq!(chosen(keyed, None, Some("y")).unwrap(), expected, "{keyed}");
        assert_eq!(chosen(keyed, Some("2"), None).unwrap(), expected);
        assert!(
            chosen(keyed, None, None)
                .unwrap_err()
                .to_string()
                .contains("one for each of x, y")
        );
        assert!(
            chosen(keyed, Some("1"), Some("y"))
                .unwrap_err()
                .0
                .cause
                .contains("the one for x")
        );
    }
    assert_eq!(
        chosen("Ax = [1 0; 0 y]; Ay = [0 x; 1/y 0]", None, Some("y")).unwrap(),
        expected
    );
    for list in [
        "{{{1, 0}, {0, y}}, {{0, x}, {1/y, 0}}}",
        "[Matrix([[1, 0], [0, y]]), Matrix([[0, x], [1/y, 0]])]",
    ] {
        assert_eq!(chosen(list, Some("2"), Some("y")).unwrap(), expected);
        let cause = |matrix, variable| chosen(list, matrix, variable).unwrap_err().to_string();
        assert!(cause(None, Some("y")).contains("--matrix"));
        assert!(cause(Some("2"), None).contains("which of x, y is the variable"));
        assert!(cause(Some("3"), None).contains("no matrix 3"));
        assert!(cause(Some("0"), None).contains("from 1"));
    }
    for single in ["[[x]]", "1,2\n3,4", "y' = y"] {
        assert!(
            chosen(single, Some("2"), None)
                .unwrap_err()
                .0
                .cause
                .contains("no list")
        );
    }
}
