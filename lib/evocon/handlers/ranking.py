"""Scores from orders: ranks, and places that several criteria give out in turns."""

import numpy as np

from evocon._jit import jit
from evocon._types import Floats, Ints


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
