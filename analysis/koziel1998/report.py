# %% [markdown]
# # Does it pay to move the decoder's reference point?
#
# S. Koziel and Z. Michalewicz (1998), *A decoder-based evolutionary algorithm for constrained
# parameter optimization problems*.
#
# The paper maps a cube onto the feasible region, and tries ten ways to adapt that mapping during a run.
# **Its two broad findings hold:** moving the reference point often helps on G6, G9 and G10, and any move
# harms on G2 and G3. **Its finer ranking of the versions does not.** Our runs are less precise than the paper's on G9, and on G6
# recoding harms where it reports a gain. Its mapping also breaks its promise of feasible points only.

# %%
import pandas as pd
from evocon.compendium.figures import koziel1998 as draw
from evocon.compendium.figures import mapping
from evocon.compendium.ga_settings import binary_ga
from evocon.compendium.params import settings
from evocon.compendium.report import Report
from evocon.compendium.tables import against_the_best, median_errors

# %% tags=["parameters"]
output = "scratch"  # folder for figures and tables; results found there are read first

# %%
report = Report("koziel1998", output)
report.finding()

# %% [markdown]
# ## The method
#
# The GA searches the cube $[-1, 1]^n$, and a mapping makes every point of it feasible. The direction
# of $y$ picks a segment from a feasible reference point $r_0$ to a point $s$ on the edge of the box.
# The size $y_{max} = \max_i |y_i|$ says how far to go:
#
# $$\varphi(y) = r_0 + \gamma(y_{max})\,(s - r_0),$$
#
# where $\gamma(a)$ is the place at which a share $a$ of the segment's feasible length has passed.
#
# **Figure 1.** In a region of several pieces the segment's feasible parts are glued together. Evenly
# spaced codes skip the gap.

# %%
report.figure(1, mapping.segment())

# %% [markdown]
# **Figure 2.** On a convex region, squares around the cube's centre become shrunken copies of the
# boundary around $r_0$.

# %%
report.figure(2, mapping.cube_and_region("edge", "$r_0$"))

# %% [markdown]
# **Table 1.** The paper's ten versions. The reference point *moves* to the best individual several
# times in a run. *Recoding* then changes the strings so that they keep their points. An *exponent*
# $k$ replaces $y$ by $y\,y_{max}^{k-1}$, which crowds points around $r_0$, and the *directional* option
# lifts that in the direction of the last move. The last row is our extension.

# %%
used = settings("koziel1998", "versions")
report.table("table01", pd.DataFrame(used["versions"]).T.reset_index(names="version"))

# %% [markdown]
# **One run** of two versions on G6, whose region is the thin crescent. From a fixed reference point
# hardly a ray reaches the tip, where the optimum lies. A moving one walks down the crescent.

# %%
report.figure("one_run", draw.one_run(binary_ga(used["ga"], generations=500)))

# %% [markdown]
# ## Results
#
# Each entry reads **ours / printed**. An entry with no mark is plausible under our runs; the others
# are marked by [a stated rule](../docs/verdicts.md).
#
# **Table 2.** G6 after 500 generations, and G7 after 5000. Two printed values of G6 lie beyond the
# optimum; the [errata](errata.ipynb) show how the paper's mapping can produce such a value.

# %%
report.beside_printed("table02", ["problem", "method"])

# %% [markdown]
# **Table 3.** G9 and G10 after 5000 generations.

# %%
report.beside_printed("table03", ["problem", "method"])
report.shortfalls()

# %% [markdown]
# **Every run.** A dot is a run and a bar the median. Red is the fixed reference point, blue is
# version 7, and black our feedback rule. G2 and G3 are the subject of a remark in section 5, that a
# fixed reference point is best there. Runs of one version spread over orders of magnitude, which is
# why ten runs cannot rank the versions.

# %%
data = report.load("versions")
report.figure("versions", draw.versions(data, data.problem.values.tolist()))
report.table("median_errors", median_errors(data, "version"))

# %% [markdown]
# ## Our extension: moving by feedback
#
# Section 5 announces a rule that adapts the number of moves, and does not describe it. Ours lets two
# lines of descent take turns in one run: one keeps the first reference point, and the other moves its
# own before each turn, as version 7 does. Of 40 turns, four in five go to the line with the better
# point. We settled on this on another seed, after rules that move when the search stalls had failed
# on G2, G3, G6 and G10.
#
# The table sets it against whichever fixed version has the least median error on each problem, which
# favours that version. The p-values are corrected for the six problems. Errors under nine digits of the
# optimum count as equal, which on G6 is $7 \cdot 10^{-6}$.

# %%
report.table("feedback", against_the_best(data, "feedback"))

# %% [markdown]
# The rule is not told which kind of problem it faces. Yet on all six its median error is at most about twice
# the best, which no fixed version manages. It never leads, and on G7 it is behind beyond chance.

# %% [markdown]
# ## The claims in the text
#
# The claims are in our words. A *win chance* is the probability that a run of the favoured method
# beats a run of the other, with a star if it differs from one half beyond chance.
# [The rules](../docs/verdicts.md#claims) say how each verdict follows from its evidence.

# %%
report.claims()

# %% [markdown]
# ## What the paper leaves open
#
# Two of our results fall short: versions 9 and 10 on G6, and the precision on G9. On G6 a converged
# population is recoded to the cube's centre, from where a flipped bit points along an axis and not along
# the crescent; that is the likely cause. On G9 a few very bad points dominate the mean, which leaves
# scaled selection little to tell the good ones apart by. We tried other selections on a seed of their own.
# These are the median errors of version 9 on G6 and version 3 on G9, where the paper's averages have 1.5
# and 0.007. None closes either gap.

# %%
report.table("readings", median_errors(report.load("readings"), "selection"))

# %% [markdown]
# | Open point | Our choice | Why |
# |---|---|---|
# | Fitness scaling | Linear, with three times the mean weight for the best; universal sampling | [Chosen on other seeds](barbosa2002.ipynb) against the same authors' 1999 results |
# | The GA of section 4 | That of section 3 | The paper describes no other |
# | The first reference point | The first feasible point of a uniform sample, anew for each run | Any fixed point would favour some version |
# | When it moves | After each $T$/moves generations, so the last move has no effect | The paper's own quotient |
# | The direction $c$ | The last move, with each variable divided by its range; none before the first move | It is compared with points of the cube |
# | Recoding | The inverse of both maps, rounded to 25 bits | It keeps points to the code's resolution |
# | A run's result | The best point that it evaluated | Without elitism the last population may have lost it |
#
# ## Departures and limits
#
# - The paper's formula for $\gamma$ has a free index. We use the inverse of its $\delta$.
# - We find the boundary by regula falsi, not by bisection. The roots are the same to $10^{-12}$.
# - We check every decoded point, and decode a failed one again with finer subintervals.
# - The paper ranks versions from ten runs each. Our verdicts use thirty, which is still few for
#   differences this small: hence the inconclusive claims.
