"""What the papers' summary tables say of a problem, measured from the problem itself."""

import numpy as np
from scipy.optimize import minimize

from evocon._types import Floats
from evocon.compendium.evidence import Fact
from evocon.problems.problem import Problem

_HIGHEST_DEGREE = 12
_TYPES = {1: "linear", 2: "quadratic", 3: "cubic", _HIGHEST_DEGREE + 1: "nonlinear"}


def fact(problem: Problem, statistic: str) -> Fact:
    """The fact that data/published/ calls `statistic`."""
    if statistic == "n":
        return Fact(problem.n, "the number of variables")
    if statistic == "f_star":
        return Fact(exact_optimum(problem), "SLSQP from the best known point, equalities exact")
    _, g, h = (values[0] for values in problem.evaluate(_solution(problem)))
    if statistic == "active_constraints":
        return Fact(int(np.sum(g > -1e-6)) + len(h), "evaluated at the optimum")
    degree, *others = degrees(problem)
    how = "polynomials fitted along a random line"
    if statistic == "objective_type":
        also = ("polynomial",) if degree <= _HIGHEST_DEGREE else ()
        return Fact(_TYPES.get(degree, "polynomial"), how, also)
    linear = np.array(others) <= 1
    counts = {
        "linear_inequalities": linear[: len(g)],
        "nonlinear_inequalities": ~linear[: len(g)],
        "nonlinear_equalities": ~linear[len(g) :],
    }
    return Fact(int(counts[statistic].sum()), how)


def degrees(problem: Problem) -> list[int]:
    """The degree of f and of each constraint; one above the highest tried for no polynomial."""
    # Two opposite corners, roughly, so that the line is long in every variable.
    rng, t = np.random.default_rng(0), np.linspace(-1, 1, 101)
    shares = 0.5 + np.outer(t, rng.uniform(0.3, 0.45, problem.n) * rng.choice([-1, 1], problem.n))
    f, g, h = problem.evaluate(problem.lower + shares * (problem.upper - problem.lower))
    found = []
    for values in np.column_stack([f, g, h]).T:
        series = np.abs(np.polynomial.chebyshev.chebfit(t, values, 2 * _HIGHEST_DEGREE))
        found.append(min(np.flatnonzero(series > 1e-13 * series.max())[-1], _HIGHEST_DEGREE + 1))
    return found


def exact_optimum(problem: Problem) -> float:
    """The optimum with no tolerance on equalities, in the source's sign."""
    start = _solution(problem)
    scale = max(1.0, abs(problem.evaluate(start)[0][0]))
    result = minimize(
        lambda x: problem.evaluate(x)[0][0] / scale,
        start,
        method="SLSQP",
        bounds=list(zip(problem.lower, problem.upper, strict=True)),
        constraints=[
            {"type": "ineq", "fun": lambda x: -problem.constraints(x)[0][0]},
            {"type": "eq", "fun": lambda x: problem.constraints(x)[1][0]},
        ],
        options={"ftol": 1e-13},
    )
    # Beyond ten digits the value depends on the linear algebra library.
    return float(f"{result.fun * scale:.10g}") * (-1 if problem.maximised else 1)


def _solution(problem: Problem) -> Floats:
    if problem.solution is None:
        raise ValueError(f"{problem.name} has no known solution")
    return problem.solution
