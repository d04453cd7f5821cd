use super::*;
use crate::poly::Term;
use crate::read::Symbols;

fn polynomial(terms: &[(i32, usize, u32)]) -> Vec<Term> {
    let term = |&(coefficient, degree, power): &(i32, usize, u32)| Term {
        coefficient: coefficient.into(),
        degree,
        powers: vec![power],
    };
    terms.iter().map(term).collect()
}

fn fraction(top: &[(i32, usize, u32)], bottom: &[(i32, usize, u32)]) -> Expr {
    let symbols = Symbols {
        functions: Vec::new(),
        variable: "x".to_owned(),
        parameters: vec!["nu".to_owned()],
    };
    Expr::from_fraction(&polynomial(top), &polynomial(bottom), &symbols)
}

#[test]
fn only_needed_parentheses_are_printed() {
    let sum = || fraction(&[(-1, 2, 0), (3, 1, 2), (-1, 0, 0)], &[(1, 0, 0)]);
    let y = |order| Expr::unknown("y_1", order);
    let cases = [
        (sum(), "-x^2+3*nu^2*x-1", r"-x^{2} + 3 \nu^{2} x - 1"),
        (
            fraction(&[(-2, 1, 0)], &[(3, 0, 1)]),
            "-2*x/(3*nu)",
            r"-\frac{2 x}{3 \nu}",
        ),
        (
            fraction(&[(1, 1, 0), (1, 0, 0)], &[(1, 2, 0)]),
            "(x+1)/x^2",
            r"\frac{x + 1}{x^{2}}",
        ),
        (
            Node::Sum(vec![y(4), sum()]).into(),
            "y_1^(4)-x^2+3*nu^2*x-1",
            r"y_{1}^{(4)} - x^{2} + 3 \nu^{2} x - 1",
        ),
        (
            sum().negated().times(y(2)),
            "-(-x^2+3*nu^2*x-1)*y_1''",
            r"-(-x^{2} + 3 \nu^{2} x - 1)\,y_{1}''",
        ),
        (
            fraction(&[(1, 0, 0)], &[(2, 0, 0)]).pow(2),
            "(1/2)^2",
            r"\left(\frac{1}{2}\right)^{2}",
        ),
        (
            Expr::integer(2u8).times(Expr::integer(3u8).pow(2)),
            "2*3^2",
            r"2 \cdot 3^{2}",
        ),
        (Node::Sum(Vec::new()).into(), "0", "0"),
    ];
    for (expr, text, latex) in cases {
        assert_eq!(
            [expr.print(Syntax::Text), expr.print(Syntax::Latex)],
            [text, latex]
        );
    }
}

#[test]
fn mathml_sets_signs_letters_and_subscripts() {
    let mathml = |expr: Expr| expr.print(Syntax::MathMl);
    assert_eq!(
        mathml(fraction(&[(-2, 0, 1)], &[(1, 2, 0)])),
        "<mrow><mo form=\"prefix\">−</mo><mrow><mfrac><mrow><mn>2</mn><mo>\u{2062}</mo><mi>ν</mi></mrow>\
         <msup><mi>x</mi><mn>2</mn></msup></mfrac></mrow></mrow>"
    );
    assert_eq!(
        mathml(Expr::symbol("k12")),
        "<msub><mi>k</mi><mn>12</mn></msub>"
    );
    assert_eq!(
        mathml(Expr::symbol("m_alpha")),
        "<msub><mi>m</mi><mi>α</mi></msub>"
    );
    assert_eq!(mathml(Expr::symbol("<b>&")), "<mi>&lt;b&gt;&amp;</mi>");
}
