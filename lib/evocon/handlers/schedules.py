"""Penalties whose weight follows the clock."""

from dataclasses import dataclass

from evocon._checks import check_count, check_number
from evocon._search.search import Search
from evocon._types import Floats
from evocon.handlers.weights import penalised
from evocon.problems.population import Population


@dataclass(frozen=True, kw_only=True)
class JoinesHouckPenalty:
    """f + (c t)^alpha sum of v_j^beta in generation t; Joines and Houck (1994).

    The formula is that of Michalewicz et al. (2000), section 3.2. We count t from 1. The defaults
    are the customary ones.
    """

    c: float = 0.5
    alpha: float = 2.0
    beta: float = 2.0

    def __post_init__(self) -> None:
        check_number("c", self.c, 0, 1e15)
        check_number("alpha", self.alpha, 0, 10)
        check_number("beta", self.beta, 0.01)

    def __call__(self, population: Population, search: Search) -> Floats:
        weight = float(self.c * (search.generation + 1)) ** self.alpha
        return penalised(population.f, weight, population.violation, self.beta)


@dataclass(frozen=True, kw_only=True)
class AnnealingPenalty:
    """f + sum of v_j^2 / (2 tau), as tau cools in stages; Genocop II (Michalewicz and Attia, 1994).

    Michalewicz et al. (2000), section 3.2, give the idea; the formula and the temperatures are
    those of Genocop II. The original keeps linear constraints by its operators, and starts each
    stage from copies of the best point, with a list of the constraints that are active there.
    Here the population lives on, and a constraint is active wherever it is violated.

    Parameters
    ----------
    temperature, freezing
        The first and the last tau.
    stages
        Equal parts of the run, between which tau falls by a constant factor. A run without a
        fixed end freezes within 20,000 generations.
    """

    temperature: float = 1.0
    freezing: float = 1e-6
    stages: int = 7

    def __post_init__(self) -> None:
        check_number("temperature", self.temperature, 1e-100, 1e100)
        check_number("freezing", self.freezing, 1e-100, self.temperature)
        check_count("stages", self.stages, 2)

    def __call__(self, population: Population, search: Search) -> Floats:
        stage = search.generation * self.stages // (search.generations or 20_000)
        cooled = min(1, stage / (self.stages - 1))
        tau = self.temperature * (self.freezing / self.temperature) ** cooled
        return penalised(population.f, 1 / (2 * tau), population.violation, 2)
