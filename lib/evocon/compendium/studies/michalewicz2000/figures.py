"""Figures for the report on Michalewicz, Deb, Schmidt and Stidsen (2000). G is minus f."""

from collections.abc import Mapping, Sequence
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from evocon import Method, minimize, plots
from evocon._types import Floats
from evocon.algorithms import SteadyStateEA
from evocon.compendium.reports.colours import BLACK, BLUE, GREEN, GREY, ORANGE, PINK, RED, SKY
from evocon.compendium.studies.michalewicz2000.quality import (
    SUCCESS_TOLERANCE,
    enough_runs,
    quality,
    rescaled,
    successes,
)
from evocon.handlers import Search, StaticPenalty
from evocon.problems import TCG, Population
from evocon.stats import mean_interval, share_interval

_SYMBOLS = {"lam": r"$\lambda$", "alpha": r"$\alpha$", "beta": r"$\beta$", "mu": r"$\mu$"}
_DASHES = {"linear": "--", "quadratic": ":"}
_COLOURS = {
    "tournament": BLUE,
    "no violation at all": SKY,
    "proportional to fitness": RED,
    "proportional to lead over worst": ORANGE,
    "linear": GREEN,
    "quadratic": PINK,
}


def rings(radii: Sequence[tuple[float, float]]) -> Figure:
    """Figures 1 and 2: 22 rings among 25 cells, in the paper's first coordinates."""
    figure, axes = plt.subplots(1, 2, figsize=(6.6, 3.4))
    for ax, letter, (r1, r2) in zip(axes, "ab", radii, strict=True):
        problem = TCG(2, 5, 21 / 24, min(1, 10 * r2 / 2**0.5), r1 / r2, 1, permutation="none")
        x1, x2, points = plots.grid(problem, None, 600)
        inside = problem.feasible(points).reshape(x1.shape)
        ax.contourf(x1 - 0.1, x2 - 0.1, inside, [0.5, 1.5], colors=[SKY])
        edges = np.linspace(-0.1, 0.9, 6)
        ax.set(xlabel="$x_1$", ylabel="$x_2$", xticks=edges, yticks=edges, aspect="equal")
        ax.set_title(rf"({letter}) $r_1$ = {r1:.3g}, $r_2$ = {r2:.3g}, $\rho$ = {problem.rho:.3f}")
        ax.grid(color="0.6")
    return figure


def surface(problem: TCG, weight: float = 0) -> Figure:
    """Figures 3-6, 8 and 9: G less the penalty, as a surface and from above."""
    x1, x2, points = plots.grid(problem, None, 241)
    f, g, _ = problem.evaluate(points)
    height = (-f - weight * np.maximum(g[:, 0], 0)).reshape(x1.shape)
    label = "$G - W v$" if weight else "$G$"
    figure = plt.figure(figsize=(7.6, 3.4))
    solid: Any = figure.add_subplot(1, 2, 1, projection="3d")
    solid.plot_surface(
        x1, x2, height, rcount=80, ccount=80, cmap="viridis", rasterized=True, antialiased=False
    )
    solid.set(xlabel="$x_1$", ylabel="$x_2$", title=label, xticks=[0, 0.5, 1], yticks=[0, 0.5, 1])
    solid.set_box_aspect((1, 1, 0.6), zoom=0.92)
    flat = figure.add_subplot(1, 2, 2)
    image = flat.imshow(height, origin="lower", extent=(0, 1, 0, 1), cmap="viridis")
    flat.contour(x1, x2, g.reshape(x1.shape), [0], colors="white", linewidths=0.7)
    assert problem.solution is not None
    flat.plot(*problem.solution, "*", color=RED, markersize=9, markeredgecolor="white")
    flat.set(xlabel="$x_1$", ylabel="$x_2$")
    flat.grid(False)
    figure.colorbar(image, label=label, shrink=0.85)
    return figure


