"""Evaluated points, and how g and h become violations."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from evocon._jit import inlined, jitable
from evocon._types import Bools, Floats, Ints


@dataclass(slots=True)
class Population:
    """Evaluated points, one a row.

    `violation` has a column for each constraint, inequalities first: max(0, g), and
    max(0, |h| - eq_tol). A failed evaluation, one with NaN or infinity in f or in a
    violation, has f = inf and all violations infinite.
    """

    x: Floats
    f: Floats
    violation: Floats

    def __len__(self) -> int:
        return len(self.f)

    def __getitem__(self, rows: Ints | Bools | slice) -> Self:
        return type(self)(self.x[rows], self.f[rows], self.violation[rows])

    def copy(self) -> Self:
        return type(self)(self.x.copy("F"), self.f.copy(), self.violation.copy("F"))

    @property
    def feasible(self) -> Bools:
        """True for each point that keeps all constraints."""
        return ~self.violation.any(axis=1) & np.isfinite(self.f)


@inlined
def put(
    x: Floats, f: Floats, v: Floats, rows: Ints, new_x: Floats, new_f: Floats, new_v: Floats
) -> None:
    """Overwrite the points at `rows` with the new ones; all are given as columns."""
    for k in range(len(rows)):
        f[rows[k]] = new_f[k]
        for i in range(len(x)):
            x[i, rows[k]] = new_x[i, k]
        for j in range(len(v)):
            v[j, rows[k]] = new_v[j, k]


@inlined
def measure(f: Floats, violation: Floats, inequalities: int, eq_tol: float, largest: Floats) -> int:
    """Turn g and h into violations; mark failed evaluations as `Population` says; count them.

    A violation is v_j of Barbosa and Lemonge (2002), eq. 2, less the tolerance of an equality.
    """
    for i in range(len(f)):
        largest[i] = 0.0 if abs(f[i]) < np.inf else np.inf
    for j in range(len(violation)):
        for i in range(len(f)):
            excess = violation[j, i] if j < inequalities else abs(violation[j, i]) - eq_tol
            amount = 0.0 if excess <= 0 else excess if excess > 0 else np.inf
            violation[j, i], largest[i] = amount, amount if amount > largest[i] else largest[i]
    failures = 0
    for i in range(len(f)):
        if largest[i] == np.inf:
            failures += 1
            f[i] = np.inf
            for j in range(len(violation)):
                violation[j, i] = np.inf
    return failures


@jitable
def sum_violations(violation: Floats, exponent: float, totals: Floats) -> None:
    """Fill in each point's sum of violation^exponent; `violation` has a column for each point."""
    for i in range(len(totals)):
        totals[i] = 0.0
    for j in range(len(violation)):
        for i in range(len(totals)):
            totals[i] += violation[j, i] if exponent == 1 else violation[j, i] ** exponent
