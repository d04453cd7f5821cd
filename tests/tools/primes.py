"""Turns a system in t that is written with primes and explicit products into SymPy's syntax."""

import re


def derivative(name, primes):
    return f"diff({name}(t),t,{len(primes)})"


def parsed(text):
    """The equations as expressions that are zero, the unknowns, and the values as `check_solution` takes them."""
    unknowns = list(dict.fromkeys(re.findall(r"(\w+)'", text)))
    unknowns += [name for name in "xyz" if name not in unknowns and re.search(rf"\b{name}\b", text)]
    unknown = rf"\b({'|'.join(unknowns)})\b('*)"
    equations, initial = [], {}
    for statement in text.split(";"):
        left, right = (side.strip() for side in statement.split("="))
        if value := re.fullmatch(rf"{unknown}\((.*)\)", left):
            initial[f"{derivative(value[1], value[2])} at {value[3]}"] = right
        else:
            equations.append(re.sub(unknown, lambda it: derivative(it[1], it[2]), f"{left}-({right})"))
    return equations, unknowns, initial
