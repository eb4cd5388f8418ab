"""Test problems 1-4 of Barbosa and Lemonge (2002), sections 4.1-4.4."""

from math import sqrt

from evocon.problems.compiled import FormulaProblem, Point, Values
from evocon.problems.problem import Makers


def _crescent(x: Point) -> Values:
    x1, x2 = x
    f = (x1**2 + x2 - 11) ** 2 + (x1 + x2**2 - 7) ** 2
    return f, ((x1 - 0.05) ** 2 + (x2 - 2.5) ** 2 - 4.84, 4.84 - x1**2 - (x2 - 2.5) ** 2), ()


def problem1() -> FormulaProblem:
    """Himmelblau's function on a thin crescent."""
    solution = [2.24682583657, 2.38186345284]
    return FormulaProblem(
        "barbosa2002_problem1", _crescent, [0, 0], [6, 6], optimum=13.59084169, solution=solution
    )


def concave(point: Point) -> Values:
    x, y1, y2, y3, y4, y5 = point
    g = (
        x + 2 * y1 + 8 * y2 + y3 + 3 * y4 + 5 * y5 - 16,
        -8 * x - 4 * y1 - 2 * y2 + 2 * y3 + 4 * y4 - y5 + 1,
        2 * x + 0.5 * y1 + 0.2 * y2 - 3 * y3 - y4 - 4 * y5 - 24,
        0.2 * x + 2 * y1 + 0.1 * y2 - 4 * y3 + 2 * y4 + 2 * y5 - 12,
        -0.1 * x - 0.5 * y1 + 2 * y2 + 5 * y3 - 5 * y4 + 3 * y5 - 3,
    )
    return 6.5 * x - 0.5 * x**2 - y1 - 2 * y2 - 3 * y3 - 2 * y4 - y5, g, ()


def problem2() -> FormulaProblem:
    """A concave objective on a polytope.

    The paper leaves x, y1 and y2 unbounded above. Its Table 2 prints values of y1 that lie on
    the 25-bit grid of [0, 8], so all three get that range.
    """
    upper, solution = [8, 8, 8, 1, 1, 2], [0, 6, 0, 1, 1, 0]
    return FormulaProblem(
        "barbosa2002_problem2",
        concave,
        [0] * 6,
        upper,
        linear=slice(5),
        optimum=-11.0,
        solution=solution,
    )


#: a1 to a12 of the paper's Table 3.
# fmt: off
COEFFICIENTS = (
    85.334407, 0.0056858, 0.0006262, 0.0022053,
    80.51249, 0.0071317, 0.0029955, 0.0021813,
    9.300961, 0.0047026, 0.0012547, 0.0019085,
)
# fmt: on


def _mixed_integer(x: Point) -> Values:
    x1, x2, x3, y1, y2 = x
    a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12 = COEFFICIENTS
    g = (
        a1 + a2 * y2 * x3 + a3 * y1 * x2 - a4 * x1 * x3 - 92,
        a5 + a6 * y2 * x3 + a7 * y1 * y2 + a8 * x1**2 - 110,
        a9 + a10 * x1 * x3 + a11 * y1 * x1 + a12 * x1 * x2 - 25,
    )
    return 5.357854 * x1**2 + 0.835689 * y1 * x3 + 37.29329 * y1 - 40792.141, g, ()


def problem3() -> FormulaProblem:
    """Three real and two integer variables.

    The paper subtracts the terms of a8 and a12. They are added here, as in G4, whose upper
    limits these constraints are. The optimum is the same either way.
    """
    return FormulaProblem(
        "barbosa2002_problem3",
        _mixed_integer,
        [27, 27, 27, 78, 33],
        [45, 45, 45, 102, 45],
        integrality=[False, False, False, True, True],
        maximised=True,
        optimum=-32217.42778,
        solution=[27, 27, 27, 78, 33],
    )


def _welded_beam(x: Point) -> Values:
    h, length, t, b = x
    c = sqrt(0.25 * (length**2 + (h + t) ** 2))
    direct = 6000 / (sqrt(2) * h * length)
    moment = 2 * 0.707 * h * length * (length**2 / 12 + 0.25 * (h + t) ** 2)
    torsional = 6000 * (14 + 0.5 * length) * c / moment
    shear = sqrt(direct**2 + torsional**2 + length * direct * torsional / c)
    bending = 504000 / (t**2 * b)
    buckling_load = 64746.022 * (1 - 0.0282346 * t) * t * b**3
    deflection = 2.1952 / (t**3 * b)
    g = (shear - 13600, bending - 30000, h - b, 6000 - buckling_load, deflection - 0.25)
    return 1.10471 * h**2 * length + 0.04811 * t * b * (14 + length), g, ()


def problem4() -> FormulaProblem:
    """The welded beam, in the variables h, l, t and b."""
    return FormulaProblem(
        "barbosa2002_problem4",
        _welded_beam,
        [0.125, 0.1, 0.1, 0.1],
        [10] * 4,
        optimum=2.381134117,
        solution=[0.24436895345, 6.21860691843, 8.29147176971, 0.24436895345],
    )


PROBLEMS: Makers = {
    f"barbosa2002_{make.__name__}": make for make in (problem1, problem2, problem3, problem4)
}
