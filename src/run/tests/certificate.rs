//! The certificate must reject every kind of wrong result.

use super::{PRIME, Running, by, read_forced};
use crate::base::choices::Method;
use crate::base::control::Control;
use crate::base::error::ErrorKind;
use crate::methods::certificate::{certified, chain_holds, holds, state_holds};
use crate::methods::gauge::{Gauge, Pivot};
use crate::methods::{Uncoupling, hybrid};
use crate::ore::Operator;
use crate::poly::Fraction;

type Place = fn(&mut Uncoupling) -> &mut Fraction;

fn rejects_every_change(modulus: Option<u64>) {
    let read = read_forced("[[x,1,0],[1/x,0,0],[0,0,x+1]]", Some("[1,x,1/x]"), modulus);
    let system = &read.system;
    let control = Control::silent(1);
    let right = hybrid::uncouple(system, Default::default(), &control).unwrap();
    assert!(holds(system, &right, &control));

    // It vanishes at every point of F_2, F_3 and F_5, so a check at such a point would miss it.
    let error = read.scalar("x^5-x").unwrap();
    let places: [Place; 5] = [
        |result| &mut result.equations[0].coefficients[1],
        |result| &mut result.equations[1].rhs,
        |result| &mut result.transformation[(0, 2)],
        |result| &mut result.transformation[(1, 1)],
        |result| &mut result.shift[1],
    ];
    for place in places {
        let mut wrong = right.clone();
        *place(&mut wrong) = &*place(&mut wrong) + &error;
        assert!(!holds(system, &wrong, &control));
    }

    // A zero row satisfies every identity, and only the rank tells.
    let mut singular = right.clone();
    singular.transformation[(2, 2)] = Fraction::zero(system.ring);
    singular.equations[1].rhs = Fraction::zero(system.ring);
    assert!(!holds(system, &singular, &control));
}

#[test]
fn a_change_anywhere_is_rejected() {
    rejects_every_change(None);
    for prime in [2, 3, 5, PRIME] {
        rejects_every_change(Some(prime));
    }
}

#[test]
fn a_wrong_state_or_a_wrong_derivative_is_rejected() {
    let read = read_forced("[[x,1],[1/x,0]]", Some("[1,x]"), None);
    let (system, control, value) = (&read.system, &Control::silent(1), |text| {
        read.scalar(text).unwrap()
    });
    let mut right = Gauge::new(system);
    right.apply(&Pivot::Add {
        row: 1,
        other: 0,
        factor: value("x"),
    });
    assert!(state_holds(system, &right, control));
    let places: [fn(&mut Gauge) -> &mut Fraction; 3] = [
        |state| &mut state.matrix[(1, 0)],
        |state| &mut state.transformation[(1, 0)],
        |state| &mut state.rhs.as_mut().unwrap()[(1, 0)],
    ];
    for place in places {
        let mut wrong = right.clone();
        *place(&mut wrong) = &*place(&mut wrong) + &value("1");
        assert!(!state_holds(system, &wrong, control));
    }

    // (x·y₁)′ = (x² + 1)·y₁ + x·y₂ + x
    let is_derivative = |line: [&'static str; 3]| {
        let lines = [["x", "0", "0"], line].map(|line| line.map(value));
        chain_holds(
            system,
            lines.iter().map(|line| (&line[..2], &line[2])),
            control,
        )
    };
    assert!(is_derivative(["x^2+1", "x", "x"]));
    assert!(!is_derivative(["x^2", "x", "x"]) && !is_derivative(["x^2+1", "x", "0"]));
}

#[test]
fn a_rejected_answer_is_retried_with_another_seed_and_never_shown() {
    let control = Control::silent(1);
    assert_ne!(
        certified(&control, |control| Ok(control.seed), |&seed, _| seed != 1).unwrap(),
        1
    );
    assert_eq!(
        certified(&control, |_| Ok(()), |(), _| false)
            .unwrap_err()
            .kind(),
        ErrorKind::Uncertified
    );
}

#[test]
fn a_wrong_derivative_rule_is_rejected() {
    let functions = [
        ("exp(x^2)", 0),
        ("log(x)", 0),
        ("atan(x)", 0),
        ("sqrt(1-x)", 0),
        ("cos(x)", 0),
        ("sin(x)", 1),
    ];
    for (function, generator) in functions {
        for (matrix, rhs) in [
            (format!("[[0,{function}],[1,0]]"), None),
            ("[[0,1],[1,0]]".into(), Some(format!("[{function},0]"))),
        ] {
            let mut system = read_forced(&matrix, rhs.as_deref(), None).system.clone();
            let control = Control::silent(1);
            let solve =
                |system: &_| hybrid::uncouple(system, Default::default(), &control).unwrap();
            assert!(holds(&system, &solve(&system), &control));
            system.operator =
                Operator::Derivative(system.operator.functions().spoiled(generator).into());
            assert!(!holds(&system, &solve(&system), &control), "{function}");
        }
    }
}

#[test]
fn a_wrong_or_premature_coupling_is_rejected() {
    for modulus in [None, Some(2), Some(PRIME)] {
        let read = read_forced("[[x,0,0],[1,1,0],[1/x,1,0]]", Some("[1,x,0]"), modulus);
        let (system, control) = (&read.system, &Control::silent(1));
        let right = read
            .solve(&by(Method::Cascade))
            .unwrap()
            .uncoupling()
            .clone();
        assert!(holds(system, &right, control));
        let error = read.scalar("x^5-x").unwrap();
        let spoiled = |equation: usize, column: usize| {
            let mut wrong = right.clone();
            let entry = &mut wrong.equations[equation].coupling.as_mut().unwrap()[column];
            *entry = &*entry + &error;
            wrong
        };
        assert!(!holds(system, &spoiled(2, 0), control));

        // These are true equations, but they need an unknown that is not yet known.
        let mut own = spoiled(1, 1);
        own.equations[1].coefficients[0] = &right.equations[1].coefficients[0] - &error;
        assert!(!holds(system, &own, control));
        let mut reordered = right.clone();
        reordered.equations.swap(0, 1);
        reordered.transformation.swap_rows(0, 1);
        assert!(!holds(system, &reordered, control));
    }
}
