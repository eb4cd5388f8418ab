"""The decoder as a handler: the algorithm searches a cube whose every point is feasible."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from evocon._checks import check_count
from evocon._types import Floats
from evocon.handlers.feasibility import FeasibilityRule
from evocon.handlers.mapping import HomomorphousMapping, check_continuous
from evocon.handlers.search import Search, Transformer
from evocon.problems.evaluator import Evaluator, Stop
from evocon.problems.problem import Problem


@dataclass(frozen=True, kw_only=True)
class Decoder(Transformer):
    """Search through a `HomomorphousMapping`; Koziel and Michalewicz (1998).

    Parameters
    ----------
    reference
        A feasible point. By default the first feasible point of `x0`, or else one found by
        uniform sampling, anew for each run.
    subintervals
        The paper's v.
    samples
        The most points to sample; a run that finds no feasible one ends without success.
    """

    reference: Sequence[float] | None = None
    subintervals: int = 20
    samples: int = 10_000_000

    def __post_init__(self) -> None:
        check_count("subintervals", self.subintervals)
        check_count("samples", self.samples)
        if self.reference is not None:  # a tuple prints in full and compares by value
            object.__setattr__(self, "reference", tuple(map(float, self.reference)))

    def _check(self, problem: Problem) -> None:
        check_continuous(problem)
        if self.reference is not None:
            HomomorphousMapping(problem, self.reference)

    def _search(self, evaluator: Evaluator, rng: np.random.Generator, x0: Floats) -> Search:
        reference = self.reference or (x0[0] if len(x0) else self._sample(evaluator, rng))
        mapping = HomomorphousMapping(evaluator.problem, reference, self.subintervals)
        return _CubeSearch(evaluator, mapping, rng, x0)

    def _sample(self, evaluator: Evaluator, rng: np.random.Generator) -> Floats:
        lower, upper = evaluator.problem.lower, evaluator.problem.upper
        drawn, least, closest = 0, np.inf, lower
        while drawn < self.samples:
            size = min(max(drawn, 16), 1 + 2**16 // len(lower), self.samples - drawn)
            x = rng.random((len(lower), size))
            x *= (upper - lower)[:, None]
            x += lower[:, None]
            largest = np.nan_to_num(evaluator.limits(x).max(axis=0, initial=0), nan=np.inf)
            if largest.min() < least:
                least, closest = largest.min(), x[:, largest.argmin()]
            if least == 0:
                return closest
            drawn += size
        evaluator(closest[None])
        raise Stop(
            f"none of {self.samples} random points can serve as the decoder's reference "
            "(give a feasible x0, or use a handler that scores)"
        )


class _CubeSearch(Search):
    def __init__(
        self,
        evaluator: Evaluator,
        mapping: HomomorphousMapping,
        rng: np.random.Generator,
        x0: Floats,
    ) -> None:
        # All points are feasible, so this rule scores them by f.
        super().__init__(evaluator, FeasibilityRule(), rng, mapping.encode(x0) if len(x0) else x0)
        self.lower, self.upper = -np.ones(len(self.lower)), np.ones(len(self.lower))
        self._mapping = mapping

    def _to_problem(self, points: Floats) -> Floats:
        x = self._mapping.decode(points)
        self._evaluator.ncev += self._mapping.ncev
        self._mapping.ncev = 0
        return x
