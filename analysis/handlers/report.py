# %% [markdown]
# # Which constraint handler suits which problem?
#
# Michalewicz, Deb, Schmidt and Stidsen (2000) built their test-case generator to answer this, and
# then tried only simple penalties on it. We race the handlers that they and Barbosa and Lemonge (2002)
# survey, on the generator and on the G suite.

# %%
import numpy as np
import pandas as pd
from evocon.compendium.reports.report import Report, say, show
from evocon.compendium.reports.tables import against_the_best
from evocon.compendium.studies.handlers import figures as draw
from evocon.compendium.studies.handlers import ranks
from evocon.compendium.verdicts.claims import mann_whitney, win_chance
from evocon.compendium.verdicts.evidence import errors
from evocon.compendium.verdicts.rule import LEAST_RUNS, LEVEL, save_table
from evocon.stats import holm, summary

# %% tags=["parameters"]
output = "scratch"  # the folder to write to; only a DVC stage writes the committed results

# %%
report = Report("handlers", output)
suite, generator = (ranks.by_parts(report.load(name)) for name in ("suite", "generator"))
tables = {"suite": ranks.standings(suite, True), "generator": ranks.standings(generator, False)}
shares = 100 * pd.DataFrame(
    {"suite": ranks.variance_shares(suite), "generator": ranks.variance_shares(generator)}
)
agreement = ranks.agreement(generator, suite)
algorithms, order = suite.algorithm.values.tolist(), tables["suite"].index.tolist()
place, generator_place = ranks.places(suite), ranks.places(generator)


def listed(names):
    return ", ".join(f"`{name}`" for name in names) or "none"


def leaders(table):
    scorers = table.drop(["decoder", "repair"], errors="ignore")
    text = f"`{table.index[0]}` leads, with a mean place of {table.place.iloc[0]:.1f} among {len(table)}"
    if scorers.index[0] == table.index[0]:
        return text
    return f"{text}, but it checks constraints outside the budget. Of the handlers that only score, `{scorers.index[0]}` leads ({scorers.place.iloc[0]:.1f})"


# %%
if suite.sizes["run"] < LEAST_RUNS:
    say("**There are too few runs to rank the handlers.** This is a trial of the pipeline.")
cell_means = place.mean("run")
sole = (cell_means == cell_means.min("handler")).where(
    lambda first: first.sum("handler") == 1, False
)
wins = sole.sum(["problem", "algorithm"]).to_series()
due = {part: shares[shares.index.str.startswith(part)].sum() for part in ("algorithm", "handler")}
rho = agreement.loc["all"]
predicts = "reverse" if rho.high < 0 else "do not clearly predict" if rho.low <= 0 else "predict"
say(f"""\
- **On the G suite** {leaders(tables["suite"])}. Not clearly behind the overall leader: {listed(ranks.contenders(suite)[1:])}.
- **The leader depends on the case.** In the {sole[..., 0].size} cases of a problem and an algorithm, {(wins > 0).sum()} different handlers lead alone, and none in more than {wins.max()}.
- **On the generator** {leaders(tables["generator"])}.
- **Handler or algorithm?** The handler explains {due["handler"].suite:.0f}% of the variance of places on the G suite, and the algorithm {due["algorithm"].suite:.0f}%. On the generator they explain {due["handler"].generator:.0f}% and {due["algorithm"].generator:.0f}%.
- **Ranks on the generator {predicts} ranks on the G suite{" in part" * bool(0 < rho.low < 0.8)}.** Their correlation is {rho.correlation:.2f}, with a 95% interval from {rho.low:.2f} to {rho.high:.2f}.""")

# %% [markdown]
# ## The method
#
# A *race* is one run of each handler under one algorithm on one problem. Runs that found a feasible
# point are placed by their distance from the optimum, and behind them the others by their violation.
# Runs that tie share their places. No handler or algorithm is tuned: all have the defaults of
# [the manual](../docs/choosing.md).

# %%
say(
    f"There are {suite.sizes['handler']} handlers under the algorithms {listed(algorithms)}. Each pair "
    f"has {suite.sizes['run']} runs of {suite.max_evals:,} evaluations on each of "
    f"{suite.sizes['problem']} G problems, and {generator.sizes['run']} runs of {generator.max_evals:,} "
    f"on each of {generator.sizes['problem']} settings of the generator. A feasible run within "
    f"{ranks.SOLVED:g} of the optimum has *solved* its problem, and all such runs tie."
)

# %% [markdown]
# **One race**, the first: the head and the tail of its field.

