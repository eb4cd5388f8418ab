# %% [markdown]
# # Do five classic papers on constrained evolutionary optimisation hold up?
#
# We rebuilt each paper's method, ran its experiments, and judged every printed number and every claim
# that could be checked, by [one set of rules](../docs/verdicts.md).

# %%

from evocon.compendium.figures.overview import scorecard
from evocon.compendium.report import Report, listed, say, show
from evocon.compendium.verdicts import tally

# %% tags=["parameters"]
output = "scratch"  # folder for figures and tables; results found there are read first

# %%
report = Report("overview", output)
papers = ["michalewicz1994", "koziel1998", "michalewicz2000", "barbosa2002", "kato2008"]
verdicts, claims = report.collect("verdicts", papers), report.collect("claims", papers)
report.figure("scorecard", scorecard(verdicts, claims))

# %% [markdown]
# **The scorecard.** *Matches* means that the printed number is plausible under our runs. *Better* and
# *worse* say how ours differ when it is not. An *erratum* cannot be true, and a *quoted* number comes
# from a system or machine that we do not run. Many of the numbers are facts about problems, or best and
# worst runs, where a test has little power. The middle panel is therefore the stricter measure.

# %%
averages = verdicts[verdicts.kind == "average"]
comparable = averages[~averages.verdict.isin(["erratum", "quoted"])]
reached = comparable.verdict.isin(["matches", "better"])
say(
    f"**Printed numbers:** {tally(verdicts.verdict)}.\n\n"
    f"**Comparable averages:** {reached.sum()} of {len(reached)} ({reached.mean():.0%}) match or are better.\n\n"
    f"**Claims:** {tally(claims.verdict)}."
)

# %% [markdown]
# ## Read on
#
# | Report | Its question |
# |---|---|
# | [Genocop, 1994](michalewicz1994.ipynb) | Can operators alone keep a GA inside linear constraints? |
# | [The decoder, 1998](koziel1998.ipynb) | Does it pay to move the decoder's reference point? |
# | [The test-case generator, 2000](michalewicz2000.ipynb) | What makes a constrained problem hard for a penalty method? |
# | [The adaptive penalty, 2002](barbosa2002.ipynb) | Does it work as published? |
# | [RGENOCOP V, 2008](kato2008.ipynb) | Is it better than the systems before it? |
# | [Errata](errata.ipynb) | Which misprints change a result? |
#
# All verdicts, with their evidence, are in [verdicts.csv](../data/tables/verdicts.csv) and
# [claims.csv](../data/tables/claims.csv).
#
# ## The averages that we did not reach

# %%
show(listed(averages[averages.verdict == "worse"], ["paper", "table", "problem", "method"]))

# %% [markdown]
# ## The claims that our runs contradict

# %%
show(claims[claims.verdict == "contradicted"].drop(columns="verdict"))

# %% [markdown]
# ## Limits
#
# Every paper leaves settings open. Each report lists what we chose and why. Where we chose by trying,
# we did so on seeds that no reported result uses, but with the printed values in view. A match thus
# shows that a result can be had from the paper's description, not that its authors did what we did.
