//! The whole public interface, used as another crate would. A change that breaks this file breaks
//! programs written against a release, so it is only ever added to.

use std::cell::Cell;
use std::collections::HashSet;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::ControlFlow;
use uncouple::{
    Block, Cleared, ClosedForm, Construction, Eliminated, Error, ErrorKind, Form, Format, Input,
    Method, Observer, OperatorKind, Options, Progress, Recovery, Role, Roots, Solution, Solver,
    System, Value, Vector,
};

fn texts(values: &[Value]) -> Vec<String> {
    values.iter().map(Value::to_string).collect()
}

fn airy() -> System {
    "[[1, 1], [x-1, -1]]".parse().unwrap()
}

// The compiler checks these: each type keeps the traits that it was released with.
const _: () = {
    const fn shared<T: Clone + Debug + Send + Sync + Unpin + 'static>() {}
    const fn compared<T: PartialEq>() {}
    const fn choice<T: Copy + Debug + Default + Eq + Send + Sync>() {}
    const fn stored<T: serde::Serialize + serde::de::DeserializeOwned>() {}
    const fn plain<T: Copy + Debug + Eq + Send + Sync>() {}
    const fn key<T: Display + Eq + Hash>() {}
    const fn error<T: std::error::Error + Eq>() {}
    const fn defaulted<T: Default>() {}
    shared::<(Input, System, Options, Solution, Block, Value)>();
    shared::<(Cleared<Value>, Recovery<Value>, Vector, Error)>();
    compared::<(Cleared<Value>, Recovery<Value>)>();
    shared::<Eliminated>();
    compared::<Eliminated>();
    choice::<(Method, Form, Format, Construction, Solver, OperatorKind)>();
    stored::<(Construction, Solver, ErrorKind)>();
    plain::<(ErrorKind, Progress)>();
    plain::<Role>();
    stored::<Role>();
    defaulted::<(Options, Vector)>();
    key::<Value>();
    error::<Error>();
};

#[test]
fn an_input_takes_its_settings() {
    let input = Input::new("[[a*s, b], [2e-1, 0]]")
        .variable("s")
        .set("a", String::from("3"))
        .modulus(101)
        .rhs("[1, s]");
    let system = input.read().unwrap();
    assert_eq!((system.size(), system.variable()), (2, "s"));
    assert_eq!(system.parameters(), ["b"]);
    assert!(format!("{system:?}").contains("size: 2"));

    let legacy = Input::from_bytes(b"[[x\xb2]]").unwrap().read().unwrap();
    let notes: &[String] = legacy.notes();
    assert_eq!(notes.len(), 1);
}

#[test]
fn the_transformation_can_be_left_out() {
    let system = Input::new("[[0, a*x], [1/x, 0]]")
        .rhs("[1, 0]")
        .read()
        .unwrap();
    let solution = system.solve(&Options::new().transformation(false)).unwrap();
    assert_eq!(texts(solution.blocks()[0].coefficients()), ["a", "1/x"]);
    assert!(solution.transformation().len() == 0 && solution.shift().is_none());
}

#[test]
fn a_solution_gives_all_of_its_parts() {
    let system = Input::new("[[0, a*x], [1/x, 0]]").rhs("[1, 0]");
    let options = Options::new().method(Method::Dbz).inverse(true);
    let solution: Solution = system.read().unwrap().solve(&options).unwrap();

    let [block]: &[Block; 1] = solution.blocks().try_into().unwrap();
    assert_eq!((block.name(), block.order(), block.degree()), ("y1", 2, 1));
    assert_eq!(texts(block.coefficients()), ["a", "1/x"]);
    assert_eq!(block.rhs().to_string(), "-1/x");

    let rows = solution.transformation();
    assert_eq!(rows.len(), 2);
    assert_eq!(Vec::from_iter(rows.map(texts)), [["1", "0"], ["0", "a*x"]]);
    assert_eq!(texts(solution.shift().unwrap()), ["0", "1"]);
    assert_eq!(texts(solution.assumptions()), ["a"]);

    let inverse: &[Option<Recovery<Value>>] = solution.inverse().unwrap();
    let second = inverse[1].as_ref().unwrap();
    assert_eq!(texts(&second.coefficients), ["0", "1/(a*x)"]);
    assert_eq!(second.offset.to_string(), "-1/(a*x)");

    let cleared: Cleared<Value> = block.cleared();
    assert_eq!(texts(&cleared.coefficients), ["-a*x", "-1", "x"]);
    let parts = [cleared.constant, cleared.original, cleared.apparent];
    assert_eq!(texts(&parts), ["1", "x", "1"]);
    assert_eq!(cleared.rhs.to_string(), "-1");
}

