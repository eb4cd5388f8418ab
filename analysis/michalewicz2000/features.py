# %% [markdown]
# # michalewicz2000: difficulty on G1-G11
#
# The small experiment behind one claim: how hard the usual test problems are for the paper's EA
# under a static penalty. The [report](../michalewicz2000.ipynb) reads the results.

# %%
from evocon import Method
from evocon.algorithms import SteadyStateEA
from evocon.compendium.params import pick, settings
from evocon.compendium.results import Results
from evocon.handlers import StaticPenalty
from evocon.problems import g_suite

# %% tags=["parameters"]
defaults = settings("michalewicz2000", "features")
seed = defaults["seed"]
runs = defaults["runs"]
max_evals = defaults["max_evals"]
problem_names = defaults["problem_names"]
output = "scratch"  # folder for the results, relative to the project

# %%
suite = [pick(name, g_suite.PROBLEMS) for name in problem_names]
methods = {"static": Method(SteadyStateEA(patience=None), StaticPenalty(1e6))}

# %% tags=["compute"]
results = Results("michalewicz2000", output, runs=runs, seed=seed, trace_at=[1000])
data = results.run("features", suite, methods, max_evals=max_evals)
