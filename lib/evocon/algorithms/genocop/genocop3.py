"""Genocop III: Genocop on two populations; Michalewicz et al. (2000), section 3.3."""

from dataclasses import dataclass

from evocon._checks import check_count
from evocon._search.search import Search
from evocon.algorithms.genocop.breeding import Breeder
from evocon.algorithms.genocop.genocop import Genocop
from evocon.handlers.linear.repair import RepairSpace


@dataclass(frozen=True, kw_only=True)
class GenocopIII(Genocop):
    """`Genocop` on the search points, and now and then on the reference points of `Repair`.

    Search points keep the linear constraints. Every `reference_period` generations the reference
    points breed too, and keep those of their offspring that are feasible.
    """

    reference_period: int = 10

    def __post_init__(self) -> None:
        super().__post_init__()
        check_count("reference_period", self.reference_period)

    def __call__(self, search: Search) -> str:
        if not isinstance(search.space, RepairSpace):
            raise ValueError("GenocopIII needs the handler Repair; with others use Genocop")
        return super().__call__(search)

    def _after_generation(self, search: Search, breeder: Breeder, decay: float) -> None:
        space = search.space
        assert isinstance(space, RepairSpace)
        if (search.generation + 1) % self.reference_period == 0:
            count = min(self.offspring, len(space.references) - 1)
            space.offer(*breeder.breed(space.references, space.reference_f, count, decay))
