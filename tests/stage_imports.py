"""Which files of the library a notebook source uses, found by following imports."""

import ast
import importlib
import inspect
from pathlib import Path

import evocon

LIB = Path(evocon.__file__).parents[1]
RUNNER = "evocon.compendium.runner"
# These know everything by name. `compare` imports them, but uses them only if it is given names,
# and the notebooks give it objects.
REGISTRIES = {"evocon._presets", "evocon.problems.catalog"}


def library_files(source):
    found, pending = set(), [RUNNER, *imported(source)]
    while pending:
        name = pending.pop()
        if name not in found:
            found.add(name)
            beyond = REGISTRIES if name in ("evocon._compare", "evocon._minimize") else set()
            pending += imported(file_of(name)) - beyond
    return sorted(f"lib/{file_of(name).relative_to(LIB).as_posix()}" for name in found)


def file_of(module):
    return Path(importlib.import_module(module).__file__)


def imported(path):
    """The modules that define what a file imports from evocon."""
    tree, modules = ast.parse(path.read_text(encoding="utf-8")), set()
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and node.module.split(".")[0] == "evocon":
            for alias in node.names:
                modules |= definers(node.module, alias.name, tree)
    return modules


def definers(module, name, tree):
    owner = importlib.import_module(module)
    value = getattr(owner, name, None)
    if value is None and hasattr(owner, "__path__"):
        value = importlib.import_module(f"{module}.{name}")
    if not inspect.ismodule(value):
        return {getattr(value, "__module__", module) if hasattr(owner, "__path__") else module}
    if not hasattr(value, "__path__"):
        return {value.__name__}
    # A package, as in `problems.get`: follow the attributes that are used.
    used = {
        node.attr
        for node in ast.walk(tree)
        if isinstance(node, ast.Attribute) and getattr(node.value, "id", None) == name
    }
    return set().union(*(definers(value.__name__, attribute, tree) for attribute in used))
