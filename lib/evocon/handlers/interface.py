"""What the author of a handler needs: the search, and the two classes that map or repair points."""

from abc import ABC, abstractmethod

import numpy as np

from evocon._search.evaluator import Evaluator
from evocon._search.search import Scorer
from evocon._search.search import Search as Search
from evocon._search.space import Space as Space
from evocon._types import Floats
from evocon.handlers.feasibility import FeasibilityRule
from evocon.problems.problem import Problem


class Transformer(ABC):
    """A handler that changes the space searched. The points that result are ranked by `scorer`."""

    scorer: Scorer = FeasibilityRule()

    def check(self, problem: Problem) -> None:  # noqa: B027
        """Raise ValueError for a problem that this handler cannot work on, before any run."""

    @abstractmethod
    def space(self, evaluator: Evaluator, rng: np.random.Generator, x0: Floats) -> Space:
        """The space of one run. `x0` has the feasible starting points, and may have no row."""
