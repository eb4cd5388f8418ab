"""The repair of Genocop III in plain NumPy, a point at a time, for reading.

`Repair` finds the same z, compiled, for a search point s and a feasible reference point r.
Michalewicz et al. (2000), section 3.3, and Kato et al. (2008) name the method but print no formula
for it. `Repair` says where these rules come from.
"""

from collections.abc import Callable, Iterable

from evocon._types import Floats

Feasible = Callable[[Floats], bool]


def by_trials(s: Floats, r: Floats, feasible: Feasible, shares: Iterable[float]) -> Floats:
    """The first feasible z = a s + (1 - a) r, or else r.

    The shares a are uniform in [0, 1) for "random", and 1/2, 1/4, ... for "halving". With
    `keep_feasible`, a = 1 comes before them.
    """
    for a in shares:
        z = a * s + (1 - a) * r
        if feasible(z):
            return z
    return r


def by_bisection(s: Floats, r: Floats, feasible: Feasible, tries: int) -> Floats:
    """A feasible s itself, or else a feasible z near a boundary between r and s."""
    if feasible(s):
        return s
    for _ in range(tries):
        z = (s + r) / 2
        r, s = (z, s) if feasible(z) else (r, z)
    return r
