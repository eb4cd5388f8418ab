"""The base of handlers that learn from one generation to the next."""

from dataclasses import dataclass, field

from evocon._search.search import Search


@dataclass
class Learner:
    """A handler that learns once in a generation, however often it is asked for scores."""

    _generation: int = field(default=-1, init=False, repr=False)

    def _is_new(self, search: Search) -> bool:
        before, self._generation = self._generation, search.generation
        return before != search.generation
