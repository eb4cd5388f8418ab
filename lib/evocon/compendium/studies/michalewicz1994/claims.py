"""A check for each claim of Michalewicz et al. (1994); data/published/claims.csv words them."""

from collections.abc import Callable
from functools import partial

import numpy as np

from evocon._types import Floats
from evocon.compendium.studies.michalewicz1994.samples import PAPER, SOLVED
from evocon.compendium.verdicts.batch_claims import always, in_a_batch
from evocon.compendium.verdicts.claims import (
    SMALL_EFFECT,
    Check,
    across,
    all_of,
    below,
    below_overall,
    holds,
    resampled,
    within,
)
from evocon.compendium.verdicts.evidence import Runs, paper_runs
from evocon.compendium.verdicts.published import printed_row
from evocon.compendium.verdicts.samples import Samples, by_method, problems_of

# Our limits for the paper's words.
CLOSE = {"case1": 0.001, "case7": 0.01}  # as shares of the optimum
EXACTLY = 1e-9
RARELY = 0.1


def _batch() -> int:
    """The runs of each experiment, which section 2 gives for all."""
    return paper_runs(printed_row(PAPER, table="section2.1", statistic="typical"))


def _vfsr() -> float:
    return printed_row(PAPER, method="vfsr", statistic="typical").number


def _runs(samples: Samples, measure: str, name: str, method: str) -> Runs:
    return samples[measure, f"{PAPER}_{name}", method]


def _case(samples: Samples, name: str) -> Runs:
    return _runs(samples, "cases", name, "genocop-original")


def _colville(samples: Samples, method: str) -> Floats:
    """The optimum is 0, so f is its own error, down to the last digit."""
    return _runs(samples, "example3", "case6", method).values


def _on_all_cases(
    samples: Samples, measure: str, first: str, second: str
) -> list[tuple[Floats, Floats]]:
    return [
        (samples[measure, name, first].errors, samples[measure, name, second].errors)
        for name in problems_of(samples, measure)
    ]


def _steadier(samples: Samples, first: str, second: str, name: str) -> Check:
    runs = [_runs(samples, "example2", "example2", method).values for method in (first, second)]
    return in_a_batch(lambda a, b: a.std(axis=1) < b.std(axis=1), runs, _batch(), name)


def operators_are_closed(samples: Samples) -> Check:
    violations = samples["watched", "", "largest_violation"].values
    shown = max(violations.max(), 1e-12)  # less is rounding, which varies
    evidence = (
        f"in {len(violations)} runs no individual breaks a constraint by more than {shown:.0e}"
    )
    return holds(violations.max() <= EXACTLY, evidence)


def ends_close(name: str, samples: Samples) -> Check:
    runs = _case(samples, name)
    close = runs.errors <= CLOSE[name] * abs(runs.optimum)
    return always(close, _batch(), f"within {CLOSE[name]:.1%}")


def is_solved(name: str, samples: Samples) -> Check:
    return always(_case(samples, name).errors <= SOLVED[name], _batch(), f"within {SOLVED[name]:g}")


def case2_beats_the_record(samples: Samples) -> Check:
    record = printed_row(PAPER, statistic="previous_best")
    return always(_case(samples, "case2").values < record.number, _batch(), f"under {record.value}")


def case6_ends_close(samples: Samples) -> Check:
    """Close is better than the result of VFSR, which the paper calls inferior.

    These runs are too long for more than one batch, so the test is of their median.
    """
    values, limit = _runs(samples, "long", "case6", "shorter").values, _vfsr()
    name = f"{np.sum(values < limit)} of {len(values)} runs end under {limit:g}, with a median of"
    return within(resampled(partial(np.median, axis=1), values), (-np.inf, limit), name)


def case8_is_solved(samples: Samples) -> Check:
    errors = np.concatenate([_case(samples, f"case8_exp{i}").errors for i in (1, 2, 3)])
    return always(errors <= SOLVED["case8"], 3 * _batch(), f"within {SOLVED['case8']:g}")


def uniform_mutation_is_essential(samples: Samples) -> Check:
    pairs = _on_all_cases(samples, "early", "one start", "one start, no uniform")
    return across(
        {
            "if it need only help": below_overall(pairs, "with it"),
            "if its effect must be more than small": below_overall(
                pairs, "with it", SMALL_EFFECT[1]
            ),
        }
    )


