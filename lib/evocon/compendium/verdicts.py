"""A verdict for each printed number, by the rule of docs/verdicts.md."""

from collections.abc import Callable, Collection
from dataclasses import asdict
from pathlib import Path

import numpy as np
import pandas as pd

from evocon.compendium.evidence import Evidence
from evocon.compendium.published import Printed, printed
from evocon.compendium.results import Results
from evocon.stats import holm

LEVEL = 0.05
#: With fewer runs than this, nothing is judged. The quick scale has fewer.
LEAST_RUNS = 10
UNJUDGED = "too few runs"
VERDICTS = ("matches", "better", "worse", "erratum", "quoted")
CLAIM_VERDICTS = ("supported", "contradicted", "inconclusive", "untestable")

_COLUMNS = (
    "paper table problem method setting statistic published ours verdict "
    "kind low high p p_adjusted runs feasible median evidence"
)


def judge(
    paper: str,
    evidence: Callable[[Printed], Evidence],
    tables: Collection[str] = (),
    problems: Collection[str] = (),
) -> pd.DataFrame:
    """Weigh each printed number against its evidence; by default in all tables and problems."""
    everything, records = printed(paper), []
    for row in everything:
        if row.table in (tables or [row.table]) and row.problem in (problems or [row.problem]):
            siblings = {r.statistic: r for r in everything if r.experiment == row.experiment}
            finding = asdict(evidence(row).weigh(row, siblings))
            records.append({"paper": paper, **asdict(row), "published": row.value, **finding})
    table = pd.DataFrame(records).astype({"runs": "Int64", "feasible": "Int64"})
    tested = table.p.notna()
    table["p_adjusted"] = table[tested].groupby("kind").p.transform(holm)
    table.loc[table.p_adjusted >= LEVEL, "verdict"] = "matches"
    table.loc[tested & (table.runs < LEAST_RUNS).fillna(False), "verdict"] = UNJUDGED
    for column, digits in {
        "ours": 10,
        "median": 10,
        "low": 8,
        "high": 8,
        "p": 3,
        "p_adjusted": 3,
    }.items():
        table[column] = [_text(value, digits) for value in table[column]]
    return table[_COLUMNS.split()]


def _text(value: float | str, digits: int) -> str:
    if isinstance(value, str):
        return value
    return "" if np.isnan(value) else f"{value + 0:.{digits}g}"


def save_table(results: Results, name: str, table: pd.DataFrame) -> None:
    path = results.output / _relative(results, name)
    path.parent.mkdir(parents=True, exist_ok=True)
    table.to_csv(path, index=False, lineterminator="\n", float_format="%.8g")


def load_table(results: Results, name: str) -> pd.DataFrame:
    """All as text, so that printed digits are kept."""
    return pd.read_csv(results.find(_relative(results, name)), dtype=str, keep_default_na=False)


def _relative(results: Results, name: str) -> Path:
    return Path("data", "tables", results.study, f"{name}.csv")


def tally(verdicts: pd.Series) -> str:
    """Such as "12 matches, 3 better"."""
    counts = verdicts.value_counts()
    known = (*VERDICTS, *CLAIM_VERDICTS, UNJUDGED)
    return ", ".join(f"{counts[verdict]} {verdict}" for verdict in known if verdict in counts)
