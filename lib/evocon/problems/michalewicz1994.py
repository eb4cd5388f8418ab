"""The test cases and examples of Michalewicz, Logan and Swaminathan (1994).

All constraints are linear. Where the paper leaves a variable unbounded, the constraints bound it.
"""

from functools import partial
from math import inf, log, pi, sin, sqrt
from typing import Any

import numpy as np

from evocon._checks import check_count
from evocon._jit import jitable
from evocon._types import Floats
from evocon.problems import barbosa2002, g_suite
from evocon.problems.compiled import Formula, FormulaProblem, Point, Values
from evocon.problems.linear import solve
from evocon.problems.problem import Makers, Problem


def _problem(name: str, formula: Formula, *box: Any, **known: Any) -> FormulaProblem:
    return FormulaProblem(f"michalewicz1994_{name}", formula, *box, linear=slice(None), **known)


def _case1(x: Point) -> Values:
    x1, x2, x3, x4, x5, y = x
    f = -10.5 * x1 - 7.5 * x2 - 3.5 * x3 - 2.5 * x4 - 1.5 * x5 - 10 * y
    f -= 0.5 * (x1**2 + x2**2 + x3**2 + x4**2 + x5**2)
    return f, (6 * x1 + 3 * x2 + 3 * x3 + 2 * x4 + x5 - 6.5, 10 * x1 + 10 * x3 + y - 20), ()


def case1() -> FormulaProblem:
    upper, solution = [1] * 5 + [inf], [0, 1, 0, 1, 1, 20]
    return _problem("case1", _case1, [0] * 6, upper, optimum=-213.0, solution=solution)


_FREE_ENERGY = (
    -6.089,
    -17.164,
    -34.054,
    -5.914,
    -24.721,
    -14.986,
    -24.1,
    -10.708,
    -26.662,
    -22.179,
)


def _case2(x: Point) -> Values:
    x1, x2, x3, x4, x5, x6, x7, x8, x9, x10 = x
    f, total = 0.0, x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10
    for j in range(10):
        f += x[j] * (_FREE_ENERGY[j] + log(x[j] / total))
    h = (
        x1 + 2 * x2 + 2 * x3 + x6 + x10 - 2,
        x4 + 2 * x5 + x6 + x7 - 1,
        x3 + x7 + x8 + 2 * x9 + x10 - 1,
    )
    return f, (), h


def case2() -> FormulaProblem:
    """A chemical equilibrium. The optimum is that of exact equalities, hence the tolerance."""
    # fmt: off
    solution = [
        0.0406680574, 0.1477303325, 0.7831534038, 0.0014142247, 0.4852466497,
        0.0006931677, 0.0273993082, 0.0179472822, 0.0373143518, 0.0968713022,
    ]
    # fmt: on
    known = {"optimum": -47.76109086, "solution": solution, "eq_tol": 1e-10}
    return _problem("case2", _case2, [1e-6] * 10, [inf] * 10, **known)


def case3() -> FormulaProblem:
    """G1. The paper bounds y6 to y8 by 1, which would exclude its own solution."""
    problem = g_suite.g1(cap=inf)
    problem.name = "michalewicz1994_case3"
    return problem


def _case4(x: Point) -> Values:
    x1, x2, x3 = x
    f = (3 * x1 + x2 - 2 * x3 + 0.8) / (2 * x1 - x2 + x3)
    f += (4 * x1 - 2 * x2 + x3) / (7 * x1 + 3 * x2 - x3)
    g = (
        x1 + x2 - x3 - 1,
        -x1 + x2 - x3 + 1,
        12 * x1 + 5 * x2 + 12 * x3 - 34.8,
        12 * x1 + 12 * x2 + 7 * x3 - 29.1,
        -6 * x1 + x2 + x3 + 4.1,
    )
    return -f, g, ()


def case4() -> FormulaProblem:
    known = {"maximised": True, "optimum": -173 / 70, "solution": [1, 0, 0]}
    return _problem("case4", _case4, [0] * 3, [inf] * 3, **known)


def _case5(x: Point) -> Values:
    x1, x2, x3, x4 = x
    f = x1**0.6 + x2**0.6 - 6 * x1 - 4 * x3 + 3 * x4
    return f, (x1 + 2 * x3 - 4, x2 + 2 * x4 - 4), (-3 * x1 + x2 - 3 * x3,)


def case5() -> FormulaProblem:
    known = {"optimum": -4.514201651362, "solution": [4 / 3, 4, 0, 0], "eq_tol": 1e-10}
    return _problem("case5", _case5, [0] * 4, [3, inf, inf, 1], **known)


