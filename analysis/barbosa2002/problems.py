# %% [markdown]
# # barbosa2002: test problems 1-4
#
# The runs behind Tables 1, 2, 4, 5 and 6. The rivals of Tables 4 and 5 are other handlers under the
# same GA. The [report](../barbosa2002.ipynb) reads the results.

# %%
from evocon import Method
from evocon.compendium.ga_settings import binary_ga
from evocon.compendium.params import build, settings
from evocon.compendium.results import Results
from evocon.handlers import AdaptivePenalty, FeasibilityRule, StaticPenalty
from evocon.problems import barbosa2002

# %% tags=["parameters"]
defaults = settings("barbosa2002", "problems")
seed = defaults["seed"]
ga = defaults["ga"]  # arguments of BinaryGA
problem1 = defaults["problem1"]
problem2 = defaults["problem2"]
problem3 = defaults["problem3"]
problem4_coarse = defaults["problem4_coarse"]  # Table 5
problem4_fine = defaults["problem4_fine"]  # Table 6
rivals3 = defaults["rivals3"]  # the penalty weight and stopping rule of Table 4's rivals
weights4 = defaults["weights4"]  # of Table 5's static penalties
output = "scratch"  # folder for the results, relative to the project


# %%
def apm_runs(runs, population, generations, bits):
    sized = {**ga, "population": population, "bits": bits}
    methods = {
        f"apm {count}": Method(binary_ga(sized, generations=count), AdaptivePenalty())
        for count in generations
    }
    return {"runs": runs, "methods": methods}


def rivals(weight, generations, patience):
    sized = {**ga, "population": problem3["population"], "bits": problem3["bits"]}
    stopping = binary_ga(sized, generations=generations, patience=patience)
    handlers = {"static": StaticPenalty(weight, 2), "feasibility": FeasibilityRule()}
    handlers["apm, rivals' rule"] = AdaptivePenalty()
    return {name: Method(stopping, handler) for name, handler in handlers.items()}


plans = {
    "problem1": (barbosa2002.problem1(), build(apm_runs, problem1)),
    "problem2": (barbosa2002.problem2(), build(apm_runs, problem2)),
    "problem3": (barbosa2002.problem3(), build(apm_runs, problem3)),
    "problem4_coarse": (barbosa2002.problem4(), build(apm_runs, problem4_coarse)),
    "problem4_fine": (barbosa2002.problem4(), build(apm_runs, problem4_fine)),
}
plans["problem3"][1]["methods"].update(build(rivals, rivals3))
plans["problem3"][1]["trace_at"] = [problem3["population"] * t for t in range(1, 201)]
coarse = plans["problem4_coarse"][1]["methods"]
coarse_ga = next(iter(coarse.values())).algorithm
coarse.update({f"static {k:g}": Method(coarse_ga, StaticPenalty(k, 2)) for k in weights4})

# %% tags=["compute"]
results = Results("barbosa2002", output, seed=seed)
for name, (problem, plan) in plans.items():
    results.run(name, problem, **plan)
