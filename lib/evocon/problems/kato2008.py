"""Problem 6 of Kato, Sakawa and Katagiri (2008), in three readings.

Their problems 1 to 5 are G1, G10, G9, G7 and G6. As printed, problem 6 has no feasible value under
37.45, yet the paper reports 8.87. Its last constraint is that of G7 but for x7 in place of x9, and
its third has x1 where G7 has x2. Mending both is our judgement.
"""

from evocon._jit import jitable
from evocon.problems.compiled import Formula, FormulaProblem, Point, Values
from evocon.problems.problem import Makers


@jitable
def _problem6(x: Point, in_third: float, in_last: float) -> Values:
    x1, x2, x3, x4, x5, x6, x7, x8, x9, x10 = x
    f = x1**3 + (x2 - 5) ** 2 + 3 * (x3 - 9) ** 2 - 12 * x3 + 2 * x4**3 + 4 * x5**2
    f += (x6 - 5) ** 2 - 6 * x7**2 + 3 * (x7 - 2) * x8**2 - x9 * x10 + 4 * x9**3
    f += 5 * x1 * x3 - 3 * x1 * x7 + 2 * x8 * x10
    g = (
        3 * (x1 - 2) ** 2 + 4 * (x2 - 3) ** 2 + 2 * x3**2 - 7 * x4 + 2 * x5 * x6 * x8 - 120,
        5 * x1**2 + 8 * x2 + (x3 - 6) ** 2 - 2 * x4 - 40,
        x1**2 + 2 * (in_third - 2) ** 2 - 2 * x1 * x2 + 14 * x5 + 6 * x5 * x6,
        0.5 * (x1 - 8) ** 2 + 2 * (x2 - 4) ** 2 + 3 * x5**2 * x6 * x8 - 30,
        -3 * x1 + 6 * x2 + 12 * (x9 - 8) ** 2 - 7 * x10,
        4 * x1 + 5 * x2 - 3 * x7 + 9 * x8 - 105,
        10 * x1 - 8 * x2 - 17 * x7 + 2 * x8,
        -8 * x1 + 2 * x2 + 5 * in_last - 2 * x10 - 12,
    )
    return f, g, ()


def _mended(x: Point) -> Values:
    return _problem6(x, x[1], x[8])


def _minimal_fix(x: Point) -> Values:
    return _problem6(x, x[0], x[8])


def _as_printed(x: Point) -> Values:
    return _problem6(x, x[0], x[6])


def _problem(
    suffix: str, formula: Formula, optimum: float, solution: list[float]
) -> FormulaProblem:
    return FormulaProblem(
        f"kato2008_problem6{suffix}",
        formula,
        [0] * 10,
        [10] * 10,
        linear=slice(5, None),
        optimum=optimum,
        solution=solution,
    )


def problem6() -> FormulaProblem:
    solution = [2.346907336, 1.35223946833, 7.51516755992, 0.59671144079, 0, 5, 10, 0]
    return _problem("", _mended, 8.560979402, [*solution, 5.60334807843, 10])


def problem6_minimal_fix() -> FormulaProblem:
    """Only the last constraint is mended."""
    solution = [2.38079521111, 1.33426663278, 7.52023829082, 0.66309335467, 0, 5, 10, 0]
    return _problem("_minimal_fix", _minimal_fix, 8.295869361, [*solution, 5.59970859692, 10])


def problem6_as_printed() -> FormulaProblem:
    """But for the two terms that the paper repeats, which do not move the optimum."""
    solution = [2.45857712818, 1.31482298971, 7.25706215098, 1.1608983226, 0, 5, 9.80779420921, 0]
    return _problem("_as_printed", _as_printed, 37.45016502, [*solution, 5.59364048394, 10])


PROBLEMS: Makers = {
    f"kato2008_{make.__name__}": make
    for make in (problem6, problem6_minimal_fix, problem6_as_printed)
}
