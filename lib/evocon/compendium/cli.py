"""The `evocon` command."""

import argparse
import sys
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
    from evocon.compendium import check, lanes, params, workspace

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
    asked = known if everything else studies or [*papers, "errata", "overview"]
    studies = list(dict.fromkeys([*papers, *asked] if "overview" in asked else asked))
    folder = (out or source / "reproduced").resolve()
    with chdir(source):
        check.check(source, workspace.scaled_params(source, quick=False))
    workspace.lay_out(source, folder, workspace.scaled_params(source, quick))

    if not lanes.repro(folder, studies, quick):
        return 1

    print(f"\nDone. Tables are in {folder / 'data' / 'tables'}, figures in {folder / 'figures'}.")
    for study in studies:
        print(f"Read {folder / 'notebooks' / study}.ipynb")
    judged = [paper for paper in papers if paper in studies]
    if not quick:
        _print_differences(*workspace.differences(source, folder, studies))
        _print_verdicts(folder, judged)
    elif judged:
        print("At quick scale there are too few runs to judge the papers.")
    return 0


def _print_differences(count: int, differing: list[str]) -> None:
    print(f"{count - len(differing)} of {count} files equal the committed ones, byte for byte.")
    if differing:
        more = f" and {len(differing) - 5} more" if len(differing) > 5 else ""
        print("Other settings, libraries or processors change single runs.")
        print(f"These differ: {', '.join(differing[:5])}{more}.")


def _print_verdicts(folder: Path, papers: list[str]) -> None:
    import pandas as pd

    from evocon.compendium.verdicts import tally

    titles = {"verdicts": "printed numbers", "claims": "claims"} if papers else {}
    for name, title in titles.items():
        table = pd.concat(pd.read_csv(folder / "data/tables" / p / f"{name}.csv") for p in papers)
        print(f"{len(table)} {title}: {tally(table.verdict)}.")
