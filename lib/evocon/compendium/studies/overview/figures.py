"""The scorecard of all papers."""

import matplotlib.pyplot as plt
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from evocon.compendium.reports.colours import BLUE, RED, VERDICT_COLOURS
from evocon.compendium.verdicts.rule import averages


def scorecard(verdicts: pd.DataFrame, claims: pd.DataFrame) -> Figure:
    figure, axes = plt.subplots(1, 2, figsize=(10, 3.5), sharey=True)
    compared = averages(verdicts)
    papers = verdicts.paper.unique().tolist()
    agree = int((compared.verdict == "matches").sum())
    _bars(axes[0], compared.paper, compared.verdict, papers)
    _bars(axes[1], claims.id.str[:-3], claims.verdict, papers)
    axes[0].set_title(f"{agree} of {len(compared)} printed averages agree with our runs")
    axes[1].set_title(f"{len(claims)} claims in the text")
    axes[0].invert_yaxis()
    return figure


def _bars(ax: Axes, papers: pd.Series, verdicts: pd.Series, order: list[str]) -> None:
    counts = pd.crosstab(papers, verdicts).reindex(order, fill_value=0)
    shares = 100 * counts.div(counts.sum(axis=1), axis=0).fillna(0)
    left = pd.Series(0.0, counts.index)
    for verdict in [verdict for verdict in VERDICT_COLOURS if verdict in counts]:
        colour, width = VERDICT_COLOURS[verdict], shares[verdict]
        bars = ax.barh(order, width, left=left, color=colour, label=verdict)
        labels = counts[verdict].astype(str).where(width > 0, "")
        ink = "white" if colour in (BLUE, RED) else "black"
        ax.bar_label(bars, labels, label_type="center", color=ink, fontsize=8)
        left = left + width
    ax.set(xlabel="share (%)", xlim=(0, 100))
    ax.grid(False)
    if len(verdicts):
        ax.legend(loc="upper center", bbox_to_anchor=(0.5, -0.2), ncols=3, handlelength=1)
