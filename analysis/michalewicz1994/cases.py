# %% [markdown]
# # michalewicz1994: test cases and examples
#
# The runs behind sections 2 to 4, but for the two long ones on case 6: both systems on the test
# cases, and the revised system with one operator left out. The [report](../michalewicz1994.ipynb)
# reads the results.

# %%
from dataclasses import replace

from evocon import Method
from evocon.algorithms import Genocop
from evocon.compendium.params import build, pick, settings
from evocon.compendium.results import Results, join
from evocon.handlers import Elimination
from evocon.problems import michalewicz1994

# %% tags=["parameters"]
defaults = settings("michalewicz1994", "cases")
seed = defaults["seed"]
runs = defaults["runs"]
original = defaults["original"]  # arguments of Genocop
revised = defaults["revised"]  # arguments of Genocop
generations = defaults["generations"]  # for each test case
example_generations = defaults["example_generations"]  # Examples 1 and 2
colville_generations = defaults["colville_generations"]  # Examples 3 and 4
output = "scratch"  # folder for the results, relative to the project


# %%
def get(name):
    return pick(f"michalewicz1994_{name}", michalewicz1994.PROBLEMS)


def both(count):
    systems = {"genocop-original": original, "genocop": revised}
    return {
        k: Method(build(Genocop, v, generations=count), Elimination()) for k, v in systems.items()
    }


def ablations(count, left_out, start="many"):
    whole = build(Genocop, revised, generations=count, start=start)
    # Non-uniform mutation goes together with its whole form.
    kept = {
        f"no {name}": [o for o in whole.operators if o.removeprefix("whole ") != name]
        for name in left_out
    }
    kept = {"all": whole.operators, **kept}
    return {k: Method(replace(whole, operators=v), Elimination()) for k, v in kept.items()}


cases = [(get(name), both(count)) for name, count in generations.items()]
examples = {
    "example1": (get("example1"), ablations(example_generations, ["boundary"])),
    "example2": (
        get("example2"),
        ablations(example_generations, ["arithmetical", "simple", "non-uniform", "uniform"]),
    ),
    "example2_one_start": (
        get("example2"),
        ablations(example_generations, ["uniform"], start="one"),
    ),
}
colville = ablations(colville_generations, ["heuristic", "boundary"])

# %% tags=["compute"]
results = Results("michalewicz1994", output, runs=runs, seed=seed)
results.save(
    "cases", join([results.compare(p.name, p, methods) for p, methods in cases], "problem")
)
each_generation = [
    revised["population"] + revised["offspring"] * t for t in range(example_generations + 1)
]
for name, (problem, methods) in examples.items():
    results.run(name, {name: problem}, methods, trace_at=each_generation)
example3 = results.run("example3", get("case6"), colville)
