"""Helpers of the errata notebook."""

from collections.abc import Callable

import numpy as np
import pandas as pd

from evocon._types import Floats
from evocon.compendium.reports import report
from evocon.compendium.stages.results import Results
from evocon.compendium.verdicts.rule import save_table
from evocon.problems.problem import Problem


class Errata(Results):
    """A table that grows by one misprint at a time."""

    def __init__(self, study: str, output: str) -> None:
        super().__init__(study, output)
        self._rows: list[tuple[str, str, str, str]] = []
        self._shown = 0

    def add(
        self, where: str, measure: str, printed: float, corrected: float, show: bool = True
    ) -> None:
        self._rows.append((where, measure, f"{printed:.5g}", f"{corrected:.5g}"))
        if show:
            report.show(self._table()[self._shown :])
            self._shown = len(self._rows)

    def save_all(self) -> None:
        save_table(self, "errata", self._table())

    def _table(self) -> pd.DataFrame:
        return pd.DataFrame(self._rows, columns=["where", "measure", "as printed", "corrected"])


def changed(problem: Problem, added: Callable[[Floats], Floats]) -> Problem:
    """The problem with something added to its inequalities."""
    return Problem(
        lambda x: problem.evaluate(x)[0],
        problem.lower,
        problem.upper,
        inequalities=lambda x: problem.constraints(x)[0] + added(x),
        integrality=problem.integrality,
    )


def feasible_share(problem: Problem, samples: int = 1_000_000) -> float:
    lower, upper = problem.lower, problem.upper + problem.integrality
    x = np.random.default_rng(0).uniform(lower, upper, (samples, problem.n))
    return float(problem.feasible(np.where(problem.integrality, np.floor(x), x)).mean())
