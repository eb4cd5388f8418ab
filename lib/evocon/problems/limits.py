"""All constraints as inequalities, for searches that follow or look for a boundary."""

from typing import Any

import numpy as np

from evocon._jit import jit, jitable
from evocon._types import Floats
from evocon.problems.compiled import transposed
from evocon.problems.problem import Problem


def limits_of(problem: Problem, x: Floats, source: Any = None) -> Floats:
    """The constraints `as_limits`, at points given as columns. A `source` answers in its place."""
    g, h = (problem if source is None else source).constraints(x.T)
    return as_limits(transposed(g), transposed(h), problem.eq_tol)


def with_limits(f: Floats, g: Floats, h: Floats, eq_tol: float) -> Floats:
    """A row for each point: its f, and then its constraints as `as_limits` orders them."""
    return np.concatenate([f[:, None], g, *_band(h, eq_tol)], axis=1)


@jit
def as_limits(g: Floats, h: Floats, eq_tol: float) -> Floats:
    """All constraints as inequalities, each equality as the two sides of its band."""
    if len(h) == 0:
        return g
    p, (q, count) = len(g), h.shape
    limits = np.empty((p + 2 * q, count))
    for j in range(p):
        for i in range(count):
            limits[j, i] = g[j, i]
    for j in range(q):
        above, below = limits[p + j], limits[p + q + j]
        for i in range(count):
            above[i], below[i] = _band(h[j, i], eq_tol)
    return limits


@jitable
def _band(h: Any, eq_tol: float) -> tuple[Any, Any]:
    return h - eq_tol, -h - eq_tol
