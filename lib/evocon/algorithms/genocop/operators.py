"""Genocop's operators, which never leave a convex region; Michalewicz et al. (1994), section 3.

The region is a box, the `walls` of a `Polytope`, and perhaps `inside`, a function that tells which
rows keep further convex constraints. Without that function the operators run compiled. Each one
changes `child`, which starts as a copy of a parent.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from evocon._jit import inplace, jitable
from evocon._types import Bools, Floats, Words
from evocon.algorithms.stream import below, uniform
from evocon.handlers.linear.polytope import MARGIN

Inside = Callable[[Floats], Bools] | None

TRIES = 10  # the paper's q for simple crossover, and w for heuristic crossover


class Region(NamedTuple):
    """`slack` is for working in, with an entry for each wall."""

    box: Floats
    walls: Floats
    slack: Floats


@inplace
def _within_walls(region: Region, x: Floats) -> bool:
    """Fill in the slack of x, and tell whether x keeps the walls and the box."""
    box, walls, slack = region
    within = True
    for j in range(len(slack)):
        slack[j] = walls[len(x), j]
    for k in range(len(x)):
        within &= box[0, k] <= x[k] <= box[1, k]
        for j in range(len(slack)):
            slack[j] -= walls[k, j] * x[k]
    for j in range(len(slack)):
        within &= slack[j] >= -MARGIN / 2
    return within


@jitable
def contains(region: Region, inside: Inside, x: Floats) -> bool:
    if inside is not None:
        return _within_walls(region, x) and bool(inside(x[None])[0])
    return _within_walls(region, x)


@inplace
def _range_within_walls(region: Region, x: Floats, k: int) -> tuple[float, float]:
    box, walls, slack = region
    left, right = box[0, k], box[1, k]
    for j in range(len(slack)):
        end = x[k] + (slack[j] if slack[j] > 0 else 0.0) / walls[k, j]
        right = end if (walls[k, j] > 0) & (end < right) else right
        left = end if (walls[k, j] < 0) & (end > left) else left
    return left, right


@jitable
def feasible_range(region: Region, inside: Inside, x: Floats, k: int) -> tuple[float, float]:
    """left(k) and right(k) of section 1. The region's slack must be that of x."""
    left, right = _range_within_walls(region, x, k)
    if inside is not None:
        return _convex_end(inside, x, k, left), _convex_end(inside, x, k, right)
    return left, right


def _convex_end(inside: Callable[[Floats], Bools], x: Floats, k: int, end: float) -> float:
    """How far x[k] can go toward `end`, to 2^-40 of the way, cutting into 16 parts at a time."""
    points, start = np.tile(x, (16, 1)), x[k]
    for _ in range(10):
        points[:, k] = np.linspace(start, end, 17)[1:]
        feasible = inside(points)
        if feasible.all():
            return end
        first = feasible.argmin()
        start, end = points[first - 1, k] if first else start, points[first, k]
    return float(start)


@inplace
def _set(region: Region, x: Floats, k: int, value: float, left: float, right: float) -> None:
    value = left if value < left else right if value > right else value  # against rounding
    for j in range(len(region.slack)):
        region.slack[j] -= region.walls[k, j] * (value - x[k])
    x[k] = value


@jitable
def uniform_mutation(region: Region, inside: Inside, child: Floats, k: int, share: float) -> None:
    """Section 3.1 for a random share of the range; section 3.2, boundary mutation, for 0 or 1."""
    left, right = feasible_range(region, inside, child, k)
    _set(region, child, k, (1 - share) * left + share * right, left, right)


@jitable
def non_uniform_mutation(
    region: Region,
    inside: Inside,
    child: Floats,
    k: int,
    decay: float,
    original: bool,
    stream: Words,
) -> None:
    """Section 3.3, where `decay` is (1 - t/T)^b; the original system's Delta is in section 4."""
    left, right = feasible_range(region, inside, child, k)
    reach = (right if uniform(stream) < 0.5 else left) - child[k]
    r = uniform(stream)
    delta = reach * (1 - r**decay if original else r * decay)
    _set(region, child, k, child[k] + delta, left, right)


@inplace
def blend(region: Region, x: Floats, y: Floats, a: float, cut: int, child: Floats) -> None:
    """x up to the cut, and a y + (1 - a) x after it. With no cut, this is section 3.4."""
    for k in range(len(x)):
        value = x[k] if k < cut else y[k] if a == 1 else x[k] + a * (y[k] - x[k])
        low, high = region.box[0, k], region.box[1, k]
        child[k] = low if value < low else high if value > high else value


@jitable
def simple_crossover(
    region: Region,
    inside: Inside,
    x: Floats,
    y: Floats,
    first: Floats,
    second: Floats,
    stream: Words,
) -> float:
    """Section 3.5. Returns the a that made both children feasible; at 0 they are the parents."""
    cut = 1 + below(stream, len(x) - 1)
    for step in range(TRIES + 1):
        a = 1 - step / TRIES
        blend(region, x, y, a, cut, first)
        blend(region, y, x, a, cut, second)
        if a == 0 or (contains(region, inside, first) and contains(region, inside, second)):
            break
    return a


@jitable
def heuristic_crossover(
    region: Region, inside: Inside, better: Floats, worse: Floats, child: Floats, stream: Words
) -> bool:
    """Section 3.6. Tells whether it found a feasible child."""
    for _ in range(TRIES):
        r = uniform(stream)
        for k in range(len(child)):
            child[k] = r * (better[k] - worse[k]) + better[k]
        if contains(region, inside, child):
            return True
    return False
