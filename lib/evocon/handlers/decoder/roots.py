"""The feasible pieces of line segments; Koziel and Michalewicz (1998), end of section 2.

`feasible_pieces` calls the problem a batch at a time. It runs compiled if `oracle` is a built-in
problem's `Kernel`, and as Python if it is a function that returns `as_limits`. Points, directions
and constraint values have a column for each point or ray.
"""

from typing import Any, NamedTuple

import numpy as np

from evocon._jit import compiled_form_of, inplace, jitable
from evocon._types import Floats, Ints
from evocon.problems.compiled import Kernel, kernel_values
from evocon.problems.limits import as_limits

TOLERANCE = 1e-12  # of a root, as a share of the segment
_SECANT_STEPS = 16  # after these, bisect: the constraint may be a step

# The rows of `crossings`, which has a column wherever a constraint changes sign.
_RAY, _SUBINTERVAL, _CONSTRAINT = range(3)
# The rows of `brackets`, likewise: t and the constraint at the end that moved last, at the other
# end, and at the next trial; and from there on the ray's direction.
_T, _VALUE, _OTHER_T, _OTHER_VALUE, _TRIAL, _TRIAL_VALUE, _DIRECTION = range(7)


class Origin(NamedTuple):
    """The feasible point at which all segments start, its constraint values, and the box."""

    x: Floats
    limits: Floats
    lower: Floats
    upper: Floats
    direct: bool  # how the mapping aims its segments
    bisections: int  # of a subinterval, to find a root; or 0 to find it to TOLERANCE


def limits_at(oracle: Any, points: Floats) -> Floats:
    return _limits_from_kernel(oracle, points) if isinstance(oracle, Kernel) else oracle(points)


@compiled_form_of(limits_at)
def _limits_from_kernel(oracle: Any, points: Floats) -> Floats:
    _, g, h = kernel_values(oracle, points, False)
    return as_limits(g, h, oracle.eq_tol)


@jitable
def feasible_pieces(
    oracle: Any, origin: Origin, directions: Floats, v: int
) -> tuple[Floats, Floats, int]:
    """Return start[j, ray] and stop[j, ray], between which subinterval j of v is feasible.

    A subinterval with no feasible part has stop <= start. The third value counts evaluations.
    As in the paper, a constraint is taken to change sign at most once in a subinterval.
    """
    n, rays = directions.shape
    points = np.empty((n, v * rays))
    _lay_grid(origin, directions, v, points)
    grid = limits_at(oracle, points)  # beta_i(t) = g_i(L(r0, s)), at the end of each subinterval
    start, stop = np.empty((v, rays)), np.empty((v, rays))
    cells, flags = np.empty(v * rays, np.int64), np.empty((3, (v + 1) * rays), np.int32)
    cells = cells[: _classify(grid, flags, start, stop, cells)]
    crossings = np.empty((3, len(cells) * len(grid)), np.int64)
    count = _list_crossings(grid, rays, cells, crossings)
    brackets = np.empty((_DIRECTION + n, count))
    _open_brackets(origin.limits, directions, grid, v, crossings, brackets)

    # The paper bisects. Regula falsi finds the same roots in a fraction of the evaluations.
    evaluations, step = v * rays, 0
    secant_steps = 0 if origin.bisections else _SECANT_STEPS
    while count:
        points = np.empty((n, count))
        _place_trials(origin.x, brackets, step < secant_steps, points)
        _narrow(crossings, brackets, limits_at(oracle, points))
        evaluations, step = evaluations + count, step + 1
        width = np.inf if step == origin.bisections else TOLERANCE
        count = _settle(crossings, brackets, count, width, start, stop)
    return start, stop, evaluations


@jitable
def clipped(value: float, low: float, high: float) -> float:
    return low if value < low else high if value > high else value


@inplace
def _lay_grid(origin: Origin, directions: Floats, v: int, points: Floats) -> None:
    """Column j * rays + ray becomes L(r0, s) at the far end of subinterval j."""
    n, rays = directions.shape
    for i in range(n):
        start, low, high, direction = origin.x[i], origin.lower[i], origin.upper[i], directions[i]
        for j in range(v):
            t, block = (j + 1) / v, points[i, j * rays : (j + 1) * rays]
            for ray in range(rays):
                block[ray] = start + t * direction[ray]  # L(r0, s) = r0 + t (s - r0)
        for ray in range(rays):  # only the last points can be rounded out of the box
            block[ray] = clipped(block[ray], low, high)


