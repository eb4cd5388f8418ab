"""The runs of a comparison: taken from the store, or computed and put there."""

import os
import sys
import warnings
from collections.abc import Mapping, Sequence
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

import numpy as np
from tqdm import tqdm

from evocon._running.failure import Failure
from evocon._running.identity import UnknownIdentity, digest, identity
from evocon._running.method import Family, Method, Outcome, run_on_instance
from evocon._running.origin import RELEASE
from evocon._running.outside import Optimiser
from evocon._running.workers import Workers
from evocon._studies.batches import Batches
from evocon._studies.store import Shelf, open_store
from evocon._types import Floats, Ints

Pair = tuple[str, str]  # the labels of a problem and a method
Seeds = tuple[int, int]  # of a run, and of its instance

_RAISED = Outcome(np.empty(0), np.inf, False, np.inf, 0, 0, np.nan, False, np.empty((0, 2)), "")
_NAMED = 5  # failed runs in a warning


class Job(NamedTuple):
    """All that a run depends on, but for its seeds."""

    family: Family
    method: Method | Optimiser
    x0: Floats
    max_evals: int | None
    trace_at: Ints
    stop_within: float | None

    def run(self, seed: int, instance_seed: int) -> Outcome:
        return run_on_instance(self.family, instance_seed, self.method, seed, *self[2:])


def run_study(
    jobs: Mapping[Pair, Job],
    seeds: Mapping[Pair, Sequence[Seeds]],
    workers: Workers,
    store: str | os.PathLike[str] | None,
    on_error: str,
    progress: bool | str,
) -> tuple[list[Outcome], list[str]]:
    """Each run's outcome and its error, if any, in the order of `seeds`."""
    shelves = {} if store is None else _shelves(open_store(store), jobs)
    found: dict[Pair, dict[int, Outcome]] = {}
    for pair, wanted in seeds.items():
        stored = shelves[pair].load() if pair in shelves else {}
        found[pair] = {r: stored[key] for r, key in enumerate(map(_key, wanted)) if key in stored}
    todo = {
        pair: {r: both for r, both in enumerate(wanted) if r not in found[pair]}
        for pair, wanted in seeds.items()
    }
    errors: dict[tuple[Pair, int], str] = {}
    first_error: BaseException | None = None
    bar = tqdm(
        total=sum(map(len, seeds.values())),
        initial=sum(map(len, found.values())),
        desc=progress if isinstance(progress, str) else None,
        disable=not progress,
        unit="run",
        mininterval=0.2 if sys.stderr.isatty() else 5,  # spare logs a line for every redraw
    )
    tasks = {pair: job.run for pair, job in jobs.items()}
    with bar, closing(Batches(tasks, todo).run(workers)) as batches:
        for pair, results in batches:
            finished = {r: one for r, one in results.items() if not isinstance(one, Failure)}
            if finished and pair in shelves:
                shelves[pair].save({_key(seeds[pair][r]): one for r, one in finished.items()})
            found[pair] |= finished
            for r in results.keys() - finished.keys():
                errors[pair, r] = results[r].text
                if first_error is None:
                    first_error = results[r].error
                    first_error.add_note(f"in {_name(pair, r, seeds)}")
                if on_error == "raise":
                    raise first_error
            bar.update(len(results))

    runs = [(pair, r) for pair, wanted in seeds.items() for r in range(len(wanted))]
    if first_error is not None:
        if len(errors) == len(runs):
            raise first_error
        named = [f"{_name(*run, seeds)}: {errors[run]}" for run in sorted(errors)[:_NAMED]]
        warnings.warn(
            f"{len(errors)} of {len(runs)} runs raised, and count as not feasible. The variable "
            "`error` has all messages, and on_error='raise' gives a traceback.\n"
            + "\n".join(named),
            RuntimeWarning,
            stacklevel=3,
        )
    return [found[pair].get(r, _RAISED) for pair, r in runs], [errors.get(run, "") for run in runs]


def _shelves(store: Path, jobs: Mapping[Pair, Job]) -> dict[Pair, Shelf]:
    """Keys are taken before any run, which might change what a function holds."""
    known: dict[tuple[str, str], str | None] = {}

    def digest_of(kind: str, label: str, part: object) -> str | None:
        if (kind, label) not in known:
            try:
                known[kind, label] = digest(identity(part))
            except UnknownIdentity as reason:
                known[kind, label] = None
                warnings.warn(
                    f"Cannot tell whether the {kind} {label} has changed: {reason}. Its runs are "
                    "computed again, and are not stored.",
                    RuntimeWarning,
                    stacklevel=5,
                )
        return known[kind, label]

    shelves = {}
    for (p, m), job in jobs.items():
        parts = digest_of("problem", p, job.family), digest_of("method", m, job.method)
        if all(parts):
            shelves[p, m] = Shelf(store, digest([RELEASE, *parts, identity(job[2:])]))
    return shelves


def _key(seeds: Seeds) -> str:
    return "{} {}".format(*seeds)


def _name(pair: Pair, run: int, seeds: Mapping[Pair, Sequence[Seeds]]) -> str:
    return f"run {run} of {pair[1]} on {pair[0]} (seed {seeds[pair][run][0]})"
