"""The problem as an algorithm sees it: a box to propose points in, and scores to select by."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from evocon._search.evaluator import BudgetSpent, Evaluator
from evocon._types import Bools, Floats, Ints
from evocon.problems.population import Population
from evocon.problems.problem import Problem

#: A handler that scores: one number for each point of a population, lower is better.
Scorer = Callable[[Population, "Search"], ArrayLike]
#: Runs a search to its end, and returns the reason why it stopped.
Algorithm = Callable[["Search"], str | None]

MOST_INDIVIDUALS = 10_000
MOST_COORDINATES = 10_000_000  # of a whole population


class Transformer(ABC):
    """A handler that changes the space searched, instead of scoring."""

    @abstractmethod
    def _check(self, problem: Problem) -> None:
        """Refuse a problem that this handler cannot work on."""

    @abstractmethod
    def _search(self, evaluator: Evaluator, rng: np.random.Generator, x0: Floats) -> "Search":
        """Start a run from the feasible points `x0`, of which there may be none."""


def check_continuous(problem: Problem, who: str) -> None:
    if problem.integrality.any():
        raise ValueError(
            f"{who} needs continuous variables, and {problem.name} has integer ones; "
            "use a handler that scores, such as 'apm'"
        )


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
        self._set_box(np.array([problem.lower, problem.upper]))
        self.integrality = problem.integrality
        self.x0 = x0
        self.rng = rng
        self.generation = 0
        self.generations: int | None = None
        self._evaluator = evaluator
        self._scorer = scorer
        self._mate = getattr(scorer, "mate", None)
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

    def plan(self, generations: int | None, size: int, already: int = 0) -> int:
        """Set and return `generations`, of `size` evaluations each after the first `already`.

        They are as many as asked for and as the budget allows; 5000 if there is neither limit.
        """
        self._check_size(max(size, already))
        budget = self.remaining
        affordable = None if budget is None else max(1, math.ceil((budget - already) / size))
        self.generations = min(filter(None, (generations, affordable)), default=5000)
        return self.generations

    def advance(self, size: int) -> None:
        """Go on to the next generation of `size` evaluations.

        If a handler has spent extra ones, skip ahead, so that schedules still end with the budget.
        """
        self.generation += 1
        evaluator = self._evaluator
        if evaluator.max_evals is not None and self.generations is not None:
            due = self.generations + (evaluator.nfev - evaluator.max_evals) // size
            if due > self.generation:
                self.generation = due

    @contextmanager
    def portion(self, evals: int) -> Iterator[None]:
        """Lower the budget to this many more evaluations; spending them just ends the block."""
        evaluator = self._evaluator
        whole, part = evaluator.max_evals, evaluator.nfev + evals
        evaluator.max_evals = part if whole is None else min(part, whole)
        try:
            yield
        except BudgetSpent:
            if evaluator.max_evals == whole:
                raise
        finally:
            evaluator.max_evals = whole

    def first_points(self, size: int) -> Floats:
        """Rows for a first population: `x0`, and then uniform random points."""
        self._check_size(size)
        x = self.rng.uniform(self.lower, self.upper, (size, len(self.lower)))
        x[: len(self.x0)] = self.x0[:size]
        return x

    def evaluate(self, points: Floats) -> Population:
        """Evaluate points of the box, given as rows. Ends the run when the budget is spent."""
        if points.ndim != 2 or points.shape[1] != len(self.lower):
            raise ValueError(f"points must be rows of length {len(self.lower)}; got {points.shape}")
        return self._evaluator(self._to_problem(np.asarray(points, float)))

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

    def mate(self, population: Population, parents: Ints) -> None:
        """Let the handler change who mates: `parents` are rows, and 2k and 2k + 1 a pair."""
        if self._mate is not None:
            self._mate(population, parents, self)

    def remap(self, points: Floats, population: Population) -> Floats | None:
        """Call once in each generation, with the individuals and their evaluations.

        Returns None unless the handler has changed what points of the box mean. Then it returns
        where the individuals now are, and those that live on need evaluating again.
        """
        return None

    def _unattended(self) -> float:
        """For how many generations a compiled loop may stand in for this object; see judge.py."""
        return math.inf if self._evaluator.patient and not self._rounds else 0

    def _cube(self) -> Any:
        """What that loop needs to decode points, if they need it."""
        return None

    def _check_size(self, population: int) -> None:
        most = min(MOST_INDIVIDUALS, MOST_COORDINATES // max(1, len(self.lower)))
        if population > most:
            raise ValueError(
                f"with {len(self.lower)} variables a population may have at most {most} "
                f"individuals; got {population}"
            )

    def _set_box(self, box: Floats) -> None:
        self.lower, self.upper = box
        self.integrality = np.zeros(box.shape[1], bool)
        # For an algorithm that can stay inside a convex region; see closed_operators.py.
        self._walls, self._centre = np.empty((box.shape[1] + 1, 0)), box.mean(axis=0)
        self._inside: Callable[[Floats], Bools] | None = None

    def _to_problem(self, points: Floats) -> Floats:
        return np.where(self.integrality, np.rint(points), points) if self._rounds else points

    def _ask_handler(self, population: Population) -> Floats:
        scores = np.ascontiguousarray(self._scorer(population, self), float)
        if scores.shape != population.f.shape:
            raise ValueError(
                f"the handler must return one score for each of the {len(population)} points; "
                f"got shape {scores.shape}"
            )
        if math.isnan(
            scores.item(scores.argmin())
        ):  # argmin stops at a NaN, and is quicker than any()
            raise ValueError(f"the handler returned NaN in generation {self.generation}")
        return scores
