"""The pinned versions of the packages that the pipeline computes with."""

import re
from collections import defaultdict
from contextlib import suppress
from importlib import metadata
from pathlib import Path

PIN_FILES = ("requirements-pipeline.txt", "requirements.txt")


def pins(root: Path) -> list[str]:
    """What either file says of the pipeline's packages. The tools of the checks do not count."""
    own, every = (_lines(root / name) for name in PIN_FILES)
    names = set(map(_package, own))
    return sorted(line for line in own | every if _package(line) in names)


def not_as_pinned(root: Path) -> list[str]:
    """Such as "numpy 2.3.0", for each installed package whose version is none of its pins."""
    allowed, others = defaultdict(set), []
    for line in pins(root):
        allowed[_package(line)].add(line.partition(";")[0].partition("==")[2])
    for name, versions in allowed.items():
        with suppress(metadata.PackageNotFoundError):  # some are for other systems
            if (version := metadata.version(name)) not in versions:
                others.append(f"{name} {version}")
    return others


def _lines(path: Path) -> set[str]:
    lines = path.read_text("utf-8-sig").splitlines()
    return {"".join(line.partition("#")[0].split()) for line in lines} - {""}


def _package(line: str) -> str:
    return re.split(r"[^\w.-]", line)[0]
