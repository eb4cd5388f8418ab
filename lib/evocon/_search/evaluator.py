"""The one counter between a method and its problem, so that all methods are measured alike."""

from collections.abc import Callable
from typing import NamedTuple, Protocol

import numpy as np

from evocon._jit import inlined
from evocon._types import Floats, Ints
from evocon.problems.compiled import call_kernel, kernel_of, transposed
from evocon.problems.limits import limits_of
from evocon.problems.population import Population, measure
from evocon.problems.problem import Problem

#: f, g and h, with a row for each point.
Values = tuple[Floats, Floats, Floats]
#: The values of a batch, and its population if counting has made that.
Counted = tuple[Values, Population | None]
Spend = Callable[[Floats], Counted]

_NO_DATA = np.empty(0)
_F, _MAXCV = range(2)


class Source(Protocol):
    """Where values come from: the problem itself, or the workers and checkpoint of `minimize`."""

    def evaluate(self, points: Floats) -> Values: ...

    def constraints(self, points: Floats) -> tuple[Floats, Floats]: ...


class Best(NamedTuple):
    """The best point of a run, with its f and largest violation; both inf while there is none."""

    f: float
    maxcv: float
    x: Floats


class Stop(Exception):
    """Ends a run from within. The argument is the reason, for the result's message."""


class BudgetSpent(Stop):
    def __init__(self, reason: str = "the budget of evaluations is spent") -> None:
        super().__init__(reason)


class Evaluator:
    """Counts evaluations, enforces the budget, and keeps the best point and its trace.

    The best point is the feasible one of least f or, while there is none, the one of least
    largest violation. The trace holds its f and that violation after `trace_at` evaluations.
    A feasible f at or under `target` ends the run, once its whole batch is counted.

    `minimize` plugs in a `source` of values, a `memory` that wraps the spending of the budget, and
    `after_batch`, which may raise `Stop`. If `blind`, the source gives 0 for f at infeasible
    points. Without `use_kernel`, even a built-in problem's values come from the source.
    """

    def __init__(
        self,
        problem: Problem,
        max_evals: int | None,
        trace_at: Ints,
        target: float = -np.inf,
        *,
        source: Source | None = None,
        memory: Callable[[Spend], Spend] | None = None,
        after_batch: Callable[[], None] | None = None,
        blind: bool = False,
        use_kernel: bool = True,
    ) -> None:
        self.problem, self.max_evals, self.target, self.blind = problem, max_evals, target, blind
        self.source: Source = problem if source is None else source
        self.kernel = kernel_of(problem) if use_kernel else None
        #: Whether `catch_up` must hear of each batch at once, which rules out compiled loops.
        self.stepwise = target > -np.inf
        self._spend = self._spend_budget if memory is None else memory(self._spend_budget)
        self._after_batch = after_batch
        self.equalities = self.kernel.equalities if self.kernel else 0  # or set by `count`
        self.nfev = 0
        self.ncev = 0  # evaluations of the constraints alone
        self.failures = 0  # evaluations that gave NaN or infinity
        self.improved_at = 0  # nfev at the last change of the best point
        self.trace = np.full((len(trace_at), 3), np.nan)  # evaluations, f, largest violation
        self.trace[:, 0] = trace_at
        self.best_values, self.best_x = np.full(2, np.inf), np.full(problem.n, np.nan)
        self.best_violation = np.empty(0)  # of each constraint; compiled loops do not keep it

    @property
    def best(self) -> Best:
        f, maxcv = self.best_values.tolist()
        return Best(f, maxcv, self.best_x.copy())

    def __call__(self, points: Floats) -> Population:
        """Evaluate the points; raise `Stop` after the last that the budget allows."""
        kernel, count = self.kernel, len(points)
        if kernel is None or (self.max_evals is not None and self.nfev + count > self.max_evals):
            return self._evaluate_in_python(points)
        address, data, p, q, _ = kernel
        table = np.empty((2 + p + q, count))
        return self.record(np.ascontiguousarray(points.T), table, p, address, data)

    def _evaluate_in_python(self, points: Floats) -> Population:
        (f, g, h), population = self._spend(points)
        if population is not None:
            return population
        table = as_table(f, g, h)
        measure(table[1], table[2:], g.shape[1], self.problem.eq_tol, table[0])
        return Population(transposed(points).T, table[1], table[2:].T)

    def values(self, points: Floats) -> Values:
        """As a call, but return f, g and h as the problem gives them."""
        return self._spend(points)[0]

    def _spend_budget(self, points: Floats) -> Counted:
        allowed = len(points) if self.max_evals is None else self.max_evals - self.nfev
        if allowed > 0:
            values = self.source.evaluate(points[:allowed])
            population = self.count(points[:allowed], *values)
        if allowed < len(points):
            raise BudgetSpent
        return values, population

    def count(self, points: Floats, f: Floats, g: Floats, h: Floats) -> Population:
        """`record` for rows, which it leaves as they are."""
        self.equalities = h.shape[1]
        return self.record(transposed(points), as_table(f, g, h), g.shape[1])

    def record(
        self, x: Floats, table: Floats, p: int, address: int = 0, data: Floats = _NO_DATA
    ) -> Population:
        """Count evaluations.

        `x` and `table`, which is `as_table` with p inequalities, have a column for each point. The
        table becomes the population's. Given a kernel's address and data, it is filled in first.
        """
        failures, improved_at = record(
            address,
            data,
            x,
            table,
            p,
            self.problem.eq_tol,
            self.nfev,
            self.best_values,
            self.best_x,
            self.trace,
        )
        population = Population(x.T, table[1], table[2:].T)
        if improved_at and self.best_values[_MAXCV] > 0:
            self.best_violation = population.violation[improved_at - self.nfev - 1].copy()
        self.catch_up(self.nfev + x.shape[1], failures, improved_at)
        return population

    def catch_up(self, nfev: int, failures: int, improved_at: int) -> None:
        """Take over the counts from `record`, the kernel; `improved_at` is 0 for no improvement."""
        self.nfev = nfev
        self.failures += failures
        if improved_at:
            self.improved_at = improved_at
            if self.best_values[_F] <= self.target and self.best_values[_MAXCV] == 0:
                raise Stop("the target is reached")
        if self._after_batch is not None:
            self._after_batch()

    def limits(self, x: Floats) -> Floats:
        """`limits_of` the problem, counted apart and outside the budget."""
        self.ncev += x.shape[1]
        return limits_of(self.problem, x, self.source)


