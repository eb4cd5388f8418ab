"""The adaptive penalty of Barbosa and Lemonge (2002) in plain NumPy, for reading.

`AdaptivePenalty` computes the same F, compiled. Arrays have a row for each individual and a column
for each constraint. Section 3 prints f / <f> in F, where eq. 5 and the proof have f-bar; we take
f-bar. Eq. 6 is 0/0 in a population without violations, where k plays no part.
"""

import numpy as np

from evocon._types import Floats


def violations(g: Floats, h: Floats, tolerance: float = 1e-4) -> Floats:
    """v, for the paper's constraints g >= 0 and h = 0. The library's g has the other sign."""
    g = np.hstack([g, tolerance - abs(h)])  # section 4 makes each equality an inequality
    return np.maximum(0, -g)  # eq. 2


def fitness(f: Floats, v: Floats) -> Floats:
    """F, to be minimised. A mean over the population is the paper's < >."""
    if not v.any():
        return f
    f_bar = np.maximum(f, f.mean())  # eq. 5
    k = abs(f.mean()) * v.mean(axis=0) / (v.mean(axis=0) ** 2).sum()  # eq. 6
    return np.where(v.any(axis=1), f_bar + v @ k, f)  # F, just before eq. 5
