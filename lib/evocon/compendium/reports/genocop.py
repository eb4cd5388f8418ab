"""Figures of Genocop's operators and runs, for the reports of 1994 and 2008."""

from collections.abc import Mapping

import matplotlib.pyplot as plt
import numpy as np
import xarray as xr
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from evocon import Method, minimize, plots
from evocon._types import Floats
from evocon.algorithms import Genocop
from evocon.algorithms.genocop.operators import Region, contains, feasible_range
from evocon.compendium.reports.colours import BLACK, BLUE, COLOURS, GREY, PALETTE, RED
from evocon.compendium.reports.tables import short_name
from evocon.compendium.studies.shared.generations import best_at, setting
from evocon.handlers import Elimination, StaticPenalty
from evocon.problems import Problem


def parabola() -> Problem:
    """The convex region of the 1994 paper's first example. The objective is ours."""
    return Problem(
        lambda x: (x[:, 0] - 2) ** 2 + (x[:, 1] - 1) ** 2,
        [-3, 0],
        [3, 8],
        inequalities=lambda x: np.column_stack([x[:, 0] ** 2 - x[:, 1], x[:, 1] - x[:, 0] - 4]),
    )


def ranges(problem: Problem, point: list[float]) -> list[tuple[float, float]]:
    """left(k) and right(k) of each coordinate of a point of a convex region."""
    region = Region(np.array([problem.lower, problem.upper]), np.empty((3, 0)), np.empty(0))
    x = np.array(point, dtype=float)
    contains(region, None, x)
    return [feasible_range(region, problem.feasible, x, k) for k in range(2)]


def one_run() -> Figure:
    """The feasible ranges at the paper's point, and two stages of a run started there."""
    problem, batches = parabola(), []

    def objective(x: Floats) -> Floats:
        batches.append(x)
        return problem.evaluate(x)[0]

    watched = Problem(
        objective, problem.lower, problem.upper, inequalities=lambda x: problem.constraints(x)[0]
    )
    method = Method(Genocop(generations=30, start="one"), Elimination(convex=True))
    minimize(watched, method=method, x0=[2, 5], seed=0, progress=False)
    figure, axes = plt.subplots(1, 3, figsize=(8, 3), sharey=True)
    across, upward = ranges(problem, [2, 5])
    for ax in axes:
        plots.landscape(problem, ax=ax).label_outer()
    axes[0].plot(across, [5, 5], "|-", [2, 2], upward, "_-", color=RED, markersize=8)
    axes[0].plot(2, 5, "o", color=BLACK)
    axes[0].set_title("feasible ranges at (2, 5)")
    for ax, (first, last) in zip(axes[1:], ((1, 5), (26, 30)), strict=True):
        ax.plot(*np.vstack(batches[first + 1 : last + 2]).T, ".", color=RED)
        ax.set_title(f"offspring of generations {first}-{last}")
    return figure


def operators(names: Mapping[str, str]) -> Figure:
    """What each operator makes of the same two parents, in the cube."""
    figure, axes = plt.subplots(1, len(names), figsize=(8.5, 2.7), sharey=True)
    parents = np.array([[-0.4, -0.3], [0.35, 0.5]])
    for ax, (title, name) in zip(axes, names.items(), strict=True):
        ax.plot(
            *_offspring(name, parents).T,
            "o",
            color=RED,
            alpha=0.5,
            clip_on=False,
            label="offspring",
        )
        ax.plot(*parents.T, "s", color=BLACK, markersize=6, label="parents")
        ax.set(
            title=title, xlim=(-1, 1), ylim=(-1, 1), aspect="equal", xlabel="$y_1$", ylabel="$y_2$"
        )
        ax.label_outer()
    figure.legend(*axes[0].get_legend_handles_labels(), loc="outside lower center", ncols=2)
    return figure


