"""Our rule for moving the decoder's reference point by feedback from the search.

Section 5 of Koziel and Michalewicz (1998) announces such a rule and does not describe it. A move
helps on some problems and harms on others, and nothing that we could measure beforehand tells
which. So two lines of descent take turns in one population: the fixed line keeps the first
reference point, and the moving line moves its own before each of its turns.
"""

import numpy as np

from evocon._search.space import SpaceKernel
from evocon._types import Floats
from evocon.handlers.decoder.mapping import HomomorphousMapping
from evocon.handlers.decoder.moves import CubeSpace, EvenSteps
from evocon.problems.population import Population

TURNS = 40  # in a run
TRAILING_TURN = 5  # every fifth turn goes to the line that trails, and the others to the leader
FIXED, MOVING = 0, 1


class RacingSpace(CubeSpace):
    def _begin(self) -> None:
        self._steps, self._exponent = EvenSteps(TURNS), 1.0
        self._line, self._best = FIXED, np.full(2, np.inf)
        self._waiting: tuple[Floats, Population, HomomorphousMapping, float] | None = None

    def kernel(self) -> SpaceKernel:
        return super().kernel()._replace(least_f=self._best[self._line :])

    def remap(
        self, points: Floats, population: Population, generation: int, generations: int | None
    ) -> Floats | None:
        self._best[self._line] = min(self._best[self._line], population.f.min())
        if not self._steps.due(generation, generations):
            return None
        leader = MOVING if self._best[MOVING] < self._best[FIXED] else FIXED
        # The moving line starts as a copy of the fixed one, which has led so far.
        trailing = self._waiting is None or self._steps.passed % TRAILING_TURN == 0
        line = 1 - leader if trailing else leader
        if line == self._line == FIXED:
            return None
        if line != self._line:
            leaving = np.array(points), population.copy(), self._mapping, self._exponent
            points, population, self._mapping, self._exponent = self._waiting or leaving
            self._line, self._waiting = line, leaving
            if len(points) == len(leaving[0]):
                # A GA now selects by the scores that it has, so each row keeps its rank.
                ranks = leaving[1].f.argsort(kind="stable").argsort()
                rows = population.f.argsort(kind="stable")[ranks]
                points, population = points[rows], population[rows]
        return self._move(points, population) if line == MOVING else points
