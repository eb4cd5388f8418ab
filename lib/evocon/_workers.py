"""Independent tasks over worker processes, with a progress bar."""

import sys
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import as_completed
from typing import TypeVar

import loky
from tqdm import tqdm

from evocon._checks import check_count

Result = TypeVar("Result")
Batch = list[tuple[str, Callable[[], Result]]]

# Each worker has a core to itself, so a linear algebra library must not start threads.
_ONE_THREAD = {f"{library}_NUM_THREADS": "1" for library in ("OMP", "OPENBLAS", "MKL")}
_pools: dict[int, loky.ProcessPoolExecutor] = {}


def run_all(
    tasks: Mapping[str, Callable[[], Result]], workers: int, progress: bool | str
) -> list[Result]:
    """The results in the order of `tasks`, whose keys name them in errors."""
    if workers != -1:
        check_count("workers (or -1 for all cores)", workers)
    count = loky.cpu_count() if workers == -1 else int(workers)
    results: dict[str, Result] = {}
    with tqdm(
        total=len(tasks),
        desc=progress if isinstance(progress, str) else None,
        disable=not progress,
        unit="run",
        mininterval=0.2 if sys.stderr.isatty() else 5,  # spare logs a line for every redraw
    ) as bar:
        for done in _finished(list(tasks.items()), count):
            results.update(done)
            bar.update(len(done))
    return [results[name] for name in tasks]


def _finished(tasks: Batch[Result], workers: int) -> Iterator[dict[str, Result]]:
    if workers == 1 or len(tasks) == 1:
        yield from (_run_batch([task]) for task in tasks)
        return
    if workers not in _pools:
        release_workers()
        # loky sends lambdas and a notebook's classes by value, and needs no __main__ guard.
        _pools[workers] = loky.ProcessPoolExecutor(workers, timeout=30, env=_ONE_THREAD)
    size = 1 + len(tasks) // (200 * workers)
    try:
        batches = (tasks[i : i + size] for i in range(0, len(tasks), size))
        for future in as_completed([_pools[workers].submit(_run_batch, b) for b in batches]):
            yield future.result()
    except BaseException:
        release_workers(kill=True)
        raise


def release_workers(kill: bool = False) -> None:
    """End the processes that are kept for the next call. Idle ones also end by themselves."""
    while _pools:
        _pools.popitem()[1].shutdown(wait=True, kill_workers=kill)


def _run_batch(batch: Batch[Result]) -> dict[str, Result]:
    results = {}
    for name, task in batch:
        try:
            results[name] = task()
        except Exception as error:
            error.add_note(f"in {name}")
            raise
    return results
