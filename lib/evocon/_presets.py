"""Methods by name: the papers' systems, and every pair of algorithm and handler."""

from evocon import algorithms, handlers
from evocon._checks import check_choice
from evocon._method import Method
from evocon.algorithms import BinaryGA, ProportionalSelection

PRESETS = {
    # Barbosa and Lemonge (2002), section 4
    "apm": Method(BinaryGA(), handlers.AdaptivePenalty()),
    # Koziel and Michalewicz (1998), section 3
    "decoder": Method(
        BinaryGA(
            selection=ProportionalSelection(),
            crossover_rate=0.9,
            crossover_shares=(1, 0, 0),
            mutation_rate=0.005,
            final_mutation_rate=0.00005,
            elitism="none",
        ),
        handlers.Decoder(),
    ),
}


def as_method(method: str | Method) -> Method:
    if isinstance(method, Method):
        return method
    if isinstance(method, str) and "+" in method:
        algorithm, handler = method.split("+", 1)
        return Method(algorithms.get(algorithm.strip()), handlers.get(handler.strip()))
    check_choice("method", method, [*PRESETS, "<algorithm>+<handler>"])
    return PRESETS[method]
