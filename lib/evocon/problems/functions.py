"""A problem made of the arguments that `minimize` shares with SciPy."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import cycle
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from evocon._checks import BadReturn
from evocon._types import Floats
from evocon.problems.linear import Linear, from_scipy, implied_bounds, propagated_bounds
from evocon.problems.problem import Problem, check_size, unmasked
from evocon.problems.scipy_forms import Constraint, listed, read_bounds, with_args

FARTHEST = 1e50  # a bound beyond this counts as none
_MOST_PROGRAMMES = 50  # linear ones, to find missing bounds, if there is a quicker way
_REACH = 10  # a missing bound starts this many times max(1, |x0|) away from x0


class Returned(NamedTuple):
    """What the functions returned for the first `count` points, and what stopped them, if anything.

    `values` has a list for each function, with an entry for each point.
    """

    count: int  # type: ignore[assignment]
    values: Sequence[Any]
    error: BaseException | None


class FunctionProblem(Problem):
    def __init__(
        self,
        fun: Callable[..., Any],
        bounds: Any,
        constraints: Any,
        args: Any,
        x0: ArrayLike | None,
        integrality: ArrayLike | None,
        eq_tol: float,
        vectorized: bool,
    ) -> None:
        starts = None if x0 is None else np.array(x0, dtype=float, ndmin=2)
        given = listed(constraints)
        self.given = [Constraint(c, f"constraints[{i}]") for i, c in enumerate(given)]
        declared = [c for c, one in zip(given, self.given, strict=True) if one.matrix is not None]
        hints = [c.A for c in declared] if starts is None else [starts]
        lower, upper = read_bounds(bounds, hints[0].shape[-1] if hints else None)
        check_size(n := len(lower))
        if starts is not None and (starts.shape[1:] != (n,) or not np.isfinite(starts).all()):
            raise ValueError(f"x0 must be {n} finite numbers, or rows of them; got {x0!r}")
        linear = from_scipy(declared, n)
        limits = _limits(linear, lower, upper, starts)
        whole: Any = integrality
        whole = np.full(n, whole) if whole is not None and np.size(whole) == 1 else whole
        super().__init__(
            self._f, *_box(*limits, starts), linear=linear, integrality=whole, eq_tol=eq_tol
        )
        if np.isinf(limits).any():
            low, high = np.isinf(limits)
            self.hard_bounds = (
                np.where(low, -FARTHEST, self.lower),
                np.where(high, FARTHEST, self.upper),
            )
        self.fun, self.vectorized = with_args(fun, args), vectorized
        self._called = [one for one in self.given if one.matrix is None]
        self.nonlinear_kinds = (
            any((one.lower < one.upper).any() for one in self._called),
            any((one.lower == one.upper).any() for one in self._called),
        )

    def call(self, x: Floats, objective: bool, constraints: bool = True) -> Returned:
        """Call the user's functions and no more, so that another process can do it.

        All functions see one point before any sees the next, since they may share a simulation.
        Each gets a copy.
        """
        functions = [self.fun] * objective + [one.function for one in self._called] * constraints
        flat: list[Any] = []
        k = len(functions)
        copies = np.repeat(x.T[None] if self.vectorized else x, k, axis=0)
        try:
            for function, argument in zip(cycle(functions), copies):
                value = function(argument)
                flat.append(value if isinstance(value, float) else _kept(value))
            count, error = len(x), None
        except BaseException as raised:
            count, error = 0 if self.vectorized else len(flat) // k, raised
        return Returned(count, [flat[i : count * k : k] for i in range(k)], error)

    def objective_from(self, values: list[Any], count: int) -> Floats:
        f = self._rows("the objective", values, count)
        if f.shape[1] != 1:
            raise BadReturn(f"the objective must return one number; it returned {f.shape[1]}")
        return f[:, 0]

    def constraints_from(self, values: Sequence[list[Any]], x: Floats) -> tuple[Floats, Floats]:
        pending, sides = iter(values), []
        for one in self.given:
            called = one.matrix is None
            rows = self._rows(one.name, next(pending), len(x)) if called else one.product(x)
            sides.append(one.split(rows))
        nothing = np.empty((len(x), 0))
        if len(sides) < 2:
            return sides[0] if sides else (nothing, nothing)
        g, h = (np.concatenate(side, axis=1) for side in zip(*sides, strict=True))
        return g, h

    def evaluate(self, points: ArrayLike) -> tuple[Floats, Floats, Floats]:
        x = self.as_points(points)
        f, *others = self.returns(x, objective=True)
        return self.objective_from(f, len(x)), *self.constraints_from(others, x)

    def constraints(self, points: ArrayLike) -> tuple[Floats, Floats]:
        x = self.as_points(points)
        return self.constraints_from(self.returns(x, objective=False), x)

    def _f(self, x: Floats) -> Floats:
        return self.objective_from(self.returns(x, True, constraints=False)[0], len(x))

    def returns(self, x: Floats, objective: bool, constraints: bool = True) -> Sequence[Any]:
        returned = self.call(x, objective, constraints)
        if returned.error is not None:
            raise returned.error
        return returned.values

    def _rows(self, name: str, values: list[Any], count: int) -> Floats:
        try:
            array = np.array(values)
        except ValueError:
            longest = max(map(np.size, values))  # a lone NaN stands for a failure of all
            flat = [np.full(longest, v) if _is_nan(v) else np.ravel(v) for v in values]
            if len(sizes := sorted({len(value) for value in flat})) > 1:
                raise BadReturn(
                    f"the length of {name} changed: it returned {sizes} values"
                ) from None
            array = np.array(flat)
        if array.dtype.kind == "O":  # such as a Decimal
            with suppress(TypeError):
                array = np.reshape([float(entry) for entry in array.flat], array.shape)
        if array.dtype.kind not in "fiub":
            odd = next((v for v in values if np.asarray(v).dtype.kind not in "fiub"), values[0])
            raise BadReturn(
                f"{name} must return real numbers; it returned {np.asarray(odd).tolist()!r}"
            )
        if not self.vectorized:
            return array.reshape(count, array.size // count).astype(float, copy=False)
        if array.shape[-1] != count or array.ndim > 3:
            raise BadReturn(
                f"with vectorized=True, {name} gets points as columns and must return a column "
                f"for each; it got {count} and returned shape {array.shape[1:]}"
            )
        return array.reshape(array.size // count, count).T.astype(float)


def _is_nan(value: Any) -> bool:
    return np.size(value) == 1 and bool(value != value)


def _kept(value: Any) -> Any:
    """A copy, since a function may fill the same array again."""
    try:
        return unmasked(value)
    except ValueError:  # such as [a number, an array]
        return np.concatenate([np.ravel(entry) for entry in value])


def _limits(
    linear: Linear, lower: Floats, upper: Floats, starts: Floats | None
) -> tuple[Floats, Floats]:
    """The bounds, with those that the linear constraints imply in place of missing ones."""
    lower, upper = (np.where(abs(s) > FARTHEST, np.copysign(np.inf, s), s) for s in (lower, upper))
    low, high = lower, upper
    if np.isinf([low, high]).sum() > _MOST_PROGRAMMES:
        low, high = propagated_bounds(linear, low, high)
    if starts is None or np.isinf([low, high]).sum() <= _MOST_PROGRAMMES:
        low, high = implied_bounds(linear, low, high, only_infinite=True)
    if starts is None:
        return low, high
    # A start may break the linear constraints, and so the bounds that they imply.
    low, high = np.minimum(low, starts.min(axis=0)), np.maximum(high, starts.max(axis=0))
    return low.clip(min=lower), high.clip(max=upper)


def _box(lower: Floats, upper: Floats, starts: Floats | None) -> tuple[Floats, Floats]:
    """The bounds, with a first guess for each that is missing."""
    missing = (lower == -np.inf) | (upper == np.inf)
    if starts is None:
        for i in np.flatnonzero(missing):
            raise ValueError(
                f"variable {i} has the bounds [{lower[i]}, {upper[i]}]; make them finite, give x0, "
                "or add linear constraints that bound it"
            )
        return lower, upper
    least, most = (np.clip(end, lower, upper) for end in (starts.min(axis=0), starts.max(axis=0)))
    reach = _REACH * np.maximum(1, np.abs(starts).max(axis=0))
    return (
        np.where(lower == -np.inf, least - reach, lower),
        np.where(upper == np.inf, most + reach, upper),
    )