# %%
race = suite.assign(place=place).isel(problem=0, algorithm=0, run=0)
say(f"On {race.problem.item()} under `{race.algorithm.item()}`:")
field = (
    race[["place", "error", "maxcv"]]
    .reset_coords(drop=True)
    .to_dataframe()
    .sort_values("place", kind="stable")
)
show(pd.concat([field.head(3), field.tail(3)]).rename(columns={"maxcv": "violation"}).reset_index())

# %% [markdown]
# ## Ranks
#
# **Mean places.** On the G suite an interval covers the choice of problems as well as chance. On the
# generator the settings are a fixed design, so it covers chance alone. Where the coloured marks lie
# far apart, a handler's worth depends on the algorithm.

# %%
report.figure("standings", draw.standings(tables, algorithms))

# %% [markdown]
# The numbers for the G suite, with the shares of runs that found a feasible point and that solved
# their problem:

# %%
report.table("standings_suite", tables["suite"].round(1).reset_index())

# %% [markdown]
# And for the generator:

# %%
report.table("standings_generator", tables["generator"].round(1).reset_index())

# %% [markdown]
# The decoder and repair also evaluate constraints alone, which no budget limits. Their places are
# fair only where constraints are much cheaper than the objective.

# %%
extra = {
    name: (runs.ncev / runs.max_evals).mean(["problem", "algorithm", "run"]).to_series()
    for name, runs in {"G suite": suite, "generator": generator}.items()
}
extra = pd.DataFrame(extra).add_prefix("constraint checks for each evaluation, ")
report.table("constraint_checks", extra[extra.sum(axis=1) > 0].round(1).reset_index())

# %% [markdown]
# ## Who leads where on the G suite
#
# **Feasibility.** A pale cell is a handler that often ends with no feasible point.

# %%
report.figure("feasible", draw.shares(suite.feasible, order, "runs with a feasible point (%)"))
hardest = (100 * suite.feasible.mean(["algorithm", "handler", "run"])).to_series().nsmallest(3)
say("Fewest runs are feasible on " + ", ".join(f"{p} ({x:.0f}%)" for p, x in hardest.items()) + ".")

# %% [markdown]
# **Quality.** A star marks the best mean place in its column. A dot marks a handler that sign tests,
# with Holm's correction within the column, cannot tell from that leader.

# %%
near = ranks.near_the_leader(place)
report.figure("leaders", draw.leaders(place, near, order))

# %% [markdown]
# Each entry gives the leader, its median error, and in brackets how many others are not clearly behind.


# %%
def entry(**case):
    best = cell_means.sel(case).idxmin().item()
    error = np.median(suite.error.sel(case).sel(handler=best))
    shown = (
        "solved" if error <= ranks.SOLVED else "infeasible" if error == np.inf else f"{error:.2g}"
    )
    tied = int((cell_means.sel(case) == cell_means.sel(case).min()).sum())
    name = best if tied == 1 else f"{tied} tie"
    return f"{name}, {shown} ({int(near.sel(case).sum()) - tied})"


problems = suite.problem.values
entries = {a: [entry(problem=p, algorithm=a) for p in problems] for a in algorithms}
report.table("leaders_suite", pd.DataFrame({"problem": problems, **entries}))

# %% [markdown]
# ## The generator's parameters
#
# Each parameter has a low and a high level. We run half of all combinations, chosen so that no effect
# of a parameter or of a pair is confounded with another such. `n` is the number of variables, `w` the
# cells along each, `lam` the share of cells with a feasible ring, `alpha` its size, `beta` its
# thinness, and `mu` the likeness of the peaks.

# %%
levels = generator.level.to_pandas().set_axis(["low", "high"], axis=1)
show(levels.T.reset_index(names="level"))

# %% [markdown]
# **What makes a problem hard.** The *quality* of a run is the height that it reached, as a share of
# the optimum's, or 0 without a feasible point. An effect is the mean at the high level less that at
# the low. For a pair, it is the mean where both are high or both low, less that where they differ.
# Dots mark effects beyond chance, with Holm's correction over the figure.

# %%
by_rank = tables["generator"].index
quality = (generator.fun / generator.optimum).where(generator.feasible, 0)
size, clear = ranks.effects(quality.sel(handler=by_rank), generator.high)
report.figure("effects_quality", draw.effects(size, clear, "effect on quality", "RdBu"))
save_table(report, "effects_quality", size.reset_index(names="handler"))
largest = size.mean().sort_values(key=abs, ascending=False)
pair = largest[largest.index.str.contains(" x ")]
say(
    "Averaged over the handlers, the largest effects are those of "
    + ", ".join(f"`{name}` ({x:+.2f})" for name, x in largest.head(3).items())
    + f". The largest of a pair is that of `{pair.index[0]}` ({pair.iloc[0]:+.2f})."
)

