"""Run `dvc repro` on several studies at a time.

DVC runs one stage after another, and each spends seconds on one core or none: starting, compiling,
drawing, waiting. Other studies fill those gaps. A stage starts workers only once a core is free.
"""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterator, Mapping
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Event, Lock
from typing import Any

import loky

from evocon.compendium.stages.params import read_yaml

LANES = 3
# The command `dvc`, under the settings that importing this package makes.
_DVC = "import sys, evocon.compendium, dvc.cli; sys.exit(dvc.cli.main())"
_CHATTER = (
    "> python",
    "Updating lock",
    "Generating lock",
    "Use `dvc push`",
    "Verifying outputs",
    "WARNING: stage",
)


def repro(folder: Path, studies: list[str], quick: bool) -> bool:
    """Tell whether all went well. After a failure, no further study is started."""
    # Stages call `python`, which must be this one even if its environment is not activated.
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ.get("PATH", "")])
    environment = {**os.environ, "PATH": path, "DVC_NO_ANALYTICS": "1", "PYTHONIOENCODING": "utf-8"}
    if quick:  # so few runs do not repay starting workers
        environment["LOKY_MAX_CPU_COUNT"] = "1"
    needs = _needs(read_yaml(folder / "dvc.yaml")["stages"])
    jobs: dict[str, Future[None]] = {}
    screen, failed = _Screen(), Event()

    def run(study: str) -> None:
        wait([jobs[other] for other in needs[study] if other in jobs])
        if failed.is_set():
            return
        # Single items, or all lanes would lay claim to the check that precedes them. Patterns,
        # since DVC reads its files anew for each target.
        own = "--single-item", "--glob", f"{study}_*", study
        with (
            crowd.joined(),
            subprocess.Popen(
                [sys.executable, "-c", _DVC, "--wait-for-lock", "repro", *own],
                cwd=folder,
                env={**environment, "EVOCON_CROWDED": str(crowd.signal)},
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                encoding="utf-8",
                errors="replace",
            ) as dvc,
        ):
            for line in dvc.stdout or ():
                screen.show(study, line.rstrip())
        screen.show(study, "")
        if dvc.returncode:
            failed.set()

    with TemporaryDirectory() as scratch, ThreadPoolExecutor(LANES) as lanes:
        crowd = _Crowd(Path(scratch, "crowded"), loky.cpu_count())
        try:
            for study in sorted(["check", *studies], key=lambda study: len(needs[study])):
                jobs[study] = lanes.submit(run, study)
            for job in jobs.values():
                job.result()
        except BaseException:
            failed.set()
            raise
    return not failed.is_set()


def _study(stage: str) -> str:
    return stage.partition("_")[0]


def _needs(stages: Mapping[str, Any]) -> dict[str, set[str]]:
    """For each study, all that must come before it. dvc.yaml lists those first."""
    needs: dict[str, set[str]] = {_study(name): set() for name in stages}
    makers = {path: _study(name) for name, s in stages.items() for out in s["outs"] for path in out}
    for name, stage in stages.items():
        own = _study(name)
        for other in {makers.get(path, own) for path in stage.get("deps", ())} - {own}:
            needs[own] |= {other, *needs[other]}
    return needs


class _Crowd:
    """The file `signal` exists while the lanes at work are enough for all cores."""

    def __init__(self, signal: Path, cores: int) -> None:
        self.signal, self._free, self._lock = signal, cores, Lock()

    @contextmanager
    def joined(self) -> Iterator[None]:
        self._take(1)
        try:
            yield
        finally:
            self._take(-1)

    def _take(self, cores: int) -> None:
        with self._lock:
            self._free -= cores
            if self._free > 0:
                self.signal.unlink(missing_ok=True)
            else:
                self.signal.touch()


class _Screen:
    """Prints the lanes' messages. On a terminal their progress bars share the last line."""

    def __init__(self) -> None:
        self._bars: dict[str, str] = {}
        self._lock = Lock()

    def show(self, lane: str, line: str) -> None:
        with self._lock:
            # A bar is cut down to its title, share, counts and time left.
            bar = re.match(r"(.+%)\|.*\| (.+?),", line)
            short = " ".join(f"{bar[1]} {bar[2]}]".split()) if bar else line
            message = "" if line.startswith(_CHATTER) else short
            if not sys.stdout.isatty():
                print(message, end="\n" if message else "", flush=True)
                return
            if bar:
                self._bars[lane], message = short, ""
            else:
                self._bars.pop(lane, None)
            width = shutil.get_terminal_size().columns - 1
            print("\r" + " " * width + "\r" + message, end="\n" if message else "")
            bars = "  ".join(self._bars.values())
            if len(bars) > width:  # only titles and shares
                bars = "  ".join(text.partition("%")[0] + "%" for text in self._bars.values())
            print(bars[:width], end="", flush=True)
