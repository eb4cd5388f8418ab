"""Tests for claims that report one batch of runs, such as "in all ten runs".

Each asks how likely a further batch of the paper's size is to show the same.
"""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from evocon._types import Floats
from evocon.compendium.verdicts.claims import Check, Draws, Limits, undecided
from evocon.compendium.verdicts.plausibility import LEVEL

#: The claim is supported if a batch more likely shows it than not.
USUAL = 0.5
_DRAWS = 4000


def usual(chances: Draws, name: str) -> Check:
    """From the chance that a batch shows it: above one half, or under the level of our tests."""
    low, middle, high = chances.interval(1 - LEVEL)
    evidence = f"{name} in {middle:.0%} of batches ({low:.0%} to {high:.0%})"
    if low > USUAL or high < LEVEL:
        return Check("supported" if low > USUAL else "contradicted", evidence)
    if low >= LEVEL and high <= USUAL:
        why = "a batch shows it too seldom to call it usual, and too often to rule it out"
        return Check("inconclusive", evidence, math.inf, why)
    if LEVEL <= middle <= USUAL:
        why = "more runs would most likely only confirm that a batch shows it now and then"
        return Check("inconclusive", evidence, math.inf, why)
    end, limit = (low, USUAL) if middle > USUAL else (high, LEVEL)
    return undecided(evidence, chances.runs, abs(end - middle), abs(limit - middle))


def always(successes: Any, n: int, name: str) -> Check:
    """All n runs of a batch succeed. The rate of success has Jeffreys' prior."""
    hits, trials = int(np.sum(successes)), int(np.size(successes))
    rates = np.random.default_rng(0).beta(hits + 0.5, trials - hits + 0.5, _DRAWS)
    return usual(Draws(rates**n, trials), f"{name} in {hits} of {trials} runs, and so in all {n}")


def extremes(values: Floats, n: int, best: Limits, worst: Limits, name: str) -> Check:
    """The best and the worst of n runs each lie within their limits.

    This rests on the shares of runs between the limits, and not on resampling, whose best could
    never beat our own.
    """
    cuts = np.unique([limit for limit in (*best, *worst) if np.isfinite(limit)])
    counts = np.bincount(cuts.searchsorted(values, "right"), minlength=len(cuts) + 1)
    shares = np.random.default_rng(0).dirichlet(counts + 0.5, _DRAWS).cumsum(axis=1)
    under = {-np.inf: 0.0, np.inf: 1.0} | dict(zip(cuts, shares.T, strict=False))

    def all_between(low: float, high: float) -> Any:
        return np.maximum(under[high] - under[low], 0) ** n

    chances = all_between(best[0], worst[1]) - all_between(best[1], worst[1])
    chances -= all_between(best[0], worst[0]) - all_between(best[1], worst[0])
    return usual(Draws(chances, len(values)), name)


def in_a_batch(shows: Callable[..., Any], samples: list[Floats], n: int, name: str) -> Check:
    """`shows` takes batches of n runs from each sample, as rows, and tells which bear it out."""
    rng, chances = np.random.default_rng(0), []
    for _ in range(100):  # each round stands for another set of runs that we might have had
        others = [rng.choice(sample, len(sample)) for sample in samples]
        with np.errstate(all="ignore"):
            chances.append(np.mean(shows(*(rng.choice(other, (500, n)) for other in others))))
    return usual(Draws(np.array(chances), min(map(len, samples))), name)
