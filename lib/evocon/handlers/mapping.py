"""The homomorphous mapping of Koziel and Michalewicz (1998), section 2."""

from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from evocon._checks import check_choice, check_count
from evocon._jit import inplace, jit, jitable
from evocon._types import Bools, Floats, Ints
from evocon.handlers.rays import Origin, clipped, feasible_pieces, limits_at
from evocon.handlers.search import check_continuous
from evocon.problems.compiled import Kernel, kernel_of, transposed
from evocon.problems.evaluator import limits_of
from evocon.problems.problem import Problem

DIRECTIONS = ("edge", "direct")
_REFINEMENTS = 3  # each has four times the subintervals of the one before


class HomomorphousMapping:
    """Maps the cube [-1, 1]^n onto a problem's feasible region, convex or not, in one piece or not.

    The direction of y picks a segment from the feasible `reference` point to the edge of the
    box. max |y_i| says how far to go along the feasible pieces of that segment, glued together.
    With `directions` "edge" the segment ends where y points when seen from the box's centre, as in
    the 1998 paper. With "direct" it runs parallel to y, as in eq. 2 of Kato et al. (2008).

    The pieces are found from the signs of the constraints at the ends of `subintervals` equal
    parts. Two roots of a constraint within one part go unseen. If they hide a feasible piece,
    it cannot be reached from this reference point. If they hide a gap, the paper's mapping can
    land in it. Ours checks every point, decodes a failed one again with finer parts, and as a
    last resort returns the reference point; so it never returns an infeasible point.

    Attributes
    ----------
    ncev
        Points at which the constraints were evaluated.
    corrected
        Decoded points that failed the first check.

    Examples
    --------
    >>> from evocon.problems import get
    >>> problem = get("G6")
    >>> mapping = HomomorphousMapping(problem, reference=[15.05, 5])
    >>> x = mapping.decode([[0.5, -0.25]])
    >>> problem.feasible(x).tolist(), mapping.encode(x).round(6).tolist()
    ([True], [[0.5, -0.25]])
    """

    def __init__(
        self,
        problem: Problem,
        reference: ArrayLike,
        subintervals: int = 20,
        *,
        directions: str = "edge",
    ) -> None:
        check_count("subintervals", subintervals)
        check_choice("directions", directions, DIRECTIONS)
        check_continuous(problem, "the decoder")
        points = problem.as_points(reference)
        self.problem, self.ncev, self.corrected = problem, 1, 0
        if len(points) != 1 or not self._feasible(points)[0]:
            raise ValueError(f"the reference must be one feasible point of {problem.name}")
        self.reference = points[0].copy()
        self.subintervals, self.directions = subintervals, directions
        self._limits = partial(limits_of, problem)
        limits = np.minimum(self._limits(points.T).ravel(), 0)
        direct = directions == "direct"
        self._origin = Origin(self.reference, limits, problem.lower, problem.upper, direct)
        self._kernel = kernel_of(problem)

    def __reduce__(self) -> tuple[Any, ...]:
        # The kernel's address means nothing in another process.
        make = partial(type(self), directions=self.directions)
        return make, (self.problem, self.reference, self.subintervals)

    def decode(self, y: ArrayLike) -> Floats:
        """The feasible points for points of the cube; the paper's phi."""
        cube = transposed(self.problem.as_points(y))
        x = np.empty(cube.shape)
        origin, v = self._origin, self.subintervals
        if self._kernel is None:
            ncev, corrected = _decode(self._limits, origin, cube, v, x)
        else:
            ncev, corrected = _compiled_decode(*self._kernel, *origin, cube, v, x)
        self.ncev += ncev
        self.corrected += corrected
        return x.T

    def encode(self, x: ArrayLike) -> Floats:
        """The inverse of `decode`.

        A point in a piece that went unseen gets the code of the end of the piece before it.
        """
        points, lower, upper = self.problem.as_points(x), self.problem.lower, self.problem.upper
        feasible = self._feasible(points)
        if not feasible.all():
            raise ValueError(f"only feasible points have a code; point {feasible.argmin()} is not")
        step = points - self.reference
        room = np.where(step > 0, upper, lower) - self.reference
        t = _ratio(step, room).max(axis=1, keepdims=True)
        directions = _ratio(step, t)  # s - r0
        start, stop, ncev = feasible_pieces(
            self._limits, self._origin, transposed(directions), self.subintervals
        )
        self.ncev += ncev
        lengths = np.maximum(stop - start, 0)
        delta = _ratio(np.clip(t.T - start, 0, lengths).sum(axis=0), lengths.sum(axis=0))
        edge = _ratio(2 * (self.reference + directions) - lower - upper, upper - lower)  # 1/g
        if self._origin.direct:
            edge = _ratio(step, np.abs(step).max(axis=1, keepdims=True))
        return np.clip(delta[:, None] * edge, -1, 1)

    def _feasible(self, points: Floats) -> Bools:
        self.ncev += len(points)
        return self.problem.feasible(points)


