# %% [markdown]
# # michalewicz2000: readings of what the paper leaves open
#
# The paper gives no algorithm for its permutation, and no rule for offspring that leave the cube.
# These runs try each combination at a large weight, on a seed that no reported result uses.
# The [report](../michalewicz2000.ipynb) shows which was chosen.

# %%
from evocon import Method
from evocon.algorithms import SteadyStateEA
from evocon.compendium.params import build, settings
from evocon.compendium.results import Results
from evocon.compendium.tcg_settings import tcg_family
from evocon.handlers import StaticPenalty

# %% tags=["parameters"]
defaults = settings("michalewicz2000", "readings")
seed = defaults["seed"]
runs = defaults["runs"]
weight = defaults["weight"]  # W
ea = defaults["ea"]  # arguments of SteadyStateEA
generator = defaults["generator"]  # arguments of TCG
permutations = defaults["permutations"]
boundaries = defaults["boundaries"]
output = "scratch"  # folder for the results, relative to the project

# %%
families = {name: tcg_family(generator, permutation=name) for name in permutations}
handler = StaticPenalty(weight)
methods = {name: Method(build(SteadyStateEA, ea, boundary=name), handler) for name in boundaries}

# %% tags=["compute"]
results = Results("michalewicz2000", output, runs=runs, seed=seed, trace_at=[1000])
data = results.run("readings", families, methods)
