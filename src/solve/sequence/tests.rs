//! Terms against integer arithmetic, and closed forms against terms.

use super::certificate::{certify, check_terms};
use crate::base::error::ErrorKind;
use crate::base::problem::Problem;
use crate::run::tests::read_problem;
use crate::run::{self, Options, Solved};
use crate::solve::closed::Closed;
use crate::solve::recurrence::value_at;
use crate::solve::stage::Solver;
use crate::solve::workspace::Workspace;
use crate::write::solution::{ClosedForm, Terms};
use crate::{Format, Input};

fn solved(text: &str) -> Solved {
    let reading = read_problem(&Problem::from_text(text));
    run::solve(&reading, &Options::new().control(None)).expect(text)
}

fn listed(solved: &Solved, unknown: usize) -> String {
    let terms = Terms::new(solved).unwrap().values.swap_remove(unknown).1;
    Vec::from_iter(terms.into_iter().map(|it| it.unwrap_or("?".into()))).join(" ")
}

fn formulas(solved: &Solved) -> String {
    let values = ClosedForm::new(solved).map(|it| it.values);
    Vec::from_iter(values.into_iter().flatten().map(|it| it.1)).join("; ")
}

/// They agree from the stated index on.
fn assert_agree(solved: &Solved, text: &str) {
    let (form, sequence) = (&solved.form, solved.sequence.as_ref().unwrap());
    let (terms, options) = (sequence.terms.as_ref().unwrap(), Options::new());
    let control = options.control(None);
    let workspace = Workspace::new(form.numbers.clone(), &form.letters, &control);
    for (value, column) in form.values.as_ref().expect(text).iter().zip(&terms.values) {
        let all = (terms.start..).zip(column);
        for (index, term) in all.filter(|it| Some(it.0) >= sequence.from) {
            let gap = &value_at(value, index, &workspace).unwrap() - term.as_ref().unwrap();
            assert!(workspace.is_zero(&gap), "{text} at {index}");
        }
    }
}

#[test]
fn terms_are_exact() {
    for (text, terms) in [
        (
            "a(n) = a(n-1) + a(n-2), a(0) = 0, a(1) = 1",
            "0 1 1 2 3 5 8",
        ),
        ("a(n+1) = a(n)/2 + (-1)^n, a(-2) = 1", "1 3/2 -1/4 7/8"),
        ("a(n+1) = r*a(n) + 1, a(1) = 0", "0 1 r+1 r^2+r+1"),
        ("a(n+1) = a(n) + f(n-1), a(0) = 0", "0 f(-1) f(-1)+f(0)"),
        ("a(n+1) = a(n) + n!, a(0) = 0", "0 1 2 4 10 34"),
        ("a(n+2) = a(n+1) + a(n), a(0) = 2, a(10) = 123", "2 1 3 4 7"),
        ("a(n+1) = a(n) + b(n), b(n) = 2a(n), b(1) = 2", "1 3 9 27"),
        (
            "(n+1)^3 a(n+2) = (2n+1)(17n^2+17n+5) a(n+1) - n^3 a(n), a(1) = 1, a(2) = 5",
            "1 5 73 1445 33001 819005",
        ),
    ] {
        let found = listed(&solved(text), 0);
        assert!(found.starts_with(&format!("{terms} ")), "{text}: {found}");
    }
}

#[test]
fn terms_modulo_a_prime_take_powers_of_whole_indices() {
    let input = Input::new("a(n+1) = a(n) + 2^n, a(3) = 0").modulus(5);
    let options = Options::new().closed_form(true);
    let solution = input.read().unwrap().solve(&options).unwrap();
    let terms = solution.terms().unwrap();
    let first = Vec::from_iter(terms.values[0].1[..6].iter().flatten().cloned());
    assert_eq!((terms.start, &*first.join(" ")), (3, "0 3 4 1 0 3"));
    assert!(solution.closed_form().is_none());

    let input = Input::new("a(n+1) = a(n) + 2^n, a(7) = 2").modulus(5);
    let far = input.read().unwrap().solve(&options);
    assert!(far.ok().is_none_or(|it| it.terms().unwrap().start == 7));
}

