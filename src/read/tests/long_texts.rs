//! The quick checks that a long text gets first refuse what is past a limit, and nothing else.

use super::limits::{joined, nested};
use super::*;
use crate::base::limits::{NESTING, SIZE};

#[test]
fn a_long_text_is_refused_before_it_is_parsed() {
    // Parsing would stop at the `?`.
    let long = |tail: &str| format!("[[?{}+{tail}]]", "+x".repeat(150_000));
    // Here it would stop at the bracket that is never closed.
    let grid = |height, width| {
        let row = joined(width, "&", |_| "+x".repeat(150));
        format!(
            r"\begin{{pmatrix}}{}(",
            joined(height, r"\\", |_| row.clone())
        )
    };
    let texts = [
        (long(&"/2".repeat(100_001)), "more factors"),
        (long(&"(".repeat(600)), "nesting"),
        (long(&"x^".repeat(600)), "nesting"),
        (long(&"a".repeat(101)), "characters"),
        (long(&joined(2001, "+", |k| format!("a{k}"))), "names"),
        (long(&"7".repeat(1_000_001)), "digits"),
        (long(&"1,".repeat(500_001)), "rows and columns"),
        (long("x") + &"+[[1]]".repeat(1000), "more matrices"),
        (long("x") + &";a=1".repeat(40_000), "statements"),
        (long("9^9^9"), "exponent"),
        (long("x^100001"), "exponent"),
        (long("(x+a+1)^90000"), "MB"),
        (long("x^(-100001)"), "exponent"),
        (long("1e100001"), "exponent"),
        (
            long(&format!("(1{})/x^100001", "+x".repeat(3000))),
            "exponent",
        ),
        (
            long(&format!("x^100001*(1{})", "+x".repeat(3000))),
            "exponent",
        ),
        (long(&joined(11, "*", |_| "x^100000".to_owned())), "degree"),
        (long(&joined(30, "*", |k| format!("(x+a{k})"))), "product"),
        (long("2*(1+(x+a+b+c+p+q+r+s+1)^60)"), "product"),
        (long("(x+a+b+c+1)²⁰⁰"), "product"),
        (long(&joined(9, "+", |k| format!("sqrt(x+{k})"))), "roots"),
        (long(&joined(501, "+", |k| format!("exp({k}x)"))), "calls"),
        (long("Sin[x] + Cos[1000 x]"), "common measure"),
        (grid(SIZE + 1, 2), "rows and columns"),
        (grid(2, SIZE + 1), "rows and columns"),
    ];
    each_is_refused(
        ErrorKind::TooLarge,
        &texts
            .each_ref()
            .map(|(text, cause)| (text.as_str(), *cause)),
    );
}

#[test]
fn the_calls_of_a_long_text_are_tried_as_they_stand_in_it() {
    let zero = "+x-x".repeat(80_000);
    let roots = |count, term: &str| joined(count, "+", |k| format!("0*sqrt({term}+{k})"));
    let text = format!("[[1{zero}+{}]]", roots(9, "x"));
    let span = read(&problem(&text))
        .unwrap_err()
        .0
        .place
        .unwrap()
        .span
        .unwrap();
    assert_eq!(&text[span.start..span.end], "sqrt(x+9)");
    let squares = joined(9, "+", |k| format!("0*sqrt(a+{})", k * k - 1));
    all_read_as(
        "1",
        &[
            &format!("[[1{zero}+{}]]", roots(8, "x")),
            &format!("[[1{zero}+{squares}]]\na = 1"),
        ],
    );
    let list = format!("{{{{{{1{zero}}}}}, {{{{{}}}}}}}", roots(9, "x"));
    let first = Problem {
        matrix: Some("1".to_owned()),
        ..problem(&list)
    };
    assert_eq!(system(&first).unwrap(), "1");
}

#[test]
fn the_terms_of_a_long_text_are_tried_with_the_roles_of_their_names() {
    // Parsing would stop at the `*/`, which is in a term that names nothing new.
    let filler = format!("x + x*/x{}", "+x".repeat(150_000));
    let roots = joined(9, "+", |k| format!("sqrt(x+{k}*a)"));
    for (tail, marked) in [
        ("(x+a+1)^9000*y", "(x+a+1)^9000*y"),
        ("y*x^100001", "100001"),
        (&roots, "sqrt(x+9*a)"),
    ] {
        let text = format!("y' = y + {filler} + {tail}");
        let error = read(&Problem::from_text(&text)).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::TooLarge, "{error}");
        let span = error.0.place.unwrap().span.unwrap();
        assert_eq!(&text[span.start..span.end], marked);
    }
}

