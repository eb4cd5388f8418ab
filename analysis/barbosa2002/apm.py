# %% [markdown]
# # barbosa2002: APM on G1-G11
#
# The runs behind Tables 8, 10 and 12. Experiment 2 has four times the generations of experiment 1.
# Experiment 3 starts each run with the best point of our experiment 1 in its population.
# The [report](../barbosa2002.ipynb) reads the results.

# %%
from evocon import Method
from evocon.compendium.ga_settings import binary_ga, three_experiments
from evocon.compendium.params import build, pick, settings
from evocon.compendium.results import Results, best_point, join
from evocon.handlers import AdaptivePenalty
from evocon.problems import g_suite

# %% tags=["parameters"]
defaults = settings("barbosa2002", "apm")
seed = defaults["seed"]
runs = defaults["runs"]
problem_names = defaults["problem_names"]
generations = defaults["generations"]  # of each experiment
ga = defaults["ga"]  # arguments of BinaryGA
plain_reading = defaults["plain_reading"]  # changes to ga
output = "scratch"  # folder for the results, relative to the project

# %%
suite = [pick(name, g_suite.PROBLEMS) for name in problem_names]
first, second, third = (
    Method(binary_ga(ga, generations=count), AdaptivePenalty())
    for count in build(three_experiments, generations)
)
plain = Method(
    binary_ga(ga, generations=generations["experiment1"], **plain_reading), AdaptivePenalty()
)

# %% tags=["compute"]
results = Results("barbosa2002", output, runs=runs, seed=seed)
experiment1 = results.run("apm1", suite, {"experiment 1": first, "plain reading": plain})
experiment2 = results.run("apm2", suite, {"experiment 2": second})

# %%
parts = []
for problem in suite:
    start = best_point(experiment1.sel({"problem": problem.name, "method": "experiment 1"}))
    parts.append(
        results.compare(f"apm3 {problem.name}", problem, {"experiment 3": third}, x0=start)
    )
results.save("apm3", join(parts, "problem"))
