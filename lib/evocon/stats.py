"""Summaries of a `compare` dataset."""

import numpy as np
import pandas as pd
import xarray as xr
from numpy.typing import ArrayLike
from scipy import stats

__all__ = ["mean_interval", "summary"]


def summary(data: xr.Dataset) -> pd.DataFrame:
    """A row for each problem and method.

    `feasible` counts the runs that found a feasible point. `best`, `mean` and `std` are of those
    runs. `median` and `worst` are of all runs, one without a feasible point counting as inf.

    Examples
    --------
    >>> import evocon
    >>> data = evocon.compare("G8", "apm", runs=3, max_evals=7000, workers=1, progress=False)
    >>> summary(data)[["runs", "feasible"]].values.tolist()
    [[3, 3]]
    """
    table = data[["fun", "feasible", "nfev"]].to_dataframe()
    table["found"] = table.fun.where(table.feasible)
    table["ranked"] = table.found.fillna(np.inf)
    return table.groupby(["problem", "method"], sort=False).agg(
        runs=("feasible", "size"),
        feasible=("feasible", "sum"),
        best=("found", "min"),
        median=("ranked", "median"),
        mean=("found", "mean"),
        worst=("ranked", "max"),
        std=("found", "std"),
        nfev=("nfev", "mean"),
    )


def mean_interval(values: ArrayLike, level: float = 0.95) -> tuple[float, float, float]:
    """The mean of the finite values, and Student's confidence interval for it."""
    finite = np.asarray(values, dtype=float)
    finite = finite[np.isfinite(finite)]
    if len(finite) < 2:
        return float(finite[0]) if len(finite) else np.nan, np.nan, np.nan
    mean = float(finite.mean())
    half = float(stats.t.isf((1 - level) / 2, len(finite) - 1) * finite.std(ddof=1))
    return mean, mean - half / len(finite) ** 0.5, mean + half / len(finite) ** 0.5


def share_interval(hits: int, trials: int, level: float = 0.95) -> tuple[float, float, float]:
    """A share, and Wilson's confidence interval for it."""
    interval = stats.binomtest(int(hits), int(trials)).proportion_ci(level, method="wilson")
    return hits / trials, float(interval.low), float(interval.high)


def holm(p_values: ArrayLike) -> np.ndarray:
    """P-values adjusted for their number, by Holm's rule."""
    p = np.asarray(p_values, dtype=float)
    order, adjusted = p.argsort(), np.empty(len(p))
    adjusted[order] = np.maximum.accumulate(p[order] * np.arange(len(p), 0, -1))
    return np.minimum(adjusted, 1)
