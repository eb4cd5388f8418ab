"""The readings of one system: every combination of the values that params.yaml lists for it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import Any

from evocon._checks import check_choice


@dataclass(frozen=True)
class Reading:
    """`changes` names what differs from the main reading, and is empty for that one."""

    system: str
    label: str
    changes: str
    keeps_printed: bool
    #: Whether public code of the authors does it this way.
    in_their_code: bool = False
    settings: Mapping[str, Any] = field(default_factory=dict, compare=False)

    @property
    def is_main(self) -> bool:
        return not self.changes


def readings_of(
    system: str,
    main: Mapping[str, Any],
    open: Mapping[str, Sequence[Any]],
    printed: Mapping[str, Sequence[Any]] = {},
    their_code: Mapping[str, Any] = {},
) -> list[Reading]:
    """`main` holds the settings of the main reading. `open` and `printed` list values to try.

    Their keys are paths in `main`, such as "ga-selection-pressure"; a dot would hide them from
    `dvc exp run -S`. A value that is a mapping changes several settings at that path together.
    The main reading's own value is always tried.
    The paper itself gives the settings in `printed`, so their other values are only shown beside.
    `their_code` has the values, among those tried, that public code of the authors uses.
    """
    axes = {path: _with_own(main, path, values) for path, values in {**open, **printed}.items()}
    readings, theirs = [], main
    for path, value in their_code.items():
        theirs = _changed(theirs, path, value)
    for values in product(*axes.values()):
        settings, names, changes = main, {}, {}
        for path, value in zip(axes, values, strict=True):
            settings, names[path] = _changed(settings, path, value), _name(path, value)
            if _changed(main, path, value) != main:
                changes[path] = names[path]
        label, differences = ", ".join(names.values()), ", ".join(changes.values())
        keeps_printed = not changes.keys() & printed.keys()
        in_their_code = bool(their_code) and settings == theirs
        readings.append(Reading(system, label, differences, keeps_printed, in_their_code, settings))
    if their_code and not any(reading.in_their_code for reading in readings):
        raise ValueError(f"the values of their_code must be among those tried; got {their_code}")
    return readings


def as_read(own: Any, main: Any, reading: Any) -> Any:
    """An experiment's `own` settings, with just what `reading` changes in the `main` ones."""
    if not all(isinstance(settings, Mapping) for settings in (own, main, reading)):
        return own if reading == main else reading
    settings = dict(own)
    for key, value in reading.items():
        if key not in main:
            settings[key] = value
        elif value != main[key]:
            settings[key] = as_read(own.get(key), main[key], value)
    return settings


def _with_own(main: Mapping[str, Any], path: str, values: Sequence[Any]) -> list[Any]:
    if not isinstance(values, list) or not values:
        raise ValueError(f"{path} must list the values to try; got {values!r}")
    own_values = sum(_changed(main, path, value) == main for value in values)
    if own_values > 1:
        raise ValueError(f"{path} lists the main reading's value {own_values} times: {values}")
    if own_values:
        return values
    own: Any = main
    for key in path.split("-"):
        own = own[key]
    together = isinstance(values[0], Mapping)
    return [{key: own[key] for key in values[0] if key in own} if together else own, *values]


def _changed(settings: Mapping[str, Any], path: str, value: Any) -> dict[str, Any]:
    key, _, rest = path.partition("-")
    check_choice("setting", key, settings)
    if rest:
        return {**settings, key: _changed(settings[key], rest, value)}
    return {**settings, key: {**settings[key], **value} if isinstance(value, Mapping) else value}


def _name(path: str, value: Any) -> str:
    named = value if isinstance(value, Mapping) else {path.rpartition("-")[2]: value}
    return ", ".join(f"{key} {str(one).lower()}".replace("_", " ") for key, one in named.items())
