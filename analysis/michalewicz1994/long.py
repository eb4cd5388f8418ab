# %% [markdown]
# # michalewicz1994: the long runs
#
# The original system on case 6, for the generations of section 2.6 and of Example 4. The
# [report](../michalewicz1994.ipynb) reads the results.

# %%
from evocon import Method
from evocon.algorithms import Genocop
from evocon.compendium.params import build, settings
from evocon.compendium.results import Results
from evocon.handlers import Elimination
from evocon.problems import michalewicz1994

# %% tags=["parameters"]
defaults = settings("michalewicz1994", "long")
seed = defaults["seed"]
runs = defaults["runs"]
original = defaults["original"]  # arguments of Genocop
generations = defaults["generations"]
output = "scratch"  # folder for the results, relative to the project

# %%
methods = {
    str(n): Method(build(Genocop, original, generations=n), Elimination()) for n in generations
}

# %% tags=["compute"]
results = Results("michalewicz1994", output, runs=runs, seed=seed)
data = results.run("long", michalewicz1994.case6(), methods)
