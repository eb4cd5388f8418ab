# %% [markdown]
# # barbosa2002: readings of what the paper leaves open
#
# The paper names rank-based selection and elitism without details; Table 8 chooses among their
# readings. It also quotes the decoder of Koziel and Michalewicz (1999), whose scaling is open; Table 9
# chooses that. No claim rests on our runs of the decoder, so those need no second step.
#
# Every reading runs on the numbers for choosing, with a seed that no reported result uses. Those that
# fit about as well as the main one then run the experiments behind the claims.
# [The rules](../../docs/verdicts.md#readings) have the procedure, and the [report](../barbosa2002.ipynb)
# shows the outcome.

# %%
from evocon import Method
from evocon.compendium.readings.explore import System, explore
from evocon.compendium.readings.grid import readings_of
from evocon.compendium.stages.params import build, settings
from evocon.compendium.stages.plans import carry_out
from evocon.compendium.stages.results import Results
from evocon.compendium.studies.barbosa2002 import plans
from evocon.compendium.studies.barbosa2002.samples import PAPER, key_of, samples_of
from evocon.compendium.studies.shared.ga_settings import binary_ga
from evocon.handlers import Decoder

# %% tags=["parameters"]
defaults = settings("barbosa2002", "readings")
seed = defaults["seed"]  # of the runs that choose
runs = defaults["runs"]  # of those, for each system
apm = defaults["apm"]  # the main reading, and the values to try
decoder = defaults["decoder"]  # likewise
suite = defaults["suite"]  # the settings of the experiment "apm"
sizes = defaults["sizes"]  # those of the experiments on test problems 1-4
long_runs = defaults["long_runs"]  # of experiment 2 under a close reading
output = "scratch"  # folder for the results, relative to the project


# %%
def on_suite(number, ga, penalty, runs):
    method = plans.apm(ga, penalty, generations=suite["generations"][f"experiment{number}"])
    return [plans.on_suite(suite["problem_names"], number, method, runs)]


def choose_apm(ga, penalty):
    return {"apm1": on_suite(1, ga, penalty, runs["apm"])}


def judge_apm(ga, penalty):
    small = {
        name: [plans.on_small_problem(name, ga, penalty, size)] for name, size in sizes.items()
    }
    first, second = on_suite(1, ga, penalty, suite["runs"]), on_suite(2, ga, penalty, long_runs)
    return {"apm1": first, "apm2": second, **small}


def choose_decoder(ga, decoder, result):
    algorithm = binary_ga(ga, generations=suite["generations"]["experiment1"])
    # On G5 the paper has no average, and no reading finds a reference point.
    names = [name for name in suite["problem_names"] if name != "G5"]
    method = Method(algorithm, build(Decoder, decoder))
    plan, marked = plans.on_suite(names, 1, method, runs["decoder"]), plans.returning(result)
    return {"decoder1": lambda results: marked(carry_out(results, "decoder", [plan]))}


systems = [
    System(build(readings_of, apm, system="APM"), choose_apm, judge_apm),
    System(build(readings_of, decoder, system="the decoder of 1999"), choose_decoder),
]
for system in systems:
    system.check()

# %% tags=["compute"]
choosing, judging = Results(PAPER, output, seed=seed), Results(PAPER, output, seed=suite["seed"])
choosing.save("readings", explore(PAPER, systems, samples_of, key_of, choosing, judging))
