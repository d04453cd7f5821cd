//! Builds the functions of a system, one call at a time, so that every relation between them is seen.
//!
//! A call becomes a new generator only if it is independent of those before it; otherwise it is
//! written in them. By Risch's structure theorem the only relations are those between the arguments
//! of exponentials, circular functions included, and those between the arguments of logarithms.

mod derived;
mod exponentials;
mod logarithms;
mod plan;
mod reference;
mod roots;
mod sequences;
mod span;

pub use derived::Function;
pub use plan::Plan;

use super::{Call, Elementary, Functions, Jets, Step};
use crate::base::error::{Error, Result};
use crate::base::limits;
use crate::linear::probe::Probe;
use crate::poly::{Arithmetic, Fraction, Poly, Ring};
use exponentials::Exponent;
use reference::Reference;

#[derive(Clone, Debug)]
pub struct Tower {
    ring: Ring,
    functions: Functions,
    /// `None` for the derivative.
    step: Option<Step>,
    plan: Plan,
    /// Set when an evaluation is given up for a better one.
    better_plan: Option<Plan>,
    reference: Reference,
    exponents: Vec<Exponent>,
    /// Each base over Z but −1, with its power.
    bases: Vec<(Poly, Fraction)>,
    /// Each argument over Z, with its Γ.
    gammas: Vec<(Fraction, Fraction)>,
    /// How deep the calls in each elementary generator are nested.
    depths: Vec<usize>,
    /// Each call so far, with its value and its text.
    known: Vec<(Call, Fraction, String)>,
    /// Functions with what reading has taken the operator to make of them.
    claims: Vec<[Fraction; 2]>,
    /// The text of the call in hand.
    text: String,
    /// The first call whose value depends on a branch.
    branching: Option<String>,
    /// The calls that bring in a constant which is not algebraic.
    constants: Vec<String>,
    /// Whether a call was written in others that may be less simple.
    has_related: bool,
    /// The system is complete, so later text may bring in nothing new.
    is_closed: bool,
}

impl Tower {
    /// `pi` is the parameter that is π in an angle.
    pub fn new(ring: Ring, arbitrary: usize, pi: Option<usize>, plan: Plan) -> Self {
        Self {
            ring,
            functions: Functions::new(arbitrary, plan.room.unwrap_or(limits::GENERATORS)),
            reference: Reference::new(ring, pi, plan.point),
            plan,
            better_plan: None,
            exponents: Vec::from_iter(pi.map(|pi| Exponent::half_turn(ring, pi))),
            step: None,
            bases: Vec::new(),
            gammas: Vec::new(),
            depths: Vec::new(),
            known: Vec::new(),
            claims: Vec::new(),
            text: String::new(),
            branching: None,
            constants: Vec::new(),
            has_related: false,
            is_closed: false,
        }
    }

    pub fn functions(&self) -> &Functions {
        &self.functions
    }

    /// Whether π can matter as more than a symbol.
    pub fn has_angles(&self) -> bool {
        let is_angle = |call: &Call| {
            matches!(call.function, Elementary::Cos | Elementary::Sin)
                || (call.function == Elementary::Exp && call.argument.numerator().has_root())
        };
        self.known.iter().any(|(call, ..)| is_angle(call))
    }

    /// For text that is typed later.
    pub fn closed(self) -> Self {
        Self {
            is_closed: true,
            claims: Vec::new(),
            ..self
        }
    }

    pub fn arbitrary(&self, function: usize) -> Fraction {
        let index = self.functions.arbitrary(function, 0);
        self.functions.generator(self.ring, index)
    }

    /// The derivative or the shift, which [`Self::claims_hold`] will check.
    pub fn apply(&mut self, fraction: &Fraction) -> Fraction {
        if self.step.is_some() {
            return self.moved(fraction, 1);
        }
        let slope = self.functions.derivative(fraction);
        self.claims.push([fraction.clone(), slope.clone()]);
        slope
    }

    /// Whether each derivative or shift taken is right, and each call was given a value that satisfies its
    /// differential equation; `None` at a pole.
    pub fn claims_hold(&self, probe: &Probe) -> Option<bool> {
        let operator = self.operator();
        let jets = Jets::new(probe, &operator, 1)?;
        self.claims.iter().try_fold(true, |all, [function, slope]| {
            Some(all && jets.of(function)?[1] == jets.of(slope)?[0])
        })
    }

    /// What was assumed, given the names of the variable and the parameters.
    pub fn notes(&self, names: &[&str]) -> Vec<String> {
        let branch = self.branching.as_ref().map(|text| {
            let point = self.reference.described(names);
            format!("`{text}` is simplified on the branch that holds near {point}")
        });
        let constants = (self.constants.len() > 1).then(|| {
            format!(
                "the constants in `{}` are assumed to have no algebraic relation",
                self.constants.join("`, `")
            )
        });
        branch.into_iter().chain(constants).collect()
    }

    /// The value of a call that is typed as `text`.
    pub fn call(
        &mut self,
        function: Function,
        argument: &Fraction,
        text: String,
        arithmetic: &mut dyn Arithmetic,
    ) -> Result<Fraction> {
        self.text = text;
        function.value(argument, self, arithmetic)
    }

