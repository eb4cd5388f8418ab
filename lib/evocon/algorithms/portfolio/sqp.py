"""One descent of SciPy's SLSQP, scaled, with every finite difference counted."""

import warnings
from contextlib import suppress

import numpy as np

from evocon._search.search import Search
from evocon._types import Bools, Floats
from evocon.problems.limits import with_limits

_EPSILON = np.finfo(float).eps
_MARGIN = 1e-13  # by which SLSQP aims inside each constraint, in scaled variables


class _Abandon(Exception):
    """Leaves SLSQP from within."""


def as_inequalities(search: Search, x: Floats) -> Floats:
    """Evaluate rows. Each gets f, g and both sides of each equality's band; inf if it failed."""
    f, g, h = search.values(x)
    f = 0 * f if search.blind else f  # then a descent only seeks a feasible point
    values = with_limits(f, g, h, search.space.problem.eq_tol)
    if not np.isfinite(values).all():
        values[:, 1:] = np.maximum(values[:, 1:], -1e100)  # -inf keeps a constraint
        values[~np.isfinite(values).all(axis=1)] = np.inf
    return values


class Descent:
    """A descent from `start` in the `free` variables, each measured in its `unit`.

    f and every constraint are divided by their slope at the start, and f is then weighted so
    that the first step has the length `stride`. An equality is the two sides of its band. That
    uses its tolerance, and lets equalities be redundant or outnumber the variables.
    """

    def __init__(
        self,
        search: Search,
        start: Floats,
        free: Bools,
        unit: Floats,
        stride: float,
    ) -> None:
        self._search, self._start, self._stride = search, start, stride
        self._free, self._unit = np.flatnonzero(free), unit[free]
        self._lower, self._upper = (limit[free] for limit in search.space.problem.hard_bounds)
        self._failures = self._search.failures
        self._at: tuple[bytes, Floats] = b"", start
        self._slopes: tuple[bytes, Floats] = b"", start
        self._path: list[tuple[Floats, Floats]] = []

    def run(self, iterations: int) -> None:
        from scipy.optimize import minimize  # slow to import

        z = np.zeros(len(self._free))
        with suppress(_Abandon):
            values = self._values(z)
            if self._search.blind and (values[1:] <= 0).all():
                return
            slopes = self._jacobian(z)
            norms = np.hypot.reduce(slopes, axis=1, initial=0)
            if (values[1:][norms[1:] == 0] > 0).any():
                return  # a broken constraint that shows no way out
            self._scales = scales = 1 / np.where(norms > 1e-300, norms, 1)
            scales[0] *= self._stride
            margins = np.minimum(_MARGIN * (norms > 0), self._widest_margins(len(values)) * scales)[
                1:
            ]
            constraint = {
                "type": "ineq",
                "fun": lambda z: -np.minimum(self._values(z) * scales, 1e100)[1:] - margins,
                "jac": lambda z: -self._jacobian(z)[1:] * scales[1:, None],
            }
            start = self._start[self._free]
            box = (np.array([self._lower, self._upper]) - start) / self._unit
            self._box = np.where(np.abs(box) < 1e15, box, np.copysign(np.inf, box))
            with suppress(_Abandon), warnings.catch_warnings():
                warnings.filterwarnings("ignore", "Values in x were outside bounds")
                minimize(
                    lambda z: min((self._values(z)[0] - values[0]) * scales[0], 1e100),
                    z,
                    jac=self._gradient,
                    method="SLSQP",
                    bounds=self._box.T,
                    constraints=[constraint] if len(margins) else [],
                    options={"maxiter": iterations, "ftol": 1e-15},
                )
            self._restore()

    def _widest_margins(self, count: int) -> Floats:
        """No margin may close an equality's band."""
        widest = np.full(count, np.inf)
        widest[count - 2 * self._search.equalities :] = self._search.space.problem.eq_tol / 2
        return widest

    def _points(self, z: Floats) -> Floats:
        x = np.empty((len(z), len(self._start)))
        x[:] = self._start
        moved = self._start[self._free] + z * self._unit
        x[:, self._free] = np.minimum(np.maximum(moved, self._lower), self._upper)
        return x

    def _values(self, z: Floats) -> Floats:
        if z.tobytes() != self._at[0]:
            if not np.abs(z).max() < 1e30:
                raise _Abandon
            self._at = z.tobytes(), as_inequalities(self._search, self._points(z[None]))[0]
        return self._at[1]

    def _jacobian(self, z: Floats) -> Floats:
        if z.tobytes() == self._slopes[0]:
            return self._slopes[1]
        here, x = self._values(z), self._points(z[None])[0]
        if here[0] == np.inf:
            raise _Abandon
        at = x[self._free]
        step = np.maximum(_EPSILON**0.5 * self._unit, 1e-10 * np.abs(at))
        up, down = np.minimum(at + step, self._upper), np.maximum(at - step, self._lower)
        forward = up - at >= (at - down) / 2
        ends, others = np.where(forward, up, down), np.where(forward, down, up)
        every = np.ones(len(at), bool)
        slopes = self._differences(x, here, ends, every)
        again = ~np.isfinite(slopes[0]) & (others != at)  # where that failed, look the other way
        if again.any():
            slopes[:, again] = self._differences(x, here, others, again)
        slopes[~np.isfinite(slopes)] = 0
        self._slopes = z.tobytes(), slopes
        return slopes

    def _differences(self, x: Floats, here: Floats, ends: Floats, chosen: Bools) -> Floats:
        variables = self._free[chosen]
        points = np.empty((len(variables), len(x)))
        points[:] = x
        points[np.arange(len(variables)), variables] = ends[chosen]
        values = as_inequalities(self._search, points)
        with np.errstate(all="ignore"):
            return (values - here).T / ((ends[chosen] - x[variables]) / self._unit[chosen])

    def _gradient(self, z: Floats) -> Floats:
        """Asked for once in each iteration, so this is where a descent is judged."""
        values = self._values(z)
        # SLSQP cannot follow the edge of a region in which evaluations fail.
        if values[0] == np.inf or self._search.failures - self._failures > 10 + len(z):
            raise _Abandon
        self._path = [*self._path[-3:], (z.copy(), values)]
        if len(self._path) == 4:
            places, seen = (np.array(column) for column in zip(*self._path, strict=True))
            moved, changed = np.abs(places - z).max(), np.abs(seen[:, 0] - values[0]).max()
            best = self._search.best
            outdone = best.maxcv == 0 and values[0] - best.f > 100 * changed
            if moved < (1e-3 if outdone else 1e-11):
                raise _Abandon
        return self._jacobian(z)[0] * self._scales[0]

    def _restore(self) -> None:
        """SLSQP tends to end just outside. Step inside, the shortest way that the slopes show."""
        from scipy.optimize import nnls

        z, values = self._path[-1]  # SLSQP asks for a gradient before anything else
        normals = np.vstack(
            [self._slopes[1][1:] * self._scales[1:, None], -np.eye(len(z)), np.eye(len(z))]
        )
        widest = (self._widest_margins(len(values)) * self._scales)[1:]
        for margin in (1e-15, 1e-14, 1e-13, 1e-11, 1e-9):
            excess = values[1:] * self._scales[1:]
            if not 0 < (worst := excess.max(initial=0)) < 1e-2:
                return
            inside = np.minimum(margin + worst * 1e-3, widest)
            needed = np.concatenate([excess + inside, self._box[0] - z, z - self._box[1]])
            near = needed > -1e4 * (worst + margin)
            # Lawson and Hanson's least distance programming, chapter 23.
            system = np.vstack([-normals[near].T, needed[near] / (worst + margin)])
            aim = np.append(np.zeros(len(z)), 1)
            try:
                residual = system @ nnls(system, aim)[0] - aim
            except RuntimeError:
                return
            if residual[-1] > -1e-12:
                return
            z = z - (worst + margin) * residual[:-1] / residual[-1]
            values = self._values(z)
