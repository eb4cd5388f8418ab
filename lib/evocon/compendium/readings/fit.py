"""How well a reading fits the printed numbers that are set aside for choosing."""

from collections.abc import Callable, Mapping

import numpy as np
import pandas as pd

from evocon.compendium.readings.grid import Reading
from evocon.compendium.verdicts.published import Printed, printed
from evocon.compendium.verdicts.rule import judge
from evocon.compendium.verdicts.samples import Key, Samples

#: No number counts as missed by more than this factor, so that one that no reading reproduces
#: does not decide alone.
WORST_FACTOR = 10
#: A reading is close to the main one if its misfit is at most this many times as large.
CLOSE = 1.1
#: An average of the feasible runs says little if fewer than this share of the runs are feasible.
LEAST_FEASIBLE = 0.75

#: Names the sample that stands against a printed number, or None if that is no result of runs.
KeyOf = Callable[[Printed], Key | None]


def central_rows(paper: str, key_of: KeyOf, samples: Samples) -> list[Printed]:
    """The printed averages and typical values for which there is a sample."""
    return [
        row
        for row in printed(paper)
        if row.statistic.startswith(("average", "typical"))
        and "_x" not in row.statistic
        and not np.isnan(row.number)
        and key_of(row) in samples
    ]


def judge_central(paper: str, key_of: KeyOf, samples: Samples) -> pd.DataFrame:
    """The verdicts on those numbers, but for errata."""
    rows = central_rows(paper, key_of, samples)
    by_row = {row: samples[key] for row in rows if (key := key_of(row))}
    return judge(paper, by_row.__getitem__, rows).query("verdict != 'erratum'")


def misfit(verdicts: pd.DataFrame) -> float:
    """The factor by which our errors differ from the printed ones, as a geometric mean."""
    ratios = pd.to_numeric(verdicts.error_ratio).fillna(WORST_FACTOR)
    ratios = ratios.where(verdicts.feasible >= LEAST_FEASIBLE * verdicts.runs, WORST_FACTOR)
    return float(np.exp(np.log(ratios).abs().clip(upper=np.log(WORST_FACTOR)).mean()))


def close_readings(
    misfits: Mapping[Reading, float], on_all: Mapping[Reading, float] = {}
) -> list[Reading]:
    """Those besides the main one that fit about as well, or better.

    Two more are always among them, since the authors may have run them: what their own code does,
    and the best of those that change a printed setting. Where `on_all` has the misfits on all of
    the paper's averages, so are the readings that fit those about as well as any does.
    """
    (limit,) = (CLOSE * value for reading, value in misfits.items() if reading.is_main)
    unlike_the_text = (reading for reading in misfits if not reading.keeps_printed)
    beside = min(unlike_the_text, key=misfits.__getitem__, default=None)
    close = {r for r, value in misfits.items() if value <= limit or r.in_their_code or r == beside}
    close |= {r for r, value in on_all.items() if value <= CLOSE * min(on_all.values())}
    return [reading for reading in misfits if reading in close and not reading.is_main]


def best_reading(misfits: Mapping[Reading, float]) -> Reading:
    """Of those that keep every printed setting. In a tie the main reading stays."""
    allowed = [reading for reading in misfits if reading.keeps_printed]
    return min(allowed, key=lambda reading: (misfits[reading], not reading.is_main))
