"""Random numbers inside kernels.

Handing a NumPy `Generator` to a kernel costs more than a whole generation of a GA. So kernels
get the four words of state of NumPy's SFC64 generator, and step it themselves.
"""

import math

import numpy as np

from evocon._jit import inplace
from evocon._types import Words


def new_stream(rng: np.random.Generator) -> Words:
    return np.random.SFC64(rng.integers(2**63)).state["state"]["state"].copy()


@inplace
def word(stream: Words) -> np.uint64:
    """64 random bits."""
    a, b, c = stream[0], stream[1], stream[2]
    result = a + b + stream[3]
    stream[0] = b ^ (b >> np.uint64(11))
    stream[1] = c + (c << np.uint64(3))
    stream[2] = ((c << np.uint64(24)) | (c >> np.uint64(40))) + result
    stream[3] += np.uint64(1)
    return result


@inplace
def uniform(stream: Words) -> float:
    """From [0, 1)."""
    return float(np.int64(word(stream) >> np.uint64(11))) * 2.0**-53


@inplace
def below(stream: Words, count: int) -> int:
    """From 0 to count - 1, for a count far below 2^32."""
    return int(np.int64(word(stream) >> np.uint64(33)) * count >> 31)


@inplace
def normal(stream: Words) -> float:
    """Standard normal, by Marsaglia's polar method."""
    while True:
        u, v = 2 * uniform(stream) - 1, 2 * uniform(stream) - 1
        square = u * u + v * v
        if 0 < square < 1:
            return u * math.sqrt(-2 * math.log(square) / square)