#[test]
fn values_are_equal_across_systems_with_the_same_symbols() {
    let only = |input: Input| {
        let solution = input.read().unwrap().solve(&Options::new()).unwrap();
        solution.blocks()[0].coefficients()[0].clone()
    };
    let value = only(Input::new("[[x^2/(x+1)]]"));
    assert_eq!((value.degree(), value.is_zero()), (2, false));
    assert_eq!(format!("{value:?}"), "x^2/(x+1)");
    let others = [
        Input::new("[[x^3/(x^2+x)]]"),
        Input::new("[[t^2/(t+1)]]"),
        Input::new("[[x^2/(x+1)]]").modulus(7),
        Input::new("[[x^2/(x+1) + 0*a]]"),
    ]
    .map(only);
    assert_eq!(
        others.clone().map(|it| it == value),
        [true, false, false, false]
    );
    #[allow(clippy::mutable_key_type, reason = "a value's hash never changes")]
    let distinct: HashSet<Value> = others.into_iter().chain([value]).collect();
    assert_eq!(distinct.len(), 4);
}

#[test]
fn every_option_leads_to_the_same_equation() {
    let methods = [Method::Hybrid, Method::Dbz, Method::Cvm, Method::Az];
    let vectors = [Vector::Search, Vector::Given(String::from("[1, 0]"))];
    let constructions = [
        Construction::Auto,
        Construction::Naive,
        Construction::Balanced,
    ];
    let solvers = [Solver::Auto, Solver::Naive, Solver::Storjohann];
    let start = || Options::new().seed(3).threads(2);
    let options = (methods.map(|it| start().method(it)).into_iter())
        .chain(vectors.map(|it| start().vector(it)))
        .chain(constructions.map(|it| start().construction(it)))
        .chain(solvers.map(|it| start().solver(it)))
        .chain([start().unknown("y1"), start().unknown(String::from("1"))]);
    for options in options {
        let solution = airy().solve(&options).unwrap();
        assert_eq!(texts(solution.blocks()[0].coefficients()), ["x", "0"]);
        assert!(solution.shift().is_none() && solution.inverse().is_none());
    }
    let random = airy().solve(&start().vector(Vector::Random)).unwrap();
    assert_eq!(random.blocks()[0].name(), "z");
}

