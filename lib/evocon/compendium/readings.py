"""Readings of a paper's open settings, ranked by how near they come to its printed averages."""

import pandas as pd
import xarray as xr

from evocon.compendium.published import printed


def nearness(data: xr.Dataset, paper: str, table: str, method: str = "") -> pd.DataFrame:
    """The mean of each reading on each problem, and its mean rank by distance from the paper's.

    Readings rank first by their number of runs with no feasible point, shown in brackets.
    """
    averages = {
        row.problem: row
        for row in printed(paper)
        if (row.table, row.statistic) == (table, "average") and method in ("", row.method)
    }
    cells, ranks = {}, {}
    for name in data.problem.values:
        runs, row = data.sel(problem=name), averages[name]
        means = runs.fun.where(runs.feasible).mean("run").to_series()
        means *= -1 if runs.maximised else 1
        failed = (~runs.feasible).sum("run").to_series()
        distance = ((means - row.number).abs() - row.unit / 2).clip(lower=0).fillna(float("inf"))
        ranks[name] = (failed * len(means) + distance.rank()).rank()
        notes = failed.map(lambda count: f" ({count})" if count else "")
        shown = means.map(lambda mean: "none" if pd.isna(mean) else f"{mean:.6g}") + notes
        cells[name] = pd.concat([pd.Series({"printed": row.value}), shown])
    result = pd.DataFrame(cells).assign(**{"mean rank": pd.DataFrame(ranks).mean(axis=1)})
    return result.reset_index(names="reading")