# %% [markdown]
# **What changes the ranking.** The same effects on a handler's place. Blue is a gain on the others.

# %%
size, clear = ranks.effects(generator_place.sel(handler=by_rank), generator.high)
report.figure("effects_place", draw.effects(size, clear, "effect on place", "RdBu_r"))
save_table(report, "effects_place", size.reset_index(names="handler"))
pairs = clear.columns.str.contains(" x ")
say(
    f"Beyond chance are {clear.loc[:, ~pairs].sum().sum()} of the {clear.loc[:, ~pairs].size} effects of "
    f"one parameter, and {clear.loc[:, pairs].sum().sum()} of the {clear.loc[:, pairs].size} of a pair. "
    "The largest:"
)
strongest = size.stack().sort_values(key=abs, ascending=False, kind="stable").head(6).round(1)
show(strongest.rename_axis(["handler", "parameter"]).reset_index(name="effect on place"))

# %% [markdown]
# **The leader for each pair of levels**, over all algorithms and the other four parameters. This map
# is of the handlers that only score, so that all spend alike. A name is bold if it leads in 95% of
# the resampled runs.

# %%
scorers = generator.drop_sel(handler=["decoder", "repair"], errors="ignore")
quarters = ranks.leaders_by_pair(ranks.places(scorers), generator.high)
report.figure("leaders_generator", draw.leaders_by_pair(quarters, generator.level))
save_table(report, "leaders_generator", quarters)
counts = quarters.groupby("leader").clear.agg(fields="size", clearly="sum")
show(counts.sort_values("fields", ascending=False, kind="stable").reset_index())

# %% [markdown]
# ## Handler or algorithm?
#
# Here all pairs of algorithm and handler run in one race. The variance of their places splits into
# what each choice explains on all problems alike, what it explains problem by problem, what only
# the pairing explains, and chance. The shares hold for these algorithms and handlers, poor ones
# included, and at these budgets.

# %%
report.figure("variance", draw.variance(shares))
report.table("variance", shares.round(1).add_suffix(" (%)").reset_index(names="source"))

# %% [markdown]
# The best pairs in that race on the G suite:

# %%
everyone = suite[["feasible", "solved"]] * 100
everyone["place"] = ranks.places(suite, ("algorithm", "handler"))
best = everyone.mean(["problem", "run"]).to_dataframe().nsmallest(8, "place").round(1)
best = best.rename(columns={name: f"{name} (%)" for name in ("feasible", "solved")})
report.table("best_pairs", best.reset_index())

# %% [markdown]
# ## Does the generator predict the G suite?
#
# **The two rankings**, with the mean places. A coloured line moves by more than a quarter of the field.
# The generator has one inequality, of about the scale of its objective. The G problems have equalities,
# several constraints, and scales far apart.

# %%
report.figure("prediction", draw.prediction(tables["generator"].place, tables["suite"].place))

# %% [markdown]
# Spearman's correlation between them, with 95% intervals over the runs and the choice of G problems:

# %%
report.table("agreement", agreement.round(2).reset_index())

# %% [markdown]
# ## The rival systems on their own ground
#
# **Stochastic ranking under the (30, 200) evolution strategy.** We have not seen the results that Runarsson
# and Yao (2000) print, so we check ours against an independent implementation, pymoo's `SRES`. Both have
# the same sizes and budget, and compare by the objective with the chance 0.45. The table shows how pymoo
# 0.6.2 differs from ours and from Runarsson's program `sres.m`, and which differences we removed.
#
# | | `sres.m` | Ours | pymoo's default | pymoo here |
# |---|---|---|---|---|
# | First points | 200 | 200 | 30 | 200 |
# | Offspring made by a differential step | None | None | One for each parent but the last | None |
# | Violation | Sum of squares | Sum of squares | Plain sum | Sum of squares |
# | Further draws of a variable that leaves its bounds | 11 | 11 | 10 | 10 |
# | Second parent of a step | Drawn by its number of offspring | Drawn evenly | As in `sres.m` | As in `sres.m` |
# | Order in which the sort gets the points | As bred | Random | As bred | As bred |
#
# pymoo's seed does not reach its sort after the first generation, so we give the sort a seeded generator.
# The win chance is that of one of our runs, and the outcome follows Mann-Whitney tests with Holm's correction.

# %%
ranking = report.load("stochastic_ranking")
table = against_the_best(ranking, "es").drop(columns="rival")
table = table.rename(
    columns={"median error, es": "median error, ours", "median error, rival": "median error, pymoo"}
)
for column, (method, name) in enumerate({"es": "ours", "pymoo": "pymoo"}.items(), 3):
    found = ranking.feasible.sel({"method": method}).sum("run")
    table.insert(column, f"feasible runs, {name}", found.values)
