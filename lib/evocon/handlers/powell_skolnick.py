"""The superiority of feasible points, of Powell and Skolnick (1993)."""

from dataclasses import dataclass

import numpy as np

from evocon._checks import check_number
from evocon._search.search import Search
from evocon._types import Floats
from evocon.handlers.weights import penalised
from evocon.problems.population import Population


@dataclass(frozen=True, kw_only=True)
class PowellSkolnickPenalty:
    """f + weight sum of v_j + theta, where theta puts infeasible points behind all feasible ones.

    The formula is that of Michalewicz et al. (2000), section 3.3. Unlike under `FeasibilityRule`,
    f still counts among infeasible points. We take the least theta that serves, and the default
    weight of `StaticPenalty`.
    """

    weight: float = 1000.0

    def __post_init__(self) -> None:
        check_number("weight", self.weight)

    @np.errstate(over="ignore")
    def __call__(self, population: Population, search: Search) -> Floats:
        f, feasible = population.f, population.feasible
        scores = penalised(f, self.weight, population.violation)
        worst, best = f[feasible].max(initial=-np.inf), scores[~feasible].min(initial=np.inf)
        if best > worst:
            return scores
        return np.where(feasible, f, np.nextafter(worst, np.inf) + (scores - best))
