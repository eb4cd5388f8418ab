# %% [markdown]
# # michalewicz2000: verdicts
#
# Says which of our runs stand against each printed number and each claim.
# [The rules](../../docs/verdicts.md) are the same for all papers. The [report](../michalewicz2000.ipynb) shows
# the outcome.

# %%
from math import sqrt

import numpy as np
from evocon import problems
from evocon.compendium.claims import (
    all_of,
    always,
    below,
    below_overall,
    claims_table,
    decided,
    holds,
    likely,
    resampled,
    trend,
    within,
)
from evocon.compendium.evidence import Fact, Runs, Share, errors, paper_runs
from evocon.compendium.facts import best_of_starts, fact
from evocon.compendium.results import Results
from evocon.compendium.tcg_quality import quality, rescaled
from evocon.compendium.verdicts import judge, save_table, tally
from evocon.compendium.weight_curve import read_weight
from evocon.plots import grid
from evocon.problems import TCG
from scipy import ndimage, stats

# %% tags=["parameters"]
output = "scratch"  # folder for the results, relative to the project

# %%
results = Results("michalewicz2000", output)
shares, static, dynamic = map(results.load, ["shares", "static", "dynamic"])
drawn = {
    "figure01": TCG(2, 5, 21 / 24, 0.9 / sqrt(2), 4 / 9, 1, permutation="none"),
    "figure04": TCG(2, 4, 1, 1 / sqrt(2), 0.8, 1, permutation="none"),
}


def evidence(row):
    if row.statistic == "rho_percent":
        hits = int(shares.hits.sel(problem=row.problem))
        return Share(hits, int(shares.samples), int(row.get("samples")), scale=100, fixed=True)
    if row.value == "k":
        return Fact("k", "the formula takes any number of variables")
    if row.method == "reference":
        return fact(problems.get(row.problem), row.statistic)
    if row.method == "formula":
        return Fact(getattr(drawn[row.table], row.statistic), "eq. 8 and 10")
    if row.statistic.startswith("W_"):
        return read_weight(row.statistic, static, dynamic)
    if row.statistic == "average":  # "large" is taken as 100 and more, and the quality as raw
        large = static.final_fun.isel(method=static.weight >= min(100, static.weight.max()))
        return Runs(large.fillna(float("inf")).values.ravel(), maximised=True, optimum=-1)
    if row.method == "static_penalty":
        runs = static.isel(method=static.weight >= min(20, static.weight.max()))
    else:
        runs = dynamic.sel({"method": [row.method.removeprefix("dynamic_")]})
    ended = runs.final_feasible
    return Share(int(ended.sum()), ended.size, paper_runs(row) * runs.sizes["method"])


verdicts = judge("michalewicz2000", evidence)
save_table(results, "verdicts", verdicts)
print(tally(verdicts.verdict))

# %% [markdown]
# ## Claims
#
# First those about the problems and the generator.


# %%
def pieces(problem):
    x1, _, points = grid(problem, None, 500)
    return ndimage.label(problem.feasible(points).reshape(x1.shape))[1]


def summits(problem):
    """The feasible maximum of each cell of a generator with two variables."""
    cells = np.indices((problem.w, problem.w)).reshape(2, -1).T
    return np.unique(
        -problem.evaluate((cells + (1 + problem.alpha * problem.beta) / 2) / problem.w)[0].round(12)
    )


rng, checks = np.random.default_rng(0), {}
count = pieces(problems.get("michalewicz2000_stepping_stones_n2"))
checks[1] = holds(count == 4, f"{count} pieces for n = 2, and each variable is constrained alone")
wrong = verdicts.query("statistic == 'rho_percent' and verdict == 'erratum'").problem
checks[2] = holds(wrong.empty, f"the shares differ for: {', '.join(wrong) or 'none'}")

features = results.load("features")
G = features.problem.values
difficulty = [
    np.median(errors(features, problem=p)) / abs(float(features.optimum.sel(problem=p))) for p in G
]
traits = {"n": [problems.get(p).n for p in G], "rho": shares.hits.sel(problem=G).values}
traits["active constraints"] = [fact(problems.get(p), "active_constraints").value for p in G]
scatter = rng.normal(0, 1.06 / sqrt(len(G) - 3), 2000)  # of Fisher's z, for a rank correlation
correlations = {
    k: np.tanh(np.arctanh(stats.spearmanr(v, difficulty)[0]) + scatter) for k, v in traits.items()
}
checks[3] = all_of(
    *(within(r, -0.5, 0.5, f"rank correlation with {k}") for k, r in correlations.items())
)

study = problems.get("michalewicz2000_tcg_penalty_study")
hits = int(study.feasible(rng.random((10**6, 5))).sum())
checks[4] = holds(
    stats.binomtest(hits, 10**6, study.rho).pvalue > 0.001,
    f"{hits} hits in a million; eq. 10 expects {study.rho * 1e6:.0f}",
)
apart, joined = (pieces(TCG(2, 4, 1, scale / sqrt(2), 0.2, 1)) for scale in (0.95, 1.05))
checks[5] = holds(
    (apart, joined) == (16, 1), f"{apart} pieces just under that alpha, {joined} just over"
)
corners = (
    study.solution + (np.indices([2] * 5).reshape(5, -1).T - 1) * study.alpha * study.beta / study.w
)
highest = -min(best_of_starts(drawn["figure04"]), 0)
checks[6] = holds(
    np.allclose(study.evaluate(corners)[0], -1, atol=1e-12) and highest <= 1 + 1e-7,
    f"G = 1 at all 32 points for n = 5; local searches for n = 2 reach {highest:.6f}",
)
easy, hard = (summits(TCG(2, 4, 1, 1 / sqrt(2), 0.8, mu)) for mu in (0, 1))
checks[7] = holds(
    len(easy) == len(hard) == 7 and easy[-2] == hard[0] == 0.68,
    f"{len(easy)} heights for n = 2, w = 4; second at mu = 0: {easy[-2]}; lowest at mu = 1: {hard[0]}; A = 0.68",
)

