"""One run of one method."""

import copy
import inspect
import os
import secrets
import time
import warnings
from collections.abc import Callable
from contextlib import ExitStack
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import OptimizeResult
from tqdm import tqdm

from evocon._checks import check_choice, check_count, check_flag, check_number
from evocon._running.by_name import as_method
from evocon._running.identity import digest
from evocon._running.method import Method, Outcome, describe, outcome, run, starting_points
from evocon._running.outside import Optimiser
from evocon._running.workers import Workers
from evocon._search.evaluator import Evaluator, Stop
from evocon._solving.calls import Calls
from evocon._solving.checkpoint import as_begun, claim, method_text
from evocon._solving.journal import Diverged, Journal
from evocon._solving.result import best_so_far, final
from evocon._solving.source import NothingWorked
from evocon._solving.supervisor import Supervisor
from evocon._types import Floats
from evocon.handlers.interface import Transformer
from evocon.problems.functions import FARTHEST, FunctionProblem
from evocon.problems.problem import Problem
from evocon.problems.scipy_forms import listed


def minimize(
    fun: Callable[..., Any] | Problem,
    bounds: Any = None,
    constraints: Any = (),
    *,
    method: str | Method | Optimiser = "auto",
    args: Any = (),
    x0: ArrayLike | None = None,
    integrality: ArrayLike | None = None,
    max_evals: int | None = None,
    max_time: float | None = None,
    eq_tol: float | None = None,
    seed: int | None = None,
    vectorized: bool = False,
    workers: Workers = 1,
    callback: Callable[[Any], Any] | None = None,
    checkpoint: str | os.PathLike[str] | None = None,
    on_error: str = "raise",
    skip_infeasible: bool = False,
    progress: bool = True,
) -> OptimizeResult:
    """Minimise a function within bounds and constraints. docs/solving.md has the details.

    Parameters
    ----------
    fun
        ``fun(x, *args)`` returns a number for one point. Or a `Problem`, which brings its own
        bounds, constraints and integrality.
    bounds
        `scipy.optimize.Bounds`, or a (lower, upper) pair for each variable. A bound may be
        infinite or None if there is an `x0`, or if linear constraints imply one.
    constraints
        `LinearConstraint`, `NonlinearConstraint` or SciPy's dicts; one or a list.
    method
        A preset such as "auto" or "apm", a pair such as "de+feasibility", or a `Method`.
    args
        A tuple, for `fun` alone.
    integrality, vectorized
        As in `scipy.optimize.differential_evolution`; vectorized functions get points as columns.
    x0
        A point to start from, or several as rows. The result is never worse.
    max_evals, max_time
        The most points to evaluate, and the most seconds. Without `max_evals` the method also
        stops by its own rule.
    eq_tol
        An equality holds within this. By default 1e-6, or the `Problem`'s own.
    seed
        The same seed gives the same result. By default one is drawn, and reported.
    workers
        For costly functions: a number of processes (-1 for all cores), a
        `concurrent.futures.Executor` or a Dask client. The result does not depend on it.
    callback
        Called after each batch of points with the result so far, or with its `x` if the parameter
        is named ``x`` or ``xk``. To stop the run, return true or raise `StopIteration`.
    checkpoint
        A file that keeps every evaluation. The same call then resumes where this one stopped.
    on_error
        What an exception in a function does. With "raise" it reaches you, with the attributes
        `point` and `result`. With "skip" the point counts as failed, as with NaN.
    skip_infeasible
        Call the objective only at points that keep all constraints.
    progress
        Whether to show a bar once a run has lasted three seconds.

    Returns
    -------
    scipy.optimize.OptimizeResult
        `x` and `fun` are the best feasible point and its value. If `feasible` is false, they belong
        to the point of least largest violation, `maxcv`. `success` says that the point is feasible
        and the run was not interrupted; it is no proof of a global optimum. `nfev` counts
        evaluations, `nfail` those that failed, and `ncev` those of the constraints alone.
        `history` is a Dataset of `fun` and `maxcv` against `evals`. Also `message` and `seed`.

    Examples
    --------
    >>> from scipy.optimize import NonlinearConstraint
    >>> disc = NonlinearConstraint(lambda x: x @ x, 0, 1)
    >>> result = minimize(lambda x: x[0] + x[1], [(-2, 2), (-2, 2)], disc, max_evals=500, seed=0)
    >>> result.success, result.x.round(4).tolist()
    (True, [-0.7071, -0.7071])
    """
    if max_evals is not None:
        if isinstance(max_evals, float) and max_evals % 1 == 0:  # such as 1e4
            max_evals = int(max_evals)
        check_count("max_evals", max_evals)
    if max_time not in (None, np.inf):
        check_number("max_time", max_time)
    deadline = time.monotonic() + (np.inf if max_time is None else max_time)
    watch = _watch(callback)
    if seed is not None:
        check_count("seed", seed, 0)
    check_choice("on_error", on_error, ("raise", "skip"))
    check_flag("vectorized", vectorized)
    check_flag("skip_infeasible", skip_infeasible)
    problem = _problem(fun, bounds, constraints, args, x0, integrality, eq_tol, vectorized)
    chosen = as_method(method)
    if skip_infeasible and isinstance(chosen, Method):
        _check_blind(chosen.handler)
    starts = starting_points(problem, chosen, x0)
    calls = Calls(problem, workers, skip_infeasible, tolerant=on_error == "skip")

    with ExitStack() as held:
        journal = None if checkpoint is None else Journal(checkpoint, held)
        if seed is None:
            stored = journal and journal.header
            seed = stored["settings"]["seed"] if stored else secrets.randbits(32)
        if journal is not None:
            chosen = as_begun(journal, method, chosen)
            settings = {
                "seed": int(seed),
                "method": method_text(chosen),
                "x0": digest(starts.tolist()),
            }
            claim(journal, problem, calls, settings | {"skip_infeasible": skip_infeasible})
        bar = held.enter_context(
            tqdm(total=max_evals, unit="eval", delay=3, miniters=0, disable=not progress)
        )
        supervisor = Supervisor(
            problem, calls, journal, max_evals, deadline, watch, bar, skip_infeasible
        )
        try:
            found, ended = _run(supervisor, journal, chosen, seed, starts), True
        except KeyboardInterrupt:
            found, ended = outcome(supervisor.evaluator, "the run was interrupted"), False
        except BaseException as error:
            found = outcome(supervisor.evaluator, "an error ended the run")
            _attach(error, final(supervisor.evaluator, found, [], False, seed))
            raise
    return final(
        supervisor.evaluator, found, _notes(supervisor.evaluator, chosen, calls), ended, seed
    )


