"""What each paper's report shows of its readings."""

import pandas as pd

from evocon.compendium.readings.fit import CLOSE, WORST_FACTOR
from evocon.compendium.reports.readings_map import readings_map
from evocon.compendium.reports.report import Report, say, show
from evocon.compendium.reports.tables import short_name
from evocon.compendium.verdicts.rule import CHOOSING, LEVEL


def choices(fits: pd.DataFrame) -> pd.DataFrame:
    """A row for each system of a table `readings`."""
    rows = []
    for system, tried in fits.groupby("system", sort=False):
        main, best = tried[tried.standing == "main"].iloc[0], tried.iloc[0]
        beside = "" if best.misfit == main.misfit else f"{best.reading} ({float(best.misfit):.2f})"
        rows.append(
            {
                "system": system,
                "readings tried": len(tried),
                "main reading": main.reading,
                "its misfit": f"{float(main.misfit):.2f}",
                "close to it": int((tried.standing == "close").sum()),
                "fits better": beside,
            }
        )
    return pd.DataFrame(rows)


def never_reproduced(results: pd.DataFrame) -> list[str]:
    """Of the averages and typical values in a table `readings_map`, those that always fail."""
    numbers = results[results.part != "claims"]
    keys = ["table", "problem", "method", "setting", "statistic"]
    highest = numbers.astype({"p": float}).groupby(keys, sort=False).p.max()
    return [
        f"{short_name(problem)} in {table} ({method.replace('_', ' ')})"
        for table, problem, method, *_ in highest.index[highest < LEVEL]
    ]


def show_readings(report: Report) -> None:
    fits, verdicts = report.read("readings"), report.read("verdicts")
    used = verdicts[verdicts.role == CHOOSING]
    say(
        "A *reading* fills in what the paper leaves open. We ran every reading, with a seed of its "
        f"own, on {len(used)} of the printed numbers (from {', '.join(used.table.unique())}). Its "
        "*misfit* is the factor by which our distance from the optimum typically differs from the "
        f"printed one, so 1 is perfect; no number counts for more than {WORST_FACTOR}. The *main "
        "reading* has the least misfit among those that keep every setting that the paper prints. "
        f"A reading is *close* if its misfit is at most {CLOSE - 1:.0%} above that. So is one that "
        "follows public code of the authors, and the best that changes a printed setting. Every "
        "claim is judged under all close ones."
    )
    if (fits.misfit_on_all != "").any():
        say(
            "Here one grid also ran on the held-out averages. That had no part in the choice, but "
            f"the readings within {CLOSE - 1:.0%} of the best fit to all averages are close too."
        )
    show(choices(fits))
    for system in fits.query("chosen == 'True' and standing != 'main'").itertuples():
        say(f"**On these runs the rule would choose another main reading:** {system.reading}.")
    results = report.read("readings_map")
    if missed := never_reproduced(results):
        say(f"**These fail their test under every reading of the map:** {'; '.join(missed)}.")
    say(
        "**The map.** The upper part has a row for every reading, and a column for each number "
        "that chooses. In blue cells our feasible runs are nearer to the optimum than printed, in "
        "red ones farther, and black ones have none. A † marks a reading that changes a printed "
        "setting. The lower part has the verdicts from fresh runs, and names each close reading by "
        "what it changes."
    )
    report.figure("readings", readings_map(fits, results))
