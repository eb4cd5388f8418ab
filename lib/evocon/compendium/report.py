"""What a report notebook shows: figures, tables and sentences, each also saved as a file."""

import base64
import io
import re
from collections.abc import Mapping, Sequence
from typing import Any

import matplotlib.pyplot as plt
import pandas as pd
from IPython.display import display
from matplotlib.figure import Figure

from evocon.compendium.results import Results
from evocon.compendium.verdicts import UNJUDGED, load_table, save_table, tally

_STYLE: Any = {
    "figure.figsize": (7, 3.2),
    "figure.constrained_layout.use": True,
    "font.size": 9,
    "axes.titlesize": 10,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "0.92",
    "legend.frameon": False,
    "legend.fontsize": 8,
    "lines.markersize": 4,
    "lines.linewidth": 1.4,
}
_NO_DATES = {
    "png": {"Software": None},
    "pdf": dict.fromkeys(("CreationDate", "Creator", "Producer")),
}


class Report(Results):
    """A study's results, and the means to present them."""

    def __init__(self, study: str, output: str) -> None:
        super().__init__(study, output)
        plt.rcParams.update(_STYLE)

    def figure(self, name: int | str, figure: Figure) -> None:
        """Save and show a figure; a number is the paper's own."""
        stem = f"figure{name:02}" if isinstance(name, int) else name
        folder = self.output / "figures" / self.study
        folder.mkdir(parents=True, exist_ok=True)
        for kind, metadata in _NO_DATES.items():
            figure.savefig(folder / f"{stem}.{kind}", dpi=130, metadata=metadata)
        plt.close(figure)
        image = base64.b64encode((folder / f"{stem}.png").read_bytes()).decode()
        display({"image/png": image, "text/plain": f"<{stem}>"}, raw=True)

    def table(self, name: str, table: pd.DataFrame) -> None:
        """Save and show a table of our own."""
        save_table(self, name, table)
        show(table)

    def read(self, name: str) -> pd.DataFrame:
        return load_table(self, name)

    def beside_printed(
        self,
        name: str,
        by: str | Sequence[str] = "problem",
        *,
        tables: Sequence[str] = (),
        source: str = "verdicts",
        hide: str = "",
        transpose: bool = False,
    ) -> None:
        """Save the verdicts on one of the paper's tables, and show "ours / printed" for each entry.

        `by` names the columns or settings that tell the rows apart. Statistics whose name contains
        `hide` are saved but not shown.
        """
        rows = self._saved(name, tables, source)
        rows = rows[~rows.statistic.str.contains(hide)] if hide else rows
        keys, wide = [by] if isinstance(by, str) else list(by), {}  # type: ignore[var-annotated]
        for row in rows.to_dict("records"):
            known = dict(part.partition("=")[::2] for part in row["setting"].split(";")) | row
            names = [known.get(key, "") for key in keys]
            line = wide.setdefault(tuple(names), dict(zip(keys, names, strict=True)))
            line[row["statistic"].replace("_", " ")] = _entry(row)
            if row["feasible"]:
                line["feasible runs"] = f"{row['feasible']} of {row['runs']}"
        table = pd.DataFrame(wide.values()).fillna("")
        table = table[sorted(table, key=lambda column: column == "feasible runs")]
        show(table.set_index(keys[0]).T.reset_index(names=keys[0]) if transpose else table)

    def listing(self, name: str, tables: Sequence[str]) -> None:
        """Like `beside_printed`, with a line and the evidence for each number."""
        show(_listed(self._saved(name, tables, "verdicts"), ["table", "method", "statistic"]))

    def _saved(self, name: str, tables: Sequence[str], source: str) -> pd.DataFrame:
        verdicts = self.read(source)
        rows = verdicts[verdicts.table.isin(tables or [name])]
        save_table(self, name, rows)
        return rows

    def finding(self) -> None:
        """The counts of verdicts, and the averages that we did not reach."""
        verdicts = self.read("verdicts")
        if (verdicts.verdict == UNJUDGED).any():
            say("**There are too few runs to judge the paper.** This is a trial of the pipeline.")
            return
        averages = verdicts[verdicts.kind == "average"]
        text = f"**Verdicts on the {len(verdicts)} printed numbers:** {tally(verdicts.verdict)}."
        if len(averages):
            text += f" On the averages among them: {tally(averages.verdict)}."
        say(text)
        missed = verdicts[(verdicts.verdict == "worse") & (verdicts.kind != "single run")]
        if len(missed):
            say("**Not reproduced:**")
            show(_listed(missed, ["table", "problem", "method", "statistic"]))


def say(text: str) -> None:
    # nbval compares the plain text, so that must be the whole text too.
    display({"text/markdown": text, "text/plain": text}, raw=True)


def show(table: pd.DataFrame) -> None:
    """As a Markdown table, which git hosts render, with numbers to four digits."""
    text = io.StringIO()
    for cells in (table.columns, ["---"] * table.shape[1], *table.itertuples(index=False)):
        print("|", " | ".join(map(_cell, cells)), "|", file=text)
    say(text.getvalue())


def _cell(value: object) -> str:
    if isinstance(value, float):
        return "" if pd.isna(value) else f"{value:.0f}" if abs(value) >= 1e4 else f"{value:.4g}"
    return str(value).replace("|", r"\|")


def _listed(rows: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    entries = [_entry(row) for row in rows.to_dict("records")]
    return rows[keys].assign(**{"ours / printed": entries, "evidence": rows.evidence})


def _entry(row: Mapping[Any, str]) -> str:
    if row["verdict"] == "quoted":
        ours = f"{_like(row['ours'], row['published'])} / " if row["ours"] else ""
        return f"{ours}{row['published']} *(quoted)*"
    mark = "" if row["verdict"] in ("matches", UNJUDGED) else f" **{row['verdict']}**"
    return f"{_like(row['ours'], row['published'])} / {row['published']}{mark}"


def _like(ours: str, published: str) -> str:
    """Our number to the printed digits, but at least four significant ones."""
    if not re.fullmatch(r"-?[\d.]+(e[-+]\d+)?", ours):
        return ours or "none"
    value, decimals = float(ours), len(published.partition(".")[2])
    if value and len(f"{abs(value):.{decimals}f}".replace(".", "").lstrip("0")) < 4:
        return f"{value:.4g}"
    return f"{value:.{decimals}f}"
