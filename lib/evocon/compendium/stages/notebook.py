"""Execute a stage's notebook with papermill, and strip it of all that differs between equal runs.

No parameters are injected. The parameters cell reads params.yaml itself, so the executed notebook
is an ordinary one, in which a typed value counts.
"""

import io
import json
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import jupytext
import nbformat
import papermill

from evocon.compendium.stages.params import read_yaml, write_yaml
from evocon.compendium.stages.stage import REPORT, Stage

_KERNEL = "evocon.compendium.stages.kernel"
_KERNEL_ARGUMENTS = [
    "--IPKernelApp.capture_fd_output=False",  # or progress bars would be copied into the notebook
    "--IPKernelApp.log_level=ERROR",
    "--HistoryManager.enabled=False",
    f"--IPKernelApp.exec_lines=import {_KERNEL}",  # the package's settings, ahead of other imports
]


def execute(root: Path, stage: Stage, kernels: type) -> tuple[str, dict[str, str]]:
    """The text of the executed notebook, and what `kernel.finish` says that it loaded."""
    # Make the kernel "python3" this interpreter, whatever else is registered under that name.
    os.environ["JUPYTER_PREFER_ENV_PATH"] = "1"
    os.environ.pop("JUPYTER_PATH", None)
    os.environ.pop("MPLBACKEND", None)
    (folder := (root / stage.notebook).parent).mkdir(parents=True, exist_ok=True)
    source = jupytext.read(root / stage.source)
    section = read_yaml(root / "params.yaml").get(stage.study, {}).get(stage.part)
    if section and stage.part != REPORT:
        show_settings(source, section)
    source.cells.append(nbformat.v4.new_code_cell(f"from {_KERNEL} import finish; finish()"))
    notebook = papermill.execute_notebook(
        source,
        None,
        kernel_name="python3",
        kernel_manager_class=kernels,
        language="python",
        cwd=folder,
        progress_bar=False,
        extra_arguments=_KERNEL_ARGUMENTS,
        shutdown_kernel="immediate",
    )
    printed = [out.text for out in notebook.cells.pop().outputs if out.get("name") == "stdout"]
    return nbformat.writes(normalised(notebook)) + "\n", json.loads("".join(printed))


def show_settings(notebook: nbformat.NotebookNode, section: Mapping[str, Any]) -> None:
    """Keep the values beside the results, as text that overrides nothing."""
    write_yaml(section, text := io.StringIO())
    remark = "The committed results are of these values from `params.yaml`:"
    remark += f"\n\n```yaml\n{text.getvalue()}```"
    for place, cell in enumerate(notebook.cells):
        if "parameters" in cell.metadata.get("tags", ()):
            notebook.cells.insert(place + 1, nbformat.v4.new_markdown_cell(remark))
            return


def normalised(notebook: nbformat.NotebookNode) -> nbformat.NotebookNode:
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
