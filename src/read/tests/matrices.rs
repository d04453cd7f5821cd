use super::*;
use crate::read::decode;

/// Not symmetric, so that a transposed reading shows.
const SAMPLE: &str = "0, 1; -x^2, 1/(2*x)";

#[test]
fn mathematica() {
    all_read_as(
        SAMPLE,
        &[
            "{{0, 1}, {-x^2, 1/(2 x)}}",
            "(* a (* nested *) comment, with [ *)\nm = {{0, 1},\n {-x\n x, 1/(2*\n   x)}};",
            "{{{0, 1}, {-x^2, x^(-1)/2}}}",
            "Out[3]= {{0, 1}, {-x^2, 1/(2 x)}}",
            "In[1]:= A[x_, a_] := {{0, 1}, {-x^2, 1/(2 x)}} // MatrixForm",
            "Out[2]//MatrixForm= {{0, 1}, {-x^2, 1/(2 x)}}",
            "MatrixForm[{{0, 1}, {-x^2, 1/(2 x)}}]",
            "ClearAll[x];\nm = 1/x {{0, x}, {-x^3, 1/2}};\nm // MatrixForm",
        ],
    );
}

#[test]
fn maple() {
    all_read_as(
        SAMPLE,
        &[
            "Matrix([[0, 1], [-x^2, 1/2/x]])",
            "> restart; with(LinearAlgebra):\n> M := Matrix(2, 2, [[0, 1], [-x^2, 1/2/x]]):",
            "Matrix(2, 2, [0, 1, -x^2, 1/2/x]);",
            "Matrix(2,2,{(1, 2) = 1, (2, 1) = -x^2, (2, 2) = 1/2/x},datatype = anything,storage = rectangular,order = Fortran_order,shape = [])",
            "<<0, -x^2> | <1, 1/(2*x)>>",
            "M := <<0 | 1>, <-x^2 | 1/(2*x)>>;",
            "<0, 1; -x^2, 1/(2*x)>",
            "M := x -> <0, 1; -x^2, 1/(2*x)>",
            "<0, -x^2 | 1, 1/(2*x)>",
            "array(1..2, 1..2, [[0, 1], [-x^2, 1/2/x]])",
        ],
    );
}

#[test]
fn sage_and_python() {
    all_read_as(
        SAMPLE,
        &[
            "sage: R.<x> = QQ[]\nsage: M = matrix(R.fraction_field(), 2, 2, [0, 1, -x^2, 1/(2*x)])",
            "x = var('x'); matrix(SR, 2, [0, 1, -x^2, 1/(2*x)])",
            "matrix(QQ['x'], [[0, 1], [-x^2, 1/2/x]], sparse=True)",
            "matrix(2, 2, {(0, 1): 1, (1, 0): -x^2, (1, 1): 1/2/x})",
            "[    0     1]\n[ -x^2 1/2/x]",
            "[          0             1]\n[-x^2 + 1 - 1 (x + 1)/(2*x^2 + 2*x)]",
            "import sympy as sp\nx = sp.symbols('x')\nM = sp.Matrix([\n  [0, 1],  # first row\n  [-x**2, sp.Rational(1, 2)/x],\n])\nprint(M)",
            ">>> Matrix([\n[    0,       1],\n[-x**2, 1/(2*x)]])",
            "np.array([[0, 1], [-x**2, 0.5/x]], dtype=object)",
            "[[0 1]\n [-x**2 1/(2*x)]]",
            "((0, 1), (-x**2, 1/(2*x)))",
            "[(0, 1), (-x**2, 1/(2*x))]",
            r#"[["0", "1"], ["-x^2", "1/(2*x)"]]"#,
            "[['0', '1'], ['-x^2', '1/(2*x)']]",
        ],
    );
}

#[test]
fn maxima_and_matlab() {
    all_read_as(
        SAMPLE,
        &[
            "/* Airy */ M: matrix([0, 1], [-x^2, 1/(2*x)])$",
            "(%o1) matrix([0,1],[-x^2,\n%pi/(2*x*%pi)])",
            "%{\n[1]\n%}\nA = [0 1 %row 1\n-x^2 1/(2*x)]",
            "syms x\nA = [0 1; -x^2 1/(2*x)];",
            "A = [0, 1\n     -x^2, 1 / (2 * x)]  % comment",
            "A = [0 +1; 0 - x.^2 ...\n 1./(2*x)];",
            ">> A = sym([0 1;\n-x^2 (1)/(2*x)])",
            "A =\n \n[    0,       1]\n[ -x^2, 1/(2*x)]\n",
            "A =\n\n     0     1\n  -x^2  0.5/x\n",
            "0 1; -x^2 1/(2*x)",
            "A = @(x) [0 1; -x^2 1/(2*x)];",
            "[0, 1; -x x, 1/(2 x)]",
            "[0 2*x; -2*x^3 1]/(2*x)",
        ],
    );
    each_reads_as(&[
        ("[1 -1; x - 1 -x]", "1, -1; x-1, -x"),
        ("[x]", "x"),
        ("x", "x"),
        ("-[1 2; 3 4]", "-1, -2; -3, -4"),
    ]);
}

