"""Calls of a problem's functions, in pieces, so that an interruption loses no finished one."""

import time
from collections.abc import Iterator, Sequence
from concurrent.futures import BrokenExecutor, Future
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from evocon._checks import BadReturn
from evocon._running.failure import Failure
from evocon._running.workers import Workers, executor_for, is_ours, release_workers, sender
from evocon._types import Floats
from evocon.problems.functions import FunctionProblem, Returned
from evocon.problems.problem import Problem

_PIECE_SECONDS = 0.02  # points are grouped only as far as they take less than this together


class Piece(NamedTuple):
    """Evaluated points, one a row. If only the constraints were asked for, f is zero."""

    x: Floats
    f: Floats
    g: Floats
    h: Floats

    @classmethod
    def failed(cls, x: Floats, widths: tuple[int, int]) -> "Piece":
        g, h = (np.full((len(x), width), np.nan) for width in widths)
        return cls(x, np.full(len(x), np.nan), g, h)

    @property
    def widths(self) -> tuple[int, int]:
        return self.g.shape[1], self.h.shape[1]

    def rows(self, rows: slice) -> "Piece":
        return Piece(self.x[rows], self.f[rows], self.g[rows], self.h[rows])


class Calls:
    """With `blind`, f is computed at feasible points only, and is zero at the others.

    With `tolerant`, a point at which a function raises gets NaN.
    """

    def __init__(self, problem: Problem, workers: Workers, blind: bool, tolerant: bool) -> None:
        self._problem, self._blind, self._tolerant = problem, blind, tolerant
        self._pointwise = isinstance(problem, FunctionProblem) and not problem.vectorized
        executor, self._workers = executor_for(workers)
        self._call = partial(_call, problem, blind)
        self._send = executor and sender(executor, partial(_call_elsewhere, problem, blind))
        self._executor, self._size = executor, 1
        #: What workers had finished out of turn when Ctrl-C came.
        self.ahead: list[Piece] = []
        #: The numbers of inequalities and equalities, once an evaluation has shown them.
        self.widths: tuple[int, int] | None = None
        self.last_error: BaseException | None = None

    def pieces(self, x: Floats, objective: bool) -> Iterator[Piece]:
        """In order. An exception gets the attribute `point`, after the pieces before it."""
        while len(x):
            parts, began = self._split(x), time.perf_counter()
            x = x[sum(map(len, parts)) :]
            futures: list[Future[Any]] = []
            read = 0
            try:
                if self._send:
                    futures = [self._send(part, objective) for part in parts]
                for i, part in enumerate(parts):
                    returned = _received(futures[i]) if futures else self._call(part, objective)
                    read += 1
                    yield from self._read(part, objective, returned)
            except BrokenExecutor:
                if is_ours(self._executor):
                    release_workers(kill=True)  # or the next call would inherit the broken pool
                raise
            except KeyboardInterrupt:
                for part, future in zip(parts[read:], futures[read:], strict=False):
                    if objective and future.done() and not future.exception():
                        count, values, _ = future.result()
                        self.ahead += [self._piece(part[:count], True, values)] if count else []
                raise
            finally:
                for future in futures:
                    future.cancel()
            each = (time.perf_counter() - began + 1e-9) * self._workers / sum(map(len, parts))
            self._size = max(1, min(int(_PIECE_SECONDS / each), 2 * self._size, 10_000))

    def _split(self, x: Floats) -> list[Floats]:
        """The parts to start on now: all of them if there are workers, and else the first."""
        size = -(-len(x) // self._workers)
        if self._pointwise:
            size = 1 if self._blind else min(size, self._size)
        return [x[i : i + size] for i in range(0, len(x) if self._send else 1, size)]

    def _read(self, x: Floats, objective: bool, returned: Returned) -> Iterator[Piece]:
        while True:
            count, values, error = returned
            if count:
                yield self._piece(x[:count], objective, values)
            if error is None:
                return
            known = self._pointwise or len(x) == 1  # which point it was
            fatal = isinstance(error, BadReturn) or not isinstance(error, Exception)
            if fatal or not self._tolerant:
                error.__dict__["point"] = (x[count] if known else x).copy()
                raise error
            if not known:
                for point in x[:, None]:
                    yield from self._read(point, objective, self._call(point, objective))
                return
            self.last_error = error
            yield Piece.failed(x[count : count + 1], self.widths or (0, 0))
            if not len(x := x[count + 1 :]):
                return
            returned = (
                _received(self._send(x, objective)) if self._send else self._call(x, objective)
            )

    def _piece(self, x: Floats, objective: bool, values: Sequence[Any]) -> Piece:
        problem = self._problem
        if isinstance(values, Piece):
            piece = values
        else:
            assert isinstance(problem, FunctionProblem)
            f = problem.objective_from(values[0], len(x)) if objective else np.zeros(len(x))
            piece = Piece(x, f, *problem.constraints_from(values[objective:], x))
        widths = piece.widths
        if self.widths not in (None, widths):
            raise BadReturn(f"the numbers of g and h changed from {self.widths} to {widths}")
        self.widths = widths
        return piece


def _call(problem: Problem, blind: bool, x: Floats, objective: bool, raw: bool = False) -> Returned:
    """The values are a `Piece`, or as a `FunctionProblem`'s functions returned them.

    With `raw` they are always the latter, since that problem learns its widths by reading them.
    """
    if isinstance(problem, FunctionProblem) and not (blind and objective):
        return problem.call(x, objective)
    try:
        if objective and not blind:
            return Returned(len(x), Piece(x, *problem.evaluate(x)), None)
        return Returned(len(x), _constraints_first(problem, x, objective, raw), None)
    except BaseException as error:
        return Returned(0, [], error)


def _constraints_first(problem: Problem, x: Floats, objective: bool, raw: bool) -> Sequence[Any]:
    if isinstance(problem, FunctionProblem):
        values = problem.returns(x, objective=False)
        g, h = problem.constraints_from(values, x)
    else:
        g, h = problem.constraints(x)
    f, wanted = np.zeros(len(x)), (g <= 0).all(axis=1) & (np.abs(h) <= problem.eq_tol).all(axis=1)
    if objective and wanted.any():
        f[wanted] = problem.objective_values(x[wanted])
    if raw and isinstance(problem, FunctionProblem):
        return [[f] if problem.vectorized else f.tolist(), *values]
    return Piece(x, f, g, h)


def _call_elsewhere(problem: Problem, blind: bool, x: Floats, objective: bool) -> tuple[Any, ...]:
    count, values, error = _call(problem, blind, x, objective, raw=True)
    return count, values, None if error is None else Failure.of(error)


def _received(future: Future[Any]) -> Returned:
    count, values, failure = future.result()
    return Returned(count, values, None if failure is None else failure.error)
