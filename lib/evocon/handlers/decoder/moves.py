"""A run through the decoder, with the adaptations of Koziel and Michalewicz (1998), section 3."""

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from evocon._jit import inplace
from evocon._search.evaluator import Evaluator
from evocon._search.search import Search
from evocon._types import Floats
from evocon.handlers.decoder.mapping import HomomorphousMapping
from evocon.handlers.decoder.roots import Origin
from evocon.handlers.feasibility import FeasibilityRule
from evocon.problems.compiled import transposed
from evocon.problems.population import Population

if TYPE_CHECKING:
    from evocon.handlers.decoder.handler import Decoder


@dataclass
class EvenSteps:
    """Falls due after each 1/count of a run, but not at its end. Ask once in each generation."""

    count: int
    passed: int = 0

    def due(self, generation: int, generations: int | None) -> bool:
        if self.count == 0:
            return False
        if generations is None:
            raise ValueError("a moving reference point needs a run of known length; set max_evals")
        before, self.passed = self.passed, (generation + 1) * self.count // generations
        return before < self.passed < self.count

    def next_due(self, generations: int | None) -> float:
        """The first generation in which `due` may be true."""
        if self.count == 0:
            return math.inf
        return -((self.passed + 1) * (generations or 0) // -self.count) - 1


class Cube(NamedTuple):
    """A `CubeSearch` for compiled code, which keeps the least f that it sees in `least[0]`."""

    origin: Origin
    subintervals: int
    exponent: float
    heading: Floats
    least: Floats


class CubeSearch(Search):
    def __init__(
        self,
        handler: "Decoder",
        evaluator: Evaluator,
        reference: Floats,
        rng: np.random.Generator,
        x0: Floats,
    ) -> None:
        # All points are feasible, so this rule scores them by f.
        super().__init__(evaluator, FeasibilityRule(), rng, x0)
        self._set_box(np.outer([-1.0, 1.0], np.ones(len(reference))))
        self._handler, self._heading = handler, np.zeros(len(reference))  # the paper's c
        self._mapping = self._mapping_from(reference)
        self._begin()
        self.x0 = self._encode(x0) if len(x0) else x0

    def _begin(self) -> None:
        self._steps, self._exponent = EvenSteps(int(self._handler.moves)), self._handler.exponent

    def remap(self, points: Floats, population: Population) -> Floats | None:
        due = self._steps.due(self.generation, self.generations)
        return self._move(points, population) if due else None

    def _move(self, points: Floats, population: Population) -> Floats:
        """Make the best individual the reference point; return where the individuals then are."""
        feasible, moved = population.feasible, np.array(points)
        if not feasible.any():
            return moved
        best = population.x[np.where(feasible, population.f, np.inf).argmin()].copy()
        span = self._evaluator.problem.upper - self._evaluator.problem.lower
        step = (best - self._mapping.reference) / np.where(span > 0, span, 1)  # in the cube's scale
        if self._handler.heading == "code" and step.any():
            step = self._mapping.encode(best[None])[0]
        if self._handler.directional and step.any():
            self._heading = step / np.linalg.norm(step)
        self._count()
        self._mapping, self._exponent = self._mapping_from(best), float(self._handler.exponent)
        if self._handler.recode:
            moved[feasible] = self._encode(population.x[feasible])
        return moved

    def _mapping_from(self, reference: Floats) -> HomomorphousMapping:
        problem, handler = self._evaluator.problem, self._handler
        return HomomorphousMapping(
            problem,
            reference,
            handler.subintervals,
            directions=handler.directions,
            check=False,
            bisections=handler.bisections,
        )

    def _to_problem(self, points: Floats) -> Floats:
        x = self._mapping.decode(omega(points, self._exponent, self._heading))
        self._count()
        return x

    def _unattended(self) -> float:
        return min(super()._unattended(), self._steps.next_due(self.generations) - self.generation)

    def _cube(self) -> Cube:
        origin, v = self._mapping._origin, self._mapping.subintervals
        return Cube(origin, v, float(self._exponent), self._heading, np.array([np.inf]))

    def _encode(self, x: Floats) -> Floats:
        return omega(self._mapping.encode(x), self._exponent, self._heading, inverse=True)

    def _count(self) -> None:
        self._evaluator.ncev += self._mapping.ncev
        self._mapping.ncev = 0


def omega(y: Floats, k: float, heading: Floats, inverse: bool = False) -> Floats:
    """The nonlinear map of section 3. It keeps directions, so k' is the same for its inverse."""
    if k == 1:
        return y
    bent = np.empty(y.shape[::-1])
    bend(transposed(y), float(k), heading, inverse, bent)
    return bent.T


@inplace
def bend(y: Floats, k: float, heading: Floats, inverse: bool, bent: Floats) -> None:
    for column in range(y.shape[1]):
        y_max, squares, along = 0.0, 0.0, 0.0
        for i in range(len(y)):
            size = abs(y[i, column])
            y_max, squares = size if size > y_max else y_max, squares + size**2
            along += heading[i] * y[i, column]
        power = 1 + (k - 1) * max(0.0, 1 - along**2 / squares) if along > 0 else k  # k'
        factor = y_max ** (1 / power if inverse else power)
        for i in range(len(y)):
            bent[i, column] = y[i, column] / y_max * factor if y_max > 0 else 0.0
