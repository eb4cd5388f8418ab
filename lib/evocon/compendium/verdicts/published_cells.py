"""What a cell of data/published/ may hold. Declare a new statistic or setting here."""

import math
import re
from collections.abc import Callable
from decimal import Decimal

from evocon._checks import check_choice, check_number

#: Takes what a text is called and the text. Returns its plain spelling, or raises a ValueError.
Rule = Callable[[str, str], str]

NO_FEASIBLE_RUN = "—"
_MINUS = re.compile(r"[\u2212\u2010\u2011\u2012\u2013]")
_NUMBER = re.compile(r"-?([0-9]+(\.[0-9]+)?|\.[0-9]+)(?P<exponent>[eE][-+]?[0-9]+)?")
# Programs write E, a plus or a leading zero, so this form can only have been typed.
_TYPED_EXPONENT = re.compile(r"e(0|-?[1-9][0-9]*)")
_MOST_DIGITS = 15


def number(name: str, text: str) -> str:
    plain = _MINUS.sub("-", text)
    if re.fullmatch(r"-?[0-9. ]*,[0-9.,]+", plain):
        raise ValueError(
            f"{name} has a comma in {text!r}; write decimals with a point, and no thousands mark"
        )
    match = _NUMBER.fullmatch(plain)
    if not match or not math.isfinite(float(plain)):
        raise ValueError(f"{name} must be a finite number such as -1234.50; got {text!r}")
    rewritten = match["exponent"] and not _TYPED_EXPONENT.fullmatch(match["exponent"])
    if rewritten or len(Decimal(plain).as_tuple().digits) > _MOST_DIGITS:
        raise ValueError(
            f"{name} is {text!r}, which a spreadsheet seems to have rewritten; format the column "
            "as text and type the printed digits, with any exponent as in 1.5e6 or 1.5e-6"
        )
    return plain


def _result(name: str, text: str) -> str:
    # A short dash is no substitute, since some formats show a zero as one.
    if _MINUS.sub("-", text) in ("-", "--", "?"):
        raise ValueError(f"{name} is {text!r}; for no feasible run, write {NO_FEASIBLE_RUN}")
    return text if text == NO_FEASIBLE_RUN else number(name, text)


def _whole(least: int) -> Rule:
    def rule(name: str, text: str) -> str:
        if not re.fullmatch("0|[1-9][0-9]*", text) or int(text) < least:
            raise ValueError(f"{name} must be a whole number of at least {least}; got {text!r}")
        return text

    return rule


def _up_to(most: float) -> Rule:
    def rule(name: str, text: str) -> str:
        check_number(name, float(plain := number(name, text)), 0, most)
        return plain

    return rule


def _one_of(*words: str) -> Rule:
    def rule(name: str, text: str) -> str:
        check_choice(name, text, words)
        return text

    return rule


def _number_or(pattern: str, usual: Rule = number) -> Rule:
    return lambda name, text: text if re.fullmatch(pattern, text) else usual(name, text)


def _winners(name: str, text: str) -> str:
    winners = [winner.strip() for winner in text.split(",")]
    for winner in winners:
        check_choice("winner", winner, ("RG III", "G V", "RG V"))
        if winners.count(winner) > 1:
            raise ValueError(f"{name} names {winner!r} twice")
    return ", ".join(winners)


def _all(rule: Rule, *names: str) -> dict[str, Rule]:
    return dict.fromkeys(names, rule)


#: These may have coordinates, as in "best_x1".
_OF_A_POINT = ("best", "worst", "typical", "previous_best")
STATISTICS: dict[str, Rule] = {
    **_all(_result, "best", "worst", "average", "typical", "best_so_far"),
    **_all(number, "f_star", "previous_best", "r1", "r2"),
    **_all(number, "W_poor_quality_below", "W_quality_declines_above", "W_best_low", "W_best_high"),
    **_all(number, "W_dynamic_wins_above", "W_static_wins_low", "W_static_wins_high"),
    **_all(_up_to(math.inf), "seconds", "minutes"),
    **_all(_up_to(math.inf), "average_evaluations", "average_generations_to_optimum"),
    **_all(_up_to(100), "success_percent", "rho_percent"),
    **_all(_up_to(1), "success_rate", "rho"),
    **_all(_whole(0), "linear_inequalities", "nonlinear_inequalities", "nonlinear_equalities"),
    **_all(_whole(0), "active_constraints", "successful_runs"),
    **_all(_winners, "winner_accuracy", "winner_precision"),
    "n": _number_or("k", _whole(1)),
    "objective_type": _one_of("linear", "quadratic", "cubic", "polynomial", "nonlinear"),
}
SETTINGS: dict[str, Rule] = {
    **_all(_whole(1), "runs", "pop", "parents", "generations", "generation", "samples"),
    **_all(_whole(1), "bits", "integer_bits", "label", "example", "n", "w", "m"),
    **_all(number, "a", "b", "k", "r1", "r2", "lambda", "beta", "mu"),
    **_all(_one_of("Y", "N", "N/A"), "recode", "direction"),
    "changes": _whole(0),
    "experiment": _one_of("1", "2", "3"),
    "alpha": _number_or(r"[0-9.]+/sqrt\([0-9]+\)"),
    "W": _number_or(r"large|[0-9]+\.\.[0-9]+"),
}


def point_of(statistic: str) -> str:
    """Such as "best" for "best_x1"; empty if the statistic is no coordinate."""
    match = re.fullmatch("(.+)_x[1-9][0-9]*", statistic)
    return match[1] if match and match[1] in _OF_A_POINT else ""


def value(statistic: str, text: str) -> str:
    if point_of(statistic):
        return number(statistic, text)
    check_choice("statistic", statistic, [*STATISTICS, *(f"{name}_x1" for name in _OF_A_POINT)])
    return STATISTICS[statistic](statistic, text)


def setting(text: str) -> str:
    found: dict[str, str] = {}
    for part in filter(str.strip, text.split(";")):
        key, equals, given = (piece.strip() for piece in part.partition("="))
        if not equals:
            raise ValueError(f"the setting {key!r} has no '='; write settings as pop=70;runs=10")
        check_choice("setting", key, SETTINGS)
        if key in found:
            raise ValueError(f"the setting {key!r} is there twice")
        found[key] = SETTINGS[key](key, given)
    return ";".join(f"{key}={given}" for key, given in found.items())
