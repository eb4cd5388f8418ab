"""The penalty weights that section 4 of Michalewicz et al. (2000) reads off its curves.

The paper defines none of them. The definitions here are our judgement.
"""

from collections.abc import Callable

import numpy as np
import xarray as xr

from evocon._types import Bools, Floats
from evocon.compendium.evidence import Estimate
from evocon.compendium.tcg_quality import quality

#: Takes the mean quality at each weight, that of large weights, and those of the schedules.
Rule = Callable[[Floats, float, Floats], Bools]

_NEAR_TOP = 0.002
_READINGS: dict[str, tuple[Callable[[Floats], float], Rule, str]] = {
    "W_poor_quality_below": (min, lambda q, large, _: q >= large, "as good as large weights"),
    "W_quality_declines_above": (
        max,
        lambda q, large, _: q >= (q.max() + large) / 2,
        "nearer to the top than to large weights",
    ),
    "W_best_low": (min, lambda q, *_: q >= q.max() - _NEAR_TOP, f"within {_NEAR_TOP} of the top"),
    "W_best_high": (max, lambda q, *_: q >= q.max() - _NEAR_TOP, f"within {_NEAR_TOP} of the top"),
    "W_dynamic_wins_above": (max, lambda q, _, d: q >= d.min(), "as good as either schedule"),
    "W_static_wins_low": (min, lambda q, _, d: q > d.max(), "better than both schedules"),
    "W_static_wins_high": (max, lambda q, _, d: q > d.max(), "better than both schedules"),
}


def read_weight(statistic: str, static: xr.Dataset, dynamic: xr.Dataset) -> Estimate:
    end, rule, meaning = _READINGS[statistic]
    weights, rng = static.weight.values, np.random.default_rng(0)
    # A run that ends with no feasible point has quality 0 here, so that it counts against W.
    samples = [quality(runs).fillna(0).squeeze("problem").values for runs in (static, dynamic)]
    count = static.sizes["run"]

    def reading(runs: np.ndarray) -> float:
        curve, schedules = (sample[:, runs].mean(axis=1) for sample in samples)
        holds = rule(curve, curve[weights >= min(20, weights.max())].mean(), schedules)
        return end(weights[holds]) if holds.any() else weights[curve.argmax()]

    resampled = np.array([reading(rng.integers(count, size=count)) for _ in range(1000)])
    definition = f"the {'least' if end is min else 'greatest'} W that is {meaning}"
    return Estimate(float(reading(np.arange(count))), resampled, definition, count)
