import numpy as np
import pytest
from evocon.compendium import claims
from evocon.compendium.claims import (
    Check,
    all_of,
    always,
    below,
    below_overall,
    equivalent,
    likely,
    trend,
    win_chance,
    within,
)

YES, NO, OPEN = "supported", "contradicted", "inconclusive"


def test_win_chance_counts_ties_half_and_failures_last():
    assert win_chance(np.array([1.0, 2, np.inf]), np.array([2.0, np.inf])) == pytest.approx(4 / 6)


@pytest.mark.parametrize(("shift", "verdict"), [(2, YES), (-2, NO), (0, OPEN)])
def test_a_difference(shift, verdict):
    runs = np.linspace(-1, 1, 30)
    assert below({"": (runs, runs + shift)}).verdict == verdict
    assert below_overall({"": (runs, runs + shift)}, "").verdict == verdict
    assert trend([0, 1, 2], [runs, runs + shift, runs + 2 * shift], 1, "").verdict == verdict


def test_every_pair_must_agree():
    runs = np.linspace(-1, 1, 30)
    assert below({"a": (runs, runs + 2), "b": (runs, runs)}).verdict == OPEN
    assert below({"a": (runs, runs + 2), "b": (runs + 2, runs)}).verdict == NO


@pytest.mark.parametrize(("size", "shift", "verdict"), [(100, 0, YES), (8, 0, OPEN), (100, 1, NO)])
def test_no_effect_needs_enough_runs(size, shift, verdict):
    runs = np.linspace(-1, 1, size)
    assert equivalent({"": (runs, runs + shift)}, "").verdict == verdict


def test_false_alarms_of_a_difference_over_problems(rng, monkeypatch):
    monkeypatch.setattr(claims, "_RESAMPLES", 200)
    trials = ({p: tuple(rng.lognormal(size=(2, 30))) for p in range(3)} for _ in range(300))
    assert np.mean([below_overall(pairs, "").verdict != OPEN for pairs in trials]) < 0.09


@pytest.mark.parametrize(("hits", "verdict"), [(30, YES), (28, OPEN), (10, NO)])
def test_every_run(hits, verdict):
    assert always(np.arange(30) < hits, 10, "").verdict == verdict


def test_intervals_and_shares():
    draws = np.linspace(0, 1, 101)
    assert [within(draws, *limits, "").verdict for limits in ((0, 1), (0.5, 2), (2, 3))] == [
        YES,
        OPEN,
        NO,
    ]
    assert [likely(draws < share, "").verdict for share in (0.99, 0.5, 0.01)] == [YES, OPEN, NO]


def test_parts_of_a_claim():
    assert [all_of(Check(YES, ""), Check(other, "")).verdict for other in (YES, OPEN, NO)] == [
        YES,
        OPEN,
        NO,
    ]
