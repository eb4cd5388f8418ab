"""Deb's feasibility rule, as in eq. 4 of Barbosa and Lemonge (2002)."""

from dataclasses import dataclass

import numpy as np

from evocon._jit import inplace, jit_pointer
from evocon._search.loop import SCORE_SIGNATURE, ScoreKernel
from evocon._search.search import Search
from evocon._types import Floats
from evocon.problems.compiled import transposed
from evocon.problems.population import Population, sum_violations


@dataclass(frozen=True)
class FeasibilityRule:
    """Feasible points rank by f, and behind them the others by their summed violation.

    With no feasible point in the population, the score is the summed violation.
    """

    ignores_infeasible_f = True

    def __call__(self, population: Population, search: Search) -> Floats:
        scores = np.empty(len(population.f))
        score_by_feasibility(population.f, transposed(population.violation), scores)
        return scores

    def score_kernel(self, t: range, generations: int | None) -> ScoreKernel:
        return ScoreKernel(jit_pointer(_score, SCORE_SIGNATURE).address, np.empty((1, 0)))


def _score(violation: Floats, settings: Floats, f: Floats, weights: Floats, scores: Floats) -> None:
    score_by_feasibility(f, violation, scores)


@inplace
def score_by_feasibility(f: Floats, violation: Floats, scores: Floats) -> None:
    worst = -np.inf
    sum_violations(violation, 1.0, scores)
    for i in range(len(f)):
        if (scores[i] == 0) & (f[i] > worst):
            worst = f[i]
    # A tiny violation must not vanish in the sum and tie with the worst feasible point.
    floor = 0.0 if worst == -np.inf else np.nextafter(worst, np.inf)
    for i in range(len(f)):
        scores[i] = f[i] if scores[i] == 0 else floor + scores[i]
