# %% [markdown]
# # michalewicz1994: verdicts
#
# Says which of our runs stand against each printed number and each claim.
# [The rules](../../docs/verdicts.md) are the same for all papers. The [report](../michalewicz1994.ipynb) shows
# the outcome.

# %%
from functools import cache

import numpy as np
from evocon.compendium.claims import (
    all_of,
    always,
    below,
    claims_table,
    holds,
    plausible,
    resampled,
    trend,
    within,
)
from evocon.compendium.evidence import Point, Quoted, Runs, Share, errors, paper_runs
from evocon.compendium.facts import fact
from evocon.compendium.generations import best_at, first_within
from evocon.compendium.genocop_checks import back_off_rates, largest_violation
from evocon.compendium.params import pick
from evocon.compendium.results import Results
from evocon.compendium.verdicts import judge, save_table, tally
from evocon.problems import michalewicz1994

# %% tags=["parameters"]
output = "scratch"  # folder for the results, relative to the project

# %%
results = Results("michalewicz1994", output)
names = ["cases", "long", "example1", "example2", "example2_one_start", "example3"]
cases, long, example1, example2, one_start, example3 = map(results.load, names)
EXAMPLES = {"example1": example1, "example2": example2, "case6": example3}
LENGTH = example2.sizes["evals"] - 1  # of the examples, in generations


@cache
def named(name):
    return pick(name, michalewicz1994.PROBLEMS)


def runs_for(row):
    name = row.problem.removeprefix("michalewicz1994_")
    if row.method != "genocop_original":
        left_out = row.method.removeprefix("genocop_revised").split("_")[2:3]
        return (
            EXAMPLES[name]
            .sel({"method": f"no {left_out[0]}" if left_out else "all"})
            .squeeze("problem")
        )
    if name == "case6":
        return long.isel(problem=0, method=["500000", "1000000"].index(row.get("generations")))
    return cases.sel({"problem": row.problem, "method": "genocop-original"})


def evidence(row):
    problem = named(row.problem)
    if row.statistic == "f_star":
        return fact(problem, "f_star")
    if row.statistic in ("seconds", "minutes"):
        return Quoted("a time on a SPARCstation 2")
    if row.method in ("vfsr", "reference"):
        return Quoted("from another method, which we do not run")
    runs = runs_for(row)
    if "_x" in row.statistic:
        order = np.argsort(runs.fun.values)
        return Point(
            problem, runs.x.values[order[-1 if "worst" in row.statistic else len(order) // 2]]
        )
    if row.statistic == "successful_runs":
        solved = errors(runs) <= (1e-4 if row.problem[-1] in "45" else 1e-3)
        return Share(solved.sum(), len(solved), paper_runs(row), scale=paper_runs(row))
    if row.statistic == "average_generations_to_optimum":
        return Runs((first_within(runs, 1e-4) - 70) / 28, failure="did not come within 1e-4")
    if row.get("generations") == "50":
        return Runs(best_at(runs, [LENGTH // 2], LENGTH)[:, 0], optimum=problem.optimum)
    return Runs.of(runs)


verdicts = judge("michalewicz1994", evidence)
save_table(results, "verdicts", verdicts)
print(tally(verdicts.verdict))

# %% [markdown]
# ## Claims


# %%
def case(name):
    return errors(cases, problem=f"michalewicz1994_{name}", method="genocop-original")


def after(data, method, generation=LENGTH):
    runs = data.sel({"method": method}).squeeze("problem")
    return best_at(runs, [generation], LENGTH)[:, 0] - float(runs.optimum)


def spread_ratio(a, b):
    return resampled(
        lambda a, b: a.std(axis=1) / b.std(axis=1), after(example2, a), after(example2, b)
    )


def typical(name):
    return plausible(verdicts, f"problem == 'michalewicz1994_{name}' and statistic == 'typical'")


worst = max(largest_violation(named(name)) for name in cases.problem.values)
checks = {
    1: holds(
        worst <= 1e-9,
        f"100,000 offspring for each test case break a constraint by {worst:.0e} at most",
    )
}
checks[2] = all_of(always(case("case1") <= 0.213, 10, "within 0.1%"), typical("case1"))
checks[3] = always(case("case2") < 47.76109086 - 47.707579, 10, "under the record")
checks[4] = always(case("case3") <= 1e-3, 10, "within 1e-3")
checks[5] = always(case("case4") <= 1e-4, 10, "within 1e-4")
checks[6] = always(case("case5") <= 1e-4, 10, "within 1e-4")
reached = long.fun.values[0, 0]
checks[7] = holds(
    reached.min() <= 0.007296 and reached.max() >= 0.001333,
    f"our runs end between {reached.min():.0e} and {reached.max():.0e}",
)
checks[8] = all_of(always(case("case7") <= 0.11, 10, "within 1%"), typical("case7"))
checks[9] = always([case(f"case8_exp{i}") <= 1e-3 for i in (1, 2, 3)], 30, "within 1e-3")

# %%
early = LENGTH // 10
checks[10] = below(
    {
        "with uniform mutation, early": (
            after(one_start, "all", early),
            after(one_start, "no uniform", early),
        )
    }
)
checks[11] = all_of(
    plausible(verdicts, "statistic == 'average_generations_to_optimum'"),
    always(after(example1, "no boundary") > 1e-4, 10, "unsolved without it"),
)
# The optimum is 0, so f is its own error, down to the last digit.
colville = dict(zip(example3.method.values, example3.fun.values[0], strict=True))
checks[12] = below({"without it": (colville["no boundary"], colville["all"])})
checks[13] = below({"with it": (after(example2, "all"), after(example2, "no non-uniform"))})
moments = LENGTH // 2, LENGTH
checks[14] = below(
    {f"at {t}": (after(example2, "all", t), after(example2, "no arithmetical", t)) for t in moments}
)
checks[15] = within(spread_ratio("all", "no arithmetical"), -np.inf, 1, "ratio of deviations", 0.95)
checks[16] = within(
    spread_ratio("no arithmetical", "no simple"), -np.inf, 1, "ratio of deviations", 0.95
)
moments, rates = back_off_rates(michalewicz1994.case7())
checks[17] = all_of(
    within(
        resampled(lambda r: r.mean(axis=1), rates.mean(axis=0)),
        -np.inf,
        0.1,
        "full back-offs on case 7",
    ),
    trend(moments, rates, -1, "their rate with time"),
)
near = np.abs(example3.x.sel({"method": "no heuristic"}) - 1).max("variable") <= 0.1
checks[18] = all_of(
    below({"with it": (colville["all"], colville["no heuristic"])}),
    always(near, 10, "without it within 10%"),
)
checks[19] = below({"of the revised": (colville["all"], long.fun.values[0, -1])})
checks[20] = always(colville["all"] < 0.062267, 10, "under it")

claims = claims_table("michalewicz1994", checks, cases.sizes["run"])
save_table(results, "claims", claims)
print(tally(claims.verdict))
