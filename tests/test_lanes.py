"""The order of the lanes and their sharing of cores, on a toy pipeline."""

import os

import pytest
from conftest import ROOT
from evocon._running import workers
from evocon.compendium.stages import parallel as lanes
from evocon.compendium.stages.params import read_yaml
from evocon.compendium.stages.results import Results, _Modest
from ruamel.yaml import YAML


def toy(folder, **stages):
    """Each stage is its deps, and a command that must write the file of the stage's name."""
    (folder / ".dvc").mkdir()
    (folder / ".dvc/config").write_text("[core]\nno_scm = true\ncheck_update = false\n")
    listed = {
        name: {"cmd": command, "deps": deps, "outs": [{name: {"cache": False}}]}
        for name, (deps, command) in stages.items()
    }
    YAML().dump({"stages": listed}, folder / "dvc.yaml")


def test_each_study_comes_after_those_that_it_reads():
    needs = lanes._needs(read_yaml(ROOT / "dvc.yaml")["stages"])
    assert needs["errata"] == set() and needs["kato2008"] == {"check"}
    assert needs["overview"] > {"check", "kato2008", "barbosa2002"}
    assert all(needs[other] < needs[study] for study in needs for other in needs[study])


@pytest.mark.pipeline
@pytest.mark.parametrize("command, passes", [("sort check > a", True), ("exit 1", False)])
def test_a_study_waits_for_another_and_does_not_follow_its_failure(tmp_path, command, passes):
    toy(tmp_path, check=([], "echo 1 > check"), a=(["check"], command), b=(["a"], "sort a > b"))
    assert lanes.repro(tmp_path, ["b", "a"], quick=False) == passes
    assert (tmp_path / "b").exists() == passes


def test_the_signal_stands_while_every_core_has_a_lane(tmp_path):
    crowd = lanes._Crowd(tmp_path / "crowded", 2)
    with crowd.joined():
        assert not crowd.signal.exists()
        with crowd.joined():
            with crowd.joined():
                pass
            assert crowd.signal.exists()
        assert not crowd.signal.exists()


def test_workers_start_once_a_core_is_free_and_change_no_result(tmp_path, monkeypatch):
    (signal := tmp_path / "crowded").touch()
    monkeypatch.chdir(ROOT)
    monkeypatch.setenv("EVOCON_CROWDED", str(signal))
    monkeypatch.setattr("loky.cpu_count", lambda: 2)
    workers.release_workers()
    results, executor = Results("toy", str(tmp_path), runs=5, max_evals=300), _Modest(signal)
    alone = results.compare("alone", "G8", "de")
    assert executor.submit(os.getpid).result() == os.getpid() and not workers._pools
    signal.unlink()
    assert executor.submit(os.getpid).result() != os.getpid()
    assert results.compare("spread", "G8", "de", workers=executor).identical(alone)
