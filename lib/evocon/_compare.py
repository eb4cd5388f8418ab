"""Many runs of many methods on many problems, as one dataset."""

import hashlib
import json
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from itertools import product
from typing import Any

import numpy as np
import xarray as xr
from numpy.typing import ArrayLike

from evocon._checks import check_count
from evocon._method import (
    TRACE_AT,
    Family,
    Method,
    Outcome,
    describe,
    instance,
    run_on_instance,
    starting_points,
)
from evocon._presets import as_method
from evocon._types import Ints
from evocon._workers import run_all
from evocon.problems.catalog import get
from evocon.problems.problem import Problem

FORMAT_VERSION = 1


def compare(
    problems: str | Family | Iterable[str | Family] | Mapping[str, str | Family],
    methods: str | Method | Iterable[str | Method] | Mapping[str, str | Method],
    *,
    runs: int,
    max_evals: int | None = None,
    seed: int = 0,
    workers: int = -1,
    x0: ArrayLike | None = None,
    trace_at: Sequence[int] | None = None,
    progress: bool | str = True,
) -> xr.Dataset:
    """Run every method on every problem, `runs` times.

    Parameters
    ----------
    problems, methods
        Names or objects: one, a list, or a dict whose keys label them. A function in place of a
        problem, such as ``partial(TCG, 2, 10, 1, 0.6, 0.1, 0.1)``, is called with ``seed=`` to
        draw an instance for each run, the same for every method.
    runs, max_evals, x0
        The runs for each pair; the budget and the starting points of each, as in `minimize`.
    seed
        A run's seed follows from this, the two labels and the run's number. So results do not
        depend on `workers`, on order, or on what else is compared.
    workers
        The number of processes; -1 is one for each core, and 1 stays in this process.
    trace_at
        The counts of evaluations at which to keep the best point's f and violation. By default
        ten to a decade.
    progress
        Whether to show a progress bar; a string is its title.

    Returns
    -------
    xarray.Dataset
        With the dimensions problem, method and run; docs/library.md lists the variables. Select
        a method by ``data.sel({"method": "apm"})``, since `sel` has an argument of that name.

    Examples
    --------
    >>> runs = compare(["G4", "G8"], ["apm", "decoder"], runs=3, max_evals=700, workers=1)
    >>> runs.fun.shape
    (2, 2, 3)
    """
    check_count("runs", runs)
    check_count("seed", seed, 0, 2**63 - 1)
    if max_evals is not None:
        check_count("max_evals", max_evals)
    for count in () if trace_at is None else trace_at:
        check_count("each of trace_at", count)
    counts = TRACE_AT if trace_at is None else np.unique(np.array(trace_at, dtype=np.int64))
    families = _labelled("problem", problems, lambda p: get(p) if isinstance(p, str) else p)
    chosen = _labelled("method", methods, as_method)

    instance_seeds = {p: [derive_seed(seed, p, r) for r in range(runs)] for p in families}
    first = {p: instance(family, instance_seeds[p][0]) for p, family in families.items()}
    starts = {(p, m): starting_points(first[p], chosen[m], x0) for p in families for m in chosen}
    seeds, tasks = [], {}
    for p, m, r in product(families, chosen, range(runs)):
        seeds.append(derive_seed(seed, p, m, r))
        task = families[p], instance_seeds[p][r], chosen[m], seeds[-1], starts[p, m]
        tasks[f"run {r} of {m} on {p}"] = partial(run_on_instance, *task, max_evals, counts)
    outcomes = run_all(tasks, workers, progress)

    shape = len(families), len(chosen), runs
    data = _dataset(outcomes, shape, counts, trim=trace_at is None)
    data["seed"] = data.fun.dims, np.reshape(seeds, shape)
    data["optimum"] = "problem", np.array([p.optimum for p in first.values()], dtype=float)
    data["maximised"] = "problem", [p.maximised for p in first.values()]
    data["problem_settings"] = "problem", [describe(p) for p in first.values()]
    data["method_settings"] = "method", [describe(m) for m in chosen.values()]
    if not all(isinstance(family, Problem) for family in families.values()):
        data["problem_seed"] = ("problem", "run"), list(instance_seeds.values())
    if x0 is not None:
        data["x0"] = ("start", "variable"), next(iter(starts.values()))
    data.attrs = {"format_version": FORMAT_VERSION, "seed": seed}
    if max_evals is not None:
        data.attrs["max_evals"] = max_evals
    return data.assign_coords(problem=list(families), method=list(chosen), run=np.arange(runs))


def derive_seed(master: int, *identity: str | int) -> int:
    digest = hashlib.sha256(json.dumps([int(master), *identity]).encode()).digest()
    return int.from_bytes(digest[:8], "big") >> 1


def _labelled(kind: str, given: Any, resolve: Callable[[Any], Any]) -> dict[str, Any]:
    if isinstance(given, Mapping):
        pairs = [(str(label), resolve(item)) for label, item in given.items()]
    else:
        items = [given] if isinstance(given, str) or not isinstance(given, Iterable) else given
        pairs = [_with_label(item, resolve(item)) for item in items]
    labels = [label for label, _ in pairs]
    if not labels:
        raise ValueError(f"give at least one {kind}")
    for label in labels:
        if labels.count(label) > 1:
            raise ValueError(f"two {kind}s are called {label!r}; pass a dict to label them")
    return dict(pairs)


def _with_label(item: Any, resolved: Any) -> tuple[str, Any]:
    if isinstance(resolved, Method) and not isinstance(item, str):
        parts = resolved.algorithm, resolved.handler
        return "+".join(getattr(p, "__name__", type(p).__name__) for p in parts), resolved
    return item if isinstance(resolved, Method) else instance(resolved, 0).name, resolved


def _dataset(
    outcomes: list[Outcome], shape: tuple[int, int, int], trace_at: Ints, trim: bool
) -> xr.Dataset:
    dims = "problem", "method", "run"
    scalars = "fun", "feasible", "maxcv", "nfev", "ncev", "final_fun", "final_feasible"
    data = xr.Dataset(
        {name: (dims, np.reshape([getattr(o, name) for o in outcomes], shape)) for name in scalars}
    )
    x = np.full((len(outcomes), max(len(o.x) for o in outcomes)), np.nan)
    for row, outcome in zip(x, outcomes, strict=True):
        row[: len(outcome.x)] = outcome.x
    data["x"] = (*dims, "variable"), x.reshape(*shape, -1)
    if trim:
        longest = int(data.nfev.max())
        trace_at = np.append(trace_at[trace_at < longest], longest)
    traces = np.array([o.trace[: len(trace_at)] for o in outcomes]).reshape(
        *shape, len(trace_at), 2
    )
    data["trace_fun"] = (*dims, "evals"), traces[..., 0]
    data["trace_maxcv"] = (*dims, "evals"), traces[..., 1]
    return data.assign_coords(evals=trace_at, variable=np.arange(x.shape[1]))