report.table("stochastic_ranking", table)
cases = table.groupby("outcome").problem.agg(", ".join)
text = f"Each has {ranking.sizes['run']} runs of {ranking.max_evals:,} evaluations on each problem."
if ranking.sizes["run"] < LEAST_RUNS:
    say(f"{text} These are too few runs to compare the two.")
else:
    say(
        f"{text} Ours is clearly better on {cases.get('better', 'no problem')}, and clearly worse on "
        f"{cases.get('worse', 'no problem')}. The tests cannot tell the two apart on "
        f"{cases.get('no clear difference', 'no problem')}. Our win chance lies between "
        f"{table['win chance'].min():.2f} and {table['win chance'].max():.2f}, and its mean is "
        f"{table['win chance'].mean():.2f}. So few runs reveal only large differences, and such "
        "short ones say nothing about how the two end a long search."
    )

# %% [markdown]
# **Long runs** of ours alone, since pymoo's would take too long. The relative error is the median error as
# a share of the optimum's size.

# %%
gap = (ranking.long_fun - ranking.long_optimum).median("run").clip(min=0)
relative = (gap / abs(ranking.long_optimum)).to_series()
long = {
    "feasible runs": np.isfinite(ranking.long_fun).sum("run").to_series(),
    "median error": gap.to_series().map(lambda x: f"{x:.2g}" if x > 1e-9 else "< 1e-09"),
    "relative error (%)": (100 * relative).round(2),
}
report.table("stochastic_ranking_long", pd.DataFrame(long).reset_index(names="problem"))
say(
    f"After {int(ranking.long_nfev.max()):,} evaluations, the median of {ranking.sizes['run']} runs "
    f"is within 1% of the optimum on {(relative <= 0.01).sum()} of {len(relative)} problems; the "
    f"others: {', '.join(relative.index[relative > 0.01]) or 'none'}."
)

# %% [markdown]
# **Deb's GA** on the welded beam, with niching and mutation, and **the boundary operators** on G2 and G3,
# beside the binary GA at the same budget. All use the feasibility rule. G3's optimum uses the tolerance
# on its equality, which points on the sphere itself cannot. The
# [report on Barbosa and Lemonge](barbosa2002.ipynb) sets Deb's GA beside his printed results.


# %%
def results_of(name):
    data = report.load(name)
    table = summary(data).reset_index()
    table["optimum"] = data.optimum.sel(problem=table.problem.to_numpy()).values
    digits = {c: table[c].map("{:.6f}".format) for c in ("best", "median", "worst", "optimum")}
    return table[["problem", "method", "nfev", "runs", "feasible"]].assign(**digits)


own_ground = pd.concat([results_of("deb"), results_of("boundary")])
report.table("own_ground", own_ground.replace({"barbosa2002_problem4": "welded beam"}))

# %% [markdown]
# **Hooke-Jeeves search** in the last tenth of the budget, against the GA alone. The win chance is that of a
# run of the hybrid, and the outcome follows Mann-Whitney tests with Holm's correction.

# %%
hybrid, rows = report.load("hooke_jeeves"), []
for problem in hybrid.problem.values:
    alone, finished = (errors(hybrid, problem=problem, method=m) for m in hybrid.method.values)
    medians = (f"{np.median(runs):.2g}" for runs in (alone, finished))
    rows.append((problem, *medians, win_chance(finished, alone), mann_whitney(finished, alone)))
table = pd.DataFrame(
    rows, columns=["problem", "median error, GA", "with Hooke-Jeeves", "win chance", "p"]
)
side = np.where(table["win chance"] > 0.5, "better", "worse")
table["outcome"] = np.where(holm(table.pop("p")) < LEVEL, side, "no clear difference")
report.table("hooke_jeeves", table.round(2))

# %% [markdown]
# ## Limits
#
# - The ranks are of our versions at their defaults. For most handlers we had a survey's description and
#   not the original, and several leave their weights to the user. Each docstring says what is assumed.
#   A weight that suits a problem's scale can change a penalty's place entirely.
# - The budgets are far below those of the papers. That favours handlers and algorithms that converge
#   fast, and hurts the evolution strategy, which has the fewest generations.
# - The result of a run is the best feasible point that it evaluated. So a handler whose population
#   settles outside the feasible region still gets credit for what it passed on the way.
# - Places depend on the field, in which several penalties are near relatives.
# - Two levels of a parameter show no curvature, and the generator's
#   [further options](../docs/extending.md#a-problem) are not varied.
