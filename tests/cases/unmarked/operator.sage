# Method hybrid, over Q, in the variable t. The result is certified.
# Written by Uncouple.

from ore_algebra import OreAlgebra

constants = PolynomialRing(QQ, "a").fraction_field()
[a] = constants.gens()
field = PolynomialRing(constants, "t").fraction_field()
algebra = OreAlgebra(field, "Dt")
t, Dt = field.gen(), algebra.gen()

# The equations.
operators = [
    t*Dt^2 + Dt - a*t - a
]
right_sides = [
    1
]

# The way back: for each original unknown y a pair (v, w) with y = v*Z + w.
way_back = [
    (vector(field, [1, 0]), 0),
    (vector(field, [0, t/a]), -t/a)
]

# P and any S of Z = P Y + S, where Z stacks each equation's unknown and its derivatives.
transformation = matrix(field, [
    [1, 0],
    [0, a/t]
])
shift = vector(field, [0, 1])

# M and any R of the system Y' = M Y + R.
input_matrix = matrix(field, [
    [0, a/t],
    [t + 1, 0]
])
input_rhs = vector(field, [1, 0])

# These are assumed not to be zero.
nonzero = [a]
