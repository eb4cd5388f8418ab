# %% [markdown]
# # Which misprints change a result?
#
# Someone who implements these papers to the letter gets wrong answers in the places below. Each entry
# runs the printed form and the corrected one. We read transcriptions of the papers, so a slip may be the
# transcription's. **Judgement** marks a correction that the paper's own formulas do not force.
#
# Misprinted results, as opposed to methods and problems, are marked *erratum* in each paper's report and
# in [verdicts.csv](../data/tables/verdicts.csv).

# %%
import numpy as np
from evocon import Method, Problem, compare
from evocon.algorithms import BinaryGA
from evocon.compendium.studies.errata.errata import Errata, changed, feasible_share
from evocon.compendium.studies.shared.mapping_checks import corrected_share
from evocon.compendium.verdicts.facts import best_of_starts
from evocon.handlers import AdaptivePenalty, HomomorphousMapping
from evocon.problems import TCG, barbosa2002, g_suite, kato2008

# %% tags=["parameters"]
output = "scratch"  # the folder to write to; only a DVC stage writes the committed results

# %%
errata, rng = Errata("errata", output), np.random.default_rng(0)

# %% [markdown]
# ## Genocop (1994)
#
# **Case 3** bounds three variables by 1, though its stated solution has them at 3. Without those bounds
# the problem is G1.

# %%
errata.add(
    "1994, case 3",
    "least f",
    best_of_starts(g_suite.g1(cap=1), 100),
    best_of_starts(g_suite.g1(cap=3), 100),
)

# %% [markdown]
# ## The decoder (1998)
#
# **The map $\gamma$** has an index $i$ that nothing binds. Taking $i = 1$ on a line with three feasible
# pieces sends most codes to the wrong place. The inverse of the paper's $\delta$ does not.

# %%
ends = np.array([0, 0.12, 0.33, 0.51, 0.82, 0.92])
line = Problem(lambda x: x[:, 0], [0], [1], inequalities=lambda x: np.prod(x - ends[1:], axis=1))
a, mapping = np.linspace(0.001, 0.999, 999), HomomorphousMapping(line, [0])
lengths = np.diff(ends)[::2]
delta = np.cumsum(lengths) / lengths.sum()
j = np.searchsorted(delta, a)
gamma = ends[2 * j] + lengths[j] * a / delta[j]
exact = mapping.decode(a[:, None])[:, 0]
undone = mapping.encode(exact[:, None])[:, 0], mapping.encode(gamma[:, None])[:, 0]
errata.add(
    "1998, gamma",
    "largest error of delta(gamma(a))",
    *(abs(u - a).max().round(9) for u in undone[::-1]),
)

# %% [markdown]
# **The guarantee of feasibility** rests on at most one root in each of 20 subintervals. On G6 that
# fails. Table 2 prints a best value of -6962.04, beyond the optimum; an infeasible point of this kind
# would explain it (**judgement**).

# %%
g6 = g_suite.g6()
ours = HomomorphousMapping(g6, [15.05, 5]).decode(rng.uniform(-1, 1, (100_000, 2)))
errata.add(
    "1998, section 2",
    "% of decoded points infeasible",
    100 * corrected_share(g6),
    100 * np.mean(~g6.feasible(ours)),
)

# %% [markdown]
# ## The test-case generator (2000)
#
# **Eq. 28** has $w^n$ where eq. 23 has $nw$. With $\mu = 1$ the lowest peak must equal
# $A = 1 - \alpha^2\beta^2$, which is 0.68 for Figure 4.

# %%
figure4 = TCG(2, 4, 1, 2**-0.5, 0.8, 1)
errata.add(
    "2000, eq. 28", "lowest peak", 0.68 ** (np.log2(7) / np.log2(4**2 - 2 + 1)), figure4.lowest_peak
)

# %% [markdown]
# **Eq. 2** makes the region the union of all rings, while section 4 asks only the ring of a point's own
# cell. For large $\alpha$ a neighbour's ring covers the summits, and the optimum is no longer 1.

# %%
wide, x = TCG(2, 5, 1, 1, 0.8, 0, permutation="none"), rng.random((200_000, 2))
centres = (np.indices((5, 5)).reshape(2, -1).T + 0.5) / 5
distances = np.linalg.norm(x[:, None] - centres, axis=2)
in_any_ring, G = ((wide.r1 <= distances) & (distances <= wide.r2)).any(axis=1), -wide.evaluate(x)[0]
errata.add(
    "2000, eq. 2",
    "greatest feasible G in a sample",
    G[in_any_ring].max().round(2),
    G[wide.feasible(x)].max().round(2),
)

# %% [markdown]
# **Footnote 6** lets eq. 10 hold up to $\alpha = 1$. Rings overlap from $1/\sqrt n$ on, and beyond that
# the formula can exceed 1.

