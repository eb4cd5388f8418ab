# %% [markdown]
# # michalewicz2000: one parameter of the generator at a time
#
# The runs behind Figures 10-15: the steady-state EA under a static penalty, each run on an instance
# of its own. The [report](../michalewicz2000.ipynb) reads the results.

# %%
from evocon import Method
from evocon.algorithms import SteadyStateEA
from evocon.compendium.params import build, settings
from evocon.compendium.results import Results
from evocon.compendium.tcg_settings import tcg_family, with_peaks
from evocon.handlers import StaticPenalty

# %% tags=["parameters"]
defaults = settings("michalewicz2000", "sweeps")
seed = defaults["seed"]
runs = defaults["runs"]
weight = defaults["weight"]  # W
ea = defaults["ea"]  # arguments of SteadyStateEA
base = defaults["base"]  # arguments of TCG
values = defaults["values"]  # that each parameter takes in its sweep
output = "scratch"  # folder for the results, relative to the project

# %%
levels = [(name, value) for name in values for value in values[name]]
families = {f"{name}={value}": tcg_family(base, **{name: value}) for name, value in levels}
methods = {"static": Method(build(SteadyStateEA, ea), StaticPenalty(weight))}

# %% tags=["compute"]
results = Results("michalewicz2000", output, runs=runs, seed=seed, trace_at=[1000])
data = with_peaks(results.compare("sweeps", families, methods), families)
names, numbers = map(list, zip(*levels, strict=True))
results.save("sweeps", data.assign_coords(parameter=("problem", names), value=("problem", numbers)))
