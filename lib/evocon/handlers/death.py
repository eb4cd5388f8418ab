"""The death penalty."""

from dataclasses import dataclass

import numpy as np

from evocon._search.search import Search
from evocon._types import Floats
from evocon.problems.population import Population


@dataclass(frozen=True)
class DeathPenalty:
    """Reject every infeasible point, by a score of infinity.

    This is the limit of eq. 3 in Barbosa and Lemonge (2002) as the weight grows. A rejected point
    costs an evaluation and is not drawn again. Until a point is feasible, nothing guides the
    search; so give a feasible `x0` if the region is small.
    """

    ignores_infeasible_f = True

    def __call__(self, population: Population, search: Search) -> Floats:
        return np.where(population.feasible, population.f, np.inf)
