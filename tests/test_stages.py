"""dvc.yaml against the notebooks' sources."""

import pytest
from conftest import ROOT
from evocon.compendium.stages.params import read_yaml
from stage_imports import library_files

STAGES = read_yaml(ROOT / "dvc.yaml")["stages"]
NOTEBOOKS = {name: stage for name, stage in STAGES.items() if name != "check"}


def test_every_source_has_one_stage():
    sources = sorted(path.relative_to(ROOT).as_posix() for path in ROOT.glob("analysis/*/*.py"))
    assert sorted(stage["deps"][0] for stage in NOTEBOOKS.values()) == sources


@pytest.mark.parametrize("name", [n for n, stage in NOTEBOOKS.items() if not stage.get("frozen")])
def test_a_stage_depends_on_just_the_library_files_that_it_uses(name):
    source, *others = NOTEBOOKS[name]["deps"]
    assert {dep for dep in others if dep.startswith("lib/")} == set(library_files(ROOT / source))


@pytest.mark.parametrize(
    "name", [n for n, s in NOTEBOOKS.items() if "data/results" in str(s["outs"]) and n != "yours"]
)
def test_an_experiment_follows_the_check_and_sees_nothing_published_or_drawn(name):
    stage = NOTEBOOKS[name]
    assert "data/params.checked" in stage["deps"] and stage["params"] == [name.replace("_", ".", 1)]
    # Readings are ranked by their fit to the printed numbers. Their runs come from the same plans.
    unseen = ["report", "figures"] + ["publish"] * (not name.endswith("_readings"))
    assert not [dep for dep in stage["deps"] if any(word in dep for word in unseen)]
