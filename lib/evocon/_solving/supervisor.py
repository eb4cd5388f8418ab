"""What `minimize` plugs into the evaluator: the clock, the user, the memory and the checkpoint."""

import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial

import numpy as np
from tqdm import tqdm

from evocon._running.method import TRACE_AT
from evocon._search.evaluator import Evaluator, Stop
from evocon._solving.calls import Calls, Piece
from evocon._solving.journal import Journal
from evocon._solving.memory import Memory
from evocon._solving.source import NothingWorked, ResumableSource
from evocon._types import Floats
from evocon.problems.functions import FunctionProblem
from evocon.problems.problem import Problem

_MOST_FIRST_FAILURES = 1000


class Supervisor:
    """Makes and watches `evaluator`. `watch` is called after each batch, and may raise `Stop`."""

    def __init__(
        self,
        problem: Problem,
        calls: Calls,
        journal: Journal | None,
        max_evals: int | None,
        deadline: float,
        watch: Callable[[Evaluator], None] | None,
        bar: tqdm,
        blind: bool,
    ) -> None:
        self._problem, self._calls, self._journal = problem, calls, journal
        self._max_evals, self._blind = max_evals, blind
        self._deadline, self._watch, self._bar = deadline, watch, bar
        self.begin()

    def begin(self) -> None:
        """Start afresh, but for what the checkpoint holds from before its last restart."""
        problem, budget = self._problem, self._max_evals
        self.evaluator = Evaluator(
            problem,
            budget,
            TRACE_AT,
            source=ResumableSource(self._calls, self._journal, self._tick, self._count_quietly),
            memory=partial(Memory, n=problem.n) if isinstance(problem, FunctionProblem) else None,
            after_batch=self._after_batch,
            blind=self._blind,
            use_kernel=self._journal is None and not self._blind,
        )
        self.evaluator.stepwise, self._watching = self._watch is not None, True
        for piece in self._journal.rewind() if self._journal else ():
            allowed = None if budget is None else budget - self.evaluator.nfev
            self._count_quietly([piece.rows(slice(allowed))])

    def probe(self, rng: np.random.Generator) -> Floats:
        """Evaluate random points until one does not raise, and return it as a row."""
        problem = self._problem
        while self.evaluator.nfev < _MOST_FIRST_FAILURES:
            x = rng.uniform(problem.lower, problem.upper, (1, problem.n))
            with suppress(NothingWorked):
                self.evaluator.values(x := np.where(problem.integrality, np.rint(x), x))
                return x
            self._tick()
        raise self._calls.last_error or Stop("every evaluation failed")

    def _after_batch(self) -> None:
        if self._watching:
            if self._watch is not None:
                self._watch(self.evaluator)
            self._tick()

    def _count_quietly(self, pieces: list[Piece]) -> None:
        self._watching = False
        for piece in pieces:
            self.evaluator.count(*piece)
        self._watching = True

    def _tick(self) -> None:
        evaluator = self.evaluator
        if self._bar.update(max(0, evaluator.nfev - self._bar.n)):
            checks = {"constraint checks": evaluator.ncev} if evaluator.ncev else {}
            self._bar.set_postfix(
                {"fun": evaluator.best.f, "maxcv": evaluator.best.maxcv, **checks}
            )
        if time.monotonic() > self._deadline:
            raise Stop("the time is up")
