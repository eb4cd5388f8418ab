"""Execute one notebook source with papermill.

The executed notebook is stripped of all that differs between two equal runs. Its finished runs are
kept in .store/<stage> until it succeeds, so that an interrupted stage goes on where it stopped.
"""

import gc
import os
import shutil
import sys
from pathlib import Path

import jupytext
import nbformat
import papermill

from evocon.compendium.stages.params import project_root, read_yaml

_KERNEL_ARGUMENTS = [
    "--IPKernelApp.capture_fd_output=False",  # or progress bars would be copied into the notebook
    "--IPKernelApp.log_level=ERROR",
    "--IPKernelApp.exec_lines=import evocon.compendium",  # its settings, ahead of all other imports
]
# After this the kernel can be ended at once, instead of waiting seconds for its workers.
_TIDY_UP = """
import gc, evocon._running.workers as workers
if workers._pools:
    workers.release_workers()
    gc.collect()
"""


def execute(study: str, name: str) -> Path:
    root = project_root()
    section = read_yaml(root / "params.yaml").get(study, {}).get(name, {})
    relative = study if name == "report" else f"experiments/{study}_{name}"
    target = root / "notebooks" / f"{relative}.ipynb"
    target.parent.mkdir(parents=True, exist_ok=True)

    # Make the kernel "python3" this interpreter, whatever else is registered under that name.
    os.environ["JUPYTER_PREFER_ENV_PATH"] = "1"
    os.environ.pop("JUPYTER_PATH", None)
    os.environ.pop("MPLBACKEND", None)
    store = root / ".store" / (study if name == "report" else f"{study}_{name}")
    os.environ["EVOCON_STORE"] = str(store)
    source = jupytext.read(root / "analysis" / study / f"{name}.py")
    source.cells.append(nbformat.v4.new_code_cell(_TIDY_UP))
    notebook = papermill.execute_notebook(
        source,
        None,
        parameters={**section, "output": "."},
        kernel_name="python3",
        language="python",
        cwd=target.parent,
        progress_bar=False,
        extra_arguments=_KERNEL_ARGUMENTS,
        shutdown_kernel="immediate",
    )
    notebook.cells.pop()
    text = nbformat.writes(_normalised(notebook))
    target.write_text(text + "\n", encoding="utf-8", newline="\n")
    shutil.rmtree(store, ignore_errors=True)  # so that `dvc repro -f` really computes
    return target


def _normalised(notebook: nbformat.NotebookNode) -> nbformat.NotebookNode:
    notebook.metadata = {
        "kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"},
        "language_info": {"name": "python"},
    }
    for number, cell in enumerate(notebook.cells):
        cell.id = f"cell-{number}"
        cell.metadata = {"tags": cell.metadata.tags} if cell.metadata.get("tags") else {}
        if cell.cell_type == "code":
            cell.outputs = _merged_streams(cell.outputs)
    return notebook


def _merged_streams(outputs: list[nbformat.NotebookNode]) -> list[nbformat.NotebookNode]:
    """Where a stream is cut into messages depends on timing."""
    merged: list[nbformat.NotebookNode] = []
    for output in outputs:
        if output.output_type == "stream" and merged and merged[-1].get("name") == output.name:
            merged[-1].text += output.text
        else:
            merged.append(output)
    return merged


if __name__ == "__main__":
    try:
        execute(*sys.argv[1:])
    except papermill.PapermillExecutionError as error:
        sys.exit(f"analysis/{'/'.join(sys.argv[1:])}.py failed:{error}")
    except KeyboardInterrupt:
        sys.exit(130)
    gc.freeze()  # spares the search for garbage at the exit
