"""The problem as an algorithm sees it: a box to propose points in, and scores to select by."""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import numpy as np
from numpy.typing import ArrayLike

from evocon._search.evaluator import Best, BudgetSpent, Evaluator, Values
from evocon._search.space import Space, check_within
from evocon._types import Floats, Ints
from evocon.problems.population import Population

#: A handler that scores: one number for each point of a population, lower is better.
Scorer = Callable[[Population, "Search"], ArrayLike]
#: Runs a search to its end, and returns the reason why it stopped.
Algorithm = Callable[["Search"], str | None]

MOST_INDIVIDUALS = 10_000
MOST_COORDINATES = 10_000_000  # of a whole population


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
    space, scorer
        The `Space` that the box belongs to, and the handler that scores.
    scored
        The last population that was scored and its scores, or None.
    stepwise
        Set this to have every generation run as Python, which gives the same run.
    """

    def __init__(
        self,
        evaluator: Evaluator,
        scorer: Scorer,
        rng: np.random.Generator,
        x0: Floats,
        *,
        space: Space | None = None,
        algorithm: str = "the algorithm",
    ) -> None:
        """`space` brings its own `x0`; by default it is the problem's box."""
        space = space or Space(evaluator, x0)
        self.space, self.scorer, self.rng = space, scorer, rng
        self.lower, self.upper = space.box
        self.integrality, self.x0 = space.integrality, space.x0
        self.generation = 0
        self.generations: int | None = None
        self.scored: tuple[Population, Floats] | None = None
        self.stepwise = False
        self._evaluator, self._algorithm = evaluator, algorithm
        self._box, self._hard_bounds = space.box.copy(), np.array(space.problem.hard_bounds)
        self._mate = getattr(scorer, "mate", None)

    @property
    def best(self) -> Best:
        """`f`, `maxcv` and `x` of the run's best point, in the problem's own variables."""
        return self._evaluator.best

    @property
    def nfev(self) -> int:
        """Evaluations so far."""
        return self._evaluator.nfev

    @property
    def failures(self) -> int:
        """Evaluations so far that failed, or gave NaN or infinity."""
        return self._evaluator.failures

    @property
    def equalities(self) -> int:
        """The problem's number of equalities, which is known after the first evaluation."""
        return self._evaluator.equalities

    @property
    def blind(self) -> bool:
        """Whether f is unknown at infeasible points, as under ``skip_infeasible=True``."""
        return self._evaluator.blind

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
        """Evaluate points of the box, given as rows. Ends the run when the budget is spent.

        A point outside the box, or one with NaN, raises ValueError.
        """
        points = np.asarray(points, float)
        check_within(self._box, points, self._algorithm)
        return self.space.evaluate(points)

    def values(self, x: Floats) -> Values:
        """Evaluate the problem's own points, past the handler, and return f and the signed g and h.

        They may leave a box that `minimize` made up from `x0`, but no bound that was given.
        """
        check_within(self._hard_bounds, x, self._algorithm)
        return self._evaluator.values(x)

    def within(self, box: Floats, scorer: Scorer) -> "Search":
        """A search of another box of the problem's variables, on the same budget and best point."""
        check_within(self._hard_bounds, box, self._algorithm)
        space = Space(self._evaluator, np.empty((0, box.shape[1])))
        space.box = box
        return Search(
            self._evaluator, scorer, self.rng, space.x0, space=space, algorithm=self._algorithm
        )

    def score(self, population: Population) -> Floats:
        """The handler's scores, lower is better. Failed evaluations score inf without it."""
        if self._evaluator.failures and population.f[population.f.argmax()] == np.inf:
            valid = population.f < np.inf
            scores = np.full(len(population), np.inf)
            if valid.any():
                scores[valid] = self._ask_handler(population[valid])
        else:
            scores = self._ask_handler(population)
        self.scored = population, scores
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
        return self.space.remap(points, population, self.generation, self.generations)

    def _check_size(self, population: int) -> None:
        most = min(MOST_INDIVIDUALS, MOST_COORDINATES // max(1, len(self.lower)))
        if population > most:
            raise ValueError(
                f"with {len(self.lower)} variables a population may have at most {most} "
                f"individuals; got {population}"
            )

    def _ask_handler(self, population: Population) -> Floats:
        scores = np.ascontiguousarray(self.scorer(population, self), float)
        if scores.shape != population.f.shape:
            raise ValueError(
                f"the handler must return one score for each of the {len(population)} points; "
                f"got shape {scores.shape}"
            )
        # argmin stops at a NaN, and is quicker than any().
        if math.isnan(scores.item(scores.argmin())):
            raise ValueError(f"the handler returned NaN in generation {self.generation}")
        return scores
