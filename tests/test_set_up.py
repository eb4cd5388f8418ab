"""What reproduce.py installs, with the installers replaced by a list of their calls."""

import importlib.util
import shutil
from unittest.mock import Mock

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
    script.installed, script.failing, script.pip_settings = [], None, ""

    def module(name, *arguments):
        if "-r" in arguments:
            script.installed.append((name, arguments[arguments.index("-r") + 1]))
        return name == script.failing

    monkeypatch.setattr(script, "module", module)
    monkeypatch.setattr("subprocess.run", lambda *_, **__: Mock(stdout=script.pip_settings))
    monkeypatch.setattr("venv.create", lambda folder, **_: folder.mkdir(exist_ok=True))
    return script


def test_the_pipelines_pins_are_among_all_pins():
    assert {pin.split()[0] for pin in PIPELINE} < {pin.split()[0] for pin in ALL}


def test_the_pins_are_installed_once_and_the_rest_only_when_needed(script):
    for pins in (script.PIPELINE_PINS, script.PIPELINE_PINS, script.ALL_PINS, script.PIPELINE_PINS):
        script.set_up(pins)
    assert script.installed == [("uv", script.PIPELINE_PINS), ("uv", script.ALL_PINS)]


def test_pip_takes_over_if_uv_fails(script):
    script.failing = "uv"
    script.set_up(script.ALL_PINS)
    assert [name for name, _ in script.installed] == ["uv", "pip"]


def test_an_index_that_is_set_for_pip_is_not_bypassed(script):
    script.pip_settings = "global.index-url='file:///mirror'"
    script.set_up(script.ALL_PINS)
    assert [name for name, _ in script.installed] == ["pip"]
