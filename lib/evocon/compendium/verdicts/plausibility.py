"""Could a printed statistic of N runs have come from the distribution of our M runs?

Values are to be minimised. `rounding` is how far the true statistic may lie from the printed one.
Each test returns a two-sided p-value; docs/verdicts.md gives the reasons and the error rates.
"""

from bisect import bisect_left
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from scipy import stats

from evocon._types import Floats, Ints

LEVEL = 0.05
_RESAMPLES = 20_000
_LARGEST_URN = 100  # means of more runs are near enough to normal


def mean_test(
    ours: Floats, printed: float, n: int, rounding: float, extremes: Sequence[float] = ()
) -> tuple[float, float, float]:
    """Return the p-value, and the interval that holds 95% of the means of n further runs.

    `extremes` are the paper's best and worst run. If both sides share a distribution they are
    draws from it, and they may show a tail that our runs missed.
    """
    pool, p, low, high = np.concatenate([ours, extremes]), 0.0, np.inf, -np.inf
    slack = rounding + 1e-12 * abs(printed)
    if n <= _LARGEST_URN:
        means = _predicted_means(pool, n)
        p = 2 * float(min(np.mean(means <= printed + slack), np.mean(means >= printed - slack)))
        low, high = np.quantile(means, [LEVEL / 2, 1 - LEVEL / 2], method="inverted_cdf")
    if n > _LARGEST_URN or len(extremes) < 2:
        # An urn cannot go beyond its own values, which the paper's runs may have. Student's t can.
        error = pool.std(ddof=1) * np.sqrt(1 / n + 1 / len(ours))
        gap = max(0.0, abs(printed - ours.mean()) - rounding)
        p = max(p, 2 * stats.t.sf(gap / error, len(ours) - 1) if error > 0 else float(gap == 0))
        half = stats.t.isf(LEVEL / 2, len(ours) - 1) * error
        low, high = min(low, ours.mean() - half), max(high, ours.mean() + half)
    return min(1.0, float(p)), float(low - slack), float(high + slack)


def _predicted_means(pool: Floats, n: int) -> Floats:
    """Polya's urn: each further run repeats one of those before it, new ones included.

    This is the Bayesian bootstrap's prediction, and carries the sampling error of both sides.
    """
    return pool[_drawn(len(pool), n)].mean(axis=1)


@lru_cache(maxsize=8)
def _drawn(known: int, n: int) -> Ints:
    """For each resample, which of the known runs the n further ones repeat."""
    rng, urn = np.random.default_rng(0), np.tile(np.arange(known + n), (_RESAMPLES, 1))
    for size in range(known, known + n):
        urn[:, size] = urn[np.arange(_RESAMPLES), rng.integers(size, size=_RESAMPLES)]
    return urn[:, known:].copy()


def order_test(
    ours: Floats, printed: float, n: int, rounding: float, rank: float
) -> tuple[float, bool]:
    """Return the p-value for the paper's `rank`-th best of n runs, and whether ours are ahead.

    If both sides share a distribution, whichever it is, the number of our runs that beat that
    one is beta-binomial. Runs within rounding of it count for the paper's side of the doubt.
    """
    beaten_by = stats.betabinom(len(ours), rank, n + 1 - rank)
    too_many = beaten_by.sf(np.sum(ours < printed - rounding) - 1)
    too_few = beaten_by.cdf(np.sum(ours <= printed + rounding))
    return min(1.0, 2 * float(min(too_many, too_few))), bool(too_many < too_few)


def order_interval(ours: Floats, n: int, rounding: float, rank: float) -> tuple[float, float]:
    """The printed values that `order_test` accepts. Either end may be infinite."""
    beaten_by, counts = stats.betabinom(len(ours), rank, n + 1 - rank), np.arange(len(ours) + 1)
    fewest = counts[beaten_by.cdf(counts) >= LEVEL / 2].min()
    most = counts[beaten_by.sf(counts - 1) >= LEVEL / 2].max()
    ends = np.r_[-np.inf, np.sort(ours), np.inf]
    return float(ends[fewest] - rounding), float(ends[most + 1] + rounding)


def accepted_hits(hits: int, trials: int, n: int) -> tuple[int, int]:
    """The least and the greatest printed count, out of n, that `share_test` accepts."""

    def accepted(count: int) -> bool:
        return share_test(hits, trials, count, n) >= LEVEL

    expected = round(n * hits / trials)
    least = bisect_left(range(expected), True, key=accepted)
    above = bisect_left(range(expected + 1, n + 1), True, key=lambda count: not accepted(count))
    return least, expected + above


def share_test(hits: int, trials: int, printed_hits: int, n: int) -> float:
    """Fisher's exact test."""
    return float(
        stats.fisher_exact([[hits, trials - hits], [printed_hits, n - printed_hits]]).pvalue
    )
