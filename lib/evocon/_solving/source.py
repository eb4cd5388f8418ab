"""Where the evaluator of `minimize` gets its values."""

from collections.abc import Callable, Iterator

import numpy as np

from evocon._search.evaluator import Values
from evocon._solving.calls import Calls, Piece
from evocon._solving.journal import Journal
from evocon._types import Floats


class NothingWorked(Exception):
    """Every point so far has raised, so the number of constraints is still unknown."""


class ResumableSource:
    """Takes values from the checkpoint, and after it from `calls`.

    `tick` is called between pieces and may raise. `salvage` gets the finished pieces of a batch
    that is cut short.
    """

    def __init__(
        self,
        calls: Calls,
        journal: Journal | None,
        tick: Callable[[], None],
        salvage: Callable[[list[Piece]], None],
    ) -> None:
        self._calls, self._journal = calls, journal
        self._tick, self._salvage = tick, salvage

    def evaluate(self, points: Floats) -> Values:
        done: list[Piece] = []
        try:
            done.extend(self._pieces(points, objective=True))
            return self._joined(done)
        except BaseException:
            self._salvage(done + self._calls.ahead)
            raise

    def constraints(self, points: Floats) -> tuple[Floats, Floats]:
        return self._joined(list(self._pieces(points, objective=False)))[1:]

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
