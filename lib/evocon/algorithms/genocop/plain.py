"""The ranges of Michalewicz, Logan and Swaminathan (1994) in plain NumPy, for reading.

Section 1 defines left(k) and right(k): how far x_k can move in a convex region D while the other
variables stay put. It has no formula for them, so these follow from the definition. The mutations
of `Genocop` (sections 3.1-3.3) stay within the same ranges, less a margin against rounding.
"""

from collections.abc import Callable

import numpy as np

from evocon._types import Floats


def linear_range(
    x: Floats, k: int, lower: Floats, upper: Floats, A: Floats, b: Floats
) -> tuple[float, float]:
    """left(k) and right(k), where D is the part of the box with A x <= b."""
    a = A[:, k]
    rest = b - A @ x + a * x[k]  # each row now reads a x_k <= rest
    left = max([lower[k], *(rest[a < 0] / a[a < 0])])
    right = min([upper[k], *(rest[a > 0] / a[a > 0])])
    return left, right


def convex_range(
    x: Floats, k: int, lower: Floats, upper: Floats, in_D: Callable[[Floats], bool]
) -> tuple[float, float]:
    """left(k) and right(k) for any convex D, by bisection from x_k toward each bound."""

    def end(bound: float) -> float:
        near, far = x[k], bound
        for _ in range(60):
            y = (near + far) / 2
            near, far = (y, far) if in_D(np.r_[x[:k], y, x[k + 1 :]]) else (near, y)
        return float(near)

    return end(lower[k]), end(upper[k])
