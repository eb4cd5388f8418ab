"""Which files of the library a notebook source uses, found by following imports.

``python tests/stage_imports.py`` writes them into dvc.yaml.
"""

import ast
import importlib
import inspect
import re
from pathlib import Path

import evocon

LIB = Path(evocon.__file__).parents[1]
RUNNER = "evocon.compendium.stages.runner"
# These know everything by name. `compare` imports them, but uses them only if it is given names,
# and the notebooks give it objects.
REGISTRIES = {"evocon._running.presets", "evocon.problems.catalog"}


def library_files(source):
    found, pending = set(), [RUNNER, *imported(source)]
    while pending:
        name = pending.pop()
        if name not in found:
            found.add(name)
            beyond = (
                REGISTRIES
                if name in ("evocon._studies.compare", "evocon._solving.minimize")
                else set()
            )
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


def with_current_files(stage):
    """The text of a stage, whose library files come last among its deps."""
    source = re.search(r"- (analysis/\S+)", stage)
    if source is None or "frozen: true" in stage:
        return stage
    files = "".join(f"      - {name}\n" for name in library_files(LIB.parent / source[1]))
    return re.sub(r"(      - lib/\S+\n)*(?=    outs:)", files, stage, count=1)


if __name__ == "__main__":
    path = LIB.parent / "dvc.yaml"
    stages = path.read_text(encoding="utf-8").split("\n\n")
    path.write_text("\n\n".join(map(with_current_files, stages)), encoding="utf-8", newline="\n")
