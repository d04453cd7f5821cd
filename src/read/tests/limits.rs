use super::*;
use crate::base::limits::{BYTES, NESTING, SIZE};

pub(super) fn nested(open: &str, core: &str, close: &str, depth: usize) -> String {
    format!("{}{core}{}", open.repeat(depth), close.repeat(depth))
}

fn square(size: usize, entry: &str) -> String {
    let row = format!("[{}]", vec![entry; size].join(","));
    format!("[{}]", vec![row; size].join(","))
}

pub(super) fn joined(count: usize, separator: &str, term: impl Fn(usize) -> String) -> String {
    (1..=count).map(term).collect::<Vec<_>>().join(separator)
}

#[test]
fn the_deepest_nesting_fits_half_the_stack_of_a_worker() {
    let shapes = [
        ("[[", "1*(0+", "x", ")", "]]", "x"),
        ("[[", "-(", "x", ")^1", "]]", "x"),
        ("[[x", "^1", "", "", "]]", "x"),
        ("[[", r"\frac{1}{", "x", "}", "]]", "x"),
        ("[[", "Add(0, ", "x", ")", "]]", "x"),
        ("y' = ", "1*(", "y", ")", "", "1"),
        ("y' = y + ", "diff(0+", "x", ", x)", "", "1"),
        ("y' = y + ", "d/dx ", "2", "", " + 0", "1"),
    ];
    let run = move || {
        for (before, open, core, close, after, expected) in shapes {
            let text = |depth| format!("{before}{}{after}", nested(open, core, close, depth));
            each_reads_as(&[(&text(NESTING), expected)]);
            each_is_refused(
                ErrorKind::TooLarge,
                &[
                    (&text(NESTING + 1), "limit of 500"),
                    (&text(50_000), "limit of 500"),
                ],
            );
        }
    };
    std::thread::Builder::new()
        .stack_size(512 << 10)
        .spawn(run)
        .unwrap()
        .join()
        .unwrap();
}

#[test]
fn what_would_be_too_large_is_refused_before_it_is_computed() {
    each_is_refused(
        ErrorKind::TooLarge,
        &[
            ("[[9^9^9]]", "exponent"),
            ("[[x^100001]]", "exponent"),
            ("[[x^-99999999999999999999]]", "exponent"),
            ("[[1e999999999999]]", "exponent"),
            ("[[x⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹]]", "exponent"),
            ("[[(9^99999)^99999]]", "digits"),
            ("[[((x+1)^9999)^9999]]", "degree"),
            ("[[(x+1)^100000]]", "MB"),
            ("[[(x+a+b+c+d+1)^200]]", "MB"),
            ("[[(x+1)^9000*(x+2)^9000]]", "MB"),
            ("[[((x+1)^500+1)^500]]", "MB"),
            (&format!("[[{}]]", "7".repeat(1_000_001)), "digits"),
            (
                &format!("[[{}]]", joined(11, "*", |_| "x^100000".to_owned())),
                "degree",
            ),
            (
                &format!(
                    "[[{}]]",
                    joined(4_000, "+", |k| format!("x^{k}/(10^20+{k})"))
                ),
                "limit",
            ),
            (&square(100, "x^100000"), "matrix"),
            (&format!("x^100000*{}", square(100, "2")), "limit"),
            (
                &format!("[[{}]]", nested("(x^100000+1)*(", "1", ")", 400)),
                "this expression",
            ),
            (&square(SIZE + 1, "0"), "rows"),
            (&"0,0\n".repeat(10 * SIZE), "rows"),
            (
                "%%MatrixMarket matrix coordinate real general\n99999999 99999999 0",
                "rows",
            ),
            ("Matrix(99999999, 99999999, {})", "rows"),
            ("Matrix({(99999999, 1) = 1})", "rows"),
            ("diff(y(x), x$99999999) = y(x)", "rows"),
            (&joined(SIZE + 1, "\n", |k| format!("y{k}' = 1")), "rows"),
            (
                &format!("[[{}]]", joined(65, "+", |k| format!("a{k}"))),
                "parameters",
            ),
            (
                &format!("[[{}]]", joined(3000, "+", |k| format!("a{k}"))),
                "names",
            ),
            (&format!("[[{}]]", "a".repeat(101)), "characters"),
            (&"0".repeat(BYTES + 1), "32 MB"),
        ],
    );
}

