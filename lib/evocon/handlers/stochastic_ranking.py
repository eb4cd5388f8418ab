"""The stochastic ranking of Runarsson and Yao (2000)."""

from dataclasses import dataclass

import numpy as np

from evocon._checks import check_count, check_number
from evocon._jit import inplace
from evocon._search.search import Search
from evocon._types import Floats, Ints
from evocon.handlers.ranking import ranks
from evocon.handlers.weights import penalised
from evocon.problems.population import Population

# The sort moves one integer for each point: its two ranks and its row, in fields of 20 bits.
_BITS = 20
_ROW = 2**_BITS - 1
_BY_F, _BY_VIOLATION = _ROW << _BITS, _ROW << 2 * _BITS


@dataclass(frozen=True, kw_only=True)
class StochasticRanking:
    """A bubble sort that compares neighbours by f with some chance, and else by violation.

    Two feasible points are always compared by f. The sort ends after a sweep without a swap, or
    after as many sweeps as there are points. Scores are places, from 0.

    The sum of squared violations and the default `chance`, the paper's P_f, are those of
    Runarsson's program sres.m; the sort is as in Coello Coello's lecture notes (2014). We start
    it from a random order, so that it does not favour parents over the offspring listed after them.
    """

    chance: float = 0.45

    def __post_init__(self) -> None:
        check_number("chance", self.chance, 0, 1)

    def __call__(self, population: Population, search: Search) -> Floats:
        size, feasible, by_f = len(population), population.feasible, ranks(population.f)
        if feasible.all():
            return by_f.astype(float)
        check_count("the population under stochastic ranking", size, 1, _ROW)
        phi = penalised(np.zeros(size), 1, population.violation, 2)
        # Feasible points lead in the order of f, so between them both comparisons agree.
        by_violation = ranks(np.where(feasible, by_f - size, phi))
        points = by_violation << 2 * _BITS | by_f << _BITS | np.arange(size)
        search.rng.shuffle(points)
        _bubble(points, int(self.chance * 2**32), np.uint64(search.rng.bit_generator.random_raw()))
        places = np.empty(size)
        places[points & _ROW] = np.arange(size)
        return places


@inplace
def _bubble(points: Ints, chance: int, random: np.uint64) -> None:
    """Sort in place, without branches, which no processor could predict. `chance` is of 2^32."""
    for _ in range(len(points)):
        carried, swapped = points[0], 0
        for j in range(1, len(points)):
            # The high bits of a congruential generator suffice for a coin.
            random = random * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)
            heads = (np.int64(random >> np.uint64(32)) - chance) >> 63  # all ones if below
            key = _BY_VIOLATION ^ (heads & (_BY_F ^ _BY_VIOLATION))
            neighbour = points[j]
            swap = ((neighbour & key) - (carried & key)) >> 63
            exchange = (carried ^ neighbour) & swap
            points[j - 1], carried = carried ^ exchange, neighbour ^ exchange
            swapped |= swap
        points[-1] = carried
        if not swapped:
            return
