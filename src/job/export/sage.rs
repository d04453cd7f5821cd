//! A Sage script with each equation as an operator of ore_algebra.

use super::EQUATIONS;
use super::code::Script;
use crate::job::forms::combination;
use crate::job::{Block, Form, Solution, Value};
use crate::methods::way_back::Recovery;
use crate::notation::{Expr, Node, Syntax};

pub fn render(solution: &Solution) -> String {
    let mut script = Script::new(solution, Syntax::Sage);
    let variable = script
        .scope
        .identifier(solution.system.variable())
        .to_owned();
    declare(solution, &variable, &mut script);

    // No user's name is empty, so this one cannot be mistaken for one that was renamed.
    script
        .scope
        .renamed
        .insert(String::new(), format!("D{variable}"));
    let (operators, right_sides): (Vec<_>, Vec<_>) = solution
        .blocks
        .iter()
        .map(|block| operator(block, solution.form()))
        .unzip();
    script.section(EQUATIONS);
    let lines = operators.iter().map(|operator| script.print(operator));
    script.assign("operators", &script.list(lines));
    let lines = right_sides.iter().map(|side| script.print(&side.pretty()));
    script.assign("right_sides", &script.list(lines));

    if let Some(recoveries) = solution.inverse() {
        let pair = |recovery: &Option<Recovery<Value>>| match recovery {
            Some(Recovery {
                coefficients,
                offset,
            }) => {
                format!(
                    "(vector(field, {}), {})",
                    script.row(coefficients),
                    script.print(&offset.pretty())
                )
            }
            None => "None".to_owned(),
        };
        let list = script.list(recoveries.iter().map(pair));
        script.section("The way back: for each original unknown y a pair (v, w) with y = v*Z + w.");
        script.assign("way_back", &list);
    }
    script.finish(solution)
}

fn declare(solution: &Solution, variable: &str, script: &mut Script) {
    let system = &solution.system;
    let modulus = system.reading().ring.modulus;
    let mut constants = modulus.map_or("QQ".to_owned(), |field| format!("GF({})", field.prime()));
    let parameters: Vec<_> = system
        .parameters()
        .iter()
        .map(|it| script.scope.identifier(it))
        .collect();
    let mut generators = String::new();
    if !parameters.is_empty() {
        let names = parameters.join(", ");
        constants = format!("PolynomialRing({constants}, \"{names}\").fraction_field()");
        generators = format!("[{names}] = constants.gens()\n");
    }
    script.text += &format!(
        "\nfrom ore_algebra import OreAlgebra\n\n\
         constants = {constants}\n\
         {generators}\
         field = PolynomialRing(constants, \"{variable}\").fraction_field()\n\
         algebra = OreAlgebra(field, \"D{variable}\")\n\
         {variable}, D{variable} = field.gen(), algebra.gen()\n"
    );
}

/// L and b of L·z = b.
fn operator(block: &Block, form: Form) -> (Expr, Value) {
    let power = |order| Expr::symbol("").pow(order);
    let terms = |coefficients: &[Value]| {
        combination(
            coefficients
                .iter()
                .enumerate()
                .rev()
                .map(|(order, value)| (value, power(order))),
        )
    };
    if form != Form::Monic {
        let cleared = block.cleared();
        return (terms(&cleared.coefficients), cleared.rhs);
    }
    let negated: Vec<_> = block.coefficients.iter().map(Value::negated).collect();
    let lower = negated
        .iter()
        .any(|it| !it.is_zero())
        .then(|| terms(&negated));
    let operator = Node::Sum([power(block.order())].into_iter().chain(lower).collect());
    (operator.into(), block.rhs.clone())
}
