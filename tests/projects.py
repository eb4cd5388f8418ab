"""Disposable copies of the checkout, and commands run in them as a user would."""

import os
import re
import shutil
import subprocess
import sysconfig

import pytest
from conftest import ROOT

ENVIRONMENT = {
    **{name: value for name, value in os.environ.items() if name != "MPLBACKEND"},
    "PATH": os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]]),
    **{f"GIT_{role}_NAME": "evocon" for role in ("AUTHOR", "COMMITTER")},
    **{f"GIT_{role}_EMAIL": "tests@example.org" for role in ("AUTHOR", "COMMITTER")},
}
_FOLDERS = ("analysis", "data", "docs", "examples", "figures", "lib", "notebooks")
_FILES = ("*.yaml", "*.txt", "*.toml", "dvc.lock", ".dvcignore", ".gitignore", ".gitattributes")


def shell(command, cwd, passes=True, **environment):
    """What the command prints. It must succeed, or with `passes=False` fail."""
    done = subprocess.run(
        ["bash", "-ec", command],
        cwd=cwd,
        env=ENVIRONMENT | environment,
        text=True,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    )
    assert (done.returncode == 0) == passes, done.stdout
    return done.stdout


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    """The working tree as it is now, committed to a new repository."""
    folder = tmp_path_factory.mktemp("checkout")
    for name in _FOLDERS:
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    (folder / ".dvc").mkdir()
    for pattern in (*_FILES, ".dvc/config", ".dvc/.gitignore"):
        for path in ROOT.glob(pattern):
            shutil.copy(path, folder / path.relative_to(ROOT))
    shell("git init -q && git add -A && git commit -qm copy", folder)
    return folder


@pytest.fixture
def copy(original):
    """That repository, with all undone that an earlier test did to it."""
    shell("git reset -q --hard && git clean -qfd && rm -rf scratch .store", original)
    return original


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8")


def recipe(page, heading):
    """The first block of commands under a heading of the manual."""
    text = (ROOT / "docs" / page).read_text("utf-8")
    return re.search(rf"# {heading}\n(?:(?!\n#).)*?```sh\n(.*?)```", text, re.S)[1]


def stages_run(printed):
    return re.findall(r"Running stage '(\w+)'", printed)
