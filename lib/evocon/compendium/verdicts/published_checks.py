"""Check all of data/published/, and what no single row can show. Declare a new paper here."""

from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

from evocon import problems
from evocon._checks import check_choice
from evocon.compendium.verdicts.published_cells import point_of
from evocon.compendium.verdicts.published_rows import FOLDER, checked_rows, file_of
from evocon.compendium.verdicts.spreadsheet import Row, at_line


class Paper(NamedTuple):
    """The names that a paper's file may use, set apart by spaces."""

    tables: str
    methods: str
    #: Besides the built-in problems whose names begin with the paper's.
    problems: str = ""
    #: One value with a trailing zero. A spreadsheet that drops this zero has dropped them all.
    witness: str = ""


def _series(pattern: str, first: int, last: int) -> str:
    return " ".join(map(pattern.format, range(first, last + 1)))


PAPERS = {
    "michalewicz1994": Paper(
        tables=f"{_series('section2.{}', 1, 8)} {_series('section3.{}', 1, 6)} section4",
        methods="reference vfsr genocop_original genocop_revised "
        "genocop_revised_no_boundary_mutation genocop_revised_no_arithmetical_crossover "
        "genocop_revised_no_simple_crossover genocop_revised_no_heuristic_crossover",
        witness="-5.9930",
    ),
    "koziel1998": Paper(
        tables="table02 table03",
        methods=f"reference {_series('version{:02}', 1, 10)}",
        problems="G6 G7 G9 G10",
        witness="34.224130",
    ),
    "michalewicz2000": Paper(
        tables="table01 figure01 figure04 section4",
        methods="reference monte_carlo formula static_penalty dynamic_linear dynamic_quadratic",
        problems=f"{_series('G{}', 1, 11)} TCG",
        witness="52.1230",
    ),
    "barbosa2002": Paper(
        tables=f"table01 table02 {_series('table{:02}', 4, 13)} {_series('section4.{}', 1, 3)}",
        methods="reference apm koziel1999_decoder costa2001_static_penalty costa2001_deb_rule "
        "deb2000 deb2000_static_penalty deb2000_no_niching deb2000_niching",
        problems=_series("G{}", 1, 11),
        witness="152.54840",
    ),
    "kato2008": Paper(
        tables=f"{_series('problem{}', 1, 5)} {_series('table{:02}', 1, 6)}",
        methods="reference all rgenocop3 genocop5 rgenocop5",
        problems="G1 G6 G7 G9 G10",
        witness="7129.00",
    ),
}
_DECLARED_IN = "PAPERS in lib/evocon/compendium/verdicts/published_checks.py"


def check_published(root: Path) -> None:
    """Raise a ValueError that names the file, the line and the cause of the first fault."""
    papers = sorted({path.stem for path in (root / FOLDER).glob("[!.~]*.csv")})
    papers = [name for name in papers if name not in ("claims", "optima")]
    claims = _read(root, "claims")
    _check_claims(claims, papers)
    _check_optima(_read(root, "optima"))
    for name in papers:
        if name not in PAPERS:
            raise ValueError(f"{file_of(name)} is of no known paper; add it to {_DECLARED_IN}")
        if all(claim["paper"] != name for claim in claims.values()):
            raise ValueError(f"{file_of('claims')} has no claim of {name}; add at least one")
        rows = _read(root, name)
        _check_names(name, rows)
        _check_points(name, rows)
        _check_trailing_zeros(name, rows)


def _read(root: Path, name: str) -> dict[int, Row]:
    if not (root / file_of(name)).is_file():
        raise ValueError(f"{file_of(name)} is missing")
    return checked_rows(name, (root / file_of(name)).read_bytes())


def _check_claims(claims: dict[int, Row], papers: list[str]) -> None:
    latest: dict[str, str] = {}
    for line, row in claims.items():
        paper = row["paper"]
        with at_line(file_of("claims"), line):
            if paper not in papers:
                raise ValueError(f"there is no {file_of(paper)}, only {', '.join(papers)}")
            if row["id"] < latest.get(paper, ""):
                raise ValueError(f"{row['id']} must stand before {latest[paper]}")
        latest[paper] = row["id"]


def _check_optima(optima: dict[int, Row]) -> None:
    for line, row in optima.items():
        with at_line(file_of("optima"), line):
            check_choice("problem", row["problem"], problems.names())
            count, n = len(row["x_star"].split()), problems.get(row["problem"]).n
            if count != n:
                raise ValueError(f"x_star has {count} numbers, but the problem has {n} variables")


def _check_names(name: str, rows: dict[int, Row]) -> None:
    paper = PAPERS[name]
    own = [problem for problem in problems.names() if problem.startswith(f"{name}_")]
    allowed = {
        "table": paper.tables.split(),
        "problem": paper.problems.split() + own,
        "method": paper.methods.split(),
    }
    for line, row in rows.items():
        with at_line(file_of(name), line):
            try:
                for column, names in allowed.items():
                    check_choice(column, row[column], names)
            except ValueError as error:
                raise ValueError(f"{error}. Add a new name to {_DECLARED_IN}") from None


def _check_points(name: str, rows: dict[int, Row]) -> None:
    """A printed point is judged as a whole, against the value that is printed with it."""
    statistics = defaultdict(set)
    for row in rows.values():
        statistics[row["problem"], row["method"], row["setting"]].add(row["statistic"])
    for line, row in rows.items():
        if not (point := point_of(row["statistic"])):
            continue
        with at_line(file_of(name), line):
            coordinates = [f"{point}_x{i + 1}" for i in range(problems.get(row["problem"]).n)]
            check_choice("coordinate", row["statistic"], coordinates)
            for needed in (point, *coordinates):
                if needed not in statistics[row["problem"], row["method"], row["setting"]]:
                    raise ValueError(
                        f"the point needs a row {needed} with the same problem, method and setting"
                    )


def _check_trailing_zeros(name: str, rows: dict[int, Row]) -> None:
    witness = PAPERS[name].witness
    if not witness or any(row["value"] == witness for row in rows.values()):
        return
    for line, row in rows.items():
        if row["value"].rstrip("0").rstrip(".") == witness.rstrip("0").rstrip("."):
            raise ValueError(
                f"{file_of(name)}, line {line}: {witness} has become {row['value']}, so a "
                "spreadsheet has changed the trailing zeros, which set the tolerances; "
                "restore the file, and import its columns as text"
            )
    raise ValueError(
        f"{file_of(name)} has lost the value {witness}; if a spreadsheet rounded the values, "
        f"restore the file, and otherwise name another witness under {_DECLARED_IN}"
    )