def slices(problem: TCG) -> Figure:
    """Figure 7, along the paper's line and along the one that holds the optimum."""
    figure, axes = plt.subplots(1, 2, figsize=(7.6, 3), sharey=True)
    x1, shift = np.linspace(0, 1, 4001), 1 / (2 * problem.w)
    for ax, x2 in zip(axes, (0, problem.alpha * problem.beta * shift), strict=True):
        f, g, _ = problem.evaluate(np.column_stack([x1, np.full_like(x1, x2 + shift)]))
        feasible = np.where(g[:, 0] <= 0, -f, np.nan)
        ax.plot(x1 - shift, -f, "--", color=RED, linewidth=1, label="infeasible")
        ax.plot(x1 - shift, feasible, color=BLUE, linewidth=2.5, label="feasible")
        for name, i in (("P", np.nanargmax(feasible)), ("Q", f.argmin())):
            ax.plot(x1[i] - shift, -f[i], "o", color=BLACK)
            place = x1[i] - shift, -f[i]
            ax.annotate(
                f"{name}: {-f[i]:.2f}",
                place,
                (6, 4) if name == "Q" else (4, -11),
                textcoords="offset points",
            )
        ax.set(xlabel="$x_1$", title=f"$x_2$ = {x2:.3g}", ylim=(0, 1.65))
    axes[0].set_ylabel("$G$")
    axes[1].legend(loc="upper right", ncols=2)
    return figure


def one_run(problem: TCG, steps: Sequence[int] = (0, 300, 3000)) -> Figure:
    seen = {}

    def watch(population: Population, search: Search) -> Floats:
        if search.generation in steps:
            seen[search.generation] = population.x.copy()
        return StaticPenalty(10)(population, search)

    minimize(
        problem, method=Method(SteadyStateEA(generations=steps[-1]), watch), seed=0, progress=False
    )
    figure, axes = plt.subplots(1, len(steps), figsize=(8, 2.9), sharey=True)
    for ax, (step, x) in zip(axes, seen.items(), strict=True):
        plots.landscape(problem, ax=ax, contours=False).plot(*x.T, ".", color=RED)
        ax.set(title=f"generation {step}", aspect="equal")
        ax.label_outer()
    return figure


def sweep(data: xr.Dataset, parameter: str) -> Figure:
    """Figures 10-15."""
    runs = data.isel(problem=data.parameter == parameter).squeeze("method")
    symbol, values = _SYMBOLS.get(parameter, f"${parameter}$"), runs.value.values
    shown = runs.isel(problem=enough_runs(runs).values)
    figure, axes = _quality_panels(shown.value.values, shown, "problem")
    for ax in axes:
        ax.set_xlabel(symbol)
    found, count = quality(runs).count("run").values, runs.sizes["run"]
    notes = []
    for title, kept in {"Left out, since few runs": False, "Not all runs": True}.items():
        levels = (found < count) & (enough_runs(runs).values == kept)
        parts = [
            f"{k} of {count} at {symbol} = {x:g}"
            for x, k in zip(values[levels], found[levels], strict=True)
        ]
        if parts:
            notes.append(f"{title} end with a feasible point: {', '.join(parts)}")
    if notes:
        figure.suptitle("\n".join(notes), fontsize=8)
    return _with_legend(figure)


def success(static: xr.Dataset) -> Figure:
    """Figure 16, with a tolerance and without."""
    figure, ax = plt.subplots(figsize=(6, 3.2))
    _success(
        ax, static, SUCCESS_TOLERANCE, "tournament", f"a violation of at most {SUCCESS_TOLERANCE:g}"
    )
    _success(ax, static, 0, "no violation at all")
    ax.legend(loc="lower right")
    return figure


