"""Run `dvc repro` on two studies at a time.

DVC runs one stage after another, and each spends seconds on one core: starting, compiling, drawing.
A second study fills those gaps.
"""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from threading import Event, Lock

from evocon.compendium.params import read_yaml

LANES = 2
_LAST = "overview"  # reads the others' tables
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
    stages = read_yaml(folder / "dvc.yaml")["stages"]  # each listed after those that it needs
    screen, failed = _Screen(), Event()

    def run(target: str) -> None:
        if failed.is_set():
            return
        # Stage by stage, or both lanes would lay claim to the check that precedes them.
        own = [name for name in stages if name.partition("_")[0] == target]
        with subprocess.Popen(
            [sys.executable, "-m", "dvc", "--wait-for-lock", "repro", "--single-item", *own],
            cwd=folder,
            env=environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        ) as dvc:
            for line in dvc.stdout or ():
                screen.show(target, line.rstrip())
        screen.show(target, "")
        if dvc.returncode:
            failed.set()

    with ThreadPoolExecutor(LANES) as lanes:
        try:
            for targets in (["check"], [s for s in studies if s != _LAST], {_LAST} & set(studies)):
                list(lanes.map(run, targets))
        except KeyboardInterrupt:
            failed.set()
            raise
    return not failed.is_set()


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
            print("  ".join(self._bars.values())[:width], end="", flush=True)
