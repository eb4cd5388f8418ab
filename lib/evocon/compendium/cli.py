"""The `evocon` command."""

import argparse
import os
import subprocess
import sys
import sysconfig
from collections.abc import Sequence
from contextlib import chdir
from importlib.util import find_spec
from pathlib import Path

from evocon._checks import check_choice


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="evocon")
    commands = parser.add_subparsers(dest="command", required=True)
    about = "compute studies in a folder of their own, leaving the committed results alone"
    command = commands.add_parser("reproduce", help=about, description=about)
    command.add_argument("studies", nargs="*", metavar="STUDY", help="by default, every paper")
    command.add_argument("--quick", action="store_true", help="few short runs, to try the pipeline")
    command.add_argument("--all", action="store_true", help="every study, not only the papers")
    command.add_argument("--out", type=Path, metavar="DIR", help="by default, reproduced/")
    options = parser.parse_args(arguments)
    for needed in ("dvc", "papermill", "jupytext"):
        if find_spec(needed) is None:
            parser.error(f"{needed} is missing; install evocon with the extra [compendium]")
    try:
        return _reproduce(options.studies, options.quick, options.all, options.out)
    except (ValueError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("\nInterrupted. The same command goes on after the last finished stage.")
        return 130


def _reproduce(studies: list[str], quick: bool, everything: bool, out: Path | None) -> int:
    # Imported here, so that --help and the hint above work without the extra.
    from evocon.compendium import check, params, workspace

    try:
        source = params.project_root()
    except FileNotFoundError:
        source = workspace.PACKAGE.parents[1]  # an editable install
        if not (source / "params.yaml").is_file():
            raise
    if (source / workspace.MARKER).exists():
        raise ValueError(f"{source} is itself a reproduction; run this from the checkout")
    known = sorted(path.parent.name for path in source.glob("analysis/*/report.py"))
    for study in studies:
        check_choice("study", study, known)
    papers = [study for study in known if (source / "data/published" / f"{study}.csv").exists()]
    studies = known if everything else studies or papers
    folder = (out or source / "reproduced").resolve()
    with chdir(source):
        check.check(source, workspace.scaled_params(source, quick=False))
    workspace.lay_out(source, folder, workspace.scaled_params(source, quick))

    # Stages call `python`, which must be this one even if its environment is not activated.
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ.get("PATH", "")])
    environment = {**os.environ, "PATH": path, "DVC_NO_ANALYTICS": "1"}
    dvc = [sys.executable, "-m", "dvc", "repro", *studies]
    if status := subprocess.run(dvc, cwd=folder, env=environment).returncode:
        return status

    print(f"\nDone. Tables are in {folder / 'data' / 'tables'}, figures in {folder / 'figures'}.")
    for study in studies:
        print(f"Read {folder / 'notebooks' / study}.ipynb")
    if quick:
        print("At quick scale there are too few runs to judge the papers.")
        return 0
    count, differing = workspace.differences(source, folder, studies)
    print(
        f"{count - len(differing)} of {count} result files equal the committed ones, byte for byte."
    )
    if differing:
        print("Other settings, library versions or processors change single runs. These differ:")
        print(*(f"  {name}" for name in differing[:10]), sep="\n")
        print(f"  and {len(differing) - 10} more\n" if len(differing) > 10 else "", end="")
    return 0
