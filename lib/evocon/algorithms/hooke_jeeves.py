"""An EA that is finished by the pattern search of Hooke and Jeeves (1961)."""

from dataclasses import dataclass, field

import numpy as np

from evocon._checks import check_count, check_number
from evocon._search.search import Algorithm, Scorer, Search
from evocon._types import Floats
from evocon.algorithms.binary_ga import BinaryGA
from evocon.handlers.interface import Transformer
from evocon.problems.problem import Problem

_Merit = tuple[float, float]  # the summed violation and f, compared in that order


@dataclass(frozen=True, kw_only=True)
class HookeJeeves:
    """Run an EA, and then a pattern search from the best point that it found.

    Michalewicz et al. (2000), section 3.5, describe such hybrids. Waagen et al. (1992) use the
    pattern search as an operator, without constraints, and Myung et al. (1995) have two phases,
    with another local method. This combination of the two and its defaults are ours.

    The handler guides only the EA, since many handlers need a population. The pattern search
    prefers less violation and then less f. It probes along the axes, so it can stall on a
    slanting boundary.

    Parameters
    ----------
    algorithm
        The EA. Without a budget it runs to its own end.
    share
        The share of the budget that is kept for the pattern search, which may need less.
    step, tolerance
        The first and the least step, as shares of each range. The step halves whenever no probe
        succeeds. Integer variables move by at least 1.
    rounds
        The most rounds of probes, each of up to 2 n evaluations.
    """

    algorithm: Algorithm = field(default_factory=BinaryGA)
    share: float = 0.1
    step: float = 0.01
    tolerance: float = 1e-10
    rounds: int = 10_000

    def __post_init__(self) -> None:
        if isinstance(self.algorithm, type) or not callable(self.algorithm):
            raise ValueError(
                f"algorithm must be an object such as BinaryGA(); got {self.algorithm!r}"
            )
        check_number("share", self.share, 0, 0.99)
        check_number("step", self.step, 1e-16, 1)
        check_number("tolerance", self.tolerance, 1e-16, self.step)
        check_count("rounds", self.rounds)

    def check_pairing(self, problem: Problem, handler: Scorer | Transformer) -> None:
        if check := getattr(self.algorithm, "check_pairing", None):
            check(problem, handler)

    def __call__(self, search: Search) -> str:
        if (budget := search.remaining) is None:
            self.algorithm(search)
        else:
            with search.portion(budget - int(self.share * budget)):
                self.algorithm(search)
        if not search.nfev:
            return "the EA evaluated no point"

        base = search.space.from_problem(search.best.x[None])[0].clip(search.lower, search.upper)
        merit, step, start = _merit(search, base), self.step, None
        for _ in range(self.rounds):
            if start is None:
                point, found = _explore(search, base, merit, step)
            else:
                point, found = _explore(search, start, _merit(search, start), step)
            # A pattern move that the probes undo can seem to gain by rounding alone.
            moved = np.abs(point - base) > step / 2 * (search.upper - search.lower)
            if found < merit and (start is None or moved.any()):
                start = np.clip(2 * point - base, search.lower, search.upper)  # the pattern move
                base, merit = point, found
            elif start is not None:
                start = None
            elif (step := step / 2) < self.tolerance:
                return f"the step of the pattern search fell under {self.tolerance}"
        return f"all {self.rounds} rounds of the pattern search are done"


def _explore(search: Search, point: Floats, merit: _Merit, step: float) -> tuple[Floats, _Merit]:
    """Try a step up and then down in each variable, and keep each that succeeds."""
    lengths = step * (search.upper - search.lower)
    lengths = np.where(search.integrality, np.maximum(1, np.rint(lengths)), lengths)
    for i, length in enumerate(lengths):
        for move in (length, -length):
            probe = point.copy()
            probe[i] = min(max(point[i] + move, search.lower[i]), search.upper[i])
            if probe[i] != point[i] and (found := _merit(search, probe)) < merit:
                point, merit = probe, found
                break
    return point, merit


def _merit(search: Search, point: Floats) -> _Merit:
    one = search.evaluate(point[None])
    return sum(one.violation[0].tolist()), float(one.f[0])