# %%
errata.add(
    "2000, footnote 6",
    "feasible share at alpha = 1, beta = 0",
    np.pi * 2 / 4,
    feasible_share(TCG(2, 4, 1, 1, 0, 1)),
)

# %% [markdown]
# **Table 1** gives G4 a feasible share of 52.1%. That is the share when the coefficient 0.0006262 is
# 0.00026, which is probably what was sampled (**judgement**).

# %%
g4 = g_suite.g4()
slip = changed(
    g4, lambda x: np.outer((0.00026 - 0.0006262) * x[:, 0] * x[:, 3], [1, -1, 0, 0, 0, 0])
)
errata.add(
    "2000, Table 1", "% of G4 feasible", *(round(100 * feasible_share(p), 1) for p in (slip, g4))
)

# %% [markdown]
# ## The adaptive penalty (2002)
#
# **The first display of $F$** divides $f$ by its mean, where eq. 5 and the proof take the larger of the
# two. An infeasible point then scores about 1 plus its penalty, far under any feasible point of G9.


# %%
def as_printed(population, search):
    f, scores = population.f, AdaptivePenalty()(population, search)
    return np.where(population.feasible, f, scores - np.maximum(f, f.mean()) + f / f.mean())


ga = BinaryGA(generations=300)
methods = {"printed": Method(ga, as_printed), "corrected": Method(ga, AdaptivePenalty())}
runs = compare(g_suite.g9(), methods, runs=10, workers=1, progress=False)
errata.add(
    "2002, section 3",
    "median result on G9 (optimum 680.6)",
    *runs.fun.median("run").values[0].round(),
)

# %% [markdown]
# **Problem 3** subtracts two terms that G4, whose constraints these are, adds (**judgement**). The
# optimum stays, but two of the three constraints then never bind.

# %%
problem3, (a8, a12) = barbosa2002.problem3(), np.take(barbosa2002.COEFFICIENTS, [7, 11])
minus = changed(
    problem3, lambda x: -2 * x[:, [0]] * np.column_stack([0 * x[:, 0], a8 * x[:, 0], a12 * x[:, 1]])
)
errata.add(
    "2002, problem 3", "% feasible", *(round(100 * feasible_share(p), 1) for p in (minus, problem3))
)

# %% [markdown]
# ## RGENOCOP V (2008)
#
# **Eq. 2** divides by the largest $x_j - r_j$, without absolute values. Points of the unit disc then
# map outside the cube.

# %%
x = rng.uniform(-1, 1, (200_000, 2))
x = x[(x**2).sum(axis=1) <= 1]
radius = np.linalg.norm(x, axis=1)  # 1 / t_max
sizes = [
    np.abs(x).max(axis=1) * radius / np.abs(top) for top in (x.max(axis=1), np.abs(x).max(axis=1))
]
errata.add(
    "2008, eq. 2", "% mapped outside the cube", *(round(100 * np.mean(size > 1)) for size in sizes)
)

# %% [markdown]
# **Eq. 3** squares $g_i$ itself, and so punishes slack as it does violation. On G1 its minimum is not
# zero, and no test on its value can recognise a feasible point.

# %%
g1 = g_suite.g1()


def squares(part):
    return Problem(lambda x: (part(g1.constraints(x)[0]) ** 2).sum(axis=1), g1.lower, g1.upper)


least = [best_of_starts(squares(part), 3) for part in (lambda g: g, lambda g: np.maximum(g, 0))]
errata.add("2008, eq. 3", "least value on G1", *np.round(least, 3))

# %% [markdown]
# **Problem 2** has 125000 for G10's 1250000, and **problem 4** lacks a factor 2 of G7.

# %%
g10, g7 = g_suite.g10(), g_suite.g7()
problem2 = changed(g10, lambda x: np.eye(6)[5] * (125_000 - 1_250_000))
problem4 = changed(g7, lambda x: -np.outer((x[:, 1] - 2) ** 2, np.eye(8)[5]))
errata.add(
    "2008, problem 2", "least f", best_of_starts(problem2, 10), best_of_starts(g10, 10), show=False
)
errata.add("2008, problem 4", "least f", best_of_starts(problem4, 3), best_of_starts(g7, 3))

# %% [markdown]
# **Problem 6** has $x_7$ for $x_9$ in its last constraint, which puts the reported 8.87 out of reach. We
# also read $x_2$ for $x_1$ in the third (**judgement**); [the report](kato2008.ipynb) has both readings.

# %%
errata.add(
    "2008, problem 6",
    "least f",
    *map(best_of_starts, (kato2008.problem6_as_printed(), kato2008.problem6())),
)
errata.save_all()
