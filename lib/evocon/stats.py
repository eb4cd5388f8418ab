"""Summaries of a `compare` dataset."""

from typing import Any

import numpy as np
import pandas as pd
import xarray as xr
from numpy.typing import ArrayLike
from scipy import stats

from evocon._checks import check_choice, check_number
from evocon._export import export
from evocon._types import Floats

__all__ = ["against", "export", "summary"]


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


def against(
    data: xr.Dataset, method: str, *, tolerance: float = 0, level: float = 0.05
) -> pd.DataFrame:
    """One method against each of the others, with a row for each problem and rival.

    Runs are ranked by f. Those without a feasible point tie for last, and those within
    `tolerance` of a known optimum tie for first. `win_chance` is the chance that a run of `method`
    beats one of the rival, a tie counting half. `p` is from a two-sided Mann-Whitney test, adjusted
    by Holm's rule over the whole table. `outcome` is "better" or "worse" if `p` is below `level`,
    and else "no clear difference". The medians are those of `summary`.

    Examples
    --------
    >>> import evocon
    >>> methods = ["apm", "de+feasibility"]
    >>> data = evocon.compare("G4", methods, runs=8, max_evals=7000, workers=1, progress=False)
    >>> against(data, "apm").outcome.tolist()
    ['worse']
    """
    check_number("tolerance", tolerance)
    check_number("level", level, 0, 1)
    methods = np.atleast_1d(data.method).tolist()
    check_choice("method", method, methods)
    if len(methods) < 2:
        raise ValueError(f"the dataset has no other method to set {method!r} against")
    rows = []
    for problem in np.atleast_1d(data.problem).tolist():
        runs = data.sel(problem=problem) if "problem" in data.dims else data
        values = runs.fun.where(runs.feasible, np.inf).transpose("method", "run").values
        ranked = np.fmax(values, float(runs.optimum) + tolerance) if tolerance else values
        medians, own = np.median(values, axis=1), methods.index(method)
        for i, rival in enumerate(methods):
            if i != own:
                tests = win_chance(ranked[own], ranked[i]), mann_whitney(ranked[own], ranked[i])
                rows.append((problem, rival, medians[own], medians[i], *tests))
    columns = ["problem", "rival", "median", "rival_median", "win_chance", "p"]
    table = pd.DataFrame(rows, columns=columns).set_index(["problem", "rival"])
    table["p"] = holm(table.p)
    side = np.where(table.win_chance > 0.5, "better", "worse")
    return table.assign(outcome=np.where(table.p < level, side, "no clear difference"))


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


def win_chance(a: Floats, b: Floats) -> Any:
    """The chance that a run of a beats one of b, a tie counting half; runs are the last axis."""
    n, m = a.shape[-1], b.shape[-1]
    ranks_of_b = stats.rankdata(np.concatenate([a, b], axis=-1), axis=-1)[..., n:]
    return (ranks_of_b.sum(axis=-1) - m * (m + 1) / 2) / (n * m)  # Mann and Whitney's U, as a share


def mann_whitney(a: Floats, b: Floats) -> float:
    return 1.0 if len(np.unique(np.r_[a, b])) == 1 else float(stats.mannwhitneyu(a, b).pvalue)


def holm(p_values: ArrayLike) -> np.ndarray:
    """P-values adjusted for their number, by Holm's rule."""
    p = np.asarray(p_values, dtype=float)
    order, adjusted = p.argsort(), np.empty(len(p))
    adjusted[order] = np.maximum.accumulate(p[order] * np.arange(len(p), 0, -1))
    return np.minimum(adjusted, 1)
