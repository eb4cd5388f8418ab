# %% [markdown]
# # kato2008: the four systems
#
# The runs behind Tables 2, 3, 4 and 6 and Figure 4, the other readings of problem 6, and two small
# experiments on basepoints. The [report](../kato2008.ipynb) reads the results.

# %%
from dataclasses import replace

import numpy as np
from evocon._checks import check_count
from evocon.compendium.kato_settings import systems
from evocon.compendium.params import pick, settings
from evocon.compendium.results import Results
from evocon.problems import g_suite, kato2008

# %% tags=["parameters"]
defaults = settings("kato2008", "systems")
seed = defaults["seed"]
runs = defaults["runs"]
problem_names = defaults["problem_names"]
genocop = defaults["genocop"]  # arguments of Genocop
moves = defaults["moves"]  # of RGENOCOP V's basepoint in a run
basepoints = defaults["basepoints"]  # fixed ones, to see how much the result depends on them
basepoint_runs = defaults["basepoint_runs"]  # from each of those
variant_runs = defaults["variant_runs"]  # on the other readings of problem 6
budgets = defaults["budgets"]  # of evaluations, for finding a basepoint
output = "scratch"  # folder for the results, relative to the project

# %%
suite = [pick(name, g_suite.PROBLEMS, kato2008.PROBLEMS) for name in problem_names]
variants = [
    pick(f"kato2008_problem6_{name}", g_suite.PROBLEMS, kato2008.PROBLEMS)
    for name in ("minimal_fix", "as_printed")
]
methods = systems(genocop, moves)
check_count("basepoints", basepoints, 2)


def genocop5(**changes):
    return replace(methods["genocop5"], handler=replace(methods["genocop5"].handler, **changes))


starts = {
    f"{how} {n}": genocop5(start=how, samples=n) for how in ("sample", "minimise") for n in budgets
}

# %% tags=["compute"]
results = Results("kato2008", output, runs=runs, seed=seed)
counts = np.unique(np.geomspace(98, 200_000, 120).astype(int)).tolist()
data = results.run("systems", suite, methods, trace_at=counts)
others = results.run("variants", variants, {"rgenocop5": methods["rgenocop5"]}, runs=variant_runs)

# %% [markdown]
# With one evaluation of the objective allowed, a run is feasible exactly if it found a basepoint.

# %%
found = results.run("starts", suite, starts, max_evals=1)

# %% [markdown]
# GENOCOP V on G10, several times from each of a few random feasible basepoints.

# %%
g10 = g_suite.g10()
points = results.compare(
    "basepoints", g10, {"first point": genocop5()}, runs=basepoints, max_evals=1
).x
fixed = {str(i): genocop5(reference=x) for i, x in enumerate(points.values[0, 0])}
from_each = results.run("basepoints", g10, fixed, runs=basepoint_runs)