#[test]
fn closed_forms_are_written_as_people_write_them() {
    for (text, formula) in [
        (
            "a(n+2) = a(n+1) + a(n), a(0) = 0, a(1) = 1",
            "sqrt(5)/5*((1+sqrt(5))/2)^n-sqrt(5)/5*((1-sqrt(5))/2)^n",
        ),
        ("a(n+1) = 2a(n) + 1, a(0) = 0", "2^n-1"),
        (
            "(n+1) a(n+1) = (5-n) a(n), a(0) = 1",
            "120/(factorial(5-n)*factorial(n))",
        ),
        ("a(n+1) = 2a(n), a(1) = 1", "2^(n-1)"),
        ("a(n+1) = n*a(n), a(1) = 1", "factorial(n-1)"),
        (
            "(n+2) a(n+1) = (4n+2) a(n), a(0) = 1",
            "factorial(2*n)/((n+1)*factorial(n)^2)",
        ),
        ("a(n+1) = a(n) + n*n!, a(0) = 1", "factorial(n)"),
        ("a(n+1) = a(n) + 1/(n*(n+1)), a(1) = 0", "(n-1)/n"),
        (
            "a(n+1) = a(n) + 1/(n+1), a(0) = 0",
            "Sum(1/(k+1),(k,0,n-1))",
        ),
        ("a(n+2) = 4a(n+1) - 4a(n)", "C1*2^n+C2*n*2^n"),
        (
            "a(n+1) = sqrt(6) (sqrt(3) + 3) a(n)/6, a(0) = 1",
            "((sqrt(6)+sqrt(2))/2)^n",
        ),
        (
            "a(n+1) = a(n) + sqrt(6) sqrt(10)/4, a(0) = 0",
            "sqrt(15)*n/2",
        ),
    ] {
        assert_eq!(formulas(&solved(text)), formula);
    }
}

#[test]
fn closed_forms_give_the_terms() {
    for text in [
        "a(n+3) = a(n+2) + a(n+1) + a(n), a(-2) = 0, a(-1) = 0, a(0) = 1",
        "a(n+2) = 2a(n+1) - 2a(n) + n*(-1)^n, a(0) = 1, a(1) = 1",
        "a(n+2) = 4a(n+1) - 4a(n) + n*2^n + 1, a(3) = 1, a(4) = 0",
        "a(n+2) = p*a(n+1) + a(n), a(0) = 0, a(1) = 1",
        "a(n+2) = 2a(n+1) - a(n) + f(n), a(0) = 0, a(1) = 1",
        "a(n+1) = (n+1) a(n) - (-1)^n, a(0) = 1",
        "a(n+1) = (n^2+1) a(n)/(n+1/3), a(0) = 1",
        "a(n+1) = (n+c) a(n), a(0) = 1",
        "a(n+1) = (n-3) a(n), a(0) = 1",
        "a(n+1) = (n-3) a(n) + 1, a(0) = 1",
        "(n+1) a(n+1) = (N-n) a(n), a(0) = 1",
        "a(n+3) = a(n+1) + a(n) + f(n), a(0) = 1, a(1) = 0, a(2) = 0",
        "a(n+1) = (n+1) a(n), b(n+1) = 2b(n) + a(n), a(0) = 1, b(0) = 0",
        "Y(t+1) = 1.05 Y(t) + 3, Y(2020) = 100",
    ] {
        assert_agree(&solved(text), text);
    }
}

#[test]
fn seeded_systems_agree_with_integer_arithmetic() {
    let mut random = fastrand::Rng::with_seed(16);
    for round in 0..40 {
        let size = 2 + round % 2;
        let mut small = || [0, 0, 0, 1, 1, -1, 2][random.usize(..7)];
        let rows: Vec<Vec<i64>> = (0..size)
            .map(|_| (0..size + 3).map(|_| small()).collect())
            .collect();
        let mut state: Vec<i64> = (0..size).map(|_| small()).collect();
        let mut text = String::new();
        for ((name, row), first) in "abc".chars().zip(&rows).zip(&state) {
            let terms = ["a(n)", "b(n)", "c(n)"][..size]
                .iter()
                .chain(&["n", "2^n", "(-1)^n"]);
            let terms = Vec::from_iter(row.iter().zip(terms).map(|(c, it)| format!("({c})*{it}")));
            text += &format!("{name}(n+1) = {}\n{name}(1) = {first}\n", terms.join(" + "));
        }
        let (solved, mut expected) = (solved(&text), Vec::new());
        for n in 1..=16 {
            expected.push(state[0].to_string());
            state.extend([n.into(), 2i64.pow(n), (-1i64).pow(n)]);
            let next = |row: &Vec<i64>| row.iter().zip(&state).map(|(a, b)| a * b).sum();
            state = rows.iter().map(next).collect();
        }
        assert_eq!(listed(&solved, 0), expected.join(" "), "{text}");
        assert_agree(&solved, &text);
        assert!(solved.sequence.unwrap().from <= Some(1 + size as i64));
    }
}

