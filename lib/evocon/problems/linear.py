"""Declared linear constraints, and what linear programming can tell from them."""

import pickle
from collections.abc import Iterable
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from evocon._types import Floats


class Linear(NamedTuple):
    """a_ub x <= b_ub and a_eq x = b_eq."""

    a_ub: Floats
    b_ub: Floats
    a_eq: Floats
    b_eq: Floats

    @property
    def count(self) -> int:  # type: ignore[override]
        return len(self.b_ub) + len(self.b_eq)


def from_scipy(constraints: Any, n: int) -> Linear:
    """From one `scipy.optimize.LinearConstraint` or several. Upper limits come before lower."""
    rows, low, high = [np.empty((0, n))], [np.empty(0)], [np.empty(0)]
    for constraint in constraints if isinstance(constraints, Iterable) else [constraints]:
        if not all(hasattr(constraint, name) for name in ("A", "lb", "ub")):
            raise TypeError(f"linear takes scipy.optimize.LinearConstraint; got {constraint!r}")
        matrix = constraint.A.toarray() if hasattr(constraint.A, "toarray") else constraint.A
        if matrix.shape[1] != n or not np.isfinite(matrix).all():
            raise ValueError(f"a linear constraint needs {n} finite columns; got {matrix}")
        rows.append(matrix)
        low.append(constraint.lb)
        high.append(constraint.ub)
    a, lb, ub = np.vstack(rows), np.concatenate(low), np.concatenate(high)
    if not (lb <= ub).all():
        raise ValueError(f"linear constraint {np.argmin(lb <= ub)} has its limits out of order")
    equal = lb == ub
    above, below = np.isfinite(ub) & ~equal, np.isfinite(lb) & ~equal
    limits = np.concatenate([ub[above], -lb[below]])
    return Linear(np.vstack([a[above], -a[below]]), limits, a[equal], ub[equal])


def solve(cost: Floats, linear: Linear, lower: Floats, upper: Floats) -> Floats | None:
    """A point of least cost; None if the cost is unbounded."""
    from scipy.optimize import linprog  # slow to import

    bounds, exact = np.column_stack([lower, upper]), {"primal_feasibility_tolerance": 1e-10}
    result = linprog(cost, *linear, bounds=bounds, options=exact)
    if result.status == 2 and cost.any():  # the solver may say this of an unbounded problem
        solve(np.zeros_like(cost), linear, lower, upper)
    elif result.status == 2:
        raise ValueError("the linear constraints and the bounds leave no point")
    elif result.status not in (0, 3):
        raise ValueError(f"linear programming failed on the linear constraints: {result.message}")
    return result.x if result.status == 0 else None


def implied_bounds(
    linear: Linear, lower: Floats, upper: Floats, only_infinite: bool = False
) -> tuple[Floats, Floats]:
    """The bounds that the constraints imply, by one linear programme each. They cut nothing off."""
    if not linear.count:
        return lower.copy(), upper.copy()
    low, high = _implied_box(pickle.dumps((linear, lower, upper)), only_infinite).copy()
    return low, high


@lru_cache(maxsize=2)
def _implied_box(region: bytes, only_infinite: bool) -> Floats:
    """Every run on a problem asks for the same box. The arrays come as bytes, to serve as a key."""
    linear, lower, upper = pickle.loads(region)
    box = np.array([lower, upper])
    for side, i in np.argwhere(np.isinf(box) | (not only_infinite)):
        inward = 1 - 2 * side
        if (x := solve(inward * np.eye(len(lower))[i], linear, lower, upper)) is not None:
            box[side, i] = np.clip(x[i] - inward * 1e-9 * abs(x[i]), lower[i], upper[i])
    return box


def propagated_bounds(linear: Linear, lower: Floats, upper: Floats) -> tuple[Floats, Floats]:
    """Infinite bounds made finite by one constraint at a time: quick, but it finds fewer."""
    a = np.vstack([linear.a_ub, linear.a_eq, -linear.a_eq])
    box = np.array([lower, upper])
    for row, limit in zip(a, np.r_[linear.b_ub, linear.b_eq, -linear.b_eq], strict=True):
        used = np.flatnonzero(row)
        side = (row[used] > 0).astype(int)  # the bound that this row can give
        start = box[1 - side, used]
        if np.isfinite(start).all() and (slack := limit - row[used] @ start) >= 0:
            open_ = np.isinf(box[side, used])
            box[side[open_], used[open_]] = (start + slack * (1 + 1e-9) / row[used])[open_]
    return box[0], box[1]
