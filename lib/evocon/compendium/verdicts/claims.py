"""The tests behind the verdicts on claims; docs/verdicts.md states them in words.

Samples hold one value for each run, lower being better, and inf for a run that failed.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np
from scipy import stats

from evocon._types import Floats
from evocon.compendium.verdicts.plausibility import LEVEL
from evocon.compendium.verdicts.rule import DEPENDS
from evocon.stats import holm, mann_whitney, win_chance

Pair = tuple[Floats, Floats]
Limits = tuple[float, float]

#: Vargha and Delaney's limits of a small effect, on the chance that one run beats another.
SMALL_EFFECT = (0.36, 0.64)
_RESAMPLES = 2000
_MOST_RUNS = 100_000


class Check(NamedTuple):
    """An inconclusive check has the runs that would decide it; if none would, it says why."""

    verdict: str
    evidence: str
    runs_needed: float = 0
    why_none: str = ""


class Draws(NamedTuple):
    """The values that a quantity may have, given samples of at least `runs` runs each."""

    values: Floats
    runs: int

    def interval(self, level: float) -> tuple[float, float, float]:
        """Its lower end, its middle and its upper end."""
        shares = [(1 - level) / 2, 0.5, (1 + level) / 2]
        low, middle, high = np.quantile(self.values, shares, method="inverted_cdf").tolist()
        return low, middle, high


def holds(condition: Any, evidence: str) -> Check:
    """For what can be computed exactly."""
    return Check("supported" if condition else "contradicted", evidence)


def untestable(reason: str) -> Check:
    return Check("untestable", reason)


def all_of(*checks: Check) -> Check:
    """A claim of several parts needs all of them, and falls with any one."""
    evidence = "; ".join(check.evidence for check in checks)
    for verdict in ("contradicted", DEPENDS, "inconclusive", "supported"):
        if parts := [check for check in checks if check.verdict == verdict]:
            return max(parts, key=lambda check: check.runs_needed)._replace(evidence=evidence)
    raise ValueError("a claim needs at least one part that can be tested")


def unless_one_falls(together: Check, *singly: Check) -> Check:
    """For a claim on several cases that are tested together. One that is clearly false fells it."""
    fallen = [check for check in singly if check.verdict == "contradicted"]
    return all_of(together, *fallen)


def across(readings: Mapping[str, Check]) -> Check:
    """For a sentence that can be read in several ways. A verdict needs all of them."""
    checks = readings.values()
    evidence = "; ".join(f"{name}: {c.verdict} ({c.evidence})" for name, c in readings.items())
    hardest = max(checks, key=lambda check: check.runs_needed)
    if len({check.verdict for check in checks}) > 1:
        return hardest._replace(verdict=DEPENDS, evidence=evidence)
    return hardest._replace(evidence=evidence)


def within(draws: Draws, limits: Limits, name: str, level: float = 0.95) -> Check:
    """The quantity's interval lies inside the limits; or wholly outside."""
    low, middle, high = draws.interval(level)
    evidence = f"{name} {middle:.3g} ({low:.3g} to {high:.3g})"
    if limits[0] < low and high < limits[1]:
        return Check("supported", evidence)
    if high < limits[0] or limits[1] < low:
        return Check("contradicted", evidence)
    nearest = min(limits, key=lambda limit: abs(limit - middle))
    return undecided(evidence, draws.runs, (high - low) / 2, abs(nearest - middle))


def undecided(evidence: str, runs: int, reach: float, gap: float) -> Check:
    """An interval must shrink to two thirds of the gap to clear it four times in five."""
    needed = runs * (1.5 * reach / gap) ** 2 if gap > 0 else math.inf
    if not needed <= _MOST_RUNS:
        return Check("inconclusive", evidence, math.inf, "the estimate lies on the limit itself")
    return Check("inconclusive", evidence, float(f"{max(needed, 2 * runs):.2g}"))


def _by_p_value(evidence: str, runs: int, p: float, adjusted: float, as_claimed: bool) -> Check:
    if adjusted < LEVEL:
        return holds(as_claimed, evidence)
    return undecided(evidence, runs, stats.norm.isf(LEVEL / 2), stats.norm.isf(p / 2))


def below(pairs: Mapping[str, Pair]) -> Check:
    """The first sample is better in every pair."""
    return all_of(*each_below(pairs))


def each_below(pairs: Mapping[str, Pair]) -> list[Check]:
    """For each pair, whether the first sample is better: Mann-Whitney with Holm's correction."""
    p_values, checks = [mann_whitney(*pair) for pair in pairs.values()], []
    for (name, pair), p, adjusted in zip(pairs.items(), p_values, holm(p_values), strict=True):
        chance = win_chance(*pair)
        evidence = f"win chance {name} {chance:.2f} (p = {adjusted:.1g})"
        checks.append(_by_p_value(evidence, min(map(len, pair)), p, adjusted, chance > 0.5))
    return checks


def mean_win_chance(pairs: list[Pair]) -> Draws:
    """With DeLong's standard error, which allows for a sample that is in several pairs."""
    influence: dict[int, Any] = defaultdict(float)
    for a, b in pairs:
        influence[id(a)] += (1 - _share_under(a, b)) / len(pairs)
        influence[id(b)] += _share_under(b, a) / len(pairs)
    error = math.sqrt(sum(np.var(runs, ddof=1) / len(runs) for runs in influence.values()))
    mean = np.mean([win_chance(a, b) for a, b in pairs])
    normal = stats.norm.ppf((np.arange(_RESAMPLES) + 0.5) / _RESAMPLES)
    return Draws(np.clip(mean + error * normal, 0, 1), min(map(len, influence.values())))


def _share_under(values: Floats, others: Floats) -> Floats:
    """For each value, the share of the others that beat it, ties counting half."""
    ordered = np.sort(others)
    return (ordered.searchsorted(values) + ordered.searchsorted(values, "right")) / 2 / len(others)


def below_overall(pairs: list[Pair], name: str, by: float = 0.5) -> Check:
    """On average over the pairs, the first sample wins with a chance above `by`."""
    return within(mean_win_chance(pairs), (by, np.inf), f"win chance {name}")


def equivalent(pairs: list[Pair], name: str, limits: Limits = SMALL_EFFECT) -> Check:
    """On average over the pairs, the samples differ by no more than a small effect."""
    return within(mean_win_chance(pairs), limits, f"win chance {name}", level=0.9)


def resampled(statistic: Callable[..., Any], *samples: Floats) -> Draws:
    """The statistic of bootstrap resamples, which it gets as rows."""
    rng = np.random.default_rng(0)
    with np.errstate(all="ignore"):
        values = statistic(*(rng.choice(s, (_RESAMPLES, len(s))) for s in samples))
    return Draws(np.asarray(values, dtype=float), min(map(len, samples)))


def trend(samples: Mapping[float, Floats], sign: int, name: str) -> Check:
    """The values rise with the level, or fall if `sign` is -1: Spearman's test."""
    counts = [len(sample) for sample in samples.values()]
    x, y = np.repeat(list(samples), counts), np.concatenate(list(samples.values()))
    rho, p = stats.spearmanr(x, y) if len(np.unique(y)) > 1 else (0.0, 1.0)
    evidence = f"rank correlation of {name} {rho:.2f} (p = {p:.1g})"
    return _by_p_value(evidence, min(counts), p, p, sign * rho > 0)
