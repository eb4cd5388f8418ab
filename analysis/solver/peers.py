# %% [markdown]
# # solver: the peers
#
# Five other solvers on CEC 2006 and on bbob-constrained, through evocon's counter. This takes long
# and needs the extra `benchmark`, so its stage is frozen. The [report](../solver.ipynb) reads the results.

# %%
from evocon.compendium.benchmarks.peers import PEERS
from evocon.compendium.benchmarks.race import race
from evocon.compendium.stages.params import settings
from evocon.compendium.stages.results import Results

# %% tags=["parameters"]
defaults = settings("solver", "peers")
seed = defaults["seed"]
cec2006 = defaults["cec2006"]  # runs and budget
bbob = defaults["bbob"]  # dimension, instances and budget
output = "scratch"  # folder for the results, relative to the project

# %% tags=["compute"]
race(Results("solver", output, seed=seed), "peers", PEERS, cec2006, bbob)
