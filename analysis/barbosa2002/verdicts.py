# %% [markdown]
# # barbosa2002: verdicts
#
# Says which of our runs stand against each printed number. [The rule](../../docs/verdicts.md) is the
# same for all papers. The [report](../barbosa2002.ipynb) shows the outcome.

# %%

import numpy as np
import pandas as pd
from evocon import problems
from evocon.compendium.evidence import Fact, Point, Quoted, Runs, Share, paper_runs
from evocon.compendium.facts import fact
from evocon.compendium.results import Results, best_point
from evocon.compendium.verdicts import judge, save_table, tally

# %% tags=["parameters"]
output = "scratch"  # folder for the results, relative to the project

# %%
results = Results("barbosa2002", output)
small = {
    "section4.1": "problem1",
    "table01": "problem1",
    "table02": "problem2",
    "section4.3": "problem3",
    "table04": "problem3",
    "table05": "problem4_coarse",
    "table06": "problem4_fine",
}
suite = [f"{method}{number}" for method in ("apm", "decoder") for number in (1, 2, 3)]
data = {name: results.load(name) for name in [*suite, "decoder_tight_g1", *set(small.values())]}

# %% [markdown]
# Our runs for a printed row. Run lengths are matched in order, so this also works at other scales.

# %%
PRINTED_LENGTHS = {"table02": ["1000", "5000", "20000"], "table06": ["500", "4000"]}
RIVALS = {"costa2001_static_penalty": "static", "costa2001_deb_rule": "feasibility"}


def runs_for(row):
    if number := row.get("experiment"):
        name = "apm" if row.method == "apm" else "decoder"
        if row.problem not in data[name + number].problem:  # no reference point was found
            number = "1"
        return data[name + number].sel({"problem": row.problem, "method": f"experiment {number}"})
    runs = data[small[row.table]].squeeze("problem")
    if row.method == "deb2000_static_penalty":
        return runs.sel({"method": f"static {float(row.get('k')):g}"})
    if row.method in RIVALS:
        return runs.sel({"method": RIVALS[row.method]})
    lengths = PRINTED_LENGTHS.get(row.table, [row.get("generations")])
    return runs.isel(method=lengths.index(row.get("generations")))


def evidence(row):
    if row.method == "reference":
        return fact(problems.get(row.problem), row.statistic)
    if row.method in ("deb2000", "deb2000_niching", "deb2000_no_niching"):
        return Quoted("Deb's real-coded GA, which we do not run")
    runs = runs_for(row)
    if "_x" in row.statistic:
        worst = runs.x.values[np.lexsort([runs.fun, runs.maxcv])[-1]]
        return Point(
            problems.get(row.problem), best_point(runs) if "best" in row.statistic else worst
        )
    if row.statistic == "success_percent":
        solved = Runs.of(runs).errors <= 0.05  # half of the optimum's last printed digit
        return Share(solved.sum(), len(solved), paper_runs(row), scale=100)
    if row.statistic == "average_evaluations" and row.method == "apm":
        return Fact(float(runs.nfev.mean()), "the budget", otherwise="worse")
    if row.statistic == "average_evaluations":
        return Runs(runs.nfev.values.astype(float))
    return Runs.of(runs)


verdicts = judge("barbosa2002", evidence)
save_table(results, "verdicts", verdicts)
print(tally(verdicts.verdict))

# %% [markdown]
# Two other readings, judged by the same rule: APM with linear ranking, and the decoder on G1 in the
# box that the constraints imply. They count in no total.

# %%
plain = data["apm1"].sel({"method": "plain reading"})
tight = Runs.of(data["decoder_tight_g1"])
others = pd.concat(
    [
        judge("barbosa2002", lambda row: Runs.of(plain, problem=row.problem), ["table08"]),
        judge("barbosa2002", lambda row: tight, ["table09"], ["G1"]),
    ]
)
save_table(results, "verdicts_other_readings", others)
print(tally(others.verdict))
