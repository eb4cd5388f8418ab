"""The evaluator of `minimize`, which also watches the clock, the user and the checkpoint."""

import time
from collections.abc import Callable
from contextlib import suppress

import numpy as np
from tqdm import tqdm

from evocon._running.method import TRACE_AT
from evocon._search.evaluator import Counted, Evaluator, Stop
from evocon._solving.calls import Calls, Piece
from evocon._solving.journal import Journal
from evocon._solving.memory import Memory
from evocon._solving.relay import CompiledRelay, NothingWorked, Relay
from evocon._types import Floats
from evocon.problems.compiled import CompiledProblem
from evocon.problems.functions import FunctionProblem
from evocon.problems.population import Population
from evocon.problems.problem import Problem

_MOST_FIRST_FAILURES = 1000


class Supervisor(Evaluator):
    """`watch` is called after each batch, and ends the run by raising `Stop`.

    `plain` is the problem as it was given, and `problem` its `Relay`.
    """

    def __init__(
        self,
        problem: Problem,
        calls: Calls,
        journal: Journal | None,
        max_evals: int | None,
        deadline: float,
        watch: Callable[["Supervisor"], None] | None,
        bar: tqdm,
    ) -> None:
        self.plain, self._calls, self._journal = problem, calls, journal
        relay = CompiledRelay if isinstance(problem, CompiledProblem) else Relay
        self.problem = relay(problem, calls, journal, self._tick, self._count_quietly)
        self._deadline, self._watch, self._bar = deadline, watch, bar
        self.max_evals = max_evals
        self.begin()

    def begin(self) -> None:
        """Start afresh, but for what the checkpoint holds from before its last restart."""
        super().__init__(self.problem, self.max_evals, TRACE_AT)
        if self._journal is not None or self.plain._blind:
            self.kernel = None
        self.patient = self.kernel is not None and self._watch is None
        remembers = isinstance(self.plain, FunctionProblem)
        self._memory = Memory(super()._spend, self.plain.n) if remembers else None
        self._watching, self._violation = True, np.empty(0)
        for piece in self._journal.rewind() if self._journal else ():
            room = None if self.max_evals is None else self.max_evals - self.nfev
            self._count_quietly([piece.rows(slice(room))])

    def catch_up(
        self, nfev: int, failures: int, improved_at: int, latest: Population | None = None
    ) -> None:
        if improved_at and self.best[1] > 0 and latest is not None:
            self._violation = latest.violation[improved_at - self.nfev - 1].copy()
        super().catch_up(nfev, failures, improved_at)
        if self._watching:
            if self._watch is not None:
                self._watch(self)
            self._tick()

    def violation_of_best(self) -> Floats:
        """Positive for each constraint that the best point breaks, if it is infeasible."""
        if not isinstance(self.plain, CompiledProblem):
            return self._violation
        # Compiled loops keep only the largest. Asking always keeps ncev the same without them.
        self.ncev += 1
        g, h = self.plain.constraints(self.best[2:])
        return np.append(g, np.abs(h) - self.plain.eq_tol)

    def probe(self, rng: np.random.Generator) -> Floats:
        """Evaluate random points until one does not raise, and return it as a row."""
        problem = self.problem
        while self.nfev < _MOST_FIRST_FAILURES:
            x = rng.uniform(problem.lower, problem.upper, (1, problem.n))
            with suppress(NothingWorked):
                self.values(x := np.where(problem.integrality, np.rint(x), x))
                return x
            self._tick()
        raise self._calls.last_error or Stop("every evaluation failed")

    def _spend(self, points: Floats) -> Counted:
        return super()._spend(points) if self._memory is None else self._memory(points)

    def _count_quietly(self, pieces: list[Piece]) -> None:
        self._watching = False
        for piece in pieces:
            self.count(*piece)
        self._watching = True

    def _tick(self) -> None:
        if self._bar.update(max(0, self.nfev - self._bar.n)):
            checks = {"constraint checks": self.ncev} if self.ncev else {}
            self._bar.set_postfix({"fun": self.best[0], "maxcv": self.best[1], **checks})
        if time.monotonic() > self._deadline:
            raise Stop("the time is up")
