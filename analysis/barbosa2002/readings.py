# %% [markdown]
# # barbosa2002: readings of what the papers leave open
#
# The paper names rank-based selection and elitism without details, and the decoder's authors name
# function scaling. These runs try several readings, on a seed that no reported result uses.
# The [report](../barbosa2002.ipynb) shows which was chosen.

# %%
from evocon import Method
from evocon.compendium.ga_settings import binary_ga
from evocon.compendium.params import pick, settings
from evocon.compendium.results import Results
from evocon.handlers import AdaptivePenalty, Decoder
from evocon.problems import g_suite

# %% tags=["parameters"]
defaults = settings("barbosa2002", "readings")
seed = defaults["seed"]
runs = defaults["runs"]
generations = defaults["generations"]
apm_problems = defaults["apm_problems"]
apm_ga = defaults["apm_ga"]
apm_readings = defaults["apm_readings"]  # changes to apm_ga, by name
decoder_problems = defaults["decoder_problems"]
decoder_ga = defaults["decoder_ga"]
decoder_readings = defaults["decoder_readings"]  # changes to decoder_ga, by name
output = "scratch"  # folder for the results, relative to the project


# %%
def plan(names, ga, readings, handler):
    gas = {name: binary_ga(ga, generations=generations, **new) for name, new in readings.items()}
    return [pick(name, g_suite.PROBLEMS) for name in names], {
        k: Method(v, handler) for k, v in gas.items()
    }


apm = plan(apm_problems, apm_ga, apm_readings, AdaptivePenalty())
decoder = plan(decoder_problems, decoder_ga, decoder_readings, Decoder())

# %% tags=["compute"]
results = Results("barbosa2002", output, runs=runs, seed=seed)
apm_runs = results.run("readings_apm", *apm)
decoder_runs = results.run("readings_decoder", *decoder)
