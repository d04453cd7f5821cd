//! Factored denominators, the three forms, singularities and the names of new unknowns.

use crate::base::choices::{Form, Format, Method};
use crate::gallery::Example;
use crate::run::tests::families::polynomial;
use crate::run::tests::{Running, by, read};
use crate::run::{Options, Presentation};
use crate::write::document::Document;
use crate::write::{Naming, Syntax, render};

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
fn a_coefficient_is_collected_with_its_small_factors_out() {
    let reading = read("[[a*b*c*x]]", None);
    for (text, written) in [
        ("x^2-x", "x*(x-1)"),
        ("a*x+b*x+x-c", "(a+b+1)*x-c"),
        ("-x^2-2x-1", "-(x+1)^2"),
        ("x^2+3x+2", "(x+1)*(x+2)"),
        ("x-x^4", "-x*(x^3-1)"),
        ("2a^2+2a", "2*a*(a+1)"),
        ("(a-b)*(x^2+1)", "(a-b)*(x^2+1)"),
        ("x^2-(a*b+a*c)*x+a*b-c", "x^2-a*(b+c)*x+a*b-c"),
        ("(2x^2-4x)/(3x^2+3)", "2*x*(x-2)/(3*(x^2+1))"),
    ] {
        let value = Naming(&reading).value(&reading.scalar(text).unwrap());
        assert_eq!(
            value.with_factors_out().pretty().print(Syntax::Text),
            written
        );
    }
}

#[test]
fn gauss_s_equation_is_written_as_in_the_books() {
    let gauss = read(Example::find("gauss").unwrap().system, None);
    let options = Options::new().form(Form::Cleared);
    let result = gauss.solve(&options).unwrap();
    let last_line = |format| {
        let text = render(&result, options.presentation, format);
        text.lines()
            .find(|line| line.contains("''"))
            .unwrap()
            .to_owned()
    };
    assert_eq!(
        last_line(Format::Text),
        "x*(x-1)*y1''+((a+b+1)*x-c)*y1'+a*b*y1 = 0"
    );
    assert_eq!(
        last_line(Format::Latex),
        r"\[ x (x - 1)\,y_{1}'' + ((a + b + 1) x - c)\,y_{1}' + a b\,y_{1} = 0 \]"
    );
}

#[test]
fn an_arranged_coefficient_keeps_its_value() {
    let mut random = fastrand::Rng::with_seed(8);
    let factors = [
        "-1",
        "2",
        "3",
        "x",
        "a",
        "x+1",
        "2x-3",
        "a-b",
        "a*x+b*x-1",
        "x^2+a",
        "5x^2+3x+1",
    ];
    for modulus in [None, Some(7), Some(101)] {
        let system = read("[[a*b/(x+1)]]", modulus);
        for _ in 0..200 {
            let mut product = || {
                let chosen = (0..random.u32(1..5)).map(|_| random.choice(factors).unwrap());
                chosen.collect::<Vec<_>>().join(")*(")
            };
            let value = system
                .scalar(&format!("({})/(({}))", product(), product()))
                .unwrap();
            let plain = Naming(&system).value(&value);
            for named in [plain.clone(), plain.with_factors_out()] {
                let written = named.pretty().print(Syntax::Text);
                assert_eq!(system.scalar(&written).unwrap(), value, "{written}");
            }
        }
    }
}

#[test]
fn beside_its_steps_a_block_is_named_by_its_place() {
    let system = read(Example::find("split").unwrap().system, None);
    let text = |steps| {
        let options = by(Method::Dbz).steps(steps);
        render(
            &system.solve(&options).unwrap(),
            options.presentation,
            Format::Text,
        )
    };
    assert!(text(true).contains("add z3 <- z3-x*z1") && text(true).ends_with("z3' = z3\n"));
    assert!(text(false).ends_with("z2' = z2\n"));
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