@inplace
def _classify(grid: Floats, flags: Any, start: Floats, stop: Floats, cells: Ints) -> int:
    """Empty the subintervals with a constraint broken at both ends.

    List and count the others in which a constraint changes sign, by their columns of the grid.
    """
    v, rays = start.shape
    # A bit for each of 31 constraints at a time. At the origin, which comes first, all hold.
    near, far, empty, crossed = flags[0], flags[0, rays:], flags[1], flags[2]
    for s in range(len(near)):
        near[s] = empty[s] = crossed[s] = 0
    for k in range(len(grid)):
        bit = np.int32(1 << k % 31)
        for s in range(len(far)):
            far[s] |= 0 if grid[k, s] <= 0 else bit
        if k % 31 == 30 or k == len(grid) - 1:
            for s in range(len(far)):
                empty[s] |= near[s] & far[s]
            for s in range(len(far)):
                crossed[s] |= near[s] ^ far[s]
            for s in range(len(far)):
                far[s] = 0
    count = 0
    for j in range(v):
        first, last, busy = j / v, (j + 1) / v, False
        lost, changes = empty[j * rays :], crossed[j * rays :]
        for ray in range(rays):
            start[j, ray], stop[j, ray] = first, first if lost[ray] else last
            busy |= (changes[ray] != 0) & (lost[ray] == 0)
        for ray in range(rays if busy else 0):
            cells[np.uint64(count)] = j * rays + ray
            count += (changes[ray] != 0) & (lost[ray] == 0)
    return count


@inplace
def _list_crossings(grid: Floats, rays: int, cells: Ints, crossings: Ints) -> int:
    """Writes every candidate and counts the true ones, since a branch would be unpredictable."""
    count = 0
    for cell in cells:
        j, ray = divmod(cell, rays)
        for k in range(len(grid)):
            c = np.uint64(count)
            crossings[_RAY, c], crossings[_SUBINTERVAL, c], crossings[_CONSTRAINT, c] = ray, j, k
            before = (j == 0) | (grid[k, np.uint64(max(cell - rays, 0))] <= 0)
            count += before != (grid[k, np.uint64(cell)] <= 0)
    return count


@inplace
def _open_brackets(
    at_origin: Floats, directions: Floats, grid: Floats, v: int, crossings: Ints, brackets: Floats
) -> None:
    n, rays = directions.shape
    for c in range(brackets.shape[1]):
        ray, j, k = crossings[_RAY, c], crossings[_SUBINTERVAL, c], crossings[_CONSTRAINT, c]
        brackets[_T, c], brackets[_OTHER_T, c] = j / v, (j + 1) / v
        brackets[_VALUE, c] = grid[k, (j - 1) * rays + ray] if j else at_origin[k]
        brackets[_OTHER_VALUE, c] = grid[k, j * rays + ray]
        for i in range(n):
            brackets[_DIRECTION + i, c] = directions[i, np.uint64(ray)]


@inplace
def _place_trials(origin: Floats, brackets: Floats, secant: bool, points: Floats) -> None:
    n, count = points.shape
    for c in range(count):
        a, value_a = brackets[_T, c], brackets[_VALUE, c]
        b, fall = brackets[_OTHER_T, c], value_a - brackets[_OTHER_VALUE, c]
        share = value_a / fall
        t = a + (share if secant & (abs(fall) < np.inf) & (share >= 0) else 0.5) * (b - a)
        # Staying clear of the ends closes the bracket once one end has reached the root.
        low, high = (a if a < b else b) + TOLERANCE / 2, (b if a < b else a) - TOLERANCE / 2
        brackets[_TRIAL, c] = clipped(t, low, high)
    for i in range(n):
        start, direction = origin[i], brackets[_DIRECTION + i]
        for c in range(count):
            points[i, c] = start + brackets[_TRIAL, c] * direction[c]


@inplace
def _narrow(crossings: Ints, brackets: Floats, values: Floats) -> None:
    """One step of regula falsi with Anderson and Bjorck's rule."""
    for c in range(values.shape[1]):
        brackets[_TRIAL_VALUE, c] = values[np.uint64(crossings[_CONSTRAINT, c]), c]
    for c in range(values.shape[1]):
        value, last_t, last = brackets[_TRIAL_VALUE, c], brackets[_T, c], brackets[_VALUE, c]
        same_side, shrink = (value <= 0) == (last <= 0), 1 - value / last
        kept_t = brackets[_OTHER_T, c]
        kept = brackets[_OTHER_VALUE, c] * (shrink if (shrink > 0) & (shrink <= 1) else 0.5)
        brackets[_T, c], brackets[_VALUE, c] = brackets[_TRIAL, c], value
        brackets[_OTHER_T, c] = kept_t if same_side else last_t
        brackets[_OTHER_VALUE, c] = kept if same_side else last


@inplace
def _settle(
    crossings: Ints, brackets: Floats, count: int, width: float, start: Floats, stop: Floats
) -> int:
    """Trim the subintervals by the brackets that have closed to that width, and count the others.

    Those stay side by side, so that the loops over them vectorise.
    """
    for c in range(count - 1, -1, -1):
        inside, outside = brackets[_T, c], brackets[_OTHER_T, c]
        if abs(inside - outside) > width:
            continue
        ray, j = crossings[_RAY, c], crossings[_SUBINTERVAL, c]
        if not brackets[_VALUE, c] <= 0:
            inside, outside = outside, inside
        if inside < outside:
            stop[j, ray] = min(stop[j, ray], inside)
        else:
            start[j, ray] = max(start[j, ray], inside)
        count -= 1
        if c < count:
            for row in range(len(crossings)):
                crossings[row, np.uint64(c)] = crossings[row, np.uint64(count)]
            for row in range(len(brackets)):
                brackets[row, np.uint64(c)] = brackets[row, np.uint64(count)]
    return count
