# %% [markdown]
# # michalewicz2000: verdicts
#
# Says which of our runs stand against each printed number. [The rule](../../docs/verdicts.md) is the
# same for all papers. The [report](../michalewicz2000.ipynb) shows the outcome.

# %%
from math import sqrt

from evocon import problems
from evocon.compendium.evidence import Fact, Runs, Share, paper_runs
from evocon.compendium.facts import fact
from evocon.compendium.results import Results
from evocon.compendium.verdicts import judge, save_table, tally
from evocon.compendium.weight_curve import read_weight
from evocon.problems import TCG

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
