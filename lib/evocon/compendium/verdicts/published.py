"""The papers' printed numbers, from data/published/."""

import csv
import math
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation

from evocon.compendium.stages.params import project_root


@dataclass(frozen=True)
class Printed:
    """One printed result. `value` is text, so that its digits are kept."""

    table: str
    problem: str
    method: str
    setting: str
    statistic: str
    value: str
    note: str

    @property
    def number(self) -> float:
        """NaN for a word or a dash."""
        try:
            return float(Decimal(self.value))
        except InvalidOperation:
            return math.nan

    @property
    def unit(self) -> float:
        """The worth of the last printed digit."""
        return (
            0.0 if math.isnan(self.number) else 10.0 ** int(Decimal(self.value).as_tuple().exponent)
        )

    @property
    def experiment(self) -> tuple[str, str, str]:
        """What the statistics of one set of runs have in common."""
        return self.problem, self.method, self.setting

    def get(self, key: str, default: str = "") -> str:
        """One of the settings, such as "runs"."""
        return parsed(self.setting).get(key, default)


def parsed(setting: str) -> dict[str, str]:
    """From text such as "pop=70;runs=10"."""
    return dict(part.partition("=")[::2] for part in setting.split(";"))


def printed(paper: str) -> list[Printed]:
    return [Printed(**row) for row in read_rows(paper)]


def papers() -> list[str]:
    """Those that have claims to judge, in the order of data/published/claims.csv."""
    return list(dict.fromkeys(row["paper"] for row in read_rows("claims")))


def printed_row(paper: str, **fields: str) -> Printed:
    """The one row with these fields or settings."""
    rows = [
        row
        for row in printed(paper)
        if all((parsed(row.setting) | vars(row)).get(key) == value for key, value in fields.items())
    ]
    if len(rows) != 1:
        raise ValueError(f"{paper}.csv must have one row with {fields}; it has {len(rows)}")
    return rows[0]


def read_rows(name: str) -> list[dict[str, str]]:
    path = project_root() / "data" / "published" / f"{name}.csv"
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))
