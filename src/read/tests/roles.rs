//! Roles that are asked for, and messages that name the true cause.

use super::*;
use crate::base::roles::Role::{self, *};

fn with_role(text: &str, name: &str, role: Role) -> Result<String> {
    system(&Problem {
        roles: vec![(name.to_owned(), role)],
        ..problem(text)
    })
}

#[test]
fn an_asked_role_wins() {
    for (text, name, role, expected) in [
        ("y'' = k y", "k", Function, "0, 1; k(x), 0"),
        ("[[a, 1], [x, 0]]", "a", Function, "a(x), 1; x, 0"),
        ("{{I^2}}", "I", Constant, "I^2"),
        ("y' = e^t y", "e", Constant, "e^t"),
        ("x' = ax", "ax", Constant, "0 | ax"),
        ("[[kx + x]]", "kx", Constant, "x+kx"),
        ("x' = x rate", "rate", Constant, "rate"),
        ("x' = u + w; u + 2w = x", "w", Function, "1 | -w(t)"),
        (
            "x' = u + w; u + 2w = x",
            "u",
            Unknown,
            "1 | -w | u = [1] + -2*w",
        ),
    ] {
        let found = with_role(text, name, role).unwrap();
        assert!(found.starts_with(expected), "{text}: {found}");
    }
    for (text, name, role, cause) in [
        ("y' = f(t) y", "f", Constant, "cannot be a constant"),
        ("[[a]]", "a", Unknown, "cannot be an unknown"),
        ("y'(t) = y(t)", "t", Function, "is the variable"),
        ("y' = y + u", "u", Unknown, "stays free"),
    ] {
        assert!(
            with_role(text, name, role)
                .unwrap_err()
                .0
                .cause
                .contains(cause),
            "{text}"
        );
    }
}

#[test]
fn a_pole_names_the_values_that_make_it() {
    let cause = |text, values| system(&with_values(text, values)).unwrap_err().0.cause;
    assert_eq!(
        cause("[[a/(7*eps-1)]]", &[("eps", "1/7"), ("a", "1")]),
        "division by zero at eps = 1/7"
    );
    assert_eq!(
        cause("y' = y/(b - 2); b = 2a", &[("a", "1")]),
        "division by zero at a = 1, b = 2a"
    );
    assert_eq!(cause("[[a/(x-x)]]", &[("a", "1")]), "division by zero");
}

#[test]
fn no_advice_turns_a_function_into_a_product() {
    for text in [
        "[[0, 1], [u(r), x]]",
        "dy/dx = u(t)",
        "y' = u(t) + u(t - 1)",
        "y' = f(y)",
    ] {
        let message = system(&problem(text)).unwrap_err().to_string();
        assert!(!message.contains('*'), "{message}");
    }
}

#[test]
fn an_absent_variable_is_noted() {
    each_has_note(&[
        ("u' = v/r\nv' = r u", "`--var r`"),
        ("[[1/x1, 0], [1, x2]]", "`--var x1`"),
    ]);
    assert!(read(&problem("u'(t) = r u(t)")).unwrap().notes.is_empty());
}
