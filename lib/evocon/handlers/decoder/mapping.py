"""The homomorphous mapping of Koziel and Michalewicz (1998), section 2.

That paper numbers none of these formulas, so comments cite them by their symbols: g, L, beta,
delta, gamma and phi. Begin at `decode_columns`, which is phi; roots.py finds the roots of beta.
"""

from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from evocon._checks import check_choice, check_count
from evocon._jit import inplace, jit, jitable
from evocon._search.space import check_continuous
from evocon._types import Bools, Floats, Ints
from evocon.handlers.decoder.roots import Origin, clipped, feasible_pieces, limits_at
from evocon.problems.compiled import Kernel, kernel_of, transposed
from evocon.problems.limits import limits_of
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

    A root is found to 1e-12 of the segment. The papers bisect, and do not say how often; with
    `bisections` given, the search stops after that many, on the feasible side.

    With `check` false, the reference and the points to encode are taken to be feasible. On the
    boundary a second look can disagree with the first, since matrix products round by batch size.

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
        check: bool = True,
        bisections: int | None = None,
    ) -> None:
        if bisections is not None:
            check_count("bisections", bisections)
        check_count("subintervals", subintervals)
        check_choice("directions", directions, DIRECTIONS)
        check_continuous(problem, "the decoder")
        points = problem.as_points(reference)
        self.problem, self.ncev, self.corrected, self._check = problem, 1, 0, check
        if len(points) != 1 or not self._feasible(points)[0]:
            raise ValueError(f"the reference must be one feasible point of {problem.name}")
        self.reference = points[0].copy()
        self.subintervals, self.directions, self.bisections = subintervals, directions, bisections
        limits = np.minimum(self.limits(points.T).ravel(), 0)
        rules = directions == "direct", int(bisections or 0)
        self.origin = Origin(self.reference, limits, problem.lower, problem.upper, *rules)
        self._kernel = kernel_of(problem)

    def __reduce__(self) -> tuple[Any, ...]:
        # The kernel's address means nothing in another process.
        make = partial(
            type(self), directions=self.directions, check=self._check, bisections=self.bisections
        )
        return make, (self.problem, self.reference, self.subintervals)

    def limits(self, columns: Floats) -> Floats:
        """All constraints as inequalities, with a column for each point. This counts nothing."""
        return limits_of(self.problem, columns)

    def decode(self, y: ArrayLike) -> Floats:
        """The feasible points for points of the cube; the paper's phi."""
        cube = transposed(self.problem.as_points(y))
        x = np.empty(cube.shape)
        origin, v = self.origin, self.subintervals
        if self._kernel is None:
            ncev, corrected = decode_columns(self.limits, origin, cube, v, x)
        else:
            ncev, corrected = compiled_decode(tuple(self._kernel), tuple(origin), cube, v, x)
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
        to_bound = np.where(step > 0, upper, lower) - self.reference
        t = _ratio(step, to_bound).max(axis=1, keepdims=True)
        directions = _ratio(step, t)  # s - r0
        start, stop, ncev = feasible_pieces(
            self.limits, self.origin, transposed(directions), self.subintervals
        )
        self.ncev += ncev
        lengths = np.maximum(stop - start, 0)
        # delta(t), the inverse of gamma: the share of the feasible length d that lies before t.
        delta = _ratio(np.clip(t.T - start, 0, lengths).sum(axis=0), lengths.sum(axis=0))
        edge = _ratio(2 * (self.reference + directions) - lower - upper, upper - lower)  # 1/g
        if self.origin.direct:  # eq. 2 of Kato et al. (2008)
            edge = _ratio(step, np.abs(step).max(axis=1, keepdims=True))
        return np.clip(delta[:, None] * edge, -1, 1)

    def _feasible(self, points: Floats) -> Bools:
        self.ncev += self._check * len(points)
        return self.problem.feasible(points) if self._check else np.ones(len(points), bool)


def _ratio(a: Floats, b: Floats) -> Floats:
    return np.divide(a, b, out=np.zeros_like(a), where=b != 0)


