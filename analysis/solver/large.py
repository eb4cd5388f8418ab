# %% [markdown]
# # solver: many variables
#
# Four smooth problems whose optima are known in closed form. The [report](../solver.ipynb) reads the results.

# %%
from evocon import Method
from evocon._checks import check_count
from evocon.algorithms import Portfolio
from evocon.compendium.stages.params import settings
from evocon.compendium.stages.results import Results
from evocon.compendium.studies.solver.closed_forms import SMOOTH
from evocon.compendium.studies.solver.success import CEC_TOLERANCE, outcomes
from evocon.handlers import FeasibilityRule

# %% tags=["parameters"]
defaults = settings("solver", "large")
seed = defaults["seed"]
runs = defaults["runs"]
max_evals = defaults["max_evals"]
n = defaults["n"]  # variables
output = "scratch"  # the folder to write to; only a DVC stage writes the committed results

# %%
check_count("n", n, 2)
suite = [make(n) for make in SMOOTH.values()]
auto = {"auto": Method(Portfolio(), FeasibilityRule())}

# %% tags=["compute"]
results = Results("solver", output, runs=runs, seed=seed, max_evals=max_evals)
data = results.compare("large", suite, auto, stop_within=CEC_TOLERANCE)
results.save("large", outcomes(data).assign_attrs(n=n))
