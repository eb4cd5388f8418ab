"""Could a printed statistic of N runs have come from the distribution of our M runs?

Values are to be minimised. `rounding` is how far the true statistic may lie from the printed one.
Each test returns a two-sided p-value; docs/verdicts.md gives the reasons and the error rates.
"""

from collections.abc import Sequence

import numpy as np
from scipy import stats

from evocon._types import Floats

_RESAMPLES = 20_000


def mean_test(
    ours: Floats, printed: float, n: int, rounding: float, extremes: Sequence[float] = ()
) -> tuple[float, float, float]:
    """Return the p-value, and the interval that holds 95% of the means of n further runs.

    `extremes` are the paper's best and worst run. If both sides share a distribution they are
    draws from it, and they may show a tail that our runs missed.
    """
    pool, m = np.concatenate([ours, extremes]), len(ours)
    pool -= ours.mean()
    gap = printed - ours.mean()
    gap -= np.clip(gap, -rounding, rounding)
    rng = np.random.default_rng(0)
    draws = [rng.choice(pool, (_RESAMPLES, size)).mean(axis=1) for size in (n, m)]
    differences = draws[0] - draws[1]
    error = pool.std(ddof=1) * np.sqrt(1 / n + 1 / m)
    # Resampling sees skew and Student's t has honest tails; believe the more cautious.
    resampled = 2 * min((differences <= gap).mean(), (differences >= gap).mean())
    student = 2 * stats.t.sf(abs(gap) / error, m - 1) if error > 0 else float(gap == 0)
    reach = stats.t.isf(0.025, m - 1) * error
    low, high = np.quantile(differences, [0.025, 0.975])
    bounds = ours.mean() + min(low, -reach) - rounding, ours.mean() + max(high, reach) + rounding
    return min(1.0, max(resampled, student)), *map(float, bounds)  # type: ignore[return-value]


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


def share_test(hits: int, trials: int, printed_hits: int, n: int) -> float:
    """Fisher's exact test."""
    return float(
        stats.fisher_exact([[hits, trials - hits], [printed_hits, n - printed_hits]]).pvalue
    )