@jitable
def decode_columns(oracle: Any, origin: Origin, y: Floats, v: int, x: Floats) -> tuple[int, int]:
    """Fill x; return the number of evaluations, and of points that failed the first check."""
    n, rays = y.shape
    columns, points, evaluations, corrected = np.arange(rays), x, 0, 0
    for attempt in range(1 + _REFINEMENTS):
        directions, y_max, t = np.empty((n, rays)), np.empty(rays), np.empty(rays)
        _aim(origin, y, directions, y_max)  # s - r0, where s = g(y / y_max)
        # The intervals [t_2i-1, t_2i] of L(r0, s) on which every beta_i(t) <= 0.
        start, stop, count = feasible_pieces(oracle, origin, directions, v << 2 * attempt)
        _gamma(start, stop, y_max, t)  # t0 = gamma(y_max)
        _place(origin, directions, t, points)  # phi(y) = r0 + t0 (s - r0)
        failed = np.empty(rays, np.bool_)
        evaluations, rays = evaluations + count + rays, _failures(limits_at(oracle, points), failed)
        if attempt or rays:
            again = np.empty((n, rays))
            _sort_out(origin, points, failed, y, columns, x, again)
            y, points, corrected = again, np.empty((n, rays)), max(corrected, rays)
        if rays == 0:
            break
    return evaluations, corrected


@jit
def compiled_decode(kernel: Any, origin: Any, y: Floats, v: int, x: Floats) -> tuple[int, int]:
    """Takes a `Kernel` and an `Origin` as plain tuples, which numba unpacks faster."""
    return decode_columns(Kernel(*kernel), Origin(*origin), y, v, x)


@inplace
def _aim(origin: Origin, y: Floats, directions: Floats, y_max: Floats) -> None:
    """Fill in y_max and s - r0, where s = g(y / y_max)."""
    (n, rays), inside = y.shape, True
    for ray in range(rays):
        y_max[ray] = 0.0
    for i in range(n):
        for ray in range(rays):
            size, largest, directions[i, ray] = abs(y[i, ray]), y_max[ray], y[i, ray]
            y_max[ray], inside = size if size > largest else largest, inside & (size <= 1)
    if not inside:
        raise ValueError("points to decode must lie in the cube [-1, 1]^n")
    if origin.direct:
        _stretch_to_box(origin, directions)
        return
    for i in range(n):
        start, low, high = origin.x[i], origin.lower[i], origin.upper[i]
        for ray in range(rays):
            edge = directions[i, ray] / y_max[ray] * (high - low) / 2 + (high + low) / 2  # g
            step = clipped(edge, low, high) - start
            directions[i, ray] = step if y_max[ray] > 0 else 0.0  # phi(0) = r0


@inplace
def _stretch_to_box(origin: Origin, directions: Floats) -> None:
    """Let each segment run parallel to its y, which inverts eq. 2 of Kato et al. (2008)."""
    for ray in range(directions.shape[1]):
        reach = np.inf
        for i in range(len(directions)):
            step = directions[i, ray] if origin.upper[i] > origin.lower[i] else 0.0
            to_bound = ((origin.upper[i] if step > 0 else origin.lower[i]) - origin.x[i]) / step
            reach = to_bound if (step != 0) & (to_bound < reach) else reach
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
            t[ray] += clipped(stop[j, ray] - start[j, ray], 0.0, 1.0)  # d, the sum of the d_j
    for ray in range(rays):
        left[ray], t[ray] = left[ray] * t[ray], 0.0
    for j in range(v):
        for ray in range(rays):
            first, last, rest = start[j, ray], stop[j, ray], left[ray]
            reached = (rest > 0) & (last > first)
            t[ray] = clipped(first + rest, first, last) if reached else t[ray]  # gamma
            left[ray] = rest - (last - first) if reached else rest


@inplace
def _place(origin: Origin, directions: Floats, t: Floats, points: Floats) -> None:
    for i in range(len(points)):
        start, low, high = origin.x[i], origin.lower[i], origin.upper[i]
        for ray in range(len(t)):
            points[i, ray] = clipped(start + t[ray] * directions[i, ray], low, high)


@inplace
def _failures(limits: Floats, failed: Bools) -> int:
    count = 0
    for ray in range(len(failed)):
        failed[ray] = False
    for k in range(len(limits)):
        for ray in range(len(failed)):
            failed[ray] |= not limits[k, ray] <= 0
    for ray in range(len(failed)):
        count += failed[ray]
    return count


@inplace
def _sort_out(
    origin: Origin,
    points: Floats,
    failed: Bools,
    y: Floats,
    columns: Ints,
    x: Floats,
    again: Floats,
) -> None:
    """Write the feasible points into x, and the reference for the others, which go `again`."""
    pending = 0
    for ray in range(len(failed)):
        for i in range(len(x)):
            x[i, columns[ray]] = origin.x[i] if failed[ray] else points[i, ray]
            if failed[ray]:
                again[i, pending] = y[i, ray]
        columns[pending] = columns[ray]
        pending += failed[ray]
