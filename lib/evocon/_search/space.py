"""The box that an algorithm searches, and the way from its points to the problem's."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numba import types

from evocon._jit import inplace
from evocon._search.evaluator import Evaluator
from evocon._types import Bools, Floats
from evocon.problems.compiled import KERNEL_TYPE, MATRIX, VECTOR, transposed
from evocon.problems.population import Population
from evocon.problems.problem import Problem

#: kernel(problem's kernel, settings, columns, x) fills x, and returns its count for ncev.
SPACE_SIGNATURE = types.int64(KERNEL_TYPE, VECTOR, MATRIX, MATRIX)


class SpaceKernel(NamedTuple):
    """`Space.to_problem` for compiled loops. The address 0 leaves points as they are."""

    address: int = 0
    settings: Floats = np.empty(0)
    least_f: Floats = np.empty(0)  # if it has an entry, the loop keeps the least f there


class Space:
    """What an algorithm searches in one run. This class is the problem's own box.

    A handler that maps points subclasses it, and overrides `to_problem`. One that repairs them may
    also write into the points that it is given, which the algorithm then keeps.

    Parameters
    ----------
    evaluator
        As given to `Transformer.space`. Calling it evaluates and counts rows of the problem.
    x0
        Rows for the first population, in the coordinates of this space.
    box
        The lower and the upper bounds of a continuous space; by default the problem's variables.

    Attributes
    ----------
    problem
        For its bounds and tolerance. Ask `feasible` for its constraints, so that calls are counted.
    walls, centre, inside
        A convex region of the box, for an algorithm that can stay in one: a column (a, b) for each
        a z <= b, a point well inside, and None or a function that tells which rows are inside.
    """

    def __init__(self, evaluator: Evaluator, x0: Floats, box: Floats | None = None) -> None:
        self.evaluator, self.problem, self.x0 = evaluator, evaluator.problem, x0
        own = self.problem.lower, self.problem.upper
        self.box = np.array(own if box is None else box, float)
        self.integrality = self.problem.integrality
        if box is not None:
            self.integrality = np.zeros(self.box.shape[1], bool)
        self.walls, self.centre = np.empty((self.box.shape[1] + 1, 0)), self.box.mean(axis=0)
        self.inside: Callable[[Floats], Bools] | None = None
        self._rounds = bool(self.integrality.any())
        self._hard_bounds = np.array(self.problem.hard_bounds)

    def to_problem(self, points: Floats) -> Floats:
        """The problem's points for these rows. They must keep its bounds."""
        return np.where(self.integrality, np.rint(points), points) if self._rounds else points

    def from_problem(self, x: Floats) -> Floats:
        """The inverse of `to_problem`, for an algorithm that goes on from the run's best point."""
        return x

    def feasible(self, x: Floats) -> Bools:
        """Whether each of the problem's points keeps the constraints. This counts in `ncev`."""
        return np.asarray((self.evaluator.limits(x.T) <= 0).all(axis=0))

    def evaluate(self, points: Floats) -> Population:
        """Evaluate and count the points that these rows stand for."""
        x = self.to_problem(points)
        if type(self) is not Space:
            check_within(self._hard_bounds, x, f"{type(self).__name__}.to_problem")
        return self.evaluator(x)

    def remap(
        self, points: Floats, population: Population, generation: int, generations: int | None
    ) -> Floats | None:
        """Serves `Search.remap`. Only here may a space change what its points mean."""
        return None

    def next_move(self, generations: int | None) -> float:
        """The first generation in which `remap` may return points."""
        return math.inf

    def kernel(self) -> SpaceKernel | None:
        """Lets generations run compiled. A subclass does not inherit this."""
        return None if self._rounds else SpaceKernel()


def check_continuous(problem: Problem, who: str) -> None:
    if problem.integrality.any():
        raise ValueError(
            f"{who} needs continuous variables, and {problem.name} has integer ones; "
            "use a handler that scores, such as 'apm'"
        )


def check_within(box: Floats, points: Floats, who: str) -> None:
    if points.ndim != 2 or points.shape[1] != box.shape[1]:
        raise ValueError(f"points must be rows of length {box.shape[1]}; got {points.shape}")
    if not _within(box, transposed(points)):
        row, i = np.argwhere(~((box[0] <= points) & (points <= box[1])))[0]
        raise ValueError(
            f"{who} proposed a point outside the bounds: variable {i} is {points[row, i]}, "
            f"not in [{box[0, i]}, {box[1, i]}]; clip the points before they are evaluated"
        )


@inplace
def _within(box: Floats, columns: Floats) -> bool:
    within = True
    for i in range(len(columns)):
        low, high = box[0, i], box[1, i]
        for k in range(columns.shape[1]):
            within &= (low <= columns[i, k]) & (columns[i, k] <= high)
    return within