#[test]
fn every_form_and_format_is_written() {
    for (form, equation) in [
        (Form::Monic, "y1'' = x*y1"),
        (Form::Cleared, "y1''-x*y1 = 0"),
        (Form::Operator, "(D^2-x)*y1 = 0"),
    ] {
        let solution = airy().solve(&Options::new().form(form)).unwrap();
        assert!(solution.render(Format::Text).contains(equation));
    }
    let options = Options::new().steps(true).singularities(true);
    let solution = airy().solve(&options).unwrap();
    for (format, sign) in [
        (Format::Text, "Apparent singularities"),
        (Format::Json, r#""steps":[]"#),
        (Format::Latex, r"\begin{pmatrix}"),
        (Format::Maple, "equations := ["),
        (Format::Mathematica, "equations = {"),
        (Format::Sage, "OreAlgebra"),
        (Format::Sympy, "from sympy import"),
    ] {
        let mut bytes = Vec::new();
        let written: std::io::Result<()> = solution.write(format, &mut bytes);
        written.unwrap();
        assert_eq!(bytes, solution.render(format).as_bytes());
        assert!(solution.render(format).contains(sign), "{format:?}");
    }
    let document = airy().derivation(&Options::new(), None).unwrap();
    assert!(document.contains(r"\textbf{Step 1.}"));
}

struct Counter(Cell<usize>);

impl Observer for Counter {
    fn progress(&self, progress: Progress) -> ControlFlow<()> {
        let (stage, done, total): (&'static str, usize, Option<usize>) =
            (progress.stage, progress.done, progress.total);
        assert!(!stage.is_empty() && total.is_none_or(|total| done <= total));
        self.0.set(self.0.get() + 1);
        ControlFlow::Continue(())
    }
}

#[test]
fn an_observer_hears_of_progress() {
    let (counter, options) = (Counter(Cell::new(0)), Options::new());
    airy().solve_observed(&options, &counter).unwrap();
    assert!(counter.0.take() > 0);
    airy().derivation(&options, Some(&counter)).unwrap();
    assert!(counter.0.take() > 0);
}

#[test]
fn errors_have_their_kinds() {
    let unread = |text: &str| text.parse::<System>().unwrap_err();
    let zero_vector = Options::new().vector(Vector::Given("[0, 0]".into()));
    let stop = |_: Progress| ControlFlow::Break(());
    let errors: [Error; 5] = [
        unread("[[x+]]"),
        unread("[[1/0]]"),
        unread("[[x^9999999]]"),
        airy().solve(&zero_vector).unwrap_err(),
        airy().solve_observed(&Options::new(), &stop).unwrap_err(),
    ];
    assert!(errors[0].to_string().contains("line 1"));
    let kinds = [
        ErrorKind::Invalid,
        ErrorKind::Undefined,
        ErrorKind::TooLarge,
        ErrorKind::NotCyclic,
        ErrorKind::Stopped,
        ErrorKind::Uncertified,
    ];
    assert_eq!(errors.map(|error| error.kind()), kinds[..5]);
}

#[test]
fn functions_and_eliminated_unknowns_are_listed() {
    let system: System = "x' = -x + u; u = -2x + f(t)".parse().unwrap();
    assert_eq!(system.functions(), ["f"]);

    let solution = system.solve(&Options::new().unknown("u")).unwrap();
    let [eliminated]: &[Eliminated; 1] = solution.eliminated().try_into().unwrap();
    assert_eq!(eliminated.name, "u");
    assert_eq!(texts(&eliminated.coefficients), ["-2"]);
    assert_eq!(eliminated.offset.to_string(), "f(t)");

    let block = &solution.blocks()[0];
    assert_eq!(texts(block.coefficients()), ["-3"]);
    assert_eq!(block.rhs().to_string(), "f(t)+diff(f(t),t)");
}

#[test]
fn an_input_takes_roles_and_one_of_several_matrices() {
    let input = Input::new("{{{x}}, {{a*b*y}}}").matrix(2).variable("y");
    let input = input.role("a", Role::Function).role("b", Role::Constant);
    assert_eq!(input.read().unwrap().parameters(), ["b"]);
    let free = Input::new("y' = y + u").role("u", Role::Unknown).read();
    assert_eq!(free.unwrap_err().kind(), ErrorKind::Invalid);
}

#[test]
fn a_closed_form_is_given_on_request() {
    let system = Input::new("x' = y; y' = a*z; z' = x + y")
        .initial("x(0) = 0")
        .read()
        .unwrap();
    assert_eq!(system.solve(&Options::new()).unwrap().closed_form(), None);

    let solution = system.solve(&Options::new().closed_form(true)).unwrap();
    let found: ClosedForm = solution.closed_form().unwrap();
    assert_eq!(
        Vec::from_iter(found.values.iter().map(|it| &it.0)),
        ["x", "y", "z"]
    );
    assert_eq!(found.constants, ["C2", "C3"]);
    assert_eq!(found.assumptions, ["a"]);
    let [roots]: [Roots; 1] = found.roots.try_into().unwrap();
    assert_eq!(
        (roots.polynomial, roots.variable),
        ("r^3-a*r-a".into(), "r".into())
    );
    assert_eq!(roots.names, ["r1", "r2", "r3"]);
}

#[test]
fn series_are_given_on_request() {
    let system: System = "x*y'' + y' + x*y = 0".parse().unwrap();
    assert_eq!(system.solve(&Options::new()).unwrap().local(), None);

    let solution = system.solve(&Options::new().series(3, "0")).unwrap();
    let [found]: [uncouple::LocalSolutions; 1] = solution.local().unwrap().try_into().unwrap();
    assert_eq!(found.basis, ["1-1/4*x^2", "(1-1/4*x^2)*log(x)+1/4*x^2"]);
    let points: Vec<uncouple::LocalPoint> = found.singular_points.unwrap();
    assert_eq!(
        Vec::from_iter(points.iter().map(|it| it.kind)),
        ["regular", "irregular"]
    );
    assert_eq!(points[0].exponents, ["0", "0"]);
}

#[test]
fn the_cascade_gives_each_block_its_coupling() {
    let system: System = "[[x, 0], [1/x, 1/(x+1)]]".parse().unwrap();
    let advice: Option<String> = system.cascade_advice(&Options::new());
    assert_eq!(advice, None);
    let whole = system.solve(&Options::new()).unwrap();
    assert_eq!(whole.blocks()[0].coupling(), None);

    let cascade = system
        .solve(&Options::new().method(Method::Cascade))
        .unwrap();
    let [_, driven]: &[Block; 2] = cascade.blocks().try_into().unwrap();
    assert_eq!(texts(driven.coupling().unwrap()), ["1/x", "0"]);
    assert_eq!(texts(&driven.cleared().coupling.unwrap()), ["(x+1)/x", "0"]);
}

#[test]
fn a_matrix_takes_an_operator_and_a_recurrence_says_from_where_it_holds() {
    let input = || Input::new("[[0, 1], [1/(n-2), 0]]");
    assert_eq!(input().read().unwrap().operator(), OperatorKind::Derivative);
    let system = input().operator(OperatorKind::Shift).read().unwrap();
    assert_eq!(system.operator(), OperatorKind::Shift);
    let solution = system.solve(&Options::new()).unwrap();
    assert_eq!(texts(solution.blocks()[0].coefficients()), ["1/(n-2)", "0"]);
    assert_eq!(solution.holds_from().as_deref(), Some("3"));
}
