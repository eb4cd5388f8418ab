"""The rows of a CSV file, however a spreadsheet saved it. What would be a guess is refused."""

import codecs
import csv
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress

from evocon._checks import check_choice

Row = dict[str, str]

_SEPARATORS = ",;\t"
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u2060\ufeff"))
# The Windows code pages agree on dashes, quotes and the non-breaking space, but not on letters.
_NEEDS_A_CODE_PAGE = re.compile(r"[^\x00-\x7f\u2013\u2014\u2018\u2019\u201c\u201d\xa0]")
# Control characters, lost characters, and UTF-8 that was opened as Windows-1252 and saved again.
_GARBLED = re.compile(r"[\x00-\x08\x0e-\x1f\ufffd]|â[€\u02c6]|[ÂÃ][\xa0-\xbf]")


@contextmanager
def at_line(file: str, line: int) -> Iterator[None]:
    """Puts the file and the line before the message of a ValueError."""
    try:
        yield
    except (ValueError, csv.Error) as error:
        raise ValueError(f"{file}, line {line}: {error}") from None


def numbered_rows(file: str, content: bytes, columns: Sequence[str]) -> dict[int, Row]:
    """By line, without padding and empty rows. `file` is the name to use in errors."""
    lines = _lines(file, content)
    start, separator = _find_header(file, lines, columns)
    with at_line(file, start):
        header = [cell.lower() for cell in _cells(lines[start - 1], separator)]
        _check_header(header, columns)
    rows = {}
    for number, line in enumerate(lines, 1):
        with at_line(file, number):
            if number < start:
                _check_title(line, separator)
            elif number > start and any(cells := _cells(line, separator)):
                rows[number] = _row(cells, header, columns)
    if not rows:
        raise ValueError(f"{file}, line {start}: there are no rows below the header")
    return rows


def _lines(file: str, content: bytes) -> list[str]:
    is_utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text, doubtful = content.decode("utf-16" if is_utf16 else "utf-8"), _GARBLED
    except UnicodeDecodeError:
        text, doubtful = content.decode("cp1252", errors="replace"), _NEEDS_A_CODE_PAGE
    lines = re.split(r"\r\n|\r|\n", text.translate(_INVISIBLE))
    for number, line in enumerate(lines, 1):
        if found := _GARBLED.search(line) or doubtful.search(line):
            raise ValueError(
                f"{file}, line {number}: {found[0]!r} points to a wrong encoding; "
                "check the text, and save the file as CSV in UTF-8"
            )
    return lines


def _cells(line: str, separator: str) -> list[str]:
    """One line is one row, so that a stray quote cannot swallow the rows below it."""
    reader = csv.reader([line.strip(" ")], delimiter=separator, skipinitialspace=True, strict=True)
    try:
        return [" ".join(cell.split()) for cell in next(reader)]
    except csv.Error:
        raise ValueError(
            "a quote is out of place or not closed; a cell may not hold a line break"
        ) from None


def _find_header(file: str, lines: list[str], columns: Sequence[str]) -> tuple[int, str]:
    """Its line and its separator. Other rows cannot tell, since settings hold semicolons."""
    for number, line in enumerate(lines, 1):
        for separator in _SEPARATORS:
            with suppress(ValueError):
                if len({cell.lower() for cell in _cells(line, separator)} & set(columns)) > 1:
                    return number, separator
    cause = "found no header" if "".join(lines).strip() else "the file is empty"
    raise ValueError(f"{file}, line 1: {cause}; it must begin with {','.join(columns)}")


def _check_header(header: list[str], columns: Sequence[str]) -> None:
    for name in filter(None, header):
        check_choice("column", name, columns)
        if header.count(name) > 1:
            raise ValueError(f"the column {name!r} is there twice")
    for name in columns:
        if name not in header:
            raise ValueError(f"the column {name!r} is missing")


def _check_title(line: str, separator: str) -> None:
    """Sorting can move rows above the header, and they must not be lost."""
    if sum(map(bool, _cells(line, separator))) > 1:
        raise ValueError("only a title in one cell may stand above the header")


def _row(cells: list[str], header: list[str], columns: Sequence[str]) -> Row:
    # Even an empty cell too many is refused, since it is the only trace of a decimal comma.
    if len(cells) != len(header):
        fix = "; write decimals with a point, and put quotes around a cell that holds the separator"
        raise ValueError(
            f"the row has {len(cells)} cells, but the header has {len(header)}"
            + (fix if len(cells) > len(header) else "")
        )
    for name, cell in zip(header, cells, strict=True):
        if cell and not name:
            raise ValueError(f"{cell!r} stands in a column that has no name")
    return {name: cells[header.index(name)] for name in columns}
