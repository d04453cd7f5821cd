"""Judge results by check_equations.py. Each line of the input is one claim, in JSON.

A claim has a `result`, and either the `equations` and `unknowns` that it came from, or the
`coefficients` and `rhs` that its first block should have. A solution is judged with the `dimension` that
it should have; without `equations`, against the `input`, which is written with primes.
"""

import json
import sys

from check_equations import World, check_equation, check_solution, close
from primes import parsed


def check_blocks(result, equations, unknowns):
    """A block of a new unknown is judged with one more equation, which defines that unknown."""
    variable, top = result["variable"], 0
    rows = [name.split("^")[0].rstrip("'") for name in result["unknowns"]]
    state = [f"diff({name}({variable}),{variable},{rows[:place].count(name)})" for place, name in enumerate(rows)]
    if result["operator"] != "derivative":
        state = [name if "(" in name else f"{name}({variable})" for name in result["unknowns"]]
    for block in result["blocks"]:
        name, defined = block["name"], []
        if name not in unknowns:
            terms = [f"({entry})*{row}" for entry, row in zip(result["transformation"][top], state)]
            defined = ["+".join(terms) + f"-{name}({variable})"]
        check_equation({**result, "blocks": [block]}, equations + defined, list({*unknowns, name}), name)
        top += block["order"]


def check(claim):
    result = claim["result"]
    if "solution" in result:
        listed = [claim.get(key) for key in ("equations", "unknowns", "initial")]
        equations, unknowns, initial = listed if "equations" in claim else parsed(claim["input"])
        return check_solution(result, equations, unknowns, claim["dimension"], initial)
    if "equations" in claim:
        return check_blocks(result, claim["equations"], claim["unknowns"])
    world, block = World(result["variable"]), result["blocks"][0]
    found, wanted = [*block["coefficients"], block.get("rhs", "0")], [*claim["coefficients"], claim["rhs"]]
    assert len(found) == len(wanted) and all(close(world.value(a), world.value(b)) for a, b in zip(found, wanted)), found


failures = 0
for line in sys.stdin:
    claim = json.loads(line)
    try:
        check(claim)
    except AssertionError as error:
        failures += 1
        print(f"{claim['input']}\n  {claim['result']['method']}: {error}", file=sys.stderr)
sys.exit(failures > 0)
