//! Our own output, as input.

use super::*;
use crate::read::read;
use std::fs;

/// Enough of a text to tell whether another stands for the same equations.
fn equations_of(text: &str) -> (Option<u64>, Vec<String>) {
    let reading = read(&Problem::from_text(text)).unwrap_or_else(|error| panic!("{error}\n{text}"));
    let again = solved(Input::new(text), &Options::new().method(Method::Dbz));
    (reading.modulus(), equations(&again))
}

fn equations(solution: &Solution) -> Vec<String> {
    let block = |block: &crate::Block| format!("{:?} {}", block.coefficients(), block.rhs());
    let mut blocks: Vec<_> = solution.blocks().iter().map(block).collect();
    blocks.sort();
    blocks
}

#[test]
fn every_output_reads_back_whatever_its_line_endings_and_its_words() {
    for solution in samples() {
        let json: serde_json::Value = serde_json::from_str(&solution.render(Format::Json)).unwrap();
        let expected = (json["modulus"].as_u64(), equations(&solution));
        for format in EXPORTS.into_iter().chain([Format::Text, Format::Json]) {
            let text = solution.render(format);
            assert_eq!(equations_of(&text), expected, "{text}");
            for ending in ["\r\n", "\r"] {
                assert_eq!(
                    equations_of(&text.replace('\n', ending)),
                    expected,
                    "{text}"
                );
            }
            let words = ["Method ", "The equations", "The operator", ", with "];
            let reworded = words
                .iter()
                .fold(text, |text, it| text.replace(it, "Other words "));
            assert_eq!(equations_of(&reworded), expected, "{reworded}");
        }
    }
}

#[test]
fn a_shift_reads_back_from_its_operator_form_but_for_latex() {
    for text in WITH_SHIFTS {
        let solution = solved(Input::new(text), &Options::new().form(Form::Operator));
        for format in [Format::Text, Format::Sage, Format::Sympy, Format::Json] {
            assert_eq!(
                equations_of(&solution.render(format)).1,
                equations(&solution)
            );
        }
        let error = solution
            .render(Format::Latex)
            .parse::<System>()
            .unwrap_err();
        assert!(error.to_string().contains("monic"), "{error}");
    }
}

#[test]
fn a_cascade_of_recurrences_reads_back() {
    let text = "a(n+1) = b(n); b(n+1) = n a(n); c(n+1) = c(n) + n b(n)";
    let cascade = Options::new().method(Method::Cascade);
    let solution = solved(Input::new(text), &cascade);
    for format in EXPORTS.into_iter().chain([Format::Text, Format::Json]) {
        let again = solved(Input::new(solution.render(format)), &cascade).render(Format::Text);
        assert!(again.contains("\nc(n+1) = c(n)+n*b(n)\n"), "{again}");
    }
}

#[test]
fn latex_reads_back_whatever_its_named_coefficients_hold() {
    for text in [
        "x' = y + f(t)*(t+c)^6/(t+1); y' = x/(t+alpha_1) + cos(t)",
        "x' = t*x + g(t)*(y + z); y' = a*y + (t+a)^3*exp(t)*z; z' = (t+a)^5*x + t*z + sin(t)",
    ] {
        for form in [Form::Monic, Form::Cleared, Form::Operator] {
            let solution = solved(Input::new(text), &Options::new().form(form));
            let latex = solution.render(Format::Latex);
            assert!(latex.contains("_{1} = "), "{latex}");
            for text in [latex.replace('\n', " \n"), latex] {
                assert_eq!(equations_of(&text).1, equations(&solution), "{text}");
            }
        }
    }
}

#[test]
fn edited_names_of_coefficients_keep_their_meaning() {
    let edited = |equation: &str, definitions: &[&str]| {
        let set = |it| format!("\\begin{{flushleft}}\n$\\displaystyle {it}$\n\\end{{flushleft}}\n");
        let definitions = String::from_iter(definitions.iter().map(set));
        equations_of(&format!(
            "% uncouple: version=1 variable=x\n% uncouple: equations\n\\[ {equation} \\]\n{definitions}"
        ))
    };
    let expected = equations_of("y' = (2x + 2)*y");
    assert_eq!(
        edited(r"y' = c_{1}\,y + c_{1}\,y", &["c_{1} = x + 1"]),
        expected
    );
    assert_eq!(
        edited(r"y' = c_{1}\,y", &["c_{1} = 2 c_{2}", "c_{2} = x + 1"]),
        expected
    );
}

/// The files are frozen. Each is named after its case, whose JSON says what all of them stand for.
#[test]
fn output_without_a_marker_still_reads_back() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases/unmarked");
    let paths = Vec::from_iter(
        fs::read_dir(folder)
            .unwrap()
            .map(|file| file.unwrap().path()),
    );
    assert_eq!(paths.len(), 16);
    for path in paths {
        let [text, json] =
            [&path, &path.with_extension("json")].map(|it| fs::read_to_string(it).unwrap());
        assert!(!text.contains("uncouple:"));
        assert_eq!(
            equations_of(&text),
            equations_of(&json),
            "{}",
            path.display()
        );
    }
}

#[test]
fn a_marker_that_cannot_be_followed_is_refused() {
    for (marker, cause) in [
        ("version=3 variable=x", "newer release"),
        ("version=1", "damaged marker"),
        ("version= variable=x", "damaged marker"),
        ("version=1 variable=x modulus=8", "not a prime"),
    ] {
        let error = format!("# uncouple: {marker}\ny' = y")
            .parse::<System>()
            .unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
    let system: System = "# uncouple: my homework\n[[x]]".parse().unwrap();
    assert_eq!(
        system.notes(),
        ["comments such as `# uncouple: my homework` are left aside"]
    );
}

#[test]
fn a_cascade_reads_back_with_its_hidden_drivers_as_functions() {
    let read_back = |text: &str| {
        let again = solved(Input::new(text), &Options::new().method(Method::Cascade));
        let driving = again
            .blocks()
            .iter()
            .map(|it| format!("{:?}", it.coupling()));
        // LaTeX sets y2 as it does y_2.
        (
            Vec::from_iter(driving),
            equations(&again).concat().replace('_', ""),
        )
    };
    for solution in cascades() {
        let expected = read_back(&solution.render(Format::Text));
        assert!(expected.1.contains("y2(x)"), "{expected:?}");
        for format in EXPORTS.into_iter().chain([Format::Json]) {
            let text = solution.render(format);
            assert_eq!(read_back(&text), expected, "{text}");
        }
    }
}
