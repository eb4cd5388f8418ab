# %% [markdown]
# # michalewicz1994: readings of what the paper leaves open
#
# The paper does not describe its selection. These runs try three pressures, on a seed that no
# reported result uses: the revised system on case 6, and the original on the others. The
# [report](../michalewicz1994.ipynb) reads the results.

# %%
from evocon import Method
from evocon.algorithms import Genocop
from evocon.compendium.params import build, pick, settings
from evocon.compendium.results import Results, join
from evocon.handlers import Elimination
from evocon.problems import michalewicz1994

# %% tags=["parameters"]
defaults = settings("michalewicz1994", "readings")
seed = defaults["seed"]
runs = defaults["runs"]
original = defaults["original"]  # arguments of Genocop
revised = defaults["revised"]  # arguments of Genocop
pressures = defaults["pressures"]
generations = defaults["generations"]  # for each test case
output = "scratch"  # folder for the results, relative to the project

# %%
plans = []
for name, count in generations.items():
    system = revised if name == "case6" else original
    gas = {str(q): build(Genocop, system, generations=count, pressure=q) for q in pressures}
    plans.append(
        (
            pick(f"michalewicz1994_{name}", michalewicz1994.PROBLEMS),
            {q: Method(ga, Elimination()) for q, ga in gas.items()},
        )
    )

# %% tags=["compute"]
results = Results("michalewicz1994", output, runs=runs, seed=seed, trace_at=[1000])
results.save(
    "readings", join([results.compare(p.name, p, methods) for p, methods in plans], "problem")
)
