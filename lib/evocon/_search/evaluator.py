"""The one counter between a method and its problem, so that all methods are measured alike."""

import numpy as np

from evocon._jit import inplace
from evocon._types import Floats, Ints
from evocon.problems.compiled import call_kernel, kernel_of, transposed
from evocon.problems.limits import limits_of
from evocon.problems.population import Population, measure
from evocon.problems.problem import Problem

#: f, g and h, with a row for each point.
Values = tuple[Floats, Floats, Floats]
#: The values of a batch, and its population if counting has made that.
Counted = tuple[Values, Population | None]

_NO_DATA = np.empty(0)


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
    """

    def __init__(
        self, problem: Problem, max_evals: int | None, trace_at: Ints, target: float = -np.inf
    ) -> None:
        self.problem = problem
        self.kernel = kernel_of(problem)
        self.max_evals = max_evals
        self.target = target
        #: Whether many batches may be evaluated by a compiled loop before `catch_up` hears of them.
        self.patient = self.kernel is not None and target == -np.inf
        self.equalities = self.kernel.equalities if self.kernel else 0  # or set by `count`
        self.nfev = 0
        self.ncev = 0  # evaluations of the constraints alone
        self.failures = 0  # evaluations that gave NaN or infinity
        self.improved_at = 0  # nfev at the last change of the best point
        self.trace = np.full((len(trace_at), 3), np.nan)  # evaluations, f, largest violation
        self.trace[:, 0] = trace_at
        self.best = np.full(2 + problem.n, np.nan)  # f, largest violation, x
        self.best[:2] = np.inf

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

    def _spend(self, points: Floats) -> Counted:
        room = len(points) if self.max_evals is None else self.max_evals - self.nfev
        if room > 0:
            values = self.problem.evaluate(points[:room])
            population = self.count(points[:room], *values)
        if room < len(points):
            raise BudgetSpent
        return values, population

    def count(self, points: Floats, f: Floats, g: Floats, h: Floats) -> Population:
        """`record` for rows, which it leaves as they are."""
        self.equalities = h.shape[1]
        return self.record(transposed(points), as_table(f, g, h), g.shape[1])

    def record(
        self, x: Floats, table: Floats, p: int, address: int = 0, data: Floats = _NO_DATA
    ) -> Population:
        """Count evaluations; a compiled loop reports its own here.

        `x` and `table`, which is `as_table` with p inequalities, have a column for each point. The
        table becomes the population's. Given a kernel's address and data, it is filled in first.
        """
        failures, improved_at = record(
            address, data, x, table, p, self.problem.eq_tol, self.nfev, self.best, self.trace
        )
        population = Population(x.T, table[1], table[2:].T)
        self.catch_up(self.nfev + x.shape[1], failures, improved_at, population)
        return population

    def catch_up(
        self, nfev: int, failures: int, improved_at: int, latest: Population | None = None
    ) -> None:
        """Take over the counts from `record`, the kernel; `improved_at` is 0 for no improvement."""
        self.nfev = nfev
        self.failures += failures
        if improved_at:
            self.improved_at = improved_at
            if self.best[0] <= self.target and self.best[1] == 0:
                raise Stop("the target is reached")

    def limits(self, x: Floats) -> Floats:
        """`limits_of` the problem, counted apart and outside the budget."""
        self.ncev += x.shape[1]
        return limits_of(self.problem, x)


def as_table(f: Floats, g: Floats, h: Floats) -> Floats:
    """A row to work in, f, g and h. One array costs less than three to make and to pass."""
    table, end = np.empty((2 + g.shape[1] + h.shape[1], len(f))), 2 + g.shape[1]
    table[1], table[2:end] = f, g.T
    if h.size:
        table[end:] = h.T
    return table


@inplace
def record(
    address: int,
    data: Floats,
    x: Floats,
    table: Floats,
    inequalities: int,
    eq_tol: float,
    nfev: int,
    best: Floats,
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
        if (nfev + i == 0) | (largest[i] < best[1]) | ((largest[i] == 0) & (f[i] < best[0])):
            best[0], best[1], improved_at = f[i], largest[i], nfev + i + 1
            for j in range(len(x)):
                best[2 + j] = x[j, i]
        if due < len(trace) and trace[due, 0] == nfev + i + 1:
            trace[due, 1], trace[due, 2] = best[0], best[1]
            due += 1
    return failures, improved_at
