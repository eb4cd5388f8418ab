# %% [markdown]
# # kato2008: readings of what the paper leaves open
#
# The paper does not say how often the basepoint moves. These runs try three counts, and four readings of
# GENOCOP V on problem 6, on a seed that
# no reported result uses. The [report](../kato2008.ipynb) reads the results.

# %%
from evocon import Method
from evocon.algorithms import Genocop
from evocon.compendium.kato_settings import systems
from evocon.compendium.params import build, pick, settings
from evocon.compendium.results import Results
from evocon.handlers import Decoder
from evocon.problems import g_suite, kato2008

# %% tags=["parameters"]
defaults = settings("kato2008", "readings")
seed = defaults["seed"]
runs = defaults["runs"]
problem_names = defaults["problem_names"]
genocop = defaults["genocop"]  # arguments of Genocop
moves = defaults["moves"]  # the counts to try
problem6_runs = defaults["problem6_runs"]
pressures = defaults["pressures"]  # to try for GENOCOP V on problem 6
output = "scratch"  # folder for the results, relative to the project

# %%
suite = [pick(name, g_suite.PROBLEMS, kato2008.PROBLEMS) for name in problem_names]
methods = {f"{count} moves": systems(genocop, count)["rgenocop5"] for count in moves}
on_problem6 = {
    f"{directions}, q = {q}": Method(
        build(Genocop, genocop, pressure=q), Decoder(directions=directions)
    )
    for directions in ("direct", "edge")
    for q in pressures
}

# %% tags=["compute"]
results = Results("kato2008", output, seed=seed, trace_at=[1000])
data = results.run("readings", suite, methods, runs=runs)
others = results.run("readings_problem6", kato2008.problem6(), on_problem6, runs=problem6_runs)
