# %% [markdown]
# # koziel1998: readings of what the paper leaves open
#
# Two results fall short of the paper's: recoding on G6, and precision on G9. These runs ask whether
# another selection mends them, on a seed that no reported result uses. The
# [report](../koziel1998.ipynb) reads the results.

# %%
from evocon import Method
from evocon.compendium.ga_settings import binary_ga
from evocon.compendium.params import build, pick, settings
from evocon.compendium.results import Results, join
from evocon.handlers import Decoder
from evocon.problems import g_suite

# %% tags=["parameters"]
defaults = settings("koziel1998", "readings")
seed = defaults["seed"]
runs = defaults["runs"]
ga = defaults["ga"]  # arguments of BinaryGA
selections = defaults["selections"]  # to try in it, by name
cases = defaults["cases"]  # for each problem, the generations and the arguments of Decoder
output = "scratch"  # folder for the results, relative to the project


# %%
def methods_for(generations, decoder):
    gas = {
        name: binary_ga(ga, generations=generations, selection=selection)
        for name, selection in selections.items()
    }
    return {name: Method(algorithm, build(Decoder, decoder)) for name, algorithm in gas.items()}


plans = [(pick(name, g_suite.PROBLEMS), build(methods_for, case)) for name, case in cases.items()]

# %% tags=["compute"]
results = Results("koziel1998", output, runs=runs, seed=seed, trace_at=[1000])
results.save(
    "readings", join([results.compare(p.name, p, methods) for p, methods in plans], "problem")
)
