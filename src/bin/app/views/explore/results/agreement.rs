//! Whether the two results agree, and why.

use crate::platform::keyword::Keyword;
use crate::widgets::wording::list;
use uncouple::internal::{SolutionView, Stepped};

/// The verdict and its reason.
pub fn explain(method: Stepped, own: &SolutionView, other: &SolutionView) -> (String, String) {
    let name = method.label();
    let (own_orders, other_orders) = (&own.measures.orders, &other.measures.orders);
    let both_from_first = own.starts_from_first && other.starts_from_first;
    if own.fingerprint == other.fingerprint {
        let reason = match (own_orders.len(), both_from_first, method) {
            (1, true, Stepped::Dbz) => {
                "Its phase I builds the rows e₁, δ(e₁), … one by one: it is the cyclic-vector \
                 method with u = e₁ in disguise."
            }
            (1, true, Stepped::Az) => {
                "Both give the first unknown’s equation, and it has only one of least order."
            }
            (1, false, _) => "The two new unknowns satisfy the same equation.",
            _ => "Both split the system in the same way.",
        };
        return (format!("The same as {name}’s."), reason.into());
    }
    let reason = if other.not_cyclic {
        "This vector is not cyclic, so its equation covers only part of the system.".into()
    } else if own_orders.len() > 1 && own_orders != other_orders {
        let theirs = match other_orders.as_slice() {
            [order] => format!("one equation of order {order}"),
            orders => format!("equations of order {}", list(orders)),
        };
        format!(
            "DBZ split the system into equations of order {}, where this gives {theirs}.",
            list(own_orders)
        )
    } else if other_orders.len() > 1 && own_orders != other_orders {
        format!("This splits the system, where {name} gives one equation.")
    } else if own_orders.len() > 1 {
        "The orders agree, but the new unknowns are other combinations of the old.".into()
    } else if own.starts_from_first {
        format!("{name} gives the equation of the first unknown, and this one is about another.")
    } else {
        "DBZ restarted, and so ended with another combination of the unknowns.".into()
    };
    (
        format!("Not the same as {name}’s."),
        reason + " Both are right.",
    )
}
