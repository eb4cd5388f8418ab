"""The datasets of a study: computing, saving and loading them."""

import os
import sys
from collections.abc import Callable
from concurrent.futures import Executor, Future
from contextlib import AbstractContextManager, nullcontext, redirect_stderr
from pathlib import Path
from typing import Any

import loky
import numpy as np
import xarray as xr

from evocon._running.workers import executor_for
from evocon._studies.compare import compare
from evocon._types import Floats
from evocon.compendium.stages.params import project_root


class Results:
    """The folder data/results/<study> under `output`, which is relative to the project.

    `options` go to every call of `compare`. Its store and its Dask scheduler come from the
    environment variables EVOCON_STORE and EVOCON_SCHEDULER, since no result depends on them.
    """

    def __init__(self, study: str, output: str, **options: Any) -> None:
        self.study = study
        self.root = project_root()
        self.output = self.root / output
        self.store = os.environ.get("EVOCON_STORE") or None
        self.options = options

    def compare(self, title: str, *arguments: Any, **options: Any) -> xr.Dataset:
        """`evocon.compare`, with its progress bar in the terminal instead of the notebook."""
        with redirect_stderr(sys.__stderr__), _workers() as workers:
            usual = {"store": self.store, "workers": workers, "on_error": "raise"}
            chosen = usual | self.options | options
            return compare(*arguments, progress=f"{self.study} {title}", **chosen)

    def run(self, name: str, *arguments: Any, **options: Any) -> xr.Dataset:
        """Compare and save."""
        data = self.compare(name, *arguments, **options)
        self.save(name, data)
        return data

    def save(self, name: str, data: xr.Dataset) -> None:
        path = self._path(self.output, name)
        path.parent.mkdir(parents=True, exist_ok=True)
        data = data.copy()
        encoding: dict[Any, dict[str, Any]] = {}
        for key, variable in data.variables.items():
            if variable.dtype.kind in "OU":  # as characters, since strings cannot be compressed
                encoding[key] = {"dtype": "S1"}
            if variable.nbytes > 2000:
                encoding.setdefault(key, {}).update(zlib=True, shuffle=True)
        partial = path.with_suffix(".partial")
        data.to_netcdf(partial, engine="h5netcdf", encoding=encoding)
        partial.replace(path)
        if "feasible" in data:
            runs, found = data.feasible.size, int(data.feasible.sum())
            print(
                f"{name}: {runs:,} runs, {found:,} feasible, {int(data.nfev.sum()):,} evaluations"
            )

    def load(self, name: str) -> xr.Dataset:
        return xr.load_dataset(self.find(self._path(Path(), name)), engine="h5netcdf")

    def find(self, relative: Path) -> Path:
        """The file in `output` if a rerun has left it there, and else the project's own."""
        path = self.output / relative
        if not path.exists():
            path = self.root / relative
        elif self.output != self.root:
            print(f"Reading {relative.as_posix()} from {self.output.name}/")
        if not path.exists():
            raise FileNotFoundError(f"{path} is missing; run `dvc repro {self.study}`")
        return path

    def _path(self, base: Path, name: str) -> Path:
        return base / "data" / "results" / self.study / f"{name}.nc"


class _Modest(Executor):
    """Computes in this process while the file `crowded` says that no core is free; see lanes.py."""

    def __init__(self, crowded: Path) -> None:
        self._crowded, self._max_workers = crowded, loky.cpu_count()
        self._pool: Executor | None = None

    def submit(self, function: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Future[Any]:
        if self._pool is None and not self._crowded.exists():
            self._pool = executor_for(-1)[0]
        if self._pool is not None:
            return self._pool.submit(function, *args, **kwargs)
        future: Future[Any] = Future()
        future.set_result(function(*args, **kwargs))
        return future


def _workers() -> AbstractContextManager[Any]:
    address = os.environ.get("EVOCON_SCHEDULER")
    if not address:
        signal = os.environ.get("EVOCON_CROWDED")
        return nullcontext(_Modest(Path(signal)) if signal and os.path.exists(signal) else -1)
    try:
        from distributed import Client
    except ImportError:
        raise ImportError(
            f"the scheduler {address} needs Dask: pip install 'evocon[cluster]'"
        ) from None
    try:
        return Client(address, set_as_default=False)
    except (OSError, ValueError) as error:
        raise ConnectionError(f"found no Dask scheduler at {address}: {error}") from None


def join(parts: list[xr.Dataset], dimension: str) -> xr.Dataset:
    """Join `compare` datasets that differ in their problems, or in their methods."""
    evals = np.unique(np.concatenate([part.evals for part in parts]))
    # A trace that ends early keeps its last value.
    aligned = [part.reindex(evals=evals, method="ffill") for part in parts]
    return xr.concat(
        aligned, dimension, data_vars="different", coords="minimal", compat="equals", join="outer"
    )


def best_point(runs: xr.Dataset) -> Floats:
    """Of the runs of one method on one problem; the least violating if none is feasible."""
    x = runs.x.values[np.lexsort([runs.fun, runs.maxcv])[0]]
    return x[~np.isnan(x)]
