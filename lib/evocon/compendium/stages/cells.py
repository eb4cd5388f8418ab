"""Run the cells of a notebook's source in this process, with no kernel."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple


class Cell(NamedTuple):
    code: str
    tags: list[str]


def code_cells(source: Path) -> list[Cell]:
    import jupytext  # slow, and few reports ever need it

    cells = [cell for cell in jupytext.read(source).cells if cell.cell_type == "code"]
    return [Cell(cell.source, cell.metadata.get("tags", [])) for cell in cells]


def run_cells(cells: list[Cell], name: str, parameters: Mapping[str, Any]) -> None:
    """`parameters` stand in for the cell of that tag, and `name` is for tracebacks."""
    namespace: dict[str, Any] = {"__name__": "__main__"}
    for cell in cells:
        if "parameters" in cell.tags:
            namespace.update(parameters)
        else:
            exec(compile(cell.code, name, "exec"), namespace)
