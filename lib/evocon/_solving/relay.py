"""The problem as a method under `minimize` sees it."""

from collections.abc import Callable, Iterator

import numpy as np
from numpy.typing import ArrayLike

from evocon._search.evaluator import Values
from evocon._solving.calls import Calls, Piece
from evocon._solving.journal import Journal
from evocon._types import Floats
from evocon.problems.compiled import CompiledProblem, Kernel
from evocon.problems.problem import Problem


class NothingWorked(Exception):
    """Every point so far has raised, so the number of constraints is still unknown."""


class Relay(Problem):
    """Has the data of `plain`, but takes values from the checkpoint, and after it from `calls`.

    It is a `Problem` because decoders ask the problem itself for its constraints. `tick` is called
    between pieces and may raise. `salvage` gets the finished pieces of a batch that is cut short.
    """

    def __init__(
        self,
        plain: Problem,
        calls: Calls,
        journal: Journal | None,
        tick: Callable[[], None],
        salvage: Callable[[list[Piece]], None],
    ) -> None:
        vars(self).update(vars(plain))
        self._plain, self._calls, self._journal = plain, calls, journal
        self._tick, self._salvage = tick, salvage

    def evaluate(self, points: ArrayLike) -> Values:
        done: list[Piece] = []
        try:
            done.extend(self._pieces(self.as_points(points), objective=True))
            return self._joined(done)
        except BaseException:
            self._salvage(done + self._calls.ahead)
            raise

    def constraints(self, points: ArrayLike) -> tuple[Floats, Floats]:
        return self._joined(list(self._pieces(self.as_points(points), objective=False)))[1:]

    def _pieces(self, x: Floats, objective: bool) -> Iterator[Piece]:
        for piece in self._journal.replay(x, objective) if self._journal else ():
            x = x[len(piece.x) :]
            if piece.g.size or piece.h.size or not np.isnan(piece.f).all():
                self._calls.widths = piece.widths
            yield piece
        left = len(x)
        for piece in self._calls.pieces(x, objective):
            try:
                if self._journal:
                    self._journal.append(piece, objective)
            finally:
                yield piece  # a point that was paid for counts, even if it could not be stored
            left -= len(piece.x)
            if left or not objective:
                self._tick()

    def _joined(self, pieces: list[Piece]) -> Values:
        if (widths := self._calls.widths) is None:
            raise NothingWorked
        # Points that raised before the widths were known have none.
        whole = [p if p.widths == widths else Piece.failed(p.x, widths) for p in pieces]
        if len(whole) == 1:
            return whole[0][1:]
        _, f, g, h = map(np.concatenate, zip(*whole, strict=True))
        return f, g, h


class CompiledRelay(Relay, CompiledProblem):
    """Keeps a built-in problem's kernel within reach of compiled loops."""

    _plain: CompiledProblem

    def _kernel(self) -> Kernel:
        return self._plain._kernel()
