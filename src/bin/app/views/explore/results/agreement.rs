//! Whether the two results agree, and why.

use crate::platform::keyword::Keyword;
use crate::widgets::wording::orders;
use uncouple::internal::{SolutionView, Stepped, Words};

/// The verdict and its reason. `own` is the result of `method`.
pub fn explain(
    method: Stepped,
    own: &SolutionView,
    other: &SolutionView,
    other_is_dbz: bool,
) -> (String, String) {
    let name = method.label();
    let (own_orders, other_orders) = (&own.measures.orders, &other.measures.orders);
    if own.fingerprint == other.fingerprint {
        let one_by_one = format!(
            "DBZ’s phase I builds the first unknown’s {}s one by one, just as CVM does.",
            Words::of(own.operator).image
        );
        let reason = match (
            own_orders.len(),
            own.starts_from_first && other.starts_from_first,
        ) {
            (1, true) if method == Stepped::Dbz || other_is_dbz => &one_by_one,
            (1, true) => {
                "Both give the first unknown’s equation, and it has only one of least order."
            }
            (1, false) => "The two unknowns satisfy the same equation.",
            _ => "Both split the system in the same way.",
        };
        return (format!("The same as {name}’s."), reason.into());
    }
    let equations = |all: &[usize]| match all {
        [order] => format!("one equation of order {order}"),
        _ => format!("equations of order {}", orders(all)),
    };
    let reason = if !other.measures.is_whole() {
        "This equation covers only part of the system.".into()
    } else if !own.measures.is_whole() {
        format!("{name}’s equation covers only part of the system.")
    } else if other.blocks.iter().any(|it| !it.drivers.is_empty()) {
        format!(
            "{name} gives {}, where the cascade lets one equation drive another.",
            equations(own_orders)
        )
    } else if own_orders != other_orders {
        format!(
            "{name} gives {}, where this gives {}.",
            equations(own_orders),
            equations(other_orders)
        )
    } else if own_orders.len() == 1 && method == Stepped::Dbz && !own.starts_from_first {
        "DBZ restarted, and so ended with another combination of the unknowns.".into()
    } else {
        "The two are about different combinations of the unknowns.".into()
    };
    (
        format!("Not the same as {name}’s."),
        reason + " Both are right.",
    )
}
