"""Compilation with numba, cached in a way that cannot serve stale code.

numba notices an edit only in the file of the function that it loads, not in the files of that
function's callees. So the cache folder is named by a hash of every source file that a
kernel could import.
"""

import atexit
import hashlib
import os
import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from filelock import FileLock
from numba.core.compiler_lock import global_compiler_lock
from numba.extending import register_jitable

Function = TypeVar("Function", bound=Callable[..., Any])

PACKAGE = Path(__file__).parent
_ABOVE_ALL_KERNELS = ("compendium", "plots.py", "stats.py")


def jit(function: Function) -> Function:
    """Compile on first use. Division by zero gives inf or NaN, as in NumPy."""
    return _dispatcher(function)


def inplace(function: Function) -> Function:
    """`jit` for a kernel that makes no array and only fills those it is given.

    Such a kernel needs no reference counts, which can cost as much as its arithmetic, and it
    compiles faster.
    """
    return _dispatcher(function, _nrt=False)


def jitable(function: Function) -> Function:
    """Leave `function` plain Python, but let compiled code call it too."""
    return cast(Function, register_jitable(error_model="numpy", forceinline=True)(function))


@cache
def jit_pointer(function: Callable[..., Any], signature: Any) -> Any:
    """Compile now, to an object whose `address` compiled code can call."""
    with _own_cache(), _alone(function):
        return numba.cfunc(signature, cache=True, error_model="numpy")(function)


def _dispatcher(function: Function, **options: Any) -> Function:
    with _own_cache():
        kernel: Any = numba.njit(cache=True, error_model="numpy", **options)(function)
    kernel.compile = _alone(function)(kernel.compile)
    return cast(Function, kernel)


@contextmanager
def _alone(function: Callable[..., Any]) -> Iterator[None]:
    """Let one process compile a kernel; the others wait, and then find it in the cache."""
    name = f"{function.__module__}.{function.__qualname__}".replace("<", "").replace(">", "")
    # numba's lock comes first, or two threads could each hold what the other needs.
    with global_compiler_lock, ExitStack() as held:
        with suppress(OSError, NotImplementedError):  # without a lock, work is only repeated
            held.enter_context(FileLock(_cache_folder() / f"{name}.lock", is_singleton=True))
        yield


@contextmanager
def _own_cache() -> Iterator[None]:
    # numba reads the setting when it decorates, so the caller's own functions are unaffected.
    folder, before = _cache_folder(), numba.config.CACHE_DIR  # type: ignore[attr-defined]
    numba.config.CACHE_DIR = str(folder)  # type: ignore[attr-defined]
    try:
        yield
    finally:
        numba.config.CACHE_DIR = before  # type: ignore[attr-defined]


def hash_of_sources(*skipped: str) -> str:
    """Of the package's Python files, but for the named files and folders at its top."""
    digest = hashlib.sha256()
    for parts in sorted(path.relative_to(PACKAGE).parts for path in PACKAGE.rglob("*.py")):
        if parts[0] not in skipped:
            digest.update(PACKAGE.joinpath(*parts).read_bytes())
    return digest.hexdigest()[:16]


@cache
def _cache_folder() -> Path:
    name = f"evocon-{hash_of_sources(*_ABOVE_ALL_KERNELS)}"
    chosen, beside = os.environ.get("NUMBA_CACHE_DIR"), PACKAGE / "__pycache__"
    for parent in [Path(chosen)] if chosen else [beside, Path(os.path.expanduser("~/.cache"))]:
        with suppress(OSError):
            (folder := parent / name).mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=folder).close()
            for other in set(beside.glob("evocon-*")) - {folder} if parent == beside else ():
                shutil.rmtree(other, ignore_errors=True)
            return folder
    # Nowhere to keep it. A shared temporary folder will not do, since a cache holds code.
    folder = Path(tempfile.mkdtemp(prefix="evocon-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder
