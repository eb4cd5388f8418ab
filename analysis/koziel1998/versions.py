# %% [markdown]
# # koziel1998: the ten versions
#
# The runs behind Tables 2 and 3, the remark on G2 and G3, and our feedback rule. Each run finds a
# reference point of its own. The [report](../koziel1998.ipynb) reads the results.

# %%
from evocon import Method
from evocon.compendium.ga_settings import binary_ga
from evocon.compendium.params import build, pick, settings
from evocon.compendium.results import Results, join
from evocon.handlers import Decoder
from evocon.problems import g_suite

# %% tags=["parameters"]
defaults = settings("koziel1998", "versions")
seed = defaults["seed"]
runs = defaults["runs"]
ga = defaults["ga"]  # arguments of BinaryGA
generations = defaults["generations"]  # for each problem
versions = defaults["versions"]  # arguments of Decoder, by name
output = "scratch"  # folder for the results, relative to the project

# %%
decoders = {str(name): build(Decoder, options) for name, options in versions.items()}
plans = [
    (
        pick(name, g_suite.PROBLEMS),
        {k: Method(binary_ga(ga, generations=count), v) for k, v in decoders.items()},
    )
    for name, count in generations.items()
]

# %% tags=["compute"]
results = Results("koziel1998", output, runs=runs, seed=seed)
parts = [results.compare(problem.name, problem, methods) for problem, methods in plans]
results.save("versions", join(parts, "problem"))
