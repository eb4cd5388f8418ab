"""The self-adaptive fitness of Wright and Farmani (2001), and Farmani and Wright (2003)."""

from dataclasses import dataclass

import numpy as np

from evocon._search.search import Search
from evocon._types import Bools, Floats
from evocon.problems.population import Population


@dataclass(frozen=True)
class SelfAdaptiveFitness:
    """Two penalties without parameters, scaled by the best and the worst point of the population.

    Infeasibility is the sum of the violations, each as a share of its largest. The *best* point
    has the least infeasibility, and then the least f. The *worst* is the most infeasible of those
    with a lower f than the best, or of all if there are none. A linear penalty lifts the worst to
    the best's f. An exponential one lifts it on to the largest f of the population. Where
    the best has that f already, little pushes the search toward feasibility; this happens on G1.

    The formulas are those of 2003, as pagmo's `cstrs_self_adaptive` has them; we have not seen
    either paper. Three details differ from pagmo. The second penalty divides by |f| and not by f,
    which would reward violation where f is negative. The worst is chosen by one rule, whether or
    not a point is feasible. And where that |f| is zero, the penalty is not scaled by |f| at all.
    """

    @np.errstate(all="ignore")
    def __call__(self, population: Population, search: Search) -> Floats:
        f, violation = population.f, population.violation
        largest = violation.max(axis=0)
        infeasibility = (violation / np.where(largest > 0, largest, 1)).sum(axis=1)
        least = infeasibility.min()
        if infeasibility.max() == least:
            return f.copy()
        f_best = f[infeasibility == least].min()

        tempting = f < f_best
        if tempting.any():
            most, ties = _most(infeasibility, tempting)
            f_worst, lifted = f[ties].min(), f_best
        else:
            most, ties = _most(infeasibility, ~tempting)
            f_worst = lifted = f[ties].max()
        scaled = (infeasibility - least) / (most - least)
        first = f + scaled * (lifted - f_worst)
        size = np.abs(first / lifted) if lifted else 1.0
        second = (f.max() - lifted) * size * np.expm1(2 * scaled) / np.expm1(2)
        # fmax drops the NaN of zero times an overflow.
        return np.where(scaled > 0, np.fmax(first + second, np.fmax(first, f)), f)


def _most(infeasibility: Floats, among: Bools) -> tuple[float, Bools]:
    most = infeasibility[among].max()
    return most, among & (infeasibility == most)