#[test]
fn latex() {
    all_read_as(
        SAMPLE,
        &[
            r"\begin{pmatrix} 0 & 1 \\ -x^2 & \frac{1}{2x} \end{pmatrix}",
            "\\[\nA(x) = \\begin{bmatrix}\n0 & 1 \\\\[2pt] % first\n-x^{2} & \\dfrac1{2\\,x} \\\\\n\\end{bmatrix}.\n\\]",
            r"$\left( \begin{array}{c|c} 0 & 1 \\ \hline -x^2 & \frac{1}{2 x} \\ \end{array} \right)$",
            r"\left[\begin{matrix}0 & 1\\- x^{2} & \frac{1}{2 x}\end{matrix}\right]",
            r"\left[ \begin {array}{cc} 0&1\\ \noalign{\medskip}-{x}^{2}&1/2\,{x}^{-1}\end {array} \right]",
            r"\begin{equation}\label{m} M = \frac{1}{2x} \begin{pmatrix} 0 & 2x \\ -2x^3 & 1 \end{pmatrix} \end{equation}",
            r"\mathbf{y}' = \begin{pmatrix} 0 & 1 \\ -x^2 & \frac{1}{2x} \end{pmatrix} \mathbf{y}",
        ],
    );
}

#[test]
fn matrix_market_is_column_major() {
    all_read_as(
        SAMPLE,
        &[
            "%%MatrixMarket matrix array Maple[symbolic] general\n% comment\n2 2\n0\n-x^2\n1\n1/2/x\n",
            "%%MatrixMarket\u{a0}matrix  array real general\r\n\r\n2 2\r\n0 -x^2\r\n1 1/2/x",
            "%%MatrixMarket matrix coordinate real general\n2 2 3\n1 2 1\n2 1 -x^2\n2 2 1/(2 * x)\n",
        ],
    );
    each_reads_as(&[
        (
            "%%MatrixMarket matrix array real symmetric\n2 2\n1\n2\n3",
            "1, 2; 2, 3",
        ),
        (
            "%%MatrixMarket matrix array real skew-symmetric\n2 2\nx",
            "0, -x; x, 0",
        ),
    ]);
    each_is_refused(
        ErrorKind::Invalid,
        &[
            (
                "%%MatrixMarket matrix array real general\n2 2\n1\n2\n3",
                "4 entries",
            ),
            (
                "%%MatrixMarket matrix array real general\n1 1\n1\n2",
                "has more",
            ),
            (
                "%%MatrixMarket matrix coordinate real general\n2 2 1\n3 1 x",
                "outside",
            ),
        ],
    );
}

#[test]
fn tables() {
    all_read_as(
        SAMPLE,
        &[
            "0,1\n-x^2,1/(2*x)\n",
            "0\t1\r\n-x**2\t1/2/x\r\n\r\n",
            "sep=;\r\"0\";\"1\"\r\"-x^2\";\"0,5/x\"",
            "0,1\n-x^2,\"0,5/x\"",
            "0,1\n'-x^2,=\"1/2/x\"",
            "Airy's system,,\n,,\n,0,1\n,-x^2,\"Rational(1,2)/x\"\n,,",
            "# exported\ny1,y2\n0,1\n-x^2,1/2/x\nSource: my notes",
            ",u,v\nu,0,1\nv,-x^2,1/2/x",
            ",0,1\n0,0,1\n1,-x^2,1/2/x",
            "| 0 | 1 |\n|---|---|\n| -x^2 | 1/2/x |",
            "  0   1\n-x^2  1/(2 x)",
            "0, 1;\n-x^2, 1/2/x;",
            "name,u,v\nu',0,1\nv',-x^2,1/2/x",
        ],
    );
    each_reads_as(&[
        ("mass,0\n0,mass", "mass, 0; 0, mass"),
        ("a,b\nc,d", "a, b; c, d"),
        ("a,b,c\nb,d,f\nc,f,g", "a, b, c; b, d, f; c, f, g"),
        ("0,1,2\n1,2,3\n2,3,4", "0, 1, 2; 1, 2, 3; 2, 3, 4"),
    ]);
    each_is_refused(
        ErrorKind::Invalid,
        &[
            ("1,234;0\n0;1", "thousands"),
            ("0,02-Jan\n1,0", "date"),
            ("0;1/2/2024\n1;0", "date"),
            ("0,,1\n1,2,3\n1,2,3", "empty"),
            ("0,#DIV/0!\n1,0", "spreadsheet"),
            ("0,1\n1,5%", "`%`"),
            (",1\n1,0", "empty"),
            ("0,n/a\n1,0", "missing value"),
            ("0,about 1\n1,0", "operator is missing"),
            ("0,5,1\n2,3,5", "square"),
        ],
    );
}