def _ratio(a: Floats, b: Floats) -> Floats:
    return np.divide(a, b, out=np.zeros_like(a), where=b != 0)


@jitable
def _decode(oracle: Any, origin: Origin, y: Floats, v: int, x: Floats) -> tuple[int, int]:
    """Fill x; return the number of evaluations, and of points that failed the first check."""
    n, pending = y.shape
    columns, evaluations, corrected = np.arange(pending), 0, 0
    for attempt in range(1 + _REFINEMENTS):
        if pending:
            directions, points = np.empty((n, pending)), np.empty((n, pending))
            y_max, t = np.empty(pending), np.empty(pending)
            _aim(origin, y, columns, directions, y_max)
            start, stop, count = feasible_pieces(oracle, origin, directions, v << 2 * attempt)
            _gamma(start, stop, y_max, t)
            _place(origin, directions, t, points)
            evaluations += count + pending
            pending = _accept(origin, points, limits_at(oracle, points), columns, x)
            corrected = max(corrected, pending)
    return evaluations, corrected


@jit
def _compiled_decode(*fields: Any) -> tuple[int, int]:
    """Takes the kernel and the origin field by field, which numba unpacks faster."""
    return _decode(Kernel(*fields[:5]), Origin(*fields[5:10]), *fields[10:])


@inplace
def _aim(origin: Origin, y: Floats, columns: Ints, directions: Floats, y_max: Floats) -> None:
    """Fill in y_max and s - r0, where s = g(y / y_max), for the first of these columns of y."""
    n, rays = directions.shape
    inside = True
    for ray in range(rays):
        column, largest = np.uint64(columns[ray]), 0.0
        for i in range(n):
            size, directions[i, ray] = abs(y[i, column]), y[i, column]
            largest, inside = size if size > largest else largest, inside & (size <= 1)
        y_max[ray] = largest
    if not inside:
        raise ValueError("points to decode must lie in the cube [-1, 1]^n")
    if origin.direct:
        _stretch_to_box(origin, directions)
        return
    for i in range(n):
        start, low, high = origin.x[i], origin.lower[i], origin.upper[i]
        for ray in range(rays):
            edge = directions[i, ray] / y_max[ray] * (high - low) / 2 + (high + low) / 2
            directions[i, ray] = clipped(edge, low, high) - start if y_max[ray] > 0 else 0.0


@inplace
def _stretch_to_box(origin: Origin, directions: Floats) -> None:
    for ray in range(directions.shape[1]):
        reach = np.inf
        for i in range(len(directions)):
            step = directions[i, ray] if origin.upper[i] > origin.lower[i] else 0.0
            room = ((origin.upper[i] if step > 0 else origin.lower[i]) - origin.x[i]) / step
            reach = room if (step != 0) & (room < reach) else reach
        for i in range(len(directions)):
            edge = origin.x[i] + (reach if reach < np.inf else 0.0) * directions[i, ray]
            directions[i, ray] = clipped(edge, origin.lower[i], origin.upper[i]) - origin.x[i]


@inplace
def _gamma(start: Floats, stop: Floats, left: Floats, t: Floats) -> None:
    """Fill in the t at which the share `left` of each segment's feasible length has passed."""
    v, rays = start.shape
    for ray in range(rays):
        t[ray] = 0.0
    for j in range(v):
        for ray in range(rays):
            t[ray] += clipped(stop[j, ray] - start[j, ray], 0.0, 1.0)
    for ray in range(rays):
        left[ray], t[ray] = left[ray] * t[ray], 0.0
    for j in range(v):
        for ray in range(rays):
            first, last, rest = start[j, ray], stop[j, ray], left[ray]
            reached = (rest > 0) & (last > first)
            t[ray] = clipped(first + rest, first, last) if reached else t[ray]
            left[ray] = rest - (last - first) if reached else rest


@inplace
def _place(origin: Origin, directions: Floats, t: Floats, points: Floats) -> None:
    for i in range(len(points)):
        start, low, high = origin.x[i], origin.lower[i], origin.upper[i]
        for ray in range(len(t)):
            points[i, ray] = clipped(start + t[ray] * directions[i, ray], low, high)


@inplace
def _accept(origin: Origin, points: Floats, limits: Floats, columns: Ints, x: Floats) -> int:
    """Write the feasible points into x, and the reference for the others, which stay pending."""
    pending = 0
    for ray in range(points.shape[1]):
        column, failed = np.uint64(columns[ray]), False
        for k in range(len(limits)):
            failed |= not limits[k, ray] <= 0
        for i in range(len(x)):
            x[i, column] = origin.x[i] if failed else points[i, ray]
        columns[pending] = column
        pending += failed
    return pending
