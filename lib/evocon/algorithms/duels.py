"""What all kinds of differential evolution share: crossover, and selection one against one."""

import numpy as np

from evocon._jit import inplace, jitable
from evocon._search.search import Search
from evocon._types import Floats, Words
from evocon.algorithms.stream import below, fill
from evocon.problems.population import Population


class Duels:
    """A population `x` and a trial for each, all as columns.

    `rates` holds each trial's F and CR. `scores` are those of the individuals and then of their
    last trials, and `table` has the rows x, f and violation for both. `picks` and `bits`
    are room for the breeding to work in.
    """

    def __init__(self, search: Search, size: int) -> None:
        self._search, self.box = search, np.array([search.lower, search.upper])
        x = search.first_points(size)
        self.rates = np.empty((2, size))
        self._start(x)

    def score_trials(self) -> Floats:
        born = self._search.evaluate(self._trial_rows)
        enter(born.x.T, born.f, born.violation.T, self.table)
        return self._search.score(self._both)

    def settle(self, scores: Floats) -> int:
        """Keep the winners. Return how many had to be evaluated again, since the handler moved."""
        keep_winners(scores, self.x, self.trials, self.table)
        self.scores = scores
        if (moved := self._search.remap(self._rows, self._parents)) is None:
            return 0
        self._start(np.array(moved))
        return len(moved)

    def shrink(self, size: int) -> None:
        best = self.scores[: self.x.shape[1]].argsort(kind="stable")[:size]
        self.scores, self.rates = self.scores[best], np.empty((2, size))
        self._hold(self._rows[best], self._parents[best])

    def _start(self, rows: Floats) -> None:
        population = self._search.evaluate(rows)
        self.scores = self._search.score(population)
        self._hold(rows, population)

    def _hold(self, rows: Floats, population: Population) -> None:
        size, n = population.x.shape  # the problem's variables, which a handler may have replaced
        self.x, self.trials = rows.T.copy(), np.empty(rows.shape[::-1])
        self._rows, self._trial_rows = self.x.T, self.trials.T
        self.picks, self.bits = np.empty((3, size), np.uint64), np.empty(size, np.uint64)
        columns = np.vstack([population.x.T, population.f, population.violation.T])
        self.table = table = np.ascontiguousarray(np.hstack([columns, columns]))
        self._both = Population(table[:n].T, table[n], table[n + 1 :].T)
        self._parents = self._both[:size]


@jitable
def _copy(source: Floats, target: Floats) -> None:
    for k in range(len(source)):
        target[k] = source[k]


@inplace
def enter(x: Floats, f: Floats, violation: Floats, table: Floats) -> None:
    for i in range(len(x)):
        _copy(x[i], table[i, len(f) :])
    _copy(f, table[len(x), len(f) :])
    for j in range(len(violation)):
        _copy(violation[j], table[len(x) + 1 + j, len(f) :])


@inplace
def keep_winners(scores: Floats, x: Floats, trials: Floats, table: Floats) -> None:
    size = x.shape[1]
    old, new = scores[:size], scores[size:]
    for i in range(len(x)):
        _take_winners(old, new, x[i], trials[i])
    for j in range(len(table)):
        _take_winners(old, new, table[j, :size], table[j, size:])
    _take_winners(old, new, old, new)


@jitable
def _take_winners(old: Floats, new: Floats, own: Floats, rival: Floats) -> None:
    for k in range(len(own)):
        kept, offered = own[k], rival[k]
        own[k] = offered if new[k] <= old[k] else kept


@jitable
def other_than(stream: Words, count: int, a: int, b: int, c: int) -> int:
    while True:
        drawn = below(stream, count)
        if (drawn != a) & (drawn != b) & (drawn != c):
            return drawn


@inplace
def cross_into_box(
    x: Floats, box: Floats, rates: Floats, stream: Words, forced: Words, bits: Words, trials: Floats
) -> None:
    """Binomial crossover of each individual with its mutant, which stands in its trial's place."""
    fill(stream, forced)  # the coordinate that is the mutant's in any case
    for k in range(len(forced)):
        forced[k] = (forced[k] >> np.uint64(32)) * np.uint64(len(x)) >> np.uint64(32)
    for i in range(len(x)):
        if i % 4 == 0:  # a word has four draws of 16 bits
            fill(stream, bits)
        low, high, shift = box[0, i], box[1, i], np.uint64(16 * (i % 4))
        for k in range(len(bits)):
            own, mutant, draw = (
                x[i, k],
                trials[i, k],
                np.int32(bits[k] >> shift & np.uint64(0xFFFF)),
            )
            mutant = (own + low) / 2 if mutant < low else mutant
            mutant = (own + high) / 2 if mutant > high else mutant
            trials[i, k] = (
                mutant if (draw < rates[k] * 2**16) | (forced[k] == np.uint64(i)) else own
            )