#[test]
fn a_term_that_is_large_only_out_of_its_text_is_read() {
    let zero = "+x-x".repeat(80_000);
    let large = "(x+a+1)^9000";
    all_read_as(
        "1",
        &[
            &format!("[[1{zero}+0*{large}]]"),
            &format!("[[1{zero}+0*({large})]]"),
            &format!("[[{large}{zero}]]\na = -x"),
            &format!("a: -x;\n[[{large}{zero}]]"),
            &format!("y' = {large}*y{zero}\na = -x"),
        ],
    );
    let keyed = Problem {
        variable: Some("x".to_owned()),
        ..problem(&format!(
            "{{x -> {{{{1{zero}}}}}, s -> {{{{(x+1)^100000}}}}}}"
        ))
    };
    assert_eq!(system(&keyed).unwrap(), "1");
    // As a parameter, x may have a high degree in an argument.
    let in_t = format!("[[f(t){zero}+0*sin(x^20000)]]");
    assert_eq!(
        read(&Problem::from_text(in_t)).unwrap().symbols.variable,
        "t"
    );
    let wide = joined(6, " ", |_| "x^100000*x^100000".to_owned());
    let table = format!(
        "{}{zero}",
        joined(6, "\n", |k| match k {
            1 => wide.clone(),
            _ => "0 0 0 0 0 1".to_owned(),
        })
    );
    let unknowns = joined(70, "+", |k| format!("u{k}"));
    let equations = joined(70, "\n", |k| format!("u{k}' = (x+1)^16*({unknowns})"));
    for (text, rows) in [(table, 6), (equations + &zero, 70)] {
        assert_eq!(read(&problem(&text)).unwrap().system.matrix.height(), rows);
    }
}

#[test]
fn the_names_of_a_long_text_are_counted_before_it_is_parsed() {
    // Parsing would stop at the `*/`, which is in a term that names nothing new.
    let filler = format!("x + x*/x{}", "+x".repeat(150_000));
    let parameters = |count| joined(count, "+", |k| format!("a{k:02}"));
    let functions = joined(65, "+", |k| format!("f{k}(x)"));
    for (text, cause, marked) in [
        (
            format!("[[{filler}+{}]]", parameters(65)),
            "parameters",
            "a65",
        ),
        (
            format!("y' = y*({filler}+{})", parameters(65)),
            "parameters",
            "a65",
        ),
        (
            format!("y' = y + {filler}+{functions}"),
            "arbitrary functions",
            "f9",
        ),
    ] {
        let error = read(&Problem::from_text(&text)).err().unwrap();
        assert!(error.0.cause.contains(cause), "{error}");
        let span = error.0.place.unwrap().span.unwrap();
        assert_eq!(&text[span.start..span.end], marked);
    }
    let deep = nested("(", "x", ")", NESTING + 1);
    each_is_refused(
        ErrorKind::TooLarge,
        &[
            (&format!("y' = y + {filler} + y^(501)"), "rows"),
            (&format!("y' = y + {filler} + diff(y, x, 501)"), "rows"),
            (&format!("[[{filler} + {deep}]]"), "nesting"),
        ],
    );
    let zero = "+x-x".repeat(80_000);
    each_reads_as(&[(&format!("y' = y{zero} + x^(501)"), "1 | x^501")]);
    let unknowns = joined(70, "\n", |k| {
        format!("0 = u{k}(x) - diff(u{k}(x), x) + a01")
    });
    for text in [
        format!("[[1{zero}+{}]]", parameters(64)),
        format!("[[1{zero}+{}]]\na01 = 2", parameters(65)),
        format!("{unknowns}{zero}+{}", parameters(64)),
    ] {
        assert_eq!(
            read(&Problem::from_text(text))
                .unwrap()
                .symbols
                .parameters
                .len(),
            64
        );
    }
}