#[test]
fn names_cannot_multiply_a_text_without_bound() {
    let doubled = joined(60, "\n", |k| format!("A{k} = A{0} + A{0}", k - 1));
    let factor = joined(20_000, "+", |k| format!("x^{k}"));
    each_is_refused(
        ErrorKind::TooLarge,
        &[
            (&format!("A0 = [[1, 2], [3, x]]\n{doubled}"), "operations"),
            (&format!("({factor})*{}", square(100, "2")), "operations"),
            (
                &joined(1001, "\n", |k| format!("A{k} = [[x]]")),
                "more matrices",
            ),
        ],
    );
}

#[test]
fn undefined_is_not_too_large() {
    each_is_refused(
        ErrorKind::Undefined,
        &[
            ("[[1/0]]", "zero"),
            ("[[0^-1]]", "zero"),
            ("[[0^0]]", "zero"),
            ("[[0/(x(x+1) - x^2 - x)]]", "zero"),
            ("[[1, 2], [3, 4]]/(x - x)", "zero"),
        ],
    );
}

#[test]
fn large_input_within_the_limits_is_read() {
    each_reads_as(&[
        ("[[x^100000/x^99999 + 2^100000/2^99999]]", "x+2"),
        (
            &format!("[[{}]]", joined(100_000, "+", |_| "x".to_owned())),
            "100000*x",
        ),
        (&format!("[[x{}]]", "/x/2*2*x".repeat(5_000)), "x"),
        (&format!("[[x{}*2^20000]]", "/2".repeat(20_000)), "x"),
        (&format!("[[{}x]]", "-".repeat(100_000)), "x"),
        (&format!("[[x{}]]", "+d-d".repeat(250_000)), "x"),
        (
            &format!(
                "[[{}]]",
                joined(1000, "+", |k| format!("1/((x+{k})*(x+{k}+1))"))
            ),
            "1000/(x^2+1002*x+1001)",
        ),
    ]);
    assert_eq!(
        read(&problem(&square(200, "x")))
            .unwrap()
            .system
            .matrix
            .height(),
        200
    );
    assert_eq!(
        system(&modulo("2", "[[(x+1)^65536]]")).unwrap(),
        "x^65536+1"
    );
    let dense = format!("[[{}]]", joined(100_000, "+", |k| format!("0.5*x^{k}")));
    assert_eq!(
        read(&problem(&dense)).unwrap().system.matrix[(0, 0)].degree(),
        100_000
    );
}

#[test]
fn functions_and_constraints_have_limits() {
    let entry = |text: String| format!("[[{text}]]");
    let chain = joined(70, "\n", |k| format!("y{k}' = y{}", k + 1));
    let texts = [
        (entry("sin(100000x) + sin(x)".into()), "limit of 200"),
        (entry("sin(x) + sin(100000x)".into()), "limit of 200"),
        (entry("exp(x) + exp(x/100000)".into()), "limit of 10000"),
        (entry(nested("tan(", "x", ")", 9)), "nested deeper"),
        (entry(nested("sin(", "x", ")", 400)), "nest"),
        (entry(nested("sin ", "x", "", 5000)), "nest"),
        (
            entry(joined(33, "+", |k| format!("exp(x^{k})"))),
            "independent functions",
        ),
        (
            entry(joined(9, "+", |k| format!("sqrt(x+{k})"))),
            "square roots",
        ),
        (
            entry(joined(501, "+", |k| format!("exp({k}x)"))),
            "different calls",
        ),
        (
            entry(joined(65, "+", |k| format!("f{k}(x)"))),
            "arbitrary functions",
        ),
        (entry("sqrt((x+a+b)^30 + 1)".into()), "more terms"),
        (entry("log(x^1000 + 1)".into()), "higher degree"),
        (
            entry(format!(
                "1/({})",
                joined(8, "+", |k| format!("sqrt(x+a{k})"))
            )),
            "limit",
        ),
        (
            entry("(sin(x) + sin(a) + sin(b) + f(x))^1000".into()),
            "limit",
        ),
        (
            format!("{chain}\ny1 = exp(t)\ny71' = y71"),
            "differentiations",
        ),
    ];
    each_is_refused(
        ErrorKind::TooLarge,
        &texts
            .each_ref()
            .map(|(text, cause)| (text.as_str(), *cause)),
    );
}
