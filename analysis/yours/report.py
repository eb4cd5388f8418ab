# %% [markdown]
# # How does your method compare with ours?
#
# This notebook takes a method from a file, and sets it against ours on the G suite and on sweeps of the
# test-case generator. The committed copy takes [SciPy's differential evolution](../examples/scipy_de.py).
# [The manual](../docs/large-studies.md#your-method) says what the file may hold. For your own:
#
# ```sh
# papermill notebooks/yours.ipynb mine.ipynb -p method path/to/file.py:name -p rivals all
# ```

# %%
import pandas as pd
from evocon import problems
from evocon._checks import check_number
from evocon.compendium.reports.report import Report, say, show
from evocon.compendium.stages.params import settings
from evocon.compendium.studies.shared.tcg_settings import tcg_family
from evocon.compendium.studies.yours.figures import heights, progress, win_chances
from evocon.compendium.studies.yours.own_method import (
    able,
    load_method,
    rival_names,
    save_both,
    standings,
)
from evocon.stats import against, summary

# %% tags=["parameters"]
defaults = settings("yours", "report")
method = defaults["method"]  # path/to/file.py:name, from the project's folder
algorithm = defaults["algorithm"]  # to run it in, if it is a handler
handler = defaults["handler"]  # to run it with, if it is an algorithm
rivals = defaults["rivals"]  # names of methods, or "presets", or "all"
seed = defaults["seed"]
runs = defaults["runs"]
solved_within = defaults["solved_within"]  # of the optimum, a run ends and ties for first
problem_names = defaults["problem_names"]
max_evals = defaults["max_evals"]
base = defaults["base"]  # arguments of TCG
values = defaults["values"]  # that each parameter takes in its sweep
sweep_max_evals = defaults["sweep_max_evals"]
output = "scratch"  # the folder to write to; only a DVC stage writes the committed results

# %%
check_number("solved_within", solved_within)
name, kind, yours = load_method(method, algorithm, handler)
suite = {problem: problems.get(problem) for problem in problem_names}
levels = [(parameter, value) for parameter in values for value in values[parameter]]
families = {f"{key}={value}": tcg_family(base, **{key: value}) for key, value in levels}
ours, left_out = able(rival_names(rivals), suite | families)
name = f"your {name}" if name in ours else name
methods = {name: yours, **ours}

# %% tags=["compute"]
report = Report("yours", output)
store = report.store or report.root / ".store" / "papermill"
shared = {"seed": seed, "stop_within": solved_within, "store": store, "max_evals": max_evals}
# One run first, so that a mistake in the file shows at once and with its traceback.
report.compare("trial", dict([next(iter(suite.items()))]), {name: yours}, runs=1, **shared)

shared |= {"runs": runs, "on_error": "warn"}
on_suite = report.run("suite", suite, methods, **shared)
on_sweeps = report.compare("sweeps", families, methods, **shared | {"max_evals": sweep_max_evals})
keys, numbers = map(list, zip(*levels, strict=True))
on_sweeps = on_sweeps.assign_coords(parameter=("problem", keys), value=("problem", numbers))
report.save("sweeps", on_sweeps)

# %% [markdown]
# ## The answer

# %%
data = {"suite": on_suite, "sweeps": on_sweeps}
tests = {part: against(data[part], name, tolerance=solved_within) for part in data}
for part in data:
    save_both(report, f"{part}_summary", summary(data[part]))
    save_both(report, f"{part}_tests", tests[part])

say(f"`{name}` is {kind}. It met {len(ours)} of our methods, with {runs} runs on each problem.")
for part, title in {"suite": "the G suite", "sweeps": "the generator"}.items():
    outcome, mean = tests[part].outcome, tests[part].win_chance.groupby("rival").mean()
    say(
        f"**On {title}** ({data[part].sizes['problem']} problems, {data[part].max_evals:,} evaluations) "
        f"it is clearly better in {sum(outcome == 'better')} of {len(outcome)} comparisons, and clearly "
        f"worse in {sum(outcome == 'worse')}. Its mean win chance is least against `{mean.idxmin()}` "
        f"({mean.min():.2f}) and greatest against `{mean.idxmax()}` ({mean.max():.2f})."
    )
    if "error" in data[part]:
        errors = data[part].error.to_series().loc[lambda error: error != ""]
        say(f"**{len(errors)} of those runs raised**, and count as not feasible:")
        show(errors.groupby("method").agg(runs="size", first_error="first").reset_index())

# %% [markdown]
# The *win chance* is the chance that a run of your method beats a run of the rival, a tie counting half.
# Solved runs tie for first, and runs without a feasible point for last. A difference is *clear* if a
# two-sided Mann-Whitney test finds it at the 5% level, after Holm's correction over all comparisons on the
# suite, or over all on the generator.
#
# ## The G suite
#
# All methods have the same budget and the same counter. Evaluations of the constraints alone are outside
# the budget, so the table shows how many each method took.

# %%
say(f"A run is solved, and ends, once it is feasible and within {solved_within:g} of the optimum.")
report.table("suite_standings", standings(on_suite, tests["suite"]))

# %% [markdown]
# Problem by problem, blue is where your method is ahead, and a star marks a clear difference.

# %%
report.figure("suite_win_chances", win_chances(tests["suite"]))

# %% [markdown]
# The median run over time, between the quartiles, for your method and its strongest rivals. A curve starts
# once half of the runs are feasible, and is flat at the bottom once half are solved. The table has the
# median distances at the end.

# %%
report.figure("suite_progress", progress(on_suite, tests["suite"]))
distance = (on_suite.fun.where(on_suite.feasible, float("inf")) - on_suite.optimum).median("run")
words = distance.to_pandas().T.map(lambda d: "solved" if d <= solved_within else f"{d:.2g}")
show(words.replace("inf", "infeasible").reset_index())

# %% [markdown]
# ## The generator's sweeps
#
# One parameter of the [test-case generator](michalewicz2000.ipynb) changes at a time. Each run meets an
# instance of its own, the same for all methods. The highest peak has height 1, and a run without a feasible
# point counts as 0. Bars are standard errors. Look for a parameter along which your curve leaves the others.

# %%
report.table("sweeps_standings", standings(on_sweeps, tests["sweeps"]))
report.figure("sweeps_heights", heights(on_sweeps, tests["sweeps"]))
report.figure("sweeps_win_chances", win_chances(tests["sweeps"]))

# %% [markdown]
# ## Limits
#
# - The ranking holds for these budgets. The papers gave their methods far more, and a method with a large
#   population suffers most from a small one. Raise `max_evals` to see.
# - With few runs, only samples that hardly overlap differ clearly. Raise `runs`: finished ones are kept, and
#   only the new ones are computed.
# - Our methods run with their defaults, and were developed with these problems in view.
#
# `data/tables/yours/` under the output folder has each method's summary and every test, as CSV and LaTeX.

# %%
if left_out:
    say("These rivals were left out, since each refuses one of the problems:")
    show(pd.Series(left_out, name="reason").rename_axis("method").reset_index())
