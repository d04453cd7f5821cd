//! Functions and constants. Code spells i and e as calls, so that every bare name stays a symbol.

use super::{Level, Printer, Syntax};
use crate::ore::Elementary;
use crate::write::{Expr, Node};

/// In plain text and most languages, in Mathematica, and in Maple and print.
fn names(function: Elementary) -> [&'static str; 3] {
    match function {
        Elementary::Exp => ["exp", "Exp", "exp"],
        Elementary::Log => ["log", "Log", "ln"],
        Elementary::Cos => ["cos", "Cos", "cos"],
        Elementary::Sin => ["sin", "Sin", "sin"],
        Elementary::Atan => ["atan", "ArcTan", "arctan"],
        Elementary::Sqrt => ["sqrt", "Sqrt", "sqrt"],
        Elementary::Gamma => ["gamma", "Gamma", "Gamma"],
        Elementary::Power => unreachable!("a power is no call"),
    }
}

impl Printer<'_> {
    /// Whether the power is set on the function's name, as in sin² t.
    pub(super) fn raises_name(&self, base: &Expr, exponent: &Expr) -> bool {
        let is_named = matches!(base.node, Node::Call(function, _) if function != Elementary::Sqrt);
        self.is_typeset() && is_named && matches!(exponent.node, Node::Integer(_))
    }

    pub(super) fn call(&mut self, function: Elementary, argument: &Expr, power: Option<&Expr>) {
        let [plain, mathematica, printed] = names(function);
        let name = match (self.syntax, function) {
            (Syntax::MathMl, Elementary::Sqrt) => {
                return self.around(["<msqrt>", "</msqrt>"], argument);
            }
            (Syntax::Latex, Elementary::Sqrt) => return self.around(["\\sqrt{", "}"], argument),
            (Syntax::MathMl, Elementary::Gamma) => "<mi mathvariant=\"normal\">Γ</mi>".to_owned(),
            (Syntax::Maple, Elementary::Gamma) => "GAMMA".to_owned(),
            (Syntax::MathMl, _) => format!("<mi>{printed}</mi>"),
            (Syntax::Latex, _) => format!("\\{printed}"),
            (Syntax::Mathematica, _) => mathematica.to_owned(),
            (Syntax::Maple, _) => printed.to_owned(),
            _ => plain.to_owned(),
        };
        self.push(self.marks.row[0]);
        match power {
            Some(power) => self.raised(&name, power),
            None => self.push(&name),
        }
        let brackets = match self.syntax {
            Syntax::Mathematica => ["[", "]"],
            _ => self.parentheses_for(argument),
        };
        self.around(brackets, argument);
        self.push(self.marks.row[1]);
    }

    pub(super) fn factorial(&mut self, argument: &Expr) {
        let mark = match self.syntax {
            Syntax::MathMl => "<mo lspace=\"0\" rspace=\"0\">!</mo>",
            Syntax::Latex => "!",
            Syntax::Mathematica => return self.around(["Factorial[", "]"], argument),
            _ => return self.around(["factorial(", ")"], argument),
        };
        self.push(self.marks.row[0]);
        self.operand(argument, Level::Atom);
        self.push(mark);
        self.push(self.marks.row[1]);
    }

    pub(super) fn exponential(&mut self, exponent: &Expr) {
        let letter = match self.syntax {
            Syntax::MathMl => "<mi mathvariant=\"normal\">e</mi>",
            Syntax::Latex => "\\mathrm{e}",
            _ => return self.call(Elementary::Exp, exponent, None),
        };
        if exponent.is_one() {
            self.push(letter)
        } else {
            self.raised(letter, exponent)
        }
    }

    pub(super) fn imaginary_unit(&mut self) {
        match self.syntax {
            Syntax::MathMl => self.push("<mi mathvariant=\"normal\">i</mi>"),
            Syntax::Latex => self.push("\\mathrm{i}"),
            _ => self.call(Elementary::Sqrt, &Expr::integer(1u8).negated(), None),
        }
    }

    pub(super) fn given(&mut self, name: &str, order: usize, at: &Expr, is_value: bool) {
        let (f, x) = (self.name(name), self.name(&self.scope.variable));
        let symbol = match &at.node {
            Node::Symbol(symbol) if !is_value => Some(symbol),
            _ => None,
        };
        let template = match (self.syntax, order) {
            (Syntax::MathMl | Syntax::Latex, _) => {
                self.push(self.marks.row[0]);
                self.unknown(name, order);
                self.around(self.parentheses_for(at), at);
                return self.push(self.marks.row[1]);
            }
            (Syntax::Text, 1..) if let Some(x) = symbol => {
                let count = if order > 1 {
                    format!(",{order}")
                } else {
                    String::new()
                };
                return self.push(&format!("diff({f}({x}),{x}{count})"));
            }
            (Syntax::Text, _) => {
                self.unknown(name, order);
                "(#)".to_owned()
            }
            _ if symbol == Some(&self.scope.variable) => return self.unknown(name, order),
            (Syntax::Mathematica, 0) => format!("{f}[#]"),
            (Syntax::Mathematica, _) => format!("Derivative[{order}][{f}][#]"),
            (_, 0) => format!("{f}(#)"),
            (Syntax::Maple, _) => format!("(D@@{order})({f})(#)"),
            (Syntax::Sage | Syntax::Sympy, _) => {
                self.unknown(name, order);
                format!(".subs({{{x}: #}})")
            }
        };
        self.filled(&template, &[at]);
    }

    fn raised(&mut self, base: &str, exponent: &Expr) {
        self.push(self.marks.power[0]);
        self.push(base);
        self.exponent(exponent);
    }

    fn around(&mut self, [open, close]: [&str; 2], inner: &Expr) {
        self.push(open);
        self.operand(inner, Level::Sum);
        self.push(close);
    }
}
