"""Constraint handlers.

One that scores is any callable ``handler(population, search)`` that returns a number for each
point, lower being better. The `Decoder` is of another kind: it changes the space searched.
"""

from evocon._checks import check_choice
from evocon.handlers.apm import AdaptivePenalty
from evocon.handlers.decoder import Decoder
from evocon.handlers.feasibility import FeasibilityRule
from evocon.handlers.mapping import HomomorphousMapping
from evocon.handlers.penalty import DynamicPenalty, StaticPenalty
from evocon.handlers.search import Scorer, Search

__all__ = [
    "AdaptivePenalty",
    "Decoder",
    "DynamicPenalty",
    "FeasibilityRule",
    "HomomorphousMapping",
    "Search",
    "StaticPenalty",
    "get",
    "names",
]

_HANDLERS: dict[str, Scorer | Decoder] = {
    "static": StaticPenalty(),
    "dynamic-linear": DynamicPenalty(power=1),
    "dynamic-quadratic": DynamicPenalty(power=2),
    "feasibility": FeasibilityRule(),
    "apm": AdaptivePenalty(),
    "decoder": Decoder(),
}


def names() -> list[str]:
    """The names that `get` knows, and that may follow the "+" in a method's name."""
    return list(_HANDLERS)


def get(name: str) -> Scorer | Decoder:
    """The handler of that name, with its default settings."""
    check_choice("handler", name, _HANDLERS)
    return _HANDLERS[name]
