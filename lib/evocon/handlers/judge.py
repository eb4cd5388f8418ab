"""Evaluation and scoring from within a kernel, for generations in which nothing needs Python.

A generation of 70 on a built-in problem takes about as long as the calls from Python to its
kernels. So an algorithm may chain those same kernels in compiled code, for as many generations as
`unattended` allows. The run is the same, bit for bit.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

import numpy as np

from evocon._jit import inplace, jit
from evocon._search.evaluator import record
from evocon._search.search import Search
from evocon._types import Floats, Ints
from evocon.handlers.decoder.mapping import decode_columns
from evocon.handlers.decoder.moves import Cube, bend
from evocon.problems.compiled import Kernel
from evocon.problems.intrinsics import call_address

_LONGEST = 100_000  # evaluations between returns to Python, which notices Ctrl-C


class Judge(NamedTuple):
    """`table` receives each batch. `counts` are nfev, failures, improved_at and ncev."""

    kernel: Kernel
    scorer_address: int
    scorer_settings: Floats
    table: Floats
    weights: Floats
    best: Floats
    trace: Floats
    counts: Ints


def unattended(search: Search, size: int, left: int) -> int:
    """How many of the generations that are `left`, of `size` evaluations each. Never the last."""
    allowed = search._unattended()
    if allowed <= 0 or "_score_kernel" not in vars(type(search._scorer)):
        return 0
    affordable = left if search.remaining is None else search.remaining // size
    return max(0, int(min(allowed, left - 1, affordable - 1, _LONGEST // size)))


@contextmanager
def judging(search: Search, size: int) -> Iterator[Judge]:
    evaluator, kernel = search._evaluator, search._evaluator.kernel
    assert kernel is not None
    m, counts = kernel.inequalities + kernel.equalities, np.array([evaluator.nfev, 0, 0, 0])
    table = np.empty((2 + m, size))
    rule: tuple[int, Floats] = search._scorer._score_kernel()  # type: ignore[attr-defined]
    try:
        yield Judge(kernel, *rule, table, np.empty(m), evaluator.best, evaluator.trace, counts)
    finally:
        nfev, failures, improved_at, ncev = counts.tolist()
        evaluator.ncev += ncev
        evaluator.catch_up(nfev, failures, improved_at)


@jit
def evaluate(judge: Judge, cube: Cube | None, x: Floats) -> Floats:
    """Fill the judge's table from these columns, and return the points that they stand for."""
    if cube is not None:  # as `CubeSearch._to_problem`
        y, x = x, np.empty(x.shape)
        if cube.exponent != 1:
            bend(y, cube.exponent, cube.heading, False, x)
            y, x = x, np.empty(x.shape)
        judge.counts[3] += decode_columns(judge.kernel, cube.origin, y, cube.subintervals, x)[0]
    (address, data, p, _, eq_tol), counts = judge.kernel, judge.counts
    failures, improved_at = record(
        address, data, x, judge.table, p, eq_tol, counts[0], judge.best, judge.trace
    )
    counts[0] += x.shape[1]
    counts[1] += failures
    counts[2] = max(counts[2], improved_at)
    if cube is not None:
        for f in judge.table[1]:
            cube.least[0] = min(cube.least[0], f)
    return x


@inplace
def score(judge: Judge, f: Floats, violation: Floats, scores: Floats) -> None:
    call_address(judge.scorer_address, violation, judge.scorer_settings, f, judge.weights, scores)
