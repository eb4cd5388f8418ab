"""The scorecard of all papers."""

import matplotlib.pyplot as plt
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from evocon.compendium.figures import BLUE, ORANGE, PINK, RED, SKY
from evocon.compendium.verdicts import CLAIM_VERDICTS, UNJUDGED, VERDICTS

_TITLES = {
    "michalewicz1994": "Genocop (1994)",
    "koziel1998": "Decoder (1998)",
    "michalewicz2000": "Test-case generator (2000)",
    "barbosa2002": "Adaptive penalty (2002)",
    "kato2008": "RGENOCOP V (2008)",
}
_COLOURS = dict(zip(VERDICTS, (BLUE, SKY, RED, PINK, "0.8"), strict=True))
_COLOURS |= dict(zip(CLAIM_VERDICTS, (BLUE, RED, ORANGE, "0.8"), strict=True)) | {UNJUDGED: "0.9"}


def scorecard(verdicts: pd.DataFrame, claims: pd.DataFrame) -> Figure:
    figure, axes = plt.subplots(1, 3, figsize=(10, 3.3), sharey=True)
    averages = verdicts[verdicts.kind == "average"]
    _bars(axes[0], verdicts.paper, verdicts.verdict, f"All {len(verdicts)} printed numbers")
    _bars(axes[1], averages.paper, averages.verdict, f"The {len(averages)} averages among them")
    _bars(axes[2], claims.id.str[:-3], claims.verdict, f"{len(claims)} claims in the text")
    axes[0].invert_yaxis()
    return figure


def _bars(ax: Axes, papers: pd.Series, verdicts: pd.Series, title: str) -> None:
    counts = pd.crosstab(papers, verdicts).reindex(list(_TITLES), fill_value=0)
    shares = 100 * counts.div(counts.sum(axis=1), axis=0).fillna(0)
    left = 0 * shares.iloc[:, 0]
    for verdict in [verdict for verdict in _COLOURS if verdict in counts]:
        colour, width = _COLOURS[verdict], shares[verdict]
        bars = ax.barh(list(_TITLES.values()), width, left=left, color=colour, label=verdict)
        labels = counts[verdict].astype(str).where(width >= 3.5, "")
        ink = "white" if colour in (BLUE, RED) else "black"
        ax.bar_label(bars, labels, label_type="center", color=ink, fontsize=8)
        left = left + width
    ax.set(title=title, xlabel="share (%)", xlim=(0, 100))
    ax.grid(False)
    ax.legend(
        loc="upper center", bbox_to_anchor=(0.5, -0.22), ncols=3, columnspacing=0.8, handlelength=1
    )
