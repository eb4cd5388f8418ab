"""An exception as a value that can come back from another process."""

import pickle
import traceback
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from evocon._running.workers import pack


@dataclass
class Failure:
    """After the journey, `error` has the worker's traceback as the text of its cause."""

    text: str
    error: BaseException

    @classmethod
    def of(cls, error: BaseException) -> "Failure":
        return cls(f"{type(error).__name__}: {error}", error)

    def __reduce__(self) -> tuple[Any, ...]:
        packed = b""
        with suppress(Exception):
            packed = pack(self.error)
        return _arrived, (self.text, packed, "".join(traceback.format_exception(self.error)))


def _arrived(text: str, packed: bytes, trace: str) -> Failure:
    try:
        error = pickle.loads(packed)
    except Exception:  # not every exception survives pickling
        error = RuntimeError(text)
    error.__cause__ = RuntimeError(f"on the worker:\n{trace}")
    return Failure(text, error)