def _problem(
    fun: Any,
    bounds: Any,
    constraints: Any,
    args: Any,
    x0: ArrayLike | None,
    integrality: ArrayLike | None,
    eq_tol: float | None,
    vectorized: bool,
) -> Problem:
    if eq_tol is not None:
        check_number("eq_tol", eq_tol)
    if isinstance(fun, Problem):
        given = bounds is not None or integrality is not None or listed(constraints) or listed(args)
        if given or vectorized:
            raise ValueError(
                "a Problem has its own bounds, constraints and integrality, and takes neither args "
                "nor vectorized"
            )
        problem = copy.copy(fun)
        problem.eq_tol = fun.eq_tol if eq_tol is None else float(eq_tol)
        return problem
    if not callable(fun):
        raise TypeError(
            f"fun must be a function, or a Problem such as evocon.problems.get('G6'); got {fun!r}"
        )
    tolerance = 1e-6 if eq_tol is None else eq_tol
    return FunctionProblem(fun, bounds, constraints, args, x0, integrality, tolerance, vectorized)


def _check_blind(handler: object) -> None:
    if not (isinstance(handler, Transformer) or getattr(handler, "ignores_infeasible_f", False)):
        raise ValueError(
            f"{describe(handler)} needs the objective at infeasible points; with skip_infeasible "
            "use 'auto', or a handler such as 'feasibility' or 'decoder'"
        )


def _watch(callback: Callable[[Any], Any] | None) -> Callable[[Evaluator], None] | None:
    if callback is None:
        return None
    try:
        signature = inspect.signature(callback)
        wants_x = next(iter(signature.bind(None).arguments)) in ("x", "xk")  # SciPy's older kind
    except ValueError:  # a built-in function, whose signature is unknown
        wants_x = False
    except TypeError:
        raise TypeError(
            f"callback must take one argument, the result so far; got {callback!r}"
        ) from None

    def watch(evaluator: Evaluator) -> None:
        state = best_so_far(evaluator)
        try:
            stop = callback(state.x if wants_x else state)
        except StopIteration:
            stop = True
        if isinstance(stop, int | np.bool_) and stop:
            raise Stop("the callback stopped the run")

    return watch


def _run(
    supervisor: Supervisor,
    journal: Journal | None,
    method: Method | Optimiser,
    seed: int,
    x0: Floats,
) -> Outcome:
    evaluator = supervisor.evaluator
    if evaluator.nfev and evaluator.best.maxcv < np.inf:  # a checkpoint's run that starts anew
        x0 = evaluator.best.x[None].clip(evaluator.problem.lower, evaluator.problem.upper)
    try:
        try:
            return run(evaluator, method, seed + evaluator.nfev, x0)
        except NothingWorked:
            x0 = supervisor.probe(np.random.default_rng([seed, 1]))
            return run(evaluator, method, seed + evaluator.nfev, x0)
    except Stop as stop:
        return outcome(evaluator, str(stop))
    except Diverged:
        warnings.warn(
            "The run does not retrace its checkpoint, as happens with another max_evals, release "
            "or processor. All stored evaluations count, and the method starts anew from the best.",
            stacklevel=3,
        )
        assert journal is not None
        journal.restart()
        supervisor.begin()
        return _run(supervisor, journal, method, seed, x0)


def _attach(error: BaseException, result: OptimizeResult) -> None:
    """Only once the run has begun; a refusal before that needs no note."""
    if hasattr(error, "point") or result.nfev:
        error.__dict__["result"] = result
        where = f"Raised at x = {error.point} (error.point). " if hasattr(error, "point") else ""
        error.add_note(
            f"{where}The best of the {result.nfev} evaluations so far is in error.result: "
            f"fun = {result.fun}, feasible = {result.feasible}, x = {result.x}."
        )


def _notes(evaluator: Evaluator, method: Method | Optimiser, calls: Calls) -> list[str]:
    problem = evaluator.problem
    notes = [f"The last exception was {calls.last_error!r}."] if calls.last_error else []
    guessed = np.flatnonzero(
        (problem.hard_bounds[0] < problem.lower) | (problem.hard_bounds[1] > problem.upper)
    )
    if (np.abs(evaluator.best.x[guessed]) > FARTHEST**0.5).any():
        notes.append("The objective seems to have no lower bound.")
    if len(guessed) and not getattr(getattr(method, "algorithm", None), "widens_box", False):
        i = guessed[0]
        notes.append(
            f"This method needs bounds, so it kept near x0: variable {i} in [{problem.lower[i]:g}, "
            f"{problem.upper[i]:g}]{', and others likewise' if len(guessed) > 1 else ''}."
        )
    return notes
