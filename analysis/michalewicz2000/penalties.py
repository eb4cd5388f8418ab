# %% [markdown]
# # michalewicz2000: the penalty weight
#
# The runs behind Figures 16-19: static weights under three kinds of parent selection and under the
# plainest reading of the paper, and the two dynamic schedules.
# The [report](../michalewicz2000.ipynb) reads the results.

# %%
from evocon import Method
from evocon.algorithms import SteadyStateEA
from evocon.compendium.params import build, settings
from evocon.compendium.results import Results
from evocon.compendium.tcg_settings import tcg_family, with_peaks
from evocon.handlers import DynamicPenalty, StaticPenalty

# %% tags=["parameters"]
defaults = settings("michalewicz2000", "penalties")
seed = defaults["seed"]
runs = defaults["runs"]
ea = defaults["ea"]  # arguments of SteadyStateEA
generator = defaults["generator"]  # arguments of TCG
weights = defaults["weights"]  # W, under tournament selection
fewer_weights = defaults["fewer_weights"]  # W, for the other curves
plain_reading = defaults["plain_reading"]
dynamic_weight = defaults["dynamic_weight"]  # W half way through a run
dynamic_generations = defaults["dynamic_generations"]  # T
output = "scratch"  # folder for the results, relative to the project


# %%
def curve(values, permutation=None, **changes):
    family = tcg_family(generator, **({"permutation": permutation} if permutation else {}))
    algorithm = build(SteadyStateEA, ea, **changes)
    return family, {f"W={w}": Method(algorithm, StaticPenalty(w)) for w in values}


def plain_curve(permutation, boundary):
    return curve(fewer_weights, permutation, boundary=boundary)


whole_run = build(SteadyStateEA, ea, generations=dynamic_generations, patience=None)
schedules = {
    name: Method(whole_run, DynamicPenalty(dynamic_weight, power=power))
    for name, power in {"linear": 1, "quadratic": 2}.items()
}
plans = {
    "static": curve(weights),
    "plain": build(plain_curve, plain_reading),
    "proportional": curve(fewer_weights, selection="proportional-raw"),
    "proportional_shifted": curve(fewer_weights, selection="proportional"),
    "dynamic": (tcg_family(generator), schedules),
}

# %% tags=["compute"]
results = Results("michalewicz2000", output, runs=runs, seed=seed, trace_at=[1000])
for name, (family, methods) in plans.items():
    # Labelled by plan, so that no two curves share instances or seeds.
    data = with_peaks(results.compare(name, {name: family}, methods), {name: family})
    used = [float(method.handler.weight) for method in methods.values()]
    results.save(name, data.assign_coords(weight=("method", used)))