def boundary_mutation_solves_example1(samples: Samples) -> Check:
    whole, without = (_runs(samples, "example1", "example1", m) for m in ("all", "no boundary"))
    return across(
        {
            f"if solved means within {tolerance:g}": all_of(
                always(whole.values - whole.optimum <= tolerance, _batch(), "solved with it"),
                always(without.values - whole.optimum > tolerance, _batch(), "unsolved without it"),
            )
            for tolerance in (SOLVED["example1"], EXACTLY)
        }
    )


def boundary_mutation_is_a_nuisance(samples: Samples) -> Check:
    pair = _colville(samples, "no boundary"), _colville(samples, "all")
    return below({"without it on case 6": pair})


def non_uniform_mutation_tunes(samples: Samples) -> Check:
    pairs = _on_all_cases(samples, "mutations", "all", "no non-uniform")
    return below_overall(pairs, f"with it, over {len(pairs)} problems,")


def arithmetical_crossover_is_faster(samples: Samples) -> Check:
    def pair(measure: str) -> tuple[Floats, Floats]:
        whole, without = (
            _runs(samples, measure, "example2", m) for m in ("all", "no arithmetical")
        )
        return whole.errors, without.errors

    return below({"half way": pair("half way"), "at the end": pair("example2")})


def arithmetical_crossover_steadies(samples: Samples) -> Check:
    return _steadier(samples, "all", "no arithmetical", "the deviation is smaller with it")


def simple_crossover_steadies_more(samples: Samples) -> Check:
    name = "the deviation is larger without simple crossover"
    return _steadier(samples, "no arithmetical", "no simple", name)


def backing_off_is_rare(samples: Samples) -> Check:
    found = by_method(samples, "watched", "")
    early, later = found["early_back_offs"], found["later_back_offs"]
    mean = partial(np.mean, axis=1)
    return all_of(
        within(
            resampled(mean, later), (-np.inf, RARELY), "share of full back-offs on the test cases"
        ),
        within(resampled(mean, early - later), (0, np.inf), "its fall after the first generations"),
    )


def heuristic_crossover_gives_precision(samples: Samples) -> Check:
    """The paper's typical run without it is 4% to 9% off, so 10% may also mean about that."""
    deviations = _runs(samples, "largest deviation", "case6", "no heuristic").values
    typical = resampled(partial(np.median, axis=1), deviations)
    without = {
        "as an upper limit": always(deviations <= 0.1, _batch(), "within 10% without it"),
        "as the size of the error": within(typical, (0.01, 0.1), "the median run is off by"),
    }
    pair = _colville(samples, "all"), _colville(samples, "no heuristic")
    return all_of(below({"with it": pair}), across(without))


def revised_beats_original(samples: Samples) -> Check:
    original = _runs(samples, "long", "case6", "longer").values
    return below({"of the revised system": (_colville(samples, "all"), original)})


def revised_beats_vfsr(samples: Samples) -> Check:
    theirs = _vfsr()
    medians = resampled(partial(np.median, axis=1), _colville(samples, "all"))
    return within(medians, (-np.inf, theirs), f"against its {theirs:g}, our median f is")


CLAIMS: dict[int, Callable[[Samples], Check]] = {
    1: operators_are_closed,
    2: partial(ends_close, "case1"),
    3: case2_beats_the_record,
    4: partial(is_solved, "case3"),
    5: partial(is_solved, "case4"),
    6: partial(is_solved, "case5"),
    7: case6_ends_close,
    8: partial(ends_close, "case7"),
    9: case8_is_solved,
    10: uniform_mutation_is_essential,
    11: boundary_mutation_solves_example1,
    12: boundary_mutation_is_a_nuisance,
    13: non_uniform_mutation_tunes,
    14: arithmetical_crossover_is_faster,
    15: arithmetical_crossover_steadies,
    16: simple_crossover_steadies_more,
    17: backing_off_is_rare,
    18: heuristic_crossover_gives_precision,
    19: revised_beats_original,
    20: revised_beats_vfsr,
}