    /// The same for a power whose exponent is no integer.
    pub fn power(
        &mut self,
        [base, exponent]: [&Fraction; 2],
        text: String,
        arithmetic: &mut dyn Arithmetic,
    ) -> Result<Fraction> {
        self.text = text;
        if self.step.is_some() && exponent.degree() > 0 {
            return self.varying_power([base, exponent], arithmetic);
        }
        self.check_characteristic()?;
        derived::power(base, exponent, self, arithmetic)
    }

    pub(super) fn check_characteristic(&self) -> Result<()> {
        if let Some(field) = self.ring.modulus {
            let (prime, text) = (field.prime(), &self.text);
            return Err(Error::invalid(format!(
                "`{text}` has no meaning modulo {prime}, where only rational and arbitrary functions do"
            ))
            .with_fix("work over the rationals, with no modulus"));
        }
        Ok(())
    }

    fn elementary(
        &mut self,
        function: Elementary,
        argument: &Fraction,
        arithmetic: &mut dyn Arithmetic,
    ) -> Result<Fraction> {
        if self.step.is_some() && argument.degree() > 0 {
            return self.discrete(function, argument, arithmetic);
        }
        let is_same = |call: &Call| call.function == function && call.argument == *argument;
        if let Some((_, value, _)) = self.known.iter().find(|(call, ..)| is_same(call)) {
            return Ok(value.clone());
        }
        limits::check_call(self.known.len(), argument.words(), argument.degree())?;
        let inner = match self.step {
            None => self.apply(argument),
            Some(_) => Fraction::zero(self.ring),
        };
        let one = Fraction::one(self.ring);
        let (value, slope) = match function {
            Elementary::Exp => {
                let value = self.exp(argument, arithmetic)?;
                (value.clone(), arithmetic.multiply(&inner, &value)?)
            }
            Elementary::Cos | Elementary::Sin => {
                let [cos, sin] = self.cos_and_sin(argument, arithmetic)?;
                match function {
                    Elementary::Cos => (cos, arithmetic.multiply(&-&inner, &sin)?),
                    _ => (sin, arithmetic.multiply(&inner, &cos)?),
                }
            }
            Elementary::Log => {
                let rate = self.rate(&inner, argument, arithmetic)?;
                (self.log(argument, &rate)?, rate)
            }
            Elementary::Atan => {
                let divisor = &one + &arithmetic.power(argument, 2)?;
                let rate = self.rate(&inner, &divisor, arithmetic)?;
                (self.atan(argument, &rate)?, rate)
            }
            Elementary::Sqrt if argument.is_zero() => return Ok(argument.clone()),
            Elementary::Sqrt => {
                let rate = self.rate(&inner, &(argument + argument), arithmetic)?;
                let value = self.sqrt(argument, arithmetic)?;
                (value.clone(), arithmetic.multiply(&rate, &value)?)
            }
            Elementary::Power | Elementary::Gamma => unreachable!("no call is written in these"),
        };
        if self.step.is_none() {
            self.claims.push([value.clone(), slope]);
        }
        let argument = argument.clone();
        (self.known).push((
            Call { function, argument },
            value.clone(),
            self.text.clone(),
        ));
        Ok(value)
    }

    fn rate(
        &self,
        slope: &Fraction,
        divisor: &Fraction,
        arithmetic: &mut dyn Arithmetic,
    ) -> Result<Fraction> {
        if divisor.is_zero() {
            return Err(Error::undefined(format!(
                "`{}` is infinite: its argument is a pole, such as zero",
                self.text
            )));
        }
        if slope.is_zero() {
            return Ok(slope.clone());
        }
        let inverse = arithmetic.invert(divisor)?;
        arithmetic.multiply(slope, &inverse)
    }

    /// A new generator, or for a cosine the first of two.
    fn adjoin(&mut self, function: Elementary, argument: &Fraction) -> Result<Fraction> {
        if self.is_closed {
            return Err(self.foreign());
        }
        let index = self.functions.calls().len();
        let parts = [argument.numerator(), argument.denominator()];
        let inner = parts.iter().flat_map(|part| part.generators());
        let depth = 1 + inner
            .filter_map(|&it| self.depths.get(it))
            .max()
            .unwrap_or(&0);
        let count = index + 1 + usize::from(function == Elementary::Cos);
        let functions = self.functions.calls().iter().map(|call| call.function);
        let roots = functions
            .chain([function])
            .filter(|&it| it == Elementary::Sqrt);
        limits::check_generators(count, roots.count(), depth)?;
        self.functions.adjoin(function, argument);
        self.depths.resize(count, depth);
        self.reference.adjoin(&self.functions.calls()[index..]);
        Ok(self.functions.generator(self.ring, index))
    }

    fn foreign(&self) -> Error {
        Error::invalid(format!(
            "`{}` is not made of the system's own functions",
            self.text
        ))
    }

    /// The refusal of a call whose relation to the others is beyond the tower.
    fn undecided(&self) -> Error {
        Error::invalid(format!(
            "`{}` is related to the other functions or roots in a way that cannot be decided",
            self.text
        ))
        .with_fix("write it in terms of them, or as a parameter if it is a constant")
    }
}
