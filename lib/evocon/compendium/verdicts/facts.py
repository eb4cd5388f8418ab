"""What the papers' summary tables say of a problem, measured from the problem itself."""

import numpy as np
from scipy.optimize import minimize

from evocon._types import Floats
from evocon.compendium.verdicts.evidence import Fact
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
    return local_minimum(problem, _solution(problem)) * (-1 if problem.maximised else 1)


def best_of_starts(problem: Problem, starts: int = 30) -> float:
    """The least f that SLSQP finds from random points."""
    points = np.random.default_rng(0).uniform(problem.lower, problem.upper, (starts, problem.n))
    return min(local_minimum(problem, x) for x in points)


def local_minimum(problem: Problem, start: Floats) -> float:
    """By SLSQP; inf if it ends infeasible."""
    span, (f, g, _) = (
        problem.upper - problem.lower,
        problem.evaluate(
            start + np.eye(problem.n + 1, problem.n, -1) * 1e-3 * (problem.upper - problem.lower)
        ),
    )
    # In the unit cube, with f and each inequality divided by its slope.
    scales = 1e3 * np.abs(np.column_stack([f, g])[1:] - np.r_[f[0], g[0]]).max(axis=0) + 1e-3

    def values(shares: Floats) -> list[Floats]:
        return [value[0] for value in problem.evaluate(problem.lower + span * shares)]

    result = minimize(
        lambda shares: values(shares)[0] / scales[0],
        (start - problem.lower) / span,
        method="SLSQP",
        bounds=[(0, 1)] * problem.n,
        constraints=[
            {"type": "ineq", "fun": lambda shares: -values(shares)[1] / scales[1:]},
            {"type": "eq", "fun": lambda shares: values(shares)[2]},
        ],
        options={"ftol": 1e-14, "maxiter": 200},
    )
    least, g, h = values(result.x)
    if (g / scales[1:] > 1e-8).any() or (np.abs(h) > 1e-6).any():
        return np.inf
    return round(float(least), 12)  # an optimum of 0 comes with noise


def _solution(problem: Problem) -> Floats:
    if problem.solution is None:
        raise ValueError(f"{problem.name} has no known solution")
    return problem.solution
