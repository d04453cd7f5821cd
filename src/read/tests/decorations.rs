//! Decorates clean systems at random. Each must then be read as the clean one, or be refused.

use super::*;
use fastrand::Rng;

/// Each line is one equation.
const SYSTEMS: [&str; 12] = [
    "x' = 3x + y\ny' = 2x - y",
    "x' = 3 x + 4 y + 1\ny' = t x - 2",
    "dx/dt = -k*x + y\ndy/dt = k*x - y/t",
    "m u'' = -a u + v\nv' = u + sin t",
    "x'(t) = 2x(t) - y(t)\ny'(t) = x(t) + e^t",
    "(D - 2)x + Dy = t\n3x + (D + 1)y = 0",
    "\\dot x = \\alpha x + y\n\\dot y = x - \\frac{1}{2} y",
    "x'[t] == 3 x[t] + y[t]\ny'[t] == 2 x[t] - y[t]",
    "y'' + 2y' = x y",
    "y1' = y2\ny2' = (1 - x) y1 + 2 (x + 1)",
    "Y' = [[1, 2], [3, t]] Y",
    "[[0, 1], [x, 2]]",
];

/// In these, `§` is the equation's number, `¤` its letter and `¶` its Roman numeral.
const BEFORE: &str = "(§) |§) |§. |§: |(¤) |¤) |(¶) |¶. |[§] |(2.§) |(2-§) |(§') |(1¤) |Eq. § |Eq (§): |Equation §: |• |* |> |and |then |Solve |Let |Also, |Consider the system |Find the general solution of |We have |Given that |Tank §: |Example 3.§ |Step § |Suppose that |Hence |Similarly |Soit |Gegeben sei |First equation: |Now |(S) |(E§) |eq§ |But |The second is |Q§ |P§ |Ex§ |Q § |No. § |Problem § |DE |eq§ - |Eq§ -- |§ -- |¤ -- ";
const AFTER: &str = " (§)|  (§)|\t(§)| (3.§)| (2-§)| (§')| (§*)| (1¤)| (4¤)| (¤)| (¶)| [§]| -----(§)| ---- §| ...(¶)| … (§)| ......(§)| -(§)| --> (§)| (Eq. §)| eq. §| (*)|   §| for all t| for t > 0|, t > 0| t > 0|, t ≥ 0|, 0 < t < 1|, t ∈ R| (t > 0)| (t ≤ 1)| on [0, 1]| in the interval (0, 5)| if t >= 0| when t is large| kg/min|  kg/min| m/s| m/s^2| mol/L| N| V|  [kg]| (m/s)| [N]| (in litres)| lb/gal| per minute| litres| dollars| approximately| (predator)| holds| is given| and so on| etc.| respectively| where t is time| please|.|,|;| -- prey| — the first tank| # note| % note| // a note| (* note *)| /* note */| <- main| ✓|?| QED| 1/s| M/s| m s^-1| g| (S)| (E§)| {§}| eq§| (a constant)| - first equation| ok| thanks|(§)| - second|\n- Thanks|\n* note|/day|   x(0) = 1| -- §| --§| -- ¤| --- ¤| -- ¶| - eq§| -- Eq§| — eqn§| h^-1";
const LINES: &str = "Homework 3|Solve the following system:|Two tanks are connected by a pipe.|-----|where t is time|t > 0|x(0) = 1|Answer:|(1)|Thanks in advance!|for all t|# a comment|Section 2.1|x = ?|x(0) = 5%|x(0) =|y(0) = (1|k = 20°|y(1) = ?|y(0^+) = 1|BC: y(0) = 0 = y(1)";

fn decorated(system: &str, random: &mut Rng) -> String {
    let mut pick = |list: &'static str, chance: f32| {
        let choices = Vec::from_iter(list.split('|'));
        let chosen = choices[random.usize(..choices.len())];
        if random.f32() < chance { chosen } else { "" }
    };
    let (before, after) = (pick(BEFORE, 0.5), pick(AFTER, 0.7));
    let mut text = format!("{}\n", pick(LINES, 0.2));
    for (index, line) in system.lines().enumerate() {
        // A label is on every equation, and anything else may be on any.
        let mut own = |common: &'static str, list| match common.contains(['§', '¤', '¶']) {
            true => common,
            false => Some(pick(list, 0.5))
                .filter(|it| !it.contains(['§', '¤', '¶']))
                .unwrap_or(common),
        };
        let line = [own(before, BEFORE), line, own(after, AFTER), "\n"].concat();
        text += &line
            .replace('§', ["1", "2"][index])
            .replace('¤', ["a", "b"][index])
            .replace('¶', ["i", "ii"][index]);
    }
    text + pick(LINES, 0.2)
}

#[test]
fn a_decorated_system_is_the_clean_one_or_is_refused() {
    let rounds = std::env::var("UNCOUPLE_FUZZ_ROUNDS").map_or(3_000, |it| it.parse().unwrap());
    let understood =
        |text: &str| read(&problem(text)).map(|it| (it.standings.clone(), printed(it)));
    let (mut random, mut answered, mut faults) = (Rng::with_seed(13), 0, Vec::new());
    for round in 0..rounds {
        let clean = SYSTEMS[round % SYSTEMS.len()];
        let text = decorated(clean, &mut random);
        // A lone `-(1)` is a term, and in LaTeX braces only group.
        let is_term =
            text.matches(" -(").count() == 1 || (text.contains('\\') && text.contains(" {"));
        if let Some(found) = understood(&text).ok().filter(|_| !is_term) {
            answered += 1;
            faults.extend(
                (found != understood(clean).unwrap()).then(|| format!("{text:?}\n  {found:?}")),
            );
        }
    }
    crate::base::sorting::sort_by_key(&mut faults, String::len);
    assert!(
        faults.is_empty(),
        "{} of {answered}:\n{}",
        faults.len(),
        faults[..faults.len().min(30)].join("\n")
    );
    assert!(answered > rounds / 3, "only {answered} were answered");
}
