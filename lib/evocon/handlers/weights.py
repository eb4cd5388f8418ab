"""Penalty weights: their range, their checks, and the score that they give."""

from typing import Any

import numpy as np

from evocon._checks import check_number
from evocon._types import Floats

#: Weights that adapt stay in this range, since from zero or infinity they could not return.
LIGHTEST, HEAVIEST = 1e-100, 1e100


def numbers(name: str, values: Any, low: float = 0) -> tuple[float, ...]:
    """A checked list of numbers, as a tuple, which prints in full and compares by value."""
    if not isinstance(values, list | tuple | np.ndarray) or not len(values):
        raise ValueError(f"{name} must be a list of numbers; got {values!r}")
    for value in values:
        check_number(f"each of {name}", value, low)
    return tuple(map(float, values))


def check_one_each(name: str, given: int, violation: Floats) -> None:
    if given not in (1, violation.shape[1]):
        raise ValueError(
            f"{name} are given for {given} constraints, and the problem has {violation.shape[1]}"
        )


@np.errstate(over="ignore")
def penalised(f: Floats, weight: float, violation: Floats, exponent: float = 1) -> Floats:
    """f + weight * sum of violation^exponent. It may overflow to inf, but is never NaN."""
    if weight == 0:
        return f.copy()
    terms = violation if exponent == 1 else violation**exponent
    return f + min(weight, 1e308) * terms.sum(axis=1)
