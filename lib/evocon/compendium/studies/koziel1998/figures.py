"""Figures for the report on Koziel and Michalewicz (1998)."""

from dataclasses import replace

import matplotlib.pyplot as plt
import xarray as xr
from matplotlib.figure import Figure

from evocon import Method, minimize, plots
from evocon.algorithms import BinaryGA
from evocon.compendium.reports.colours import BLACK, BLUE, GREY, RED
from evocon.handlers import Decoder
from evocon.problems.g_suite import g6


def one_run(ga: BinaryGA, shared: Decoder) -> Figure:
    """A fixed and a moving reference point on G6, from the same start."""
    problem, reference = g6(), (14.88, 3.2)
    figure, (left, right) = plt.subplots(1, 2, figsize=(8, 3.3), width_ratios=(1, 1.5))
    plots.landscape(problem, ax=left, window=[(13.6, 15.6), (0, 10)], resolution=700)
    left.plot(*reference, "o", color=BLACK, label="first reference point")
    fixed = replace(shared, reference=reference)
    moving = replace(fixed, moves=20, exponent=3, directional=True)
    for name, colour, decoder in (
        ("version 1: fixed", RED, fixed),
        ("version 7: moving", BLUE, moving),
    ):
        result = minimize(problem, method=Method(ga, decoder), seed=0, progress=False)
        error = (result.history.fun - problem.optimum).clip(min=1e-8).sel(evals=slice(70, None))
        left.plot(*result.x, "*", color=colour, markersize=9, label=name)
        right.plot(error.evals / 70, error, color=colour)
    right.set(yscale="log", xlabel="generation", ylabel="distance of $f$ from the optimum")
    figure.legend(loc="outside lower center", ncols=3)
    return figure


def versions(datasets: list[xr.Dataset]) -> Figure:
    panels = [(data, name) for data in datasets for name in data.problem.values]
    figure, axes = plt.subplots(-(-len(panels) // 2), 2, figsize=(8.5, 1.4 * len(panels) + 0.3))
    for ax, (data, name) in zip(axes.flat, panels, strict=False):
        names = [method.replace("feedback", "ours") for method in data.method.values]
        colours = dict.fromkeys(names, GREY) | {"1": RED, "7": BLUE, "ours": BLACK}
        renamed = data.assign_coords(method=names)
        plots.distributions(renamed, name, ax=ax, colours=colours).set_ylabel("")
    figure.supxlabel("version", fontsize=9)
    figure.supylabel("distance of $f$ from the optimum", fontsize=9)
    return figure