def _case6(x: Point) -> Values:
    x1, x2, x3, x4 = x
    f = 100 * (x2 - x1**2) ** 2 + (1 - x1) ** 2 + 90 * (x4 - x3**2) ** 2 + (1 - x3) ** 2
    return f + 10.1 * ((x2 - 1) ** 2 + (x4 - 1) ** 2) + 19.8 * (x2 - 1) * (x4 - 1), (), ()


def case6() -> FormulaProblem:
    """Colville's function, which is also Examples 3 and 4."""
    return _problem("case6", _case6, [-10] * 4, [10] * 4, optimum=0.0, solution=[1] * 4)


def case7() -> FormulaProblem:
    upper, solution = [inf, inf, inf, 1, 1, 2], [0, 6, 0, 1, 1, 0]
    return _problem("case7", barbosa2002.concave, [0] * 6, upper, optimum=-11.0, solution=solution)


@jitable
def _pieces(x: Point, favoured: int) -> Values:
    """Case 8. If a piece is favoured, the other two are raised by 0.5."""
    x1, x2 = x
    if x1 < 2:
        piece, f = 1, x2 + 1e-5 * (x2 - x1) ** 2 - 1
    elif x1 < 4:
        piece, f = 2, ((x1 - 3) ** 2 - 9) * x2**3 / (27 * sqrt(3))
    else:
        piece, f = 3, (x1 - 2) ** 3 / 3 + x2 - 11 / 3
    raised = favoured != 0 and piece != favoured
    return f + 0.5 * raised, (x2 - x1 / sqrt(3), x1 + sqrt(3) * x2 - 6), ()


def _case8(x: Point) -> Values:
    return _pieces(x, 0)


def _case8_exp1(x: Point) -> Values:
    return _pieces(x, 1)


def _case8_exp2(x: Point) -> Values:
    return _pieces(x, 2)


def _case8_exp3(x: Point) -> Values:
    return _pieces(x, 3)


def case8(experiment: int = 0) -> FormulaProblem:
    formula = (_case8, _case8_exp1, _case8_exp2, _case8_exp3)[experiment]
    solution = ([0, 0], [0, 0], [3, sqrt(3)], [4, 0])[experiment]
    name = formula.__name__.lstrip("_")
    return _problem(name, formula, [0, 0], [6, inf], optimum=-1.0, solution=solution)


def _example1(x: Point) -> Values:
    x1, x2 = x
    return -(4 * x1 + 3 * x2), (2 * x1 + 3 * x2 - 6, -3 * x1 + 2 * x2 - 3, 2 * x1 + x2 - 4), ()


def example1() -> FormulaProblem:
    known = {"maximised": True, "optimum": -9.0, "solution": [1.5, 1]}
    return _problem("example1", _example1, [0, 0], [2, 2], **known)


def _example2(x: Point) -> Values:
    slow, fast = 1.0, 1.0
    for i in range(5):
        slow, fast = slow * sin(x[i]), fast * sin(5 * x[i])
    return -5 * slow - fast, (), ()


def example2() -> FormulaProblem:
    return _problem("example2", _example2, [0] * 5, [pi] * 5, optimum=-6.0, solution=[pi / 2] * 5)


def random_linear(n: int, seed: int = 0) -> Problem:
    """Ours, not the paper's: a random packing problem, with its optimum from linear programming.

    Maximise c x on the unit cube under n / 2 constraints, each allowing a quarter of its row's sum.
    """
    from scipy.optimize import LinearConstraint  # slow to import

    check_count("n", n, 2)
    rng = np.random.default_rng(seed)
    worth, weights = rng.random(n), rng.random((n // 2, n))

    def objective(x: Floats) -> Floats:
        return -(x * worth).sum(axis=1)

    packing = LinearConstraint(weights, ub=weights.sum(axis=1) / 4)
    name = f"random_linear(n={n}, seed={seed})"
    problem = Problem(objective, np.zeros(n), np.ones(n), linear=packing, name=name)
    problem.solution = solve(-worth, problem.linear_part, problem.lower, problem.upper)
    problem.optimum, problem.maximised = float(problem.evaluate(problem.solution)[0][0]), True  # type: ignore[arg-type]
    return problem


_NAMED = case1, case2, case3, case4, case5, case6, case7, case8, example1, example2
PROBLEMS: Makers = {f"michalewicz1994_{make.__name__}": make for make in _NAMED}
PROBLEMS |= {f"michalewicz1994_case8_exp{i}": partial(case8, i) for i in (1, 2, 3)}
