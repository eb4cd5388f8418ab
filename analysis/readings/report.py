# %% [markdown]
# # How much depends on how a paper is read?
#
# Each of the five papers leaves settings open, such as how parents are selected. A *reading* fills them
# in. We run a grid of readings for each system that a paper describes, choose one by a rule, and judge
# the paper's claims under all that fit its numbers about as well. [The manual](../docs/verdicts.md#readings)
# has the procedure. This page sets the five papers side by side; each paper's own report has its map of
# which results hold under which readings.

# %%
import pandas as pd
from evocon.compendium.reports.readings import choices
from evocon.compendium.reports.report import Report, show
from evocon.compendium.verdicts.published import papers
from evocon.compendium.verdicts.rule import CHOOSING, DEPENDS, agreement, averages

# %% tags=["parameters"]
output = "scratch"  # the folder to write to; only a DVC stage writes the committed results

# %%
report = Report("readings", output)

# %% [markdown]
# ## The main readings
#
# The *misfit* is the factor by which our distance from the optimum typically differs from the printed
# one, on the numbers that are used for choosing; 1 is perfect. A reading that *fits better* than the main
# one changes a setting that the paper prints, so it is only shown beside it.

# %%
chosen = pd.concat(
    {paper: choices(report.read("readings", paper)) for paper in papers()}, names=["paper"]
)
report.table("main_readings", chosen.reset_index("paper"))

# %% [markdown]
# ## Does the choice carry over?
#
# A reading that was chosen for its fit to some numbers is likely to agree with those, even on fresh runs.
# The fair test is on the numbers that had no part in the choice.

# %%
rows = []
for paper in papers():
    compared = averages(report.read("verdicts", paper))
    used, others = compared[compared.role == CHOOSING], compared[compared.role != CHOOSING]
    rows.append((paper, *(agreement(part) if len(part) else "none" for part in (used, others))))
columns = ["paper", "averages used for choosing", "averages held out"]
report.table("held_out", pd.DataFrame(rows, columns=columns))

# %% [markdown]
# ## The claims that depend on the reading
#
# A close reading is named in brackets by what it changes in the main one. Where a claim depends on the
# meaning of its words, the paper's report has the verdict under each meaning. Where readings differ only in
# that some are inconclusive, more runs might make them agree.

# %%
claims = pd.concat(report.read("claims", paper) for paper in papers())
show(claims[claims.verdict == DEPENDS][["id", "claim", "readings"]])