#[test]
fn titles_are_left_aside_with_a_note() {
    let texts = [
        "Bessel's system (order zero), from my notes\n\n[[0, 1], [-x^2, 1/2/x]]",
        "Ex. 1\n[[0, 1], [-x^2, 1/2/x]]",
        "Example 3:\n{{0, 1}, {-x^2, 1/2/x}}",
        "The matrix is [[0, 1], [-x^2, 1/2/x]].",
        "Airy system Y' = M Y\n=====\n```\n[0 1; -x^2 1/2/x]\n```",
    ];
    all_read_as(SAMPLE, &texts);
    each_has_note(&texts.map(|text| (text, "left aside")));
    all_read_as(
        SAMPLE,
        &["a = 2; b := 1;\nM = [[0, b], [-x^a, 1/a/x]]\nY' = M*Y"],
    );
}

#[test]
fn nothing_around_a_matrix_is_dropped_in_silence() {
    each_is_refused(
        ErrorKind::Invalid,
        &[
            ("[[1, x], [2]]", "row 2 has 1 entry"),
            ("[[1, 2, 3], [4, 5, 6]]", "square"),
            ("[1 2; 3 4]'", "after the matrix"),
            ("Matrix([[1, 2], [3, 4]]).T", "after the matrix"),
            ("{{1, 2}, {3, 4}} // Transpose", "applies a function"),
            ("[[1, 2], [3, 4]]\n + x", "sizes do not fit"),
            ("[[1, 2], [3, 4]]\nx", "outside the matrix"),
            ("[[1, 2], [3, 4]] Y", "part of the formula"),
            ("Transpose[{{1, 2}, {3, 4}}]", "computation with a matrix"),
            ("A = [1 2; 3 4]\nA = inv(A)", "computation"),
            ("A = [1 2; 3 4]\nB = [1 2; 3 4]", "list of 2 matrices"),
            ("Matrix(2, 2, [[1, 2], [3, 4]], scan = columns)", "option"),
            ("Matrix(3, 3, [[1, 2], [3, 4]])", "do not fit"),
            (
                r"\begin{vmatrix} 1 & 2 \\ 3 & 4 \end{vmatrix}",
                "determinant",
            ),
            (r"\begin{pmatrix} 1 & \cdots \\ 3 & 4 \end{pmatrix}", "dots"),
        ],
    );
}

#[test]
fn cells_read_as_their_text_does() {
    for text in [
        "{{a (* one *) + 1, 2\n b}, {12\\\n34, 0}}",
        r"\begin{pmatrix} ab & \alpha x \\ \frac{ab}{2} & x^{2} \end{pmatrix}",
        "Matrix(2, 2, {(1, 2) = x})",
        r"[[a\ b, 2\,e3], [%pi, 0]]",
        "0,5;1\n2;x",
        r"[[0.25e\quad-1]]",
    ] {
        let cells = Problem {
            system: Source::Cells(split_cells(text).unwrap()),
            ..Problem::default()
        };
        assert_eq!(
            system(&cells).unwrap(),
            system(&problem(text)).unwrap(),
            "{text}"
        );
    }
    assert!(split_cells("y' = y").is_err());
}

#[test]
fn files_are_decoded() {
    let text = "[[0, 1], [–x², 1/(2·x)]]";
    let wide = |marked: &str, bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
        format!("{marked}{text}")
            .encode_utf16()
            .flat_map(bytes)
            .collect()
    };
    let files = [
        format!("\u{feff}{text}\x1a").into_bytes(),
        wide("\u{feff}", u16::to_le_bytes),
        wide("\u{feff}", u16::to_be_bytes),
        format!("\x1b[1;32m{text}\x1b[0m").into_bytes(),
        wide("", u16::to_le_bytes),
        wide("", u16::to_be_bytes),
        text.chars()
            .flat_map(|it| u32::from(it).to_le_bytes())
            .collect(),
    ];
    for file in files {
        let decoded = decode(&file).unwrap();
        assert_eq!((decoded.text.as_str(), decoded.note), (text, None));
    }
    let legacy = decode(b"[[0, 1], [\x96x\xb2, 1/(2\xb7x)]]").unwrap();
    assert_eq!(legacy.text, text);
    assert!(legacy.note.unwrap().contains("Windows-1252"));
    assert!(
        decode(b"PK\x03\x04sheet").is_err() && decode(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR").is_err()
    );
}

#[test]
fn a_json_result_is_its_equations() {
    let json = r#"{"version": 1, "variable": "t", "blocks": [{"coefficients": ["t", "1/t"], "rhs": "2"}]}"#;
    all_read_as(
        "0, 1; t, 1/t | 0, 2",
        &[
            json,
            &format!("```json\n{json}\n```\n"),
            &format!("// saved\n{json}"),
        ],
    );
    each_is_refused(
        ErrorKind::Invalid,
        &[
            (&json.replace(": 1,", ": 2,"), "newer"),
            (r#"{"rows": 2}"#, "not a result"),
        ],
    );
}
