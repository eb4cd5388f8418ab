"""Differential evolution, DE/rand/1/bin, of Storn and Price (1997)."""

from dataclasses import dataclass

import numpy as np

from evocon._checks import check_count, check_number
from evocon._jit import inplace, jit
from evocon._search.search import Search
from evocon._types import Floats, Words
from evocon.algorithms.duels import Duels, cross_into_box, enter, keep_winners, other_than
from evocon.algorithms.stream import new_stream
from evocon.handlers.judge import Judge, evaluate, judging, score, unattended


@dataclass(frozen=True, kw_only=True)
class DifferentialEvolution:
    """Each individual meets one trial, and gives way unless its score is better.

    The handler scores individuals and trials together. A coordinate that leaves the box goes
    halfway from the individual's to the bound.

    Parameters
    ----------
    population, generations
        By default a run lasts as long as the budget, or 5000 generations without one.
    weight, crossover_rate
        F, the weight of the difference, and CR, the chance that a coordinate is the mutant's.
    """

    population: int = 70
    generations: int | None = None
    weight: float = 0.7
    crossover_rate: float = 0.9

    def __post_init__(self) -> None:
        check_count("population", self.population, 4)
        if self.generations is not None:
            check_count("generations", self.generations)
        check_number("weight", self.weight, 0, 2)
        check_number("crossover_rate", self.crossover_rate, 0, 1)

    def __call__(self, search: Search) -> str:
        generations = search.plan(self.generations, self.population)
        duels, stream = Duels(search, self.population), new_stream(search.rng)
        duels.rates[0], duels.rates[1] = self.weight, self.crossover_rate
        room = duels.box, duels.rates, stream, duels.picks, duels.bits
        while left := max(0, generations - search.generation - 1):
            if search._cube() is None and (count := unattended(search, self.population, left)):
                with judging(search, self.population) as judge:
                    scores = np.empty(2 * self.population)
                    _generations(count, judge, duels.x, *room, duels.trials, duels.table, scores)
                search.generation += count
            search.advance(self.population)
            _breed(duels.x, *room, duels.trials)
            duels.settle(duels.score_trials())
        return f"all {generations} generations are done"


@inplace
def _breed(
    x: Floats, box: Floats, rates: Floats, stream: Words, picks: Words, bits: Words, trials: Floats
) -> None:
    size = x.shape[1]
    for k in range(size):
        a = other_than(stream, size, k, k, k)
        b = other_than(stream, size, k, a, a)
        picks[0, k], picks[1, k], picks[2, k] = a, b, other_than(stream, size, k, a, b)
    for i in range(len(x)):
        for k in range(size):
            trials[i, k] = x[i, picks[0, k]] + rates[0, k] * (x[i, picks[1, k]] - x[i, picks[2, k]])
    cross_into_box(x, box, rates[1], stream, picks[0], bits, trials)


@jit
def _generations(
    count: int,
    judge: Judge,
    x: Floats,
    box: Floats,
    rates: Floats,
    stream: Words,
    picks: Words,
    bits: Words,
    trials: Floats,
    table: Floats,
    scores: Floats,
) -> None:
    for _ in range(count):
        _breed(x, box, rates, stream, picks, bits, trials)
        evaluate(judge, None, trials)
        enter(trials, judge.table[1], judge.table[2:], table)
        score(judge, table[len(x)], table[len(x) + 1 :], scores)
        keep_winners(scores, x, trials, table)
