# %% [markdown]
# # From formulas to an answer: a pressure vessel
#
# What is the cheapest cylindrical tank with hemispherical ends that holds 750 cubic feet? This classic
# design problem (Sandgren, 1990) has two whole and two real variables, and takes one call of `minimize`.
#
# | Variable | Meaning | Range |
# |---|---|---|
# | $k_s$, $k_h$ | Thickness of the shell and of the heads, in plates of 1/16 inch | 1 to 99, whole |
# | $R$, $L$ | Inner radius, and length of the cylinder, in inches | 10 to 200 |
#
# With the thicknesses $T = k/16$, material, forming and welding cost
#
# $$0.6224\,T_s R L + 1.7781\,T_h R^2 + 3.1661\,T_s^2 L + 19.84\,T_s^2 R.$$
#
# ## Write it down
#
# The objective is a plain function of one point.

# %%
import evocon
import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from evocon.compendium.reports.report import Report, say, show
from scipy.optimize import LinearConstraint, NonlinearConstraint

# %% tags=["parameters"]
output = "scratch"  # the folder to write to; only a DVC stage writes the committed results


# %%
def cost(x):
    shell, head, radius, length = x[0] / 16, x[1] / 16, x[2], x[3]
    material = 0.6224 * shell * radius * length + 1.7781 * head * radius**2
    return material + shell**2 * (3.1661 * length + 19.84 * radius)


bounds = [(1, 99), (1, 99), (10, 200), (10, 200)]
whole = [True, True, False, False]

# %% [markdown]
# The walls must bear the pressure: $T_s \ge 0.0193\,R$ and $T_h \ge 0.00954\,R$. Those limits are linear, and
# the volume's is not. Both are written as for SciPy, and neither needs scaling.


# %%
def volume(x):
    return np.pi * x[2] ** 2 * (x[3] + 4 / 3 * x[2])


walls = LinearConstraint([[1 / 16, 0, -0.0193, 0], [0, 1 / 16, -0.00954, 0]], lb=0)
capacity = NonlinearConstraint(volume, 750 * 12**3, np.inf)

# %% [markdown]
# ## Solve it
#
# With no budget given, the search goes on until it has long gained nothing. The seed makes it repeatable.

# %%
result = evocon.minimize(cost, bounds, [walls, capacity], integrality=whole, seed=0, progress=False)
say(f"`success` is {result.success}, and the tank costs **{result.fun:.2f}**.")
show(pd.DataFrame([result.x.round(2)], columns=["shell plates", "head plates", "radius", "length"]))

# %% [markdown]
# `result.history` holds the best point's cost against the evaluations. Most of the run goes into making sure
# that nothing better turns up; for a costly function, set `max_evals` or `max_time`.

# %%
report = Report("tutorial", output)
history = result.history.where(result.history.maxcv == 0)
figure, ax = plt.subplots()
ax.step(history.evals, history.fun, where="post")
ax.set(xscale="log", yscale="log", xlabel="evaluations", ylabel="cost of the best feasible design")
report.figure("history", figure)

# %% [markdown]
# ## Check it
#
# `success` says that the design is feasible, not that it is the best. This problem is small enough to check
# another way. For each radius on a fine grid, the cheapest tank has the thinnest plates and the shortest
# cylinder that the constraints allow. No such tank should undercut ours.

# %%
radius = np.linspace(10, 200, 2_000_000)
length = np.maximum(10, 750 * 12**3 / (np.pi * radius**2) - 4 / 3 * radius)
tanks = np.array([np.ceil(16 * 0.0193 * radius), np.ceil(16 * 0.00954 * radius), radius, length])
cheapest = cost(tanks[:, length <= 200]).min()
say(
    f"The cheapest on the grid costs {cheapest:.2f}. Ours is no dearer: **{result.fun <= cheapest}**."
)

# %% [markdown]
# ## When there is no answer
#
# Suppose that the tank must fit a room that limits its radius to 30 inches. `success` is then false, and the
# message names the constraint that the least violating design breaks: the second in our list, the volume.

# %%
narrow = [*bounds[:2], (10, 30), bounds[3]]
failed = evocon.minimize(cost, narrow, [walls, capacity], integrality=whole, seed=0, progress=False)
say(f"`success` is {failed.success}. *{failed.message}*")

# %% [markdown]
# [Solving your problem](../docs/solving.md) covers the rest: equalities, functions that fail, workers and
# checkpoints for costly ones, and how the search works.