def as_table(f: Floats, g: Floats, h: Floats) -> Floats:
    """A row to work in, f, g and h. One array costs less than three to make and to pass."""
    table, end = np.empty((2 + g.shape[1] + h.shape[1], len(f))), 2 + g.shape[1]
    table[1], table[2:end] = f, g.T
    if h.size:
        table[end:] = h.T
    return table


@inlined
def record(
    address: int,
    data: Floats,
    x: Floats,
    table: Floats,
    inequalities: int,
    eq_tol: float,
    nfev: int,
    best: Floats,
    best_x: Floats,
    trace: Floats,
) -> tuple[int, int]:
    """Return the number of failures, and the count at the last improvement or else 0."""
    largest, f, values = table[0], table[1], table[2:]
    if address:
        call_kernel(address, x, data, f, values[:inequalities], values[inequalities:])
    failures = measure(f, values, inequalities, eq_tol, largest)
    improved_at, due = 0, 0
    while due < len(trace) and trace[due, 0] <= nfev:
        due += 1
    for i in range(len(f)):
        if (nfev + i == 0) | (largest[i] < best[_MAXCV]) | ((largest[i] == 0) & (f[i] < best[_F])):
            best[_F], best[_MAXCV], improved_at = f[i], largest[i], nfev + i + 1
            for j in range(len(x)):
                best_x[j] = x[j, i]
        if due < len(trace) and trace[due, 0] == nfev + i + 1:
            trace[due, 1], trace[due, 2] = best[_F], best[_MAXCV]
            due += 1
    return failures, improved_at
