"""Genocop's handler: search only the variables that the linear equalities leave free."""

from dataclasses import dataclass

import numpy as np

from evocon._checks import check_flag
from evocon._search.evaluator import Evaluator
from evocon._search.search import Search, Transformer, check_continuous
from evocon._types import Bools, Floats
from evocon.handlers.feasibility import FeasibilityRule
from evocon.handlers.linear.polytope import Polytope
from evocon.handlers.start import first_feasible
from evocon.problems.problem import Problem


@dataclass(frozen=True, kw_only=True)
class Elimination(Transformer):
    """Eliminate the linear equalities, and tell the algorithm the region that remains.

    `Genocop` never leaves that region. Under another algorithm, points outside it rank by the
    `FeasibilityRule`.

    Parameters
    ----------
    convex
        Your word that the nonlinear inequalities enclose a convex region. Without it, a problem
        that has any is refused.
    """

    convex: bool = False

    def __post_init__(self) -> None:
        check_flag("convex", self.convex)

    def _check(self, problem: Problem) -> None:
        check_continuous(problem, "Genocop")
        inequalities, equalities = problem._nonlinear
        if equalities:
            raise ValueError(
                f"Genocop cannot keep the nonlinear equalities of {problem.name}; use 'apm' or "
                "'decoder', or declare linear ones with Problem(linear=...)"
            )
        if inequalities and not self.convex:
            raise ValueError(
                f"Genocop cannot keep the nonlinear inequalities of {problem.name}; use 'genocop3' "
                "or 'rgenocop5', or Elimination(convex=True) if the region is convex"
            )
        Polytope(problem)

    def _search(self, evaluator: Evaluator, rng: np.random.Generator, x0: Floats) -> Search:
        search = PolytopeSearch(evaluator, rng, x0)
        if evaluator.problem._nonlinear[0]:
            polytope = search.polytope
            search._inside = search.inside
            search._centre = (
                search.x0[0]
                if len(x0)
                else first_feasible(
                    evaluator, "minimise", 10**6, rng, polytope.box, polytope.points
                )
            )
        return search


class PolytopeSearch(Search):
    def __init__(self, evaluator: Evaluator, rng: np.random.Generator, x0: Floats) -> None:
        self.polytope = polytope = Polytope(evaluator.problem)
        super().__init__(evaluator, FeasibilityRule(), rng, polytope.coordinates(x0))
        self._set_box(polytope.box)
        self._walls, self._centre = polytope.walls, polytope.centre

    def inside(self, z: Floats) -> Bools:
        """Whether each row keeps all constraints."""
        return np.asarray((self._evaluator.limits(self.polytope.points(z).T) <= 0).all(axis=0))

    def _to_problem(self, points: Floats) -> Floats:
        return self.polytope.points(points)

    def _unattended(self) -> float:
        return 0 if self.polytope.eliminates else super()._unattended()
