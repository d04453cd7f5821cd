//! Factored denominators, the three forms, singularities and the names of new unknowns.

use crate::base::choices::{Form, Method};
use crate::run::tests::families::polynomial;
use crate::run::tests::{Running, by, read};
use crate::run::{Options, Presentation};
use crate::write::document::Document;
use crate::write::{Naming, Syntax};

fn pretty(text: &str) -> String {
    let reading = read("[[x]]", None);
    let value = Naming(&reading).value(&reading.scalar(text).unwrap());
    value.pretty().print(Syntax::Text)
}

#[test]
fn signs_and_constants_come_out_and_denominators_are_factored() {
    assert_eq!(pretty("(-6x-3)/(2x^3-2x)"), "-3*(2*x+1)/(2*x*(x-1)*(x+1))");
    assert_eq!(pretty("1/((x^2+1)^2*(3x-2)^3)"), "1/((3*x-2)^3*(x^2+1)^2)");
    assert_eq!(pretty("-2x-4"), "-2*x-4");
}

#[test]
fn the_pretty_form_reads_back_as_the_same_value() {
    let mut random = fastrand::Rng::with_seed(5);
    for modulus in [None, Some(2), Some(3), Some(101)] {
        let system = read("[[1/(x^2+x+1)]]", modulus);
        for _ in 0..100 {
            let powers: Vec<_> = (0..4)
                .map(|_| {
                    format!(
                        "(x^2+{})^{}",
                        polynomial(1, 2, &mut random),
                        random.u32(..5)
                    )
                })
                .collect();
            let value = system
                .scalar(&format!(
                    "({})/(7*{})",
                    polynomial(2, 6, &mut random),
                    powers.join("*")
                ))
                .unwrap();
            assert_eq!(
                system
                    .scalar(&Naming(&system).value(&value).pretty().print(Syntax::Text))
                    .unwrap(),
                value
            );
        }
    }
}

#[test]
fn an_equation_has_three_forms() {
    let solution = read("[[0,1],[-1,-1/x]]", None)
        .solve(&Options::new())
        .unwrap();
    let written = |form| {
        let document = Document::new(
            &solution,
            Presentation {
                form,
                ..Presentation::default()
            },
        );
        let [left, right] = document.statement(&document.equations[0]).sides();
        format!(
            "{} = {}",
            left.print(Syntax::Text),
            right.print(Syntax::Text)
        )
    };
    assert_eq!(written(Form::Monic), "y1'' = -1/x*y1'-y1");
    assert_eq!(written(Form::Cleared), "x*y1''+y1'+x*y1 = 0");
    assert_eq!(written(Form::Operator), "(x*D^2+D+x)*y1 = 0");
}

#[test]
fn the_leading_coefficient_splits_into_original_and_apparent_singularities() {
    let text = "[[1/(2x^2), (x-3)/(x+1)], [1, 0]]";
    let (system, reading) = (text.parse::<crate::System>().unwrap(), read(text, None));
    let cleared = system.solve(&by(Method::Dbz)).unwrap().blocks()[0].cleared();
    assert_eq!(cleared.constant.to_string(), "2");
    assert_eq!(
        cleared.original.fraction,
        reading.scalar("x^3*(x+1)").unwrap()
    );
    assert_eq!(cleared.apparent.to_string(), "x-3");
    assert_eq!(
        cleared.coefficients[2].fraction,
        reading.scalar("2x^3*(x+1)*(x-3)").unwrap()
    );
}

#[test]
fn a_new_unknown_takes_a_name_that_the_system_does_not_use() {
    let system = crate::Input::new("[[z, 0], [0, 2z]]")
        .variable("z")
        .read()
        .unwrap();
    assert_eq!(
        system.solve(&by(Method::Cvm)).unwrap().blocks()[0].name(),
        "w"
    );
    assert_eq!(
        system.solve(&by(Method::Dbz)).unwrap().blocks()[1].name(),
        "y2"
    );
}
