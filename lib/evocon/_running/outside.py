"""An optimiser from outside evocon, measured by the same counter as ours."""

import inspect
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from evocon._search.evaluator import Evaluator
from evocon._types import Floats
from evocon.problems.problem import Problem

#: Called with a problem, a budget and a seed. What it returns is ignored.
Optimiser = Callable[[Problem, int, int], object]


def check_optimiser(optimiser: Optimiser) -> None:
    try:
        inspect.signature(optimiser).bind("problem", "budget", "seed")
    except TypeError:
        raise TypeError(
            "a function in place of a method must take (problem, budget, seed); pair an algorithm "
            f"or a handler with evocon.Method(algorithm, handler). Got {optimiser!r}"
        ) from None


def run_outside(optimiser: Optimiser, evaluator: Evaluator, seed: int) -> str:
    if evaluator.max_evals is None:
        raise ValueError("an outside optimiser needs a budget; set max_evals")
    optimiser(_Counted(evaluator), evaluator.max_evals - evaluator.nfev, seed)
    if evaluator.nfev == 0:
        raise ValueError("the optimiser evaluated no point; it must call problem.evaluate")
    return "the optimiser ended"


class _Counted(Problem):
    """A problem without its optimum. A point outside the box counts as the nearest one inside."""

    def __init__(self, evaluator: Evaluator) -> None:
        problem, self._evaluator = evaluator.problem, evaluator
        known = {"integrality": problem.integrality, "eq_tol": problem.eq_tol, "name": problem.name}
        super().__init__(lambda x: self.evaluate(x)[0], problem.lower, problem.upper, **known)  # type: ignore[arg-type]

    def evaluate(self, points: ArrayLike) -> tuple[Floats, Floats, Floats]:
        return self._evaluator.values(self._inside(points))

    def constraints(self, points: ArrayLike) -> tuple[Floats, Floats]:
        x = self._inside(points)
        self._evaluator.ncev += len(x)
        return self._evaluator.source.constraints(x)

    def _inside(self, points: ArrayLike) -> Floats:
        x = np.fmin(np.fmax(self.as_points(points), self.lower), self.upper)
        return np.where(self.integrality, np.rint(x), x)
