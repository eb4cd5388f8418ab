"""Genocop, the real-coded GA of Michalewicz, Logan and Swaminathan (1994)."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from evocon._checks import check_choice, check_count, check_flag, check_number
from evocon._jit import jit
from evocon._search.search import Search
from evocon._types import Floats
from evocon.algorithms.genocop.breeding import OPERATORS, Breeder, compiled_breed
from evocon.algorithms.selection import FEW, ranks_of
from evocon.handlers.decoder.moves import Cube
from evocon.handlers.judge import Judge, evaluate, judging, score, unattended
from evocon.problems.population import put


@dataclass(frozen=True, kw_only=True)
class Genocop:
    """Seven operators that keep offspring inside the region that the handler names.

    With `evocon.handlers.Elimination` that is the feasible region, and with a handler that scores
    just the box. The defaults are our main reading of the paper's revised system.

    Parameters
    ----------
    population, offspring
        Each generation makes `offspring` points, the paper's k. They replace as many others, but
        never the best.
    generations
        By default as many as the budget allows, or 5000 without one.
    operators
        Any of "uniform", "boundary", "non-uniform", "whole non-uniform", "arithmetical", "simple"
        and "heuristic". Each makes an equal share of the offspring.
    b
        The larger, the sooner non-uniform mutation narrows.
    original
        Use the first system's details (section 4): its Delta, the weight 0.25 in arithmetical
        crossover, and whole mutation from left to right.
    pressure
        The chance that the best is drawn as a parent; each next rank has 1 - pressure times the
        chance. Those to be replaced are drawn likewise from the other end.
    selection
        The paper does not describe it. Under "ranked" every parent is drawn by rank. "released"
        follows the public ports of the authors' program, such as display-none/ParallelGenocop.jl:
        only crossovers select by rank, and a mutation takes any individual but the best, and
        replaces it.
    start
        "many" scatters the first population over the region; "one" fills it with copies of one
        point, which is the first of `x0` if given.
    adaptive
        Our extension: give the operators shares that follow their recent gains.
    """

    population: int = 70
    offspring: int = 28
    generations: int | None = None
    operators: Sequence[str] = OPERATORS
    b: float = 6.0
    original: bool = False
    pressure: float = 0.03
    start: str = "many"
    adaptive: bool = False
    selection: str = "ranked"

    def __post_init__(self) -> None:
        check_count("population", self.population, 2)
        check_count("offspring", self.offspring, 1, self.population - 1)
        if self.generations is not None:
            check_count("generations", self.generations)
        if isinstance(self.operators, str) or not len(self.operators):
            raise ValueError(f"operators must list one or more of: {', '.join(OPERATORS)}")
        for name in self.operators:
            check_choice("operator", name, OPERATORS)
        object.__setattr__(self, "operators", tuple(self.operators))
        check_number("b", self.b)
        check_flag("original", self.original)
        check_number("pressure", self.pressure, 0.001, 0.5)
        check_choice("selection", self.selection, ("ranked", "released"))
        check_choice("start", self.start, ("many", "one"))
        check_flag("adaptive", self.adaptive)

    def __call__(self, search: Search) -> str:
        generations = search.plan(self.generations, self.offspring, already=self.population)
        released = self.selection == "released"
        breeder = Breeder(search, self.operators, self.original, self.pressure, released)
        x = self._first_population(search, breeder)
        population = search.evaluate(x).copy()
        scores = search.score(population)
        steady = not self.adaptive and search._inside is None and self.population <= FEW
        while (left := generations - search.generation) > 0:
            if steady and (count := unattended(search, self.offspring, left)):
                nursery = breeder.nursery(self.population, self.offspring)
                columns = population.x.T, population.f, population.violation.T
                schedule = search.generation, count, generations, float(self.b)
                with judging(search, self.offspring) as judge:
                    _generations(judge, search._cube(), schedule, nursery, x, columns, scores)
                search.generation += count
            decay = (1 - search.generation / generations) ** self.b
            children, slots = breeder.breed(x, scores, self.offspring, decay)
            born = search.evaluate(children)
            x[slots] = children
            population._put(slots, born)
            before, scores = scores, search.score(population)
            if self.adaptive:
                breeder.reward(before, scores[slots])
            if (moved := search.remap(x, population)) is not None:
                x = np.ascontiguousarray(moved)
                population = search.evaluate(x).copy()
                scores = search.score(population)
            self._after_generation(search, breeder, decay)
            search.advance(self.offspring)
        return f"all {generations} generations are done"

    def _first_population(self, search: Search, breeder: Breeder) -> Floats:
        given = search.x0[: self.population]
        if self.start == "one":
            first = given[:1] if len(given) else breeder.scattered(1)
            return np.repeat(first, self.population, axis=0)
        return np.ascontiguousarray(
            np.vstack([given, breeder.scattered(self.population - len(given))])
        )

    def _after_generation(self, search: Search, breeder: Breeder, decay: float) -> None:
        """A hook for `GenocopIII`."""


@jit
def _generations(
    judge: Judge,
    cube: Cube | None,
    schedule: tuple[int, int, int, float],
    nursery: tuple[Any, ...],
    x: Floats,
    population: tuple[Floats, Floats, Floats],
    scores: Floats,
) -> None:
    (first, count, generations, b), (points, f, violation) = schedule, population
    children, slots = nursery[-2], nursery[-1][0, :-1]
    order, columns = np.empty(len(x), np.int64), np.empty((x.shape[1], len(slots)))
    for generation in range(first, first + count):
        for i, rank in enumerate(ranks_of(scores)):
            order[rank] = i
        compiled_breed(None, x, order, (1 - generation / generations) ** b, *nursery)
        for k in range(len(slots)):
            for i in range(x.shape[1]):
                x[slots[k], i] = columns[i, k] = children[k, i]
        born = evaluate(judge, cube, columns)
        put(points, f, violation, slots, born, judge.table[1], judge.table[2:])
        score(judge, f, violation, scores)
