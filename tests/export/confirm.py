"""Run SymPy exports and confirm that their equations follow from their systems.

usage: confirm.py EXPORT.py...

Each z is differentiated with Y' = M Y + R alone, so nothing but the printed equations,
the definitions and the way back is taken on trust from the export. The unknowns that
drive a cascade must be those of a bare matrix: y1, y2, ... For a shift, whose kind the
first line gives, z is moved on in the same way.
"""

import re
import runpy
import sys
from pathlib import Path

from sympy import (
    Derivative,
    Dummy,
    Float,
    Function,
    Integral,
    Matrix,
    Poly,
    Subs,
    Symbol,
    fraction,
    sympify,
    together,
)
from sympy.core.function import AppliedUndef


def vanishes_at_a_point(expression):
    atoms = sorted(expression.atoms(Symbol, Derivative, AppliedUndef), key=str)
    point = {atom: Float(1, 80) / (place + Float("2.1", 80)) for place, atom in enumerate(atoms)}
    return abs(expression.xreplace(point).evalf(80)) < 1e-50


def vanishes(expression, modulus):
    numerator, _ = fraction(together(expression))
    if numerator.atoms(Function) or not numerator.is_polynomial():
        return vanishes_at_a_point(numerator)
    symbols = sorted(numerator.free_symbols, key=str) or [Symbol("x")]
    if modulus:
        return Poly(numerator, *symbols, modulus=modulus).is_zero
    return Poly(numerator, *symbols).is_zero


def confirm(export):
    matrix, transformation = export["input_matrix"], export["transformation"]
    modulus = export.get("modulus")
    state = Matrix([Dummy() for _ in range(matrix.rows)])
    slope = matrix * state + export.get("input_rhs", 0 * state)
    values, top, given = {}, 0, slope.atoms(AppliedUndef)
    rows = {export.get(f"y{row + 1}"): unknown for row, unknown in enumerate(state)}
    for equation in export["equations"]:
        assert not equation.atoms(Float), "a number is not exact"
        (function,) = {each.expr for each in equation.atoms(Derivative)} - given
        values |= {each: rows[each.func] for each in equation.atoms(AppliedUndef) if each.func in rows}
        (variable,) = function.args
        order = max(each.derivative_count for each in equation.atoms(Derivative) if each.expr == function)
        value = (transformation[top, :] * state)[0]
        for count in range(order + 1):
            values[function.diff(variable, count)] = value
            value = together(value.diff(variable) + (Matrix([value]).jacobian(state) * slope)[0])
        residue = (equation.lhs - equation.rhs).xreplace(values)
        assert vanishes(residue, modulus), f"the equation of {function} does not hold"
        top += order
    for unknown, recovery in zip(state, export.get("way_back", [])):
        unknown = rows.get(recovery.lhs.func, unknown)
        assert vanishes(recovery.rhs.xreplace(values) - unknown, modulus), "the way back is wrong"
        values[recovery.lhs] = unknown
    assert top == transformation.rows


def confirm_shift(export, marker):
    """The equations must be monic."""
    variable, matrix = export[marker["variable"]], export["input_matrix"]
    image = variable * sympify(marker["ratio"]) if "ratio" in marker else variable + 1
    state = Matrix([Dummy() for _ in range(matrix.rows)])
    moved = dict(zip(state, matrix * state + export.get("input_rhs", 0 * state))) | {variable: image}
    top = 0
    for equation in export["equations"]:
        point, value, values = variable, (export["transformation"][top, :] * state)[0], {}
        while equation.lhs not in values:
            values[equation.lhs.func(point)] = value
            point, value = point.subs(variable, image), together(value.xreplace(moved))
        residue = (equation.lhs - equation.rhs).xreplace(values)
        assert vanishes(residue, export.get("modulus")), f"the equation of {equation.lhs} does not hold"
        top += len(values) - 1
    assert top == export["transformation"].rows


def confirm_solution(export):
    """Only where every row of Y is an unknown, and no root has a name."""
    values, matrix = export.get("solution", []), export["input_matrix"]
    if len(values) == matrix.rows and "root_equations" not in export:
        state, (variable,) = Matrix([it.rhs for it in values]), values[0].lhs.args
        residue = state.diff(variable) - matrix * state - export.get("input_rhs", 0 * state)
        opaque = {it: Dummy() for it in residue.atoms(Integral, Subs)}
        assert all(map(vanishes_at_a_point, residue.xreplace(opaque))), "this is no solution"


for path in sys.argv[1:]:
    print(path, file=sys.stderr)
    names = runpy.run_path(path)
    fields = dict(re.findall(r"(\w+)=(\S+)", Path(path).read_text().splitlines()[0]))
    if "acts" in fields:
        confirm_shift(names, fields)
    else:
        confirm(names)
        confirm_solution(names)
