//! A learner's pivots as links spell them: `scale(2,x+1);add(2,1,x);swap(1,2);rotate(1,3)`.

use crate::base::error::{Error, Part, Result};
use crate::methods::gauge::Pivot;
use crate::read::Reading;
use crate::write::Naming;

/// The factor is printed afresh, so the text holds no separator whatever was typed.
pub fn spell(pivot: &Pivot, naming: Naming) -> String {
    let (name, (row, other)) = (pivot.name(), pivot.rows());
    let (row, other) = (row + 1, other + 1);
    match pivot {
        Pivot::Swap { .. } | Pivot::Rotate { .. } => format!("{name}({row},{other})"),
        Pivot::Scale { factor, .. } => format!("{name}({row},{})", naming.value(factor)),
        Pivot::Add { factor, .. } => format!("{name}({row},{other},{})", naming.value(factor)),
    }
}

/// The factor is the last argument and runs to the closing bracket, so it may be any text.
pub fn read(text: &str, reading: &Reading) -> Result<Pivot> {
    let unreadable = || {
        Error::invalid("this is not a pivot")
            .with_fix("write swap(1,2), scale(2,x), add(2,1,x) or rotate(1,3)")
    };
    let call = text
        .trim()
        .strip_suffix(')')
        .and_then(|call| call.split_once('('));
    let (name, arguments) = call.ok_or_else(unreadable)?;
    let index = |text: &str| {
        let number = text.trim().parse::<usize>().ok();
        number
            .and_then(|number| number.checked_sub(1))
            .ok_or_else(unreadable)
    };
    let factor = |text| {
        reading
            .scalar(text)
            .map_err(|error| error.in_part(Part::Factor))
    };
    let (row, rest) = arguments.split_once(',').ok_or_else(unreadable)?;
    let row = index(row)?;
    Ok(match name {
        "swap" => Pivot::Swap {
            row,
            other: index(rest)?,
        },
        "rotate" => Pivot::Rotate {
            row,
            other: index(rest)?,
        },
        "scale" => Pivot::Scale {
            row,
            factor: factor(rest)?,
        },
        "add" => {
            let (other, rest) = rest.split_once(',').ok_or_else(unreadable)?;
            Pivot::Add {
                row,
                other: index(other)?,
                factor: factor(rest)?,
            }
        }
        _ => return Err(unreadable()),
    })
}
