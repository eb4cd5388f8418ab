"""The rows of one file of data/published/, in their plain spelling and checked."""

import re
from collections.abc import Hashable
from pathlib import Path

from evocon._checks import check_choice
from evocon.compendium.verdicts.published_cells import number, setting, value
from evocon.compendium.verdicts.spreadsheet import Row, at_line, numbered_rows

FOLDER = Path("data", "published")
_MAY_BE_EMPTY = ("setting", "note")


def file_of(name: str) -> str:
    return f"{FOLDER.as_posix()}/{name}.csv"


def checked_rows(name: str, content: bytes) -> dict[int, Row]:
    """By line. `name` is "claims", "optima" or that of a paper."""
    columns, clean, identity = _KINDS.get(name, _PAPER)
    rows = numbered_rows(file_of(name), content, columns.split())
    first_lines: dict[Hashable, int] = {}
    for line, row in rows.items():
        with at_line(file_of(name), line):
            for column, cell in row.items():
                if not cell and column not in _MAY_BE_EMPTY:
                    raise ValueError(f"the cell {column!r} is empty")
            row |= clean(row)
            first = first_lines.setdefault(tuple(row[column] for column in identity), line)
            if first != line:
                raise ValueError(f"the row repeats the {', '.join(identity)} of line {first}")
    if "setting" in columns:
        _check_order_of_settings(name, rows)
    return rows


def _printed_number(row: Row) -> Row:
    for column in ("table", "method"):
        if not re.fullmatch(r"[a-z0-9_.]+", row[column]):
            raise ValueError(
                f"the {column} {row[column]!r} may hold only small letters, digits, '_' and '.'"
            )
    if re.fullmatch(r"[0-9.]+", row["note"]):
        raise ValueError(
            f"the note is the bare number {row['note']}; if a comma split the value, use a point"
        )
    return {"setting": setting(row["setting"]), "value": value(row["statistic"], row["value"])}


def _claim(row: Row) -> Row:
    if not re.fullmatch(f"{re.escape(row['paper'])}-[0-9][0-9]", row["id"]):
        raise ValueError(
            f"the id must be the paper and two digits, as in {row['paper']}-01; got {row['id']!r}"
        )
    return {}


def _optimum(row: Row) -> Row:
    check_choice("sense", row["sense"], ("min", "max"))
    point = [number("x_star", coordinate) for coordinate in row["x_star"].split()]
    return {"f_star": number("f_star", row["f_star"]), "x_star": " ".join(point)}


def _check_order_of_settings(name: str, rows: dict[int, Row]) -> None:
    """The statistics of one set of runs find each other by the text of their settings."""
    first_lines: dict[Hashable, int] = {}
    for line, row in rows.items():
        experiment = row["problem"], row["method"], frozenset(row["setting"].split(";"))
        first = first_lines.setdefault(experiment, line)
        if rows[first]["setting"] != row["setting"]:
            with at_line(file_of(name), line):
                raise ValueError(f"the settings are those of line {first}; keep their order too")


# For each kind of file: its columns, what gives a row's corrected cells, and what tells rows apart.
_PAPER = (
    "table problem method setting statistic value note",
    _printed_number,
    ["table", "problem", "method", "setting", "statistic"],
)
_KINDS = {
    "claims": ("id paper where claim", _claim, ["id"]),
    "optima": ("problem sense f_star x_star source", _optimum, ["problem"]),
}
