"""What reproduce.py installs, with pip replaced by a list of its calls."""

import importlib.util
import shutil

import pytest
from conftest import ROOT

ALL, PIPELINE = (
    (ROOT / f"requirements{part}.txt").read_text().splitlines() for part in ("", "-pipeline")
)


@pytest.fixture
def script(tmp_path, monkeypatch):
    for path in (ROOT / "reproduce.py", ROOT / "pyproject.toml", *ROOT.glob("requirements*.txt")):
        shutil.copy(path, tmp_path)
    spec = importlib.util.spec_from_file_location("reproduce", tmp_path / "reproduce.py")
    spec.loader.exec_module(script := importlib.util.module_from_spec(spec))
    script.installed = []

    def module(*command):
        script.installed += command[2:] if command[:2] == ("pip", "install") else ()
        return 0

    monkeypatch.setattr(script, "module", module)
    monkeypatch.setattr("venv.create", lambda folder, **_: folder.mkdir(exist_ok=True))
    return script


def test_the_pipelines_pins_are_among_all_pins():
    assert {pin.split()[0] for pin in PIPELINE} < {pin.split()[0] for pin in ALL}


def test_each_pin_is_installed_once_and_the_rest_only_when_needed(script):
    script.set_up(script.PIPELINE_PINS)
    script.set_up(script.PIPELINE_PINS)
    assert sorted(word for word in script.installed if "==" in word) == sorted(PIPELINE)
    script.installed.clear()
    script.set_up(script.ALL_PINS)
    assert script.ALL_PINS in script.installed and "--ignore-installed" not in script.installed
    script.installed.clear()
    script.set_up(script.PIPELINE_PINS)
    assert not script.installed
