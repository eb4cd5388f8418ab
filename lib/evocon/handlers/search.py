"""The problem as an algorithm sees it: a box to propose points in, and scores to select by."""

from abc import ABC, abstractmethod
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from evocon._jit import inplace
from evocon._types import Floats
from evocon.problems.evaluator import Evaluator, Population
from evocon.problems.problem import Problem

#: A handler that scores: one number for each point of a population, lower is better.
Scorer = Callable[[Population, "Search"], ArrayLike]
#: Runs a search to its end, and returns the reason why it stopped.
Algorithm = Callable[["Search"], str | None]


class Transformer(ABC):
    """A handler that changes the space searched, instead of scoring."""

    @abstractmethod
    def _check(self, problem: Problem) -> None:
        """Refuse a problem that this handler cannot work on."""

    @abstractmethod
    def _search(self, evaluator: Evaluator, rng: np.random.Generator, x0: Floats) -> "Search":
        """Start a run from the feasible points `x0`, of which there may be none."""


class Search:
    """One run, shared by its algorithm and its handler.

    Attributes
    ----------
    lower, upper, integrality
        The box that the algorithm searches.
    x0
        Points of that box for the first population, one a row; there may be none.
    rng
        The run's `numpy.random.Generator`.
    generation, generations
        The number of the current generation, from 0, and how many are planned (None if the run
        has no fixed end). The algorithm keeps both up to date.
    """

    def __init__(
        self, evaluator: Evaluator, scorer: Scorer, rng: np.random.Generator, x0: Floats
    ) -> None:
        problem = evaluator.problem
        self.lower, self.upper, self.integrality = problem.lower, problem.upper, problem.integrality
        self.x0 = x0
        self.rng = rng
        self.generation = 0
        self.generations: int | None = None
        self._evaluator = evaluator
        self._scorer = scorer
        self._rounds = bool(problem.integrality.any())
        self._scored: tuple[Population, Floats] | None = None

    @property
    def remaining(self) -> int | None:
        """Evaluations left in the budget, or None if there is no budget."""
        budget = self._evaluator.max_evals
        return None if budget is None else budget - self._evaluator.nfev

    @property
    def since_improvement(self) -> int:
        """Evaluations since the best point of the run last changed."""
        return self._evaluator.nfev - self._evaluator.improved_at

    def evaluate(self, points: Floats) -> Population:
        """Evaluate points of the box, given as rows. Ends the run when the budget is spent."""
        if points.ndim != 2 or points.shape[1] != len(self.lower):
            raise ValueError(f"points must be rows of length {len(self.lower)}; got {points.shape}")
        return self._evaluator(self._to_problem(np.asarray(points, dtype=float)))

    def score(self, population: Population) -> Floats:
        """The handler's scores, lower is better. Failed evaluations score inf without it."""
        if self._evaluator.failures and population.f[population.f.argmax()] == np.inf:
            valid = population.f < np.inf
            scores = np.full(len(population), np.inf)
            if valid.any():
                scores[valid] = self._ask_handler(population[valid])
        else:
            scores = self._ask_handler(population)
        self._scored = population, scores
        return scores

    def _to_problem(self, points: Floats) -> Floats:
        return np.where(self.integrality, np.rint(points), points) if self._rounds else points

    def _ask_handler(self, population: Population) -> Floats:
        scores = np.ascontiguousarray(self._scorer(population, self), dtype=float)
        if scores.shape != population.f.shape:
            raise ValueError(
                f"the handler must return one score for each of the {len(population)} points; "
                f"got shape {scores.shape}"
            )
        if _has_nan(scores):
            raise ValueError(f"the handler returned NaN in generation {self.generation}")
        return scores


@inplace
def _has_nan(scores: Floats) -> bool:
    found = False
    for score in scores:
        found |= np.isnan(score)
    return found
