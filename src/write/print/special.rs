//! Integrals, sums, and the functions of Airy, Bessel, Kummer and Gauss.

use super::{Level, Printer, Syntax};
use crate::solve::closed::Family;
use crate::write::Expr;

impl Printer<'_> {
    /// Writes the template, with the operands in place of its `#`s.
    pub(super) fn filled(&mut self, template: &str, operands: &[&Expr]) {
        for (place, part) in template.split('#').enumerate() {
            self.push(part);
            if let Some(operand) = operands.get(place) {
                self.operand(operand, Level::Sum);
            }
        }
    }

    pub(super) fn integral(
        &mut self,
        integrand: &Expr,
        variable: &str,
        bounds: Option<&[Expr; 2]>,
    ) {
        let variable = Expr::symbol(variable);
        let bounds = Vec::from_iter(bounds.into_iter().flatten());
        let [indefinite, definite] = match self.syntax {
            Syntax::Text => ["Integral(#,#)", "Integral(#,(#,#,#))"],
            Syntax::Sympy => ["Integral(#, #)", "Integral(#, (#, #, #))"],
            Syntax::Sage => [
                "integrate(#, #, hold=True)",
                "integrate(#, #, #, #, hold=True)",
            ],
            Syntax::Maple => ["Int(#, #)", "Int(#, # = # .. #)"],
            Syntax::Mathematica => ["Integrate[#, #]", "Integrate[#, {#, #, #}]"],
            Syntax::Latex => ["\\int ", "\\int_{#}^{#} "],
            Syntax::MathMl => ["<mrow><mo>∫</mo>", "<mrow><msubsup><mo>∫</mo>##</msubsup>"],
        };
        let template = if bounds.is_empty() {
            indefinite
        } else {
            definite
        };
        if !self.is_typeset() {
            return self.filled(template, &[&[integrand, &variable], &bounds[..]].concat());
        }
        self.filled(template, &bounds);
        self.operand(integrand, Level::Product);
        let end = match self.syntax {
            Syntax::Latex => "\\,\\mathrm{d}#",
            _ => "<mspace width=\"0.17em\"></mspace><mi mathvariant=\"normal\">d</mi>#</mrow>",
        };
        self.filled(end, &[&variable]);
    }

    pub(super) fn summation(&mut self, summand: &Expr, index: &str, [from, to]: &[Expr; 2]) {
        let index = &Expr::symbol(index);
        let template = match self.syntax {
            Syntax::Text => "Sum(#,(#,#,#))",
            Syntax::Sympy => "Sum(#, (#, #, #))",
            Syntax::Sage => "sum(#, #, #, #, hold=True)",
            Syntax::Maple => "Sum(#, # = # .. #)",
            Syntax::Mathematica => "Sum[#, {#, #, #}]",
            Syntax::Latex => "\\sum_{#=#}^{#} ",
            Syntax::MathMl => {
                "<mrow><munderover><mo>∑</mo><mrow>#<mo>=</mo>#</mrow><mrow>#</mrow></munderover>"
            }
        };
        if !self.is_typeset() {
            return self.filled(template, &[summand, index, from, to]);
        }
        self.filled(template, &[index, from, to]);
        self.operand(summand, Level::Product);
        self.push(self.marks.row[1]);
    }

    pub(super) fn special(&mut self, family: Family, is_derivative: bool, operands: &[&Expr]) {
        let template = match family {
            Family::AiryAi => self.airy("Ai", is_derivative),
            Family::AiryBi => self.airy("Bi", is_derivative),
            Family::BesselJ => self.bessel("J"),
            Family::BesselY => self.bessel("Y"),
            Family::BesselI => self.bessel("I"),
            Family::BesselK => self.bessel("K"),
            Family::Limit => self.hypergeometric(0),
            Family::Kummer => self.hypergeometric(1),
            Family::Gauss => self.hypergeometric(2),
        };
        let (Syntax::MathMl, [parameters @ .., argument]) = (self.syntax, operands) else {
            return self.filled(&template, operands);
        };
        // A browser spaces tall brackets widely, so they are kept for a tall argument. Parameters have slashes.
        let ([open, close], [tall_open, tall_close]) =
            (self.parentheses_for(argument), self.marks.tall_parentheses);
        let (start, end) = template.rsplit_once('#').expect("it has an argument");
        let outer = std::mem::replace(&mut self.is_in_exponent, true);
        self.filled(&start.replacen(tall_open, open, 1), parameters);
        self.is_in_exponent = outer;
        self.operand(argument, Level::Sum);
        self.push(&end.replacen(tall_close, close, 1));
    }

    /// The name with its argument, typeset.
    fn applied(&self, name: &str, arguments: &str) -> String {
        let ([open, close], [before, after]) = (self.marks.tall_parentheses, self.marks.row);
        format!("{before}{name}{open}{arguments}{close}{after}")
    }

    fn airy(&self, kind: &str, is_derivative: bool) -> String {
        let (lower, mark) = (
            kind.to_lowercase(),
            |mark| if is_derivative { mark } else { "" },
        );
        match self.syntax {
            Syntax::Text | Syntax::Sympy => format!("airy{lower}{}(#)", mark("prime")),
            Syntax::Sage => format!("airy_{lower}{}(#)", mark("_prime")),
            Syntax::Maple => format!("Airy{kind}({}#)", mark("1, ")),
            Syntax::Mathematica => format!("Airy{kind}{}[#]", mark("Prime")),
            Syntax::Latex => self.applied(&format!("\\operatorname{{{kind}}}{}", mark("'")), "#"),
            Syntax::MathMl => self.applied(&format!("<mi>{kind}{}</mi>", mark("′")), "#"),
        }
    }

    fn bessel(&self, kind: &str) -> String {
        match self.syntax {
            Syntax::Text => format!("bessel{}(#,#)", kind.to_lowercase()),
            Syntax::Sympy => format!("bessel{}(#, #)", kind.to_lowercase()),
            Syntax::Sage => format!("bessel_{kind}(#, #)"),
            Syntax::Maple => format!("Bessel{kind}(#, #)"),
            Syntax::Mathematica => format!("Bessel{kind}[#, #]"),
            Syntax::Latex => self.applied(&format!("{kind}_{{#}}"), "#"),
            Syntax::MathMl => self.applied(&format!("<msub><mi>{kind}</mi>#</msub>"), "#"),
        }
    }

    /// With so many upper parameters, and one lower.
    fn hypergeometric(&self, count: usize) -> String {
        let upper = |comma| vec!["#"; count].join(comma);
        match self.syntax {
            Syntax::Text => format!("hyper([{}],[#],#)", upper(",")),
            Syntax::Sympy => format!("hyper([{}], [#], #)", upper(", ")),
            Syntax::Sage => format!("hypergeometric([{}], [#], #)", upper(", ")),
            Syntax::Maple => format!("hypergeom([{}], [#], #)", upper(", ")),
            Syntax::Mathematica => format!("HypergeometricPFQ[{{{}}}, {{#}}, #]", upper(", ")),
            Syntax::Latex => self.applied(
                &format!("{{}}_{count}F_1"),
                &format!("{}; #; #", upper(", ")),
            ),
            Syntax::MathMl => self.applied(
                &format!(
                    "<msub><mrow></mrow><mn>{count}</mn></msub><msub><mi>F</mi><mn>1</mn></msub>"
                ),
                &format!("{}<mo>;</mo>#<mo>;</mo>#", upper("<mo>,</mo>")),
            ),
        }
    }
}
