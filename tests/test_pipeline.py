"""The pipeline as its users run it, always in a disposable folder."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig

import nbformat
import pandas as pd
import pytest
import xarray as xr
from conftest import ROOT
from evocon.compendium.stages.workspace import OUTPUTS

pytestmark = pytest.mark.pipeline
# The notebook `yours` makes its own runs, which another processor would change.
REPORTS = sorted({path.parent.name for path in ROOT.glob("analysis/*/report.py")} - {"yours"})
ENVIRONMENT = {
    **os.environ,
    "PATH": os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]]),
}
ENVIRONMENT.pop("MPLBACKEND", None)


def python(*arguments, cwd):
    command = [sys.executable, "-m", *map(str, arguments)]
    return subprocess.run(
        command,
        cwd=cwd,
        env=ENVIRONMENT,
        text=True,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    )


def nbval(notebook, cwd):
    return python(
        "pytest", "-q", "--nbval", "--nbval-current-env", f"notebooks/{notebook}.ipynb", cwd=cwd
    )


def outputs(folder):
    return {path.relative_to(folder) for name in OUTPUTS for path in (folder / name).rglob("*.*")}


@pytest.fixture
def copy(tmp_path):
    for name in ("analysis", "data", "notebooks"):
        shutil.copytree(ROOT / name, tmp_path / name)
    shutil.copy(ROOT / "params.yaml", tmp_path)
    return tmp_path


@pytest.fixture(scope="module")
def quick(tmp_path_factory):
    folder = tmp_path_factory.mktemp("quick") / "with a space"
    done = python("evocon.compendium", "reproduce", "--quick", "--all", "--out", folder, cwd=ROOT)
    assert done.returncode == 0, done.stdout
    return folder, done.stdout


@pytest.mark.parametrize("report", REPORTS)
def test_committed_report_passes_strict_nbval(report, copy):
    done = nbval(report, copy)
    assert done.returncode == 0 and re.search(r"\d+ passed", done.stdout), done.stdout


def test_a_changed_number_fails_nbval(copy):
    path = copy / "notebooks/overview.ipynb"
    notebook = nbformat.read(path, 4)
    shown = [
        o.data
        for cell in notebook.cells
        for o in cell.get("outputs", [])
        if "text/markdown" in o.data
    ]
    shown[0]["text/markdown"] = re.sub(
        r"\d+", lambda n: str(int(n[0]) + 1), shown[0]["text/markdown"], count=1
    )
    nbformat.write(notebook, path)
    assert "1 failed" in nbval("overview", copy).stdout


def test_papermill_reruns_a_notebook_with_other_parameters_and_spares_the_results(copy):
    name = "data/results/michalewicz2000/features.nc"
    notebook = "notebooks/experiments/michalewicz2000_features.ipynb"
    done = python(
        "papermill", notebook, "out.ipynb", "-p", "runs", 2, "-p", "weight", 0.5, cwd=copy
    )
    assert done.returncode == 0, done.stdout
    data = xr.load_dataset(copy / "scratch" / name)
    assert data.sizes["run"] == 2 and "weight=0.5" in data.method_settings.values[0]
    assert (copy / name).read_bytes() == (ROOT / name).read_bytes()


def test_quick_scale_makes_every_result_and_judges_nothing(quick):
    folder, printed = quick
    assert outputs(folder) == outputs(ROOT)
    assert "too few runs to judge" in printed and "100%" in printed
    assert set(pd.read_csv(folder / "data/tables/claims.csv").verdict) == {"too few runs"}


def test_editing_a_report_reruns_nothing_else(quick):
    folder, _ = quick
    with (folder / "analysis/overview/report.py").open("a") as source:
        source.write("# One more line.\n")
    done = python("dvc", "repro", cwd=folder)
    assert re.findall(r"Running stage '(\w+)'", done.stdout) == ["overview"], done.stdout


def test_a_forced_stage_gives_the_same_bytes(quick):
    folder, _ = quick
    before = {name: (folder / name).read_bytes() for name in outputs(folder)}
    done = python("dvc", "repro", "-f", "-s", "koziel1998_versions", "koziel1998", cwd=folder)
    assert done.stdout.count("Running stage") == 2, done.stdout
    assert [name for name in before if (folder / name).read_bytes() != before[name]] == []


def test_dvc_stops_at_a_wrong_parameter_and_deletes_nothing(quick):
    folder, _ = quick
    path, before = folder / "params.yaml", outputs(folder)
    text = path.read_text()
    path.write_bytes(text.replace("0.9/sqrt(n)", "2").replace("\n", "\r\n").encode("utf-8-sig"))
    done = python("dvc", "repro", "michalewicz2000", cwd=folder)
    path.write_text(text)
    assert done.returncode and "alpha must be a number from 0 to 1" in done.stdout
    assert (
        re.findall(r"Running stage '(\w+)'", done.stdout) == ["check"] and outputs(folder) == before
    )
