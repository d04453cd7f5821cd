//! The certificate must reject every kind of wrong reduction.

use super::*;
use crate::base::control::Control;
use crate::poly::Arithmetic;
use crate::read::Reading;
use crate::run::tests::read;

/// With no limits, and the derivation of this operator.
struct Plain(Operator);

impl Arithmetic for Plain {
    fn add(&mut self, left: &Fraction, right: &Fraction) -> Result<Fraction> {
        Ok(left + right)
    }

    fn multiply(&mut self, left: &Fraction, right: &Fraction) -> Result<Fraction> {
        Ok(left * right)
    }

    fn invert(&mut self, divisor: &Fraction) -> Result<Fraction> {
        Ok(divisor.inverse().unwrap())
    }

    fn power(&mut self, _: &Fraction, _: i64) -> Result<Fraction> {
        unreachable!("a reduction takes no powers")
    }
}

impl Calculus for Plain {
    fn arithmetic(&mut self) -> &mut dyn Arithmetic {
        self
    }

    fn is_shift(&self) -> bool {
        self.0.step().is_some()
    }

    fn apply(&mut self, fraction: &Fraction) -> Result<Fraction> {
        Ok(self.0.apply(fraction))
    }
}

/// u′ + v′ + x·u = 1, w′ = u + w and v = g·u + x.
fn typed(reading: &Reading, g: &str) -> Vec<LinearForm> {
    let form = |terms: &[(Slot, &str)], constant| {
        let terms = terms
            .iter()
            .map(|&(slot, text)| (slot, reading.scalar(text).unwrap()));
        LinearForm::new(terms, reading.scalar(constant).unwrap())
    };
    vec![
        form(&[((0, 1), "1"), ((1, 1), "1"), ((0, 0), "x")], "-1"),
        form(&[((2, 1), "-1"), ((0, 0), "1"), ((2, 0), "1")], "0"),
        form(&[((1, 0), "-1"), ((0, 0), g)], "x"),
    ]
}

fn reduced(forms: &[LinearForm], operator: &Operator) -> Reduction {
    let outcome = first_order(
        forms,
        &[1, 1, 1],
        operator,
        &mut Plain(operator.clone()),
        &|_, it| it,
    );
    outcome.unwrap().ok().unwrap()
}

fn holds(forms: &[LinearForm], reduction: &Reduction) -> bool {
    reduction_holds(forms, reduction, &Control::silent(0)).unwrap()
}

#[test]
fn a_change_anywhere_is_rejected() {
    type Place = fn(&mut Reduction) -> &mut Fraction;
    let places: [Place; 5] = [
        |it| &mut it.system.matrix[(0, 0)],
        |it| &mut it.system.matrix[(1, 0)],
        |it| &mut it.system.rhs.as_mut().unwrap()[0],
        |it| &mut it.eliminated[0].row[1],
        |it| &mut it.eliminated[0].offset,
    ];
    for (g, modulus) in [
        ("sin(x)", None),
        ("f(x)", None),
        ("f(x)", Some(2)),
        ("x^3", Some(3)),
    ] {
        let reading = read(&format!("[[{g}]]"), modulus);
        let forms = typed(&reading, g);
        let right = reduced(&forms, &reading.system.operator);
        assert_eq!(
            (&right.orders[..], right.differentiations),
            (&[1, 0, 1][..], 1)
        );
        assert!(holds(&forms, &right));
        for place in places {
            let mut wrong = right.clone();
            *place(&mut wrong) = &*place(&mut wrong) + &reading.scalar("x^3-x").unwrap();
            assert!(!holds(&forms, &wrong));
        }
    }
}

#[test]
fn a_reduction_that_loses_solutions_is_rejected() {
    let reading = read("[[x]]", None);
    let mut forms = typed(&reading, "x");
    forms
        .iter_mut()
        .for_each(|form| form.constant = Fraction::zero(reading.system.ring));
    // With u = 0 as well, every solution of the reduced system still solves the typed one.
    let extra = LinearForm::new(
        [((0, 0), Fraction::one(reading.system.ring))],
        forms[0].constant.clone(),
    );
    let narrower = [&forms[..], &[extra]].concat();
    let reduction = reduced(&narrower, &reading.system.operator);
    assert!(holds(&narrower, &reduction) && !holds(&forms, &reduction));
}

#[test]
fn a_reduction_by_a_wrong_derivative_rule_is_rejected() {
    let reading = read("[[exp(x)]]", None);
    let forms = typed(&reading, "exp(x)");
    let spoiled = Operator::Derivative(reading.system.operator.functions().spoiled(0).into());
    assert!(!holds(&forms, &reduced(&forms, &spoiled)));
}
