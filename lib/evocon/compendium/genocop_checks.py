"""Measurements of Genocop's operators at work, for the claims about them."""

import numpy as np

from evocon._running.method import Method
from evocon._solving.minimize import minimize
from evocon._types import Floats
from evocon.algorithms.closed_operators import Region, simple_crossover
from evocon.algorithms.genocop import Genocop
from evocon.algorithms.stream import new_stream
from evocon.handlers.elimination import Elimination
from evocon.handlers.polytope import Polytope
from evocon.handlers.search import Search
from evocon.problems.population import Population
from evocon.problems.problem import Problem


def stepwise(method: Method) -> Method:
    """The same method without compiled stretches: each generation returns to Python."""

    def algorithm(search: Search) -> str | None:
        search._unattended = lambda: 0  # type: ignore[method-assign]
        return method.algorithm(search)

    return Method(algorithm, method.handler)


def populations(problem: Problem, generations: int, seed: int) -> list[Floats]:
    """The points of each generation of one run of the revised system."""
    seen = []

    def watched(search: Search) -> str:
        def watch(points: Floats, population: Population) -> None:
            seen.append(population.x.copy())

        search.remap = watch  # type: ignore[method-assign]
        return Genocop(generations=generations)(search)

    minimize(problem, method=stepwise(Method(watched, Elimination())), seed=seed, progress=False)
    return seen


def largest_violation(problem: Problem, generations: int = 3600) -> float:
    """Of all individuals of a run. Every offspring is one of them for a generation at least."""
    x = np.vstack(populations(problem, generations, 0))
    g, h = problem.constraints(x)
    return float(np.hstack([g, np.abs(h), problem.lower - x, x - problem.upper]).max())


def back_off_rates(problem: Problem, runs: int = 10, pairs: int = 50) -> tuple[list[int], Floats]:
    """Some generations, and the share of simple crossovers with a = 0 by generation and run."""
    polytope, rng = Polytope(problem), np.random.default_rng(0)
    region = Region(polytope.box, polytope.walls, np.empty(polytope.walls.shape[1]))
    moments, stream = [1, 10, 30, 100, 300, 1000], new_stream(rng)
    rates = np.zeros((len(moments), runs))
    for run in range(runs):
        seen = populations(problem, moments[-1], run)
        for row, generation in enumerate(moments):
            z = polytope.coordinates(seen[generation - 1])
            for _ in range(pairs):
                x, y = np.ascontiguousarray(rng.choice(z, 2, replace=False))
                a = simple_crossover(region, None, x, y, x.copy(), y.copy(), stream)
                rates[row, run] += (a == 0) / pairs
    return moments, rates
