use crate::{Input, Method, Options};

fn assumed(input: &Input, options: &Options) -> Vec<String> {
    let solution = input.read().unwrap().solve(options).unwrap();
    solution
        .assumptions()
        .iter()
        .map(|value| value.to_string())
        .collect()
}

/// What the equation of the first unknown assumes.
fn of_first(input: Input) -> Vec<String> {
    assumed(&input, &Options::new().unknown("1"))
}

#[test]
fn nothing_is_assumed_without_cause() {
    for text in [
        "[[0, 1], [nu^2/x^2 - 1, -1/x]]",
        "[[0, x - a], [1/(x + a), 0]]",
        "[[1, 2], [x, 0]]",
    ] {
        assert_eq!(of_first(Input::new(text)), [""; 0], "{text}");
    }
}

#[test]
fn denominators_count_even_when_they_cancel() {
    let input = Input::new("[[(a^2 - 1)/(a - 1), 1], [1/(x*(2*b + 3)^2), 0]]");
    assert_eq!(of_first(input), ["a-1", "2*b+3"]);
}

#[test]
fn a_loss_of_rank_counts_although_no_denominator_shows_it() {
    let text = "[[0, (e^2 + 1)*(3*e - 2)^2*e*(x + e)], [x, 0]]";
    let text = &text.replace('e', "eps");
    for method in [Method::Hybrid, Method::Dbz, Method::Cvm, Method::Az] {
        let found = assumed(&Input::new(text), &Options::new().method(method));
        assert_eq!(found, ["eps", "3*eps-2", "eps^2+1"]);
    }
    assert_eq!(
        of_first(Input::new(text).modulus(1_048_583)),
        ["eps", "eps+349527", "eps^2+1"]
    );
    assert_eq!(
        of_first(Input::new(text).modulus(5)),
        ["eps", "eps+1", "eps+2", "eps+3"]
    );
    assert_eq!(of_first(Input::new(text).modulus(2)), ["eps", "eps+1"]);
}

#[test]
fn a_loss_of_rank_is_found_where_no_entry_shows_it() {
    // P is [[1, 0, 0], [0, 1, 1], [0, 1, 1 + f]].
    let system = |f: &str| Input::new(format!("[[0, 1, 1], [0, 1, 0], [0, 0, 1 + {f}]]"));
    let single = system("(a^2 + 1)*(3*a - 2)^2*(x + a)");
    assert_eq!(of_first(single.clone()), ["3*a-2", "a^2+1"]);
    assert_eq!(
        of_first(single.clone().modulus(1_048_583)),
        ["a+349527", "a^2+1"]
    );
    assert_eq!(of_first(single.modulus(3)), ["a^2+1"]);
    assert_eq!(of_first(system("(a - b)*(a*x + b + 1)")), ["a-b"]);
}

#[test]
fn only_what_all_minors_share_counts() {
    // P is [[1, 0, 0], [0, (a − 1)·a, (a − 1)·(a + 1)]].
    let input = Input::new("[[0, (a - 1)*a, (a - 1)*(a + 1)], [0, x, 0], [0, 0, x]]");
    assert_eq!(of_first(input.clone()), ["a-1"]);
    assert_eq!(of_first(input.modulus(3)), ["a+2"]);
}

#[test]
fn products_are_split_into_their_linear_factors() {
    let entry = "(a^2 - b^2)*(c - a - b)*(c - a - b - 1)^3*(a*b + 1)*c^5*x";
    let found = of_first(Input::new(format!("[[0, {entry}], [1, 0]]")));
    assert_eq!(found, ["c", "a-b", "a+b", "a+b-c", "a+b-c+1", "a*b+1"]);
}

#[test]
fn high_powers_stay_cheap() {
    let input = Input::new("[[0, a^100000*(x + a)], [1/(a^99999 + 2), 0]]");
    assert_eq!(of_first(input), ["a", "a^99999+2"]);
}

#[test]
fn factors_with_functions_are_listed_if_they_can_vanish() {
    for (entry, modulus, expected) in [
        ("a*b(x)^2*(b(x)+x)", None, &["a", "b(x)", "b(x)+x"][..]),
        ("exp(a*x)*sin(x)*log(x)", None, &[]),
        ("1/sin(a*x)", None, &["sin(a*x)"]),
        ("sqrt(a*f(x))", None, &["a", "f(x)"]),
        ("1/(f(x)^2+x)", Some(2), &["f(x)^2+x"]),
    ] {
        let input = Input::new(format!("[[0, {entry}], [1, 0]]"));
        let input = modulus.into_iter().fold(input, Input::modulus);
        assert_eq!(assumed(&input, &Options::new()), expected);
    }
}