# %% [markdown]
# Then the sweeps, on the rescaled quality. Levels without a feasible run, or with one peak, drop out.

# %%
sweeps = results.load("sweeps").squeeze("method")


def sweep(parameter, low=-1, high=np.inf):
    runs = sweeps.isel(
        problem=(sweeps.parameter == parameter) & (sweeps.value > low) & (sweeps.value < high)
    )
    found = {
        v: row[~np.isnan(row)]
        for v, row in zip(runs.value.values, rescaled(runs).values, strict=True)
    }
    return {value: row for value, row in found.items() if len(row)}


def means(levels):
    return resampled(lambda *rows: [row.mean(axis=1) for row in rows], *levels.values())


def change(levels):
    return means(levels)[-1] - means(levels)[0]


def moves(levels, sign, name):
    return trend(list(levels), list(levels.values()), sign, f"quality with {name}")


swept = {
    "n": sweep("n"),
    "w": sweep("w"),
    "alpha": sweep("alpha", 0),
    "lam": sweep("lam"),
    "beta": sweep("beta", 0, 1),
    "mu": sweep("mu"),
}
mean_peak = (
    rescaled(sweeps, sweeps.mean_peak).isel(problem=sweeps.parameter == "n").mean("run").values
)
gaps = means(swept["n"]) - mean_peak[:, None]
checks[8] = all_of(
    moves(swept["n"], -1, "n"),
    within(gaps[-1] / gaps[0], -np.inf, 1, "last gap to the mean peak over first"),
)
checks[9] = all_of(
    moves(swept["w"], -1, "w"),
    within(change(swept["w"]) - change(swept["n"]), 0, np.inf, "its drop is smaller by"),
)
checks[10] = within(change(swept["lam"]), -0.05, 0.05, "change from end to end")
checks[11] = moves(swept["alpha"], 1, "alpha")
at_zero, next_to_it = sweeps.lowest_peak.isel(problem=sweeps.parameter == "alpha").values[:2, 0]
checks[12] = holds(
    next_to_it - at_zero > 0.5,
    f"the lowest peak is {at_zero:.2f} at 0 and {next_to_it:.5f} next to it",
)
checks[13] = within(change(swept["beta"]), -0.05, 0.05, "change from 0.1 to 0.9")
checks[14] = all_of(
    moves(swept["mu"], -1, "mu"), within(change(swept["mu"]), -0.05, 0.05, "change from end to end")
)
ranges = np.array([np.ptp(means(levels), axis=0) for levels in swept.values()])
checks[15] = likely(
    ranges[:3].min(axis=0) > ranges[3:].max(axis=0), "those three have the widest ranges"
)
spreads = quality(sweeps).std("run").dropna("problem").values
alike = stats.levene(
    *(row[~np.isnan(row)] for row in quality(sweeps).values if np.sum(~np.isnan(row)) > 1)
).pvalue
checks[16] = all_of(
    holds(spreads.max() < 0.05, f"deviations of G are at most {spreads.max():.2g}"),
    decided(
        spreads.max() < 2 * spreads.min(),
        alike < 0.05 and spreads.max() > 2 * np.median(spreads),
        f"their median is {np.median(spreads):.1g} (Brown-Forsythe p = {alike:.1g})",
    ),
)

# %% [markdown]
# Last the penalty weight. A run that ends with no feasible point ranks last.

# %%
proportional, weights = results.load("proportional"), static.weight.values


def loss(runs, chosen=slice(None)):
    return runs.final_fun.isel(method=chosen).fillna(np.inf).values.ravel()


def band(low, high):
    return loss(static, (weights >= low) & (weights <= high))


ended = static.final_feasible.values[0]
small = (weights > 0) & (weights <= 6)
checks[17] = trend(weights[small], ended[small], 1, "success with W")
checks[18] = always(ended[weights >= 20], 250 * np.sum(weights >= 20), "feasible")
top = band(0.6, 0.75)
checks[19] = below(
    {"over W < 0.4": (top, band(0, 0.39)), "over W > 1.5": (top, band(1.51, np.inf))}
)
checks[20] = within(
    resampled(lambda runs: -runs.mean(axis=1), band(100, np.inf)), 0.93, 0.97, "mean G"
)
matched = {
    w: (band(w, w), loss(proportional, proportional.weight == w))
    for w in proportional.weight.values
    if w in weights
}
checks[21] = below_overall(matched, "of tournaments")
checks[22] = always(dynamic.final_feasible, 500, "feasible")
linear, quadratic = loss(dynamic, [0]), loss(dynamic, [1])
checks[23] = below({"of the quadratic": (quadratic, linear)})
checks[24] = below({f"over W = {w:g}": (loss(dynamic), band(w, w)) for w in weights[weights > 3]})
checks[25] = below(
    {
        f"of W = {w:g}": (band(w, w), loss(dynamic))
        for w in weights[(weights >= 0.6) & (weights <= 1.5)]
    }
)

claims = claims_table("michalewicz2000", checks, static.sizes["run"])
save_table(results, "claims", claims)
print(tally(claims.verdict))
