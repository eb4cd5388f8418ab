"""The rule for printed numbers, by simulation and on cases worked by hand."""

import numpy as np
import pandas as pd
import pytest
from conftest import ROOT
from evocon import problems
from evocon.compendium import plausibility
from evocon.compendium.evidence import Fact, Point, Runs, Share
from evocon.compendium.facts import fact
from evocon.compendium.plausibility import mean_test, order_test
from evocon.compendium.published import Printed, printed, read_rows

SHAPES = {
    "normal": lambda rng, size: rng.normal(size=size),
    "skewed": lambda rng, size: rng.lognormal(size=size),
    "rare stall": lambda rng, size: rng.normal(size=size) + 100 * (rng.random(size) < 0.05),
}


def alarm_rates(shape, shift, trials=400):
    """How often the paper's average, best and worst of 10 are called different from our 30 runs."""
    rng, alarms = np.random.default_rng(0), []
    for _ in range(trials):
        ours, theirs = SHAPES[shape](rng, 30), SHAPES[shape](rng, 10) + shift
        best, worst = theirs.min(), theirs.max()
        tests = (
            mean_test(ours, theirs.mean(), 10, 0, [best, worst]),
            order_test(ours, best, 10, 0, 1),
            order_test(ours, worst, 10, 0, 10),
        )
        alarms.append([test[0] < 0.05 for test in tests])
    return np.mean(alarms, axis=0)


@pytest.fixture
def fewer_resamples(monkeypatch):
    monkeypatch.setattr(plausibility, "_RESAMPLES", 1000)


@pytest.mark.parametrize("shape", SHAPES)
def test_false_alarms_stay_under_the_level(shape, fewer_resamples):
    assert (alarm_rates(shape, 0) <= 0.05).all()


@pytest.mark.parametrize("shift", [-2, 2])
def test_a_shift_of_two_deviations_is_caught(shift, fewer_resamples):
    average, best, worst = alarm_rates("normal", shift, 200)
    assert average > 0.95
    # A best value can only show that ours are better, and a worst value that ours are worse.
    assert (best > 0.8 and worst == 0) if shift > 0 else (worst > 0.8 and best == 0)


def test_a_best_beyond_all_of_ours_is_no_alarm():
    assert order_test(np.arange(30.0), -1e9, 10, 0, 1)[0] == pytest.approx(2 * 10 / 40)


def weigh(evidence, statistic, **values):
    rows = {
        name: Printed("t", "p", "m", "runs=10", name, text, "") for name, text in values.items()
    }
    finding = evidence.weigh(rows[statistic], rows)
    return "matches" if finding.p >= 0.05 else finding.verdict


def test_printed_digits_are_allowed_for():
    runs = Runs(np.full(30, -14.996), optimum=-15)
    assert weigh(runs, "average", average="-15.00") == "matches"
    assert weigh(runs, "average", average="-15.000") == "worse"
    assert weigh(runs, "average", average="-14.98") == "better"


def test_a_maximised_problem_has_the_other_sign():
    assert (
        weigh(Runs(-np.linspace(0.7, 0.8, 30), maximised=True), "average", average="0.60")
        == "better"
    )


def test_failed_runs_are_not_averaged_away():
    runs = Runs(np.r_[np.zeros(10), np.full(20, np.inf)])
    assert weigh(runs, "average", average="5.0") == weigh(runs, "worst", worst="9.0") == "worse"
    assert weigh(Runs(np.full(30, np.inf)), "average", average="—") == "matches"
    assert weigh(Runs(np.zeros(30)), "average", average="—") == "better"


def test_impossible_values_are_errata():
    runs = Runs(np.linspace(1, 2, 30), optimum=1)
    assert (
        weigh(runs, "best", best="0.98")
        == weigh(runs, "best", best="1.6", average="1.4")
        == "erratum"
    )
    assert weigh(Fact(2.4714286, ""), "f", f="2.471428") == "matches"
    assert weigh(Fact(-11.0, ""), "f", f="-11.005") == "erratum"
    assert weigh(Share(3, 30, 10, scale=10), "runs", runs="10") == "worse"


def test_a_printed_point_must_have_its_printed_value():
    point, where = (
        Point(problems.get("michalewicz1994_example1"), np.zeros(2)),
        {"worst_x1": "1.576", "worst_x2": "0.847"},
    )
    assert weigh(point, "worst_x1", worst="8.845", **where) == "matches"
    assert weigh(point, "worst_x1", worst="8.803", **where) == "erratum"


def test_facts_are_measured():
    names = (
        "objective_type",
        "linear_inequalities",
        "nonlinear_inequalities",
        "nonlinear_equalities",
        "active_constraints",
    )
    assert [fact(problems.get("G5"), name).value for name in names] == ["cubic", 2, 0, 3, 3]
    assert [fact(problems.get("G2"), name).value for name in names] == ["nonlinear", 1, 1, 0, 1]
    assert fact(problems.get("G5"), "f_star").value == pytest.approx(5126.498110, abs=1e-5)


def test_committed_verdicts_cover_every_number_and_claim():
    verdicts, claims = (
        pd.read_csv(ROOT / f"data/tables/{n}.csv", dtype=str) for n in ("verdicts", "claims")
    )
    papers = verdicts.paper.unique()
    rows = [row for paper in papers for row in printed(paper)]
    assert len(papers) == 5 and verdicts.published.tolist() == [row.value for row in rows]
    assert set(verdicts.verdict) <= {"matches", "better", "worse", "erratum", "quoted"}
    flagged = [row.note.startswith("impossible") for row in rows]
    assert set(verdicts.verdict[flagged]) == {"erratum"}
    assert sorted(claims.id) == sorted(row["id"] for row in read_rows("claims"))
    assert set(claims.verdict) <= {"supported", "contradicted", "inconclusive", "untestable"}
    assert (claims.verdict == "untestable").sum() <= 5 and claims.evidence.notna().all()