def weights(static: xr.Dataset, dynamic: xr.Dataset | None = None) -> Figure:
    """Figure 17, and with `dynamic` Figure 19."""
    figure, axes = _quality_panels(static.weight.values, static, "method", "static weight")
    for ax, measure in zip(axes, (quality, rescaled), strict=True):
        _weight_axis(ax)
        for name in [] if dynamic is None else dynamic.method.values:
            assert dynamic is not None
            mean, low, high = mean_interval(measure(dynamic.sel({"method": name})))
            ax.axhspan(low, high, color=_COLOURS[name], alpha=0.2, linewidth=0)
            ax.axhline(
                mean, color=_COLOURS[name], linestyle=_DASHES[name], label=f"{name} schedule"
            )
    if dynamic is not None:  # the differences are small, so look closely
        for ax, measure in zip(axes, (quality, rescaled), strict=True):
            means = measure(static).mean(["problem", "run"]).values[static.weight.values >= 0.4]
            spread = np.nanmax(means) - np.nanmin(means)
            ax.set_ylim(np.nanmin(means) - spread, np.nanmax(means) + spread / 2)
            for line in [line for line in ax.lines if "peak" in str(line.get_label())]:
                line.remove()
    return _with_legend(figure)


def selections(curves: Mapping[str, xr.Dataset]) -> Figure:
    """Figure 18."""
    figure, (left, right) = plt.subplots(1, 2, figsize=(8, 3.4))
    for name, runs in curves.items():
        _success(left, runs, SUCCESS_TOLERANCE, name)
        _band(right, runs.weight.values, quality(runs), "method", name)
    _weight_axis(right)
    right.set_ylabel("best feasible $G$ at the end")
    return _with_legend(figure)


def _quality_panels(
    x: Floats, runs: xr.Dataset, along: str, label: str = "best feasible at the end"
) -> tuple[Figure, Any]:
    figure, (left, right) = plt.subplots(1, 2, figsize=(8, 3.3))
    _band(left, x, quality(runs), along, "tournament", label)
    _band(right, x, rescaled(runs), along, "tournament", label)
    mean, lowest = runs.mean_peak.mean("run"), runs.lowest_peak.mean("run")
    left.plot(x, mean + 0 * x, "--", color=BLACK, linewidth=1, label="mean peak")
    left.plot(x, lowest + 0 * x, ":", color=GREY, label="lowest peak")
    right.plot(
        x,
        rescaled(runs, runs.mean_peak).mean("run") + 0 * x,
        "--",
        color=BLACK,
        linewidth=1,
        label="mean peak",
    )
    left.set_ylabel("best feasible $G$ at the end")
    right.set_ylabel("rescaled: lowest peak 0, highest 1")
    right.axhline(0, color=GREY, linestyle=":", label="lowest peak")
    return figure, (left, right)


def _band(
    ax: Axes, x: Floats, values: xr.DataArray, along: str, name: str, label: str = ""
) -> None:
    rows = values.transpose(along, ...).values.reshape(len(x), -1)
    mean, low, high = np.array([mean_interval(row) for row in rows]).T
    ax.fill_between(x, low, high, color=_COLOURS[name], alpha=0.25, linewidth=0)
    ax.plot(x, mean, "o-", color=_COLOURS[name], markersize=3, label=label or name)


def _success(ax: Axes, runs: xr.Dataset, tolerance: float, name: str, label: str = "") -> None:
    hits = successes(runs, tolerance).sum(["problem", "run"]).values
    share, low, high = np.array([share_interval(k, runs.sizes["run"]) for k in hits]).T
    ax.fill_between(runs.weight, low, high, color=_COLOURS[name], alpha=0.25, linewidth=0)
    ax.plot(runs.weight, share, "o-", color=_COLOURS[name], markersize=3, label=label or name)
    _weight_axis(ax)
    ax.set(ylabel="share of runs that end feasible", ylim=(-0.03, 1.03))


def _weight_axis(ax: Axes) -> None:
    ax.set_xscale("symlog", linthresh=1, linscale=1.6)
    ticks = [0, 0.5, 1, 3, 20, 100, 10_000]
    ax.set_xticks(ticks, [f"{tick:g}" for tick in ticks])
    ax.set(xlabel="penalty weight $W$ (logarithmic above 1)", xlim=(-0.05, 15_000))


def _with_legend(figure: Figure) -> Figure:
    figure.legend(*figure.axes[0].get_legend_handles_labels(), loc="outside lower center", ncols=4)
    return figure
