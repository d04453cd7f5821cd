//! A Sage script with each equation as an operator of ore_algebra, where that can hold the system.

use super::{Script, identifiers};
use crate::methods::way_back::Recovery;
use crate::write::document::Document;
use crate::write::{Syntax, Value};

pub fn render(document: &Document) -> String {
    if identifiers::is_beyond_rational(document) {
        return super::render(document, Syntax::Sage);
    }
    let mut script = Script::new(document, Syntax::Sage);
    let variable = script.scope.identifier(document.variable()).to_owned();
    let symbol = format!("{}{variable}", document.operator_kind().letter());
    declare(document, &variable, &symbol, &mut script);

    // A user's name may be Dx too, and is then renamed. None is empty, so the operator goes by that.
    script.scope.renamed.insert(String::new(), symbol);
    script.equations_section();
    let operators = document
        .equations
        .iter()
        .map(|equation| script.print(&equation.operator("").expr()));
    script.assign("operators", &script.list(operators));
    let right_sides = document
        .equations
        .iter()
        .map(|equation| script.print(&equation.rhs.pretty()));
    script.assign("right_sides", &script.list(right_sides));

    if let Some(recoveries) = &document.way_back {
        let pair = |recovery: &Option<Recovery<Value>>| match recovery {
            Some(Recovery {
                coefficients,
                offset,
            }) => {
                format!(
                    "(vector(field, {}), {})",
                    script.row(&coefficients[..document.order()]),
                    script.print(&offset.pretty())
                )
            }
            None => "None".to_owned(),
        };
        let list = script.list(recoveries.iter().map(pair));
        script.section("The way back: for each original unknown y a pair (v, w) with y = v*Z + w.");
        script.assign("way_back", &list);
    }
    script.finish(document)
}

pub(super) fn declare_symbolic(document: &Document, script: &mut Script) {
    script.text += "\nfield = SR\n";
    let symbols = identifiers::symbols(document);
    let symbols = symbols.iter().map(|name| (name.as_str(), "var"));
    let functions = identifiers::functions(document).into_iter();
    for (name, maker) in symbols.chain(functions.map(|name| (name, "function"))) {
        script.text += &format!("{0} = {maker}(\"{0}\")\n", script.scope.identifier(name));
    }
}

fn declare(document: &Document, variable: &str, symbol: &str, script: &mut Script) {
    let reading = &document.reading;
    let mut constants = reading
        .modulus()
        .map_or("QQ".to_owned(), |prime| format!("GF({prime})"));
    let parameters: Vec<_> = reading
        .symbols
        .parameters
        .iter()
        .map(|it| script.scope.identifier(it))
        .collect();
    let mut generators = String::new();
    if !parameters.is_empty() {
        let names = parameters.join(", ");
        constants = format!("PolynomialRing({constants}, \"{names}\").fraction_field()");
        generators = format!("[{names}] = constants.gens()\n");
    }
    // An Ore algebra is given by what σ and δ make of the variable.
    let maps = match (document.next_point(), document.ratio()) {
        (None, _) => "{}, {field.gen(): field.one()}".to_owned(),
        (_, None) => "{field.gen(): field.gen() + 1}, {}".to_owned(),
        (_, Some(q)) => format!(
            "{{field.gen(): field.gen() * ({})}}, {{}}",
            script.print(&q)
        ),
    };
    script.text += &format!(
        "\nfrom ore_algebra import OreAlgebra\n\n\
         constants = {constants}\n\
         {generators}\
         field = PolynomialRing(constants, \"{variable}\").fraction_field()\n\
         algebra = OreAlgebra(field, (\"{symbol}\", {maps}))\n\
         {variable}, {symbol} = field.gen(), algebra.gen()\n"
    );
}
