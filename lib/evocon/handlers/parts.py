"""What several handlers that score have in common."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from evocon._checks import check_number
from evocon._jit import jit
from evocon._search.search import Search
from evocon._types import Floats, Ints

#: Weights that adapt stay in this range, since from zero or infinity they could not return.
LIGHTEST, HEAVIEST = 1e-100, 1e100


@dataclass
class Learner:
    """A handler that learns once in a generation, however often it is asked for scores."""

    _generation: int = field(default=-1, init=False, repr=False)

    def _is_new(self, search: Search) -> bool:
        before, self._generation = self._generation, search.generation
        return before != search.generation


def numbers(name: str, values: Any, low: float = 0) -> tuple[float, ...]:
    """A checked list of numbers, as a tuple, which prints in full and compares by value."""
    if not isinstance(values, list | tuple | np.ndarray) or not len(values):
        raise ValueError(f"{name} must be a list of numbers; got {values!r}")
    for value in values:
        check_number(f"each of {name}", value, low)
    return tuple(map(float, values))


def check_one_each(name: str, given: int, violation: Floats) -> None:
    if given not in (1, violation.shape[1]):
        raise ValueError(
            f"{name} are given for {given} constraints, and the problem has {violation.shape[1]}"
        )


@np.errstate(over="ignore")
def penalised(f: Floats, weight: float, violation: Floats, exponent: float = 1) -> Floats:
    """f + weight * sum of violation^exponent. It may overflow to inf, but is never NaN."""
    if weight == 0:
        return f.copy()
    terms = violation if exponent == 1 else violation**exponent
    return f + min(weight, 1e308) * terms.sum(axis=1)


def ranks(first: Floats, second: Floats | None = None) -> Ints:
    """For each point, how many are ahead of it by the first key, and on ties by the second."""
    key = first if second is None else ranks(first) * len(first) + ranks(second)
    return _ranks(key.astype(float), key.argsort())


@jit
def _ranks(key: Floats, order: Ints) -> Ints:
    ahead = np.zeros(len(key), np.int64)
    for k in range(1, len(key)):
        tied = key[order[k]] == key[order[k - 1]]
        ahead[order[k]] = ahead[order[k - 1]] if tied else k
    return ahead


@jit
def draft(orders: Ints, turns: Ints) -> Floats:
    """Places 0, 1, ... as scores. Criterion turns[k] gives place k to its best remaining point.

    Each row of `orders` lists the points by one criterion, best first. However many points an
    algorithm then keeps, each criterion has chosen its share of them.
    """
    places, reached = np.full(len(turns), -1.0), np.zeros(len(orders), np.int64)
    for place, criterion in enumerate(turns):
        while places[orders[criterion, reached[criterion]]] >= 0:
            reached[criterion] += 1
        places[orders[criterion, reached[criterion]]] = place
    return places
