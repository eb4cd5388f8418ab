"""The static penalty of Homaifar, Lai and Qi (1994)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from evocon._search.search import Search
from evocon._types import Floats
from evocon.handlers.weights import check_one_each, numbers
from evocon.problems.population import Population


@dataclass(frozen=True, kw_only=True)
class MultiLevelPenalty:
    """f + sum of k_jl v_j^2, where l is the level that violation v_j reaches.

    The formula is that of Barbosa and Lemonge (2002), section 2.1.1. The method leaves all
    numbers to the user, so the defaults are ours.

    Parameters
    ----------
    limits
        The largest violation of each level but the last, in rising order.
    weights
        One for each level; or a row of such for each constraint, inequalities first.
    """

    limits: Sequence[float] = (0.1, 1.0, 10.0)
    weights: Sequence[float] | Sequence[Sequence[float]] = (1e3, 1e4, 1e5, 1e6)

    def __post_init__(self) -> None:
        limits = numbers("limits", self.limits)
        if (np.diff(limits) <= 0).any():
            raise ValueError(f"limits must rise; got {self.limits!r}")
        nested = np.array(self.weights, dtype=object).ndim == 2
        rows = tuple(numbers("weights", r) for r in (self.weights if nested else [self.weights]))
        if {len(row) for row in rows} != {len(limits) + 1}:
            raise ValueError(
                f"{len(limits)} limits make {len(limits) + 1} levels, and each needs a weight; "
                f"got {self.weights!r}"
            )
        object.__setattr__(self, "limits", limits)
        object.__setattr__(self, "weights", rows if nested else rows[0])

    @np.errstate(over="ignore")
    def __call__(self, population: Population, search: Search) -> Floats:
        v, table = population.violation, np.array(self.weights, ndmin=2)
        check_one_each("weights", len(table), v)
        k = table[:, 0]
        for level, limit in enumerate(self.limits, 1):
            k = np.where(v > limit, table[:, level], k)
        return population.f + (k * v * v).sum(axis=1)
