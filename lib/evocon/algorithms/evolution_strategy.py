"""The (mu, lambda) evolution strategy of Runarsson and Yao (2000)."""

import math
from dataclasses import dataclass

import numpy as np

from evocon._checks import check_count, check_number
from evocon._jit import inplace
from evocon._search.search import Search
from evocon._types import Floats, Ints, Words
from evocon.algorithms.stream import below, new_stream, normal

_RETRIES = 11  # sres.m sets its limit to 10, but tests it only after drawing again


@dataclass(frozen=True, kw_only=True)
class EvolutionStrategy:
    """The best offspring become the parents, each with a self-adapted step for each variable.

    No parent survives, and points are not recombined. A step is the mean of the parent's and of a
    random parent's, drawn anew for each variable, times a log-normal factor. Steps start at their
    limit, the range over sqrt(n). A variable that leaves its bounds is drawn up to eleven times
    more, and then stays as it was. These details follow Runarsson's programs sres.m and arithx.c,
    and the default sizes are those in his files of test problems. One detail differs: we draw the
    random parent evenly, and he draws it in proportion to its number of offspring.

    Parameters
    ----------
    parents, offspring
        mu and lambda. A run evaluates offspring * generations points.
    generations
        By default as many as the budget allows, or 5000 without one.
    rate
        The expected rate of convergence, which scales the deviations of the log-normal factor.
    """

    parents: int = 30
    offspring: int = 200
    generations: int | None = None
    rate: float = 1.0

    def __post_init__(self) -> None:
        check_count("offspring", self.offspring)
        check_count("parents", self.parents, 1, self.offspring)
        if self.generations is not None:
            check_count("generations", self.generations)
        check_number("rate", self.rate, 0, 10)

    def __call__(self, search: Search) -> str:
        generations = search.plan(self.generations, self.offspring)
        lower, upper, rng, n = search.lower, search.upper, search.rng, len(search.lower)
        tau, tau_common = self.rate / math.sqrt(2 * math.sqrt(n)), self.rate / math.sqrt(2 * n)
        stream, longest = new_stream(rng), (upper - lower) / math.sqrt(n)
        x = search.first_points(self.offspring)
        steps = np.tile(longest, (self.offspring, 1))

        for generation in range(generations):
            search.generation = generation
            population = search.evaluate(x)
            best = search.score(population).argsort(kind="stable")[: self.parents]
            if (moved := search.remap(x, population)) is not None:
                x = np.ascontiguousarray(moved)
            z = rng.standard_normal((2 * n + 1, self.offspring))
            factors = np.exp(tau * z[:n] + tau_common * z[-1])
            children = np.empty_like(x), np.empty_like(x)
            _breed(x, steps, best, factors, z[n:], lower, upper, longest, stream, *children)
            x, steps = children
        return f"all {generations} generations are done"


@inplace
def _breed(
    x: Floats,
    steps: Floats,
    best: Ints,
    factors: Floats,
    normals: Floats,
    lower: Floats,
    upper: Floats,
    longest: Floats,
    stream: Words,
    new_x: Floats,
    new_steps: Floats,
) -> None:
    for k in range(len(x)):
        parent = best[k % len(best)]
        for i in range(len(lower)):
            mean = (steps[parent, i] + steps[best[below(stream, len(best))], i]) / 2
            step = new_steps[k, i] = min(mean * factors[i, k], longest[i])
            value, retries = x[parent, i] + step * normals[i, k], 0
            while not lower[i] <= value <= upper[i] and retries < _RETRIES:
                value, retries = x[parent, i] + step * normal(stream), retries + 1
            new_x[k, i] = value if lower[i] <= value <= upper[i] else x[parent, i]
