# Method dbz, over F_7, in the variable x. The result is certified.
# Written by Uncouple.

from ore_algebra import OreAlgebra

constants = GF(7)
field = PolynomialRing(constants, "x").fraction_field()
algebra = OreAlgebra(field, "Dx")
x, Dx = field.gen(), algebra.gen()

# The equations.
operators = [
    Dx^2 + 6*(x^2 + 1)/x*Dx + (x^2 + 1)/x^2,
    Dx + 4
]
right_sides = [
    0,
    0
]

# P and any S of Z = P Y + S, where Z stacks each equation's unknown and its derivatives.
transformation = matrix(field, [
    [0, 1, 0],
    [1, 1/x, 0],
    [0, 0, 1]
])

# M and any R of the system Y' = M Y + R.
input_matrix = matrix(field, [
    [x, 0, 0],
    [1, 1/x, 0],
    [0, 0, 3]
])
