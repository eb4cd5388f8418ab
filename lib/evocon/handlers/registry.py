"""The handlers by name."""

import copy

from evocon._checks import check_choice
from evocon._search.search import Scorer
from evocon.handlers.apm import AdaptivePenalty
from evocon.handlers.aschea import ASCHEA
from evocon.handlers.behavioural_memory import BehaviouralMemory
from evocon.handlers.coevolution import Coevolution
from evocon.handlers.death import DeathPenalty
from evocon.handlers.decoder.handler import Decoder
from evocon.handlers.epsilon import EpsilonConstraint
from evocon.handlers.feasibility import FeasibilityRule
from evocon.handlers.feedback import BeanPenalty, NearFeasibilityPenalty, WeightAdaptation
from evocon.handlers.interface import Transformer
from evocon.handlers.linear.elimination import Elimination
from evocon.handlers.linear.repair import Repair
from evocon.handlers.multi_level import MultiLevelPenalty
from evocon.handlers.multi_objective import VEGA, SurryRanking
from evocon.handlers.penalty import DynamicPenalty, StaticPenalty
from evocon.handlers.powell_skolnick import PowellSkolnickPenalty
from evocon.handlers.schedules import AnnealingPenalty, JoinesHouckPenalty
from evocon.handlers.segregated import SegregatedPenalty
from evocon.handlers.self_adaptive import SelfAdaptiveFitness
from evocon.handlers.stochastic_ranking import StochasticRanking

_HANDLERS: dict[str, Scorer | Transformer] = {
    "static": StaticPenalty(),
    "dynamic-linear": DynamicPenalty(power=1),
    "dynamic-quadratic": DynamicPenalty(power=2),
    "feasibility": FeasibilityRule(),
    "apm": AdaptivePenalty(),
    "epsilon": EpsilonConstraint(),
    "death": DeathPenalty(),
    "multi-level": MultiLevelPenalty(),
    "joines-houck": JoinesHouckPenalty(),
    "annealing": AnnealingPenalty(),
    "bean": BeanPenalty(),
    "nft": NearFeasibilityPenalty(),
    "weight-adaptation": WeightAdaptation(),
    "segregated": SegregatedPenalty(),
    "behavioural-memory": BehaviouralMemory(),
    "powell-skolnick": PowellSkolnickPenalty(),
    "stochastic-ranking": StochasticRanking(),
    "aschea": ASCHEA(),
    "self-adaptive": SelfAdaptiveFitness(),
    "vega": VEGA(),
    "surry": SurryRanking(),
    "coevolution": Coevolution(),
    "decoder": Decoder(),
    "elimination": Elimination(),
    "repair": Repair(),
}


def names() -> list[str]:
    """The names that `get` knows, and that may follow the "+" in a method's name."""
    return list(_HANDLERS)


def get(name: str) -> Scorer | Transformer:
    """The handler of that name, with its default settings."""
    check_choice("handler", name, _HANDLERS)
    return copy.deepcopy(_HANDLERS[name])  # some learn as they are called
