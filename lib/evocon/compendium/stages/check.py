"""Check params.yaml before anything runs: ``python -m evocon.compendium.stages.check``.

There is no schema to keep in step. A section must have the names of its notebook's parameters
cell. Its values are tried by running the notebook's cells up to the one tagged "compute", which
build every problem and method, so that the library's own checks speak.
"""

import ast
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import jupytext

from evocon._checks import check_choice, check_count
from evocon.compendium.stages.params import project_root, read_yaml

#: Every experiment's stage depends on this file, so that DVC checks first.
STAMP = Path("data/params.checked")
_COMPUTE = 'tags=["compute"]'  # a notebook without such a cell has no settings
_NOT_SETTINGS = ("defaults", "output")


def check(root: Path, params: Mapping[str, Any]) -> None:
    sources = sorted(p for p in root.glob("analysis/*/*.py") if _COMPUTE in p.read_text("utf-8"))
    studies = {
        path.parent.name: [s for s in sources if s.parent == path.parent] for path in sources
    }
    _check_keys("params.yaml", "study", params, list(studies))
    for study, paths in studies.items():
        _check_keys(f"params.yaml, {study}", "experiment", params[study], [p.stem for p in paths])
    for path in sources:
        where = f"params.yaml, {path.parent.name}.{path.stem}"
        _check_section(where, path, params[path.parent.name][path.stem])


def _check_keys(where: str, kind: str, section: Any, expected: list[str]) -> None:
    if not isinstance(section, Mapping):
        raise ValueError(f"{where}: expected the keys {', '.join(expected)}; got {section!r}")
    try:
        for key in section:
            check_choice(kind, key, expected)
    except ValueError as error:
        raise ValueError(f"{where}: {error}") from None
    for key in expected:
        if key not in section:
            raise ValueError(f"{where}: the {kind} {key!r} is missing")


def _check_section(where: str, source: Path, section: Any) -> None:
    namespace: dict[str, Any] = {"__name__": "__main__"}
    for cell in jupytext.read(source).cells:
        tags = cell.metadata.get("tags", [])
        if "compute" in tags:
            return
        if "parameters" in tags:
            _check_keys(where, "setting", section, _declared(cell.source))
            namespace.update(section, output=".")
        try:
            if "parameters" in tags:
                _check_counts(section)
            elif cell.cell_type == "code":
                exec(compile(cell.source, source.name, "exec"), namespace)
        except (ValueError, TypeError, AttributeError) as error:
            raise ValueError(f"{where}: {error}") from error


def _declared(source: str) -> list[str]:
    nodes = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Name)]
    return [n.id for n in nodes if isinstance(n.ctx, ast.Store) and n.id not in _NOT_SETTINGS]


def _check_counts(section: Mapping[str, Any]) -> None:
    """The settings that no constructor sees before the computing starts."""
    for key, value in section.items():
        if str(key).endswith(("runs", "seed", "max_evals")):
            for count in value.values() if isinstance(value, Mapping) else [value]:
                check_count(key, count, 0 if key == "seed" else 1)
        elif isinstance(value, Mapping):
            _check_counts(value)
        elif value == []:
            raise ValueError(f"{key} must list at least one value")


if __name__ == "__main__":
    try:
        folder = project_root()
        check(folder, read_yaml(folder / "params.yaml"))
    except ValueError as problem:
        sys.exit(f"error: {problem}")
    (folder / STAMP).write_text("params.yaml passed its check.\n", newline="\n")
