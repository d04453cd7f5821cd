"""Prints the seconds that SymPy's dsolve takes for the case on standard input, or fails after ten."""

import json
import signal
import sys
import time

import sympy as sp
from check_equations import parse
from primes import parsed

case = json.load(sys.stdin)
listed = [case.get(key) for key in ("equations", "unknowns", "initial")]
equations, unknowns, initial = listed if "equations" in case else parsed(case["input"])
variable = sp.Symbol(case.get("variable", "t"))
values = {}
for condition, value in initial.items():
    left, point = map(parse, condition.split(" at "))
    values[left.subs(variable, point)] = parse(value)
system, functions = [parse(it) for it in equations], [sp.Function(it)(variable) for it in unknowns]

# The first call loads and warms much of SymPy, which is not the work of solving.
first, second = (sp.Function(name)(variable) for name in ("first", "second"))
sp.dsolve([first.diff() - 5 * second, second.diff() + 7 * first])
signal.alarm(10)
start = time.perf_counter()
sp.dsolve(system, functions, ics=values or None)
print(time.perf_counter() - start)
