"""What `minimize` returns, and what its callback sees."""

from functools import partial
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr
from scipy.optimize import OptimizeResult

from evocon._running.method import TRACE_AT, Outcome
from evocon._search.evaluator import Evaluator
from evocon._types import Floats
from evocon.problems.compiled import kernel_of
from evocon.problems.functions import FunctionProblem

_MOST_NAMED = 5  # of the broken constraints


class Result(OptimizeResult):
    def __repr__(self) -> str:
        shown = OptimizeResult(self)
        if "history" in self:
            shown.history = f"<Dataset of fun and maxcv at {self.history.sizes['evals']} counts>"
        return repr(shown)


def best_so_far(evaluator: Evaluator, **more: Any) -> Result:
    fun, maxcv, x = evaluator.best
    skipped = evaluator.blind and maxcv > 0
    return Result(
        fun=np.nan if skipped else fun,
        x=x,
        feasible=maxcv == 0,
        maxcv=maxcv,
        nfev=evaluator.nfev,
        ncev=evaluator.ncev,
        nfail=evaluator.failures,
        **more,
    )


def final(evaluator: Evaluator, found: Outcome, notes: list[str], ended: bool, seed: int) -> Result:
    """`ended` is false for a run that an exception or Ctrl-C cut short."""
    evals = np.append(TRACE_AT[found.nfev > TRACE_AT], found.nfev)
    best, maxcv = np.vstack([found.trace[: len(evals) - 1], [found.fun, found.maxcv]]).T
    best = np.where(evaluator.blind & (maxcv > 0), np.nan, best)
    # On its usual path xarray imports Dask, which takes as long as a small run.
    along = partial(xr.Variable, "evals", fastpath=True)
    return best_so_far(
        evaluator,
        message=" ".join([found.message, *_broken(evaluator), *notes]),
        success=found.feasible and ended,
        seed=seed,
        history=xr.Dataset({"fun": along(best), "maxcv": along(maxcv)}, {"evals": pd.Index(evals)}),
    )


def _broken(evaluator: Evaluator) -> list[str]:
    if not 0 < evaluator.best.maxcv < np.inf:
        return []
    violation = _violation_of_best(evaluator)
    names, worst = _names(evaluator, len(violation)), np.argsort(-violation, kind="stable")
    broken = [f"{names[j]} by {violation[j]:.3g}" for j in worst if violation[j] > 0]
    more = f" and {len(broken) - _MOST_NAMED} more" if len(broken) > _MOST_NAMED else ""
    return [f"The least violating point breaks {', '.join(broken[:_MOST_NAMED])}{more}."]


def _violation_of_best(evaluator: Evaluator) -> Floats:
    """Positive for each constraint that the best point breaks."""
    if kernel_of(problem := evaluator.problem) is None:
        return evaluator.best_violation
    # Compiled loops keep only the largest. Asking always keeps ncev the same without them.
    evaluator.ncev += 1
    g, h = problem.constraints(evaluator.best.x)
    return np.append(g, np.abs(h) - problem.eq_tol)


def _names(evaluator: Evaluator, count: int) -> list[str]:
    problem = evaluator.problem
    if isinstance(problem, FunctionProblem) and all(one.width >= 0 for one in problem.given):
        labels = [one.labels() for one in problem.given]
        return [name for kind in (0, 1) for pair in labels for name in pair[kind]]
    q = evaluator.equalities
    return [f"g[{j}]" for j in range(count - q)] + [f"h[{j}]" for j in range(q)]