#[test]
fn a_singular_matrix_spares_the_first_terms() {
    let system = "a(n+1) = a(n) + b(n), b(n+1) = a(n) + b(n)";
    let general = ClosedForm::new(&solved(system)).unwrap();
    assert_eq!((general.constants.len(), general.transient), (1, 1));
    for (values, from) in [("a(0) = 1, b(0) = 0", 1), ("a(0) = 1, b(0) = 1", 0)] {
        let found = ClosedForm::new(&solved(&format!("{system}, {values}")));
        assert_eq!(found.unwrap().from, Some(from));
    }
}

#[test]
fn terms_end_where_a_denominator_vanishes() {
    for (text, terms) in [
        ("a(n+1) = a(n)/(n-2), a(0) = 2", "2 -1 1"),
        ("(n-1) a(n+2) = a(n), a(0) = 1, a(1) = 5", "1 5 -1"),
        ("(n-2) a(n+1) = (n-2) a(n), a(0) = 1", "1 1 1"),
    ] {
        let solved = solved(text);
        assert_eq!(listed(&solved, 0), terms);
        assert!(Terms::new(&solved).unwrap().pole.is_some() && solved.form.values.is_none());
    }
}

#[test]
fn too_few_values_leave_terms_and_constants_open() {
    let solved = solved("a(n+2) = 4a(n), a(0) = 1");
    assert!(listed(&solved, 0).starts_with("1 ? 4 ? 16"));
    assert_eq!(Terms::new(&solved).unwrap().missing, 1);
    assert_eq!(solved.form.constants.len(), 1);
}

#[test]
fn what_cannot_be_done_is_refused_by_its_cause() {
    let solving = Options::new().closed_form(true);
    for (text, options, cause) in [
        (
            "a(n+1) = 2a(n), a(0) = 1, a(2) = 5",
            &solving,
            "no solution has `a(2) = 5`",
        ),
        ("a(n+1) = 2a(n), a(1/2) = 1", &solving, "not an integer"),
        ("a(n+1) = 2a(n), a(20000) = 1", &solving, "limit"),
        (
            "a(n+2) = a(n)/(n-1), a(0) = 1, a(5) = 1",
            &solving,
            "cannot be reached",
        ),
        ("f(q x) = x f(x)", &solving, "q-difference"),
        (
            "a(n+1) = n a(n)",
            &Options::new().series(3, "0"),
            "only for differential",
        ),
        (
            "f(q x) = x f(x)",
            &Options::new().series(3, "0"),
            "only for differential",
        ),
    ] {
        let system = Input::new(text).read().expect(text);
        let error = system.solve(options).expect_err(text).to_string();
        assert!(error.contains(cause), "{text}: {error}");
    }
    let system = Input::new("a(n+2) = n a(n+1) + a(n)").read().unwrap();
    let solution = system.solve(&solving).unwrap();
    assert!(solution.closed_form().is_none() && solution.local().is_none());
    assert!(solution.render(Format::Json).contains(r#""reason":"#));
}

#[test]
fn the_certificate_refuses_wrong_terms_and_wrong_formulas() {
    let reading = read_problem(&Problem::from_text("a(n+1) = 2a(n) + n"));
    let (task, options) = (run::task(&reading).unwrap(), Options::new());
    let control = options.control(None);
    let mut solver = Solver::new(&task, &control).unwrap();
    let right = solver.general_solution(&task).unwrap().unwrap();
    assert!(certify(&task, &right, None, &solver).is_ok());
    let wrong = certify(&task, &[right[0].shifted(1)], None, &solver);
    assert_eq!(wrong.unwrap_err().kind(), ErrorKind::Uncertified);

    let one = Closed::one(reading.system.ring);
    let table = [vec![one.clone(), &one + &one]];
    assert!(check_terms(&task, 0, &table, &solver).is_ok());
    assert!(check_terms(&task, 1, &table, &solver).is_err());
}
