"""The generational GA of Barbosa and Lemonge (2002) and of Koziel and Michalewicz (1998)."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from evocon._checks import check_choice, check_count, check_flag, check_number, check_shares
from evocon._jit import inplace, jit
from evocon._search.search import Search
from evocon._types import Floats, Ints, Words
from evocon.algorithms.gray import GrayCode, cross, decode, flip_at_random
from evocon.algorithms.selection import (
    ProportionalSelection,
    RankSelection,
    Rule,
    check_selection,
    draw_parents,
    weigh,
)
from evocon.algorithms.stream import new_stream
from evocon.handlers.decoder.moves import Cube
from evocon.handlers.judge import Judge, evaluate, judging, score, unattended
from evocon.problems.compiled import transposed


@dataclass(frozen=True, kw_only=True)
class BinaryGA:
    """A Gray-coded generational GA. The defaults have the rates of Barbosa and Lemonge.

    Their selection is stronger than our main reading of that paper, which is the preset "apm".

    Parameters
    ----------
    population, generations
        A run evaluates population * generations points, the first population and the elites
        included. By default it lasts as long as the budget, or 5000 generations without one.
    bits, integer_bits
        For each real and each integer variable.
    selection
        A `RankSelection` or a `ProportionalSelection`.
    crossover_rate, crossover_shares
        The chance that a pair is crossed, and the shares of one-point, two-point and uniform
        crossover.
    mutation_rate, final_mutation_rate, mutation_decay
        The chance that a bit flips. With a final rate it goes from p(0) to p(T) as
        p(0) - (p(0) - p(T)) (t / T)^decay; Koziel and Michalewicz, footnote 5.
    elitism
        Which individual survives unchanged: "none", the "best" by score, or the "best-feasible",
        which is the best by score only while none is feasible.
    elite_mutant
        Whether a copy of the elite with one bit flipped joins it.
    patience
        Stop after this many generations without a better point.
    """

    population: int = 70
    generations: int | None = None
    bits: int = 25
    integer_bits: int = 8
    selection: RankSelection | ProportionalSelection = field(default_factory=RankSelection)
    crossover_rate: float = 0.8
    crossover_shares: tuple[float, float, float] = (0.2, 0.4, 0.4)
    mutation_rate: float = 0.03
    final_mutation_rate: float | None = None
    mutation_decay: float = 4.0
    elitism: str = "best-feasible"
    elite_mutant: bool = True
    patience: int | None = None

    def __post_init__(self) -> None:
        check_count("population", self.population, 3)
        for name in ("generations", "patience"):
            if getattr(self, name) is not None:
                check_count(name, getattr(self, name))
        check_count("bits", self.bits, 1, 52)
        check_count("integer_bits", self.integer_bits, 1, 52)
        check_selection(self.selection)
        check_number("crossover_rate", self.crossover_rate, 0, 1)
        check_shares("crossover_shares", self.crossover_shares, 3)
        check_number("mutation_rate", self.mutation_rate, 0, 0.49)
        if self.final_mutation_rate is not None:
            check_number("final_mutation_rate", self.final_mutation_rate, 0, 0.49)
        check_number("mutation_decay", self.mutation_decay)
        check_choice("elitism", self.elitism, ("none", "best", "best-feasible"))
        check_flag("elite_mutant", self.elite_mutant)

    def __call__(self, search: Search) -> str:
        generations = search.plan(self.generations, self.population)
        code = GrayCode(
            search.lower, search.upper, search.integrality, self.bits, self.integer_bits
        )
        chances = self.crossover_rate * np.array(self.crossover_shares, dtype=float)
        stream = new_stream(search.rng)
        genes = code.random(self.population, search.rng)
        genes[: len(search.x0)] = code.encode(search.x0[: self.population])
        size, universal = self.population, self.selection.sampling == "universal"
        weights, parents = np.empty(size), np.empty(size, np.int64)
        elites = 0 if self.elitism == "none" else 1 + self.elite_mutant
        breeding = chances, elites, code.loci, stream, np.empty_like(genes)
        prefer_feasible, rule = self.elitism == "best-feasible", self.selection._rule(size)
        flips = self._flips(code, generations, search.rng)

        while left := generations - search.generation:
            if rule and not self.patience and (count := unattended(search, size, left)):
                some = np.fromiter(flips, np.int64, count)
                room = np.empty(genes.shape[::-1]), np.empty(size), weights, parents
                with judging(search, size) as judge:
                    rules = code.table, rule, universal, prefer_feasible
                    _generations(judge, search._cube(), genes, some, rules, breeding, room)
                search.generation += count
            points = code.decode(genes)
            population = search.evaluate(points)
            scores = search.score(population)
            if (moved := search.remap(points, population)) is not None:
                genes = np.ascontiguousarray(code.encode(moved))
            if self.patience and search.since_improvement >= self.patience * size:
                return f"no better point in {self.patience} generations"
            elite = 0
            if elites:
                elite = _elite(
                    population.f, transposed(population.violation), scores, prefer_feasible
                )
            self.selection._weigh(scores, weights)
            draw_parents(weights, universal, stream, parents)
            search.mate(population, parents)
            _breed(genes, parents, next(flips), elite, *breeding)
            search.generation += 1
        return f"all {generations} generations are done"

    def _flips(self, code: GrayCode, generations: int, rng: np.random.Generator) -> Iterator[int]:
        """The number of bit flips for each generation."""
        first = self.mutation_rate
        last = first if self.final_mutation_rate is None else self.final_mutation_rate
        for start in range(0, generations, 1000):
            t = np.arange(start, min(start + 1000, generations))
            rates = first - (first - last) * (t / generations) ** self.mutation_decay
            yield from code.flips(self.population, rates, rng).tolist()


@inplace
def _elite(f: Floats, violation: Floats, scores: Floats, prefer_feasible: bool) -> int:
    elite, least = 0, np.inf
    for i in range(len(f)):
        if scores[i] < scores[elite]:
            elite = i
    if prefer_feasible:
        for i in range(len(f)):
            better = f[i] < least
            for j in range(len(violation)):
                better &= violation[j, i] == 0
            if better:
                elite, least = i, f[i]
    return elite


@inplace
def _breed(
    genes: Words,
    parents: Ints,
    flips: int,
    elite: int,
    chances: Floats,
    elites: int,
    loci: Ints,
    stream: Words,
    children: Words,
) -> None:
    """Replace the genes by their children."""
    for row in range(len(parents)):
        parent = np.uint64(parents[row])
        for i in range(genes.shape[1]):
            children[row, i] = genes[parent, i]
    cross(children, loci, chances, stream)
    flip_at_random(children, loci, flips, stream)
    for row in range(elites):  # children are in random order, so the first may as well make room
        for i in range(genes.shape[1]):
            children[row, i] = genes[elite, i]
    if elites == 2:
        flip_at_random(children[1:2], loci, 1, stream)
    for row in range(len(genes)):
        for i in range(genes.shape[1]):
            genes[row, i] = children[row, i]


@jit
def _generations(
    judge: Judge,
    cube: Cube | None,
    genes: Words,
    flips: Ints,
    rules: tuple[Floats, Rule, bool, bool],
    breeding: tuple[Floats, int, Ints, Words, Words],
    room: tuple[Floats, Floats, Floats, Ints],
) -> None:
    (grid, rule, universal, prefer_feasible), (points, scores, weights, parents) = rules, room
    f, violation, stream = judge.table[1], judge.table[2:], breeding[3]
    for count in flips:
        decode(genes, grid, points)
        evaluate(judge, cube, points)
        score(judge, f, violation, scores)
        weigh(rule, scores, weights)
        draw_parents(weights, universal, stream, parents)
        _breed(genes, parents, count, _elite(f, violation, scores, prefer_feasible), *breeding)