def _offspring(operator: str, parents: Floats) -> Floats:
    batches: list[Floats] = []

    def objective(x: Floats) -> Floats:
        batches.append(x)
        return x[:, 0]

    method = Method(Genocop(generations=1, operators=[operator]), StaticPenalty())
    minimize(
        Problem(objective, [-1, -1], [1, 1]),
        method=method,
        x0=np.tile(parents, (35, 1)),
        seed=0,
        progress=False,
    )
    return batches[-1]


def convergence(panels: Mapping[str, xr.Dataset], colours: Mapping[str, str]) -> Figure:
    """A panel for each dataset of one problem, with one legend for all."""
    figure, axes = plt.subplots(1, len(panels), figsize=(9, 3.5))
    lines: dict[str, Line2D] = {}
    for ax, (title, data) in zip(axes, panels.items(), strict=True):
        plots.convergence(data, ax=ax, colours=colours).legend().remove()
        ax.set(title=title, xlim=(70, None), ylabel=ax.get_ylabel() if ax is axes[0] else "")
        lines |= {str(line.get_label()): line for line in ax.lines}
    figure.legend(handles=list(lines.values()), loc="outside lower center", ncols=4)
    return figure


def ablation_colours(operators: tuple[str, ...]) -> dict[str, str]:
    others = [colour for colour in PALETTE if colour != COLOURS["genocop"]]
    return {"all": COLOURS["genocop"]} | dict(
        zip((f"no {o}" for o in operators), others, strict=True)
    )


def distributions(data: xr.Dataset, columns: int = 3, same_scale: bool = False) -> Figure:
    names = data.problem.values.tolist()
    rows = -(-len(names) // columns)
    figure, axes = plt.subplots(
        rows, columns, figsize=(9, 2.6 * rows), squeeze=False, sharey=same_scale
    )
    for ax, name in zip(axes.flat, names, strict=False):
        plots.distributions(data, name, ax=ax, colours=COLOURS | {"adaptive": BLUE})
        ax.set(title=short_name(name), ylabel="")
        ax.tick_params(axis="x", labelsize=7.5, rotation=0 if data.sizes["method"] < 3 else 20)
    for ax in axes.flat[len(names) :]:
        ax.axis("off")
    figure.supylabel("distance of $f$ from the optimum", fontsize=9)
    return figure


def by_size(gaps: xr.DataArray) -> Figure:
    figure, ax = plt.subplots(figsize=(6, 3.2))
    for method, colour in (("genocop", COLOURS["genocop"]), ("adaptive", BLUE)):
        low, median, high = 100 * gaps.sel({"method": method}).quantile([0.25, 0.5, 0.75], "run")
        ax.fill_between(gaps.n, low, high, color=colour, alpha=0.2, linewidth=0)
        ax.plot(gaps.n, median, "o-", color=colour, label=method)
    ax.set(xscale="log", xlabel="variables", ylabel="shortfall from the optimum (%)")
    ax.set_xticks(gaps.n.values, gaps.n.values)
    ax.minorticks_off()
    ax.legend()
    return figure


def transition(data: xr.Dataset, printed: Mapping[str, Mapping[int, float]]) -> Figure:
    """Figure 4 of Kato et al."""
    figure, ax = plt.subplots(figsize=(7, 3.6))
    for method, points in printed.items():
        runs = data.sel({"method": method})
        spaced = np.geomspace(1, setting(runs, "generations"), 60)
        generations = np.unique(spaced.astype(int)).tolist()
        values = best_at(runs, generations)
        low, median, high = np.quantile(values, [0.25, 0.5, 0.75], axis=0, method="inverted_cdf")
        ax.fill_between(generations, low, high, color=COLOURS[method], alpha=0.2, linewidth=0)
        ax.plot(generations, median, color=COLOURS[method], label=method)
        ax.plot(
            list(points), list(points.values()), "D", color=COLOURS[method], markeredgecolor=BLACK
        )
    ax.plot([], [], "D", color="white", markeredgecolor=BLACK, label="the paper's one run")
    ax.axhline(float(data.optimum), color=GREY, linestyle=":", label="best known")
    ax.set(xscale="log", yscale="log", xlabel="generation", ylabel="best $f$ so far")
    figure.legend(loc="outside right center")
    return figure
