# %% [markdown]
# # kato2008: verdicts
#
# Says which of our runs stand against each printed number and each claim.
# [The rules](../../docs/verdicts.md) are the same for all papers. The [report](../kato2008.ipynb) shows
# the outcome.

# %%
import numpy as np
from evocon.compendium.claims import (
    all_of,
    always,
    below,
    below_overall,
    claims_table,
    decided,
    holds,
    likely,
    plausible,
    resampled,
    within,
)
from evocon.compendium.evidence import Quoted, Runs, Winner, errors
from evocon.compendium.facts import fact
from evocon.compendium.figures.mapping import oval
from evocon.compendium.generations import best_at
from evocon.compendium.mapping_checks import locality, round_trip
from evocon.compendium.params import pick
from evocon.compendium.results import Results
from evocon.compendium.verdicts import judge, save_table, tally
from evocon.problems import g_suite, kato2008
from scipy import stats

# %% tags=["parameters"]
output = "scratch"  # folder for the results, relative to the project

# %%
results = Results("kato2008", output)
data, starts, basepoints, times = map(results.load, ["systems", "starts", "basepoints", "times"])
SHORT = {"RG III": "rgenocop3", "G V": "genocop5", "RG V": "rgenocop5"}
SIX = data.problem.values.tolist()


def values(problem, method):
    return Runs.of(data, problem=problem, method=method).values


def so_far(method, generation):
    return best_at(data.sel({"problem": SIX[-1], "method": method}), [generation], 5000)[:, 0]


def accuracy(batches):
    return batches.min(axis=1).round(2)


def precision(batches):
    return np.ptp(batches.round(2), axis=1).round(2)


def evidence(row):
    if row.method == "reference":
        return fact(pick(row.problem, g_suite.PROBLEMS, kato2008.PROBLEMS), row.statistic)
    if row.table == "table04":
        criterion = accuracy if row.statistic == "winner_accuracy" else precision
        return Winner(
            {short: values(row.problem, name) for short, name in SHORT.items()}, criterion
        )
    if row.table == "table05":
        ours = times.seconds.sel({"problem": row.problem, "method": row.method}).median()
        return Quoted(f"a time on another machine; ours on {times.cpu}", round(float(ours), 3))
    if row.table == "table06":
        return Runs(so_far(row.method, int(row.get("generation"))))
    return Runs.of(data, problem=row.problem, method=row.method)


verdicts = judge("kato2008", evidence)
save_table(results, "verdicts", verdicts)
print(tally(verdicts.verdict))

# %% [markdown]
# ## Claims


# %%
def error(problem, method):
    return errors(data, problem=problem, method=method)


def found(how):
    """For each problem and run, whether the middle budget gave a basepoint."""
    budgets = [name for name in starts.method.values if name.startswith(how)]
    return starts.feasible.sel({"method": budgets[len(budgets) // 2]}), budgets[
        len(budgets) // 2
    ].split()[1]


def leads_on_average(criterion):
    def mean_ranks(*batches):
        scores = np.reshape([criterion(batch) for batch in batches], (len(SIX), len(SHORT), -1))
        return stats.rankdata(scores, axis=1).mean(axis=0)

    ranks = resampled(mean_ranks, *(values(p, m) for p in SIX for m in SHORT.values()), size=10)
    return likely(ranks[-1] == ranks.min(axis=0), f"first in {criterion.__name__}")


trip, kept = round_trip(oval(), [-0.3, -0.25], "direct"), locality(oval(), [-0.3, -0.25])
checks = {
    1: holds(
        trip < 1e-9 and kept > 0.8,
        f"with eq. 2 mended, on a convex region: round trips err by under {trip:.0e}; rank correlation of distances {kept:.2f}",
    )
}
(sampled, budget), (minimised, _) = found("sample"), found("minimise")
missed = resampled(lambda runs: 1 - runs.mean(axis=1), sampled.values.ravel())
checks[2] = within(missed, 0.25, np.inf, f"share of failures with {budget} samples")
checks[3] = always(minimised, 10 * len(SIX), f"a basepoint within {budget} evaluations")
groups = basepoints.fun.values[0]
h, p = stats.kruskal(*groups)
explained = (h - len(groups) + 1) / (groups.size - len(groups))  # a large effect from 0.26 on
checks[4] = decided(
    p < 0.05 and explained >= 0.26,
    p < 0.05 and explained < 0.26,
    f"on G10 the basepoint explains {explained:.0%} of the variance in rank (p = {p:.1g})",
)
checks[5] = below_overall(
    {p: (error(p, "rgenocop5"), error(p, "genocop5")) for p in SIX}, "of RGENOCOP V"
)
ahead = {
    f"{i + 1}": (error(p, "rgenocop5"), error(p, "rgenocop3"))[:: 1 if i % 2 else -1]
    for i, p in enumerate(SIX)
}
checks[6] = below({f"problem {number}": pair for number, pair in ahead.items()})
checks[7] = all_of(leads_on_average(accuracy), leads_on_average(precision))
total = times.seconds.sum("problem").values
ratios = resampled(
    lambda *t: np.max([s.mean(axis=1) for s in t], 0) / np.min([s.mean(axis=1) for s in t], 0),
    *total,
)
checks[8] = within(ratios, 0, 2, "slowest over fastest")
checks[9] = below(
    {
        f"over {m} at {t}": (so_far("rgenocop5", t), so_far(m, t))
        for m in ("rgenocop3", "genocop5")
        for t in (500, 1000)
    }
)
checks[10] = plausible(
    verdicts, "table == 'table03' and method == 'rgenocop5' and statistic != 'worst'"
)

claims = claims_table("kato2008", checks, data.sizes["run"])
save_table(results, "claims", claims)
print(tally(claims.verdict))
