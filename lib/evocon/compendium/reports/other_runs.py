"""Verdicts for a report that reads other runs than the committed ones."""

import io
from contextlib import redirect_stdout
from pathlib import Path

from evocon.compendium.stages.cells import code_cells, run_cells
from evocon.compendium.stages.results import Results
from evocon.compendium.stages.stage import Stage

#: The tables that a paper's stage `verdicts` writes.
_VERDICTS = ("verdicts*.csv", "claims.csv", "readings*.csv")


def judge_other_runs(results: Results) -> str:
    """Judge a paper anew if `results.output` has other runs or verdicts, and say so in Markdown."""
    source = Stage(results.study, "verdicts").source
    runs, tables = (Path("data", kind, results.study) for kind in ("results", "tables"))
    names = [path.name for path in sorted((results.output / runs).glob("*.nc"))]
    others = [f"`{name}`" for name in names if results.is_other(runs / name)]
    # Verdicts that were left there may be of runs that have since been deleted.
    left = [
        tables / path.name for name in _VERDICTS for path in (results.output / tables).glob(name)
    ]
    if not (results.root / source).exists() or not (others or any(map(results.is_other, left))):
        return ""
    with redirect_stdout(io.StringIO()):
        parameters = {"output": str(results.output)}
        run_cells(code_cells(results.root / source), source.as_posix(), parameters)
    if not others:
        return (
            f"The committed runs of {results.study} were judged anew, in `{results.output.name}/`."
        )
    return (
        f"**These are not the committed results of {results.study}.** The runs in "
        f"{', '.join(others)} are from `{results.output.name}/`, and all others are the committed "
        "ones. Every verdict, table and figure below is of these runs. The fixed text, and the "
        "opening above all, describes the committed ones."
    )
